#include "accuracy/accuracy.h"

#include "accuracy/equilibrate.h"
#include "accuracy/norm.h"
#include "blas/blas.h"

enum { TILE_ROWS = 512, TILE_COLS = 64 };

AccuracyWork accuracy_work(Context *context, Index n, Index nrhs) {
  const Index cols = clamp(nrhs, 1, context->tuning->refined_cols);
  return (AccuracyWork){.probes = scratch_matrix(context, n, cols),
                        .weights = scratch_matrix(context, n, cols),
                        .residuals = scratch_matrix(context, n, cols),
                        .tile = scratch_matrix(context, min(n, TILE_ROWS), min(n, TILE_COLS)),
                        .sums = scratch(context, n, sizeof(Real)),
                        .estimates = scratch(context, cols, sizeof(Estimate))};
}

Index solve_with_bounds(Context *context, const System *system, const Real *scale, View b, View x,
                        Real *rcond, Real *forward_errors, Real *backward_errors,
                        const AccuracyWork *work) {
  const Real norm = matrix_norm(context, ONE_NORM, system->symmetry, system->a, work->sums);
  *rcond = reciprocal_condition(context, system->solver, norm, work);
  copy(context, b, x);
  apply_inverse(context, system->solver, x);
  refine(context, system, REFINEMENT_STEPS, b, x, forward_errors, backward_errors, work);
  if (scale && x.rows > 0) {
    apply_scaling(context, x, scale, NULL);
    const Real ratio = scaling_ratio(x.rows, scale);
    for (Index j = 0; j < x.cols; j++) forward_errors[j] /= ratio;
  }
  return *rcond >= EPSILON ? 0 : x.rows + 1;
}
