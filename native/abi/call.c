#include "abi/call.h"

#include "abi/finite.h"
#include "abi/message.h"
#include "abi/rules.h"
#include "core/integers.h"
#include "threads/team.h"

#include <string.h>

double expected_flops(const Call *call) {
  return call->routine->family->flops(call) * (is_complex(call) ? 4 : 1);
}

static bool take_argument(Call *call, Context *context, int position) {
  const Kind kind = parameter_at(call, position)->kind;
  const Shape *shape = &call->shapes[position];
  call->integers[position] = 0;
  if (holds_integers(kind)) {
    call->indices[position] = scratch(context, shape->rows, sizeof(Index));
    if (context->out_of_memory) return false;
    if (call->routine->family->per_value)
      memset(call->indices[position], 0, sizeof(Index) * shape->rows);
    if (shape->is_read)
      read_integers(call->arguments[position].pointer, element_size(call, position), shape->rows,
                    call->indices[position]);
  }
  return !is_array(kind) || shape->rule == NO_RULE || !shape->is_read || obeys_rule(call, position);
}

static void hand_over(const Call *call, int position) {
  const Kind kind = parameter_at(call, position)->kind;
  void *target = call->arguments[position].pointer;
  if (kind == KIND_INTEGER_RESULT)
    write_integer(target, call->index_size, 0, call->integers[position]);
  if (kind == KIND_OPTION_RESULT) write_integer(target, sizeof(int), 0, call->integers[position]);
  if (!holds_integers(kind) || !call->shapes[position].is_written) return;
  write_integers(target, element_size(call, position), call->shapes[position].rows,
                 call->indices[position]);
}

static void clear_cols_from(const Call *call, int position, View v, Index first) {
  const size_t size = element_size(call, position);
  v = cols_from(v, first);
  if (v.row_stride != 1) v = transposed(v);
  for (Index j = 0; j < v.cols && v.rows > 0; j++)
    memset((char *)v.base + offset(v, 0, j) * size, 0, v.rows * size);
}

// LAPACK's callers need have no room beyond what is found. For the others it is made zero.
static void trim_outputs(Call *call) {
  const uint32_t bits = call->routine->family->per_value;
  const Index found = call->integers[__builtin_ctz(bits)];
  for (uint32_t left = bits & (bits - 1); left; left &= left - 1) {
    const int position = __builtin_ctz(left);
    const Kind kind = parameter_at(call, position)->kind;
    Shape *shape = &call->shapes[position];
    const View v = view_of(call, position);
    if (kind == KIND_PIVOTS && call->is_from_lapack) shape->rows = min(shape->rows, 2 * found);
    if (kind != KIND_PIVOTS && !call->is_from_lapack)
      clear_cols_from(call, position, kind == KIND_REALS ? transposed(v) : v, found);
  }
}

void run_call(Context *context, const void *arguments) {
  Call *call = (Call *)arguments;
  const Family *family = call->routine->family;
  const uint32_t finite = call->is_from_lapack ? family->iterated : family->finite;
  if (finite && !has_finite_inputs(context, call, finite)) return;
  for (uint32_t left = family->exchanged; left; left &= left - 1)
    if (!take_argument(call, context, __builtin_ctz(left))) return;
  const Index info = call->routine->run(context, call);
  if (context->out_of_memory || call->code != NE_NOERROR) return;
  conclude_call(call, info);
  if (call->refused >= 0) return;
  if (family->per_value) trim_outputs(call);
  for (uint32_t left = family->exchanged; left; left &= left - 1)
    hand_over(call, __builtin_ctz(left));
}

// A longer side takes no more, and its square could overflow WebAssembly's 32-bit sizes.
static size_t reserve_of(const Call *call) {
  enum { TAKES_THE_MOST = 1024 };
  return reserve_for(min(call->extent, TAKES_THE_MOST),
                     real_size(call->routine) * parts_in(call->routine, KIND_SCALARS));
}

void perform_call(Call *call) {
  const Index info = try_directly(call->routine, call->arguments, call->index_size);
  if (info != DECLINED) {
    conclude_call(call, info);
    return;
  }
  Team team;
  Context context;
  open_team(&team, &context, reserve_of(call));
  context.supervisor = call->supervisor;
  team.is_one_step = call->routine->family->is_blas;
  if (call->stays_alone) team.limit = 1;
  if (!context.out_of_memory) run_until_cancelled(&context, run_call, call);
  if (context.out_of_memory)
    report_failure(call, NE_ALLOC_FAIL, "there is not enough memory for the workspace.", 0);
  close_team(&team);
}
