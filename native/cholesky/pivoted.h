// P^T A P = L L^H with complete pivoting, for a positive semidefinite matrix.
#pragma once

#include "ldlt/panel.h"

typedef struct {
  PanelWork panel;
  Real *diagonal; // of what is left of the matrix
  Index *swaps;
} PivotedWork;

#define pivoted_work TYPED(pivoted_work)
PivotedWork pivoted_work(Context *context, Index n);

// Stops when no pivot is above the tolerance, and returns the rank. A negative tolerance means
// n epsilon times the largest diagonal element. piv receives P's columns, from 1.
#define pivoted_cholesky TYPED(pivoted_cholesky)
Index pivoted_cholesky(Context *context, View a, Index *piv, Real tolerance,
                       const PivotedWork *work);
