#include "spectrum/real_vectors.h"

#include "blas/blas.h"
#include "blas/copy.h"
#include "threads/loop.h"

View room_for_vectors(Context *context, Index rows, Index cols, const View *target) {
  if (!IS_COMPLEX && target->row_stride == 1 && cols <= target->cols)
    return column_major(address(*target, 0, 0), rows, cols, target->col_stride);
  if (!IS_COMPLEX && target->col_stride == 1 && rows == cols && cols <= target->cols)
    return column_major(address(*target, 0, 0), rows, cols, target->row_stride);
  const Index line = CACHE_LINE / sizeof(Real), stride = (ceil_div(rows, line) | 1) * line;
  return column_major(scratch(context, cols, stride * sizeof(Real)), rows, cols, stride);
}

typedef struct {
  View x, target;
} Widening;

static void widen_columns(Context *worker, Range cols, const void *arguments) {
  (void)worker;
  const Widening *job = arguments;
  for (Index j = cols.begin; j < cols.end; j++) {
    const Real *from = (const Real *)job->x.base + offset(job->x, 0, j);
    Scalar *to = address(job->target, 0, j);
    for (Index i = 0; i < job->x.rows; i++)
      to[i * job->target.row_stride] = from[i * job->x.row_stride];
  }
}

enum { TILE = 64 };

static void transpose_tiles(Context *worker, Range some, const void *arguments) {
  const View *a = arguments, room = borrow_matrix(worker, min(TILE, a->rows), min(TILE, a->rows));
  for (Index j = some.begin * TILE; j < some.end * TILE; j += TILE) {
    for (Index i = j; i < a->rows; i += TILE) {
      const Index rows = min(TILE, a->rows - i), cols = min(TILE, a->rows - j);
      const View own = block(*a, i, j, rows, cols), held = leading(room, rows, cols);
      const View opposite = block(transposed(*a), i, j, rows, cols);
      copy_block(kernel_of(worker), own, held);
      if (i > j) copy_block(kernel_of(worker), opposite, own);
      copy_block(kernel_of(worker), held, opposite);
    }
  }
}

void deliver_vectors(Context *context, View x, View target) {
  Widening job = {x, leading(target, x.rows, x.cols)};
  const double work = (double)x.rows * (double)x.cols * 2 * sizeof(Scalar);
  if (IS_COMPLEX) {
    if (!has_contiguous_cols(target)) job = (Widening){transposed(x), transposed(job.target)};
    parallel_for(context, (Loop){job.x.cols, 64, work}, widen_columns, &job);
  } else if (address(x, 0, 0) != address(target, 0, 0)) {
    copy(context, x, job.target);
  } else if (target.row_stride != 1) {
    parallel_for(context, (Loop){ceil_div(x.rows, TILE), 1, work}, transpose_tiles, &x);
  }
  if (x.rows == target.rows) return;
  fill(context, block(target, x.rows, 0, target.rows - x.rows, x.cols), 0);
  fill(context, block(target, 0, x.cols, x.rows, target.cols - x.cols), 0);
  set_identity(context, block(target, x.rows, x.cols, target.rows - x.rows, target.cols - x.cols));
}
