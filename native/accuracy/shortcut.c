#include "accuracy/shortcut.h"

#include "accuracy/accuracy.h"
#include "blas/level1.h"
#include "core/random.h"

#if IS_DOUBLE
// Each step of refinement must leave at most this much of the error.
static const Real contraction = 0x1p-6;

typedef struct {
  SingleMethod method;
  View factors, column;
  Index *ipiv;
} SingleFactors;

// The column is scaled, since a residual may be far below the range of single precision.
static void solve_rounded(Context *context, const void *factors, bool by_adjoint, const View *b) {
  const SingleFactors *f = factors;
  const Real size = largest_in_column(*b, 0);
  if (!isfinite(size)) return;
  const Real scale = unit_scale(size);
  rescale(context, scale, *b);
  round_to_single(context, GENERAL, *b, f->column);
  f->method.solve(context, f->factors, f->ipiv, by_adjoint, f->column);
  fill(context, *b, 0);
  add_single(context, f->column, *b);
  rescale(context, 1 / scale, *b);
}

static void add_column(View to, View from) {
  combine_vectors(NULL, to.rows, 1, elements_of(from), false, 1, elements_of(to));
}

// The factors are those of a nearby matrix M, which may be regular though A is not. Refinement
// multiplies the error by I - M^-1 A, which then has an eigenvalue of 1. Two steps of the power
// method show that, even where the condition estimate is misled.
static bool does_error_shrink(Context *context, const System *system, View error, View room) {
  start_at_random(error.rows * PARTS, 1, (Real *)address(error, 0, 0));
  for (int step = 0; step < 2; step++) {
    const Real before = largest_in_column(error, 0);
    gemm(context, -1, system->a, error, 0, room);
    apply_inverse(context, system->solver, room);
    add_column(error, room);
    if (!(largest_in_column(error, 0) <= contraction * before)) return false;
  }
  return true;
}

// Without the bounds of `refine`, which cost several times as much. It stops once the next residual
// should be mere rounding, but only after three solves, which is what a double takes to be exact.
static void converge(Context *context, const System *system, Real norm, View b, View x, View r) {
  copy(context, b, x);
  apply_inverse(context, system->solver, x);
  const Real roundoff = EPSILON * norm * largest_in_column(x, 0);
  Real last = largest_in_column(b, 0);
  for (int solves = 2;; solves++) {
    copy(context, b, r);
    gemm(context, -1, system->a, x, 1, r);
    const Real size = largest_in_column(r, 0), ratio = size / last;
    apply_inverse(context, system->solver, r);
    add_column(x, r);
    if (solves >= 3 && !(ratio < 0.5 && size * ratio > roundoff / 64)) return;
    last = size;
  }
}

static bool polish(Context *context, const System *system, View b, View x,
                   const AccuracyWork *work) {
  Real error = 0;
  refine(context, system, 0, b, x, NULL, &error, work);
  if (error > 4 * EPSILON) refine(context, system, REFINEMENT_STEPS, b, x, NULL, &error, work);
  return error <= real_sqrt((Real)b.rows) * EPSILON && isfinite(largest_in_column(x, 0));
}

Real solve_if_single_suffices(Context *context, SingleMethod method, View a, Real norm, View b) {
  if (!(0x1p-60 < norm && norm < 0x1p60)) return 0;
  const Index n = a.rows;
  const View x = scratch_matrix(context, n, 1), r = scratch_matrix(context, n, 1);
  const SingleFactors f = {method, single_scratch(context, a), single_scratch(context, x),
                           scratch(context, n, sizeof(Index))};
  const AccuracyWork work = accuracy_work(context, n, 1);
  if (context->out_of_memory) return 0;
  round_to_single(context, GENERAL, a, f.factors);
  if (method.factor(context, f.factors, f.ipiv) != 0 || context->out_of_memory) return 0;

  const System system = {GENERAL, a, {solve_rounded, .factors = &f}};
  const Real rcond = reciprocal_condition(context, system.solver, norm, &work);
  if (!(rcond > FLT_EPSILON) || !does_error_shrink(context, &system, x, r)) return 0;
  converge(context, &system, norm, b, x, r);
  if (!polish(context, &system, b, x, &work)) return 0;
  copy(context, x, b);
  return rcond;
}
#endif
