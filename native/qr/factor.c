// Blocked QR with lookahead: one thread factorizes the next panel while the rest update.
//
// The diagonal blocks of a panel's T are the T's of its parts. So panels can be as wide as suits
// the multiply, whatever block size the caller wants.
#include "qr/qr.h"

#include "blas/blas.h"
#include "core/parallel.h"

typedef struct {
  View a, t;
  const QrWork *work;
  Index k; // the first column of the panel that is being applied
} Step;

QrWork qr_work(Context *context, View a, Index block_size) {
  const Index reflectors = min(a.rows, a.cols);
  const Index blocks = max(1, min(context->tuning->qr_panel, reflectors / 4) / block_size);
  QrWork work = {.width = blocks * block_size};
  work.leaf = scratch_matrix(context, a.rows, min(reflectors, context->tuning->qr_leaf));
  work.products = reflector_work(context, work.width, max(0, a.cols - work.width));
  for (int i = 0; i < 2 && blocks > 1; i++)
    work.t[i] = scratch_matrix(context, work.width, work.width);
  return work;
}

static Index panel_width(const Step *step, Index k) {
  return clamp(min(step->a.rows, step->a.cols) - k, 0, step->work->width);
}

static View panel_t(const Step *step, Index k) {
  const Index width = step->work->width, count = panel_width(step, k);
  const View t = width == step->t.rows ? cols_from(step->t, k) : step->work->t[k / width % 2];
  return upper(leading(t, count, count));
}

static void factor_panel_at(Context *context, const Step *step, Index k) {
  const Index count = panel_width(step, k), block_size = step->t.rows;
  if (count == 0) return;
  const View t = panel_t(step, k);
  qr_factor_panel(context, col_block(trailing(step->a, k), 0, count), t, step->work->leaf);
  for (Index j = 0; j < count && step->work->width != block_size; j += block_size) {
    const Index order = min(block_size, count - j);
    copy(context, block(t, j, j, order, order), upper(block(step->t, 0, k + j, order, order)));
  }
}

static void update_columns(Context *context, const Step *step, Range cols) {
  const View below = rows_from(step->a, step->k);
  const View v = col_block(below, step->k, panel_width(step, step->k));
  apply_block_reflector(context, unit_lower(v), adjoint(panel_t(step, step->k)),
                        col_block(below, cols.begin, length(cols)), step->work->products);
}

static Range next_panel(const Step *step) {
  const Index begin = step->k + panel_width(step, step->k);
  return (Range){begin, begin + panel_width(step, begin)};
}

static void factor_next_panel(Context *context, const void *step) {
  factor_panel_at(context, step, next_panel(step).begin);
}

static void update_rest(Context *context, const void *arguments) {
  const Step *step = arguments;
  update_columns(context, step, (Range){next_panel(step).end, step->a.cols});
}

void qr_factor(Context *context, View a, View t, const QrWork *work) {
  Step step = {a, t, work, 0};
  factor_panel_at(context, &step, 0);
  for (; step.k < min(a.rows, a.cols); step.k += work->width) {
    const Range next = next_panel(&step);
    update_columns(context, &step, next);
    // With little to overlap, the panel does better with every thread in its own multiplies.
    const Index rest = a.cols - next.end;
    const double flops = (double)(a.rows - step.k) * (double)work->width * (double)rest * FMA_FLOPS;
    overlap(context, rest >= length(next) ? flops : 0, factor_next_panel, update_rest, &step);
  }
}
