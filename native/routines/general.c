// LU, in full and in band storage.
#include "accuracy/equilibrate.h"
#include "band/band_lu.h"
#include "blas/blas.h"
#include "lu/lu.h"
#include "routines/accuracy.h"

typedef struct {
  const View *a;
  Index *ipiv;
  Scalar *work; // for a panel of a full matrix, or all that a band needs
} Factors;

ALWAYS_INLINE Factors factors_of(Context *context, const View *a, const Index *ipiv) {
  return (Factors){a, (Index *)ipiv, is_banded(*a) ? band_work(context, a) : NULL};
}

ALWAYS_INLINE Factors future_factors(Context *context, const View *a, Index *ipiv) {
  return (Factors){a, ipiv, is_banded(*a) ? band_work(context, a) : lu_work(context, a)};
}

ALWAYS_INLINE Index factor(Context *context, const Factors *f) {
  (is_banded(*f->a) ? band_factor : lu_factor)(context, f->a, f->ipiv, f->work);
  return lu_first_singular(f->a);
}

static void solve(Context *context, const void *factors, bool by_adjoint, const View *b) {
  const Factors *f = factors;
  if (is_banded(*f->a))
    band_solve(context, f->a, f->ipiv, by_adjoint, b, f->work);
  else
    lu_solve(context, f->a, f->ipiv, by_adjoint, b);
}

Index run_getrf(Context *context, View a, Index *ipiv) {
  const Factors f = future_factors(context, &a, ipiv);
  return context->out_of_memory ? 0 : factor(context, &f);
}

Index run_getrs(Context *context, Nag_TransType trans, View a, const Index *ipiv, View b) {
  const Factors f = factors_of(context, &a, ipiv);
  b.conjugated = IS_COMPLEX && trans == Nag_Trans; // A^T is the adjoint of conj(A)
  if (!context->out_of_memory) solve(context, &f, trans != Nag_NoTrans, &b);
  return 0;
}

Index run_gesv(Context *context, View a, Index *ipiv, View b) {
  const Factors f = future_factors(context, &a, ipiv);
  if (context->out_of_memory) return 0;
  const Index singular = factor(context, &f);
  if (!singular) solve(context, &f, false, &b);
  return singular;
}

Index run_getri(Context *context, View a, const Index *ipiv) {
  Scalar *work = lu_invert_work(context, a.rows);
  if (context->out_of_memory) return 0;
  const Index singular = lu_first_singular(&a);
  if (!singular) lu_invert(context, &a, ipiv, work);
  return singular;
}

Index run_geequ(Context *context, View a, Real *r, Real *c, Real *rowcnd, Real *colcnd,
                Real *amax) {
  Equilibration balance;
  const Index zero = find_scaling(context, a, r, c, &balance);
  if (!zero || zero > a.rows) *rowcnd = balance.row_ratio;
  if (!zero) *colcnd = balance.col_ratio;
  *amax = balance.largest;
  return zero;
}

// LAPACK's latdf takes the estimator's vector from the second n elements of gecon's workspace.
Index run_gecon(Context *context, Nag_NormType norm, View a, const Index *ipiv, Real anorm,
                Real *rcond, Scalar *lapack_work) {
  const Factors f = factors_of(context, &a, ipiv);
  return estimate_condition(context, norm, a.rows, (Solver){solve, .factors = &f},
                            lu_first_singular(&a), anorm, rcond,
                            lapack_work ? lapack_work + a.rows : NULL);
}

Index run_gerfs(Context *context, Nag_TransType trans, View a, View af, const Index *ipiv, View b,
                View x, Real *ferr, Real *berr) {
  const Factors f = factors_of(context, &af, ipiv);
  return refine_solution(context, op_system(trans, a, (Solver){solve, .factors = &f}),
                         REFINEMENT_STEPS, b, x, ferr, berr);
}

static Nag_EquilibrationType equilibrate(const Context *context, View a, Real *r, Real *c) {
  Equilibration balance;
  if (is_empty(a) || find_scaling(context, a, r, c, &balance)) return Nag_NoEquilibration;
  const bool rows = needs_row_scaling(balance), cols = needs_col_scaling(balance);
  apply_scaling(context, a, rows ? r : NULL, cols ? c : NULL);
  if (rows) return cols ? Nag_RowAndColumnEquilibration : Nag_RowEquilibration;
  return cols ? Nag_ColumnEquilibration : Nag_NoEquilibration;
}

// max |A| / max |U|, over the leading columns. Much less than 1 warns of an unstable factorization.
static Real reciprocal_growth(const Context *context, View a, View factors, Index cols) {
  const Real u = matrix_norm(context, MAX_NORM, GENERAL, upper(col_block(factors, 0, cols)), NULL);
  return u == 0 ? 1 : matrix_norm(context, MAX_NORM, GENERAL, col_block(a, 0, cols), NULL) / u;
}

Index run_gesvx(Context *context, Nag_FactoredFormType fact, Nag_TransType trans, View a, View af,
                Index *ipiv, Nag_EquilibrationType given_equed, Index *equed, Real *r, Real *c,
                View b, View x, Real *rcond, Real *ferr, Real *berr, Real *recip_growth_factor) {
  const Factors f = future_factors(context, &af, ipiv);
  const AccuracyWork work = accuracy_work(context, b.rows, b.cols);
  if (context->out_of_memory) return 0;
  *equed = fact == Nag_Factored      ? given_equed
           : fact == Nag_NotFactored ? Nag_NoEquilibration
                                     : equilibrate(context, a, r, c);
  const bool both = *equed == Nag_RowAndColumnEquilibration;
  const Real *rows = both || *equed == Nag_RowEquilibration ? r : NULL;
  const Real *cols = both || *equed == Nag_ColumnEquilibration ? c : NULL;
  apply_scaling(context, b, trans == Nag_NoTrans ? rows : cols, NULL);

  if (fact != Nag_Factored) copy(context, a, af);
  const Index singular = fact == Nag_Factored ? lu_first_singular(&af) : factor(context, &f);
  *recip_growth_factor = reciprocal_growth(context, a, af, singular ? singular : a.cols);
  *rcond = 0;
  if (singular) return singular;
  const System system = op_system(trans, a, (Solver){solve, .factors = &f});
  return solve_with_bounds(context, &system, trans == Nag_NoTrans ? cols : rows, b, x, rcond, ferr,
                           berr, &work);
}
