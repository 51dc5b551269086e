/* Generated from tools/table by `npm run generate`. Do not edit. */
#include "abi/generated/routines.h"
#include "abi/message.h"
#include "abi/rules.h"
#include "cholla/ma64_flags.h"
#include "core/verdicts.h"

#include <math.h>

static const Parameter getrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"ipiv", KIND_PIVOTS, 5, NULL, "ipiv", 0},
};

static bool admit_getrf(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 3, full_shape(order, m, n, pda), true, true);
  declare(call, 5, ruled_shape(min(m, n), ROW_PIVOTS, 0), false, true);
  return true;
}

static void explain_getrf(Call *call, Index info) {
  report_failure(call, NE_SINGULAR, "diagonal element {} of U is zero or NaN. The factorization is complete, but it cannot be used to solve.", info);
}

static double flops_getrf(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return fmin((double)m, (double)n) * fmin((double)m, (double)n) * (fmax((double)m, (double)n) - fmin((double)m, (double)n) / 3);
}

static const Family getrf_family = {6, getrf_parameters, 0x20, admit_getrf, explain_getrf, NULL, flops_getrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter getrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 1, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"ipiv", KIND_PIVOTS, 6, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0},
};

static bool admit_getrs(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, full_shape(order, n, n, pda), true, false);
  declare(call, 6, ruled_shape(n, ROW_PIVOTS, 0), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_getrs(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return 2 * (double)n * (double)n * (double)nrhs;
}

static const Family getrs_family = {9, getrs_parameters, 0x40, admit_getrs, NULL, NULL, flops_getrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gesv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 2, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"ipiv", KIND_PIVOTS, 5, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0},
};

static bool admit_gesv(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, nrhs = call->arguments[2].integer, pda = call->arguments[4].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 2, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 3, full_shape(order, n, n, pda), true, true);
  declare(call, 5, ruled_shape(n, ROW_PIVOTS, 0), false, true);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_gesv(const Call *call) {
  const Index n = call->arguments[1].integer, nrhs = call->arguments[2].integer;
  return 2 * (double)n * (double)n * (double)n / 3 + 2 * (double)n * (double)n * (double)nrhs;
}

static const Family gesv_family = {8, gesv_parameters, 0x20, admit_gesv, explain_getrf, NULL, flops_gesv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter geequ_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"r", KIND_REALS, 5, NULL, "r", 0}, {"c", KIND_REALS, 6, NULL, "c", 0}, {"rowcnd", KIND_REAL_RESULT, 7, NULL, "rowcnd", 0}, {"colcnd", KIND_REAL_RESULT, 8, NULL, "colcnd", 0}, {"amax", KIND_REAL_RESULT, 9, NULL, "amax", 0},
};

static bool admit_geequ(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 3, full_shape(order, m, n, pda), true, false);
  declare(call, 5, vector_shape(m), false, true);
  declare(call, 6, vector_shape(n), false, true);
  return true;
}

static void explain_geequ(Call *call, Index info) {
  const Index m = call->arguments[1].integer;
  if (info <= m) report_failure(call, NE_MAT_ROW_ZERO, "row {} is zero.", info);
  else report_failure(call, NE_MAT_COL_ZERO, "column {} is zero.", info - m);
}

static double flops_geequ(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return 3 * (double)m * (double)n;
}

static const Family geequ_family = {10, geequ_parameters, 0x0, admit_geequ, explain_geequ, NULL, flops_geequ, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gecon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"anorm", KIND_REAL, 5, NULL, "anorm", 0}, {"rcond", KIND_REAL_RESULT, 6, NULL, "rcond", 0},
};

static bool admit_gecon(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  const double anorm = call->arguments[5].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  if (!(!(anorm < 0))) return refuse(call, 5, NE_REAL, "anorm >= 0");
  declare(call, 3, full_shape(order, n, n, pda), true, false);
  return true;
}

static double flops_gecon(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 5 * 2 * (double)n * (double)n;
}

static const Family gecon_family = {7, gecon_parameters, 0x0, admit_gecon, NULL, NULL, flops_gecon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gerfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 1, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"af", KIND_SCALARS, 6, NULL, "af", 0}, {"pdaf", KIND_INTEGER, 7, NULL, "ldaf", 0}, {"ipiv", KIND_PIVOTS, 8, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0}, {"x", KIND_SCALARS, 11, NULL, "x", 0}, {"pdx", KIND_INTEGER, 12, NULL, "ldx", 0}, {"ferr", KIND_REALS, 13, NULL, "ferr", 0}, {"berr", KIND_REALS, 14, NULL, "berr", 0},
};

static bool admit_gerfs(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdaf = call->arguments[7].integer, pdb = call->arguments[10].integer, pdx = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdaf > 0)) return refuse(call, 7, NE_INT, "pdaf > 0");
  if (!(pdaf >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdaf >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 10, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 12, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 12, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 12, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, full_shape(order, n, n, pda), true, false);
  declare(call, 6, full_shape(order, n, n, pdaf), true, false);
  declare(call, 8, ruled_shape(n, ROW_PIVOTS, 0), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 11, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  declare(call, 14, vector_shape(nrhs), false, true);
  return true;
}

static double flops_gerfs(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return 10 * 2 * (double)n * (double)n * (double)nrhs;
}

static const Family gerfs_family = {15, gerfs_parameters, 0x100, admit_gerfs, NULL, NULL, flops_gerfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gesvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"fact", KIND_OPTION, 1, Nag_FactoredFormType_letters, "fact", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"af", KIND_SCALARS, 7, NULL, "af", 0}, {"pdaf", KIND_INTEGER, 8, NULL, "ldaf", 0}, {"ipiv", KIND_PIVOTS, 9, NULL, "ipiv", 0}, {"equed", KIND_OPTION, 10, Nag_EquilibrationType_letters, "equed", 0}, {"equed", KIND_OPTION_RESULT, 10, Nag_EquilibrationType_letters, "equed", 0}, {"r", KIND_REALS, 11, NULL, "r", 0}, {"c", KIND_REALS, 12, NULL, "c", 0}, {"b", KIND_SCALARS, 13, NULL, "b", 0}, {"pdb", KIND_INTEGER, 14, NULL, "ldb", 0}, {"x", KIND_SCALARS, 15, NULL, "x", 0}, {"pdx", KIND_INTEGER, 16, NULL, "ldx", 0}, {"rcond", KIND_REAL_RESULT, 17, NULL, "rcond", 0}, {"ferr", KIND_REALS, 18, NULL, "ferr", 0}, {"berr", KIND_REALS, 19, NULL, "berr", 0}, {"recip_growth_factor", KIND_REAL_RESULT, 0, NULL, "rpvgrw", 0},
};

static bool admit_gesvx(Call *call) {
  const Index order = call->arguments[0].integer, fact = call->arguments[1].integer, trans = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer, pda = call->arguments[6].integer, pdaf = call->arguments[8].integer, equed = call->arguments[10].integer, pdb = call->arguments[15].integer, pdx = call->arguments[17].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(fact == Nag_Factored || fact == Nag_NotFactored || fact == Nag_EquilibrateAndFactor)) return refuse(call, 1, NE_BAD_PARAM, "fact == Nag_Factored || fact == Nag_NotFactored || fact == Nag_EquilibrateAndFactor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 6, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (!(pdaf > 0)) return refuse(call, 8, NE_INT, "pdaf > 0");
  if (!(pdaf >= max(1, n))) return refuse(call, 8, NE_INT_2, "pdaf >= max(1, n)");
  if (fact == Nag_Factored && !(equed == Nag_NoEquilibration || equed == Nag_RowEquilibration || equed == Nag_ColumnEquilibration || equed == Nag_RowAndColumnEquilibration)) return refuse(call, 10, NE_BAD_PARAM, "if fact == Nag_Factored, equed == Nag_NoEquilibration || equed == Nag_RowEquilibration || equed == Nag_ColumnEquilibration || equed == Nag_RowAndColumnEquilibration");
  if (!(pdb > 0)) return refuse(call, 15, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 15, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 15, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 17, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 17, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 17, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 5, full_shape(order, n, n, pda), true, fact == Nag_EquilibrateAndFactor);
  declare(call, 7, full_shape(order, n, n, pdaf), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 9, ruled_shape(n, ROW_PIVOTS, 0), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 12, ruled_shape((fact == Nag_Factored && (equed == Nag_RowEquilibration || equed == Nag_RowAndColumnEquilibration)) || fact == Nag_EquilibrateAndFactor ? n : 0, POSITIVE, 0), fact == Nag_Factored && (equed == Nag_RowEquilibration || equed == Nag_RowAndColumnEquilibration), fact == Nag_EquilibrateAndFactor);
  declare(call, 13, ruled_shape((fact == Nag_Factored && (equed == Nag_ColumnEquilibration || equed == Nag_RowAndColumnEquilibration)) || fact == Nag_EquilibrateAndFactor ? n : 0, POSITIVE, 0), fact == Nag_Factored && (equed == Nag_ColumnEquilibration || equed == Nag_RowAndColumnEquilibration), fact == Nag_EquilibrateAndFactor);
  declare(call, 14, full_shape(order, n, nrhs, pdb), true, fact == Nag_EquilibrateAndFactor || (fact == Nag_Factored && equed != Nag_NoEquilibration));
  declare(call, 16, full_shape(order, n, nrhs, pdx), false, true);
  declare(call, 19, vector_shape(nrhs), false, true);
  declare(call, 20, vector_shape(nrhs), false, true);
  return true;
}

static void explain_gesvx(Call *call, Index info) {
  const Index n = call->arguments[3].integer;
  if (info == n + 1) report_failure(call, NE_SINGULAR_WP, "rcond is less than the machine precision, so the matrix is singular to working precision. The solution and its error bounds have been computed.", info);
  else report_failure(call, NE_SINGULAR, "diagonal element {} of U is zero or NaN. The factorization is complete, but it cannot be used to solve.", info);
}

static double flops_gesvx(const Call *call) {
  const Index n = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return 2 * (double)n * (double)n * (double)n / 3 + 2 * (double)n * (double)n * (5 + 11 * (double)nrhs);
}

static const Family gesvx_family = {22, gesvx_parameters, 0x3a00, admit_gesvx, explain_gesvx, NULL, flops_gesvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter getri_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"a", KIND_SCALARS, 2, NULL, "a", 0}, {"pda", KIND_INTEGER, 3, NULL, "lda", 0}, {"ipiv", KIND_PIVOTS, 4, NULL, "ipiv", 0},
};

static bool admit_getri(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, pda = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 3, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 3, NE_INT_2, "pda >= max(1, n)");
  declare(call, 2, full_shape(order, n, n, pda), true, true);
  declare(call, 4, ruled_shape(n, ROW_PIVOTS, 0), true, false);
  return true;
}

static WorkSize work_getri(const Call *call) {
  const Index n = call->arguments[1].integer;
  return (WorkSize){{max(1, n), 0, 0}, max(1, n), false, false};
}

static double flops_getri(const Call *call) {
  const Index n = call->arguments[1].integer;
  return 4 * (double)n * (double)n * (double)n / 3;
}

static const Family getri_family = {5, getri_parameters, 0x10, admit_getri, explain_getrf, work_getri, flops_getri, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sgesv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 2, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"ipiv", KIND_PIVOTS, 5, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"x", KIND_SCALARS, 8, NULL, "x", 0}, {"pdx", KIND_INTEGER, 9, NULL, "ldx", 0}, {"iter", KIND_INTEGER_RESULT, 12, NULL, "iter", 0},
};

static bool admit_sgesv(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, nrhs = call->arguments[2].integer, pda = call->arguments[4].integer, pdb = call->arguments[7].integer, pdx = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 2, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 9, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 3, full_shape(order, n, n, pda), true, true);
  declare(call, 5, ruled_shape(n, ROW_PIVOTS, 0), false, true);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 8, full_shape(order, n, nrhs, pdx), false, true);
  return true;
}

static double flops_sgesv(const Call *call) {
  const Index n = call->arguments[1].integer, nrhs = call->arguments[2].integer;
  return 2 * (double)n * (double)n * ((double)n / 3 + 6 * (double)nrhs);
}

static const Family sgesv_family = {11, sgesv_parameters, 0x420, admit_sgesv, explain_getrf, NULL, flops_sgesv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_cgesv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 2, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"ipiv", KIND_PIVOTS, 5, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"x", KIND_SCALARS, 8, NULL, "x", 0}, {"pdx", KIND_INTEGER, 9, NULL, "ldx", 0}, {"iter", KIND_INTEGER_RESULT, 13, NULL, "iter", 0},
};

static const Family complex_cgesv_family = {11, complex_cgesv_parameters, 0x420, admit_sgesv, explain_getrf, NULL, flops_sgesv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gbtrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kl", KIND_INTEGER, 3, NULL, "kl", 0}, {"ku", KIND_INTEGER, 4, NULL, "ku", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"ipiv", KIND_PIVOTS, 7, NULL, "ipiv", 0},
};

static bool admit_gbtrf(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, pdab = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 3, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 4, NE_INT, "ku >= 0");
  if (!(pdab > 0)) return refuse(call, 6, NE_INT, "pdab > 0");
  if (!(pdab >= 2 * kl + ku + 1)) return refuse(call, 6, NE_INT_3, "pdab >= 2 * kl + ku + 1");
  declare(call, 5, band_shape(order, m, n, kl, kl + ku, pdab), true, true);
  declare(call, 7, ruled_shape(min(m, n), BAND_PIVOTS, kl), false, true);
  return true;
}

static double flops_gbtrf(const Call *call) {
  const Index n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer;
  return 2 * (double)n * (double)kl * ((double)kl + (double)ku);
}

static const Family gbtrf_family = {8, gbtrf_parameters, 0x80, admit_gbtrf, explain_getrf, NULL, flops_gbtrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gbtrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 1, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kl", KIND_INTEGER, 3, NULL, "kl", 0}, {"ku", KIND_INTEGER, 4, NULL, "ku", 0}, {"nrhs", KIND_INTEGER, 5, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 6, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 7, NULL, "ldab", 0}, {"ipiv", KIND_PIVOTS, 8, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0},
};

static bool admit_gbtrs(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, nrhs = call->arguments[5].integer, pdab = call->arguments[7].integer, pdb = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 3, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 4, NE_INT, "ku >= 0");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 7, NE_INT, "pdab > 0");
  if (!(pdab >= 2 * kl + ku + 1)) return refuse(call, 7, NE_INT_3, "pdab >= 2 * kl + ku + 1");
  if (!(pdb > 0)) return refuse(call, 10, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 6, band_shape(order, n, n, kl, kl + ku, pdab), true, false);
  declare(call, 8, ruled_shape(n, BAND_PIVOTS, kl), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_gbtrs(const Call *call) {
  const Index n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, nrhs = call->arguments[5].integer;
  return 2 * (double)n * (2 * (double)kl + (double)ku + 1) * (double)nrhs;
}

static const Family gbtrs_family = {11, gbtrs_parameters, 0x100, admit_gbtrs, NULL, NULL, flops_gbtrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gbsv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"kl", KIND_INTEGER, 2, NULL, "kl", 0}, {"ku", KIND_INTEGER, 3, NULL, "ku", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"ipiv", KIND_PIVOTS, 7, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0},
};

static bool admit_gbsv(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, kl = call->arguments[2].integer, ku = call->arguments[3].integer, nrhs = call->arguments[4].integer, pdab = call->arguments[6].integer, pdb = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 2, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 3, NE_INT, "ku >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 6, NE_INT, "pdab > 0");
  if (!(pdab >= 2 * kl + ku + 1)) return refuse(call, 6, NE_INT_3, "pdab >= 2 * kl + ku + 1");
  if (!(pdb > 0)) return refuse(call, 9, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 5, band_shape(order, n, n, kl, kl + ku, pdab), true, true);
  declare(call, 7, ruled_shape(n, BAND_PIVOTS, kl), false, true);
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_gbsv(const Call *call) {
  const Index n = call->arguments[1].integer, kl = call->arguments[2].integer, ku = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return 2 * (double)n * (double)kl * ((double)kl + (double)ku) + 2 * (double)n * (2 * (double)kl + (double)ku + 1) * (double)nrhs;
}

static const Family gbsv_family = {10, gbsv_parameters, 0x80, admit_gbsv, explain_getrf, NULL, flops_gbsv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gbequ_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kl", KIND_INTEGER, 3, NULL, "kl", 0}, {"ku", KIND_INTEGER, 4, NULL, "ku", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"r", KIND_REALS, 7, NULL, "r", 0}, {"c", KIND_REALS, 8, NULL, "c", 0}, {"rowcnd", KIND_REAL_RESULT, 9, NULL, "rowcnd", 0}, {"colcnd", KIND_REAL_RESULT, 10, NULL, "colcnd", 0}, {"amax", KIND_REAL_RESULT, 11, NULL, "amax", 0},
};

static bool admit_gbequ(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, pdab = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 3, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 4, NE_INT, "ku >= 0");
  if (!(pdab > 0)) return refuse(call, 6, NE_INT, "pdab > 0");
  if (!(pdab >= kl + ku + 1)) return refuse(call, 6, NE_INT_3, "pdab >= kl + ku + 1");
  declare(call, 5, band_shape(order, m, n, kl, ku, pdab), true, false);
  declare(call, 7, vector_shape(m), false, true);
  declare(call, 8, vector_shape(n), false, true);
  return true;
}

static double flops_gbequ(const Call *call) {
  const Index n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer;
  return 3 * (double)n * ((double)kl + (double)ku + 1);
}

static const Family gbequ_family = {12, gbequ_parameters, 0x0, admit_gbequ, explain_geequ, NULL, flops_gbequ, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gbcon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kl", KIND_INTEGER, 3, NULL, "kl", 0}, {"ku", KIND_INTEGER, 4, NULL, "ku", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"ipiv", KIND_PIVOTS, 7, NULL, "ipiv", 0}, {"anorm", KIND_REAL, 8, NULL, "anorm", 0}, {"rcond", KIND_REAL_RESULT, 9, NULL, "rcond", 0},
};

static bool admit_gbcon(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, pdab = call->arguments[6].integer;
  const double anorm = call->arguments[8].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 3, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 4, NE_INT, "ku >= 0");
  if (!(pdab > 0)) return refuse(call, 6, NE_INT, "pdab > 0");
  if (!(pdab >= 2 * kl + ku + 1)) return refuse(call, 6, NE_INT_3, "pdab >= 2 * kl + ku + 1");
  if (!(!(anorm < 0))) return refuse(call, 8, NE_REAL, "anorm >= 0");
  declare(call, 5, band_shape(order, n, n, kl, kl + ku, pdab), true, false);
  declare(call, 7, ruled_shape(n, BAND_PIVOTS, kl), true, false);
  return true;
}

static double flops_gbcon(const Call *call) {
  const Index n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer;
  return 5 * 2 * (double)n * (2 * (double)kl + (double)ku + 1);
}

static const Family gbcon_family = {10, gbcon_parameters, 0x80, admit_gbcon, NULL, NULL, flops_gbcon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gbrfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 1, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kl", KIND_INTEGER, 3, NULL, "kl", 0}, {"ku", KIND_INTEGER, 4, NULL, "ku", 0}, {"nrhs", KIND_INTEGER, 5, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 6, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 7, NULL, "ldab", 0}, {"afb", KIND_SCALARS, 8, NULL, "afb", 0}, {"pdafb", KIND_INTEGER, 9, NULL, "ldafb", 0}, {"ipiv", KIND_PIVOTS, 10, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 11, NULL, "b", 0}, {"pdb", KIND_INTEGER, 12, NULL, "ldb", 0}, {"x", KIND_SCALARS, 13, NULL, "x", 0}, {"pdx", KIND_INTEGER, 14, NULL, "ldx", 0}, {"ferr", KIND_REALS, 15, NULL, "ferr", 0}, {"berr", KIND_REALS, 16, NULL, "berr", 0},
};

static bool admit_gbrfs(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, nrhs = call->arguments[5].integer, pdab = call->arguments[7].integer, pdafb = call->arguments[9].integer, pdb = call->arguments[12].integer, pdx = call->arguments[14].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 3, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 4, NE_INT, "ku >= 0");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 7, NE_INT, "pdab > 0");
  if (!(pdab >= kl + ku + 1)) return refuse(call, 7, NE_INT_3, "pdab >= kl + ku + 1");
  if (!(pdafb > 0)) return refuse(call, 9, NE_INT, "pdafb > 0");
  if (!(pdafb >= 2 * kl + ku + 1)) return refuse(call, 9, NE_INT_3, "pdafb >= 2 * kl + ku + 1");
  if (!(pdb > 0)) return refuse(call, 12, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 12, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 12, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 14, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 14, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 14, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 6, band_shape(order, n, n, kl, ku, pdab), true, false);
  declare(call, 8, band_shape(order, n, n, kl, kl + ku, pdafb), true, false);
  declare(call, 10, ruled_shape(n, BAND_PIVOTS, kl), true, false);
  declare(call, 11, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 13, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 15, vector_shape(nrhs), false, true);
  declare(call, 16, vector_shape(nrhs), false, true);
  return true;
}

static double flops_gbrfs(const Call *call) {
  const Index n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, nrhs = call->arguments[5].integer;
  return 10 * 2 * (double)n * (2 * (double)kl + (double)ku + 1) * (double)nrhs;
}

static const Family gbrfs_family = {17, gbrfs_parameters, 0x400, admit_gbrfs, NULL, NULL, flops_gbrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gbsvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"fact", KIND_OPTION, 1, Nag_FactoredFormType_letters, "fact", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"kl", KIND_INTEGER, 4, NULL, "kl", 0}, {"ku", KIND_INTEGER, 5, NULL, "ku", 0}, {"nrhs", KIND_INTEGER, 6, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 7, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 8, NULL, "ldab", 0}, {"afb", KIND_SCALARS, 9, NULL, "afb", 0}, {"pdafb", KIND_INTEGER, 10, NULL, "ldafb", 0}, {"ipiv", KIND_PIVOTS, 11, NULL, "ipiv", 0}, {"equed", KIND_OPTION, 12, Nag_EquilibrationType_letters, "equed", 0}, {"equed", KIND_OPTION_RESULT, 12, Nag_EquilibrationType_letters, "equed", 0}, {"r", KIND_REALS, 13, NULL, "r", 0}, {"c", KIND_REALS, 14, NULL, "c", 0}, {"b", KIND_SCALARS, 15, NULL, "b", 0}, {"pdb", KIND_INTEGER, 16, NULL, "ldb", 0}, {"x", KIND_SCALARS, 17, NULL, "x", 0}, {"pdx", KIND_INTEGER, 18, NULL, "ldx", 0}, {"rcond", KIND_REAL_RESULT, 19, NULL, "rcond", 0}, {"ferr", KIND_REALS, 20, NULL, "ferr", 0}, {"berr", KIND_REALS, 21, NULL, "berr", 0}, {"recip_growth_factor", KIND_REAL_RESULT, 0, NULL, "rpvgrw", 0},
};

static bool admit_gbsvx(Call *call) {
  const Index order = call->arguments[0].integer, fact = call->arguments[1].integer, trans = call->arguments[2].integer, n = call->arguments[3].integer, kl = call->arguments[4].integer, ku = call->arguments[5].integer, nrhs = call->arguments[6].integer, pdab = call->arguments[8].integer, pdafb = call->arguments[10].integer, equed = call->arguments[12].integer, pdb = call->arguments[17].integer, pdx = call->arguments[19].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(fact == Nag_Factored || fact == Nag_NotFactored || fact == Nag_EquilibrateAndFactor)) return refuse(call, 1, NE_BAD_PARAM, "fact == Nag_Factored || fact == Nag_NotFactored || fact == Nag_EquilibrateAndFactor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 4, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 5, NE_INT, "ku >= 0");
  if (!(nrhs >= 0)) return refuse(call, 6, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 8, NE_INT, "pdab > 0");
  if (!(pdab >= kl + ku + 1)) return refuse(call, 8, NE_INT_3, "pdab >= kl + ku + 1");
  if (!(pdafb > 0)) return refuse(call, 10, NE_INT, "pdafb > 0");
  if (!(pdafb >= 2 * kl + ku + 1)) return refuse(call, 10, NE_INT_3, "pdafb >= 2 * kl + ku + 1");
  if (fact == Nag_Factored && !(equed == Nag_NoEquilibration || equed == Nag_RowEquilibration || equed == Nag_ColumnEquilibration || equed == Nag_RowAndColumnEquilibration)) return refuse(call, 12, NE_BAD_PARAM, "if fact == Nag_Factored, equed == Nag_NoEquilibration || equed == Nag_RowEquilibration || equed == Nag_ColumnEquilibration || equed == Nag_RowAndColumnEquilibration");
  if (!(pdb > 0)) return refuse(call, 17, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 17, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 17, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 19, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 19, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 19, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 7, band_shape(order, n, n, kl, ku, pdab), true, fact == Nag_EquilibrateAndFactor);
  declare(call, 9, band_shape(order, n, n, kl, kl + ku, pdafb), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 11, ruled_shape(n, BAND_PIVOTS, kl), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 14, ruled_shape((fact == Nag_Factored && (equed == Nag_RowEquilibration || equed == Nag_RowAndColumnEquilibration)) || fact == Nag_EquilibrateAndFactor ? n : 0, POSITIVE, 0), fact == Nag_Factored && (equed == Nag_RowEquilibration || equed == Nag_RowAndColumnEquilibration), fact == Nag_EquilibrateAndFactor);
  declare(call, 15, ruled_shape((fact == Nag_Factored && (equed == Nag_ColumnEquilibration || equed == Nag_RowAndColumnEquilibration)) || fact == Nag_EquilibrateAndFactor ? n : 0, POSITIVE, 0), fact == Nag_Factored && (equed == Nag_ColumnEquilibration || equed == Nag_RowAndColumnEquilibration), fact == Nag_EquilibrateAndFactor);
  declare(call, 16, full_shape(order, n, nrhs, pdb), true, fact == Nag_EquilibrateAndFactor || (fact == Nag_Factored && equed != Nag_NoEquilibration));
  declare(call, 18, full_shape(order, n, nrhs, pdx), false, true);
  declare(call, 21, vector_shape(nrhs), false, true);
  declare(call, 22, vector_shape(nrhs), false, true);
  return true;
}

static double flops_gbsvx(const Call *call) {
  const Index n = call->arguments[3].integer, kl = call->arguments[4].integer, ku = call->arguments[5].integer, nrhs = call->arguments[6].integer;
  return 2 * (double)n * (double)kl * ((double)kl + (double)ku) + 2 * (double)n * (2 * (double)kl + (double)ku + 1) * (5 + 11 * (double)nrhs);
}

static const Family gbsvx_family = {24, gbsvx_parameters, 0xe800, admit_gbsvx, explain_gesvx, NULL, flops_gbsvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter potrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0},
};

static bool admit_potrf(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static void explain_potrf(Call *call, Index info) {
  report_failure(call, NE_POS_DEF, "the leading minor of order {} is not positive definite.", info);
}

static double flops_potrf(const Call *call) {
  const Index n = call->arguments[2].integer;
  return (double)n * (double)n * (double)n / 3;
}

static const Family potrf_family = {5, potrf_parameters, 0x0, admit_potrf, explain_potrf, NULL, flops_potrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter potrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0},
};

static bool admit_potrs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family potrs_family = {8, potrs_parameters, 0x0, admit_potrs, NULL, NULL, flops_getrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_posv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static void explain_posv(Call *call, Index info) {
  report_failure(call, NE_MAT_NOT_POS_DEF, "the leading minor of order {} is not positive definite.", info);
}

static double flops_posv(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return (double)n * (double)n * (double)n / 3 + 2 * (double)n * (double)n * (double)nrhs;
}

static const Family posv_family = {8, potrs_parameters, 0x0, admit_posv, explain_posv, NULL, flops_posv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter poequ_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"a", KIND_SCALARS, 2, NULL, "a", 0}, {"pda", KIND_INTEGER, 3, NULL, "lda", 0}, {"s", KIND_REALS, 4, NULL, "s", 0}, {"scond", KIND_REAL_RESULT, 5, NULL, "scond", 0}, {"amax", KIND_REAL_RESULT, 6, NULL, "amax", 0},
};

static bool admit_poequ(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, pda = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 3, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 3, NE_INT_2, "pda >= max(1, n)");
  declare(call, 2, within_diagonals(full_shape(order, n, n, pda), 0, 0), true, false);
  declare(call, 4, vector_shape(n), false, true);
  return true;
}

static void explain_poequ(Call *call, Index info) {
  report_failure(call, NE_MAT_NOT_POS_DEF, "diagonal element {} is not positive.", info);
}

static double flops_poequ(const Call *call) {
  const Index n = call->arguments[1].integer;
  return 2 * (double)n;
}

static const Family poequ_family = {7, poequ_parameters, 0x0, admit_poequ, explain_poequ, NULL, flops_poequ, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pocon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"anorm", KIND_REAL, 5, NULL, "anorm", 0}, {"rcond", KIND_REAL_RESULT, 6, NULL, "rcond", 0},
};

static bool admit_pocon(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  const double anorm = call->arguments[5].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  if (!(!(anorm < 0))) return refuse(call, 5, NE_REAL, "anorm >= 0");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family pocon_family = {7, pocon_parameters, 0x0, admit_pocon, NULL, NULL, flops_gecon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter porfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"af", KIND_SCALARS, 6, NULL, "af", 0}, {"pdaf", KIND_INTEGER, 7, NULL, "ldaf", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"x", KIND_SCALARS, 10, NULL, "x", 0}, {"pdx", KIND_INTEGER, 11, NULL, "ldx", 0}, {"ferr", KIND_REALS, 12, NULL, "ferr", 0}, {"berr", KIND_REALS, 13, NULL, "berr", 0},
};

static bool admit_porfs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdaf = call->arguments[7].integer, pdb = call->arguments[9].integer, pdx = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdaf > 0)) return refuse(call, 7, NE_INT, "pdaf > 0");
  if (!(pdaf >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdaf >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 9, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 11, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, triangle_of(full_shape(order, n, n, pdaf), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 10, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 12, vector_shape(nrhs), false, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  return true;
}

static const Family porfs_family = {14, porfs_parameters, 0x0, admit_porfs, NULL, NULL, flops_gerfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter posvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"fact", KIND_OPTION, 1, Nag_FactoredFormType_letters, "fact", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"af", KIND_SCALARS, 7, NULL, "af", 0}, {"pdaf", KIND_INTEGER, 8, NULL, "ldaf", 0}, {"equed", KIND_OPTION, 9, Nag_EquilibrationType_letters, "equed", 0}, {"equed", KIND_OPTION_RESULT, 9, Nag_EquilibrationType_letters, "equed", 0}, {"s", KIND_REALS, 10, NULL, "s", 0}, {"b", KIND_SCALARS, 11, NULL, "b", 0}, {"pdb", KIND_INTEGER, 12, NULL, "ldb", 0}, {"x", KIND_SCALARS, 13, NULL, "x", 0}, {"pdx", KIND_INTEGER, 14, NULL, "ldx", 0}, {"rcond", KIND_REAL_RESULT, 15, NULL, "rcond", 0}, {"ferr", KIND_REALS, 16, NULL, "ferr", 0}, {"berr", KIND_REALS, 17, NULL, "berr", 0},
};

static bool admit_posvx(Call *call) {
  const Index order = call->arguments[0].integer, fact = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer, pda = call->arguments[6].integer, pdaf = call->arguments[8].integer, equed = call->arguments[9].integer, pdb = call->arguments[13].integer, pdx = call->arguments[15].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(fact == Nag_Factored || fact == Nag_NotFactored || fact == Nag_EquilibrateAndFactor)) return refuse(call, 1, NE_BAD_PARAM, "fact == Nag_Factored || fact == Nag_NotFactored || fact == Nag_EquilibrateAndFactor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 6, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (!(pdaf > 0)) return refuse(call, 8, NE_INT, "pdaf > 0");
  if (!(pdaf >= max(1, n))) return refuse(call, 8, NE_INT_2, "pdaf >= max(1, n)");
  if (fact == Nag_Factored && !(equed == Nag_NoEquilibration || equed == Nag_Equilibrated)) return refuse(call, 9, NE_BAD_PARAM, "if fact == Nag_Factored, equed == Nag_NoEquilibration || equed == Nag_Equilibrated");
  if (!(pdb > 0)) return refuse(call, 13, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 13, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 13, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 15, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 15, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 15, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 5, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, fact == Nag_EquilibrateAndFactor);
  declare(call, 7, triangle_of(full_shape(order, n, n, pdaf), uplo, Nag_NonUnitDiag), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 11, ruled_shape((fact == Nag_Factored && (equed == Nag_Equilibrated)) || fact == Nag_EquilibrateAndFactor ? n : 0, POSITIVE, 0), fact == Nag_Factored && (equed == Nag_Equilibrated), fact == Nag_EquilibrateAndFactor);
  declare(call, 12, full_shape(order, n, nrhs, pdb), true, fact == Nag_EquilibrateAndFactor || (fact == Nag_Factored && equed != Nag_NoEquilibration));
  declare(call, 14, full_shape(order, n, nrhs, pdx), false, true);
  declare(call, 17, vector_shape(nrhs), false, true);
  declare(call, 18, vector_shape(nrhs), false, true);
  return true;
}

static void explain_posvx(Call *call, Index info) {
  const Index n = call->arguments[3].integer;
  if (info == n + 1) report_failure(call, NE_SINGULAR_WP, "rcond is less than the machine precision, so the matrix is singular to working precision. The solution and its error bounds have been computed.", info);
  else report_failure(call, NE_MAT_NOT_POS_DEF, "the leading minor of order {} is not positive definite.", info);
}

static double flops_posvx(const Call *call) {
  const Index n = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return (double)n * (double)n * (double)n / 3 + 2 * (double)n * (double)n * (5 + 11 * (double)nrhs);
}

static const Family posvx_family = {19, posvx_parameters, 0xc00, admit_posvx, explain_posvx, NULL, flops_posvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static void explain_potri(Call *call, Index info) {
  report_failure(call, NE_SINGULAR, "diagonal element {} of the factor is zero, so there is no inverse.", info);
}

static double flops_potri(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 2 * (double)n * (double)n * (double)n / 3;
}

static const Family potri_family = {5, potrf_parameters, 0x0, admit_potrf, explain_potri, NULL, flops_potri, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sposv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"x", KIND_SCALARS, 8, NULL, "x", 0}, {"pdx", KIND_INTEGER, 9, NULL, "ldx", 0}, {"iter", KIND_INTEGER_RESULT, 12, NULL, "iter", 0},
};

static bool admit_sposv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer, pdx = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 9, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 8, full_shape(order, n, nrhs, pdx), false, true);
  return true;
}

static double flops_sposv(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return (double)n * (double)n * ((double)n / 3 + 12 * (double)nrhs);
}

static const Family sposv_family = {11, sposv_parameters, 0x400, admit_sposv, explain_posv, NULL, flops_sposv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_cposv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"x", KIND_SCALARS, 8, NULL, "x", 0}, {"pdx", KIND_INTEGER, 9, NULL, "ldx", 0}, {"iter", KIND_INTEGER_RESULT, 13, NULL, "iter", 0},
};

static const Family complex_cposv_family = {11, complex_cposv_parameters, 0x400, admit_sposv, explain_posv, NULL, flops_sposv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pptrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"ap", KIND_SCALARS, 3, NULL, "ap", 0},
};

static bool admit_pptrf(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static const Family pptrf_family = {4, pptrf_parameters, 0x0, admit_pptrf, explain_potrf, NULL, flops_potrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pptrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"ap", KIND_SCALARS, 4, NULL, "ap", 0}, {"b", KIND_SCALARS, 5, NULL, "b", 0}, {"pdb", KIND_INTEGER, 6, NULL, "ldb", 0},
};

static bool admit_pptrs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 6, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family pptrs_family = {7, pptrs_parameters, 0x0, admit_pptrs, NULL, NULL, flops_getrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_ppsv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 6, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family ppsv_family = {7, pptrs_parameters, 0x0, admit_ppsv, explain_posv, NULL, flops_posv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ppequ_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"ap", KIND_SCALARS, 3, NULL, "ap", 0}, {"s", KIND_REALS, 4, NULL, "s", 0}, {"scond", KIND_REAL_RESULT, 5, NULL, "scond", 0}, {"amax", KIND_REAL_RESULT, 6, NULL, "amax", 0},
};

static bool admit_ppequ(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 4, vector_shape(n), false, true);
  return true;
}

static double flops_ppequ(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 2 * (double)n;
}

static const Family ppequ_family = {7, ppequ_parameters, 0x0, admit_ppequ, explain_poequ, NULL, flops_ppequ, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ppcon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"ap", KIND_SCALARS, 3, NULL, "ap", 0}, {"anorm", KIND_REAL, 4, NULL, "anorm", 0}, {"rcond", KIND_REAL_RESULT, 5, NULL, "rcond", 0},
};

static bool admit_ppcon(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  const double anorm = call->arguments[4].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(!(anorm < 0))) return refuse(call, 4, NE_REAL, "anorm >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family ppcon_family = {6, ppcon_parameters, 0x0, admit_ppcon, NULL, NULL, flops_gecon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pprfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"ap", KIND_SCALARS, 4, NULL, "ap", 0}, {"afp", KIND_SCALARS, 5, NULL, "afp", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"x", KIND_SCALARS, 8, NULL, "x", 0}, {"pdx", KIND_INTEGER, 9, NULL, "ldx", 0}, {"ferr", KIND_REALS, 10, NULL, "ferr", 0}, {"berr", KIND_REALS, 11, NULL, "berr", 0},
};

static bool admit_pprfs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[7].integer, pdx = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 9, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 8, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 10, vector_shape(nrhs), false, true);
  declare(call, 11, vector_shape(nrhs), false, true);
  return true;
}

static const Family pprfs_family = {12, pprfs_parameters, 0x0, admit_pprfs, NULL, NULL, flops_gerfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ppsvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"fact", KIND_OPTION, 1, Nag_FactoredFormType_letters, "fact", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"ap", KIND_SCALARS, 5, NULL, "ap", 0}, {"afp", KIND_SCALARS, 6, NULL, "afp", 0}, {"equed", KIND_OPTION, 7, Nag_EquilibrationType_letters, "equed", 0}, {"equed", KIND_OPTION_RESULT, 7, Nag_EquilibrationType_letters, "equed", 0}, {"s", KIND_REALS, 8, NULL, "s", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0}, {"x", KIND_SCALARS, 11, NULL, "x", 0}, {"pdx", KIND_INTEGER, 12, NULL, "ldx", 0}, {"rcond", KIND_REAL_RESULT, 13, NULL, "rcond", 0}, {"ferr", KIND_REALS, 14, NULL, "ferr", 0}, {"berr", KIND_REALS, 15, NULL, "berr", 0},
};

static bool admit_ppsvx(Call *call) {
  const Index order = call->arguments[0].integer, fact = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer, equed = call->arguments[7].integer, pdb = call->arguments[11].integer, pdx = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(fact == Nag_Factored || fact == Nag_NotFactored || fact == Nag_EquilibrateAndFactor)) return refuse(call, 1, NE_BAD_PARAM, "fact == Nag_Factored || fact == Nag_NotFactored || fact == Nag_EquilibrateAndFactor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (fact == Nag_Factored && !(equed == Nag_NoEquilibration || equed == Nag_Equilibrated)) return refuse(call, 7, NE_BAD_PARAM, "if fact == Nag_Factored, equed == Nag_NoEquilibration || equed == Nag_Equilibrated");
  if (!(pdb > 0)) return refuse(call, 11, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 13, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 13, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 13, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, fact == Nag_EquilibrateAndFactor);
  declare(call, 6, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 9, ruled_shape((fact == Nag_Factored && (equed == Nag_Equilibrated)) || fact == Nag_EquilibrateAndFactor ? n : 0, POSITIVE, 0), fact == Nag_Factored && (equed == Nag_Equilibrated), fact == Nag_EquilibrateAndFactor);
  declare(call, 10, full_shape(order, n, nrhs, pdb), true, fact == Nag_EquilibrateAndFactor || (fact == Nag_Factored && equed != Nag_NoEquilibration));
  declare(call, 12, full_shape(order, n, nrhs, pdx), false, true);
  declare(call, 15, vector_shape(nrhs), false, true);
  declare(call, 16, vector_shape(nrhs), false, true);
  return true;
}

static const Family ppsvx_family = {17, ppsvx_parameters, 0x300, admit_ppsvx, explain_posvx, NULL, flops_posvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family pptri_family = {4, pptrf_parameters, 0x0, admit_pptrf, explain_potri, NULL, flops_potri, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pbtrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kd", KIND_INTEGER, 3, NULL, "kd", 0}, {"ab", KIND_SCALARS, 4, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 5, NULL, "ldab", 0},
};

static bool admit_pbtrf(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, kd = call->arguments[3].integer, pdab = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 3, NE_INT, "kd >= 0");
  if (!(pdab > 0)) return refuse(call, 5, NE_INT, "pdab > 0");
  if (!(pdab >= kd + 1)) return refuse(call, 5, NE_INT_2, "pdab >= kd + 1");
  declare(call, 4, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static double flops_pbtrf(const Call *call) {
  const Index n = call->arguments[2].integer, kd = call->arguments[3].integer;
  return (double)n * (double)kd * (double)kd;
}

static const Family pbtrf_family = {6, pbtrf_parameters, 0x0, admit_pbtrf, explain_potrf, NULL, flops_pbtrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pbtrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kd", KIND_INTEGER, 3, NULL, "kd", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0},
};

static bool admit_pbtrs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, kd = call->arguments[3].integer, nrhs = call->arguments[4].integer, pdab = call->arguments[6].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 3, NE_INT, "kd >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 6, NE_INT, "pdab > 0");
  if (!(pdab >= kd + 1)) return refuse(call, 6, NE_INT_2, "pdab >= kd + 1");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 5, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_pbtrs(const Call *call) {
  const Index n = call->arguments[2].integer, kd = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return 4 * (double)n * ((double)kd + 1) * (double)nrhs;
}

static const Family pbtrs_family = {9, pbtrs_parameters, 0x0, admit_pbtrs, NULL, NULL, flops_pbtrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_pbsv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, kd = call->arguments[3].integer, nrhs = call->arguments[4].integer, pdab = call->arguments[6].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 3, NE_INT, "kd >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 6, NE_INT, "pdab > 0");
  if (!(pdab >= kd + 1)) return refuse(call, 6, NE_INT_2, "pdab >= kd + 1");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 5, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_pbsv(const Call *call) {
  const Index n = call->arguments[2].integer, kd = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return (double)n * (double)kd * (double)kd + 4 * (double)n * ((double)kd + 1) * (double)nrhs;
}

static const Family pbsv_family = {9, pbtrs_parameters, 0x0, admit_pbsv, explain_posv, NULL, flops_pbsv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pbequ_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kd", KIND_INTEGER, 3, NULL, "kd", 0}, {"ab", KIND_SCALARS, 4, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 5, NULL, "ldab", 0}, {"s", KIND_REALS, 6, NULL, "s", 0}, {"scond", KIND_REAL_RESULT, 7, NULL, "scond", 0}, {"amax", KIND_REAL_RESULT, 8, NULL, "amax", 0},
};

static bool admit_pbequ(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, kd = call->arguments[3].integer, pdab = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 3, NE_INT, "kd >= 0");
  if (!(pdab > 0)) return refuse(call, 5, NE_INT, "pdab > 0");
  if (!(pdab >= kd + 1)) return refuse(call, 5, NE_INT_2, "pdab >= kd + 1");
  declare(call, 4, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, vector_shape(n), false, true);
  return true;
}

static const Family pbequ_family = {9, pbequ_parameters, 0x0, admit_pbequ, explain_poequ, NULL, flops_ppequ, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pbcon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kd", KIND_INTEGER, 3, NULL, "kd", 0}, {"ab", KIND_SCALARS, 4, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 5, NULL, "ldab", 0}, {"anorm", KIND_REAL, 6, NULL, "anorm", 0}, {"rcond", KIND_REAL_RESULT, 7, NULL, "rcond", 0},
};

static bool admit_pbcon(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, kd = call->arguments[3].integer, pdab = call->arguments[5].integer;
  const double anorm = call->arguments[6].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 3, NE_INT, "kd >= 0");
  if (!(pdab > 0)) return refuse(call, 5, NE_INT, "pdab > 0");
  if (!(pdab >= kd + 1)) return refuse(call, 5, NE_INT_2, "pdab >= kd + 1");
  if (!(!(anorm < 0))) return refuse(call, 6, NE_REAL, "anorm >= 0");
  declare(call, 4, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static double flops_pbcon(const Call *call) {
  const Index n = call->arguments[2].integer, kd = call->arguments[3].integer;
  return 5 * 4 * (double)n * ((double)kd + 1);
}

static const Family pbcon_family = {8, pbcon_parameters, 0x0, admit_pbcon, NULL, NULL, flops_pbcon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pbrfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kd", KIND_INTEGER, 3, NULL, "kd", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"afb", KIND_SCALARS, 7, NULL, "afb", 0}, {"pdafb", KIND_INTEGER, 8, NULL, "ldafb", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0}, {"x", KIND_SCALARS, 11, NULL, "x", 0}, {"pdx", KIND_INTEGER, 12, NULL, "ldx", 0}, {"ferr", KIND_REALS, 13, NULL, "ferr", 0}, {"berr", KIND_REALS, 14, NULL, "berr", 0},
};

static bool admit_pbrfs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, kd = call->arguments[3].integer, nrhs = call->arguments[4].integer, pdab = call->arguments[6].integer, pdafb = call->arguments[8].integer, pdb = call->arguments[10].integer, pdx = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 3, NE_INT, "kd >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 6, NE_INT, "pdab > 0");
  if (!(pdab >= kd + 1)) return refuse(call, 6, NE_INT_2, "pdab >= kd + 1");
  if (!(pdafb > 0)) return refuse(call, 8, NE_INT, "pdafb > 0");
  if (!(pdafb >= kd + 1)) return refuse(call, 8, NE_INT_2, "pdafb >= kd + 1");
  if (!(pdb > 0)) return refuse(call, 10, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 12, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 12, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 12, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 5, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 7, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdafb), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 11, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  declare(call, 14, vector_shape(nrhs), false, true);
  return true;
}

static double flops_pbrfs(const Call *call) {
  const Index n = call->arguments[2].integer, kd = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return 10 * 4 * (double)n * ((double)kd + 1) * (double)nrhs;
}

static const Family pbrfs_family = {15, pbrfs_parameters, 0x0, admit_pbrfs, NULL, NULL, flops_pbrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pbsvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"fact", KIND_OPTION, 1, Nag_FactoredFormType_letters, "fact", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"kd", KIND_INTEGER, 4, NULL, "kd", 0}, {"nrhs", KIND_INTEGER, 5, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 6, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 7, NULL, "ldab", 0}, {"afb", KIND_SCALARS, 8, NULL, "afb", 0}, {"pdafb", KIND_INTEGER, 9, NULL, "ldafb", 0}, {"equed", KIND_OPTION, 10, Nag_EquilibrationType_letters, "equed", 0}, {"equed", KIND_OPTION_RESULT, 10, Nag_EquilibrationType_letters, "equed", 0}, {"s", KIND_REALS, 11, NULL, "s", 0}, {"b", KIND_SCALARS, 12, NULL, "b", 0}, {"pdb", KIND_INTEGER, 13, NULL, "ldb", 0}, {"x", KIND_SCALARS, 14, NULL, "x", 0}, {"pdx", KIND_INTEGER, 15, NULL, "ldx", 0}, {"rcond", KIND_REAL_RESULT, 16, NULL, "rcond", 0}, {"ferr", KIND_REALS, 17, NULL, "ferr", 0}, {"berr", KIND_REALS, 18, NULL, "berr", 0},
};

static bool admit_pbsvx(Call *call) {
  const Index order = call->arguments[0].integer, fact = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, kd = call->arguments[4].integer, nrhs = call->arguments[5].integer, pdab = call->arguments[7].integer, pdafb = call->arguments[9].integer, equed = call->arguments[10].integer, pdb = call->arguments[14].integer, pdx = call->arguments[16].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(fact == Nag_Factored || fact == Nag_NotFactored || fact == Nag_EquilibrateAndFactor)) return refuse(call, 1, NE_BAD_PARAM, "fact == Nag_Factored || fact == Nag_NotFactored || fact == Nag_EquilibrateAndFactor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 4, NE_INT, "kd >= 0");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 7, NE_INT, "pdab > 0");
  if (!(pdab >= kd + 1)) return refuse(call, 7, NE_INT_2, "pdab >= kd + 1");
  if (!(pdafb > 0)) return refuse(call, 9, NE_INT, "pdafb > 0");
  if (!(pdafb >= kd + 1)) return refuse(call, 9, NE_INT_2, "pdafb >= kd + 1");
  if (fact == Nag_Factored && !(equed == Nag_NoEquilibration || equed == Nag_Equilibrated)) return refuse(call, 10, NE_BAD_PARAM, "if fact == Nag_Factored, equed == Nag_NoEquilibration || equed == Nag_Equilibrated");
  if (!(pdb > 0)) return refuse(call, 14, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 14, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 14, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 16, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 16, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 16, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 6, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, fact == Nag_EquilibrateAndFactor);
  declare(call, 8, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdafb), uplo, Nag_NonUnitDiag), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 12, ruled_shape((fact == Nag_Factored && (equed == Nag_Equilibrated)) || fact == Nag_EquilibrateAndFactor ? n : 0, POSITIVE, 0), fact == Nag_Factored && (equed == Nag_Equilibrated), fact == Nag_EquilibrateAndFactor);
  declare(call, 13, full_shape(order, n, nrhs, pdb), true, fact == Nag_EquilibrateAndFactor || (fact == Nag_Factored && equed != Nag_NoEquilibration));
  declare(call, 15, full_shape(order, n, nrhs, pdx), false, true);
  declare(call, 18, vector_shape(nrhs), false, true);
  declare(call, 19, vector_shape(nrhs), false, true);
  return true;
}

static double flops_pbsvx(const Call *call) {
  const Index n = call->arguments[3].integer, kd = call->arguments[4].integer, nrhs = call->arguments[5].integer;
  return (double)n * (double)kd * (double)kd + 4 * (double)n * ((double)kd + 1) * (5 + 11 * (double)nrhs);
}

static const Family pbsvx_family = {20, pbsvx_parameters, 0x1800, admit_pbsvx, explain_posvx, NULL, flops_pbsvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pftrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 1, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ar", KIND_SCALARS, 4, NULL, "ar", 0},
};

static bool admit_pftrf(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  declare(call, 4, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static double flops_pftrf(const Call *call) {
  const Index n = call->arguments[3].integer;
  return (double)n * (double)n * (double)n / 3;
}

static const Family pftrf_family = {5, pftrf_parameters, 0x0, admit_pftrf, explain_posv, NULL, flops_pftrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pftrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 1, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"ar", KIND_SCALARS, 5, NULL, "ar", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0},
};

static bool admit_pftrs(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 5, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_pftrs(const Call *call) {
  const Index n = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return 2 * (double)n * (double)n * (double)nrhs;
}

static const Family pftrs_family = {8, pftrs_parameters, 0x0, admit_pftrs, NULL, NULL, flops_pftrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static void explain_pftri(Call *call, Index info) {
  report_failure(call, NE_MAT_NOT_POS_DEF, "diagonal element {} of the factor is zero, so there is no inverse.", info);
}

static double flops_pftri(const Call *call) {
  const Index n = call->arguments[3].integer;
  return 2 * (double)n * (double)n * (double)n / 3;
}

static const Family pftri_family = {5, pftrf_parameters, 0x0, admit_pftrf, explain_pftri, NULL, flops_pftri, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pstrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"piv", KIND_PIVOTS, 5, NULL, "piv", 0}, {"rank", KIND_INTEGER_RESULT, 6, NULL, "rank", 0}, {"tol", KIND_REAL, 7, NULL, "tol", 0},
};

static bool admit_pstrf(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, vector_shape(n), false, true);
  return true;
}

static void explain_pstrf(Call *call, Index info) {
  report_failure(call, NW_NOT_POS_DEF, "the matrix is rank deficient, or is not positive semidefinite.", info);
}

static const Family pstrf_family = {8, pstrf_parameters, 0x60, admit_pstrf, explain_pstrf, NULL, flops_potrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gttrf_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"dl", KIND_SCALARS, 2, NULL, "dl", 0}, {"d", KIND_SCALARS, 3, NULL, "d", 0}, {"du", KIND_SCALARS, 4, NULL, "du", 0}, {"du2", KIND_SCALARS, 5, NULL, "du2", 0}, {"ipiv", KIND_PIVOTS, 6, NULL, "ipiv", 0},
};

static bool admit_gttrf(Call *call) {
  const Index n = call->arguments[0].integer;
  if (!(n >= 0)) return refuse(call, 0, NE_INT, "n >= 0");
  declare(call, 1, vector_shape(max(0, n - 1)), true, true);
  declare(call, 2, vector_shape(n), true, true);
  declare(call, 3, vector_shape(max(0, n - 1)), true, true);
  declare(call, 4, vector_shape(max(0, n - 2)), false, true);
  declare(call, 5, ruled_shape(n, BAND_PIVOTS, 1), false, true);
  return true;
}

static double flops_gttrf(const Call *call) {
  const Index n = call->arguments[0].integer;
  return 4 * (double)n;
}

static const Family gttrf_family = {6, gttrf_parameters, 0x20, admit_gttrf, explain_getrf, NULL, flops_gttrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gttrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 1, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"dl", KIND_SCALARS, 4, NULL, "dl", 0}, {"d", KIND_SCALARS, 5, NULL, "d", 0}, {"du", KIND_SCALARS, 6, NULL, "du", 0}, {"du2", KIND_SCALARS, 7, NULL, "du2", 0}, {"ipiv", KIND_PIVOTS, 8, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0},
};

static bool admit_gttrs(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 10, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, vector_shape(max(0, n - 1)), true, false);
  declare(call, 5, vector_shape(n), true, false);
  declare(call, 6, vector_shape(max(0, n - 1)), true, false);
  declare(call, 7, vector_shape(max(0, n - 2)), true, false);
  declare(call, 8, ruled_shape(n, BAND_PIVOTS, 1), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_gttrs(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return 7 * (double)n * (double)nrhs;
}

static const Family gttrs_family = {11, gttrs_parameters, 0x100, admit_gttrs, NULL, NULL, flops_gttrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gtsv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 2, NULL, "nrhs", 0}, {"dl", KIND_SCALARS, 3, NULL, "dl", 0}, {"d", KIND_SCALARS, 4, NULL, "d", 0}, {"du", KIND_SCALARS, 5, NULL, "du", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0},
};

static bool admit_gtsv(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, nrhs = call->arguments[2].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 2, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 3, vector_shape(max(0, n - 1)), true, true);
  declare(call, 4, vector_shape(n), true, true);
  declare(call, 5, vector_shape(max(0, n - 1)), true, true);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_gtsv(const Call *call) {
  const Index n = call->arguments[1].integer, nrhs = call->arguments[2].integer;
  return (double)n * (4 + 7 * (double)nrhs);
}

static const Family gtsv_family = {8, gtsv_parameters, 0x0, admit_gtsv, explain_getrf, NULL, flops_gtsv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gtcon_parameters[] = {
  {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"dl", KIND_SCALARS, 3, NULL, "dl", 0}, {"d", KIND_SCALARS, 4, NULL, "d", 0}, {"du", KIND_SCALARS, 5, NULL, "du", 0}, {"du2", KIND_SCALARS, 6, NULL, "du2", 0}, {"ipiv", KIND_PIVOTS, 7, NULL, "ipiv", 0}, {"anorm", KIND_REAL, 8, NULL, "anorm", 0}, {"rcond", KIND_REAL_RESULT, 9, NULL, "rcond", 0},
};

static bool admit_gtcon(Call *call) {
  const Index norm = call->arguments[0].integer, n = call->arguments[1].integer;
  const double anorm = call->arguments[7].real;
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm)) return refuse(call, 0, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(!(anorm < 0))) return refuse(call, 7, NE_REAL, "anorm >= 0");
  declare(call, 2, vector_shape(max(0, n - 1)), true, false);
  declare(call, 3, vector_shape(n), true, false);
  declare(call, 4, vector_shape(max(0, n - 1)), true, false);
  declare(call, 5, vector_shape(max(0, n - 2)), true, false);
  declare(call, 6, ruled_shape(n, BAND_PIVOTS, 1), true, false);
  return true;
}

static double flops_gtcon(const Call *call) {
  const Index n = call->arguments[1].integer;
  return 35 * (double)n;
}

static const Family gtcon_family = {9, gtcon_parameters, 0x40, admit_gtcon, NULL, NULL, flops_gtcon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gtrfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 1, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"dl", KIND_SCALARS, 4, NULL, "dl", 0}, {"d", KIND_SCALARS, 5, NULL, "d", 0}, {"du", KIND_SCALARS, 6, NULL, "du", 0}, {"dlf", KIND_SCALARS, 7, NULL, "dlf", 0}, {"df", KIND_SCALARS, 8, NULL, "df", 0}, {"duf", KIND_SCALARS, 9, NULL, "duf", 0}, {"du2", KIND_SCALARS, 10, NULL, "du2", 0}, {"ipiv", KIND_PIVOTS, 11, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 12, NULL, "b", 0}, {"pdb", KIND_INTEGER, 13, NULL, "ldb", 0}, {"x", KIND_SCALARS, 14, NULL, "x", 0}, {"pdx", KIND_INTEGER, 15, NULL, "ldx", 0}, {"ferr", KIND_REALS, 16, NULL, "ferr", 0}, {"berr", KIND_REALS, 17, NULL, "berr", 0},
};

static bool admit_gtrfs(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[13].integer, pdx = call->arguments[15].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 13, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 13, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 13, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 15, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 15, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 15, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, vector_shape(max(0, n - 1)), true, false);
  declare(call, 5, vector_shape(n), true, false);
  declare(call, 6, vector_shape(max(0, n - 1)), true, false);
  declare(call, 7, vector_shape(max(0, n - 1)), true, false);
  declare(call, 8, vector_shape(n), true, false);
  declare(call, 9, vector_shape(max(0, n - 1)), true, false);
  declare(call, 10, vector_shape(max(0, n - 2)), true, false);
  declare(call, 11, ruled_shape(n, BAND_PIVOTS, 1), true, false);
  declare(call, 12, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 14, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 16, vector_shape(nrhs), false, true);
  declare(call, 17, vector_shape(nrhs), false, true);
  return true;
}

static double flops_gtrfs(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return 70 * (double)n * (double)nrhs;
}

static const Family gtrfs_family = {18, gtrfs_parameters, 0x800, admit_gtrfs, NULL, NULL, flops_gtrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gtsvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"fact", KIND_OPTION, 1, Nag_FactoredFormType_letters, "fact", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"dl", KIND_SCALARS, 5, NULL, "dl", 0}, {"d", KIND_SCALARS, 6, NULL, "d", 0}, {"du", KIND_SCALARS, 7, NULL, "du", 0}, {"dlf", KIND_SCALARS, 8, NULL, "dlf", 0}, {"df", KIND_SCALARS, 9, NULL, "df", 0}, {"duf", KIND_SCALARS, 10, NULL, "duf", 0}, {"du2", KIND_SCALARS, 11, NULL, "du2", 0}, {"ipiv", KIND_PIVOTS, 12, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 13, NULL, "b", 0}, {"pdb", KIND_INTEGER, 14, NULL, "ldb", 0}, {"x", KIND_SCALARS, 15, NULL, "x", 0}, {"pdx", KIND_INTEGER, 16, NULL, "ldx", 0}, {"rcond", KIND_REAL_RESULT, 17, NULL, "rcond", 0}, {"ferr", KIND_REALS, 18, NULL, "ferr", 0}, {"berr", KIND_REALS, 19, NULL, "berr", 0},
};

static bool admit_gtsvx(Call *call) {
  const Index order = call->arguments[0].integer, fact = call->arguments[1].integer, trans = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer, pdb = call->arguments[14].integer, pdx = call->arguments[16].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(fact == Nag_Factored || fact == Nag_NotFactored)) return refuse(call, 1, NE_BAD_PARAM, "fact == Nag_Factored || fact == Nag_NotFactored");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 14, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 14, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 14, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 16, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 16, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 16, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 5, vector_shape(max(0, n - 1)), true, false);
  declare(call, 6, vector_shape(n), true, false);
  declare(call, 7, vector_shape(max(0, n - 1)), true, false);
  declare(call, 8, vector_shape(max(0, n - 1)), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 9, vector_shape(n), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 10, vector_shape(max(0, n - 1)), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 11, vector_shape(max(0, n - 2)), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 12, ruled_shape(n, BAND_PIVOTS, 1), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 13, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 15, full_shape(order, n, nrhs, pdx), false, true);
  declare(call, 18, vector_shape(nrhs), false, true);
  declare(call, 19, vector_shape(nrhs), false, true);
  return true;
}

static double flops_gtsvx(const Call *call) {
  const Index n = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return (double)n * (39 + 77 * (double)nrhs);
}

static const Family gtsvx_family = {20, gtsvx_parameters, 0x1000, admit_gtsvx, explain_gesvx, NULL, flops_gtsvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pttrf_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"d", KIND_REALS, 2, NULL, "d", 0}, {"e", KIND_SCALARS, 3, NULL, "e", 0},
};

static bool admit_pttrf(Call *call) {
  const Index n = call->arguments[0].integer;
  if (!(n >= 0)) return refuse(call, 0, NE_INT, "n >= 0");
  declare(call, 1, vector_shape(n), true, true);
  declare(call, 2, vector_shape(max(0, n - 1)), true, true);
  return true;
}

static double flops_pttrf(const Call *call) {
  const Index n = call->arguments[0].integer;
  return 3 * (double)n;
}

static const Family pttrf_family = {3, pttrf_parameters, 0x0, admit_pttrf, explain_posv, NULL, flops_pttrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pttrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 2, NULL, "nrhs", 0}, {"d", KIND_REALS, 3, NULL, "d", 0}, {"e", KIND_SCALARS, 4, NULL, "e", 0}, {"b", KIND_SCALARS, 5, NULL, "b", 0}, {"pdb", KIND_INTEGER, 6, NULL, "ldb", 0},
};

static bool admit_pttrs(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, nrhs = call->arguments[2].integer, pdb = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 2, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 6, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 3, vector_shape(n), true, false);
  declare(call, 4, vector_shape(max(0, n - 1)), true, false);
  declare(call, 5, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_pttrs(const Call *call) {
  const Index n = call->arguments[1].integer, nrhs = call->arguments[2].integer;
  return 5 * (double)n * (double)nrhs;
}

static const Family pttrs_family = {7, pttrs_parameters, 0x0, admit_pttrs, NULL, NULL, flops_pttrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_pttrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"d", KIND_REALS, 4, NULL, "d", 0}, {"e", KIND_SCALARS, 5, NULL, "e", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0},
};

static bool admit_complex_pttrs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, vector_shape(n), true, false);
  declare(call, 5, vector_shape(max(0, n - 1)), true, false);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_complex_pttrs(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return 5 * (double)n * (double)nrhs;
}

static const Family complex_pttrs_family = {8, complex_pttrs_parameters, 0x0, admit_complex_pttrs, NULL, NULL, flops_complex_pttrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_ptsv(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, nrhs = call->arguments[2].integer, pdb = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 2, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 6, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 3, vector_shape(n), true, true);
  declare(call, 4, vector_shape(max(0, n - 1)), true, true);
  declare(call, 5, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_ptsv(const Call *call) {
  const Index n = call->arguments[1].integer, nrhs = call->arguments[2].integer;
  return (double)n * (3 + 5 * (double)nrhs);
}

static const Family ptsv_family = {7, pttrs_parameters, 0x0, admit_ptsv, explain_posv, NULL, flops_ptsv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ptcon_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"d", KIND_REALS, 2, NULL, "d", 0}, {"e", KIND_SCALARS, 3, NULL, "e", 0}, {"anorm", KIND_REAL, 4, NULL, "anorm", 0}, {"rcond", KIND_REAL_RESULT, 5, NULL, "rcond", 0},
};

static bool admit_ptcon(Call *call) {
  const Index n = call->arguments[0].integer;
  const double anorm = call->arguments[3].real;
  if (!(n >= 0)) return refuse(call, 0, NE_INT, "n >= 0");
  if (!(!(anorm < 0))) return refuse(call, 3, NE_REAL, "anorm >= 0");
  declare(call, 1, vector_shape(n), true, false);
  declare(call, 2, vector_shape(max(0, n - 1)), true, false);
  return true;
}

static double flops_ptcon(const Call *call) {
  const Index n = call->arguments[0].integer;
  return 6 * (double)n;
}

static const Family ptcon_family = {5, ptcon_parameters, 0x0, admit_ptcon, NULL, NULL, flops_ptcon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ptrfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 2, NULL, "nrhs", 0}, {"d", KIND_REALS, 3, NULL, "d", 0}, {"e", KIND_SCALARS, 4, NULL, "e", 0}, {"df", KIND_REALS, 5, NULL, "df", 0}, {"ef", KIND_SCALARS, 6, NULL, "ef", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0}, {"x", KIND_SCALARS, 9, NULL, "x", 0}, {"pdx", KIND_INTEGER, 10, NULL, "ldx", 0}, {"ferr", KIND_REALS, 11, NULL, "ferr", 0}, {"berr", KIND_REALS, 12, NULL, "berr", 0},
};

static bool admit_ptrfs(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, nrhs = call->arguments[2].integer, pdb = call->arguments[8].integer, pdx = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 2, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 10, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 3, vector_shape(n), true, false);
  declare(call, 4, vector_shape(max(0, n - 1)), true, false);
  declare(call, 5, vector_shape(n), true, false);
  declare(call, 6, vector_shape(max(0, n - 1)), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 11, vector_shape(nrhs), false, true);
  declare(call, 12, vector_shape(nrhs), false, true);
  return true;
}

static double flops_ptrfs(const Call *call) {
  const Index n = call->arguments[1].integer, nrhs = call->arguments[2].integer;
  return 50 * (double)n * (double)nrhs;
}

static const Family ptrfs_family = {13, ptrfs_parameters, 0x0, admit_ptrfs, NULL, NULL, flops_ptrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_ptrfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"d", KIND_REALS, 4, NULL, "d", 0}, {"e", KIND_SCALARS, 5, NULL, "e", 0}, {"df", KIND_REALS, 6, NULL, "df", 0}, {"ef", KIND_SCALARS, 7, NULL, "ef", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"x", KIND_SCALARS, 10, NULL, "x", 0}, {"pdx", KIND_INTEGER, 11, NULL, "ldx", 0}, {"ferr", KIND_REALS, 12, NULL, "ferr", 0}, {"berr", KIND_REALS, 13, NULL, "berr", 0},
};

static bool admit_complex_ptrfs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[9].integer, pdx = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 9, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 11, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, vector_shape(n), true, false);
  declare(call, 5, vector_shape(max(0, n - 1)), true, false);
  declare(call, 6, vector_shape(n), true, false);
  declare(call, 7, vector_shape(max(0, n - 1)), true, false);
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 10, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 12, vector_shape(nrhs), false, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  return true;
}

static double flops_complex_ptrfs(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return 50 * (double)n * (double)nrhs;
}

static const Family complex_ptrfs_family = {14, complex_ptrfs_parameters, 0x0, admit_complex_ptrfs, NULL, NULL, flops_complex_ptrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ptsvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"fact", KIND_OPTION, 1, Nag_FactoredFormType_letters, "fact", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"d", KIND_REALS, 4, NULL, "d", 0}, {"e", KIND_SCALARS, 5, NULL, "e", 0}, {"df", KIND_REALS, 6, NULL, "df", 0}, {"ef", KIND_SCALARS, 7, NULL, "ef", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"x", KIND_SCALARS, 10, NULL, "x", 0}, {"pdx", KIND_INTEGER, 11, NULL, "ldx", 0}, {"rcond", KIND_REAL_RESULT, 12, NULL, "rcond", 0}, {"ferr", KIND_REALS, 13, NULL, "ferr", 0}, {"berr", KIND_REALS, 14, NULL, "berr", 0},
};

static bool admit_ptsvx(Call *call) {
  const Index order = call->arguments[0].integer, fact = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[9].integer, pdx = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(fact == Nag_Factored || fact == Nag_NotFactored)) return refuse(call, 1, NE_BAD_PARAM, "fact == Nag_Factored || fact == Nag_NotFactored");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 9, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 11, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, vector_shape(n), true, false);
  declare(call, 5, vector_shape(max(0, n - 1)), true, false);
  declare(call, 6, vector_shape(n), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 7, vector_shape(max(0, n - 1)), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 10, full_shape(order, n, nrhs, pdx), false, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  declare(call, 14, vector_shape(nrhs), false, true);
  return true;
}

static void explain_ptsvx(Call *call, Index info) {
  const Index n = call->arguments[2].integer;
  if (info == n + 1) report_failure(call, NE_SINGULAR_WP, "rcond is less than the machine precision, so the matrix is singular to working precision. The solution and its error bounds have been computed.", info);
  else report_failure(call, NE_MAT_NOT_POS_DEF, "the leading minor of order {} is not positive definite.", info);
}

static double flops_ptsvx(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return (double)n * (9 + 55 * (double)nrhs);
}

static const Family ptsvx_family = {15, ptsvx_parameters, 0x0, admit_ptsvx, explain_ptsvx, NULL, flops_ptsvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sytrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"ipiv", KIND_PIVOTS, 5, NULL, "ipiv", 0},
};

static bool admit_sytrf(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), false, true);
  return true;
}

static void explain_sytrf(Call *call, Index info) {
  report_failure(call, NE_SINGULAR, "diagonal element {} of D is zero or NaN. The factorization is complete, but it cannot be used to solve.", info);
}

static WorkSize work_sytrf(const Call *call) {
  const Index n = call->arguments[2].integer;
  return (WorkSize){{1, 0, 0}, max(1, n), false, false};
}

static const Family sytrf_family = {6, sytrf_parameters, 0x20, admit_sytrf, explain_sytrf, work_sytrf, flops_potrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sytrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"ipiv", KIND_PIVOTS, 6, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0},
};

static bool admit_sytrs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family sytrs_family = {9, sytrs_parameters, 0x40, admit_sytrs, NULL, NULL, flops_getrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_sysv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 6, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), false, true);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_sysv(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return (double)n * (double)n * ((double)n / 3 + 2 * (double)nrhs);
}

static const Family sysv_family = {9, sytrs_parameters, 0x40, admit_sysv, explain_sytrf, work_sytrf, flops_sysv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_sytri(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), true, false);
  return true;
}

static const Family sytri_family = {6, sytrf_parameters, 0x20, admit_sytri, explain_sytrf, NULL, flops_potri, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sycon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"ipiv", KIND_PIVOTS, 5, NULL, "ipiv", 0}, {"anorm", KIND_REAL, 6, NULL, "anorm", 0}, {"rcond", KIND_REAL_RESULT, 7, NULL, "rcond", 0},
};

static bool admit_sycon(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  const double anorm = call->arguments[6].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  if (!(!(anorm < 0))) return refuse(call, 6, NE_REAL, "anorm >= 0");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), true, false);
  return true;
}

static double flops_sycon(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 10 * (double)n * (double)n;
}

static const Family sycon_family = {8, sycon_parameters, 0x20, admit_sycon, NULL, NULL, flops_sycon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter syrfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"af", KIND_SCALARS, 6, NULL, "af", 0}, {"pdaf", KIND_INTEGER, 7, NULL, "ldaf", 0}, {"ipiv", KIND_PIVOTS, 8, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0}, {"x", KIND_SCALARS, 11, NULL, "x", 0}, {"pdx", KIND_INTEGER, 12, NULL, "ldx", 0}, {"ferr", KIND_REALS, 13, NULL, "ferr", 0}, {"berr", KIND_REALS, 14, NULL, "berr", 0},
};

static bool admit_syrfs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdaf = call->arguments[7].integer, pdb = call->arguments[10].integer, pdx = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdaf > 0)) return refuse(call, 7, NE_INT, "pdaf > 0");
  if (!(pdaf >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdaf >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 10, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 12, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 12, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 12, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, triangle_of(full_shape(order, n, n, pdaf), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 8, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 11, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  declare(call, 14, vector_shape(nrhs), false, true);
  return true;
}

static double flops_syrfs(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return 20 * (double)n * (double)n * (double)nrhs;
}

static const Family syrfs_family = {15, syrfs_parameters, 0x100, admit_syrfs, NULL, NULL, flops_syrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sysvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"fact", KIND_OPTION, 1, Nag_FactoredFormType_letters, "fact", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"af", KIND_SCALARS, 7, NULL, "af", 0}, {"pdaf", KIND_INTEGER, 8, NULL, "ldaf", 0}, {"ipiv", KIND_PIVOTS, 9, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 10, NULL, "b", 0}, {"pdb", KIND_INTEGER, 11, NULL, "ldb", 0}, {"x", KIND_SCALARS, 12, NULL, "x", 0}, {"pdx", KIND_INTEGER, 13, NULL, "ldx", 0}, {"rcond", KIND_REAL_RESULT, 14, NULL, "rcond", 0}, {"ferr", KIND_REALS, 15, NULL, "ferr", 0}, {"berr", KIND_REALS, 16, NULL, "berr", 0},
};

static bool admit_sysvx(Call *call) {
  const Index order = call->arguments[0].integer, fact = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer, pda = call->arguments[6].integer, pdaf = call->arguments[8].integer, pdb = call->arguments[11].integer, pdx = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(fact == Nag_Factored || fact == Nag_NotFactored)) return refuse(call, 1, NE_BAD_PARAM, "fact == Nag_Factored || fact == Nag_NotFactored");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 6, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (!(pdaf > 0)) return refuse(call, 8, NE_INT, "pdaf > 0");
  if (!(pdaf >= max(1, n))) return refuse(call, 8, NE_INT_2, "pdaf >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 11, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 13, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 13, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 13, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 5, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 7, triangle_of(full_shape(order, n, n, pdaf), uplo, Nag_NonUnitDiag), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 9, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 10, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 12, full_shape(order, n, nrhs, pdx), false, true);
  declare(call, 15, vector_shape(nrhs), false, true);
  declare(call, 16, vector_shape(nrhs), false, true);
  return true;
}

static void explain_sysvx(Call *call, Index info) {
  const Index n = call->arguments[3].integer;
  if (info == n + 1) report_failure(call, NE_SINGULAR_WP, "rcond is less than the machine precision, so the matrix is singular to working precision. The solution and its error bounds have been computed.", info);
  else report_failure(call, NE_SINGULAR, "diagonal element {} of D is zero or NaN. The factorization is complete, but it cannot be used to solve.", info);
}

static WorkSize work_sysvx(const Call *call) {
  const Index n = call->arguments[3].integer;
  return (WorkSize){{max(1, (is_complex(call) ? 2 : 3) * n), 0, 0}, max(1, (is_complex(call) ? 2 : 3) * n), false, false};
}

static double flops_sysvx(const Call *call) {
  const Index n = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return (double)n * (double)n * ((double)n / 3 + 10 + 22 * (double)nrhs);
}

static const Family sysvx_family = {17, sysvx_parameters, 0x200, admit_sysvx, explain_sysvx, work_sysvx, flops_sysvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hetrf_family = {6, sytrf_parameters, 0x20, admit_sytrf, explain_sytrf, work_sytrf, flops_potrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hetrs_family = {9, sytrs_parameters, 0x40, admit_sytrs, NULL, NULL, flops_getrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hesv_family = {9, sytrs_parameters, 0x40, admit_sysv, explain_sytrf, work_sytrf, flops_sysv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hetri_family = {6, sytrf_parameters, 0x20, admit_sytri, explain_sytrf, NULL, flops_potri, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hecon_family = {8, sycon_parameters, 0x20, admit_sycon, NULL, NULL, flops_sycon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_herfs_family = {15, syrfs_parameters, 0x100, admit_syrfs, NULL, NULL, flops_syrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hesvx_family = {17, sysvx_parameters, 0x200, admit_sysvx, explain_sysvx, work_sysvx, flops_sysvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sptrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"ap", KIND_SCALARS, 3, NULL, "ap", 0}, {"ipiv", KIND_PIVOTS, 4, NULL, "ipiv", 0},
};

static bool admit_sptrf(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 4, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), false, true);
  return true;
}

static const Family sptrf_family = {5, sptrf_parameters, 0x10, admit_sptrf, explain_sytrf, NULL, flops_potrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sptrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"ap", KIND_SCALARS, 4, NULL, "ap", 0}, {"ipiv", KIND_PIVOTS, 5, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0},
};

static bool admit_sptrs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), true, false);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family sptrs_family = {8, sptrs_parameters, 0x20, admit_sptrs, NULL, NULL, flops_getrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_spsv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 7, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), false, true);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family spsv_family = {8, sptrs_parameters, 0x20, admit_spsv, explain_sytrf, NULL, flops_sysv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_sptri(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 4, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), true, false);
  return true;
}

static const Family sptri_family = {5, sptrf_parameters, 0x10, admit_sptri, explain_sytrf, NULL, flops_potri, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter spcon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"ap", KIND_SCALARS, 3, NULL, "ap", 0}, {"ipiv", KIND_PIVOTS, 4, NULL, "ipiv", 0}, {"anorm", KIND_REAL, 5, NULL, "anorm", 0}, {"rcond", KIND_REAL_RESULT, 6, NULL, "rcond", 0},
};

static bool admit_spcon(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  const double anorm = call->arguments[5].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(!(anorm < 0))) return refuse(call, 5, NE_REAL, "anorm >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 4, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), true, false);
  return true;
}

static const Family spcon_family = {7, spcon_parameters, 0x10, admit_spcon, NULL, NULL, flops_sycon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sprfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"ap", KIND_SCALARS, 4, NULL, "ap", 0}, {"afp", KIND_SCALARS, 5, NULL, "afp", 0}, {"ipiv", KIND_PIVOTS, 6, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0}, {"x", KIND_SCALARS, 9, NULL, "x", 0}, {"pdx", KIND_INTEGER, 10, NULL, "ldx", 0}, {"ferr", KIND_REALS, 11, NULL, "ferr", 0}, {"berr", KIND_REALS, 12, NULL, "berr", 0},
};

static bool admit_sprfs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[8].integer, pdx = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 10, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 11, vector_shape(nrhs), false, true);
  declare(call, 12, vector_shape(nrhs), false, true);
  return true;
}

static const Family sprfs_family = {13, sprfs_parameters, 0x40, admit_sprfs, NULL, NULL, flops_syrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter spsvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"fact", KIND_OPTION, 1, Nag_FactoredFormType_letters, "fact", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"ap", KIND_SCALARS, 5, NULL, "ap", 0}, {"afp", KIND_SCALARS, 6, NULL, "afp", 0}, {"ipiv", KIND_PIVOTS, 7, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"x", KIND_SCALARS, 10, NULL, "x", 0}, {"pdx", KIND_INTEGER, 11, NULL, "ldx", 0}, {"rcond", KIND_REAL_RESULT, 12, NULL, "rcond", 0}, {"ferr", KIND_REALS, 13, NULL, "ferr", 0}, {"berr", KIND_REALS, 14, NULL, "berr", 0},
};

static bool admit_spsvx(Call *call) {
  const Index order = call->arguments[0].integer, fact = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer, pdb = call->arguments[9].integer, pdx = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(fact == Nag_Factored || fact == Nag_NotFactored)) return refuse(call, 1, NE_BAD_PARAM, "fact == Nag_Factored || fact == Nag_NotFactored");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 9, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 11, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 7, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 10, full_shape(order, n, nrhs, pdx), false, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  declare(call, 14, vector_shape(nrhs), false, true);
  return true;
}

static const Family spsvx_family = {15, spsvx_parameters, 0x80, admit_spsvx, explain_sysvx, NULL, flops_sysvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hptrf_family = {5, sptrf_parameters, 0x10, admit_sptrf, explain_sytrf, NULL, flops_potrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hptrs_family = {8, sptrs_parameters, 0x20, admit_sptrs, NULL, NULL, flops_getrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hpsv_family = {8, sptrs_parameters, 0x20, admit_spsv, explain_sytrf, NULL, flops_sysv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hptri_family = {5, sptrf_parameters, 0x10, admit_sptri, explain_sytrf, NULL, flops_potri, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hpcon_family = {7, spcon_parameters, 0x10, admit_spcon, NULL, NULL, flops_sycon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hprfs_family = {13, sprfs_parameters, 0x40, admit_sprfs, NULL, NULL, flops_syrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hpsvx_family = {15, spsvx_parameters, 0x80, admit_spsvx, explain_sysvx, NULL, flops_sysvx, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter trtrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 5, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0},
};

static bool admit_trtrs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, nrhs = call->arguments[5].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 7, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 9, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 6, triangle_of(full_shape(order, n, n, pda), uplo, diag), true, false);
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static void explain_trtrs(Call *call, Index info) {
  report_failure(call, NE_SINGULAR, "diagonal element {} is zero, so the matrix is singular.", info);
}

static double flops_trtrs(const Call *call) {
  const Index n = call->arguments[4].integer, nrhs = call->arguments[5].integer;
  return (double)n * (double)n * (double)nrhs;
}

static const Family trtrs_family = {10, trtrs_parameters, 0x0, admit_trtrs, explain_trtrs, NULL, flops_trtrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter trcon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"rcond", KIND_REAL_RESULT, 7, NULL, "rcond", 0},
};

static bool admit_trcon(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, uplo = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 6, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  declare(call, 5, triangle_of(full_shape(order, n, n, pda), uplo, diag), true, false);
  return true;
}

static double flops_trcon(const Call *call) {
  const Index n = call->arguments[4].integer;
  return 5 * (double)n * (double)n;
}

static const Family trcon_family = {8, trcon_parameters, 0x0, admit_trcon, NULL, NULL, flops_trcon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter trrfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 5, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"x", KIND_SCALARS, 10, NULL, "x", 0}, {"pdx", KIND_INTEGER, 11, NULL, "ldx", 0}, {"ferr", KIND_REALS, 12, NULL, "ferr", 0}, {"berr", KIND_REALS, 13, NULL, "berr", 0},
};

static bool admit_trrfs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, nrhs = call->arguments[5].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdx = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 7, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 9, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 11, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 6, triangle_of(full_shape(order, n, n, pda), uplo, diag), true, false);
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 10, full_shape(order, n, nrhs, pdx), true, false);
  declare(call, 12, vector_shape(nrhs), false, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  return true;
}

static double flops_trrfs(const Call *call) {
  const Index n = call->arguments[4].integer, nrhs = call->arguments[5].integer;
  return 7 * (double)n * (double)n * (double)nrhs;
}

static const Family trrfs_family = {14, trrfs_parameters, 0x0, admit_trrfs, NULL, NULL, flops_trrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter trtri_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 2, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0},
};

static bool admit_trtri(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, diag = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 2, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, diag), true, true);
  return true;
}

static const Family trtri_family = {6, trtri_parameters, 0x0, admit_trtri, explain_trtrs, NULL, flops_pftrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tptrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 5, NULL, "nrhs", 0}, {"ap", KIND_SCALARS, 6, NULL, "ap", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0},
};

static bool admit_tptrs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, nrhs = call->arguments[5].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 6, triangle_of(packed_shape(order, n), uplo, diag), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family tptrs_family = {9, tptrs_parameters, 0x0, admit_tptrs, explain_trtrs, NULL, flops_trtrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tpcon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"ap", KIND_SCALARS, 5, NULL, "ap", 0}, {"rcond", KIND_REAL_RESULT, 6, NULL, "rcond", 0},
};

static bool admit_tpcon(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, uplo = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, diag), true, false);
  return true;
}

static const Family tpcon_family = {7, tpcon_parameters, 0x0, admit_tpcon, NULL, NULL, flops_trcon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tprfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 5, NULL, "nrhs", 0}, {"ap", KIND_SCALARS, 6, NULL, "ap", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0}, {"x", KIND_SCALARS, 9, NULL, "x", 0}, {"pdx", KIND_INTEGER, 10, NULL, "ldx", 0}, {"ferr", KIND_REALS, 11, NULL, "ferr", 0}, {"berr", KIND_REALS, 12, NULL, "berr", 0},
};

static bool admit_tprfs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, nrhs = call->arguments[5].integer, pdb = call->arguments[8].integer, pdx = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 10, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 6, triangle_of(packed_shape(order, n), uplo, diag), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdx), true, false);
  declare(call, 11, vector_shape(nrhs), false, true);
  declare(call, 12, vector_shape(nrhs), false, true);
  return true;
}

static const Family tprfs_family = {13, tprfs_parameters, 0x0, admit_tprfs, NULL, NULL, flops_trrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tptri_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 2, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ap", KIND_SCALARS, 4, NULL, "ap", 0},
};

static bool admit_tptri(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, diag = call->arguments[2].integer, n = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 2, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, diag), true, true);
  return true;
}

static const Family tptri_family = {5, tptri_parameters, 0x0, admit_tptri, explain_trtrs, NULL, flops_pftrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tbtrs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"kd", KIND_INTEGER, 5, NULL, "kd", 0}, {"nrhs", KIND_INTEGER, 6, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 7, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 8, NULL, "ldab", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0},
};

static bool admit_tbtrs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, kd = call->arguments[5].integer, nrhs = call->arguments[6].integer, pdab = call->arguments[8].integer, pdb = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 5, NE_INT, "kd >= 0");
  if (!(nrhs >= 0)) return refuse(call, 6, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 8, NE_INT, "pdab > 0");
  if (!(pdab >= kd + 1)) return refuse(call, 8, NE_INT_2, "pdab >= kd + 1");
  if (!(pdb > 0)) return refuse(call, 10, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 7, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, diag), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_tbtrs(const Call *call) {
  const Index n = call->arguments[4].integer, kd = call->arguments[5].integer, nrhs = call->arguments[6].integer;
  return 2 * (double)n * ((double)kd + 1) * (double)nrhs;
}

static const Family tbtrs_family = {11, tbtrs_parameters, 0x0, admit_tbtrs, explain_trtrs, NULL, flops_tbtrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tbcon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"kd", KIND_INTEGER, 5, NULL, "kd", 0}, {"ab", KIND_SCALARS, 6, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 7, NULL, "ldab", 0}, {"rcond", KIND_REAL_RESULT, 8, NULL, "rcond", 0},
};

static bool admit_tbcon(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, uplo = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, kd = call->arguments[5].integer, pdab = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 5, NE_INT, "kd >= 0");
  if (!(pdab > 0)) return refuse(call, 7, NE_INT, "pdab > 0");
  if (!(pdab >= kd + 1)) return refuse(call, 7, NE_INT_2, "pdab >= kd + 1");
  declare(call, 6, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, diag), true, false);
  return true;
}

static double flops_tbcon(const Call *call) {
  const Index n = call->arguments[4].integer, kd = call->arguments[5].integer;
  return 5 * 2 * (double)n * ((double)kd + 1);
}

static const Family tbcon_family = {9, tbcon_parameters, 0x0, admit_tbcon, NULL, NULL, flops_tbcon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tbrfs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"kd", KIND_INTEGER, 5, NULL, "kd", 0}, {"nrhs", KIND_INTEGER, 6, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 7, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 8, NULL, "ldab", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0}, {"x", KIND_SCALARS, 11, NULL, "x", 0}, {"pdx", KIND_INTEGER, 12, NULL, "ldx", 0}, {"ferr", KIND_REALS, 13, NULL, "ferr", 0}, {"berr", KIND_REALS, 14, NULL, "berr", 0},
};

static bool admit_tbrfs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, kd = call->arguments[5].integer, nrhs = call->arguments[6].integer, pdab = call->arguments[8].integer, pdb = call->arguments[10].integer, pdx = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 5, NE_INT, "kd >= 0");
  if (!(nrhs >= 0)) return refuse(call, 6, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 8, NE_INT, "pdab > 0");
  if (!(pdab >= kd + 1)) return refuse(call, 8, NE_INT_2, "pdab >= kd + 1");
  if (!(pdb > 0)) return refuse(call, 10, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 12, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 12, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 12, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 7, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, diag), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 11, full_shape(order, n, nrhs, pdx), true, false);
  declare(call, 13, vector_shape(nrhs), false, true);
  declare(call, 14, vector_shape(nrhs), false, true);
  return true;
}

static double flops_tbrfs(const Call *call) {
  const Index n = call->arguments[4].integer, kd = call->arguments[5].integer, nrhs = call->arguments[6].integer;
  return 7 * 2 * (double)n * ((double)kd + 1) * (double)nrhs;
}

static const Family tbrfs_family = {15, tbrfs_parameters, 0x0, admit_tbrfs, NULL, NULL, flops_tbrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tftri_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 1, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"ar", KIND_SCALARS, 5, NULL, "ar", 0},
};

static bool admit_tftri(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  declare(call, 5, triangle_of(rfp_shape(order, transr, n), uplo, diag), true, true);
  return true;
}

static double flops_tftri(const Call *call) {
  const Index n = call->arguments[4].integer;
  return (double)n * (double)n * (double)n / 3;
}

static const Family tftri_family = {6, tftri_parameters, 0x0, admit_tftri, explain_trtrs, NULL, flops_tftri, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter geqrt_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nb", KIND_INTEGER, 3, NULL, "nb", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"t", KIND_SCALARS, 6, NULL, "t", 0}, {"pdt", KIND_INTEGER, 7, NULL, "ldt", 0},
};

static bool admit_geqrt(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, nb = call->arguments[3].integer, pda = call->arguments[5].integer, pdt = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nb >= 1 && (nb <= min(m, n) || min(m, n) == 0))) return refuse(call, 3, NE_INT_3, "nb >= 1 && (nb <= min(m, n) || min(m, n) == 0)");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdt >= nb)) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdt >= nb");
  if (order == Nag_RowMajor && !(pdt >= max(1, min(m, n)))) return refuse(call, 7, NE_INT_3, "if order == Nag_RowMajor, pdt >= max(1, min(m, n))");
  declare(call, 4, full_shape(order, m, n, pda), true, true);
  declare(call, 6, full_shape(order, nb, min(m, n), pdt), false, true);
  return true;
}

static double flops_geqrt(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return 2 * fmin((double)m, (double)n) * fmin((double)m, (double)n) * (fmax((double)m, (double)n) - fmin((double)m, (double)n) / 3);
}

static const Family geqrt_family = {8, geqrt_parameters, 0x0, admit_geqrt, NULL, NULL, flops_geqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gemqrt_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 3, NULL, "m", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"k", KIND_INTEGER, 5, NULL, "k", 0}, {"nb", KIND_INTEGER, 6, NULL, "nb", 0}, {"v", KIND_SCALARS, 7, NULL, "v", 0}, {"pdv", KIND_INTEGER, 8, NULL, "ldv", 0}, {"t", KIND_SCALARS, 9, NULL, "t", 0}, {"pdt", KIND_INTEGER, 10, NULL, "ldt", 0}, {"c", KIND_SCALARS, 11, NULL, "c", 0}, {"pdc", KIND_INTEGER, 12, NULL, "ldc", 0},
};

static bool admit_gemqrt(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, trans = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, nb = call->arguments[6].integer, pdv = call->arguments[8].integer, pdt = call->arguments[10].integer, pdc = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0 && k <= (side == Nag_LeftSide ? m : n))) return refuse(call, 5, NE_ENUM_INT_3, "k >= 0 && k <= (side == Nag_LeftSide ? m : n)");
  if (!(nb >= 1 && (nb <= k || k == 0))) return refuse(call, 6, NE_INT_2, "nb >= 1 && (nb <= k || k == 0)");
  if (order == Nag_ColMajor && !(pdv >= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 8, NE_ENUM_INT_3, "if order == Nag_ColMajor, pdv >= max(1, side == Nag_LeftSide ? m : n)");
  if (order == Nag_RowMajor && !(pdv >= max(1, k))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdv >= max(1, k)");
  if (order == Nag_ColMajor && !(pdt >= nb)) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdt >= nb");
  if (order == Nag_RowMajor && !(pdt >= max(1, k))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdt >= max(1, k)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 12, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 12, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 7, triangle_of(full_shape(order, side == Nag_LeftSide ? m : n, k, pdv), Nag_Lower, Nag_UnitDiag), true, false);
  declare(call, 9, full_shape(order, nb, k, pdt), true, false);
  declare(call, 11, full_shape(order, m, n, pdc), true, true);
  return true;
}

static double flops_gemqrt(const Call *call) {
  const Index side = call->arguments[1].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer;
  return 2 * (double)k * (2 * (double)m * (double)n - (double)k * (side == Nag_LeftSide ? (double)n : (double)m));
}

static const Family gemqrt_family = {13, gemqrt_parameters, 0x0, admit_gemqrt, NULL, NULL, flops_gemqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tpqrt_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"l", KIND_INTEGER, 3, NULL, "l", 0}, {"nb", KIND_INTEGER, 4, NULL, "nb", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0}, {"t", KIND_SCALARS, 9, NULL, "t", 0}, {"pdt", KIND_INTEGER, 10, NULL, "ldt", 0},
};

static bool admit_tpqrt(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, l = call->arguments[3].integer, nb = call->arguments[4].integer, pda = call->arguments[6].integer, pdb = call->arguments[8].integer, pdt = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(l >= 0 && l <= min(m, n))) return refuse(call, 3, NE_INT_3, "l >= 0 && l <= min(m, n)");
  if (!(nb >= 1 && (nb <= n || n == 0))) return refuse(call, 4, NE_INT_2, "nb >= 1 && (nb <= n || n == 0)");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, m))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, m)");
  if (order == Nag_RowMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, n)");
  if (order == Nag_ColMajor && !(pdt >= nb)) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdt >= nb");
  if (order == Nag_RowMajor && !(pdt >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdt >= max(1, n)");
  declare(call, 5, triangle_of(full_shape(order, n, n, pda), Nag_Upper, Nag_NonUnitDiag), true, true);
  declare(call, 7, within_diagonals(full_shape(order, m, n, pdb), m - l, UNBOUNDED), true, true);
  declare(call, 9, full_shape(order, nb, n, pdt), false, true);
  return true;
}

static double flops_tpqrt(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, l = call->arguments[3].integer;
  return 2 * (double)n * (double)n * ((double)m - 2 * (double)l / 3);
}

static const Family tpqrt_family = {11, tpqrt_parameters, 0x0, admit_tpqrt, NULL, NULL, flops_tpqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tpmqrt_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 3, NULL, "m", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"k", KIND_INTEGER, 5, NULL, "k", 0}, {"l", KIND_INTEGER, 6, NULL, "l", 0}, {"nb", KIND_INTEGER, 7, NULL, "nb", 0}, {"v", KIND_SCALARS, 8, NULL, "v", 0}, {"pdv", KIND_INTEGER, 9, NULL, "ldv", 0}, {"t", KIND_SCALARS, 10, NULL, "t", 0}, {"pdt", KIND_INTEGER, 11, NULL, "ldt", 0}, {"c1", KIND_SCALARS, 12, NULL, "c1", 0}, {"pdc1", KIND_INTEGER, 13, NULL, "ldc1", 0}, {"c2", KIND_SCALARS, 14, NULL, "c2", 0}, {"pdc2", KIND_INTEGER, 15, NULL, "ldc2", 0},
};

static bool admit_tpmqrt(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, trans = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, l = call->arguments[6].integer, nb = call->arguments[7].integer, pdv = call->arguments[9].integer, pdt = call->arguments[11].integer, pdc1 = call->arguments[13].integer, pdc2 = call->arguments[15].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 5, NE_INT, "k >= 0");
  if (!(l >= 0 && l <= k)) return refuse(call, 6, NE_INT_2, "l >= 0 && l <= k");
  if (!(nb >= 1 && (nb <= k || k == 0))) return refuse(call, 7, NE_INT_2, "nb >= 1 && (nb <= k || k == 0)");
  if (order == Nag_ColMajor && !(pdv >= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 9, NE_ENUM_INT_3, "if order == Nag_ColMajor, pdv >= max(1, side == Nag_LeftSide ? m : n)");
  if (order == Nag_RowMajor && !(pdv >= max(1, k))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdv >= max(1, k)");
  if (order == Nag_ColMajor && !(pdt >= nb)) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdt >= nb");
  if (order == Nag_RowMajor && !(pdt >= max(1, k))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdt >= max(1, k)");
  if (order == Nag_ColMajor && !(pdc1 >= max(1, side == Nag_LeftSide ? k : m))) return refuse(call, 13, NE_ENUM_INT_3, "if order == Nag_ColMajor, pdc1 >= max(1, side == Nag_LeftSide ? k : m)");
  if (order == Nag_RowMajor && !(pdc1 >= max(1, side == Nag_LeftSide ? n : k))) return refuse(call, 13, NE_ENUM_INT_3, "if order == Nag_RowMajor, pdc1 >= max(1, side == Nag_LeftSide ? n : k)");
  if (order == Nag_ColMajor && !(pdc2 >= max(1, m))) return refuse(call, 15, NE_INT_2, "if order == Nag_ColMajor, pdc2 >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc2 >= max(1, n))) return refuse(call, 15, NE_INT_2, "if order == Nag_RowMajor, pdc2 >= max(1, n)");
  declare(call, 8, within_diagonals(full_shape(order, side == Nag_LeftSide ? m : n, k, pdv), (side == Nag_LeftSide ? m : n) - l, UNBOUNDED), true, false);
  declare(call, 10, full_shape(order, nb, k, pdt), true, false);
  declare(call, 12, full_shape(order, side == Nag_LeftSide ? k : m, side == Nag_LeftSide ? n : k, pdc1), true, true);
  declare(call, 14, full_shape(order, m, n, pdc2), true, true);
  return true;
}

static double flops_tpmqrt(const Call *call) {
  const Index m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer;
  return 4 * (double)m * (double)n * (double)k;
}

static const Family tpmqrt_family = {16, tpmqrt_parameters, 0x0, admit_tpmqrt, NULL, NULL, flops_tpmqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter geqrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"tau", KIND_SCALARS, 5, NULL, "tau", 0},
};

static bool admit_geqrf(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 3, full_shape(order, m, n, pda), true, true);
  declare(call, 5, vector_shape(min(m, n)), false, true);
  return true;
}

static WorkSize work_geqrf(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return (WorkSize){{max(1, m > 0 ? n : 0), 0, 0}, max(1, n), false, false};
}

static const Family geqrf_family = {6, geqrf_parameters, 0x0, admit_geqrf, NULL, work_geqrf, flops_geqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter orgqr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"k", KIND_INTEGER, 3, NULL, "k", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"tau", KIND_SCALARS, 6, NULL, "tau", 0},
};

static bool admit_orgqr(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, k = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0 && n <= m)) return refuse(call, 2, NE_INT_2, "n >= 0 && n <= m");
  if (!(k >= 0 && k <= n)) return refuse(call, 3, NE_INT_2, "k >= 0 && k <= n");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 4, full_shape(order, m, n, pda), true, true);
  declare(call, 6, vector_shape(k), true, false);
  return true;
}

static WorkSize work_orgqr(const Call *call) {
  const Index n = call->arguments[2].integer;
  return (WorkSize){{max(1, n), 0, 0}, max(1, n), false, false};
}

static double flops_orgqr(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, k = call->arguments[3].integer;
  return (double)k * (4 * (double)m * (double)n - 2 * ((double)m + (double)n) * (double)k + 4 * (double)k * (double)k / 3);
}

static const Family orgqr_family = {7, orgqr_parameters, 0x0, admit_orgqr, NULL, work_orgqr, flops_orgqr, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ormqr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 3, NULL, "m", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"k", KIND_INTEGER, 5, NULL, "k", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"tau", KIND_SCALARS, 8, NULL, "tau", 0}, {"c", KIND_SCALARS, 9, NULL, "c", 0}, {"pdc", KIND_INTEGER, 10, NULL, "ldc", 0},
};

static bool admit_ormqr(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, trans = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, pda = call->arguments[7].integer, pdc = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0 && k <= (side == Nag_LeftSide ? m : n))) return refuse(call, 5, NE_ENUM_INT_3, "k >= 0 && k <= (side == Nag_LeftSide ? m : n)");
  if (order == Nag_ColMajor && !(pda >= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_ColMajor, pda >= max(1, side == Nag_LeftSide ? m : n)");
  if (order == Nag_RowMajor && !(pda >= max(1, k))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, k)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 6, triangle_of(full_shape(order, side == Nag_LeftSide ? m : n, k, pda), Nag_Lower, Nag_UnitDiag), true, false);
  declare(call, 8, vector_shape(k), true, false);
  declare(call, 9, full_shape(order, m, n, pdc), true, true);
  return true;
}

static WorkSize work_ormqr(const Call *call) {
  const Index side = call->arguments[1].integer, m = call->arguments[3].integer, n = call->arguments[4].integer;
  return (WorkSize){{max(1, side == Nag_LeftSide ? n : m), 0, 0}, max(1, side == Nag_LeftSide ? n : m), false, false};
}

static const Family ormqr_family = {11, ormqr_parameters, 0x0, admit_ormqr, NULL, work_ormqr, flops_gemqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static WorkSize work_gelqf(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return (WorkSize){{max(1, n > 0 ? m : 0), 0, 0}, max(1, m), false, false};
}

static const Family gelqf_family = {6, geqrf_parameters, 0x0, admit_geqrf, NULL, work_gelqf, flops_geqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_orglq(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, k = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= m)) return refuse(call, 2, NE_INT_2, "n >= m");
  if (!(k >= 0 && k <= m)) return refuse(call, 3, NE_INT_2, "k >= 0 && k <= m");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 4, full_shape(order, m, n, pda), true, true);
  declare(call, 6, vector_shape(k), true, false);
  return true;
}

static WorkSize work_orglq(const Call *call) {
  const Index m = call->arguments[1].integer;
  return (WorkSize){{max(1, m), 0, 0}, max(1, m), false, false};
}

static const Family orglq_family = {7, orgqr_parameters, 0x0, admit_orglq, NULL, work_orglq, flops_orgqr, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_ormlq(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, trans = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, pda = call->arguments[7].integer, pdc = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0 && k <= (side == Nag_LeftSide ? m : n))) return refuse(call, 5, NE_ENUM_INT_3, "k >= 0 && k <= (side == Nag_LeftSide ? m : n)");
  if (order == Nag_ColMajor && !(pda >= max(1, k))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, k)");
  if (order == Nag_RowMajor && !(pda >= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_RowMajor, pda >= max(1, side == Nag_LeftSide ? m : n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 6, full_shape(order, k, side == Nag_LeftSide ? m : n, pda), true, false);
  declare(call, 8, vector_shape(k), true, false);
  declare(call, 9, full_shape(order, m, n, pdc), true, true);
  return true;
}

static const Family ormlq_family = {11, ormqr_parameters, 0x0, admit_ormlq, NULL, work_ormqr, flops_gemqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family geqlf_family = {6, geqrf_parameters, 0x0, admit_geqrf, NULL, work_geqrf, flops_geqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family orgql_family = {7, orgqr_parameters, 0x0, admit_orgqr, NULL, work_orgqr, flops_orgqr, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_ormql(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, trans = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, pda = call->arguments[7].integer, pdc = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0 && k <= (side == Nag_LeftSide ? m : n))) return refuse(call, 5, NE_ENUM_INT_3, "k >= 0 && k <= (side == Nag_LeftSide ? m : n)");
  if (order == Nag_ColMajor && !(pda >= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_ColMajor, pda >= max(1, side == Nag_LeftSide ? m : n)");
  if (order == Nag_RowMajor && !(pda >= max(1, k))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, k)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 6, full_shape(order, side == Nag_LeftSide ? m : n, k, pda), true, false);
  declare(call, 8, vector_shape(k), true, false);
  declare(call, 9, full_shape(order, m, n, pdc), true, true);
  return true;
}

static const Family ormql_family = {11, ormqr_parameters, 0x0, admit_ormql, NULL, work_ormqr, flops_gemqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family gerqf_family = {6, geqrf_parameters, 0x0, admit_geqrf, NULL, work_gelqf, flops_geqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family orgrq_family = {7, orgqr_parameters, 0x0, admit_orglq, NULL, work_orglq, flops_orgqr, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family ormrq_family = {11, ormqr_parameters, 0x0, admit_ormlq, NULL, work_ormqr, flops_gemqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter geqp3_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"jpvt", KIND_PIVOTS, 5, NULL, "jpvt", 0}, {"tau", KIND_SCALARS, 6, NULL, "tau", 0},
};

static bool admit_geqp3(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 3, full_shape(order, m, n, pda), true, true);
  declare(call, 5, vector_shape(n), true, true);
  declare(call, 6, vector_shape(min(m, n)), false, true);
  return true;
}

static WorkSize work_geqp3(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return (WorkSize){{min(m, n) == 0 ? 1 : (is_complex(call) ? n : 3 * n) + 1, 0, 0}, 3 * (n + 1), false, false};
}

static const Family geqp3_family = {7, geqp3_parameters, 0x20, admit_geqp3, NULL, work_geqp3, flops_geqrt, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_tzrzf(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= m)) return refuse(call, 2, NE_INT_2, "n >= m");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 3, within_diagonals(full_shape(order, m, n, pda), 0, UNBOUNDED), true, true);
  declare(call, 5, vector_shape(m), false, true);
  return true;
}

static WorkSize work_tzrzf(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return (WorkSize){{m == n ? 1 : max(1, m), 0, 0}, max(1, m), false, false};
}

static double flops_tzrzf(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return 2 * (double)m * (double)m * ((double)n - (double)m);
}

static const Family tzrzf_family = {6, geqrf_parameters, 0x0, admit_tzrzf, NULL, work_tzrzf, flops_tzrzf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ormrz_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 3, NULL, "m", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"k", KIND_INTEGER, 5, NULL, "k", 0}, {"l", KIND_INTEGER, 6, NULL, "l", 0}, {"a", KIND_SCALARS, 7, NULL, "a", 0}, {"pda", KIND_INTEGER, 8, NULL, "lda", 0}, {"tau", KIND_SCALARS, 9, NULL, "tau", 0}, {"c", KIND_SCALARS, 10, NULL, "c", 0}, {"pdc", KIND_INTEGER, 11, NULL, "ldc", 0},
};

static bool admit_ormrz(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, trans = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, l = call->arguments[6].integer, pda = call->arguments[8].integer, pdc = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0 && k <= (side == Nag_LeftSide ? m : n))) return refuse(call, 5, NE_ENUM_INT_3, "k >= 0 && k <= (side == Nag_LeftSide ? m : n)");
  if (!(l >= 0 && l <= (side == Nag_LeftSide ? m : n) - k)) return refuse(call, 6, NE_ENUM_INT_3, "l >= 0 && l <= (side == Nag_LeftSide ? m : n) - k");
  if (order == Nag_ColMajor && !(pda >= max(1, k))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, k)");
  if (order == Nag_RowMajor && !(pda >= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 8, NE_ENUM_INT_3, "if order == Nag_RowMajor, pda >= max(1, side == Nag_LeftSide ? m : n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 7, full_shape(order, k, side == Nag_LeftSide ? m : n, pda), true, false);
  declare(call, 9, vector_shape(k), true, false);
  declare(call, 10, full_shape(order, m, n, pdc), true, true);
  return true;
}

static double flops_ormrz(const Call *call) {
  const Index side = call->arguments[1].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, l = call->arguments[6].integer;
  return 4 * (double)k * (double)l * (side == Nag_LeftSide ? (double)n : (double)m);
}

static const Family ormrz_family = {12, ormrz_parameters, 0x0, admit_ormrz, NULL, work_ormqr, flops_ormrz, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gels_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 1, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 4, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0},
};

static bool admit_gels(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer, pda = call->arguments[6].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, max(m, n)))) return refuse(call, 8, NE_INT_3, "if order == Nag_ColMajor, pdb >= max(1, max(m, n))");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 5, full_shape(order, m, n, pda), true, true);
  declare(call, 7, full_shape(order, max(m, n), nrhs, pdb), true, true);
  return true;
}

static void explain_gels(Call *call, Index info) {
  report_failure(call, NE_FULL_RANK, "diagonal element {} of the triangular factor is zero, so A does not have full rank.", info);
}

static WorkSize work_gels(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return (WorkSize){{max(1, min(m, n) + max(min(m, n), nrhs)), 0, 0}, max(1, min(m, n) + max(min(m, n), nrhs)), false, false};
}

static double flops_gels(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer;
  return 2 * fmin((double)m, (double)n) * fmin((double)m, (double)n) * (fmax((double)m, (double)n) - fmin((double)m, (double)n) / 3) + 4 * (double)m * (double)n * (double)nrhs;
}

static const Family gels_family = {9, gels_parameters, 0x0, admit_gels, explain_gels, work_gels, flops_gels, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gelsy_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"jpvt", KIND_PIVOTS, 8, NULL, "jpvt", 0}, {"rcond", KIND_REAL, 9, NULL, "rcond", 0}, {"rank", KIND_INTEGER_RESULT, 10, NULL, "rank", 0},
};

static bool admit_gelsy(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer;
  const double rcond = call->arguments[9].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, max(m, n)))) return refuse(call, 7, NE_INT_3, "if order == Nag_ColMajor, pdb >= max(1, max(m, n))");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(rcond == rcond)) return refuse(call, 9, NE_REAL, "rcond is a number");
  declare(call, 4, full_shape(order, m, n, pda), true, true);
  declare(call, 6, full_shape(order, max(m, n), nrhs, pdb), true, true);
  declare(call, 8, vector_shape(n), true, true);
  return true;
}

static WorkSize work_gelsy(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return (WorkSize){{!is_complex(call) && min(min(m, n), nrhs) == 0 ? 1 : min(m, n) + n + 1, 0, 0}, 3 * min(m, n) + 3 * n + nrhs + 1, false, false};
}

static double flops_gelsy(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return 2 * fmin((double)m, (double)n) * fmin((double)m, (double)n) * (fmax((double)m, (double)n) - fmin((double)m, (double)n) / 3) + 4 * (double)m * (double)n * (double)nrhs;
}

static Shape given_gelsy(const Call *call, int position) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[7].integer;
  if (position == 6) return full_shape(order, m, nrhs, pdb);
  return call->shapes[position];
}

static const Family gelsy_family = {11, gelsy_parameters, 0x500, admit_gelsy, NULL, work_gelsy, flops_gelsy, NULL, false, 0x50, 0x10, given_gelsy, 0x0, false};

static const Parameter gelss_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 3, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"s", KIND_REALS, 8, NULL, "s", 0}, {"rcond", KIND_REAL, 9, NULL, "rcond", 0}, {"rank", KIND_INTEGER_RESULT, 10, NULL, "rank", 0},
};

static bool admit_gelss(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer;
  const double rcond = call->arguments[9].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, max(m, n)))) return refuse(call, 7, NE_INT_3, "if order == Nag_ColMajor, pdb >= max(1, max(m, n))");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(rcond == rcond)) return refuse(call, 9, NE_REAL, "rcond is a number");
  declare(call, 4, full_shape(order, m, n, pda), true, true);
  declare(call, 6, full_shape(order, max(m, n), nrhs, pdb), true, true);
  declare(call, 8, vector_shape(min(m, n)), false, true);
  return true;
}

static void explain_gelss(Call *call, Index info) {
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else report_failure(call, NE_CONVERGENCE, "{} off-diagonal elements of an intermediate matrix did not converge.", info);
}

static WorkSize work_gelss(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return (WorkSize){{max(1, 2 * min(m, n)), 0, 0}, max(1, 5 * min(m, n) + max(max(m, n), nrhs)), false, false};
}

static double flops_gelss(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return fmin((double)m, (double)n) * (fmax((double)m, (double)n) * (2 * fmin((double)m, (double)n) + 4 * (double)nrhs) + 4 * fmin((double)m, (double)n) * fmin((double)m, (double)n));
}

static const Family gelss_family = {11, gelss_parameters, 0x400, admit_gelss, explain_gelss, work_gelss, flops_gelss, NULL, false, 0x50, 0x10, given_gelsy, 0x0, false};

static WorkSize work_gelsd(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return (WorkSize){{max(1, 2 * min(m, n)), 1, 1}, max(1, 5 * min(m, n) + max(max(m, n), nrhs)), false, false};
}

static const Family gelsd_family = {11, gelss_parameters, 0x400, admit_gelss, explain_gelss, work_gelsd, flops_gelss, NULL, false, 0x50, 0x10, given_gelsy, 0x0, false};

static const Parameter gglse_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"p", KIND_INTEGER, 3, NULL, "p", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"c", KIND_SCALARS, 8, NULL, "c", 0}, {"d", KIND_SCALARS, 9, NULL, "d", 0}, {"x", KIND_SCALARS, 10, NULL, "x", 0},
};

static bool admit_gglse(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, p = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(p >= 0 && p <= n && p >= n - m)) return refuse(call, 3, NE_INT_3, "p >= 0 && p <= n && p >= n - m");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, p))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, p)");
  if (order == Nag_RowMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, n)");
  declare(call, 4, full_shape(order, m, n, pda), true, true);
  declare(call, 6, full_shape(order, p, n, pdb), true, true);
  declare(call, 8, vector_shape(m), true, true);
  declare(call, 9, vector_shape(p), true, true);
  declare(call, 10, vector_shape(n), false, true);
  return true;
}

static void explain_gglse(Call *call, Index info) {
  if (info == 1) report_failure(call, NE_SINGULAR, "the rows of B are dependent.", info);
  else if (info == 2) report_failure(call, NE_SINGULAR, "the columns of A and B together are dependent.", info);
}

static WorkSize work_gglse(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, p = call->arguments[3].integer;
  return (WorkSize){{n == 0 ? 1 : m + n + p, 0, 0}, max(1, m + n + p), false, false};
}

static double flops_gglse(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, p = call->arguments[3].integer;
  return 2 * ((double)m + (double)n + (double)p) * ((double)m + (double)n + (double)p) * ((double)m + (double)n + (double)p) / 7;
}

static const Family gglse_family = {11, gglse_parameters, 0x0, admit_gglse, explain_gglse, work_gglse, flops_gglse, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ggglm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"p", KIND_INTEGER, 3, NULL, "p", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"d", KIND_SCALARS, 8, NULL, "d", 0}, {"x", KIND_SCALARS, 9, NULL, "x", 0}, {"y", KIND_SCALARS, 10, NULL, "y", 0},
};

static bool admit_ggglm(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, p = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0 && n <= m)) return refuse(call, 2, NE_INT_2, "n >= 0 && n <= m");
  if (!(p >= 0 && p >= m - n)) return refuse(call, 3, NE_INT_3, "p >= 0 && p >= m - n");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, m))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, m)");
  if (order == Nag_RowMajor && !(pdb >= max(1, p))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, p)");
  declare(call, 4, full_shape(order, m, n, pda), true, true);
  declare(call, 6, full_shape(order, m, p, pdb), true, true);
  declare(call, 8, vector_shape(m), true, true);
  declare(call, 9, vector_shape(n), false, true);
  declare(call, 10, vector_shape(p), false, true);
  return true;
}

static void explain_ggglm(Call *call, Index info) {
  if (info == 1) report_failure(call, NE_SINGULAR, "the columns of A are dependent.", info);
  else if (info == 2) report_failure(call, NE_SINGULAR, "the rows of A and B together are dependent.", info);
}

static WorkSize work_ggglm(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, p = call->arguments[3].integer;
  return (WorkSize){{m == 0 ? 1 : m + n + p, 0, 0}, max(1, m + n + p), false, false};
}

static const Family ggglm_family = {11, ggglm_parameters, 0x0, admit_ggglm, explain_ggglm, work_ggglm, flops_gglse, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ggqrf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"p", KIND_INTEGER, 3, NULL, "p", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"taua", KIND_SCALARS, 6, NULL, "taua", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0}, {"taub", KIND_SCALARS, 9, NULL, "taub", 0},
};

static bool admit_ggqrf(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, m = call->arguments[2].integer, p = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(p >= 0)) return refuse(call, 3, NE_INT, "p >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, n)");
  if (order == Nag_RowMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, m)");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, p))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, p)");
  declare(call, 4, full_shape(order, n, m, pda), true, true);
  declare(call, 6, vector_shape(min(n, m)), false, true);
  declare(call, 7, full_shape(order, n, p, pdb), true, true);
  declare(call, 9, vector_shape(min(n, p)), false, true);
  return true;
}

static WorkSize work_ggqrf(const Call *call) {
  const Index n = call->arguments[1].integer, m = call->arguments[2].integer, p = call->arguments[3].integer;
  return (WorkSize){{max(max(1, n), max(m, p)), 0, 0}, max(max(1, n), max(m, p)), false, false};
}

static double flops_ggqrf(const Call *call) {
  const Index n = call->arguments[1].integer, m = call->arguments[2].integer, p = call->arguments[3].integer;
  return 2 * ((double)m + (double)n + (double)p) * ((double)m + (double)n + (double)p) * ((double)m + (double)n + (double)p) / 7;
}

static const Family ggqrf_family = {10, ggqrf_parameters, 0x0, admit_ggqrf, NULL, work_ggqrf, flops_ggqrf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ggrqf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"p", KIND_INTEGER, 2, NULL, "p", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"taua", KIND_SCALARS, 6, NULL, "taua", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0}, {"taub", KIND_SCALARS, 9, NULL, "taub", 0},
};

static bool admit_ggrqf(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, p = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(p >= 0)) return refuse(call, 2, NE_INT, "p >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, p))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, p)");
  if (order == Nag_RowMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, n)");
  declare(call, 4, full_shape(order, m, n, pda), true, true);
  declare(call, 6, vector_shape(min(n, m)), false, true);
  declare(call, 7, full_shape(order, p, n, pdb), true, true);
  declare(call, 9, vector_shape(min(n, p)), false, true);
  return true;
}

static WorkSize work_ggrqf(const Call *call) {
  const Index m = call->arguments[1].integer, p = call->arguments[2].integer, n = call->arguments[3].integer;
  return (WorkSize){{max(max(1, n), max(m, p)), 0, 0}, max(max(1, n), max(m, p)), false, false};
}

static double flops_ggrqf(const Call *call) {
  const Index m = call->arguments[1].integer, p = call->arguments[2].integer, n = call->arguments[3].integer;
  return 2 * ((double)m + (double)n + (double)p) * ((double)m + (double)n + (double)p) * ((double)m + (double)n + (double)p) / 7;
}

static const Family ggrqf_family = {10, ggrqf_parameters, 0x0, admit_ggrqf, NULL, work_ggrqf, flops_ggrqf, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter syev_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"w", KIND_REALS, 6, NULL, "w", 0},
};

static bool admit_syev(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, full_shape(order, n, n, pda), true, true);
  declare(call, 6, vector_shape(n), false, true);
  return true;
}

static void explain_syev(Call *call, Index info) {
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else report_failure(call, NE_CONVERGENCE, "the iteration did not converge.", info);
}

static WorkSize work_syev(const Call *call) {
  const Index n = call->arguments[3].integer;
  return (WorkSize){{max(1, (is_complex(call) ? 2 : 3) * n - 1), 0, 0}, max(1, (is_complex(call) ? 2 : 3) * n - 1), false, false};
}

static double flops_syev(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer;
  return (double)n * (double)n * (job == Nag_DoBoth ? 4.5 * (double)n : 4 * (double)n / 3);
}

static Shape given_syev(const Call *call, int position) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (position == 4) return triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag);
  return call->shapes[position];
}

static const Family syev_family = {7, syev_parameters, 0x0, admit_syev, explain_syev, work_syev, flops_syev, NULL, false, 0x10, 0x10, given_syev, 0x0, false};

static bool admit_syevd(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, full_shape(order, n, n, pda), true, true);
  declare(call, 6, vector_shape(n), false, true);
  return true;
}

static WorkSize work_syevd(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer;
  return (WorkSize){{is_complex(call) ? (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 2 * n + n * n : n + 1) : (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 6 * n + 2 * n * n : 2 * n + 1), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 5 * n + 2 * n * n : n), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 3 + 5 * n : 1)}, is_complex(call) ? (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 2 * n + n * n : n + 1) : (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 6 * n + 2 * n * n : 2 * n + 1), false, false};
}

static double flops_syevd(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer;
  return (double)n * (double)n * ((job == Nag_DoBoth || job == Nag_EigVecs) ? 4.5 * (double)n : 4 * (double)n / 3);
}

static const Family syevd_family = {7, syev_parameters, 0x0, admit_syevd, explain_syev, work_syevd, flops_syevd, NULL, false, 0x10, 0x10, given_syev, 0x0, false};

static const Parameter syevx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 2, Nag_RangeType_letters, "range", 0}, {"uplo", KIND_OPTION, 3, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"vl", KIND_REAL, 7, NULL, "vl", 0}, {"vu", KIND_REAL, 8, NULL, "vu", 0}, {"il", KIND_INTEGER, 9, NULL, "il", 0}, {"iu", KIND_INTEGER, 10, NULL, "iu", 0}, {"abstol", KIND_REAL, 11, NULL, "abstol", 0}, {"m", KIND_INTEGER_RESULT, 12, NULL, "m", 0}, {"w", KIND_REALS, 13, NULL, "w", 0}, {"z", KIND_SCALARS, 14, NULL, "z", 0}, {"pdz", KIND_INTEGER, 15, NULL, "ldz", 0}, {"jfail", KIND_PIVOTS, 19, NULL, "jfail", 0},
};

static bool admit_syevx(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, range = call->arguments[2].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, il = call->arguments[9].integer, iu = call->arguments[10].integer, pdz = call->arguments[15].integer;
  const double vl = call->arguments[7].real, vu = call->arguments[8].real, abstol = call->arguments[11].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 2, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 8, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 9, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 10, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 11, NE_REAL, "abstol is finite");
  if (!(pdz > 0)) return refuse(call, 15, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 15, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 15, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (range == Nag_Indices ? iu - il + 1 : n)");
  declare(call, 5, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 13, vector_shape(n), false, true);
  declare(call, 14, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 16, vector_shape(job == Nag_DoBoth ? n : 0), false, true);
  return true;
}

static void explain_syevx(Call *call, Index info) {
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else report_failure(call, NE_CONVERGENCE, "{} eigenvectors did not converge.", info);
}

static WorkSize work_syevx(const Call *call) {
  const Index n = call->arguments[4].integer;
  return (WorkSize){{n <= 1 ? 1 : max(1, (is_complex(call) ? 2 : 8) * n), 0, 0}, max(1, (is_complex(call) ? 2 : 8) * n), false, false};
}

static double flops_syevx(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[4].integer;
  return (double)n * (double)n * (job == Nag_DoBoth ? 4.5 * (double)n : 4 * (double)n / 3);
}

static const Family syevx_family = {17, syevx_parameters, 0x11000, admit_syevx, explain_syevx, work_syevx, flops_syevx, NULL, false, 0x20, 0x20, NULL, 0x7000, false};

static const Parameter syevr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 2, Nag_RangeType_letters, "range", 0}, {"uplo", KIND_OPTION, 3, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"vl", KIND_REAL, 7, NULL, "vl", 0}, {"vu", KIND_REAL, 8, NULL, "vu", 0}, {"il", KIND_INTEGER, 9, NULL, "il", 0}, {"iu", KIND_INTEGER, 10, NULL, "iu", 0}, {"abstol", KIND_REAL, 11, NULL, "abstol", 0}, {"m", KIND_INTEGER_RESULT, 12, NULL, "m", 0}, {"w", KIND_REALS, 13, NULL, "w", 0}, {"z", KIND_SCALARS, 14, NULL, "z", 0}, {"pdz", KIND_INTEGER, 15, NULL, "ldz", 0}, {"isuppz", KIND_PIVOTS, 16, NULL, "isuppz", 0},
};

static bool admit_syevr(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, range = call->arguments[2].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, il = call->arguments[9].integer, iu = call->arguments[10].integer, pdz = call->arguments[15].integer;
  const double vl = call->arguments[7].real, vu = call->arguments[8].real, abstol = call->arguments[11].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 2, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 8, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 9, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 10, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 11, NE_REAL, "abstol is finite");
  if (!(pdz > 0)) return refuse(call, 15, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 15, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 15, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (range == Nag_Indices ? iu - il + 1 : n)");
  declare(call, 5, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 13, vector_shape(n), false, true);
  declare(call, 14, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 16, vector_shape(job == Nag_DoBoth && (range == Nag_AllValues || (range == Nag_Indices && iu - il + 1 == n)) ? saturating_multiply_add(2, range == Nag_Indices ? iu - il + 1 : n, 0) : 0), false, true);
  return true;
}

static WorkSize work_syevr(const Call *call) {
  const Index n = call->arguments[4].integer;
  return (WorkSize){{max(1, (is_complex(call) ? 2 : 26) * n), max(1, 24 * n), max(1, 10 * n)}, max(1, (is_complex(call) ? 2 : 26) * n), false, false};
}

static const Family syevr_family = {17, syevr_parameters, 0x11000, admit_syevr, explain_syevx, work_syevr, flops_syevx, NULL, false, 0x20, 0x20, NULL, 0x17000, false};

static const Parameter sygv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"itype", KIND_INTEGER, 1, NULL, "itype", 0}, {"job", KIND_OPTION, 2, EigenJob_letters, "job", 0}, {"uplo", KIND_OPTION, 3, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0}, {"w", KIND_REALS, 9, NULL, "w", 0},
};

static bool admit_sygv(Call *call) {
  const Index order = call->arguments[0].integer, itype = call->arguments[1].integer, job = call->arguments[2].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(itype >= 1 && itype <= 3)) return refuse(call, 1, NE_INT, "itype >= 1 && itype <= 3");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 2, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "pdb >= max(1, n)");
  declare(call, 5, full_shape(order, n, n, pda), true, true);
  declare(call, 7, triangle_of(full_shape(order, n, n, pdb), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 9, vector_shape(n), false, true);
  return true;
}

static void explain_sygv(Call *call, Index info) {
  const Index n = call->arguments[4].integer;
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info > n) report_failure(call, NE_MAT_NOT_POS_DEF, "the leading minor of order {} of B is not positive definite.", info - n);
  else report_failure(call, NE_CONVERGENCE, "the iteration did not converge.", info);
}

static WorkSize work_sygv(const Call *call) {
  const Index n = call->arguments[4].integer;
  return (WorkSize){{max(1, (is_complex(call) ? 2 : 3) * n - 1), 0, 0}, max(1, (is_complex(call) ? 2 : 3) * n - 1), false, false};
}

static double flops_sygv(const Call *call) {
  const Index job = call->arguments[2].integer, n = call->arguments[4].integer;
  return (double)n * (double)n * (job == Nag_DoBoth ? 7 * (double)n : 3 * (double)n);
}

static Shape given_sygv(const Call *call, int position) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer;
  if (position == 5) return triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag);
  return call->shapes[position];
}

static const Family sygv_family = {10, sygv_parameters, 0x0, admit_sygv, explain_sygv, work_sygv, flops_sygv, NULL, false, 0xa0, 0xa0, given_sygv, 0x0, false};

static bool admit_sygvd(Call *call) {
  const Index order = call->arguments[0].integer, itype = call->arguments[1].integer, job = call->arguments[2].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(itype >= 1 && itype <= 3)) return refuse(call, 1, NE_INT, "itype >= 1 && itype <= 3");
  if (!(job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs)) return refuse(call, 2, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "pdb >= max(1, n)");
  declare(call, 5, full_shape(order, n, n, pda), true, true);
  declare(call, 7, triangle_of(full_shape(order, n, n, pdb), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 9, vector_shape(n), false, true);
  return true;
}

static WorkSize work_sygvd(const Call *call) {
  const Index job = call->arguments[2].integer, n = call->arguments[4].integer;
  return (WorkSize){{is_complex(call) ? (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 2 * n + n * n : n + 1) : (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 6 * n + 2 * n * n : 2 * n + 1), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 5 * n + 2 * n * n : n), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 3 + 5 * n : 1)}, is_complex(call) ? (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 2 * n + n * n : n + 1) : (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 6 * n + 2 * n * n : 2 * n + 1), false, false};
}

static double flops_sygvd(const Call *call) {
  const Index job = call->arguments[2].integer, n = call->arguments[4].integer;
  return (double)n * (double)n * ((job == Nag_DoBoth || job == Nag_EigVecs) ? 7 * (double)n : 3 * (double)n);
}

static const Family sygvd_family = {10, sygv_parameters, 0x0, admit_sygvd, explain_sygv, work_sygvd, flops_sygvd, NULL, false, 0xa0, 0xa0, given_sygv, 0x0, false};

static const Parameter sygvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"itype", KIND_INTEGER, 1, NULL, "itype", 0}, {"job", KIND_OPTION, 2, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 3, Nag_RangeType_letters, "range", 0}, {"uplo", KIND_OPTION, 4, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"vl", KIND_REAL, 10, NULL, "vl", 0}, {"vu", KIND_REAL, 11, NULL, "vu", 0}, {"il", KIND_INTEGER, 12, NULL, "il", 0}, {"iu", KIND_INTEGER, 13, NULL, "iu", 0}, {"abstol", KIND_REAL, 14, NULL, "abstol", 0}, {"m", KIND_INTEGER_RESULT, 15, NULL, "m", 0}, {"w", KIND_REALS, 16, NULL, "w", 0}, {"z", KIND_SCALARS, 17, NULL, "z", 0}, {"pdz", KIND_INTEGER, 18, NULL, "ldz", 0}, {"jfail", KIND_PIVOTS, 22, NULL, "jfail", 0},
};

static bool admit_sygvx(Call *call) {
  const Index order = call->arguments[0].integer, itype = call->arguments[1].integer, job = call->arguments[2].integer, range = call->arguments[3].integer, uplo = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, il = call->arguments[12].integer, iu = call->arguments[13].integer, pdz = call->arguments[18].integer;
  const double vl = call->arguments[10].real, vu = call->arguments[11].real, abstol = call->arguments[14].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(itype >= 1 && itype <= 3)) return refuse(call, 1, NE_INT, "itype >= 1 && itype <= 3");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 2, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 3, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 4, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "pdb >= max(1, n)");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 11, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 12, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 13, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 14, NE_REAL, "abstol is finite");
  if (!(pdz > 0)) return refuse(call, 18, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 18, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 18, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (range == Nag_Indices ? iu - il + 1 : n)");
  declare(call, 6, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 8, triangle_of(full_shape(order, n, n, pdb), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 16, vector_shape(n), false, true);
  declare(call, 17, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 19, vector_shape(job == Nag_DoBoth ? n : 0), false, true);
  return true;
}

static void explain_sygvx(Call *call, Index info) {
  const Index n = call->arguments[5].integer;
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info > n) report_failure(call, NE_MAT_NOT_POS_DEF, "the leading minor of order {} of B is not positive definite.", info - n);
  else report_failure(call, NE_CONVERGENCE, "{} eigenvectors did not converge.", info);
}

static WorkSize work_sygvx(const Call *call) {
  const Index n = call->arguments[5].integer;
  return (WorkSize){{max(1, (is_complex(call) ? 2 : 8) * n), 0, 0}, max(1, (is_complex(call) ? 2 : 8) * n), false, false};
}

static double flops_sygvx(const Call *call) {
  const Index job = call->arguments[2].integer, n = call->arguments[5].integer;
  return (double)n * (double)n * (job == Nag_DoBoth ? 7 * (double)n : 3 * (double)n);
}

static const Family sygvx_family = {20, sygvx_parameters, 0x88000, admit_sygvx, explain_sygvx, work_sygvx, flops_sygvx, NULL, false, 0x140, 0x140, NULL, 0x38000, false};

static const Parameter spev_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ap", KIND_SCALARS, 4, NULL, "ap", 0}, {"w", KIND_REALS, 5, NULL, "w", 0}, {"z", KIND_SCALARS, 6, NULL, "z", 0}, {"pdz", KIND_INTEGER, 7, NULL, "ldz", 0},
};

static bool admit_spev(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, pdz = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pdz > 0)) return refuse(call, 7, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 7, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 7, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, vector_shape(n), false, true);
  declare(call, 6, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? n : 0, pdz), false, true);
  return true;
}

static const Family spev_family = {8, spev_parameters, 0x0, admit_spev, explain_syev, NULL, flops_syev, NULL, false, 0x10, 0x10, NULL, 0x0, false};

static bool admit_spevd(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, pdz = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pdz > 0)) return refuse(call, 7, NE_INT, "pdz > 0");
  if (((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 7, NE_ENUM_INT_2, "if ((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_ColMajor, pdz >= (n)");
  if (((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 7, NE_ENUM_INT_2, "if ((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, vector_shape(n), false, true);
  declare(call, 6, full_shape(order, (job == Nag_DoBoth || job == Nag_EigVecs) ? n : 0, (job == Nag_DoBoth || job == Nag_EigVecs) ? n : 0, pdz), false, true);
  return true;
}

static WorkSize work_spevd(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer;
  return (WorkSize){{is_complex(call) ? (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 2 * n : n) : (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 6 * n + n * n : 2 * n), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 5 * n + 2 * n * n : n), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 3 + 5 * n : 1)}, is_complex(call) ? (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 2 * n : n) : (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 6 * n + n * n : 2 * n), false, false};
}

static const Family spevd_family = {8, spev_parameters, 0x0, admit_spevd, explain_syev, work_spevd, flops_syevd, NULL, false, 0x10, 0x10, NULL, 0x0, false};

static const Parameter spevx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 2, Nag_RangeType_letters, "range", 0}, {"uplo", KIND_OPTION, 3, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"ap", KIND_SCALARS, 5, NULL, "ap", 0}, {"vl", KIND_REAL, 6, NULL, "vl", 0}, {"vu", KIND_REAL, 7, NULL, "vu", 0}, {"il", KIND_INTEGER, 8, NULL, "il", 0}, {"iu", KIND_INTEGER, 9, NULL, "iu", 0}, {"abstol", KIND_REAL, 10, NULL, "abstol", 0}, {"m", KIND_INTEGER_RESULT, 11, NULL, "m", 0}, {"w", KIND_REALS, 12, NULL, "w", 0}, {"z", KIND_SCALARS, 13, NULL, "z", 0}, {"pdz", KIND_INTEGER, 14, NULL, "ldz", 0}, {"jfail", KIND_PIVOTS, 17, NULL, "jfail", 0},
};

static bool admit_spevx(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, range = call->arguments[2].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer, il = call->arguments[8].integer, iu = call->arguments[9].integer, pdz = call->arguments[14].integer;
  const double vl = call->arguments[6].real, vu = call->arguments[7].real, abstol = call->arguments[10].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 2, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 7, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 8, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 9, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 10, NE_REAL, "abstol is finite");
  if (!(pdz > 0)) return refuse(call, 14, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 14, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 14, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (range == Nag_Indices ? iu - il + 1 : n)");
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 12, vector_shape(n), false, true);
  declare(call, 13, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 15, vector_shape(job == Nag_DoBoth ? n : 0), false, true);
  return true;
}

static const Family spevx_family = {16, spevx_parameters, 0x8800, admit_spevx, explain_syevx, NULL, flops_syevx, NULL, false, 0x20, 0x20, NULL, 0x3800, false};

static const Parameter spgv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"itype", KIND_INTEGER, 1, NULL, "itype", 0}, {"job", KIND_OPTION, 2, EigenJob_letters, "job", 0}, {"uplo", KIND_OPTION, 3, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"ap", KIND_SCALARS, 5, NULL, "ap", 0}, {"bp", KIND_SCALARS, 6, NULL, "bp", 0}, {"w", KIND_REALS, 7, NULL, "w", 0}, {"z", KIND_SCALARS, 8, NULL, "z", 0}, {"pdz", KIND_INTEGER, 9, NULL, "ldz", 0},
};

static bool admit_spgv(Call *call) {
  const Index order = call->arguments[0].integer, itype = call->arguments[1].integer, job = call->arguments[2].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer, pdz = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(itype >= 1 && itype <= 3)) return refuse(call, 1, NE_INT, "itype >= 1 && itype <= 3");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 2, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pdz > 0)) return refuse(call, 9, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 6, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 7, vector_shape(n), false, true);
  declare(call, 8, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? n : 0, pdz), false, true);
  return true;
}

static const Family spgv_family = {10, spgv_parameters, 0x0, admit_spgv, explain_sygv, NULL, flops_sygv, NULL, false, 0x60, 0x60, NULL, 0x0, false};

static bool admit_spgvd(Call *call) {
  const Index order = call->arguments[0].integer, itype = call->arguments[1].integer, job = call->arguments[2].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer, pdz = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(itype >= 1 && itype <= 3)) return refuse(call, 1, NE_INT, "itype >= 1 && itype <= 3");
  if (!(job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs)) return refuse(call, 2, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pdz > 0)) return refuse(call, 9, NE_INT, "pdz > 0");
  if (((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if ((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_ColMajor, pdz >= (n)");
  if (((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if ((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 6, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 7, vector_shape(n), false, true);
  declare(call, 8, full_shape(order, (job == Nag_DoBoth || job == Nag_EigVecs) ? n : 0, (job == Nag_DoBoth || job == Nag_EigVecs) ? n : 0, pdz), false, true);
  return true;
}

static WorkSize work_spgvd(const Call *call) {
  const Index job = call->arguments[2].integer, n = call->arguments[4].integer;
  return (WorkSize){{is_complex(call) ? (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 2 * n : n) : (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 6 * n + 2 * n * n : 2 * n), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 5 * n + 2 * n * n : n), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 3 + 5 * n : 1)}, is_complex(call) ? (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 2 * n : n) : (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 6 * n + 2 * n * n : 2 * n), false, false};
}

static const Family spgvd_family = {10, spgv_parameters, 0x0, admit_spgvd, explain_sygv, work_spgvd, flops_sygvd, NULL, false, 0x60, 0x60, NULL, 0x0, false};

static const Parameter spgvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"itype", KIND_INTEGER, 1, NULL, "itype", 0}, {"job", KIND_OPTION, 2, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 3, Nag_RangeType_letters, "range", 0}, {"uplo", KIND_OPTION, 4, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"ap", KIND_SCALARS, 6, NULL, "ap", 0}, {"bp", KIND_SCALARS, 7, NULL, "bp", 0}, {"vl", KIND_REAL, 8, NULL, "vl", 0}, {"vu", KIND_REAL, 9, NULL, "vu", 0}, {"il", KIND_INTEGER, 10, NULL, "il", 0}, {"iu", KIND_INTEGER, 11, NULL, "iu", 0}, {"abstol", KIND_REAL, 12, NULL, "abstol", 0}, {"m", KIND_INTEGER_RESULT, 13, NULL, "m", 0}, {"w", KIND_REALS, 14, NULL, "w", 0}, {"z", KIND_SCALARS, 15, NULL, "z", 0}, {"pdz", KIND_INTEGER, 16, NULL, "ldz", 0}, {"jfail", KIND_PIVOTS, 19, NULL, "jfail", 0},
};

static bool admit_spgvx(Call *call) {
  const Index order = call->arguments[0].integer, itype = call->arguments[1].integer, job = call->arguments[2].integer, range = call->arguments[3].integer, uplo = call->arguments[4].integer, n = call->arguments[5].integer, il = call->arguments[10].integer, iu = call->arguments[11].integer, pdz = call->arguments[16].integer;
  const double vl = call->arguments[8].real, vu = call->arguments[9].real, abstol = call->arguments[12].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(itype >= 1 && itype <= 3)) return refuse(call, 1, NE_INT, "itype >= 1 && itype <= 3");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 2, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 3, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 4, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 9, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 10, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 11, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 12, NE_REAL, "abstol is finite");
  if (!(pdz > 0)) return refuse(call, 16, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 16, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 16, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (range == Nag_Indices ? iu - il + 1 : n)");
  declare(call, 6, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 7, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 14, vector_shape(n), false, true);
  declare(call, 15, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 17, vector_shape(job == Nag_DoBoth ? n : 0), false, true);
  return true;
}

static const Family spgvx_family = {18, spgvx_parameters, 0x22000, admit_spgvx, explain_sygvx, NULL, flops_sygvx, NULL, false, 0xc0, 0xc0, NULL, 0xe000, false};

static const Parameter sbev_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"kd", KIND_INTEGER, 4, NULL, "kd", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"w", KIND_REALS, 7, NULL, "w", 0}, {"z", KIND_SCALARS, 8, NULL, "z", 0}, {"pdz", KIND_INTEGER, 9, NULL, "ldz", 0},
};

static bool admit_sbev(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, kd = call->arguments[4].integer, pdab = call->arguments[6].integer, pdz = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 4, NE_INT, "kd >= 0");
  if (!(pdab >= kd + 1)) return refuse(call, 6, NE_INT_2, "pdab >= kd + 1");
  if (!(pdz > 0)) return refuse(call, 9, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 5, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 7, vector_shape(n), false, true);
  declare(call, 8, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? n : 0, pdz), false, true);
  return true;
}

static double flops_sbev(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer, kd = call->arguments[4].integer;
  return (double)n * (double)n * (job == Nag_DoBoth ? 4.5 * (double)n : 6 * (double)kd + 30);
}

static const Family sbev_family = {10, sbev_parameters, 0x0, admit_sbev, explain_syev, NULL, flops_sbev, NULL, false, 0x20, 0x20, NULL, 0x0, false};

static bool admit_sbevd(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, kd = call->arguments[4].integer, pdab = call->arguments[6].integer, pdz = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 4, NE_INT, "kd >= 0");
  if (!(pdab >= kd + 1)) return refuse(call, 6, NE_INT_2, "pdab >= kd + 1");
  if (!(pdz > 0)) return refuse(call, 9, NE_INT, "pdz > 0");
  if (((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if ((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_ColMajor, pdz >= (n)");
  if (((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if ((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 5, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 7, vector_shape(n), false, true);
  declare(call, 8, full_shape(order, (job == Nag_DoBoth || job == Nag_EigVecs) ? n : 0, (job == Nag_DoBoth || job == Nag_EigVecs) ? n : 0, pdz), false, true);
  return true;
}

static WorkSize work_sbevd(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer;
  return (WorkSize){{is_complex(call) ? (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 2 * n * n : n) : (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 5 * n + 2 * n * n : 2 * n), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 5 * n + 2 * n * n : n), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 3 + 5 * n : 1)}, is_complex(call) ? (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 2 * n * n : n) : (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 5 * n + 2 * n * n : 2 * n), false, false};
}

static double flops_sbevd(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer, kd = call->arguments[4].integer;
  return (double)n * (double)n * ((job == Nag_DoBoth || job == Nag_EigVecs) ? 4.5 * (double)n : 6 * (double)kd + 30);
}

static const Family sbevd_family = {10, sbev_parameters, 0x0, admit_sbevd, explain_syev, work_sbevd, flops_sbevd, NULL, false, 0x20, 0x20, NULL, 0x0, false};

static const Parameter sbevx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 2, Nag_RangeType_letters, "range", 0}, {"uplo", KIND_OPTION, 3, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"kd", KIND_INTEGER, 5, NULL, "kd", 0}, {"ab", KIND_SCALARS, 6, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 7, NULL, "ldab", 0}, {"q", KIND_SCALARS, 8, NULL, "q", 0}, {"pdq", KIND_INTEGER, 9, NULL, "ldq", 0}, {"vl", KIND_REAL, 10, NULL, "vl", 0}, {"vu", KIND_REAL, 11, NULL, "vu", 0}, {"il", KIND_INTEGER, 12, NULL, "il", 0}, {"iu", KIND_INTEGER, 13, NULL, "iu", 0}, {"abstol", KIND_REAL, 14, NULL, "abstol", 0}, {"m", KIND_INTEGER_RESULT, 15, NULL, "m", 0}, {"w", KIND_REALS, 16, NULL, "w", 0}, {"z", KIND_SCALARS, 17, NULL, "z", 0}, {"pdz", KIND_INTEGER, 18, NULL, "ldz", 0}, {"jfail", KIND_PIVOTS, 21, NULL, "jfail", 0},
};

static bool admit_sbevx(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, range = call->arguments[2].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer, kd = call->arguments[5].integer, pdab = call->arguments[7].integer, pdq = call->arguments[9].integer, il = call->arguments[12].integer, iu = call->arguments[13].integer, pdz = call->arguments[18].integer;
  const double vl = call->arguments[10].real, vu = call->arguments[11].real, abstol = call->arguments[14].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 2, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 5, NE_INT, "kd >= 0");
  if (!(pdab >= kd + 1)) return refuse(call, 7, NE_INT_2, "pdab >= kd + 1");
  if (!(pdq > 0)) return refuse(call, 9, NE_INT, "pdq > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdq >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdq >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdq >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdq >= (n)");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 11, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 12, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 13, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 14, NE_REAL, "abstol is finite");
  if (!(pdz > 0)) return refuse(call, 18, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 18, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 18, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (range == Nag_Indices ? iu - il + 1 : n)");
  declare(call, 6, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 8, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? n : 0, pdq), false, true);
  declare(call, 16, vector_shape(n), false, true);
  declare(call, 17, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 19, vector_shape(job == Nag_DoBoth ? n : 0), false, true);
  return true;
}

static double flops_sbevx(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[4].integer, kd = call->arguments[5].integer;
  return (double)n * (double)n * (job == Nag_DoBoth ? 4.5 * (double)n : 6 * (double)kd + 30);
}

static const Family sbevx_family = {20, sbevx_parameters, 0x88000, admit_sbevx, explain_syevx, NULL, flops_sbevx, NULL, false, 0x40, 0x40, NULL, 0x38000, false};

static const Parameter sbgv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ka", KIND_INTEGER, 4, NULL, "ka", 0}, {"kb", KIND_INTEGER, 5, NULL, "kb", 0}, {"ab", KIND_SCALARS, 6, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 7, NULL, "ldab", 0}, {"bb", KIND_SCALARS, 8, NULL, "bb", 0}, {"pdbb", KIND_INTEGER, 9, NULL, "ldbb", 0}, {"w", KIND_REALS, 10, NULL, "w", 0}, {"z", KIND_SCALARS, 11, NULL, "z", 0}, {"pdz", KIND_INTEGER, 12, NULL, "ldz", 0},
};

static bool admit_sbgv(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, ka = call->arguments[4].integer, kb = call->arguments[5].integer, pdab = call->arguments[7].integer, pdbb = call->arguments[9].integer, pdz = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(ka >= 0)) return refuse(call, 4, NE_INT, "ka >= 0");
  if (!(kb >= 0 && kb <= ka)) return refuse(call, 5, NE_INT_2, "kb >= 0 && kb <= ka");
  if (!(pdab >= ka + 1)) return refuse(call, 7, NE_INT_2, "pdab >= ka + 1");
  if (!(pdbb >= kb + 1)) return refuse(call, 9, NE_INT_2, "pdbb >= kb + 1");
  if (!(pdz > 0)) return refuse(call, 12, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 6, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? ka : 0, uplo == Nag_Upper ? ka : 0, pdab), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 8, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kb : 0, uplo == Nag_Upper ? kb : 0, pdbb), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 10, vector_shape(n), false, true);
  declare(call, 11, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? n : 0, pdz), false, true);
  return true;
}

static void explain_sbgv(Call *call, Index info) {
  const Index n = call->arguments[3].integer;
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info > n) report_failure(call, NE_MAT_NOT_POS_DEF, "B is not positive definite, as its pivot in place {} shows.", info - n);
  else report_failure(call, NE_CONVERGENCE, "the iteration did not converge.", info);
}

static double flops_sbgv(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer;
  return (double)n * (double)n * (job == Nag_DoBoth ? 7 * (double)n : 3 * (double)n);
}

static const Family sbgv_family = {13, sbgv_parameters, 0x0, admit_sbgv, explain_sbgv, NULL, flops_sbgv, NULL, false, 0x140, 0x140, NULL, 0x0, false};

static bool admit_sbgvd(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, ka = call->arguments[4].integer, kb = call->arguments[5].integer, pdab = call->arguments[7].integer, pdbb = call->arguments[9].integer, pdz = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(ka >= 0)) return refuse(call, 4, NE_INT, "ka >= 0");
  if (!(kb >= 0 && kb <= ka)) return refuse(call, 5, NE_INT_2, "kb >= 0 && kb <= ka");
  if (!(pdab >= ka + 1)) return refuse(call, 7, NE_INT_2, "pdab >= ka + 1");
  if (!(pdbb >= kb + 1)) return refuse(call, 9, NE_INT_2, "pdbb >= kb + 1");
  if (!(pdz > 0)) return refuse(call, 12, NE_INT, "pdz > 0");
  if (((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if ((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_ColMajor, pdz >= (n)");
  if (((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if ((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 6, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? ka : 0, uplo == Nag_Upper ? ka : 0, pdab), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 8, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kb : 0, uplo == Nag_Upper ? kb : 0, pdbb), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 10, vector_shape(n), false, true);
  declare(call, 11, full_shape(order, (job == Nag_DoBoth || job == Nag_EigVecs) ? n : 0, (job == Nag_DoBoth || job == Nag_EigVecs) ? n : 0, pdz), false, true);
  return true;
}

static double flops_sbgvd(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer;
  return (double)n * (double)n * ((job == Nag_DoBoth || job == Nag_EigVecs) ? 7 * (double)n : 3 * (double)n);
}

static const Family sbgvd_family = {13, sbgv_parameters, 0x0, admit_sbgvd, explain_sbgv, work_sbevd, flops_sbgvd, NULL, false, 0x140, 0x140, NULL, 0x0, false};

static const Parameter sbgvx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 2, Nag_RangeType_letters, "range", 0}, {"uplo", KIND_OPTION, 3, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"ka", KIND_INTEGER, 5, NULL, "ka", 0}, {"kb", KIND_INTEGER, 6, NULL, "kb", 0}, {"ab", KIND_SCALARS, 7, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 8, NULL, "ldab", 0}, {"bb", KIND_SCALARS, 9, NULL, "bb", 0}, {"pdbb", KIND_INTEGER, 10, NULL, "ldbb", 0}, {"q", KIND_SCALARS, 11, NULL, "q", 0}, {"pdq", KIND_INTEGER, 12, NULL, "ldq", 0}, {"vl", KIND_REAL, 13, NULL, "vl", 0}, {"vu", KIND_REAL, 14, NULL, "vu", 0}, {"il", KIND_INTEGER, 15, NULL, "il", 0}, {"iu", KIND_INTEGER, 16, NULL, "iu", 0}, {"abstol", KIND_REAL, 17, NULL, "abstol", 0}, {"m", KIND_INTEGER_RESULT, 18, NULL, "m", 0}, {"w", KIND_REALS, 19, NULL, "w", 0}, {"z", KIND_SCALARS, 20, NULL, "z", 0}, {"pdz", KIND_INTEGER, 21, NULL, "ldz", 0}, {"jfail", KIND_PIVOTS, 24, NULL, "jfail", 0},
};

static bool admit_sbgvx(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, range = call->arguments[2].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer, ka = call->arguments[5].integer, kb = call->arguments[6].integer, pdab = call->arguments[8].integer, pdbb = call->arguments[10].integer, pdq = call->arguments[12].integer, il = call->arguments[15].integer, iu = call->arguments[16].integer, pdz = call->arguments[21].integer;
  const double vl = call->arguments[13].real, vu = call->arguments[14].real, abstol = call->arguments[17].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 2, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(ka >= 0)) return refuse(call, 5, NE_INT, "ka >= 0");
  if (!(kb >= 0 && kb <= ka)) return refuse(call, 6, NE_INT_2, "kb >= 0 && kb <= ka");
  if (!(pdab >= ka + 1)) return refuse(call, 8, NE_INT_2, "pdab >= ka + 1");
  if (!(pdbb >= kb + 1)) return refuse(call, 10, NE_INT_2, "pdbb >= kb + 1");
  if (!(pdq > 0)) return refuse(call, 12, NE_INT, "pdq > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdq >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdq >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdq >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdq >= (n)");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 14, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 15, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 16, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 17, NE_REAL, "abstol is finite");
  if (!(pdz > 0)) return refuse(call, 21, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 21, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 21, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (range == Nag_Indices ? iu - il + 1 : n)");
  declare(call, 7, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? ka : 0, uplo == Nag_Upper ? ka : 0, pdab), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 9, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kb : 0, uplo == Nag_Upper ? kb : 0, pdbb), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 11, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? n : 0, pdq), false, true);
  declare(call, 19, vector_shape(n), false, true);
  declare(call, 20, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 22, vector_shape(job == Nag_DoBoth ? n : 0), false, true);
  return true;
}

static void explain_sbgvx(Call *call, Index info) {
  const Index n = call->arguments[4].integer;
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info > n) report_failure(call, NE_MAT_NOT_POS_DEF, "B is not positive definite, as its pivot in place {} shows.", info - n);
  else report_failure(call, NE_CONVERGENCE, "{} eigenvectors did not converge.", info);
}

static double flops_sbgvx(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[4].integer;
  return (double)n * (double)n * (job == Nag_DoBoth ? 7 * (double)n : 3 * (double)n);
}

static const Family sbgvx_family = {23, sbgvx_parameters, 0x440000, admit_sbgvx, explain_sbgvx, NULL, flops_sbgvx, NULL, false, 0x280, 0x280, NULL, 0x1c0000, false};

static const Parameter sytrd_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"d", KIND_REALS, 5, NULL, "d", 0}, {"e", KIND_REALS, 6, NULL, "e", 0}, {"tau", KIND_SCALARS, 7, NULL, "tau", 0},
};

static bool admit_sytrd(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, vector_shape(n), false, true);
  declare(call, 6, vector_shape(max(0, n - 1)), false, true);
  declare(call, 7, vector_shape(max(0, (n) - 1)), false, true);
  return true;
}

static WorkSize work_sytrd(const Call *call) {
  (void)call;
  return (WorkSize){{1, 0, 0}, 1, false, false};
}

static double flops_sytrd(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 4 * (double)n * (double)n * (double)n / 3;
}

static const Family sytrd_family = {8, sytrd_parameters, 0x0, admit_sytrd, NULL, work_sytrd, flops_sytrd, NULL, false, 0x8, 0x0, NULL, 0x0, false};

static const Parameter orgtr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"tau", KIND_SCALARS, 5, NULL, "tau", 0},
};

static bool admit_orgtr(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, full_shape(order, n, n, pda), true, true);
  declare(call, 5, vector_shape(max(0, (n) - 1)), true, false);
  return true;
}

static WorkSize work_orgtr(const Call *call) {
  const Index n = call->arguments[2].integer;
  return (WorkSize){{max(1, n - 1), 0, 0}, max(1, n - 1), false, false};
}

static Shape given_orgtr(const Call *call, int position) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (position == 3) return triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag);
  return call->shapes[position];
}

static const Family orgtr_family = {6, orgtr_parameters, 0x0, admit_orgtr, NULL, work_orgtr, flops_sytrd, NULL, false, 0x28, 0x0, given_orgtr, 0x0, false};

static const Parameter ormtr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 3, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 4, NULL, "m", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"tau", KIND_SCALARS, 8, NULL, "tau", 0}, {"c", KIND_SCALARS, 9, NULL, "c", 0}, {"pdc", KIND_INTEGER, 10, NULL, "ldc", 0},
};

static bool admit_ormtr(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, uplo = call->arguments[2].integer, trans = call->arguments[3].integer, m = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdc = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 4, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 7, NE_ENUM_INT_3, "pda >= max(1, side == Nag_LeftSide ? m : n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 6, triangle_of(full_shape(order, side == Nag_LeftSide ? m : n, side == Nag_LeftSide ? m : n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 8, vector_shape(max(0, (side == Nag_LeftSide ? m : n) - 1)), true, false);
  declare(call, 9, full_shape(order, m, n, pdc), true, true);
  return true;
}

static WorkSize work_ormtr(const Call *call) {
  const Index side = call->arguments[1].integer, m = call->arguments[4].integer, n = call->arguments[5].integer;
  return (WorkSize){{max(1, side == Nag_LeftSide ? n : m), 0, 0}, max(1, side == Nag_LeftSide ? n : m), false, false};
}

static double flops_ormtr(const Call *call) {
  const Index side = call->arguments[1].integer, m = call->arguments[4].integer, n = call->arguments[5].integer;
  return 2 * (double)m * (double)n * (side == Nag_LeftSide ? (double)m : (double)n);
}

static const Family ormtr_family = {11, ormtr_parameters, 0x0, admit_ormtr, NULL, work_ormtr, flops_ormtr, NULL, false, 0x340, 0x0, NULL, 0x0, false};

static const Parameter sptrd_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"ap", KIND_SCALARS, 3, NULL, "ap", 0}, {"d", KIND_REALS, 4, NULL, "d", 0}, {"e", KIND_REALS, 5, NULL, "e", 0}, {"tau", KIND_SCALARS, 6, NULL, "tau", 0},
};

static bool admit_sptrd(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 4, vector_shape(n), false, true);
  declare(call, 5, vector_shape(max(0, n - 1)), false, true);
  declare(call, 6, vector_shape(max(0, (n) - 1)), false, true);
  return true;
}

static const Family sptrd_family = {7, sptrd_parameters, 0x0, admit_sptrd, NULL, NULL, flops_sytrd, NULL, false, 0x8, 0x0, NULL, 0x0, false};

static const Parameter opgtr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"ap", KIND_SCALARS, 3, NULL, "ap", 0}, {"tau", KIND_SCALARS, 4, NULL, "tau", 0}, {"q", KIND_SCALARS, 5, NULL, "q", 0}, {"pdq", KIND_INTEGER, 6, NULL, "ldq", 0},
};

static bool admit_opgtr(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pdq = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pdq >= max(1, n))) return refuse(call, 6, NE_INT_2, "pdq >= max(1, n)");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 4, vector_shape(max(0, (n) - 1)), true, false);
  declare(call, 5, full_shape(order, n, n, pdq), false, true);
  return true;
}

static const Family opgtr_family = {7, opgtr_parameters, 0x0, admit_opgtr, NULL, NULL, flops_sytrd, NULL, false, 0x18, 0x0, NULL, 0x0, false};

static const Parameter opmtr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 3, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 4, NULL, "m", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"ap", KIND_SCALARS, 6, NULL, "ap", 0}, {"tau", KIND_SCALARS, 7, NULL, "tau", 0}, {"c", KIND_SCALARS, 8, NULL, "c", 0}, {"pdc", KIND_INTEGER, 9, NULL, "ldc", 0},
};

static bool admit_opmtr(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, uplo = call->arguments[2].integer, trans = call->arguments[3].integer, m = call->arguments[4].integer, n = call->arguments[5].integer, pdc = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 4, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 6, triangle_of(packed_shape(order, side == Nag_LeftSide ? m : n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 7, vector_shape(max(0, (side == Nag_LeftSide ? m : n) - 1)), true, false);
  declare(call, 8, full_shape(order, m, n, pdc), true, true);
  return true;
}

static const Family opmtr_family = {10, opmtr_parameters, 0x0, admit_opmtr, NULL, NULL, flops_ormtr, NULL, false, 0x1c0, 0x0, NULL, 0x0, false};

static const Parameter sbtrd_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"vect", KIND_OPTION, 1, BandVect_letters, "vect", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"kd", KIND_INTEGER, 4, NULL, "kd", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"d", KIND_REALS, 7, NULL, "d", 0}, {"e", KIND_REALS, 8, NULL, "e", 0}, {"q", KIND_SCALARS, 9, NULL, "q", 0}, {"pdq", KIND_INTEGER, 10, NULL, "ldq", 0},
};

static bool admit_sbtrd(Call *call) {
  const Index order = call->arguments[0].integer, vect = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, kd = call->arguments[4].integer, pdab = call->arguments[6].integer, pdq = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(vect == Nag_DoNotForm || vect == Nag_FormQ || vect == Nag_UpdateQ)) return refuse(call, 1, NE_BAD_PARAM, "vect == Nag_DoNotForm || vect == Nag_FormQ || vect == Nag_UpdateQ");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 4, NE_INT, "kd >= 0");
  if (!(pdab >= kd + 1)) return refuse(call, 6, NE_INT_2, "pdab >= kd + 1");
  if (!(pdq > 0)) return refuse(call, 10, NE_INT, "pdq > 0");
  if ((vect != Nag_DoNotForm) && order == Nag_ColMajor && !(pdq >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (vect != Nag_DoNotForm) && order == Nag_ColMajor, pdq >= (n)");
  if ((vect != Nag_DoNotForm) && order == Nag_RowMajor && !(pdq >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (vect != Nag_DoNotForm) && order == Nag_RowMajor, pdq >= (n)");
  declare(call, 5, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 7, vector_shape(n), false, true);
  declare(call, 8, vector_shape(max(0, n - 1)), false, true);
  declare(call, 9, full_shape(order, vect != Nag_DoNotForm ? n : 0, vect != Nag_DoNotForm ? n : 0, pdq), vect == Nag_UpdateQ, true);
  return true;
}

static double flops_sbtrd(const Call *call) {
  const Index vect = call->arguments[1].integer, n = call->arguments[3].integer, kd = call->arguments[4].integer;
  return (double)n * (double)n * (vect == Nag_DoNotForm ? 6 * (double)kd : 3 * (double)n);
}

static const Family sbtrd_family = {11, sbtrd_parameters, 0x0, admit_sbtrd, NULL, NULL, flops_sbtrd, NULL, false, 0x220, 0x0, NULL, 0x0, false};

static const Parameter sygst_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"comp_type", KIND_OPTION, 0, NULL, "comp_type", 0}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0},
};

static bool admit_sygst(Call *call) {
  const Index order = call->arguments[0].integer, comp_type = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(comp_type == Nag_Compute_1 || comp_type == Nag_Compute_2 || comp_type == Nag_Compute_3)) return refuse(call, 1, NE_BAD_PARAM, "comp_type == Nag_Compute_1 || comp_type == Nag_Compute_2 || comp_type == Nag_Compute_3");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdb >= max(1, n)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 6, triangle_of(full_shape(order, n, n, pdb), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static double flops_sygst(const Call *call) {
  const Index n = call->arguments[3].integer;
  return (double)n * (double)n * (double)n;
}

static const Family sygst_family = {8, sygst_parameters, 0x0, admit_sygst, NULL, NULL, flops_sygst, NULL, false, 0x50, 0x0, NULL, 0x0, false};

static const Parameter lapack_sygst_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"itype", KIND_INTEGER, 1, NULL, "itype", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0},
};

static bool admit_lapack_sygst(Call *call) {
  const Index order = call->arguments[0].integer, itype = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(itype >= 1 && itype <= 3)) return refuse(call, 1, NE_INT, "itype >= 1 && itype <= 3");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == 'U' || uplo == 'L'");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "lda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "ldb >= max(1, n)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 6, triangle_of(full_shape(order, n, n, pdb), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family lapack_sygst_family = {8, lapack_sygst_parameters, 0x0, admit_lapack_sygst, NULL, NULL, flops_sygst, NULL, false, 0x50, 0x0, NULL, 0x0, false};

static const Parameter spgst_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"comp_type", KIND_OPTION, 0, NULL, "comp_type", 0}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"ap", KIND_SCALARS, 0, NULL, "ap", 0}, {"bp", KIND_SCALARS, 0, NULL, "bp", 0},
};

static bool admit_spgst(Call *call) {
  const Index order = call->arguments[0].integer, comp_type = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(comp_type == Nag_Compute_1 || comp_type == Nag_Compute_2 || comp_type == Nag_Compute_3)) return refuse(call, 1, NE_BAD_PARAM, "comp_type == Nag_Compute_1 || comp_type == Nag_Compute_2 || comp_type == Nag_Compute_3");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family spgst_family = {6, spgst_parameters, 0x0, admit_spgst, NULL, NULL, flops_sygst, NULL, false, 0x30, 0x0, NULL, 0x0, false};

static const Parameter lapack_spgst_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"itype", KIND_INTEGER, 1, NULL, "itype", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ap", KIND_SCALARS, 4, NULL, "ap", 0}, {"bp", KIND_SCALARS, 5, NULL, "bp", 0},
};

static bool admit_lapack_spgst(Call *call) {
  const Index order = call->arguments[0].integer, itype = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(itype >= 1 && itype <= 3)) return refuse(call, 1, NE_INT, "itype >= 1 && itype <= 3");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == 'U' || uplo == 'L'");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family lapack_spgst_family = {6, lapack_spgst_parameters, 0x0, admit_lapack_spgst, NULL, NULL, flops_sygst, NULL, false, 0x30, 0x0, NULL, 0x0, false};

static const Parameter steqr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"compz", KIND_OPTION, 1, Nag_ComputeZType_letters, "compz", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"d", KIND_REALS, 3, NULL, "d", 0}, {"e", KIND_REALS, 4, NULL, "e", 0}, {"z", KIND_SCALARS, 5, NULL, "z", 0}, {"pdz", KIND_INTEGER, 6, NULL, "ldz", 0},
};

static bool admit_steqr(Call *call) {
  const Index order = call->arguments[0].integer, compz = call->arguments[1].integer, n = call->arguments[2].integer, pdz = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(compz == Nag_NotZ || compz == Nag_UpdateZ || compz == Nag_InitZ)) return refuse(call, 1, NE_BAD_PARAM, "compz == Nag_NotZ || compz == Nag_UpdateZ || compz == Nag_InitZ");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pdz > 0)) return refuse(call, 6, NE_INT, "pdz > 0");
  if ((compz != Nag_NotZ) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_ColMajor, pdz >= (n)");
  if ((compz != Nag_NotZ) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 3, vector_shape(n), true, true);
  declare(call, 4, vector_shape(max(0, n - 1)), true, true);
  declare(call, 5, full_shape(order, compz != Nag_NotZ ? n : 0, compz != Nag_NotZ ? n : 0, pdz), compz == Nag_UpdateZ, true);
  return true;
}

static double flops_steqr(const Call *call) {
  const Index compz = call->arguments[1].integer, n = call->arguments[2].integer;
  return (double)n * (double)n * (compz == Nag_NotZ ? 30 : 6 * (double)n);
}

static const Family steqr_family = {7, steqr_parameters, 0x0, admit_steqr, explain_gelss, NULL, flops_steqr, NULL, false, 0x38, 0x18, NULL, 0x0, false};

static const Parameter sterf_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"d", KIND_REALS, 2, NULL, "d", 0}, {"e", KIND_REALS, 3, NULL, "e", 0},
};

static double flops_sterf(const Call *call) {
  const Index n = call->arguments[0].integer;
  return 30 * (double)n * (double)n;
}

static const Family sterf_family = {3, sterf_parameters, 0x0, admit_pttrf, explain_gelss, NULL, flops_sterf, NULL, false, 0x6, 0x6, NULL, 0x0, false};

static const Parameter stedc_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"compz", KIND_OPTION, 1, Nag_ComputeEigVecsType_letters, "compz", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"d", KIND_REALS, 3, NULL, "d", 0}, {"e", KIND_REALS, 4, NULL, "e", 0}, {"z", KIND_SCALARS, 5, NULL, "z", 0}, {"pdz", KIND_INTEGER, 6, NULL, "ldz", 0},
};

static bool admit_stedc(Call *call) {
  const Index order = call->arguments[0].integer, compz = call->arguments[1].integer, n = call->arguments[2].integer, pdz = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(compz == Nag_NotEigVecs || compz == Nag_OrigEigVecs || compz == Nag_TridiagEigVecs)) return refuse(call, 1, NE_BAD_PARAM, "compz == Nag_NotEigVecs || compz == Nag_OrigEigVecs || compz == Nag_TridiagEigVecs");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pdz > 0)) return refuse(call, 6, NE_INT, "pdz > 0");
  if ((compz != Nag_NotEigVecs) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if (compz != Nag_NotEigVecs) && order == Nag_ColMajor, pdz >= (n)");
  if ((compz != Nag_NotEigVecs) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if (compz != Nag_NotEigVecs) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 3, vector_shape(n), true, true);
  declare(call, 4, vector_shape(max(0, n - 1)), true, true);
  declare(call, 5, full_shape(order, compz != Nag_NotEigVecs ? n : 0, compz != Nag_NotEigVecs ? n : 0, pdz), compz == Nag_OrigEigVecs, true);
  return true;
}

static WorkSize work_stedc(const Call *call) {
  const Index compz = call->arguments[1].integer, n = call->arguments[2].integer;
  return (WorkSize){{is_complex(call) || compz == Nag_NotEigVecs ? 1 : max(1, 2 * n - 2), compz == Nag_NotEigVecs ? 1 : max(1, 2 * n - 2), 1}, is_complex(call) || compz == Nag_NotEigVecs ? 1 : max(1, 2 * n - 2), false, false};
}

static double flops_stedc(const Call *call) {
  const Index compz = call->arguments[1].integer, n = call->arguments[2].integer;
  return (double)n * (double)n * (compz == Nag_NotEigVecs ? 30 : compz == Nag_OrigEigVecs ? 3 * (double)n : (double)n);
}

static const Family stedc_family = {7, stedc_parameters, 0x0, admit_stedc, explain_syev, work_stedc, flops_stedc, NULL, false, 0x38, 0x18, NULL, 0x0, false};

static void explain_pteqr(Call *call, Index info) {
  const Index n = call->arguments[2].integer;
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info <= n) report_failure(call, NE_POS_DEF, "the leading minor of order {} is not positive definite.", info);
  else report_failure(call, NE_CONVERGENCE, "{} off-diagonal elements of an intermediate matrix did not converge.", info - n);
}

static double flops_pteqr(const Call *call) {
  const Index compz = call->arguments[1].integer, n = call->arguments[2].integer;
  return (double)n * (double)n * (compz == Nag_NotZ ? 60 : 6 * (double)n);
}

static const Family pteqr_family = {7, steqr_parameters, 0x0, admit_steqr, explain_pteqr, NULL, flops_pteqr, NULL, false, 0x38, 0x18, NULL, 0x0, false};

static const Parameter stev_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"d", KIND_REALS, 3, NULL, "d", 0}, {"e", KIND_REALS, 4, NULL, "e", 0}, {"z", KIND_SCALARS, 5, NULL, "z", 0}, {"pdz", KIND_INTEGER, 6, NULL, "ldz", 0},
};

static bool admit_stev(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, n = call->arguments[2].integer, pdz = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pdz > 0)) return refuse(call, 6, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 3, vector_shape(n), true, true);
  declare(call, 4, vector_shape(max(0, n - 1)), true, true);
  declare(call, 5, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? n : 0, pdz), false, true);
  return true;
}

static double flops_stev(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[2].integer;
  return (double)n * (double)n * (job == Nag_DoBoth ? (double)n : 30);
}

static const Family stev_family = {7, stev_parameters, 0x0, admit_stev, explain_syev, NULL, flops_stev, NULL, false, 0x18, 0x18, NULL, 0x0, false};

static bool admit_stevd(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, n = call->arguments[2].integer, pdz = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth || job == Nag_DoNothing || job == Nag_EigVecs");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pdz > 0)) return refuse(call, 6, NE_INT, "pdz > 0");
  if (((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if ((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_ColMajor, pdz >= (n)");
  if (((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if ((job == Nag_DoBoth || job == Nag_EigVecs)) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 3, vector_shape(n), true, true);
  declare(call, 4, vector_shape(max(0, n - 1)), true, true);
  declare(call, 5, full_shape(order, (job == Nag_DoBoth || job == Nag_EigVecs) ? n : 0, (job == Nag_DoBoth || job == Nag_EigVecs) ? n : 0, pdz), false, true);
  return true;
}

static WorkSize work_stevd(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[2].integer;
  return (WorkSize){{(n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 4 * n + n * n : 1), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 5 * n + 2 * n * n : n), (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 3 + 5 * n : 1)}, (n <= 1 ? 1 : (job == Nag_DoBoth || job == Nag_EigVecs) ? 1 + 4 * n + n * n : 1), false, false};
}

static double flops_stevd(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[2].integer;
  return (double)n * (double)n * ((job == Nag_DoBoth || job == Nag_EigVecs) ? (double)n : 30);
}

static const Family stevd_family = {7, stev_parameters, 0x0, admit_stevd, explain_syev, work_stevd, flops_stevd, NULL, false, 0x18, 0x18, NULL, 0x0, false};

static const Parameter stevx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 2, Nag_RangeType_letters, "range", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"d", KIND_REALS, 4, NULL, "d", 0}, {"e", KIND_REALS, 5, NULL, "e", 0}, {"vl", KIND_REAL, 6, NULL, "vl", 0}, {"vu", KIND_REAL, 7, NULL, "vu", 0}, {"il", KIND_INTEGER, 8, NULL, "il", 0}, {"iu", KIND_INTEGER, 9, NULL, "iu", 0}, {"abstol", KIND_REAL, 10, NULL, "abstol", 0}, {"m", KIND_INTEGER_RESULT, 11, NULL, "m", 0}, {"w", KIND_REALS, 12, NULL, "w", 0}, {"z", KIND_SCALARS, 13, NULL, "z", 0}, {"pdz", KIND_INTEGER, 14, NULL, "ldz", 0}, {"jfail", KIND_PIVOTS, 17, NULL, "jfail", 0},
};

static bool admit_stevx(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, range = call->arguments[2].integer, n = call->arguments[3].integer, il = call->arguments[8].integer, iu = call->arguments[9].integer, pdz = call->arguments[14].integer;
  const double vl = call->arguments[6].real, vu = call->arguments[7].real, abstol = call->arguments[10].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 2, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 7, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 8, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 9, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 10, NE_REAL, "abstol is finite");
  if (!(pdz > 0)) return refuse(call, 14, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 14, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 14, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (range == Nag_Indices ? iu - il + 1 : n)");
  declare(call, 4, vector_shape(n), true, false);
  declare(call, 5, vector_shape(max(0, n - 1)), true, false);
  declare(call, 12, vector_shape(n), false, true);
  declare(call, 13, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 15, vector_shape(job == Nag_DoBoth ? n : 0), false, true);
  return true;
}

static double flops_stevx(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer;
  return (double)n * (double)n * (job == Nag_DoBoth ? (double)n : 30);
}

static const Family stevx_family = {16, stevx_parameters, 0x8800, admit_stevx, explain_syevx, NULL, flops_stevx, NULL, false, 0x30, 0x30, NULL, 0x3800, false};

static const Parameter stevr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 2, Nag_RangeType_letters, "range", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"d", KIND_REALS, 4, NULL, "d", 0}, {"e", KIND_REALS, 5, NULL, "e", 0}, {"vl", KIND_REAL, 6, NULL, "vl", 0}, {"vu", KIND_REAL, 7, NULL, "vu", 0}, {"il", KIND_INTEGER, 8, NULL, "il", 0}, {"iu", KIND_INTEGER, 9, NULL, "iu", 0}, {"abstol", KIND_REAL, 10, NULL, "abstol", 0}, {"m", KIND_INTEGER_RESULT, 11, NULL, "m", 0}, {"w", KIND_REALS, 12, NULL, "w", 0}, {"z", KIND_SCALARS, 13, NULL, "z", 0}, {"pdz", KIND_INTEGER, 14, NULL, "ldz", 0}, {"isuppz", KIND_PIVOTS, 15, NULL, "isuppz", 0},
};

static bool admit_stevr(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, range = call->arguments[2].integer, n = call->arguments[3].integer, il = call->arguments[8].integer, iu = call->arguments[9].integer, pdz = call->arguments[14].integer;
  const double vl = call->arguments[6].real, vu = call->arguments[7].real, abstol = call->arguments[10].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 2, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 7, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 8, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 9, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 10, NE_REAL, "abstol is finite");
  if (!(pdz > 0)) return refuse(call, 14, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 14, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 14, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (range == Nag_Indices ? iu - il + 1 : n)");
  declare(call, 4, vector_shape(n), true, false);
  declare(call, 5, vector_shape(max(0, n - 1)), true, false);
  declare(call, 12, vector_shape(n), false, true);
  declare(call, 13, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 15, vector_shape(job == Nag_DoBoth && (range == Nag_AllValues || (range == Nag_Indices && iu - il + 1 == n)) ? saturating_multiply_add(2, range == Nag_Indices ? iu - il + 1 : n, 0) : 0), false, true);
  return true;
}

static WorkSize work_stevr(const Call *call) {
  const Index n = call->arguments[3].integer;
  return (WorkSize){{max(1, 20 * n), 0, max(1, 10 * n)}, max(1, 20 * n), false, false};
}

static const Family stevr_family = {16, stevr_parameters, 0x8800, admit_stevr, explain_syevx, work_stevr, flops_stevx, NULL, false, 0x30, 0x30, NULL, 0xb800, false};

static const Parameter stegr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 0, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 0, Nag_RangeType_letters, "range", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"d", KIND_REALS, 0, NULL, "d", 0}, {"e", KIND_REALS, 0, NULL, "e", 0}, {"vl", KIND_REAL, 0, NULL, "vl", 0}, {"vu", KIND_REAL, 0, NULL, "vu", 0}, {"il", KIND_INTEGER, 0, NULL, "il", 0}, {"iu", KIND_INTEGER, 0, NULL, "iu", 0}, {"m", KIND_INTEGER_RESULT, 0, NULL, "m", 0}, {"w", KIND_REALS, 0, NULL, "w", 0}, {"z", KIND_SCALARS, 0, NULL, "z", 0}, {"pdz", KIND_INTEGER, 0, NULL, "ldz", 0}, {"isuppz", KIND_PIVOTS, 0, NULL, "isuppz", 0},
};

static bool admit_stegr(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, range = call->arguments[2].integer, n = call->arguments[3].integer, il = call->arguments[8].integer, iu = call->arguments[9].integer, pdz = call->arguments[13].integer;
  const double vl = call->arguments[6].real, vu = call->arguments[7].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 2, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 7, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 8, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 9, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(pdz > 0)) return refuse(call, 13, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 13, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 13, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (range == Nag_Indices ? iu - il + 1 : n)");
  declare(call, 4, vector_shape(n), true, false);
  declare(call, 5, vector_shape(max(0, n - 1)), true, false);
  declare(call, 11, vector_shape(n), false, true);
  declare(call, 12, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 14, vector_shape(job == Nag_DoBoth ? saturating_multiply_add(2, range == Nag_Indices ? iu - il + 1 : n, 0) : 0), false, true);
  return true;
}

static const Family stegr_family = {15, stegr_parameters, 0x4400, admit_stegr, explain_syevx, NULL, flops_stevx, NULL, false, 0x30, 0x30, NULL, 0x5c00, false};

static bool admit_lapack_stegr(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, range = call->arguments[2].integer, n = call->arguments[3].integer, il = call->arguments[8].integer, iu = call->arguments[9].integer, pdz = call->arguments[14].integer;
  const double vl = call->arguments[6].real, vu = call->arguments[7].real, abstol = call->arguments[10].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == 'N' || job == 'V'");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 2, NE_BAD_PARAM, "range == 'A' || range == 'V' || range == 'I'");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 7, NE_ENUM_REAL_2, "if range == 'V' && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 8, NE_ENUM_INT_3, "if range == 'I', il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 9, NE_ENUM_INT_3, "if range == 'I', iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 10, NE_REAL, "abstol is finite");
  if (!(pdz > 0)) return refuse(call, 14, NE_INT, "ldz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 14, NE_ENUM_INT_2, "if (job == 'V') && order == Nag_ColMajor, ldz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (range == Nag_Indices ? iu - il + 1 : n))) return refuse(call, 14, NE_ENUM_INT_2, "if (job == 'V') && order == Nag_RowMajor, ldz >= (range == 'I' ? iu - il + 1 : n)");
  declare(call, 4, vector_shape(n), true, false);
  declare(call, 5, vector_shape(max(0, n - 1)), true, false);
  declare(call, 12, vector_shape(n), false, true);
  declare(call, 13, full_shape(order, job == Nag_DoBoth ? n : 0, job == Nag_DoBoth ? range == Nag_Indices ? iu - il + 1 : n : 0, pdz), false, true);
  declare(call, 15, vector_shape(job == Nag_DoBoth ? saturating_multiply_add(2, range == Nag_Indices ? iu - il + 1 : n, 0) : 0), false, true);
  return true;
}

static WorkSize work_lapack_stegr(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer;
  return (WorkSize){{0, (job == Nag_DoBoth ? 18 : 12) * n, (job == Nag_DoBoth ? 10 : 8) * n}, (job == Nag_DoBoth ? 18 : 12) * n, false, false};
}

static const Family lapack_stegr_family = {16, stevr_parameters, 0x8800, admit_lapack_stegr, explain_syevx, work_lapack_stegr, flops_stevx, NULL, false, 0x30, 0x30, NULL, 0xb800, false};

static const Parameter stemr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, EigenJob_letters, "job", 0}, {"range", KIND_OPTION, 2, Nag_RangeType_letters, "range", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"d", KIND_REALS, 4, NULL, "d", 0}, {"e", KIND_REALS, 5, NULL, "e", 0}, {"vl", KIND_REAL, 6, NULL, "vl", 0}, {"vu", KIND_REAL, 7, NULL, "vu", 0}, {"il", KIND_INTEGER, 8, NULL, "il", 0}, {"iu", KIND_INTEGER, 9, NULL, "iu", 0}, {"m", KIND_INTEGER_RESULT, 10, NULL, "m", 0}, {"w", KIND_REALS, 11, NULL, "w", 0}, {"z", KIND_SCALARS, 12, NULL, "z", 0}, {"pdz", KIND_INTEGER, 13, NULL, "ldz", 0}, {"nzc", KIND_INTEGER, 14, NULL, "nzc", 0}, {"isuppz", KIND_PIVOTS, 15, NULL, "isuppz", 0}, {"tryrac", KIND_PIVOTS, 16, NULL, "tryrac", 0},
};

static bool admit_stemr(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, range = call->arguments[2].integer, n = call->arguments[3].integer, il = call->arguments[8].integer, iu = call->arguments[9].integer, pdz = call->arguments[13].integer, nzc = call->arguments[14].integer;
  const double vl = call->arguments[6].real, vu = call->arguments[7].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_DoBoth");
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 2, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (range == Nag_Interval && n > 0 && !(vl < vu)) return refuse(call, 7, NE_ENUM_REAL_2, "if range == Nag_Interval && n > 0, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 8, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 9, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(pdz > 0)) return refuse(call, 13, NE_INT, "pdz > 0");
  if ((job == Nag_DoBoth) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 13, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_ColMajor, pdz >= (n)");
  if ((job == Nag_DoBoth) && order == Nag_RowMajor && !(pdz >= (min(nzc, range == Nag_Indices ? iu - il + 1 : n)))) return refuse(call, 13, NE_ENUM_INT_2, "if (job == Nag_DoBoth) && order == Nag_RowMajor, pdz >= (min(nzc, range == Nag_Indices ? iu - il + 1 : n))");
  if (!(nzc >= -1)) return refuse(call, 14, NE_INT, "nzc >= -1");
  declare(call, 4, vector_shape(n), true, false);
  declare(call, 5, vector_shape(max(0, n - 1)), true, false);
  declare(call, 11, vector_shape(n), false, true);
  declare(call, 12, full_shape(order, nzc == -1 ? 1 : job == Nag_DoBoth ? n : 0, nzc == -1 ? 1 : job == Nag_DoBoth ? min(nzc, range == Nag_Indices ? iu - il + 1 : n) : 0, pdz), false, true);
  declare(call, 15, vector_shape(job == Nag_DoBoth && nzc >= 0 ? saturating_multiply_add(2, range == Nag_Indices ? iu - il + 1 : n, 0) : 0), false, true);
  declare(call, 16, vector_shape(1), true, true);
  return true;
}

static void explain_stemr(Call *call, Index info) {
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info < 0) refuse(call, 14, NE_INT, "nzc is at least the number of eigenvectors");
  else report_failure(call, NE_CONVERGENCE, "{} eigenvectors did not converge.", info);
}

static WorkSize work_stemr(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[3].integer, nzc = call->arguments[14].integer;
  return (WorkSize){{0, (job == Nag_DoBoth ? 18 : 12) * n, (job == Nag_DoBoth ? 10 : 8) * n}, (job == Nag_DoBoth ? 18 : 12) * n, nzc == -1, false};
}

static const Family stemr_family = {17, stemr_parameters, 0x18400, admit_stemr, explain_stemr, work_stemr, flops_stevx, NULL, false, 0x30, 0x30, NULL, 0x9c00, false};

static const Parameter stebz_parameters[] = {
  {"range", KIND_OPTION, 1, Nag_RangeType_letters, "range", 0}, {"rank", KIND_OPTION, 2, Nag_EigValRankType_letters, "rank", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"vl", KIND_REAL, 4, NULL, "vl", 0}, {"vu", KIND_REAL, 5, NULL, "vu", 0}, {"il", KIND_INTEGER, 6, NULL, "il", 0}, {"iu", KIND_INTEGER, 7, NULL, "iu", 0}, {"abstol", KIND_REAL, 8, NULL, "abstol", 0}, {"d", KIND_REALS, 9, NULL, "d", 0}, {"e", KIND_REALS, 10, NULL, "e", 0}, {"m", KIND_INTEGER_RESULT, 11, NULL, "m", 0}, {"nsplit", KIND_INTEGER_RESULT, 12, NULL, "nsplit", 0}, {"w", KIND_REALS, 13, NULL, "w", 0}, {"iblock", KIND_PIVOTS, 14, NULL, "iblock", 0}, {"isplit", KIND_PIVOTS, 15, NULL, "isplit", 0},
};

static bool admit_stebz(Call *call) {
  const Index range = call->arguments[0].integer, rank = call->arguments[1].integer, n = call->arguments[2].integer, il = call->arguments[5].integer, iu = call->arguments[6].integer;
  const double vl = call->arguments[3].real, vu = call->arguments[4].real, abstol = call->arguments[7].real;
  if (!(range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices)) return refuse(call, 0, NE_BAD_PARAM, "range == Nag_AllValues || range == Nag_Interval || range == Nag_Indices");
  if (!(rank == Nag_ByBlock || rank == Nag_Entire)) return refuse(call, 1, NE_BAD_PARAM, "rank == Nag_ByBlock || rank == Nag_Entire");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (range == Nag_Interval && !(vl < vu)) return refuse(call, 4, NE_ENUM_REAL_2, "if range == Nag_Interval, vl < vu");
  if (range == Nag_Indices && !(il >= 1 && il <= max(1, n))) return refuse(call, 5, NE_ENUM_INT_3, "if range == Nag_Indices, il >= 1 && il <= max(1, n)");
  if (range == Nag_Indices && !(iu >= min(n, il) && iu <= n)) return refuse(call, 6, NE_ENUM_INT_3, "if range == Nag_Indices, iu >= min(n, il) && iu <= n");
  if (!(abstol - abstol == 0)) return refuse(call, 7, NE_REAL, "abstol is finite");
  declare(call, 8, vector_shape(n), true, false);
  declare(call, 9, vector_shape(max(0, n - 1)), true, false);
  declare(call, 12, vector_shape(n), false, true);
  declare(call, 13, vector_shape(n), false, true);
  declare(call, 14, vector_shape(n), false, true);
  return true;
}

static void explain_stebz(Call *call, Index info) {
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
}

static double flops_stebz(const Call *call) {
  const Index range = call->arguments[0].integer, n = call->arguments[2].integer, il = call->arguments[5].integer, iu = call->arguments[6].integer;
  return 200 * (double)n * (range == Nag_Indices ? (double)iu - (double)il + 1 : (double)n);
}

static const Family stebz_family = {15, stebz_parameters, 0x6c00, admit_stebz, explain_stebz, NULL, flops_stebz, NULL, false, 0x300, 0x300, NULL, 0x1400, false};

static const Parameter stein_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"d", KIND_REALS, 2, NULL, "d", 0}, {"e", KIND_REALS, 3, NULL, "e", 0}, {"m", KIND_INTEGER, 4, NULL, "m", 0}, {"w", KIND_REALS, 5, NULL, "w", 0}, {"iblock", KIND_PIVOTS, 6, NULL, "iblock", 0}, {"isplit", KIND_PIVOTS, 7, NULL, "isplit", 0}, {"z", KIND_SCALARS, 8, NULL, "z", 0}, {"pdz", KIND_INTEGER, 9, NULL, "ldz", 0}, {"ifailv", KIND_PIVOTS, 12, NULL, "ifailv", 0},
};

static bool admit_stein(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, m = call->arguments[4].integer, pdz = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(m >= 0 && m <= n)) return refuse(call, 4, NE_INT_2, "m >= 0 && m <= n");
  if (order == Nag_ColMajor && !(pdz >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdz >= max(1, n)");
  if (order == Nag_RowMajor && !(pdz >= max(1, m))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdz >= max(1, m)");
  declare(call, 2, vector_shape(n), true, false);
  declare(call, 3, vector_shape(max(0, n - 1)), true, false);
  declare(call, 5, vector_shape(m), true, false);
  declare(call, 6, vector_shape(m), true, false);
  declare(call, 7, ruled_shape(n, BLOCK_ENDS, 0), true, false);
  declare(call, 8, full_shape(order, n, m, pdz), false, true);
  declare(call, 10, vector_shape(m), false, true);
  return true;
}

static double flops_stein(const Call *call) {
  const Index n = call->arguments[1].integer, m = call->arguments[4].integer;
  return (double)n * (double)m * (100 + 4 * (double)m);
}

static const Family stein_family = {11, stein_parameters, 0x4c0, admit_stein, explain_syevx, NULL, flops_stein, NULL, false, 0x2c, 0x2c, NULL, 0x0, false};

static const Parameter gesvd_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobu", KIND_OPTION, 1, Nag_ComputeUType_letters, "jobu", 0}, {"jobvt", KIND_OPTION, 2, Nag_ComputeVTType_letters, "jobvt", 0}, {"m", KIND_INTEGER, 3, NULL, "m", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"s", KIND_REALS, 7, NULL, "s", 0}, {"u", KIND_SCALARS, 8, NULL, "u", 0}, {"pdu", KIND_INTEGER, 9, NULL, "ldu", 0}, {"vt", KIND_SCALARS, 10, NULL, "vt", 0}, {"pdvt", KIND_INTEGER, 11, NULL, "ldvt", 0}, {"work", KIND_REALS, 0, NULL, "superb", 0},
};

static bool admit_gesvd(Call *call) {
  const Index order = call->arguments[0].integer, jobu = call->arguments[1].integer, jobvt = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, pdu = call->arguments[9].integer, pdvt = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobu == Nag_AllU || jobu == Nag_SingularVecsU || jobu == Nag_Overwrite || jobu == Nag_NotU)) return refuse(call, 1, NE_BAD_PARAM, "jobu == Nag_AllU || jobu == Nag_SingularVecsU || jobu == Nag_Overwrite || jobu == Nag_NotU");
  if (!(jobvt == Nag_AllVT || jobvt == Nag_SingularVecsVT || jobvt == Nag_OverwriteVT || jobvt == Nag_NotVT)) return refuse(call, 2, NE_BAD_PARAM, "jobvt == Nag_AllVT || jobvt == Nag_SingularVecsVT || jobvt == Nag_OverwriteVT || jobvt == Nag_NotVT");
  if (jobu == Nag_Overwrite && !(jobvt != Nag_OverwriteVT)) return refuse(call, 2, NE_BAD_PARAM, "if jobu == Nag_Overwrite, jobvt != Nag_OverwriteVT");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (!(pdu > 0)) return refuse(call, 9, NE_INT, "pdu > 0");
  if ((jobu == Nag_AllU || jobu == Nag_SingularVecsU) && order == Nag_ColMajor && !(pdu >= (m))) return refuse(call, 9, NE_ENUM_INT_2, "if (jobu == Nag_AllU || jobu == Nag_SingularVecsU) && order == Nag_ColMajor, pdu >= (m)");
  if ((jobu == Nag_AllU || jobu == Nag_SingularVecsU) && order == Nag_RowMajor && !(pdu >= (jobu == Nag_AllU ? m : min(m, n)))) return refuse(call, 9, NE_ENUM_INT_2, "if (jobu == Nag_AllU || jobu == Nag_SingularVecsU) && order == Nag_RowMajor, pdu >= (jobu == Nag_AllU ? m : min(m, n))");
  if (!(pdvt > 0)) return refuse(call, 11, NE_INT, "pdvt > 0");
  if ((jobvt == Nag_AllVT || jobvt == Nag_SingularVecsVT) && order == Nag_ColMajor && !(pdvt >= (jobvt == Nag_AllVT ? n : min(m, n)))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvt == Nag_AllVT || jobvt == Nag_SingularVecsVT) && order == Nag_ColMajor, pdvt >= (jobvt == Nag_AllVT ? n : min(m, n))");
  if ((jobvt == Nag_AllVT || jobvt == Nag_SingularVecsVT) && order == Nag_RowMajor && !(pdvt >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvt == Nag_AllVT || jobvt == Nag_SingularVecsVT) && order == Nag_RowMajor, pdvt >= (n)");
  declare(call, 5, full_shape(order, m, n, pda), true, true);
  declare(call, 7, vector_shape(min(m, n)), false, true);
  declare(call, 8, full_shape(order, jobu == Nag_AllU || jobu == Nag_SingularVecsU ? m : 0, jobu == Nag_AllU || jobu == Nag_SingularVecsU ? jobu == Nag_AllU ? m : min(m, n) : 0, pdu), false, true);
  declare(call, 10, full_shape(order, jobvt == Nag_AllVT || jobvt == Nag_SingularVecsVT ? jobvt == Nag_AllVT ? n : min(m, n) : 0, jobvt == Nag_AllVT || jobvt == Nag_SingularVecsVT ? n : 0, pdvt), false, true);
  declare(call, 12, vector_shape(min(m, n)), false, true);
  return true;
}

static WorkSize work_gesvd(const Call *call) {
  const Index m = call->arguments[3].integer, n = call->arguments[4].integer;
  return (WorkSize){{max(1, (is_complex(call) ? 3 : 5) * min(m, n)), 0, 0}, max(1, 5 * min(m, n) + max(m, n)), false, false};
}

static double flops_gesvd(const Call *call) {
  const Index m = call->arguments[3].integer, n = call->arguments[4].integer;
  return fmin((double)m, (double)n) * fmin((double)m, (double)n) * (6 * fmax((double)m, (double)n) + 3 * fmin((double)m, (double)n));
}

static const Family gesvd_family = {13, gesvd_parameters, 0x0, admit_gesvd, explain_gelss, work_gesvd, flops_gesvd, NULL, false, 0x20, 0x20, NULL, 0x0, false};

static const Parameter gesdd_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, SvdJob_letters, "job", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"s", KIND_REALS, 6, NULL, "s", 0}, {"u", KIND_SCALARS, 7, NULL, "u", 0}, {"pdu", KIND_INTEGER, 8, NULL, "ldu", 0}, {"vt", KIND_SCALARS, 9, NULL, "vt", 0}, {"pdvt", KIND_INTEGER, 10, NULL, "ldvt", 0},
};

static bool admit_gesdd(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer, pdu = call->arguments[8].integer, pdvt = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_DoAll || job == Nag_DoSquare || job == Nag_DoOverwrite || job == Nag_DoNothing)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_DoAll || job == Nag_DoSquare || job == Nag_DoOverwrite || job == Nag_DoNothing");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (!(pdu > 0)) return refuse(call, 8, NE_INT, "pdu > 0");
  if ((job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m < n)) && order == Nag_ColMajor && !(pdu >= (m))) return refuse(call, 8, NE_ENUM_INT_2, "if (job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m < n)) && order == Nag_ColMajor, pdu >= (m)");
  if ((job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m < n)) && order == Nag_RowMajor && !(pdu >= (job == Nag_DoAll ? m : min(m, n)))) return refuse(call, 8, NE_ENUM_INT_2, "if (job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m < n)) && order == Nag_RowMajor, pdu >= (job == Nag_DoAll ? m : min(m, n))");
  if (!(pdvt > 0)) return refuse(call, 10, NE_INT, "pdvt > 0");
  if ((job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m >= n)) && order == Nag_ColMajor && !(pdvt >= (job == Nag_DoAll ? n : min(m, n)))) return refuse(call, 10, NE_ENUM_INT_2, "if (job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m >= n)) && order == Nag_ColMajor, pdvt >= (job == Nag_DoAll ? n : min(m, n))");
  if ((job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m >= n)) && order == Nag_RowMajor && !(pdvt >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m >= n)) && order == Nag_RowMajor, pdvt >= (n)");
  declare(call, 4, full_shape(order, m, n, pda), true, true);
  declare(call, 6, vector_shape(min(m, n)), false, true);
  declare(call, 7, full_shape(order, job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m < n) ? m : 0, job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m < n) ? job == Nag_DoAll ? m : min(m, n) : 0, pdu), false, true);
  declare(call, 9, full_shape(order, job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m >= n) ? job == Nag_DoAll ? n : min(m, n) : 0, job == Nag_DoAll || job == Nag_DoSquare || (job == Nag_DoOverwrite && m >= n) ? n : 0, pdvt), false, true);
  return true;
}

static WorkSize work_gesdd(const Call *call) {
  const Index job = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer;
  return (WorkSize){{max(1, (is_complex(call) ? 3 : 5) * min(m, n)), 0, 0}, max(1, max(m, n) + min(m, n) * (6 + (job == Nag_DoNothing || min(m, n) > 20000 ? 0 : 3 * min(m, n)))), false, false};
}

static double flops_gesdd(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer;
  return fmin((double)m, (double)n) * fmin((double)m, (double)n) * (6 * fmax((double)m, (double)n) + 3 * fmin((double)m, (double)n));
}

static const Family gesdd_family = {11, gesdd_parameters, 0x0, admit_gesdd, explain_syev, work_gesdd, flops_gesdd, NULL, false, 0x10, 0x10, NULL, 0x0, false};

static const Parameter bdsqr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"ncvt", KIND_INTEGER, 3, NULL, "ncvt", 0}, {"nru", KIND_INTEGER, 4, NULL, "nru", 0}, {"ncc", KIND_INTEGER, 5, NULL, "ncc", 0}, {"d", KIND_REALS, 6, NULL, "d", 0}, {"e", KIND_REALS, 7, NULL, "e", 0}, {"vt", KIND_SCALARS, 8, NULL, "vt", 0}, {"pdvt", KIND_INTEGER, 9, NULL, "ldvt", 0}, {"u", KIND_SCALARS, 10, NULL, "u", 0}, {"pdu", KIND_INTEGER, 11, NULL, "ldu", 0}, {"c", KIND_SCALARS, 12, NULL, "c", 0}, {"pdc", KIND_INTEGER, 13, NULL, "ldc", 0},
};

static bool admit_bdsqr(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, ncvt = call->arguments[3].integer, nru = call->arguments[4].integer, ncc = call->arguments[5].integer, pdvt = call->arguments[9].integer, pdu = call->arguments[11].integer, pdc = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(ncvt >= 0)) return refuse(call, 3, NE_INT, "ncvt >= 0");
  if (!(nru >= 0)) return refuse(call, 4, NE_INT, "nru >= 0");
  if (!(ncc >= 0)) return refuse(call, 5, NE_INT, "ncc >= 0");
  if (order == Nag_ColMajor && !(pdvt >= max(1, ncvt > 0 ? n : 0))) return refuse(call, 9, NE_INT_3, "if order == Nag_ColMajor, pdvt >= max(1, ncvt > 0 ? n : 0)");
  if (order == Nag_RowMajor && !(pdvt >= max(1, ncvt))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdvt >= max(1, ncvt)");
  if (order == Nag_ColMajor && !(pdu >= max(1, nru))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdu >= max(1, nru)");
  if (order == Nag_RowMajor && !(pdu >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdu >= max(1, n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, ncc > 0 ? n : 0))) return refuse(call, 13, NE_INT_3, "if order == Nag_ColMajor, pdc >= max(1, ncc > 0 ? n : 0)");
  if (order == Nag_RowMajor && !(pdc >= max(1, ncc))) return refuse(call, 13, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, ncc)");
  declare(call, 6, vector_shape(n), true, true);
  declare(call, 7, vector_shape(max(0, n - 1)), true, true);
  declare(call, 8, full_shape(order, n, ncvt, pdvt), true, true);
  declare(call, 10, full_shape(order, nru, n, pdu), true, true);
  declare(call, 12, full_shape(order, n, ncc, pdc), true, true);
  return true;
}

static double flops_bdsqr(const Call *call) {
  const Index n = call->arguments[2].integer, ncvt = call->arguments[3].integer, nru = call->arguments[4].integer, ncc = call->arguments[5].integer;
  return (double)n * (double)n * (60 + 6 * ((double)ncvt + (double)nru + (double)ncc));
}

static const Family bdsqr_family = {14, bdsqr_parameters, 0x0, admit_bdsqr, explain_gelss, NULL, flops_bdsqr, NULL, false, 0x15c0, 0xc0, NULL, 0x0, false};

static const Parameter bdsdc_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"compq", KIND_OPTION, 2, Nag_ComputeSingularVecsType_letters, "compq", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"d", KIND_REALS, 4, NULL, "d", 0}, {"e", KIND_REALS, 5, NULL, "e", 0}, {"u", KIND_SCALARS, 6, NULL, "u", 0}, {"pdu", KIND_INTEGER, 7, NULL, "ldu", 0}, {"vt", KIND_SCALARS, 8, NULL, "vt", 0}, {"pdvt", KIND_INTEGER, 9, NULL, "ldvt", 0}, {"q", KIND_REALS, 10, NULL, "q", 0}, {"iq", KIND_PIVOTS, 11, NULL, "iq", 0},
};

static bool admit_bdsdc(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, compq = call->arguments[2].integer, n = call->arguments[3].integer, pdu = call->arguments[7].integer, pdvt = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(compq == Nag_NotSingularVecs || compq == Nag_SingularVecs)) return refuse(call, 2, NE_BAD_PARAM, "compq == Nag_NotSingularVecs || compq == Nag_SingularVecs");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pdu > 0)) return refuse(call, 7, NE_INT, "pdu > 0");
  if ((compq == Nag_SingularVecs) && order == Nag_ColMajor && !(pdu >= (n))) return refuse(call, 7, NE_ENUM_INT_2, "if (compq == Nag_SingularVecs) && order == Nag_ColMajor, pdu >= (n)");
  if ((compq == Nag_SingularVecs) && order == Nag_RowMajor && !(pdu >= (n))) return refuse(call, 7, NE_ENUM_INT_2, "if (compq == Nag_SingularVecs) && order == Nag_RowMajor, pdu >= (n)");
  if (!(pdvt > 0)) return refuse(call, 9, NE_INT, "pdvt > 0");
  if ((compq == Nag_SingularVecs) && order == Nag_ColMajor && !(pdvt >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if (compq == Nag_SingularVecs) && order == Nag_ColMajor, pdvt >= (n)");
  if ((compq == Nag_SingularVecs) && order == Nag_RowMajor && !(pdvt >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if (compq == Nag_SingularVecs) && order == Nag_RowMajor, pdvt >= (n)");
  declare(call, 4, vector_shape(n), true, true);
  declare(call, 5, vector_shape(max(0, n - 1)), true, true);
  declare(call, 6, full_shape(order, compq == Nag_SingularVecs ? n : 0, compq == Nag_SingularVecs ? n : 0, pdu), false, true);
  declare(call, 8, full_shape(order, compq == Nag_SingularVecs ? n : 0, compq == Nag_SingularVecs ? n : 0, pdvt), false, true);
  declare(call, 10, vector_shape(0), true, false);
  declare(call, 11, vector_shape(0), true, false);
  return true;
}

static double flops_bdsdc(const Call *call) {
  const Index compq = call->arguments[2].integer, n = call->arguments[3].integer;
  return (double)n * (double)n * (compq == Nag_SingularVecs ? 2 * (double)n : 60);
}

static const Family bdsdc_family = {12, bdsdc_parameters, 0x800, admit_bdsdc, explain_syev, NULL, flops_bdsdc, NULL, false, 0x430, 0x30, NULL, 0x0, false};

static const Parameter gebrd_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"d", KIND_REALS, 5, NULL, "d", 0}, {"e", KIND_REALS, 6, NULL, "e", 0}, {"tauq", KIND_SCALARS, 7, NULL, "tauq", 0}, {"taup", KIND_SCALARS, 8, NULL, "taup", 0},
};

static bool admit_gebrd(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 3, full_shape(order, m, n, pda), true, true);
  declare(call, 5, vector_shape(min(m, n)), false, true);
  declare(call, 6, vector_shape(max(0, min(m, n) - 1)), false, true);
  declare(call, 7, vector_shape(min(m, n)), false, true);
  declare(call, 8, vector_shape(min(m, n)), false, true);
  return true;
}

static WorkSize work_gebrd(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return (WorkSize){{min(m, n) == 0 ? 1 : max(m, n), 0, 0}, max(1, max(m, n)), false, false};
}

static double flops_gebrd(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return 4 * fmin((double)m, (double)n) * fmin((double)m, (double)n) * (fmax((double)m, (double)n) - fmin((double)m, (double)n) / 3);
}

static const Family gebrd_family = {9, gebrd_parameters, 0x0, admit_gebrd, NULL, work_gebrd, flops_gebrd, NULL, false, 0x8, 0x0, NULL, 0x0, false};

static const Parameter orgbr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"vect", KIND_OPTION, 1, FormedVect_letters, "vect", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"k", KIND_INTEGER, 4, NULL, "k", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"tau", KIND_SCALARS, 7, NULL, "tau", 0},
};

static bool admit_orgbr(Call *call) {
  const Index order = call->arguments[0].integer, vect = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, k = call->arguments[4].integer, pda = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(vect == Nag_FormQ || vect == Nag_FormP)) return refuse(call, 1, NE_BAD_PARAM, "vect == Nag_FormQ || vect == Nag_FormP");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (vect == Nag_FormQ && !(n <= m && n >= min(m, k))) return refuse(call, 3, NE_ENUM_INT_3, "if vect == Nag_FormQ, n <= m && n >= min(m, k)");
  if (vect == Nag_FormP && !(m <= n && m >= min(n, k))) return refuse(call, 3, NE_ENUM_INT_3, "if vect == Nag_FormP, m <= n && m >= min(n, k)");
  if (!(k >= 0)) return refuse(call, 4, NE_INT, "k >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 5, full_shape(order, m, n, pda), true, true);
  declare(call, 7, vector_shape(min(vect == Nag_FormQ ? m : n, k)), true, false);
  return true;
}

static WorkSize work_orgbr(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer;
  return (WorkSize){{max(1, min(m, n)), 0, 0}, max(1, min(m, n)), false, false};
}

static double flops_orgbr(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer, k = call->arguments[4].integer;
  return fmin((double)k, fmin((double)m, (double)n)) * (4 * (double)m * (double)n - 2 * ((double)m + (double)n) * fmin((double)k, fmin((double)m, (double)n)) + 4 * fmin((double)k, fmin((double)m, (double)n)) * fmin((double)k, fmin((double)m, (double)n)) / 3);
}

static const Family orgbr_family = {8, orgbr_parameters, 0x0, admit_orgbr, NULL, work_orgbr, flops_orgbr, NULL, false, 0xa0, 0x0, NULL, 0x0, false};

static const Parameter ormbr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"vect", KIND_OPTION, 1, AppliedVect_letters, "vect", 0}, {"side", KIND_OPTION, 2, Nag_SideType_letters, "side", 0}, {"trans", KIND_OPTION, 3, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 4, NULL, "m", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"k", KIND_INTEGER, 6, NULL, "k", 0}, {"a", KIND_SCALARS, 7, NULL, "a", 0}, {"pda", KIND_INTEGER, 8, NULL, "lda", 0}, {"tau", KIND_SCALARS, 9, NULL, "tau", 0}, {"c", KIND_SCALARS, 10, NULL, "c", 0}, {"pdc", KIND_INTEGER, 11, NULL, "ldc", 0},
};

static bool admit_ormbr(Call *call) {
  const Index order = call->arguments[0].integer, vect = call->arguments[1].integer, side = call->arguments[2].integer, trans = call->arguments[3].integer, m = call->arguments[4].integer, n = call->arguments[5].integer, k = call->arguments[6].integer, pda = call->arguments[8].integer, pdc = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(vect == Nag_ApplyQ || vect == Nag_ApplyP)) return refuse(call, 1, NE_BAD_PARAM, "vect == Nag_ApplyQ || vect == Nag_ApplyP");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 2, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 4, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 6, NE_INT, "k >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, vect == Nag_ApplyQ ? (side == Nag_LeftSide ? m : n) : min(side == Nag_LeftSide ? m : n, k)))) return refuse(call, 8, NE_ENUM_INT_3, "if order == Nag_ColMajor, pda >= max(1, vect == Nag_ApplyQ ? (side == Nag_LeftSide ? m : n) : min(side == Nag_LeftSide ? m : n, k))");
  if (order == Nag_RowMajor && !(pda >= max(1, vect == Nag_ApplyQ ? min(side == Nag_LeftSide ? m : n, k) : (side == Nag_LeftSide ? m : n)))) return refuse(call, 8, NE_ENUM_INT_3, "if order == Nag_RowMajor, pda >= max(1, vect == Nag_ApplyQ ? min(side == Nag_LeftSide ? m : n, k) : (side == Nag_LeftSide ? m : n))");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 7, full_shape(order, vect == Nag_ApplyQ ? (side == Nag_LeftSide ? m : n) : min(side == Nag_LeftSide ? m : n, k), vect == Nag_ApplyQ ? min(side == Nag_LeftSide ? m : n, k) : (side == Nag_LeftSide ? m : n), pda), true, false);
  declare(call, 9, vector_shape(min(side == Nag_LeftSide ? m : n, k)), true, false);
  declare(call, 10, full_shape(order, m, n, pdc), true, true);
  return true;
}

static WorkSize work_ormbr(const Call *call) {
  const Index side = call->arguments[2].integer, m = call->arguments[4].integer, n = call->arguments[5].integer;
  return (WorkSize){{max(1, side == Nag_LeftSide ? n : m), 0, 0}, max(1, side == Nag_LeftSide ? n : m), false, false};
}

static double flops_ormbr(const Call *call) {
  const Index side = call->arguments[2].integer, m = call->arguments[4].integer, n = call->arguments[5].integer, k = call->arguments[6].integer;
  return 3 * (double)m * (double)n * fmin(side == Nag_LeftSide ? (double)m : (double)n, (double)k);
}

static const Family ormbr_family = {12, ormbr_parameters, 0x0, admit_ormbr, NULL, work_ormbr, flops_ormbr, NULL, false, 0x680, 0x0, NULL, 0x0, false};

static const Parameter geev_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobvl", KIND_OPTION, 1, Nag_LeftVecsType_letters, "jobvl", 0}, {"jobvr", KIND_OPTION, 2, Nag_RightVecsType_letters, "jobvr", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"wr", KIND_REALS, 6, NULL, "wr", 0}, {"wi", KIND_REALS, 7, NULL, "wi", 0}, {"vl", KIND_SCALARS, 8, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 9, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 10, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 11, NULL, "ldvr", 0},
};

static bool admit_geev(Call *call) {
  const Index order = call->arguments[0].integer, jobvl = call->arguments[1].integer, jobvr = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer, pdvl = call->arguments[9].integer, pdvr = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs)) return refuse(call, 1, NE_BAD_PARAM, "jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs");
  if (!(jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs)) return refuse(call, 2, NE_BAD_PARAM, "jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 9, NE_INT, "pdvl > 0");
  if ((jobvl == Nag_LeftVecs) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_ColMajor, pdvl >= (n)");
  if ((jobvl == Nag_LeftVecs) && order == Nag_RowMajor && !(pdvl >= (n))) return refuse(call, 9, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_RowMajor, pdvl >= (n)");
  if (!(pdvr > 0)) return refuse(call, 11, NE_INT, "pdvr > 0");
  if ((jobvr == Nag_RightVecs) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_ColMajor, pdvr >= (n)");
  if ((jobvr == Nag_RightVecs) && order == Nag_RowMajor && !(pdvr >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_RowMajor, pdvr >= (n)");
  declare(call, 4, full_shape(order, n, n, pda), true, true);
  declare(call, 6, vector_shape(n), false, true);
  declare(call, 7, vector_shape(n), false, true);
  declare(call, 8, full_shape(order, jobvl == Nag_LeftVecs ? n : 0, jobvl == Nag_LeftVecs ? n : 0, pdvl), false, true);
  declare(call, 10, full_shape(order, jobvr == Nag_RightVecs ? n : 0, jobvr == Nag_RightVecs ? n : 0, pdvr), false, true);
  return true;
}

static void explain_geev(Call *call, Index info) {
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else report_failure(call, NE_CONVERGENCE, "the iteration did not converge. The eigenvalues after the first {} were found.", info);
}

static WorkSize work_geev(const Call *call) {
  const Index jobvl = call->arguments[1].integer, jobvr = call->arguments[2].integer, n = call->arguments[3].integer;
  return (WorkSize){{max(1, ((jobvl == Nag_LeftVecs || jobvr == Nag_RightVecs) ? 4 : 3) * n), 0, 0}, max(1, 4 * n), false, false};
}

static double flops_geev(const Call *call) {
  const Index jobvl = call->arguments[1].integer, jobvr = call->arguments[2].integer, n = call->arguments[3].integer;
  return ((jobvl == Nag_LeftVecs || jobvr == Nag_RightVecs) ? 15 : 6) * (double)n * (double)n * (double)n;
}

static const Family geev_family = {12, geev_parameters, 0x0, admit_geev, explain_geev, work_geev, flops_geev, NULL, false, 0x10, 0x10, NULL, 0x0, false};

static const Parameter complex_geev_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobvl", KIND_OPTION, 1, Nag_LeftVecsType_letters, "jobvl", 0}, {"jobvr", KIND_OPTION, 2, Nag_RightVecsType_letters, "jobvr", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"w", KIND_SCALARS, 6, NULL, "w", 0}, {"vl", KIND_SCALARS, 7, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 8, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 9, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 10, NULL, "ldvr", 0},
};

static bool admit_complex_geev(Call *call) {
  const Index order = call->arguments[0].integer, jobvl = call->arguments[1].integer, jobvr = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer, pdvl = call->arguments[8].integer, pdvr = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs)) return refuse(call, 1, NE_BAD_PARAM, "jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs");
  if (!(jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs)) return refuse(call, 2, NE_BAD_PARAM, "jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 8, NE_INT, "pdvl > 0");
  if ((jobvl == Nag_LeftVecs) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 8, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_ColMajor, pdvl >= (n)");
  if ((jobvl == Nag_LeftVecs) && order == Nag_RowMajor && !(pdvl >= (n))) return refuse(call, 8, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_RowMajor, pdvl >= (n)");
  if (!(pdvr > 0)) return refuse(call, 10, NE_INT, "pdvr > 0");
  if ((jobvr == Nag_RightVecs) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_ColMajor, pdvr >= (n)");
  if ((jobvr == Nag_RightVecs) && order == Nag_RowMajor && !(pdvr >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_RowMajor, pdvr >= (n)");
  declare(call, 4, full_shape(order, n, n, pda), true, true);
  declare(call, 6, vector_shape(n), false, true);
  declare(call, 7, full_shape(order, jobvl == Nag_LeftVecs ? n : 0, jobvl == Nag_LeftVecs ? n : 0, pdvl), false, true);
  declare(call, 9, full_shape(order, jobvr == Nag_RightVecs ? n : 0, jobvr == Nag_RightVecs ? n : 0, pdvr), false, true);
  return true;
}

static WorkSize work_complex_geev(const Call *call) {
  const Index n = call->arguments[3].integer;
  return (WorkSize){{max(1, 2 * n), 0, 0}, max(1, 4 * n), false, false};
}

static const Family complex_geev_family = {11, complex_geev_parameters, 0x0, admit_complex_geev, explain_geev, work_complex_geev, flops_geev, NULL, false, 0x10, 0x10, NULL, 0x0, false};

static const Parameter geevx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"balanc", KIND_OPTION, 1, Nag_BalanceType_letters, "balanc", 0}, {"jobvl", KIND_OPTION, 2, Nag_LeftVecsType_letters, "jobvl", 0}, {"jobvr", KIND_OPTION, 3, Nag_RightVecsType_letters, "jobvr", 0}, {"sense", KIND_OPTION, 4, Nag_RCondType_letters, "sense", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"wr", KIND_REALS, 8, NULL, "wr", 0}, {"wi", KIND_REALS, 9, NULL, "wi", 0}, {"vl", KIND_SCALARS, 10, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 11, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 12, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 13, NULL, "ldvr", 0}, {"ilo", KIND_INTEGER_RESULT, 14, NULL, "ilo", 0}, {"ihi", KIND_INTEGER_RESULT, 15, NULL, "ihi", 0}, {"scale", KIND_REALS, 16, NULL, "scale", 0}, {"abnrm", KIND_REAL_RESULT, 17, NULL, "abnrm", 0}, {"rconde", KIND_REALS, 18, NULL, "rconde", 0}, {"rcondv", KIND_REALS, 19, NULL, "rcondv", 0},
};

static bool admit_geevx(Call *call) {
  const Index order = call->arguments[0].integer, balanc = call->arguments[1].integer, jobvl = call->arguments[2].integer, jobvr = call->arguments[3].integer, sense = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdvl = call->arguments[11].integer, pdvr = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(balanc == Nag_NoBalancing || balanc == Nag_BalancePermute || balanc == Nag_BalanceScale || balanc == Nag_BalanceBoth)) return refuse(call, 1, NE_BAD_PARAM, "balanc == Nag_NoBalancing || balanc == Nag_BalancePermute || balanc == Nag_BalanceScale || balanc == Nag_BalanceBoth");
  if (!(jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs)) return refuse(call, 2, NE_BAD_PARAM, "jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs");
  if (!(jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs)) return refuse(call, 3, NE_BAD_PARAM, "jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs");
  if (!(sense == Nag_NotRCond || sense == Nag_RCondEigVals || sense == Nag_RCondEigVecs || sense == Nag_RCondBoth)) return refuse(call, 4, NE_BAD_PARAM, "sense == Nag_NotRCond || sense == Nag_RCondEigVals || sense == Nag_RCondEigVecs || sense == Nag_RCondBoth");
  if ((jobvl != Nag_LeftVecs || jobvr != Nag_RightVecs) && !(sense != Nag_RCondEigVals && sense != Nag_RCondBoth)) return refuse(call, 4, NE_BAD_PARAM, "if (jobvl != Nag_LeftVecs || jobvr != Nag_RightVecs), sense != Nag_RCondEigVals && sense != Nag_RCondBoth");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 11, NE_INT, "pdvl > 0");
  if ((jobvl == Nag_LeftVecs) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_ColMajor, pdvl >= (n)");
  if ((jobvl == Nag_LeftVecs) && order == Nag_RowMajor && !(pdvl >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_RowMajor, pdvl >= (n)");
  if (!(pdvr > 0)) return refuse(call, 13, NE_INT, "pdvr > 0");
  if ((jobvr == Nag_RightVecs) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 13, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_ColMajor, pdvr >= (n)");
  if ((jobvr == Nag_RightVecs) && order == Nag_RowMajor && !(pdvr >= (n))) return refuse(call, 13, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_RowMajor, pdvr >= (n)");
  declare(call, 6, full_shape(order, n, n, pda), true, true);
  declare(call, 8, vector_shape(n), false, true);
  declare(call, 9, vector_shape(n), false, true);
  declare(call, 10, full_shape(order, jobvl == Nag_LeftVecs ? n : 0, jobvl == Nag_LeftVecs ? n : 0, pdvl), false, true);
  declare(call, 12, full_shape(order, jobvr == Nag_RightVecs ? n : 0, jobvr == Nag_RightVecs ? n : 0, pdvr), false, true);
  declare(call, 16, vector_shape(n), false, true);
  declare(call, 18, vector_shape((sense == Nag_RCondEigVals || sense == Nag_RCondBoth) ? n : 0), false, true);
  declare(call, 19, vector_shape((sense == Nag_RCondEigVecs || sense == Nag_RCondBoth) ? n : 0), false, true);
  return true;
}

static WorkSize work_geevx(const Call *call) {
  const Index jobvl = call->arguments[2].integer, jobvr = call->arguments[3].integer, sense = call->arguments[4].integer, n = call->arguments[5].integer;
  return (WorkSize){{max(1, n * ((sense == Nag_RCondEigVecs || sense == Nag_RCondBoth) ? n + 6 : (jobvl == Nag_LeftVecs || jobvr == Nag_RightVecs) ? 3 : 2)), 0, 0}, max(1, n * ((sense == Nag_RCondEigVecs || sense == Nag_RCondBoth) ? n + 6 : (jobvl == Nag_LeftVecs || jobvr == Nag_RightVecs) ? 3 : 2)), false, false};
}

static double flops_geevx(const Call *call) {
  const Index jobvl = call->arguments[2].integer, jobvr = call->arguments[3].integer, sense = call->arguments[4].integer, n = call->arguments[5].integer;
  return ((sense == Nag_RCondEigVecs || sense == Nag_RCondBoth) ? 60 : (jobvl == Nag_LeftVecs || jobvr == Nag_RightVecs) ? 15 : 6) * (double)n * (double)n * (double)n;
}

static const Family geevx_family = {20, geevx_parameters, 0xc000, admit_geevx, explain_geev, work_geevx, flops_geevx, NULL, false, 0x40, 0x40, NULL, 0x0, false};

static const Parameter complex_geevx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"balanc", KIND_OPTION, 1, Nag_BalanceType_letters, "balanc", 0}, {"jobvl", KIND_OPTION, 2, Nag_LeftVecsType_letters, "jobvl", 0}, {"jobvr", KIND_OPTION, 3, Nag_RightVecsType_letters, "jobvr", 0}, {"sense", KIND_OPTION, 4, Nag_RCondType_letters, "sense", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"w", KIND_SCALARS, 8, NULL, "w", 0}, {"vl", KIND_SCALARS, 9, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 10, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 11, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 12, NULL, "ldvr", 0}, {"ilo", KIND_INTEGER_RESULT, 13, NULL, "ilo", 0}, {"ihi", KIND_INTEGER_RESULT, 14, NULL, "ihi", 0}, {"scale", KIND_REALS, 15, NULL, "scale", 0}, {"abnrm", KIND_REAL_RESULT, 16, NULL, "abnrm", 0}, {"rconde", KIND_REALS, 17, NULL, "rconde", 0}, {"rcondv", KIND_REALS, 18, NULL, "rcondv", 0},
};

static bool admit_complex_geevx(Call *call) {
  const Index order = call->arguments[0].integer, balanc = call->arguments[1].integer, jobvl = call->arguments[2].integer, jobvr = call->arguments[3].integer, sense = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdvl = call->arguments[10].integer, pdvr = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(balanc == Nag_NoBalancing || balanc == Nag_BalancePermute || balanc == Nag_BalanceScale || balanc == Nag_BalanceBoth)) return refuse(call, 1, NE_BAD_PARAM, "balanc == Nag_NoBalancing || balanc == Nag_BalancePermute || balanc == Nag_BalanceScale || balanc == Nag_BalanceBoth");
  if (!(jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs)) return refuse(call, 2, NE_BAD_PARAM, "jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs");
  if (!(jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs)) return refuse(call, 3, NE_BAD_PARAM, "jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs");
  if (!(sense == Nag_NotRCond || sense == Nag_RCondEigVals || sense == Nag_RCondEigVecs || sense == Nag_RCondBoth)) return refuse(call, 4, NE_BAD_PARAM, "sense == Nag_NotRCond || sense == Nag_RCondEigVals || sense == Nag_RCondEigVecs || sense == Nag_RCondBoth");
  if ((jobvl != Nag_LeftVecs || jobvr != Nag_RightVecs) && !(sense != Nag_RCondEigVals && sense != Nag_RCondBoth)) return refuse(call, 4, NE_BAD_PARAM, "if (jobvl != Nag_LeftVecs || jobvr != Nag_RightVecs), sense != Nag_RCondEigVals && sense != Nag_RCondBoth");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 10, NE_INT, "pdvl > 0");
  if ((jobvl == Nag_LeftVecs) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_ColMajor, pdvl >= (n)");
  if ((jobvl == Nag_LeftVecs) && order == Nag_RowMajor && !(pdvl >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_RowMajor, pdvl >= (n)");
  if (!(pdvr > 0)) return refuse(call, 12, NE_INT, "pdvr > 0");
  if ((jobvr == Nag_RightVecs) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_ColMajor, pdvr >= (n)");
  if ((jobvr == Nag_RightVecs) && order == Nag_RowMajor && !(pdvr >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_RowMajor, pdvr >= (n)");
  declare(call, 6, full_shape(order, n, n, pda), true, true);
  declare(call, 8, vector_shape(n), false, true);
  declare(call, 9, full_shape(order, jobvl == Nag_LeftVecs ? n : 0, jobvl == Nag_LeftVecs ? n : 0, pdvl), false, true);
  declare(call, 11, full_shape(order, jobvr == Nag_RightVecs ? n : 0, jobvr == Nag_RightVecs ? n : 0, pdvr), false, true);
  declare(call, 15, vector_shape(n), false, true);
  declare(call, 17, vector_shape((sense == Nag_RCondEigVals || sense == Nag_RCondBoth) ? n : 0), false, true);
  declare(call, 18, vector_shape((sense == Nag_RCondEigVecs || sense == Nag_RCondBoth) ? n : 0), false, true);
  return true;
}

static WorkSize work_complex_geevx(const Call *call) {
  const Index sense = call->arguments[4].integer, n = call->arguments[5].integer;
  return (WorkSize){{max(1, n * ((sense == Nag_RCondEigVecs || sense == Nag_RCondBoth) ? n + 2 : 2)), 0, 0}, max(1, n * ((sense == Nag_RCondEigVecs || sense == Nag_RCondBoth) ? n + 2 : 2)), false, false};
}

static const Family complex_geevx_family = {19, complex_geevx_parameters, 0x6000, admit_complex_geevx, explain_geev, work_complex_geevx, flops_geevx, NULL, false, 0x40, 0x40, NULL, 0x0, false};

static const Parameter gees_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobvs", KIND_OPTION, 1, SchurVectorsJob_letters, "jobvs", 0}, {"sort", KIND_OPTION, 2, Nag_SortEigValsType_letters, "sort", 0}, {"select", KIND_SELECTOR, 3, NULL, "select", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"sdim", KIND_INTEGER_RESULT, 7, NULL, "sdim", 0}, {"wr", KIND_REALS, 8, NULL, "wr", 0}, {"wi", KIND_REALS, 9, NULL, "wi", 0}, {"vs", KIND_SCALARS, 10, NULL, "vs", 0}, {"pdvs", KIND_INTEGER, 11, NULL, "ldvs", 0},
};

static bool admit_gees(Call *call) {
  const Index order = call->arguments[0].integer, jobvs = call->arguments[1].integer, sort = call->arguments[2].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, pdvs = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobvs == Nag_DoNothing || jobvs == Nag_Schur)) return refuse(call, 1, NE_BAD_PARAM, "jobvs == Nag_DoNothing || jobvs == Nag_Schur");
  if (!(sort == Nag_NoSortEigVals || sort == Nag_SortEigVals)) return refuse(call, 2, NE_BAD_PARAM, "sort == Nag_NoSortEigVals || sort == Nag_SortEigVals");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (!(pdvs > 0)) return refuse(call, 11, NE_INT, "pdvs > 0");
  if ((jobvs == Nag_Schur) && order == Nag_ColMajor && !(pdvs >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvs == Nag_Schur) && order == Nag_ColMajor, pdvs >= (n)");
  if ((jobvs == Nag_Schur) && order == Nag_RowMajor && !(pdvs >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvs == Nag_Schur) && order == Nag_RowMajor, pdvs >= (n)");
  declare(call, 5, full_shape(order, n, n, pda), true, true);
  declare(call, 8, vector_shape(n), false, true);
  declare(call, 9, vector_shape(n), false, true);
  declare(call, 10, full_shape(order, jobvs == Nag_Schur ? n : 0, jobvs == Nag_Schur ? n : 0, pdvs), false, true);
  return true;
}

static void explain_gees(Call *call, Index info) {
  const Index n = call->arguments[4].integer;
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info == NO_SELECTOR) refuse(call, 3, NE_BAD_PARAM, "if sort == Nag_SortEigVals, select is a function");
  else if (info == n + 1) report_failure(call, NE_SCHUR_REORDER, "some eigenvalues are too close to be exchanged. The form is sorted in part.", info);
  else if (info == n + 2) report_failure(call, NE_SCHUR_REORDER_SELECT, "rounding has changed some eigenvalues, so that those selected no longer all come first.", info);
  else report_failure(call, NE_CONVERGENCE, "the iteration did not converge. The eigenvalues after the first {} were found.", info);
}

static WorkSize work_gees(const Call *call) {
  const Index n = call->arguments[4].integer;
  return (WorkSize){{max(1, 3 * n), 0, 0}, max(1, 3 * n), false, false};
}

static double flops_gees(const Call *call) {
  const Index jobvs = call->arguments[1].integer, n = call->arguments[4].integer;
  return (jobvs == Nag_Schur ? 14 : 9) * (double)n * (double)n * (double)n;
}

static const Family gees_family = {12, gees_parameters, 0x80, admit_gees, explain_gees, work_gees, flops_gees, NULL, false, 0x20, 0x20, NULL, 0x0, false};

static const Parameter complex_gees_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobvs", KIND_OPTION, 1, SchurVectorsJob_letters, "jobvs", 0}, {"sort", KIND_OPTION, 2, Nag_SortEigValsType_letters, "sort", 0}, {"select", KIND_SELECTOR, 3, NULL, "select", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"sdim", KIND_INTEGER_RESULT, 7, NULL, "sdim", 0}, {"w", KIND_SCALARS, 8, NULL, "w", 0}, {"vs", KIND_SCALARS, 9, NULL, "vs", 0}, {"pdvs", KIND_INTEGER, 10, NULL, "ldvs", 0},
};

static bool admit_complex_gees(Call *call) {
  const Index order = call->arguments[0].integer, jobvs = call->arguments[1].integer, sort = call->arguments[2].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, pdvs = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobvs == Nag_DoNothing || jobvs == Nag_Schur)) return refuse(call, 1, NE_BAD_PARAM, "jobvs == Nag_DoNothing || jobvs == Nag_Schur");
  if (!(sort == Nag_NoSortEigVals || sort == Nag_SortEigVals)) return refuse(call, 2, NE_BAD_PARAM, "sort == Nag_NoSortEigVals || sort == Nag_SortEigVals");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (!(pdvs > 0)) return refuse(call, 10, NE_INT, "pdvs > 0");
  if ((jobvs == Nag_Schur) && order == Nag_ColMajor && !(pdvs >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (jobvs == Nag_Schur) && order == Nag_ColMajor, pdvs >= (n)");
  if ((jobvs == Nag_Schur) && order == Nag_RowMajor && !(pdvs >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (jobvs == Nag_Schur) && order == Nag_RowMajor, pdvs >= (n)");
  declare(call, 5, full_shape(order, n, n, pda), true, true);
  declare(call, 8, vector_shape(n), false, true);
  declare(call, 9, full_shape(order, jobvs == Nag_Schur ? n : 0, jobvs == Nag_Schur ? n : 0, pdvs), false, true);
  return true;
}

static WorkSize work_complex_gees(const Call *call) {
  const Index n = call->arguments[4].integer;
  return (WorkSize){{max(1, 2 * n), 0, 0}, max(1, 2 * n), false, false};
}

static const Family complex_gees_family = {11, complex_gees_parameters, 0x80, admit_complex_gees, explain_gees, work_complex_gees, flops_gees, NULL, false, 0x20, 0x20, NULL, 0x0, false};

static const Parameter geesx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobvs", KIND_OPTION, 1, SchurVectorsJob_letters, "jobvs", 0}, {"sort", KIND_OPTION, 2, Nag_SortEigValsType_letters, "sort", 0}, {"select", KIND_SELECTOR, 3, NULL, "select", 0}, {"sense", KIND_OPTION, 4, Nag_RCondType_letters, "sense", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"sdim", KIND_INTEGER_RESULT, 8, NULL, "sdim", 0}, {"wr", KIND_REALS, 9, NULL, "wr", 0}, {"wi", KIND_REALS, 10, NULL, "wi", 0}, {"vs", KIND_SCALARS, 11, NULL, "vs", 0}, {"pdvs", KIND_INTEGER, 12, NULL, "ldvs", 0}, {"rconde", KIND_REAL_RESULT, 13, NULL, "rconde", 0}, {"rcondv", KIND_REAL_RESULT, 14, NULL, "rcondv", 0},
};

static bool admit_geesx(Call *call) {
  const Index order = call->arguments[0].integer, jobvs = call->arguments[1].integer, sort = call->arguments[2].integer, sense = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdvs = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobvs == Nag_DoNothing || jobvs == Nag_Schur)) return refuse(call, 1, NE_BAD_PARAM, "jobvs == Nag_DoNothing || jobvs == Nag_Schur");
  if (!(sort == Nag_NoSortEigVals || sort == Nag_SortEigVals)) return refuse(call, 2, NE_BAD_PARAM, "sort == Nag_NoSortEigVals || sort == Nag_SortEigVals");
  if (!(sense == Nag_NotRCond || sense == Nag_RCondEigVals || sense == Nag_RCondEigVecs || sense == Nag_RCondBoth)) return refuse(call, 4, NE_BAD_PARAM, "sense == Nag_NotRCond || sense == Nag_RCondEigVals || sense == Nag_RCondEigVecs || sense == Nag_RCondBoth");
  if (sort == Nag_NoSortEigVals && !(sense != Nag_RCondEigVals && sense != Nag_RCondEigVecs && sense != Nag_RCondBoth)) return refuse(call, 4, NE_BAD_PARAM, "if sort == Nag_NoSortEigVals, sense != Nag_RCondEigVals && sense != Nag_RCondEigVecs && sense != Nag_RCondBoth");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(pdvs > 0)) return refuse(call, 12, NE_INT, "pdvs > 0");
  if ((jobvs == Nag_Schur) && order == Nag_ColMajor && !(pdvs >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (jobvs == Nag_Schur) && order == Nag_ColMajor, pdvs >= (n)");
  if ((jobvs == Nag_Schur) && order == Nag_RowMajor && !(pdvs >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (jobvs == Nag_Schur) && order == Nag_RowMajor, pdvs >= (n)");
  declare(call, 6, full_shape(order, n, n, pda), true, true);
  declare(call, 9, vector_shape(n), false, true);
  declare(call, 10, vector_shape(n), false, true);
  declare(call, 11, full_shape(order, jobvs == Nag_Schur ? n : 0, jobvs == Nag_Schur ? n : 0, pdvs), false, true);
  return true;
}

static void explain_geesx(Call *call, Index info) {
  const Index n = call->arguments[5].integer;
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info == NO_SELECTOR) refuse(call, 3, NE_BAD_PARAM, "if sort == Nag_SortEigVals, select is a function");
  else if (info == n + 1) report_failure(call, NE_SCHUR_REORDER, "some eigenvalues are too close to be exchanged. The form is sorted in part.", info);
  else if (info == n + 2) report_failure(call, NE_SCHUR_REORDER_SELECT, "rounding has changed some eigenvalues, so that those selected no longer all come first.", info);
  else report_failure(call, NE_CONVERGENCE, "the iteration did not converge. The eigenvalues after the first {} were found.", info);
}

static WorkSize work_geesx(const Call *call) {
  const Index n = call->arguments[5].integer;
  return (WorkSize){{max(1, 3 * n), 0, 1}, max(1, 3 * n), false, false};
}

static double flops_geesx(const Call *call) {
  const Index jobvs = call->arguments[1].integer, n = call->arguments[5].integer;
  return (jobvs == Nag_Schur ? 14 : 9) * (double)n * (double)n * (double)n;
}

static const Family geesx_family = {15, geesx_parameters, 0x100, admit_geesx, explain_geesx, work_geesx, flops_geesx, NULL, false, 0x40, 0x40, NULL, 0x0, false};

static const Parameter complex_geesx_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobvs", KIND_OPTION, 1, SchurVectorsJob_letters, "jobvs", 0}, {"sort", KIND_OPTION, 2, Nag_SortEigValsType_letters, "sort", 0}, {"select", KIND_SELECTOR, 3, NULL, "select", 0}, {"sense", KIND_OPTION, 4, Nag_RCondType_letters, "sense", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"sdim", KIND_INTEGER_RESULT, 8, NULL, "sdim", 0}, {"w", KIND_SCALARS, 9, NULL, "w", 0}, {"vs", KIND_SCALARS, 10, NULL, "vs", 0}, {"pdvs", KIND_INTEGER, 11, NULL, "ldvs", 0}, {"rconde", KIND_REAL_RESULT, 12, NULL, "rconde", 0}, {"rcondv", KIND_REAL_RESULT, 13, NULL, "rcondv", 0},
};

static bool admit_complex_geesx(Call *call) {
  const Index order = call->arguments[0].integer, jobvs = call->arguments[1].integer, sort = call->arguments[2].integer, sense = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdvs = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobvs == Nag_DoNothing || jobvs == Nag_Schur)) return refuse(call, 1, NE_BAD_PARAM, "jobvs == Nag_DoNothing || jobvs == Nag_Schur");
  if (!(sort == Nag_NoSortEigVals || sort == Nag_SortEigVals)) return refuse(call, 2, NE_BAD_PARAM, "sort == Nag_NoSortEigVals || sort == Nag_SortEigVals");
  if (!(sense == Nag_NotRCond || sense == Nag_RCondEigVals || sense == Nag_RCondEigVecs || sense == Nag_RCondBoth)) return refuse(call, 4, NE_BAD_PARAM, "sense == Nag_NotRCond || sense == Nag_RCondEigVals || sense == Nag_RCondEigVecs || sense == Nag_RCondBoth");
  if (sort == Nag_NoSortEigVals && !(sense != Nag_RCondEigVals && sense != Nag_RCondEigVecs && sense != Nag_RCondBoth)) return refuse(call, 4, NE_BAD_PARAM, "if sort == Nag_NoSortEigVals, sense != Nag_RCondEigVals && sense != Nag_RCondEigVecs && sense != Nag_RCondBoth");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(pdvs > 0)) return refuse(call, 11, NE_INT, "pdvs > 0");
  if ((jobvs == Nag_Schur) && order == Nag_ColMajor && !(pdvs >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvs == Nag_Schur) && order == Nag_ColMajor, pdvs >= (n)");
  if ((jobvs == Nag_Schur) && order == Nag_RowMajor && !(pdvs >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvs == Nag_Schur) && order == Nag_RowMajor, pdvs >= (n)");
  declare(call, 6, full_shape(order, n, n, pda), true, true);
  declare(call, 9, vector_shape(n), false, true);
  declare(call, 10, full_shape(order, jobvs == Nag_Schur ? n : 0, jobvs == Nag_Schur ? n : 0, pdvs), false, true);
  return true;
}

static WorkSize work_complex_geesx(const Call *call) {
  const Index n = call->arguments[5].integer;
  return (WorkSize){{max(1, 2 * n), 0, 1}, max(1, 2 * n), false, false};
}

static const Family complex_geesx_family = {14, complex_geesx_parameters, 0x100, admit_complex_geesx, explain_geesx, work_complex_geesx, flops_geesx, NULL, false, 0x40, 0x40, NULL, 0x0, false};

static const Parameter ggev_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobvl", KIND_OPTION, 1, Nag_LeftVecsType_letters, "jobvl", 0}, {"jobvr", KIND_OPTION, 2, Nag_RightVecsType_letters, "jobvr", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"alphar", KIND_REALS, 8, NULL, "alphar", 0}, {"alphai", KIND_REALS, 9, NULL, "alphai", 0}, {"beta", KIND_SCALARS, 10, NULL, "beta", 0}, {"vl", KIND_SCALARS, 11, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 12, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 13, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 14, NULL, "ldvr", 0},
};

static bool admit_ggev(Call *call) {
  const Index order = call->arguments[0].integer, jobvl = call->arguments[1].integer, jobvr = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer, pdvl = call->arguments[12].integer, pdvr = call->arguments[14].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs)) return refuse(call, 1, NE_BAD_PARAM, "jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs");
  if (!(jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs)) return refuse(call, 2, NE_BAD_PARAM, "jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdb >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 12, NE_INT, "pdvl > 0");
  if ((jobvl == Nag_LeftVecs) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_ColMajor, pdvl >= (n)");
  if ((jobvl == Nag_LeftVecs) && order == Nag_RowMajor && !(pdvl >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_RowMajor, pdvl >= (n)");
  if (!(pdvr > 0)) return refuse(call, 14, NE_INT, "pdvr > 0");
  if ((jobvr == Nag_RightVecs) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 14, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_ColMajor, pdvr >= (n)");
  if ((jobvr == Nag_RightVecs) && order == Nag_RowMajor && !(pdvr >= (n))) return refuse(call, 14, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_RowMajor, pdvr >= (n)");
  declare(call, 4, full_shape(order, n, n, pda), true, true);
  declare(call, 6, full_shape(order, n, n, pdb), true, true);
  declare(call, 8, vector_shape(n), false, true);
  declare(call, 9, vector_shape(n), false, true);
  declare(call, 10, vector_shape(n), false, true);
  declare(call, 11, full_shape(order, jobvl == Nag_LeftVecs ? n : 0, jobvl == Nag_LeftVecs ? n : 0, pdvl), false, true);
  declare(call, 13, full_shape(order, jobvr == Nag_RightVecs ? n : 0, jobvr == Nag_RightVecs ? n : 0, pdvr), false, true);
  return true;
}

static void explain_ggev(Call *call, Index info) {
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else report_failure(call, NE_ITERATION_QZ, "the iteration did not converge. The eigenvalues after the first {} were found.", info);
}

static WorkSize work_ggev(const Call *call) {
  const Index n = call->arguments[3].integer;
  return (WorkSize){{max(1, 8 * n), 0, 0}, max(1, 8 * n), false, false};
}

static double flops_ggev(const Call *call) {
  const Index jobvl = call->arguments[1].integer, jobvr = call->arguments[2].integer, n = call->arguments[3].integer;
  return ((jobvl == Nag_LeftVecs || jobvr == Nag_RightVecs) ? 36 : 22) * (double)n * (double)n * (double)n;
}

static const Family ggev_family = {15, ggev_parameters, 0x0, admit_ggev, explain_ggev, work_ggev, flops_ggev, NULL, false, 0x50, 0x50, NULL, 0x0, false};

static const Parameter complex_ggev_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobvl", KIND_OPTION, 1, Nag_LeftVecsType_letters, "jobvl", 0}, {"jobvr", KIND_OPTION, 2, Nag_RightVecsType_letters, "jobvr", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0}, {"alpha", KIND_SCALARS, 8, NULL, "alpha", 0}, {"beta", KIND_SCALARS, 9, NULL, "beta", 0}, {"vl", KIND_SCALARS, 10, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 11, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 12, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 13, NULL, "ldvr", 0},
};

static bool admit_complex_ggev(Call *call) {
  const Index order = call->arguments[0].integer, jobvl = call->arguments[1].integer, jobvr = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer, pdvl = call->arguments[11].integer, pdvr = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs)) return refuse(call, 1, NE_BAD_PARAM, "jobvl == Nag_NotLeftVecs || jobvl == Nag_LeftVecs");
  if (!(jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs)) return refuse(call, 2, NE_BAD_PARAM, "jobvr == Nag_NotRightVecs || jobvr == Nag_RightVecs");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdb >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 11, NE_INT, "pdvl > 0");
  if ((jobvl == Nag_LeftVecs) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_ColMajor, pdvl >= (n)");
  if ((jobvl == Nag_LeftVecs) && order == Nag_RowMajor && !(pdvl >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvl == Nag_LeftVecs) && order == Nag_RowMajor, pdvl >= (n)");
  if (!(pdvr > 0)) return refuse(call, 13, NE_INT, "pdvr > 0");
  if ((jobvr == Nag_RightVecs) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 13, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_ColMajor, pdvr >= (n)");
  if ((jobvr == Nag_RightVecs) && order == Nag_RowMajor && !(pdvr >= (n))) return refuse(call, 13, NE_ENUM_INT_2, "if (jobvr == Nag_RightVecs) && order == Nag_RowMajor, pdvr >= (n)");
  declare(call, 4, full_shape(order, n, n, pda), true, true);
  declare(call, 6, full_shape(order, n, n, pdb), true, true);
  declare(call, 8, vector_shape(n), false, true);
  declare(call, 9, vector_shape(n), false, true);
  declare(call, 10, full_shape(order, jobvl == Nag_LeftVecs ? n : 0, jobvl == Nag_LeftVecs ? n : 0, pdvl), false, true);
  declare(call, 12, full_shape(order, jobvr == Nag_RightVecs ? n : 0, jobvr == Nag_RightVecs ? n : 0, pdvr), false, true);
  return true;
}

static WorkSize work_complex_ggev(const Call *call) {
  const Index n = call->arguments[3].integer;
  return (WorkSize){{max(1, 2 * n), 0, 0}, max(1, 2 * n), false, false};
}

static const Family complex_ggev_family = {14, complex_ggev_parameters, 0x0, admit_complex_ggev, explain_ggev, work_complex_ggev, flops_ggev, NULL, false, 0x50, 0x50, NULL, 0x0, false};

static const Parameter gges_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobvsl", KIND_OPTION, 1, Nag_LeftVecsType_letters, "jobvsl", 0}, {"jobvsr", KIND_OPTION, 2, Nag_RightVecsType_letters, "jobvsr", 0}, {"sort", KIND_OPTION, 3, Nag_SortEigValsType_letters, "sort", 0}, {"selctg", KIND_SELECTOR, 4, NULL, "selctg", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"sdim", KIND_INTEGER_RESULT, 10, NULL, "sdim", 0}, {"alphar", KIND_REALS, 11, NULL, "alphar", 0}, {"alphai", KIND_REALS, 12, NULL, "alphai", 0}, {"beta", KIND_SCALARS, 13, NULL, "beta", 0}, {"vsl", KIND_SCALARS, 14, NULL, "vsl", 0}, {"pdvsl", KIND_INTEGER, 15, NULL, "ldvsl", 0}, {"vsr", KIND_SCALARS, 16, NULL, "vsr", 0}, {"pdvsr", KIND_INTEGER, 17, NULL, "ldvsr", 0},
};

static bool admit_gges(Call *call) {
  const Index order = call->arguments[0].integer, jobvsl = call->arguments[1].integer, jobvsr = call->arguments[2].integer, sort = call->arguments[3].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdvsl = call->arguments[15].integer, pdvsr = call->arguments[17].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobvsl == Nag_NotLeftVecs || jobvsl == Nag_LeftVecs)) return refuse(call, 1, NE_BAD_PARAM, "jobvsl == Nag_NotLeftVecs || jobvsl == Nag_LeftVecs");
  if (!(jobvsr == Nag_NotRightVecs || jobvsr == Nag_RightVecs)) return refuse(call, 2, NE_BAD_PARAM, "jobvsr == Nag_NotRightVecs || jobvsr == Nag_RightVecs");
  if (!(sort == Nag_NoSortEigVals || sort == Nag_SortEigVals)) return refuse(call, 3, NE_BAD_PARAM, "sort == Nag_NoSortEigVals || sort == Nag_SortEigVals");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "pdb >= max(1, n)");
  if (!(pdvsl > 0)) return refuse(call, 15, NE_INT, "pdvsl > 0");
  if ((jobvsl == Nag_LeftVecs) && order == Nag_ColMajor && !(pdvsl >= (n))) return refuse(call, 15, NE_ENUM_INT_2, "if (jobvsl == Nag_LeftVecs) && order == Nag_ColMajor, pdvsl >= (n)");
  if ((jobvsl == Nag_LeftVecs) && order == Nag_RowMajor && !(pdvsl >= (n))) return refuse(call, 15, NE_ENUM_INT_2, "if (jobvsl == Nag_LeftVecs) && order == Nag_RowMajor, pdvsl >= (n)");
  if (!(pdvsr > 0)) return refuse(call, 17, NE_INT, "pdvsr > 0");
  if ((jobvsr == Nag_RightVecs) && order == Nag_ColMajor && !(pdvsr >= (n))) return refuse(call, 17, NE_ENUM_INT_2, "if (jobvsr == Nag_RightVecs) && order == Nag_ColMajor, pdvsr >= (n)");
  if ((jobvsr == Nag_RightVecs) && order == Nag_RowMajor && !(pdvsr >= (n))) return refuse(call, 17, NE_ENUM_INT_2, "if (jobvsr == Nag_RightVecs) && order == Nag_RowMajor, pdvsr >= (n)");
  declare(call, 6, full_shape(order, n, n, pda), true, true);
  declare(call, 8, full_shape(order, n, n, pdb), true, true);
  declare(call, 11, vector_shape(n), false, true);
  declare(call, 12, vector_shape(n), false, true);
  declare(call, 13, vector_shape(n), false, true);
  declare(call, 14, full_shape(order, jobvsl == Nag_LeftVecs ? n : 0, jobvsl == Nag_LeftVecs ? n : 0, pdvsl), false, true);
  declare(call, 16, full_shape(order, jobvsr == Nag_RightVecs ? n : 0, jobvsr == Nag_RightVecs ? n : 0, pdvsr), false, true);
  return true;
}

static void explain_gges(Call *call, Index info) {
  const Index n = call->arguments[5].integer;
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info == NO_SELECTOR) refuse(call, 4, NE_BAD_PARAM, "if sort == Nag_SortEigVals, selctg is a function");
  else if (info == n + 3) report_failure(call, NE_SCHUR_REORDER, "some eigenvalues are too close to be exchanged. The form is sorted in part.", info);
  else if (info == n + 2) report_failure(call, NE_SCHUR_REORDER_SELECT, "rounding has changed some eigenvalues, so that those selected no longer all come first.", info);
  else report_failure(call, NE_ITERATION_QZ, "the iteration did not converge. The eigenvalues after the first {} were found.", info);
}

static WorkSize work_gges(const Call *call) {
  const Index n = call->arguments[5].integer;
  return (WorkSize){{n == 0 ? 1 : max(8 * n, 6 * n + 16), 0, 0}, n == 0 ? 1 : max(8 * n, 6 * n + 16), false, false};
}

static double flops_gges(const Call *call) {
  const Index n = call->arguments[5].integer;
  return 36 * (double)n * (double)n * (double)n;
}

static const Family gges_family = {18, gges_parameters, 0x400, admit_gges, explain_gges, work_gges, flops_gges, NULL, false, 0x140, 0x140, NULL, 0x0, false};

static const Parameter complex_gges_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobvsl", KIND_OPTION, 1, Nag_LeftVecsType_letters, "jobvsl", 0}, {"jobvsr", KIND_OPTION, 2, Nag_RightVecsType_letters, "jobvsr", 0}, {"sort", KIND_OPTION, 3, Nag_SortEigValsType_letters, "sort", 0}, {"selctg", KIND_SELECTOR, 4, NULL, "selctg", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"sdim", KIND_INTEGER_RESULT, 10, NULL, "sdim", 0}, {"alpha", KIND_SCALARS, 11, NULL, "alpha", 0}, {"beta", KIND_SCALARS, 12, NULL, "beta", 0}, {"vsl", KIND_SCALARS, 13, NULL, "vsl", 0}, {"pdvsl", KIND_INTEGER, 14, NULL, "ldvsl", 0}, {"vsr", KIND_SCALARS, 15, NULL, "vsr", 0}, {"pdvsr", KIND_INTEGER, 16, NULL, "ldvsr", 0},
};

static bool admit_complex_gges(Call *call) {
  const Index order = call->arguments[0].integer, jobvsl = call->arguments[1].integer, jobvsr = call->arguments[2].integer, sort = call->arguments[3].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdvsl = call->arguments[14].integer, pdvsr = call->arguments[16].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobvsl == Nag_NotLeftVecs || jobvsl == Nag_LeftVecs)) return refuse(call, 1, NE_BAD_PARAM, "jobvsl == Nag_NotLeftVecs || jobvsl == Nag_LeftVecs");
  if (!(jobvsr == Nag_NotRightVecs || jobvsr == Nag_RightVecs)) return refuse(call, 2, NE_BAD_PARAM, "jobvsr == Nag_NotRightVecs || jobvsr == Nag_RightVecs");
  if (!(sort == Nag_NoSortEigVals || sort == Nag_SortEigVals)) return refuse(call, 3, NE_BAD_PARAM, "sort == Nag_NoSortEigVals || sort == Nag_SortEigVals");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "pdb >= max(1, n)");
  if (!(pdvsl > 0)) return refuse(call, 14, NE_INT, "pdvsl > 0");
  if ((jobvsl == Nag_LeftVecs) && order == Nag_ColMajor && !(pdvsl >= (n))) return refuse(call, 14, NE_ENUM_INT_2, "if (jobvsl == Nag_LeftVecs) && order == Nag_ColMajor, pdvsl >= (n)");
  if ((jobvsl == Nag_LeftVecs) && order == Nag_RowMajor && !(pdvsl >= (n))) return refuse(call, 14, NE_ENUM_INT_2, "if (jobvsl == Nag_LeftVecs) && order == Nag_RowMajor, pdvsl >= (n)");
  if (!(pdvsr > 0)) return refuse(call, 16, NE_INT, "pdvsr > 0");
  if ((jobvsr == Nag_RightVecs) && order == Nag_ColMajor && !(pdvsr >= (n))) return refuse(call, 16, NE_ENUM_INT_2, "if (jobvsr == Nag_RightVecs) && order == Nag_ColMajor, pdvsr >= (n)");
  if ((jobvsr == Nag_RightVecs) && order == Nag_RowMajor && !(pdvsr >= (n))) return refuse(call, 16, NE_ENUM_INT_2, "if (jobvsr == Nag_RightVecs) && order == Nag_RowMajor, pdvsr >= (n)");
  declare(call, 6, full_shape(order, n, n, pda), true, true);
  declare(call, 8, full_shape(order, n, n, pdb), true, true);
  declare(call, 11, vector_shape(n), false, true);
  declare(call, 12, vector_shape(n), false, true);
  declare(call, 13, full_shape(order, jobvsl == Nag_LeftVecs ? n : 0, jobvsl == Nag_LeftVecs ? n : 0, pdvsl), false, true);
  declare(call, 15, full_shape(order, jobvsr == Nag_RightVecs ? n : 0, jobvsr == Nag_RightVecs ? n : 0, pdvsr), false, true);
  return true;
}

static WorkSize work_complex_gges(const Call *call) {
  const Index n = call->arguments[5].integer;
  return (WorkSize){{max(1, 2 * n), 0, 0}, max(1, 2 * n), false, false};
}

static const Family complex_gges_family = {17, complex_gges_parameters, 0x400, admit_complex_gges, explain_gges, work_complex_gges, flops_gges, NULL, false, 0x140, 0x140, NULL, 0x0, false};

static const Family ggev3_family = {15, ggev_parameters, 0x0, admit_ggev, explain_ggev, work_ggev, flops_ggev, NULL, false, 0x50, 0x50, NULL, 0x0, false};

static const Family complex_ggev3_family = {14, complex_ggev_parameters, 0x0, admit_complex_ggev, explain_ggev, work_complex_ggev, flops_ggev, NULL, false, 0x50, 0x50, NULL, 0x0, false};

static WorkSize work_gges3(const Call *call) {
  const Index n = call->arguments[5].integer;
  return (WorkSize){{n == 0 ? 1 : 6 * n + 16, 0, 0}, n == 0 ? 1 : 6 * n + 16, false, false};
}

static const Family gges3_family = {18, gges_parameters, 0x400, admit_gges, explain_gges, work_gges3, flops_gges, NULL, false, 0x140, 0x140, NULL, 0x0, false};

static const Family complex_gges3_family = {17, complex_gges_parameters, 0x400, admit_complex_gges, explain_gges, work_complex_gges, flops_gges, NULL, false, 0x140, 0x140, NULL, 0x0, false};

static const Parameter gebal_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, BalanceJob_letters, "job", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"ilo", KIND_INTEGER_RESULT, 5, NULL, "ilo", 0}, {"ihi", KIND_INTEGER_RESULT, 6, NULL, "ihi", 0}, {"scale", KIND_REALS, 7, NULL, "scale", 0},
};

static bool admit_gebal(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_DoNothing || job == Nag_Permute || job == Nag_Scale || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_DoNothing || job == Nag_Permute || job == Nag_Scale || job == Nag_DoBoth");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, full_shape(order, n, n, pda), job != Nag_DoNothing, job != Nag_DoNothing);
  declare(call, 7, vector_shape(n), false, true);
  return true;
}

static double flops_gebal(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 8 * (double)n * (double)n;
}

static const Family gebal_family = {8, gebal_parameters, 0x60, admit_gebal, NULL, NULL, flops_gebal, NULL, false, 0x8, 0x8, NULL, 0x0, false};

static const Parameter gebak_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, BalanceJob_letters, "job", 0}, {"side", KIND_OPTION, 2, Nag_SideType_letters, "side", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ilo", KIND_INTEGER, 4, NULL, "ilo", 0}, {"ihi", KIND_INTEGER, 5, NULL, "ihi", 0}, {"scale", KIND_REALS, 6, NULL, "scale", 0}, {"m", KIND_INTEGER, 7, NULL, "m", 0}, {"v", KIND_SCALARS, 8, NULL, "v", 0}, {"pdv", KIND_INTEGER, 9, NULL, "ldv", 0},
};

static bool admit_gebak(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, side = call->arguments[2].integer, n = call->arguments[3].integer, ilo = call->arguments[4].integer, ihi = call->arguments[5].integer, m = call->arguments[7].integer, pdv = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_DoNothing || job == Nag_Permute || job == Nag_Scale || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_DoNothing || job == Nag_Permute || job == Nag_Scale || job == Nag_DoBoth");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 2, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(ilo >= 1 && ilo <= max(1, n))) return refuse(call, 4, NE_INT_3, "ilo >= 1 && ilo <= max(1, n)");
  if (!(ihi >= min(ilo, n) && ihi <= (n))) return refuse(call, 5, NE_INT_3, "ihi >= min(ilo, n) && ihi <= (n)");
  if (!(m >= 0)) return refuse(call, 7, NE_INT, "m >= 0");
  if (order == Nag_ColMajor && !(pdv >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdv >= max(1, n)");
  if (order == Nag_RowMajor && !(pdv >= max(1, m))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdv >= max(1, m)");
  declare(call, 6, vector_shape(n), true, false);
  declare(call, 8, full_shape(order, n, m, pdv), true, true);
  return true;
}

static void explain_gebak(Call *call, Index info) {
  if (info == BAD_INTERCHANGE) refuse(call, 6, NE_REAL_ARRAY, "its elements outside the block are the numbers of rows, as balancing leaves them");
}

static double flops_gebak(const Call *call) {
  const Index n = call->arguments[3].integer, m = call->arguments[7].integer;
  return (double)n * (double)m;
}

static const Family gebak_family = {10, gebak_parameters, 0x0, admit_gebak, explain_gebak, NULL, flops_gebak, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ggbal_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, BalanceJob_letters, "job", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"b", KIND_SCALARS, 5, NULL, "b", 0}, {"pdb", KIND_INTEGER, 6, NULL, "ldb", 0}, {"ilo", KIND_INTEGER_RESULT, 7, NULL, "ilo", 0}, {"ihi", KIND_INTEGER_RESULT, 8, NULL, "ihi", 0}, {"lscale", KIND_REALS, 9, NULL, "lscale", 0}, {"rscale", KIND_REALS, 10, NULL, "rscale", 0},
};

static bool admit_ggbal(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer, pdb = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_DoNothing || job == Nag_Permute || job == Nag_Scale || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_DoNothing || job == Nag_Permute || job == Nag_Scale || job == Nag_DoBoth");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 6, NE_INT_2, "pdb >= max(1, n)");
  declare(call, 3, full_shape(order, n, n, pda), job != Nag_DoNothing, job != Nag_DoNothing);
  declare(call, 5, full_shape(order, n, n, pdb), job != Nag_DoNothing, job != Nag_DoNothing);
  declare(call, 9, vector_shape(n), false, true);
  declare(call, 10, vector_shape(n), false, true);
  return true;
}

static double flops_ggbal(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 100 * (double)n * (double)n;
}

static const Family ggbal_family = {11, ggbal_parameters, 0x180, admit_ggbal, NULL, NULL, flops_ggbal, NULL, false, 0x28, 0x28, NULL, 0x0, false};

static const Parameter ggbak_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, BalanceJob_letters, "job", 0}, {"side", KIND_OPTION, 2, Nag_SideType_letters, "side", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ilo", KIND_INTEGER, 4, NULL, "ilo", 0}, {"ihi", KIND_INTEGER, 5, NULL, "ihi", 0}, {"lscale", KIND_REALS, 6, NULL, "lscale", 0}, {"rscale", KIND_REALS, 7, NULL, "rscale", 0}, {"m", KIND_INTEGER, 8, NULL, "m", 0}, {"v", KIND_SCALARS, 9, NULL, "v", 0}, {"pdv", KIND_INTEGER, 10, NULL, "ldv", 0},
};

static bool admit_ggbak(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, side = call->arguments[2].integer, n = call->arguments[3].integer, ilo = call->arguments[4].integer, ihi = call->arguments[5].integer, m = call->arguments[8].integer, pdv = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_DoNothing || job == Nag_Permute || job == Nag_Scale || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_DoNothing || job == Nag_Permute || job == Nag_Scale || job == Nag_DoBoth");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 2, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(ilo >= 1 && ilo <= max(1, n))) return refuse(call, 4, NE_INT_3, "ilo >= 1 && ilo <= max(1, n)");
  if (!(ihi >= min(ilo, n) && ihi <= (n))) return refuse(call, 5, NE_INT_3, "ihi >= min(ilo, n) && ihi <= (n)");
  if (!(m >= 0)) return refuse(call, 8, NE_INT, "m >= 0");
  if (order == Nag_ColMajor && !(pdv >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdv >= max(1, n)");
  if (order == Nag_RowMajor && !(pdv >= max(1, m))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdv >= max(1, m)");
  declare(call, 6, vector_shape(n), true, false);
  declare(call, 7, vector_shape(n), true, false);
  declare(call, 9, full_shape(order, n, m, pdv), true, true);
  return true;
}

static void explain_ggbak(Call *call, Index info) {
  const Index side = call->arguments[2].integer;
  if (info == BAD_INTERCHANGE && side == Nag_LeftSide) refuse(call, 6, NE_REAL_ARRAY, "its elements outside the block are the numbers of rows, as balancing leaves them");
  else if (info == BAD_INTERCHANGE) refuse(call, 7, NE_REAL_ARRAY, "its elements outside the block are the numbers of rows, as balancing leaves them");
}

static double flops_ggbak(const Call *call) {
  const Index n = call->arguments[3].integer, m = call->arguments[8].integer;
  return (double)n * (double)m;
}

static const Family ggbak_family = {11, ggbak_parameters, 0x0, admit_ggbak, explain_ggbak, NULL, flops_ggbak, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gehrd_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"ilo", KIND_INTEGER, 2, NULL, "ilo", 0}, {"ihi", KIND_INTEGER, 3, NULL, "ihi", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"tau", KIND_SCALARS, 6, NULL, "tau", 0},
};

static bool admit_gehrd(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, ilo = call->arguments[2].integer, ihi = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(ilo >= 1 && ilo <= max(1, n))) return refuse(call, 2, NE_INT_3, "ilo >= 1 && ilo <= max(1, n)");
  if (!(ihi >= min(ilo, n) && ihi <= (n))) return refuse(call, 3, NE_INT_3, "ihi >= min(ilo, n) && ihi <= (n)");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, full_shape(order, n, n, pda), true, true);
  declare(call, 6, vector_shape(max(0, (n) - 1)), false, true);
  return true;
}

static double flops_gehrd(const Call *call) {
  const Index n = call->arguments[1].integer, ilo = call->arguments[2].integer, ihi = call->arguments[3].integer;
  return 10 * ((double)ihi - (double)ilo + 1) * ((double)ihi - (double)ilo + 1) * (double)n / 3;
}

static const Family gehrd_family = {7, gehrd_parameters, 0x0, admit_gehrd, NULL, work_getri, flops_gehrd, NULL, false, 0x10, 0x0, NULL, 0x0, false};

static bool admit_orghr(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, ilo = call->arguments[2].integer, ihi = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(ilo >= 1 && ilo <= max(1, n))) return refuse(call, 2, NE_INT_3, "ilo >= 1 && ilo <= max(1, n)");
  if (!(ihi >= min(ilo, n) && ihi <= (n))) return refuse(call, 3, NE_INT_3, "ihi >= min(ilo, n) && ihi <= (n)");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, full_shape(order, n, n, pda), true, true);
  declare(call, 6, vector_shape(max(0, (n) - 1)), true, false);
  return true;
}

static WorkSize work_orghr(const Call *call) {
  const Index ilo = call->arguments[2].integer, ihi = call->arguments[3].integer;
  return (WorkSize){{max(1, ihi - ilo), 0, 0}, max(1, ihi - ilo), false, false};
}

static double flops_orghr(const Call *call) {
  const Index n = call->arguments[1].integer, ilo = call->arguments[2].integer, ihi = call->arguments[3].integer;
  return 4 * ((double)ihi - (double)ilo + 1) * ((double)ihi - (double)ilo + 1) * (double)n / 3;
}

static const Family orghr_family = {7, gehrd_parameters, 0x0, admit_orghr, NULL, work_orghr, flops_orghr, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ormhr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 3, NULL, "m", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"ilo", KIND_INTEGER, 5, NULL, "ilo", 0}, {"ihi", KIND_INTEGER, 6, NULL, "ihi", 0}, {"a", KIND_SCALARS, 7, NULL, "a", 0}, {"pda", KIND_INTEGER, 8, NULL, "lda", 0}, {"tau", KIND_SCALARS, 9, NULL, "tau", 0}, {"c", KIND_SCALARS, 10, NULL, "c", 0}, {"pdc", KIND_INTEGER, 11, NULL, "ldc", 0},
};

static bool admit_ormhr(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, trans = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, ilo = call->arguments[5].integer, ihi = call->arguments[6].integer, pda = call->arguments[8].integer, pdc = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(ilo >= 1 && ilo <= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 5, NE_INT_3, "ilo >= 1 && ilo <= max(1, side == Nag_LeftSide ? m : n)");
  if (!(ihi >= min(ilo, side == Nag_LeftSide ? m : n) && ihi <= (side == Nag_LeftSide ? m : n))) return refuse(call, 6, NE_INT_3, "ihi >= min(ilo, side == Nag_LeftSide ? m : n) && ihi <= (side == Nag_LeftSide ? m : n)");
  if (!(pda >= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 8, NE_ENUM_INT_3, "pda >= max(1, side == Nag_LeftSide ? m : n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 7, full_shape(order, side == Nag_LeftSide ? m : n, side == Nag_LeftSide ? m : n, pda), true, false);
  declare(call, 9, vector_shape(max(0, (side == Nag_LeftSide ? m : n) - 1)), true, false);
  declare(call, 10, full_shape(order, m, n, pdc), true, true);
  return true;
}

static double flops_ormhr(const Call *call) {
  const Index side = call->arguments[1].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, ilo = call->arguments[5].integer, ihi = call->arguments[6].integer;
  return 2 * ((double)ihi - (double)ilo + 1) * ((double)ihi - (double)ilo + 1) * (side == Nag_LeftSide ? (double)n : (double)m);
}

static const Family ormhr_family = {12, ormhr_parameters, 0x0, admit_ormhr, NULL, work_ormqr, flops_ormhr, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gghrd_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"compq", KIND_OPTION, 1, Nag_ComputeQType_letters, "compq", 0}, {"compz", KIND_OPTION, 2, Nag_ComputeZType_letters, "compz", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ilo", KIND_INTEGER, 4, NULL, "ilo", 0}, {"ihi", KIND_INTEGER, 5, NULL, "ihi", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"q", KIND_SCALARS, 10, NULL, "q", 0}, {"pdq", KIND_INTEGER, 11, NULL, "ldq", 0}, {"z", KIND_SCALARS, 12, NULL, "z", 0}, {"pdz", KIND_INTEGER, 13, NULL, "ldz", 0},
};

static bool admit_gghrd(Call *call) {
  const Index order = call->arguments[0].integer, compq = call->arguments[1].integer, compz = call->arguments[2].integer, n = call->arguments[3].integer, ilo = call->arguments[4].integer, ihi = call->arguments[5].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdq = call->arguments[11].integer, pdz = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(compq == Nag_NotQ || compq == Nag_InitQ || compq == Nag_UpdateSchur || compq == Nag_AccumulateQ)) return refuse(call, 1, NE_BAD_PARAM, "compq == Nag_NotQ || compq == Nag_InitQ || compq == Nag_UpdateSchur || compq == Nag_AccumulateQ");
  if (!(compz == Nag_NotZ || compz == Nag_InitZ || compz == Nag_UpdateZ || compz == Nag_AccumulateZ)) return refuse(call, 2, NE_BAD_PARAM, "compz == Nag_NotZ || compz == Nag_InitZ || compz == Nag_UpdateZ || compz == Nag_AccumulateZ");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(ilo >= 1)) return refuse(call, 4, NE_INT, "ilo >= 1");
  if (!(ihi >= ilo - 1 && ihi <= n)) return refuse(call, 5, NE_INT_3, "ihi >= ilo - 1 && ihi <= n");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "pdb >= max(1, n)");
  if (!(pdq > 0)) return refuse(call, 11, NE_INT, "pdq > 0");
  if ((compq != Nag_NotQ) && order == Nag_ColMajor && !(pdq >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (compq != Nag_NotQ) && order == Nag_ColMajor, pdq >= (n)");
  if ((compq != Nag_NotQ) && order == Nag_RowMajor && !(pdq >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (compq != Nag_NotQ) && order == Nag_RowMajor, pdq >= (n)");
  if (!(pdz > 0)) return refuse(call, 13, NE_INT, "pdz > 0");
  if ((compz != Nag_NotZ) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 13, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_ColMajor, pdz >= (n)");
  if ((compz != Nag_NotZ) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 13, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 6, full_shape(order, n, n, pda), true, true);
  declare(call, 8, full_shape(order, n, n, pdb), true, true);
  declare(call, 10, full_shape(order, compq != Nag_NotQ ? n : 0, compq != Nag_NotQ ? n : 0, pdq), compq != Nag_InitQ, true);
  declare(call, 12, full_shape(order, compz != Nag_NotZ ? n : 0, compz != Nag_NotZ ? n : 0, pdz), compz != Nag_InitZ, true);
  return true;
}

static double flops_gghrd(const Call *call) {
  const Index n = call->arguments[3].integer, ilo = call->arguments[4].integer, ihi = call->arguments[5].integer;
  return 12 * ((double)ihi - (double)ilo + 1) * ((double)ihi - (double)ilo + 1) * (double)n;
}

static Shape given_gghrd(const Call *call, int position) {
  const Index order = call->arguments[0].integer, n = call->arguments[3].integer, pdb = call->arguments[9].integer;
  if (position == 8) return within_diagonals(full_shape(order, n, n, pdb), 0, UNBOUNDED);
  return call->shapes[position];
}

static const Family gghrd_family = {14, gghrd_parameters, 0x0, admit_gghrd, NULL, NULL, flops_gghrd, NULL, false, 0x1540, 0x100, given_gghrd, 0x0, false};

static const Parameter hseqr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, SchurJob_letters, "job", 0}, {"compz", KIND_OPTION, 2, Nag_ComputeZType_letters, "compz", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ilo", KIND_INTEGER, 4, NULL, "ilo", 0}, {"ihi", KIND_INTEGER, 5, NULL, "ihi", 0}, {"h", KIND_SCALARS, 6, NULL, "h", 0}, {"pdh", KIND_INTEGER, 7, NULL, "ldh", 0}, {"wr", KIND_REALS, 8, NULL, "wr", 0}, {"wi", KIND_REALS, 9, NULL, "wi", 0}, {"z", KIND_SCALARS, 10, NULL, "z", 0}, {"pdz", KIND_INTEGER, 11, NULL, "ldz", 0},
};

static bool admit_hseqr(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, compz = call->arguments[2].integer, n = call->arguments[3].integer, ilo = call->arguments[4].integer, ihi = call->arguments[5].integer, pdh = call->arguments[7].integer, pdz = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_Schur)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_Schur");
  if (!(compz == Nag_NotZ || compz == Nag_InitZ || compz == Nag_UpdateZ || compz == Nag_AccumulateZ)) return refuse(call, 2, NE_BAD_PARAM, "compz == Nag_NotZ || compz == Nag_InitZ || compz == Nag_UpdateZ || compz == Nag_AccumulateZ");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(ilo >= 1 && ilo <= max(1, n))) return refuse(call, 4, NE_INT_3, "ilo >= 1 && ilo <= max(1, n)");
  if (!(ihi >= min(ilo, n) && ihi <= (n))) return refuse(call, 5, NE_INT_3, "ihi >= min(ilo, n) && ihi <= (n)");
  if (!(pdh >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdh >= max(1, n)");
  if (!(pdz > 0)) return refuse(call, 11, NE_INT, "pdz > 0");
  if ((compz != Nag_NotZ) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_ColMajor, pdz >= (n)");
  if ((compz != Nag_NotZ) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 6, full_shape(order, n, n, pdh), true, true);
  declare(call, 8, vector_shape(n), false, true);
  declare(call, 9, vector_shape(n), false, true);
  declare(call, 10, full_shape(order, compz != Nag_NotZ ? n : 0, compz != Nag_NotZ ? n : 0, pdz), compz != Nag_InitZ, true);
  return true;
}

static WorkSize work_hseqr(const Call *call) {
  const Index n = call->arguments[3].integer;
  return (WorkSize){{max(1, n), 0, 0}, max(1, n), false, false};
}

static double flops_hseqr(const Call *call) {
  const Index compz = call->arguments[2].integer, n = call->arguments[3].integer, ilo = call->arguments[4].integer, ihi = call->arguments[5].integer;
  return (compz == Nag_NotZ ? 4 : 9) * ((double)ihi - (double)ilo + 1) * ((double)ihi - (double)ilo + 1) * (double)n;
}

static Shape given_hseqr(const Call *call, int position) {
  const Index order = call->arguments[0].integer, n = call->arguments[3].integer, pdh = call->arguments[7].integer;
  if (position == 6) return within_diagonals(full_shape(order, n, n, pdh), 1, UNBOUNDED);
  return call->shapes[position];
}

static const Family hseqr_family = {12, hseqr_parameters, 0x0, admit_hseqr, explain_geev, work_hseqr, flops_hseqr, NULL, false, 0x440, 0x40, given_hseqr, 0x0, false};

static const Parameter complex_hseqr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, SchurJob_letters, "job", 0}, {"compz", KIND_OPTION, 2, Nag_ComputeZType_letters, "compz", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ilo", KIND_INTEGER, 4, NULL, "ilo", 0}, {"ihi", KIND_INTEGER, 5, NULL, "ihi", 0}, {"h", KIND_SCALARS, 6, NULL, "h", 0}, {"pdh", KIND_INTEGER, 7, NULL, "ldh", 0}, {"w", KIND_SCALARS, 8, NULL, "w", 0}, {"z", KIND_SCALARS, 9, NULL, "z", 0}, {"pdz", KIND_INTEGER, 10, NULL, "ldz", 0},
};

static bool admit_complex_hseqr(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, compz = call->arguments[2].integer, n = call->arguments[3].integer, ilo = call->arguments[4].integer, ihi = call->arguments[5].integer, pdh = call->arguments[7].integer, pdz = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_Schur)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_Schur");
  if (!(compz == Nag_NotZ || compz == Nag_InitZ || compz == Nag_UpdateZ || compz == Nag_AccumulateZ)) return refuse(call, 2, NE_BAD_PARAM, "compz == Nag_NotZ || compz == Nag_InitZ || compz == Nag_UpdateZ || compz == Nag_AccumulateZ");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(ilo >= 1 && ilo <= max(1, n))) return refuse(call, 4, NE_INT_3, "ilo >= 1 && ilo <= max(1, n)");
  if (!(ihi >= min(ilo, n) && ihi <= (n))) return refuse(call, 5, NE_INT_3, "ihi >= min(ilo, n) && ihi <= (n)");
  if (!(pdh >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdh >= max(1, n)");
  if (!(pdz > 0)) return refuse(call, 10, NE_INT, "pdz > 0");
  if ((compz != Nag_NotZ) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_ColMajor, pdz >= (n)");
  if ((compz != Nag_NotZ) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 6, full_shape(order, n, n, pdh), true, true);
  declare(call, 8, vector_shape(n), false, true);
  declare(call, 9, full_shape(order, compz != Nag_NotZ ? n : 0, compz != Nag_NotZ ? n : 0, pdz), compz != Nag_InitZ, true);
  return true;
}

static const Family complex_hseqr_family = {11, complex_hseqr_parameters, 0x0, admit_complex_hseqr, explain_geev, work_hseqr, flops_hseqr, NULL, false, 0x240, 0x40, given_hseqr, 0x0, false};

static const Parameter hgeqz_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, SchurJob_letters, "job", 0}, {"compq", KIND_OPTION, 2, Nag_ComputeQType_letters, "compq", 0}, {"compz", KIND_OPTION, 3, Nag_ComputeZType_letters, "compz", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"ilo", KIND_INTEGER, 5, NULL, "ilo", 0}, {"ihi", KIND_INTEGER, 6, NULL, "ihi", 0}, {"a", KIND_SCALARS, 7, NULL, "a", 0}, {"pda", KIND_INTEGER, 8, NULL, "lda", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0}, {"alphar", KIND_REALS, 11, NULL, "alphar", 0}, {"alphai", KIND_REALS, 12, NULL, "alphai", 0}, {"beta", KIND_SCALARS, 13, NULL, "beta", 0}, {"q", KIND_SCALARS, 14, NULL, "q", 0}, {"pdq", KIND_INTEGER, 15, NULL, "ldq", 0}, {"z", KIND_SCALARS, 16, NULL, "z", 0}, {"pdz", KIND_INTEGER, 17, NULL, "ldz", 0},
};

static bool admit_hgeqz(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, compq = call->arguments[2].integer, compz = call->arguments[3].integer, n = call->arguments[4].integer, ilo = call->arguments[5].integer, ihi = call->arguments[6].integer, pda = call->arguments[8].integer, pdb = call->arguments[10].integer, pdq = call->arguments[15].integer, pdz = call->arguments[17].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_Schur)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_Schur");
  if (!(compq == Nag_NotQ || compq == Nag_InitQ || compq == Nag_UpdateSchur || compq == Nag_AccumulateQ)) return refuse(call, 2, NE_BAD_PARAM, "compq == Nag_NotQ || compq == Nag_InitQ || compq == Nag_UpdateSchur || compq == Nag_AccumulateQ");
  if (!(compz == Nag_NotZ || compz == Nag_InitZ || compz == Nag_UpdateZ || compz == Nag_AccumulateZ)) return refuse(call, 3, NE_BAD_PARAM, "compz == Nag_NotZ || compz == Nag_InitZ || compz == Nag_UpdateZ || compz == Nag_AccumulateZ");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(ilo >= 1)) return refuse(call, 5, NE_INT, "ilo >= 1");
  if (!(ihi >= ilo - 1 && ihi <= n)) return refuse(call, 6, NE_INT_3, "ihi >= ilo - 1 && ihi <= n");
  if (!(pda >= max(1, n))) return refuse(call, 8, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "pdb >= max(1, n)");
  if (!(pdq > 0)) return refuse(call, 15, NE_INT, "pdq > 0");
  if ((compq != Nag_NotQ) && order == Nag_ColMajor && !(pdq >= (n))) return refuse(call, 15, NE_ENUM_INT_2, "if (compq != Nag_NotQ) && order == Nag_ColMajor, pdq >= (n)");
  if ((compq != Nag_NotQ) && order == Nag_RowMajor && !(pdq >= (n))) return refuse(call, 15, NE_ENUM_INT_2, "if (compq != Nag_NotQ) && order == Nag_RowMajor, pdq >= (n)");
  if (!(pdz > 0)) return refuse(call, 17, NE_INT, "pdz > 0");
  if ((compz != Nag_NotZ) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 17, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_ColMajor, pdz >= (n)");
  if ((compz != Nag_NotZ) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 17, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 7, full_shape(order, n, n, pda), true, true);
  declare(call, 9, full_shape(order, n, n, pdb), true, true);
  declare(call, 11, vector_shape(n), false, true);
  declare(call, 12, vector_shape(n), false, true);
  declare(call, 13, vector_shape(n), false, true);
  declare(call, 14, full_shape(order, compq != Nag_NotQ ? n : 0, compq != Nag_NotQ ? n : 0, pdq), compq != Nag_InitQ, true);
  declare(call, 16, full_shape(order, compz != Nag_NotZ ? n : 0, compz != Nag_NotZ ? n : 0, pdz), compz != Nag_InitZ, true);
  return true;
}

static WorkSize work_hgeqz(const Call *call) {
  const Index n = call->arguments[4].integer;
  return (WorkSize){{max(1, n), 0, 0}, max(1, n), false, false};
}

static double flops_hgeqz(const Call *call) {
  const Index compz = call->arguments[3].integer, n = call->arguments[4].integer, ilo = call->arguments[5].integer, ihi = call->arguments[6].integer;
  return (compz == Nag_NotZ ? 8 : 18) * ((double)ihi - (double)ilo + 1) * ((double)ihi - (double)ilo + 1) * (double)n;
}

static Shape given_hgeqz(const Call *call, int position) {
  const Index order = call->arguments[0].integer, n = call->arguments[4].integer, pda = call->arguments[8].integer, pdb = call->arguments[10].integer;
  if (position == 7) return within_diagonals(full_shape(order, n, n, pda), 1, UNBOUNDED);
  if (position == 9) return within_diagonals(full_shape(order, n, n, pdb), 0, UNBOUNDED);
  return call->shapes[position];
}

static const Family hgeqz_family = {18, hgeqz_parameters, 0x0, admit_hgeqz, explain_geev, work_hgeqz, flops_hgeqz, NULL, false, 0x14280, 0x280, given_hgeqz, 0x0, false};

static const Parameter complex_hgeqz_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, SchurJob_letters, "job", 0}, {"compq", KIND_OPTION, 2, Nag_ComputeQType_letters, "compq", 0}, {"compz", KIND_OPTION, 3, Nag_ComputeZType_letters, "compz", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"ilo", KIND_INTEGER, 5, NULL, "ilo", 0}, {"ihi", KIND_INTEGER, 6, NULL, "ihi", 0}, {"a", KIND_SCALARS, 7, NULL, "a", 0}, {"pda", KIND_INTEGER, 8, NULL, "lda", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0}, {"alpha", KIND_SCALARS, 11, NULL, "alpha", 0}, {"beta", KIND_SCALARS, 12, NULL, "beta", 0}, {"q", KIND_SCALARS, 13, NULL, "q", 0}, {"pdq", KIND_INTEGER, 14, NULL, "ldq", 0}, {"z", KIND_SCALARS, 15, NULL, "z", 0}, {"pdz", KIND_INTEGER, 16, NULL, "ldz", 0},
};

static bool admit_complex_hgeqz(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, compq = call->arguments[2].integer, compz = call->arguments[3].integer, n = call->arguments[4].integer, ilo = call->arguments[5].integer, ihi = call->arguments[6].integer, pda = call->arguments[8].integer, pdb = call->arguments[10].integer, pdq = call->arguments[14].integer, pdz = call->arguments[16].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_Schur)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_Schur");
  if (!(compq == Nag_NotQ || compq == Nag_InitQ || compq == Nag_UpdateSchur || compq == Nag_AccumulateQ)) return refuse(call, 2, NE_BAD_PARAM, "compq == Nag_NotQ || compq == Nag_InitQ || compq == Nag_UpdateSchur || compq == Nag_AccumulateQ");
  if (!(compz == Nag_NotZ || compz == Nag_InitZ || compz == Nag_UpdateZ || compz == Nag_AccumulateZ)) return refuse(call, 3, NE_BAD_PARAM, "compz == Nag_NotZ || compz == Nag_InitZ || compz == Nag_UpdateZ || compz == Nag_AccumulateZ");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(ilo >= 1)) return refuse(call, 5, NE_INT, "ilo >= 1");
  if (!(ihi >= ilo - 1 && ihi <= n)) return refuse(call, 6, NE_INT_3, "ihi >= ilo - 1 && ihi <= n");
  if (!(pda >= max(1, n))) return refuse(call, 8, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "pdb >= max(1, n)");
  if (!(pdq > 0)) return refuse(call, 14, NE_INT, "pdq > 0");
  if ((compq != Nag_NotQ) && order == Nag_ColMajor && !(pdq >= (n))) return refuse(call, 14, NE_ENUM_INT_2, "if (compq != Nag_NotQ) && order == Nag_ColMajor, pdq >= (n)");
  if ((compq != Nag_NotQ) && order == Nag_RowMajor && !(pdq >= (n))) return refuse(call, 14, NE_ENUM_INT_2, "if (compq != Nag_NotQ) && order == Nag_RowMajor, pdq >= (n)");
  if (!(pdz > 0)) return refuse(call, 16, NE_INT, "pdz > 0");
  if ((compz != Nag_NotZ) && order == Nag_ColMajor && !(pdz >= (n))) return refuse(call, 16, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_ColMajor, pdz >= (n)");
  if ((compz != Nag_NotZ) && order == Nag_RowMajor && !(pdz >= (n))) return refuse(call, 16, NE_ENUM_INT_2, "if (compz != Nag_NotZ) && order == Nag_RowMajor, pdz >= (n)");
  declare(call, 7, full_shape(order, n, n, pda), true, true);
  declare(call, 9, full_shape(order, n, n, pdb), true, true);
  declare(call, 11, vector_shape(n), false, true);
  declare(call, 12, vector_shape(n), false, true);
  declare(call, 13, full_shape(order, compq != Nag_NotQ ? n : 0, compq != Nag_NotQ ? n : 0, pdq), compq != Nag_InitQ, true);
  declare(call, 15, full_shape(order, compz != Nag_NotZ ? n : 0, compz != Nag_NotZ ? n : 0, pdz), compz != Nag_InitZ, true);
  return true;
}

static const Family complex_hgeqz_family = {17, complex_hgeqz_parameters, 0x0, admit_complex_hgeqz, explain_geev, work_hgeqz, flops_hgeqz, NULL, false, 0xa280, 0x280, given_hgeqz, 0x0, false};

static const Parameter hsein_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, VectorSide_letters, "side", 0}, {"eig_source", KIND_OPTION, 2, Nag_EigValsSourceType_letters, "eig_source", 0}, {"initv", KIND_OPTION, 3, Nag_InitVeenumtype_letters, "initv", 0}, {"select", KIND_FLAGS, 4, NULL, "select", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"h", KIND_SCALARS, 6, NULL, "h", 0}, {"pdh", KIND_INTEGER, 7, NULL, "ldh", 0}, {"wr", KIND_REALS, 8, NULL, "wr", 0}, {"wi", KIND_REALS, 9, NULL, "wi", 0}, {"vl", KIND_SCALARS, 10, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 11, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 12, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 13, NULL, "ldvr", 0}, {"mm", KIND_INTEGER, 14, NULL, "mm", 0}, {"m", KIND_INTEGER_RESULT, 15, NULL, "m", 0}, {"ifaill", KIND_PIVOTS, 17, NULL, "ifaill", 0}, {"ifailr", KIND_PIVOTS, 18, NULL, "ifailr", 0},
};

static bool admit_hsein(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, eig_source = call->arguments[2].integer, initv = call->arguments[3].integer, n = call->arguments[5].integer, pdh = call->arguments[7].integer, pdvl = call->arguments[11].integer, pdvr = call->arguments[13].integer, mm = call->arguments[14].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides");
  if (!(eig_source == Nag_HSEQRSource || eig_source == Nag_NotKnown)) return refuse(call, 2, NE_BAD_PARAM, "eig_source == Nag_HSEQRSource || eig_source == Nag_NotKnown");
  if (!(initv == Nag_NoVec || initv == Nag_UserVec)) return refuse(call, 3, NE_BAD_PARAM, "initv == Nag_NoVec || initv == Nag_UserVec");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pdh >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdh >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 11, NE_INT, "pdvl > 0");
  if ((side != Nag_RightSide) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_ColMajor, pdvl >= (n)");
  if ((side != Nag_RightSide) && order == Nag_RowMajor && !(pdvl >= (mm))) return refuse(call, 11, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_RowMajor, pdvl >= (mm)");
  if (!(pdvr > 0)) return refuse(call, 13, NE_INT, "pdvr > 0");
  if ((side != Nag_LeftSide) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 13, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_ColMajor, pdvr >= (n)");
  if ((side != Nag_LeftSide) && order == Nag_RowMajor && !(pdvr >= (mm))) return refuse(call, 13, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_RowMajor, pdvr >= (mm)");
  if (!(mm >= 0)) return refuse(call, 14, NE_INT, "mm >= 0");
  declare(call, 4, vector_shape(n), true, true);
  declare(call, 6, within_diagonals(full_shape(order, n, n, pdh), 1, UNBOUNDED), true, false);
  declare(call, 8, vector_shape(n), true, true);
  declare(call, 9, vector_shape(n), true, false);
  declare(call, 10, full_shape(order, side != Nag_RightSide ? n : 0, side != Nag_RightSide ? mm : 0, pdvl), initv == Nag_UserVec, true);
  declare(call, 12, full_shape(order, side != Nag_LeftSide ? n : 0, side != Nag_LeftSide ? mm : 0, pdvr), initv == Nag_UserVec, true);
  declare(call, 16, vector_shape(side != Nag_RightSide ? mm : 0), false, true);
  declare(call, 17, vector_shape(side != Nag_LeftSide ? mm : 0), false, true);
  return true;
}

static void explain_hsein(Call *call, Index info) {
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info == TOO_FEW_COLUMNS) refuse(call, 14, NE_INT, "mm is at least the number of columns that the selected eigenvalues take");
  else if (info == BAD_EIGENVALUE) refuse(call, 8, NE_REAL_ARRAY, "each selected eigenvalue is finite");
  else report_failure(call, NE_CONVERGENCE, "{} eigenvectors did not converge.", info);
}

static double flops_hsein(const Call *call) {
  const Index side = call->arguments[1].integer, n = call->arguments[5].integer, mm = call->arguments[14].integer;
  return (side == Nag_BothSides ? 8 : 4) * (double)n * (double)n * (double)mm;
}

static const Family hsein_family = {18, hsein_parameters, 0x38010, admit_hsein, explain_hsein, NULL, flops_hsein, NULL, false, 0x1740, 0x40, NULL, 0x0, false};

static const Parameter complex_hsein_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, VectorSide_letters, "side", 0}, {"eig_source", KIND_OPTION, 2, Nag_EigValsSourceType_letters, "eig_source", 0}, {"initv", KIND_OPTION, 3, Nag_InitVeenumtype_letters, "initv", 0}, {"select", KIND_FLAGS, 4, NULL, "select", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"h", KIND_SCALARS, 6, NULL, "h", 0}, {"pdh", KIND_INTEGER, 7, NULL, "ldh", 0}, {"w", KIND_SCALARS, 8, NULL, "w", 0}, {"vl", KIND_SCALARS, 9, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 10, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 11, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 12, NULL, "ldvr", 0}, {"mm", KIND_INTEGER, 13, NULL, "mm", 0}, {"m", KIND_INTEGER_RESULT, 14, NULL, "m", 0}, {"ifaill", KIND_PIVOTS, 17, NULL, "ifaill", 0}, {"ifailr", KIND_PIVOTS, 18, NULL, "ifailr", 0},
};

static bool admit_complex_hsein(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, eig_source = call->arguments[2].integer, initv = call->arguments[3].integer, n = call->arguments[5].integer, pdh = call->arguments[7].integer, pdvl = call->arguments[10].integer, pdvr = call->arguments[12].integer, mm = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides");
  if (!(eig_source == Nag_HSEQRSource || eig_source == Nag_NotKnown)) return refuse(call, 2, NE_BAD_PARAM, "eig_source == Nag_HSEQRSource || eig_source == Nag_NotKnown");
  if (!(initv == Nag_NoVec || initv == Nag_UserVec)) return refuse(call, 3, NE_BAD_PARAM, "initv == Nag_NoVec || initv == Nag_UserVec");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pdh >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdh >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 10, NE_INT, "pdvl > 0");
  if ((side != Nag_RightSide) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_ColMajor, pdvl >= (n)");
  if ((side != Nag_RightSide) && order == Nag_RowMajor && !(pdvl >= (mm))) return refuse(call, 10, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_RowMajor, pdvl >= (mm)");
  if (!(pdvr > 0)) return refuse(call, 12, NE_INT, "pdvr > 0");
  if ((side != Nag_LeftSide) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_ColMajor, pdvr >= (n)");
  if ((side != Nag_LeftSide) && order == Nag_RowMajor && !(pdvr >= (mm))) return refuse(call, 12, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_RowMajor, pdvr >= (mm)");
  if (!(mm >= 0)) return refuse(call, 13, NE_INT, "mm >= 0");
  declare(call, 4, vector_shape(n), true, false);
  declare(call, 6, within_diagonals(full_shape(order, n, n, pdh), 1, UNBOUNDED), true, false);
  declare(call, 8, vector_shape(n), true, true);
  declare(call, 9, full_shape(order, side != Nag_RightSide ? n : 0, side != Nag_RightSide ? mm : 0, pdvl), initv == Nag_UserVec, true);
  declare(call, 11, full_shape(order, side != Nag_LeftSide ? n : 0, side != Nag_LeftSide ? mm : 0, pdvr), initv == Nag_UserVec, true);
  declare(call, 15, vector_shape(side != Nag_RightSide ? mm : 0), false, true);
  declare(call, 16, vector_shape(side != Nag_LeftSide ? mm : 0), false, true);
  return true;
}

static void explain_complex_hsein(Call *call, Index info) {
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info == TOO_FEW_COLUMNS) refuse(call, 13, NE_INT, "mm is at least the number of columns that the selected eigenvalues take");
  else if (info == BAD_EIGENVALUE) refuse(call, 8, NE_REAL_ARRAY, "each selected eigenvalue is finite");
  else report_failure(call, NE_CONVERGENCE, "{} eigenvectors did not converge.", info);
}

static double flops_complex_hsein(const Call *call) {
  const Index side = call->arguments[1].integer, n = call->arguments[5].integer, mm = call->arguments[13].integer;
  return (side == Nag_BothSides ? 8 : 4) * (double)n * (double)n * (double)mm;
}

static const Family complex_hsein_family = {17, complex_hsein_parameters, 0x1c010, admit_complex_hsein, explain_complex_hsein, NULL, flops_complex_hsein, NULL, false, 0xb40, 0x40, NULL, 0x0, false};

static const Parameter trevc_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, VectorSide_letters, "side", 0}, {"how_many", KIND_OPTION, 2, Nag_HowManyType_letters, "how_many", 0}, {"select", KIND_FLAGS, 3, NULL, "select", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"t", KIND_SCALARS, 5, NULL, "t", 0}, {"pdt", KIND_INTEGER, 6, NULL, "ldt", 0}, {"vl", KIND_SCALARS, 7, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 8, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 9, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 10, NULL, "ldvr", 0}, {"mm", KIND_INTEGER, 11, NULL, "mm", 0}, {"m", KIND_INTEGER_RESULT, 12, NULL, "m", 0},
};

static bool admit_trevc(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, how_many = call->arguments[2].integer, n = call->arguments[4].integer, pdt = call->arguments[6].integer, pdvl = call->arguments[8].integer, pdvr = call->arguments[10].integer, mm = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides");
  if (!(how_many == Nag_ComputeAll || how_many == Nag_BackTransform || how_many == Nag_ComputeSelected)) return refuse(call, 2, NE_BAD_PARAM, "how_many == Nag_ComputeAll || how_many == Nag_BackTransform || how_many == Nag_ComputeSelected");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pdt >= max(1, n))) return refuse(call, 6, NE_INT_2, "pdt >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 8, NE_INT, "pdvl > 0");
  if ((side != Nag_RightSide) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 8, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_ColMajor, pdvl >= (n)");
  if ((side != Nag_RightSide) && order == Nag_RowMajor && !(pdvl >= (mm))) return refuse(call, 8, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_RowMajor, pdvl >= (mm)");
  if (!(pdvr > 0)) return refuse(call, 10, NE_INT, "pdvr > 0");
  if ((side != Nag_LeftSide) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_ColMajor, pdvr >= (n)");
  if ((side != Nag_LeftSide) && order == Nag_RowMajor && !(pdvr >= (mm))) return refuse(call, 10, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_RowMajor, pdvr >= (mm)");
  if (!(mm >= 0)) return refuse(call, 11, NE_INT, "mm >= 0");
  if (how_many != Nag_ComputeSelected && !(mm >= n)) return refuse(call, 11, NE_ENUM_INT_2, "if how_many != Nag_ComputeSelected, mm >= n");
  declare(call, 3, vector_shape(how_many == Nag_ComputeSelected ? n : 0), true, true);
  declare(call, 5, within_diagonals(full_shape(order, n, n, pdt), 1, UNBOUNDED), true, false);
  declare(call, 7, full_shape(order, side != Nag_RightSide ? n : 0, side != Nag_RightSide ? mm : 0, pdvl), how_many == Nag_BackTransform, true);
  declare(call, 9, full_shape(order, side != Nag_LeftSide ? n : 0, side != Nag_LeftSide ? mm : 0, pdvr), how_many == Nag_BackTransform, true);
  return true;
}

static void explain_trevc(Call *call, Index info) {
  if (info == BAD_SCHUR_FORM) refuse(call, 5, NE_BAD_PARAM, "t is in real Schur form, with one 2 by 2 block for each conjugate pair");
  else if (info == TOO_FEW_COLUMNS) refuse(call, 11, NE_INT, "mm is at least the number of columns that the selected eigenvalues take");
}

static double flops_trevc(const Call *call) {
  const Index side = call->arguments[1].integer, how_many = call->arguments[2].integer, n = call->arguments[4].integer, mm = call->arguments[11].integer;
  return (side == Nag_BothSides ? 2 : 1) * (how_many == Nag_BackTransform ? 4 : 1) * (double)n * (double)n * (double)mm / 3;
}

static Shape given_trevc(const Call *call, int position) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, n = call->arguments[4].integer, pdvl = call->arguments[8].integer, pdvr = call->arguments[10].integer;
  if (position == 7) return full_shape(order, side != Nag_RightSide ? n : 0, side != Nag_RightSide ? n : 0, pdvl);
  if (position == 9) return full_shape(order, side != Nag_LeftSide ? n : 0, side != Nag_LeftSide ? n : 0, pdvr);
  return call->shapes[position];
}

static const Family trevc_family = {13, trevc_parameters, 0x1008, admit_trevc, explain_trevc, NULL, flops_trevc, NULL, false, 0x2a0, 0x20, given_trevc, 0x0, false};

static bool admit_complex_trevc(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, how_many = call->arguments[2].integer, n = call->arguments[4].integer, pdt = call->arguments[6].integer, pdvl = call->arguments[8].integer, pdvr = call->arguments[10].integer, mm = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides");
  if (!(how_many == Nag_ComputeAll || how_many == Nag_BackTransform || how_many == Nag_ComputeSelected)) return refuse(call, 2, NE_BAD_PARAM, "how_many == Nag_ComputeAll || how_many == Nag_BackTransform || how_many == Nag_ComputeSelected");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pdt >= max(1, n))) return refuse(call, 6, NE_INT_2, "pdt >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 8, NE_INT, "pdvl > 0");
  if ((side != Nag_RightSide) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 8, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_ColMajor, pdvl >= (n)");
  if ((side != Nag_RightSide) && order == Nag_RowMajor && !(pdvl >= (mm))) return refuse(call, 8, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_RowMajor, pdvl >= (mm)");
  if (!(pdvr > 0)) return refuse(call, 10, NE_INT, "pdvr > 0");
  if ((side != Nag_LeftSide) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_ColMajor, pdvr >= (n)");
  if ((side != Nag_LeftSide) && order == Nag_RowMajor && !(pdvr >= (mm))) return refuse(call, 10, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_RowMajor, pdvr >= (mm)");
  if (!(mm >= 0)) return refuse(call, 11, NE_INT, "mm >= 0");
  if (how_many != Nag_ComputeSelected && !(mm >= n)) return refuse(call, 11, NE_ENUM_INT_2, "if how_many != Nag_ComputeSelected, mm >= n");
  declare(call, 3, vector_shape(how_many == Nag_ComputeSelected ? n : 0), true, false);
  declare(call, 5, within_diagonals(full_shape(order, n, n, pdt), 0, UNBOUNDED), true, false);
  declare(call, 7, full_shape(order, side != Nag_RightSide ? n : 0, side != Nag_RightSide ? mm : 0, pdvl), how_many == Nag_BackTransform, true);
  declare(call, 9, full_shape(order, side != Nag_LeftSide ? n : 0, side != Nag_LeftSide ? mm : 0, pdvr), how_many == Nag_BackTransform, true);
  return true;
}

static void explain_complex_trevc(Call *call, Index info) {
  if (info == TOO_FEW_COLUMNS) refuse(call, 11, NE_INT, "mm is at least the number of columns that the selected eigenvalues take");
}

static const Family complex_trevc_family = {13, trevc_parameters, 0x1008, admit_complex_trevc, explain_complex_trevc, NULL, flops_trevc, NULL, false, 0x2a0, 0x20, given_trevc, 0x0, false};

static const Parameter tgevc_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, VectorSide_letters, "side", 0}, {"how_many", KIND_OPTION, 2, Nag_HowManyType_letters, "how_many", 0}, {"select", KIND_FLAGS, 3, NULL, "select", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"b", KIND_SCALARS, 7, NULL, "b", 0}, {"pdb", KIND_INTEGER, 8, NULL, "ldb", 0}, {"vl", KIND_SCALARS, 9, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 10, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 11, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 12, NULL, "ldvr", 0}, {"mm", KIND_INTEGER, 13, NULL, "mm", 0}, {"m", KIND_INTEGER_RESULT, 14, NULL, "m", 0},
};

static bool admit_tgevc(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, how_many = call->arguments[2].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, pdb = call->arguments[8].integer, pdvl = call->arguments[10].integer, pdvr = call->arguments[12].integer, mm = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides");
  if (!(how_many == Nag_ComputeAll || how_many == Nag_BackTransform || how_many == Nag_ComputeSelected)) return refuse(call, 2, NE_BAD_PARAM, "how_many == Nag_ComputeAll || how_many == Nag_BackTransform || how_many == Nag_ComputeSelected");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "pdb >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 10, NE_INT, "pdvl > 0");
  if ((side != Nag_RightSide) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_ColMajor, pdvl >= (n)");
  if ((side != Nag_RightSide) && order == Nag_RowMajor && !(pdvl >= (mm))) return refuse(call, 10, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_RowMajor, pdvl >= (mm)");
  if (!(pdvr > 0)) return refuse(call, 12, NE_INT, "pdvr > 0");
  if ((side != Nag_LeftSide) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_ColMajor, pdvr >= (n)");
  if ((side != Nag_LeftSide) && order == Nag_RowMajor && !(pdvr >= (mm))) return refuse(call, 12, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_RowMajor, pdvr >= (mm)");
  if (!(mm >= 0)) return refuse(call, 13, NE_INT, "mm >= 0");
  if (how_many != Nag_ComputeSelected && !(mm >= n)) return refuse(call, 13, NE_ENUM_INT_2, "if how_many != Nag_ComputeSelected, mm >= n");
  declare(call, 3, vector_shape(how_many == Nag_ComputeSelected ? n : 0), true, false);
  declare(call, 5, within_diagonals(full_shape(order, n, n, pda), 1, UNBOUNDED), true, false);
  declare(call, 7, within_diagonals(full_shape(order, n, n, pdb), 0, UNBOUNDED), true, false);
  declare(call, 9, full_shape(order, side != Nag_RightSide ? n : 0, side != Nag_RightSide ? mm : 0, pdvl), how_many == Nag_BackTransform, true);
  declare(call, 11, full_shape(order, side != Nag_LeftSide ? n : 0, side != Nag_LeftSide ? mm : 0, pdvr), how_many == Nag_BackTransform, true);
  return true;
}

static void explain_tgevc(Call *call, Index info) {
  if (info == TOO_FEW_COLUMNS) refuse(call, 13, NE_INT, "mm is at least the number of columns that the selected eigenvalues take");
  else if (info == BAD_SCHUR_FORM) refuse(call, 5, NE_BAD_PARAM, "a is in real Schur form, with one 2 by 2 block for each conjugate pair");
  else if (info == BAD_SECOND_FORM) refuse(call, 7, NE_BAD_PARAM, "b is diagonal in each 2 by 2 block");
  else report_failure(call, NE_NOT_COMPLEX, "the block of order 2 that starts in row {} has real eigenvalues.", info);
}

static double flops_tgevc(const Call *call) {
  const Index side = call->arguments[1].integer, how_many = call->arguments[2].integer, n = call->arguments[4].integer, mm = call->arguments[13].integer;
  return (side == Nag_BothSides ? 2 : 1) * (how_many == Nag_BackTransform ? 5 : 2) * (double)n * (double)n * (double)mm / 3;
}

static Shape given_tgevc(const Call *call, int position) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, n = call->arguments[4].integer, pdvl = call->arguments[10].integer, pdvr = call->arguments[12].integer;
  if (position == 9) return full_shape(order, side != Nag_RightSide ? n : 0, side != Nag_RightSide ? n : 0, pdvl);
  if (position == 11) return full_shape(order, side != Nag_LeftSide ? n : 0, side != Nag_LeftSide ? n : 0, pdvr);
  return call->shapes[position];
}

static const Family tgevc_family = {15, tgevc_parameters, 0x4008, admit_tgevc, explain_tgevc, NULL, flops_tgevc, NULL, false, 0xaa0, 0xa0, given_tgevc, 0x0, false};

static bool admit_complex_tgevc(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, how_many = call->arguments[2].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, pdb = call->arguments[8].integer, pdvl = call->arguments[10].integer, pdvr = call->arguments[12].integer, mm = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide || side == Nag_BothSides");
  if (!(how_many == Nag_ComputeAll || how_many == Nag_BackTransform || how_many == Nag_ComputeSelected)) return refuse(call, 2, NE_BAD_PARAM, "how_many == Nag_ComputeAll || how_many == Nag_BackTransform || how_many == Nag_ComputeSelected");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (!(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "pdb >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 10, NE_INT, "pdvl > 0");
  if ((side != Nag_RightSide) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_ColMajor, pdvl >= (n)");
  if ((side != Nag_RightSide) && order == Nag_RowMajor && !(pdvl >= (mm))) return refuse(call, 10, NE_ENUM_INT_2, "if (side != Nag_RightSide) && order == Nag_RowMajor, pdvl >= (mm)");
  if (!(pdvr > 0)) return refuse(call, 12, NE_INT, "pdvr > 0");
  if ((side != Nag_LeftSide) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 12, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_ColMajor, pdvr >= (n)");
  if ((side != Nag_LeftSide) && order == Nag_RowMajor && !(pdvr >= (mm))) return refuse(call, 12, NE_ENUM_INT_2, "if (side != Nag_LeftSide) && order == Nag_RowMajor, pdvr >= (mm)");
  if (!(mm >= 0)) return refuse(call, 13, NE_INT, "mm >= 0");
  if (how_many != Nag_ComputeSelected && !(mm >= n)) return refuse(call, 13, NE_ENUM_INT_2, "if how_many != Nag_ComputeSelected, mm >= n");
  declare(call, 3, vector_shape(how_many == Nag_ComputeSelected ? n : 0), true, false);
  declare(call, 5, within_diagonals(full_shape(order, n, n, pda), 0, UNBOUNDED), true, false);
  declare(call, 7, within_diagonals(full_shape(order, n, n, pdb), 0, UNBOUNDED), true, false);
  declare(call, 9, full_shape(order, side != Nag_RightSide ? n : 0, side != Nag_RightSide ? mm : 0, pdvl), how_many == Nag_BackTransform, true);
  declare(call, 11, full_shape(order, side != Nag_LeftSide ? n : 0, side != Nag_LeftSide ? mm : 0, pdvr), how_many == Nag_BackTransform, true);
  return true;
}

static void explain_complex_tgevc(Call *call, Index info) {
  if (info == TOO_FEW_COLUMNS) refuse(call, 13, NE_INT, "mm is at least the number of columns that the selected eigenvalues take");
}

static const Family complex_tgevc_family = {15, tgevc_parameters, 0x4008, admit_complex_tgevc, explain_complex_tgevc, NULL, flops_tgevc, NULL, false, 0xaa0, 0xa0, given_tgevc, 0x0, false};

static const Parameter trexc_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"compq", KIND_OPTION, 1, Nag_ComputeQType_letters, "compq", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"t", KIND_SCALARS, 3, NULL, "t", 0}, {"pdt", KIND_INTEGER, 4, NULL, "ldt", 0}, {"q", KIND_SCALARS, 5, NULL, "q", 0}, {"pdq", KIND_INTEGER, 6, NULL, "ldq", 0}, {"ifst", KIND_INTEGER, 7, NULL, "ifst", 0}, {"ifst", KIND_INTEGER_RESULT, 7, NULL, "ifst", 0}, {"ilst", KIND_INTEGER, 8, NULL, "ilst", 0}, {"ilst", KIND_INTEGER_RESULT, 8, NULL, "ilst", 0},
};

static bool admit_trexc(Call *call) {
  const Index order = call->arguments[0].integer, compq = call->arguments[1].integer, n = call->arguments[2].integer, pdt = call->arguments[4].integer, pdq = call->arguments[6].integer, ifst = call->arguments[7].integer, ilst = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(compq == Nag_NotQ || compq == Nag_UpdateSchur)) return refuse(call, 1, NE_BAD_PARAM, "compq == Nag_NotQ || compq == Nag_UpdateSchur");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pdt >= max(1, n))) return refuse(call, 4, NE_INT_2, "pdt >= max(1, n)");
  if (!(pdq > 0)) return refuse(call, 6, NE_INT, "pdq > 0");
  if ((compq == Nag_UpdateSchur) && order == Nag_ColMajor && !(pdq >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if (compq == Nag_UpdateSchur) && order == Nag_ColMajor, pdq >= (n)");
  if ((compq == Nag_UpdateSchur) && order == Nag_RowMajor && !(pdq >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if (compq == Nag_UpdateSchur) && order == Nag_RowMajor, pdq >= (n)");
  if (n > 0 && !(ifst >= 1 && ifst <= n)) return refuse(call, 7, NE_INT_2, "if n > 0, ifst >= 1 && ifst <= n");
  if (n > 0 && !(ilst >= 1 && ilst <= n)) return refuse(call, 9, NE_INT_2, "if n > 0, ilst >= 1 && ilst <= n");
  declare(call, 3, within_diagonals(full_shape(order, n, n, pdt), 1, UNBOUNDED), true, true);
  declare(call, 5, full_shape(order, compq == Nag_UpdateSchur ? n : 0, compq == Nag_UpdateSchur ? n : 0, pdq), true, true);
  return true;
}

static void explain_trexc(Call *call, Index info) {
  if (info == BAD_SCHUR_FORM) refuse(call, 3, NE_BAD_PARAM, "t is in real Schur form, with one 2 by 2 block for each conjugate pair");
  else report_failure(call, NE_EXCHANGE, "two blocks are too close to be exchanged. The one that was moving has stopped at ilst.", info);
}

static double flops_trexc(const Call *call) {
  const Index compq = call->arguments[1].integer, n = call->arguments[2].integer, ifst = call->arguments[7].integer, ilst = call->arguments[9].integer;
  return (compq == Nag_NotQ ? 6 : 12) * (double)n * fmax((double)ifst - (double)ilst, (double)ilst - (double)ifst);
}

static const Family trexc_family = {11, trexc_parameters, 0x500, admit_trexc, explain_trexc, NULL, flops_trexc, NULL, false, 0x28, 0x8, NULL, 0x0, false};

static const Parameter complex_trexc_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"compq", KIND_OPTION, 1, Nag_ComputeQType_letters, "compq", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"t", KIND_SCALARS, 3, NULL, "t", 0}, {"pdt", KIND_INTEGER, 4, NULL, "ldt", 0}, {"q", KIND_SCALARS, 5, NULL, "q", 0}, {"pdq", KIND_INTEGER, 6, NULL, "ldq", 0}, {"ifst", KIND_INTEGER, 7, NULL, "ifst", 0}, {"ilst", KIND_INTEGER, 8, NULL, "ilst", 0},
};

static bool admit_complex_trexc(Call *call) {
  const Index order = call->arguments[0].integer, compq = call->arguments[1].integer, n = call->arguments[2].integer, pdt = call->arguments[4].integer, pdq = call->arguments[6].integer, ifst = call->arguments[7].integer, ilst = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(compq == Nag_NotQ || compq == Nag_UpdateSchur)) return refuse(call, 1, NE_BAD_PARAM, "compq == Nag_NotQ || compq == Nag_UpdateSchur");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pdt >= max(1, n))) return refuse(call, 4, NE_INT_2, "pdt >= max(1, n)");
  if (!(pdq > 0)) return refuse(call, 6, NE_INT, "pdq > 0");
  if ((compq == Nag_UpdateSchur) && order == Nag_ColMajor && !(pdq >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if (compq == Nag_UpdateSchur) && order == Nag_ColMajor, pdq >= (n)");
  if ((compq == Nag_UpdateSchur) && order == Nag_RowMajor && !(pdq >= (n))) return refuse(call, 6, NE_ENUM_INT_2, "if (compq == Nag_UpdateSchur) && order == Nag_RowMajor, pdq >= (n)");
  if (n > 0 && !(ifst >= 1 && ifst <= n)) return refuse(call, 7, NE_INT_2, "if n > 0, ifst >= 1 && ifst <= n");
  if (n > 0 && !(ilst >= 1 && ilst <= n)) return refuse(call, 8, NE_INT_2, "if n > 0, ilst >= 1 && ilst <= n");
  declare(call, 3, within_diagonals(full_shape(order, n, n, pdt), 0, UNBOUNDED), true, true);
  declare(call, 5, full_shape(order, compq == Nag_UpdateSchur ? n : 0, compq == Nag_UpdateSchur ? n : 0, pdq), true, true);
  return true;
}

static double flops_complex_trexc(const Call *call) {
  const Index compq = call->arguments[1].integer, n = call->arguments[2].integer, ifst = call->arguments[7].integer, ilst = call->arguments[8].integer;
  return (compq == Nag_NotQ ? 6 : 12) * (double)n * fmax((double)ifst - (double)ilst, (double)ilst - (double)ifst);
}

static const Family complex_trexc_family = {9, complex_trexc_parameters, 0x0, admit_complex_trexc, NULL, NULL, flops_complex_trexc, NULL, false, 0x28, 0x8, NULL, 0x0, false};

static const Parameter trsna_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, ConditionJob_letters, "job", 0}, {"how_many", KIND_OPTION, 2, Nag_HowManyType_letters, "how_many", 0}, {"select", KIND_FLAGS, 3, NULL, "select", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"t", KIND_SCALARS, 5, NULL, "t", 0}, {"pdt", KIND_INTEGER, 6, NULL, "ldt", 0}, {"vl", KIND_SCALARS, 7, NULL, "vl", 0}, {"pdvl", KIND_INTEGER, 8, NULL, "ldvl", 0}, {"vr", KIND_SCALARS, 9, NULL, "vr", 0}, {"pdvr", KIND_INTEGER, 10, NULL, "ldvr", 0}, {"s", KIND_REALS, 11, NULL, "s", 0}, {"sep", KIND_REALS, 12, NULL, "sep", 0}, {"mm", KIND_INTEGER, 13, NULL, "mm", 0}, {"m", KIND_INTEGER_RESULT, 14, NULL, "m", 0},
};

static bool admit_trsna(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, how_many = call->arguments[2].integer, n = call->arguments[4].integer, pdt = call->arguments[6].integer, pdvl = call->arguments[8].integer, pdvr = call->arguments[10].integer, mm = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_EigVecs || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_EigVecs || job == Nag_DoBoth");
  if (!(how_many == Nag_ComputeAll || how_many == Nag_ComputeSelected)) return refuse(call, 2, NE_BAD_PARAM, "how_many == Nag_ComputeAll || how_many == Nag_ComputeSelected");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pdt >= max(1, n))) return refuse(call, 6, NE_INT_2, "pdt >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 8, NE_INT, "pdvl > 0");
  if ((job != Nag_EigVecs) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 8, NE_ENUM_INT_2, "if (job != Nag_EigVecs) && order == Nag_ColMajor, pdvl >= (n)");
  if ((job != Nag_EigVecs) && order == Nag_RowMajor && !(pdvl >= (mm))) return refuse(call, 8, NE_ENUM_INT_2, "if (job != Nag_EigVecs) && order == Nag_RowMajor, pdvl >= (mm)");
  if (!(pdvr > 0)) return refuse(call, 10, NE_INT, "pdvr > 0");
  if ((job != Nag_EigVecs) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (job != Nag_EigVecs) && order == Nag_ColMajor, pdvr >= (n)");
  if ((job != Nag_EigVecs) && order == Nag_RowMajor && !(pdvr >= (mm))) return refuse(call, 10, NE_ENUM_INT_2, "if (job != Nag_EigVecs) && order == Nag_RowMajor, pdvr >= (mm)");
  if (!(mm >= 0)) return refuse(call, 13, NE_INT, "mm >= 0");
  if (how_many != Nag_ComputeSelected && !(mm >= n)) return refuse(call, 13, NE_ENUM_INT_2, "if how_many != Nag_ComputeSelected, mm >= n");
  declare(call, 3, vector_shape(how_many == Nag_ComputeSelected ? n : 0), true, false);
  declare(call, 5, within_diagonals(full_shape(order, n, n, pdt), 1, UNBOUNDED), true, false);
  declare(call, 7, full_shape(order, job != Nag_EigVecs ? n : 0, job != Nag_EigVecs ? mm : 0, pdvl), true, false);
  declare(call, 9, full_shape(order, job != Nag_EigVecs ? n : 0, job != Nag_EigVecs ? mm : 0, pdvr), true, false);
  declare(call, 11, vector_shape(job != Nag_EigVecs ? mm : 0), false, true);
  declare(call, 12, vector_shape(job != Nag_EigVals ? mm : 0), false, true);
  return true;
}

static void explain_trsna(Call *call, Index info) {
  if (info == BAD_SCHUR_FORM) refuse(call, 5, NE_BAD_PARAM, "t is in real Schur form, with one 2 by 2 block for each conjugate pair");
  else if (info == TOO_FEW_COLUMNS) refuse(call, 13, NE_INT, "mm is at least the number of columns that the selected eigenvalues take");
}

static WorkSize work_trsna(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[4].integer, mm = call->arguments[13].integer;
  const Index selected = selected_rows(call, 3, 5);
  return (WorkSize){{mm < selected ? 0 : max(1, job != Nag_EigVals ? n : 1), 0, 0}, mm < selected ? 0 : max(1, job != Nag_EigVals ? n : 1), false, true};
}

static double flops_trsna(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[4].integer, mm = call->arguments[13].integer;
  return (job != Nag_EigVals ? 40 * (double)n : 4) * (double)n * (double)mm;
}

static const Family trsna_family = {15, trsna_parameters, 0x4008, admit_trsna, explain_trsna, work_trsna, flops_trsna, NULL, false, 0x2a0, 0x20, NULL, 0x0, false};

static bool admit_complex_trsna(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, how_many = call->arguments[2].integer, n = call->arguments[4].integer, pdt = call->arguments[6].integer, pdvl = call->arguments[8].integer, pdvr = call->arguments[10].integer, mm = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_EigVals || job == Nag_EigVecs || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_EigVals || job == Nag_EigVecs || job == Nag_DoBoth");
  if (!(how_many == Nag_ComputeAll || how_many == Nag_ComputeSelected)) return refuse(call, 2, NE_BAD_PARAM, "how_many == Nag_ComputeAll || how_many == Nag_ComputeSelected");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pdt >= max(1, n))) return refuse(call, 6, NE_INT_2, "pdt >= max(1, n)");
  if (!(pdvl > 0)) return refuse(call, 8, NE_INT, "pdvl > 0");
  if ((job != Nag_EigVecs) && order == Nag_ColMajor && !(pdvl >= (n))) return refuse(call, 8, NE_ENUM_INT_2, "if (job != Nag_EigVecs) && order == Nag_ColMajor, pdvl >= (n)");
  if ((job != Nag_EigVecs) && order == Nag_RowMajor && !(pdvl >= (mm))) return refuse(call, 8, NE_ENUM_INT_2, "if (job != Nag_EigVecs) && order == Nag_RowMajor, pdvl >= (mm)");
  if (!(pdvr > 0)) return refuse(call, 10, NE_INT, "pdvr > 0");
  if ((job != Nag_EigVecs) && order == Nag_ColMajor && !(pdvr >= (n))) return refuse(call, 10, NE_ENUM_INT_2, "if (job != Nag_EigVecs) && order == Nag_ColMajor, pdvr >= (n)");
  if ((job != Nag_EigVecs) && order == Nag_RowMajor && !(pdvr >= (mm))) return refuse(call, 10, NE_ENUM_INT_2, "if (job != Nag_EigVecs) && order == Nag_RowMajor, pdvr >= (mm)");
  if (!(mm >= 0)) return refuse(call, 13, NE_INT, "mm >= 0");
  if (how_many != Nag_ComputeSelected && !(mm >= n)) return refuse(call, 13, NE_ENUM_INT_2, "if how_many != Nag_ComputeSelected, mm >= n");
  declare(call, 3, vector_shape(how_many == Nag_ComputeSelected ? n : 0), true, false);
  declare(call, 5, within_diagonals(full_shape(order, n, n, pdt), 0, UNBOUNDED), true, false);
  declare(call, 7, full_shape(order, job != Nag_EigVecs ? n : 0, job != Nag_EigVecs ? mm : 0, pdvl), true, false);
  declare(call, 9, full_shape(order, job != Nag_EigVecs ? n : 0, job != Nag_EigVecs ? mm : 0, pdvr), true, false);
  declare(call, 11, vector_shape(job != Nag_EigVecs ? mm : 0), false, true);
  declare(call, 12, vector_shape(job != Nag_EigVals ? mm : 0), false, true);
  return true;
}

static const Family complex_trsna_family = {15, trsna_parameters, 0x4008, admit_complex_trsna, explain_complex_tgevc, work_trsna, flops_trsna, NULL, false, 0x2a0, 0x20, NULL, 0x0, false};

static const Parameter trsen_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, ClusterJob_letters, "job", 0}, {"compq", KIND_OPTION, 2, Nag_ComputeQType_letters, "compq", 0}, {"select", KIND_FLAGS, 3, NULL, "select", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"t", KIND_SCALARS, 5, NULL, "t", 0}, {"pdt", KIND_INTEGER, 6, NULL, "ldt", 0}, {"q", KIND_SCALARS, 7, NULL, "q", 0}, {"pdq", KIND_INTEGER, 8, NULL, "ldq", 0}, {"wr", KIND_REALS, 9, NULL, "wr", 0}, {"wi", KIND_REALS, 10, NULL, "wi", 0}, {"m", KIND_INTEGER_RESULT, 11, NULL, "m", 0}, {"s", KIND_REAL_RESULT, 12, NULL, "s", 0}, {"sep", KIND_REAL_RESULT, 13, NULL, "sep", 0},
};

static bool admit_trsen(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, compq = call->arguments[2].integer, n = call->arguments[4].integer, pdt = call->arguments[6].integer, pdq = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_DoNothing || job == Nag_EigVals || job == Nag_Subspace || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_DoNothing || job == Nag_EigVals || job == Nag_Subspace || job == Nag_DoBoth");
  if (!(compq == Nag_NotQ || compq == Nag_UpdateSchur)) return refuse(call, 2, NE_BAD_PARAM, "compq == Nag_NotQ || compq == Nag_UpdateSchur");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pdt >= max(1, n))) return refuse(call, 6, NE_INT_2, "pdt >= max(1, n)");
  if (!(pdq > 0)) return refuse(call, 8, NE_INT, "pdq > 0");
  if ((compq == Nag_UpdateSchur) && order == Nag_ColMajor && !(pdq >= (n))) return refuse(call, 8, NE_ENUM_INT_2, "if (compq == Nag_UpdateSchur) && order == Nag_ColMajor, pdq >= (n)");
  if ((compq == Nag_UpdateSchur) && order == Nag_RowMajor && !(pdq >= (n))) return refuse(call, 8, NE_ENUM_INT_2, "if (compq == Nag_UpdateSchur) && order == Nag_RowMajor, pdq >= (n)");
  declare(call, 3, vector_shape(n), true, false);
  declare(call, 5, within_diagonals(full_shape(order, n, n, pdt), 1, UNBOUNDED), true, true);
  declare(call, 7, full_shape(order, compq == Nag_UpdateSchur ? n : 0, compq == Nag_UpdateSchur ? n : 0, pdq), true, true);
  declare(call, 9, vector_shape(n), false, true);
  declare(call, 10, vector_shape(n), false, true);
  return true;
}

static void explain_trsen(Call *call, Index info) {
  if (info == OUT_OF_RANGE) report_failure(call, NE_CONVERGENCE, "an intermediate result left the range of the precision. Scale the data.", info);
  else if (info == BAD_SCHUR_FORM) refuse(call, 5, NE_BAD_PARAM, "t is in real Schur form, with one 2 by 2 block for each conjugate pair");
  else report_failure(call, NE_REORDER, "some eigenvalues are too close to be exchanged. The form is sorted in part.", info);
}

static WorkSize work_trsen(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[4].integer;
  const Index selected = selected_rows(call, 3, 5);
  return (WorkSize){{max(1, job == Nag_DoNothing ? n : ((job == Nag_Subspace || job == Nag_DoBoth) ? 2 : 1) * selected * (n - selected)), 0, max(1, (job == Nag_Subspace || job == Nag_DoBoth) ? selected * (n - selected) : 1)}, max(1, job == Nag_DoNothing ? n : ((job == Nag_Subspace || job == Nag_DoBoth) ? 2 : 1) * selected * (n - selected)), false, false};
}

static double flops_trsen(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[4].integer;
  return (job == Nag_DoNothing ? 2 : 3) * (double)n * (double)n * (double)n;
}

static const Family trsen_family = {14, trsen_parameters, 0x808, admit_trsen, explain_trsen, work_trsen, flops_trsen, NULL, false, 0xa0, 0x20, NULL, 0x0, false};

static const Parameter complex_trsen_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"job", KIND_OPTION, 1, ClusterJob_letters, "job", 0}, {"compq", KIND_OPTION, 2, Nag_ComputeQType_letters, "compq", 0}, {"select", KIND_FLAGS, 3, NULL, "select", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"t", KIND_SCALARS, 5, NULL, "t", 0}, {"pdt", KIND_INTEGER, 6, NULL, "ldt", 0}, {"q", KIND_SCALARS, 7, NULL, "q", 0}, {"pdq", KIND_INTEGER, 8, NULL, "ldq", 0}, {"w", KIND_SCALARS, 9, NULL, "w", 0}, {"m", KIND_INTEGER_RESULT, 10, NULL, "m", 0}, {"s", KIND_REAL_RESULT, 11, NULL, "s", 0}, {"sep", KIND_REAL_RESULT, 12, NULL, "sep", 0},
};

static bool admit_complex_trsen(Call *call) {
  const Index order = call->arguments[0].integer, job = call->arguments[1].integer, compq = call->arguments[2].integer, n = call->arguments[4].integer, pdt = call->arguments[6].integer, pdq = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(job == Nag_DoNothing || job == Nag_EigVals || job == Nag_Subspace || job == Nag_DoBoth)) return refuse(call, 1, NE_BAD_PARAM, "job == Nag_DoNothing || job == Nag_EigVals || job == Nag_Subspace || job == Nag_DoBoth");
  if (!(compq == Nag_NotQ || compq == Nag_UpdateSchur)) return refuse(call, 2, NE_BAD_PARAM, "compq == Nag_NotQ || compq == Nag_UpdateSchur");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pdt >= max(1, n))) return refuse(call, 6, NE_INT_2, "pdt >= max(1, n)");
  if (!(pdq > 0)) return refuse(call, 8, NE_INT, "pdq > 0");
  if ((compq == Nag_UpdateSchur) && order == Nag_ColMajor && !(pdq >= (n))) return refuse(call, 8, NE_ENUM_INT_2, "if (compq == Nag_UpdateSchur) && order == Nag_ColMajor, pdq >= (n)");
  if ((compq == Nag_UpdateSchur) && order == Nag_RowMajor && !(pdq >= (n))) return refuse(call, 8, NE_ENUM_INT_2, "if (compq == Nag_UpdateSchur) && order == Nag_RowMajor, pdq >= (n)");
  declare(call, 3, vector_shape(n), true, false);
  declare(call, 5, within_diagonals(full_shape(order, n, n, pdt), 0, UNBOUNDED), true, true);
  declare(call, 7, full_shape(order, compq == Nag_UpdateSchur ? n : 0, compq == Nag_UpdateSchur ? n : 0, pdq), true, true);
  declare(call, 9, vector_shape(n), false, true);
  return true;
}

static WorkSize work_complex_trsen(const Call *call) {
  const Index job = call->arguments[1].integer, n = call->arguments[4].integer;
  const Index selected = selected_rows(call, 3, 5);
  return (WorkSize){{max(1, job == Nag_DoNothing ? 1 : ((job == Nag_Subspace || job == Nag_DoBoth) ? 2 : 1) * selected * (n - selected)), 0, max(1, (job == Nag_Subspace || job == Nag_DoBoth) ? selected * (n - selected) : 1)}, max(1, job == Nag_DoNothing ? 1 : ((job == Nag_Subspace || job == Nag_DoBoth) ? 2 : 1) * selected * (n - selected)), false, false};
}

static const Family complex_trsen_family = {13, complex_trsen_parameters, 0x408, admit_complex_trsen, explain_stebz, work_complex_trsen, flops_trsen, NULL, false, 0xa0, 0x20, NULL, 0x0, false};

static const Parameter trsyl_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trana", KIND_OPTION, 0, Nag_TransType_letters, "trana", 0}, {"tranb", KIND_OPTION, 0, Nag_TransType_letters, "tranb", 0}, {"sign", KIND_OPTION, 0, NULL, "sign", 0}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"c", KIND_SCALARS, 0, NULL, "c", 0}, {"pdc", KIND_INTEGER, 0, NULL, "ldc", 0}, {"scale", KIND_REAL_RESULT, 0, NULL, "scale", 0},
};

static bool admit_trsyl(Call *call) {
  const Index order = call->arguments[0].integer, trana = call->arguments[1].integer, tranb = call->arguments[2].integer, sign = call->arguments[3].integer, m = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdc = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trana == Nag_NoTrans || trana == Nag_Trans || trana == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trana == Nag_NoTrans || trana == Nag_Trans || trana == Nag_ConjTrans");
  if (!(tranb == Nag_NoTrans || tranb == Nag_Trans || tranb == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "tranb == Nag_NoTrans || tranb == Nag_Trans || tranb == Nag_ConjTrans");
  if (!(sign == Nag_Plus || sign == Nag_Minus)) return refuse(call, 3, NE_BAD_PARAM, "sign == Nag_Plus || sign == Nag_Minus");
  if (!(m >= 0)) return refuse(call, 4, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, m))) return refuse(call, 7, NE_INT_2, "pda >= max(1, m)");
  if (!(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "pdb >= max(1, n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 6, within_diagonals(full_shape(order, m, m, pda), 1, UNBOUNDED), true, false);
  declare(call, 8, within_diagonals(full_shape(order, n, n, pdb), 1, UNBOUNDED), true, false);
  declare(call, 10, full_shape(order, m, n, pdc), true, true);
  return true;
}

static void explain_trsyl(Call *call, Index info) {
  if (info == BAD_SCHUR_FORM) refuse(call, 6, NE_BAD_PARAM, "a is in real Schur form, with one 2 by 2 block for each conjugate pair");
  else if (info == BAD_SECOND_FORM) refuse(call, 8, NE_BAD_PARAM, "b is in real Schur form, with one 2 by 2 block for each conjugate pair");
  else report_failure(call, NE_PERTURBED, "the equation is singular to working precision, and was perturbed.", info);
}

static double flops_trsyl(const Call *call) {
  const Index m = call->arguments[4].integer, n = call->arguments[5].integer;
  return (double)m * (double)n * ((double)m + (double)n);
}

static const Family trsyl_family = {13, trsyl_parameters, 0x0, admit_trsyl, explain_trsyl, NULL, flops_trsyl, NULL, false, 0x540, 0x0, NULL, 0x0, false};

static const Parameter lapack_trsyl_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trana", KIND_OPTION, 1, Nag_TransType_letters, "trana", 0}, {"tranb", KIND_OPTION, 2, Nag_TransType_letters, "tranb", 0}, {"isgn", KIND_INTEGER, 3, NULL, "isgn", 0}, {"m", KIND_INTEGER, 4, NULL, "m", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"c", KIND_SCALARS, 10, NULL, "c", 0}, {"pdc", KIND_INTEGER, 11, NULL, "ldc", 0}, {"scale", KIND_REAL_RESULT, 12, NULL, "scale", 0},
};

static bool admit_lapack_trsyl(Call *call) {
  const Index order = call->arguments[0].integer, trana = call->arguments[1].integer, tranb = call->arguments[2].integer, isgn = call->arguments[3].integer, m = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdc = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trana == Nag_NoTrans || trana == Nag_Trans || trana == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trana == 'N' || trana == 'T' || trana == 'C'");
  if (!(tranb == Nag_NoTrans || tranb == Nag_Trans || tranb == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "tranb == 'N' || tranb == 'T' || tranb == 'C'");
  if (!(isgn == 1 || isgn == -1)) return refuse(call, 3, NE_INT, "isgn == 1 || isgn == -1");
  if (!(m >= 0)) return refuse(call, 4, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, m))) return refuse(call, 7, NE_INT_2, "lda >= max(1, m)");
  if (!(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "ldb >= max(1, n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, ldc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, ldc >= max(1, n)");
  declare(call, 6, within_diagonals(full_shape(order, m, m, pda), 1, UNBOUNDED), true, false);
  declare(call, 8, within_diagonals(full_shape(order, n, n, pdb), 1, UNBOUNDED), true, false);
  declare(call, 10, full_shape(order, m, n, pdc), true, true);
  return true;
}

static const Family lapack_trsyl_family = {13, lapack_trsyl_parameters, 0x0, admit_lapack_trsyl, explain_trsyl, NULL, flops_trsyl, NULL, false, 0x540, 0x0, NULL, 0x0, false};

static bool admit_complex_trsyl(Call *call) {
  const Index order = call->arguments[0].integer, trana = call->arguments[1].integer, tranb = call->arguments[2].integer, sign = call->arguments[3].integer, m = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdc = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trana == Nag_NoTrans || trana == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trana == Nag_NoTrans || trana == Nag_ConjTrans");
  if (!(tranb == Nag_NoTrans || tranb == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "tranb == Nag_NoTrans || tranb == Nag_ConjTrans");
  if (!(sign == Nag_Plus || sign == Nag_Minus)) return refuse(call, 3, NE_BAD_PARAM, "sign == Nag_Plus || sign == Nag_Minus");
  if (!(m >= 0)) return refuse(call, 4, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, m))) return refuse(call, 7, NE_INT_2, "pda >= max(1, m)");
  if (!(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "pdb >= max(1, n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 6, within_diagonals(full_shape(order, m, m, pda), 0, UNBOUNDED), true, false);
  declare(call, 8, within_diagonals(full_shape(order, n, n, pdb), 0, UNBOUNDED), true, false);
  declare(call, 10, full_shape(order, m, n, pdc), true, true);
  return true;
}

static void explain_complex_trsyl(Call *call, Index info) {
  report_failure(call, NE_PERTURBED, "the equation is singular to working precision, and was perturbed.", info);
}

static const Family complex_trsyl_family = {13, trsyl_parameters, 0x0, admit_complex_trsyl, explain_complex_trsyl, NULL, flops_trsyl, NULL, false, 0x540, 0x0, NULL, 0x0, false};

static bool admit_complex_lapack_trsyl(Call *call) {
  const Index order = call->arguments[0].integer, trana = call->arguments[1].integer, tranb = call->arguments[2].integer, isgn = call->arguments[3].integer, m = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdc = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trana == Nag_NoTrans || trana == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trana == 'N' || trana == 'C'");
  if (!(tranb == Nag_NoTrans || tranb == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "tranb == 'N' || tranb == 'C'");
  if (!(isgn == 1 || isgn == -1)) return refuse(call, 3, NE_INT, "isgn == 1 || isgn == -1");
  if (!(m >= 0)) return refuse(call, 4, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (!(pda >= max(1, m))) return refuse(call, 7, NE_INT_2, "lda >= max(1, m)");
  if (!(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "ldb >= max(1, n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, ldc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, ldc >= max(1, n)");
  declare(call, 6, within_diagonals(full_shape(order, m, m, pda), 0, UNBOUNDED), true, false);
  declare(call, 8, within_diagonals(full_shape(order, n, n, pdb), 0, UNBOUNDED), true, false);
  declare(call, 10, full_shape(order, m, n, pdc), true, true);
  return true;
}

static const Family complex_lapack_trsyl_family = {13, lapack_trsyl_parameters, 0x0, admit_complex_lapack_trsyl, explain_complex_trsyl, NULL, flops_trsyl, NULL, false, 0x540, 0x0, NULL, 0x0, false};

static const Parameter copy_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"x", KIND_SCALARS, 2, NULL, "x", 0}, {"incx", KIND_INTEGER, 3, NULL, "incx", 0}, {"y", KIND_SCALARS, 4, NULL, "y", 0}, {"incy", KIND_INTEGER, 5, NULL, "incy", 0},
};

static bool admit_copy(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[2].integer, incy = call->arguments[4].integer;
  declare(call, 1, strided_shape(max(0, n), incx), true, false);
  declare(call, 3, strided_shape(max(0, n), incy), false, true);
  return true;
}

static double flops_copy(const Call *call) {
  const Index n = call->arguments[0].integer;
  return 2 * fmax(0, (double)n);
}

static const Family copy_family = {5, copy_parameters, 0x0, admit_copy, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_swap(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[2].integer, incy = call->arguments[4].integer;
  declare(call, 1, strided_shape(max(0, n), incx), true, true);
  declare(call, 3, strided_shape(max(0, n), incy), true, true);
  return true;
}

static const Family swap_family = {5, copy_parameters, 0x0, admit_swap, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter scal_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"alpha", KIND_SCALAR, 2, NULL, "alpha", 0}, {"x", KIND_SCALARS, 3, NULL, "x", 0}, {"incx", KIND_INTEGER, 4, NULL, "incx", 0},
};

static bool admit_scal(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[3].integer;
  declare(call, 2, strided_shape(incx > 0 ? max(0, n) : 0, incx), true, true);
  return true;
}

static const Family scal_family = {4, scal_parameters, 0x0, admit_scal, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_dscal_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"alpha", KIND_REAL, 2, NULL, "alpha", 0}, {"x", KIND_SCALARS, 3, NULL, "x", 0}, {"incx", KIND_INTEGER, 4, NULL, "incx", 0},
};

static const Family complex_dscal_family = {4, complex_dscal_parameters, 0x0, admit_scal, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter axpy_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"alpha", KIND_SCALAR, 2, NULL, "alpha", 0}, {"x", KIND_SCALARS, 3, NULL, "x", 0}, {"incx", KIND_INTEGER, 4, NULL, "incx", 0}, {"y", KIND_SCALARS, 5, NULL, "y", 0}, {"incy", KIND_INTEGER, 6, NULL, "incy", 0},
};

static bool admit_axpy(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[3].integer, incy = call->arguments[5].integer;
  declare(call, 2, strided_shape(max(0, n), incx), true, false);
  declare(call, 4, strided_shape(max(0, n), incy), true, true);
  return true;
}

static const Family axpy_family = {6, axpy_parameters, 0x0, admit_axpy, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter axpby_parameters[] = {
  {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"alpha", KIND_SCALAR, 0, NULL, "alpha", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0}, {"incx", KIND_INTEGER, 0, NULL, "incx", 0}, {"beta", KIND_SCALAR, 0, NULL, "beta", 0}, {"y", KIND_SCALARS, 0, NULL, "y", 0}, {"incy", KIND_INTEGER, 0, NULL, "incy", 0},
};

static bool admit_axpby(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[3].integer, incy = call->arguments[6].integer;
  if (!(n >= 0)) return refuse(call, 0, NE_INT, "n >= 0");
  if (!(incx != 0)) return refuse(call, 3, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 6, NE_INT, "incy != 0");
  declare(call, 2, strided_shape(n, incx), true, false);
  declare(call, 5, strided_shape(n, incy), true, true);
  return true;
}

static const Family axpby_family = {7, axpby_parameters, 0x0, admit_axpby, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter dotu_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"x", KIND_SCALARS, 2, NULL, "x", 0}, {"incx", KIND_INTEGER, 3, NULL, "incx", 0}, {"y", KIND_SCALARS, 4, NULL, "y", 0}, {"incy", KIND_INTEGER, 5, NULL, "incy", 0}, {"r", KIND_SCALAR_RESULT, 0, NULL, "value", 0},
};

static bool admit_dotu(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[2].integer, incy = call->arguments[4].integer;
  declare(call, 1, strided_shape(max(0, n), incx), true, false);
  declare(call, 3, strided_shape(max(0, n), incy), true, false);
  return true;
}

static const Family dotu_family = {6, dotu_parameters, 0x0, admit_dotu, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, true};

static const Family complex_dotc_family = {6, dotu_parameters, 0x0, admit_dotu, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, true};

static const Parameter dot_parameters[] = {
  {"conj", KIND_OPTION, 0, NULL, "conj", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"alpha", KIND_REAL, 0, NULL, "alpha", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0}, {"incx", KIND_INTEGER, 0, NULL, "incx", 0}, {"beta", KIND_REAL, 0, NULL, "beta", 0}, {"y", KIND_SCALARS, 0, NULL, "y", 0}, {"incy", KIND_INTEGER, 0, NULL, "incy", 0}, {"r", KIND_REAL, 0, NULL, "r", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "r", 0},
};

static bool admit_dot(Call *call) {
  const Index conj = call->arguments[0].integer, n = call->arguments[1].integer, incx = call->arguments[4].integer, incy = call->arguments[7].integer;
  if (!(conj == Nag_NoConj || conj == Nag_Conj)) return refuse(call, 0, NE_BAD_PARAM, "conj == Nag_NoConj || conj == Nag_Conj");
  if (!(incx != 0)) return refuse(call, 4, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 7, NE_INT, "incy != 0");
  declare(call, 3, strided_shape(max(0, n), incx), true, false);
  declare(call, 6, strided_shape(max(0, n), incy), true, false);
  return true;
}

static double flops_dot(const Call *call) {
  const Index n = call->arguments[1].integer;
  return 2 * fmax(0, (double)n);
}

static const Family dot_family = {10, dot_parameters, 0x0, admit_dot, NULL, NULL, flops_dot, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sdot_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"x", KIND_SCALARS, 2, NULL, "x", 0}, {"incx", KIND_INTEGER, 3, NULL, "incx", 0}, {"y", KIND_SCALARS, 4, NULL, "y", 0}, {"incy", KIND_INTEGER, 5, NULL, "incy", 0}, {"r", KIND_DOUBLE_RESULT, 0, NULL, "value", 0},
};

static const Family sdot_family = {6, sdot_parameters, 0x0, admit_dotu, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, true};

static const Parameter dsdot_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"sb", KIND_REAL, 2, NULL, "sb", 0}, {"x", KIND_SCALARS, 3, NULL, "x", 0}, {"incx", KIND_INTEGER, 4, NULL, "incx", 0}, {"y", KIND_SCALARS, 5, NULL, "y", 0}, {"incy", KIND_INTEGER, 6, NULL, "incy", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_dsdot(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[3].integer, incy = call->arguments[5].integer;
  declare(call, 2, strided_shape(max(0, n), incx), true, false);
  declare(call, 4, strided_shape(max(0, n), incy), true, false);
  return true;
}

static const Family dsdot_family = {7, dsdot_parameters, 0x0, admit_dsdot, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, true};

static const Parameter sum_parameters[] = {
  {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0}, {"incx", KIND_INTEGER, 0, NULL, "incx", 0}, {"r", KIND_SCALAR_RESULT, 0, NULL, "r", 0},
};

static bool admit_sum(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[2].integer;
  if (!(n >= 0)) return refuse(call, 0, NE_INT, "n >= 0");
  if (!(incx != 0)) return refuse(call, 2, NE_INT, "incx != 0");
  declare(call, 1, strided_shape(n, incx), true, false);
  return true;
}

static const Family sum_family = {4, sum_parameters, 0x0, admit_sum, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter asum_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"x", KIND_SCALARS, 2, NULL, "x", 0}, {"incx", KIND_INTEGER, 3, NULL, "incx", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_asum(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[2].integer;
  declare(call, 1, strided_shape(incx > 0 ? max(0, n) : 0, incx), true, false);
  return true;
}

static const Family asum_family = {4, asum_parameters, 0x0, admit_asum, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, true};

static bool admit_nrm2(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[2].integer;
  declare(call, 1, strided_shape(max(0, n), incx), true, false);
  return true;
}

static const Family nrm2_family = {4, asum_parameters, 0x0, admit_nrm2, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, true};

static const Parameter amax_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"x", KIND_SCALARS, 2, NULL, "x", 0}, {"incx", KIND_INTEGER, 3, NULL, "incx", 0}, {"k", KIND_INTEGER_RESULT, 0, NULL, "value", 0},
};

static const Family amax_family = {4, amax_parameters, 0x8, admit_asum, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, true};

static const Parameter rot_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"x", KIND_SCALARS, 2, NULL, "x", 0}, {"incx", KIND_INTEGER, 3, NULL, "incx", 0}, {"y", KIND_SCALARS, 4, NULL, "y", 0}, {"incy", KIND_INTEGER, 5, NULL, "incy", 0}, {"c", KIND_REAL, 6, NULL, "c", 0}, {"s", KIND_REAL, 7, NULL, "s", 0},
};

static const Family rot_family = {7, rot_parameters, 0x0, admit_swap, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter rotm_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"x", KIND_SCALARS, 2, NULL, "x", 0}, {"incx", KIND_INTEGER, 3, NULL, "incx", 0}, {"y", KIND_SCALARS, 4, NULL, "y", 0}, {"incy", KIND_INTEGER, 5, NULL, "incy", 0}, {"param", KIND_REALS, 6, NULL, "param", 0},
};

static bool admit_rotm(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[2].integer, incy = call->arguments[4].integer;
  declare(call, 1, strided_shape(max(0, n), incx), true, true);
  declare(call, 3, strided_shape(max(0, n), incy), true, true);
  declare(call, 5, vector_shape(5), true, false);
  return true;
}

static const Family rotm_family = {6, rotm_parameters, 0x0, admit_rotm, NULL, NULL, flops_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter rotg_parameters[] = {
  {"a", KIND_REAL, 1, NULL, "a", 0}, {"a", KIND_REAL_RESULT, 1, NULL, "a", 0}, {"b", KIND_REAL, 2, NULL, "b", 0}, {"b", KIND_REAL_RESULT, 2, NULL, "b", 0}, {"c", KIND_REAL_RESULT, 3, NULL, "c", 0}, {"s", KIND_REAL_RESULT, 4, NULL, "s", 0},
};

static bool admit_rotg(Call *call) {
  (void)call;
  return true;
}

static double flops_rotg(const Call *call) {
  (void)call;
  return 9;
}

static const Family rotg_family = {6, rotg_parameters, 0x0, admit_rotg, NULL, NULL, flops_rotg, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_rotg_parameters[] = {
  {"a", KIND_SCALAR, 1, NULL, "a", 0}, {"a", KIND_SCALAR_RESULT, 1, NULL, "a", 0}, {"b", KIND_SCALAR, 2, NULL, "b", 0}, {"c", KIND_REAL_RESULT, 3, NULL, "c", 0}, {"s", KIND_SCALAR_RESULT, 4, NULL, "s", 0},
};

static const Family complex_rotg_family = {5, complex_rotg_parameters, 0x0, admit_rotg, NULL, NULL, flops_rotg, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter rotmg_parameters[] = {
  {"d1", KIND_REAL, 1, NULL, "d1", 0}, {"d1", KIND_REAL_RESULT, 1, NULL, "d1", 0}, {"d2", KIND_REAL, 2, NULL, "d2", 0}, {"d2", KIND_REAL_RESULT, 2, NULL, "d2", 0}, {"x1", KIND_REAL, 3, NULL, "x1", 0}, {"x1", KIND_REAL_RESULT, 3, NULL, "x1", 0}, {"y1", KIND_REAL, 4, NULL, "y1", 0}, {"param", KIND_REALS, 5, NULL, "param", 0},
};

static bool admit_rotmg(Call *call) {
  declare(call, 7, vector_shape(5), true, true);
  return true;
}

static double flops_rotmg(const Call *call) {
  (void)call;
  return 12;
}

static const Family rotmg_family = {8, rotmg_parameters, 0x0, admit_rotmg, NULL, NULL, flops_rotmg, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_abs1_parameters[] = {
  {"z", KIND_SCALAR, 1, NULL, "z", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static double flops_complex_abs1(const Call *call) {
  (void)call;
  return 1;
}

static const Family complex_abs1_family = {2, complex_abs1_parameters, 0x0, admit_rotg, NULL, NULL, flops_complex_abs1, NULL, false, 0x0, 0x0, NULL, 0x0, true};

static const Parameter gemv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 1, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"alpha", KIND_SCALAR, 4, NULL, "alpha", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"x", KIND_SCALARS, 7, NULL, "x", 0}, {"incx", KIND_INTEGER, 8, NULL, "incx", 0}, {"beta", KIND_SCALAR, 9, NULL, "beta", 0}, {"y", KIND_SCALARS, 10, NULL, "y", 0}, {"incy", KIND_INTEGER, 11, NULL, "incy", 0},
};

static bool admit_gemv(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[6].integer, incx = call->arguments[8].integer, incy = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (!(incx != 0)) return refuse(call, 8, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 11, NE_INT, "incy != 0");
  declare(call, 5, full_shape(order, m, n, pda), true, false);
  declare(call, 7, strided_shape(trans == Nag_NoTrans ? n : m, incx), true, false);
  declare(call, 10, strided_shape(trans == Nag_NoTrans ? m : n, incy), true, true);
  return true;
}

static double flops_gemv(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer;
  return 2 * (double)m * (double)n;
}

static const Family gemv_family = {12, gemv_parameters, 0x0, admit_gemv, NULL, NULL, flops_gemv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gbmv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 1, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"kl", KIND_INTEGER, 4, NULL, "kl", 0}, {"ku", KIND_INTEGER, 5, NULL, "ku", 0}, {"alpha", KIND_SCALAR, 6, NULL, "alpha", 0}, {"ab", KIND_SCALARS, 7, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 8, NULL, "ldab", 0}, {"x", KIND_SCALARS, 9, NULL, "x", 0}, {"incx", KIND_INTEGER, 10, NULL, "incx", 0}, {"beta", KIND_SCALAR, 11, NULL, "beta", 0}, {"y", KIND_SCALARS, 12, NULL, "y", 0}, {"incy", KIND_INTEGER, 13, NULL, "incy", 0},
};

static bool admit_gbmv(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, kl = call->arguments[4].integer, ku = call->arguments[5].integer, pdab = call->arguments[8].integer, incx = call->arguments[10].integer, incy = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 4, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 5, NE_INT, "ku >= 0");
  if (!(pdab >= kl + ku + 1)) return refuse(call, 8, NE_INT_3, "pdab >= kl + ku + 1");
  if (!(incx != 0)) return refuse(call, 10, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 13, NE_INT, "incy != 0");
  declare(call, 7, band_shape(order, m, n, kl, ku, pdab), true, false);
  declare(call, 9, strided_shape(trans == Nag_NoTrans ? n : m, incx), true, false);
  declare(call, 12, strided_shape(trans == Nag_NoTrans ? m : n, incy), true, true);
  return true;
}

static double flops_gbmv(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer, kl = call->arguments[4].integer, ku = call->arguments[5].integer;
  return 2 * (double)n * fmin((double)m, (double)kl + (double)ku + 1);
}

static const Family gbmv_family = {14, gbmv_parameters, 0x0, admit_gbmv, NULL, NULL, flops_gbmv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter symv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"alpha", KIND_SCALAR, 3, NULL, "alpha", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"x", KIND_SCALARS, 6, NULL, "x", 0}, {"incx", KIND_INTEGER, 7, NULL, "incx", 0}, {"beta", KIND_SCALAR, 8, NULL, "beta", 0}, {"y", KIND_SCALARS, 9, NULL, "y", 0}, {"incy", KIND_INTEGER, 10, NULL, "incy", 0},
};

static bool admit_symv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[5].integer, incx = call->arguments[7].integer, incy = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(incx != 0)) return refuse(call, 7, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 10, NE_INT, "incy != 0");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, strided_shape(n, incx), true, false);
  declare(call, 9, strided_shape(n, incy), true, true);
  return true;
}

static double flops_symv(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 4 * (double)n * (double)n / 2;
}

static const Family symv_family = {11, symv_parameters, 0x0, admit_symv, NULL, NULL, flops_symv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sbmv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"k", KIND_INTEGER, 3, NULL, "k", 0}, {"alpha", KIND_SCALAR, 4, NULL, "alpha", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"x", KIND_SCALARS, 7, NULL, "x", 0}, {"incx", KIND_INTEGER, 8, NULL, "incx", 0}, {"beta", KIND_SCALAR, 9, NULL, "beta", 0}, {"y", KIND_SCALARS, 10, NULL, "y", 0}, {"incy", KIND_INTEGER, 11, NULL, "incy", 0},
};

static bool admit_sbmv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, k = call->arguments[3].integer, pdab = call->arguments[6].integer, incx = call->arguments[8].integer, incy = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 3, NE_INT, "k >= 0");
  if (!(pdab >= k + 1)) return refuse(call, 6, NE_INT_2, "pdab >= k + 1");
  if (!(incx != 0)) return refuse(call, 8, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 11, NE_INT, "incy != 0");
  declare(call, 5, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? k : 0, uplo == Nag_Upper ? k : 0, pdab), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 7, strided_shape(n, incx), true, false);
  declare(call, 10, strided_shape(n, incy), true, true);
  return true;
}

static double flops_sbmv(const Call *call) {
  const Index n = call->arguments[2].integer, k = call->arguments[3].integer;
  return 4 * (double)n * (fmin((double)k, (double)n) + 1);
}

static const Family sbmv_family = {12, sbmv_parameters, 0x0, admit_sbmv, NULL, NULL, flops_sbmv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter spmv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"alpha", KIND_SCALAR, 3, NULL, "alpha", 0}, {"ap", KIND_SCALARS, 4, NULL, "ap", 0}, {"x", KIND_SCALARS, 5, NULL, "x", 0}, {"incx", KIND_INTEGER, 6, NULL, "incx", 0}, {"beta", KIND_SCALAR, 7, NULL, "beta", 0}, {"y", KIND_SCALARS, 8, NULL, "y", 0}, {"incy", KIND_INTEGER, 9, NULL, "incy", 0},
};

static bool admit_spmv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, incx = call->arguments[6].integer, incy = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(incx != 0)) return refuse(call, 6, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 9, NE_INT, "incy != 0");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, strided_shape(n, incx), true, false);
  declare(call, 8, strided_shape(n, incy), true, true);
  return true;
}

static const Family spmv_family = {10, spmv_parameters, 0x0, admit_spmv, NULL, NULL, flops_symv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter trmv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"alpha", KIND_SCALAR, 0, NULL, "alpha", 1}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"x", KIND_SCALARS, 7, NULL, "x", 0}, {"incx", KIND_INTEGER, 8, NULL, "incx", 0},
};

static bool admit_trmv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[7].integer, incx = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "pda >= max(1, n)");
  if (!(incx != 0)) return refuse(call, 9, NE_INT, "incx != 0");
  declare(call, 6, triangle_of(full_shape(order, n, n, pda), uplo, diag), true, false);
  declare(call, 8, strided_shape(n, incx), true, true);
  return true;
}

static double flops_trmv(const Call *call) {
  const Index n = call->arguments[4].integer;
  return 2 * (double)n * (double)n / 2;
}

static const Family trmv_family = {10, trmv_parameters, 0x0, admit_trmv, NULL, NULL, flops_trmv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tbmv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"k", KIND_INTEGER, 5, NULL, "k", 0}, {"alpha", KIND_SCALAR, 0, NULL, "alpha", 1}, {"ab", KIND_SCALARS, 6, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 7, NULL, "ldab", 0}, {"x", KIND_SCALARS, 8, NULL, "x", 0}, {"incx", KIND_INTEGER, 9, NULL, "incx", 0},
};

static bool admit_tbmv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, pdab = call->arguments[8].integer, incx = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 5, NE_INT, "k >= 0");
  if (!(pdab >= k + 1)) return refuse(call, 8, NE_INT_2, "pdab >= k + 1");
  if (!(incx != 0)) return refuse(call, 10, NE_INT, "incx != 0");
  declare(call, 7, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? k : 0, uplo == Nag_Upper ? k : 0, pdab), uplo, diag), true, false);
  declare(call, 9, strided_shape(n, incx), true, true);
  return true;
}

static double flops_tbmv(const Call *call) {
  const Index n = call->arguments[4].integer, k = call->arguments[5].integer;
  return 2 * (double)n * (fmin((double)k, (double)n) + 1);
}

static const Family tbmv_family = {11, tbmv_parameters, 0x0, admit_tbmv, NULL, NULL, flops_tbmv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tpmv_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"alpha", KIND_SCALAR, 0, NULL, "alpha", 1}, {"ap", KIND_SCALARS, 5, NULL, "ap", 0}, {"x", KIND_SCALARS, 6, NULL, "x", 0}, {"incx", KIND_INTEGER, 7, NULL, "incx", 0},
};

static bool admit_tpmv(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, incx = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(incx != 0)) return refuse(call, 8, NE_INT, "incx != 0");
  declare(call, 6, triangle_of(packed_shape(order, n), uplo, diag), true, false);
  declare(call, 7, strided_shape(n, incx), true, true);
  return true;
}

static const Family tpmv_family = {9, tpmv_parameters, 0x0, admit_tpmv, NULL, NULL, flops_trmv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family trsv_family = {10, trmv_parameters, 0x0, admit_trmv, NULL, NULL, flops_trmv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family tbsv_family = {11, tbmv_parameters, 0x0, admit_tbmv, NULL, NULL, flops_tbmv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family tpsv_family = {9, tpmv_parameters, 0x0, admit_tpmv, NULL, NULL, flops_trmv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ger_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"conj", KIND_OPTION, 0, NULL, "conj", Nag_NoConj}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"alpha", KIND_SCALAR, 3, NULL, "alpha", 0}, {"x", KIND_SCALARS, 4, NULL, "x", 0}, {"incx", KIND_INTEGER, 5, NULL, "incx", 0}, {"y", KIND_SCALARS, 6, NULL, "y", 0}, {"incy", KIND_INTEGER, 7, NULL, "incy", 0}, {"beta", KIND_SCALAR, 0, NULL, "beta", 1}, {"a", KIND_SCALARS, 8, NULL, "a", 0}, {"pda", KIND_INTEGER, 9, NULL, "lda", 0},
};

static bool admit_ger(Call *call) {
  const Index order = call->arguments[0].integer, conj = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, incx = call->arguments[6].integer, incy = call->arguments[8].integer, pda = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(conj == Nag_NoConj || conj == Nag_Conj)) return refuse(call, 1, NE_BAD_PARAM, "conj == Nag_NoConj || conj == Nag_Conj");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(incx != 0)) return refuse(call, 6, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 8, NE_INT, "incy != 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 5, strided_shape(m, incx), true, false);
  declare(call, 7, strided_shape(n, incy), true, false);
  declare(call, 10, full_shape(order, m, n, pda), true, true);
  return true;
}

static const Family ger_family = {12, ger_parameters, 0x0, admit_ger, NULL, NULL, flops_gemv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_gerc_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"conj", KIND_OPTION, 0, NULL, "conj", Nag_Conj}, {"m", KIND_INTEGER, 1, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"alpha", KIND_SCALAR, 3, NULL, "alpha", 0}, {"x", KIND_SCALARS, 4, NULL, "x", 0}, {"incx", KIND_INTEGER, 5, NULL, "incx", 0}, {"y", KIND_SCALARS, 6, NULL, "y", 0}, {"incy", KIND_INTEGER, 7, NULL, "incy", 0}, {"beta", KIND_SCALAR, 0, NULL, "beta", 1}, {"a", KIND_SCALARS, 8, NULL, "a", 0}, {"pda", KIND_INTEGER, 9, NULL, "lda", 0},
};

static bool admit_complex_gerc(Call *call) {
  const Index order = call->arguments[0].integer, conj = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, incx = call->arguments[6].integer, incy = call->arguments[8].integer, pda = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(conj == Nag_NoConj || conj == Nag_Conj)) return refuse(call, 1, NE_BAD_PARAM, "conj == Nag_NoConj || conj == Nag_Conj");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(incx != 0)) return refuse(call, 6, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 8, NE_INT, "incy != 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, lda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, lda >= max(1, n)");
  declare(call, 5, strided_shape(m, incx), true, false);
  declare(call, 7, strided_shape(n, incy), true, false);
  declare(call, 10, full_shape(order, m, n, pda), true, true);
  return true;
}

static const Family complex_gerc_family = {12, complex_gerc_parameters, 0x0, admit_complex_gerc, NULL, NULL, flops_gemv, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter syr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"alpha", KIND_REAL, 3, NULL, "alpha", 0}, {"x", KIND_SCALARS, 4, NULL, "x", 0}, {"incx", KIND_INTEGER, 5, NULL, "incx", 0}, {"beta", KIND_REAL, 0, NULL, "beta", 1}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0},
};

static bool admit_syr(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, incx = call->arguments[5].integer, pda = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(incx != 0)) return refuse(call, 5, NE_INT, "incx != 0");
  if (!(pda >= max(1, n))) return refuse(call, 8, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, strided_shape(n, incx), true, false);
  declare(call, 7, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static double flops_syr(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 1 * (double)n * (double)n;
}

static const Family syr_family = {9, syr_parameters, 0x0, admit_syr, NULL, NULL, flops_syr, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter spr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"alpha", KIND_REAL, 3, NULL, "alpha", 0}, {"x", KIND_SCALARS, 4, NULL, "x", 0}, {"incx", KIND_INTEGER, 5, NULL, "incx", 0}, {"beta", KIND_REAL, 0, NULL, "beta", 1}, {"ap", KIND_SCALARS, 6, NULL, "ap", 0},
};

static bool admit_spr(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, incx = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(incx != 0)) return refuse(call, 5, NE_INT, "incx != 0");
  declare(call, 4, strided_shape(n, incx), true, false);
  declare(call, 7, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static const Family spr_family = {8, spr_parameters, 0x0, admit_spr, NULL, NULL, flops_syr, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter syr2_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"alpha", KIND_SCALAR, 3, NULL, "alpha", 0}, {"x", KIND_SCALARS, 4, NULL, "x", 0}, {"incx", KIND_INTEGER, 5, NULL, "incx", 0}, {"y", KIND_SCALARS, 6, NULL, "y", 0}, {"incy", KIND_INTEGER, 7, NULL, "incy", 0}, {"beta", KIND_REAL, 0, NULL, "beta", 1}, {"a", KIND_SCALARS, 8, NULL, "a", 0}, {"pda", KIND_INTEGER, 9, NULL, "lda", 0},
};

static bool admit_syr2(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, incx = call->arguments[5].integer, incy = call->arguments[7].integer, pda = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(incx != 0)) return refuse(call, 5, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 7, NE_INT, "incy != 0");
  if (!(pda >= max(1, n))) return refuse(call, 10, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, strided_shape(n, incx), true, false);
  declare(call, 6, strided_shape(n, incy), true, false);
  declare(call, 9, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static double flops_syr2(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 2 * (double)n * (double)n;
}

static const Family syr2_family = {11, syr2_parameters, 0x0, admit_syr2, NULL, NULL, flops_syr2, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter spr2_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"alpha", KIND_SCALAR, 3, NULL, "alpha", 0}, {"x", KIND_SCALARS, 4, NULL, "x", 0}, {"incx", KIND_INTEGER, 5, NULL, "incx", 0}, {"y", KIND_SCALARS, 6, NULL, "y", 0}, {"incy", KIND_INTEGER, 7, NULL, "incy", 0}, {"beta", KIND_REAL, 0, NULL, "beta", 1}, {"ap", KIND_SCALARS, 8, NULL, "ap", 0},
};

static bool admit_spr2(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, incx = call->arguments[5].integer, incy = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(incx != 0)) return refuse(call, 5, NE_INT, "incx != 0");
  if (!(incy != 0)) return refuse(call, 7, NE_INT, "incy != 0");
  declare(call, 4, strided_shape(n, incx), true, false);
  declare(call, 6, strided_shape(n, incy), true, false);
  declare(call, 9, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static const Family spr2_family = {10, spr2_parameters, 0x0, admit_spr2, NULL, NULL, flops_syr2, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gemm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transa", KIND_OPTION, 1, Nag_TransType_letters, "transa", 0}, {"transb", KIND_OPTION, 2, Nag_TransType_letters, "transb", 0}, {"m", KIND_INTEGER, 3, NULL, "m", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"k", KIND_INTEGER, 5, NULL, "k", 0}, {"alpha", KIND_SCALAR, 6, NULL, "alpha", 0}, {"a", KIND_SCALARS, 7, NULL, "a", 0}, {"pda", KIND_INTEGER, 8, NULL, "lda", 0}, {"b", KIND_SCALARS, 9, NULL, "b", 0}, {"pdb", KIND_INTEGER, 10, NULL, "ldb", 0}, {"beta", KIND_SCALAR, 11, NULL, "beta", 0}, {"c", KIND_SCALARS, 12, NULL, "c", 0}, {"pdc", KIND_INTEGER, 13, NULL, "ldc", 0},
};

static bool admit_gemm(Call *call) {
  const Index order = call->arguments[0].integer, transa = call->arguments[1].integer, transb = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, pda = call->arguments[8].integer, pdb = call->arguments[10].integer, pdc = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(transa == Nag_NoTrans || transa == Nag_Trans || transa == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transa == Nag_NoTrans || transa == Nag_Trans || transa == Nag_ConjTrans");
  if (!(transb == Nag_NoTrans || transb == Nag_Trans || transb == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "transb == Nag_NoTrans || transb == Nag_Trans || transb == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 5, NE_INT, "k >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, transa == Nag_NoTrans ? m : k))) return refuse(call, 8, NE_ENUM_INT_3, "if order == Nag_ColMajor, pda >= max(1, transa == Nag_NoTrans ? m : k)");
  if (order == Nag_RowMajor && !(pda >= max(1, transa == Nag_NoTrans ? k : m))) return refuse(call, 8, NE_ENUM_INT_3, "if order == Nag_RowMajor, pda >= max(1, transa == Nag_NoTrans ? k : m)");
  if (order == Nag_ColMajor && !(pdb >= max(1, transb == Nag_NoTrans ? k : n))) return refuse(call, 10, NE_ENUM_INT_3, "if order == Nag_ColMajor, pdb >= max(1, transb == Nag_NoTrans ? k : n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, transb == Nag_NoTrans ? n : k))) return refuse(call, 10, NE_ENUM_INT_3, "if order == Nag_RowMajor, pdb >= max(1, transb == Nag_NoTrans ? n : k)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 13, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 13, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 7, full_shape(order, transa == Nag_NoTrans ? m : k, transa == Nag_NoTrans ? k : m, pda), true, false);
  declare(call, 9, full_shape(order, transb == Nag_NoTrans ? k : n, transb == Nag_NoTrans ? n : k, pdb), true, false);
  declare(call, 12, full_shape(order, m, n, pdc), true, true);
  return true;
}

static double flops_gemm(const Call *call) {
  const Index m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer;
  return 2 * (double)m * (double)n * (double)k;
}

static const Family gemm_family = {14, gemm_parameters, 0x0, admit_gemm, NULL, NULL, flops_gemm, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter trmm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 3, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 4, Nag_DiagType_letters, "diag", 0}, {"m", KIND_INTEGER, 5, NULL, "m", 0}, {"n", KIND_INTEGER, 6, NULL, "n", 0}, {"alpha", KIND_SCALAR, 7, NULL, "alpha", 0}, {"a", KIND_SCALARS, 8, NULL, "a", 0}, {"pda", KIND_INTEGER, 9, NULL, "lda", 0}, {"b", KIND_SCALARS, 10, NULL, "b", 0}, {"pdb", KIND_INTEGER, 11, NULL, "ldb", 0},
};

static bool admit_trmm(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, uplo = call->arguments[2].integer, trans = call->arguments[3].integer, diag = call->arguments[4].integer, m = call->arguments[5].integer, n = call->arguments[6].integer, pda = call->arguments[9].integer, pdb = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 4, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(m >= 0)) return refuse(call, 5, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 6, NE_INT, "n >= 0");
  if (!(pda >= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 9, NE_ENUM_INT_3, "pda >= max(1, side == Nag_LeftSide ? m : n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, m)");
  if (order == Nag_RowMajor && !(pdb >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, n)");
  declare(call, 8, triangle_of(full_shape(order, side == Nag_LeftSide ? m : n, side == Nag_LeftSide ? m : n, pda), uplo, diag), true, false);
  declare(call, 10, full_shape(order, m, n, pdb), true, true);
  return true;
}

static double flops_trmm(const Call *call) {
  const Index side = call->arguments[1].integer, m = call->arguments[5].integer, n = call->arguments[6].integer;
  return (double)m * (double)n * (side == Nag_LeftSide ? (double)m : (double)n);
}

static const Family trmm_family = {12, trmm_parameters, 0x0, admit_trmm, NULL, NULL, flops_trmm, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family trsm_family = {12, trmm_parameters, 0x0, admit_trmm, NULL, NULL, flops_trmm, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tfsm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 1, Nag_RFP_Store_letters, "transr", 0}, {"side", KIND_OPTION, 2, Nag_SideType_letters, "side", 0}, {"uplo", KIND_OPTION, 3, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 4, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 5, Nag_DiagType_letters, "diag", 0}, {"m", KIND_INTEGER, 6, NULL, "m", 0}, {"n", KIND_INTEGER, 7, NULL, "n", 0}, {"alpha", KIND_SCALAR, 8, NULL, "alpha", 0}, {"ar", KIND_SCALARS, 9, NULL, "ar", 0}, {"b", KIND_SCALARS, 10, NULL, "b", 0}, {"pdb", KIND_INTEGER, 11, NULL, "ldb", 0},
};

static bool admit_tfsm(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, side = call->arguments[2].integer, uplo = call->arguments[3].integer, trans = call->arguments[4].integer, diag = call->arguments[5].integer, m = call->arguments[6].integer, n = call->arguments[7].integer, pdb = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 2, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 4, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 4, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 5, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(m >= 0)) return refuse(call, 6, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 7, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, m)");
  if (order == Nag_RowMajor && !(pdb >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, n)");
  declare(call, 9, triangle_of(rfp_shape(order, transr, side == Nag_LeftSide ? m : n), uplo, diag), true, false);
  declare(call, 10, full_shape(order, m, n, pdb), true, true);
  return true;
}

static double flops_tfsm(const Call *call) {
  const Index side = call->arguments[2].integer, m = call->arguments[6].integer, n = call->arguments[7].integer;
  return (double)m * (double)n * (side == Nag_LeftSide ? (double)m : (double)n);
}

static const Family tfsm_family = {12, tfsm_parameters, 0x0, admit_tfsm, NULL, NULL, flops_tfsm, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter syrk_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"k", KIND_INTEGER, 4, NULL, "k", 0}, {"alpha", KIND_REAL, 5, NULL, "alpha", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"beta", KIND_REAL, 8, NULL, "beta", 0}, {"c", KIND_SCALARS, 9, NULL, "c", 0}, {"pdc", KIND_INTEGER, 10, NULL, "ldc", 0},
};

static bool admit_syrk(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, n = call->arguments[3].integer, k = call->arguments[4].integer, pda = call->arguments[7].integer, pdc = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 4, NE_INT, "k >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, trans == Nag_NoTrans ? n : k))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_ColMajor, pda >= max(1, trans == Nag_NoTrans ? n : k)");
  if (order == Nag_RowMajor && !(pda >= max(1, trans == Nag_NoTrans ? k : n))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_RowMajor, pda >= max(1, trans == Nag_NoTrans ? k : n)");
  if (!(pdc >= max(1, n))) return refuse(call, 10, NE_INT_2, "pdc >= max(1, n)");
  declare(call, 6, full_shape(order, trans == Nag_NoTrans ? n : k, trans == Nag_NoTrans ? k : n, pda), true, false);
  declare(call, 9, triangle_of(full_shape(order, n, n, pdc), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static double flops_syrk(const Call *call) {
  const Index n = call->arguments[3].integer, k = call->arguments[4].integer;
  return (double)n * (double)n * (double)k;
}

static const Family syrk_family = {11, syrk_parameters, 0x0, admit_syrk, NULL, NULL, flops_syrk, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sfrk_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 1, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 3, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"k", KIND_INTEGER, 5, NULL, "k", 0}, {"alpha", KIND_REAL, 6, NULL, "alpha", 0}, {"a", KIND_SCALARS, 7, NULL, "a", 0}, {"pda", KIND_INTEGER, 8, NULL, "lda", 0}, {"beta", KIND_REAL, 9, NULL, "beta", 0}, {"cr", KIND_SCALARS, 10, NULL, "cr", 0},
};

static bool admit_sfrk(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, trans = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, pda = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 5, NE_INT, "k >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, trans == Nag_NoTrans ? n : k))) return refuse(call, 8, NE_ENUM_INT_3, "if order == Nag_ColMajor, pda >= max(1, trans == Nag_NoTrans ? n : k)");
  if (order == Nag_RowMajor && !(pda >= max(1, trans == Nag_NoTrans ? k : n))) return refuse(call, 8, NE_ENUM_INT_3, "if order == Nag_RowMajor, pda >= max(1, trans == Nag_NoTrans ? k : n)");
  declare(call, 7, full_shape(order, trans == Nag_NoTrans ? n : k, trans == Nag_NoTrans ? k : n, pda), true, false);
  declare(call, 10, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static double flops_sfrk(const Call *call) {
  const Index n = call->arguments[4].integer, k = call->arguments[5].integer;
  return (double)n * (double)n * (double)k;
}

static const Family sfrk_family = {11, sfrk_parameters, 0x0, admit_sfrk, NULL, NULL, flops_sfrk, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_syrk_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"k", KIND_INTEGER, 4, NULL, "k", 0}, {"alpha", KIND_SCALAR, 5, NULL, "alpha", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"beta", KIND_SCALAR, 8, NULL, "beta", 0}, {"c", KIND_SCALARS, 9, NULL, "c", 0}, {"pdc", KIND_INTEGER, 10, NULL, "ldc", 0},
};

static bool admit_complex_syrk(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, n = call->arguments[3].integer, k = call->arguments[4].integer, pda = call->arguments[7].integer, pdc = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 4, NE_INT, "k >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, trans == Nag_NoTrans ? n : k))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_ColMajor, pda >= max(1, trans == Nag_NoTrans ? n : k)");
  if (order == Nag_RowMajor && !(pda >= max(1, trans == Nag_NoTrans ? k : n))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_RowMajor, pda >= max(1, trans == Nag_NoTrans ? k : n)");
  if (!(pdc >= max(1, n))) return refuse(call, 10, NE_INT_2, "pdc >= max(1, n)");
  declare(call, 6, full_shape(order, trans == Nag_NoTrans ? n : k, trans == Nag_NoTrans ? k : n, pda), true, false);
  declare(call, 9, triangle_of(full_shape(order, n, n, pdc), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static const Family complex_syrk_family = {11, complex_syrk_parameters, 0x0, admit_complex_syrk, NULL, NULL, flops_syrk, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter syr2k_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"k", KIND_INTEGER, 4, NULL, "k", 0}, {"alpha", KIND_SCALAR, 5, NULL, "alpha", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"beta", KIND_REAL, 10, NULL, "beta", 0}, {"c", KIND_SCALARS, 11, NULL, "c", 0}, {"pdc", KIND_INTEGER, 12, NULL, "ldc", 0},
};

static bool admit_syr2k(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, n = call->arguments[3].integer, k = call->arguments[4].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdc = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 4, NE_INT, "k >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, trans == Nag_NoTrans ? n : k))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_ColMajor, pda >= max(1, trans == Nag_NoTrans ? n : k)");
  if (order == Nag_RowMajor && !(pda >= max(1, trans == Nag_NoTrans ? k : n))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_RowMajor, pda >= max(1, trans == Nag_NoTrans ? k : n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, trans == Nag_NoTrans ? n : k))) return refuse(call, 9, NE_ENUM_INT_3, "if order == Nag_ColMajor, pdb >= max(1, trans == Nag_NoTrans ? n : k)");
  if (order == Nag_RowMajor && !(pdb >= max(1, trans == Nag_NoTrans ? k : n))) return refuse(call, 9, NE_ENUM_INT_3, "if order == Nag_RowMajor, pdb >= max(1, trans == Nag_NoTrans ? k : n)");
  if (!(pdc >= max(1, n))) return refuse(call, 12, NE_INT_2, "pdc >= max(1, n)");
  declare(call, 6, full_shape(order, trans == Nag_NoTrans ? n : k, trans == Nag_NoTrans ? k : n, pda), true, false);
  declare(call, 8, full_shape(order, trans == Nag_NoTrans ? n : k, trans == Nag_NoTrans ? k : n, pdb), true, false);
  declare(call, 11, triangle_of(full_shape(order, n, n, pdc), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static double flops_syr2k(const Call *call) {
  const Index n = call->arguments[3].integer, k = call->arguments[4].integer;
  return 2 * (double)n * (double)n * (double)k;
}

static const Family syr2k_family = {13, syr2k_parameters, 0x0, admit_syr2k, NULL, NULL, flops_syr2k, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_syr2k_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"k", KIND_INTEGER, 4, NULL, "k", 0}, {"alpha", KIND_SCALAR, 5, NULL, "alpha", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"beta", KIND_SCALAR, 10, NULL, "beta", 0}, {"c", KIND_SCALARS, 11, NULL, "c", 0}, {"pdc", KIND_INTEGER, 12, NULL, "ldc", 0},
};

static bool admit_complex_syr2k(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, n = call->arguments[3].integer, k = call->arguments[4].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdc = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 4, NE_INT, "k >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, trans == Nag_NoTrans ? n : k))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_ColMajor, pda >= max(1, trans == Nag_NoTrans ? n : k)");
  if (order == Nag_RowMajor && !(pda >= max(1, trans == Nag_NoTrans ? k : n))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_RowMajor, pda >= max(1, trans == Nag_NoTrans ? k : n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, trans == Nag_NoTrans ? n : k))) return refuse(call, 9, NE_ENUM_INT_3, "if order == Nag_ColMajor, pdb >= max(1, trans == Nag_NoTrans ? n : k)");
  if (order == Nag_RowMajor && !(pdb >= max(1, trans == Nag_NoTrans ? k : n))) return refuse(call, 9, NE_ENUM_INT_3, "if order == Nag_RowMajor, pdb >= max(1, trans == Nag_NoTrans ? k : n)");
  if (!(pdc >= max(1, n))) return refuse(call, 12, NE_INT_2, "pdc >= max(1, n)");
  declare(call, 6, full_shape(order, trans == Nag_NoTrans ? n : k, trans == Nag_NoTrans ? k : n, pda), true, false);
  declare(call, 8, full_shape(order, trans == Nag_NoTrans ? n : k, trans == Nag_NoTrans ? k : n, pdb), true, false);
  declare(call, 11, triangle_of(full_shape(order, n, n, pdc), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static const Family complex_syr2k_family = {13, complex_syr2k_parameters, 0x0, admit_complex_syr2k, NULL, NULL, flops_syr2k, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter symm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"m", KIND_INTEGER, 3, NULL, "m", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"alpha", KIND_SCALAR, 5, NULL, "alpha", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"b", KIND_SCALARS, 8, NULL, "b", 0}, {"pdb", KIND_INTEGER, 9, NULL, "ldb", 0}, {"beta", KIND_SCALAR, 10, NULL, "beta", 0}, {"c", KIND_SCALARS, 11, NULL, "c", 0}, {"pdc", KIND_INTEGER, 12, NULL, "ldc", 0},
};

static bool admit_symm(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, uplo = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[7].integer, pdb = call->arguments[9].integer, pdc = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == Nag_LeftSide || side == Nag_RightSide");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(pda >= max(1, side == Nag_LeftSide ? m : n))) return refuse(call, 7, NE_ENUM_INT_3, "pda >= max(1, side == Nag_LeftSide ? m : n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, m))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, m)");
  if (order == Nag_RowMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 12, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 12, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 6, triangle_of(full_shape(order, side == Nag_LeftSide ? m : n, side == Nag_LeftSide ? m : n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 8, full_shape(order, m, n, pdb), true, false);
  declare(call, 11, full_shape(order, m, n, pdc), true, true);
  return true;
}

static double flops_symm(const Call *call) {
  const Index side = call->arguments[1].integer, m = call->arguments[3].integer, n = call->arguments[4].integer;
  return 2 * (double)m * (double)n * (side == Nag_LeftSide ? (double)m : (double)n);
}

static const Family symm_family = {13, symm_parameters, 0x0, admit_symm, NULL, NULL, flops_symm, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_symm_family = {13, symm_parameters, 0x0, admit_symm, NULL, NULL, flops_symm, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ge_copy_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0},
};

static bool admit_ge_copy(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, trans == Nag_NoTrans ? m : n))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_ColMajor, pdb >= max(1, trans == Nag_NoTrans ? m : n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, trans == Nag_NoTrans ? n : m))) return refuse(call, 7, NE_ENUM_INT_3, "if order == Nag_RowMajor, pdb >= max(1, trans == Nag_NoTrans ? n : m)");
  declare(call, 4, full_shape(order, m, n, pda), true, false);
  declare(call, 6, full_shape(order, trans == Nag_NoTrans ? m : n, trans == Nag_NoTrans ? n : m, pdb), false, true);
  return true;
}

static double flops_ge_copy(const Call *call) {
  (void)call;
  return 0;
}

static const Family ge_copy_family = {8, ge_copy_parameters, 0x0, admit_ge_copy, NULL, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter lacpy_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_MatrixType_letters, "uplo", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"b", KIND_SCALARS, 6, NULL, "b", 0}, {"pdb", KIND_INTEGER, 7, NULL, "ldb", 0},
};

static bool admit_lacpy(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_GeneralMatrix || uplo == Nag_LowerMatrix || uplo == Nag_UpperMatrix)) return refuse(call, 1, NE_BAD_PARAM, "uplo == '*' || uplo == 'L' || uplo == 'U'");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, lda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, lda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, m))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, ldb >= max(1, m)");
  if (order == Nag_RowMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, ldb >= max(1, n)");
  declare(call, 4, within_diagonals(full_shape(order, m, n, pda), uplo == Nag_UpperMatrix ? 0 : m, uplo == Nag_LowerMatrix ? 0 : n), true, false);
  declare(call, 6, within_diagonals(full_shape(order, m, n, pdb), uplo == Nag_UpperMatrix ? 0 : m, uplo == Nag_LowerMatrix ? 0 : n), false, true);
  return true;
}

static const Family lacpy_family = {8, lacpy_parameters, 0x0, admit_lacpy, NULL, NULL, flops_ge_copy, NULL, true, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ge_load_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"alpha", KIND_SCALAR, 0, NULL, "alpha", 0}, {"diag", KIND_SCALAR, 0, NULL, "diag", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0},
};

static bool admit_ge_load(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 5, full_shape(order, m, n, pda), false, true);
  return true;
}

static const Family ge_load_family = {7, ge_load_parameters, 0x0, admit_ge_load, NULL, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter laset_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_MatrixType_letters, "uplo", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"alpha", KIND_SCALAR, 4, NULL, "alpha", 0}, {"beta", KIND_SCALAR, 5, NULL, "beta", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0},
};

static bool admit_laset(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_GeneralMatrix || uplo == Nag_LowerMatrix || uplo == Nag_UpperMatrix)) return refuse(call, 1, NE_BAD_PARAM, "uplo == '*' || uplo == 'L' || uplo == 'U'");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, lda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, lda >= max(1, n)");
  declare(call, 6, within_diagonals(full_shape(order, m, n, pda), uplo == Nag_UpperMatrix ? 0 : m, uplo == Nag_LowerMatrix ? 0 : n), false, true);
  return true;
}

static const Family laset_family = {8, laset_parameters, 0x0, admit_laset, NULL, NULL, flops_ge_copy, NULL, true, 0x0, 0x0, NULL, 0x0, false};

static const Parameter lascl_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"type", KIND_OPTION, 1, ScaledPart_letters, "type", 0}, {"kl", KIND_INTEGER, 2, NULL, "kl", 0}, {"ku", KIND_INTEGER, 3, NULL, "ku", 0}, {"cfrom", KIND_REAL, 4, NULL, "cfrom", 0}, {"cto", KIND_REAL, 5, NULL, "cto", 0}, {"m", KIND_INTEGER, 6, NULL, "m", 0}, {"n", KIND_INTEGER, 7, NULL, "n", 0}, {"a", KIND_SCALARS, 8, NULL, "a", 0}, {"pda", KIND_INTEGER, 9, NULL, "lda", 0},
};

static bool admit_lascl(Call *call) {
  const Index order = call->arguments[0].integer, type = call->arguments[1].integer, kl = call->arguments[2].integer, ku = call->arguments[3].integer, m = call->arguments[6].integer, n = call->arguments[7].integer, pda = call->arguments[9].integer;
  const double cfrom = call->arguments[4].real, cto = call->arguments[5].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(type == Nag_WholeMatrix || type == Nag_LowerPart || type == Nag_UpperPart || type == Nag_HessenbergPart || type == Nag_LowerBand || type == Nag_UpperBand || type == Nag_BandForLu)) return refuse(call, 1, NE_BAD_PARAM, "type == 'G' || type == 'L' || type == 'U' || type == 'H' || type == 'B' || type == 'Q' || type == 'Z'");
  if (m >= 0 && (type == Nag_LowerBand || type == Nag_UpperBand || type == Nag_BandForLu) && !(kl >= 0 && kl <= max(m - 1, 0))) return refuse(call, 2, NE_INT_2, "if m >= 0 && (type == 'B' || type == 'Q' || type == 'Z'), kl >= 0 && kl <= max(m - 1, 0)");
  if (n >= 0 && type == Nag_BandForLu && !(ku >= 0 && ku <= max(n - 1, 0))) return refuse(call, 3, NE_INT_2, "if n >= 0 && type == 'Z', ku >= 0 && ku <= max(n - 1, 0)");
  if ((type == Nag_LowerBand || type == Nag_UpperBand) && !(ku == kl)) return refuse(call, 3, NE_INT_2, "if (type == 'B' || type == 'Q'), ku == kl");
  if (!(cfrom < 0 || cfrom > 0)) return refuse(call, 4, NE_REAL, "cfrom < 0 || cfrom > 0");
  if (!(cto == cto)) return refuse(call, 5, NE_REAL, "cto is not NaN");
  if (!(m >= 0)) return refuse(call, 6, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 7, NE_INT, "n >= 0");
  if ((type == Nag_LowerBand || type == Nag_UpperBand) && !(n == m)) return refuse(call, 7, NE_INT_2, "if (type == 'B' || type == 'Q'), n == m");
  if (order == Nag_ColMajor && !(pda >= max(1, type == Nag_BandForLu ? 2 * kl + ku + 1 : type == Nag_LowerBand || type == Nag_UpperBand || type == Nag_BandForLu ? kl + 1 : m))) return refuse(call, 9, NE_ENUM_INT_3, "if order == Nag_ColMajor, lda >= max(1, type == 'Z' ? 2 * kl + ku + 1 : type == 'B' || type == 'Q' || type == 'Z' ? kl + 1 : m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, lda >= max(1, n)");
  declare(call, 8, full_shape(order, type == Nag_BandForLu ? 2 * kl + ku + 1 : type == Nag_LowerBand || type == Nag_UpperBand || type == Nag_BandForLu ? kl + 1 : m, n, pda), true, true);
  return true;
}

static double flops_lascl(const Call *call) {
  const Index m = call->arguments[6].integer, n = call->arguments[7].integer;
  return (double)m * (double)n;
}

static const Family lascl_family = {10, lascl_parameters, 0x0, admit_lascl, NULL, NULL, flops_lascl, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter laswp_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"a", KIND_SCALARS, 2, NULL, "a", 0}, {"pda", KIND_INTEGER, 3, NULL, "lda", 0}, {"k1", KIND_INTEGER, 4, NULL, "k1", 0}, {"k2", KIND_INTEGER, 5, NULL, "k2", 0}, {"ipiv", KIND_PIVOTS, 6, NULL, "ipiv", 0}, {"incx", KIND_INTEGER, 7, NULL, "incx", 0},
};

static bool admit_laswp(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, pda = call->arguments[3].integer, k1 = call->arguments[4].integer, k2 = call->arguments[5].integer, incx = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, max(0, k2)))) return refuse(call, 3, NE_INT_2, "if order == Nag_ColMajor, lda >= max(1, max(0, k2))");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 3, NE_INT_2, "if order == Nag_RowMajor, lda >= max(1, n)");
  if (!(k1 >= 1)) return refuse(call, 4, NE_INT, "k1 >= 1");
  declare(call, 2, full_shape(order, max(0, k2), n, pda), true, true);
  declare(call, 6, vector_shape(incx == 0 || k2 < k1 ? 0 : saturating_multiply_add(k2 - k1, max(incx, -incx), k1)), true, false);
  return true;
}

static bool complete_laswp(Call *call) {
  const Index k1 = call->arguments[4].integer, k2 = call->arguments[5].integer, incx = call->arguments[7].integer;
  return reach_pivoted_rows(call, 2, 6, k1 - 1, incx == 0 ? 0 : max(0, k2 - k1 + 1), max(incx, -incx));
}

static const Family laswp_family = {8, laswp_parameters, 0x40, admit_laswp, NULL, NULL, flops_ge_copy, complete_laswp, true, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_lacgv_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"x", KIND_SCALARS, 2, NULL, "x", 0}, {"incx", KIND_INTEGER, 3, NULL, "incx", 0},
};

static bool admit_complex_lacgv(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[2].integer;
  declare(call, 1, strided_shape(max(0, n), incx), true, true);
  return true;
}

static const Family complex_lacgv_family = {3, complex_lacgv_parameters, 0x0, admit_complex_lacgv, NULL, NULL, flops_copy, NULL, true, 0x0, 0x0, NULL, 0x0, false};

static const Parameter lamch_parameters[] = {
  {"cmach", KIND_OPTION, 1, MachineConstant_letters, "cmach", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_lamch(Call *call) {
  const Index cmach = call->arguments[0].integer;
  if (!(cmach == Nag_Roundoff || cmach == Nag_SafeMinimum || cmach == Nag_Radix || cmach == Nag_Spacing || cmach == Nag_Digits || cmach == Nag_Rounding || cmach == Nag_LeastExponent || cmach == Nag_Underflow || cmach == Nag_GreatestExponent || cmach == Nag_Overflow)) return refuse(call, 0, NE_BAD_PARAM, "cmach == 'E' || cmach == 'S' || cmach == 'B' || cmach == 'P' || cmach == 'N' || cmach == 'R' || cmach == 'M' || cmach == 'U' || cmach == 'L' || cmach == 'O'");
  return true;
}

static const Family lamch_family = {2, lamch_parameters, 0x0, admit_lamch, NULL, NULL, flops_ge_copy, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter larfg_parameters[] = {
  {"n", KIND_INTEGER, 1, NULL, "n", 0}, {"alpha", KIND_SCALAR, 2, NULL, "alpha", 0}, {"alpha", KIND_SCALAR_RESULT, 2, NULL, "alpha", 0}, {"x", KIND_SCALARS, 3, NULL, "x", 0}, {"incx", KIND_INTEGER, 4, NULL, "incx", 0}, {"tau", KIND_SCALAR_RESULT, 5, NULL, "tau", 0},
};

static bool admit_larfg(Call *call) {
  const Index n = call->arguments[0].integer, incx = call->arguments[4].integer;
  if (!(n >= 0)) return refuse(call, 0, NE_INT, "n >= 0");
  if (!(incx > 0)) return refuse(call, 4, NE_INT, "incx > 0");
  declare(call, 3, strided_shape(max(0, n - 1), incx), true, true);
  return true;
}

static const Family larfg_family = {6, larfg_parameters, 0x0, admit_larfg, NULL, NULL, flops_pttrf, NULL, true, 0x0, 0x0, NULL, 0x0, false};

static const Parameter larf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"v", KIND_SCALARS, 4, NULL, "v", 0}, {"incv", KIND_INTEGER, 5, NULL, "incv", 0}, {"tau", KIND_SCALAR, 6, NULL, "tau", 0}, {"c", KIND_SCALARS, 7, NULL, "c", 0}, {"pdc", KIND_INTEGER, 8, NULL, "ldc", 0},
};

static bool admit_larf(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, incv = call->arguments[5].integer, pdc = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == 'L' || side == 'R'");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(incv != 0)) return refuse(call, 5, NE_INT, "incv != 0");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, ldc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, ldc >= max(1, n)");
  declare(call, 4, strided_shape(side == Nag_LeftSide ? m : n, incv), true, false);
  declare(call, 7, full_shape(order, m, n, pdc), true, true);
  return true;
}

static double flops_larf(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer;
  return 4 * (double)m * (double)n;
}

static const Family larf_family = {9, larf_parameters, 0x0, admit_larf, NULL, NULL, flops_larf, NULL, true, 0x0, 0x0, NULL, 0x0, false};

static const Parameter larft_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"direct", KIND_OPTION, 1, Direction_letters, "direct", 0}, {"storev", KIND_OPTION, 2, ReflectorStorage_letters, "storev", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"k", KIND_INTEGER, 4, NULL, "k", 0}, {"v", KIND_SCALARS, 5, NULL, "v", 0}, {"pdv", KIND_INTEGER, 6, NULL, "ldv", 0}, {"tau", KIND_SCALARS, 7, NULL, "tau", 0}, {"t", KIND_SCALARS, 8, NULL, "t", 0}, {"pdt", KIND_INTEGER, 9, NULL, "ldt", 0},
};

static bool admit_larft(Call *call) {
  const Index order = call->arguments[0].integer, direct = call->arguments[1].integer, storev = call->arguments[2].integer, n = call->arguments[3].integer, k = call->arguments[4].integer, pdv = call->arguments[6].integer, pdt = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(direct == Nag_Forwards || direct == Nag_Backwards)) return refuse(call, 1, NE_BAD_PARAM, "direct == 'F' || direct == 'B'");
  if (!(storev == Nag_InColumns || storev == Nag_InRows)) return refuse(call, 2, NE_BAD_PARAM, "storev == 'C' || storev == 'R'");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 4, NE_INT, "k >= 0");
  if (!(n == 0) && !(k <= (n))) return refuse(call, 4, NE_INT_2, "if !(n == 0), k <= (n)");
  if (order == Nag_ColMajor && !(pdv >= max(1, storev == Nag_InColumns ? (n) : k))) return refuse(call, 6, NE_ENUM_INT_3, "if order == Nag_ColMajor, ldv >= max(1, storev == 'C' ? (n) : k)");
  if (order == Nag_RowMajor && !(pdv >= max(1, storev == Nag_InColumns ? k : (n)))) return refuse(call, 6, NE_ENUM_INT_3, "if order == Nag_RowMajor, ldv >= max(1, storev == 'C' ? k : (n))");
  if (!(pdt >= max(1, k))) return refuse(call, 9, NE_INT_2, "ldt >= max(1, k)");
  declare(call, 5, full_shape(order, storev == Nag_InColumns ? (n) : k, storev == Nag_InColumns ? k : (n), pdv), true, false);
  declare(call, 7, vector_shape(k), true, false);
  declare(call, 8, within_diagonals(full_shape(order, k, k, pdt), direct == Nag_Forwards ? 0 : k, direct == Nag_Forwards ? k : 0), false, true);
  return true;
}

static double flops_larft(const Call *call) {
  const Index n = call->arguments[3].integer, k = call->arguments[4].integer;
  return (double)n * (double)k * (double)k;
}

static const Family larft_family = {10, larft_parameters, 0x0, admit_larft, NULL, NULL, flops_larft, NULL, true, 0x0, 0x0, NULL, 0x0, false};

static const Parameter larfb_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"side", KIND_OPTION, 1, Nag_SideType_letters, "side", 0}, {"trans", KIND_OPTION, 2, Nag_TransType_letters, "trans", 0}, {"direct", KIND_OPTION, 3, Direction_letters, "direct", 0}, {"storev", KIND_OPTION, 4, ReflectorStorage_letters, "storev", 0}, {"m", KIND_INTEGER, 5, NULL, "m", 0}, {"n", KIND_INTEGER, 6, NULL, "n", 0}, {"k", KIND_INTEGER, 7, NULL, "k", 0}, {"v", KIND_SCALARS, 8, NULL, "v", 0}, {"pdv", KIND_INTEGER, 9, NULL, "ldv", 0}, {"t", KIND_SCALARS, 10, NULL, "t", 0}, {"pdt", KIND_INTEGER, 11, NULL, "ldt", 0}, {"c", KIND_SCALARS, 12, NULL, "c", 0}, {"pdc", KIND_INTEGER, 13, NULL, "ldc", 0},
};

static bool admit_larfb(Call *call) {
  const Index order = call->arguments[0].integer, side = call->arguments[1].integer, trans = call->arguments[2].integer, direct = call->arguments[3].integer, storev = call->arguments[4].integer, m = call->arguments[5].integer, n = call->arguments[6].integer, k = call->arguments[7].integer, pdv = call->arguments[9].integer, pdt = call->arguments[11].integer, pdc = call->arguments[13].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(side == Nag_LeftSide || side == Nag_RightSide)) return refuse(call, 1, NE_BAD_PARAM, "side == 'L' || side == 'R'");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == 'N' || trans == 'T' || trans == 'C'");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == 'N' || trans == 'C'");
  if (!(direct == Nag_Forwards || direct == Nag_Backwards)) return refuse(call, 3, NE_BAD_PARAM, "direct == 'F' || direct == 'B'");
  if (!(storev == Nag_InColumns || storev == Nag_InRows)) return refuse(call, 4, NE_BAD_PARAM, "storev == 'C' || storev == 'R'");
  if (!(m >= 0)) return refuse(call, 5, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 6, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 7, NE_INT, "k >= 0");
  if (!(m == 0 || n == 0) && !(k <= (side == Nag_LeftSide ? m : n))) return refuse(call, 7, NE_ENUM_INT_3, "if !(m == 0 || n == 0), k <= (side == 'L' ? m : n)");
  if (order == Nag_ColMajor && !(pdv >= max(1, storev == Nag_InColumns ? (side == Nag_LeftSide ? m : n) : k))) return refuse(call, 9, NE_ENUM_INT_3, "if order == Nag_ColMajor, ldv >= max(1, storev == 'C' ? (side == 'L' ? m : n) : k)");
  if (order == Nag_RowMajor && !(pdv >= max(1, storev == Nag_InColumns ? k : (side == Nag_LeftSide ? m : n)))) return refuse(call, 9, NE_ENUM_INT_3, "if order == Nag_RowMajor, ldv >= max(1, storev == 'C' ? k : (side == 'L' ? m : n))");
  if (!(pdt >= max(1, k))) return refuse(call, 11, NE_INT_2, "ldt >= max(1, k)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 13, NE_INT_2, "if order == Nag_ColMajor, ldc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 13, NE_INT_2, "if order == Nag_RowMajor, ldc >= max(1, n)");
  declare(call, 8, full_shape(order, storev == Nag_InColumns ? (side == Nag_LeftSide ? m : n) : k, storev == Nag_InColumns ? k : (side == Nag_LeftSide ? m : n), pdv), true, false);
  declare(call, 10, within_diagonals(full_shape(order, k, k, pdt), direct == Nag_Forwards ? 0 : k, direct == Nag_Forwards ? k : 0), true, false);
  declare(call, 12, full_shape(order, m, n, pdc), true, true);
  return true;
}

static double flops_larfb(const Call *call) {
  const Index m = call->arguments[5].integer, n = call->arguments[6].integer, k = call->arguments[7].integer;
  return 4 * (double)m * (double)n * (double)k;
}

static const Family larfb_family = {14, larfb_parameters, 0x0, admit_larfb, NULL, NULL, flops_larfb, NULL, true, 0x0, 0x0, NULL, 0x0, false};

static const Parameter lartg_parameters[] = {
  {"f", KIND_SCALAR, 1, NULL, "f", 0}, {"g", KIND_SCALAR, 2, NULL, "g", 0}, {"c", KIND_REAL_RESULT, 3, NULL, "c", 0}, {"s", KIND_SCALAR_RESULT, 4, NULL, "s", 0}, {"r", KIND_SCALAR_RESULT, 5, NULL, "r", 0},
};

static const Family lartg_family = {5, lartg_parameters, 0x0, admit_rotg, NULL, NULL, flops_rotg, NULL, true, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ge_norm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_ge_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 4, full_shape(order, m, n, pda), true, false);
  return true;
}

static double flops_ge_norm(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer;
  return (double)m * (double)n;
}

static const Family ge_norm_family = {7, ge_norm_parameters, 0x0, admit_ge_norm, NULL, NULL, flops_ge_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter gb_norm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"m", KIND_INTEGER, 2, NULL, "m", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"kl", KIND_INTEGER, 3, NULL, "kl", 0}, {"ku", KIND_INTEGER, 4, NULL, "ku", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_gb_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, kl = call->arguments[4].integer, ku = call->arguments[5].integer, pdab = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 4, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 5, NE_INT, "ku >= 0");
  if (!(pdab >= kl + ku + 1)) return refuse(call, 7, NE_INT_3, "pdab >= kl + ku + 1");
  declare(call, 6, band_shape(order, m, n, kl, ku, pdab), true, false);
  return true;
}

static double flops_gb_norm(const Call *call) {
  const Index n = call->arguments[3].integer, kl = call->arguments[4].integer, ku = call->arguments[5].integer;
  return (double)n * ((double)kl + (double)ku + 1);
}

static const Family gb_norm_family = {9, gb_norm_parameters, 0x0, admit_gb_norm, NULL, NULL, flops_gb_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter sy_norm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_sy_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static double flops_sy_norm(const Call *call) {
  const Index n = call->arguments[3].integer;
  return (double)n * (double)n;
}

static const Family sy_norm_family = {7, sy_norm_parameters, 0x0, admit_sy_norm, NULL, NULL, flops_sy_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Family complex_sy_norm_family = {7, sy_norm_parameters, 0x0, admit_sy_norm, NULL, NULL, flops_sy_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter sp_norm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ap", KIND_SCALARS, 4, NULL, "ap", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_sp_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family sp_norm_family = {6, sp_norm_parameters, 0x0, admit_sp_norm, NULL, NULL, flops_sy_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Family complex_sp_norm_family = {6, sp_norm_parameters, 0x0, admit_sp_norm, NULL, NULL, flops_sy_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter sb_norm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"k", KIND_INTEGER, 4, NULL, "k", 0}, {"ab", KIND_SCALARS, 5, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 6, NULL, "ldab", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_sb_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, k = call->arguments[4].integer, pdab = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 4, NE_INT, "k >= 0");
  if (!(pdab >= k + 1)) return refuse(call, 6, NE_INT_2, "pdab >= k + 1");
  declare(call, 5, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? k : 0, uplo == Nag_Upper ? k : 0, pdab), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static double flops_sb_norm(const Call *call) {
  const Index n = call->arguments[3].integer, k = call->arguments[4].integer;
  return 2 * (double)n * ((double)k + 1);
}

static const Family sb_norm_family = {8, sb_norm_parameters, 0x0, admit_sb_norm, NULL, NULL, flops_sb_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter sf_norm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"transr", KIND_OPTION, 2, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 3, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"ar", KIND_SCALARS, 5, NULL, "ar", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_sf_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, transr = call->arguments[2].integer, uplo = call->arguments[3].integer, n = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 2, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 3, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  declare(call, 5, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static double flops_sf_norm(const Call *call) {
  const Index n = call->arguments[4].integer;
  return (double)n * (double)n;
}

static const Family sf_norm_family = {7, sf_norm_parameters, 0x0, admit_sf_norm, NULL, NULL, flops_sf_norm, NULL, false, 0x0, 0x0, NULL, 0x0, true};

static bool admit_complex_sb_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, k = call->arguments[4].integer, pdab = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == '1' || norm == 'I' || norm == 'F' || norm == 'M'");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == 'U' || uplo == 'L'");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 4, NE_INT, "k >= 0");
  if (!(pdab >= k + 1)) return refuse(call, 6, NE_INT_2, "ldab >= k + 1");
  declare(call, 5, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? k : 0, uplo == Nag_Upper ? k : 0, pdab), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family complex_sb_norm_family = {8, sb_norm_parameters, 0x0, admit_complex_sb_norm, NULL, NULL, flops_sb_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter tr_norm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"m", KIND_INTEGER, 4, NULL, "m", 0}, {"n", KIND_INTEGER, 5, NULL, "n", 0}, {"a", KIND_SCALARS, 6, NULL, "a", 0}, {"pda", KIND_INTEGER, 7, NULL, "lda", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_tr_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, uplo = call->arguments[2].integer, diag = call->arguments[3].integer, m = call->arguments[4].integer, n = call->arguments[5].integer, pda = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == '1' || norm == 'I' || norm == 'F' || norm == 'M'");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == 'U' || uplo == 'L'");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == 'N' || diag == 'U'");
  if (!(m >= 0)) return refuse(call, 4, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 5, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, lda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, lda >= max(1, n)");
  declare(call, 6, triangle_of(full_shape(order, m, n, pda), uplo, diag), true, false);
  return true;
}

static double flops_tr_norm(const Call *call) {
  const Index m = call->arguments[4].integer, n = call->arguments[5].integer;
  return (double)m * (double)n;
}

static const Family tr_norm_family = {9, tr_norm_parameters, 0x0, admit_tr_norm, NULL, NULL, flops_tr_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter tp_norm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"ap", KIND_SCALARS, 5, NULL, "ap", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_tp_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, uplo = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == '1' || norm == 'I' || norm == 'F' || norm == 'M'");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == 'U' || uplo == 'L'");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == 'N' || diag == 'U'");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, diag), true, false);
  return true;
}

static const Family tp_norm_family = {7, tp_norm_parameters, 0x0, admit_tp_norm, NULL, NULL, flops_sf_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter tb_norm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 3, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"k", KIND_INTEGER, 5, NULL, "k", 0}, {"ab", KIND_SCALARS, 6, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 7, NULL, "ldab", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_tb_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, uplo = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, pdab = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == '1' || norm == 'I' || norm == 'F' || norm == 'M'");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == 'U' || uplo == 'L'");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == 'N' || diag == 'U'");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 5, NE_INT, "k >= 0");
  if (!(pdab >= k + 1)) return refuse(call, 7, NE_INT_2, "ldab >= k + 1");
  declare(call, 6, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? k : 0, uplo == Nag_Upper ? k : 0, pdab), uplo, diag), true, false);
  return true;
}

static double flops_tb_norm(const Call *call) {
  const Index n = call->arguments[4].integer, k = call->arguments[5].integer;
  return 2 * (double)n * ((double)k + 1);
}

static const Family tb_norm_family = {9, tb_norm_parameters, 0x0, admit_tb_norm, NULL, NULL, flops_tb_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter hs_norm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_hs_norm(Call *call) {
  const Index order = call->arguments[0].integer, norm = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 1, NE_BAD_PARAM, "norm == '1' || norm == 'I' || norm == 'F' || norm == 'M'");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "lda >= max(1, n)");
  declare(call, 3, within_diagonals(full_shape(order, n, n, pda), 1, UNBOUNDED), true, false);
  return true;
}

static double flops_hs_norm(const Call *call) {
  const Index n = call->arguments[2].integer;
  return (double)n * (double)n;
}

static const Family hs_norm_family = {6, hs_norm_parameters, 0x0, admit_hs_norm, NULL, NULL, flops_hs_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter gt_norm_parameters[] = {
  {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"dl", KIND_SCALARS, 3, NULL, "dl", 0}, {"d", KIND_SCALARS, 4, NULL, "d", 0}, {"du", KIND_SCALARS, 5, NULL, "du", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_gt_norm(Call *call) {
  const Index norm = call->arguments[0].integer, n = call->arguments[1].integer;
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 0, NE_BAD_PARAM, "norm == '1' || norm == 'I' || norm == 'F' || norm == 'M'");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  declare(call, 2, vector_shape(max(0, n - 1)), true, false);
  declare(call, 3, vector_shape(n), true, false);
  declare(call, 4, vector_shape(max(0, n - 1)), true, false);
  return true;
}

static double flops_gt_norm(const Call *call) {
  const Index n = call->arguments[1].integer;
  return 3 * (double)n;
}

static const Family gt_norm_family = {6, gt_norm_parameters, 0x0, admit_gt_norm, NULL, NULL, flops_gt_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter st_norm_parameters[] = {
  {"norm", KIND_OPTION, 1, Nag_NormType_letters, "norm", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"d", KIND_REALS, 3, NULL, "d", 0}, {"e", KIND_SCALARS, 4, NULL, "e", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "value", 0},
};

static bool admit_st_norm(Call *call) {
  const Index norm = call->arguments[0].integer, n = call->arguments[1].integer;
  if (!(norm == Nag_OneNorm || norm == Nag_InfNorm || norm == Nag_FrobeniusNorm || norm == Nag_MaxNorm)) return refuse(call, 0, NE_BAD_PARAM, "norm == '1' || norm == 'I' || norm == 'F' || norm == 'M'");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  declare(call, 2, vector_shape(n), true, false);
  declare(call, 3, vector_shape(max(0, n - 1)), true, false);
  return true;
}

static const Family st_norm_family = {5, st_norm_parameters, 0x0, admit_st_norm, NULL, NULL, flops_gt_norm, NULL, true, 0x0, 0x0, NULL, 0x0, true};

static const Parameter trttp_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"a", KIND_SCALARS, 3, NULL, "a", 0}, {"pda", KIND_INTEGER, 4, NULL, "lda", 0}, {"ap", KIND_SCALARS, 5, NULL, "ap", 0},
};

static bool admit_trttp(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), false, true);
  return true;
}

static const Family trttp_family = {6, trttp_parameters, 0x0, admit_trttp, NULL, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tpttr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 1, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 2, NULL, "n", 0}, {"ap", KIND_SCALARS, 3, NULL, "ap", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0},
};

static bool admit_tpttr(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), false, true);
  return true;
}

static const Family tpttr_family = {6, tpttr_parameters, 0x0, admit_tpttr, NULL, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter trttf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 1, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"a", KIND_SCALARS, 4, NULL, "a", 0}, {"pda", KIND_INTEGER, 5, NULL, "lda", 0}, {"ar", KIND_SCALARS, 6, NULL, "ar", 0},
};

static bool admit_trttf(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), false, true);
  return true;
}

static const Family trttf_family = {7, trttf_parameters, 0x0, admit_trttf, NULL, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tfttr_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 1, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ar", KIND_SCALARS, 4, NULL, "ar", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0},
};

static bool admit_tfttr(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, pda = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), false, true);
  return true;
}

static const Family tfttr_family = {7, tfttr_parameters, 0x0, admit_tfttr, NULL, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tpttf_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 1, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ap", KIND_SCALARS, 4, NULL, "ap", 0}, {"ar", KIND_SCALARS, 5, NULL, "ar", 0},
};

static bool admit_tpttf(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), false, true);
  return true;
}

static const Family tpttf_family = {6, tpttf_parameters, 0x0, admit_tpttf, NULL, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tfttp_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 1, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 2, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 3, NULL, "n", 0}, {"ar", KIND_SCALARS, 4, NULL, "ar", 0}, {"ap", KIND_SCALARS, 5, NULL, "ap", 0},
};

static bool admit_tfttp(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  declare(call, 4, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), false, true);
  return true;
}

static const Family tfttp_family = {6, tfttp_parameters, 0x0, admit_tfttp, NULL, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gen_real_mat_print_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"matrix", KIND_OPTION, 0, Nag_MatrixType_letters, "matrix", 0}, {"diag", KIND_OPTION, 0, Nag_DiagType_letters, "diag", 0}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"title", KIND_TEXT, 0, NULL, "title", 0}, {"outfile", KIND_TEXT, 0, NULL, "outfile", 0},
};

static bool admit_gen_real_mat_print(Call *call) {
  const Index order = call->arguments[0].integer, matrix = call->arguments[1].integer, diag = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(matrix == Nag_GeneralMatrix || matrix == Nag_LowerMatrix || matrix == Nag_UpperMatrix)) return refuse(call, 1, NE_BAD_PARAM, "matrix == Nag_GeneralMatrix || matrix == Nag_LowerMatrix || matrix == Nag_UpperMatrix");
  if (matrix != Nag_GeneralMatrix && !(diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 2, NE_BAD_PARAM, "if matrix != Nag_GeneralMatrix, diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 5, full_shape(order, m, n, pda), true, false);
  return true;
}

static void explain_gen_real_mat_print(Call *call, Index info) {
  if (info == -1) report_failure(call, NE_INVALID_FORMAT, "form must be exactly one floating-point conversion, such as %7.4f, with a width and a precision of at most 3 digits each.", info);
  else if (info == -2) report_failure(call, NE_COL_WIDTH, "ncols leaves no room for a column beside the row labels.", info);
  else if (info == -3) report_failure(call, NE_NOT_APPEND_FILE, "outfile cannot be opened for appending.", info);
  else if (info == -4) report_failure(call, NE_NOT_WRITE_FILE, "the output cannot be written.", info);
  else report_failure(call, NE_NOT_CLOSE_FILE, "outfile cannot be closed.", info);
}

static const Family gen_real_mat_print_family = {9, gen_real_mat_print_parameters, 0x0, admit_gen_real_mat_print, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gen_real_mat_print_comp_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"matrix", KIND_OPTION, 0, Nag_MatrixType_letters, "matrix", 0}, {"diag", KIND_OPTION, 0, Nag_DiagType_letters, "diag", 0}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"form", KIND_TEXT, 0, NULL, "form", 0}, {"title", KIND_TEXT, 0, NULL, "title", 0}, {"labrow", KIND_OPTION, 0, NULL, "labrow", 0}, {"rlabs", KIND_LABELS, 0, NULL, "rlabs", 0}, {"labcol", KIND_OPTION, 0, NULL, "labcol", 0}, {"clabs", KIND_LABELS, 0, NULL, "clabs", 0}, {"ncols", KIND_INTEGER, 0, NULL, "ncols", 0}, {"indent", KIND_INTEGER, 0, NULL, "indent", 0}, {"outfile", KIND_TEXT, 0, NULL, "outfile", 0},
};

static bool admit_gen_real_mat_print_comp(Call *call) {
  const Index order = call->arguments[0].integer, matrix = call->arguments[1].integer, diag = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, labrow = call->arguments[9].integer, labcol = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(matrix == Nag_GeneralMatrix || matrix == Nag_LowerMatrix || matrix == Nag_UpperMatrix)) return refuse(call, 1, NE_BAD_PARAM, "matrix == Nag_GeneralMatrix || matrix == Nag_LowerMatrix || matrix == Nag_UpperMatrix");
  if (matrix != Nag_GeneralMatrix && !(diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 2, NE_BAD_PARAM, "if matrix != Nag_GeneralMatrix, diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (!(labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels)) return refuse(call, 9, NE_BAD_PARAM, "labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels");
  if (!(labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels)) return refuse(call, 11, NE_BAD_PARAM, "labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels");
  declare(call, 5, full_shape(order, m, n, pda), true, false);
  declare(call, 10, vector_shape(labrow == Nag_CharacterLabels ? m : 0), true, false);
  declare(call, 12, vector_shape(labcol == Nag_CharacterLabels ? n : 0), true, false);
  return true;
}

static const Family gen_real_mat_print_comp_family = {16, gen_real_mat_print_comp_parameters, 0x0, admit_gen_real_mat_print_comp, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pack_real_mat_print_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 0, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"title", KIND_TEXT, 0, NULL, "title", 0}, {"outfile", KIND_TEXT, 0, NULL, "outfile", 0},
};

static bool admit_pack_real_mat_print(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, diag = call->arguments[2].integer, n = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 2, NE_BAD_PARAM, "diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family pack_real_mat_print_family = {7, pack_real_mat_print_parameters, 0x0, admit_pack_real_mat_print, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pack_real_mat_print_comp_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 0, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"form", KIND_TEXT, 0, NULL, "form", 0}, {"title", KIND_TEXT, 0, NULL, "title", 0}, {"labrow", KIND_OPTION, 0, NULL, "labrow", 0}, {"rlabs", KIND_LABELS, 0, NULL, "rlabs", 0}, {"labcol", KIND_OPTION, 0, NULL, "labcol", 0}, {"clabs", KIND_LABELS, 0, NULL, "clabs", 0}, {"ncols", KIND_INTEGER, 0, NULL, "ncols", 0}, {"indent", KIND_INTEGER, 0, NULL, "indent", 0}, {"outfile", KIND_TEXT, 0, NULL, "outfile", 0},
};

static bool admit_pack_real_mat_print_comp(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, diag = call->arguments[2].integer, n = call->arguments[3].integer, labrow = call->arguments[7].integer, labcol = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 2, NE_BAD_PARAM, "diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels)) return refuse(call, 7, NE_BAD_PARAM, "labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels");
  if (!(labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels)) return refuse(call, 9, NE_BAD_PARAM, "labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 8, vector_shape(labrow == Nag_CharacterLabels ? n : 0), true, false);
  declare(call, 10, vector_shape(labcol == Nag_CharacterLabels ? n : 0), true, false);
  return true;
}

static const Family pack_real_mat_print_comp_family = {14, pack_real_mat_print_comp_parameters, 0x0, admit_pack_real_mat_print_comp, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter band_real_mat_print_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"kl", KIND_INTEGER, 0, NULL, "kl", 0}, {"ku", KIND_INTEGER, 0, NULL, "ku", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"title", KIND_TEXT, 0, NULL, "title", 0}, {"outfile", KIND_TEXT, 0, NULL, "outfile", 0},
};

static bool admit_band_real_mat_print(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, pda = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 3, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 4, NE_INT, "ku >= 0");
  if (!(pda >= kl + ku + 1)) return refuse(call, 6, NE_INT_3, "pda >= kl + ku + 1");
  declare(call, 5, band_shape(order, m, n, kl, ku, pda), true, false);
  return true;
}

static const Family band_real_mat_print_family = {9, band_real_mat_print_parameters, 0x0, admit_band_real_mat_print, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter band_real_mat_print_comp_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"kl", KIND_INTEGER, 0, NULL, "kl", 0}, {"ku", KIND_INTEGER, 0, NULL, "ku", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"form", KIND_TEXT, 0, NULL, "form", 0}, {"title", KIND_TEXT, 0, NULL, "title", 0}, {"labrow", KIND_OPTION, 0, NULL, "labrow", 0}, {"rlabs", KIND_LABELS, 0, NULL, "rlabs", 0}, {"labcol", KIND_OPTION, 0, NULL, "labcol", 0}, {"clabs", KIND_LABELS, 0, NULL, "clabs", 0}, {"ncols", KIND_INTEGER, 0, NULL, "ncols", 0}, {"indent", KIND_INTEGER, 0, NULL, "indent", 0}, {"outfile", KIND_TEXT, 0, NULL, "outfile", 0},
};

static bool admit_band_real_mat_print_comp(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, pda = call->arguments[6].integer, labrow = call->arguments[9].integer, labcol = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 3, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 4, NE_INT, "ku >= 0");
  if (!(pda >= kl + ku + 1)) return refuse(call, 6, NE_INT_3, "pda >= kl + ku + 1");
  if (!(labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels)) return refuse(call, 9, NE_BAD_PARAM, "labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels");
  if (!(labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels)) return refuse(call, 11, NE_BAD_PARAM, "labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels");
  declare(call, 5, band_shape(order, m, n, kl, ku, pda), true, false);
  declare(call, 10, vector_shape(labrow == Nag_CharacterLabels ? m : 0), true, false);
  declare(call, 12, vector_shape(labcol == Nag_CharacterLabels ? n : 0), true, false);
  return true;
}

static const Family band_real_mat_print_comp_family = {16, band_real_mat_print_comp_parameters, 0x0, admit_band_real_mat_print_comp, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_gen_complx_mat_print_family = {9, gen_real_mat_print_parameters, 0x0, admit_gen_real_mat_print, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_gen_complx_mat_print_comp_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"matrix", KIND_OPTION, 0, Nag_MatrixType_letters, "matrix", 0}, {"diag", KIND_OPTION, 0, Nag_DiagType_letters, "diag", 0}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"cmplxform", KIND_OPTION, 0, NULL, "cmplxform", 0}, {"form", KIND_TEXT, 0, NULL, "form", 0}, {"title", KIND_TEXT, 0, NULL, "title", 0}, {"labrow", KIND_OPTION, 0, NULL, "labrow", 0}, {"rlabs", KIND_LABELS, 0, NULL, "rlabs", 0}, {"labcol", KIND_OPTION, 0, NULL, "labcol", 0}, {"clabs", KIND_LABELS, 0, NULL, "clabs", 0}, {"ncols", KIND_INTEGER, 0, NULL, "ncols", 0}, {"indent", KIND_INTEGER, 0, NULL, "indent", 0}, {"outfile", KIND_TEXT, 0, NULL, "outfile", 0},
};

static bool admit_complex_gen_complx_mat_print_comp(Call *call) {
  const Index order = call->arguments[0].integer, matrix = call->arguments[1].integer, diag = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, cmplxform = call->arguments[7].integer, labrow = call->arguments[10].integer, labcol = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(matrix == Nag_GeneralMatrix || matrix == Nag_LowerMatrix || matrix == Nag_UpperMatrix)) return refuse(call, 1, NE_BAD_PARAM, "matrix == Nag_GeneralMatrix || matrix == Nag_LowerMatrix || matrix == Nag_UpperMatrix");
  if (matrix != Nag_GeneralMatrix && !(diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 2, NE_BAD_PARAM, "if matrix != Nag_GeneralMatrix, diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (!(cmplxform == Nag_AboveForm || cmplxform == Nag_BracketForm || cmplxform == Nag_DirectForm)) return refuse(call, 7, NE_BAD_PARAM, "cmplxform == Nag_AboveForm || cmplxform == Nag_BracketForm || cmplxform == Nag_DirectForm");
  if (!(labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels)) return refuse(call, 10, NE_BAD_PARAM, "labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels");
  if (!(labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels)) return refuse(call, 12, NE_BAD_PARAM, "labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels");
  declare(call, 5, full_shape(order, m, n, pda), true, false);
  declare(call, 11, vector_shape(labrow == Nag_CharacterLabels ? m : 0), true, false);
  declare(call, 13, vector_shape(labcol == Nag_CharacterLabels ? n : 0), true, false);
  return true;
}

static const Family complex_gen_complx_mat_print_comp_family = {17, complex_gen_complx_mat_print_comp_parameters, 0x0, admit_complex_gen_complx_mat_print_comp, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_pack_complx_mat_print_family = {7, pack_real_mat_print_parameters, 0x0, admit_pack_real_mat_print, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_pack_complx_mat_print_comp_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"diag", KIND_OPTION, 0, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"cmplxform", KIND_OPTION, 0, NULL, "cmplxform", 0}, {"form", KIND_TEXT, 0, NULL, "form", 0}, {"title", KIND_TEXT, 0, NULL, "title", 0}, {"labrow", KIND_OPTION, 0, NULL, "labrow", 0}, {"rlabs", KIND_LABELS, 0, NULL, "rlabs", 0}, {"labcol", KIND_OPTION, 0, NULL, "labcol", 0}, {"clabs", KIND_LABELS, 0, NULL, "clabs", 0}, {"ncols", KIND_INTEGER, 0, NULL, "ncols", 0}, {"indent", KIND_INTEGER, 0, NULL, "indent", 0}, {"outfile", KIND_TEXT, 0, NULL, "outfile", 0},
};

static bool admit_complex_pack_complx_mat_print_comp(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, diag = call->arguments[2].integer, n = call->arguments[3].integer, cmplxform = call->arguments[5].integer, labrow = call->arguments[8].integer, labcol = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 2, NE_BAD_PARAM, "diag == Nag_NonRefDiag || diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(cmplxform == Nag_AboveForm || cmplxform == Nag_BracketForm || cmplxform == Nag_DirectForm)) return refuse(call, 5, NE_BAD_PARAM, "cmplxform == Nag_AboveForm || cmplxform == Nag_BracketForm || cmplxform == Nag_DirectForm");
  if (!(labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels)) return refuse(call, 8, NE_BAD_PARAM, "labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels");
  if (!(labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels)) return refuse(call, 10, NE_BAD_PARAM, "labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 9, vector_shape(labrow == Nag_CharacterLabels ? n : 0), true, false);
  declare(call, 11, vector_shape(labcol == Nag_CharacterLabels ? n : 0), true, false);
  return true;
}

static const Family complex_pack_complx_mat_print_comp_family = {15, complex_pack_complx_mat_print_comp_parameters, 0x0, admit_complex_pack_complx_mat_print_comp, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_band_complx_mat_print_family = {9, band_real_mat_print_parameters, 0x0, admit_band_real_mat_print, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter complex_band_complx_mat_print_comp_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"kl", KIND_INTEGER, 0, NULL, "kl", 0}, {"ku", KIND_INTEGER, 0, NULL, "ku", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"cmplxform", KIND_OPTION, 0, NULL, "cmplxform", 0}, {"form", KIND_TEXT, 0, NULL, "form", 0}, {"title", KIND_TEXT, 0, NULL, "title", 0}, {"labrow", KIND_OPTION, 0, NULL, "labrow", 0}, {"rlabs", KIND_LABELS, 0, NULL, "rlabs", 0}, {"labcol", KIND_OPTION, 0, NULL, "labcol", 0}, {"clabs", KIND_LABELS, 0, NULL, "clabs", 0}, {"ncols", KIND_INTEGER, 0, NULL, "ncols", 0}, {"indent", KIND_INTEGER, 0, NULL, "indent", 0}, {"outfile", KIND_TEXT, 0, NULL, "outfile", 0},
};

static bool admit_complex_band_complx_mat_print_comp(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, pda = call->arguments[6].integer, cmplxform = call->arguments[7].integer, labrow = call->arguments[10].integer, labcol = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 3, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 4, NE_INT, "ku >= 0");
  if (!(pda >= kl + ku + 1)) return refuse(call, 6, NE_INT_3, "pda >= kl + ku + 1");
  if (!(cmplxform == Nag_AboveForm || cmplxform == Nag_BracketForm || cmplxform == Nag_DirectForm)) return refuse(call, 7, NE_BAD_PARAM, "cmplxform == Nag_AboveForm || cmplxform == Nag_BracketForm || cmplxform == Nag_DirectForm");
  if (!(labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels)) return refuse(call, 10, NE_BAD_PARAM, "labrow == Nag_NoLabels || labrow == Nag_IntegerLabels || labrow == Nag_CharacterLabels");
  if (!(labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels)) return refuse(call, 12, NE_BAD_PARAM, "labcol == Nag_NoLabels || labcol == Nag_IntegerLabels || labcol == Nag_CharacterLabels");
  declare(call, 5, band_shape(order, m, n, kl, ku, pda), true, false);
  declare(call, 11, vector_shape(labrow == Nag_CharacterLabels ? m : 0), true, false);
  declare(call, 13, vector_shape(labcol == Nag_CharacterLabels ? n : 0), true, false);
  return true;
}

static const Family complex_band_complx_mat_print_comp_family = {17, complex_band_complx_mat_print_comp_parameters, 0x0, admit_complex_band_complx_mat_print_comp, explain_gen_real_mat_print, NULL, flops_ge_copy, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter getrf_batch_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"stridea", KIND_INTEGER, 0, NULL, "stridea", 0}, {"ipiv", KIND_PIVOTS, 0, NULL, "ipiv", 0}, {"strideipiv", KIND_INTEGER, 0, NULL, "strideipiv", 0}, {"count", KIND_INTEGER, 0, NULL, "count", 0}, {"info", KIND_PIVOTS, 0, NULL, "info", 0},
};

static bool admit_getrf_batch(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer, stridea = call->arguments[5].integer, strideipiv = call->arguments[7].integer, count = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (!(stridea >= 0)) return refuse(call, 5, NE_INT, "stridea >= 0");
  if (order == Nag_ColMajor && !(stridea / pda >= n)) return refuse(call, 5, NE_INT_3, "if order == Nag_ColMajor, stridea >= pda * n");
  if (order == Nag_RowMajor && !(stridea / pda >= m)) return refuse(call, 5, NE_INT_3, "if order == Nag_RowMajor, stridea >= pda * m");
  if (!(strideipiv >= 0)) return refuse(call, 7, NE_INT, "strideipiv >= 0");
  if (!(strideipiv >= min(m, n))) return refuse(call, 7, NE_INT_3, "strideipiv >= min(m, n)");
  if (!(count >= 0)) return refuse(call, 8, NE_INT, "count >= 0");
  declare(call, 3, batch_of(full_shape(order, m, n, pda), count, stridea), true, true);
  declare(call, 6, batch_of(ruled_shape(min(m, n), ROW_PIVOTS, 0), count, strideipiv), false, true);
  declare(call, 9, vector_shape(count), false, true);
  return true;
}

static double flops_getrf_batch(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, count = call->arguments[8].integer;
  return (double)count * (fmin((double)m, (double)n) * fmin((double)m, (double)n) * (fmax((double)m, (double)n) - fmin((double)m, (double)n) / 3));
}

static const Family getrf_batch_family = {10, getrf_batch_parameters, 0, admit_getrf_batch, NULL, NULL, flops_getrf_batch, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter getrs_batch_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"stridea", KIND_INTEGER, 0, NULL, "stridea", 0}, {"ipiv", KIND_PIVOTS, 0, NULL, "ipiv", 0}, {"strideipiv", KIND_INTEGER, 0, NULL, "strideipiv", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"strideb", KIND_INTEGER, 0, NULL, "strideb", 0}, {"count", KIND_INTEGER, 0, NULL, "count", 0}, {"info", KIND_PIVOTS, 0, NULL, "info", 0},
};

static bool admit_getrs_batch(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, stridea = call->arguments[6].integer, strideipiv = call->arguments[8].integer, pdb = call->arguments[10].integer, strideb = call->arguments[11].integer, count = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(stridea >= 0)) return refuse(call, 6, NE_INT, "stridea >= 0");
  if (order == Nag_ColMajor && !(stridea == 0 || stridea / pda >= n)) return refuse(call, 6, NE_INT_3, "if order == Nag_ColMajor, stridea == 0 || stridea >= pda * n");
  if (order == Nag_RowMajor && !(stridea == 0 || stridea / pda >= n)) return refuse(call, 6, NE_INT_3, "if order == Nag_RowMajor, stridea == 0 || stridea >= pda * n");
  if (!(strideipiv >= 0)) return refuse(call, 8, NE_INT, "strideipiv >= 0");
  if (!(strideipiv == 0 || strideipiv >= n)) return refuse(call, 8, NE_INT_2, "strideipiv == 0 || strideipiv >= n");
  if (!(pdb > 0)) return refuse(call, 10, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(strideb >= 0)) return refuse(call, 11, NE_INT, "strideb >= 0");
  if (order == Nag_ColMajor && !(strideb / pdb >= nrhs)) return refuse(call, 11, NE_INT_3, "if order == Nag_ColMajor, strideb >= pdb * nrhs");
  if (order == Nag_RowMajor && !(strideb / pdb >= n)) return refuse(call, 11, NE_INT_3, "if order == Nag_RowMajor, strideb >= pdb * n");
  if (!(count >= 0)) return refuse(call, 12, NE_INT, "count >= 0");
  declare(call, 4, batch_of(full_shape(order, n, n, pda), count, stridea), true, false);
  declare(call, 7, batch_of(ruled_shape(n, ROW_PIVOTS, 0), count, strideipiv), true, false);
  declare(call, 9, batch_of(full_shape(order, n, nrhs, pdb), count, strideb), true, true);
  declare(call, 13, vector_shape(count), false, true);
  return true;
}

static double flops_getrs_batch(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer, count = call->arguments[12].integer;
  return (double)count * (2 * (double)n * (double)n * (double)nrhs);
}

static const Family getrs_batch_family = {14, getrs_batch_parameters, 0, admit_getrs_batch, NULL, NULL, flops_getrs_batch, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gesv_batch_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"stridea", KIND_INTEGER, 0, NULL, "stridea", 0}, {"ipiv", KIND_PIVOTS, 0, NULL, "ipiv", 0}, {"strideipiv", KIND_INTEGER, 0, NULL, "strideipiv", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"strideb", KIND_INTEGER, 0, NULL, "strideb", 0}, {"count", KIND_INTEGER, 0, NULL, "count", 0}, {"info", KIND_PIVOTS, 0, NULL, "info", 0},
};

static bool admit_gesv_batch(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, nrhs = call->arguments[2].integer, pda = call->arguments[4].integer, stridea = call->arguments[5].integer, strideipiv = call->arguments[7].integer, pdb = call->arguments[9].integer, strideb = call->arguments[10].integer, count = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 2, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  if (!(stridea >= 0)) return refuse(call, 5, NE_INT, "stridea >= 0");
  if (order == Nag_ColMajor && !(stridea / pda >= n)) return refuse(call, 5, NE_INT_3, "if order == Nag_ColMajor, stridea >= pda * n");
  if (order == Nag_RowMajor && !(stridea / pda >= n)) return refuse(call, 5, NE_INT_3, "if order == Nag_RowMajor, stridea >= pda * n");
  if (!(strideipiv >= 0)) return refuse(call, 7, NE_INT, "strideipiv >= 0");
  if (!(strideipiv >= n)) return refuse(call, 7, NE_INT_2, "strideipiv >= n");
  if (!(pdb > 0)) return refuse(call, 9, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(strideb >= 0)) return refuse(call, 10, NE_INT, "strideb >= 0");
  if (order == Nag_ColMajor && !(strideb / pdb >= nrhs)) return refuse(call, 10, NE_INT_3, "if order == Nag_ColMajor, strideb >= pdb * nrhs");
  if (order == Nag_RowMajor && !(strideb / pdb >= n)) return refuse(call, 10, NE_INT_3, "if order == Nag_RowMajor, strideb >= pdb * n");
  if (!(count >= 0)) return refuse(call, 11, NE_INT, "count >= 0");
  declare(call, 3, batch_of(full_shape(order, n, n, pda), count, stridea), true, true);
  declare(call, 6, batch_of(ruled_shape(n, ROW_PIVOTS, 0), count, strideipiv), false, true);
  declare(call, 8, batch_of(full_shape(order, n, nrhs, pdb), count, strideb), true, true);
  declare(call, 12, vector_shape(count), false, true);
  return true;
}

static double flops_gesv_batch(const Call *call) {
  const Index n = call->arguments[1].integer, nrhs = call->arguments[2].integer, count = call->arguments[11].integer;
  return (double)count * (2 * (double)n * (double)n * (double)n / 3 + 2 * (double)n * (double)n * (double)nrhs);
}

static const Family gesv_batch_family = {13, gesv_batch_parameters, 0, admit_gesv_batch, NULL, NULL, flops_gesv_batch, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter getri_batch_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"stridea", KIND_INTEGER, 0, NULL, "stridea", 0}, {"ipiv", KIND_PIVOTS, 0, NULL, "ipiv", 0}, {"strideipiv", KIND_INTEGER, 0, NULL, "strideipiv", 0}, {"count", KIND_INTEGER, 0, NULL, "count", 0}, {"info", KIND_PIVOTS, 0, NULL, "info", 0},
};

static bool admit_getri_batch(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, pda = call->arguments[3].integer, stridea = call->arguments[4].integer, strideipiv = call->arguments[6].integer, count = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 3, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 3, NE_INT_2, "pda >= max(1, n)");
  if (!(stridea >= 0)) return refuse(call, 4, NE_INT, "stridea >= 0");
  if (order == Nag_ColMajor && !(stridea / pda >= n)) return refuse(call, 4, NE_INT_3, "if order == Nag_ColMajor, stridea >= pda * n");
  if (order == Nag_RowMajor && !(stridea / pda >= n)) return refuse(call, 4, NE_INT_3, "if order == Nag_RowMajor, stridea >= pda * n");
  if (!(strideipiv >= 0)) return refuse(call, 6, NE_INT, "strideipiv >= 0");
  if (!(strideipiv == 0 || strideipiv >= n)) return refuse(call, 6, NE_INT_2, "strideipiv == 0 || strideipiv >= n");
  if (!(count >= 0)) return refuse(call, 7, NE_INT, "count >= 0");
  declare(call, 2, batch_of(full_shape(order, n, n, pda), count, stridea), true, true);
  declare(call, 5, batch_of(ruled_shape(n, ROW_PIVOTS, 0), count, strideipiv), true, false);
  declare(call, 8, vector_shape(count), false, true);
  return true;
}

static double flops_getri_batch(const Call *call) {
  const Index n = call->arguments[1].integer, count = call->arguments[7].integer;
  return (double)count * (4 * (double)n * (double)n * (double)n / 3);
}

static const Family getri_batch_family = {9, getri_batch_parameters, 0, admit_getri_batch, NULL, NULL, flops_getri_batch, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter potrf_batch_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"stridea", KIND_INTEGER, 0, NULL, "stridea", 0}, {"count", KIND_INTEGER, 0, NULL, "count", 0}, {"info", KIND_PIVOTS, 0, NULL, "info", 0},
};

static bool admit_potrf_batch(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer, stridea = call->arguments[5].integer, count = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda > 0)) return refuse(call, 4, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  if (!(stridea >= 0)) return refuse(call, 5, NE_INT, "stridea >= 0");
  if (order == Nag_ColMajor && !(stridea / pda >= n)) return refuse(call, 5, NE_INT_3, "if order == Nag_ColMajor, stridea >= pda * n");
  if (order == Nag_RowMajor && !(stridea / pda >= n)) return refuse(call, 5, NE_INT_3, "if order == Nag_RowMajor, stridea >= pda * n");
  if (!(count >= 0)) return refuse(call, 6, NE_INT, "count >= 0");
  declare(call, 3, batch_of(triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), count, stridea), true, true);
  declare(call, 7, vector_shape(count), false, true);
  return true;
}

static double flops_potrf_batch(const Call *call) {
  const Index n = call->arguments[2].integer, count = call->arguments[6].integer;
  return (double)count * ((double)n * (double)n * (double)n / 3);
}

static const Family potrf_batch_family = {8, potrf_batch_parameters, 0, admit_potrf_batch, NULL, NULL, flops_potrf_batch, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter potrs_batch_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"stridea", KIND_INTEGER, 0, NULL, "stridea", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"strideb", KIND_INTEGER, 0, NULL, "strideb", 0}, {"count", KIND_INTEGER, 0, NULL, "count", 0}, {"info", KIND_PIVOTS, 0, NULL, "info", 0},
};

static bool admit_potrs_batch(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, stridea = call->arguments[6].integer, pdb = call->arguments[8].integer, strideb = call->arguments[9].integer, count = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(stridea >= 0)) return refuse(call, 6, NE_INT, "stridea >= 0");
  if (order == Nag_ColMajor && !(stridea == 0 || stridea / pda >= n)) return refuse(call, 6, NE_INT_3, "if order == Nag_ColMajor, stridea == 0 || stridea >= pda * n");
  if (order == Nag_RowMajor && !(stridea == 0 || stridea / pda >= n)) return refuse(call, 6, NE_INT_3, "if order == Nag_RowMajor, stridea == 0 || stridea >= pda * n");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(strideb >= 0)) return refuse(call, 9, NE_INT, "strideb >= 0");
  if (order == Nag_ColMajor && !(strideb / pdb >= nrhs)) return refuse(call, 9, NE_INT_3, "if order == Nag_ColMajor, strideb >= pdb * nrhs");
  if (order == Nag_RowMajor && !(strideb / pdb >= n)) return refuse(call, 9, NE_INT_3, "if order == Nag_RowMajor, strideb >= pdb * n");
  if (!(count >= 0)) return refuse(call, 10, NE_INT, "count >= 0");
  declare(call, 4, batch_of(triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), count, stridea), true, false);
  declare(call, 7, batch_of(full_shape(order, n, nrhs, pdb), count, strideb), true, true);
  declare(call, 11, vector_shape(count), false, true);
  return true;
}

static double flops_potrs_batch(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer, count = call->arguments[10].integer;
  return (double)count * (2 * (double)n * (double)n * (double)nrhs);
}

static const Family potrs_batch_family = {12, potrs_batch_parameters, 0, admit_potrs_batch, NULL, NULL, flops_potrs_batch, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static bool admit_posv_batch(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, stridea = call->arguments[6].integer, pdb = call->arguments[8].integer, strideb = call->arguments[9].integer, count = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(stridea >= 0)) return refuse(call, 6, NE_INT, "stridea >= 0");
  if (order == Nag_ColMajor && !(stridea / pda >= n)) return refuse(call, 6, NE_INT_3, "if order == Nag_ColMajor, stridea >= pda * n");
  if (order == Nag_RowMajor && !(stridea / pda >= n)) return refuse(call, 6, NE_INT_3, "if order == Nag_RowMajor, stridea >= pda * n");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(strideb >= 0)) return refuse(call, 9, NE_INT, "strideb >= 0");
  if (order == Nag_ColMajor && !(strideb / pdb >= nrhs)) return refuse(call, 9, NE_INT_3, "if order == Nag_ColMajor, strideb >= pdb * nrhs");
  if (order == Nag_RowMajor && !(strideb / pdb >= n)) return refuse(call, 9, NE_INT_3, "if order == Nag_RowMajor, strideb >= pdb * n");
  if (!(count >= 0)) return refuse(call, 10, NE_INT, "count >= 0");
  declare(call, 4, batch_of(triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), count, stridea), true, true);
  declare(call, 7, batch_of(full_shape(order, n, nrhs, pdb), count, strideb), true, true);
  declare(call, 11, vector_shape(count), false, true);
  return true;
}

static double flops_posv_batch(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer, count = call->arguments[10].integer;
  return (double)count * ((double)n * (double)n * (double)n / 3 + 2 * (double)n * (double)n * (double)nrhs);
}

static const Family posv_batch_family = {12, potrs_batch_parameters, 0, admit_posv_batch, NULL, NULL, flops_posv_batch, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gels_batch_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"stridea", KIND_INTEGER, 0, NULL, "stridea", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"strideb", KIND_INTEGER, 0, NULL, "strideb", 0}, {"count", KIND_INTEGER, 0, NULL, "count", 0}, {"info", KIND_PIVOTS, 0, NULL, "info", 0},
};

static bool admit_gels_batch(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer, pda = call->arguments[6].integer, stridea = call->arguments[7].integer, pdb = call->arguments[9].integer, strideb = call->arguments[10].integer, count = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (!(stridea >= 0)) return refuse(call, 7, NE_INT, "stridea >= 0");
  if (order == Nag_ColMajor && !(stridea / pda >= n)) return refuse(call, 7, NE_INT_3, "if order == Nag_ColMajor, stridea >= pda * n");
  if (order == Nag_RowMajor && !(stridea / pda >= m)) return refuse(call, 7, NE_INT_3, "if order == Nag_RowMajor, stridea >= pda * m");
  if (order == Nag_ColMajor && !(pdb >= max(1, max(m, n)))) return refuse(call, 9, NE_INT_3, "if order == Nag_ColMajor, pdb >= max(1, max(m, n))");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(strideb >= 0)) return refuse(call, 10, NE_INT, "strideb >= 0");
  if (order == Nag_ColMajor && !(strideb / pdb >= nrhs)) return refuse(call, 10, NE_INT_3, "if order == Nag_ColMajor, strideb >= pdb * nrhs");
  if (order == Nag_RowMajor && !(strideb / pdb >= max(m, n))) return refuse(call, 10, NE_INT_3, "if order == Nag_RowMajor, strideb >= pdb * max(m, n)");
  if (!(count >= 0)) return refuse(call, 11, NE_INT, "count >= 0");
  declare(call, 5, batch_of(full_shape(order, m, n, pda), count, stridea), true, true);
  declare(call, 8, batch_of(full_shape(order, max(m, n), nrhs, pdb), count, strideb), true, true);
  declare(call, 12, vector_shape(count), false, true);
  return true;
}

static double flops_gels_batch(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[4].integer, count = call->arguments[11].integer;
  return (double)count * (2 * fmin((double)m, (double)n) * fmin((double)m, (double)n) * (fmax((double)m, (double)n) - fmin((double)m, (double)n) / 3) + 4 * (double)m * (double)n * (double)nrhs);
}

static const Family gels_batch_family = {13, gels_batch_parameters, 0, admit_gels_batch, NULL, NULL, flops_gels_batch, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gemm_batch_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transa", KIND_OPTION, 0, Nag_TransType_letters, "transa", 0}, {"transb", KIND_OPTION, 0, Nag_TransType_letters, "transb", 0}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"k", KIND_INTEGER, 0, NULL, "k", 0}, {"alpha", KIND_SCALAR, 0, NULL, "alpha", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"stridea", KIND_INTEGER, 0, NULL, "stridea", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"strideb", KIND_INTEGER, 0, NULL, "strideb", 0}, {"beta", KIND_SCALAR, 0, NULL, "beta", 0}, {"c", KIND_SCALARS, 0, NULL, "c", 0}, {"pdc", KIND_INTEGER, 0, NULL, "ldc", 0}, {"stridec", KIND_INTEGER, 0, NULL, "stridec", 0}, {"count", KIND_INTEGER, 0, NULL, "count", 0},
};

static bool admit_gemm_batch(Call *call) {
  const Index order = call->arguments[0].integer, transa = call->arguments[1].integer, transb = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, pda = call->arguments[8].integer, stridea = call->arguments[9].integer, pdb = call->arguments[11].integer, strideb = call->arguments[12].integer, pdc = call->arguments[15].integer, stridec = call->arguments[16].integer, count = call->arguments[17].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(transa == Nag_NoTrans || transa == Nag_Trans || transa == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transa == Nag_NoTrans || transa == Nag_Trans || transa == Nag_ConjTrans");
  if (!(transb == Nag_NoTrans || transb == Nag_Trans || transb == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "transb == Nag_NoTrans || transb == Nag_Trans || transb == Nag_ConjTrans");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 5, NE_INT, "k >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, transa == Nag_NoTrans ? m : k))) return refuse(call, 8, NE_ENUM_INT_3, "if order == Nag_ColMajor, pda >= max(1, transa == Nag_NoTrans ? m : k)");
  if (order == Nag_RowMajor && !(pda >= max(1, transa == Nag_NoTrans ? k : m))) return refuse(call, 8, NE_ENUM_INT_3, "if order == Nag_RowMajor, pda >= max(1, transa == Nag_NoTrans ? k : m)");
  if (!(stridea >= 0)) return refuse(call, 9, NE_INT, "stridea >= 0");
  if (order == Nag_ColMajor && !(stridea == 0 || stridea / pda >= (transa == Nag_NoTrans ? k : m))) return refuse(call, 9, NE_ENUM_INT_3, "if order == Nag_ColMajor, stridea == 0 || stridea >= pda * (transa == Nag_NoTrans ? k : m)");
  if (order == Nag_RowMajor && !(stridea == 0 || stridea / pda >= (transa == Nag_NoTrans ? m : k))) return refuse(call, 9, NE_ENUM_INT_3, "if order == Nag_RowMajor, stridea == 0 || stridea >= pda * (transa == Nag_NoTrans ? m : k)");
  if (order == Nag_ColMajor && !(pdb >= max(1, transb == Nag_NoTrans ? k : n))) return refuse(call, 11, NE_ENUM_INT_3, "if order == Nag_ColMajor, pdb >= max(1, transb == Nag_NoTrans ? k : n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, transb == Nag_NoTrans ? n : k))) return refuse(call, 11, NE_ENUM_INT_3, "if order == Nag_RowMajor, pdb >= max(1, transb == Nag_NoTrans ? n : k)");
  if (!(strideb >= 0)) return refuse(call, 12, NE_INT, "strideb >= 0");
  if (order == Nag_ColMajor && !(strideb == 0 || strideb / pdb >= (transb == Nag_NoTrans ? n : k))) return refuse(call, 12, NE_ENUM_INT_3, "if order == Nag_ColMajor, strideb == 0 || strideb >= pdb * (transb == Nag_NoTrans ? n : k)");
  if (order == Nag_RowMajor && !(strideb == 0 || strideb / pdb >= (transb == Nag_NoTrans ? k : n))) return refuse(call, 12, NE_ENUM_INT_3, "if order == Nag_RowMajor, strideb == 0 || strideb >= pdb * (transb == Nag_NoTrans ? k : n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 15, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 15, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  if (!(stridec >= 0)) return refuse(call, 16, NE_INT, "stridec >= 0");
  if (order == Nag_ColMajor && !(stridec / pdc >= n)) return refuse(call, 16, NE_INT_3, "if order == Nag_ColMajor, stridec >= pdc * n");
  if (order == Nag_RowMajor && !(stridec / pdc >= m)) return refuse(call, 16, NE_INT_3, "if order == Nag_RowMajor, stridec >= pdc * m");
  if (!(count >= 0)) return refuse(call, 17, NE_INT, "count >= 0");
  declare(call, 7, batch_of(full_shape(order, transa == Nag_NoTrans ? m : k, transa == Nag_NoTrans ? k : m, pda), count, stridea), true, false);
  declare(call, 10, batch_of(full_shape(order, transb == Nag_NoTrans ? k : n, transb == Nag_NoTrans ? n : k, pdb), count, strideb), true, false);
  declare(call, 14, batch_of(full_shape(order, m, n, pdc), count, stridec), true, true);
  return true;
}

static double flops_gemm_batch(const Call *call) {
  const Index m = call->arguments[3].integer, n = call->arguments[4].integer, k = call->arguments[5].integer, count = call->arguments[17].integer;
  return (double)count * (2 * (double)m * (double)n * (double)k);
}

static const Family gemm_batch_family = {18, gemm_batch_parameters, 0, admit_gemm_batch, NULL, NULL, flops_gemm_batch, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ma64_factor_parameters[] = {
  {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"p", KIND_INTEGER, 0, NULL, "p", 0}, {"nb", KIND_INTEGER, 0, NULL, "nb", 0}, {"nbi", KIND_INTEGER, 0, NULL, "nbi", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"la", KIND_INTEGER, 0, NULL, "la", 0}, {"p_thresh", KIND_INTEGER, 0, NULL, "p_thresh", 0}, {"small", KIND_REAL, 0, NULL, "small", 0}, {"static_", KIND_REAL, 0, NULL, "static_", 0}, {"twos", KIND_INTEGER, 0, NULL, "twos", 0}, {"u", KIND_REAL, 0, NULL, "u", 0}, {"umin", KIND_REAL, 0, NULL, "umin", 0}, {"perm", KIND_PIVOTS, 0, NULL, "perm", 0}, {"d", KIND_SCALARS, 0, NULL, "d", 0}, {"buf", KIND_SCALARS, 0, NULL, "buf", 0}, {"matrix_type", KIND_INTEGER, 0, NULL, "matrix_type", 0}, {"s", KIND_INTEGER, 0, NULL, "s", 0}, {"n_threads", KIND_INTEGER, 0, NULL, "n_threads", 0}, {"q", KIND_INTEGER_RESULT, 0, NULL, "q", 0}, {"detlog", KIND_REAL_RESULT, 0, NULL, "detlog", 0}, {"detsign", KIND_INTEGER_RESULT, 0, NULL, "detsign", 0}, {"detarg", KIND_SCALAR_RESULT, 0, NULL, "detarg", 0}, {"num_neg", KIND_INTEGER_RESULT, 0, NULL, "num_neg", 0}, {"num_nothresh", KIND_INTEGER_RESULT, 0, NULL, "num_nothresh", 0}, {"num_perturbed", KIND_INTEGER_RESULT, 0, NULL, "num_perturbed", 0}, {"num_zero", KIND_INTEGER_RESULT, 0, NULL, "num_zero", 0}, {"num_2x2", KIND_INTEGER_RESULT, 0, NULL, "num_2x2", 0}, {"usmall", KIND_REAL_RESULT, 0, NULL, "usmall", 0}, {"final_u", KIND_REAL_RESULT, 0, NULL, "final_u", 0},
};

static bool admit_ma64_factor(Call *call) {
  const Index n = call->arguments[0].integer, p = call->arguments[1].integer, nb = call->arguments[2].integer, nbi = call->arguments[3].integer, la = call->arguments[5].integer, twos = call->arguments[9].integer, matrix_type = call->arguments[15].integer;
  const double small = call->arguments[7].real, static_ = call->arguments[8].real;
  if (!(n >= 0)) return raise_flag(call, MA64_NEGATIVE_N);
  if (!(p >= 0)) return raise_flag(call, MA64_NEGATIVE_P);
  if (!(p <= n)) return raise_flag(call, MA64_P_ABOVE_N);
  if (nbi >= 2 && !(nb >= 2)) return raise_flag(call, MA64_NB_NOT_A_MULTIPLE);
  if (!(nbi >= 2)) return raise_flag(call, MA64_BLOCK_TOO_SMALL);
  if (!(nb % nbi == 0)) return raise_flag(call, MA64_NB_NOT_A_MULTIPLE);
  if (!(la >= min(saturating_multiply_add(n, n, 0), (saturating_multiply_add(n, n + nb + 1, 0) - saturating_multiply_add(n, n + nb + 1, 0) % 2) / 2))) return raise_flag(call, MA64_LA_TOO_SMALL);
  if (!(static_ == 0 || static_ >= small)) return raise_flag(call, MA64_BAD_STATIC);
  if (is_complex(call) && !(matrix_type == -4 || matrix_type == -5)) return raise_flag(call, MA64_BAD_MATRIX_TYPE);
  declare(call, 4, vector_shape(la), true, true);
  declare(call, 12, vector_shape(p), twos, true);
  declare(call, 13, vector_shape(2 * p), false, true);
  declare(call, 14, vector_shape(saturating_multiply_add(n, nb, n)), false, false);
  return true;
}

static void explain_ma64_factor(Call *call, Index info) {
  raise_flag(call, (int)info);
}

static double flops_ma64_factor(const Call *call) {
  const Index n = call->arguments[0].integer, p = call->arguments[1].integer;
  return (double)p * ((double)n * ((double)n - (double)p) + (double)p * (double)p / 3);
}

static const Family ma64_factor_family = {29, ma64_factor_parameters, 0x7d41000, admit_ma64_factor, explain_ma64_factor, NULL, flops_ma64_factor, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ma64_solveL1_parameters[] = {
  {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"q", KIND_INTEGER, 0, NULL, "q", 0}, {"nb", KIND_INTEGER, 0, NULL, "nb", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"ll", KIND_INTEGER, 0, NULL, "ll", 0}, {"matrix_type", KIND_INTEGER, 0, NULL, "matrix_type", 0},
};

static bool admit_ma64_solveL1(Call *call) {
  const Index n = call->arguments[0].integer, q = call->arguments[1].integer, nb = call->arguments[2].integer, matrix_type = call->arguments[6].integer;
  if (!(n >= 0)) return raise_flag(call, MA64_NEGATIVE_N);
  if (!(nb >= 2)) return raise_flag(call, MA64_BLOCK_TOO_SMALL);
  if (!(q >= 0)) return raise_flag(call, MA64_NEGATIVE_Q);
  if (!(q <= n)) return raise_flag(call, MA64_Q_ABOVE_N);
  if (is_complex(call) && !(matrix_type == -4 || matrix_type == -5)) return raise_flag(call, MA64_BAD_MATRIX_TYPE);
  declare(call, 3, vector_shape(n), true, true);
  declare(call, 4, vector_shape((saturating_multiply_add(q, 2 * n - q + 1, 0) - saturating_multiply_add(q, 2 * n - q + 1, 0) % 2) / 2), true, false);
  return true;
}

static double flops_ma64_solveL1(const Call *call) {
  const Index n = call->arguments[0].integer, q = call->arguments[1].integer;
  return (double)q * (2 * (double)n - (double)q + 1);
}

static const Family ma64_solveL1_family = {7, ma64_solveL1_parameters, 0x0, admit_ma64_solveL1, explain_ma64_factor, NULL, flops_ma64_solveL1, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ma64_solveD1_parameters[] = {
  {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"q", KIND_INTEGER, 0, NULL, "q", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"d", KIND_SCALARS, 0, NULL, "d", 0}, {"matrix_type", KIND_INTEGER, 0, NULL, "matrix_type", 0},
};

static bool admit_ma64_solveD1(Call *call) {
  const Index n = call->arguments[0].integer, q = call->arguments[1].integer, matrix_type = call->arguments[4].integer;
  if (!(n >= 0)) return raise_flag(call, MA64_NEGATIVE_N);
  if (!(q >= 0)) return raise_flag(call, MA64_NEGATIVE_Q);
  if (!(q <= n)) return raise_flag(call, MA64_Q_ABOVE_N);
  if (is_complex(call) && !(matrix_type == -4 || matrix_type == -5)) return raise_flag(call, MA64_BAD_MATRIX_TYPE);
  declare(call, 2, vector_shape(n), true, true);
  declare(call, 3, vector_shape(2 * q), true, false);
  return true;
}

static double flops_ma64_solveD1(const Call *call) {
  const Index q = call->arguments[1].integer;
  return 4 * (double)q;
}

static const Family ma64_solveD1_family = {5, ma64_solveD1_parameters, 0x0, admit_ma64_solveD1, explain_ma64_factor, NULL, flops_ma64_solveD1, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ma64_solveDLT1_parameters[] = {
  {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"q", KIND_INTEGER, 0, NULL, "q", 0}, {"nb", KIND_INTEGER, 0, NULL, "nb", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"ll", KIND_INTEGER, 0, NULL, "ll", 0}, {"d", KIND_SCALARS, 0, NULL, "d", 0}, {"matrix_type", KIND_INTEGER, 0, NULL, "matrix_type", 0},
};

static bool admit_ma64_solveDLT1(Call *call) {
  const Index n = call->arguments[0].integer, q = call->arguments[1].integer, nb = call->arguments[2].integer, matrix_type = call->arguments[7].integer;
  if (!(n >= 0)) return raise_flag(call, MA64_NEGATIVE_N);
  if (!(nb >= 2)) return raise_flag(call, MA64_BLOCK_TOO_SMALL);
  if (!(q >= 0)) return raise_flag(call, MA64_NEGATIVE_Q);
  if (!(q <= n)) return raise_flag(call, MA64_Q_ABOVE_N);
  if (is_complex(call) && !(matrix_type == -4 || matrix_type == -5)) return raise_flag(call, MA64_BAD_MATRIX_TYPE);
  declare(call, 3, vector_shape(n), true, true);
  declare(call, 4, vector_shape((saturating_multiply_add(q, 2 * n - q + 1, 0) - saturating_multiply_add(q, 2 * n - q + 1, 0) % 2) / 2), true, false);
  declare(call, 6, vector_shape(2 * q), true, false);
  return true;
}

static const Family ma64_solveDLT1_family = {8, ma64_solveDLT1_parameters, 0x0, admit_ma64_solveDLT1, explain_ma64_factor, NULL, flops_ma64_solveL1, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family ma64_solveLT1_family = {7, ma64_solveL1_parameters, 0x0, admit_ma64_solveL1, explain_ma64_factor, NULL, flops_ma64_solveL1, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ma64_solveL2_parameters[] = {
  {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"q", KIND_INTEGER, 0, NULL, "q", 0}, {"nb", KIND_INTEGER, 0, NULL, "nb", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"ldb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"ll", KIND_INTEGER, 0, NULL, "ll", 0}, {"matrix_type", KIND_INTEGER, 0, NULL, "matrix_type", 0},
};

static bool admit_ma64_solveL2(Call *call) {
  const Index n = call->arguments[0].integer, q = call->arguments[1].integer, nb = call->arguments[2].integer, nrhs = call->arguments[3].integer, ldb = call->arguments[5].integer, matrix_type = call->arguments[8].integer;
  if (!(n >= 0)) return raise_flag(call, MA64_NEGATIVE_N);
  if (!(nb >= 2)) return raise_flag(call, MA64_BLOCK_TOO_SMALL);
  if (!(nrhs >= 0)) return raise_flag(call, MA64_NEGATIVE_NRHS);
  if (!(ldb >= n)) return raise_flag(call, MA64_LDB_TOO_SMALL);
  if (!(q >= 0)) return raise_flag(call, MA64_NEGATIVE_Q);
  if (!(q <= n)) return raise_flag(call, MA64_Q_ABOVE_N);
  if (is_complex(call) && !(matrix_type == -4 || matrix_type == -5)) return raise_flag(call, MA64_BAD_MATRIX_TYPE);
  declare(call, 4, full_shape(Nag_ColMajor, n, nrhs, ldb), true, true);
  declare(call, 6, vector_shape((saturating_multiply_add(q, 2 * n - q + 1, 0) - saturating_multiply_add(q, 2 * n - q + 1, 0) % 2) / 2), true, false);
  return true;
}

static double flops_ma64_solveL2(const Call *call) {
  const Index n = call->arguments[0].integer, q = call->arguments[1].integer, nrhs = call->arguments[3].integer;
  return (double)q * (2 * (double)n - (double)q + 1) * (double)nrhs;
}

static const Family ma64_solveL2_family = {9, ma64_solveL2_parameters, 0x0, admit_ma64_solveL2, explain_ma64_factor, NULL, flops_ma64_solveL2, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ma64_solveD2_parameters[] = {
  {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"q", KIND_INTEGER, 0, NULL, "q", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"ldb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"d", KIND_SCALARS, 0, NULL, "d", 0}, {"matrix_type", KIND_INTEGER, 0, NULL, "matrix_type", 0},
};

static bool admit_ma64_solveD2(Call *call) {
  const Index n = call->arguments[0].integer, q = call->arguments[1].integer, nrhs = call->arguments[2].integer, ldb = call->arguments[4].integer, matrix_type = call->arguments[6].integer;
  if (!(n >= 0)) return raise_flag(call, MA64_NEGATIVE_N);
  if (!(nrhs >= 0)) return raise_flag(call, MA64_NEGATIVE_NRHS);
  if (!(ldb >= n)) return raise_flag(call, MA64_LDB_TOO_SMALL);
  if (!(q >= 0)) return raise_flag(call, MA64_NEGATIVE_Q);
  if (!(q <= n)) return raise_flag(call, MA64_Q_ABOVE_N);
  if (is_complex(call) && !(matrix_type == -4 || matrix_type == -5)) return raise_flag(call, MA64_BAD_MATRIX_TYPE);
  declare(call, 3, full_shape(Nag_ColMajor, n, nrhs, ldb), true, true);
  declare(call, 5, vector_shape(2 * q), true, false);
  return true;
}

static double flops_ma64_solveD2(const Call *call) {
  const Index q = call->arguments[1].integer, nrhs = call->arguments[2].integer;
  return 4 * (double)q * (double)nrhs;
}

static const Family ma64_solveD2_family = {7, ma64_solveD2_parameters, 0x0, admit_ma64_solveD2, explain_ma64_factor, NULL, flops_ma64_solveD2, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ma64_solveDLT2_parameters[] = {
  {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"q", KIND_INTEGER, 0, NULL, "q", 0}, {"nb", KIND_INTEGER, 0, NULL, "nb", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"ldb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"ll", KIND_INTEGER, 0, NULL, "ll", 0}, {"d", KIND_SCALARS, 0, NULL, "d", 0}, {"matrix_type", KIND_INTEGER, 0, NULL, "matrix_type", 0},
};

static bool admit_ma64_solveDLT2(Call *call) {
  const Index n = call->arguments[0].integer, q = call->arguments[1].integer, nb = call->arguments[2].integer, nrhs = call->arguments[3].integer, ldb = call->arguments[5].integer, matrix_type = call->arguments[9].integer;
  if (!(n >= 0)) return raise_flag(call, MA64_NEGATIVE_N);
  if (!(nb >= 2)) return raise_flag(call, MA64_BLOCK_TOO_SMALL);
  if (!(nrhs >= 0)) return raise_flag(call, MA64_NEGATIVE_NRHS);
  if (!(ldb >= n)) return raise_flag(call, MA64_LDB_TOO_SMALL);
  if (!(q >= 0)) return raise_flag(call, MA64_NEGATIVE_Q);
  if (!(q <= n)) return raise_flag(call, MA64_Q_ABOVE_N);
  if (is_complex(call) && !(matrix_type == -4 || matrix_type == -5)) return raise_flag(call, MA64_BAD_MATRIX_TYPE);
  declare(call, 4, full_shape(Nag_ColMajor, n, nrhs, ldb), true, true);
  declare(call, 6, vector_shape((saturating_multiply_add(q, 2 * n - q + 1, 0) - saturating_multiply_add(q, 2 * n - q + 1, 0) % 2) / 2), true, false);
  declare(call, 8, vector_shape(2 * q), true, false);
  return true;
}

static const Family ma64_solveDLT2_family = {10, ma64_solveDLT2_parameters, 0x0, admit_ma64_solveDLT2, explain_ma64_factor, NULL, flops_ma64_solveL2, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family ma64_solveLT2_family = {9, ma64_solveL2_parameters, 0x0, admit_ma64_solveL2, explain_ma64_factor, NULL, flops_ma64_solveL2, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ge_spreads_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"row_spread", KIND_INTEGER_RESULT, 0, NULL, "row_spread", 0}, {"col_spread", KIND_INTEGER_RESULT, 0, NULL, "col_spread", 0},
};

static bool admit_ge_spreads(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(order == Nag_ColMajor || m == n)) return refuse(call, 0, NE_ENUM_INT_2, "order == Nag_ColMajor || m == n");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0 && n <= m)) return refuse(call, 2, NE_INT_2, "n >= 0 && n <= m");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 3, full_shape(order, m, n, pda), true, false);
  return true;
}

static double flops_ge_spreads(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return (double)m * (double)n;
}

static const Family ge_spreads_family = {7, ge_spreads_parameters, 0x60, admit_ge_spreads, NULL, NULL, flops_ge_spreads, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ge_units_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"rows", KIND_REALS, 0, NULL, "rows", 0}, {"cols", KIND_REALS, 0, NULL, "cols", 0},
};

static bool admit_ge_units(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(order == Nag_ColMajor || m == n)) return refuse(call, 0, NE_ENUM_INT_2, "order == Nag_ColMajor || m == n");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0 && n <= m)) return refuse(call, 2, NE_INT_2, "n >= 0 && n <= m");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 3, full_shape(order, m, n, pda), true, false);
  declare(call, 5, vector_shape(m), false, true);
  declare(call, 6, vector_shape(n), false, true);
  return true;
}

static double flops_ge_units(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return 20 * (double)m * (double)n;
}

static const Family ge_units_family = {7, ge_units_parameters, 0x0, admit_ge_units, NULL, NULL, flops_ge_units, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family ge_mean_units_family = {7, ge_units_parameters, 0x0, admit_ge_units, NULL, NULL, flops_ge_units, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sy_spreads_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"row_spread", KIND_INTEGER_RESULT, 0, NULL, "row_spread", 0}, {"col_spread", KIND_INTEGER_RESULT, 0, NULL, "col_spread", 0},
};

static bool admit_sy_spreads(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family sy_spreads_family = {7, sy_spreads_parameters, 0x60, admit_sy_spreads, NULL, NULL, flops_hs_norm, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sy_units_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"rows", KIND_REALS, 0, NULL, "rows", 0}, {"cols", KIND_REALS, 0, NULL, "cols", 0},
};

static bool admit_sy_units(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, vector_shape(n), false, true);
  declare(call, 6, vector_shape(n), false, true);
  return true;
}

static double flops_sy_units(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 20 * (double)n * (double)n;
}

static const Family sy_units_family = {7, sy_units_parameters, 0x0, admit_sy_units, NULL, NULL, flops_sy_units, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sp_spreads_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"ap", KIND_SCALARS, 0, NULL, "ap", 0}, {"row_spread", KIND_INTEGER_RESULT, 0, NULL, "row_spread", 0}, {"col_spread", KIND_INTEGER_RESULT, 0, NULL, "col_spread", 0},
};

static bool admit_sp_spreads(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family sp_spreads_family = {6, sp_spreads_parameters, 0x30, admit_sp_spreads, NULL, NULL, flops_hs_norm, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sp_units_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"ap", KIND_SCALARS, 0, NULL, "ap", 0}, {"rows", KIND_REALS, 0, NULL, "rows", 0}, {"cols", KIND_REALS, 0, NULL, "cols", 0},
};

static bool admit_sp_units(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 4, vector_shape(n), false, true);
  declare(call, 5, vector_shape(n), false, true);
  return true;
}

static const Family sp_units_family = {6, sp_units_parameters, 0x0, admit_sp_units, NULL, NULL, flops_sy_units, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ge_refine_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"af", KIND_SCALARS, 0, NULL, "af", 0}, {"pdaf", KIND_INTEGER, 0, NULL, "ldaf", 0}, {"ipiv", KIND_PIVOTS, 0, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0}, {"pdx", KIND_INTEGER, 0, NULL, "ldx", 0}, {"berr", KIND_REALS, 0, NULL, "berr", 0},
};

static bool admit_ge_refine(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdaf = call->arguments[7].integer, pdb = call->arguments[10].integer, pdx = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdaf > 0)) return refuse(call, 7, NE_INT, "pdaf > 0");
  if (!(pdaf >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdaf >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 10, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 12, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 12, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 12, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, full_shape(order, n, n, pda), true, false);
  declare(call, 6, full_shape(order, n, n, pdaf), true, false);
  declare(call, 8, ruled_shape(n, ROW_PIVOTS, 0), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 11, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  return true;
}

static const Family ge_refine_family = {14, ge_refine_parameters, 0x100, admit_ge_refine, NULL, NULL, flops_gerfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gb_refine_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"kl", KIND_INTEGER, 0, NULL, "kl", 0}, {"ku", KIND_INTEGER, 0, NULL, "ku", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 0, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 0, NULL, "ldab", 0}, {"afb", KIND_SCALARS, 0, NULL, "afb", 0}, {"pdafb", KIND_INTEGER, 0, NULL, "ldafb", 0}, {"ipiv", KIND_PIVOTS, 0, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0}, {"pdx", KIND_INTEGER, 0, NULL, "ldx", 0}, {"berr", KIND_REALS, 0, NULL, "berr", 0},
};

static bool admit_gb_refine(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, n = call->arguments[2].integer, kl = call->arguments[3].integer, ku = call->arguments[4].integer, nrhs = call->arguments[5].integer, pdab = call->arguments[7].integer, pdafb = call->arguments[9].integer, pdb = call->arguments[12].integer, pdx = call->arguments[14].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kl >= 0)) return refuse(call, 3, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 4, NE_INT, "ku >= 0");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (!(pdab > 0)) return refuse(call, 7, NE_INT, "pdab > 0");
  if (!(pdab >= kl + ku + 1)) return refuse(call, 7, NE_INT_3, "pdab >= kl + ku + 1");
  if (!(pdafb > 0)) return refuse(call, 9, NE_INT, "pdafb > 0");
  if (!(pdafb >= 2 * kl + ku + 1)) return refuse(call, 9, NE_INT_3, "pdafb >= 2 * kl + ku + 1");
  if (!(pdb > 0)) return refuse(call, 12, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 12, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 12, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 14, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 14, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 14, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 6, band_shape(order, n, n, kl, ku, pdab), true, false);
  declare(call, 8, band_shape(order, n, n, kl, kl + ku, pdafb), true, false);
  declare(call, 10, ruled_shape(n, BAND_PIVOTS, kl), true, false);
  declare(call, 11, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 13, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 15, vector_shape(nrhs), false, true);
  return true;
}

static const Family gb_refine_family = {16, gb_refine_parameters, 0x400, admit_gb_refine, NULL, NULL, flops_gbrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sy_refine_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"af", KIND_SCALARS, 0, NULL, "af", 0}, {"pdaf", KIND_INTEGER, 0, NULL, "ldaf", 0}, {"ipiv", KIND_PIVOTS, 0, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0}, {"pdx", KIND_INTEGER, 0, NULL, "ldx", 0}, {"berr", KIND_REALS, 0, NULL, "berr", 0},
};

static bool admit_sy_refine(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, pdaf = call->arguments[7].integer, pdb = call->arguments[10].integer, pdx = call->arguments[12].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pda > 0)) return refuse(call, 5, NE_INT, "pda > 0");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(pdaf > 0)) return refuse(call, 7, NE_INT, "pdaf > 0");
  if (!(pdaf >= max(1, n))) return refuse(call, 7, NE_INT_2, "pdaf >= max(1, n)");
  if (!(pdb > 0)) return refuse(call, 10, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 12, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 12, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 12, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, triangle_of(full_shape(order, n, n, pdaf), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 8, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 11, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  return true;
}

static const Family sy_refine_family = {14, sy_refine_parameters, 0x100, admit_sy_refine, NULL, NULL, flops_syrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_he_refine_family = {14, sy_refine_parameters, 0x100, admit_sy_refine, NULL, NULL, flops_syrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter sp_refine_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"ap", KIND_SCALARS, 0, NULL, "ap", 0}, {"afp", KIND_SCALARS, 0, NULL, "afp", 0}, {"ipiv", KIND_PIVOTS, 0, NULL, "ipiv", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0}, {"pdx", KIND_INTEGER, 0, NULL, "ldx", 0}, {"berr", KIND_REALS, 0, NULL, "berr", 0},
};

static bool admit_sp_refine(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pdb = call->arguments[8].integer, pdx = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 3, NE_INT, "nrhs >= 0");
  if (!(pdb > 0)) return refuse(call, 8, NE_INT, "pdb > 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  if (!(pdx > 0)) return refuse(call, 10, NE_INT, "pdx > 0");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, nrhs)");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, ruled_shape(n, BUNCH_KAUFMAN_PIVOTS, 0), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 11, vector_shape(nrhs), false, true);
  return true;
}

static const Family sp_refine_family = {12, sp_refine_parameters, 0x40, admit_sp_refine, NULL, NULL, flops_syrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family complex_hp_refine_family = {12, sp_refine_parameters, 0x40, admit_sp_refine, NULL, NULL, flops_syrfs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter ge_at_once_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"anorm", KIND_REAL, 0, NULL, "anorm", 0}, {"spread", KIND_INTEGER, 0, NULL, "spread", 0}, {"inverts", KIND_INTEGER, 0, NULL, "inverts", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"rcond", KIND_REALS, 0, NULL, "rcond", 0},
};

static bool admit_ge_at_once(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, nrhs = call->arguments[2].integer, pda = call->arguments[4].integer, spread = call->arguments[6].integer, inverts = call->arguments[7].integer, pdb = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 1 && n <= 128)) return refuse(call, 1, NE_INT, "n >= 1 && n <= 128");
  if (!(nrhs >= 1)) return refuse(call, 2, NE_INT, "nrhs >= 1");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  if (!(spread <= 64)) return refuse(call, 6, NE_INT, "spread <= 64");
  if (!(inverts == 0 || nrhs == n)) return refuse(call, 7, NE_INT_3, "inverts == 0 || nrhs == n");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 3, full_shape(order, n, n, pda), true, false);
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, true);
  declare(call, 10, vector_shape(1), false, true);
  return true;
}

static double flops_ge_at_once(const Call *call) {
  const Index n = call->arguments[1].integer, nrhs = call->arguments[2].integer;
  return (double)n * (double)n * ((double)n + 2 * (double)nrhs);
}

static const Family ge_at_once_family = {11, ge_at_once_parameters, 0x0, admit_ge_at_once, NULL, NULL, flops_ge_at_once, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tr_at_once_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"anorm", KIND_REAL, 0, NULL, "anorm", 0}, {"spread", KIND_INTEGER, 0, NULL, "spread", 0}, {"inverts", KIND_INTEGER, 0, NULL, "inverts", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"rcond", KIND_REALS, 0, NULL, "rcond", 0},
};

static bool admit_tr_at_once(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, nrhs = call->arguments[3].integer, pda = call->arguments[5].integer, spread = call->arguments[7].integer, inverts = call->arguments[8].integer, pdb = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 1 && n <= 128)) return refuse(call, 2, NE_INT, "n >= 1 && n <= 128");
  if (!(nrhs >= 1)) return refuse(call, 3, NE_INT, "nrhs >= 1");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  if (!(spread <= 64)) return refuse(call, 7, NE_INT, "spread <= 64");
  if (!(inverts == 0 || nrhs == n)) return refuse(call, 8, NE_INT_3, "inverts == 0 || nrhs == n");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 10, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 10, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdb), true, true);
  declare(call, 11, vector_shape(1), false, true);
  return true;
}

static double flops_tr_at_once(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[3].integer;
  return (double)n * (double)n * ((double)n + 2 * (double)nrhs);
}

static const Family tr_at_once_family = {12, tr_at_once_parameters, 0x0, admit_tr_at_once, NULL, NULL, flops_tr_at_once, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family sy_at_once_family = {12, tr_at_once_parameters, 0x0, admit_tr_at_once, NULL, NULL, flops_tr_at_once, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family he_at_once_family = {12, tr_at_once_parameters, 0x0, admit_tr_at_once, NULL, NULL, flops_tr_at_once, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Family po_at_once_family = {12, tr_at_once_parameters, 0x0, admit_tr_at_once, NULL, NULL, flops_tr_at_once, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter po_factor_trs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0},
};

static bool admit_po_factor_trs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, trans = call->arguments[3].integer, nrhs = call->arguments[4].integer, pda = call->arguments[6].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 5, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_po_factor_trs(const Call *call) {
  const Index n = call->arguments[2].integer, nrhs = call->arguments[4].integer;
  return 2 * (double)n * (double)n / 2 * (double)nrhs;
}

static const Family po_factor_trs_family = {9, po_factor_trs_parameters, 0x0, admit_po_factor_trs, NULL, NULL, flops_po_factor_trs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter po_factor_update_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"sign", KIND_OPTION, 0, NULL, "sign", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0},
};

static bool admit_po_factor_update(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, sign = call->arguments[3].integer, pda = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(sign == Nag_Plus || sign == Nag_Minus)) return refuse(call, 3, NE_BAD_PARAM, "sign == Nag_Plus || sign == Nag_Minus");
  if (!(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "pda >= max(1, n)");
  declare(call, 4, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 6, vector_shape(n), true, false);
  return true;
}

static void explain_po_factor_update(Call *call, Index info) {
  report_failure(call, NE_MAT_NOT_POS_DEF, "the difference is not positive definite.", info);
}

static double flops_po_factor_update(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 6 * (double)n * (double)n / 2;
}

static const Family po_factor_update_family = {7, po_factor_update_parameters, 0x0, admit_po_factor_update, explain_po_factor_update, NULL, flops_po_factor_update, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter po_factor_con_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"spread", KIND_INTEGER, 0, NULL, "spread", 0}, {"rcond", KIND_REAL_RESULT, 0, NULL, "rcond", 0},
};

static bool admit_po_factor_con(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer, spread = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  if (!(spread <= 64)) return refuse(call, 5, NE_INT, "spread <= 64");
  declare(call, 3, triangle_of(full_shape(order, n, n, pda), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static double flops_po_factor_con(const Call *call) {
  const Index n = call->arguments[2].integer;
  return 40 * (double)n * (double)n / 2;
}

static const Family po_factor_con_family = {7, po_factor_con_parameters, 0x0, admit_po_factor_con, NULL, NULL, flops_po_factor_con, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pp_factor_trs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"ap", KIND_SCALARS, 0, NULL, "ap", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0},
};

static bool admit_pp_factor_trs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, trans = call->arguments[3].integer, nrhs = call->arguments[4].integer, pdb = call->arguments[7].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 3, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(nrhs >= 0)) return refuse(call, 4, NE_INT, "nrhs >= 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 5, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family pp_factor_trs_family = {8, pp_factor_trs_parameters, 0x0, admit_pp_factor_trs, NULL, NULL, flops_po_factor_trs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pp_factor_update_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"sign", KIND_OPTION, 0, NULL, "sign", 0}, {"ap", KIND_SCALARS, 0, NULL, "ap", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0},
};

static bool admit_pp_factor_update(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, sign = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(sign == Nag_Plus || sign == Nag_Minus)) return refuse(call, 3, NE_BAD_PARAM, "sign == Nag_Plus || sign == Nag_Minus");
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, vector_shape(n), true, false);
  return true;
}

static const Family pp_factor_update_family = {6, pp_factor_update_parameters, 0x0, admit_pp_factor_update, explain_po_factor_update, NULL, flops_po_factor_update, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pp_factor_con_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"ap", KIND_SCALARS, 0, NULL, "ap", 0}, {"spread", KIND_INTEGER, 0, NULL, "spread", 0}, {"rcond", KIND_REAL_RESULT, 0, NULL, "rcond", 0},
};

static bool admit_pp_factor_con(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, spread = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(spread <= 64)) return refuse(call, 4, NE_INT, "spread <= 64");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static const Family pp_factor_con_family = {6, pp_factor_con_parameters, 0x0, admit_pp_factor_con, NULL, NULL, flops_po_factor_con, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pb_factor_trs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"kd", KIND_INTEGER, 0, NULL, "kd", 0}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"ab", KIND_SCALARS, 0, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 0, NULL, "ldab", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0},
};

static bool admit_pb_factor_trs(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, kd = call->arguments[3].integer, trans = call->arguments[4].integer, nrhs = call->arguments[5].integer, pdab = call->arguments[7].integer, pdb = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 3, NE_INT, "kd >= 0");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 4, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 4, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (!(pdab >= kd + 1)) return refuse(call, 7, NE_INT_2, "pdab >= kd + 1");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 6, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_pb_factor_trs(const Call *call) {
  const Index n = call->arguments[2].integer, kd = call->arguments[3].integer, nrhs = call->arguments[5].integer;
  return 2 * (double)n * ((double)kd + 1) * (double)nrhs;
}

static const Family pb_factor_trs_family = {10, pb_factor_trs_parameters, 0x0, admit_pb_factor_trs, NULL, NULL, flops_pb_factor_trs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pb_factor_update_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"kd", KIND_INTEGER, 0, NULL, "kd", 0}, {"sign", KIND_OPTION, 0, NULL, "sign", 0}, {"ab", KIND_SCALARS, 0, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 0, NULL, "ldab", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0},
};

static bool admit_pb_factor_update(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, kd = call->arguments[3].integer, sign = call->arguments[4].integer, pdab = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 3, NE_INT, "kd >= 0");
  if (!(sign == Nag_Plus || sign == Nag_Minus)) return refuse(call, 4, NE_BAD_PARAM, "sign == Nag_Plus || sign == Nag_Minus");
  if (!(pdab >= kd + 1)) return refuse(call, 6, NE_INT_2, "pdab >= kd + 1");
  declare(call, 5, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 7, vector_shape(n), true, false);
  return true;
}

static double flops_pb_factor_update(const Call *call) {
  const Index n = call->arguments[2].integer, kd = call->arguments[3].integer;
  return 6 * (double)n * ((double)kd + 1);
}

static const Family pb_factor_update_family = {8, pb_factor_update_parameters, 0x0, admit_pb_factor_update, explain_po_factor_update, NULL, flops_pb_factor_update, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pb_factor_con_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"kd", KIND_INTEGER, 0, NULL, "kd", 0}, {"ab", KIND_SCALARS, 0, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 0, NULL, "ldab", 0}, {"spread", KIND_INTEGER, 0, NULL, "spread", 0}, {"rcond", KIND_REAL_RESULT, 0, NULL, "rcond", 0},
};

static bool admit_pb_factor_con(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, kd = call->arguments[3].integer, pdab = call->arguments[5].integer, spread = call->arguments[6].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(kd >= 0)) return refuse(call, 3, NE_INT, "kd >= 0");
  if (!(pdab >= kd + 1)) return refuse(call, 5, NE_INT_2, "pdab >= kd + 1");
  if (!(spread <= 64)) return refuse(call, 6, NE_INT, "spread <= 64");
  declare(call, 4, triangle_of(band_shape(order, n, n, uplo == Nag_Lower ? kd : 0, uplo == Nag_Upper ? kd : 0, pdab), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static double flops_pb_factor_con(const Call *call) {
  const Index n = call->arguments[2].integer, kd = call->arguments[3].integer;
  return 40 * (double)n * ((double)kd + 1);
}

static const Family pb_factor_con_family = {8, pb_factor_con_parameters, 0x0, admit_pb_factor_con, NULL, NULL, flops_pb_factor_con, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pf_factor_trs_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 0, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"ar", KIND_SCALARS, 0, NULL, "ar", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0},
};

static bool admit_pf_factor_trs(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, trans = call->arguments[4].integer, nrhs = call->arguments[5].integer, pdb = call->arguments[8].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 4, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 4, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 8, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 8, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 6, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static double flops_pf_factor_trs(const Call *call) {
  const Index n = call->arguments[3].integer, nrhs = call->arguments[5].integer;
  return 2 * (double)n * (double)n / 2 * (double)nrhs;
}

static const Family pf_factor_trs_family = {9, pf_factor_trs_parameters, 0x0, admit_pf_factor_trs, NULL, NULL, flops_pf_factor_trs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pf_factor_update_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 0, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"sign", KIND_OPTION, 0, NULL, "sign", 0}, {"ar", KIND_SCALARS, 0, NULL, "ar", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0},
};

static bool admit_pf_factor_update(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, sign = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(sign == Nag_Plus || sign == Nag_Minus)) return refuse(call, 4, NE_BAD_PARAM, "sign == Nag_Plus || sign == Nag_Minus");
  declare(call, 5, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 6, vector_shape(n), true, false);
  return true;
}

static double flops_pf_factor_update(const Call *call) {
  const Index n = call->arguments[3].integer;
  return 6 * (double)n * (double)n / 2;
}

static const Family pf_factor_update_family = {7, pf_factor_update_parameters, 0x0, admit_pf_factor_update, explain_po_factor_update, NULL, flops_pf_factor_update, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pf_factor_con_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 0, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"ar", KIND_SCALARS, 0, NULL, "ar", 0}, {"spread", KIND_INTEGER, 0, NULL, "spread", 0}, {"rcond", KIND_REAL_RESULT, 0, NULL, "rcond", 0},
};

static bool admit_pf_factor_con(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer, spread = call->arguments[5].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(spread <= 64)) return refuse(call, 5, NE_INT, "spread <= 64");
  declare(call, 4, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static double flops_pf_factor_con(const Call *call) {
  const Index n = call->arguments[3].integer;
  return 40 * (double)n * (double)n / 2;
}

static const Family pf_factor_con_family = {7, pf_factor_con_parameters, 0x0, admit_pf_factor_con, NULL, NULL, flops_pf_factor_con, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter pfcon_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"transr", KIND_OPTION, 0, Nag_RFP_Store_letters, "transr", 0}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"ar", KIND_SCALARS, 0, NULL, "ar", 0}, {"anorm", KIND_REAL, 0, NULL, "anorm", 0}, {"rcond", KIND_REAL_RESULT, 0, NULL, "rcond", 0},
};

static bool admit_pfcon(Call *call) {
  const Index order = call->arguments[0].integer, transr = call->arguments[1].integer, uplo = call->arguments[2].integer, n = call->arguments[3].integer;
  const double anorm = call->arguments[5].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_Trans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_Trans");
  if (is_complex(call) && !(transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "transr == Nag_RFP_Normal || transr == Nag_RFP_ConjTrans");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 2, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 3, NE_INT, "n >= 0");
  if (!(!(anorm < 0))) return refuse(call, 5, NE_REAL, "anorm >= 0");
  declare(call, 4, triangle_of(rfp_shape(order, transr, n), uplo, Nag_NonUnitDiag), true, false);
  return true;
}

static double flops_pfcon(const Call *call) {
  const Index n = call->arguments[3].integer;
  return 10 * (double)n * (double)n;
}

static const Family pfcon_family = {7, pfcon_parameters, 0x0, admit_pfcon, NULL, NULL, flops_pfcon, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter asymmetry_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"r", KIND_REAL_RESULT, 0, NULL, "r", 0},
};

static bool admit_asymmetry(Call *call) {
  const Index order = call->arguments[0].integer, trans = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans)) return refuse(call, 1, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans || trans == Nag_ConjTrans");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "pda >= max(1, n)");
  declare(call, 3, full_shape(order, n, n, pda), true, false);
  return true;
}

static const Family asymmetry_family = {6, asymmetry_parameters, 0x0, admit_asymmetry, NULL, NULL, flops_hs_norm, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter gbmm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"k", KIND_INTEGER, 0, NULL, "k", 0}, {"kl", KIND_INTEGER, 0, NULL, "kl", 0}, {"ku", KIND_INTEGER, 0, NULL, "ku", 0}, {"ab", KIND_SCALARS, 0, NULL, "ab", 0}, {"pdab", KIND_INTEGER, 0, NULL, "ldab", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0}, {"c", KIND_SCALARS, 0, NULL, "c", 0}, {"pdc", KIND_INTEGER, 0, NULL, "ldc", 0},
};

static bool admit_gbmm(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, k = call->arguments[3].integer, kl = call->arguments[4].integer, ku = call->arguments[5].integer, pdab = call->arguments[7].integer, pdb = call->arguments[9].integer, pdc = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(k >= 0)) return refuse(call, 3, NE_INT, "k >= 0");
  if (!(kl >= 0)) return refuse(call, 4, NE_INT, "kl >= 0");
  if (!(ku >= 0)) return refuse(call, 5, NE_INT, "ku >= 0");
  if (!(pdab >= kl + ku + 1)) return refuse(call, 7, NE_INT_3, "pdab >= kl + ku + 1");
  if (order == Nag_ColMajor && !(pdb >= max(1, k))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, k)");
  if (order == Nag_RowMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, n)");
  if (order == Nag_ColMajor && !(pdc >= max(1, m))) return refuse(call, 11, NE_INT_2, "if order == Nag_ColMajor, pdc >= max(1, m)");
  if (order == Nag_RowMajor && !(pdc >= max(1, n))) return refuse(call, 11, NE_INT_2, "if order == Nag_RowMajor, pdc >= max(1, n)");
  declare(call, 6, band_shape(order, m, k, kl, ku, pdab), true, false);
  declare(call, 8, full_shape(order, k, n, pdb), true, false);
  declare(call, 10, full_shape(order, m, n, pdc), false, true);
  return true;
}

static double flops_gbmm(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer, kl = call->arguments[4].integer, ku = call->arguments[5].integer;
  return 2 * (double)m * (double)n * ((double)kl + (double)ku + 1);
}

static const Family gbmm_family = {12, gbmm_parameters, 0x0, admit_gbmm, NULL, NULL, flops_gbmm, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter replayed_con_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"count", KIND_INTEGER, 0, NULL, "count", 0}, {"x", KIND_SCALARS, 0, NULL, "x", 0}, {"pdx", KIND_INTEGER, 0, NULL, "ldx", 0}, {"anorm", KIND_REAL, 0, NULL, "anorm", 0}, {"request", KIND_INTEGER_RESULT, 0, NULL, "request", 0}, {"rcond", KIND_REAL_RESULT, 0, NULL, "rcond", 0},
};

static bool admit_replayed_con(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, count = call->arguments[2].integer, pdx = call->arguments[4].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(count >= 1)) return refuse(call, 2, NE_INT, "count >= 1");
  if (order == Nag_ColMajor && !(pdx >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pdx >= max(1, n)");
  if (order == Nag_RowMajor && !(pdx >= max(1, count))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pdx >= max(1, count)");
  declare(call, 3, full_shape(order, n, count, pdx), true, true);
  return true;
}

static double flops_replayed_con(const Call *call) {
  const Index n = call->arguments[1].integer, count = call->arguments[2].integer;
  return 10 * (double)n * (double)count;
}

static const Family replayed_con_family = {8, replayed_con_parameters, 0x40, admit_replayed_con, NULL, NULL, flops_replayed_con, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter triangle_root_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"t", KIND_SCALARS, 0, NULL, "t", 0}, {"pdt", KIND_INTEGER, 0, NULL, "ldt", 0},
};

static bool admit_triangle_root(Call *call) {
  const Index order = call->arguments[0].integer, n = call->arguments[1].integer, pdt = call->arguments[3].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(n >= 0)) return refuse(call, 1, NE_INT, "n >= 0");
  if (!(pdt >= max(1, n))) return refuse(call, 3, NE_INT_2, "pdt >= max(1, n)");
  declare(call, 2, triangle_of(full_shape(order, n, n, pdt), Nag_Upper, Nag_NonUnitDiag), true, true);
  return true;
}

static void explain_triangle_root(Call *call, Index info) {
  report_failure(call, NE_SINGULAR, "there is no such root.", info);
}

static double flops_triangle_root(const Call *call) {
  const Index n = call->arguments[1].integer;
  return (double)n * (double)n * (double)n / 3;
}

static const Family triangle_root_family = {4, triangle_root_parameters, 0x0, admit_triangle_root, explain_triangle_root, NULL, flops_triangle_root, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter reveal_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"weights", KIND_REALS, 0, NULL, "weights", 0}, {"noise", KIND_REAL, 0, NULL, "noise", 0}, {"ipiv", KIND_PIVOTS, 0, NULL, "ipiv", 0}, {"jpiv", KIND_PIVOTS, 0, NULL, "jpiv", 0}, {"tau", KIND_SCALARS, 0, NULL, "tau", 0}, {"rank", KIND_INTEGER_RESULT, 0, NULL, "rank", 0},
};

static bool admit_reveal(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, pda = call->arguments[4].integer;
  if (!(order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 4, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 4, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  declare(call, 3, full_shape(order, m, n, pda), true, true);
  declare(call, 5, vector_shape(n), true, true);
  declare(call, 7, vector_shape(min(m, n)), false, true);
  declare(call, 8, vector_shape(min(m, n)), false, true);
  declare(call, 9, vector_shape(min(m, n)), false, true);
  return true;
}

static double flops_reveal(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return 4 * (double)m * (double)n * fmin((double)m, (double)n);
}

static const Family reveal_family = {11, reveal_parameters, 0x580, admit_reveal, NULL, NULL, flops_reveal, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter graded_factor_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nb", KIND_INTEGER, 0, NULL, "nb", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"t", KIND_SCALARS, 0, NULL, "t", 0}, {"pdt", KIND_INTEGER, 0, NULL, "ldt", 0},
};

static bool admit_graded_factor(Call *call) {
  const Index order = call->arguments[0].integer, m = call->arguments[1].integer, n = call->arguments[2].integer, nb = call->arguments[3].integer, pda = call->arguments[5].integer, pdt = call->arguments[7].integer;
  if (!(order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_ColMajor");
  if (!(m >= 0)) return refuse(call, 1, NE_INT, "m >= 0");
  if (!(n >= 0 && n <= m)) return refuse(call, 2, NE_INT_2, "n >= 0 && n <= m");
  if (!(nb >= 1 && nb <= max(1, n))) return refuse(call, 3, NE_INT_2, "nb >= 1 && nb <= max(1, n)");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 5, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 5, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdt >= max(1, nb))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pdt >= max(1, nb)");
  if (order == Nag_RowMajor && !(pdt >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pdt >= max(1, n)");
  declare(call, 4, full_shape(order, m, n, pda), true, true);
  declare(call, 6, full_shape(order, nb, n, pdt), false, true);
  return true;
}

static double flops_graded_factor(const Call *call) {
  const Index m = call->arguments[1].integer, n = call->arguments[2].integer;
  return 2 * (double)n * (double)n * ((double)m - (double)n / 3);
}

static const Family graded_factor_family = {8, graded_factor_parameters, 0x0, admit_graded_factor, NULL, NULL, flops_graded_factor, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter absorb_rows_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"rp", KIND_SCALARS, 0, NULL, "rp", 0}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0},
};

static bool admit_absorb_rows(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer, m = call->arguments[4].integer, pdb = call->arguments[6].integer;
  if (!(order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_ColMajor");
  if (!(uplo == Nag_Upper)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(m >= 0)) return refuse(call, 4, NE_INT, "m >= 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, m)");
  if (order == Nag_RowMajor && !(pdb >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, n)");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 5, full_shape(order, m, n, pdb), true, true);
  return true;
}

static double flops_absorb_rows(const Call *call) {
  const Index n = call->arguments[2].integer, m = call->arguments[4].integer;
  return 2 * (double)m * (double)n * (double)n;
}

static const Family absorb_rows_family = {7, absorb_rows_parameters, 0x0, admit_absorb_rows, NULL, NULL, flops_absorb_rows, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter absorb_triangle_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"rp", KIND_SCALARS, 0, NULL, "rp", 0}, {"bp", KIND_SCALARS, 0, NULL, "bp", 0},
};

static bool admit_absorb_triangle(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  if (!(order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_ColMajor");
  if (!(uplo == Nag_Upper)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 4, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  return true;
}

static const Family absorb_triangle_family = {5, absorb_triangle_parameters, 0x0, admit_absorb_triangle, NULL, NULL, flops_potri, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tpmm_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"uplo", KIND_OPTION, 0, Nag_UploType_letters, "uplo", 0}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"diag", KIND_OPTION, 0, Nag_DiagType_letters, "diag", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"alpha", KIND_SCALAR, 0, NULL, "alpha", 0}, {"ap", KIND_SCALARS, 0, NULL, "ap", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0},
};

static bool admit_tpmm(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, diag = call->arguments[3].integer, n = call->arguments[4].integer, nrhs = call->arguments[5].integer, pdb = call->arguments[9].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(diag == Nag_NonUnitDiag || diag == Nag_UnitDiag)) return refuse(call, 3, NE_BAD_PARAM, "diag == Nag_NonUnitDiag || diag == Nag_UnitDiag");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (!(nrhs >= 0)) return refuse(call, 5, NE_INT, "nrhs >= 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, n))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, n)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 9, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 7, triangle_of(packed_shape(order, n), uplo, diag), true, false);
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family tpmm_family = {10, tpmm_parameters, 0x0, admit_tpmm, NULL, NULL, flops_trtrs, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tree_factor_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"binary", KIND_INTEGER, 0, NULL, "binary", 0}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nb", KIND_INTEGER, 0, NULL, "nb", 0}, {"mb", KIND_INTEGER, 0, NULL, "mb", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"t", KIND_SCALARS, 0, NULL, "t", 0}, {"pdt", KIND_INTEGER, 0, NULL, "ldt", 0},
};

static bool admit_tree_factor(Call *call) {
  const Index order = call->arguments[0].integer, binary = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, nb = call->arguments[4].integer, mb = call->arguments[5].integer, pda = call->arguments[7].integer, pdt = call->arguments[9].integer;
  if (!(order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_ColMajor");
  if (!(binary == 0 || binary == 1)) return refuse(call, 1, NE_INT, "binary == 0 || binary == 1");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0 && n <= m)) return refuse(call, 3, NE_INT_2, "n >= 0 && n <= m");
  if (!(nb >= 1 && nb <= 128)) return refuse(call, 4, NE_INT, "nb >= 1 && nb <= 128");
  if (!(mb >= nb && mb <= 2048)) return refuse(call, 5, NE_INT_2, "mb >= nb && mb <= 2048");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdt >= max(1, nb))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdt >= max(1, nb)");
  if (order == Nag_RowMajor && !(pdt >= max(1, 2 * max(1, (m - m % mb) / mb) * n))) return refuse(call, 9, NE_INT_3, "if order == Nag_RowMajor, pdt >= max(1, 2 * max(1, (m - m % mb) / mb) * n)");
  declare(call, 6, full_shape(order, m, n, pda), true, true);
  declare(call, 8, full_shape(order, nb, 2 * max(1, (m - m % mb) / mb) * n, pdt), false, true);
  return true;
}

static double flops_tree_factor(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer;
  return 2 * (double)n * (double)n * ((double)m - (double)n / 3);
}

static const Family tree_factor_family = {10, tree_factor_parameters, 0x0, admit_tree_factor, NULL, NULL, flops_tree_factor, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter tree_multiply_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"binary", KIND_INTEGER, 0, NULL, "binary", 0}, {"m", KIND_INTEGER, 0, NULL, "m", 0}, {"n", KIND_INTEGER, 0, NULL, "n", 0}, {"nb", KIND_INTEGER, 0, NULL, "nb", 0}, {"mb", KIND_INTEGER, 0, NULL, "mb", 0}, {"a", KIND_SCALARS, 0, NULL, "a", 0}, {"pda", KIND_INTEGER, 0, NULL, "lda", 0}, {"t", KIND_SCALARS, 0, NULL, "t", 0}, {"pdt", KIND_INTEGER, 0, NULL, "ldt", 0}, {"trans", KIND_OPTION, 0, Nag_TransType_letters, "trans", 0}, {"nrhs", KIND_INTEGER, 0, NULL, "nrhs", 0}, {"b", KIND_SCALARS, 0, NULL, "b", 0}, {"pdb", KIND_INTEGER, 0, NULL, "ldb", 0},
};

static bool admit_tree_multiply(Call *call) {
  const Index order = call->arguments[0].integer, binary = call->arguments[1].integer, m = call->arguments[2].integer, n = call->arguments[3].integer, nb = call->arguments[4].integer, mb = call->arguments[5].integer, pda = call->arguments[7].integer, pdt = call->arguments[9].integer, trans = call->arguments[10].integer, nrhs = call->arguments[11].integer, pdb = call->arguments[13].integer;
  if (!(order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_ColMajor");
  if (!(binary == 0 || binary == 1)) return refuse(call, 1, NE_INT, "binary == 0 || binary == 1");
  if (!(m >= 0)) return refuse(call, 2, NE_INT, "m >= 0");
  if (!(n >= 0 && n <= m)) return refuse(call, 3, NE_INT_2, "n >= 0 && n <= m");
  if (!(nb >= 1 && nb <= 128)) return refuse(call, 4, NE_INT, "nb >= 1 && nb <= 128");
  if (!(mb >= nb && mb <= 2048)) return refuse(call, 5, NE_INT_2, "mb >= nb && mb <= 2048");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 7, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 7, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (order == Nag_ColMajor && !(pdt >= max(1, nb))) return refuse(call, 9, NE_INT_2, "if order == Nag_ColMajor, pdt >= max(1, nb)");
  if (order == Nag_RowMajor && !(pdt >= max(1, 2 * max(1, (m - m % mb) / mb) * n))) return refuse(call, 9, NE_INT_3, "if order == Nag_RowMajor, pdt >= max(1, 2 * max(1, (m - m % mb) / mb) * n)");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 10, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
  if (is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_ConjTrans)) return refuse(call, 10, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_ConjTrans");
  if (!(nrhs >= 0)) return refuse(call, 11, NE_INT, "nrhs >= 0");
  if (order == Nag_ColMajor && !(pdb >= max(1, m))) return refuse(call, 13, NE_INT_2, "if order == Nag_ColMajor, pdb >= max(1, m)");
  if (order == Nag_RowMajor && !(pdb >= max(1, nrhs))) return refuse(call, 13, NE_INT_2, "if order == Nag_RowMajor, pdb >= max(1, nrhs)");
  declare(call, 6, full_shape(order, m, n, pda), true, false);
  declare(call, 8, full_shape(order, nb, 2 * max(1, (m - m % mb) / mb) * n, pdt), true, false);
  declare(call, 12, full_shape(order, m, nrhs, pdb), true, true);
  return true;
}

static double flops_tree_multiply(const Call *call) {
  const Index m = call->arguments[2].integer, n = call->arguments[3].integer, nrhs = call->arguments[11].integer;
  return 4 * (double)m * (double)n * (double)nrhs;
}

static const Family tree_multiply_family = {14, tree_multiply_parameters, 0x0, admit_tree_multiply, NULL, NULL, flops_tree_multiply, NULL, false, 0x0, 0x0, NULL, 0x0, false};

static const Parameter former_gesvd_parameters[] = {
  {"order", KIND_OPTION, 0, NULL, "order", Nag_ColMajor}, {"jobu", KIND_OPTION, 1, SvdJob_letters, "jobu", 0}, {"jobvt", KIND_OPTION, 2, SvdJob_letters, "jobvt", 0}, {"m", KIND_INTEGER, 3, NULL, "m", 0}, {"n", KIND_INTEGER, 4, NULL, "n", 0}, {"a", KIND_SCALARS, 5, NULL, "a", 0}, {"pda", KIND_INTEGER, 6, NULL, "lda", 0}, {"s", KIND_REALS, 7, NULL, "s", 0}, {"u", KIND_SCALARS, 8, NULL, "u", 0}, {"pdu", KIND_INTEGER, 9, NULL, "ldu", 0}, {"vt", KIND_SCALARS, 10, NULL, "vt", 0}, {"pdvt", KIND_INTEGER, 11, NULL, "ldvt", 0},
};

static bool admit_former_gesvd(Call *call) {
  const Index order = call->arguments[0].integer, jobu = call->arguments[1].integer, jobvt = call->arguments[2].integer, m = call->arguments[3].integer, n = call->arguments[4].integer, pda = call->arguments[6].integer, pdu = call->arguments[9].integer, pdvt = call->arguments[11].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(jobu == Nag_DoAll || jobu == Nag_DoSquare || jobu == Nag_DoOverwrite || jobu == Nag_DoNothing)) return refuse(call, 1, NE_BAD_PARAM, "jobu == Nag_DoAll || jobu == Nag_DoSquare || jobu == Nag_DoOverwrite || jobu == Nag_DoNothing");
  if (!(jobvt == Nag_DoAll || jobvt == Nag_DoSquare || jobvt == Nag_DoOverwrite || jobvt == Nag_DoNothing)) return refuse(call, 2, NE_BAD_PARAM, "jobvt == Nag_DoAll || jobvt == Nag_DoSquare || jobvt == Nag_DoOverwrite || jobvt == Nag_DoNothing");
  if (jobu == Nag_DoOverwrite && !(jobvt != Nag_DoOverwrite)) return refuse(call, 2, NE_BAD_PARAM, "if jobu == Nag_DoOverwrite, jobvt != Nag_DoOverwrite");
  if (!(m >= 0)) return refuse(call, 3, NE_INT, "m >= 0");
  if (!(n >= 0)) return refuse(call, 4, NE_INT, "n >= 0");
  if (order == Nag_ColMajor && !(pda >= max(1, m))) return refuse(call, 6, NE_INT_2, "if order == Nag_ColMajor, pda >= max(1, m)");
  if (order == Nag_RowMajor && !(pda >= max(1, n))) return refuse(call, 6, NE_INT_2, "if order == Nag_RowMajor, pda >= max(1, n)");
  if (!(pdu > 0)) return refuse(call, 9, NE_INT, "pdu > 0");
  if ((jobu == Nag_DoAll || jobu == Nag_DoSquare) && order == Nag_ColMajor && !(pdu >= (m))) return refuse(call, 9, NE_ENUM_INT_2, "if (jobu == Nag_DoAll || jobu == Nag_DoSquare) && order == Nag_ColMajor, pdu >= (m)");
  if ((jobu == Nag_DoAll || jobu == Nag_DoSquare) && order == Nag_RowMajor && !(pdu >= (jobu == Nag_DoAll ? m : min(m, n)))) return refuse(call, 9, NE_ENUM_INT_2, "if (jobu == Nag_DoAll || jobu == Nag_DoSquare) && order == Nag_RowMajor, pdu >= (jobu == Nag_DoAll ? m : min(m, n))");
  if (!(pdvt > 0)) return refuse(call, 11, NE_INT, "pdvt > 0");
  if ((jobvt == Nag_DoAll || jobvt == Nag_DoSquare) && order == Nag_ColMajor && !(pdvt >= (jobvt == Nag_DoAll ? n : min(m, n)))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvt == Nag_DoAll || jobvt == Nag_DoSquare) && order == Nag_ColMajor, pdvt >= (jobvt == Nag_DoAll ? n : min(m, n))");
  if ((jobvt == Nag_DoAll || jobvt == Nag_DoSquare) && order == Nag_RowMajor && !(pdvt >= (n))) return refuse(call, 11, NE_ENUM_INT_2, "if (jobvt == Nag_DoAll || jobvt == Nag_DoSquare) && order == Nag_RowMajor, pdvt >= (n)");
  declare(call, 5, full_shape(order, m, n, pda), true, true);
  declare(call, 7, vector_shape(min(m, n)), false, true);
  declare(call, 8, full_shape(order, jobu == Nag_DoAll || jobu == Nag_DoSquare ? m : 0, jobu == Nag_DoAll || jobu == Nag_DoSquare ? jobu == Nag_DoAll ? m : min(m, n) : 0, pdu), false, true);
  declare(call, 10, full_shape(order, jobvt == Nag_DoAll || jobvt == Nag_DoSquare ? jobvt == Nag_DoAll ? n : min(m, n) : 0, jobvt == Nag_DoAll || jobvt == Nag_DoSquare ? n : 0, pdvt), false, true);
  return true;
}

static const Family former_gesvd_family = {12, former_gesvd_parameters, 0x0, admit_former_gesvd, explain_gelss, work_gesvd, flops_gesvd, NULL, false, 0x20, 0x20, NULL, 0x0, false};

const Routine cholla_routines[] = {
  {"nag_sgetrf", &getrf_family, PRECISION_S, cholla_s_bind_getrf, "sgetrf", NULL, cholla_s_direct_getrf},
  {"nag_dgetrf", &getrf_family, PRECISION_D, cholla_d_bind_getrf, "dgetrf", NULL, cholla_d_direct_getrf},
  {"nag_cgetrf", &getrf_family, PRECISION_C, cholla_c_bind_getrf, "cgetrf", NULL, cholla_c_direct_getrf},
  {"nag_zgetrf", &getrf_family, PRECISION_Z, cholla_z_bind_getrf, "zgetrf", NULL, cholla_z_direct_getrf},
  {"nag_sgetrs", &getrs_family, PRECISION_S, cholla_s_bind_getrs, "sgetrs", NULL, cholla_s_direct_getrs},
  {"nag_dgetrs", &getrs_family, PRECISION_D, cholla_d_bind_getrs, "dgetrs", NULL, cholla_d_direct_getrs},
  {"nag_cgetrs", &getrs_family, PRECISION_C, cholla_c_bind_getrs, "cgetrs", NULL, cholla_c_direct_getrs},
  {"nag_zgetrs", &getrs_family, PRECISION_Z, cholla_z_bind_getrs, "zgetrs", NULL, cholla_z_direct_getrs},
  {"nag_sgesv", &gesv_family, PRECISION_S, cholla_s_bind_gesv, "sgesv", NULL, cholla_s_direct_gesv},
  {"nag_dgesv", &gesv_family, PRECISION_D, cholla_d_bind_gesv, "dgesv", NULL, cholla_d_direct_gesv},
  {"nag_cgesv", &gesv_family, PRECISION_C, cholla_c_bind_gesv, "cgesv", NULL, cholla_c_direct_gesv},
  {"nag_zgesv", &gesv_family, PRECISION_Z, cholla_z_bind_gesv, "zgesv", NULL, cholla_z_direct_gesv},
  {"nag_sgeequ", &geequ_family, PRECISION_S, cholla_s_bind_geequ, "sgeequ", NULL, NULL},
  {"nag_dgeequ", &geequ_family, PRECISION_D, cholla_d_bind_geequ, "dgeequ", NULL, NULL},
  {"nag_cgeequ", &geequ_family, PRECISION_C, cholla_c_bind_geequ, "cgeequ", NULL, NULL},
  {"nag_zgeequ", &geequ_family, PRECISION_Z, cholla_z_bind_geequ, "zgeequ", NULL, NULL},
  {"nag_sgecon", &gecon_family, PRECISION_S, cholla_s_bind_gecon, "sgecon", NULL, NULL},
  {"nag_dgecon", &gecon_family, PRECISION_D, cholla_d_bind_gecon, "dgecon", NULL, NULL},
  {"nag_cgecon", &gecon_family, PRECISION_C, cholla_c_bind_gecon, "cgecon", NULL, NULL},
  {"nag_zgecon", &gecon_family, PRECISION_Z, cholla_z_bind_gecon, "zgecon", NULL, NULL},
  {"nag_sgerfs", &gerfs_family, PRECISION_S, cholla_s_bind_gerfs, "sgerfs", NULL, NULL},
  {"nag_dgerfs", &gerfs_family, PRECISION_D, cholla_d_bind_gerfs, "dgerfs", NULL, NULL},
  {"nag_cgerfs", &gerfs_family, PRECISION_C, cholla_c_bind_gerfs, "cgerfs", NULL, NULL},
  {"nag_zgerfs", &gerfs_family, PRECISION_Z, cholla_z_bind_gerfs, "zgerfs", NULL, NULL},
  {"nag_sgesvx", &gesvx_family, PRECISION_S, cholla_s_bind_gesvx, "sgesvx", NULL, NULL},
  {"nag_dgesvx", &gesvx_family, PRECISION_D, cholla_d_bind_gesvx, "dgesvx", NULL, NULL},
  {"nag_cgesvx", &gesvx_family, PRECISION_C, cholla_c_bind_gesvx, "cgesvx", NULL, NULL},
  {"nag_zgesvx", &gesvx_family, PRECISION_Z, cholla_z_bind_gesvx, "zgesvx", NULL, NULL},
  {"nag_sgetri", &getri_family, PRECISION_S, cholla_s_bind_getri, "sgetri", NULL, cholla_s_direct_getri},
  {"nag_dgetri", &getri_family, PRECISION_D, cholla_d_bind_getri, "dgetri", NULL, cholla_d_direct_getri},
  {"nag_cgetri", &getri_family, PRECISION_C, cholla_c_bind_getri, "cgetri", NULL, cholla_c_direct_getri},
  {"nag_zgetri", &getri_family, PRECISION_Z, cholla_z_bind_getri, "zgetri", NULL, cholla_z_direct_getri},
  {"nag_dsgesv", &sgesv_family, PRECISION_D, cholla_d_bind_sgesv, "dsgesv", NULL, NULL},
  {"nag_zcgesv", &complex_cgesv_family, PRECISION_Z, cholla_z_bind_complex_cgesv, "zcgesv", NULL, NULL},
  {"nag_sgbtrf", &gbtrf_family, PRECISION_S, cholla_s_bind_gbtrf, "sgbtrf", NULL, NULL},
  {"nag_dgbtrf", &gbtrf_family, PRECISION_D, cholla_d_bind_gbtrf, "dgbtrf", NULL, NULL},
  {"nag_cgbtrf", &gbtrf_family, PRECISION_C, cholla_c_bind_gbtrf, "cgbtrf", NULL, NULL},
  {"nag_zgbtrf", &gbtrf_family, PRECISION_Z, cholla_z_bind_gbtrf, "zgbtrf", NULL, NULL},
  {"nag_sgbtrs", &gbtrs_family, PRECISION_S, cholla_s_bind_gbtrs, "sgbtrs", NULL, NULL},
  {"nag_dgbtrs", &gbtrs_family, PRECISION_D, cholla_d_bind_gbtrs, "dgbtrs", NULL, NULL},
  {"nag_cgbtrs", &gbtrs_family, PRECISION_C, cholla_c_bind_gbtrs, "cgbtrs", NULL, NULL},
  {"nag_zgbtrs", &gbtrs_family, PRECISION_Z, cholla_z_bind_gbtrs, "zgbtrs", NULL, NULL},
  {"nag_sgbsv", &gbsv_family, PRECISION_S, cholla_s_bind_gbsv, "sgbsv", NULL, NULL},
  {"nag_dgbsv", &gbsv_family, PRECISION_D, cholla_d_bind_gbsv, "dgbsv", NULL, NULL},
  {"nag_cgbsv", &gbsv_family, PRECISION_C, cholla_c_bind_gbsv, "cgbsv", NULL, NULL},
  {"nag_zgbsv", &gbsv_family, PRECISION_Z, cholla_z_bind_gbsv, "zgbsv", NULL, NULL},
  {"nag_sgbequ", &gbequ_family, PRECISION_S, cholla_s_bind_gbequ, "sgbequ", NULL, NULL},
  {"nag_dgbequ", &gbequ_family, PRECISION_D, cholla_d_bind_gbequ, "dgbequ", NULL, NULL},
  {"nag_cgbequ", &gbequ_family, PRECISION_C, cholla_c_bind_gbequ, "cgbequ", NULL, NULL},
  {"nag_zgbequ", &gbequ_family, PRECISION_Z, cholla_z_bind_gbequ, "zgbequ", NULL, NULL},
  {"nag_sgbcon", &gbcon_family, PRECISION_S, cholla_s_bind_gbcon, "sgbcon", NULL, NULL},
  {"nag_dgbcon", &gbcon_family, PRECISION_D, cholla_d_bind_gbcon, "dgbcon", NULL, NULL},
  {"nag_cgbcon", &gbcon_family, PRECISION_C, cholla_c_bind_gbcon, "cgbcon", NULL, NULL},
  {"nag_zgbcon", &gbcon_family, PRECISION_Z, cholla_z_bind_gbcon, "zgbcon", NULL, NULL},
  {"nag_sgbrfs", &gbrfs_family, PRECISION_S, cholla_s_bind_gbrfs, "sgbrfs", NULL, NULL},
  {"nag_dgbrfs", &gbrfs_family, PRECISION_D, cholla_d_bind_gbrfs, "dgbrfs", NULL, NULL},
  {"nag_cgbrfs", &gbrfs_family, PRECISION_C, cholla_c_bind_gbrfs, "cgbrfs", NULL, NULL},
  {"nag_zgbrfs", &gbrfs_family, PRECISION_Z, cholla_z_bind_gbrfs, "zgbrfs", NULL, NULL},
  {"nag_sgbsvx", &gbsvx_family, PRECISION_S, cholla_s_bind_gbsvx, "sgbsvx", NULL, NULL},
  {"nag_dgbsvx", &gbsvx_family, PRECISION_D, cholla_d_bind_gbsvx, "dgbsvx", NULL, NULL},
  {"nag_cgbsvx", &gbsvx_family, PRECISION_C, cholla_c_bind_gbsvx, "cgbsvx", NULL, NULL},
  {"nag_zgbsvx", &gbsvx_family, PRECISION_Z, cholla_z_bind_gbsvx, "zgbsvx", NULL, NULL},
  {"nag_spotrf", &potrf_family, PRECISION_S, cholla_s_bind_potrf, "spotrf", NULL, cholla_s_direct_potrf},
  {"nag_dpotrf", &potrf_family, PRECISION_D, cholla_d_bind_potrf, "dpotrf", NULL, cholla_d_direct_potrf},
  {"nag_cpotrf", &potrf_family, PRECISION_C, cholla_c_bind_potrf, "cpotrf", NULL, cholla_c_direct_potrf},
  {"nag_zpotrf", &potrf_family, PRECISION_Z, cholla_z_bind_potrf, "zpotrf", NULL, cholla_z_direct_potrf},
  {"nag_spotrs", &potrs_family, PRECISION_S, cholla_s_bind_potrs, "spotrs", NULL, cholla_s_direct_potrs},
  {"nag_dpotrs", &potrs_family, PRECISION_D, cholla_d_bind_potrs, "dpotrs", NULL, cholla_d_direct_potrs},
  {"nag_cpotrs", &potrs_family, PRECISION_C, cholla_c_bind_potrs, "cpotrs", NULL, cholla_c_direct_potrs},
  {"nag_zpotrs", &potrs_family, PRECISION_Z, cholla_z_bind_potrs, "zpotrs", NULL, cholla_z_direct_potrs},
  {"nag_sposv", &posv_family, PRECISION_S, cholla_s_bind_posv, "sposv", NULL, cholla_s_direct_posv},
  {"nag_dposv", &posv_family, PRECISION_D, cholla_d_bind_posv, "dposv", NULL, cholla_d_direct_posv},
  {"nag_cposv", &posv_family, PRECISION_C, cholla_c_bind_posv, "cposv", NULL, cholla_c_direct_posv},
  {"nag_zposv", &posv_family, PRECISION_Z, cholla_z_bind_posv, "zposv", NULL, cholla_z_direct_posv},
  {"nag_spoequ", &poequ_family, PRECISION_S, cholla_s_bind_poequ, "spoequ", NULL, NULL},
  {"nag_dpoequ", &poequ_family, PRECISION_D, cholla_d_bind_poequ, "dpoequ", NULL, NULL},
  {"nag_cpoequ", &poequ_family, PRECISION_C, cholla_c_bind_poequ, "cpoequ", NULL, NULL},
  {"nag_zpoequ", &poequ_family, PRECISION_Z, cholla_z_bind_poequ, "zpoequ", NULL, NULL},
  {"nag_spocon", &pocon_family, PRECISION_S, cholla_s_bind_pocon, "spocon", NULL, NULL},
  {"nag_dpocon", &pocon_family, PRECISION_D, cholla_d_bind_pocon, "dpocon", NULL, NULL},
  {"nag_cpocon", &pocon_family, PRECISION_C, cholla_c_bind_pocon, "cpocon", NULL, NULL},
  {"nag_zpocon", &pocon_family, PRECISION_Z, cholla_z_bind_pocon, "zpocon", NULL, NULL},
  {"nag_sporfs", &porfs_family, PRECISION_S, cholla_s_bind_porfs, "sporfs", NULL, NULL},
  {"nag_dporfs", &porfs_family, PRECISION_D, cholla_d_bind_porfs, "dporfs", NULL, NULL},
  {"nag_cporfs", &porfs_family, PRECISION_C, cholla_c_bind_porfs, "cporfs", NULL, NULL},
  {"nag_zporfs", &porfs_family, PRECISION_Z, cholla_z_bind_porfs, "zporfs", NULL, NULL},
  {"nag_sposvx", &posvx_family, PRECISION_S, cholla_s_bind_posvx, "sposvx", NULL, NULL},
  {"nag_dposvx", &posvx_family, PRECISION_D, cholla_d_bind_posvx, "dposvx", NULL, NULL},
  {"nag_cposvx", &posvx_family, PRECISION_C, cholla_c_bind_posvx, "cposvx", NULL, NULL},
  {"nag_zposvx", &posvx_family, PRECISION_Z, cholla_z_bind_posvx, "zposvx", NULL, NULL},
  {"nag_spotri", &potri_family, PRECISION_S, cholla_s_bind_potri, "spotri", NULL, cholla_s_direct_potri},
  {"nag_dpotri", &potri_family, PRECISION_D, cholla_d_bind_potri, "dpotri", NULL, cholla_d_direct_potri},
  {"nag_cpotri", &potri_family, PRECISION_C, cholla_c_bind_potri, "cpotri", NULL, cholla_c_direct_potri},
  {"nag_zpotri", &potri_family, PRECISION_Z, cholla_z_bind_potri, "zpotri", NULL, cholla_z_direct_potri},
  {"nag_dsposv", &sposv_family, PRECISION_D, cholla_d_bind_sposv, "dsposv", NULL, NULL},
  {"nag_zcposv", &complex_cposv_family, PRECISION_Z, cholla_z_bind_complex_cposv, "zcposv", NULL, NULL},
  {"nag_spptrf", &pptrf_family, PRECISION_S, cholla_s_bind_pptrf, "spptrf", NULL, cholla_s_direct_pptrf},
  {"nag_dpptrf", &pptrf_family, PRECISION_D, cholla_d_bind_pptrf, "dpptrf", NULL, cholla_d_direct_pptrf},
  {"nag_cpptrf", &pptrf_family, PRECISION_C, cholla_c_bind_pptrf, "cpptrf", NULL, cholla_c_direct_pptrf},
  {"nag_zpptrf", &pptrf_family, PRECISION_Z, cholla_z_bind_pptrf, "zpptrf", NULL, cholla_z_direct_pptrf},
  {"nag_spptrs", &pptrs_family, PRECISION_S, cholla_s_bind_pptrs, "spptrs", NULL, cholla_s_direct_pptrs},
  {"nag_dpptrs", &pptrs_family, PRECISION_D, cholla_d_bind_pptrs, "dpptrs", NULL, cholla_d_direct_pptrs},
  {"nag_cpptrs", &pptrs_family, PRECISION_C, cholla_c_bind_pptrs, "cpptrs", NULL, cholla_c_direct_pptrs},
  {"nag_zpptrs", &pptrs_family, PRECISION_Z, cholla_z_bind_pptrs, "zpptrs", NULL, cholla_z_direct_pptrs},
  {"nag_sppsv", &ppsv_family, PRECISION_S, cholla_s_bind_ppsv, "sppsv", NULL, cholla_s_direct_ppsv},
  {"nag_dppsv", &ppsv_family, PRECISION_D, cholla_d_bind_ppsv, "dppsv", NULL, cholla_d_direct_ppsv},
  {"nag_cppsv", &ppsv_family, PRECISION_C, cholla_c_bind_ppsv, "cppsv", NULL, cholla_c_direct_ppsv},
  {"nag_zppsv", &ppsv_family, PRECISION_Z, cholla_z_bind_ppsv, "zppsv", NULL, cholla_z_direct_ppsv},
  {"nag_sppequ", &ppequ_family, PRECISION_S, cholla_s_bind_ppequ, "sppequ", NULL, NULL},
  {"nag_dppequ", &ppequ_family, PRECISION_D, cholla_d_bind_ppequ, "dppequ", NULL, NULL},
  {"nag_cppequ", &ppequ_family, PRECISION_C, cholla_c_bind_ppequ, "cppequ", NULL, NULL},
  {"nag_zppequ", &ppequ_family, PRECISION_Z, cholla_z_bind_ppequ, "zppequ", NULL, NULL},
  {"nag_sppcon", &ppcon_family, PRECISION_S, cholla_s_bind_ppcon, "sppcon", NULL, NULL},
  {"nag_dppcon", &ppcon_family, PRECISION_D, cholla_d_bind_ppcon, "dppcon", NULL, NULL},
  {"nag_cppcon", &ppcon_family, PRECISION_C, cholla_c_bind_ppcon, "cppcon", NULL, NULL},
  {"nag_zppcon", &ppcon_family, PRECISION_Z, cholla_z_bind_ppcon, "zppcon", NULL, NULL},
  {"nag_spprfs", &pprfs_family, PRECISION_S, cholla_s_bind_pprfs, "spprfs", NULL, NULL},
  {"nag_dpprfs", &pprfs_family, PRECISION_D, cholla_d_bind_pprfs, "dpprfs", NULL, NULL},
  {"nag_cpprfs", &pprfs_family, PRECISION_C, cholla_c_bind_pprfs, "cpprfs", NULL, NULL},
  {"nag_zpprfs", &pprfs_family, PRECISION_Z, cholla_z_bind_pprfs, "zpprfs", NULL, NULL},
  {"nag_sppsvx", &ppsvx_family, PRECISION_S, cholla_s_bind_ppsvx, "sppsvx", NULL, NULL},
  {"nag_dppsvx", &ppsvx_family, PRECISION_D, cholla_d_bind_ppsvx, "dppsvx", NULL, NULL},
  {"nag_cppsvx", &ppsvx_family, PRECISION_C, cholla_c_bind_ppsvx, "cppsvx", NULL, NULL},
  {"nag_zppsvx", &ppsvx_family, PRECISION_Z, cholla_z_bind_ppsvx, "zppsvx", NULL, NULL},
  {"nag_spptri", &pptri_family, PRECISION_S, cholla_s_bind_pptri, "spptri", NULL, cholla_s_direct_pptri},
  {"nag_dpptri", &pptri_family, PRECISION_D, cholla_d_bind_pptri, "dpptri", NULL, cholla_d_direct_pptri},
  {"nag_cpptri", &pptri_family, PRECISION_C, cholla_c_bind_pptri, "cpptri", NULL, cholla_c_direct_pptri},
  {"nag_zpptri", &pptri_family, PRECISION_Z, cholla_z_bind_pptri, "zpptri", NULL, cholla_z_direct_pptri},
  {"nag_spbtrf", &pbtrf_family, PRECISION_S, cholla_s_bind_pbtrf, "spbtrf", NULL, NULL},
  {"nag_dpbtrf", &pbtrf_family, PRECISION_D, cholla_d_bind_pbtrf, "dpbtrf", NULL, NULL},
  {"nag_cpbtrf", &pbtrf_family, PRECISION_C, cholla_c_bind_pbtrf, "cpbtrf", NULL, NULL},
  {"nag_zpbtrf", &pbtrf_family, PRECISION_Z, cholla_z_bind_pbtrf, "zpbtrf", NULL, NULL},
  {"nag_spbtrs", &pbtrs_family, PRECISION_S, cholla_s_bind_pbtrs, "spbtrs", NULL, NULL},
  {"nag_dpbtrs", &pbtrs_family, PRECISION_D, cholla_d_bind_pbtrs, "dpbtrs", NULL, NULL},
  {"nag_cpbtrs", &pbtrs_family, PRECISION_C, cholla_c_bind_pbtrs, "cpbtrs", NULL, NULL},
  {"nag_zpbtrs", &pbtrs_family, PRECISION_Z, cholla_z_bind_pbtrs, "zpbtrs", NULL, NULL},
  {"nag_spbsv", &pbsv_family, PRECISION_S, cholla_s_bind_pbsv, "spbsv", NULL, NULL},
  {"nag_dpbsv", &pbsv_family, PRECISION_D, cholla_d_bind_pbsv, "dpbsv", NULL, NULL},
  {"nag_cpbsv", &pbsv_family, PRECISION_C, cholla_c_bind_pbsv, "cpbsv", NULL, NULL},
  {"nag_zpbsv", &pbsv_family, PRECISION_Z, cholla_z_bind_pbsv, "zpbsv", NULL, NULL},
  {"nag_spbequ", &pbequ_family, PRECISION_S, cholla_s_bind_pbequ, "spbequ", NULL, NULL},
  {"nag_dpbequ", &pbequ_family, PRECISION_D, cholla_d_bind_pbequ, "dpbequ", NULL, NULL},
  {"nag_cpbequ", &pbequ_family, PRECISION_C, cholla_c_bind_pbequ, "cpbequ", NULL, NULL},
  {"nag_zpbequ", &pbequ_family, PRECISION_Z, cholla_z_bind_pbequ, "zpbequ", NULL, NULL},
  {"nag_spbcon", &pbcon_family, PRECISION_S, cholla_s_bind_pbcon, "spbcon", NULL, NULL},
  {"nag_dpbcon", &pbcon_family, PRECISION_D, cholla_d_bind_pbcon, "dpbcon", NULL, NULL},
  {"nag_cpbcon", &pbcon_family, PRECISION_C, cholla_c_bind_pbcon, "cpbcon", NULL, NULL},
  {"nag_zpbcon", &pbcon_family, PRECISION_Z, cholla_z_bind_pbcon, "zpbcon", NULL, NULL},
  {"nag_spbrfs", &pbrfs_family, PRECISION_S, cholla_s_bind_pbrfs, "spbrfs", NULL, NULL},
  {"nag_dpbrfs", &pbrfs_family, PRECISION_D, cholla_d_bind_pbrfs, "dpbrfs", NULL, NULL},
  {"nag_cpbrfs", &pbrfs_family, PRECISION_C, cholla_c_bind_pbrfs, "cpbrfs", NULL, NULL},
  {"nag_zpbrfs", &pbrfs_family, PRECISION_Z, cholla_z_bind_pbrfs, "zpbrfs", NULL, NULL},
  {"nag_spbsvx", &pbsvx_family, PRECISION_S, cholla_s_bind_pbsvx, "spbsvx", NULL, NULL},
  {"nag_dpbsvx", &pbsvx_family, PRECISION_D, cholla_d_bind_pbsvx, "dpbsvx", NULL, NULL},
  {"nag_cpbsvx", &pbsvx_family, PRECISION_C, cholla_c_bind_pbsvx, "cpbsvx", NULL, NULL},
  {"nag_zpbsvx", &pbsvx_family, PRECISION_Z, cholla_z_bind_pbsvx, "zpbsvx", NULL, NULL},
  {"nag_spftrf", &pftrf_family, PRECISION_S, cholla_s_bind_pftrf, "spftrf", NULL, NULL},
  {"nag_dpftrf", &pftrf_family, PRECISION_D, cholla_d_bind_pftrf, "dpftrf", NULL, NULL},
  {"nag_cpftrf", &pftrf_family, PRECISION_C, cholla_c_bind_pftrf, "cpftrf", NULL, NULL},
  {"nag_zpftrf", &pftrf_family, PRECISION_Z, cholla_z_bind_pftrf, "zpftrf", NULL, NULL},
  {"nag_spftrs", &pftrs_family, PRECISION_S, cholla_s_bind_pftrs, "spftrs", NULL, NULL},
  {"nag_dpftrs", &pftrs_family, PRECISION_D, cholla_d_bind_pftrs, "dpftrs", NULL, NULL},
  {"nag_cpftrs", &pftrs_family, PRECISION_C, cholla_c_bind_pftrs, "cpftrs", NULL, NULL},
  {"nag_zpftrs", &pftrs_family, PRECISION_Z, cholla_z_bind_pftrs, "zpftrs", NULL, NULL},
  {"nag_spftri", &pftri_family, PRECISION_S, cholla_s_bind_pftri, "spftri", NULL, NULL},
  {"nag_dpftri", &pftri_family, PRECISION_D, cholla_d_bind_pftri, "dpftri", NULL, NULL},
  {"nag_cpftri", &pftri_family, PRECISION_C, cholla_c_bind_pftri, "cpftri", NULL, NULL},
  {"nag_zpftri", &pftri_family, PRECISION_Z, cholla_z_bind_pftri, "zpftri", NULL, NULL},
  {"nag_spstrf", &pstrf_family, PRECISION_S, cholla_s_bind_pstrf, "spstrf", NULL, NULL},
  {"nag_dpstrf", &pstrf_family, PRECISION_D, cholla_d_bind_pstrf, "dpstrf", NULL, NULL},
  {"nag_cpstrf", &pstrf_family, PRECISION_C, cholla_c_bind_pstrf, "cpstrf", NULL, NULL},
  {"nag_zpstrf", &pstrf_family, PRECISION_Z, cholla_z_bind_pstrf, "zpstrf", NULL, NULL},
  {"nag_sgttrf", &gttrf_family, PRECISION_S, cholla_s_bind_gttrf, "sgttrf", NULL, NULL},
  {"nag_dgttrf", &gttrf_family, PRECISION_D, cholla_d_bind_gttrf, "dgttrf", NULL, NULL},
  {"nag_cgttrf", &gttrf_family, PRECISION_C, cholla_c_bind_gttrf, "cgttrf", NULL, NULL},
  {"nag_zgttrf", &gttrf_family, PRECISION_Z, cholla_z_bind_gttrf, "zgttrf", NULL, NULL},
  {"nag_sgttrs", &gttrs_family, PRECISION_S, cholla_s_bind_gttrs, "sgttrs", NULL, NULL},
  {"nag_dgttrs", &gttrs_family, PRECISION_D, cholla_d_bind_gttrs, "dgttrs", NULL, NULL},
  {"nag_cgttrs", &gttrs_family, PRECISION_C, cholla_c_bind_gttrs, "cgttrs", NULL, NULL},
  {"nag_zgttrs", &gttrs_family, PRECISION_Z, cholla_z_bind_gttrs, "zgttrs", NULL, NULL},
  {"nag_sgtsv", &gtsv_family, PRECISION_S, cholla_s_bind_gtsv, "sgtsv", NULL, NULL},
  {"nag_dgtsv", &gtsv_family, PRECISION_D, cholla_d_bind_gtsv, "dgtsv", NULL, NULL},
  {"nag_cgtsv", &gtsv_family, PRECISION_C, cholla_c_bind_gtsv, "cgtsv", NULL, NULL},
  {"nag_zgtsv", &gtsv_family, PRECISION_Z, cholla_z_bind_gtsv, "zgtsv", NULL, NULL},
  {"nag_sgtcon", &gtcon_family, PRECISION_S, cholla_s_bind_gtcon, "sgtcon", NULL, NULL},
  {"nag_dgtcon", &gtcon_family, PRECISION_D, cholla_d_bind_gtcon, "dgtcon", NULL, NULL},
  {"nag_cgtcon", &gtcon_family, PRECISION_C, cholla_c_bind_gtcon, "cgtcon", NULL, NULL},
  {"nag_zgtcon", &gtcon_family, PRECISION_Z, cholla_z_bind_gtcon, "zgtcon", NULL, NULL},
  {"nag_sgtrfs", &gtrfs_family, PRECISION_S, cholla_s_bind_gtrfs, "sgtrfs", NULL, NULL},
  {"nag_dgtrfs", &gtrfs_family, PRECISION_D, cholla_d_bind_gtrfs, "dgtrfs", NULL, NULL},
  {"nag_cgtrfs", &gtrfs_family, PRECISION_C, cholla_c_bind_gtrfs, "cgtrfs", NULL, NULL},
  {"nag_zgtrfs", &gtrfs_family, PRECISION_Z, cholla_z_bind_gtrfs, "zgtrfs", NULL, NULL},
  {"nag_sgtsvx", &gtsvx_family, PRECISION_S, cholla_s_bind_gtsvx, "sgtsvx", NULL, NULL},
  {"nag_dgtsvx", &gtsvx_family, PRECISION_D, cholla_d_bind_gtsvx, "dgtsvx", NULL, NULL},
  {"nag_cgtsvx", &gtsvx_family, PRECISION_C, cholla_c_bind_gtsvx, "cgtsvx", NULL, NULL},
  {"nag_zgtsvx", &gtsvx_family, PRECISION_Z, cholla_z_bind_gtsvx, "zgtsvx", NULL, NULL},
  {"nag_spttrf", &pttrf_family, PRECISION_S, cholla_s_bind_pttrf, "spttrf", NULL, NULL},
  {"nag_dpttrf", &pttrf_family, PRECISION_D, cholla_d_bind_pttrf, "dpttrf", NULL, NULL},
  {"nag_cpttrf", &pttrf_family, PRECISION_C, cholla_c_bind_pttrf, "cpttrf", NULL, NULL},
  {"nag_zpttrf", &pttrf_family, PRECISION_Z, cholla_z_bind_pttrf, "zpttrf", NULL, NULL},
  {"nag_spttrs", &pttrs_family, PRECISION_S, cholla_s_bind_pttrs, "spttrs", NULL, NULL},
  {"nag_dpttrs", &pttrs_family, PRECISION_D, cholla_d_bind_pttrs, "dpttrs", NULL, NULL},
  {"nag_cpttrs", &complex_pttrs_family, PRECISION_C, cholla_c_bind_complex_pttrs, "cpttrs", NULL, NULL},
  {"nag_zpttrs", &complex_pttrs_family, PRECISION_Z, cholla_z_bind_complex_pttrs, "zpttrs", NULL, NULL},
  {"nag_sptsv", &ptsv_family, PRECISION_S, cholla_s_bind_ptsv, "sptsv", NULL, NULL},
  {"nag_dptsv", &ptsv_family, PRECISION_D, cholla_d_bind_ptsv, "dptsv", NULL, NULL},
  {"nag_cptsv", &ptsv_family, PRECISION_C, cholla_c_bind_ptsv, "cptsv", NULL, NULL},
  {"nag_zptsv", &ptsv_family, PRECISION_Z, cholla_z_bind_ptsv, "zptsv", NULL, NULL},
  {"nag_sptcon", &ptcon_family, PRECISION_S, cholla_s_bind_ptcon, "sptcon", NULL, NULL},
  {"nag_dptcon", &ptcon_family, PRECISION_D, cholla_d_bind_ptcon, "dptcon", NULL, NULL},
  {"nag_cptcon", &ptcon_family, PRECISION_C, cholla_c_bind_ptcon, "cptcon", NULL, NULL},
  {"nag_zptcon", &ptcon_family, PRECISION_Z, cholla_z_bind_ptcon, "zptcon", NULL, NULL},
  {"nag_sptrfs", &ptrfs_family, PRECISION_S, cholla_s_bind_ptrfs, "sptrfs", NULL, NULL},
  {"nag_dptrfs", &ptrfs_family, PRECISION_D, cholla_d_bind_ptrfs, "dptrfs", NULL, NULL},
  {"nag_cptrfs", &complex_ptrfs_family, PRECISION_C, cholla_c_bind_complex_ptrfs, "cptrfs", NULL, NULL},
  {"nag_zptrfs", &complex_ptrfs_family, PRECISION_Z, cholla_z_bind_complex_ptrfs, "zptrfs", NULL, NULL},
  {"nag_sptsvx", &ptsvx_family, PRECISION_S, cholla_s_bind_ptsvx, "sptsvx", NULL, NULL},
  {"nag_dptsvx", &ptsvx_family, PRECISION_D, cholla_d_bind_ptsvx, "dptsvx", NULL, NULL},
  {"nag_cptsvx", &ptsvx_family, PRECISION_C, cholla_c_bind_ptsvx, "cptsvx", NULL, NULL},
  {"nag_zptsvx", &ptsvx_family, PRECISION_Z, cholla_z_bind_ptsvx, "zptsvx", NULL, NULL},
  {"nag_ssytrf", &sytrf_family, PRECISION_S, cholla_s_bind_sytrf, "ssytrf", NULL, cholla_s_direct_sytrf},
  {"nag_dsytrf", &sytrf_family, PRECISION_D, cholla_d_bind_sytrf, "dsytrf", NULL, cholla_d_direct_sytrf},
  {"nag_csytrf", &sytrf_family, PRECISION_C, cholla_c_bind_sytrf, "csytrf", NULL, cholla_c_direct_sytrf},
  {"nag_zsytrf", &sytrf_family, PRECISION_Z, cholla_z_bind_sytrf, "zsytrf", NULL, cholla_z_direct_sytrf},
  {"nag_ssytrs", &sytrs_family, PRECISION_S, cholla_s_bind_sytrs, "ssytrs", NULL, cholla_s_direct_sytrs},
  {"nag_dsytrs", &sytrs_family, PRECISION_D, cholla_d_bind_sytrs, "dsytrs", NULL, cholla_d_direct_sytrs},
  {"nag_csytrs", &sytrs_family, PRECISION_C, cholla_c_bind_sytrs, "csytrs", NULL, cholla_c_direct_sytrs},
  {"nag_zsytrs", &sytrs_family, PRECISION_Z, cholla_z_bind_sytrs, "zsytrs", NULL, cholla_z_direct_sytrs},
  {"nag_ssysv", &sysv_family, PRECISION_S, cholla_s_bind_sysv, "ssysv", NULL, cholla_s_direct_sysv},
  {"nag_dsysv", &sysv_family, PRECISION_D, cholla_d_bind_sysv, "dsysv", NULL, cholla_d_direct_sysv},
  {"nag_csysv", &sysv_family, PRECISION_C, cholla_c_bind_sysv, "csysv", NULL, cholla_c_direct_sysv},
  {"nag_zsysv", &sysv_family, PRECISION_Z, cholla_z_bind_sysv, "zsysv", NULL, cholla_z_direct_sysv},
  {"nag_ssytri", &sytri_family, PRECISION_S, cholla_s_bind_sytri, "ssytri", NULL, cholla_s_direct_sytri},
  {"nag_dsytri", &sytri_family, PRECISION_D, cholla_d_bind_sytri, "dsytri", NULL, cholla_d_direct_sytri},
  {"nag_csytri", &sytri_family, PRECISION_C, cholla_c_bind_sytri, "csytri", NULL, cholla_c_direct_sytri},
  {"nag_zsytri", &sytri_family, PRECISION_Z, cholla_z_bind_sytri, "zsytri", NULL, cholla_z_direct_sytri},
  {"nag_ssycon", &sycon_family, PRECISION_S, cholla_s_bind_sycon, "ssycon", NULL, NULL},
  {"nag_dsycon", &sycon_family, PRECISION_D, cholla_d_bind_sycon, "dsycon", NULL, NULL},
  {"nag_csycon", &sycon_family, PRECISION_C, cholla_c_bind_sycon, "csycon", NULL, NULL},
  {"nag_zsycon", &sycon_family, PRECISION_Z, cholla_z_bind_sycon, "zsycon", NULL, NULL},
  {"nag_ssyrfs", &syrfs_family, PRECISION_S, cholla_s_bind_syrfs, "ssyrfs", NULL, NULL},
  {"nag_dsyrfs", &syrfs_family, PRECISION_D, cholla_d_bind_syrfs, "dsyrfs", NULL, NULL},
  {"nag_csyrfs", &syrfs_family, PRECISION_C, cholla_c_bind_syrfs, "csyrfs", NULL, NULL},
  {"nag_zsyrfs", &syrfs_family, PRECISION_Z, cholla_z_bind_syrfs, "zsyrfs", NULL, NULL},
  {"nag_ssysvx", &sysvx_family, PRECISION_S, cholla_s_bind_sysvx, "ssysvx", NULL, NULL},
  {"nag_dsysvx", &sysvx_family, PRECISION_D, cholla_d_bind_sysvx, "dsysvx", NULL, NULL},
  {"nag_csysvx", &sysvx_family, PRECISION_C, cholla_c_bind_sysvx, "csysvx", NULL, NULL},
  {"nag_zsysvx", &sysvx_family, PRECISION_Z, cholla_z_bind_sysvx, "zsysvx", NULL, NULL},
  {"nag_chetrf", &complex_hetrf_family, PRECISION_C, cholla_c_bind_complex_hetrf, "chetrf", NULL, cholla_c_direct_complex_hetrf},
  {"nag_zhetrf", &complex_hetrf_family, PRECISION_Z, cholla_z_bind_complex_hetrf, "zhetrf", NULL, cholla_z_direct_complex_hetrf},
  {"nag_chetrs", &complex_hetrs_family, PRECISION_C, cholla_c_bind_complex_hetrs, "chetrs", NULL, cholla_c_direct_complex_hetrs},
  {"nag_zhetrs", &complex_hetrs_family, PRECISION_Z, cholla_z_bind_complex_hetrs, "zhetrs", NULL, cholla_z_direct_complex_hetrs},
  {"nag_chesv", &complex_hesv_family, PRECISION_C, cholla_c_bind_complex_hesv, "chesv", NULL, cholla_c_direct_complex_hesv},
  {"nag_zhesv", &complex_hesv_family, PRECISION_Z, cholla_z_bind_complex_hesv, "zhesv", NULL, cholla_z_direct_complex_hesv},
  {"nag_chetri", &complex_hetri_family, PRECISION_C, cholla_c_bind_complex_hetri, "chetri", NULL, cholla_c_direct_complex_hetri},
  {"nag_zhetri", &complex_hetri_family, PRECISION_Z, cholla_z_bind_complex_hetri, "zhetri", NULL, cholla_z_direct_complex_hetri},
  {"nag_checon", &complex_hecon_family, PRECISION_C, cholla_c_bind_complex_hecon, "checon", NULL, NULL},
  {"nag_zhecon", &complex_hecon_family, PRECISION_Z, cholla_z_bind_complex_hecon, "zhecon", NULL, NULL},
  {"nag_cherfs", &complex_herfs_family, PRECISION_C, cholla_c_bind_complex_herfs, "cherfs", NULL, NULL},
  {"nag_zherfs", &complex_herfs_family, PRECISION_Z, cholla_z_bind_complex_herfs, "zherfs", NULL, NULL},
  {"nag_chesvx", &complex_hesvx_family, PRECISION_C, cholla_c_bind_complex_hesvx, "chesvx", NULL, NULL},
  {"nag_zhesvx", &complex_hesvx_family, PRECISION_Z, cholla_z_bind_complex_hesvx, "zhesvx", NULL, NULL},
  {"nag_ssptrf", &sptrf_family, PRECISION_S, cholla_s_bind_sptrf, "ssptrf", NULL, cholla_s_direct_sptrf},
  {"nag_dsptrf", &sptrf_family, PRECISION_D, cholla_d_bind_sptrf, "dsptrf", NULL, cholla_d_direct_sptrf},
  {"nag_csptrf", &sptrf_family, PRECISION_C, cholla_c_bind_sptrf, "csptrf", NULL, cholla_c_direct_sptrf},
  {"nag_zsptrf", &sptrf_family, PRECISION_Z, cholla_z_bind_sptrf, "zsptrf", NULL, cholla_z_direct_sptrf},
  {"nag_ssptrs", &sptrs_family, PRECISION_S, cholla_s_bind_sptrs, "ssptrs", NULL, cholla_s_direct_sptrs},
  {"nag_dsptrs", &sptrs_family, PRECISION_D, cholla_d_bind_sptrs, "dsptrs", NULL, cholla_d_direct_sptrs},
  {"nag_csptrs", &sptrs_family, PRECISION_C, cholla_c_bind_sptrs, "csptrs", NULL, cholla_c_direct_sptrs},
  {"nag_zsptrs", &sptrs_family, PRECISION_Z, cholla_z_bind_sptrs, "zsptrs", NULL, cholla_z_direct_sptrs},
  {"nag_sspsv", &spsv_family, PRECISION_S, cholla_s_bind_spsv, "sspsv", NULL, cholla_s_direct_spsv},
  {"nag_dspsv", &spsv_family, PRECISION_D, cholla_d_bind_spsv, "dspsv", NULL, cholla_d_direct_spsv},
  {"nag_cspsv", &spsv_family, PRECISION_C, cholla_c_bind_spsv, "cspsv", NULL, cholla_c_direct_spsv},
  {"nag_zspsv", &spsv_family, PRECISION_Z, cholla_z_bind_spsv, "zspsv", NULL, cholla_z_direct_spsv},
  {"nag_ssptri", &sptri_family, PRECISION_S, cholla_s_bind_sptri, "ssptri", NULL, cholla_s_direct_sptri},
  {"nag_dsptri", &sptri_family, PRECISION_D, cholla_d_bind_sptri, "dsptri", NULL, cholla_d_direct_sptri},
  {"nag_csptri", &sptri_family, PRECISION_C, cholla_c_bind_sptri, "csptri", NULL, cholla_c_direct_sptri},
  {"nag_zsptri", &sptri_family, PRECISION_Z, cholla_z_bind_sptri, "zsptri", NULL, cholla_z_direct_sptri},
  {"nag_sspcon", &spcon_family, PRECISION_S, cholla_s_bind_spcon, "sspcon", NULL, NULL},
  {"nag_dspcon", &spcon_family, PRECISION_D, cholla_d_bind_spcon, "dspcon", NULL, NULL},
  {"nag_cspcon", &spcon_family, PRECISION_C, cholla_c_bind_spcon, "cspcon", NULL, NULL},
  {"nag_zspcon", &spcon_family, PRECISION_Z, cholla_z_bind_spcon, "zspcon", NULL, NULL},
  {"nag_ssprfs", &sprfs_family, PRECISION_S, cholla_s_bind_sprfs, "ssprfs", NULL, NULL},
  {"nag_dsprfs", &sprfs_family, PRECISION_D, cholla_d_bind_sprfs, "dsprfs", NULL, NULL},
  {"nag_csprfs", &sprfs_family, PRECISION_C, cholla_c_bind_sprfs, "csprfs", NULL, NULL},
  {"nag_zsprfs", &sprfs_family, PRECISION_Z, cholla_z_bind_sprfs, "zsprfs", NULL, NULL},
  {"nag_sspsvx", &spsvx_family, PRECISION_S, cholla_s_bind_spsvx, "sspsvx", NULL, NULL},
  {"nag_dspsvx", &spsvx_family, PRECISION_D, cholla_d_bind_spsvx, "dspsvx", NULL, NULL},
  {"nag_cspsvx", &spsvx_family, PRECISION_C, cholla_c_bind_spsvx, "cspsvx", NULL, NULL},
  {"nag_zspsvx", &spsvx_family, PRECISION_Z, cholla_z_bind_spsvx, "zspsvx", NULL, NULL},
  {"nag_chptrf", &complex_hptrf_family, PRECISION_C, cholla_c_bind_complex_hptrf, "chptrf", NULL, cholla_c_direct_complex_hptrf},
  {"nag_zhptrf", &complex_hptrf_family, PRECISION_Z, cholla_z_bind_complex_hptrf, "zhptrf", NULL, cholla_z_direct_complex_hptrf},
  {"nag_chptrs", &complex_hptrs_family, PRECISION_C, cholla_c_bind_complex_hptrs, "chptrs", NULL, cholla_c_direct_complex_hptrs},
  {"nag_zhptrs", &complex_hptrs_family, PRECISION_Z, cholla_z_bind_complex_hptrs, "zhptrs", NULL, cholla_z_direct_complex_hptrs},
  {"nag_chpsv", &complex_hpsv_family, PRECISION_C, cholla_c_bind_complex_hpsv, "chpsv", NULL, cholla_c_direct_complex_hpsv},
  {"nag_zhpsv", &complex_hpsv_family, PRECISION_Z, cholla_z_bind_complex_hpsv, "zhpsv", NULL, cholla_z_direct_complex_hpsv},
  {"nag_chptri", &complex_hptri_family, PRECISION_C, cholla_c_bind_complex_hptri, "chptri", NULL, cholla_c_direct_complex_hptri},
  {"nag_zhptri", &complex_hptri_family, PRECISION_Z, cholla_z_bind_complex_hptri, "zhptri", NULL, cholla_z_direct_complex_hptri},
  {"nag_chpcon", &complex_hpcon_family, PRECISION_C, cholla_c_bind_complex_hpcon, "chpcon", NULL, NULL},
  {"nag_zhpcon", &complex_hpcon_family, PRECISION_Z, cholla_z_bind_complex_hpcon, "zhpcon", NULL, NULL},
  {"nag_chprfs", &complex_hprfs_family, PRECISION_C, cholla_c_bind_complex_hprfs, "chprfs", NULL, NULL},
  {"nag_zhprfs", &complex_hprfs_family, PRECISION_Z, cholla_z_bind_complex_hprfs, "zhprfs", NULL, NULL},
  {"nag_chpsvx", &complex_hpsvx_family, PRECISION_C, cholla_c_bind_complex_hpsvx, "chpsvx", NULL, NULL},
  {"nag_zhpsvx", &complex_hpsvx_family, PRECISION_Z, cholla_z_bind_complex_hpsvx, "zhpsvx", NULL, NULL},
  {"nag_strtrs", &trtrs_family, PRECISION_S, cholla_s_bind_trtrs, "strtrs", NULL, cholla_s_direct_trtrs},
  {"nag_dtrtrs", &trtrs_family, PRECISION_D, cholla_d_bind_trtrs, "dtrtrs", NULL, cholla_d_direct_trtrs},
  {"nag_ctrtrs", &trtrs_family, PRECISION_C, cholla_c_bind_trtrs, "ctrtrs", NULL, cholla_c_direct_trtrs},
  {"nag_ztrtrs", &trtrs_family, PRECISION_Z, cholla_z_bind_trtrs, "ztrtrs", NULL, cholla_z_direct_trtrs},
  {"nag_strcon", &trcon_family, PRECISION_S, cholla_s_bind_trcon, "strcon", NULL, NULL},
  {"nag_dtrcon", &trcon_family, PRECISION_D, cholla_d_bind_trcon, "dtrcon", NULL, NULL},
  {"nag_ctrcon", &trcon_family, PRECISION_C, cholla_c_bind_trcon, "ctrcon", NULL, NULL},
  {"nag_ztrcon", &trcon_family, PRECISION_Z, cholla_z_bind_trcon, "ztrcon", NULL, NULL},
  {"nag_strrfs", &trrfs_family, PRECISION_S, cholla_s_bind_trrfs, "strrfs", NULL, NULL},
  {"nag_dtrrfs", &trrfs_family, PRECISION_D, cholla_d_bind_trrfs, "dtrrfs", NULL, NULL},
  {"nag_ctrrfs", &trrfs_family, PRECISION_C, cholla_c_bind_trrfs, "ctrrfs", NULL, NULL},
  {"nag_ztrrfs", &trrfs_family, PRECISION_Z, cholla_z_bind_trrfs, "ztrrfs", NULL, NULL},
  {"nag_strtri", &trtri_family, PRECISION_S, cholla_s_bind_trtri, "strtri", NULL, cholla_s_direct_trtri},
  {"nag_dtrtri", &trtri_family, PRECISION_D, cholla_d_bind_trtri, "dtrtri", NULL, cholla_d_direct_trtri},
  {"nag_ctrtri", &trtri_family, PRECISION_C, cholla_c_bind_trtri, "ctrtri", NULL, cholla_c_direct_trtri},
  {"nag_ztrtri", &trtri_family, PRECISION_Z, cholla_z_bind_trtri, "ztrtri", NULL, cholla_z_direct_trtri},
  {"nag_stptrs", &tptrs_family, PRECISION_S, cholla_s_bind_tptrs, "stptrs", NULL, cholla_s_direct_tptrs},
  {"nag_dtptrs", &tptrs_family, PRECISION_D, cholla_d_bind_tptrs, "dtptrs", NULL, cholla_d_direct_tptrs},
  {"nag_ctptrs", &tptrs_family, PRECISION_C, cholla_c_bind_tptrs, "ctptrs", NULL, cholla_c_direct_tptrs},
  {"nag_ztptrs", &tptrs_family, PRECISION_Z, cholla_z_bind_tptrs, "ztptrs", NULL, cholla_z_direct_tptrs},
  {"nag_stpcon", &tpcon_family, PRECISION_S, cholla_s_bind_tpcon, "stpcon", NULL, NULL},
  {"nag_dtpcon", &tpcon_family, PRECISION_D, cholla_d_bind_tpcon, "dtpcon", NULL, NULL},
  {"nag_ctpcon", &tpcon_family, PRECISION_C, cholla_c_bind_tpcon, "ctpcon", NULL, NULL},
  {"nag_ztpcon", &tpcon_family, PRECISION_Z, cholla_z_bind_tpcon, "ztpcon", NULL, NULL},
  {"nag_stprfs", &tprfs_family, PRECISION_S, cholla_s_bind_tprfs, "stprfs", NULL, NULL},
  {"nag_dtprfs", &tprfs_family, PRECISION_D, cholla_d_bind_tprfs, "dtprfs", NULL, NULL},
  {"nag_ctprfs", &tprfs_family, PRECISION_C, cholla_c_bind_tprfs, "ctprfs", NULL, NULL},
  {"nag_ztprfs", &tprfs_family, PRECISION_Z, cholla_z_bind_tprfs, "ztprfs", NULL, NULL},
  {"nag_stptri", &tptri_family, PRECISION_S, cholla_s_bind_tptri, "stptri", NULL, cholla_s_direct_tptri},
  {"nag_dtptri", &tptri_family, PRECISION_D, cholla_d_bind_tptri, "dtptri", NULL, cholla_d_direct_tptri},
  {"nag_ctptri", &tptri_family, PRECISION_C, cholla_c_bind_tptri, "ctptri", NULL, cholla_c_direct_tptri},
  {"nag_ztptri", &tptri_family, PRECISION_Z, cholla_z_bind_tptri, "ztptri", NULL, cholla_z_direct_tptri},
  {"nag_stbtrs", &tbtrs_family, PRECISION_S, cholla_s_bind_tbtrs, "stbtrs", NULL, NULL},
  {"nag_dtbtrs", &tbtrs_family, PRECISION_D, cholla_d_bind_tbtrs, "dtbtrs", NULL, NULL},
  {"nag_ctbtrs", &tbtrs_family, PRECISION_C, cholla_c_bind_tbtrs, "ctbtrs", NULL, NULL},
  {"nag_ztbtrs", &tbtrs_family, PRECISION_Z, cholla_z_bind_tbtrs, "ztbtrs", NULL, NULL},
  {"nag_stbcon", &tbcon_family, PRECISION_S, cholla_s_bind_tbcon, "stbcon", NULL, NULL},
  {"nag_dtbcon", &tbcon_family, PRECISION_D, cholla_d_bind_tbcon, "dtbcon", NULL, NULL},
  {"nag_ctbcon", &tbcon_family, PRECISION_C, cholla_c_bind_tbcon, "ctbcon", NULL, NULL},
  {"nag_ztbcon", &tbcon_family, PRECISION_Z, cholla_z_bind_tbcon, "ztbcon", NULL, NULL},
  {"nag_stbrfs", &tbrfs_family, PRECISION_S, cholla_s_bind_tbrfs, "stbrfs", NULL, NULL},
  {"nag_dtbrfs", &tbrfs_family, PRECISION_D, cholla_d_bind_tbrfs, "dtbrfs", NULL, NULL},
  {"nag_ctbrfs", &tbrfs_family, PRECISION_C, cholla_c_bind_tbrfs, "ctbrfs", NULL, NULL},
  {"nag_ztbrfs", &tbrfs_family, PRECISION_Z, cholla_z_bind_tbrfs, "ztbrfs", NULL, NULL},
  {"nag_stftri", &tftri_family, PRECISION_S, cholla_s_bind_tftri, "stftri", NULL, NULL},
  {"nag_dtftri", &tftri_family, PRECISION_D, cholla_d_bind_tftri, "dtftri", NULL, NULL},
  {"nag_ctftri", &tftri_family, PRECISION_C, cholla_c_bind_tftri, "ctftri", NULL, NULL},
  {"nag_ztftri", &tftri_family, PRECISION_Z, cholla_z_bind_tftri, "ztftri", NULL, NULL},
  {"nag_sgeqrt", &geqrt_family, PRECISION_S, cholla_s_bind_geqrt, "sgeqrt", NULL, NULL},
  {"nag_dgeqrt", &geqrt_family, PRECISION_D, cholla_d_bind_geqrt, "dgeqrt", NULL, NULL},
  {"nag_cgeqrt", &geqrt_family, PRECISION_C, cholla_c_bind_geqrt, "cgeqrt", NULL, NULL},
  {"nag_zgeqrt", &geqrt_family, PRECISION_Z, cholla_z_bind_geqrt, "zgeqrt", NULL, NULL},
  {"nag_sgemqrt", &gemqrt_family, PRECISION_S, cholla_s_bind_gemqrt, "sgemqrt", NULL, NULL},
  {"nag_dgemqrt", &gemqrt_family, PRECISION_D, cholla_d_bind_gemqrt, "dgemqrt", NULL, NULL},
  {"nag_cgemqrt", &gemqrt_family, PRECISION_C, cholla_c_bind_gemqrt, "cgemqrt", NULL, NULL},
  {"nag_zgemqrt", &gemqrt_family, PRECISION_Z, cholla_z_bind_gemqrt, "zgemqrt", NULL, NULL},
  {"nag_stpqrt", &tpqrt_family, PRECISION_S, cholla_s_bind_tpqrt, "stpqrt", NULL, NULL},
  {"nag_dtpqrt", &tpqrt_family, PRECISION_D, cholla_d_bind_tpqrt, "dtpqrt", NULL, NULL},
  {"nag_ctpqrt", &tpqrt_family, PRECISION_C, cholla_c_bind_tpqrt, "ctpqrt", NULL, NULL},
  {"nag_ztpqrt", &tpqrt_family, PRECISION_Z, cholla_z_bind_tpqrt, "ztpqrt", NULL, NULL},
  {"nag_stpmqrt", &tpmqrt_family, PRECISION_S, cholla_s_bind_tpmqrt, "stpmqrt", NULL, NULL},
  {"nag_dtpmqrt", &tpmqrt_family, PRECISION_D, cholla_d_bind_tpmqrt, "dtpmqrt", NULL, NULL},
  {"nag_ctpmqrt", &tpmqrt_family, PRECISION_C, cholla_c_bind_tpmqrt, "ctpmqrt", NULL, NULL},
  {"nag_ztpmqrt", &tpmqrt_family, PRECISION_Z, cholla_z_bind_tpmqrt, "ztpmqrt", NULL, NULL},
  {"nag_sgeqrf", &geqrf_family, PRECISION_S, cholla_s_bind_geqrf, "sgeqrf", NULL, cholla_s_direct_geqrf},
  {"nag_dgeqrf", &geqrf_family, PRECISION_D, cholla_d_bind_geqrf, "dgeqrf", NULL, cholla_d_direct_geqrf},
  {"nag_cgeqrf", &geqrf_family, PRECISION_C, cholla_c_bind_geqrf, "cgeqrf", NULL, cholla_c_direct_geqrf},
  {"nag_zgeqrf", &geqrf_family, PRECISION_Z, cholla_z_bind_geqrf, "zgeqrf", NULL, cholla_z_direct_geqrf},
  {"nag_sorgqr", &orgqr_family, PRECISION_S, cholla_s_bind_orgqr, "sorgqr", NULL, NULL},
  {"nag_dorgqr", &orgqr_family, PRECISION_D, cholla_d_bind_orgqr, "dorgqr", NULL, NULL},
  {"nag_cungqr", &orgqr_family, PRECISION_C, cholla_c_bind_orgqr, "cungqr", NULL, NULL},
  {"nag_zungqr", &orgqr_family, PRECISION_Z, cholla_z_bind_orgqr, "zungqr", NULL, NULL},
  {"nag_sormqr", &ormqr_family, PRECISION_S, cholla_s_bind_ormqr, "sormqr", NULL, NULL},
  {"nag_dormqr", &ormqr_family, PRECISION_D, cholla_d_bind_ormqr, "dormqr", NULL, NULL},
  {"nag_cunmqr", &ormqr_family, PRECISION_C, cholla_c_bind_ormqr, "cunmqr", NULL, NULL},
  {"nag_zunmqr", &ormqr_family, PRECISION_Z, cholla_z_bind_ormqr, "zunmqr", NULL, NULL},
  {"nag_sgelqf", &gelqf_family, PRECISION_S, cholla_s_bind_gelqf, "sgelqf", NULL, NULL},
  {"nag_dgelqf", &gelqf_family, PRECISION_D, cholla_d_bind_gelqf, "dgelqf", NULL, NULL},
  {"nag_cgelqf", &gelqf_family, PRECISION_C, cholla_c_bind_gelqf, "cgelqf", NULL, NULL},
  {"nag_zgelqf", &gelqf_family, PRECISION_Z, cholla_z_bind_gelqf, "zgelqf", NULL, NULL},
  {"nag_sorglq", &orglq_family, PRECISION_S, cholla_s_bind_orglq, "sorglq", NULL, NULL},
  {"nag_dorglq", &orglq_family, PRECISION_D, cholla_d_bind_orglq, "dorglq", NULL, NULL},
  {"nag_cunglq", &orglq_family, PRECISION_C, cholla_c_bind_orglq, "cunglq", NULL, NULL},
  {"nag_zunglq", &orglq_family, PRECISION_Z, cholla_z_bind_orglq, "zunglq", NULL, NULL},
  {"nag_sormlq", &ormlq_family, PRECISION_S, cholla_s_bind_ormlq, "sormlq", NULL, NULL},
  {"nag_dormlq", &ormlq_family, PRECISION_D, cholla_d_bind_ormlq, "dormlq", NULL, NULL},
  {"nag_cunmlq", &ormlq_family, PRECISION_C, cholla_c_bind_ormlq, "cunmlq", NULL, NULL},
  {"nag_zunmlq", &ormlq_family, PRECISION_Z, cholla_z_bind_ormlq, "zunmlq", NULL, NULL},
  {"nag_sgeqlf", &geqlf_family, PRECISION_S, cholla_s_bind_geqlf, "sgeqlf", NULL, NULL},
  {"nag_dgeqlf", &geqlf_family, PRECISION_D, cholla_d_bind_geqlf, "dgeqlf", NULL, NULL},
  {"nag_cgeqlf", &geqlf_family, PRECISION_C, cholla_c_bind_geqlf, "cgeqlf", NULL, NULL},
  {"nag_zgeqlf", &geqlf_family, PRECISION_Z, cholla_z_bind_geqlf, "zgeqlf", NULL, NULL},
  {"nag_sorgql", &orgql_family, PRECISION_S, cholla_s_bind_orgql, "sorgql", NULL, NULL},
  {"nag_dorgql", &orgql_family, PRECISION_D, cholla_d_bind_orgql, "dorgql", NULL, NULL},
  {"nag_cungql", &orgql_family, PRECISION_C, cholla_c_bind_orgql, "cungql", NULL, NULL},
  {"nag_zungql", &orgql_family, PRECISION_Z, cholla_z_bind_orgql, "zungql", NULL, NULL},
  {"nag_sormql", &ormql_family, PRECISION_S, cholla_s_bind_ormql, "sormql", NULL, NULL},
  {"nag_dormql", &ormql_family, PRECISION_D, cholla_d_bind_ormql, "dormql", NULL, NULL},
  {"nag_cunmql", &ormql_family, PRECISION_C, cholla_c_bind_ormql, "cunmql", NULL, NULL},
  {"nag_zunmql", &ormql_family, PRECISION_Z, cholla_z_bind_ormql, "zunmql", NULL, NULL},
  {"nag_sgerqf", &gerqf_family, PRECISION_S, cholla_s_bind_gerqf, "sgerqf", NULL, NULL},
  {"nag_dgerqf", &gerqf_family, PRECISION_D, cholla_d_bind_gerqf, "dgerqf", NULL, NULL},
  {"nag_cgerqf", &gerqf_family, PRECISION_C, cholla_c_bind_gerqf, "cgerqf", NULL, NULL},
  {"nag_zgerqf", &gerqf_family, PRECISION_Z, cholla_z_bind_gerqf, "zgerqf", NULL, NULL},
  {"nag_sorgrq", &orgrq_family, PRECISION_S, cholla_s_bind_orgrq, "sorgrq", NULL, NULL},
  {"nag_dorgrq", &orgrq_family, PRECISION_D, cholla_d_bind_orgrq, "dorgrq", NULL, NULL},
  {"nag_cungrq", &orgrq_family, PRECISION_C, cholla_c_bind_orgrq, "cungrq", NULL, NULL},
  {"nag_zungrq", &orgrq_family, PRECISION_Z, cholla_z_bind_orgrq, "zungrq", NULL, NULL},
  {"nag_sormrq", &ormrq_family, PRECISION_S, cholla_s_bind_ormrq, "sormrq", NULL, NULL},
  {"nag_dormrq", &ormrq_family, PRECISION_D, cholla_d_bind_ormrq, "dormrq", NULL, NULL},
  {"nag_cunmrq", &ormrq_family, PRECISION_C, cholla_c_bind_ormrq, "cunmrq", NULL, NULL},
  {"nag_zunmrq", &ormrq_family, PRECISION_Z, cholla_z_bind_ormrq, "zunmrq", NULL, NULL},
  {"nag_sgeqp3", &geqp3_family, PRECISION_S, cholla_s_bind_geqp3, "sgeqp3", NULL, NULL},
  {"nag_dgeqp3", &geqp3_family, PRECISION_D, cholla_d_bind_geqp3, "dgeqp3", NULL, NULL},
  {"nag_cgeqp3", &geqp3_family, PRECISION_C, cholla_c_bind_geqp3, "cgeqp3", NULL, NULL},
  {"nag_zgeqp3", &geqp3_family, PRECISION_Z, cholla_z_bind_geqp3, "zgeqp3", NULL, NULL},
  {"nag_stzrzf", &tzrzf_family, PRECISION_S, cholla_s_bind_tzrzf, "stzrzf", NULL, NULL},
  {"nag_dtzrzf", &tzrzf_family, PRECISION_D, cholla_d_bind_tzrzf, "dtzrzf", NULL, NULL},
  {"nag_ctzrzf", &tzrzf_family, PRECISION_C, cholla_c_bind_tzrzf, "ctzrzf", NULL, NULL},
  {"nag_ztzrzf", &tzrzf_family, PRECISION_Z, cholla_z_bind_tzrzf, "ztzrzf", NULL, NULL},
  {"nag_sormrz", &ormrz_family, PRECISION_S, cholla_s_bind_ormrz, "sormrz", NULL, NULL},
  {"nag_dormrz", &ormrz_family, PRECISION_D, cholla_d_bind_ormrz, "dormrz", NULL, NULL},
  {"nag_cunmrz", &ormrz_family, PRECISION_C, cholla_c_bind_ormrz, "cunmrz", NULL, NULL},
  {"nag_zunmrz", &ormrz_family, PRECISION_Z, cholla_z_bind_ormrz, "zunmrz", NULL, NULL},
  {"nag_sgels", &gels_family, PRECISION_S, cholla_s_bind_gels, "sgels", NULL, cholla_s_direct_gels},
  {"nag_dgels", &gels_family, PRECISION_D, cholla_d_bind_gels, "dgels", NULL, cholla_d_direct_gels},
  {"nag_cgels", &gels_family, PRECISION_C, cholla_c_bind_gels, "cgels", NULL, cholla_c_direct_gels},
  {"nag_zgels", &gels_family, PRECISION_Z, cholla_z_bind_gels, "zgels", NULL, cholla_z_direct_gels},
  {"nag_sgelsy", &gelsy_family, PRECISION_S, cholla_s_bind_gelsy, "sgelsy", NULL, NULL},
  {"nag_dgelsy", &gelsy_family, PRECISION_D, cholla_d_bind_gelsy, "dgelsy", NULL, NULL},
  {"nag_cgelsy", &gelsy_family, PRECISION_C, cholla_c_bind_gelsy, "cgelsy", NULL, NULL},
  {"nag_zgelsy", &gelsy_family, PRECISION_Z, cholla_z_bind_gelsy, "zgelsy", NULL, NULL},
  {"nag_sgelss", &gelss_family, PRECISION_S, cholla_s_bind_gelss, "sgelss", NULL, NULL},
  {"nag_dgelss", &gelss_family, PRECISION_D, cholla_d_bind_gelss, "dgelss", NULL, NULL},
  {"nag_cgelss", &gelss_family, PRECISION_C, cholla_c_bind_gelss, "cgelss", NULL, NULL},
  {"nag_zgelss", &gelss_family, PRECISION_Z, cholla_z_bind_gelss, "zgelss", NULL, NULL},
  {"nag_sgelsd", &gelsd_family, PRECISION_S, cholla_s_bind_gelsd, "sgelsd", NULL, NULL},
  {"nag_dgelsd", &gelsd_family, PRECISION_D, cholla_d_bind_gelsd, "dgelsd", NULL, NULL},
  {"nag_cgelsd", &gelsd_family, PRECISION_C, cholla_c_bind_gelsd, "cgelsd", NULL, NULL},
  {"nag_zgelsd", &gelsd_family, PRECISION_Z, cholla_z_bind_gelsd, "zgelsd", NULL, NULL},
  {"nag_sgglse", &gglse_family, PRECISION_S, cholla_s_bind_gglse, "sgglse", NULL, NULL},
  {"nag_dgglse", &gglse_family, PRECISION_D, cholla_d_bind_gglse, "dgglse", NULL, NULL},
  {"nag_cgglse", &gglse_family, PRECISION_C, cholla_c_bind_gglse, "cgglse", NULL, NULL},
  {"nag_zgglse", &gglse_family, PRECISION_Z, cholla_z_bind_gglse, "zgglse", NULL, NULL},
  {"nag_sggglm", &ggglm_family, PRECISION_S, cholla_s_bind_ggglm, "sggglm", NULL, NULL},
  {"nag_dggglm", &ggglm_family, PRECISION_D, cholla_d_bind_ggglm, "dggglm", NULL, NULL},
  {"nag_cggglm", &ggglm_family, PRECISION_C, cholla_c_bind_ggglm, "cggglm", NULL, NULL},
  {"nag_zggglm", &ggglm_family, PRECISION_Z, cholla_z_bind_ggglm, "zggglm", NULL, NULL},
  {"nag_sggqrf", &ggqrf_family, PRECISION_S, cholla_s_bind_ggqrf, "sggqrf", NULL, NULL},
  {"nag_dggqrf", &ggqrf_family, PRECISION_D, cholla_d_bind_ggqrf, "dggqrf", NULL, NULL},
  {"nag_cggqrf", &ggqrf_family, PRECISION_C, cholla_c_bind_ggqrf, "cggqrf", NULL, NULL},
  {"nag_zggqrf", &ggqrf_family, PRECISION_Z, cholla_z_bind_ggqrf, "zggqrf", NULL, NULL},
  {"nag_sggrqf", &ggrqf_family, PRECISION_S, cholla_s_bind_ggrqf, "sggrqf", NULL, NULL},
  {"nag_dggrqf", &ggrqf_family, PRECISION_D, cholla_d_bind_ggrqf, "dggrqf", NULL, NULL},
  {"nag_cggrqf", &ggrqf_family, PRECISION_C, cholla_c_bind_ggrqf, "cggrqf", NULL, NULL},
  {"nag_zggrqf", &ggrqf_family, PRECISION_Z, cholla_z_bind_ggrqf, "zggrqf", NULL, NULL},
  {"nag_ssyev", &syev_family, PRECISION_S, cholla_s_bind_syev, "ssyev", NULL, NULL},
  {"nag_dsyev", &syev_family, PRECISION_D, cholla_d_bind_syev, "dsyev", NULL, NULL},
  {"nag_cheev", &syev_family, PRECISION_C, cholla_c_bind_syev, "cheev", NULL, NULL},
  {"nag_zheev", &syev_family, PRECISION_Z, cholla_z_bind_syev, "zheev", NULL, NULL},
  {"nag_ssyevd", &syevd_family, PRECISION_S, cholla_s_bind_syevd, "ssyevd", NULL, NULL},
  {"nag_dsyevd", &syevd_family, PRECISION_D, cholla_d_bind_syevd, "dsyevd", NULL, NULL},
  {"nag_cheevd", &syevd_family, PRECISION_C, cholla_c_bind_syevd, "cheevd", NULL, NULL},
  {"nag_zheevd", &syevd_family, PRECISION_Z, cholla_z_bind_syevd, "zheevd", NULL, NULL},
  {"nag_ssyevx", &syevx_family, PRECISION_S, cholla_s_bind_syevx, "ssyevx", NULL, NULL},
  {"nag_dsyevx", &syevx_family, PRECISION_D, cholla_d_bind_syevx, "dsyevx", NULL, NULL},
  {"nag_cheevx", &syevx_family, PRECISION_C, cholla_c_bind_syevx, "cheevx", NULL, NULL},
  {"nag_zheevx", &syevx_family, PRECISION_Z, cholla_z_bind_syevx, "zheevx", NULL, NULL},
  {"nag_ssyevr", &syevr_family, PRECISION_S, cholla_s_bind_syevr, "ssyevr", NULL, NULL},
  {"nag_dsyevr", &syevr_family, PRECISION_D, cholla_d_bind_syevr, "dsyevr", NULL, NULL},
  {"nag_cheevr", &syevr_family, PRECISION_C, cholla_c_bind_syevr, "cheevr", NULL, NULL},
  {"nag_zheevr", &syevr_family, PRECISION_Z, cholla_z_bind_syevr, "zheevr", NULL, NULL},
  {"nag_ssygv", &sygv_family, PRECISION_S, cholla_s_bind_sygv, "ssygv", NULL, NULL},
  {"nag_dsygv", &sygv_family, PRECISION_D, cholla_d_bind_sygv, "dsygv", NULL, NULL},
  {"nag_chegv", &sygv_family, PRECISION_C, cholla_c_bind_sygv, "chegv", NULL, NULL},
  {"nag_zhegv", &sygv_family, PRECISION_Z, cholla_z_bind_sygv, "zhegv", NULL, NULL},
  {"nag_ssygvd", &sygvd_family, PRECISION_S, cholla_s_bind_sygvd, "ssygvd", NULL, NULL},
  {"nag_dsygvd", &sygvd_family, PRECISION_D, cholla_d_bind_sygvd, "dsygvd", NULL, NULL},
  {"nag_chegvd", &sygvd_family, PRECISION_C, cholla_c_bind_sygvd, "chegvd", NULL, NULL},
  {"nag_zhegvd", &sygvd_family, PRECISION_Z, cholla_z_bind_sygvd, "zhegvd", NULL, NULL},
  {"nag_ssygvx", &sygvx_family, PRECISION_S, cholla_s_bind_sygvx, "ssygvx", NULL, NULL},
  {"nag_dsygvx", &sygvx_family, PRECISION_D, cholla_d_bind_sygvx, "dsygvx", NULL, NULL},
  {"nag_chegvx", &sygvx_family, PRECISION_C, cholla_c_bind_sygvx, "chegvx", NULL, NULL},
  {"nag_zhegvx", &sygvx_family, PRECISION_Z, cholla_z_bind_sygvx, "zhegvx", NULL, NULL},
  {"nag_sspev", &spev_family, PRECISION_S, cholla_s_bind_spev, "sspev", NULL, NULL},
  {"nag_dspev", &spev_family, PRECISION_D, cholla_d_bind_spev, "dspev", NULL, NULL},
  {"nag_chpev", &spev_family, PRECISION_C, cholla_c_bind_spev, "chpev", NULL, NULL},
  {"nag_zhpev", &spev_family, PRECISION_Z, cholla_z_bind_spev, "zhpev", NULL, NULL},
  {"nag_sspevd", &spevd_family, PRECISION_S, cholla_s_bind_spevd, "sspevd", NULL, NULL},
  {"nag_dspevd", &spevd_family, PRECISION_D, cholla_d_bind_spevd, "dspevd", NULL, NULL},
  {"nag_chpevd", &spevd_family, PRECISION_C, cholla_c_bind_spevd, "chpevd", NULL, NULL},
  {"nag_zhpevd", &spevd_family, PRECISION_Z, cholla_z_bind_spevd, "zhpevd", NULL, NULL},
  {"nag_sspevx", &spevx_family, PRECISION_S, cholla_s_bind_spevx, "sspevx", NULL, NULL},
  {"nag_dspevx", &spevx_family, PRECISION_D, cholla_d_bind_spevx, "dspevx", NULL, NULL},
  {"nag_chpevx", &spevx_family, PRECISION_C, cholla_c_bind_spevx, "chpevx", NULL, NULL},
  {"nag_zhpevx", &spevx_family, PRECISION_Z, cholla_z_bind_spevx, "zhpevx", NULL, NULL},
  {"nag_sspgv", &spgv_family, PRECISION_S, cholla_s_bind_spgv, "sspgv", NULL, NULL},
  {"nag_dspgv", &spgv_family, PRECISION_D, cholla_d_bind_spgv, "dspgv", NULL, NULL},
  {"nag_chpgv", &spgv_family, PRECISION_C, cholla_c_bind_spgv, "chpgv", NULL, NULL},
  {"nag_zhpgv", &spgv_family, PRECISION_Z, cholla_z_bind_spgv, "zhpgv", NULL, NULL},
  {"nag_sspgvd", &spgvd_family, PRECISION_S, cholla_s_bind_spgvd, "sspgvd", NULL, NULL},
  {"nag_dspgvd", &spgvd_family, PRECISION_D, cholla_d_bind_spgvd, "dspgvd", NULL, NULL},
  {"nag_chpgvd", &spgvd_family, PRECISION_C, cholla_c_bind_spgvd, "chpgvd", NULL, NULL},
  {"nag_zhpgvd", &spgvd_family, PRECISION_Z, cholla_z_bind_spgvd, "zhpgvd", NULL, NULL},
  {"nag_sspgvx", &spgvx_family, PRECISION_S, cholla_s_bind_spgvx, "sspgvx", NULL, NULL},
  {"nag_dspgvx", &spgvx_family, PRECISION_D, cholla_d_bind_spgvx, "dspgvx", NULL, NULL},
  {"nag_chpgvx", &spgvx_family, PRECISION_C, cholla_c_bind_spgvx, "chpgvx", NULL, NULL},
  {"nag_zhpgvx", &spgvx_family, PRECISION_Z, cholla_z_bind_spgvx, "zhpgvx", NULL, NULL},
  {"nag_ssbev", &sbev_family, PRECISION_S, cholla_s_bind_sbev, "ssbev", NULL, NULL},
  {"nag_dsbev", &sbev_family, PRECISION_D, cholla_d_bind_sbev, "dsbev", NULL, NULL},
  {"nag_chbev", &sbev_family, PRECISION_C, cholla_c_bind_sbev, "chbev", NULL, NULL},
  {"nag_zhbev", &sbev_family, PRECISION_Z, cholla_z_bind_sbev, "zhbev", NULL, NULL},
  {"nag_ssbevd", &sbevd_family, PRECISION_S, cholla_s_bind_sbevd, "ssbevd", NULL, NULL},
  {"nag_dsbevd", &sbevd_family, PRECISION_D, cholla_d_bind_sbevd, "dsbevd", NULL, NULL},
  {"nag_chbevd", &sbevd_family, PRECISION_C, cholla_c_bind_sbevd, "chbevd", NULL, NULL},
  {"nag_zhbevd", &sbevd_family, PRECISION_Z, cholla_z_bind_sbevd, "zhbevd", NULL, NULL},
  {"nag_ssbevx", &sbevx_family, PRECISION_S, cholla_s_bind_sbevx, "ssbevx", NULL, NULL},
  {"nag_dsbevx", &sbevx_family, PRECISION_D, cholla_d_bind_sbevx, "dsbevx", NULL, NULL},
  {"nag_chbevx", &sbevx_family, PRECISION_C, cholla_c_bind_sbevx, "chbevx", NULL, NULL},
  {"nag_zhbevx", &sbevx_family, PRECISION_Z, cholla_z_bind_sbevx, "zhbevx", NULL, NULL},
  {"nag_ssbgv", &sbgv_family, PRECISION_S, cholla_s_bind_sbgv, "ssbgv", NULL, NULL},
  {"nag_dsbgv", &sbgv_family, PRECISION_D, cholla_d_bind_sbgv, "dsbgv", NULL, NULL},
  {"nag_chbgv", &sbgv_family, PRECISION_C, cholla_c_bind_sbgv, "chbgv", NULL, NULL},
  {"nag_zhbgv", &sbgv_family, PRECISION_Z, cholla_z_bind_sbgv, "zhbgv", NULL, NULL},
  {"nag_ssbgvd", &sbgvd_family, PRECISION_S, cholla_s_bind_sbgvd, "ssbgvd", NULL, NULL},
  {"nag_dsbgvd", &sbgvd_family, PRECISION_D, cholla_d_bind_sbgvd, "dsbgvd", NULL, NULL},
  {"nag_chbgvd", &sbgvd_family, PRECISION_C, cholla_c_bind_sbgvd, "chbgvd", NULL, NULL},
  {"nag_zhbgvd", &sbgvd_family, PRECISION_Z, cholla_z_bind_sbgvd, "zhbgvd", NULL, NULL},
  {"nag_ssbgvx", &sbgvx_family, PRECISION_S, cholla_s_bind_sbgvx, "ssbgvx", NULL, NULL},
  {"nag_dsbgvx", &sbgvx_family, PRECISION_D, cholla_d_bind_sbgvx, "dsbgvx", NULL, NULL},
  {"nag_chbgvx", &sbgvx_family, PRECISION_C, cholla_c_bind_sbgvx, "chbgvx", NULL, NULL},
  {"nag_zhbgvx", &sbgvx_family, PRECISION_Z, cholla_z_bind_sbgvx, "zhbgvx", NULL, NULL},
  {"nag_ssytrd", &sytrd_family, PRECISION_S, cholla_s_bind_sytrd, "ssytrd", NULL, NULL},
  {"nag_dsytrd", &sytrd_family, PRECISION_D, cholla_d_bind_sytrd, "dsytrd", NULL, NULL},
  {"nag_chetrd", &sytrd_family, PRECISION_C, cholla_c_bind_sytrd, "chetrd", NULL, NULL},
  {"nag_zhetrd", &sytrd_family, PRECISION_Z, cholla_z_bind_sytrd, "zhetrd", NULL, NULL},
  {"nag_sorgtr", &orgtr_family, PRECISION_S, cholla_s_bind_orgtr, "sorgtr", NULL, NULL},
  {"nag_dorgtr", &orgtr_family, PRECISION_D, cholla_d_bind_orgtr, "dorgtr", NULL, NULL},
  {"nag_cungtr", &orgtr_family, PRECISION_C, cholla_c_bind_orgtr, "cungtr", NULL, NULL},
  {"nag_zungtr", &orgtr_family, PRECISION_Z, cholla_z_bind_orgtr, "zungtr", NULL, NULL},
  {"nag_sormtr", &ormtr_family, PRECISION_S, cholla_s_bind_ormtr, "sormtr", NULL, NULL},
  {"nag_dormtr", &ormtr_family, PRECISION_D, cholla_d_bind_ormtr, "dormtr", NULL, NULL},
  {"nag_cunmtr", &ormtr_family, PRECISION_C, cholla_c_bind_ormtr, "cunmtr", NULL, NULL},
  {"nag_zunmtr", &ormtr_family, PRECISION_Z, cholla_z_bind_ormtr, "zunmtr", NULL, NULL},
  {"nag_ssptrd", &sptrd_family, PRECISION_S, cholla_s_bind_sptrd, "ssptrd", NULL, NULL},
  {"nag_dsptrd", &sptrd_family, PRECISION_D, cholla_d_bind_sptrd, "dsptrd", NULL, NULL},
  {"nag_chptrd", &sptrd_family, PRECISION_C, cholla_c_bind_sptrd, "chptrd", NULL, NULL},
  {"nag_zhptrd", &sptrd_family, PRECISION_Z, cholla_z_bind_sptrd, "zhptrd", NULL, NULL},
  {"nag_sopgtr", &opgtr_family, PRECISION_S, cholla_s_bind_opgtr, "sopgtr", NULL, NULL},
  {"nag_dopgtr", &opgtr_family, PRECISION_D, cholla_d_bind_opgtr, "dopgtr", NULL, NULL},
  {"nag_cupgtr", &opgtr_family, PRECISION_C, cholla_c_bind_opgtr, "cupgtr", NULL, NULL},
  {"nag_zupgtr", &opgtr_family, PRECISION_Z, cholla_z_bind_opgtr, "zupgtr", NULL, NULL},
  {"nag_sopmtr", &opmtr_family, PRECISION_S, cholla_s_bind_opmtr, "sopmtr", NULL, NULL},
  {"nag_dopmtr", &opmtr_family, PRECISION_D, cholla_d_bind_opmtr, "dopmtr", NULL, NULL},
  {"nag_cupmtr", &opmtr_family, PRECISION_C, cholla_c_bind_opmtr, "cupmtr", NULL, NULL},
  {"nag_zupmtr", &opmtr_family, PRECISION_Z, cholla_z_bind_opmtr, "zupmtr", NULL, NULL},
  {"nag_ssbtrd", &sbtrd_family, PRECISION_S, cholla_s_bind_sbtrd, "ssbtrd", NULL, NULL},
  {"nag_dsbtrd", &sbtrd_family, PRECISION_D, cholla_d_bind_sbtrd, "dsbtrd", NULL, NULL},
  {"nag_chbtrd", &sbtrd_family, PRECISION_C, cholla_c_bind_sbtrd, "chbtrd", NULL, NULL},
  {"nag_zhbtrd", &sbtrd_family, PRECISION_Z, cholla_z_bind_sbtrd, "zhbtrd", NULL, NULL},
  {"nag_ssygst", &sygst_family, PRECISION_S, cholla_s_bind_sygst, NULL, NULL, NULL},
  {"nag_dsygst", &sygst_family, PRECISION_D, cholla_d_bind_sygst, NULL, NULL, NULL},
  {"nag_chegst", &sygst_family, PRECISION_C, cholla_c_bind_sygst, NULL, NULL, NULL},
  {"nag_zhegst", &sygst_family, PRECISION_Z, cholla_z_bind_sygst, NULL, NULL, NULL},
  {"nag_slapack_sygst", &lapack_sygst_family, PRECISION_S, cholla_s_bind_lapack_sygst, "ssygst", NULL, NULL},
  {"nag_dlapack_sygst", &lapack_sygst_family, PRECISION_D, cholla_d_bind_lapack_sygst, "dsygst", NULL, NULL},
  {"nag_clapack_hegst", &lapack_sygst_family, PRECISION_C, cholla_c_bind_lapack_sygst, "chegst", NULL, NULL},
  {"nag_zlapack_hegst", &lapack_sygst_family, PRECISION_Z, cholla_z_bind_lapack_sygst, "zhegst", NULL, NULL},
  {"nag_sspgst", &spgst_family, PRECISION_S, cholla_s_bind_spgst, NULL, NULL, NULL},
  {"nag_dspgst", &spgst_family, PRECISION_D, cholla_d_bind_spgst, NULL, NULL, NULL},
  {"nag_chpgst", &spgst_family, PRECISION_C, cholla_c_bind_spgst, NULL, NULL, NULL},
  {"nag_zhpgst", &spgst_family, PRECISION_Z, cholla_z_bind_spgst, NULL, NULL, NULL},
  {"nag_slapack_spgst", &lapack_spgst_family, PRECISION_S, cholla_s_bind_lapack_spgst, "sspgst", NULL, NULL},
  {"nag_dlapack_spgst", &lapack_spgst_family, PRECISION_D, cholla_d_bind_lapack_spgst, "dspgst", NULL, NULL},
  {"nag_clapack_hpgst", &lapack_spgst_family, PRECISION_C, cholla_c_bind_lapack_spgst, "chpgst", NULL, NULL},
  {"nag_zlapack_hpgst", &lapack_spgst_family, PRECISION_Z, cholla_z_bind_lapack_spgst, "zhpgst", NULL, NULL},
  {"nag_ssteqr", &steqr_family, PRECISION_S, cholla_s_bind_steqr, "ssteqr", NULL, NULL},
  {"nag_dsteqr", &steqr_family, PRECISION_D, cholla_d_bind_steqr, "dsteqr", NULL, NULL},
  {"nag_csteqr", &steqr_family, PRECISION_C, cholla_c_bind_steqr, "csteqr", NULL, NULL},
  {"nag_zsteqr", &steqr_family, PRECISION_Z, cholla_z_bind_steqr, "zsteqr", NULL, NULL},
  {"nag_ssterf", &sterf_family, PRECISION_S, cholla_s_bind_sterf, "ssterf", NULL, NULL},
  {"nag_dsterf", &sterf_family, PRECISION_D, cholla_d_bind_sterf, "dsterf", NULL, NULL},
  {"nag_sstedc", &stedc_family, PRECISION_S, cholla_s_bind_stedc, "sstedc", NULL, NULL},
  {"nag_dstedc", &stedc_family, PRECISION_D, cholla_d_bind_stedc, "dstedc", NULL, NULL},
  {"nag_cstedc", &stedc_family, PRECISION_C, cholla_c_bind_stedc, "cstedc", NULL, NULL},
  {"nag_zstedc", &stedc_family, PRECISION_Z, cholla_z_bind_stedc, "zstedc", NULL, NULL},
  {"nag_spteqr", &pteqr_family, PRECISION_S, cholla_s_bind_pteqr, "spteqr", NULL, NULL},
  {"nag_dpteqr", &pteqr_family, PRECISION_D, cholla_d_bind_pteqr, "dpteqr", NULL, NULL},
  {"nag_cpteqr", &pteqr_family, PRECISION_C, cholla_c_bind_pteqr, "cpteqr", NULL, NULL},
  {"nag_zpteqr", &pteqr_family, PRECISION_Z, cholla_z_bind_pteqr, "zpteqr", NULL, NULL},
  {"nag_sstev", &stev_family, PRECISION_S, cholla_s_bind_stev, "sstev", NULL, NULL},
  {"nag_dstev", &stev_family, PRECISION_D, cholla_d_bind_stev, "dstev", NULL, NULL},
  {"nag_sstevd", &stevd_family, PRECISION_S, cholla_s_bind_stevd, "sstevd", NULL, NULL},
  {"nag_dstevd", &stevd_family, PRECISION_D, cholla_d_bind_stevd, "dstevd", NULL, NULL},
  {"nag_sstevx", &stevx_family, PRECISION_S, cholla_s_bind_stevx, "sstevx", NULL, NULL},
  {"nag_dstevx", &stevx_family, PRECISION_D, cholla_d_bind_stevx, "dstevx", NULL, NULL},
  {"nag_sstevr", &stevr_family, PRECISION_S, cholla_s_bind_stevr, "sstevr", NULL, NULL},
  {"nag_dstevr", &stevr_family, PRECISION_D, cholla_d_bind_stevr, "dstevr", NULL, NULL},
  {"nag_sstegr", &stegr_family, PRECISION_S, cholla_s_bind_stegr, NULL, NULL, NULL},
  {"nag_dstegr", &stegr_family, PRECISION_D, cholla_d_bind_stegr, NULL, NULL, NULL},
  {"nag_cstegr", &stegr_family, PRECISION_C, cholla_c_bind_stegr, NULL, NULL, NULL},
  {"nag_zstegr", &stegr_family, PRECISION_Z, cholla_z_bind_stegr, NULL, NULL, NULL},
  {"nag_slapack_stegr", &lapack_stegr_family, PRECISION_S, cholla_s_bind_lapack_stegr, "sstegr", NULL, NULL},
  {"nag_dlapack_stegr", &lapack_stegr_family, PRECISION_D, cholla_d_bind_lapack_stegr, "dstegr", NULL, NULL},
  {"nag_clapack_stegr", &lapack_stegr_family, PRECISION_C, cholla_c_bind_lapack_stegr, "cstegr", NULL, NULL},
  {"nag_zlapack_stegr", &lapack_stegr_family, PRECISION_Z, cholla_z_bind_lapack_stegr, "zstegr", NULL, NULL},
  {"nag_sstemr", &stemr_family, PRECISION_S, cholla_s_bind_stemr, "sstemr", NULL, NULL},
  {"nag_dstemr", &stemr_family, PRECISION_D, cholla_d_bind_stemr, "dstemr", NULL, NULL},
  {"nag_cstemr", &stemr_family, PRECISION_C, cholla_c_bind_stemr, "cstemr", NULL, NULL},
  {"nag_zstemr", &stemr_family, PRECISION_Z, cholla_z_bind_stemr, "zstemr", NULL, NULL},
  {"nag_sstebz", &stebz_family, PRECISION_S, cholla_s_bind_stebz, "sstebz", NULL, NULL},
  {"nag_dstebz", &stebz_family, PRECISION_D, cholla_d_bind_stebz, "dstebz", NULL, NULL},
  {"nag_sstein", &stein_family, PRECISION_S, cholla_s_bind_stein, "sstein", NULL, NULL},
  {"nag_dstein", &stein_family, PRECISION_D, cholla_d_bind_stein, "dstein", NULL, NULL},
  {"nag_cstein", &stein_family, PRECISION_C, cholla_c_bind_stein, "cstein", NULL, NULL},
  {"nag_zstein", &stein_family, PRECISION_Z, cholla_z_bind_stein, "zstein", NULL, NULL},
  {"nag_sgesvd", &gesvd_family, PRECISION_S, cholla_s_bind_gesvd, "sgesvd", cholla_routines + ROUTINE_FORMER_SGESVD, NULL},
  {"nag_dgesvd", &gesvd_family, PRECISION_D, cholla_d_bind_gesvd, "dgesvd", cholla_routines + ROUTINE_FORMER_DGESVD, NULL},
  {"nag_cgesvd", &gesvd_family, PRECISION_C, cholla_c_bind_gesvd, "cgesvd", cholla_routines + ROUTINE_FORMER_CGESVD, NULL},
  {"nag_zgesvd", &gesvd_family, PRECISION_Z, cholla_z_bind_gesvd, "zgesvd", cholla_routines + ROUTINE_FORMER_ZGESVD, NULL},
  {"nag_sgesdd", &gesdd_family, PRECISION_S, cholla_s_bind_gesdd, "sgesdd", NULL, NULL},
  {"nag_dgesdd", &gesdd_family, PRECISION_D, cholla_d_bind_gesdd, "dgesdd", NULL, NULL},
  {"nag_cgesdd", &gesdd_family, PRECISION_C, cholla_c_bind_gesdd, "cgesdd", NULL, NULL},
  {"nag_zgesdd", &gesdd_family, PRECISION_Z, cholla_z_bind_gesdd, "zgesdd", NULL, NULL},
  {"nag_sbdsqr", &bdsqr_family, PRECISION_S, cholla_s_bind_bdsqr, "sbdsqr", NULL, NULL},
  {"nag_dbdsqr", &bdsqr_family, PRECISION_D, cholla_d_bind_bdsqr, "dbdsqr", NULL, NULL},
  {"nag_cbdsqr", &bdsqr_family, PRECISION_C, cholla_c_bind_bdsqr, "cbdsqr", NULL, NULL},
  {"nag_zbdsqr", &bdsqr_family, PRECISION_Z, cholla_z_bind_bdsqr, "zbdsqr", NULL, NULL},
  {"nag_sbdsdc", &bdsdc_family, PRECISION_S, cholla_s_bind_bdsdc, "sbdsdc", NULL, NULL},
  {"nag_dbdsdc", &bdsdc_family, PRECISION_D, cholla_d_bind_bdsdc, "dbdsdc", NULL, NULL},
  {"nag_sgebrd", &gebrd_family, PRECISION_S, cholla_s_bind_gebrd, "sgebrd", NULL, NULL},
  {"nag_dgebrd", &gebrd_family, PRECISION_D, cholla_d_bind_gebrd, "dgebrd", NULL, NULL},
  {"nag_cgebrd", &gebrd_family, PRECISION_C, cholla_c_bind_gebrd, "cgebrd", NULL, NULL},
  {"nag_zgebrd", &gebrd_family, PRECISION_Z, cholla_z_bind_gebrd, "zgebrd", NULL, NULL},
  {"nag_sorgbr", &orgbr_family, PRECISION_S, cholla_s_bind_orgbr, "sorgbr", NULL, NULL},
  {"nag_dorgbr", &orgbr_family, PRECISION_D, cholla_d_bind_orgbr, "dorgbr", NULL, NULL},
  {"nag_cungbr", &orgbr_family, PRECISION_C, cholla_c_bind_orgbr, "cungbr", NULL, NULL},
  {"nag_zungbr", &orgbr_family, PRECISION_Z, cholla_z_bind_orgbr, "zungbr", NULL, NULL},
  {"nag_sormbr", &ormbr_family, PRECISION_S, cholla_s_bind_ormbr, "sormbr", NULL, NULL},
  {"nag_dormbr", &ormbr_family, PRECISION_D, cholla_d_bind_ormbr, "dormbr", NULL, NULL},
  {"nag_cunmbr", &ormbr_family, PRECISION_C, cholla_c_bind_ormbr, "cunmbr", NULL, NULL},
  {"nag_zunmbr", &ormbr_family, PRECISION_Z, cholla_z_bind_ormbr, "zunmbr", NULL, NULL},
  {"nag_sgeev", &geev_family, PRECISION_S, cholla_s_bind_geev, "sgeev", NULL, NULL},
  {"nag_dgeev", &geev_family, PRECISION_D, cholla_d_bind_geev, "dgeev", NULL, NULL},
  {"nag_cgeev", &complex_geev_family, PRECISION_C, cholla_c_bind_complex_geev, "cgeev", NULL, NULL},
  {"nag_zgeev", &complex_geev_family, PRECISION_Z, cholla_z_bind_complex_geev, "zgeev", NULL, NULL},
  {"nag_sgeevx", &geevx_family, PRECISION_S, cholla_s_bind_geevx, "sgeevx", NULL, NULL},
  {"nag_dgeevx", &geevx_family, PRECISION_D, cholla_d_bind_geevx, "dgeevx", NULL, NULL},
  {"nag_cgeevx", &complex_geevx_family, PRECISION_C, cholla_c_bind_complex_geevx, "cgeevx", NULL, NULL},
  {"nag_zgeevx", &complex_geevx_family, PRECISION_Z, cholla_z_bind_complex_geevx, "zgeevx", NULL, NULL},
  {"nag_sgees", &gees_family, PRECISION_S, cholla_s_bind_gees, "sgees", NULL, NULL},
  {"nag_dgees", &gees_family, PRECISION_D, cholla_d_bind_gees, "dgees", NULL, NULL},
  {"nag_cgees", &complex_gees_family, PRECISION_C, cholla_c_bind_complex_gees, "cgees", NULL, NULL},
  {"nag_zgees", &complex_gees_family, PRECISION_Z, cholla_z_bind_complex_gees, "zgees", NULL, NULL},
  {"nag_sgeesx", &geesx_family, PRECISION_S, cholla_s_bind_geesx, "sgeesx", NULL, NULL},
  {"nag_dgeesx", &geesx_family, PRECISION_D, cholla_d_bind_geesx, "dgeesx", NULL, NULL},
  {"nag_cgeesx", &complex_geesx_family, PRECISION_C, cholla_c_bind_complex_geesx, "cgeesx", NULL, NULL},
  {"nag_zgeesx", &complex_geesx_family, PRECISION_Z, cholla_z_bind_complex_geesx, "zgeesx", NULL, NULL},
  {"nag_sggev", &ggev_family, PRECISION_S, cholla_s_bind_ggev, "sggev", NULL, NULL},
  {"nag_dggev", &ggev_family, PRECISION_D, cholla_d_bind_ggev, "dggev", NULL, NULL},
  {"nag_cggev", &complex_ggev_family, PRECISION_C, cholla_c_bind_complex_ggev, "cggev", NULL, NULL},
  {"nag_zggev", &complex_ggev_family, PRECISION_Z, cholla_z_bind_complex_ggev, "zggev", NULL, NULL},
  {"nag_sgges", &gges_family, PRECISION_S, cholla_s_bind_gges, "sgges", NULL, NULL},
  {"nag_dgges", &gges_family, PRECISION_D, cholla_d_bind_gges, "dgges", NULL, NULL},
  {"nag_cgges", &complex_gges_family, PRECISION_C, cholla_c_bind_complex_gges, "cgges", NULL, NULL},
  {"nag_zgges", &complex_gges_family, PRECISION_Z, cholla_z_bind_complex_gges, "zgges", NULL, NULL},
  {"nag_sggev3", &ggev3_family, PRECISION_S, cholla_s_bind_ggev3, "sggev3", NULL, NULL},
  {"nag_dggev3", &ggev3_family, PRECISION_D, cholla_d_bind_ggev3, "dggev3", NULL, NULL},
  {"nag_cggev3", &complex_ggev3_family, PRECISION_C, cholla_c_bind_complex_ggev3, "cggev3", NULL, NULL},
  {"nag_zggev3", &complex_ggev3_family, PRECISION_Z, cholla_z_bind_complex_ggev3, "zggev3", NULL, NULL},
  {"nag_sgges3", &gges3_family, PRECISION_S, cholla_s_bind_gges3, "sgges3", NULL, NULL},
  {"nag_dgges3", &gges3_family, PRECISION_D, cholla_d_bind_gges3, "dgges3", NULL, NULL},
  {"nag_cgges3", &complex_gges3_family, PRECISION_C, cholla_c_bind_complex_gges3, "cgges3", NULL, NULL},
  {"nag_zgges3", &complex_gges3_family, PRECISION_Z, cholla_z_bind_complex_gges3, "zgges3", NULL, NULL},
  {"nag_sgebal", &gebal_family, PRECISION_S, cholla_s_bind_gebal, "sgebal", NULL, NULL},
  {"nag_dgebal", &gebal_family, PRECISION_D, cholla_d_bind_gebal, "dgebal", NULL, NULL},
  {"nag_cgebal", &gebal_family, PRECISION_C, cholla_c_bind_gebal, "cgebal", NULL, NULL},
  {"nag_zgebal", &gebal_family, PRECISION_Z, cholla_z_bind_gebal, "zgebal", NULL, NULL},
  {"nag_sgebak", &gebak_family, PRECISION_S, cholla_s_bind_gebak, "sgebak", NULL, NULL},
  {"nag_dgebak", &gebak_family, PRECISION_D, cholla_d_bind_gebak, "dgebak", NULL, NULL},
  {"nag_cgebak", &gebak_family, PRECISION_C, cholla_c_bind_gebak, "cgebak", NULL, NULL},
  {"nag_zgebak", &gebak_family, PRECISION_Z, cholla_z_bind_gebak, "zgebak", NULL, NULL},
  {"nag_sggbal", &ggbal_family, PRECISION_S, cholla_s_bind_ggbal, "sggbal", NULL, NULL},
  {"nag_dggbal", &ggbal_family, PRECISION_D, cholla_d_bind_ggbal, "dggbal", NULL, NULL},
  {"nag_cggbal", &ggbal_family, PRECISION_C, cholla_c_bind_ggbal, "cggbal", NULL, NULL},
  {"nag_zggbal", &ggbal_family, PRECISION_Z, cholla_z_bind_ggbal, "zggbal", NULL, NULL},
  {"nag_sggbak", &ggbak_family, PRECISION_S, cholla_s_bind_ggbak, "sggbak", NULL, NULL},
  {"nag_dggbak", &ggbak_family, PRECISION_D, cholla_d_bind_ggbak, "dggbak", NULL, NULL},
  {"nag_cggbak", &ggbak_family, PRECISION_C, cholla_c_bind_ggbak, "cggbak", NULL, NULL},
  {"nag_zggbak", &ggbak_family, PRECISION_Z, cholla_z_bind_ggbak, "zggbak", NULL, NULL},
  {"nag_sgehrd", &gehrd_family, PRECISION_S, cholla_s_bind_gehrd, "sgehrd", NULL, NULL},
  {"nag_dgehrd", &gehrd_family, PRECISION_D, cholla_d_bind_gehrd, "dgehrd", NULL, NULL},
  {"nag_cgehrd", &gehrd_family, PRECISION_C, cholla_c_bind_gehrd, "cgehrd", NULL, NULL},
  {"nag_zgehrd", &gehrd_family, PRECISION_Z, cholla_z_bind_gehrd, "zgehrd", NULL, NULL},
  {"nag_sorghr", &orghr_family, PRECISION_S, cholla_s_bind_orghr, "sorghr", NULL, NULL},
  {"nag_dorghr", &orghr_family, PRECISION_D, cholla_d_bind_orghr, "dorghr", NULL, NULL},
  {"nag_cunghr", &orghr_family, PRECISION_C, cholla_c_bind_orghr, "cunghr", NULL, NULL},
  {"nag_zunghr", &orghr_family, PRECISION_Z, cholla_z_bind_orghr, "zunghr", NULL, NULL},
  {"nag_sormhr", &ormhr_family, PRECISION_S, cholla_s_bind_ormhr, "sormhr", NULL, NULL},
  {"nag_dormhr", &ormhr_family, PRECISION_D, cholla_d_bind_ormhr, "dormhr", NULL, NULL},
  {"nag_cunmhr", &ormhr_family, PRECISION_C, cholla_c_bind_ormhr, "cunmhr", NULL, NULL},
  {"nag_zunmhr", &ormhr_family, PRECISION_Z, cholla_z_bind_ormhr, "zunmhr", NULL, NULL},
  {"nag_sgghrd", &gghrd_family, PRECISION_S, cholla_s_bind_gghrd, "sgghrd", NULL, NULL},
  {"nag_dgghrd", &gghrd_family, PRECISION_D, cholla_d_bind_gghrd, "dgghrd", NULL, NULL},
  {"nag_cgghrd", &gghrd_family, PRECISION_C, cholla_c_bind_gghrd, "cgghrd", NULL, NULL},
  {"nag_zgghrd", &gghrd_family, PRECISION_Z, cholla_z_bind_gghrd, "zgghrd", NULL, NULL},
  {"nag_shseqr", &hseqr_family, PRECISION_S, cholla_s_bind_hseqr, "shseqr", NULL, NULL},
  {"nag_dhseqr", &hseqr_family, PRECISION_D, cholla_d_bind_hseqr, "dhseqr", NULL, NULL},
  {"nag_chseqr", &complex_hseqr_family, PRECISION_C, cholla_c_bind_complex_hseqr, "chseqr", NULL, NULL},
  {"nag_zhseqr", &complex_hseqr_family, PRECISION_Z, cholla_z_bind_complex_hseqr, "zhseqr", NULL, NULL},
  {"nag_shgeqz", &hgeqz_family, PRECISION_S, cholla_s_bind_hgeqz, "shgeqz", NULL, NULL},
  {"nag_dhgeqz", &hgeqz_family, PRECISION_D, cholla_d_bind_hgeqz, "dhgeqz", NULL, NULL},
  {"nag_chgeqz", &complex_hgeqz_family, PRECISION_C, cholla_c_bind_complex_hgeqz, "chgeqz", NULL, NULL},
  {"nag_zhgeqz", &complex_hgeqz_family, PRECISION_Z, cholla_z_bind_complex_hgeqz, "zhgeqz", NULL, NULL},
  {"nag_shsein", &hsein_family, PRECISION_S, cholla_s_bind_hsein, "shsein", NULL, NULL},
  {"nag_dhsein", &hsein_family, PRECISION_D, cholla_d_bind_hsein, "dhsein", NULL, NULL},
  {"nag_chsein", &complex_hsein_family, PRECISION_C, cholla_c_bind_complex_hsein, "chsein", NULL, NULL},
  {"nag_zhsein", &complex_hsein_family, PRECISION_Z, cholla_z_bind_complex_hsein, "zhsein", NULL, NULL},
  {"nag_strevc", &trevc_family, PRECISION_S, cholla_s_bind_trevc, "strevc", NULL, NULL},
  {"nag_dtrevc", &trevc_family, PRECISION_D, cholla_d_bind_trevc, "dtrevc", NULL, NULL},
  {"nag_ctrevc", &complex_trevc_family, PRECISION_C, cholla_c_bind_complex_trevc, "ctrevc", NULL, NULL},
  {"nag_ztrevc", &complex_trevc_family, PRECISION_Z, cholla_z_bind_complex_trevc, "ztrevc", NULL, NULL},
  {"nag_stgevc", &tgevc_family, PRECISION_S, cholla_s_bind_tgevc, "stgevc", NULL, NULL},
  {"nag_dtgevc", &tgevc_family, PRECISION_D, cholla_d_bind_tgevc, "dtgevc", NULL, NULL},
  {"nag_ctgevc", &complex_tgevc_family, PRECISION_C, cholla_c_bind_complex_tgevc, "ctgevc", NULL, NULL},
  {"nag_ztgevc", &complex_tgevc_family, PRECISION_Z, cholla_z_bind_complex_tgevc, "ztgevc", NULL, NULL},
  {"nag_strexc", &trexc_family, PRECISION_S, cholla_s_bind_trexc, "strexc", NULL, NULL},
  {"nag_dtrexc", &trexc_family, PRECISION_D, cholla_d_bind_trexc, "dtrexc", NULL, NULL},
  {"nag_ctrexc", &complex_trexc_family, PRECISION_C, cholla_c_bind_complex_trexc, "ctrexc", NULL, NULL},
  {"nag_ztrexc", &complex_trexc_family, PRECISION_Z, cholla_z_bind_complex_trexc, "ztrexc", NULL, NULL},
  {"nag_strsna", &trsna_family, PRECISION_S, cholla_s_bind_trsna, "strsna", NULL, NULL},
  {"nag_dtrsna", &trsna_family, PRECISION_D, cholla_d_bind_trsna, "dtrsna", NULL, NULL},
  {"nag_ctrsna", &complex_trsna_family, PRECISION_C, cholla_c_bind_complex_trsna, "ctrsna", NULL, NULL},
  {"nag_ztrsna", &complex_trsna_family, PRECISION_Z, cholla_z_bind_complex_trsna, "ztrsna", NULL, NULL},
  {"nag_strsen", &trsen_family, PRECISION_S, cholla_s_bind_trsen, "strsen", NULL, NULL},
  {"nag_dtrsen", &trsen_family, PRECISION_D, cholla_d_bind_trsen, "dtrsen", NULL, NULL},
  {"nag_ctrsen", &complex_trsen_family, PRECISION_C, cholla_c_bind_complex_trsen, "ctrsen", NULL, NULL},
  {"nag_ztrsen", &complex_trsen_family, PRECISION_Z, cholla_z_bind_complex_trsen, "ztrsen", NULL, NULL},
  {"nag_strsyl", &trsyl_family, PRECISION_S, cholla_s_bind_trsyl, NULL, NULL, NULL},
  {"nag_dtrsyl", &trsyl_family, PRECISION_D, cholla_d_bind_trsyl, NULL, NULL, NULL},
  {"nag_slapack_trsyl", &lapack_trsyl_family, PRECISION_S, cholla_s_bind_lapack_trsyl, "strsyl", NULL, NULL},
  {"nag_dlapack_trsyl", &lapack_trsyl_family, PRECISION_D, cholla_d_bind_lapack_trsyl, "dtrsyl", NULL, NULL},
  {"nag_ctrsyl", &complex_trsyl_family, PRECISION_C, cholla_c_bind_complex_trsyl, NULL, NULL, NULL},
  {"nag_ztrsyl", &complex_trsyl_family, PRECISION_Z, cholla_z_bind_complex_trsyl, NULL, NULL, NULL},
  {"nag_clapack_trsyl", &complex_lapack_trsyl_family, PRECISION_C, cholla_c_bind_complex_lapack_trsyl, "ctrsyl", NULL, NULL},
  {"nag_zlapack_trsyl", &complex_lapack_trsyl_family, PRECISION_Z, cholla_z_bind_complex_lapack_trsyl, "ztrsyl", NULL, NULL},
  {"nag_scopy", &copy_family, PRECISION_S, cholla_s_bind_copy, "scopy", NULL, cholla_s_direct_copy},
  {"nag_dcopy", &copy_family, PRECISION_D, cholla_d_bind_copy, "dcopy", NULL, cholla_d_direct_copy},
  {"nag_ccopy", &copy_family, PRECISION_C, cholla_c_bind_copy, "ccopy", NULL, cholla_c_direct_copy},
  {"nag_zcopy", &copy_family, PRECISION_Z, cholla_z_bind_copy, "zcopy", NULL, cholla_z_direct_copy},
  {"nag_sswap", &swap_family, PRECISION_S, cholla_s_bind_swap, "sswap", NULL, cholla_s_direct_swap},
  {"nag_dswap", &swap_family, PRECISION_D, cholla_d_bind_swap, "dswap", NULL, cholla_d_direct_swap},
  {"nag_cswap", &swap_family, PRECISION_C, cholla_c_bind_swap, "cswap", NULL, cholla_c_direct_swap},
  {"nag_zswap", &swap_family, PRECISION_Z, cholla_z_bind_swap, "zswap", NULL, cholla_z_direct_swap},
  {"nag_sscal", &scal_family, PRECISION_S, cholla_s_bind_scal, "sscal", NULL, cholla_s_direct_scal},
  {"nag_dscal", &scal_family, PRECISION_D, cholla_d_bind_scal, "dscal", NULL, cholla_d_direct_scal},
  {"nag_cscal", &scal_family, PRECISION_C, cholla_c_bind_scal, "cscal", NULL, cholla_c_direct_scal},
  {"nag_zscal", &scal_family, PRECISION_Z, cholla_z_bind_scal, "zscal", NULL, cholla_z_direct_scal},
  {"nag_csscal", &complex_dscal_family, PRECISION_C, cholla_c_bind_complex_dscal, "csscal", NULL, cholla_c_direct_complex_dscal},
  {"nag_zdscal", &complex_dscal_family, PRECISION_Z, cholla_z_bind_complex_dscal, "zdscal", NULL, cholla_z_direct_complex_dscal},
  {"nag_saxpy", &axpy_family, PRECISION_S, cholla_s_bind_axpy, "saxpy", NULL, cholla_s_direct_axpy},
  {"nag_daxpy", &axpy_family, PRECISION_D, cholla_d_bind_axpy, "daxpy", NULL, cholla_d_direct_axpy},
  {"nag_caxpy", &axpy_family, PRECISION_C, cholla_c_bind_axpy, "caxpy", NULL, cholla_c_direct_axpy},
  {"nag_zaxpy", &axpy_family, PRECISION_Z, cholla_z_bind_axpy, "zaxpy", NULL, cholla_z_direct_axpy},
  {"nag_saxpby", &axpby_family, PRECISION_S, cholla_s_bind_axpby, NULL, NULL, cholla_s_direct_axpby},
  {"nag_daxpby", &axpby_family, PRECISION_D, cholla_d_bind_axpby, NULL, NULL, cholla_d_direct_axpby},
  {"nag_caxpby", &axpby_family, PRECISION_C, cholla_c_bind_axpby, NULL, NULL, cholla_c_direct_axpby},
  {"nag_zaxpby", &axpby_family, PRECISION_Z, cholla_z_bind_axpby, NULL, NULL, cholla_z_direct_axpby},
  {"nag_sdotu", &dotu_family, PRECISION_S, cholla_s_bind_dotu, "sdot", NULL, cholla_s_direct_dotu},
  {"nag_ddotu", &dotu_family, PRECISION_D, cholla_d_bind_dotu, "ddot", NULL, cholla_d_direct_dotu},
  {"nag_cdotu", &dotu_family, PRECISION_C, cholla_c_bind_dotu, "cdotu", NULL, cholla_c_direct_dotu},
  {"nag_zdotu", &dotu_family, PRECISION_Z, cholla_z_bind_dotu, "zdotu", NULL, cholla_z_direct_dotu},
  {"nag_cdotc", &complex_dotc_family, PRECISION_C, cholla_c_bind_complex_dotc, "cdotc", NULL, cholla_c_direct_complex_dotc},
  {"nag_zdotc", &complex_dotc_family, PRECISION_Z, cholla_z_bind_complex_dotc, "zdotc", NULL, cholla_z_direct_complex_dotc},
  {"nag_sdot", &dot_family, PRECISION_S, cholla_s_bind_dot, NULL, NULL, cholla_s_direct_dot},
  {"nag_ddot", &dot_family, PRECISION_D, cholla_d_bind_dot, NULL, NULL, cholla_d_direct_dot},
  {"nag_dsdot", &sdot_family, PRECISION_S, cholla_s_bind_sdot, "dsdot", NULL, cholla_s_direct_sdot},
  {"nag_sdsdot", &dsdot_family, PRECISION_S, cholla_s_bind_dsdot, "sdsdot", NULL, cholla_s_direct_dsdot},
  {"nag_ssum", &sum_family, PRECISION_S, cholla_s_bind_sum, NULL, NULL, cholla_s_direct_sum},
  {"nag_dsum", &sum_family, PRECISION_D, cholla_d_bind_sum, NULL, NULL, cholla_d_direct_sum},
  {"nag_csum", &sum_family, PRECISION_C, cholla_c_bind_sum, NULL, NULL, cholla_c_direct_sum},
  {"nag_zsum", &sum_family, PRECISION_Z, cholla_z_bind_sum, NULL, NULL, cholla_z_direct_sum},
  {"nag_sasum", &asum_family, PRECISION_S, cholla_s_bind_asum, "sasum", NULL, cholla_s_direct_asum},
  {"nag_dasum", &asum_family, PRECISION_D, cholla_d_bind_asum, "dasum", NULL, cholla_d_direct_asum},
  {"nag_scasum", &asum_family, PRECISION_C, cholla_c_bind_asum, "scasum", NULL, cholla_c_direct_asum},
  {"nag_dzasum", &asum_family, PRECISION_Z, cholla_z_bind_asum, "dzasum", NULL, cholla_z_direct_asum},
  {"nag_snrm2", &nrm2_family, PRECISION_S, cholla_s_bind_nrm2, "snrm2", NULL, cholla_s_direct_nrm2},
  {"nag_dnrm2", &nrm2_family, PRECISION_D, cholla_d_bind_nrm2, "dnrm2", NULL, cholla_d_direct_nrm2},
  {"nag_scnrm2", &nrm2_family, PRECISION_C, cholla_c_bind_nrm2, "scnrm2", NULL, cholla_c_direct_nrm2},
  {"nag_dznrm2", &nrm2_family, PRECISION_Z, cholla_z_bind_nrm2, "dznrm2", NULL, cholla_z_direct_nrm2},
  {"nag_isamax", &amax_family, PRECISION_S, cholla_s_bind_amax, "isamax", NULL, cholla_s_direct_amax},
  {"nag_idamax", &amax_family, PRECISION_D, cholla_d_bind_amax, "idamax", NULL, cholla_d_direct_amax},
  {"nag_icamax", &amax_family, PRECISION_C, cholla_c_bind_amax, "icamax", NULL, cholla_c_direct_amax},
  {"nag_izamax", &amax_family, PRECISION_Z, cholla_z_bind_amax, "izamax", NULL, cholla_z_direct_amax},
  {"nag_srot", &rot_family, PRECISION_S, cholla_s_bind_rot, "srot", NULL, cholla_s_direct_rot},
  {"nag_drot", &rot_family, PRECISION_D, cholla_d_bind_rot, "drot", NULL, cholla_d_direct_rot},
  {"nag_csrot", &rot_family, PRECISION_C, cholla_c_bind_rot, "csrot", NULL, cholla_c_direct_rot},
  {"nag_zdrot", &rot_family, PRECISION_Z, cholla_z_bind_rot, "zdrot", NULL, cholla_z_direct_rot},
  {"nag_srotm", &rotm_family, PRECISION_S, cholla_s_bind_rotm, "srotm", NULL, cholla_s_direct_rotm},
  {"nag_drotm", &rotm_family, PRECISION_D, cholla_d_bind_rotm, "drotm", NULL, cholla_d_direct_rotm},
  {"nag_srotg", &rotg_family, PRECISION_S, cholla_s_bind_rotg, "srotg", NULL, cholla_s_direct_rotg},
  {"nag_drotg", &rotg_family, PRECISION_D, cholla_d_bind_rotg, "drotg", NULL, cholla_d_direct_rotg},
  {"nag_crotg", &complex_rotg_family, PRECISION_C, cholla_c_bind_complex_rotg, "crotg", NULL, cholla_c_direct_complex_rotg},
  {"nag_zrotg", &complex_rotg_family, PRECISION_Z, cholla_z_bind_complex_rotg, "zrotg", NULL, cholla_z_direct_complex_rotg},
  {"nag_srotmg", &rotmg_family, PRECISION_S, cholla_s_bind_rotmg, "srotmg", NULL, cholla_s_direct_rotmg},
  {"nag_drotmg", &rotmg_family, PRECISION_D, cholla_d_bind_rotmg, "drotmg", NULL, cholla_d_direct_rotmg},
  {"nag_scabs1", &complex_abs1_family, PRECISION_C, cholla_c_bind_complex_abs1, "scabs1", NULL, cholla_c_direct_complex_abs1},
  {"nag_dcabs1", &complex_abs1_family, PRECISION_Z, cholla_z_bind_complex_abs1, "dcabs1", NULL, cholla_z_direct_complex_abs1},
  {"nag_sgemv", &gemv_family, PRECISION_S, cholla_s_bind_gemv, "sgemv", NULL, cholla_s_direct_gemv},
  {"nag_dgemv", &gemv_family, PRECISION_D, cholla_d_bind_gemv, "dgemv", NULL, cholla_d_direct_gemv},
  {"nag_cgemv", &gemv_family, PRECISION_C, cholla_c_bind_gemv, "cgemv", NULL, cholla_c_direct_gemv},
  {"nag_zgemv", &gemv_family, PRECISION_Z, cholla_z_bind_gemv, "zgemv", NULL, cholla_z_direct_gemv},
  {"nag_sgbmv", &gbmv_family, PRECISION_S, cholla_s_bind_gbmv, "sgbmv", NULL, cholla_s_direct_gbmv},
  {"nag_dgbmv", &gbmv_family, PRECISION_D, cholla_d_bind_gbmv, "dgbmv", NULL, cholla_d_direct_gbmv},
  {"nag_cgbmv", &gbmv_family, PRECISION_C, cholla_c_bind_gbmv, "cgbmv", NULL, cholla_c_direct_gbmv},
  {"nag_zgbmv", &gbmv_family, PRECISION_Z, cholla_z_bind_gbmv, "zgbmv", NULL, cholla_z_direct_gbmv},
  {"nag_ssymv", &symv_family, PRECISION_S, cholla_s_bind_symv, "ssymv", NULL, cholla_s_direct_symv},
  {"nag_dsymv", &symv_family, PRECISION_D, cholla_d_bind_symv, "dsymv", NULL, cholla_d_direct_symv},
  {"nag_chemv", &symv_family, PRECISION_C, cholla_c_bind_symv, "chemv", NULL, cholla_c_direct_symv},
  {"nag_zhemv", &symv_family, PRECISION_Z, cholla_z_bind_symv, "zhemv", NULL, cholla_z_direct_symv},
  {"nag_ssbmv", &sbmv_family, PRECISION_S, cholla_s_bind_sbmv, "ssbmv", NULL, cholla_s_direct_sbmv},
  {"nag_dsbmv", &sbmv_family, PRECISION_D, cholla_d_bind_sbmv, "dsbmv", NULL, cholla_d_direct_sbmv},
  {"nag_chbmv", &sbmv_family, PRECISION_C, cholla_c_bind_sbmv, "chbmv", NULL, cholla_c_direct_sbmv},
  {"nag_zhbmv", &sbmv_family, PRECISION_Z, cholla_z_bind_sbmv, "zhbmv", NULL, cholla_z_direct_sbmv},
  {"nag_sspmv", &spmv_family, PRECISION_S, cholla_s_bind_spmv, "sspmv", NULL, cholla_s_direct_spmv},
  {"nag_dspmv", &spmv_family, PRECISION_D, cholla_d_bind_spmv, "dspmv", NULL, cholla_d_direct_spmv},
  {"nag_chpmv", &spmv_family, PRECISION_C, cholla_c_bind_spmv, "chpmv", NULL, cholla_c_direct_spmv},
  {"nag_zhpmv", &spmv_family, PRECISION_Z, cholla_z_bind_spmv, "zhpmv", NULL, cholla_z_direct_spmv},
  {"nag_strmv", &trmv_family, PRECISION_S, cholla_s_bind_trmv, "strmv", NULL, cholla_s_direct_trmv},
  {"nag_dtrmv", &trmv_family, PRECISION_D, cholla_d_bind_trmv, "dtrmv", NULL, cholla_d_direct_trmv},
  {"nag_ctrmv", &trmv_family, PRECISION_C, cholla_c_bind_trmv, "ctrmv", NULL, cholla_c_direct_trmv},
  {"nag_ztrmv", &trmv_family, PRECISION_Z, cholla_z_bind_trmv, "ztrmv", NULL, cholla_z_direct_trmv},
  {"nag_stbmv", &tbmv_family, PRECISION_S, cholla_s_bind_tbmv, "stbmv", NULL, cholla_s_direct_tbmv},
  {"nag_dtbmv", &tbmv_family, PRECISION_D, cholla_d_bind_tbmv, "dtbmv", NULL, cholla_d_direct_tbmv},
  {"nag_ctbmv", &tbmv_family, PRECISION_C, cholla_c_bind_tbmv, "ctbmv", NULL, cholla_c_direct_tbmv},
  {"nag_ztbmv", &tbmv_family, PRECISION_Z, cholla_z_bind_tbmv, "ztbmv", NULL, cholla_z_direct_tbmv},
  {"nag_stpmv", &tpmv_family, PRECISION_S, cholla_s_bind_tpmv, "stpmv", NULL, cholla_s_direct_tpmv},
  {"nag_dtpmv", &tpmv_family, PRECISION_D, cholla_d_bind_tpmv, "dtpmv", NULL, cholla_d_direct_tpmv},
  {"nag_ctpmv", &tpmv_family, PRECISION_C, cholla_c_bind_tpmv, "ctpmv", NULL, cholla_c_direct_tpmv},
  {"nag_ztpmv", &tpmv_family, PRECISION_Z, cholla_z_bind_tpmv, "ztpmv", NULL, cholla_z_direct_tpmv},
  {"nag_strsv", &trsv_family, PRECISION_S, cholla_s_bind_trsv, "strsv", NULL, cholla_s_direct_trsv},
  {"nag_dtrsv", &trsv_family, PRECISION_D, cholla_d_bind_trsv, "dtrsv", NULL, cholla_d_direct_trsv},
  {"nag_ctrsv", &trsv_family, PRECISION_C, cholla_c_bind_trsv, "ctrsv", NULL, cholla_c_direct_trsv},
  {"nag_ztrsv", &trsv_family, PRECISION_Z, cholla_z_bind_trsv, "ztrsv", NULL, cholla_z_direct_trsv},
  {"nag_stbsv", &tbsv_family, PRECISION_S, cholla_s_bind_tbsv, "stbsv", NULL, cholla_s_direct_tbsv},
  {"nag_dtbsv", &tbsv_family, PRECISION_D, cholla_d_bind_tbsv, "dtbsv", NULL, cholla_d_direct_tbsv},
  {"nag_ctbsv", &tbsv_family, PRECISION_C, cholla_c_bind_tbsv, "ctbsv", NULL, cholla_c_direct_tbsv},
  {"nag_ztbsv", &tbsv_family, PRECISION_Z, cholla_z_bind_tbsv, "ztbsv", NULL, cholla_z_direct_tbsv},
  {"nag_stpsv", &tpsv_family, PRECISION_S, cholla_s_bind_tpsv, "stpsv", NULL, cholla_s_direct_tpsv},
  {"nag_dtpsv", &tpsv_family, PRECISION_D, cholla_d_bind_tpsv, "dtpsv", NULL, cholla_d_direct_tpsv},
  {"nag_ctpsv", &tpsv_family, PRECISION_C, cholla_c_bind_tpsv, "ctpsv", NULL, cholla_c_direct_tpsv},
  {"nag_ztpsv", &tpsv_family, PRECISION_Z, cholla_z_bind_tpsv, "ztpsv", NULL, cholla_z_direct_tpsv},
  {"nag_sger", &ger_family, PRECISION_S, cholla_s_bind_ger, "sger", NULL, cholla_s_direct_ger},
  {"nag_dger", &ger_family, PRECISION_D, cholla_d_bind_ger, "dger", NULL, cholla_d_direct_ger},
  {"nag_cger", &ger_family, PRECISION_C, cholla_c_bind_ger, "cgeru", NULL, cholla_c_direct_ger},
  {"nag_zger", &ger_family, PRECISION_Z, cholla_z_bind_ger, "zgeru", NULL, cholla_z_direct_ger},
  {"nag_cgerc", &complex_gerc_family, PRECISION_C, cholla_c_bind_complex_gerc, "cgerc", NULL, cholla_c_direct_complex_gerc},
  {"nag_zgerc", &complex_gerc_family, PRECISION_Z, cholla_z_bind_complex_gerc, "zgerc", NULL, cholla_z_direct_complex_gerc},
  {"nag_ssyr", &syr_family, PRECISION_S, cholla_s_bind_syr, "ssyr", NULL, cholla_s_direct_syr},
  {"nag_dsyr", &syr_family, PRECISION_D, cholla_d_bind_syr, "dsyr", NULL, cholla_d_direct_syr},
  {"nag_cher", &syr_family, PRECISION_C, cholla_c_bind_syr, "cher", NULL, cholla_c_direct_syr},
  {"nag_zher", &syr_family, PRECISION_Z, cholla_z_bind_syr, "zher", NULL, cholla_z_direct_syr},
  {"nag_sspr", &spr_family, PRECISION_S, cholla_s_bind_spr, "sspr", NULL, cholla_s_direct_spr},
  {"nag_dspr", &spr_family, PRECISION_D, cholla_d_bind_spr, "dspr", NULL, cholla_d_direct_spr},
  {"nag_chpr", &spr_family, PRECISION_C, cholla_c_bind_spr, "chpr", NULL, cholla_c_direct_spr},
  {"nag_zhpr", &spr_family, PRECISION_Z, cholla_z_bind_spr, "zhpr", NULL, cholla_z_direct_spr},
  {"nag_ssyr2", &syr2_family, PRECISION_S, cholla_s_bind_syr2, "ssyr2", NULL, cholla_s_direct_syr2},
  {"nag_dsyr2", &syr2_family, PRECISION_D, cholla_d_bind_syr2, "dsyr2", NULL, cholla_d_direct_syr2},
  {"nag_cher2", &syr2_family, PRECISION_C, cholla_c_bind_syr2, "cher2", NULL, cholla_c_direct_syr2},
  {"nag_zher2", &syr2_family, PRECISION_Z, cholla_z_bind_syr2, "zher2", NULL, cholla_z_direct_syr2},
  {"nag_sspr2", &spr2_family, PRECISION_S, cholla_s_bind_spr2, "sspr2", NULL, cholla_s_direct_spr2},
  {"nag_dspr2", &spr2_family, PRECISION_D, cholla_d_bind_spr2, "dspr2", NULL, cholla_d_direct_spr2},
  {"nag_chpr2", &spr2_family, PRECISION_C, cholla_c_bind_spr2, "chpr2", NULL, cholla_c_direct_spr2},
  {"nag_zhpr2", &spr2_family, PRECISION_Z, cholla_z_bind_spr2, "zhpr2", NULL, cholla_z_direct_spr2},
  {"nag_sgemm", &gemm_family, PRECISION_S, cholla_s_bind_gemm, "sgemm", NULL, cholla_s_direct_gemm},
  {"nag_dgemm", &gemm_family, PRECISION_D, cholla_d_bind_gemm, "dgemm", NULL, cholla_d_direct_gemm},
  {"nag_cgemm", &gemm_family, PRECISION_C, cholla_c_bind_gemm, "cgemm", NULL, cholla_c_direct_gemm},
  {"nag_zgemm", &gemm_family, PRECISION_Z, cholla_z_bind_gemm, "zgemm", NULL, cholla_z_direct_gemm},
  {"nag_strmm", &trmm_family, PRECISION_S, cholla_s_bind_trmm, "strmm", NULL, NULL},
  {"nag_dtrmm", &trmm_family, PRECISION_D, cholla_d_bind_trmm, "dtrmm", NULL, NULL},
  {"nag_ctrmm", &trmm_family, PRECISION_C, cholla_c_bind_trmm, "ctrmm", NULL, NULL},
  {"nag_ztrmm", &trmm_family, PRECISION_Z, cholla_z_bind_trmm, "ztrmm", NULL, NULL},
  {"nag_strsm", &trsm_family, PRECISION_S, cholla_s_bind_trsm, "strsm", NULL, NULL},
  {"nag_dtrsm", &trsm_family, PRECISION_D, cholla_d_bind_trsm, "dtrsm", NULL, NULL},
  {"nag_ctrsm", &trsm_family, PRECISION_C, cholla_c_bind_trsm, "ctrsm", NULL, NULL},
  {"nag_ztrsm", &trsm_family, PRECISION_Z, cholla_z_bind_trsm, "ztrsm", NULL, NULL},
  {"nag_stfsm", &tfsm_family, PRECISION_S, cholla_s_bind_tfsm, "stfsm", NULL, NULL},
  {"nag_dtfsm", &tfsm_family, PRECISION_D, cholla_d_bind_tfsm, "dtfsm", NULL, NULL},
  {"nag_ctfsm", &tfsm_family, PRECISION_C, cholla_c_bind_tfsm, "ctfsm", NULL, NULL},
  {"nag_ztfsm", &tfsm_family, PRECISION_Z, cholla_z_bind_tfsm, "ztfsm", NULL, NULL},
  {"nag_ssyrk", &syrk_family, PRECISION_S, cholla_s_bind_syrk, "ssyrk", NULL, NULL},
  {"nag_dsyrk", &syrk_family, PRECISION_D, cholla_d_bind_syrk, "dsyrk", NULL, NULL},
  {"nag_cherk", &syrk_family, PRECISION_C, cholla_c_bind_syrk, "cherk", NULL, NULL},
  {"nag_zherk", &syrk_family, PRECISION_Z, cholla_z_bind_syrk, "zherk", NULL, NULL},
  {"nag_ssfrk", &sfrk_family, PRECISION_S, cholla_s_bind_sfrk, "ssfrk", NULL, NULL},
  {"nag_dsfrk", &sfrk_family, PRECISION_D, cholla_d_bind_sfrk, "dsfrk", NULL, NULL},
  {"nag_chfrk", &sfrk_family, PRECISION_C, cholla_c_bind_sfrk, "chfrk", NULL, NULL},
  {"nag_zhfrk", &sfrk_family, PRECISION_Z, cholla_z_bind_sfrk, "zhfrk", NULL, NULL},
  {"nag_csyrk", &complex_syrk_family, PRECISION_C, cholla_c_bind_complex_syrk, "csyrk", NULL, NULL},
  {"nag_zsyrk", &complex_syrk_family, PRECISION_Z, cholla_z_bind_complex_syrk, "zsyrk", NULL, NULL},
  {"nag_ssyr2k", &syr2k_family, PRECISION_S, cholla_s_bind_syr2k, "ssyr2k", NULL, NULL},
  {"nag_dsyr2k", &syr2k_family, PRECISION_D, cholla_d_bind_syr2k, "dsyr2k", NULL, NULL},
  {"nag_cher2k", &syr2k_family, PRECISION_C, cholla_c_bind_syr2k, "cher2k", NULL, NULL},
  {"nag_zher2k", &syr2k_family, PRECISION_Z, cholla_z_bind_syr2k, "zher2k", NULL, NULL},
  {"nag_csyr2k", &complex_syr2k_family, PRECISION_C, cholla_c_bind_complex_syr2k, "csyr2k", NULL, NULL},
  {"nag_zsyr2k", &complex_syr2k_family, PRECISION_Z, cholla_z_bind_complex_syr2k, "zsyr2k", NULL, NULL},
  {"nag_ssymm", &symm_family, PRECISION_S, cholla_s_bind_symm, "ssymm", NULL, NULL},
  {"nag_dsymm", &symm_family, PRECISION_D, cholla_d_bind_symm, "dsymm", NULL, NULL},
  {"nag_chemm", &symm_family, PRECISION_C, cholla_c_bind_symm, "chemm", NULL, NULL},
  {"nag_zhemm", &symm_family, PRECISION_Z, cholla_z_bind_symm, "zhemm", NULL, NULL},
  {"nag_csymm", &complex_symm_family, PRECISION_C, cholla_c_bind_complex_symm, "csymm", NULL, NULL},
  {"nag_zsymm", &complex_symm_family, PRECISION_Z, cholla_z_bind_complex_symm, "zsymm", NULL, NULL},
  {"nag_sge_copy", &ge_copy_family, PRECISION_S, cholla_s_bind_ge_copy, NULL, NULL, NULL},
  {"nag_dge_copy", &ge_copy_family, PRECISION_D, cholla_d_bind_ge_copy, NULL, NULL, NULL},
  {"nag_cge_copy", &ge_copy_family, PRECISION_C, cholla_c_bind_ge_copy, NULL, NULL, NULL},
  {"nag_zge_copy", &ge_copy_family, PRECISION_Z, cholla_z_bind_ge_copy, NULL, NULL, NULL},
  {"nag_slacpy", &lacpy_family, PRECISION_S, cholla_s_bind_lacpy, "slacpy", NULL, NULL},
  {"nag_dlacpy", &lacpy_family, PRECISION_D, cholla_d_bind_lacpy, "dlacpy", NULL, NULL},
  {"nag_clacpy", &lacpy_family, PRECISION_C, cholla_c_bind_lacpy, "clacpy", NULL, NULL},
  {"nag_zlacpy", &lacpy_family, PRECISION_Z, cholla_z_bind_lacpy, "zlacpy", NULL, NULL},
  {"nag_sge_load", &ge_load_family, PRECISION_S, cholla_s_bind_ge_load, NULL, NULL, NULL},
  {"nag_dge_load", &ge_load_family, PRECISION_D, cholla_d_bind_ge_load, NULL, NULL, NULL},
  {"nag_cge_load", &ge_load_family, PRECISION_C, cholla_c_bind_ge_load, NULL, NULL, NULL},
  {"nag_zge_load", &ge_load_family, PRECISION_Z, cholla_z_bind_ge_load, NULL, NULL, NULL},
  {"nag_slaset", &laset_family, PRECISION_S, cholla_s_bind_laset, "slaset", NULL, NULL},
  {"nag_dlaset", &laset_family, PRECISION_D, cholla_d_bind_laset, "dlaset", NULL, NULL},
  {"nag_claset", &laset_family, PRECISION_C, cholla_c_bind_laset, "claset", NULL, NULL},
  {"nag_zlaset", &laset_family, PRECISION_Z, cholla_z_bind_laset, "zlaset", NULL, NULL},
  {"nag_slascl", &lascl_family, PRECISION_S, cholla_s_bind_lascl, "slascl", NULL, NULL},
  {"nag_dlascl", &lascl_family, PRECISION_D, cholla_d_bind_lascl, "dlascl", NULL, NULL},
  {"nag_clascl", &lascl_family, PRECISION_C, cholla_c_bind_lascl, "clascl", NULL, NULL},
  {"nag_zlascl", &lascl_family, PRECISION_Z, cholla_z_bind_lascl, "zlascl", NULL, NULL},
  {"nag_slaswp", &laswp_family, PRECISION_S, cholla_s_bind_laswp, "slaswp", NULL, NULL},
  {"nag_dlaswp", &laswp_family, PRECISION_D, cholla_d_bind_laswp, "dlaswp", NULL, NULL},
  {"nag_claswp", &laswp_family, PRECISION_C, cholla_c_bind_laswp, "claswp", NULL, NULL},
  {"nag_zlaswp", &laswp_family, PRECISION_Z, cholla_z_bind_laswp, "zlaswp", NULL, NULL},
  {"nag_clacgv", &complex_lacgv_family, PRECISION_C, cholla_c_bind_complex_lacgv, "clacgv", NULL, cholla_c_direct_complex_lacgv},
  {"nag_zlacgv", &complex_lacgv_family, PRECISION_Z, cholla_z_bind_complex_lacgv, "zlacgv", NULL, cholla_z_direct_complex_lacgv},
  {"nag_slamch", &lamch_family, PRECISION_S, cholla_s_bind_lamch, "slamch", NULL, cholla_s_direct_lamch},
  {"nag_dlamch", &lamch_family, PRECISION_D, cholla_d_bind_lamch, "dlamch", NULL, cholla_d_direct_lamch},
  {"nag_slarfg", &larfg_family, PRECISION_S, cholla_s_bind_larfg, "slarfg", NULL, NULL},
  {"nag_dlarfg", &larfg_family, PRECISION_D, cholla_d_bind_larfg, "dlarfg", NULL, NULL},
  {"nag_clarfg", &larfg_family, PRECISION_C, cholla_c_bind_larfg, "clarfg", NULL, NULL},
  {"nag_zlarfg", &larfg_family, PRECISION_Z, cholla_z_bind_larfg, "zlarfg", NULL, NULL},
  {"nag_slarf", &larf_family, PRECISION_S, cholla_s_bind_larf, "slarf", NULL, NULL},
  {"nag_dlarf", &larf_family, PRECISION_D, cholla_d_bind_larf, "dlarf", NULL, NULL},
  {"nag_clarf", &larf_family, PRECISION_C, cholla_c_bind_larf, "clarf", NULL, NULL},
  {"nag_zlarf", &larf_family, PRECISION_Z, cholla_z_bind_larf, "zlarf", NULL, NULL},
  {"nag_slarft", &larft_family, PRECISION_S, cholla_s_bind_larft, "slarft", NULL, NULL},
  {"nag_dlarft", &larft_family, PRECISION_D, cholla_d_bind_larft, "dlarft", NULL, NULL},
  {"nag_clarft", &larft_family, PRECISION_C, cholla_c_bind_larft, "clarft", NULL, NULL},
  {"nag_zlarft", &larft_family, PRECISION_Z, cholla_z_bind_larft, "zlarft", NULL, NULL},
  {"nag_slarfb", &larfb_family, PRECISION_S, cholla_s_bind_larfb, "slarfb", NULL, NULL},
  {"nag_dlarfb", &larfb_family, PRECISION_D, cholla_d_bind_larfb, "dlarfb", NULL, NULL},
  {"nag_clarfb", &larfb_family, PRECISION_C, cholla_c_bind_larfb, "clarfb", NULL, NULL},
  {"nag_zlarfb", &larfb_family, PRECISION_Z, cholla_z_bind_larfb, "zlarfb", NULL, NULL},
  {"nag_slartg", &lartg_family, PRECISION_S, cholla_s_bind_lartg, "slartg", NULL, cholla_s_direct_lartg},
  {"nag_dlartg", &lartg_family, PRECISION_D, cholla_d_bind_lartg, "dlartg", NULL, cholla_d_direct_lartg},
  {"nag_clartg", &lartg_family, PRECISION_C, cholla_c_bind_lartg, "clartg", NULL, cholla_c_direct_lartg},
  {"nag_zlartg", &lartg_family, PRECISION_Z, cholla_z_bind_lartg, "zlartg", NULL, cholla_z_direct_lartg},
  {"nag_sge_norm", &ge_norm_family, PRECISION_S, cholla_s_bind_ge_norm, "slange", NULL, NULL},
  {"nag_dge_norm", &ge_norm_family, PRECISION_D, cholla_d_bind_ge_norm, "dlange", NULL, NULL},
  {"nag_cge_norm", &ge_norm_family, PRECISION_C, cholla_c_bind_ge_norm, "clange", NULL, NULL},
  {"nag_zge_norm", &ge_norm_family, PRECISION_Z, cholla_z_bind_ge_norm, "zlange", NULL, NULL},
  {"nag_sgb_norm", &gb_norm_family, PRECISION_S, cholla_s_bind_gb_norm, "slangb", NULL, NULL},
  {"nag_dgb_norm", &gb_norm_family, PRECISION_D, cholla_d_bind_gb_norm, "dlangb", NULL, NULL},
  {"nag_cgb_norm", &gb_norm_family, PRECISION_C, cholla_c_bind_gb_norm, "clangb", NULL, NULL},
  {"nag_zgb_norm", &gb_norm_family, PRECISION_Z, cholla_z_bind_gb_norm, "zlangb", NULL, NULL},
  {"nag_ssy_norm", &sy_norm_family, PRECISION_S, cholla_s_bind_sy_norm, "slansy", NULL, NULL},
  {"nag_dsy_norm", &sy_norm_family, PRECISION_D, cholla_d_bind_sy_norm, "dlansy", NULL, NULL},
  {"nag_che_norm", &sy_norm_family, PRECISION_C, cholla_c_bind_sy_norm, "clanhe", NULL, NULL},
  {"nag_zhe_norm", &sy_norm_family, PRECISION_Z, cholla_z_bind_sy_norm, "zlanhe", NULL, NULL},
  {"nag_csy_norm", &complex_sy_norm_family, PRECISION_C, cholla_c_bind_complex_sy_norm, "clansy", NULL, NULL},
  {"nag_zsy_norm", &complex_sy_norm_family, PRECISION_Z, cholla_z_bind_complex_sy_norm, "zlansy", NULL, NULL},
  {"nag_ssp_norm", &sp_norm_family, PRECISION_S, cholla_s_bind_sp_norm, "slansp", NULL, NULL},
  {"nag_dsp_norm", &sp_norm_family, PRECISION_D, cholla_d_bind_sp_norm, "dlansp", NULL, NULL},
  {"nag_chp_norm", &sp_norm_family, PRECISION_C, cholla_c_bind_sp_norm, "clanhp", NULL, NULL},
  {"nag_zhp_norm", &sp_norm_family, PRECISION_Z, cholla_z_bind_sp_norm, "zlanhp", NULL, NULL},
  {"nag_csp_norm", &complex_sp_norm_family, PRECISION_C, cholla_c_bind_complex_sp_norm, "clansp", NULL, NULL},
  {"nag_zsp_norm", &complex_sp_norm_family, PRECISION_Z, cholla_z_bind_complex_sp_norm, "zlansp", NULL, NULL},
  {"nag_ssb_norm", &sb_norm_family, PRECISION_S, cholla_s_bind_sb_norm, "slansb", NULL, NULL},
  {"nag_dsb_norm", &sb_norm_family, PRECISION_D, cholla_d_bind_sb_norm, "dlansb", NULL, NULL},
  {"nag_chb_norm", &sb_norm_family, PRECISION_C, cholla_c_bind_sb_norm, "clanhb", NULL, NULL},
  {"nag_zhb_norm", &sb_norm_family, PRECISION_Z, cholla_z_bind_sb_norm, "zlanhb", NULL, NULL},
  {"nag_ssf_norm", &sf_norm_family, PRECISION_S, cholla_s_bind_sf_norm, "slansf", NULL, NULL},
  {"nag_dsf_norm", &sf_norm_family, PRECISION_D, cholla_d_bind_sf_norm, "dlansf", NULL, NULL},
  {"nag_chf_norm", &sf_norm_family, PRECISION_C, cholla_c_bind_sf_norm, "clanhf", NULL, NULL},
  {"nag_zhf_norm", &sf_norm_family, PRECISION_Z, cholla_z_bind_sf_norm, "zlanhf", NULL, NULL},
  {"nag_csb_norm", &complex_sb_norm_family, PRECISION_C, cholla_c_bind_complex_sb_norm, "clansb", NULL, NULL},
  {"nag_zsb_norm", &complex_sb_norm_family, PRECISION_Z, cholla_z_bind_complex_sb_norm, "zlansb", NULL, NULL},
  {"nag_str_norm", &tr_norm_family, PRECISION_S, cholla_s_bind_tr_norm, "slantr", NULL, NULL},
  {"nag_dtr_norm", &tr_norm_family, PRECISION_D, cholla_d_bind_tr_norm, "dlantr", NULL, NULL},
  {"nag_ctr_norm", &tr_norm_family, PRECISION_C, cholla_c_bind_tr_norm, "clantr", NULL, NULL},
  {"nag_ztr_norm", &tr_norm_family, PRECISION_Z, cholla_z_bind_tr_norm, "zlantr", NULL, NULL},
  {"nag_stp_norm", &tp_norm_family, PRECISION_S, cholla_s_bind_tp_norm, "slantp", NULL, NULL},
  {"nag_dtp_norm", &tp_norm_family, PRECISION_D, cholla_d_bind_tp_norm, "dlantp", NULL, NULL},
  {"nag_ctp_norm", &tp_norm_family, PRECISION_C, cholla_c_bind_tp_norm, "clantp", NULL, NULL},
  {"nag_ztp_norm", &tp_norm_family, PRECISION_Z, cholla_z_bind_tp_norm, "zlantp", NULL, NULL},
  {"nag_stb_norm", &tb_norm_family, PRECISION_S, cholla_s_bind_tb_norm, "slantb", NULL, NULL},
  {"nag_dtb_norm", &tb_norm_family, PRECISION_D, cholla_d_bind_tb_norm, "dlantb", NULL, NULL},
  {"nag_ctb_norm", &tb_norm_family, PRECISION_C, cholla_c_bind_tb_norm, "clantb", NULL, NULL},
  {"nag_ztb_norm", &tb_norm_family, PRECISION_Z, cholla_z_bind_tb_norm, "zlantb", NULL, NULL},
  {"nag_shs_norm", &hs_norm_family, PRECISION_S, cholla_s_bind_hs_norm, "slanhs", NULL, NULL},
  {"nag_dhs_norm", &hs_norm_family, PRECISION_D, cholla_d_bind_hs_norm, "dlanhs", NULL, NULL},
  {"nag_chs_norm", &hs_norm_family, PRECISION_C, cholla_c_bind_hs_norm, "clanhs", NULL, NULL},
  {"nag_zhs_norm", &hs_norm_family, PRECISION_Z, cholla_z_bind_hs_norm, "zlanhs", NULL, NULL},
  {"nag_sgt_norm", &gt_norm_family, PRECISION_S, cholla_s_bind_gt_norm, "slangt", NULL, NULL},
  {"nag_dgt_norm", &gt_norm_family, PRECISION_D, cholla_d_bind_gt_norm, "dlangt", NULL, NULL},
  {"nag_cgt_norm", &gt_norm_family, PRECISION_C, cholla_c_bind_gt_norm, "clangt", NULL, NULL},
  {"nag_zgt_norm", &gt_norm_family, PRECISION_Z, cholla_z_bind_gt_norm, "zlangt", NULL, NULL},
  {"nag_sst_norm", &st_norm_family, PRECISION_S, cholla_s_bind_st_norm, "slanst", NULL, NULL},
  {"nag_dst_norm", &st_norm_family, PRECISION_D, cholla_d_bind_st_norm, "dlanst", NULL, NULL},
  {"nag_cht_norm", &st_norm_family, PRECISION_C, cholla_c_bind_st_norm, "clanht", NULL, NULL},
  {"nag_zht_norm", &st_norm_family, PRECISION_Z, cholla_z_bind_st_norm, "zlanht", NULL, NULL},
  {"nag_strttp", &trttp_family, PRECISION_S, cholla_s_bind_trttp, "strttp", NULL, NULL},
  {"nag_dtrttp", &trttp_family, PRECISION_D, cholla_d_bind_trttp, "dtrttp", NULL, NULL},
  {"nag_ctrttp", &trttp_family, PRECISION_C, cholla_c_bind_trttp, "ctrttp", NULL, NULL},
  {"nag_ztrttp", &trttp_family, PRECISION_Z, cholla_z_bind_trttp, "ztrttp", NULL, NULL},
  {"nag_stpttr", &tpttr_family, PRECISION_S, cholla_s_bind_tpttr, "stpttr", NULL, NULL},
  {"nag_dtpttr", &tpttr_family, PRECISION_D, cholla_d_bind_tpttr, "dtpttr", NULL, NULL},
  {"nag_ctpttr", &tpttr_family, PRECISION_C, cholla_c_bind_tpttr, "ctpttr", NULL, NULL},
  {"nag_ztpttr", &tpttr_family, PRECISION_Z, cholla_z_bind_tpttr, "ztpttr", NULL, NULL},
  {"nag_strttf", &trttf_family, PRECISION_S, cholla_s_bind_trttf, "strttf", NULL, NULL},
  {"nag_dtrttf", &trttf_family, PRECISION_D, cholla_d_bind_trttf, "dtrttf", NULL, NULL},
  {"nag_ctrttf", &trttf_family, PRECISION_C, cholla_c_bind_trttf, "ctrttf", NULL, NULL},
  {"nag_ztrttf", &trttf_family, PRECISION_Z, cholla_z_bind_trttf, "ztrttf", NULL, NULL},
  {"nag_stfttr", &tfttr_family, PRECISION_S, cholla_s_bind_tfttr, "stfttr", NULL, NULL},
  {"nag_dtfttr", &tfttr_family, PRECISION_D, cholla_d_bind_tfttr, "dtfttr", NULL, NULL},
  {"nag_ctfttr", &tfttr_family, PRECISION_C, cholla_c_bind_tfttr, "ctfttr", NULL, NULL},
  {"nag_ztfttr", &tfttr_family, PRECISION_Z, cholla_z_bind_tfttr, "ztfttr", NULL, NULL},
  {"nag_stpttf", &tpttf_family, PRECISION_S, cholla_s_bind_tpttf, "stpttf", NULL, NULL},
  {"nag_dtpttf", &tpttf_family, PRECISION_D, cholla_d_bind_tpttf, "dtpttf", NULL, NULL},
  {"nag_ctpttf", &tpttf_family, PRECISION_C, cholla_c_bind_tpttf, "ctpttf", NULL, NULL},
  {"nag_ztpttf", &tpttf_family, PRECISION_Z, cholla_z_bind_tpttf, "ztpttf", NULL, NULL},
  {"nag_stfttp", &tfttp_family, PRECISION_S, cholla_s_bind_tfttp, "stfttp", NULL, NULL},
  {"nag_dtfttp", &tfttp_family, PRECISION_D, cholla_d_bind_tfttp, "dtfttp", NULL, NULL},
  {"nag_ctfttp", &tfttp_family, PRECISION_C, cholla_c_bind_tfttp, "ctfttp", NULL, NULL},
  {"nag_ztfttp", &tfttp_family, PRECISION_Z, cholla_z_bind_tfttp, "ztfttp", NULL, NULL},
  {"nag_gen_real_mat_print", &gen_real_mat_print_family, PRECISION_D, cholla_d_bind_gen_real_mat_print, NULL, NULL, NULL},
  {"nag_gen_real_mat_print_comp", &gen_real_mat_print_comp_family, PRECISION_D, cholla_d_bind_gen_real_mat_print_comp, NULL, NULL, NULL},
  {"nag_pack_real_mat_print", &pack_real_mat_print_family, PRECISION_D, cholla_d_bind_pack_real_mat_print, NULL, NULL, NULL},
  {"nag_pack_real_mat_print_comp", &pack_real_mat_print_comp_family, PRECISION_D, cholla_d_bind_pack_real_mat_print_comp, NULL, NULL, NULL},
  {"nag_band_real_mat_print", &band_real_mat_print_family, PRECISION_D, cholla_d_bind_band_real_mat_print, NULL, NULL, NULL},
  {"nag_band_real_mat_print_comp", &band_real_mat_print_comp_family, PRECISION_D, cholla_d_bind_band_real_mat_print_comp, NULL, NULL, NULL},
  {"nag_gen_complx_mat_print", &complex_gen_complx_mat_print_family, PRECISION_Z, cholla_z_bind_complex_gen_complx_mat_print, NULL, NULL, NULL},
  {"nag_gen_complx_mat_print_comp", &complex_gen_complx_mat_print_comp_family, PRECISION_Z, cholla_z_bind_complex_gen_complx_mat_print_comp, NULL, NULL, NULL},
  {"nag_pack_complx_mat_print", &complex_pack_complx_mat_print_family, PRECISION_Z, cholla_z_bind_complex_pack_complx_mat_print, NULL, NULL, NULL},
  {"nag_pack_complx_mat_print_comp", &complex_pack_complx_mat_print_comp_family, PRECISION_Z, cholla_z_bind_complex_pack_complx_mat_print_comp, NULL, NULL, NULL},
  {"nag_band_complx_mat_print", &complex_band_complx_mat_print_family, PRECISION_Z, cholla_z_bind_complex_band_complx_mat_print, NULL, NULL, NULL},
  {"nag_band_complx_mat_print_comp", &complex_band_complx_mat_print_comp_family, PRECISION_Z, cholla_z_bind_complex_band_complx_mat_print_comp, NULL, NULL, NULL},
  {"nag_sgetrf_batch", &getrf_batch_family, PRECISION_S, cholla_s_bind_getrf_batch, NULL, NULL, NULL},
  {"nag_dgetrf_batch", &getrf_batch_family, PRECISION_D, cholla_d_bind_getrf_batch, NULL, NULL, NULL},
  {"nag_cgetrf_batch", &getrf_batch_family, PRECISION_C, cholla_c_bind_getrf_batch, NULL, NULL, NULL},
  {"nag_zgetrf_batch", &getrf_batch_family, PRECISION_Z, cholla_z_bind_getrf_batch, NULL, NULL, NULL},
  {"nag_sgetrs_batch", &getrs_batch_family, PRECISION_S, cholla_s_bind_getrs_batch, NULL, NULL, NULL},
  {"nag_dgetrs_batch", &getrs_batch_family, PRECISION_D, cholla_d_bind_getrs_batch, NULL, NULL, NULL},
  {"nag_cgetrs_batch", &getrs_batch_family, PRECISION_C, cholla_c_bind_getrs_batch, NULL, NULL, NULL},
  {"nag_zgetrs_batch", &getrs_batch_family, PRECISION_Z, cholla_z_bind_getrs_batch, NULL, NULL, NULL},
  {"nag_sgesv_batch", &gesv_batch_family, PRECISION_S, cholla_s_bind_gesv_batch, NULL, NULL, NULL},
  {"nag_dgesv_batch", &gesv_batch_family, PRECISION_D, cholla_d_bind_gesv_batch, NULL, NULL, NULL},
  {"nag_cgesv_batch", &gesv_batch_family, PRECISION_C, cholla_c_bind_gesv_batch, NULL, NULL, NULL},
  {"nag_zgesv_batch", &gesv_batch_family, PRECISION_Z, cholla_z_bind_gesv_batch, NULL, NULL, NULL},
  {"nag_sgetri_batch", &getri_batch_family, PRECISION_S, cholla_s_bind_getri_batch, NULL, NULL, NULL},
  {"nag_dgetri_batch", &getri_batch_family, PRECISION_D, cholla_d_bind_getri_batch, NULL, NULL, NULL},
  {"nag_cgetri_batch", &getri_batch_family, PRECISION_C, cholla_c_bind_getri_batch, NULL, NULL, NULL},
  {"nag_zgetri_batch", &getri_batch_family, PRECISION_Z, cholla_z_bind_getri_batch, NULL, NULL, NULL},
  {"nag_spotrf_batch", &potrf_batch_family, PRECISION_S, cholla_s_bind_potrf_batch, NULL, NULL, NULL},
  {"nag_dpotrf_batch", &potrf_batch_family, PRECISION_D, cholla_d_bind_potrf_batch, NULL, NULL, NULL},
  {"nag_cpotrf_batch", &potrf_batch_family, PRECISION_C, cholla_c_bind_potrf_batch, NULL, NULL, NULL},
  {"nag_zpotrf_batch", &potrf_batch_family, PRECISION_Z, cholla_z_bind_potrf_batch, NULL, NULL, NULL},
  {"nag_spotrs_batch", &potrs_batch_family, PRECISION_S, cholla_s_bind_potrs_batch, NULL, NULL, NULL},
  {"nag_dpotrs_batch", &potrs_batch_family, PRECISION_D, cholla_d_bind_potrs_batch, NULL, NULL, NULL},
  {"nag_cpotrs_batch", &potrs_batch_family, PRECISION_C, cholla_c_bind_potrs_batch, NULL, NULL, NULL},
  {"nag_zpotrs_batch", &potrs_batch_family, PRECISION_Z, cholla_z_bind_potrs_batch, NULL, NULL, NULL},
  {"nag_sposv_batch", &posv_batch_family, PRECISION_S, cholla_s_bind_posv_batch, NULL, NULL, NULL},
  {"nag_dposv_batch", &posv_batch_family, PRECISION_D, cholla_d_bind_posv_batch, NULL, NULL, NULL},
  {"nag_cposv_batch", &posv_batch_family, PRECISION_C, cholla_c_bind_posv_batch, NULL, NULL, NULL},
  {"nag_zposv_batch", &posv_batch_family, PRECISION_Z, cholla_z_bind_posv_batch, NULL, NULL, NULL},
  {"nag_sgels_batch", &gels_batch_family, PRECISION_S, cholla_s_bind_gels_batch, NULL, NULL, NULL},
  {"nag_dgels_batch", &gels_batch_family, PRECISION_D, cholla_d_bind_gels_batch, NULL, NULL, NULL},
  {"nag_cgels_batch", &gels_batch_family, PRECISION_C, cholla_c_bind_gels_batch, NULL, NULL, NULL},
  {"nag_zgels_batch", &gels_batch_family, PRECISION_Z, cholla_z_bind_gels_batch, NULL, NULL, NULL},
  {"nag_sgemm_batch", &gemm_batch_family, PRECISION_S, cholla_s_bind_gemm_batch, NULL, NULL, NULL},
  {"nag_dgemm_batch", &gemm_batch_family, PRECISION_D, cholla_d_bind_gemm_batch, NULL, NULL, NULL},
  {"nag_cgemm_batch", &gemm_batch_family, PRECISION_C, cholla_c_bind_gemm_batch, NULL, NULL, NULL},
  {"nag_zgemm_batch", &gemm_batch_family, PRECISION_Z, cholla_z_bind_gemm_batch, NULL, NULL, NULL},
  {"ma64_factor", &ma64_factor_family, PRECISION_S, cholla_s_bind_ma64_factor, NULL, NULL, NULL},
  {"ma64_factor", &ma64_factor_family, PRECISION_D, cholla_d_bind_ma64_factor, NULL, NULL, NULL},
  {"ma64_factor", &ma64_factor_family, PRECISION_C, cholla_c_bind_ma64_factor, NULL, NULL, NULL},
  {"ma64_factor", &ma64_factor_family, PRECISION_Z, cholla_z_bind_ma64_factor, NULL, NULL, NULL},
  {"ma64_solveL1", &ma64_solveL1_family, PRECISION_S, cholla_s_bind_ma64_solveL1, NULL, NULL, NULL},
  {"ma64_solveL1", &ma64_solveL1_family, PRECISION_D, cholla_d_bind_ma64_solveL1, NULL, NULL, NULL},
  {"ma64_solveL1", &ma64_solveL1_family, PRECISION_C, cholla_c_bind_ma64_solveL1, NULL, NULL, NULL},
  {"ma64_solveL1", &ma64_solveL1_family, PRECISION_Z, cholla_z_bind_ma64_solveL1, NULL, NULL, NULL},
  {"ma64_solveD1", &ma64_solveD1_family, PRECISION_S, cholla_s_bind_ma64_solveD1, NULL, NULL, NULL},
  {"ma64_solveD1", &ma64_solveD1_family, PRECISION_D, cholla_d_bind_ma64_solveD1, NULL, NULL, NULL},
  {"ma64_solveD1", &ma64_solveD1_family, PRECISION_C, cholla_c_bind_ma64_solveD1, NULL, NULL, NULL},
  {"ma64_solveD1", &ma64_solveD1_family, PRECISION_Z, cholla_z_bind_ma64_solveD1, NULL, NULL, NULL},
  {"ma64_solveDLT1", &ma64_solveDLT1_family, PRECISION_S, cholla_s_bind_ma64_solveDLT1, NULL, NULL, NULL},
  {"ma64_solveDLT1", &ma64_solveDLT1_family, PRECISION_D, cholla_d_bind_ma64_solveDLT1, NULL, NULL, NULL},
  {"ma64_solveDLT1", &ma64_solveDLT1_family, PRECISION_C, cholla_c_bind_ma64_solveDLT1, NULL, NULL, NULL},
  {"ma64_solveDLT1", &ma64_solveDLT1_family, PRECISION_Z, cholla_z_bind_ma64_solveDLT1, NULL, NULL, NULL},
  {"ma64_solveLT1", &ma64_solveLT1_family, PRECISION_S, cholla_s_bind_ma64_solveLT1, NULL, NULL, NULL},
  {"ma64_solveLT1", &ma64_solveLT1_family, PRECISION_D, cholla_d_bind_ma64_solveLT1, NULL, NULL, NULL},
  {"ma64_solveLT1", &ma64_solveLT1_family, PRECISION_C, cholla_c_bind_ma64_solveLT1, NULL, NULL, NULL},
  {"ma64_solveLT1", &ma64_solveLT1_family, PRECISION_Z, cholla_z_bind_ma64_solveLT1, NULL, NULL, NULL},
  {"ma64_solveL2", &ma64_solveL2_family, PRECISION_S, cholla_s_bind_ma64_solveL2, NULL, NULL, NULL},
  {"ma64_solveL2", &ma64_solveL2_family, PRECISION_D, cholla_d_bind_ma64_solveL2, NULL, NULL, NULL},
  {"ma64_solveL2", &ma64_solveL2_family, PRECISION_C, cholla_c_bind_ma64_solveL2, NULL, NULL, NULL},
  {"ma64_solveL2", &ma64_solveL2_family, PRECISION_Z, cholla_z_bind_ma64_solveL2, NULL, NULL, NULL},
  {"ma64_solveD2", &ma64_solveD2_family, PRECISION_S, cholla_s_bind_ma64_solveD2, NULL, NULL, NULL},
  {"ma64_solveD2", &ma64_solveD2_family, PRECISION_D, cholla_d_bind_ma64_solveD2, NULL, NULL, NULL},
  {"ma64_solveD2", &ma64_solveD2_family, PRECISION_C, cholla_c_bind_ma64_solveD2, NULL, NULL, NULL},
  {"ma64_solveD2", &ma64_solveD2_family, PRECISION_Z, cholla_z_bind_ma64_solveD2, NULL, NULL, NULL},
  {"ma64_solveDLT2", &ma64_solveDLT2_family, PRECISION_S, cholla_s_bind_ma64_solveDLT2, NULL, NULL, NULL},
  {"ma64_solveDLT2", &ma64_solveDLT2_family, PRECISION_D, cholla_d_bind_ma64_solveDLT2, NULL, NULL, NULL},
  {"ma64_solveDLT2", &ma64_solveDLT2_family, PRECISION_C, cholla_c_bind_ma64_solveDLT2, NULL, NULL, NULL},
  {"ma64_solveDLT2", &ma64_solveDLT2_family, PRECISION_Z, cholla_z_bind_ma64_solveDLT2, NULL, NULL, NULL},
  {"ma64_solveLT2", &ma64_solveLT2_family, PRECISION_S, cholla_s_bind_ma64_solveLT2, NULL, NULL, NULL},
  {"ma64_solveLT2", &ma64_solveLT2_family, PRECISION_D, cholla_d_bind_ma64_solveLT2, NULL, NULL, NULL},
  {"ma64_solveLT2", &ma64_solveLT2_family, PRECISION_C, cholla_c_bind_ma64_solveLT2, NULL, NULL, NULL},
  {"ma64_solveLT2", &ma64_solveLT2_family, PRECISION_Z, cholla_z_bind_ma64_solveLT2, NULL, NULL, NULL},
  {"nag_sge_spreads", &ge_spreads_family, PRECISION_S, cholla_s_bind_ge_spreads, NULL, NULL, NULL},
  {"nag_dge_spreads", &ge_spreads_family, PRECISION_D, cholla_d_bind_ge_spreads, NULL, NULL, NULL},
  {"nag_cge_spreads", &ge_spreads_family, PRECISION_C, cholla_c_bind_ge_spreads, NULL, NULL, NULL},
  {"nag_zge_spreads", &ge_spreads_family, PRECISION_Z, cholla_z_bind_ge_spreads, NULL, NULL, NULL},
  {"nag_sge_units", &ge_units_family, PRECISION_S, cholla_s_bind_ge_units, NULL, NULL, NULL},
  {"nag_dge_units", &ge_units_family, PRECISION_D, cholla_d_bind_ge_units, NULL, NULL, NULL},
  {"nag_cge_units", &ge_units_family, PRECISION_C, cholla_c_bind_ge_units, NULL, NULL, NULL},
  {"nag_zge_units", &ge_units_family, PRECISION_Z, cholla_z_bind_ge_units, NULL, NULL, NULL},
  {"nag_sge_mean_units", &ge_mean_units_family, PRECISION_S, cholla_s_bind_ge_mean_units, NULL, NULL, NULL},
  {"nag_dge_mean_units", &ge_mean_units_family, PRECISION_D, cholla_d_bind_ge_mean_units, NULL, NULL, NULL},
  {"nag_cge_mean_units", &ge_mean_units_family, PRECISION_C, cholla_c_bind_ge_mean_units, NULL, NULL, NULL},
  {"nag_zge_mean_units", &ge_mean_units_family, PRECISION_Z, cholla_z_bind_ge_mean_units, NULL, NULL, NULL},
  {"nag_ssy_spreads", &sy_spreads_family, PRECISION_S, cholla_s_bind_sy_spreads, NULL, NULL, NULL},
  {"nag_dsy_spreads", &sy_spreads_family, PRECISION_D, cholla_d_bind_sy_spreads, NULL, NULL, NULL},
  {"nag_csy_spreads", &sy_spreads_family, PRECISION_C, cholla_c_bind_sy_spreads, NULL, NULL, NULL},
  {"nag_zsy_spreads", &sy_spreads_family, PRECISION_Z, cholla_z_bind_sy_spreads, NULL, NULL, NULL},
  {"nag_ssy_units", &sy_units_family, PRECISION_S, cholla_s_bind_sy_units, NULL, NULL, NULL},
  {"nag_dsy_units", &sy_units_family, PRECISION_D, cholla_d_bind_sy_units, NULL, NULL, NULL},
  {"nag_csy_units", &sy_units_family, PRECISION_C, cholla_c_bind_sy_units, NULL, NULL, NULL},
  {"nag_zsy_units", &sy_units_family, PRECISION_Z, cholla_z_bind_sy_units, NULL, NULL, NULL},
  {"nag_ssp_spreads", &sp_spreads_family, PRECISION_S, cholla_s_bind_sp_spreads, NULL, NULL, NULL},
  {"nag_dsp_spreads", &sp_spreads_family, PRECISION_D, cholla_d_bind_sp_spreads, NULL, NULL, NULL},
  {"nag_csp_spreads", &sp_spreads_family, PRECISION_C, cholla_c_bind_sp_spreads, NULL, NULL, NULL},
  {"nag_zsp_spreads", &sp_spreads_family, PRECISION_Z, cholla_z_bind_sp_spreads, NULL, NULL, NULL},
  {"nag_ssp_units", &sp_units_family, PRECISION_S, cholla_s_bind_sp_units, NULL, NULL, NULL},
  {"nag_dsp_units", &sp_units_family, PRECISION_D, cholla_d_bind_sp_units, NULL, NULL, NULL},
  {"nag_csp_units", &sp_units_family, PRECISION_C, cholla_c_bind_sp_units, NULL, NULL, NULL},
  {"nag_zsp_units", &sp_units_family, PRECISION_Z, cholla_z_bind_sp_units, NULL, NULL, NULL},
  {"nag_sge_refine", &ge_refine_family, PRECISION_S, cholla_s_bind_ge_refine, NULL, NULL, NULL},
  {"nag_dge_refine", &ge_refine_family, PRECISION_D, cholla_d_bind_ge_refine, NULL, NULL, NULL},
  {"nag_cge_refine", &ge_refine_family, PRECISION_C, cholla_c_bind_ge_refine, NULL, NULL, NULL},
  {"nag_zge_refine", &ge_refine_family, PRECISION_Z, cholla_z_bind_ge_refine, NULL, NULL, NULL},
  {"nag_sgb_refine", &gb_refine_family, PRECISION_S, cholla_s_bind_gb_refine, NULL, NULL, NULL},
  {"nag_dgb_refine", &gb_refine_family, PRECISION_D, cholla_d_bind_gb_refine, NULL, NULL, NULL},
  {"nag_cgb_refine", &gb_refine_family, PRECISION_C, cholla_c_bind_gb_refine, NULL, NULL, NULL},
  {"nag_zgb_refine", &gb_refine_family, PRECISION_Z, cholla_z_bind_gb_refine, NULL, NULL, NULL},
  {"nag_ssy_refine", &sy_refine_family, PRECISION_S, cholla_s_bind_sy_refine, NULL, NULL, NULL},
  {"nag_dsy_refine", &sy_refine_family, PRECISION_D, cholla_d_bind_sy_refine, NULL, NULL, NULL},
  {"nag_csy_refine", &sy_refine_family, PRECISION_C, cholla_c_bind_sy_refine, NULL, NULL, NULL},
  {"nag_zsy_refine", &sy_refine_family, PRECISION_Z, cholla_z_bind_sy_refine, NULL, NULL, NULL},
  {"nag_che_refine", &complex_he_refine_family, PRECISION_C, cholla_c_bind_complex_he_refine, NULL, NULL, NULL},
  {"nag_zhe_refine", &complex_he_refine_family, PRECISION_Z, cholla_z_bind_complex_he_refine, NULL, NULL, NULL},
  {"nag_ssp_refine", &sp_refine_family, PRECISION_S, cholla_s_bind_sp_refine, NULL, NULL, NULL},
  {"nag_dsp_refine", &sp_refine_family, PRECISION_D, cholla_d_bind_sp_refine, NULL, NULL, NULL},
  {"nag_csp_refine", &sp_refine_family, PRECISION_C, cholla_c_bind_sp_refine, NULL, NULL, NULL},
  {"nag_zsp_refine", &sp_refine_family, PRECISION_Z, cholla_z_bind_sp_refine, NULL, NULL, NULL},
  {"nag_chp_refine", &complex_hp_refine_family, PRECISION_C, cholla_c_bind_complex_hp_refine, NULL, NULL, NULL},
  {"nag_zhp_refine", &complex_hp_refine_family, PRECISION_Z, cholla_z_bind_complex_hp_refine, NULL, NULL, NULL},
  {"nag_sge_at_once", &ge_at_once_family, PRECISION_S, cholla_s_bind_ge_at_once, NULL, NULL, NULL},
  {"nag_dge_at_once", &ge_at_once_family, PRECISION_D, cholla_d_bind_ge_at_once, NULL, NULL, NULL},
  {"nag_cge_at_once", &ge_at_once_family, PRECISION_C, cholla_c_bind_ge_at_once, NULL, NULL, NULL},
  {"nag_zge_at_once", &ge_at_once_family, PRECISION_Z, cholla_z_bind_ge_at_once, NULL, NULL, NULL},
  {"nag_str_at_once", &tr_at_once_family, PRECISION_S, cholla_s_bind_tr_at_once, NULL, NULL, NULL},
  {"nag_dtr_at_once", &tr_at_once_family, PRECISION_D, cholla_d_bind_tr_at_once, NULL, NULL, NULL},
  {"nag_ctr_at_once", &tr_at_once_family, PRECISION_C, cholla_c_bind_tr_at_once, NULL, NULL, NULL},
  {"nag_ztr_at_once", &tr_at_once_family, PRECISION_Z, cholla_z_bind_tr_at_once, NULL, NULL, NULL},
  {"nag_ssy_at_once", &sy_at_once_family, PRECISION_S, cholla_s_bind_sy_at_once, NULL, NULL, NULL},
  {"nag_dsy_at_once", &sy_at_once_family, PRECISION_D, cholla_d_bind_sy_at_once, NULL, NULL, NULL},
  {"nag_csy_at_once", &sy_at_once_family, PRECISION_C, cholla_c_bind_sy_at_once, NULL, NULL, NULL},
  {"nag_zsy_at_once", &sy_at_once_family, PRECISION_Z, cholla_z_bind_sy_at_once, NULL, NULL, NULL},
  {"nag_she_at_once", &he_at_once_family, PRECISION_S, cholla_s_bind_he_at_once, NULL, NULL, NULL},
  {"nag_dhe_at_once", &he_at_once_family, PRECISION_D, cholla_d_bind_he_at_once, NULL, NULL, NULL},
  {"nag_che_at_once", &he_at_once_family, PRECISION_C, cholla_c_bind_he_at_once, NULL, NULL, NULL},
  {"nag_zhe_at_once", &he_at_once_family, PRECISION_Z, cholla_z_bind_he_at_once, NULL, NULL, NULL},
  {"nag_spo_at_once", &po_at_once_family, PRECISION_S, cholla_s_bind_po_at_once, NULL, NULL, NULL},
  {"nag_dpo_at_once", &po_at_once_family, PRECISION_D, cholla_d_bind_po_at_once, NULL, NULL, NULL},
  {"nag_cpo_at_once", &po_at_once_family, PRECISION_C, cholla_c_bind_po_at_once, NULL, NULL, NULL},
  {"nag_zpo_at_once", &po_at_once_family, PRECISION_Z, cholla_z_bind_po_at_once, NULL, NULL, NULL},
  {"nag_spo_factor_trs", &po_factor_trs_family, PRECISION_S, cholla_s_bind_po_factor_trs, NULL, NULL, NULL},
  {"nag_dpo_factor_trs", &po_factor_trs_family, PRECISION_D, cholla_d_bind_po_factor_trs, NULL, NULL, NULL},
  {"nag_cpo_factor_trs", &po_factor_trs_family, PRECISION_C, cholla_c_bind_po_factor_trs, NULL, NULL, NULL},
  {"nag_zpo_factor_trs", &po_factor_trs_family, PRECISION_Z, cholla_z_bind_po_factor_trs, NULL, NULL, NULL},
  {"nag_spo_factor_update", &po_factor_update_family, PRECISION_S, cholla_s_bind_po_factor_update, NULL, NULL, NULL},
  {"nag_dpo_factor_update", &po_factor_update_family, PRECISION_D, cholla_d_bind_po_factor_update, NULL, NULL, NULL},
  {"nag_cpo_factor_update", &po_factor_update_family, PRECISION_C, cholla_c_bind_po_factor_update, NULL, NULL, NULL},
  {"nag_zpo_factor_update", &po_factor_update_family, PRECISION_Z, cholla_z_bind_po_factor_update, NULL, NULL, NULL},
  {"nag_spo_factor_con", &po_factor_con_family, PRECISION_S, cholla_s_bind_po_factor_con, NULL, NULL, NULL},
  {"nag_dpo_factor_con", &po_factor_con_family, PRECISION_D, cholla_d_bind_po_factor_con, NULL, NULL, NULL},
  {"nag_cpo_factor_con", &po_factor_con_family, PRECISION_C, cholla_c_bind_po_factor_con, NULL, NULL, NULL},
  {"nag_zpo_factor_con", &po_factor_con_family, PRECISION_Z, cholla_z_bind_po_factor_con, NULL, NULL, NULL},
  {"nag_spp_factor_trs", &pp_factor_trs_family, PRECISION_S, cholla_s_bind_pp_factor_trs, NULL, NULL, NULL},
  {"nag_dpp_factor_trs", &pp_factor_trs_family, PRECISION_D, cholla_d_bind_pp_factor_trs, NULL, NULL, NULL},
  {"nag_cpp_factor_trs", &pp_factor_trs_family, PRECISION_C, cholla_c_bind_pp_factor_trs, NULL, NULL, NULL},
  {"nag_zpp_factor_trs", &pp_factor_trs_family, PRECISION_Z, cholla_z_bind_pp_factor_trs, NULL, NULL, NULL},
  {"nag_spp_factor_update", &pp_factor_update_family, PRECISION_S, cholla_s_bind_pp_factor_update, NULL, NULL, NULL},
  {"nag_dpp_factor_update", &pp_factor_update_family, PRECISION_D, cholla_d_bind_pp_factor_update, NULL, NULL, NULL},
  {"nag_cpp_factor_update", &pp_factor_update_family, PRECISION_C, cholla_c_bind_pp_factor_update, NULL, NULL, NULL},
  {"nag_zpp_factor_update", &pp_factor_update_family, PRECISION_Z, cholla_z_bind_pp_factor_update, NULL, NULL, NULL},
  {"nag_spp_factor_con", &pp_factor_con_family, PRECISION_S, cholla_s_bind_pp_factor_con, NULL, NULL, NULL},
  {"nag_dpp_factor_con", &pp_factor_con_family, PRECISION_D, cholla_d_bind_pp_factor_con, NULL, NULL, NULL},
  {"nag_cpp_factor_con", &pp_factor_con_family, PRECISION_C, cholla_c_bind_pp_factor_con, NULL, NULL, NULL},
  {"nag_zpp_factor_con", &pp_factor_con_family, PRECISION_Z, cholla_z_bind_pp_factor_con, NULL, NULL, NULL},
  {"nag_spb_factor_trs", &pb_factor_trs_family, PRECISION_S, cholla_s_bind_pb_factor_trs, NULL, NULL, NULL},
  {"nag_dpb_factor_trs", &pb_factor_trs_family, PRECISION_D, cholla_d_bind_pb_factor_trs, NULL, NULL, NULL},
  {"nag_cpb_factor_trs", &pb_factor_trs_family, PRECISION_C, cholla_c_bind_pb_factor_trs, NULL, NULL, NULL},
  {"nag_zpb_factor_trs", &pb_factor_trs_family, PRECISION_Z, cholla_z_bind_pb_factor_trs, NULL, NULL, NULL},
  {"nag_spb_factor_update", &pb_factor_update_family, PRECISION_S, cholla_s_bind_pb_factor_update, NULL, NULL, NULL},
  {"nag_dpb_factor_update", &pb_factor_update_family, PRECISION_D, cholla_d_bind_pb_factor_update, NULL, NULL, NULL},
  {"nag_cpb_factor_update", &pb_factor_update_family, PRECISION_C, cholla_c_bind_pb_factor_update, NULL, NULL, NULL},
  {"nag_zpb_factor_update", &pb_factor_update_family, PRECISION_Z, cholla_z_bind_pb_factor_update, NULL, NULL, NULL},
  {"nag_spb_factor_con", &pb_factor_con_family, PRECISION_S, cholla_s_bind_pb_factor_con, NULL, NULL, NULL},
  {"nag_dpb_factor_con", &pb_factor_con_family, PRECISION_D, cholla_d_bind_pb_factor_con, NULL, NULL, NULL},
  {"nag_cpb_factor_con", &pb_factor_con_family, PRECISION_C, cholla_c_bind_pb_factor_con, NULL, NULL, NULL},
  {"nag_zpb_factor_con", &pb_factor_con_family, PRECISION_Z, cholla_z_bind_pb_factor_con, NULL, NULL, NULL},
  {"nag_spf_factor_trs", &pf_factor_trs_family, PRECISION_S, cholla_s_bind_pf_factor_trs, NULL, NULL, NULL},
  {"nag_dpf_factor_trs", &pf_factor_trs_family, PRECISION_D, cholla_d_bind_pf_factor_trs, NULL, NULL, NULL},
  {"nag_cpf_factor_trs", &pf_factor_trs_family, PRECISION_C, cholla_c_bind_pf_factor_trs, NULL, NULL, NULL},
  {"nag_zpf_factor_trs", &pf_factor_trs_family, PRECISION_Z, cholla_z_bind_pf_factor_trs, NULL, NULL, NULL},
  {"nag_spf_factor_update", &pf_factor_update_family, PRECISION_S, cholla_s_bind_pf_factor_update, NULL, NULL, NULL},
  {"nag_dpf_factor_update", &pf_factor_update_family, PRECISION_D, cholla_d_bind_pf_factor_update, NULL, NULL, NULL},
  {"nag_cpf_factor_update", &pf_factor_update_family, PRECISION_C, cholla_c_bind_pf_factor_update, NULL, NULL, NULL},
  {"nag_zpf_factor_update", &pf_factor_update_family, PRECISION_Z, cholla_z_bind_pf_factor_update, NULL, NULL, NULL},
  {"nag_spf_factor_con", &pf_factor_con_family, PRECISION_S, cholla_s_bind_pf_factor_con, NULL, NULL, NULL},
  {"nag_dpf_factor_con", &pf_factor_con_family, PRECISION_D, cholla_d_bind_pf_factor_con, NULL, NULL, NULL},
  {"nag_cpf_factor_con", &pf_factor_con_family, PRECISION_C, cholla_c_bind_pf_factor_con, NULL, NULL, NULL},
  {"nag_zpf_factor_con", &pf_factor_con_family, PRECISION_Z, cholla_z_bind_pf_factor_con, NULL, NULL, NULL},
  {"nag_spfcon", &pfcon_family, PRECISION_S, cholla_s_bind_pfcon, NULL, NULL, NULL},
  {"nag_dpfcon", &pfcon_family, PRECISION_D, cholla_d_bind_pfcon, NULL, NULL, NULL},
  {"nag_cpfcon", &pfcon_family, PRECISION_C, cholla_c_bind_pfcon, NULL, NULL, NULL},
  {"nag_zpfcon", &pfcon_family, PRECISION_Z, cholla_z_bind_pfcon, NULL, NULL, NULL},
  {"nag_sasymmetry", &asymmetry_family, PRECISION_S, cholla_s_bind_asymmetry, NULL, NULL, NULL},
  {"nag_dasymmetry", &asymmetry_family, PRECISION_D, cholla_d_bind_asymmetry, NULL, NULL, NULL},
  {"nag_casymmetry", &asymmetry_family, PRECISION_C, cholla_c_bind_asymmetry, NULL, NULL, NULL},
  {"nag_zasymmetry", &asymmetry_family, PRECISION_Z, cholla_z_bind_asymmetry, NULL, NULL, NULL},
  {"nag_sgbmm", &gbmm_family, PRECISION_S, cholla_s_bind_gbmm, NULL, NULL, NULL},
  {"nag_dgbmm", &gbmm_family, PRECISION_D, cholla_d_bind_gbmm, NULL, NULL, NULL},
  {"nag_cgbmm", &gbmm_family, PRECISION_C, cholla_c_bind_gbmm, NULL, NULL, NULL},
  {"nag_zgbmm", &gbmm_family, PRECISION_Z, cholla_z_bind_gbmm, NULL, NULL, NULL},
  {"nag_sreplayed_con", &replayed_con_family, PRECISION_S, cholla_s_bind_replayed_con, NULL, NULL, NULL},
  {"nag_dreplayed_con", &replayed_con_family, PRECISION_D, cholla_d_bind_replayed_con, NULL, NULL, NULL},
  {"nag_creplayed_con", &replayed_con_family, PRECISION_C, cholla_c_bind_replayed_con, NULL, NULL, NULL},
  {"nag_zreplayed_con", &replayed_con_family, PRECISION_Z, cholla_z_bind_replayed_con, NULL, NULL, NULL},
  {"nag_striangle_root", &triangle_root_family, PRECISION_S, cholla_s_bind_triangle_root, NULL, NULL, NULL},
  {"nag_dtriangle_root", &triangle_root_family, PRECISION_D, cholla_d_bind_triangle_root, NULL, NULL, NULL},
  {"nag_ctriangle_root", &triangle_root_family, PRECISION_C, cholla_c_bind_triangle_root, NULL, NULL, NULL},
  {"nag_ztriangle_root", &triangle_root_family, PRECISION_Z, cholla_z_bind_triangle_root, NULL, NULL, NULL},
  {"nag_sreveal", &reveal_family, PRECISION_S, cholla_s_bind_reveal, NULL, NULL, NULL},
  {"nag_dreveal", &reveal_family, PRECISION_D, cholla_d_bind_reveal, NULL, NULL, NULL},
  {"nag_creveal", &reveal_family, PRECISION_C, cholla_c_bind_reveal, NULL, NULL, NULL},
  {"nag_zreveal", &reveal_family, PRECISION_Z, cholla_z_bind_reveal, NULL, NULL, NULL},
  {"nag_sgraded_factor", &graded_factor_family, PRECISION_S, cholla_s_bind_graded_factor, NULL, NULL, NULL},
  {"nag_dgraded_factor", &graded_factor_family, PRECISION_D, cholla_d_bind_graded_factor, NULL, NULL, NULL},
  {"nag_cgraded_factor", &graded_factor_family, PRECISION_C, cholla_c_bind_graded_factor, NULL, NULL, NULL},
  {"nag_zgraded_factor", &graded_factor_family, PRECISION_Z, cholla_z_bind_graded_factor, NULL, NULL, NULL},
  {"nag_sabsorb_rows", &absorb_rows_family, PRECISION_S, cholla_s_bind_absorb_rows, NULL, NULL, NULL},
  {"nag_dabsorb_rows", &absorb_rows_family, PRECISION_D, cholla_d_bind_absorb_rows, NULL, NULL, NULL},
  {"nag_cabsorb_rows", &absorb_rows_family, PRECISION_C, cholla_c_bind_absorb_rows, NULL, NULL, NULL},
  {"nag_zabsorb_rows", &absorb_rows_family, PRECISION_Z, cholla_z_bind_absorb_rows, NULL, NULL, NULL},
  {"nag_sabsorb_triangle", &absorb_triangle_family, PRECISION_S, cholla_s_bind_absorb_triangle, NULL, NULL, NULL},
  {"nag_dabsorb_triangle", &absorb_triangle_family, PRECISION_D, cholla_d_bind_absorb_triangle, NULL, NULL, NULL},
  {"nag_cabsorb_triangle", &absorb_triangle_family, PRECISION_C, cholla_c_bind_absorb_triangle, NULL, NULL, NULL},
  {"nag_zabsorb_triangle", &absorb_triangle_family, PRECISION_Z, cholla_z_bind_absorb_triangle, NULL, NULL, NULL},
  {"nag_stpmm", &tpmm_family, PRECISION_S, cholla_s_bind_tpmm, NULL, NULL, NULL},
  {"nag_dtpmm", &tpmm_family, PRECISION_D, cholla_d_bind_tpmm, NULL, NULL, NULL},
  {"nag_ctpmm", &tpmm_family, PRECISION_C, cholla_c_bind_tpmm, NULL, NULL, NULL},
  {"nag_ztpmm", &tpmm_family, PRECISION_Z, cholla_z_bind_tpmm, NULL, NULL, NULL},
  {"nag_stree_factor", &tree_factor_family, PRECISION_S, cholla_s_bind_tree_factor, NULL, NULL, NULL},
  {"nag_dtree_factor", &tree_factor_family, PRECISION_D, cholla_d_bind_tree_factor, NULL, NULL, NULL},
  {"nag_ctree_factor", &tree_factor_family, PRECISION_C, cholla_c_bind_tree_factor, NULL, NULL, NULL},
  {"nag_ztree_factor", &tree_factor_family, PRECISION_Z, cholla_z_bind_tree_factor, NULL, NULL, NULL},
  {"nag_stree_multiply", &tree_multiply_family, PRECISION_S, cholla_s_bind_tree_multiply, NULL, NULL, NULL},
  {"nag_dtree_multiply", &tree_multiply_family, PRECISION_D, cholla_d_bind_tree_multiply, NULL, NULL, NULL},
  {"nag_ctree_multiply", &tree_multiply_family, PRECISION_C, cholla_c_bind_tree_multiply, NULL, NULL, NULL},
  {"nag_ztree_multiply", &tree_multiply_family, PRECISION_Z, cholla_z_bind_tree_multiply, NULL, NULL, NULL},
  {"nag_sgesvd", &former_gesvd_family, PRECISION_S, cholla_s_bind_former_gesvd, "sgesvd", NULL, NULL},
  {"nag_dgesvd", &former_gesvd_family, PRECISION_D, cholla_d_bind_former_gesvd, "dgesvd", NULL, NULL},
  {"nag_cgesvd", &former_gesvd_family, PRECISION_C, cholla_c_bind_former_gesvd, "cgesvd", NULL, NULL},
  {"nag_zgesvd", &former_gesvd_family, PRECISION_Z, cholla_z_bind_former_gesvd, "zgesvd", NULL, NULL},
  {0},
};
