// The eigenvalues and vectors of a symmetric tridiagonal matrix, by whichever method suits.
#pragma once

#include "spectrum/merge.h"
#include "tridiagonal/bisect.h"

typedef struct {
  Selection wanted;
  Real *values; // in ascending order
  View vectors; // or empty. It needs a column only for each that is found

  // These receive the number of values, and unless it is null, as iterate_inverse's `failures`.
  Index count;
  Index *failures;
} Eigenpairs;

typedef struct {
  Sturm sturm;
  Index *order, *blocks, *failures;
  Real *inverse;
  MergeWork merge;
  View x;
} TridiagonalWork;

// `count` is the number that will be selected, or -1 if that is not known yet.
#define tridiagonal_work TYPED(tridiagonal_work)
void tridiagonal_work(Context *context, Index n, const Eigenpairs *pairs, Index count,
                      TridiagonalWork *work);

// It spoils T, whose diagonal may be `values` if all are wanted. Returns 0, OUT_OF_RANGE, or a
// positive number if an iteration fails.
#define find_tridiagonal_pairs TYPED(find_tridiagonal_pairs)
Index find_tridiagonal_pairs(Context *context, Diagonals t, Eigenpairs *pairs,
                             TridiagonalWork *work);
