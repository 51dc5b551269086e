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

static void factor_leaf(Context *context, Stack a, View t, View leaf) {
  if (!has_top(a) && has_plain_cols(a.bottom)) {
    factor_columns(context, a.bottom, t);
    return;
  }
  // The zeros below a triangle on top stay zero, so this is the plain factorization too.
  const View bottom = row_block(a.bottom, 0, nonzero_rows(a.bottom, 0, t.cols).end);
  leaf = leading(leaf, a.top.rows + bottom.rows, t.cols);
  copy(context, a.top, row_block(leaf, 0, a.top.rows));
  copy(context, bottom, rows_from(leaf, a.top.rows));
  factor_columns(context, leaf, t);
  copy(context, row_block(leaf, 0, a.top.rows), a.top);
  copy(context, rows_from(leaf, a.top.rows), bottom);
}

void qr_factor_panel(Context *context, Stack a, View t, View leaf) {
  if (t.cols <= context->tuning->panel_leaf) {
    factor_leaf(context, a, t, leaf);
    return;
  }
  const Triangle parts = halved(whole(t));
  const Index n1 = parts.first.cols, n2 = parts.last.cols;
  const Stack left = stack_panel(a, 0, n1);
  qr_factor_panel(context, left, parts.first, leaf);
  apply_block_reflector(context, reflectors_in(left), adjoint(parts.first),
                        stack_rows(stack_cols(a, n1, n2), 0, n1), parts.between);
  qr_factor_panel(context, stack_panel(a, n1, n2), parts.last, leaf);
  join_blocks(context, a, t, n1);
}
