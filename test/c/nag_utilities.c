/* What NAG's programs use around the routines. This file is compiled as C and as C++. */
#include <nag.h>
#include <nag_stdlib.h>
#include <nag_string.h>
#include <nag_types.h>
#include <naga02.h>
#include <nagf01.h>
#include <nagf07.h>
#include <nagf08.h>
#include <nagf16.h>
#include <nagx02.h>
#include <nagx04.h>
#include <nagx06.h>

#include "check.h"

static void test_macros(void) {
  double *x = NAG_ALLOC(0, double);
  CHECK(x != NULL && NAG_ALLOC(-1, double) == NULL && NAG_ALLOC(1L << 62, Complex) == NULL);
  NAG_FREE(x);
  CHECK(x == NULL);
  x = NAG_REALLOC(x, 3, double);
  CHECK(x != NULL);
  NAG_FREE(x);
  const Complex z = CONJ(nag_complex(3, 4));
  CHECK(z.im == -4 && SQZABS(z) == 25 && SIGN(2, -1) == -2 && ROUND(-2.5) == -3);
  CHECK(MIN(1, 2) == 1 && MAX(1, 2) == 2 && ABS(-1) == 1);
  char text[32];
  Vsprintf(text, "%" NAG_IFMT, (Integer)1 << 40);
  CHECK(strcmp(text, "1099511627776") == 0);
  CHECK(nag_machine_precision == ldexp(1, -53) && x02amc() == ldexp(1, -1022));
}

static void test_names(void) {
  CHECK(nag_enum_name_to_value("Nag_Upper") == 121 && x04nac("Nag_TRUE") == 1);
  CHECK(x04nac("Upper") == -1 && x04nac(NULL) == -1 && x04nbc(7) == NULL);
  CHECK(strcmp(nag_enum_value_to_name(Nag_BracketForm), "Nag_BracketForm") == 0);
  CHECK(x04ncc("NE_SINGULAR") == 366 && x04ncc("NE_") == -1 && x04ndc(-1) == NULL);
  CHECK(strcmp(nag_code_to_error_name(70), "NE_BAD_PARAM") == 0);
}

static void test_threads(void) {
  x06aac(3, NAGERR_DEFAULT);
  CHECK(x06xac() == 1 && x06acc() == 3 && x06abc() == 1 && x06adc() == 0 && x06afc() == 0);
#ifndef _OPENMP
  x06agc(1);
  CHECK(x06ahc() == 0);
#else
  Integer sum = 0;
#pragma omp parallel reduction(+ : sum)
  sum += 100 * x06afc() + 10 * x06abc() + x06adc();
  CHECK(sum == 393);
  x06agc(1);
  CHECK(x06ahc() == 1);
  x06agc(0);
  CHECK(x06ahc() == 0);
#endif
}

static void test_results(void) {
  double a[] = {1e6, 0, 0, 1}, af[4], s[2], b[] = {1e6, 2}, x[2], rcond, ferr, berr;
  Nag_EquilibrationType equed[] = {Nag_RowEquilibration, Nag_RowEquilibration};
  nag_dposvx(Nag_ColMajor, Nag_EquilibrateAndFactor, Nag_Lower, 2, 1, a, 2, af, 2, equed, s, b, 2,
             x, 2, &rcond, &ferr, &berr, NAGERR_DEFAULT);
  CHECK(equed[0] == Nag_Equilibrated && equed[1] == Nag_RowEquilibration && x[1] == 2);

  double singular[] = {1, 2, 2, 4};
  Integer piv[2], rank = -1;
  NagError fail;
  INIT_FAIL(fail);
  f07kdc(Nag_RowMajor, Nag_Upper, 2, singular, 2, piv, &rank, -1, &fail);
  CHECK(fail.code == NW_NOT_POS_DEF && rank == 1 && piv[0] == 2 && piv[1] == 1);
}

int main(void) {
  test_macros();
  test_names();
  test_threads();
  test_results();
  return finish();
}
