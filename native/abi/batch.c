#include "abi/batch.h"

#include "abi/lapack.h"
#include "abi/message.h"
#include "core/integers.h"
#include "threads/loop.h"

#include <inttypes.h>
#include <stdatomic.h>
#include <string.h>

typedef struct {
  const Call *call;
  InLanes *in_lanes;
  const Routine *single;
  size_t index_size;
  Argument arguments[MAX_PARAMETERS]; // for the first matrix
  int array_count, arrays[MAX_PARAMETERS];
  Index spacings[MAX_PARAMETERS]; // of those arrays, in bytes
  void *info;
  double flops; // for each matrix
  _Atomic Index *first_failure;
} Batch;

static void advance(const Batch *batch, Argument *arguments, Index count) {
  for (int k = 0; k < batch->array_count; k++) {
    Argument *array = &arguments[batch->arrays[k]];
    array->pointer = (char *)array->pointer + count * batch->spacings[k];
  }
}

// The batch's own checks include these, so it is admitted.
static __attribute__((noinline)) Index call_single(Context *worker, const Batch *batch,
                                                   Argument *arguments) {
  Call call;
  admit_call(&call, batch->single, arguments, batch->index_size);
  const Mark mark = mark_scratch(worker);
  run_call(worker, &call);
  release_scratch(worker, mark);
  if (worker->out_of_memory) call.code = NE_ALLOC_FAIL;
  worker->out_of_memory = false;
  return lapack_info(&call);
}

static void note_failure(const Batch *batch, Index k) {
  Index first = *batch->first_failure;
  while (k < first && !atomic_compare_exchange_weak(batch->first_failure, &first, k)) continue;
}

// Returns how many took the direct form, which counts no flops.
static Index run_singly(Context *worker, const Batch *batch, Range matrices) {
  Direct *direct = batch->single->direct;
  Argument arguments[MAX_PARAMETERS];
  memcpy(arguments, batch->arguments, sizeof arguments);
  advance(batch, arguments, matrices.begin);
  Index quick = 0;
  for (Index k = matrices.begin; k < matrices.end; k++, advance(batch, arguments, 1)) {
    Index info = direct(arguments, batch->index_size);
    if (info == DECLINED)
      info = call_single(worker, batch, arguments);
    else
      quick++;
    if (batch->info) write_integer(batch->info, batch->index_size, k, info);
    if (info != 0) note_failure(batch, k);
  }
  return quick;
}

static void run_some(Context *worker, Range left, const void *job) {
  enum { MOST_LANES = 16 };
  const Batch *batch = job;
  Index quick = 0;
  while (length(left) > 0) {
    Range singly = left;
    if (batch->in_lanes) {
      singly.begin = batch->in_lanes(worker, batch->call, left);
      singly.end = min(left.end, singly.begin + MOST_LANES);
      if (batch->info)
        memset((char *)batch->info + (size_t)left.begin * batch->index_size, 0,
               (size_t)(singly.begin - left.begin) * batch->index_size);
    }
    quick += singly.begin - left.begin + run_singly(worker, batch, singly);
    left.begin = singly.end;
  }
  count_flops(worker, (Index)((double)quick * batch->flops));
}

static void report(Call *call, Batch *batch, Index k) {
  const Index info = read_integer(batch->info, batch->index_size, k);
  Call single;
  admit_call(&single, batch->single, batch->arguments, batch->index_size);
  if (info > 0)
    batch->single->family->explain(&single, info);
  else if (info == INFO_OUT_OF_MEMORY)
    report_failure(&single, NE_ALLOC_FAIL, "there is not enough memory for its workspace.", 0);
  else
    report_failure(&single, NE_BAD_PARAM, "its ipiv is not as the factorization left it.", 0);
  report_failure(call, single.code, "matrix {} of the batch is the first to fail: ", k + 1);
  append(call, "%s", detail_of(&single) + strlen(": "));
  call->errnum = k + 1;
}

static bool writes_anything(const Call *call) {
  for (int i = 0; i < call->routine->family->count; i++)
    if (is_array(parameter_at(call, i)->kind) && call->shapes[i].is_written &&
        shape_length(&call->shapes[i]) > 0)
      return true;
  return false;
}

Index run_batch(Context *context, Call *call, const Routine *single, const int *positions,
                Index count, bool has_info, InLanes *in_lanes) {
  enum { FLOPS_PER_CALL = 1000, LONGEST_PIECE = 10000000 }; // their worth in time
  if (!writes_anything(call)) return 0;
  _Atomic Index first_failure = count;
  void *info = has_info ? call->arguments[call->routine->family->count - 1].pointer : NULL;
  Batch batch = {call,
                 in_lanes,
                 single,
                 call->index_size,
                 .info = info,
                 .flops = expected_flops(call) / (double)count,
                 .first_failure = &first_failure};
  for (int i = 0; i < single->family->count; i++) {
    batch.arguments[i] = call->arguments[positions[i]];
    if (!is_array(single->family->parameters[i].kind)) continue;
    const Shape *shape = &call->shapes[positions[i]];
    if (shape_length(shape) == 0 || count == 1) continue;
    batch.arrays[batch.array_count] = i;
    batch.spacings[batch.array_count++] = shape->spacing * (Index)element_size(call, positions[i]);
  }
  const double each = batch.flops + FLOPS_PER_CALL;
  parallel_for(context, (Loop){count, max(1, (Index)(LONGEST_PIECE / each)), each * (double)count},
               run_some, &batch);
  if (first_failure < count) report(call, &batch, first_failure);
  return 0;
}
