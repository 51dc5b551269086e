// A block of the multiply, tile by tile. Tiles of C that are not stored, and stretches of A and B
// that are zero, are skipped.
#pragma once

#include "blas/kernels/tile.h"

// The part of C that one tile updates.
typedef struct {
  Lines columns;
  Index rows, cols;
  Index lowest, highest; // the diagonals to write
  Scalar alpha, beta;    // C is not read if beta is zero
} Tile;

// Each column is read before any of it is written, since its vectors may overlap.
INLINE void update_columns(Rows rows, bool is_whole, const Tile *c, Scalar beta,
                           Products products) {
  Lines columns = c->columns;
  UNROLL
  for (int j = 0; j < TILE_COLS; j++, columns = lines_from(columns, 1)) {
    if (j >= c->cols) break;
    const Range stored = clipped((Range){j - c->highest, j - c->lowest + 1}, c->rows);
    Range lanes[TILE_VECTORS];
    Vector results[TILE_VECTORS];
    UNROLL
    for (int v = 0; v < rows.vectors; v++) {
      const Index i = first_row(rows, v);
      lanes[v] =
          is_whole ? (Range){0, rows.is_masked ? rows.count * PARTS : LANES}
                   : clipped((Range){(stored.begin - i) * PARTS, (stored.end - i) * PARTS}, LANES);
      Vector old = {0};
      if (beta != 0) old = load_lanes((Real *)(columns.start + i), lanes[v].begin, lanes[v].end);
      if (beta != 0 && beta != 1) old = times(old, beta);
      results[v] = times_plus(products[j][v], c->alpha, old);
    }
    UNROLL
    for (int v = 0; v < rows.vectors; v++)
      if (length(lanes[v]) > 0)
        store_lanes((Real *)(columns.start + first_row(rows, v)), lanes[v].begin, lanes[v].end,
                    results[v]);
  }
}

INLINE void update_tile(Rows rows, const Tile *c, Products products) {
  const bool is_whole =
      c->rows == rows.count && c->lowest <= 1 - c->rows && c->cols - 1 <= c->highest;
  if (is_whole && c->beta == 1)
    update_columns(rows, true, c, 1, products);
  else if (is_whole && c->beta == 0)
    update_columns(rows, true, c, 0, products);
  else
    update_columns(rows, false, c, c->beta, products);
}

// Both operands packed

// How many steps of the inner loop ahead of their use A and C are fetched.
enum { A_LEAD = 8, C_LEAD = 96, STRETCH = 4 };

INLINE void add_steps(int vectors, int steps, const Scalar *a, const Scalar *b, Sums sums) {
#ifdef HAS_FOUR_STEPS
  if (steps == 4 && vectors == TILE_VECTORS) {
    add_four_steps(a, b, sums);
    return;
  }
#endif
  Operands operands = {.a = {(Scalar *)a, TILE_ROWS, 0}};
  UNROLL
  for (int byte = 0; byte < steps * TILE_VECTORS * VECTOR_BYTES; byte += CACHE_LINE)
    if (VECTOR_BYTES < CACHE_LINE || byte / VECTOR_BYTES % TILE_VECTORS < vectors)
      __builtin_prefetch((const char *)(a + A_LEAD * TILE_ROWS) + byte);
  UNROLL
  for (int p = 0; p < steps; p++, operands.a.start += TILE_ROWS) {
    point_at_columns(&operands, (Lines){(Scalar *)b + p * TILE_COLS, 1, 0}, TILE_COLS);
    add_products(rows_in(vectors, vectors * WIDTH), 1, &operands, sums);
  }
}

// Meanwhile it fetches C, a column at a time and late enough that A does not push it out again, and
// a share of the next panel of B.
INLINE void add_stretches(int vectors, Index depth, const Scalar *a, const Scalar *b,
                          const char *upcoming, const Tile *c, Sums sums) {
  Lines columns = c->columns;
  for (; depth % STRETCH != 0; depth--, a += TILE_ROWS, b += TILE_COLS)
    add_steps(vectors, 1, a, b, sums);
  Index unfetched = c->cols;
  for (; depth > 0; depth -= STRETCH, a += STRETCH * TILE_ROWS, b += STRETCH * TILE_COLS,
                    upcoming += CACHE_LINE) {
    __builtin_prefetch(upcoming, 0, 2);
    if (__builtin_expect(depth <= C_LEAD && unfetched > 0, false)) {
      prefetch_column(columns.start);
      columns = lines_from(columns, 1), unfetched--;
    }
    add_steps(vectors, STRETCH, a, b, sums);
  }
}

// WebAssembly cannot prefetch, and its engines spill the registers of an unrolled loop.
INLINE void add_single_steps(int vectors, Index depth, const Scalar *a, const Scalar *b,
                             Sums sums) {
#pragma GCC unroll 1
  for (const Scalar *end = b + depth * TILE_COLS; b != end; a += TILE_ROWS, b += TILE_COLS)
    add_steps(vectors, 1, a, b, sums);
}

