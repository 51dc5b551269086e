#include "band/band_lu.h"

#include "blas/blas.h"

static void solve_lower_unblocked(const Context *context, View a, const Index *ipiv, View x) {
  for (Index j = 0; j < a.rows; j++) {
    checkpoint(context);
    swap_rows(x, j, ipiv[j] - 1);
    const Scalar known = get(x, j, 0);
    for (Index i = j + 1, end = stored_rows(a, j).end; i < end; i++)
      set(x, i, 0, get(x, i, 0) - mul(get(a, i, j), known));
  }
}

static void solve_lower_adjoint_unblocked(const Context *context, View a, const Index *ipiv,
                                          View x) {
  for (Index j = a.rows - 1; j >= 0; j--) {
    checkpoint(context);
    Scalar sum = get(x, j, 0);
    for (Index i = j + 1, end = stored_rows(a, j).end; i < end; i++)
      sum -= mul(conjugate(get(a, i, j)), get(x, i, 0));
    set(x, j, 0, sum);
    swap_rows(x, j, ipiv[j] - 1);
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

static void solve_lower(Context *context, View a, const Index *ipiv, bool by_adjoint, View b,
                        View work) {
  if (is_empty(work)) {
    for (Index j = 0; j < b.cols; j++)
      (by_adjoint ? solve_lower_adjoint_unblocked : solve_lower_unblocked)(context, a, ipiv,
                                                                           col_block(b, j, 1));
    return;
  }
  const Index panels = ceil_div(a.cols, work.cols);
  for (Index p = 0; p < panels; p++) {
    const Index j = (by_adjoint ? panels - 1 - p : p) * work.cols;
    const View l = interchanged_panel(context, a, ipiv, j, work);
    const View l1 = row_block(l, 0, l.cols), l2 = rows_from(l, l.cols);
    const View b1 = row_block(b, j, l.cols), b2 = row_block(b, j + l.cols, l2.rows);
    if (by_adjoint) {
      gemm(context, -1, adjoint(l2), b2, 1, b1);
      triangular_solve(context, whole(adjoint(l1)), b1);
      restore_rows(context, b, ipiv, (Range){j, j + l.cols});
    } else {
      interchange_rows(context, b, ipiv, (Range){j, j + l.cols});
      triangular_solve(context, whole(l1), b1);
      gemm(context, -1, l2, b1, 1, b2);
    }
  }
}

void band_solve(Context *context, View factors, const Index *ipiv, bool by_adjoint, View b,
                const BandWork *work) {
  if (is_empty(b)) return;
  if (by_adjoint) triangular_solve(context, whole(adjoint(upper(factors))), b);
  solve_lower(context, factors, ipiv, by_adjoint, b, work->panel);
  if (!by_adjoint) triangular_solve(context, whole(upper(factors)), b);
}
