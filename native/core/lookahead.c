#include "core/lookahead.h"

#include "core/parallel.h"

typedef struct {
  const Panels *panels;
  Range panel, next;
  bool updates_next_aside;
} Step;

static void update_columns(Context *context, const Step *step, Range cols) {
  if (length(cols) > 0) step->panels->update(context, step->panels->job, step->panel, cols);
}

static void factor_next(Context *context, const void *arguments) {
  const Step *step = arguments;
  if (step->updates_next_aside) update_columns(context, step, step->next);
  if (length(step->next) > 0) step->panels->factor(context, step->panels->job, step->next);
}

static void update_rest(Context *context, const void *arguments) {
  const Step *step = arguments;
  update_columns(context, step, (Range){step->next.end, step->panels->cols});
}

void factor_with_lookahead(Context *context, const Panels *panels) {
  const Index end = min(panels->rows, panels->cols);
  Step step = {panels, .next = {0, min(panels->width, end)}};
  factor_next(context, &step);
  while (length(step.next) > 0) {
    step.panel = step.next;
    step.next = (Range){step.panel.end, min(step.panel.end + panels->width, end)};
    const Index rest = panels->cols - step.next.end;
    // While the other threads have plenty to do, they need not wait for the next panel's update.
    step.updates_next_aside = rest >= 3 * panels->width * context->threads;
    if (!step.updates_next_aside) update_columns(context, &step, step.next);
    // With little to overlap, the panel does better with every thread in its own multiplies.
    const double work = (double)(panels->rows - step.panel.begin) * (double)rest *
                        (double)length(step.panel) * panels->flops_per_element;
    const bool overlaps = length(step.next) > 0 && rest >= length(step.next);
    overlap(context, overlaps ? work : 0, factor_next, update_rest, &step);
  }
}
