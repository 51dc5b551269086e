#include "qr/qr.h"

#include "blas/blas.h"
#include "qr/reflector.h"

QrWork qr_multiply_work(Context *context, Index count, Index block_size, Index cols) {
  const Index width = qr_panel_width(context, count, block_size, cols);
  return (QrWork){width,
                  .t = width > block_size ? scratch_matrix(context, width, width) : (View){0}};
}

// An error in V^H V is one in the orthogonality of Q, and those of like terms do not cancel. So
// this sum has shorter parts than the multiply would give it, unless it is long enough to be
// shared.
static void find_dots(Context *context, View v, View dots) {
  enum { PART = 64, MOST_PARTS = 16 };
  const Index part = v.rows > (Index)PART * MOST_PARTS ? v.rows : PART;
  for (Index i = 0; i < v.rows; i += part) {
    const View some = row_block(v, i, min(part, v.rows - i));
    gemm(context, 1, adjoint(some), some, (Real)(i > 0), dots);
  }
}

// The T of a few reflectors that were stored singly.
static void form_t(Context *context, View v, View tau, View t) {
  const Mark mark = mark_scratch(context);
  const View dots = borrow_matrix(context, t.cols, t.cols),
             square = borrow_matrix(context, t.cols, t.cols);
  find_dots(context, v, upper(dots));
  fill(context, square, 0);
  for (Index j = 0; j < t.cols; j++)
    extend_t(kernel_of(context), columns_of(square), j, get(tau, 0, j), address(dots, 0, j));
  copy(context, square, t);
  release_scratch(context, mark);
}

void join_all_blocks(Context *context, Stack panel, View blocks, View t) {
  if (t.cols <= blocks.rows) {
    copy(context, leading(blocks, t.cols, t.cols), t);
    return;
  }
  if (blocks.rows == 1 && t.cols <= 8 * context->tuning->panel_leaf) {
    form_t(context, reflectors_in(panel), blocks, t);
    return;
  }
  const Index n1 = round_up(t.cols / 2, blocks.rows), n2 = t.cols - n1;
  join_all_blocks(context, stack_panel(panel, 0, n1), blocks, leading(t, n1, n1));
  join_all_blocks(context, stack_panel(panel, n1, n2), cols_from(blocks, n1), trailing(t, n1));
  join_blocks(context, panel, t, n1);
}

static View panel_t(Context *context, Stack panel, View blocks, const QrWork *work) {
  const Index count = panel.bottom.cols;
  if (count <= blocks.rows) return upper(leading(blocks, count, count));
  const View t = upper(leading(work->t, count, count));
  join_all_blocks(context, panel, blocks, t);
  return t;
}

// Q = Q_1 Q_2 ..., so the last panel meets C first, unless it is the adjoint that is wanted.
void qr_multiply(Context *context, bool by_adjoint, Stack v, View t, Stack c, const QrWork *work) {
  const Index panels = ceil_div(t.cols, work->width);
  for (Index p = 0; p < panels; p++) {
    const Index k = (by_adjoint ? p : panels - 1 - p) * work->width;
    const Index count = min(work->width, t.cols - k);
    const Stack panel = stack_panel(v, k, count);
    const View joined = panel_t(context, panel, cols_from(t, k), work);
    apply_block_reflector(context, reflectors_in(panel), by_adjoint ? adjoint(joined) : joined,
                          stack_rows(c, k, count));
  }
}

static void make_identity_columns(const Context *context, View a, Index j, Index count) {
  fill(context, block(a, 0, j, j, count), 0);
  set_identity(context, block(a, j, j, a.rows - j, count));
}

// Going backwards, each panel meets only the rows and columns from its own on.
void qr_form_q(Context *context, View v, View t, View q, const QrWork *work, View panel) {
  make_identity_columns(context, q, t.cols, q.cols - t.cols);
  for (Index k = round_up(t.cols, work->width) - work->width; k >= 0; k -= work->width) {
    const Index count = min(work->width, t.cols - k);
    const View saved = unit_lower(leading(panel, q.rows - k, count));
    copy(context, block(v, k, k, saved.rows, count), saved);
    make_identity_columns(context, q, k, count);
    apply_block_reflector(context, saved, panel_t(context, alone(saved), cols_from(t, k), work),
                          alone(trailing(q, k)));
  }
}
