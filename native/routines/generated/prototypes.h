/* Generated from tools/table by `npm run generate`. Do not edit. */
// The functions that native/routines must define. Each returns LAPACK's `info`, which is
// ignored if the context has run out of memory.
#pragma once

#include "cholla/generated/constants.h"
#include "core/element.h"
#include "core/triangle.h"

#define run_potrf TYPED(run_potrf)
Index run_potrf(Context *context, Triangle ar);

#define run_potrs TYPED(run_potrs)
Index run_potrs(Context *context, Triangle ar, View b);

#define run_potri TYPED(run_potri)
Index run_potri(Context *context, Triangle ar);

#define run_sytrf TYPED(run_sytrf)
Index run_sytrf(Context *context, Symmetry symmetry, Triangle ap, Index *ipiv);

#define run_sytrs TYPED(run_sytrs)
Index run_sytrs(Context *context, Symmetry symmetry, Triangle ap, const Index *ipiv, View b);

#define run_sysv TYPED(run_sysv)
Index run_sysv(Context *context, Symmetry symmetry, Triangle ap, Index *ipiv, View b);

#define run_sycon TYPED(run_sycon)
Index run_sycon(Context *context, Symmetry symmetry, Triangle ap, const Index *ipiv, Real anorm, Real *rcond);

#define run_syrfs TYPED(run_syrfs)
Index run_syrfs(Context *context, Symmetry symmetry, Triangle ap, Triangle afp, const Index *ipiv, View b, View x, Real *ferr, Real *berr);

#define run_sysvx TYPED(run_sysvx)
Index run_sysvx(Context *context, Symmetry symmetry, Nag_FactoredFormType fact, Triangle ap, Triangle afp, Index *ipiv, View b, View x, Real *rcond, Real *ferr, Real *berr);

#define run_trtrs TYPED(run_trtrs)
Index run_trtrs(Context *context, Nag_TransType trans, Triangle a, View b);

#define run_trtri TYPED(run_trtri)
Index run_trtri(Context *context, Triangle ar);

#define run_geqrt TYPED(run_geqrt)
Index run_geqrt(Context *context, View a, View t);

#define run_gemqrt TYPED(run_gemqrt)
Index run_gemqrt(Context *context, Nag_SideType side, Nag_TransType trans, View v, View t, View c);

#define run_gemm TYPED(run_gemm)
Index run_gemm(Context *context, Nag_TransType transa, Nag_TransType transb, Scalar alpha, View a, View b, Scalar beta, View c);

#define run_trmm TYPED(run_trmm)
Index run_trmm(Context *context, Nag_SideType side, Nag_TransType trans, Scalar alpha, Triangle a, View b);

#define run_trsm TYPED(run_trsm)
Index run_trsm(Context *context, Nag_SideType side, Nag_TransType trans, Scalar alpha, Triangle a, View b);

#define run_herk TYPED(run_herk)
Index run_herk(Context *context, Nag_TransType trans, Real alpha, View a, Real beta, Triangle c);

#define run_triangle_norm TYPED(run_triangle_norm)
Index run_triangle_norm(Context *context, Symmetry symmetry, Nag_NormType norm, Triangle ar, Real *r);

#define run_convert TYPED(run_convert)
Index run_convert(Context *context, Triangle a, Triangle ap);
