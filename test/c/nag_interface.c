/* NAG's C interface. This file is compiled as C and as C++. With an argument, it reports one error
 * in the way that the argument names. */
#include <nag.h>

#include "check.h"

#include <stddef.h>
#include <string.h>

static void test_long_pivots(Nag_OrderType order, Nag_UploType uplo) {
  /* A = [0 1 2; 1 0 1; 2 1 0] */
  double ap[] = {0, 1, 2, 0, 1, 0}, b[] = {8, 4, 4}, rcond = 0;
  if ((order == Nag_ColMajor) == (uplo == Nag_Upper)) ap[2] = 0, ap[3] = 2;
  Integer ipiv[] = {0, 0, 0, 77};
  NagError fail;
  INIT_FAIL(fail);
  fail.code = NE_INT;
  nag_dsptrf(order, uplo, 3, ap, ipiv, &fail);
  CHECK(fail.code == NE_NOERROR);
  CHECK(ipiv[1] == (uplo == Nag_Lower ? -3 : -1) && ipiv[3] == 77);
  f07pec(order, uplo, 3, 1, ap, ipiv, b, order == Nag_ColMajor ? 3 : 1, &fail);
  for (int i = 0; i < 3; i++) CHECK_NEAR(b[i], i + 1, 1e-14);
  nag_lapacklin_dspcon(order, uplo, 3, ap, ipiv, 3, &rcond, &fail);
  CHECK_NEAR(rcond, 1.0 / 3, 1e-14); /* the estimate; the true value is 1 / 6 */

  ipiv[1] += 1L << 32;
  nag_dspcon(order, uplo, 3, ap, ipiv, 3, &rcond, &fail);
  CHECK(fail.code == NE_BAD_PARAM);
}

static void test_complex_scalars(void) {
  const Complex alpha = {0, 2}, a = {1, 1};
  Complex b = {3, 1};
  nag_ztfsm(Nag_RowMajor, Nag_RFP_Normal, Nag_LeftSide, Nag_Lower, Nag_NoTrans, Nag_NonUnitDiag, 1,
            1, alpha, &a, &b, 1, NAGERR_DEFAULT);
  CHECK(b.re == 2 && b.im == 4);

  const ComplexFloat ar[] = {{3, 9}, {1, 9}, {3, 4}};
  float r[] = {0, 77};
  nag_chf_norm(Nag_ColMajor, Nag_OneNorm, Nag_RFP_Normal, Nag_Lower, 2, ar, r, NAGERR_DEFAULT);
  CHECK(r[0] == 8 && r[1] == 77);
}

static int handled;

static void handler(const char *message, int code, const char *routine) {
  CHECK(strcmp(routine, "nag_dpftrf") == 0 && strstr(message, "NE_MAT_NOT_POS_DEF:\n") == message);
  handled = code;
}

static void test_errors(void) {
  double ar[] = {-1, 4, 0};
  NagError fail;
  INIT_FAIL(fail);
  CHECK(offsetof(NagError, handler) == 520);
  fail.handler = handler;
  nag_dpftrf(Nag_ColMajor, Nag_RFP_Normal, Nag_Lower, 2, ar, &fail);
  CHECK(handled == NE_MAT_NOT_POS_DEF && fail.code == handled && fail.errnum == 2);

  INIT_FAIL(fail);
  nag_dpftrf(Nag_ColMajor, Nag_RFP_Normal, Nag_Lower, 2, NULL, &fail);
  CHECK(fail.code == NE_BAD_PARAM && strstr(fail.message, "ar is a null pointer"));
  nag_dpftrf(Nag_ColMajor, Nag_RFP_Normal, Nag_Lower, 0, NULL, &fail);
  CHECK(fail.code == NE_NOERROR);
}

static void report_one_error(const char *way) {
  NagError fail;
  SET_FAIL(fail);
  nag_omp_set_num_threads(0, strcmp(way, "print") == 0 ? &fail : NAGERR_DEFAULT);
}

int main(int argc, char **argv) {
  if (argc > 1) {
    report_one_error(argv[1]);
    return 0;
  }
  test_long_pivots(Nag_ColMajor, Nag_Lower);
  test_long_pivots(Nag_ColMajor, Nag_Upper);
  test_long_pivots(Nag_RowMajor, Nag_Lower);
  test_long_pivots(Nag_RowMajor, Nag_Upper);
  test_complex_scalars();
  test_errors();
  return finish();
}
