// Matrices so small that loops and vectors would cost more than the arithmetic.
//
// An algorithm for them is compiled once for each order, with its loops unrolled, and works on
// single elements where they lie. Nothing is fused, so it gives the textbook's results.
#pragma once

#include "core/element.h"

// Unrolls a loop of constant length fully, so that its arrays live in registers.
#if defined __SANITIZE_ADDRESS__ || defined CHOLLA_GENERIC_AVX512
#define UNROLL // these builds for tests would take minutes to compile
#elif defined __OPTIMIZE_SIZE__
#define UNROLL
#elif defined __wasm__ // never in part
#define UNROLL _Pragma("clang loop unroll(full)")
#elif defined __clang__
#define UNROLL _Pragma("unroll")
#else
#define UNROLL _Pragma("GCC unroll 16")
#endif

// For a loop over numbers of several widths. Clang would size WebAssembly's vectors by the widest.
#if defined __wasm__ && !defined __OPTIMIZE_SIZE__
#define BY_EIGHTS _Pragma("clang loop vectorize_width(8)")
#else
#define BY_EIGHTS
#endif

enum { TINY_ORDER = 8 };

// Up to this order, setting up a call still costs as much as a product or a solve.
enum { SMALL_ORDER = 32 };

// Calls function(n, ...) with n as a constant, where 1 <= n <= TINY_ORDER. The complex copies would
// take too much of what a page downloads.
#if defined __OPTIMIZE_SIZE__ || (defined __wasm__ && IS_COMPLEX)
#define FOR_ORDER(n, function, ...) function((int)(n), __VA_ARGS__)
#else
#define FOR_ORDER(n, function, ...)                                                                \
  ((n) <= 2   ? ((n) == 1 ? function(1, __VA_ARGS__) : function(2, __VA_ARGS__))                   \
   : (n) <= 4 ? ((n) == 3 ? function(3, __VA_ARGS__) : function(4, __VA_ARGS__))                   \
   : (n) <= 6 ? ((n) == 5 ? function(5, __VA_ARGS__) : function(6, __VA_ARGS__))                   \
              : ((n) == 7 ? function(7, __VA_ARGS__) : function(8, __VA_ARGS__)))
#endif

// Where the elements of a square view lie. Like Lines, it knows nothing of conjugation.
typedef struct {
  Scalar *columns[TINY_ORDER];
  Index rows[TINY_ORDER];
} Places;

ALWAYS_INLINE void find_places(int n, const View *a, Places *places) {
  Scalar *column = (Scalar *)a->base + a->origin;
  Index row = 0, down = a->row_stride, across = a->col_stride;
  UNROLL
  for (int k = 0; k < n; k++) {
    places->columns[k] = column;
    places->rows[k] = row;
    row += down, down += a->row_step;
    column += across, across += a->col_step;
  }
}

ALWAYS_INLINE Scalar *place(const Places *a, Index i, Index j) {
  return a->columns[j] + a->rows[i];
}
