// Sizes, offsets and ranges. All have 64 bits: a packed matrix of order 65536 outgrows 32.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __OPTIMIZE_SIZE__
#define ALWAYS_INLINE static inline
#else
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#endif

// For the path of the shortest calls, on which every jump counts.
#define LIKELY(condition) __builtin_expect(!!(condition), 1)

typedef int64_t Index;

// The indices from begin up to, but not including, end.
typedef struct {
  Index begin, end;
} Range;

static inline Index min(Index a, Index b) { return a < b ? a : b; }
static inline Index max(Index a, Index b) { return a > b ? a : b; }
static inline Index clamp(Index x, Index low, Index high) { return max(low, min(x, high)); }
static inline Index ceil_div(Index a, Index b) { return (a + b - 1) / b; }
static inline Index round_up(Index a, Index b) { return ceil_div(a, b) * b; }

static inline Index length(Range r) { return r.end - r.begin; }

// The part of r inside [0, count). An empty result has begin == end.
static inline Range clipped(Range r, Index count) {
  const Index begin = clamp(r.begin, 0, count);
  return (Range){begin, clamp(r.end, begin, count)};
}

static inline Range intersection(Range a, Range b) {
  const Index begin = max(a.begin, b.begin);
  return (Range){begin, max(begin, min(a.end, b.end))};
}

static inline bool overlaps(Range a, Range b) { return length(intersection(a, b)) > 0; }

// The size, a multiple of grain, that cuts total into equal pieces of at most about limit.
static inline Index even_piece(Index total, Index limit, Index grain) {
  return total <= limit ? total : round_up(ceil_div(total, ceil_div(total, limit)), grain);
}

static inline void swap_indices(Index *x, Index i, Index k) {
  const Index held = x[i];
  x[i] = x[k];
  x[k] = held;
}
