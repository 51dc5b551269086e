// The least-squares solution of least norm, for a matrix of any rank. B has room for X, and so the
// rows of A's longer side.
#include "blas/blas.h"
#include "qr/pivoted.h"
#include "qr/trapezoid.h"
#include "routines/generated/prototypes.h"
#include "spectrum/real_product.h"
#include "spectrum/scaling.h"
#include "svd/svd.h"

// B is scaled down only as far as its sums need, since its small elements may be all that X depends
// on.
static Real bring_b_into_range(Context *context, View b) {
  const Real size = matrix_norm(context, MAX_NORM, GENERAL, b, NULL);
  const Real scale = size > EPSILON / SAFE_MIN ? EPSILON : size < 1 ? scale_into_range(size) : 1;
  rescale(context, scale, b);
  return scale;
}

// The ratio of the two scales may be out of range, though X is not. The rows below X have the
// residual.
static void unscale_solution(Context *context, View b, Index rows, Real a_scale, Real b_scale) {
  const View x = row_block(b, 0, rows);
  const bool are_alike = (a_scale > 1) == (b_scale > 1);
  rescale(context, are_alike ? a_scale / b_scale : a_scale, x);
  rescale(context, 1 / b_scale, are_alike ? rows_from(b, rows) : b);
}

// Row i goes to row places[i] - 1.
static void scatter_rows(const Context *context, View x, const Index *places, View spare) {
  for (Index j = 0; j < x.cols && x.rows > 0; j++) {
    checkpoint(context);
    for (Index i = 0; i < x.rows; i++) set(spare, places[i] - 1, 0, get(x, i, j));
    for (Index i = 0; i < x.rows; i++) set(x, i, j, get(spare, i, 0));
  }
}

// A P = Q (T 0) Z, but for the rows of R beyond the rank.
Index run_gelsy(Context *context, View a, View b, Index *jpvt, Real rcond, Index *rank) {
  const Index steps = min(a.rows, a.cols);
  const View tau = scratch_column(context, steps), z_tau = scratch_column(context, steps);
  const View spare = scratch_matrix(context, a.cols, 2);
  const QrWork z_work = trapezoid_work(context, steps, a.cols);
  PivotedQr qr = pivoted_qr_work(context, a, tau, jpvt);
  if (context->out_of_memory) return 0;

  const View given = row_block(b, 0, a.rows), x = row_block(b, 0, a.cols);
  const Real a_scale = bring_into_range(context, a), b_scale = bring_b_into_range(context, given);
  pivoted_qr_factor(context, &qr);
  *rank = estimate_rank(context, a, rcond, spare);
  const View kept = row_block(a, 0, *rank), t = upper(col_block(kept, 0, *rank));
  apply_reflectors(context, &qr.q, true, &given);
  trapezoid_factor(context, kept, row_block(z_tau, 0, *rank), &z_work);
  triangular_solve(context, t, row_block(b, 0, *rank));
  fill(context, rows_from(x, *rank), 0);
  trapezoid_multiply(context, cols_from(kept, *rank), row_block(z_tau, 0, *rank), true, x);
  scatter_rows(context, x, jpvt, spare);
  unscale_solution(context, b, x.rows, a_scale, b_scale);
  rescale(context, 1 / a_scale, t);
  return 0;
}

// Returns the rank.
static Index divide_by_values(Context *context, View c, const Real *values, Real cutoff) {
  Index rank = 0;
  while (rank < c.rows && values[rank] > cutoff * values[0]) rank++;
  for (Index j = 0; j < c.cols && c.rows > 0; j++) {
    checkpoint(context);
    for (Index i = 0; i < c.rows; i++)
      set(c, i, j, i < rank ? over_real(get(c, i, j), values[i]) : 0);
  }
  return rank;
}

// For a wide A, the SVD is that of the adjoint, and so B meets its right side and X its left.
static Index solve_by_svd(Context *context, bool keeps_vectors, View a, View b, Real *values,
                          Real cutoff, Index *rank) {
  const bool is_wide = a.rows < a.cols;
  const Index k = min(a.rows, a.cols);
  const View nowhere = column_major(NULL, k, k, k), core = transposed(row_block(b, 0, k));
  Svd svd;
  plan_svd(context, is_wide ? adjoint(a) : a, values, &nowhere, &nowhere, &svd);
  const View work = real_product_work(context, core);
  const View v = scratch_matrix(context, a.cols, keeps_vectors ? k : 0);
  if (context->out_of_memory) return 0;
  const Index failed = compute_svd(context, &svd);
  if (failed) return unscale_svd(&svd, failed);

  const View given = row_block(b, 0, a.rows), x = row_block(b, 0, a.cols);
  const Real b_scale = bring_b_into_range(context, given);
  apply_svd_side(context, &svd, !is_wide, true, given);
  if (k > 0) multiply_by_real(context, core, is_wide ? svd.y : svd.x, work);
  *rank = divide_by_values(context, transposed(core), values, cutoff);
  if (k > 0) multiply_by_real(context, core, transposed(is_wide ? svd.x : svd.y), work);
  fill(context, rows_from(x, k), 0);
  apply_svd_side(context, &svd, is_wide, false, x);
  unscale_solution(context, b, x.rows, svd.scale, b_scale);
  form_svd_side(context, &svd, is_wide, v);
  copy(context, adjoint(v), row_block(a, 0, v.cols));
  return unscale_svd(&svd, 0);
}

Index run_gelss(Context *context, View a, View b, Real *s, Real rcond, Index *rank) {
  return solve_by_svd(context, true, a, b, s, rcond < 0 ? 2 * EPSILON : rcond, rank);
}

Index run_gelsd(Context *context, View a, View b, Real *s, Real rcond, Index *rank) {
  return solve_by_svd(context, false, a, b, s, rcond <= 0 ? EPSILON : rcond, rank);
}
