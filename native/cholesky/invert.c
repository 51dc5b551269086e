#include "cholesky/cholesky.h"

#include "blas/blas.h"
#include "blas/copy.h"
#include "cholesky/tiny.h"
#include "triangular/triangular.h"

static void gram(Context *context, const View *x);

ALWAYS_INLINE void gram_of_parts(Context *context, Triangle x) {
  const View first = x.first, last = x.last;
  gram(context, &first);
  update_hermitian(context, 1, adjoint(x.between), 1, first);
  triangular_multiply(context, adjoint(last), x.between);
  gram(context, &last);
}

// The product of a full copy, zeros and all.
static void gram_leaf(Context *context, const View *x) {
  const Mark mark = mark_scratch(context);
  View full = transposed(borrow_identity(context, x->rows));
  full.conjugated = x->conjugated;
  for (Index j = 0; j < x->rows; j++)
    copy_scalars(x->rows - j, down_column(*x, j, j), false, down_column(full, j, j));
  update_hermitian(context, 1, adjoint(full), 0, *x);
  release_scratch(context, mark);
}

// Replaces the lower triangle X by the lower triangle of X^H X.
static void gram(Context *context, const View *x) {
  if (x->rows > max(TINY_ORDER, context->tuning->factor_leaf / PARTS))
    gram_of_parts(context, halved(*x));
  else if (x->rows > TINY_ORDER)
    gram_leaf(context, x);
  else if (x->rows > 0)
    gram_tiny(x);
}

// A^-1 = L^-H L^-1
void cholesky_invert(Context *context, const Triangle *factor) {
  if (is_whole(*factor)) {
    const View l = lower_form(factor->first);
    triangular_invert(context, l);
    gram(context, &l);
  } else {
    const Triangle l = as_lower(*factor);
    invert_triangle(context, &l);
    gram_of_parts(context, l);
  }
}
