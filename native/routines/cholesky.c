#include "cholesky/cholesky.h"

#include "routines/options.h"
#include "triangular/triangular.h"

Index run_potrf(Context *context, Triangle a) { return cholesky_factor(context, a); }

Index run_potrs(Context *context, Triangle a, View b) {
  cholesky_solve(context, a, b);
  return 0;
}

Index run_potri(Context *context, Triangle a) {
  const Index zero = first_zero_on_diagonal(a);
  if (!zero) cholesky_invert(context, a);
  return zero;
}
