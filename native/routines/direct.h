// The routines that have a direct form, for matrices with 1 to TINY_ORDER rows and columns. The
// multiply and the triangular solves go on to SMALL_ORDER.
//
// It needs no context, so the entry points try it before they set anything up. Each returns
// LAPACK's info, or else DECLINED with nothing changed, and the call then takes the usual way.
#pragma once

#include "abi/call.h"
#include "blas/triangular.h"
#include "cholesky/tiny.h"
#include "core/integers.h"
#include "ldlt/ldlt.h"
#include "lu/lu.h"
#include "lu/tiny.h"
#include "qr/tiny.h"
#include "routines/options.h"
#include "triangular/triangular.h"

// For the generated code

ALWAYS_INLINE bool has_sides_up_to(Index longest, const Shape *shape, const void *data) {
  return LIKELY(data) && LIKELY(0 < shape->rows && shape->rows <= longest) &&
         LIKELY(0 < shape->cols && shape->cols <= longest);
}

ALWAYS_INLINE void read_pivots(const void *given, size_t size, Index n, Index *ipiv) {
  UNROLL // which keeps it from vectors
      for (int i = 0; i < TINY_ORDER; i++) {
    if (i >= n) return;
    ipiv[i] = read_integer(given, size, i);
  }
  for (Index i = TINY_ORDER; i < n; i++) ipiv[i] = read_integer(given, size, i);
}

ALWAYS_INLINE void write_pivots(void *given, size_t size, Index n, const Index *ipiv) {
  for (Index i = 0; i < n; i++) write_integer(given, size, i, ipiv[i]);
}

// Triangular solves

ALWAYS_INLINE bool can_solve(View b) {
  return b.cols <= (b.rows <= TINY_ORDER ? TINY_ORDER : FEW_SOLVED_COLS);
}

ALWAYS_INLINE void solve_lower_directly(const TriangularSystem *s) {
  Scalar spare[SMALL_ORDER];
  if (s->l.rows <= TINY_ORDER)
    solve_tiny(s);
  else
    solve_columns(chosen_kernel(), s, spare);
}

ALWAYS_INLINE void solve_directly(View t, View b) {
  if (is_upper(t))
    solve_lower_directly(&(TriangularSystem){SOLVE, reversed(t), reversed(b)});
  else
    solve_lower_directly(&(TriangularSystem){SOLVE, t, b});
}

// General matrices

ALWAYS_INLINE bool are_rows(const Index *ipiv, Index n) {
  for (Index i = 0; i < n; i++)
    if (ipiv[i] < 1 || ipiv[i] > n) return false;
  return true;
}

ALWAYS_INLINE Index direct_getrf(View a, Index *ipiv) {
  if (a.rows != a.cols) return DECLINED;
  lu_factor_tiny(&a, ipiv);
  return lu_first_singular(&a);
}

ALWAYS_INLINE Index direct_getrs(Nag_TransType trans, View a, const Index *ipiv, View b) {
  if (trans != Nag_NoTrans || !can_solve(b) || !are_rows(ipiv, a.rows)) return DECLINED;
  if (a.rows <= TINY_ORDER) {
    lu_solve_tiny(&a, ipiv, &b);
    return 0;
  }
  for (Index j = 0; j < b.cols; j++)
    for (Index i = 0; i < b.rows; i++) swap_scalars(address(b, i, j), address(b, ipiv[i] - 1, j));
  solve_directly(unit_lower(a), b);
  solve_directly(upper(a), b);
  return 0;
}

ALWAYS_INLINE Index direct_gesv(View a, Index *ipiv, View b) {
  lu_factor_tiny(&a, ipiv);
  const Index singular = lu_first_singular(&a);
  if (!singular) lu_solve_tiny(&a, ipiv, &b);
  return singular;
}

ALWAYS_INLINE Index direct_getri(View a, const Index *ipiv) {
  if (!are_rows(ipiv, a.rows)) return DECLINED;
  const Index singular = lu_first_singular(&a);
  if (!singular) lu_invert_tiny(&a, ipiv);
  return singular;
}

