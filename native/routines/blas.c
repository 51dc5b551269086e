#include "blas/blas.h"
#include "routines/options.h"

Index run_gemm(Context *context, Nag_TransType transa, Nag_TransType transb, Scalar alpha, View a,
               View b, Scalar beta, View c) {
  gemm(context, alpha, op(transa, a), op(transb, b), beta, c);
  return 0;
}

Index run_herk(Context *context, Nag_TransType trans, Real alpha, View a, Real beta, Triangle c) {
  rank_update(context, alpha, op(trans, a), beta, c);
  return 0;
}

static Index apply_triangle(void (*apply)(Context *, Triangle, View), Context *context,
                            Nag_SideType side, Triangle a, Scalar alpha, View b) {
  rescale(context, alpha, b);
  if (alpha == 0) return 0;
  if (side == Nag_LeftSide)
    apply(context, a, b);
  else
    apply(context, transposed_triangle(a), transposed(b));
  return 0;
}

Index run_trmm(Context *context, Nag_SideType side, Nag_TransType trans, Scalar alpha, Triangle a,
               View b) {
  return apply_triangle(triangular_multiply, context, side, op_triangle(trans, a), alpha, b);
}

Index run_trsm(Context *context, Nag_SideType side, Nag_TransType trans, Scalar alpha, Triangle a,
               View b) {
  return apply_triangle(triangular_solve, context, side, op_triangle(trans, a), alpha, b);
}

Index run_convert(Context *context, Triangle from, Triangle to) {
  copy_triangle(context, from, to);
  return 0;
}
