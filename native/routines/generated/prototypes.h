/* Generated from tools/table by `npm run generate`. Do not edit. */
// The functions that native/routines must define. Each returns LAPACK's `info`, which is
// ignored if the context has run out of memory.
#pragma once

#include "core/element.h"
#include "core/selector.h"
#include "core/triangle.h"
#include "qr/householder.h"
#include "routines/generated/options.h"
#include "schur/numbers.h"
#include "tridiagonal/selection.h"

#include <stdio.h>

#define run_getrf TYPED(run_getrf)
Index run_getrf(Context *context, View a, Index *ipiv);

#define run_getrs TYPED(run_getrs)
Index run_getrs(Context *context, Nag_TransType trans, View a, const Index *ipiv, View b);

#define run_gesv TYPED(run_gesv)
Index run_gesv(Context *context, View a, Index *ipiv, View b);

#define run_geequ TYPED(run_geequ)
Index run_geequ(Context *context, View a, Real *r, Real *c, Real *rowcnd, Real *colcnd, Real *amax);

#define run_gecon TYPED(run_gecon)
Index run_gecon(Context *context, Nag_NormType norm, View a, const Index *ipiv, Real anorm, Real *rcond, Scalar *lapack_work);

#define run_gerfs TYPED(run_gerfs)
Index run_gerfs(Context *context, Nag_TransType trans, View a, View af, const Index *ipiv, View b, View x, Real *ferr, Real *berr);

#define run_gesvx TYPED(run_gesvx)
Index run_gesvx(Context *context, Nag_FactoredFormType fact, Nag_TransType trans, View a, View af, Index *ipiv, Nag_EquilibrationType given_equed, Index *equed, Real *r, Real *c, View b, View x, Real *rcond, Real *ferr, Real *berr, Real *recip_growth_factor);

#define run_getri TYPED(run_getri)
Index run_getri(Context *context, View a, const Index *ipiv);

#define run_mixed_gesv TYPED(run_mixed_gesv)
Index run_mixed_gesv(Context *context, View a, Index *ipiv, View b, View x, Index *iter);

#define run_potrf TYPED(run_potrf)
Index run_potrf(Context *context, const Triangle *a);

#define run_potrs TYPED(run_potrs)
Index run_potrs(Context *context, const Triangle *a, View b);

#define run_posv TYPED(run_posv)
Index run_posv(Context *context, const Triangle *a, View b);

#define run_poequ TYPED(run_poequ)
Index run_poequ(Context *context, View a, Real *s, Real *scond, Real *amax);

#define run_pocon TYPED(run_pocon)
Index run_pocon(Context *context, const Triangle *a, Real anorm, Real *rcond);

#define run_porfs TYPED(run_porfs)
Index run_porfs(Context *context, const Triangle *a, const Triangle *af, View b, View x, Real *ferr, Real *berr);

#define run_posvx TYPED(run_posvx)
Index run_posvx(Context *context, Nag_FactoredFormType fact, const Triangle *a, const Triangle *af, Nag_EquilibrationType given_equed, Index *equed, Real *s, View b, View x, Real *rcond, Real *ferr, Real *berr);

#define run_potri TYPED(run_potri)
Index run_potri(Context *context, const Triangle *a);

#define run_mixed_posv TYPED(run_mixed_posv)
Index run_mixed_posv(Context *context, const Triangle *a, View b, View x, Index *iter);

#define run_pstrf TYPED(run_pstrf)
Index run_pstrf(Context *context, const Triangle *a, Index *piv, Index *rank, Real tol);

#define run_gttrf TYPED(run_gttrf)
Index run_gttrf(Context *context, View dl, View d, View du, View du2, Index *ipiv);

#define run_gttrs TYPED(run_gttrs)
Index run_gttrs(Context *context, Nag_TransType trans, View dl, View d, View du, View du2, const Index *ipiv, View b);

#define run_gtsv TYPED(run_gtsv)
Index run_gtsv(Context *context, View dl, View d, View du, View b);

#define run_gtcon TYPED(run_gtcon)
Index run_gtcon(Context *context, Nag_NormType norm, View dl, View d, View du, View du2, const Index *ipiv, Real anorm, Real *rcond);

#define run_gtrfs TYPED(run_gtrfs)
Index run_gtrfs(Context *context, Nag_TransType trans, View dl, View d, View du, View dlf, View df, View duf, View du2, const Index *ipiv, View b, View x, Real *ferr, Real *berr);

