// Blocked LU with lookahead, on the recursive panels of Toledo (1997).
#include "lu/lu.h"

#include "blas/blas.h"
#include "blas/kernel.h"
#include "core/lookahead.h"

View lu_work(Context *context, View a) {
  return scratch_matrix(context, suits_panels(a) ? 0 : a.rows,
                        min(a.cols, context->tuning->lu_panel));
}

// Left-looking, so that each column is written once. `a` has plain columns.
static void factor_columns(Context *context, View a, Index *ipiv) {
  const Kernel *kernel = kernel_of(context);
  Scalar *factors = (Scalar *)context->workspace->packed_a;
  for (Index j = 0; j < a.cols; j++) {
    Scalar *column = address(a, 0, j);
    for (Index k = 0; k < j; k++) {
      factors[k] = -column[k];
      for (Index i = k + 1; i < j; i++) column[i] += mul(*address(a, i, k), factors[k]);
    }
    kernel->add_lines(j, a.rows - j, columns_of(rows_from(a, j)), factors, column + j);
    const Index pivot = j + index_of_largest(context, a.rows - j, column + j, false);
    ipiv[j] = pivot + 1;
    swap_rows(a, j, pivot);
    if (column[j] != 0)
      kernel->divide(a.rows - j - 1, column + j + 1, divisor(column[j]), column + j + 1);
  }
}

// Brings the given columns up to date with a factorized panel. ipiv counts in the whole of a.
static void apply_panel(Context *context, View a, const Index *ipiv, Range panel, Range cols) {
  const Index k = panel.begin, width = length(panel);
  const View part = col_block(a, cols.begin, length(cols)), u = row_block(part, k, width);
  interchange_rows(context, part, ipiv, panel);
  triangular_solve(context, whole(unit_lower(block(a, k, k, width, width))), u);
  gemm(context, -1, block(a, panel.end, k, a.rows - panel.end, width), u, 1,
       rows_from(part, panel.end));
}

static void count_from(Index *ipiv, Range panel) {
  for (Index i = panel.begin; i < panel.end; i++) ipiv[i] += panel.begin;
}

void lu_factor_panel(Context *context, View a, Index *ipiv) {
  if (a.cols <= context->tuning->panel_leaf) {
    factor_columns(context, a, ipiv);
    return;
  }
  const Range left = {0, half_of(a.cols)}, right = {left.end, a.cols};
  lu_factor_panel(context, col_block(a, 0, left.end), ipiv);
  apply_panel(context, a, ipiv, left, right);
  lu_factor_panel(context, trailing(a, right.begin), ipiv + right.begin);
  count_from(ipiv, right);
  interchange_rows(context, col_block(a, 0, left.end), ipiv, right);
}

typedef struct {
  View a, work;
  Index *ipiv;
} Job;

static void factor_step(Context *context, const void *arguments, Range panel) {
  const Job *job = arguments;
  const View a = col_block(trailing(job->a, panel.begin), 0, length(panel));
  const bool copies = !is_empty(job->work);
  const View plain = copies ? leading(job->work, a.rows, a.cols) : a;
  if (copies) copy(context, a, plain);
  lu_factor_panel(context, plain, job->ipiv + panel.begin);
  if (copies) copy(context, plain, a);
  count_from(job->ipiv, panel);
}

static void update_step(Context *context, const void *arguments, Range panel, Range cols) {
  const Job *job = arguments;
  apply_panel(context, job->a, job->ipiv, panel, cols);
}

void lu_factor(Context *context, View a, Index *ipiv, View work) {
  if (is_empty(a)) return;
  const Index pivots = min(a.rows, a.cols), width = context->tuning->lu_panel;
  const Job job = {a, work, ipiv};
  factor_with_lookahead(
      context, &(Panels){a.rows, a.cols, width, FMA_FLOPS, factor_step, update_step, &job});
  for (Index j = 0; j + width < pivots; j += width)
    interchange_rows(context, col_block(a, j, width), ipiv, (Range){j + width, pivots});
}

Index lu_first_singular(View factors) {
  for (Index i = 0; i < min(factors.rows, factors.cols); i++)
    if (cannot_be_pivot(get(factors, i, i))) return i + 1;
  return 0;
}
