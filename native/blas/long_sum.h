// The case of gemm with a small C and very many terms, as in the QR of a tall matrix. There are too
// few tiles to share, so the sum is cut instead, in a way that depends on its length alone.
#pragma once

#include "core/element.h"

enum { LONG_SUM_SIDE = 64 };

static inline Index longest_short_sum(const Context *context) {
  return context->tuning->sum_part / 4;
}

// The terms for which A's column and B's row are both stored in full.
static inline Range dense_terms(View a, View b) {
  const Range in_a = {a.rows - 1 + lowest_stored(a), highest_stored(a) + 1};
  const Range in_b = {b.cols - 1 - highest_stored(b), 1 - lowest_stored(b)};
  return clipped(intersection(in_a, in_b), a.cols);
}

static inline bool suits_long_sum(const Context *context, View a, View b, View c) {
  return c.rows <= LONG_SUM_SIDE && c.cols <= LONG_SUM_SIDE &&
         length(dense_terms(a, b)) > longest_short_sum(context);
}

// C += alpha A B, for dense A and B.
#define add_long_sum TYPED(add_long_sum)
void add_long_sum(Context *context, Scalar alpha, View a, View b, View c);
