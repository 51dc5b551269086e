// The search for a pivot that passes the threshold test.
//
// A pivot's relative value is the reciprocal of the bound that it puts on its columns of L. It
// passes if that value exceeds u.
#pragma once

#include "frontal/frontal.h"

typedef enum { NO_PIVOT, ZERO_PIVOT, SINGLE_PIVOT, PAIR_PIVOT, NOT_FINITE } PivotKind;

// Columns count from the start of the front. In a pair, first < second.
typedef struct {
  PivotKind kind;
  Index first, second;
  Real value;
} Pivot;

typedef struct {
  Real small, u;
  bool *starts_pair; // by column; a recommendation is tried once
  Index next;        // the column to try
  // Since the last pivot was taken: how many columns have failed, and the nearest misses.
  Index failures;
  Pivot best, best_single;
} Search;

// Tries the next column, with the panel starting at column `start`. If it returns a pivot, that
// pivot's columns are in the panel's slots.
#define try_next_column TYPED(try_next_column)
Pivot try_next_column(Context *context, Panel *panel, Index start, Search *search);

static inline void restart_search(Search *search) {
  search->failures = 0;
  search->best = search->best_single = (Pivot){.kind = NO_PIVOT, .value = -1};
}

// A 2 by 2 pivot. Its determinant is scaled_determinant * scale^2.
typedef struct {
  Scalar inverse[2][2]; // by columns
  Scalar scaled_determinant;
  Real scale, trace;
  bool is_usable;
} Pair;

// The pair in the panel's slots, at the panel's rows i and k.
#define pair_in_slots TYPED(pair_in_slots)
Pair pair_in_slots(const Panel *panel, Index i, Index k, Real small);
