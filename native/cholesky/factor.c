#include "cholesky/cholesky.h"

#include "blas/blas.h"

static Index factor_leaf(View a) {
  for (Index j = 0; j < a.rows; j++) {
    Real pivot = real_part(get(a, j, j));
    for (Index k = 0; k < j; k++) pivot -= real_part(mul(get(a, j, k), conjugate(get(a, j, k))));
    if (!(pivot > 0)) {
      *address(a, j, j) = pivot;
      return j + 1;
    }
    const Real root = real_sqrt(pivot);
    *address(a, j, j) = root;
    for (Index i = j + 1; i < a.rows; i++) {
      Scalar sum = get(a, i, j);
      for (Index k = 0; k < j; k++) sum -= mul(get(a, i, k), conjugate(get(a, j, k)));
      set(a, i, j, over_real(sum, root));
    }
  }
  return 0;
}

Index cholesky_factor(Context *context, Triangle a) {
  a = as_lower(a);
  if (is_whole(a) && order_of(a) <= context->tuning->factor_leaf) return factor_leaf(a.first);
  a = halved(a);
  Index failed = cholesky_factor(context, whole(a.first));
  if (failed) return failed;
  triangular_solve(context, whole(a.first), adjoint(a.between)); // L21 = A21 L11^-H
  rank_update(context, -1, a.between, 1, whole(a.last));
  failed = cholesky_factor(context, whole(a.last));
  return failed ? a.first.rows + failed : 0;
}
