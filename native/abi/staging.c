#include "abi/staging.h"

#include "abi/message.h"
#include "blas/blas.h"

#include <inttypes.h>
#include <string.h>

// LAPACK's own sums for the size of its workspace stay within 32 bits up to these.
enum { MAX_EXTENT = 1 << 24, MAX_ELEMENTS = 1 << 29 };

static Shape by_columns(Shape shape) {
  shape.row_major = false;
  shape.stride = max(1, shape.rows);
  return shape;
}

static View staged_view(const Call *call, const Staging *staging, int position) {
  const Shape shape = by_columns(call->shapes[position]);
  return shape_view(&shape, staging->arrays[position]);
}

// Some arrays have more room for the output than the input fills. Wherever there is a `uplo`, the
// matrices A and B are triangles of Hermitian matrices.
static View given_part(Context *context, const Call *call, int position, View whole) {
  const char *name = parameter_at(call, position)->name;
  const int uplo = position_of(call, "uplo");
  if (uplo >= 0 && strchr("ab", name[0])) {
    make_diagonal_real(whole);
    return call->arguments[uplo].integer == Nag_Upper ? upper(whole) : lower(whole);
  }
  if (strcmp(name, "b") != 0) return whole;
  const Index rows = call->arguments[position_of(call, "m")].integer;
  fill(context, rows_from(whole, rows), 0);
  return row_block(whole, 0, rows);
}

static bool stage_matrix(Context *context, Call *call, int position, View staged) {
  copy(context, view_of(call, position), staged);
  const View given = given_part(context, call, position, staged);
  for (Index j = 0; j < given.cols; j++) {
    const Range rows = stored_rows(given, j);
    for (Index i = rows.begin; i < rows.end; i++) {
      if (isfinite(modulus(get(given, i, j)))) continue;
      begin_refusal(call, position, NE_REAL_ARRAY);
      append(call, " is not finite in row %" PRId64 ", column %" PRId64 ".", i + 1, j + 1);
      return false;
    }
  }
  return true;
}

static bool stage_array(Context *context, Call *call, Staging *staging, int position) {
  const Shape shape = by_columns(call->shapes[position]);
  const Kind kind = parameter_at(call, position)->kind;
  const Index count = shape_length(&shape);
  const size_t size = kind == KIND_SCALARS ? sizeof(Scalar)
                      : kind == KIND_REALS ? sizeof(Real)
                                           : sizeof(int32_t);
  void *array = staging->arrays[position] = scratch(context, max(1, count), size);
  if (context->out_of_memory) return false;
  memset(array, 0, (size_t)count * size);
  if (!shape.is_read || count == 0) return true;
  if (kind == KIND_SCALARS)
    return stage_matrix(context, call, position, staged_view(call, staging, position));
  for (Index i = 0; i < count; i++) {
    if (kind == KIND_PIVOTS) {
      ((int32_t *)array)[i] = (int32_t)clamp(call->indices[position][i], 0, INT32_MAX);
      continue;
    }
    ((Real *)array)[i] = ((const Real *)call->arguments[position].pointer)[i];
    if (isfinite(((Real *)array)[i])) continue;
    begin_refusal(call, position, NE_REAL_ARRAY);
    append(call, "[%" PRId64 "] is not finite.", i);
    return false;
  }
  return true;
}

static bool refuse_element(Call *call, int position, Index i) {
  begin_refusal(call, position, NE_BAD_PARAM);
  append(call, "[%" PRId64 "] is not as stebz leaves it, with Nag_ByBlock.", i);
  return false;
}

// stein takes its loop bounds from these arrays.
static bool has_sound_blocks(Call *call, const Staging *staging) {
  const int w = position_of(call, "w"), iblock = position_of(call, "iblock"),
            isplit = position_of(call, "isplit");
  if (isplit < 0 || !call->shapes[isplit].is_read) return true;
  const Real *values = staging->arrays[w];
  const int32_t *blocks = staging->arrays[iblock], *ends = staging->arrays[isplit];
  const Index m = call->shapes[w].rows, n = call->shapes[isplit].rows;
  for (Index i = 0; i < m; i++) {
    if (blocks[i] < (i ? blocks[i - 1] : 1) || blocks[i] > n)
      return refuse_element(call, iblock, i);
    if (i > 0 && blocks[i] == blocks[i - 1] && values[i] < values[i - 1])
      return refuse_element(call, w, i);
  }
  for (Index b = 0; m > 0 && b < blocks[m - 1]; b++)
    if (ends[b] <= (b ? ends[b - 1] : 0) || ends[b] > n) return refuse_element(call, isplit, b);
  return true;
}

bool stage_arrays(Context *context, Call *call, Staging *staging) {
  const int count = call->routine->family->count;
  staging->largest_extent = 1;
  for (int i = 0; i < count; i++) {
    if (!is_array(parameter_at(call, i)->kind)) continue;
    const Index rows = call->shapes[i].rows, cols = call->shapes[i].cols;
    staging->largest_extent = max(staging->largest_extent, max(rows, cols));
    if (max(rows, cols) <= MAX_EXTENT && rows * cols <= MAX_ELEMENTS) continue;
    begin_refusal(call, i, NE_BAD_PARAM);
    append(call,
           " is %" PRId64 " by %" PRId64
           ", which is too large for the 32-bit integers of the system's LAPACK.",
           rows, cols);
    return false;
  }
  for (int i = 0; i < count; i++)
    if (is_array(parameter_at(call, i)->kind) && !stage_array(context, call, staging, i))
      return false;
  return has_sound_blocks(call, staging);
}

// A is left out: it may hold reflectors, or a triangle that was never set.
bool has_finite_outputs(const Call *call, const Staging *staging) {
  for (int i = 0; i < call->routine->family->count; i++) {
    const Kind kind = parameter_at(call, i)->kind;
    if ((kind != KIND_SCALARS && kind != KIND_REALS) || !call->shapes[i].is_written) continue;
    if (parameter_at(call, i)->name[0] == 'a') continue;
    const Shape shape = by_columns(call->shapes[i]);
    const Index count = shape_length(&shape) * (kind == KIND_SCALARS ? PARTS : 1);
    for (Index k = 0; k < count; k++)
      if (!isfinite(((const Real *)staging->arrays[i])[k])) return false;
  }
  return true;
}

void unstage_arrays(Context *context, Call *call, const Staging *staging) {
  for (int i = 0; i < call->routine->family->count; i++) {
    const Kind kind = parameter_at(call, i)->kind;
    if (!is_array(kind) || !call->shapes[i].is_written) continue;
    if (kind == KIND_SCALARS) copy(context, staged_view(call, staging, i), view_of(call, i));
    for (Index k = 0; kind != KIND_SCALARS && k < call->shapes[i].rows; k++) {
      if (kind == KIND_PIVOTS)
        call->indices[i][k] = ((const int32_t *)staging->arrays[i])[k];
      else
        ((Real *)call->arguments[i].pointer)[k] = ((const Real *)staging->arrays[i])[k];
    }
  }
}
