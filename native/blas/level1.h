// Operations on vectors at any stride. Without a context, they run on this thread alone.
#pragma once

#include "blas/blas.h"

// A longer vector is cut into parts, which threads may share.
enum { SHORT_VECTOR = (128 << 10) / sizeof(Scalar), SHORT_STRIDED = 8 << 10 };

// For a pass over one vector, or two.
ALWAYS_INLINE Index longest_short(int vectors, Index stride) {
  if (!LIKELY(stride == 1)) return SHORT_STRIDED;
  return vectors == 1 ? SHORT_VECTOR : SHORT_VECTOR / 4 * 3;
}

// libcholla_blas has only the short calls, and must not name the functions for long ones even where
// no optimizer would drop them.
#ifdef CHOLLA_SHORT_VECTORS_ONLY
enum { HAS_LONG_VECTORS = false };
#else
enum { HAS_LONG_VECTORS = true };
#endif

ALWAYS_INLINE bool is_long_pass(const Context *context, int vectors, Index n, Strided x,
                                Strided y) {
  return context && n > min(longest_short(vectors, x.stride), longest_short(vectors, y.stride));
}

typedef struct {
  Scalar alpha, beta;
  const Real *rotation; // H, by columns
  bool conjugates;      // x, where only y is written
} Coefficients;

#define update_in_parts TYPED(update_in_parts)
void update_in_parts(Context *context, Update form, Index n, Strided x, Strided y,
                     const Coefficients *coefficients);

ALWAYS_INLINE void update_vector(Context *context, Update form, Index n, Strided x, Strided y,
                                 const Coefficients *coefficients) {
  const Scalar alpha = coefficients->alpha, beta = coefficients->beta;
  const Real *h = coefficients->rotation;
  if (HAS_LONG_VECTORS && is_long_pass(context, x.start == y.start ? 1 : 2, n, x, y))
    update_in_parts(context, form, n, x, y, coefficients);
  else if (n > 0 && h)
    chosen_kernel()->update_line[form](n, x, y, false, h[0], h[1], h[2], h[3]);
  else if (n > 0)
    chosen_kernel()->update_line[form](n, x, y, coefficients->conjugates, real_part(alpha),
                                       imag_part(alpha), real_part(beta), imag_part(beta));
}

ALWAYS_INLINE void swap_vectors(Context *context, Index n, Strided x, Strided y) {
  update_vector(context, SWAP, n, x, y, &(Coefficients){0});
}

// y := alpha x + beta y, or the same with conj(x). y is not read if beta is zero.
ALWAYS_INLINE void combine_vectors(Context *context, Index n, Scalar alpha, Strided x,
                                   bool conjugates, Scalar beta, Strided y) {
  const Update form = beta == 0 ? (alpha == 1 ? COPY : SCALE) : beta == 1 ? ADD_MULTIPLE : COMBINE;
  update_vector(context, form, n, x, y, &(Coefficients){alpha, beta, NULL, conjugates});
}

// y := beta y, likewise.
ALWAYS_INLINE void rescale_vector(Context *context, Index n, Scalar beta, Strided y) {
  if (beta != 1)
    update_vector(context, beta == 0 ? CLEAR : SCALE, n, y, y, &(Coefficients){.alpha = beta});
}

#define total_in_parts TYPED(total_in_parts)
Scalar total_in_parts(Context *context, Total form, Index n, Strided x, Strided y);

// Only the dot products read y.
ALWAYS_INLINE Scalar total_of(Context *context, Total form, Index n, Strided x, Strided y) {
  if (HAS_LONG_VECTORS && is_long_pass(context, is_dot(form) ? 2 : 1, n, x, y))
    return total_in_parts(context, form, n, x, y);
  return (Scalar)chosen_kernel()->total_line[form](n, x, y);
}

// The greatest absolute value of a real or imaginary part, or NaN.
#define largest_part TYPED(largest_part)
Real largest_part(const Context *context, Index n, Strided x);

#define scaled_norm TYPED(scaled_norm)
Real scaled_norm(const Context *context, Index n, Strided x);

ALWAYS_INLINE bool are_squares_in_range(Real squares) {
  return squares > SAFE_MIN / (EPSILON * EPSILON) && squares < INFINITY;
}

ALWAYS_INLINE Real norm_from_squares(const Context *context, Real squares, Index n, Strided x) {
  return LIKELY(are_squares_in_range(squares)) ? real_sqrt(squares) : scaled_norm(context, n, x);
}

// With no guard against overflow or underflow, and no call if it is tiny.
ALWAYS_INLINE Real quick_squares(Index n, Strided x) {
  if (n > TINY_LENGTH) return real_part(total_of(NULL, SUM_OF_SQUARES, n, x, x));
  Real sum = 0;
  for (Index i = 0; i < n; i++) sum += squared_modulus(x.start[i * x.stride]);
  return sum;
}

// It overflows or underflows only if the norm itself does.
ALWAYS_INLINE Real vector_norm(Context *context, Index n, Strided x) {
  if (HAS_LONG_VECTORS && is_long_pass(context, 1, n, x, x))
    return norm_from_squares(context, real_part(total_of(context, SUM_OF_SQUARES, n, x, x)), n, x);
  return chosen_kernel()->norm(n, x);
}

// The same on this thread, and with no call if it is tiny.
ALWAYS_INLINE Real quick_norm(Index n, Strided x) {
  const Real squares = quick_squares(n, x);
  return LIKELY(are_squares_in_range(squares)) ? real_sqrt(squares) : vector_norm(NULL, n, x);
}

#define search_in_parts TYPED(search_in_parts)
Index search_in_parts(Context *context, Index n, Strided x);

// The first element of greatest magnitude among n >= 1, NaN apart.
ALWAYS_INLINE Index first_of_largest(Context *context, Index n, Strided x) {
  if (HAS_LONG_VECTORS && context && n > SHORT_VECTOR) return search_in_parts(context, n, x);
  return LIKELY(x.stride == 1) ? chosen_kernel()->place_of_largest(n, x.start, false)
                               : index_of_largest_short(n, x, false);
}
