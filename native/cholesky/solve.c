#include "cholesky/cholesky.h"

#include "blas/blas.h"

void cholesky_solve(Context *context, Triangle factor, View b) {
  const Triangle l = as_lower(factor);
  triangular_solve(context, l, b);
  triangular_solve(context, adjoint_triangle(l), b);
}
