// Making plane rotations. level1.h applies them.
#pragma once

#include "core/scalar.h"

// x / |x|, or 1 if x is zero.
#define phase_of TYPED(phase_of)
Scalar phase_of(Scalar x);

// The matrix with the rows (c, s) and (-conj(s), c), which turns (f, g) into (r, 0).
typedef struct {
  Real c;
  Scalar s, r;
} Rotation;

// c is not negative, and r has f's sign or phase, as in Anderson (ACM TOMS 44, 2017). Nothing
// overflows unless r does.
#define rotation_for TYPED(rotation_for)
Rotation rotation_for(Scalar f, Scalar g);

static inline bool has_safe_square(Real square) {
  return square > SAFE_MIN / EPSILON && square < EPSILON / SAFE_MIN;
}

typedef struct {
  Real c, s, r;
} RealRotation;

// The same for the inner loops of iterations, where r and c may have either sign.
static inline RealRotation real_rotation_for(Real f, Real g) {
  const Real square = f * f + g * g;
  if (LIKELY(has_safe_square(square))) {
    const Real r = real_sqrt(square);
    return (RealRotation){f / r, g / r, r};
  }
  const Rotation scaled = rotation_for(f, g);
  return (RealRotation){scaled.c, real_part(scaled.s), real_part(scaled.r)};
}

// Jacobi's rotation of the symmetric matrix with the rows (a, b) and (b, d). Its eigenvalues are
// a + r and d - r, and the first has the vector (c, s).
static inline RealRotation jacobi_rotation_for(Real a, Real b, Real d) {
  if (b == 0) return (RealRotation){1, 0, 0};
  const Real half_gap = (a - d) / 2, radius = real_abs(real_rotation_for(half_gap, b).r);
  const Real tangent = b / (half_gap + MATH(copysign)(radius, half_gap));
  const Real c = 1 / real_sqrt(1 + tangent * tangent);
  return (RealRotation){c, tangent * c, tangent * b};
}

// Gentleman's rotation without square roots, as specified by Lawson, Hanson, Kincaid and Krogh (ACM
// TOMS 5, 1979). H turns (x, y) into (x', 0), and H diag(1 / weights) H^T gives the reciprocals of
// the new weights.
typedef struct {
  Real weights[2], x;
  Real h[4]; // by columns
  enum { IDENTITY = -2, FULL_MATRIX, UNIT_DIAGONAL, UNIT_OFF_DIAGONAL } form;
} FastRotation;

#define fast_rotation_for TYPED(fast_rotation_for)
FastRotation fast_rotation_for(Real x_weight, Real y_weight, Real x, Real y);
