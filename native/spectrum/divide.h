// Divide and conquer, for a tridiagonal or a bidiagonal matrix. It is for real numbers alone.
#pragma once

#include "spectrum/diagonals.h"
#include "spectrum/merge.h"

// Some consecutive rows of the matrix, and their vectors.
typedef struct {
  Index first; // its place in the whole
  Diagonals t;
  bool is_wide;     // a bidiagonal part may have one more column than rows
  View right, left; // `left` may be empty
} Part;

// What the two kinds of matrix do differently. The second half of a part starts at row `top`.
typedef struct {
  // Then the row above `top` is in neither half, and the first is wide.
  bool is_bidiagonal;
  // Solves a small part. Returns 0 if it converged.
  Index (*iterate)(Context *context, const Part *part);
  // Readies the halves, if they need it.
  void (*tear)(Diagonals t, Index top);
  // Once they are solved, this finds the z of their merge, and returns its rho.
  Real (*couple)(const Context *context, const Part *part, Index top, Real *z);
} Division;

// Solves an unreduced block of the whole, whose vectors start as the identity. Returns 0, or the
// rows of a part that failed, from 1, as first (n + 1) + last.
#define divide_block REAL_TYPED(divide_block)
Index divide_block(Context *context, const Division *division, const Part *all, Range rows,
                   const MergeWork *work);