#define run_gtsvx TYPED(run_gtsvx)
Index run_gtsvx(Context *context, Nag_FactoredFormType fact, Nag_TransType trans, View dl, View d, View du, View dlf, View df, View duf, View du2, Index *ipiv, View b, View x, Real *rcond, Real *ferr, Real *berr);

#define run_pttrf TYPED(run_pttrf)
Index run_pttrf(Context *context, Index n, Real *d, View e);

#define run_pttrs TYPED(run_pttrs)
Index run_pttrs(Context *context, Nag_UploType uplo, const Real *d, View e, View b);

#define run_ptsv TYPED(run_ptsv)
Index run_ptsv(Context *context, Real *d, View e, View b);

#define run_ptcon TYPED(run_ptcon)
Index run_ptcon(Context *context, Index n, const Real *d, View e, Real anorm, Real *rcond);

#define run_ptrfs TYPED(run_ptrfs)
Index run_ptrfs(Context *context, Nag_UploType uplo, const Real *d, View e, const Real *df, View ef, View b, View x, Real *ferr, Real *berr);

#define run_ptsvx TYPED(run_ptsvx)
Index run_ptsvx(Context *context, Nag_FactoredFormType fact, const Real *d, View e, Real *df, View ef, View b, View x, Real *rcond, Real *ferr, Real *berr);

#define run_sytrf TYPED(run_sytrf)
Index run_sytrf(Context *context, Symmetry symmetry, const Triangle *a, Index *ipiv);

#define run_sytrs TYPED(run_sytrs)
Index run_sytrs(Context *context, Symmetry symmetry, const Triangle *a, const Index *ipiv, View b);

#define run_sysv TYPED(run_sysv)
Index run_sysv(Context *context, Symmetry symmetry, const Triangle *a, Index *ipiv, View b);

#define run_sytri TYPED(run_sytri)
Index run_sytri(Context *context, Symmetry symmetry, const Triangle *a, const Index *ipiv);

#define run_sycon TYPED(run_sycon)
Index run_sycon(Context *context, Symmetry symmetry, const Triangle *a, const Index *ipiv, Real anorm, Real *rcond);

#define run_syrfs TYPED(run_syrfs)
Index run_syrfs(Context *context, Symmetry symmetry, const Triangle *a, const Triangle *af, const Index *ipiv, View b, View x, Real *ferr, Real *berr);

#define run_sysvx TYPED(run_sysvx)
Index run_sysvx(Context *context, Symmetry symmetry, Nag_FactoredFormType fact, const Triangle *a, const Triangle *af, Index *ipiv, View b, View x, Real *rcond, Real *ferr, Real *berr);

#define run_trtrs TYPED(run_trtrs)
Index run_trtrs(Context *context, Nag_TransType trans, const Triangle *a, View b);

#define run_trcon TYPED(run_trcon)
Index run_trcon(Context *context, Nag_NormType norm, const Triangle *a, Real *rcond);

#define run_trrfs TYPED(run_trrfs)
Index run_trrfs(Context *context, Nag_TransType trans, const Triangle *a, View b, View x, Real *ferr, Real *berr);

#define run_trtri TYPED(run_trtri)
Index run_trtri(Context *context, const Triangle *a);

#define run_geqrt TYPED(run_geqrt)
Index run_geqrt(Context *context, View a, View t);

#define run_gemqrt TYPED(run_gemqrt)
Index run_gemqrt(Context *context, Nag_SideType side, Nag_TransType trans, View v, View t, View c);

#define run_tpqrt TYPED(run_tpqrt)
Index run_tpqrt(Context *context, const Triangle *a, View b, View t);

#define run_tpmqrt TYPED(run_tpmqrt)
Index run_tpmqrt(Context *context, Nag_SideType side, Nag_TransType trans, View v, View t, View c1, View c2);

#define run_geqrf TYPED(run_geqrf)
Index run_geqrf(Context *context, View a, View tau);

#define run_orgqr TYPED(run_orgqr)
Index run_orgqr(Context *context, Orientation form, View a, View tau);

#define run_ormqr TYPED(run_ormqr)
Index run_ormqr(Context *context, Orientation form, Nag_SideType side, Nag_TransType trans, View a, View tau, View c);

#define run_gelqf TYPED(run_gelqf)
Index run_gelqf(Context *context, Orientation form, View a, View tau);

#define run_geqp3 TYPED(run_geqp3)
Index run_geqp3(Context *context, View a, Index *jpvt, View tau);

#define run_tzrzf TYPED(run_tzrzf)
Index run_tzrzf(Context *context, View a, View tau);

