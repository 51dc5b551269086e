#include "cholesky/pivoted.h"

#include "blas/blas.h"

PivotedWork pivoted_work(Context *context, Index n) {
  return (PivotedWork){panel_work(context, n), scratch(context, n, sizeof(Real)),
                       scratch(context, n, sizeof(Index))};
}

// The first of the largest, or the first NaN.
static Index best_pivot(const Real *diagonal, Range candidates) {
  Index best = candidates.begin;
  for (Index i = best; i < candidates.end && !isnan(diagonal[best]); i++)
    if (!(diagonal[i] <= diagonal[best])) best = i;
  return best;
}

// Returns false if there is no pivot.
static bool take_pivot(Context *context, Panel *panel, Index start, Index *piv, Real tolerance,
                       const PivotedWork *work) {
  Real *diagonal = work->diagonal + start;
  const Index k = panel->done, p = best_pivot(diagonal, (Range){k, panel->a.rows});
  const Real pivot = diagonal[p];
  if (!(pivot > tolerance)) return false;
  fetch_column(context, panel, p, 0);
  bring_forward(context, panel, p, 0, 1);
  diagonal[p] = diagonal[k];
  swap_indices(piv, start + k, start + p);
  work->swaps[start + k] = start + p + 1;
  eliminate_by_root(context, panel, real_sqrt(pivot));
  const Scalar *l = address(panel->l, 0, k);
  for (Index i = k + 1; i < panel->a.rows; i++) diagonal[i] -= squared_modulus(l[i]);
  return true;
}

Index pivoted_cholesky(Context *context, View a, Index *piv, Real tolerance,
                       const PivotedWork *work) {
  a = lower_form(a);
  const Index n = a.rows;
  Index rank = 0;
  for (bool goes_on = true; goes_on && rank < n;) {
    for (Index i = rank; i < n; i++) work->diagonal[i] = real_part(get(a, i, i));
    if (rank == 0) {
      for (Index i = 0; i < n; i++) piv[i] = i + 1;
      const Real largest = work->diagonal[best_pivot(work->diagonal, (Range){0, n})];
      if (tolerance < 0) tolerance = larger(0, (Real)n * EPSILON * largest);
    }
    Panel panel = open_panel(context, HERMITIAN, trailing(a, rank), &work->panel);
    while (goes_on && panel.done < panel.l.cols)
      goes_on = take_pivot(context, &panel, rank, piv, tolerance, work);
    close_panel(context, &panel);
    copy(context, col_block(panel.l, 0, panel.done), col_block(panel.a, 0, panel.done));
    interchange_rows(context, col_block(a, 0, rank), work->swaps, (Range){rank, rank + panel.done});
    rank += panel.done;
  }
  make_diagonal_real(a);
  return rank;
}
