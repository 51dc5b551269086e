#include "blas/gemv.h"

#include "blas/copy.h"
#include "blas/level1.h"
#include "threads/loop.h"

// Lengths at which x and y stay in cache.
enum { X_CHUNK = 8192, Y_CHUNK = 2048 };

enum { DOTS_TOGETHER = 8 };

// A is not conjugated, and its lines run forwards.
typedef struct {
  Scalar alpha;
  View a, x, y;
} Gemv;

typedef struct {
  Gemv whole;
  Scalar beta;
  Index grain; // the rows that a thread takes at the least
} SharedGemv;

static void add_columns(const Kernel *kernel, Gemv p, Scalar *x_buffer, Scalar *y_buffer) {
  const View y = has_plain_cols(p.y) ? p.y : column_vector(y_buffer, p.y.rows);
  if (y.base == y_buffer) copy_block(kernel, p.y, y);
  copy_block(kernel, p.x, column_vector(x_buffer, p.x.rows));
  kernel->scale(p.x.rows, x_buffer, p.alpha, x_buffer);
  kernel->add_lines(p.a.cols, p.a.rows, columns_of(p.a), x_buffer, address(y, 0, 0));
  if (y.base == y_buffer) copy_block(kernel, y, p.y);
}

static void dot_rows(const Kernel *kernel, Gemv p, Scalar *x_buffer, Scalar *y_buffer) {
  const View x = has_plain_cols(p.x) ? p.x : column_vector(x_buffer, p.x.rows);
  if (x.base == x_buffer) copy_block(kernel, p.x, x);
  kernel->dot_lines(p.a.rows, p.a.cols, columns_of(transposed(p.a)), address(x, 0, 0), false,
                    y_buffer);
  if (p.y.row_step == 0) {
    combine_vectors(NULL, p.y.rows, conjugate_if(p.y.conjugated, p.alpha), contiguous(y_buffer),
                    p.y.conjugated, 1, elements_of(p.y));
    return;
  }
  for (Index i = 0; i < p.y.rows; i++) set(p.y, i, 0, get(p.y, i, 0) + mul(p.alpha, y_buffer[i]));
}

static bool goes_by_columns(View a) {
  return has_contiguous_cols(a) && !(a.rows == 1 && has_contiguous_rows(a));
}

// The processor foresees only long runs down the columns, so each thread has as few as it can.
static Index rows_in_run(Index rows, Index threads) {
  enum { SHORTEST = 64, ROW_GRAIN = 16 };
  const Index runs = round_up(ceil_div(rows, Y_CHUNK), threads);
  return max(SHORTEST, round_up(ceil_div(rows, runs), ROW_GRAIN));
}

static void multiply_rows(Context *worker, Range grains, const void *arguments) {
  const SharedGemv *job = arguments;
  const Gemv *p = &job->whole;
  const Index grain = job->grain;
  const Index i = grains.begin * grain, rows = min(length(grains) * grain, p->a.rows - i);
  Scalar *x_buffer = borrow(worker, min(X_CHUNK, p->a.cols), sizeof(Scalar));
  Scalar *y_buffer = borrow(worker, rows, sizeof(Scalar));
  const View y = row_block(p->y, i, rows);
  rescale(worker, job->beta, y);
  for (Index j = 0; j < p->a.cols; j += X_CHUNK) {
    checkpoint(worker);
    const Index cols = min(X_CHUNK, p->a.cols - j);
    const Gemv part = {p->alpha, block(p->a, i, j, rows, cols), row_block(p->x, j, cols), y};
    (goes_by_columns(p->a) ? add_columns : dot_rows)(kernel_of(worker), part, x_buffer, y_buffer);
    count_flops(worker, rows * cols * FMA_FLOPS);
  }
}

void gemv(Context *context, Scalar alpha, View a, View x, Scalar beta, View y) {
  Gemv p = {alpha, a, x, y};
  if (a.conjugated) p = (Gemv){conjugate(alpha), conjugated(a), conjugated(x), conjugated(y)};
  if ((goes_by_columns(a) ? a.row_stride : a.col_stride) < 0)
    p = (Gemv){p.alpha, reversed(p.a), reversed(p.x), reversed(p.y)};
  const double work = (double)a.rows * (double)a.cols * 2 * sizeof(Scalar);
  const Index grain =
      goes_by_columns(a) ? rows_in_run(a.rows, threads_for(context, work)) : DOTS_TOGETHER;
  const Index cached =
      goes_by_columns(a) ? Y_CHUNK : PASS_PIECE_BYTES / (Index)sizeof(Scalar) / max(1, a.cols);
  const Loop loop = {ceil_div(a.rows, grain), max(1, min(Y_CHUNK, cached) / grain), work};
  parallel_pass(context, loop, multiply_rows,
                &(SharedGemv){p, conjugate_if(a.conjugated, beta), grain});
}

// The kernels take A's lines from the end that comes first in memory.
void gemv_small(const Kernel *kernel, const Product *p) {
  const View a = p->a;
  const bool by_columns = goes_by_columns(a);
  const bool turns_x = !by_columns && a.col_stride < 0, turns_y = by_columns && a.row_stride < 0;
  Scalar x[SMALL_GEMV], sums[SMALL_GEMV];
  for (Index j = 0; j < a.cols; j++)
    x[turns_x ? a.cols - 1 - j : j] = conjugate_if(a.conjugated, get(p->b, j, 0));
  if (by_columns) {
    for (Index i = 0; i < a.rows; i++) sums[i] = 0;
    kernel->add_lines(a.cols, a.rows, along_row(a, turns_y ? a.rows - 1 : 0, 0), x, sums);
  } else {
    kernel->dot_lines(a.rows, a.cols, down_column(a, 0, turns_x ? a.cols - 1 : 0), x, false, sums);
  }
  for (Index i = 0; i < a.rows; i++) {
    const Scalar sum = conjugate_if(a.conjugated, sums[turns_y ? a.rows - 1 - i : i]);
    set(p->c, i, 0, get(p->c, i, 0) + mul(p->alpha, sum));
  }
}
