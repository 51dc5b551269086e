// Tridiagonal matrices, held as separate vectors.
#pragma once

#include "core/element.h"

// After factorization `lower` has the multipliers, and the other three are U's diagonals.
typedef struct {
  Index n;
  Scalar *lower, *diagonal, *upper, *second;
  Index *ipiv;
} Tridiagonal;

#define tridiagonal_factor TYPED(tridiagonal_factor)
void tridiagonal_factor(const Context *context, Tridiagonal a);

// The position, from 1, of the first pivot that is zero or NaN, or 0.
#define tridiagonal_first_singular TYPED(tridiagonal_first_singular)
Index tridiagonal_first_singular(Tridiagonal factors);

// B := A^-1 B or A^-H B
#define tridiagonal_solve TYPED(tridiagonal_solve)
void tridiagonal_solve(const Context *context, Tridiagonal factors, bool by_adjoint, View b);

// A Hermitian positive definite matrix, or its factors L D L^H. `e` is a view of the subdiagonal,
// so that a superdiagonal can stand in for it, conjugated.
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
