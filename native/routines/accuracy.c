#include "routines/accuracy.h"

// The infinity norm of a matrix is the 1-norm of its adjoint.
Index estimate_condition(Context *context, Nag_NormType norm, Index n, Solver solver,
                         bool is_singular, Real anorm, Real *rcond, Scalar *witness) {
  AccuracyWork work = accuracy_work(context, n, 1);
  work.witness = witness;
  if (context->out_of_memory) return 0;
  if (norm == Nag_InfNorm) solver = adjoint_solver(solver);
  *rcond = is_singular && !isnan(anorm) ? 0 : reciprocal_condition(context, solver, anorm, &work);
  return 0;
}

Index refine_solution(Context *context, System system, int max_steps, View b, View x, Real *ferr,
                      Real *berr) {
  const AccuracyWork work = accuracy_work(context, b.rows, b.cols);
  if (!context->out_of_memory) refine(context, &system, max_steps, b, x, ferr, berr, &work);
  return 0;
}
