// For the shortest calls of the BLAS, which have time for nothing but a jump to their kernel. They
// take it if each vector is short and runs forwards, and otherwise go the usual way.
#pragma once

#define CHOLLA_SHORT_VECTORS_ONLY

#include "entries/entries.h"
#include "routines/level1.h"

// Short in any pass, since the other interfaces would cut a longer sum, and so round it otherwise.
ALWAYS_INLINE bool is_short(Argument n) {
  return LIKELY(0 < n.integer && n.integer <= min(longest_short(2, 1), SHORT_STRIDED));
}

ALWAYS_INLINE bool runs_forwards(const void *x, Argument stride) {
  return LIKELY(x) && LIKELY(stride.integer > 0);
}

ALWAYS_INLINE View forward_vector(Argument n, const void *x, Argument stride) {
  return strided(x, n.integer, 1, stride.integer, 1);
}

ALWAYS_INLINE Scalar as_scalar(Argument x) { return scalar((Real)x.scalar.re, (Real)x.scalar.im); }
