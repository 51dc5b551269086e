#include "abi/finite.h"

#include "abi/message.h"

#include <inttypes.h>
#include <math.h>

typedef uint32_t __attribute__((may_alias)) SingleBits;
typedef uint64_t __attribute__((may_alias)) DoubleBits;

// Adding 1 to an exponent that is all ones carries into the sign, so that the loops are vectorized.
static bool are_finite(const Routine *routine, const void *array, Range some) {
  uint32_t single = 0;
  uint64_t twice = 0;
  if (real_size(routine) == sizeof(double)) {
    for (Index i = some.begin; i < some.end; i++)
      twice |= (((const DoubleBits *)array)[i] & UINT64_C(0x7ff) << 52) + (UINT64_C(1) << 52);
  } else {
    for (Index i = some.begin; i < some.end; i++)
      single |= (((const SingleBits *)array)[i] & 0xffU << 23) + (1U << 23);
  }
  return !(single >> 31) && !(twice >> 63);
}

typedef struct {
  const Context *context; // or null
  const Routine *routine;
  Index parts;
  bool allows_infinity, is_hermitian;
  Index row, col; // of what was found
} Search;

static bool is_at_fault(const Search *s, const View *v, Index i, Index j) {
  for (Index part = 0; part < (s->is_hermitian && i == j ? 1 : s->parts); part++) {
    const double x = real_in(s->routine, v->base, offset(*v, i, j) * s->parts + part);
    if (s->allows_infinity ? isnan(x) : !isfinite(x)) return true;
  }
  return false;
}

static bool finds_fault(Search *s, const View *given) {
  const bool turns = !has_contiguous_cols(*given);
  const View v = turns ? transposed(*given) : *given;
  for (Index j = 0; j < v.cols && v.rows > 0; j++) {
    const Range rows = stored_rows(v, j);
    if (s->context) checkpoint(s->context);
    const Index start = offset(v, rows.begin, j) * s->parts;
    if (v.row_stride == 1 && v.row_step == 0 &&
        are_finite(s->routine, v.base, (Range){start, start + length(rows) * s->parts}))
      continue;
    for (Index i = rows.begin; i < rows.end; i++) {
      s->row = turns ? j : i, s->col = turns ? i : j;
      if (is_at_fault(s, &v, i, j)) return true;
    }
  }
  return false;
}

static bool array_has_fault(Search *s, const Call *call, int position) {
  if (!call->shapes[position].is_read) return false;
  const Family *family = call->routine->family;
  const Shape shape = family->given ? family->given(call, position) : call->shapes[position];
  s->parts = parts_in(call->routine, parameter_at(call, position)->kind);
  s->is_hermitian = family->finite && shape.part != WHOLE_MATRIX;
  Triangle room;
  const Triangle *t = shape_triangle(&shape, call->arguments[position].pointer, &room);
  return finds_fault(s, &t->first) ||
         (!is_whole(*t) && (finds_fault(s, &t->between) || finds_fault(s, &t->last)));
}

static bool has_nan(const Call *call, int position) {
  const Kind kind = parameter_at(call, position)->kind;
  const Argument *argument = &call->arguments[position];
  if (kind == KIND_REAL) return isnan(argument->real);
  if (kind == KIND_SCALAR) return isnan(argument->scalar.re) || isnan(argument->scalar.im);
  return (kind == KIND_SCALARS || kind == KIND_REALS) &&
         array_has_fault(&(Search){.routine = call->routine, .allows_infinity = true}, call,
                         position);
}

int first_with_nan(const Call *call) {
  for (int i = 0; i < call->routine->family->count; i++)
    if (has_nan(call, i)) return i;
  return -1;
}

bool has_finite_inputs(const Context *context, Call *call, uint32_t positions) {
  for (; positions; positions &= positions - 1) {
    const int position = __builtin_ctz(positions);
    Search s = {context, .routine = call->routine};
    if (!array_has_fault(&s, call, position)) continue;
    begin_refusal(call, position, NE_REAL_ARRAY);
    if (parameter_at(call, position)->kind == KIND_REALS)
      append(call, "[%" PRId64 "] is not finite.", s.row);
    else
      append(call, " is not finite in row %" PRId64 ", column %" PRId64 ".", s.row + 1, s.col + 1);
    return false;
  }
  return true;
}
