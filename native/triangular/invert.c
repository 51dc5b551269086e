#include "triangular/triangular.h"

#include "blas/blas.h"

Index first_zero_on_diagonal(Triangle t) {
  for (Index i = 0; i < t.first.rows; i++)
    if (value_at(t.first, i, i) == 0) return i + 1;
  for (Index i = 0; i < t.last.rows; i++)
    if (value_at(t.last, i, i) == 0) return t.first.rows + i + 1;
  return 0;
}

// Each column of the inverse by forward substitution, which reads only later columns of L.
static void invert_leaf(View l) {
  for (Index j = 0; j < l.rows; j++) {
    const Scalar diagonal = divide(1, value_at(l, j, j));
    if (!l.unit) set(l, j, j, diagonal);
    for (Index i = j + 1; i < l.rows; i++) {
      Scalar sum = mul(get(l, i, j), diagonal);
      for (Index k = j + 1; k < i; k++) sum += mul(get(l, i, k), get(l, k, j));
      set(l, i, j, l.unit ? -sum : -divide(sum, get(l, i, i)));
    }
  }
}

// The block below the diagonal of the inverse is -L22^-1 L21 L11^-1.
static void invert_lower(Context *context, Triangle l) {
  if (is_whole(l) && order_of(l) <= context->tuning->inverse_leaf) {
    invert_leaf(l.first);
    return;
  }
  l = halved(l);
  invert_lower(context, whole(l.first));
  triangular_multiply(context, whole(transposed(l.first)), transposed(l.between));
  rescale(context, -1, l.between);
  triangular_solve(context, whole(l.last), l.between);
  invert_lower(context, whole(l.last));
}

// Reversal, unlike transposition, keeps the residual T X - I small for an upper triangle too.
void triangular_invert(Context *context, Triangle t) {
  invert_lower(context, is_upper(t.first) ? reversed_triangle(t) : t);
}
