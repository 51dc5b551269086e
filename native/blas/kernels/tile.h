// The level 3 register tile, of TILE_VECTORS vectors by TILE_BROADCASTS reals.
//
// The inner loop is the same for real and complex numbers. For the latter, neighbouring columns
// of sums collect A re(b) and A im(b), and are combined at the end.
#pragma once

#include "blas/kernels/vector.h"

enum {
  TILE_ROWS = TILE_VECTORS * WIDTH,
  TILE_COLS = TILE_BROADCASTS / PARTS,
};
_Static_assert(TILE_BROADCASTS % 2 == 0, "a complex column takes two broadcasts");

typedef Vector Products[TILE_COLS][TILE_VECTORS];

typedef Vector Sums[TILE_BROADCASTS][TILE_VECTORS];

// A tile's rows, as vectors. Where they do not fill the last one, that overlaps the one before,
// which spares it a mask. Only fewer rows than a vector holds are masked.
typedef struct {
  int vectors; // a constant, as is the next
  bool is_masked;
  Index count, last;
} Rows;

INLINE Rows rows_in(int vectors, Index count) {
  return (Rows){vectors, false, count, count - WIDTH};
}
INLINE Rows few_rows(Index count) { return (Rows){1, true, count, 0}; }
INLINE Index first_row(Rows rows, int v) { return v + 1 < rows.vectors ? v * WIDTH : rows.last; }

// Of the next tile, such that the last has a whole vector and is not much the shortest.
INLINE Index tile_height(Index left) {
  return left <= TILE_ROWS                               ? left
         : left < TILE_ROWS + WIDTH + (TILE_VECTORS > 2) ? TILE_ROWS - WIDTH
                                                         : TILE_ROWS;
}

// Calls function(rows, ...) with a constant number of vectors, for WIDTH <= count <= TILE_ROWS.
#define FOR_TWO_VECTORS(count, function, ...)                                                      \
  ((count) == WIDTH ? function(rows_in(1, count), __VA_ARGS__)                                     \
                    : function(rows_in(2, count), __VA_ARGS__))
#if TILE_VECTORS == 2
#define FOR_ROWS FOR_TWO_VECTORS
#elif TILE_VECTORS == 3
#define FOR_ROWS(count, function, ...)                                                             \
  ((count) <= 2 * WIDTH ? FOR_TWO_VECTORS(count, function, __VA_ARGS__)                            \
                        : function(rows_in(3, count), __VA_ARGS__))
#else
#error "TILE_VECTORS must be 2 or 3"
#endif

// Of a tile that is about to be written.
INLINE void prefetch_column(const Scalar *column) {
  UNROLL
  for (int byte = 0; byte < TILE_VECTORS * VECTOR_BYTES; byte += CACHE_LINE)
    __builtin_prefetch((const char *)column + byte, 1);
  __builtin_prefetch((const char *)column + TILE_VECTORS * VECTOR_BYTES - 1, 1);
}

// Operands where they lie. A has contiguous columns, and B any layout without a step down them.
typedef struct {
  Lines a;
  const Scalar *b[TILE_COLS];
  Index b_stride;
} Operands;

// Columns past the last repeat it.
INLINE void point_at_columns(Operands *operands, Lines b, Index cols) {
  UNROLL
  for (int j = 0; j < TILE_COLS; j++) {
    operands->b[j] = b.start;
    if (j + 1 < cols) b = lines_from(b, 1);
  }
}

// As wide as a pointer, since WebAssembly would narrow an Index at each use.
typedef ptrdiff_t Offset;

INLINE void add_products(Rows rows, Index depth, const Operands *operands, Sums sums) {
  Lines a = operands->a;
  for (Offset p = 0, at = 0; p < (Offset)depth;
       p++, at += (Offset)operands->b_stride, a = lines_from(a, 1)) {
    Vector column[TILE_VECTORS];
    UNROLL
    for (int v = 0; v < rows.vectors; v++)
      column[v] = rows.is_masked ? load_masked((const Real *)a.start, 0, rows.count * PARTS)
                                 : load(a.start + first_row(rows, v));
    UNROLL
    for (int j = 0; j < TILE_BROADCASTS; j++) {
      const Vector factor = broadcast(((const Real *)(operands->b[j / PARTS] + at))[j % PARTS]);
      UNROLL
      for (int v = 0; v < rows.vectors; v++)
        sums[j][v] = in_its_turn(multiply_add(column[v], factor, sums[j][v]));
    }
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
      if (IS_COMPLEX)
        product += times_i_or_minus_i(sums[j * PARTS + PARTS - 1][v], conjugate_a != conjugate_b);
      products[j][v] = flip_signs(product, conjugation(conjugate_a));
    }
  }
}
