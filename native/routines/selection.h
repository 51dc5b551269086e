// The arguments of the routines that find chosen eigenvalues.
#pragma once

#include "routines/generated/prototypes.h"
#include "tridiagonal/eigenpairs.h"

static inline Selection selection_of(Nag_RangeType range, Real vl, Real vu, Index il, Index iu,
                                     Real abstol) {
  if (range == Nag_Interval) return (Selection){BY_VALUE, vl, vu, .tolerance = abstol};
  if (range == Nag_Indices) return (Selection){BY_INDEX, .indices = {il - 1, iu}, abstol};
  return (Selection){ALL_VALUES, .tolerance = abstol};
}

// Gives the first and the last row, from 1, in which each vector that was found is not zero. The
// rest of the pairs are zero.
static inline void list_supports(const Context *context, const Eigenpairs *pairs, LastList kind,
                                 Index *supports) {
  const View z = pairs->vectors;
  const bool has_all = pairs->wanted.kind != BY_VALUE && z.cols == z.rows;
  if (context->out_of_memory || kind == FAILURES || (kind == SUPPORTS_OF_ALL && !has_all)) return;
  for (Index j = 0; j < z.cols; j++) {
    checkpoint(context);
    Index first = j < pairs->count, last = first ? z.rows : 0;
    while (first < last && get(z, first - 1, j) == 0) first++;
    while (first < last && get(z, last - 1, j) == 0) last--;
    supports[2 * j] = first, supports[2 * j + 1] = last;
  }
}
