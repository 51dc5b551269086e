#include "blas/triangular.h"
#include "routines/options.h"

Index run_gemm(Context *context, Nag_TransType transa, Nag_TransType transb, Scalar alpha, View a,
               View b, Scalar beta, View c) {
  gemm(context, alpha, op(transa, a), op(transb, b), beta, c);
  return 0;
}

Index run_herk(Context *context, Nag_TransType trans, Real alpha, View a, Real beta,
               const Triangle *c) {
  rank_update(context, alpha, op(trans, a), beta, *c);
  return 0;
}

Index run_syrk(Context *context, Nag_TransType trans, Scalar alpha, View a, Scalar beta, View c) {
  update_triangle(context, SYMMETRIC, alpha, op(trans, a), beta, c);
  return 0;
}

Index run_her2k(Context *context, Nag_TransType trans, Scalar alpha, View a, View b, Real beta,
                View c) {
  add_with_image(context, HERMITIAN,
                 (Product){alpha, beta, op(trans, a), adjoint(op(trans, b)), c});
  return 0;
}

Index run_syr2k(Context *context, Nag_TransType trans, Scalar alpha, View a, View b, Scalar beta,
                View c) {
  add_with_image(context, SYMMETRIC,
                 (Product){alpha, beta, op(trans, a), transposed(op(trans, b)), c});
  return 0;
}

// The transpose of one triangle is a triangle of the transpose, whatever the symmetry.
Index run_symm(Context *context, Symmetry symmetry, Nag_SideType side, Scalar alpha, View a, View b,
               Scalar beta, View c) {
  multiply_by_symmetric(context, symmetry,
                        side == Nag_LeftSide
                            ? (Product){alpha, beta, a, b, c}
                            : (Product){alpha, beta, transposed(a), transposed(b), transposed(c)});
  return 0;
}

// Scales B, and turns a product on the right into one on the left. Returns false if that is all.
static bool bring_to_left(Context *context, Nag_SideType side, Scalar alpha, Triangle *a, View *b) {
  rescale(context, alpha, *b);
  if (side == Nag_RightSide) {
    *a = transposed_triangle(*a);
    *b = transposed(*b);
  }
  return alpha != 0 && !is_empty(*b);
}

Index run_trmm(Context *context, Nag_SideType side, Nag_TransType trans, Scalar alpha,
               const Triangle *a, View b) {
  Triangle t = op_triangle(trans, *a);
  if (bring_to_left(context, side, alpha, &t, &b)) apply_triangle(context, MULTIPLY, &t, false, &b);
  return 0;
}

// Small systems are solved by plain substitution, whose rounding is that of the reference BLAS.
// LAPACK's test compares tfsm with trsm, ours or another's, on ill-conditioned triangles. There any
// other order of operations differs by more than it allows, unless the columns are few.
Index run_trsm(Context *context, Nag_SideType side, Nag_TransType trans, Scalar alpha,
               const Triangle *a, View b) {
  Triangle t = op_triangle(trans, *a);
  if (!bring_to_left(context, side, alpha, &t, &b)) return 0;
  if (order_of(t) <= MAX_SUBSTITUTION && (!is_whole(t) || b.cols > FEW_SOLVED_COLS))
    triangular_substitute(context, t, b);
  else
    apply_triangle(context, SOLVE, &t, false, &b);
  return 0;
}
