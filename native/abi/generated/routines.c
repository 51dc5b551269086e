/* Generated from tools/table by `npm run generate`. Do not edit. */
#include "abi/generated/routines.h"

static const Parameter pftrf_parameters[] = {
  {"order", KIND_OPTION}, {"transr", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"ar", KIND_SCALARS},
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

static void explain_pftrf(Call *call, Index info) {
  report_failure(call, info, NE_MAT_NOT_POS_DEF, "the leading minor of order {info} is not positive definite.");
}

static const Family pftrf_family = {5, pftrf_parameters, admit_pftrf, explain_pftrf};

static const Parameter pftrs_parameters[] = {
  {"order", KIND_OPTION}, {"transr", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"nrhs", KIND_INTEGER}, {"ar", KIND_SCALARS}, {"b", KIND_SCALARS}, {"pdb", KIND_INTEGER},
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

static const Family pftrs_family = {8, pftrs_parameters, admit_pftrs, NULL};

static void explain_pftri(Call *call, Index info) {
  report_failure(call, info, NE_MAT_NOT_POS_DEF, "diagonal element {info} of the factor is zero, so there is no inverse.");
}

static const Family pftri_family = {5, pftrf_parameters, admit_pftrf, explain_pftri};

static const Parameter sptrf_parameters[] = {
  {"order", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"ap", KIND_SCALARS}, {"ipiv", KIND_PIVOTS},
};

static bool admit_sptrf(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, true);
  declare(call, 4, pivots_shape(n, BUNCH_KAUFMAN_PIVOTS), false, true);
  return true;
}

static void explain_sptrf(Call *call, Index info) {
  report_failure(call, info, NE_SINGULAR, "diagonal element {info} of D is zero or NaN. The factorization is complete, but it cannot be used to solve.");
}

static const Family sptrf_family = {5, sptrf_parameters, admit_sptrf, explain_sptrf};

static const Parameter sptrs_parameters[] = {
  {"order", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"nrhs", KIND_INTEGER}, {"ap", KIND_SCALARS}, {"ipiv", KIND_PIVOTS}, {"b", KIND_SCALARS}, {"pdb", KIND_INTEGER},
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
  declare(call, 5, pivots_shape(n, BUNCH_KAUFMAN_PIVOTS), true, false);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family sptrs_family = {8, sptrs_parameters, admit_sptrs, NULL};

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
  declare(call, 5, pivots_shape(n, BUNCH_KAUFMAN_PIVOTS), false, true);
  declare(call, 6, full_shape(order, n, nrhs, pdb), true, true);
  return true;
}

static const Family spsv_family = {8, sptrs_parameters, admit_spsv, explain_sptrf};

static const Parameter spcon_parameters[] = {
  {"order", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"ap", KIND_SCALARS}, {"ipiv", KIND_PIVOTS}, {"anorm", KIND_REAL}, {"rcond", KIND_REAL_RESULT},
};

static bool admit_spcon(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, n = call->arguments[2].integer;
  const double anorm = call->arguments[5].real;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!(n >= 0)) return refuse(call, 2, NE_INT, "n >= 0");
  if (!(anorm >= 0)) return refuse(call, 5, NE_REAL, "anorm >= 0");
  declare(call, 3, triangle_of(packed_shape(order, n), uplo, Nag_NonUnitDiag), true, false);
  declare(call, 4, pivots_shape(n, BUNCH_KAUFMAN_PIVOTS), true, false);
  return true;
}

static const Family spcon_family = {7, spcon_parameters, admit_spcon, NULL};

