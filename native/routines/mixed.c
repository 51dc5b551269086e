// Drivers that factorize in single precision, and fall back on double.
#include "accuracy/mixed.h"

#include "accuracy/shortcut.h"
#include "blas/blas.h"
#include "lu/lu.h"
#include "routines/generated/prototypes.h"

#if IS_DOUBLE
#if IS_COMPLEX
#define SINGLE(name) cholla_c_##name
#else
#define SINGLE(name) cholla_s_##name
#endif

// None of these signatures mentions the precision.
__typeof__(run_getrf) SINGLE(run_getrf);
__typeof__(lu_solve) SINGLE(lu_solve);
__typeof__(run_potrf) SINGLE(run_potrf);
__typeof__(run_potrs) SINGLE(run_potrs);

static void solve_by_lu(Context *context, View factors, const Index *ipiv, bool by_adjoint,
                        View b) {
  SINGLE(lu_solve)(context, &factors, ipiv, by_adjoint, &b);
}

static const SingleMethod by_lu = {SINGLE(run_getrf), solve_by_lu};

static Index factor_by_cholesky(Context *context, View a, Index *ipiv) {
  (void)ipiv;
  const Triangle t = whole(a);
  return SINGLE(run_potrf)(context, &t);
}

static void solve_by_cholesky(Context *context, View factor, const Index *ipiv, bool by_adjoint,
                              View b) {
  (void)ipiv, (void)by_adjoint;
  const Triangle t = whole(factor);
  SINGLE(run_potrs)(context, &t, b);
}

Index run_mixed_gesv(Context *context, View a, Index *ipiv, View b, View x, Index *iter) {
  Scalar *work = lu_work(context, &a);
  *iter = solve_in_mixed_precision(context, by_lu, GENERAL, a, ipiv, b, x);
  if (context->out_of_memory || *iter >= 0) return 0;
  lu_factor(context, &a, ipiv, work);
  const Index singular = lu_first_singular(&a);
  if (singular) return singular;
  copy(context, b, x);
  lu_solve(context, &a, ipiv, false, &x);
  return 0;
}

Index run_mixed_posv(Context *context, const Triangle *a, View b, View x, Index *iter) {
  const SingleMethod method = {factor_by_cholesky, solve_by_cholesky};
  *iter = solve_in_mixed_precision(context, method, HERMITIAN, a->first, NULL, b, x);
  if (context->out_of_memory || *iter >= 0) return 0;
  copy(context, b, x);
  return run_posv(context, a, x);
}

Index run_shortcut(Context *context, View a, Real anorm, View b, Real *rcond) {
  *rcond = solve_if_single_suffices(context, by_lu, a, anorm, b);
  return 0;
}
#endif
