// The level 3 microkernels: a register tile of TILE_VECTORS vectors by TILE_BROADCASTS reals.
//
// The inner loop is the same for real and complex numbers. For the latter, neighbouring columns
// of sums collect A re(b) and A im(b), and are combined at the end.
#pragma once

#include "blas/kernels/vector.h"

enum {
  TILE_ROWS = TILE_VECTORS * WIDTH,
  TILE_COLS = TILE_BROADCASTS / PARTS,
};

// How many steps of the inner loop ahead of their use A and C are fetched.
enum { A_LEAD = 8, C_LEAD = 96 };

typedef Vector Products[TILE_COLS][TILE_VECTORS];

typedef Vector Sums[TILE_BROADCASTS][TILE_VECTORS];

INLINE void add_outer_product(int vectors, const Scalar *a, const Scalar *b, Sums sums) {
  Vector column[TILE_VECTORS];
  UNROLL
  for (int v = 0; v < vectors; v++) column[v] = load(a + v * WIDTH);
  UNROLL
  for (int byte = 0; byte < vectors * VECTOR_BYTES; byte += CACHE_LINE)
    __builtin_prefetch((const char *)(a + A_LEAD * TILE_ROWS) + byte);
  UNROLL
  for (int j = 0; j < TILE_BROADCASTS; j++) {
    const Vector factor = broadcast(((const Real *)b)[j]);
    UNROLL
    for (int v = 0; v < vectors; v++) sums[j][v] = multiply_add(column[v], factor, sums[j][v]);
  }
}

// conj(A) B = conj(A conj(B))
INLINE void combine_sums(int vectors, Sums sums, bool conjugate_a, bool conjugate_b,
                         Products products) {
  UNROLL
  for (int j = 0; j < TILE_COLS; j++) {
    UNROLL
    for (int v = 0; v < vectors; v++) {
      Vector product = sums[j * PARTS][v];
      if (IS_COMPLEX) {
        product += flip_signs(times_i(sums[j * PARTS + PARTS - 1][v]),
                              conjugate_a != conjugate_b ? sign_bits() : (Bits){0});
      }
      products[j][v] = flip_signs(product, conjugation(conjugate_a));
    }
  }
}

INLINE void prefetch_column(const Scalar *column) {
  UNROLL
  for (int byte = 0; byte < TILE_VECTORS * VECTOR_BYTES; byte += CACHE_LINE)
    __builtin_prefetch((const char *)column + byte, 1);
  __builtin_prefetch((const char *)column + TILE_VECTORS * VECTOR_BYTES - 1, 1);
}

// The first `vectors` vectors of each column of A B. Meanwhile it fetches C, a column at a time and
// late enough that A does not push it out again, and a share of the next panel of B.
INLINE void multiply_panels(int vectors, Index depth, const Scalar *a, const Scalar *b,
                            const Tile *tile, Products products) {
  enum { STRETCH = 4 };
  Sums sums = {0};
  const char *upcoming = tile->upcoming;
  Lines columns = tile->columns;
  Index p = 0;
  for (; p + C_LEAD + STRETCH <= depth; p += STRETCH, upcoming += CACHE_LINE) {
    __builtin_prefetch(upcoming, 0, 2);
    UNROLL
    for (int i = 0; i < STRETCH; i++, a += TILE_ROWS, b += TILE_COLS)
      add_outer_product(vectors, a, b, sums);
  }
  for (Index j = 0; j < tile->cols && p + STRETCH <= depth;
       j++, p += STRETCH, columns = lines_from(columns, 1)) {
    prefetch_column(columns.start);
    UNROLL
    for (int i = 0; i < STRETCH; i++, a += TILE_ROWS, b += TILE_COLS)
      add_outer_product(vectors, a, b, sums);
  }
  _Pragma("GCC unroll 2") for (; p < depth; p++, a += TILE_ROWS, b += TILE_COLS)
      add_outer_product(vectors, a, b, sums);
  combine_sums(vectors, sums, false, false, products);
}

