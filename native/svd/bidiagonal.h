// B = U S V^T for a real upper bidiagonal B. For a lower one, exchange U and V.
#pragma once

#include "spectrum/diagonals.h"
#include "spectrum/merge.h"

// What is multiplied by U, and by V. Any may be empty.
typedef struct {
  View left[2], right[2];
} Sides;

// The QR iteration, which finds even the least singular value to high relative accuracy. It
// replaces d by them, in no order. With `is_wide`, B has one more column, and so one more element
// in e, and V's last column is its null vector. Returns 0, or how many elements of e did not
// converge.
#define iterate_bidiagonal TYPED(iterate_bidiagonal)
Index iterate_bidiagonal(Context *context, Diagonals b, bool is_wide, const Sides *sides);

typedef struct {
  MergeWork merge;
  Index *order;
} BidiagonalWork;

#define bidiagonal_work REAL_TYPED(bidiagonal_work)
void bidiagonal_work(Context *context, Index n, BidiagonalWork *work);

// Divide and conquer, which gives them in descending order. U and V are real, with plain columns,
// and U may be empty. It spoils e. Returns 0, or a positive number if it fails.
#define divide_bidiagonal REAL_TYPED(divide_bidiagonal)
Index divide_bidiagonal(Context *context, Diagonals b, const View *u, const View *v,
                        const BidiagonalWork *work);
