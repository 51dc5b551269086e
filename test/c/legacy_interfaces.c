/* CBLAS, LAPACKE and the Fortran symbols in one program, with NAG's interface beside them. */
#include "check.h"

#include <cblas.h>
#include <lapacke.h>
#include <nag.h>
#include <nagf06.h>

#ifdef __cplusplus
extern "C" {
#endif
void dgesv_64_(int64_t *, int64_t *, double *, int64_t *, int64_t *, double *, int64_t *,
               int64_t *);
void f07adf_(int *, int *, double *, int *, int *, int *);
double f06eaf_(int *, double *, int *, double *, int *);
typedef const int *In;
double dlange_(const char *, In, In, const double *, In, double *, size_t);
void dlaset_(const char *, In, In, const double *, const double *, double *, In, size_t);
int ilaenv_(In, const char *, const char *, In, In, In, In, size_t, size_t);

static char complainer[32];
static long complaint;

static void note(const char *name, size_t length, long position) {
  (void)snprintf(complainer, sizeof complainer, "%.*s", (int)length, name);
  complaint = position;
}

CHOLLA_API void xerbla_(const char *name, const int *position, size_t length) {
  note(name, length, *position);
}

void cblas_xerbla(CBLAS_INT position, const char *name, const char *format, ...) {
  (void)format;
  note(name, strlen(name), position);
}

void LAPACKE_xerbla(const char *name, lapack_int info) { note(name, strlen(name), info); }
#ifdef __cplusplus
}
#endif

static bool has_complained(const char *name, long position) {
  const bool has = strcmp(complainer, name) == 0 && complaint == position;
  note("", 0, 0);
  return has;
}

static void check_cblas(void) {
  double a[] = {1, 2, 3, 4, 5, 6}, x[] = {1, -1, 2}, y[] = {0, 0}, z[] = {1, 2, 3, -1}, dot[2];
  cblas_dgemv(CblasRowMajor, CblasNoTrans, 2, 3, 1, a, 3, x, 1, 0, y, 1);
  CHECK(y[0] == 5 && y[1] == 11);
  CHECK(cblas_idamax(3, x, 1) == 2 && cblas_idamax(0, x, 1) == 0);
  CHECK(cblas_ddot_64(3, a, 2, x, -1) == 4);
  cblas_zdotc_sub(1, z, 1, z + 2, 1, dot);
  CHECK(dot[0] == 1 && dot[1] == -7);
  cblas_dcopy(5, a + 1, 1, a, 1); /* as old programs shift an array */
  CHECK(a[0] == 2 && a[4] == 6);
  cblas_dgemv(CblasRowMajor, CblasNoTrans, 2, 3, 1, a, 2, x, 1, 0, y, 1);
  CHECK(has_complained("cblas_dgemv", 7) && y[0] == 5);
}

/* Old programs make running sums by adding a row to itself, a few places on. */
static void check_recurrence(void) {
  double row[] = {1, 0, 2, 0, 3, 0, 4, 0, 5};
  cblas_daxpy(4, 1, row, 2, row + 2, 2);
  CHECK(row[2] == 3 && row[4] == 6 && row[6] == 10 && row[8] == 15);
  float ones[] = {1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1};
  cblas_saxpy(4, 1, ones, 2, ones + 6, 2);
  CHECK(ones[6] == 2 && ones[10] == 2 && ones[12] == 3);
}

/* At any length and distance, each term is in place before the next needs it. */
static void check_long_recurrences(void) {
  enum { N = 100000, FARTHEST = 70 };
  static float row[2 * (N + FARTHEST)];
  for (int n = 9; n < N; n *= 100)
    for (int lag = 1; lag <= FARTHEST; lag += 3) {
      for (int i = 0; i < 2 * (n + lag); i++) row[i] = 1;
      cblas_saxpy(n, 1, row, 2, &row[2L * lag], 2);
      int wrong = 0;
      for (int i = 0; i < 2 * (n + lag); i++) wrong += (int)row[i] != (i % 2 ? 1 : 1 + i / 2 / lag);
      CHECK(wrong == 0);
    }
}

/* They also shift an array, or close its gaps, by copying it onto itself. Each is tried twice,
   since a pass that is free to do so goes backwards in every other call. */
static void check_copy_onto_itself(void) {
  enum { N = 200000 };
  static double x[2 * N];
  for (int turn = 0; turn < 4; turn++) {
    const int stride = 1 + turn / 2;
    for (int i = 0; i < 2 * N; i++) x[i] = i;
    cblas_dcopy(N, x + 1, stride, x, 1);
    int wrong = 0;
    for (int i = 0; i < N; i++) wrong += x[i] != 1 + i * stride;
    CHECK(wrong == 0);
  }
}

