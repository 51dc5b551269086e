#include "qr/qr.h"

#include "blas/blas.h"
#include "core/lookahead.h"

typedef struct {
  Stack a;
  View t;
  const QrWork *work;
} Job;

QrWork qr_factor_work(Context *context, Stack a, Index block_size) {
  const Index rows = a.top.rows + a.bottom.rows, cols = a.bottom.cols, count = min(rows, cols);
  QrWork work = qr_multiply_work(context, count, block_size, cols);
  const Index leaf_cols = min(count, context->tuning->panel_leaf);
  const bool copies = has_top(a) || !has_plain_cols(a.bottom);
  work.leaf = scratch_matrix(context, copies ? a.bottom.rows + leaf_cols : 0, leaf_cols);
  return work;
}

static View panel_t(const Job *job, Range panel) {
  const Index width = job->work->width;
  const View t =
      width == job->t.rows ? cols_from(job->t, panel.begin) : job->work->t[panel.begin / width % 2];
  return upper(leading(t, length(panel), length(panel)));
}

static void factor_step(Context *context, const void *arguments, Range panel) {
  const Job *job = arguments;
  const Index count = length(panel), block_size = job->t.rows;
  const View t = panel_t(job, panel);
  qr_factor_panel(context, stack_panel(job->a, panel.begin, count), t, job->work->leaf);
  for (Index j = 0; j < count && job->work->width != block_size; j++)
    for (Index i = j - j % block_size; i <= j; i++)
      set(job->t, i % block_size, panel.begin + j, get(t, i, j));
}

static void update_step(Context *context, const void *arguments, Range panel, Range cols) {
  const Job *job = arguments;
  const Stack c = stack_cols(job->a, cols.begin, length(cols));
  apply_block_reflector(context, reflectors_in(stack_panel(job->a, panel.begin, length(panel))),
                        adjoint(panel_t(job, panel)), stack_rows(c, panel.begin, length(panel)),
                        job->work->products);
}

void qr_factor(Context *context, Stack a, View t, const QrWork *work) {
  const Job job = {a, t, work};
  factor_with_lookahead(context, &(Panels){a.top.rows + a.bottom.rows, a.bottom.cols, work->width,
                                           2 * FMA_FLOPS, factor_step, update_step, &job});
}
