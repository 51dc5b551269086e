#include "blas/rotation.h"

static int exponent_of(Scalar x) {
  const Real size = larger_part(x);
  return size > 0 && isfinite(size) ? MATH(ilogb)(size) : 0;
}

Scalar phase_of(Scalar x) {
  if (x == 0) return 1;
  if (!IS_COMPLEX) return MATH(copysign)(1, real_part(x));
  if (!has_safe_square(squared_modulus(x))) x = times_power_of_two(x, -exponent_of(x));
  return over_real(x, modulus(x));
}

Rotation rotation_for(Scalar f, Scalar g) {
  if (g == 0) return (Rotation){1, 0, f};
  if (f == 0) return (Rotation){0, conjugate(phase_of(g)), modulus(g)};
  const Scalar phase = phase_of(f);
  int exponent = 0;
  if (!has_safe_square(squared_modulus(f) + squared_modulus(g))) {
    exponent = (int)max(exponent_of(f), exponent_of(g));
    f = times_power_of_two(f, -exponent);
    g = times_power_of_two(g, -exponent);
  }
  const Real norm = real_sqrt(squared_modulus(f) + squared_modulus(g));
  const Scalar r = times_real(phase, norm);
  return (Rotation){modulus(f) / norm, mul(phase, over_real(conjugate(g), norm)),
                    exponent ? times_power_of_two(r, exponent) : r};
}

// The specification keeps each weight within a factor 2^24 of 1, by scaling its row of H.
static void keep_in_range(FastRotation *rotation, int row) {
  const Real step = 0x1p12F, limit = step * step;
  Real *weight = &rotation->weights[row];
  while (*weight != 0 && isfinite(*weight) &&
         (real_abs(*weight) >= limit || real_abs(*weight) <= 1 / limit)) {
    const Real factor = real_abs(*weight) > 1 ? step : 1 / step;
    *weight /= factor * factor;
    rotation->h[row] *= factor;
    rotation->h[row + 2] *= factor;
    if (row == 0) rotation->x *= factor;
    rotation->form = FULL_MATRIX;
  }
}

FastRotation fast_rotation_for(Real x_weight, Real y_weight, Real x, Real y) {
  const FastRotation impossible = {.form = FULL_MATRIX};
  const Real weighted_x = x_weight * x, weighted_y = y_weight * y;
  if (x_weight < 0) return impossible;
  if (weighted_y == 0) return (FastRotation){{x_weight, y_weight}, x, {1, 0, 0, 1}, IDENTITY};

  // Of the two forms, take the one whose other elements are the smaller.
  const bool keeps_order = real_abs(weighted_x * x) > real_abs(weighted_y * y);
  const Real first = keeps_order ? weighted_y / weighted_x : weighted_x / weighted_y;
  const Real second = keeps_order ? y / x : x / y, growth = 1 + first * second;
  if (keeps_order ? growth <= 0 : y_weight < 0) return impossible;
  FastRotation rotation = keeps_order ? (FastRotation){{x_weight / growth, y_weight / growth},
                                                       x * growth,
                                                       {1, -second, first, 1},
                                                       UNIT_DIAGONAL}
                                      : (FastRotation){{y_weight / growth, x_weight / growth},
                                                       y * growth,
                                                       {first, -1, 1, second},
                                                       UNIT_OFF_DIAGONAL};
  keep_in_range(&rotation, 0);
  keep_in_range(&rotation, 1);
  return rotation;
}
