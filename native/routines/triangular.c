#include "triangular/triangular.h"

#include "blas/blas.h"
#include "routines/options.h"

Index run_trtrs(Context *context, Nag_TransType trans, Triangle a, View b) {
  const Index zero = first_zero_on_diagonal(a);
  if (!zero) triangular_solve(context, op_triangle(trans, a), b);
  return zero;
}

Index run_trtri(Context *context, Triangle a) {
  const Index zero = first_zero_on_diagonal(a);
  if (!zero) triangular_invert(context, a);
  return zero;
}
