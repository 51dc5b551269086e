// The recursive panel factorization of Elmroth and Gustavson (2000).
#include "qr/qr.h"

#include "blas/blas.h"
#include "blas/kernel.h"

// `a` has plain, contiguous columns. One pass over it gives each reflector's products with the
// earlier reflectors, for T, and with the later columns, for their update.
static void factor_columns(Context *context, View a, View t) {
  const Kernel *kernel = kernel_of(context);
  Scalar *products = (Scalar *)context->workspace->packed_a; // v^H A
  for (Index j = 0; j < a.cols; j++) {
    const View rest = rows_from(a, j);
    Scalar *v = address(a, j, j);
    const Scalar tau = make_reflector(context, rest.rows, v), beta = v[0];
    v[0] = 1;
    kernel->dot_lines(a.cols, rest.rows, columns_of(rest), v, true, products);
    for (Index k = j + 1; k < a.cols && tau != 0; k++) {
      const Scalar factor = -mul(conjugate(tau), products[k]);
      kernel->add_lines(1, rest.rows, (Lines){.start = v}, &factor, address(a, j, k));
    }
    v[0] = beta;
    for (Index i = 0; i < j; i++) {
      Scalar sum = 0;
      for (Index k = i; k < j; k++) sum += mul(get(t, i, k), conjugate(products[k]));
      set(t, i, j, -mul(tau, sum));
    }
    set(t, j, j, tau);
  }
}

static void factor_leaf(Context *context, View a, View t, View leaf) {
  if (a.row_stride == 1 && a.row_step == 0 && !a.conjugated) {
    factor_columns(context, a, t);
    return;
  }
  leaf = leading(leaf, a.rows, a.cols);
  copy(context, a, leaf);
  factor_columns(context, leaf, t);
  copy(context, leaf, a);
}

void qr_factor_panel(Context *context, View a, View t, View leaf) {
  if (a.cols <= context->tuning->qr_leaf) {
    factor_leaf(context, a, t, leaf);
    return;
  }
  const Triangle parts = halved(whole(upper(t)));
  const Index n1 = parts.first.cols;
  const View v1 = unit_lower(col_block(a, 0, n1)), v2 = unit_lower(trailing(a, n1));
  qr_factor_panel(context, col_block(a, 0, n1), parts.first, leaf);
  apply_block_reflector(context, v1, adjoint(parts.first), cols_from(a, n1), parts.between);
  qr_factor_panel(context, trailing(a, n1), parts.last, leaf);

  // T12 = -T1 (V1^H V2) T2
  gemm(context, -1, adjoint(rows_from(v1, n1)), v2, 0, parts.between);
  triangular_multiply(context, whole(parts.first), parts.between);
  triangular_multiply(context, whole(transposed(parts.last)), transposed(parts.between));
}