INLINE void multiply_operands(int vectors, Index depth, const Operands *operands, const Tile *tile,
                              Products products) {
  Sums sums = {0};
  Lines a = operands->a;
  const Real *b[TILE_COLS];
  UNROLL
  for (int j = 0; j < TILE_COLS; j++)
    b[j] = (const Real *)line(operands->b, min(j, tile->cols - 1));
  const Index last_rows = tile->rows - (vectors - 1) * WIDTH, b_step = operands->b_step * PARTS;
  for (Index p = 0, at = 0, b_stride = operands->b_stride * PARTS; p < depth; p++) {
    Vector column[TILE_VECTORS];
    UNROLL
    for (int v = 0; v < vectors; v++)
      column[v] =
          v + 1 < vectors ? load(a.start + v * WIDTH) : load_some(a.start + v * WIDTH, last_rows);
    UNROLL
    for (int j = 0; j < TILE_BROADCASTS; j++) {
      const Vector factor = broadcast(b[j / PARTS][at + j % PARTS]);
      UNROLL
      for (int v = 0; v < vectors; v++) sums[j][v] = multiply_add(column[v], factor, sums[j][v]);
    }
    a = lines_from(a, 1);
    at += b_stride;
    b_stride += b_step;
  }
  combine_sums(vectors, sums, operands->conjugate_a, operands->conjugate_b, products);
}

// Updates the scalars [begin, end) of the vector at c.
INLINE void update_vector(Scalar *c, Index begin, Index end, Vector product, Scalar alpha,
                          Scalar beta) {
  Vector old = {0};
  if (beta != 0) old = load_lanes((Real *)c, begin * PARTS, end * PARTS);
  if (beta != 0 && beta != 1) old = times(old, beta);
  store_lanes((Real *)c, begin * PARTS, end * PARTS, times_plus(product, alpha, old));
}

INLINE void update_whole_tile(int vectors, const Tile *tile, Scalar beta, Products products) {
  const Scalar alpha = tile->alpha;
  Lines columns = tile->columns;
  UNROLL
  for (int j = 0; j < TILE_COLS; j++, columns = lines_from(columns, 1)) {
    UNROLL
    for (int v = 0; v < vectors; v++)
      update_vector(columns.start + v * WIDTH, 0, WIDTH, products[j][v], alpha, beta);
  }
}

// For tiles at an edge of C or across its diagonal, and for any beta.
INLINE void update_partial_tile(int vectors, const Tile *tile, Products products) {
  const Tile c = *tile;
  UNROLL
  for (int j = 0; j < TILE_COLS; j++) {
    if (j >= c.cols) break;
    const Range rows = clipped((Range){j - c.highest, j - c.lowest + 1}, c.rows);
    UNROLL
    for (int v = 0; v < vectors; v++) {
      const Range part = clipped((Range){rows.begin - v * WIDTH, rows.end - v * WIDTH}, WIDTH);
      if (length(part) == 0) continue;
      update_vector(line(c.columns, j) + v * WIDTH, part.begin, part.end, products[j][v], c.alpha,
                    c.beta);
    }
  }
}

INLINE void update_tile(int vectors, const Tile *c, Products products) {
  const bool is_whole = c->rows == vectors * WIDTH && c->cols == TILE_COLS &&
                        c->lowest <= 1 - c->rows && TILE_COLS - 1 <= c->highest;
  if (is_whole && c->beta == 1)
    update_whole_tile(vectors, c, 1, products);
  else if (is_whole && c->beta == 0)
    update_whole_tile(vectors, c, 0, products);
  else
    update_partial_tile(vectors, c, products);
}

INLINE void multiply_vectors(int vectors, bool is_packed, Index depth, const Scalar *a,
                             const Scalar *b, const Operands *operands, const Tile *c) {
  Products products;
  if (is_packed)
    multiply_panels(vectors, depth, a, b, c, products);
  else
    multiply_operands(vectors, depth, operands, c, products);
  update_tile(vectors, c, products);
}

// A short tile has code of its own, with fewer vectors.
INLINE void multiply_rows(bool is_packed, Index depth, const Scalar *a, const Scalar *b,
                          const Operands *operands, const Tile *c) {
  if (c->rows <= WIDTH) multiply_vectors(1, is_packed, depth, a, b, operands, c);
#if TILE_VECTORS > 2
  else if (c->rows <= 2 * WIDTH)
    multiply_vectors(2, is_packed, depth, a, b, operands, c);
#endif
  else
    multiply_vectors(TILE_VECTORS, is_packed, depth, a, b, operands, c);
}

static TARGET void multiply_tile(Index depth, const Scalar *a, const Scalar *b, const Tile *c) {
  multiply_rows(true, depth, a, b, NULL, c);
}

static TARGET void multiply_in_place(Index depth, const Operands *operands, const Tile *c) {
  multiply_rows(false, depth, NULL, NULL, operands, c);
}
