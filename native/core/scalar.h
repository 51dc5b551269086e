// The element type. Files that include this header are compiled four times, once with each of
// CHOLLA_PRECISION_S, _D, _C and _Z defined.
#pragma once

#include "core/index.h"

#include <float.h>
#include <math.h>

// TYPED gives each external function its precision's own symbol. A header pairs every prototype
// with a definition such as `#define gemm TYPED(gemm)`, so that callers use the plain name.
#if defined(CHOLLA_PRECISION_S)
#define TYPED(name) cholla_s_##name
#define IS_DOUBLE 0
#define IS_COMPLEX 0
#elif defined(CHOLLA_PRECISION_D)
#define TYPED(name) cholla_d_##name
#define IS_DOUBLE 1
#define IS_COMPLEX 0
#elif defined(CHOLLA_PRECISION_C)
#define TYPED(name) cholla_c_##name
#define IS_DOUBLE 0
#define IS_COMPLEX 1
#elif defined(CHOLLA_PRECISION_Z)
#define TYPED(name) cholla_z_##name
#define IS_DOUBLE 1
#define IS_COMPLEX 1
#else
#error "Define one of CHOLLA_PRECISION_S, _D, _C and _Z"
#endif

// REAL_TYPED names a function of the `real_sources`, which the complex precisions call too, and
// COMPLEX_TYPED one that goes the other way.
#if IS_DOUBLE
#define REAL_TYPED(name) cholla_d_##name
#define COMPLEX_TYPED(name) cholla_z_##name
#define REAL_TYPE double
#define REAL_BITS uint64_t
#define MATH(function) function
#define EPSILON (DBL_EPSILON / 2) // the unit roundoff
#define SAFE_MIN DBL_MIN          // the least number whose reciprocal is safe
#else
#define REAL_TYPED(name) cholla_s_##name
#define COMPLEX_TYPED(name) cholla_c_##name
#define REAL_TYPE float
#define REAL_BITS uint32_t
#define MATH(function) function##f
#define EPSILON (FLT_EPSILON / 2)
#define SAFE_MIN FLT_MIN
#endif

typedef REAL_TYPE Real;

static inline Real real_abs(Real x) { return MATH(fabs)(x); }
static inline Real real_sqrt(Real x) { return MATH(sqrt)(x); }

// These are NaN if either number is. (fmax and fmin would lose the NaN.)
static inline Real larger(Real a, Real b) { return a > b || isnan(a) ? a : b; }
static inline Real smaller(Real a, Real b) { return a < b || isnan(a) ? a : b; }

// The power of two that brings `size` to between 1 and 2, unless that is subnormal or zero. It is
// 0 for an infinity or a NaN.
static inline Real unit_scale(Real size) {
  typedef union {
    Real value;
    REAL_BITS bits;
  } Word;
  Word power = {larger(size, SAFE_MIN)};
  power.bits &= (Word){INFINITY}.bits;
  return 1 / power.value;
}

// Complex in every precision, as an eigenvalue is.
typedef REAL_TYPE _Complex Number;

static inline Number number(Real re, Real im) { return __builtin_complex(re, im); }

// |re| + |im|, LAPACK's measure in pivot searches and error bounds.
static inline Real number_magnitude(Number x) {
  return real_abs(__real__ x) + real_abs(__imag__ x);
}

// C's own complex product calls a library routine to recover infinities.
static inline Number number_product(Number a, Number b) {
  return number(__real__ a * __real__ b - __imag__ a * __imag__ b,
                __real__ a * __imag__ b + __imag__ a * __real__ b);
}

#if IS_COMPLEX
typedef Number Scalar;

static inline Scalar scalar(Real re, Real im) { return number(re, im); }
static inline Real real_part(Scalar x) { return __real__ x; }
static inline Real imag_part(Scalar x) { return __imag__ x; }

// hypot is slow, and needed only where the squares leave the range.
static inline Real modulus(Scalar x) {
  const Real square = real_part(x) * real_part(x) + imag_part(x) * imag_part(x);
  const bool is_out_of_range = square < SAFE_MIN / EPSILON || square > 1 / SAFE_MIN;
  return is_out_of_range ? MATH(hypot)(real_part(x), imag_part(x)) : real_sqrt(square);
}

static inline Real magnitude(Scalar x) { return number_magnitude(x); }
static inline Scalar mul(Scalar a, Scalar b) { return number_product(a, b); }
#else
typedef Real Scalar;

static inline Scalar scalar(Real re, Real im) { return (void)im, re; }
static inline Real real_part(Scalar x) { return x; }
static inline Real imag_part(Scalar x) { return (void)x, (Real)0; }
static inline Real modulus(Scalar x) { return real_abs(x); }
static inline Real magnitude(Scalar x) { return real_abs(x); }
static inline Scalar mul(Scalar a, Scalar b) { return a * b; }
#endif

static inline Real larger_part(Scalar x) {
  return larger(real_abs(real_part(x)), real_abs(imag_part(x)));
}

enum {
  PARTS = IS_COMPLEX ? 2 : 1,     // reals in a scalar
  FMA_FLOPS = IS_COMPLEX ? 8 : 2, // real operations in a multiplication and an addition
  // Its worth in time within the multiply, where single precision goes twice as fast.
  FMA_WORK = IS_DOUBLE ? FMA_FLOPS : FMA_FLOPS / 2,
};

static inline Scalar conjugate(Scalar x) { return scalar(real_part(x), -imag_part(x)); }
static inline Scalar conjugate_if(bool flag, Scalar x) { return flag ? conjugate(x) : x; }
static inline Scalar times_real(Scalar x, Real r) {
  return scalar(real_part(x) * r, imag_part(x) * r);
}
static inline Scalar over_real(Scalar x, Real r) {
  return scalar(real_part(x) / r, imag_part(x) / r);
}
static inline Scalar times_power_of_two(Scalar x, int exponent) {
  return scalar(MATH(scalbn)(real_part(x), exponent), MATH(scalbn)(imag_part(x), exponent));
}
static inline bool is_nan(Scalar x) { return isnan(real_part(x)) || isnan(imag_part(x)); }
static inline bool is_finite(Scalar x) { return isfinite(real_part(x)) && isfinite(imag_part(x)); }
static inline bool cannot_be_pivot(Scalar x) { return x == 0 || is_nan(x); }
static inline Real squared_modulus(Scalar x) { return real_part(mul(x, conjugate(x))); }

// A number d prepared for dividing by: x / d = (x * turn) / size, as in Smith's algorithm (1962).
// Unlike a reciprocal, this does not overflow when d is tiny.
typedef struct {
  Scalar turn;
  Real size;
} Divisor;

static inline Divisor divisor(Scalar d) {
  if (imag_part(d) == 0) return (Divisor){1, real_part(d)};
  const bool is_steep = real_abs(imag_part(d)) > real_abs(real_part(d));
  const Real major = is_steep ? imag_part(d) : real_part(d);
  const Real minor = is_steep ? real_part(d) : imag_part(d);
  // Halving keeps the sums in range near overflow.
  const Real one = real_abs(major) > 1 ? (Real)0.5 : 1, ratio = minor / major * one;
  return (Divisor){is_steep ? scalar(ratio, -one) : scalar(one, -ratio),
                   major * one + minor * ratio};
}

static inline Scalar over(Scalar x, Divisor d) {
  return over_real(IS_COMPLEX ? mul(x, d.turn) : x, d.size);
}

static inline Scalar divide(Scalar x, Scalar d) { return over(x, divisor(d)); }
