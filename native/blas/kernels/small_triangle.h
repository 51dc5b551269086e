// The product with a small triangle, where to find each tile would take as long as its arithmetic.
// If the tiles are square, only those on the diagonal are ragged, and they are all alike.
#pragma once

#include "blas/kernels/swept_tile.h"
#include "blas/level2.h"

// WebAssembly does without, for the sake of its size.
INLINE bool is_small_triangle(const StoredProduct *p) {
  if ((int)SWEPT != (int)WIDTH || IS_WEBASSEMBLY) return false;
  const Index n = p->rows;
  const bool is_lower = p->lowest <= 1 - n && (p->highest == 0 || p->highest == -1);
  const bool is_upper = p->highest >= n - 1 && (p->lowest == 0 || p->lowest == 1);
  return p->cols == n && 2 <= n && n <= SMALL_MATRIX && (is_lower || is_upper);
}

// All the tiles of the swept columns. `whole` is how many rows fill whole vectors.
INLINE void sweep_triangle_columns(bool is_narrow, Swept *s, const StoredProduct *p, Index whole) {
  const Range all = {0, SWEPT};
  const bool is_lower = p->highest <= 0;
  const Range rows = is_lower ? (Range){s->first + WIDTH, whole} : (Range){0, s->first};
  const Scalar *x = p->x + (s->goes & BY_COLUMNS ? s->first : 0);
  sweep_tile(is_narrow ? RAGGED_TILE : INNER_TILE, all, s->columns, x, s, p, s->first);
  for (Index i = rows.begin; i < rows.end; i += WIDTH)
    sweep_tile(is_narrow ? NARROW_TILE : WHOLE_TILE, all, s->columns, x, s, p, i);
  if (!is_narrow && is_lower && whole < p->rows)
    sweep_tile(SHORT_TILE, all, s->columns, x, s, p, whole);
  finish_columns(s, p);
}

INLINE void sweep_triangle(Traversal goes, const StoredProduct *restrict p) {
  if (goes != BY_DOTS) clear_vectors(p->rows, p->y);
  const Index whole = p->rows & -(Index)WIDTH;
  Lines columns = p->columns;
  Edge edge;
  build_edge(goes, p, 0, WIDTH, &edge);
  for (Index j = 0; j < whole; j += SWEPT, columns = lines_from(columns, SWEPT))
    sweep_triangle_columns(false, &(Swept){goes, j, SWEPT, columns, &edge, {{0}}, {{0}}}, p, whole);
  if (whole < p->cols)
    sweep_triangle_columns(
        true, &(Swept){goes, whole, p->cols - whole, columns, &edge, {{0}}, {{0}}}, p, whole);
}

static TARGET __attribute__((noinline)) void sweep_small_triangle(const StoredProduct *restrict p) {
  FOR_TRAVERSAL(p->goes, sweep_triangle, p);
}