INLINE void multiply_panels(Rows given, Index depth, const Scalar *a, const Scalar *b,
                            const char *upcoming, const Tile *c) {
  const int vectors = given.vectors;
  Sums sums = {0};
  if (IS_WEBASSEMBLY)
    add_single_steps(vectors, depth, a, b, sums);
  else
    add_stretches(vectors, depth, a, b, upcoming, c, sums);
  Products products;
  combine_sums(vectors, sums, false, false, products);
  update_tile(rows_in(vectors, vectors * WIDTH), c, products);
}

// The panels are padded with zeros to whole vectors.
static TARGET __attribute__((noinline)) void multiply_packed_tile(Index depth, const Scalar *a,
                                                                  const Scalar *b,
                                                                  const char *upcoming,
                                                                  const Tile *c) {
  FOR_ROWS(max(c->rows, WIDTH), multiply_panels, depth, a, b, upcoming, c);
}

INLINE Scalar *panel_at(const Scalar *packed, Index first, Index depth, Index width, Index k) {
  return (Scalar *)packed + first * depth + k * width;
}

static TARGET void multiply_packed(const Product *p, const Scalar *packed_a,
                                   const Scalar *packed_b) {
  const View *a = &p->a, *b = &p->b, *c = &p->c;
  const Index depth = a->cols;
  const Range reached = nonzero_cols(*c, 0, c->rows);
  Tile tile = {.alpha = p->alpha, .beta = p->beta};
  for (Index j = reached.begin / TILE_COLS * TILE_COLS; j < reached.end; j += TILE_COLS) {
    tile.cols = min(TILE_COLS, c->cols - j);
    const Lines columns = along_row(*c, 0, j);
    const Range rows = nonzero_rows(*c, j, tile.cols), b_rows = nonzero_rows(*b, j, tile.cols);
    const char *upcoming = (const char *)panel_at(packed_b, j + TILE_COLS, depth, TILE_COLS, 0);
    // The first tile leaves out the vectors of its panel that lie above a triangle.
    for (Index i = rows.begin / WIDTH * WIDTH, skipped = i % TILE_ROWS; i < rows.end;
         i += tile.rows, skipped = 0) {
      tile.rows = min(TILE_ROWS - skipped, rows.end - i);
      const Range terms = intersection(nonzero_cols(*a, i, tile.rows), b_rows);
      if (length(terms) == 0 && p->beta == 1) continue;
      tile.columns = (Lines){columns.start + i, columns.stride, columns.step};
      tile.lowest = lowest_stored(*c) + i - j;
      tile.highest = highest_stored(*c) + i - j;
      multiply_packed_tile(length(terms),
                           panel_at(packed_a, i - skipped, depth, TILE_ROWS, terms.begin) + skipped,
                           panel_at(packed_b, j, depth, TILE_COLS, terms.begin), upcoming, &tile);
      upcoming += length(terms) / STRETCH * CACHE_LINE;
    }
  }
}

// Operands where they lie

INLINE void multiply_operands(Rows rows, Index depth, const Operands *operands, bool conjugate_a,
                              bool conjugate_b, const Tile *c) {
  Sums sums = {0};
  add_products(rows, depth, operands, sums);
  Products products;
  combine_sums(rows.vectors, sums, conjugate_a, conjugate_b, products);
  update_tile(rows, c, products);
}

INLINE void multiply_tile(Index depth, const Operands *operands, bool conjugate_a, bool conjugate_b,
                          const Tile *c) {
  if (c->rows < WIDTH)
    multiply_operands(few_rows(c->rows), depth, operands, conjugate_a, conjugate_b, c);
  else
    FOR_ROWS(c->rows, multiply_operands, depth, operands, conjugate_a, conjugate_b, c);
}

INLINE void multiply_down(Index rows, Index depth, Operands operands, bool conjugate_a,
                          bool conjugate_b, Tile c) {
  for (; rows > 0; rows -= c.rows) {
    c.rows = tile_height(rows);
    multiply_tile(depth, &operands, conjugate_a, conjugate_b, &c);
    operands.a.start += c.rows, c.columns.start += c.rows;
    c.lowest += c.rows, c.highest += c.rows;
  }
}

static TARGET __attribute__((noinline)) void multiply_in_place(const Product *p) {
  const Index lowest = lowest_stored(p->c), highest = highest_stored(p->c);
  const Lines a = columns_of(p->a);
  Lines b = columns_of(p->b), c = columns_of(p->c);
  for (Index j = 0; j < p->c.cols;
       j += TILE_COLS, b = lines_from(b, TILE_COLS), c = lines_from(c, TILE_COLS)) {
    const Index cols = min(TILE_COLS, p->c.cols - j), end = min(p->c.rows, j + cols - lowest);
    const Index i = max(0, min(j - highest, end - WIDTH));
    Operands operands = {{a.start + i, a.stride, a.step}, .b_stride = p->b.row_stride};
    point_at_columns(&operands, b, cols);
    multiply_down(end - i, p->a.cols, operands, p->a.conjugated, p->b.conjugated,
                  (Tile){{c.start + i, c.stride, c.step},
                         0,
                         cols,
                         lowest + i - j,
                         highest + i - j,
                         p->alpha,
                         p->beta});
  }
}
