#include "qr/absorb.h"

#include "blas/blas.h"
#include "blas/kernel.h"
#include "lu/lu.h"

static Real largest_stored(const Kernel *kernel, View a, Index j) {
  const Range rows = stored_rows(a, j);
  return kernel->largest_magnitude(length(rows), address(a, rows.begin, j));
}

// Each column is measured by its own largest element, so that its units do not count.
bool needs_interchanges(const Context *context, View r, View b) {
  enum { HARMLESS_RATIO = 16 };
  const Kernel *kernel = kernel_of(context);
  Real heaviest = 0, lightest = 1;
  for (Index j = 0; j < r.cols && heaviest <= HARMLESS_RATIO * lightest; j++) {
    checkpoint(context);
    const Real in_b = largest_stored(kernel, b, j);
    const Real unit = larger(in_b, largest_stored(kernel, r, j));
    if (unit == 0) continue;
    heaviest = larger(heaviest, in_b / unit);
    lightest = smaller(lightest, magnitude(get(r, j, j)) / unit);
  }
  return heaviest > HARMLESS_RATIO * lightest;
}

AbsorbWork absorb_work(Context *context, View b) {
  // A triangular B is taken some rows at a time, which spares its zeros.
  const Index rows = is_dense(b) ? b.rows : min(b.rows, context->tuning->tall_block);
  const Index width = min(min(b.cols, context->tuning->absorb_block), max(rows, QR_LEAF));
  return (AbsorbWork){.stack = scratch_matrix(context, width + rows, b.cols),
                      .lu = scratch_matrix(context, width + rows, width),
                      .t = scratch_matrix(context, width, width),
                      .ipiv = scratch(context, width, sizeof(Index))};
}

// `top` is some rows of R from the diagonal on, and `stack` has room for them above B's.
static void absorb_panel(Context *context, View top, View stack, const AbsorbWork *work) {
  const Index width = top.rows;
  const View panel = col_block(stack, 0, width), lu = leading(work->lu, stack.rows, width);
  const View t = upper(leading(work->t, width, width));
  copy(context, top, row_block(stack, 0, width));
  copy(context, panel, lu);
  lu_factor_panel(context, &lu, work->ipiv);
  interchange_rows(context, stack, work->ipiv, (Range){0, width});
  qr_factor_panel(context, alone(panel), t, (View){0});
  apply_block_reflector(context, unit_lower(panel), adjoint(t), alone(cols_from(stack, width)));
  copy(context, row_block(stack, 0, width), top);
}

void absorb_with_interchanges(Context *context, View r, View b, const AbsorbWork *work) {
  const Index room = work->t.rows, most_rows = work->stack.rows - room;
  for (Index i = 0; i < b.rows; i += most_rows) {
    const Index rows = min(most_rows, b.rows - i);
    copy(context, row_block(b, i, rows), row_block(work->stack, room, rows));
    for (Index k = nonzero_cols(b, i, rows).begin; k < r.cols; k += room) {
      const Index cols = r.cols - k, width = min(room, cols);
      absorb_panel(context, block(r, k, k, width, cols),
                   block(work->stack, room - width, k, width + rows, cols), work);
    }
  }
}
