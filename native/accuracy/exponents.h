// The binary exponents of a matrix's elements, from which its units are judged.
#pragma once

#include "core/element.h"
#include "core/tiny.h"

#include <string.h>

// As it is stored, with a bias. So 0 stands for zero, and for a number that has underflowed.
typedef int16_t Exponent;

enum { EXPONENT_BIAS = (IS_DOUBLE ? DBL_MAX_EXP : FLT_MAX_EXP) - 1 };

static inline Exponent exponent_of(Real x) {
  enum { FRACTION_BITS = (IS_DOUBLE ? DBL_MANT_DIG : FLT_MANT_DIG) - 1 };
  REAL_BITS bits = 0;
  memcpy(&bits, &x, sizeof bits);
  return (Exponent)(bits << 1 >> (FRACTION_BITS + 1));
}

static inline Exponent greater_exponent(Exponent a, Exponent b) {
  return (Exponent)(a > b ? a : b);
}

static inline Exponent lesser_exponent(Exponent a, Exponent b) { return (Exponent)(a < b ? a : b); }

// Of the larger part of each element.
static inline void read_exponents(Index count, const Scalar *x, Exponent *exponents) {
  BY_EIGHTS
  for (Index i = 0; i < count; i++)
    exponents[i] = greater_exponent(exponent_of(real_part(x[i])), exponent_of(imag_part(x[i])));
}
