// X := X U^-1 and X := X U, where U is an upper triangle. The vectors run down the columns of X,
// whose rows are independent.
#pragma once

#include "blas/kernels/tile.h"

// sum + x u or sum - x u, or the same with conj(u).
INLINE Vector with_multiple(Vector sum, bool subtracts, Vector x, Scalar u, bool conjugates) {
  const Vector re = broadcast(real_part(u));
  sum = subtracts ? multiply_subtract(x, re, sum) : multiply_add(x, re, sum);
  if (!IS_COMPLEX) return sum;
  return multiply_add(times_i_or_minus_i(x, conjugates != subtracts), broadcast(imag_part(u)), sum);
}

// sum - x u or sum - x conj(u). Unless it is fused, the product is rounded first.
INLINE Vector less_multiple(bool fuses, Vector sum, Vector x, Scalar u, bool conjugates) {
  return fuses ? with_multiple(sum, true, x, u, conjugates)
               : sum - unfused_times(x, conjugate_if(conjugates, u));
}

// Some columns of X, and what the columns before them add to X U.
typedef struct {
  Index first, cols;
  Scalar *x[TILE_COLS];
  Operands earlier;
} Block;

INLINE void find_block(const UpperFactor *u, Lines x, Index first, Block *block) {
  block->first = first;
  block->cols = min(TILE_COLS, u->n - first);
  block->earlier.a = x;
  block->earlier.b_stride = u->down;
  point_at_columns(&block->earlier, lines_from(u->columns, first), block->cols);
  x = lines_from(x, first);
  UNROLL
  for (int j = 0; j < TILE_COLS; j++) {
    block->x[j] = x.start;
    if (j + 1 < block->cols) x = lines_from(x, 1);
  }
}

// Of U's diagonal block.
INLINE Scalar corner(const Block *block, int i, int j) {
  return block->earlier.b[j][(block->first + i) * block->earlier.b_stride];
}

// The sums start from X, not from zero, and take each complex term whole. They then shrink as they
// go, and so do their rounding errors.
INLINE void subtract_earlier(Rows rows, bool fuses, const Block *block, bool conjugates,
                             Products t) {
  Lines x = block->earlier.a;
  for (Offset p = 0, at = 0; p < (Offset)block->first;
       p++, at += (Offset)block->earlier.b_stride, x = lines_from(x, 1)) {
    Vector column[TILE_VECTORS];
    UNROLL
    for (int v = 0; v < rows.vectors; v++) column[v] = load(x.start + first_row(rows, v));
    UNROLL
    for (int j = 0; j < TILE_COLS; j++) {
      const Scalar u = block->earlier.b[j][at];
      UNROLL
      for (int v = 0; v < rows.vectors; v++)
        t[j][v] = in_its_turn(less_multiple(fuses, t[j][v], column[v], u, conjugates));
    }
  }
}

INLINE void solve_tiles(Rows rows, bool fuses, const UpperFactor *u, Lines x) {
  for (Index first = 0; first < u->n; first += TILE_COLS) {
    Block block;
    find_block(u, x, first, &block);
    Products t;
    UNROLL
    for (int j = 0; j < TILE_COLS; j++) {
      UNROLL
      for (int v = 0; v < rows.vectors; v++) t[j][v] = load(block.x[j] + first_row(rows, v));
    }
    subtract_earlier(rows, fuses, &block, u->is_conjugated, t);
    UNROLL
    for (int j = 0; j < TILE_COLS; j++) {
      if (j >= block.cols) break;
      UNROLL
      for (int v = 0; v < rows.vectors; v++) {
        UNROLL
        for (int i = 0; i < j; i++)
          t[j][v] = less_multiple(fuses, t[j][v], t[i][v], corner(&block, i, j), u->is_conjugated);
      }
      UNROLL
      for (int v = 0; v < rows.vectors; v++)
        if (u->divisors)
          t[j][v] = fuses ? quotient(t[j][v], u->divisors[first + j])
                          : unfused_quotient(t[j][v], u->divisors[first + j]);
      UNROLL
      for (int v = 0; v < rows.vectors; v++) store(block.x[j] + first_row(rows, v), t[j][v]);
    }
  }
}

// The last columns go first, since each needs only those before it.
INLINE void multiply_tiles(Rows rows, const UpperFactor *u, Lines x) {
  for (Index first = (u->n - 1) / TILE_COLS * TILE_COLS; first >= 0; first -= TILE_COLS) {
    Block block;
    find_block(u, x, first, &block);
    Sums sums = {0};
    add_products(rows, first, &block.earlier, sums);
    Products t;
    combine_sums(rows.vectors, sums, false, u->is_conjugated, t);
    UNROLL
    for (int i = 0; i < TILE_COLS; i++) {
      if (i >= block.cols) break;
      UNROLL
      for (int v = 0; v < rows.vectors; v++) {
        const Vector own = load(block.x[i] + first_row(rows, v));
        t[i][v] = u->is_unit
                      ? t[i][v] + own
                      : with_multiple(t[i][v], false, own, corner(&block, i, i), u->is_conjugated);
        UNROLL
        for (int j = i + 1; j < TILE_COLS; j++)
          if (j < block.cols)
            t[j][v] = with_multiple(t[j][v], false, own, corner(&block, i, j), u->is_conjugated);
      }
      UNROLL
      for (int v = 0; v < rows.vectors; v++) store(block.x[i] + first_row(rows, v), t[i][v]);
    }
  }
}

static TARGET void apply_upper(Operation operation, const UpperFactor *u, Index rows, Lines x) {
  for (Index count; rows > 0; rows -= count, x.start += count) {
    count = tile_height(rows);
    if (operation == SOLVE)
      FOR_ROWS(count, solve_tiles, true, u, x);
    else if (operation == MULTIPLY)
      FOR_ROWS(count, multiply_tiles, u, x);
    else
      FOR_ROWS(count, solve_tiles, false, u, x);
  }
}
