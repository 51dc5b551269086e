#include "blas/long_sum.h"

#include "blas/blas.h"
#include "blas/kernel.h"
#include "core/parallel.h"

// A sum is cut into at most this many parts, which are then added in order.
enum { MAX_SUM_PARTS = 64 };

_Static_assert(sizeof(Scalar) * MAX_SUM_PARTS * LONG_SUM_SIDE * LONG_SUM_SIDE <= PARTIAL_SUM_BYTES,
               "the partial sums must fit");

typedef struct {
  View a, b;
  Index part_length;
  Scalar *partial_sums;
} LongSum;

// Where both operands run along the sum, dot products need no packing. A few rows of A stay in
// level 1 cache while the columns of B go by.
static void add_dot_products(const Context *context, View a, View b, View sum) {
  const Kernel *kernel = kernel_of(context);
  checkpoint(context);
  count_flops(context, a.rows * a.cols * b.cols * FMA_FLOPS);
  for (Index i = 0; i < a.rows; i += kernel->tile_cols) {
    const Lines rows = columns_of(transposed(rows_from(a, i))),
                sums = columns_of(rows_from(sum, i));
    for (Index j = 0; j < b.cols; j += DOT_LINES) {
      kernel->add_dots(min(kernel->tile_cols, a.rows - i), min(DOT_LINES, b.cols - j), a.cols, rows,
                       lines_from(columns_of(b), j), a.conjugated != b.conjugated,
                       lines_from(sums, j));
    }
  }
}

static void sum_parts(Context *worker, Range parts, const void *arguments) {
  const LongSum *job = arguments;
  const View a = job->a, b = job->b;
  const bool runs_along =
      a.col_stride == 1 && a.col_step == 0 && b.row_stride == 1 && b.row_step == 0;
  const Index stretch = runs_along ? 4096 / (Index)sizeof(Real) : longest_short_sum(worker);
  for (Index part = parts.begin; part < parts.end; part++) {
    View sum = column_major(job->partial_sums + part * a.rows * b.cols, a.rows, b.cols, a.rows);
    sum.conjugated = a.conjugated; // as the dot products leave it
    const Index end = min(a.cols, (part + 1) * job->part_length);
    fill(worker, sum, 0);
    for (Index k = part * job->part_length; k < end; k += stretch) {
      const View left = col_block(a, k, min(stretch, end - k)), right = row_block(b, k, left.cols);
      if (runs_along)
        add_dot_products(worker, left, right, sum);
      else
        gemm(worker, 1, left, right, 1, sum);
    }
  }
}

void add_long_sum(Context *context, Scalar alpha, View a, View b, View c) {
  const Index part_length =
      round_up(max(context->tuning->sum_part, ceil_div(a.cols, MAX_SUM_PARTS)), 16);
  const LongSum job = {a, b, part_length, (Scalar *)context->workspace->partial_sums};
  const Index parts = ceil_div(a.cols, job.part_length), size = c.rows * c.cols;
  const double work = (double)size * (double)a.cols * FMA_FLOPS;
  parallel_for(context, (Loop){parts, parts, work}, sum_parts, &job);
  for (Index part = 1; part < parts; part++)
    for (Index k = 0; k < size; k++) job.partial_sums[k] += job.partial_sums[part * size + k];
  for (Index j = 0; j < c.cols; j++) {
    const Range rows = stored_rows(c, j);
    for (Index i = rows.begin; i < rows.end; i++)
      set(c, i, j,
          get(c, i, j) + mul(alpha, conjugate_if(a.conjugated, job.partial_sums[i + j * c.rows])));
  }
}