static const Parameter sprfs_parameters[] = {
  {"order", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"nrhs", KIND_INTEGER}, {"ap", KIND_SCALARS}, {"afp", KIND_SCALARS}, {"ipiv", KIND_PIVOTS}, {"b", KIND_SCALARS}, {"pdb", KIND_INTEGER}, {"x", KIND_SCALARS}, {"pdx", KIND_INTEGER}, {"ferr", KIND_REALS}, {"berr", KIND_REALS},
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
  declare(call, 6, pivots_shape(n, BUNCH_KAUFMAN_PIVOTS), true, false);
  declare(call, 7, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 9, full_shape(order, n, nrhs, pdx), true, true);
  declare(call, 11, vector_shape(nrhs), false, true);
  declare(call, 12, vector_shape(nrhs), false, true);
  return true;
}

static const Family sprfs_family = {13, sprfs_parameters, admit_sprfs, NULL};

static const Parameter spsvx_parameters[] = {
  {"order", KIND_OPTION}, {"fact", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"nrhs", KIND_INTEGER}, {"ap", KIND_SCALARS}, {"afp", KIND_SCALARS}, {"ipiv", KIND_PIVOTS}, {"b", KIND_SCALARS}, {"pdb", KIND_INTEGER}, {"x", KIND_SCALARS}, {"pdx", KIND_INTEGER}, {"rcond", KIND_REAL_RESULT}, {"ferr", KIND_REALS}, {"berr", KIND_REALS},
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
  declare(call, 7, pivots_shape(n, BUNCH_KAUFMAN_PIVOTS), fact == Nag_Factored, !(fact == Nag_Factored));
  declare(call, 8, full_shape(order, n, nrhs, pdb), true, false);
  declare(call, 10, full_shape(order, n, nrhs, pdx), false, true);
  declare(call, 13, vector_shape(nrhs), false, true);
  declare(call, 14, vector_shape(nrhs), false, true);
  return true;
}

static void explain_spsvx(Call *call, Index info) {
  const Index n = call->arguments[3].integer;
  if (info == n + 1) report_failure(call, info, NE_SINGULAR_WP, "rcond is less than the machine precision, so the matrix is singular to working precision. The solution and its error bounds have been computed.");
  else report_failure(call, info, NE_SINGULAR, "diagonal element {info} of D is zero or NaN. The factorization is complete, but it cannot be used to solve.");
}

static const Family spsvx_family = {15, spsvx_parameters, admit_spsvx, explain_spsvx};

static const Family hptrf_family = {5, sptrf_parameters, admit_sptrf, explain_sptrf};

static const Family hptrs_family = {8, sptrs_parameters, admit_sptrs, NULL};

static const Family hpsv_family = {8, sptrs_parameters, admit_spsv, explain_sptrf};

static const Family hpcon_family = {7, spcon_parameters, admit_spcon, NULL};

static const Family hprfs_family = {13, sprfs_parameters, admit_sprfs, NULL};

static const Family hpsvx_family = {15, spsvx_parameters, admit_spsvx, explain_spsvx};

static const Parameter trtrs_parameters[] = {
  {"order", KIND_OPTION}, {"uplo", KIND_OPTION}, {"trans", KIND_OPTION}, {"diag", KIND_OPTION}, {"n", KIND_INTEGER}, {"nrhs", KIND_INTEGER}, {"a", KIND_SCALARS}, {"pda", KIND_INTEGER}, {"b", KIND_SCALARS}, {"pdb", KIND_INTEGER},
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
  report_failure(call, info, NE_SINGULAR, "diagonal element {info} is zero, so the matrix is singular.");
}

static const Family trtrs_family = {10, trtrs_parameters, admit_trtrs, explain_trtrs};