ALWAYS_INLINE Index direct_geqrf(View a, View tau) {
  return qr_factor_tiny(&a, address(tau, 0, 0)) ? 0 : DECLINED;
}

ALWAYS_INLINE Index direct_gels(Nag_TransType trans, View a, View b) {
  return trans == Nag_NoTrans && a.rows >= a.cols && qr_solve_tiny(&a, &b) ? 0 : DECLINED;
}

ALWAYS_INLINE Index direct_gemm(Nag_TransType transa, Nag_TransType transb, Scalar alpha, View a,
                                View b, Scalar beta, View c) {
  if (alpha == 0) return DECLINED;
  a = op(transa, a), b = op(transb, b);
  const bool is_done =
      c.row_stride == 1
          ? multiply_directly(&(Product){alpha, beta, a, b, c})
          : multiply_directly(&(Product){alpha, beta, transposed(b), transposed(a), transposed(c)});
  return is_done ? 0 : DECLINED;
}

// Triangles

ALWAYS_INLINE Index direct_trtrs(Nag_TransType trans, View a, View b) {
  if (!can_solve(b)) return DECLINED;
  const Index zero = first_zero_in(&a);
  if (!zero) solve_directly(op(trans, a), b);
  return zero;
}

ALWAYS_INLINE Index direct_trtri(View a) {
  const Index zero = first_zero_in(&a);
  const View l = is_upper(a) ? reversed(a) : a;
  if (!zero) invert_tiny_triangle(&l);
  return zero;
}

ALWAYS_INLINE Index direct_potrf(View a) {
  const View l = lower_form(a);
  return cholesky_factor_tiny(&l);
}

ALWAYS_INLINE Index direct_potrs(View a, View b) {
  const View l = lower_form(a);
  if (!can_solve(b)) return DECLINED;
  if (l.rows <= TINY_ORDER) {
    cholesky_solve_tiny(&l, &b);
  } else {
    solve_directly(l, b);
    solve_directly(adjoint(l), b);
  }
  return 0;
}

ALWAYS_INLINE Index direct_posv(View a, View b) {
  const View l = lower_form(a);
  const Index failed = cholesky_factor_tiny(&l);
  if (!failed) cholesky_solve_tiny(&l, &b);
  return failed;
}

ALWAYS_INLINE Index direct_potri(View a) {
  const View l = lower_form(a);
  const Index zero = first_zero_in(&l);
  if (zero) return zero;
  invert_tiny_triangle(&l);
  gram_tiny(&l);
  return 0;
}

// Indefinite matrices

ALWAYS_INLINE Index direct_sytrf(Symmetry symmetry, View a, Index *ipiv) {
  const Ldlt f = ldlt_of(symmetry, a, ipiv);
  Scalar spare[TINY_ORDER * TINY_ORDER];
  ldlt_factor_small(chosen_kernel(), &f, spare);
  return ldlt_first_singular(&f);
}

ALWAYS_INLINE Index direct_sytrs(Symmetry symmetry, View a, const Index *ipiv, View b) {
  const Ldlt f = ldlt_of(symmetry, a, ipiv);
  const View x = is_upper(a) ? reversed(b) : b;
  if (first_bad_pivot(f.pivots) >= 0) return DECLINED;
  ldlt_substitute(chosen_kernel(), &f, &x);
  return 0;
}

ALWAYS_INLINE Index direct_sysv(Symmetry symmetry, View a, Index *ipiv, View b) {
  const Index singular = direct_sytrf(symmetry, a, ipiv);
  return singular ? singular : direct_sytrs(symmetry, a, ipiv, b);
}

ALWAYS_INLINE Index direct_sytri(Symmetry symmetry, View a, const Index *ipiv) {
  const Ldlt f = ldlt_of(symmetry, a, ipiv);
  if (first_bad_pivot(f.pivots) >= 0) return DECLINED;
  const Index singular = ldlt_first_singular(&f);
  Scalar spare[TINY_ORDER * TINY_ORDER];
  if (!singular) ldlt_invert_small(chosen_kernel(), &f, spare);
  return singular;
}
