// The leaf of a triangular multiply whose B lies by columns, and so needs no transposing.
#include "blas/copy.h"
#include "blas/triangular.h"
#include "threads/loop.h"

static void multiply_strips(Context *worker, Range strips, const void *arguments) {
  const TriangularSystem *s = arguments;
  const Index nr = kernel_of(worker)->tile_cols, j = strips.begin * nr;
  const View b = col_block(s->b, j, min(length(strips) * nr, s->b.cols - j));
  kernel_of(worker)->multiply_by_lower(&s->l, &b);
  count_flops(worker, b.cols * b.rows * b.rows * FMA_FLOPS / 2);
}

// The columns of a large one would compete for the same places in the cache, if they lay far apart.
static bool should_copy(const View *l) {
  enum { CACHED_ORDER = 64 };
  const Index stride = bytes_apart(l->col_stride);
  if (l->row_stride != 1 || l->row_step != 0 || l->col_step != 0 || l->unit != 0) return true;
  return stride > NEAR_BYTES || (l->rows > CACHED_ORDER && stride % 512 == 0);
}

static const void *copy_triangle_for(Context *worker, const void *arguments) {
  const TriangularSystem *s = arguments;
  TriangularSystem *plain = borrow(worker, 1, sizeof *plain);
  *plain = (TriangularSystem){MULTIPLY, lower(borrow_matrix(worker, s->l.rows, s->l.rows)), s->b};
  copy_block(kernel_of(worker), s->l, plain->l);
  return plain;
}

void multiply_columns_by_lower(Context *context, const TriangularSystem *s) {
  const Index n = s->l.rows, strips = ceil_div(s->b.cols, kernel_of(context)->tile_cols);
  const double work = (double)n * (double)n * (double)s->b.cols * FMA_WORK / 2;
  parallel_for_prepared(context, (Loop){strips, 256, work},
                        should_copy(&s->l) ? copy_triangle_for : NULL, multiply_strips, s);
}