#define run_ormrz TYPED(run_ormrz)
Index run_ormrz(Context *context, Nag_SideType side, Nag_TransType trans, Index l, View a, View tau, View c);

#define run_gels TYPED(run_gels)
Index run_gels(Context *context, Nag_TransType trans, View a, View b);

#define run_gelsy TYPED(run_gelsy)
Index run_gelsy(Context *context, View a, View b, Index *jpvt, Real rcond, Index *rank);

#define run_gelss TYPED(run_gelss)
Index run_gelss(Context *context, View a, View b, Real *s, Real rcond, Index *rank);

#define run_gelsd TYPED(run_gelsd)
Index run_gelsd(Context *context, View a, View b, Real *s, Real rcond, Index *rank);

#define run_gglse TYPED(run_gglse)
Index run_gglse(Context *context, View a, View b, View c, View d, View x);

#define run_ggglm TYPED(run_ggglm)
Index run_ggglm(Context *context, View a, View b, View d, View x, View y);

#define run_ggqrf TYPED(run_ggqrf)
Index run_ggqrf(Context *context, Orientation form, View a, View taua, View b, View taub);

#define run_sygv TYPED(run_sygv)
Index run_sygv(Context *context, Index itype, Nag_JobType job, Nag_UploType uplo, View a, View b, Real *w);

#define run_sygvx TYPED(run_sygvx)
Index run_sygvx(Context *context, Index itype, Nag_RangeType range, View a, View b, View q, Real vl, Real vu, Index il, Index iu, Real abstol, Index *m, Real *w, View z, LastList kind, Index *jfail);

#define run_spgv TYPED(run_spgv)
Index run_spgv(Context *context, Index itype, View ap, View b, Real *w, View z);

#define run_sytrd TYPED(run_sytrd)
Index run_sytrd(Context *context, View a, Real *d, Real *e, View tau);

#define run_orgtr TYPED(run_orgtr)
Index run_orgtr(Context *context, Nag_UploType uplo, View a, View tau);

#define run_ormtr TYPED(run_ormtr)
Index run_ormtr(Context *context, Nag_SideType side, Nag_UploType uplo, Nag_TransType trans, View a, View tau, View c);

#define run_opgtr TYPED(run_opgtr)
Index run_opgtr(Context *context, Nag_UploType uplo, View ap, View tau, View q);

#define run_sbtrd TYPED(run_sbtrd)
Index run_sbtrd(Context *context, Nag_VectType vect, View ab, Real *d, Real *e, View q);

#define run_nag_sygst TYPED(run_nag_sygst)
Index run_nag_sygst(Context *context, Nag_ComputeType comp_type, View a, View b);

#define run_sygst TYPED(run_sygst)
Index run_sygst(Context *context, Index itype, View a, View b);

#define run_steqr TYPED(run_steqr)
Index run_steqr(Context *context, Nag_ComputeZType compz, Index n, Real *d, Real *e, View z);

#define run_stev TYPED(run_stev)
Index run_stev(Context *context, Index n, Real *d, Real *e, View z);

#define run_stedc TYPED(run_stedc)
Index run_stedc(Context *context, Nag_ComputeEigVecsType compz, Index n, Real *d, Real *e, View z);

#define run_pteqr TYPED(run_pteqr)
Index run_pteqr(Context *context, Nag_ComputeZType compz, Index n, Real *d, Real *e, View z);

#define run_stevx TYPED(run_stevx)
Index run_stevx(Context *context, Nag_RangeType range, Index n, const Real *d, const Real *e, Real vl, Real vu, Index il, Index iu, Real abstol, Index *m, Real *w, View z, LastList kind, Index *jfail);

#define run_stemr TYPED(run_stemr)
Index run_stemr(Context *context, Nag_JobType job, Nag_RangeType range, Index n, const Real *d, const Real *e, Real vl, Real vu, Index il, Index iu, Index *m, Real *w, View z, Index nzc, Index *isuppz, Index *tryrac);

#define run_stebz TYPED(run_stebz)
Index run_stebz(Context *context, Nag_RangeType range, Nag_EigValRankType rank, Index n, Real vl, Real vu, Index il, Index iu, Real abstol, const Real *d, const Real *e, Index *m, Index *nsplit, Real *w, Index *iblock, Index *isplit);

#define run_stein TYPED(run_stein)
Index run_stein(Context *context, Index n, const Real *d, const Real *e, const Real *w, const Index *iblock, const Index *isplit, View z, Index *ifailv);

