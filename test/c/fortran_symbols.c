/* LAPACK's conventions, in a program that has no other LAPACK and no xerbla. */
#include "check.h"

void dgeqrf_(const int *m, const int *n, double *a, const int *lda, double *tau, double *work,
             const int *lwork, int *info);
void sgetri_(const int *n, float *a, const int *lda, const int *ipiv, float *work, const int *lwork,
             int *info);
void dgesvx_(const char *fact, const char *trans, const int *n, const int *nrhs, double *a,
             const int *lda, double *af, const int *ldaf, int *ipiv, char *equed, double *r,
             double *c, double *b, const int *ldb, double *x, const int *ldx, double *rcond,
             double *ferr, double *berr, double *work, int *iwork, int *info);
void dgecon_(const char *norm, const int *n, const double *a, const int *lda, const double *anorm,
             double *rcond, double *work, int *iwork, int *info);
float slansf_(const char *norm, const char *transr, const char *uplo, const int *n, const float *a,
              float *work);

static const int one = 1, two = 2, query = -1;

static void test_workspace(void) {
  double a[] = {3, 4, 1, 1}, tau[2], work[2];
  int info;
  dgeqrf_(&two, &two, a, &two, tau, work, &query, &info);
  CHECK(info == 0 && work[0] == 2 && a[0] == 3);
  dgeqrf_(&two, &two, a, &two, tau, work, &one, &info);
  CHECK(info == -7 && a[0] == 3);
  dgeqrf_(&two, &two, a, &one, tau, work, &query, &info);
  CHECK(info == -4);
  dgeqrf_(&two, &two, a, &two, tau, work, &two, &info);
  CHECK(info == 0 && a[0] == -5 && work[0] == 2);

  const int large = (1 << 24) + 1; /* not a float */
  float size;
  sgetri_(&large, NULL, &large, NULL, &size, &query, &info);
  CHECK(info == 0 && (int)size >= large);
}

static void test_expert_driver(void) {
  double a[] = {1, -1, 1, 1}, af[4], r[2], c[2], b[] = {3, 1}, x[2], rcond, ferr, berr, work[8];
  int ipiv[2], iwork[2], info;
  char equed = '?';
  dgesvx_("e", "no transpose", &two, &one, a, &two, af, &two, ipiv, &equed, r, c, b, &two, x, &two,
          &rcond, &ferr, &berr, work, iwork, &info);
  CHECK(info == 0 && equed == 'N' && x[0] == 1 && x[1] == 2 && work[0] == 0.5);
  /* Fortran may pass a constant where the letter is only an input. */
  dgesvx_("f", "t", &two, &one, a, &two, af, &two, ipiv, (char *)"n", r, c, b, &two, x, &two,
          &rcond, &ferr, &berr, work, iwork, &info);
  CHECK(info == 0 && x[0] == 2 && x[1] == -1);
}

/* LAPACK's own latdf reads the estimator's vector from work. */
static void test_condition_vector(void) {
  const double a[] = {1, 0, 3, 0.5}, anorm = 1;
  double rcond, work[8] = {0};
  int iwork[2], info;
  dgecon_("1", &two, a, &two, &anorm, &rcond, work, iwork, &info);
  CHECK(rcond == 0.125 && work[2] == -6 && work[3] == 2);
}

int main(void) {
  test_condition_vector();
  test_workspace();
  test_expert_driver();
  const float a[] = {3, 0, -4};
  CHECK(slansf_("m", "n", "l", &two, a, NULL) == 4);
  return finish();
}
