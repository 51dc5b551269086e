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

typedef Vector Products[TILE_COLS][TILE_VECTORS];

// The first `vectors` vectors of each column of A B.
INLINE void multiply_panels(int vectors, Index depth, const Scalar *a, const Scalar *b,
                            Products products) {
  Vector sums[TILE_BROADCASTS][TILE_VECTORS] = {0};
  _Pragma("GCC unroll 2") for (Index p = 0; p < depth; p++, a += TILE_ROWS, b += TILE_COLS) {
    Vector column[TILE_VECTORS];
    UNROLL
    for (int v = 0; v < vectors; v++) column[v] = load(a + v * WIDTH);
    UNROLL
    for (int j = 0; j < TILE_BROADCASTS; j++) {
      const Vector factor = broadcast(((const Real *)b)[j]);
      UNROLL
      for (int v = 0; v < vectors; v++) sums[j][v] = multiply_add(column[v], factor, sums[j][v]);
    }
  }
  UNROLL
  for (int j = 0; j < TILE_COLS; j++) {
    UNROLL
    for (int v = 0; v < vectors; v++) {
      products[j][v] = sums[j * PARTS][v];
      if (IS_COMPLEX) products[j][v] += times_i(sums[j * PARTS + PARTS - 1][v]);
    }
  }
}

// Updates the scalars [begin, end) of the vector at c.
INLINE void update_vector(Scalar *c, Index begin, Index end, Vector product, Scalar alpha,
                          Scalar beta) {
  Vector old = {0};
  if (beta != 0) old = load_lanes((Real *)c, begin * PARTS, end * PARTS);
  if (beta != 0 && beta != 1) old = times(old, beta);
  store_lanes((Real *)c, begin * PARTS, end * PARTS, times_plus(product, alpha, old));
}

INLINE void update_whole_tile(const Tile *tile, Scalar beta, Products products) {
  const Scalar alpha = tile->alpha;
  Lines columns = tile->columns;
  UNROLL
  for (int j = 0; j < TILE_COLS; j++, columns = lines_from(columns, 1)) {
    UNROLL
    for (int v = 0; v < TILE_VECTORS; v++)
      update_vector(columns.start + v * WIDTH, 0, WIDTH, products[j][v], alpha, beta);
  }
}

// For tiles at an edge of C or across its diagonal.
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

INLINE void prefetch_tile(const Tile *tile) {
  Lines columns = tile->columns;
  for (Index j = 0; j < tile->cols; j++, columns = lines_from(columns, 1)) {
    const char *column = (const char *)columns.start;
    UNROLL
    for (int byte = 0; byte < TILE_VECTORS * VECTOR_BYTES; byte += CACHE_LINE)
      __builtin_prefetch(column + byte, 1);
    __builtin_prefetch(column + TILE_VECTORS * VECTOR_BYTES - 1, 1);
  }
}

INLINE void multiply_vectors(int vectors, Index depth, const Scalar *a, const Scalar *b,
                             const Tile *c) {
  Products products;
  multiply_panels(vectors, depth, a, b, products);
  const bool is_whole = vectors == TILE_VECTORS && c->rows == TILE_ROWS && c->cols == TILE_COLS &&
                        c->lowest <= 1 - TILE_ROWS && TILE_COLS - 1 <= c->highest;
  if (is_whole && c->beta == 1)
    update_whole_tile(c, 1, products);
  else if (is_whole)
    update_whole_tile(c, c->beta, products);
  else
    update_partial_tile(vectors, c, products);
}

static TARGET void multiply_tile(Index depth, const Scalar *a, const Scalar *b, const Tile *c) {
  prefetch_tile(c);
  UNROLL
  for (int vectors = 1; vectors <= TILE_VECTORS; vectors++)
    if (ceil_div(c->rows, WIDTH) == vectors) multiply_vectors(vectors, depth, a, b, c);
}

// Each tile of X loses the columns before it, then is solved in registers. The sums start from X,
// not from zero: they then shrink as they go, and so do their rounding errors.
static TARGET void solve_panel(Index n, const Scalar *u, const Divisor *diagonal, Scalar *x) {
  for (Index first = 0; first < n; first += TILE_COLS, u += n * TILE_COLS) {
    Products t;
    UNROLL
    for (int j = 0; j < TILE_COLS; j++) {
      UNROLL
      for (int v = 0; v < TILE_VECTORS; v++)
        t[j][v] = load(x + min(first + j, n - 1) * TILE_ROWS + v * WIDTH);
    }
    for (Index p = 0; p < first; p++) {
      UNROLL
      for (int j = 0; j < TILE_COLS; j++) {
        UNROLL
        for (int v = 0; v < TILE_VECTORS; v++)
          t[j][v] = times_plus(-load(x + p * TILE_ROWS + v * WIDTH), u[p * TILE_COLS + j], t[j][v]);
      }
    }
    const Scalar *corner = u + first * TILE_COLS;
    UNROLL
    for (int j = 0; j < TILE_COLS; j++) {
      if (first + j >= n) break;
      UNROLL
      for (int v = 0; v < TILE_VECTORS; v++) {
        UNROLL
        for (int p = 0; p < j; p++)
          t[j][v] = times_plus(-t[p][v], corner[p * TILE_COLS + j], t[j][v]);
        t[j][v] = quotient(t[j][v], diagonal[first + j]);
        store(x + (first + j) * TILE_ROWS + v * WIDTH, t[j][v]);
      }
    }
  }
}

// The same solve, with each product rounded and subtracted in its turn.
static TARGET void substitute_panel(Index n, const Scalar *u, const Divisor *diagonal, Scalar *x) {
  for (Index j = 0; j < n; j++) {
    const Scalar *column = u + j / TILE_COLS * n * TILE_COLS + j % TILE_COLS;
    Vector t[TILE_VECTORS];
    UNROLL
    for (int v = 0; v < TILE_VECTORS; v++) t[v] = load(x + j * TILE_ROWS + v * WIDTH);
    for (Index p = 0; p < j; p++) {
      UNROLL
      for (int v = 0; v < TILE_VECTORS; v++)
        t[v] -= unfused_times(load(x + p * TILE_ROWS + v * WIDTH), column[p * TILE_COLS]);
    }
    UNROLL
    for (int v = 0; v < TILE_VECTORS; v++)
      store(x + j * TILE_ROWS + v * WIDTH,
            unfused_times(t[v], diagonal[j].turn) / diagonal[j].size);
  }
}
