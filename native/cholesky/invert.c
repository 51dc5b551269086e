#include "cholesky/cholesky.h"

#include "blas/blas.h"
#include "triangular/triangular.h"

// Row i of the product needs only the rows of X from i down.
static void gram_leaf(View x) {
  for (Index i = 0; i < x.rows; i++) {
    for (Index j = 0; j <= i; j++) {
      Scalar sum = 0;
      for (Index k = i; k < x.rows; k++) sum += mul(conjugate(get(x, k, i)), get(x, k, j));
      set(x, i, j, sum);
    }
  }
  make_diagonal_real(x);
}

// Replaces the lower triangle X by the lower triangle of X^H X.
static void gram(Context *context, Triangle x) {
  if (is_whole(x) && order_of(x) <= context->tuning->inverse_leaf) {
    gram_leaf(x.first);
    return;
  }
  x = halved(x);
  gram(context, whole(x.first));
  rank_update(context, 1, adjoint(x.between), 1, whole(x.first));
  triangular_multiply(context, whole(adjoint(x.last)), x.between);
  gram(context, whole(x.last));
}

// A^-1 = L^-H L^-1
void cholesky_invert(Context *context, Triangle factor) {
  const Triangle l = as_lower(factor);
  triangular_invert(context, l);
  gram(context, l);
}