static void check_lapacke(void) {
  /* By rows: one of fill, and then the diagonals of [[2, 1, 0], [4, 3, 1], [0, 2, 5]]. */
  double ab[] = {0, 0, 0, 0, 1, 1, 2, 3, 5, 4, 2, 0}, b[] = {4, 13, 19};
  lapack_int ipiv[3];
  CHECK(LAPACKE_dgbsv(LAPACK_ROW_MAJOR, 3, 1, 1, 1, ab, 2, ipiv, b, 1) == -7);
  CHECK(has_complained("LAPACKE_dgbsv", -7));
  CHECK(LAPACKE_dgbsv(0, 3, 1, 1, 1, ab, 3, ipiv, b, 1) == -1);
  CHECK(LAPACKE_dgbsv(LAPACK_ROW_MAJOR, 3, 1, 1, 1, ab, 3, ipiv, b, 1) == 0);
  for (int i = 0; i < 3; i++) CHECK_NEAR(b[i], i + 1, 1e-13);

  double a[] = {4, NAN, 2, 5}, work = 0;
  CHECK(LAPACKE_dgetrf(LAPACK_ROW_MAJOR, 2, 2, a, 2, ipiv) == -4 && a[2] == 2);
  CHECK(LAPACKE_dpotrf(LAPACK_ROW_MAJOR, 'l', 2, a, 2) == 0 && a[2] == 1 && a[3] == 2);
  CHECK(LAPACKE_dlascl(LAPACK_ROW_MAJOR, 'L', 0, 0, 1, 2, 2, 2, a, 2) == 0 && a[3] == 4);
  CHECK(LAPACKE_dgetrf(LAPACK_ROW_MAJOR, 2, 0, a, 0, ipiv) == 0);
  CHECK(LAPACKE_dgetrf(LAPACK_ROW_MAJOR, 2, 1, a, 0, ipiv) == -5);
  LAPACKE_set_nancheck(0);
  CHECK(LAPACKE_dgetrf(LAPACK_ROW_MAJOR, 2, 2, a, 2, ipiv) == 2);
  CHECK(LAPACKE_dgetri_work(LAPACK_COL_MAJOR, 2, a, 2, ipiv, &work, -1) == 0 && work >= 2);
  CHECK(LAPACKE_dgetri_work(LAPACK_COL_MAJOR, 2, a, 2, ipiv, &work, 1) == -7);
  CHECK(LAPACKE_dlamch('e') == DBL_EPSILON / 2);
}

static void check_fortran(void) {
  double a[] = {1, 2, 3, 4}, b[] = {7, 10}, zero = 0;
  int64_t n = 2, nrhs = 1, wide[] = {-1, -1}, info = -1;
  dgesv_64_(&n, &nrhs, a, &n, wide, b, &n, &info);
  CHECK(info == 0 && wide[0] == 2 && wide[1] == 2 && b[0] == 1 && b[1] == 2);
  int one = 1, two = 2, negative = -1, ipiv[2], status = -1;
  f07adf_(&two, &two, a, &one, ipiv, &status);
  CHECK(status == -4 && has_complained("DGETRF", 4));
  CHECK(f06eaf_(&two, b, &one, b, &one) == 5);

  /* LAPACK's own routines call the auxiliary ones like this. */
  CHECK(dlange_("M", &two, &one, b, &one, NULL, 1) == 2);
  CHECK(dlange_("M", &negative, &two, b, &negative, NULL, 1) == 0);
  dlaset_("Lower", &negative, &negative, &zero, &zero, b, &one, 5);
  CHECK(b[0] == 1 && has_complained("", 0));
  dlaset_("All", &two, &two, &zero, &zero, a, &one, 3);
  CHECK(a[0] == 2 && has_complained("DLASET", 7));
  for (int question = 0; question <= 18; question++) {
    int first = 1, last = 300;
    const int answer = ilaenv_(&question, "DHSEQR", "EN", &last, &first, &last, &last, 6, 2);
    CHECK(question == 0 || question == 18 ? answer == -1 : answer >= 1);
  }
}

static int handled;

static void NAG_CALL handler(const char *message, int code, const char *routine) {
  (void)message, (void)routine;
  handled = code;
}

static void check_nag(void) {
  double x[] = {1, 2, 3}, y[] = {1, 1, 1};
  NagError fail;
  INIT_FAIL(fail);
  fail.handler = handler;
  nag_daxpby(3, 2, x, 1, -1, y, 1, &fail);
  CHECK(nag_dsum(3, y, 1, &fail) == 9 && fail.code == NE_NOERROR);
  CHECK(nag_dsum(3, y, 0, &fail) == 0 && handled == NE_INT);
}

int main(void) {
  check_cblas();
  check_recurrence();
  check_long_recurrences();
  check_copy_onto_itself();
  check_lapacke();
  check_fortran();
  check_nag();
  return finish();
}
