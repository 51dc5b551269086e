#include "band/tridiagonal.h"

#include "band/definite_tridiagonal.h"
#include "blas/blas.h"
#include "core/storage.h"
#include "routines/accuracy.h"

// Refinement and norms read a view, so the vectors are copied into band storage.
static View diagonal_of(View band, Index k) {
  const Index count = max(0, band.rows - (k != 0));
  View v = strided(band.base, count, 1, band.col_stride + 1, 1);
  v.origin = offset(band, max(0, -k), max(0, k));
  return v;
}

// General matrices

ALWAYS_INLINE Tridiagonal tridiagonal_of(View dl, View d, View du, View du2, const Index *ipiv) {
  return (Tridiagonal){d.rows, dl.base, d.base, du.base, du2.base, (Index *)ipiv};
}

static View general_band(Context *context, View dl, View d, View du) {
  const View band = scratch_band(context, d.rows, 1, 1);
  if (context->out_of_memory) return band;
  copy(context, dl, diagonal_of(band, -1));
  copy(context, d, diagonal_of(band, 0));
  copy(context, du, diagonal_of(band, 1));
  return band;
}

Index run_langt(Context *context, Nag_NormType norm, View dl, View d, View du, Real *r) {
  const View band = general_band(context, dl, d, du);
  return context->out_of_memory ? 0 : run_matrix_norm(context, norm, band, r);
}

static void solve(Context *context, const void *factors, bool by_adjoint, const View *b) {
  tridiagonal_solve(context, factors, by_adjoint, b);
}

Index run_gttrf(Context *context, View dl, View d, View du, View du2, Index *ipiv) {
  const Tridiagonal f = tridiagonal_of(dl, d, du, du2, ipiv);
  return tridiagonal_factor(context, &f);
}

Index run_gttrs(Context *context, Nag_TransType trans, View dl, View d, View du, View du2,
                const Index *ipiv, View b) {
  const Tridiagonal f = tridiagonal_of(dl, d, du, du2, ipiv);
  apply_inverse(context, op_solver(trans, (Solver){solve, .factors = &f}), b);
  return 0;
}

// The multipliers are not kept: dl receives U's second superdiagonal.
Index run_gtsv(Context *context, View dl, View d, View du, View b) {
  if (b.cols == 1) {
    Scalar *work = scratch(context, d.rows, sizeof(Scalar));
    const Tridiagonal a = tridiagonal_of(dl, d, du, dl, NULL);
    return context->out_of_memory ? 0 : tridiagonal_factor_and_solve(context, &a, &b, work);
  }
  const View du2 = scratch_matrix(context, max(0, d.rows - 2), 1);
  Index *ipiv = scratch(context, d.rows, sizeof(Index));
  if (context->out_of_memory) return 0;
  const Tridiagonal f = tridiagonal_of(dl, d, du, du2, ipiv);
  const Index singular = tridiagonal_factor(context, &f);
  if (!singular) tridiagonal_solve(context, &f, false, &b);
  copy(context, du2, row_block(dl, 0, du2.rows));
  return singular;
}

Index run_gtcon(Context *context, Nag_NormType norm, View dl, View d, View du, View du2,
                const Index *ipiv, Real anorm, Real *rcond) {
  const Tridiagonal f = tridiagonal_of(dl, d, du, du2, ipiv);
  return estimate_condition(context, norm, f.n, (Solver){solve, .factors = &f},
                            tridiagonal_first_singular(&f), anorm, rcond, NULL);
}

Index run_gtrfs(Context *context, Nag_TransType trans, View dl, View d, View du, View dlf, View df,
                View duf, View du2, const Index *ipiv, View b, View x, Real *ferr, Real *berr) {
  const Tridiagonal f = tridiagonal_of(dlf, df, duf, du2, ipiv);
  const View a = general_band(context, dl, d, du);
  return refine_solution(context, op_system(trans, a, (Solver){solve, .factors = &f}),
                         REFINEMENT_STEPS, b, x, ferr, berr);
}

