#include "cholesky/cholesky.h"

#include "accuracy/equilibrate.h"
#include "blas/blas.h"
#include "cholesky/pivoted.h"
#include "routines/accuracy.h"
#include "triangular/triangular.h"

static void solve(Context *context, const void *factor, bool by_adjoint, const View *b) {
  (void)by_adjoint;
  cholesky_solve(context, factor, b);
}

Index run_potrf(Context *context, const Triangle *a) { return cholesky_factor(context, a); }

Index run_potrs(Context *context, const Triangle *a, View b) {
  cholesky_solve(context, a, &b);
  return 0;
}

Index run_posv(Context *context, const Triangle *a, View b) {
  const Index failed = cholesky_factor(context, a);
  if (!failed) cholesky_solve(context, a, &b);
  return failed;
}

Index run_potri(Context *context, const Triangle *a) {
  const Index zero = first_zero_on_diagonal(a);
  if (!zero) cholesky_invert(context, a);
  return zero;
}

Index run_poequ(Context *context, View a, Real *s, Real *scond, Real *amax) {
  (void)context;
  Equilibration balance;
  const Index failed = find_symmetric_scaling(a, s, &balance);
  if (!failed) *scond = balance.row_ratio;
  *amax = balance.largest;
  return failed;
}

Index run_pocon(Context *context, const Triangle *a, Real anorm, Real *rcond) {
  return estimate_condition(context, Nag_OneNorm, order_of(*a), (Solver){solve, .factors = a},
                            first_zero_on_diagonal(a), anorm, rcond, NULL);
}

Index run_porfs(Context *context, const Triangle *a, const Triangle *af, View b, View x, Real *ferr,
                Real *berr) {
  const System system = {HERMITIAN, a->first, {solve, .factors = af}};
  return refine_solution(context, system, REFINEMENT_STEPS, b, x, ferr, berr);
}

static bool equilibrate(const Context *context, View a, Real *s) {
  Equilibration balance;
  if (is_empty(a) || find_symmetric_scaling(a, s, &balance) || !needs_row_scaling(balance))
    return false;
  make_diagonal_real(a);
  apply_scaling(context, a, s, s);
  return true;
}

Index run_posvx(Context *context, Nag_FactoredFormType fact, const Triangle *a, const Triangle *af,
                Nag_EquilibrationType given_equed, Index *equed, Real *s, View b, View x,
                Real *rcond, Real *ferr, Real *berr) {
  const AccuracyWork work = accuracy_work(context, b.rows, b.cols);
  if (context->out_of_memory) return 0;
  const bool is_scaled =
      fact == Nag_Factored ? given_equed == Nag_Equilibrated
                           : fact == Nag_EquilibrateAndFactor && equilibrate(context, a->first, s);
  *equed = is_scaled ? Nag_Equilibrated : Nag_NoEquilibration;
  const Real *scale = is_scaled ? s : NULL;
  apply_scaling(context, b, scale, NULL);
  if (fact != Nag_Factored) copy_triangle(context, *a, *af);
  *rcond = 0;
  const Index failed =
      fact == Nag_Factored ? first_zero_on_diagonal(af) : cholesky_factor(context, af);
  if (failed) return failed;
  const System system = {HERMITIAN, a->first, {solve, .factors = af}};
  return solve_with_bounds(context, &system, scale, b, x, rcond, ferr, berr, &work);
}

Index run_pstrf(Context *context, const Triangle *a, Index *piv, Index *rank, Real tol) {
  const PivotedWork work = pivoted_work(context, order_of(*a));
  if (context->out_of_memory) return 0;
  *rank = pivoted_cholesky(context, a->first, piv, tol, &work);
  return *rank < order_of(*a);
}