#define run_gesvd TYPED(run_gesvd)
Index run_gesvd(Context *context, Nag_ComputeUType jobu, Nag_ComputeVTType jobvt, View a, Real *s, View u, View vt, Real *work, bool is_bare);

#define run_gesdd TYPED(run_gesdd)
Index run_gesdd(Context *context, Nag_JobType job, View a, Real *s, View u, View vt);

#define run_bdsqr TYPED(run_bdsqr)
Index run_bdsqr(Context *context, Nag_UploType uplo, Index n, Real *d, Real *e, View vt, View u, View c);

#define run_bdsdc TYPED(run_bdsdc)
Index run_bdsdc(Context *context, Nag_UploType uplo, Index n, Real *d, Real *e, View u, View vt, const Real *q, const Index *iq);

#define run_gebrd TYPED(run_gebrd)
Index run_gebrd(Context *context, View a, Real *d, Real *e, View tauq, View taup);

#define run_orgbr TYPED(run_orgbr)
Index run_orgbr(Context *context, Nag_VectType vect, Index k, View a, View tau);

#define run_ormbr TYPED(run_ormbr)
Index run_ormbr(Context *context, Nag_VectType vect, Nag_SideType side, Nag_TransType trans, Index k, View a, View tau, View c);

#define run_geev TYPED(run_geev)
Index run_geev(Context *context, View a, Numbers w, View vl, View vr);

#define run_geevx TYPED(run_geevx)
Index run_geevx(Context *context, Nag_BalanceType balanc, Nag_RCondType sense, View a, Numbers w, View vl, View vr, Index *ilo, Index *ihi, Real *scale, Real *abnrm, Real *rconde, Real *rcondv);

#define run_gees TYPED(run_gees)
Index run_gees(Context *context, Nag_SortEigValsType sort, Selector select, View a, Index *sdim, Numbers w, View vs);

#define run_geesx TYPED(run_geesx)
Index run_geesx(Context *context, Nag_SortEigValsType sort, Selector select, Nag_RCondType sense, View a, Index *sdim, Numbers w, View vs, Real *rconde, Real *rcondv);

#define run_ggev TYPED(run_ggev)
Index run_ggev(Context *context, View a, View b, Numbers alpha, View beta, View vl, View vr);

#define run_gges TYPED(run_gges)
Index run_gges(Context *context, Nag_SortEigValsType sort, Selector selctg, View a, View b, Index *sdim, Numbers alpha, View beta, View vsl, View vsr);

#define run_gebal TYPED(run_gebal)
Index run_gebal(Context *context, Nag_JobType job, View a, Index *ilo, Index *ihi, Real *scale);

#define run_gebak TYPED(run_gebak)
Index run_gebak(Context *context, Nag_JobType job, Nag_SideType side, Index ilo, Index ihi, const Real *scale, View v);

#define run_ggbal TYPED(run_ggbal)
Index run_ggbal(Context *context, Nag_JobType job, View a, View b, Index *ilo, Index *ihi, Real *lscale, Real *rscale);

#define run_ggbak TYPED(run_ggbak)
Index run_ggbak(Context *context, Nag_JobType job, Nag_SideType side, Index ilo, Index ihi, const Real *lscale, const Real *rscale, View v);

#define run_gehrd TYPED(run_gehrd)
Index run_gehrd(Context *context, Index ilo, Index ihi, View a, View tau);

#define run_orghr TYPED(run_orghr)
Index run_orghr(Context *context, Index ilo, Index ihi, View a, View tau);

#define run_ormhr TYPED(run_ormhr)
Index run_ormhr(Context *context, Nag_SideType side, Nag_TransType trans, Index ilo, Index ihi, View a, View tau, View c);

#define run_gghrd TYPED(run_gghrd)
Index run_gghrd(Context *context, Nag_ComputeQType compq, Nag_ComputeZType compz, Index ilo, Index ihi, View a, View b, View q, View z);

#define run_hseqr TYPED(run_hseqr)
Index run_hseqr(Context *context, Nag_JobType job, Nag_ComputeZType compz, Index ilo, Index ihi, View h, Numbers w, View z);

#define run_hgeqz TYPED(run_hgeqz)
Index run_hgeqz(Context *context, Nag_JobType job, Nag_ComputeQType compq, Nag_ComputeZType compz, Index ilo, Index ihi, View a, View b, Numbers alpha, View beta, View q, View z);

