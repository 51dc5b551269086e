#include "band/band_lu.h"

#include "blas/blas.h"

// One column of B, whose elements lie `down` apart.
static void solve_lower_unblocked(const Context *context, const View *a, const Index *ipiv,
                                  bool by_adjoint, Scalar *x, Index down, bool flips) {
  const Kernel *kernel = kernel_of(context);
  const Index n = a->rows, kl = -a->lowest, stride = a->row_stride, along = stride + a->col_stride;
  const bool takes_vectors = kl > 4 * TINY_LENGTH / PARTS && stride == 1 && down == 1 && !flips;
  const Scalar *first = address(*a, 1, 0);
  checkpoint(context);
  for (Index j = 0; j + 1 < n && !by_adjoint; j++) {
    checkpoint(context);
    const Index below = min(kl, n - 1 - j);
    const Scalar *l = first + j * along;
    prefetch_in_band(l, l + (below - 1) * stride, along);
    swap_scalars(x + j * down, x + (ipiv[j] - 1) * down);
    const Scalar factor = -x[j * down];
    if (takes_vectors) kernel->add_to_lines(1, below, l, &factor, (Lines){x + j + 1, 0, 0});
#pragma GCC unroll 4
    for (Index i = takes_vectors ? below : 0; i < below; i++)
      x[(j + 1 + i) * down] += mul(conjugate_if(flips, l[i * stride]), factor);
  }
  for (Index j = n - 2; j >= 0 && by_adjoint; j--) {
    checkpoint(context);
    const Index below = min(kl, n - 1 - j);
    const Scalar *l = first + j * along;
    prefetch_in_band(l, l + (below - 1) * stride, -along);
    Scalar sum = 0;
    if (takes_vectors) kernel->dot_lines(1, below, (Lines){x + j + 1, 0, 0}, l, true, &sum);
    for (Index i = below - 1; i >= 0 && !takes_vectors; i--)
      sum += mul(conjugate_if(!flips, l[i * stride]), x[(j + 1 + i) * down]);
    x[j * down] -= sum;
    swap_scalars(x + j * down, x + (ipiv[j] - 1) * down);
  }
}

// With its interchanges applied to all its columns, a panel is an ordinary unit lower trapezoid.
static View interchanged_panel(Context *context, View a, const Index *ipiv, Index j, View work) {
  const View stored = band_panel(a, j, min(work.cols, a.cols - j));
  const View l = unit_lower(leading(work, stored.rows, stored.cols));
  copy(context, stored, l);
  for (Index i = 1; i < l.cols; i++) swap_rows(col_block(l, 0, i), i, ipiv[j + i] - 1 - j);
  return l;
}

static void solve_lower_blocked(Context *context, View a, const Index *ipiv, bool by_adjoint,
                                View b, View work) {
  const Index panels = ceil_div(a.cols, work.cols);
  for (Index p = 0; p < panels; p++) {
    const Index j = (by_adjoint ? panels - 1 - p : p) * work.cols;
    const View l = interchanged_panel(context, a, ipiv, j, work);
    const View l1 = row_block(l, 0, l.cols), l2 = rows_from(l, l.cols);
    const View b1 = row_block(b, j, l.cols), b2 = row_block(b, j + l.cols, l2.rows);
    if (by_adjoint) {
      gemm(context, -1, adjoint(l2), b2, 1, b1);
      triangular_solve(context, adjoint(l1), b1);
      restore_rows(context, b, ipiv, (Range){j, j + l.cols});
    } else {
      interchange_rows(context, b, ipiv, (Range){j, j + l.cols});
      triangular_solve(context, l1, b1);
      gemm(context, -1, l2, b1, 1, b2);
    }
  }
}

void band_solve(Context *context, const View *factors, const Index *ipiv, bool by_adjoint,
                const View *b, Scalar *work) {
  if (is_empty(*b)) return;
  if (by_adjoint) triangular_solve(context, adjoint(upper(*factors)), *b);
  if (work && b->cols > 2) {
    solve_lower_blocked(context, *factors, ipiv, by_adjoint, *b,
                        band_panel_room(context, factors, work));
  } else {
    for (Index j = 0; j < b->cols; j++)
      solve_lower_unblocked(context, factors, ipiv, by_adjoint, address(*b, 0, j), b->row_stride,
                            IS_COMPLEX && b->conjugated);
  }
  if (!by_adjoint) triangular_solve(context, upper(*factors), *b);
}
