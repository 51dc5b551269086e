// Updates of rank 1 and 2, a column at a time.
#pragma once

#include "blas/kernels/line_update.h"

INLINE Multiplier column_factor(const OuterProduct *term, Index j) {
  const Scalar y = conjugate_if(term->conjugates_y, term->y.start[j * term->y.stride]);
  return multiplier(mul(term->alpha, y), term->conjugates_x);
}

// For the rows from i on of column j, which start at `place`.
INLINE Mapping column_mapping(int form, const RankUpdate *u, Scalar *place, Index i, Index j) {
  const OuterProduct *first = u->terms, *second = first + (form == ADD_TWO_MULTIPLES);
  return (Mapping){first->x.start + i,       place, second->x.start + i, column_factor(first, j),
                   column_factor(second, j), {0}};
}

INLINE void finish_diagonal(const RankUpdate *u, Scalar *diagonal) {
  if (IS_COMPLEX && u->is_hermitian) *diagonal = real_part(*diagonal);
}

INLINE void update_long_columns(int form, const RankUpdate *u, Range cols) {
  enum { LONG_COLUMN = 2048 / sizeof(Scalar) };
  Lines a = lines_from(columns_of(u->a), cols.begin);
  for (Index j = cols.begin; j < cols.end; j++, a = lines_from(a, 1)) {
    const Index i = max(0, j - u->a.highest), count = min(u->a.rows, j + 1 - u->a.lowest) - i;
    const Mapping m = column_mapping(form, u, a.start + i, i, j);
    // A column's end is loaded out of turn, and all else would wait while that came from memory.
    if (!LIKELY(count <= LONG_COLUMN)) __builtin_prefetch(line(a, 1) + i + count - 1);
    map_line(form, &m, count);
    finish_diagonal(u, a.start + j);
  }
}

// The tip of a triangle, where the columns are shorter than a vector. In packed storage a load
// would wait for the masked store of the column before, so all the loads come first.
INLINE void update_short_columns(int form, const RankUpdate *u, Range cols) {
  const Index j = cols.begin, i = max(0, j - u->a.highest);
  const Range rows = {0, min(WIDTH, u->a.rows - i)};
  Stairs stairs;
  build_stairs((Range){j - u->a.highest - i, j + 1 - u->a.lowest - i}, rows, &stairs);
  const Mapping first = column_mapping(form, u, NULL, i, j);
  const Mask within = lanes_between(0, rows.end * PARTS);
  const Vector x = load_where(within, first.x), w = load_where(within, first.w);
  Vector results[WIDTH];
  Lines a = along_row(u->a, i, j);
  for (Index k = 0; k < length(cols); k++, a = lines_from(a, 1)) {
    const Mapping m = column_mapping(form, u, NULL, i, j + k);
    results[k] = mapped(form, &m, x, load_where(stair(&stairs, k), a.start), w).y;
  }
  a = along_row(u->a, i, j);
  for (Index k = 0; k < length(cols); k++, a = lines_from(a, 1)) {
    store_where(stair(&stairs, k), a.start, results[k]);
    finish_diagonal(u, a.start + (j + k - i));
  }
}

INLINE void update_each_column(int form, const RankUpdate *given, Range cols) {
  const RankUpdate u = *given; // which no store can then change
  const bool is_upper = u.a.lowest == 0, is_lower = !is_upper && u.a.highest == 0;
  const Index bend = clamp(is_upper   ? WIDTH - 1
                           : is_lower ? u.a.rows - WIDTH + 1
                                      : cols.end,
                           cols.begin, cols.end);
  const Range before = {cols.begin, bend}, after = {bend, cols.end},
              tip = is_upper ? before : after;
  if (length(tip) > 0) update_short_columns(form, &u, tip);
  update_long_columns(form, &u, is_upper ? after : before);
}

static TARGET void add_outer_products(const RankUpdate *u, Range cols) {
  if (u->rank == 1)
    update_each_column(ADD_MULTIPLE, u, cols);
  else
    update_each_column(ADD_TWO_MULTIPLES, u, cols);
}
