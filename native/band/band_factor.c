#include "band/band_lu.h"

#include "blas/blas.h"
#include "lu/lu.h"

BandWork band_work(Context *context, View a) {
  const Index kl = min(-a.lowest, a.rows), pivots = min(a.rows, a.cols);
  const Index widest = min(pivots, min(context->tuning->band_panel, round_up(kl / 2, 8)));
  const Index width = kl < context->tuning->narrow_band ? 0 : widest;
  return (BandWork){scratch_matrix(context, width ? min(a.rows, kl + width) : 0, width),
                    scratch(context, width, sizeof(Index))};
}

// One past the last column that is not zero in a row, or in any row that was added to it.
static Index reach_of_row(View a, Index row, Index reach) {
  return max(reach, min(a.cols, row + a.highest + a.lowest + 1));
}

static void factor_unblocked(const Context *context, View a, Index *ipiv) {
  for (Index j = 0, reach = 0; j < min(a.rows, a.cols); j++) {
    checkpoint(context);
    const Index end = stored_rows(a, j).end;
    Index pivot = j;
    for (Index i = j + 1; i < end; i++)
      if (magnitude(get(a, i, j)) > magnitude(get(a, pivot, j))) pivot = i;
    ipiv[j] = pivot + 1;
    if (get(a, pivot, j) == 0) continue;
    reach = reach_of_row(a, pivot, reach);
    swap_rows(col_block(a, j, reach - j), j, pivot);
    const Divisor d = divisor(get(a, j, j));
    for (Index i = j + 1; i < end; i++) set(a, i, j, over(get(a, i, j), d));
    for (Index k = j + 1; k < reach; k++) {
      const Scalar u = get(a, j, k);
      for (Index i = j + 1; i < end; i++) set(a, i, k, get(a, i, k) - mul(get(a, i, j), u));
    }
  }
}

// Each panel is factorized as a dense matrix, and its interchanges undone before it is stored.
static void factor_blocked(Context *context, View a, Index *ipiv, const BandWork *work) {
  const Index pivots = min(a.rows, a.cols);
  for (Index j = 0, reach = 0; j < pivots; j += work->panel.cols) {
    const Index width = min(work->panel.cols, pivots - j), next = j + width;
    const View stored = band_panel(a, j, width), panel = leading(work->panel, stored.rows, width);
    copy(context, stored, panel);
    lu_factor_panel(context, panel, work->swaps);
    for (Index i = 0; i < width; i++) {
      ipiv[j + i] = j + work->swaps[i];
      reach = reach_of_row(a, ipiv[j + i] - 1, reach);
      swap_rows(col_block(a, next, max(0, reach - next)), j + i, ipiv[j + i] - 1);
    }
    const View right = block(a, j, next, panel.rows, max(0, reach - next));
    const View u = row_block(right, 0, width);
    triangular_solve(context, whole(unit_lower(row_block(panel, 0, width))), u);
    gemm(context, -1, rows_from(panel, width), u, 1, rows_from(right, width));
    for (Index i = width - 1; i > 0; i--) swap_rows(col_block(panel, 0, i), i, work->swaps[i] - 1);
    copy(context, panel, stored);
  }
}

void band_factor(Context *context, View a, Index *ipiv, const BandWork *work) {
  if (is_empty(a)) return;
  a = without_zero_tail(a);
  View fill_in = a;
  fill_in.lowest = a.highest + a.lowest + 1;
  fill(context, fill_in, 0);
  if (is_empty(work->panel))
    factor_unblocked(context, a, ipiv);
  else
    factor_blocked(context, a, ipiv, work);
}