Index run_gtsvx(Context *context, Nag_FactoredFormType fact, Nag_TransType trans, View dl, View d,
                View du, View dlf, View df, View duf, View du2, Index *ipiv, View b, View x,
                Real *rcond, Real *ferr, Real *berr) {
  const Tridiagonal f = tridiagonal_of(dlf, df, duf, du2, ipiv);
  const View a = general_band(context, dl, d, du);
  const AccuracyWork work = accuracy_work(context, b.rows, b.cols);
  if (context->out_of_memory) return 0;
  if (fact != Nag_Factored) {
    copy(context, dl, dlf);
    copy(context, d, df);
    copy(context, du, duf);
    tridiagonal_factor(context, &f);
  }
  *rcond = 0;
  const Index singular = tridiagonal_first_singular(&f);
  if (singular) return singular;
  const System system = op_system(trans, a, (Solver){solve, .factors = &f});
  return solve_with_bounds(context, &system, NULL, b, x, rcond, ferr, berr, &work);
}

// Positive definite matrices

ALWAYS_INLINE DefiniteTridiagonal definite_of(Nag_UploType uplo, Index n, const Real *d, View e) {
  return (DefiniteTridiagonal){n, (Real *)d, uplo == Nag_Upper ? conjugated(e) : e};
}

static View definite_band(Context *context, DefiniteTridiagonal a) {
  const View band = scratch_band(context, a.n, 1, 0);
  if (context->out_of_memory) return band;
  for (Index i = 0; i < a.n; i++) set(band, i, i, a.d[i]);
  copy(context, a.e, diagonal_of(band, -1));
  return band;
}

Index run_lanht(Context *context, Nag_NormType norm, Index n, const Real *d, View e, Real *r) {
  const Triangle band = whole(definite_band(context, definite_of(Nag_Lower, n, d, e)));
  return context->out_of_memory ? 0 : run_triangle_norm(context, HERMITIAN, norm, &band, r);
}

static void solve_definite(Context *context, const void *factors, bool by_adjoint, const View *b) {
  (void)by_adjoint;
  definite_tridiagonal_solve(context, *(const DefiniteTridiagonal *)factors, *b);
}

static Real inverse_norm(const void *factors, Real scale, Real *work) {
  return definite_tridiagonal_inverse_norm(*(const DefiniteTridiagonal *)factors, scale, work);
}

static Solver definite_solver(const DefiniteTridiagonal *factors) {
  return (Solver){solve_definite, factors, .inverse_norm = inverse_norm};
}

Index run_pttrf(Context *context, Index n, Real *d, View e) {
  return definite_tridiagonal_factor(context, definite_of(Nag_Lower, n, d, e));
}

Index run_pttrs(Context *context, Nag_UploType uplo, const Real *d, View e, View b) {
  definite_tridiagonal_solve(context, definite_of(uplo, b.rows, d, e), b);
  return 0;
}

Index run_ptsv(Context *context, Real *d, View e, View b) {
  const Index failed = run_pttrf(context, b.rows, d, e);
  return failed ? failed : run_pttrs(context, Nag_Lower, d, e, b);
}

Index run_ptcon(Context *context, Index n, const Real *d, View e, Real anorm, Real *rcond) {
  const DefiniteTridiagonal f = definite_of(Nag_Lower, n, d, e);
  return estimate_condition(context, Nag_OneNorm, n, definite_solver(&f), false, anorm, rcond,
                            NULL);
}

Index run_ptrfs(Context *context, Nag_UploType uplo, const Real *d, View e, const Real *df, View ef,
                View b, View x, Real *ferr, Real *berr) {
  const DefiniteTridiagonal f = definite_of(uplo, b.rows, df, ef);
  const View a = definite_band(context, definite_of(uplo, b.rows, d, e));
  return refine_solution(context, (System){HERMITIAN, a, definite_solver(&f)}, REFINEMENT_STEPS, b,
                         x, ferr, berr);
}

Index run_ptsvx(Context *context, Nag_FactoredFormType fact, const Real *d, View e, Real *df,
                View ef, View b, View x, Real *rcond, Real *ferr, Real *berr) {
  const DefiniteTridiagonal f = definite_of(Nag_Lower, b.rows, df, ef);
  const View a = definite_band(context, definite_of(Nag_Lower, b.rows, d, e));
  const AccuracyWork work = accuracy_work(context, b.rows, b.cols);
  if (context->out_of_memory) return 0;
  *rcond = 0;
  if (fact != Nag_Factored) {
    for (Index i = 0; i < f.n; i++) df[i] = d[i];
    copy(context, e, ef);
    definite_tridiagonal_factor(context, f);
  }
  for (Index i = 0; i < f.n; i++)
    if (!(df[i] > 0)) return i + 1;
  const System system = {HERMITIAN, a, definite_solver(&f)};
  return solve_with_bounds(context, &system, NULL, b, x, rcond, ferr, berr, &work);
}
