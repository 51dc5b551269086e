// The pivoting rule of Bunch and Kaufman (1977), on the magnitudes that it compares.
#pragma once

#include "core/scalar.h"

// (1 + sqrt 17) / 8, which gives the least bound on the growth of the elements.
#define ALPHA ((Real)0.6403882032022076)

typedef struct {
  Index size; // 1 or 2; or 0 for a column that cannot be a pivot
  Index row;  // to interchange with the pivot's last
} Choice;

typedef struct {
  Index index;
  Real diagonal, largest; // on the diagonal, and off it
} Candidate;

// The rival is the column whose index is the row of the candidate's largest element.
static inline bool needs_rival(Candidate column) {
  return column.diagonal < ALPHA * column.largest;
}

static inline Choice unopposed(Candidate column) {
  return (Choice){column.diagonal > 0, column.index};
}

static inline Choice choose_between(Candidate column, Candidate rival) {
  const Real largest = larger(rival.largest, column.largest);
  if (column.diagonal > 0 && column.diagonal >= ALPHA * column.largest * (column.largest / largest))
    return (Choice){1, column.index};
  return (Choice){rival.diagonal >= ALPHA * largest ? 1 : 2, rival.index};
}
