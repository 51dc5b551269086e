// Tearing out one element beside the diagonal leaves two halves and a matrix of rank one.
#include "tridiagonal/divide.h"

#include "blas/blas.h"
#include "spectrum/divide.h"
#include "tridiagonal/iterate.h"

static Index iterate(Context *context, const Part *part) {
  return iterate_tridiagonal(context, part->t, &part->right);
}

static void tear(Diagonals t, Index top) {
  const Real rho = real_abs(t.e[top - 1]);
  t.d[top - 1] -= rho, t.d[top] -= rho;
}

static Real couple(const Context *context, const Part *part, Index top, Real *z) {
  (void)context;
  const Real torn = part->t.e[top - 1], sign = MATH(copysign)(1, torn);
  for (Index j = 0; j < part->t.n; j++)
    z[j] = j < top ? get(part->right, top - 1, j) : sign * get(part->right, top, j);
  return real_abs(torn);
}

static const Division division = {false, iterate, tear, couple};

Index divide_tridiagonal(Context *context, Diagonals t, const View *x, const MergeWork *work) {
  set_identity(context, *x);
  const Part all = {.t = t, .right = *x};
  for (Index first = 0, end; first < t.n; first = end) {
    end = end_of_block(t, first);
    if (end == first + 1) continue;
    const Index failure = divide_block(context, &division, &all, (Range){first, end}, work);
    if (failure) return failure;
  }
  return 0;
}
