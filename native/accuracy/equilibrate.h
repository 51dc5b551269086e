// Row and column scalings that bring a matrix's elements to a common size.
#pragma once

#include "core/element.h"

typedef struct {
  Real row_ratio, col_ratio; // of the least scale factor to the greatest
  Real largest;              // element of A, or of its diagonal
} Equilibration;

// Finds r and c that make the largest element of each row and column of diag(r) A diag(c) about 1.
// Returns 0, or i for a zero row i, or rows + j for a zero column j, counting from 1.
#define find_scaling TYPED(find_scaling)
Index find_scaling(const Context *context, View a, Real *r, Real *c, Equilibration *balance);

// Finds s that gives diag(s) A diag(s) a unit diagonal. Returns 0, or the position from 1 of a
// diagonal element that is not positive.
#define find_symmetric_scaling TYPED(find_symmetric_scaling)
Index find_symmetric_scaling(View a, Real *s, Equilibration *balance);

// LAPACK's rules for when scaling is worth its while.
static inline bool needs_col_scaling(Equilibration b) { return b.col_ratio < (Real)0.1; }

static inline bool needs_row_scaling(Equilibration b) {
  const Real small = SAFE_MIN / (2 * EPSILON);
  return b.row_ratio < (Real)0.1 || b.largest < small || b.largest > 1 / small;
}

// A := diag(r) A diag(c). A null vector stands for ones.
#define apply_scaling TYPED(apply_scaling)
void apply_scaling(const Context *context, View a, const Real *r, const Real *c);

// The ratio of the least of n >= 1 scale factors to the greatest.
#define scaling_ratio TYPED(scaling_ratio)
Real scaling_ratio(Index n, const Real *s);
