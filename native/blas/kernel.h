// The innermost loops, of which each instruction set has its own copy. They see raw memory only.
//
// Every element goes through the same operations wherever it lies in a vector or a tile, so
// results depend neither on alignment nor on how the work is shared. (Sums along a line, and
// add_to_lines, may depend on the line's length, and so threads never share a line in those.)
#pragma once

#include "core/lines.h"

// The part of C that one register tile updates.
typedef struct {
  Lines columns;
  Index rows, cols;
  Index lowest, highest; // the diagonals to write
  Scalar alpha, beta;    // C is not read if beta is zero
  const char *upcoming;  // memory to bring into level 2 cache meanwhile
} Tile;

// How far past `upcoming` a tile of the given depth fetches, near enough.
static inline Index bytes_fetched(Index depth) { return depth * 10; }

enum { DOT_LINES = 3 };

// A vector's load waits long for a store of another size or place. Small factorizations read each
// line just after writing it, so lines this short go faster one element at a time.
enum { TINY_LENGTH = 8 };

// Operands where they lie. A has contiguous columns, and B any layout.
typedef struct {
  Lines a;
  Lines b;                // its columns
  Index b_stride, b_step; // down those columns
  bool conjugate_a, conjugate_b;
} Operands;

// A packed panel of A has tile_rows adjacent elements for each of its columns, and a packed panel
// of B has tile_cols for each of its rows.
typedef struct {
  Index tile_rows, tile_cols;

  // C := alpha A B + beta C, from one packed panel of each.
  void (*multiply_tile)(Index depth, const Scalar *a, const Scalar *b, const Tile *c);

  // The same, with the same bits, for operands that are used too little to repay packing.
  void (*multiply_in_place)(Index depth, const Operands *operands, const Tile *c);

  // X := X U^-1. X is packed as A, and the upper triangle U of order n as B.
  void (*solve_panel)(Index n, const Scalar *u, const Divisor *diagonal, Scalar *x);

  // The same in the textbook order and with nothing fused, so that every kernel gives the same
  // bits.
  void (*substitute_panel)(Index n, const Scalar *u, const Divisor *diagonal, Scalar *x);

  // A = L L^H, in the lower triangle of a square whose columns are padded with zeros to whole cache
  // lines. Returns 0, or the position from 1 of a pivot that is not positive.
  Index (*factor_square)(Index n, Scalar *a, Index stride);

  // to[j][i] := from[j][i], or from[j][-i] if backwards, for count lines of the given length.
  void (*copy_lines)(Index count, Index length, Lines from, bool backwards, bool conjugate,
                     Lines to);

  // to[i][j] := from[j][i], for count lines of `from` of the given length.
  void (*transpose_lines)(Index count, Index length, Lines from, bool conjugate, Lines to);

  // y[i] += sum over j of a[j][i] x[j].
  void (*add_lines)(Index count, Index length, Lines a, const Scalar *x, Scalar *y);

  // a[j][i] += x[i] y[j].
  void (*add_to_lines)(Index count, Index length, const Scalar *x, const Scalar *y, Lines a);

  // y[j] := sum over i of a[j][i] x[i], or of a[j][i] conj(x[i]).
  void (*dot_lines)(Index count, Index length, Lines a, const Scalar *x, bool conjugate, Scalar *y);

  // The same for several x at once, adding to y[k][j]. It takes at most tile_cols lines
  // of a, and DOT_LINES of x.
  void (*add_dots)(Index count, Index x_count, Index length, Lines a, Lines x, bool conjugate,
                   Lines y);

  // y := alpha x and y := x / d. y may be x.
  void (*scale)(Index n, const Scalar *x, Scalar alpha, Scalar *y);
  void (*divide)(Index n, const Scalar *x, Divisor d, Scalar *y);

  // The greatest magnitude(x[i]) that is not NaN, or 0.
  Real (*largest_magnitude)(Index n, const Scalar *x);

  // The sum of |x[i]|^2, with no guard against overflow or underflow.
  Real (*sum_of_squares)(Index n, const Scalar *x);
} Kernel;

extern const Kernel TYPED(baseline_kernel), TYPED(avx2_kernel), TYPED(avx512_kernel);

static inline const Kernel *kernel_of(const Context *context) {
#ifdef __x86_64__
  if (context->isa == ISA_AVX512) return &TYPED(avx512_kernel);
  if (context->isa == ISA_AVX2) return &TYPED(avx2_kernel);
#endif
  (void)context;
  return &TYPED(baseline_kernel);
}
