// The condition estimate for a caller that solves with A itself, as cholla/mpi does. The estimator
// starts again in each call, is given the answers so far, and leaves its next request.
#include "blas/blas.h"
#include "routines/accuracy.h"
#include "routines/generated/prototypes.h"

enum { NO_REQUEST, BY_INVERSE, BY_ADJOINT };

typedef struct {
  View x;
  Index *asked, *request;
} Replay;

static void answer(Context *context, const void *factors, bool by_adjoint, const View *b) {
  const Replay *replay = factors;
  const Index turn = (*replay->asked)++, last = replay->x.cols - 1;
  if (turn < last) copy(context, col_block(replay->x, turn, 1), *b);
  if (turn != last) return;
  copy(context, *b, col_block(replay->x, last, 1));
  *replay->request = by_adjoint ? BY_ADJOINT : BY_INVERSE;
}

Index run_replayed_con(Context *context, View x, Real anorm, Index *request, Real *rcond) {
  Index asked = 0;
  const Replay replay = {x, &asked, request};
  const Solver solver = {.solve = answer, .factors = &replay};
  *request = NO_REQUEST;
  return estimate_condition(context, Nag_OneNorm, x.rows, solver, false, anorm, rcond, NULL);
}
