#include "blas/portions.h"

#include "threads/loop.h"

enum { LEAST_LINES = 32, MOST_COLS = 384 };

typedef struct {
  const Portions *portions;
  Index count;
} Job;

static void multiply_portion(Context *worker, Range one, const void *arguments) {
  const Job *job = arguments;
  const Portions *portions = job->portions;
  const Index grain = max(kernel_of(worker)->width, 4);
  const Range lines = lines_in((Cut){portions->lines, job->count, portions->spread, grain}, one);
  const bool was_alone = worker->is_alone;
  worker->is_alone = true;
  portions->multiply(worker, portions->symmetry, portions->product, lines);
  worker->is_alone = was_alone;
}

void multiply_by_portions(Context *context, const Portions *portions) {
  const Product *p = portions->product;
  const double work = work_of(p);
  const Index threads = threads_for(context, work);
  const bool is_small = p->c.cols <= MOST_COLS && p->a.cols <= context->tuning->sum_part / 4;
  if (threads > 1 && threads * LEAST_LINES <= portions->lines && p->c.cols > 1 && is_small)
    parallel_for(context, (Loop){threads, 1, work}, multiply_portion, &(Job){portions, threads});
  else
    portions->multiply(context, portions->symmetry, p, (Range){0, portions->lines});
}