#define run_hsein TYPED(run_hsein)
Index run_hsein(Context *context, Nag_EigValsSourceType eig_source, Nag_InitVeenumtype initv, Index *select, View h, Numbers w, View vl, View vr, Index mm, Index *m, Index *ifaill, Index *ifailr);

#define run_trevc TYPED(run_trevc)
Index run_trevc(Context *context, Nag_HowManyType how_many, Index *select, View t, View vl, View vr, Index mm, Index *m);

#define run_tgevc TYPED(run_tgevc)
Index run_tgevc(Context *context, Nag_HowManyType how_many, const Index *select, View a, View b, View vl, View vr, Index mm, Index *m);

#define run_trexc TYPED(run_trexc)
Index run_trexc(Context *context, View t, View q, Index given_ifst, Index *ifst, Index given_ilst, Index *ilst);

#define run_complex_trexc TYPED(run_complex_trexc)
Index run_complex_trexc(Context *context, View t, View q, Index ifst, Index ilst);

#define run_trsna TYPED(run_trsna)
Index run_trsna(Context *context, Nag_JobType job, Nag_HowManyType how_many, const Index *select, View t, View vl, View vr, Real *s, Real *sep, Index mm, Index *m);

#define run_trsen TYPED(run_trsen)
Index run_trsen(Context *context, Nag_JobType job, const Index *select, View t, View q, Numbers w, Index *m, Real *s, Real *sep);

#define run_trsyl TYPED(run_trsyl)
Index run_trsyl(Context *context, Nag_TransType trana, Nag_TransType tranb, Nag_SignType sign, View a, View b, View c, Real *scale);

#define run_lapack_trsyl TYPED(run_lapack_trsyl)
Index run_lapack_trsyl(Context *context, Nag_TransType trana, Nag_TransType tranb, Index isgn, View a, View b, View c, Real *scale);

#define run_gemm TYPED(run_gemm)
Index run_gemm(Context *context, Nag_TransType transa, Nag_TransType transb, Scalar alpha, View a, View b, Scalar beta, View c);

#define run_trmm TYPED(run_trmm)
Index run_trmm(Context *context, Nag_SideType side, Nag_TransType trans, Scalar alpha, const Triangle *a, View b);

#define run_trsm TYPED(run_trsm)
Index run_trsm(Context *context, Nag_SideType side, Nag_TransType trans, Scalar alpha, const Triangle *a, View b);

#define run_herk TYPED(run_herk)
Index run_herk(Context *context, Nag_TransType trans, Real alpha, View a, Real beta, const Triangle *c);

#define run_syrk TYPED(run_syrk)
Index run_syrk(Context *context, Nag_TransType trans, Scalar alpha, View a, Scalar beta, View c);

#define run_her2k TYPED(run_her2k)
Index run_her2k(Context *context, Nag_TransType trans, Scalar alpha, View a, View b, Real beta, View c);

#define run_syr2k TYPED(run_syr2k)
Index run_syr2k(Context *context, Nag_TransType trans, Scalar alpha, View a, View b, Scalar beta, View c);

#define run_symm TYPED(run_symm)
Index run_symm(Context *context, Symmetry symmetry, Nag_SideType side, Scalar alpha, View a, View b, Scalar beta, View c);

#define run_copy TYPED(run_copy)
Index run_copy(Context *context, Nag_TransType trans, View a, View b);

#define run_load TYPED(run_load)
Index run_load(Context *context, Scalar alpha, Scalar diag, View a);

#define run_lascl TYPED(run_lascl)
Index run_lascl(Context *context, ScaledPart type, Index kl, Index ku, Real cfrom, Real cto, Index m, View a);

#define run_laswp TYPED(run_laswp)
Index run_laswp(Context *context, View a, Index k1, Index k2, const Index *ipiv, Index incx);

#define run_larfg TYPED(run_larfg)
Index run_larfg(Context *context, Index n, Scalar given_alpha, Scalar *alpha, View x, Scalar *tau);

#define run_larf TYPED(run_larf)
Index run_larf(Context *context, Nag_SideType side, View v, Scalar tau, View c);

#define run_larft TYPED(run_larft)
Index run_larft(Context *context, Direction direct, ReflectorStorage storev, View v, View tau, View t);

#define run_larfb TYPED(run_larfb)
Index run_larfb(Context *context, Nag_SideType side, Nag_TransType trans, Direction direct, ReflectorStorage storev, View v, View t, View c);

#define run_matrix_norm TYPED(run_matrix_norm)
Index run_matrix_norm(Context *context, Nag_NormType norm, View a, Real *r);

