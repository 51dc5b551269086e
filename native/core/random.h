// A vector in no special direction, which is the same on every run.
#pragma once

#include "core/scalar.h"

// Uniform on (-1, 1), by a linear congruential generator.
static inline void start_at_random(Index n, Index seed, Real *x) {
  uint64_t state = (uint64_t)seed * 0x9e3779b97f4a7c15U;
  for (Index i = 0; i < n; i++) {
    state = state * 0x5851f42d4c957f2dU + 1;
    x[i] = ((Real)(state >> 41) + (Real)0.5) * 0x1p-22F - 1;
  }
}
