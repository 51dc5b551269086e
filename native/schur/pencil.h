// The pencil A - x B, on its way to Schur form. A single matrix is a pencil with no B, so that QR
// and QZ, and all that comes before and after them, are written once.
#pragma once

#include "blas/rotation.h"
#include "core/lines.h"

// The spacing of numbers near 1, and the least size at which that much of a number is kept.
#define ULP (2 * EPSILON)
#define TINY (SAFE_MIN / ULP)
#define LEAST (SAFE_MIN * ULP) // that is not zero

// A and B become Q^H A Z and Q^H B Z. With no B, Z stands on both sides and there is no Q.
typedef struct {
  Index n;
  Grid a, b;
  Grid q, z;     // each is multiplied by its transformations, if it is there
  bool is_whole; // or else only the diagonal blocks are wanted
} Pencil;

// A complex modulus may overflow though its parts do not.
ALWAYS_INLINE Real finite_size(Real size) { return size > 2 / SAFE_MIN ? 2 / SAFE_MIN : size; }

ALWAYS_INLINE Pencil pencil_of(View a, View b, View q, View z, bool is_whole) {
  return (Pencil){a.rows, grid_of(a), grid_of(b), grid_of(q), grid_of(z), is_whole};
}

ALWAYS_INLINE bool has_b(const Pencil *p) { return p->b.start != NULL; }

// Of a view that is not empty.
ALWAYS_INLINE Grid present_grid(View v) {
  return (Grid){address(v, 0, 0), v.row_stride, v.col_stride};
}

ALWAYS_INLINE View square(Grid g, Index n) { return view_of_grid(g, n, n); }

ALWAYS_INLINE View diagonal_part(Grid g, Range rows) {
  return square(grid_from(g, rows.begin, rows.begin), length(rows));
}

// A real Schur form has a block of order 2 for each pair of complex eigenvalues.
ALWAYS_INLINE View schur_part(View a) { return IS_COMPLEX ? upper(a) : hessenberg(a); }

// Whether row i is the second of such a block.
ALWAYS_INLINE bool ends_pair(Grid a, Index n, Index i) {
  return !IS_COMPLEX && i > 0 && i < n && *cell(a, i, i - 1) != 0;
}

ALWAYS_INLINE Index size_from(const Pencil *p, Index i) { return 1 + ends_pair(p->a, p->n, i + 1); }
ALWAYS_INLINE Index size_until(const Pencil *p, Index i) {
  return 1 + ends_pair(p->a, p->n, i - 1);
}

// Either flag of a pair selects both. Null flags select all.
ALWAYS_INLINE bool is_selected(const Index *flags, Index i, Index size) {
  return !flags || flags[i] || flags[i + size - 1];
}

// Its ratio. A single matrix has a beta of 1.
typedef struct {
  Number alpha;
  Scalar beta;
} Eigenvalue;

ALWAYS_INLINE Number number_conjugate(Number x) { return number(__real__ x, -__imag__ x); }
ALWAYS_INLINE Number number_scaled(Number x, Real r) {
  return number(__real__ x * r, __imag__ x * r);
}
ALWAYS_INLINE Number number_times(Number x, Scalar s) {
  return IS_COMPLEX ? number_product(x, s) : number_scaled(x, real_part(s));
}
ALWAYS_INLINE Scalar as_scalar(Number x) { return scalar(__real__ x, __imag__ x); }

static inline Number number_quotient(Number x, Number d) {
  if (__imag__ d == 0) return number(__real__ x / __real__ d, __imag__ x / __real__ d);
  const Real square = __real__ d * __real__ d + __imag__ d * __imag__ d;
  if (LIKELY(has_safe_square(square)))
    return number_product(x, number(__real__ d / square, -__imag__ d / square));
  const Real size = number_magnitude(d), re = __real__ d / size, im = __imag__ d / size;
  const Number turned = number_product(x, number(re, -im));
  const Real divisor = size * (re * re + im * im);
  return number(__real__ turned / divisor, __imag__ turned / divisor);
}
