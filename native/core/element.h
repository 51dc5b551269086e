// What a view needs of the precision: reading and writing its elements, and scratch to hold them.
#pragma once

#include "core/context.h"
#include "core/scalar.h"
#include "core/storage.h"
#include "core/view.h"

ALWAYS_INLINE Scalar *address(View v, Index i, Index j) {
  return (Scalar *)v.base + offset(v, i, j);
}

// get and set are for stored elements only.
ALWAYS_INLINE Scalar get(View v, Index i, Index j) {
  return conjugate_if(v.conjugated, *address(v, i, j));
}

ALWAYS_INLINE void set(View v, Index i, Index j, Scalar x) {
  *address(v, i, j) = conjugate_if(v.conjugated, x);
}

// Any element, with the zeros and ones that are implied.
ALWAYS_INLINE Scalar value_at(View v, Index i, Index j) {
  if (is_stored(v, i, j)) return get(v, i, j);
  return v.lowest <= j - i && j - i <= v.highest ? 1 : 0;
}

static inline void swap_scalars(Scalar *x, Scalar *y) {
  const Scalar held = *x;
  *x = *y;
  *y = held;
}

static inline void swap_reals(Real *x, Index i, Index k) {
  const Real held = x[i];
  x[i] = x[k];
  x[k] = held;
}

// Both rows must be stored in full.
ALWAYS_INLINE void swap_rows(View a, Index i, Index k) {
  if (i == k || a.cols <= 0) return;
  Scalar *x = address(a, i, 0), *y = address(a, k, 0);
  if (a.col_stride == 1 && a.col_step == 0) { // apart from the rest, so that it is vectorized
    for (Index j = 0; j < a.cols; j++) swap_scalars(x + j, y + j);
    return;
  }
  for (Index j = 0, at = 0; j < a.cols; at += a.col_stride + a.col_step * j, j++)
    swap_scalars(x + at, y + at);
}

// The greatest magnitude in a dense column, or NaN.
static inline Real largest_in_column(View v, Index j) {
  Real largest = 0;
  for (Index i = 0; i < v.rows; i++) largest = larger(largest, magnitude(get(v, i, j)));
  return largest;
}

static inline Scalar mirror(Scalar x, Symmetry symmetry) {
  return conjugate_if(symmetry == HERMITIAN, x);
}

// x as a diagonal element: a Hermitian matrix ignores the imaginary part.
static inline Scalar on_diagonal(Scalar x, Symmetry symmetry) {
  return symmetry == HERMITIAN ? real_part(x) : x;
}

// A column stride for scratch: an odd number of cache lines, so that columns start on a line and
// spread over the cache's sets.
static inline Index scratch_stride(Index rows) {
  const Index line = CACHE_LINE / (Index)sizeof(Scalar);
  return (ceil_div(rows, line) | 1) * line;
}

// Column-major scratch. Check out_of_memory before use.
ALWAYS_INLINE View scratch_matrix(Context *context, Index rows, Index cols) {
  const Index stride = scratch_stride(rows);
  return column_major(scratch(context, cols, (size_t)stride * sizeof(Scalar)), rows, cols, stride);
}

static inline View scratch_band(Context *context, Index n, Index kl, Index ku) {
  const Index height = kl + ku + 1;
  return band_storage(scratch(context, n, height * sizeof(Scalar)), false, n, n, kl, ku, height);
}

ALWAYS_INLINE View borrow_matrix(Context *context, Index rows, Index cols) {
  const Index stride = scratch_stride(rows);
  return column_major(borrow(context, cols * stride, sizeof(Scalar)), rows, cols, stride);
}

// Whether a panel of the matrix is best factorized where it lies. Columns that are a large power of
// two apart compete for the same few places in the cache.
ALWAYS_INLINE bool suits_panels(View a) {
  enum { FEW_COLS = 16 };
  return has_plain_cols(a) &&
         (a.cols <= FEW_COLS || a.col_stride * (Index)sizeof(Scalar) % 16384 != 0);
}
