// B := L B in place, where the vectors run down the columns of B. The tiles go upwards, since each
// needs only its own rows and those above.
#pragma once

#include "blas/kernels/tile.h"

// Adds term p to the vectors from `first` on. That one has it only in the given lanes.
INLINE void add_diagonal_term(int vectors, int first, Mask own, const Operands *operands, Index p,
                              Sums sums) {
  const Scalar *a = line(operands->a, p);
  const Vector edge = load_where(own, a + first * WIDTH);
  UNROLL
  for (int j = 0; j < TILE_BROADCASTS; j++) {
    const Vector factor =
        broadcast(((const Real *)(operands->b[j / PARTS] + p * operands->b_stride))[j % PARTS]);
    sums[j][first] = in_its_turn(multiply_add_where(own, edge, factor, sums[j][first]));
    UNROLL
    for (int v = first + 1; v < vectors; v++)
      sums[j][v] = in_its_turn(multiply_add(load(a + v * WIDTH), factor, sums[j][v]));
  }
}

// Rows i to i + WIDTH of a column of B, as far as they exist.
INLINE void store_rows(const Scalar *column, Index direction, Index i, Vector x) {
  const Index missing = max(0, -i) * PARTS;
  if (direction > 0)
    store_lanes((Real *)(column + i), missing, LANES, x);
  else
    store_lanes((Real *)(column - i + 1 - WIDTH), 0, LANES - missing, reverse_scalars(x));
}

// The tile starts at row i, which for the top one may be above the matrix.
INLINE void multiply_lower_tile(Rows rows, Index i, Index cols, const Operands *operands,
                                bool conjugates) {
  Sums sums = {0};
  add_products(rows, i, operands, sums);
  UNROLL
  for (int v = 0; v < rows.vectors; v++) {
    const Index top = i + v * WIDTH;
    for (Index k = v == 0 ? max(0, -top) : 0; k < WIDTH; k++)
      add_diagonal_term(rows.vectors, v, lanes_between(k * PARTS, LANES), operands, top + k, sums);
  }
  Products products;
  combine_sums(rows.vectors, sums, conjugates, false, products);
  UNROLL
  for (int j = 0; j < TILE_COLS; j++) {
    if (j >= cols) break;
    UNROLL
    for (int v = 0; v < rows.vectors; v++) {
      if (v > 0 && i + v * WIDTH < 0) __builtin_unreachable();
      store_rows(operands->b[j], operands->b_stride, i + v * WIDTH, products[j][v]);
    }
  }
}

// A tile's worth of B's columns, so far on in memory.
INLINE void prefetch_rows(const Operands *operands, Index ahead) {
  UNROLL
  for (int j = 0; j < TILE_COLS; j++) prefetch_column(operands->b[j] + ahead);
}

// Each tile fetches its own rows of the next strip, which are too short for the processor to
// foresee.
static TARGET void multiply_by_lower(const View *l, const View *b) {
  enum { CACHED_ORDER = 64 };
  const Index n = l->rows, top = n - round_up(n, WIDTH);
  const bool conjugates = l->conjugated != b->conjugated;
  for (Index j = 0; j < b->cols; j += TILE_COLS) {
    const Index cols = min(TILE_COLS, b->cols - j);
    Operands operands = {.b_stride = b->row_stride};
    point_at_columns(&operands, along_row(*b, 0, j), cols);
    for (Index end = n, i; end > 0; end = i) {
      i = max(top, end - TILE_ROWS);
      if (n > CACHED_ORDER)
        prefetch_rows(&operands, TILE_COLS * b->col_stride + (b->row_stride > 0 ? i : 1 - end));
      operands.a = (Lines){address(*l, i, 0), l->col_stride, 0};
      FOR_ROWS(end - i, multiply_lower_tile, i, cols, &operands, conjugates);
    }
  }
}