#define run_triangle_norm TYPED(run_triangle_norm)
Index run_triangle_norm(Context *context, Symmetry symmetry, Nag_NormType norm, const Triangle *a, Real *r);

#define run_langt TYPED(run_langt)
Index run_langt(Context *context, Nag_NormType norm, View dl, View d, View du, Real *r);

#define run_lanht TYPED(run_lanht)
Index run_lanht(Context *context, Nag_NormType norm, Index n, const Real *d, View e, Real *r);

#define run_convert TYPED(run_convert)
Index run_convert(Context *context, const Triangle *a, const Triangle *ap);

#define run_print TYPED(run_print)
Index run_print(Context *context, FILE *standard_output, Nag_MatrixType matrix, Nag_DiagType diag, View a, Nag_ComplexFormType cmplxform, const char *form, const char *title, Nag_LabelType labrow, const char *const *rlabs, Nag_LabelType labcol, const char *const *clabs, Index ncols, Index indent, const char *outfile);

#define run_ma64_factor TYPED(run_ma64_factor)
Index run_ma64_factor(Context *context, Index n, Index p, Index nb, View a, Index p_thresh, Real small, double static_, Index twos, Real u, Real umin, Index *perm, View d, View buf, Index matrix_type, Index s, Index n_threads, const volatile int *live_threads, bool stays_alone, Index *q, Real *detlog, Index *detsign, Scalar *detarg, Index *num_neg, Index *num_nothresh, Index *num_perturbed, Index *num_zero, Index *num_2x2, Real *usmall, Real *final_u);

#define run_ma64_solve TYPED(run_ma64_solve)
Index run_ma64_solve(Context *context, bool by_l, bool by_d, bool by_adjoint_of_l, Index q, Index nb, View b, View a, View d, Index matrix_type);

#define run_spreads TYPED(run_spreads)
Index run_spreads(Context *context, View a, Index *row_spread, Index *col_spread);

#define run_units TYPED(run_units)
Index run_units(Context *context, View a, Real *rows, Real *cols);

#define run_mean_units TYPED(run_mean_units)
Index run_mean_units(Context *context, View a, Real *rows, Real *cols);

#define run_symmetric_spreads TYPED(run_symmetric_spreads)
Index run_symmetric_spreads(Context *context, const Triangle *a, Index *row_spread, Index *col_spread);

#define run_symmetric_units TYPED(run_symmetric_units)
Index run_symmetric_units(Context *context, const Triangle *a, Real *rows, Real *cols);

#define run_at_once TYPED(run_at_once)
Index run_at_once(Context *context, Symmetry symmetry, bool is_definite, View a, Real anorm, Index spread, Index inverts, View b, Real *rcond);

#define run_factor_trs TYPED(run_factor_trs)
Index run_factor_trs(Context *context, Nag_TransType trans, const Triangle *a, View b);

#define run_factor_update TYPED(run_factor_update)
Index run_factor_update(Context *context, Nag_SignType sign, const Triangle *a, View x);

#define run_factor_con TYPED(run_factor_con)
Index run_factor_con(Context *context, const Triangle *a, Index spread, Real *rcond);

#define run_asymmetry TYPED(run_asymmetry)
Index run_asymmetry(Context *context, Nag_TransType trans, View a, Real *r);

#define run_replayed_con TYPED(run_replayed_con)
Index run_replayed_con(Context *context, View x, Real anorm, Index *request, Real *rcond);

#define run_triangle_root TYPED(run_triangle_root)
Index run_triangle_root(Context *context, View t);

#define run_reveal TYPED(run_reveal)
Index run_reveal(Context *context, View a, Real *weights, Real noise, Index *ipiv, Index *jpiv, View tau, Index *rank);

#define run_graded_factor TYPED(run_graded_factor)
Index run_graded_factor(Context *context, View a, View t);

#define run_absorb TYPED(run_absorb)
Index run_absorb(Context *context, const Triangle *rp, View b);

#define run_tree_factor TYPED(run_tree_factor)
Index run_tree_factor(Context *context, Index binary, Index mb, View a, View t);

#define run_tree_multiply TYPED(run_tree_multiply)
Index run_tree_multiply(Context *context, Index binary, Index mb, View a, View t, Nag_TransType trans, View b);

#define run_former_gesvd TYPED(run_former_gesvd)
Index run_former_gesvd(Context *context, Nag_JobType jobu, Nag_JobType jobvt, View a, Real *s, View u, View vt);