static const Parameter tftri_parameters[] = {
  {"order", KIND_OPTION}, {"transr", KIND_OPTION}, {"uplo", KIND_OPTION}, {"diag", KIND_OPTION}, {"n", KIND_INTEGER}, {"ar", KIND_SCALARS},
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

static const Family tftri_family = {6, tftri_parameters, admit_tftri, explain_trtrs};

static const Parameter geqrt_parameters[] = {
  {"order", KIND_OPTION}, {"m", KIND_INTEGER}, {"n", KIND_INTEGER}, {"nb", KIND_INTEGER}, {"a", KIND_SCALARS}, {"pda", KIND_INTEGER}, {"t", KIND_SCALARS}, {"pdt", KIND_INTEGER},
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

static const Family geqrt_family = {8, geqrt_parameters, admit_geqrt, NULL};

static const Parameter gemqrt_parameters[] = {
  {"order", KIND_OPTION}, {"side", KIND_OPTION}, {"trans", KIND_OPTION}, {"m", KIND_INTEGER}, {"n", KIND_INTEGER}, {"k", KIND_INTEGER}, {"nb", KIND_INTEGER}, {"v", KIND_SCALARS}, {"pdv", KIND_INTEGER}, {"t", KIND_SCALARS}, {"pdt", KIND_INTEGER}, {"c", KIND_SCALARS}, {"pdc", KIND_INTEGER},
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

static const Family gemqrt_family = {13, gemqrt_parameters, admit_gemqrt, NULL};

static const Parameter gemm_parameters[] = {
  {"order", KIND_OPTION}, {"transa", KIND_OPTION}, {"transb", KIND_OPTION}, {"m", KIND_INTEGER}, {"n", KIND_INTEGER}, {"k", KIND_INTEGER}, {"alpha", KIND_SCALAR}, {"a", KIND_SCALARS}, {"pda", KIND_INTEGER}, {"b", KIND_SCALARS}, {"pdb", KIND_INTEGER}, {"beta", KIND_SCALAR}, {"c", KIND_SCALARS}, {"pdc", KIND_INTEGER},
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

static const Family gemm_family = {14, gemm_parameters, admit_gemm, NULL};

static const Parameter trmm_parameters[] = {
  {"order", KIND_OPTION}, {"side", KIND_OPTION}, {"uplo", KIND_OPTION}, {"trans", KIND_OPTION}, {"diag", KIND_OPTION}, {"m", KIND_INTEGER}, {"n", KIND_INTEGER}, {"alpha", KIND_SCALAR}, {"a", KIND_SCALARS}, {"pda", KIND_INTEGER}, {"b", KIND_SCALARS}, {"pdb", KIND_INTEGER},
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

static const Family trmm_family = {12, trmm_parameters, admit_trmm, NULL};

static const Family trsm_family = {12, trmm_parameters, admit_trmm, NULL};

static const Parameter tfsm_parameters[] = {
  {"order", KIND_OPTION}, {"transr", KIND_OPTION}, {"side", KIND_OPTION}, {"uplo", KIND_OPTION}, {"trans", KIND_OPTION}, {"diag", KIND_OPTION}, {"m", KIND_INTEGER}, {"n", KIND_INTEGER}, {"alpha", KIND_SCALAR}, {"ar", KIND_SCALARS}, {"b", KIND_SCALARS}, {"pdb", KIND_INTEGER},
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

static const Family tfsm_family = {12, tfsm_parameters, admit_tfsm, NULL};

static const Parameter syrk_parameters[] = {
  {"order", KIND_OPTION}, {"uplo", KIND_OPTION}, {"trans", KIND_OPTION}, {"n", KIND_INTEGER}, {"k", KIND_INTEGER}, {"alpha", KIND_REAL}, {"a", KIND_SCALARS}, {"pda", KIND_INTEGER}, {"beta", KIND_REAL}, {"c", KIND_SCALARS}, {"pdc", KIND_INTEGER},
};

static bool admit_syrk(Call *call) {
  const Index order = call->arguments[0].integer, uplo = call->arguments[1].integer, trans = call->arguments[2].integer, n = call->arguments[3].integer, k = call->arguments[4].integer, pda = call->arguments[7].integer, pdc = call->arguments[10].integer;
  if (!(order == Nag_RowMajor || order == Nag_ColMajor)) return refuse(call, 0, NE_BAD_PARAM, "order == Nag_RowMajor || order == Nag_ColMajor");
  if (!(uplo == Nag_Upper || uplo == Nag_Lower)) return refuse(call, 1, NE_BAD_PARAM, "uplo == Nag_Upper || uplo == Nag_Lower");
  if (!is_complex(call) && !(trans == Nag_NoTrans || trans == Nag_Trans)) return refuse(call, 2, NE_BAD_PARAM, "trans == Nag_NoTrans || trans == Nag_Trans");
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

static const Family syrk_family = {11, syrk_parameters, admit_syrk, NULL};

static const Parameter sfrk_parameters[] = {
  {"order", KIND_OPTION}, {"transr", KIND_OPTION}, {"uplo", KIND_OPTION}, {"trans", KIND_OPTION}, {"n", KIND_INTEGER}, {"k", KIND_INTEGER}, {"alpha", KIND_REAL}, {"a", KIND_SCALARS}, {"pda", KIND_INTEGER}, {"beta", KIND_REAL}, {"cr", KIND_SCALARS},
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

static const Family sfrk_family = {11, sfrk_parameters, admit_sfrk, NULL};

static const Parameter sf_norm_parameters[] = {
  {"order", KIND_OPTION}, {"norm", KIND_OPTION}, {"transr", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"ar", KIND_SCALARS}, {"r", KIND_REAL_RESULT},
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

static const Family sf_norm_family = {7, sf_norm_parameters, admit_sf_norm, NULL};

static const Parameter trttp_parameters[] = {
  {"order", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"a", KIND_SCALARS}, {"pda", KIND_INTEGER}, {"ap", KIND_SCALARS},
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

static const Family trttp_family = {6, trttp_parameters, admit_trttp, NULL};

static const Parameter tpttr_parameters[] = {
  {"order", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"ap", KIND_SCALARS}, {"a", KIND_SCALARS}, {"pda", KIND_INTEGER},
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

static const Family tpttr_family = {6, tpttr_parameters, admit_tpttr, NULL};

static const Parameter trttf_parameters[] = {
  {"order", KIND_OPTION}, {"transr", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"a", KIND_SCALARS}, {"pda", KIND_INTEGER}, {"ar", KIND_SCALARS},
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

static const Family trttf_family = {7, trttf_parameters, admit_trttf, NULL};

static const Parameter tfttr_parameters[] = {
  {"order", KIND_OPTION}, {"transr", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"ar", KIND_SCALARS}, {"a", KIND_SCALARS}, {"pda", KIND_INTEGER},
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

static const Family tfttr_family = {7, tfttr_parameters, admit_tfttr, NULL};

static const Parameter tpttf_parameters[] = {
  {"order", KIND_OPTION}, {"transr", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"ap", KIND_SCALARS}, {"ar", KIND_SCALARS},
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

static const Family tpttf_family = {6, tpttf_parameters, admit_tpttf, NULL};

static const Parameter tfttp_parameters[] = {
  {"order", KIND_OPTION}, {"transr", KIND_OPTION}, {"uplo", KIND_OPTION}, {"n", KIND_INTEGER}, {"ar", KIND_SCALARS}, {"ap", KIND_SCALARS},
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

static const Family tfttp_family = {6, tfttp_parameters, admit_tfttp, NULL};

const Routine routines[] = {
  {"nag_spftrf", &pftrf_family, PRECISION_S, cholla_s_bind_pftrf},
  {"nag_dpftrf", &pftrf_family, PRECISION_D, cholla_d_bind_pftrf},
  {"nag_cpftrf", &pftrf_family, PRECISION_C, cholla_c_bind_pftrf},
  {"nag_zpftrf", &pftrf_family, PRECISION_Z, cholla_z_bind_pftrf},
  {"nag_spftrs", &pftrs_family, PRECISION_S, cholla_s_bind_pftrs},
  {"nag_dpftrs", &pftrs_family, PRECISION_D, cholla_d_bind_pftrs},
  {"nag_cpftrs", &pftrs_family, PRECISION_C, cholla_c_bind_pftrs},
  {"nag_zpftrs", &pftrs_family, PRECISION_Z, cholla_z_bind_pftrs},
  {"nag_spftri", &pftri_family, PRECISION_S, cholla_s_bind_pftri},
  {"nag_dpftri", &pftri_family, PRECISION_D, cholla_d_bind_pftri},
  {"nag_cpftri", &pftri_family, PRECISION_C, cholla_c_bind_pftri},
  {"nag_zpftri", &pftri_family, PRECISION_Z, cholla_z_bind_pftri},
  {"nag_ssptrf", &sptrf_family, PRECISION_S, cholla_s_bind_sptrf},
  {"nag_dsptrf", &sptrf_family, PRECISION_D, cholla_d_bind_sptrf},
  {"nag_csptrf", &sptrf_family, PRECISION_C, cholla_c_bind_sptrf},
  {"nag_zsptrf", &sptrf_family, PRECISION_Z, cholla_z_bind_sptrf},
  {"nag_ssptrs", &sptrs_family, PRECISION_S, cholla_s_bind_sptrs},
  {"nag_dsptrs", &sptrs_family, PRECISION_D, cholla_d_bind_sptrs},
  {"nag_csptrs", &sptrs_family, PRECISION_C, cholla_c_bind_sptrs},
  {"nag_zsptrs", &sptrs_family, PRECISION_Z, cholla_z_bind_sptrs},
  {"nag_sspsv", &spsv_family, PRECISION_S, cholla_s_bind_spsv},
  {"nag_dspsv", &spsv_family, PRECISION_D, cholla_d_bind_spsv},
  {"nag_cspsv", &spsv_family, PRECISION_C, cholla_c_bind_spsv},
  {"nag_zspsv", &spsv_family, PRECISION_Z, cholla_z_bind_spsv},
  {"nag_sspcon", &spcon_family, PRECISION_S, cholla_s_bind_spcon},
  {"nag_dspcon", &spcon_family, PRECISION_D, cholla_d_bind_spcon},
  {"nag_cspcon", &spcon_family, PRECISION_C, cholla_c_bind_spcon},
  {"nag_zspcon", &spcon_family, PRECISION_Z, cholla_z_bind_spcon},
  {"nag_ssprfs", &sprfs_family, PRECISION_S, cholla_s_bind_sprfs},
  {"nag_dsprfs", &sprfs_family, PRECISION_D, cholla_d_bind_sprfs},
  {"nag_csprfs", &sprfs_family, PRECISION_C, cholla_c_bind_sprfs},
  {"nag_zsprfs", &sprfs_family, PRECISION_Z, cholla_z_bind_sprfs},
  {"nag_sspsvx", &spsvx_family, PRECISION_S, cholla_s_bind_spsvx},
  {"nag_dspsvx", &spsvx_family, PRECISION_D, cholla_d_bind_spsvx},
  {"nag_cspsvx", &spsvx_family, PRECISION_C, cholla_c_bind_spsvx},
  {"nag_zspsvx", &spsvx_family, PRECISION_Z, cholla_z_bind_spsvx},
  {"nag_chptrf", &hptrf_family, PRECISION_C, cholla_c_bind_hptrf},
  {"nag_zhptrf", &hptrf_family, PRECISION_Z, cholla_z_bind_hptrf},
  {"nag_chptrs", &hptrs_family, PRECISION_C, cholla_c_bind_hptrs},
  {"nag_zhptrs", &hptrs_family, PRECISION_Z, cholla_z_bind_hptrs},
  {"nag_chpsv", &hpsv_family, PRECISION_C, cholla_c_bind_hpsv},
  {"nag_zhpsv", &hpsv_family, PRECISION_Z, cholla_z_bind_hpsv},
  {"nag_chpcon", &hpcon_family, PRECISION_C, cholla_c_bind_hpcon},
  {"nag_zhpcon", &hpcon_family, PRECISION_Z, cholla_z_bind_hpcon},
  {"nag_chprfs", &hprfs_family, PRECISION_C, cholla_c_bind_hprfs},
  {"nag_zhprfs", &hprfs_family, PRECISION_Z, cholla_z_bind_hprfs},
  {"nag_chpsvx", &hpsvx_family, PRECISION_C, cholla_c_bind_hpsvx},
  {"nag_zhpsvx", &hpsvx_family, PRECISION_Z, cholla_z_bind_hpsvx},
  {"nag_strtrs", &trtrs_family, PRECISION_S, cholla_s_bind_trtrs},
  {"nag_dtrtrs", &trtrs_family, PRECISION_D, cholla_d_bind_trtrs},
  {"nag_ctrtrs", &trtrs_family, PRECISION_C, cholla_c_bind_trtrs},
  {"nag_ztrtrs", &trtrs_family, PRECISION_Z, cholla_z_bind_trtrs},
  {"nag_stftri", &tftri_family, PRECISION_S, cholla_s_bind_tftri},
  {"nag_dtftri", &tftri_family, PRECISION_D, cholla_d_bind_tftri},
  {"nag_ctftri", &tftri_family, PRECISION_C, cholla_c_bind_tftri},
  {"nag_ztftri", &tftri_family, PRECISION_Z, cholla_z_bind_tftri},
  {"nag_sgeqrt", &geqrt_family, PRECISION_S, cholla_s_bind_geqrt},
  {"nag_dgeqrt", &geqrt_family, PRECISION_D, cholla_d_bind_geqrt},
  {"nag_cgeqrt", &geqrt_family, PRECISION_C, cholla_c_bind_geqrt},
  {"nag_zgeqrt", &geqrt_family, PRECISION_Z, cholla_z_bind_geqrt},
  {"nag_sgemqrt", &gemqrt_family, PRECISION_S, cholla_s_bind_gemqrt},
  {"nag_dgemqrt", &gemqrt_family, PRECISION_D, cholla_d_bind_gemqrt},
  {"nag_cgemqrt", &gemqrt_family, PRECISION_C, cholla_c_bind_gemqrt},
  {"nag_zgemqrt", &gemqrt_family, PRECISION_Z, cholla_z_bind_gemqrt},
  {"nag_sgemm", &gemm_family, PRECISION_S, cholla_s_bind_gemm},
  {"nag_dgemm", &gemm_family, PRECISION_D, cholla_d_bind_gemm},
  {"nag_cgemm", &gemm_family, PRECISION_C, cholla_c_bind_gemm},
  {"nag_zgemm", &gemm_family, PRECISION_Z, cholla_z_bind_gemm},
  {"nag_strmm", &trmm_family, PRECISION_S, cholla_s_bind_trmm},
  {"nag_dtrmm", &trmm_family, PRECISION_D, cholla_d_bind_trmm},
  {"nag_ctrmm", &trmm_family, PRECISION_C, cholla_c_bind_trmm},
  {"nag_ztrmm", &trmm_family, PRECISION_Z, cholla_z_bind_trmm},
  {"nag_strsm", &trsm_family, PRECISION_S, cholla_s_bind_trsm},
  {"nag_dtrsm", &trsm_family, PRECISION_D, cholla_d_bind_trsm},
  {"nag_ctrsm", &trsm_family, PRECISION_C, cholla_c_bind_trsm},
  {"nag_ztrsm", &trsm_family, PRECISION_Z, cholla_z_bind_trsm},
  {"nag_stfsm", &tfsm_family, PRECISION_S, cholla_s_bind_tfsm},
  {"nag_dtfsm", &tfsm_family, PRECISION_D, cholla_d_bind_tfsm},
  {"nag_ctfsm", &tfsm_family, PRECISION_C, cholla_c_bind_tfsm},
  {"nag_ztfsm", &tfsm_family, PRECISION_Z, cholla_z_bind_tfsm},
  {"nag_ssyrk", &syrk_family, PRECISION_S, cholla_s_bind_syrk},
  {"nag_dsyrk", &syrk_family, PRECISION_D, cholla_d_bind_syrk},
  {"nag_cherk", &syrk_family, PRECISION_C, cholla_c_bind_syrk},
  {"nag_zherk", &syrk_family, PRECISION_Z, cholla_z_bind_syrk},
  {"nag_ssfrk", &sfrk_family, PRECISION_S, cholla_s_bind_sfrk},
  {"nag_dsfrk", &sfrk_family, PRECISION_D, cholla_d_bind_sfrk},
  {"nag_chfrk", &sfrk_family, PRECISION_C, cholla_c_bind_sfrk},
  {"nag_zhfrk", &sfrk_family, PRECISION_Z, cholla_z_bind_sfrk},
  {"nag_ssf_norm", &sf_norm_family, PRECISION_S, cholla_s_bind_sf_norm},
  {"nag_dsf_norm", &sf_norm_family, PRECISION_D, cholla_d_bind_sf_norm},
  {"nag_chf_norm", &sf_norm_family, PRECISION_C, cholla_c_bind_sf_norm},
  {"nag_zhf_norm", &sf_norm_family, PRECISION_Z, cholla_z_bind_sf_norm},
  {"nag_strttp", &trttp_family, PRECISION_S, cholla_s_bind_trttp},
  {"nag_dtrttp", &trttp_family, PRECISION_D, cholla_d_bind_trttp},
  {"nag_ctrttp", &trttp_family, PRECISION_C, cholla_c_bind_trttp},
  {"nag_ztrttp", &trttp_family, PRECISION_Z, cholla_z_bind_trttp},
  {"nag_stpttr", &tpttr_family, PRECISION_S, cholla_s_bind_tpttr},
  {"nag_dtpttr", &tpttr_family, PRECISION_D, cholla_d_bind_tpttr},
  {"nag_ctpttr", &tpttr_family, PRECISION_C, cholla_c_bind_tpttr},
  {"nag_ztpttr", &tpttr_family, PRECISION_Z, cholla_z_bind_tpttr},
  {"nag_strttf", &trttf_family, PRECISION_S, cholla_s_bind_trttf},
  {"nag_dtrttf", &trttf_family, PRECISION_D, cholla_d_bind_trttf},
  {"nag_ctrttf", &trttf_family, PRECISION_C, cholla_c_bind_trttf},
  {"nag_ztrttf", &trttf_family, PRECISION_Z, cholla_z_bind_trttf},
  {"nag_stfttr", &tfttr_family, PRECISION_S, cholla_s_bind_tfttr},
  {"nag_dtfttr", &tfttr_family, PRECISION_D, cholla_d_bind_tfttr},
  {"nag_ctfttr", &tfttr_family, PRECISION_C, cholla_c_bind_tfttr},
  {"nag_ztfttr", &tfttr_family, PRECISION_Z, cholla_z_bind_tfttr},
  {"nag_stpttf", &tpttf_family, PRECISION_S, cholla_s_bind_tpttf},
  {"nag_dtpttf", &tpttf_family, PRECISION_D, cholla_d_bind_tpttf},
  {"nag_ctpttf", &tpttf_family, PRECISION_C, cholla_c_bind_tpttf},
  {"nag_ztpttf", &tpttf_family, PRECISION_Z, cholla_z_bind_tpttf},
  {"nag_stfttp", &tfttp_family, PRECISION_S, cholla_s_bind_tfttp},
  {"nag_dtfttp", &tfttp_family, PRECISION_D, cholla_d_bind_tfttp},
  {"nag_ctfttp", &tfttp_family, PRECISION_C, cholla_c_bind_tfttp},
  {"nag_ztfttp", &tfttp_family, PRECISION_Z, cholla_z_bind_tfttp},
  {0},
};
