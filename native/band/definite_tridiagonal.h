// A = L D L^H for a Hermitian positive definite tridiagonal matrix, held as separate vectors.
#pragma once

#include "core/element.h"

// The matrix, or its factors. `e` is a view of the subdiagonal, so that a superdiagonal can stand
// in for it, conjugated.
typedef struct {
  Index n;
  Real *d;
  View e;
} DefiniteTridiagonal;

// Returns 0, or the order of the first leading minor that is not positive definite.
#define definite_tridiagonal_factor TYPED(definite_tridiagonal_factor)
Index definite_tridiagonal_factor(const Context *context, DefiniteTridiagonal a);

// B := A^-1 B
#define definite_tridiagonal_solve TYPED(definite_tridiagonal_solve)
void definite_tridiagonal_solve(const Context *context, DefiniteTridiagonal factors, View b);

// The 1-norm of scale A^-1, exactly, or 0 if D is not positive. `work` holds n numbers.
#define definite_tridiagonal_inverse_norm TYPED(definite_tridiagonal_inverse_norm)
Real definite_tridiagonal_inverse_norm(DefiniteTridiagonal factors, Real scale, Real *work);
