/* The library as a guest in a C program. This stands between it and pthread_create, to count the
 * threads that it starts and to refuse some. Each case runs in a child, with a pool of its own. */
#include <blas/cblas.h>
#include <hsl_ma64.h>
#include <lapack/lapacke.h>
#include <nag.h>

#include "check.h"

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { N = 700 }; // at which every factorization shares its work

static int started, allowed = 1000;
static volatile int n_threads;
static float expected[N * N];

typedef int Create(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);

int pthread_create(pthread_t *thread, const pthread_attr_t *attr, void *(*start_routine)(void *),
                   void *arg) {
  Create *create;
  *(void **)&create = dlsym(RTLD_NEXT, "pthread_create");
  if (__atomic_add_fetch(&started, 1, __ATOMIC_SEQ_CST) > allowed) return EAGAIN;
  if (n_threads == 2) n_threads = 5;
  return create(thread, attr, start_routine, arg);
}

static void fill(float *a) {
  for (int i = 0; i < N * N; i++) a[i] = (float)sin((double)i * i);
}

static void factorize(float *a) {
  Integer ipiv[N];
  fill(a);
  nag_sgetrf(Nag_ColMajor, N, N, a, N, ipiv, NAGERR_DEFAULT);
}

static bool has_same_factors(void) {
  float *a = malloc(sizeof expected);
  factorize(a);
  bool is_same = true;
  for (int i = 0; i < N * N; i++) is_same &= a[i] == expected[i];
  free(a);
  return is_same;
}

static bool holds_in_child(bool (*holds)(void)) {
  const pid_t child = fork();
  if (child == 0) {
    alarm(120);
    started = 0;
    _exit(!holds());
  }
  int status = 1;
  return waitpid(child, &status, 0) == child && status == 0;
}

static bool starts_its_own_helpers(void) { return has_same_factors() && started == 2; }

static bool libraries_share_helpers(void) {
  static float a[N * N], c[N * N];
  static lapack_int ipiv[N];
  fill(a);
  cblas_sgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, N, N, N, 1, a, N, a, N, 0, c, N);
  const int for_the_blas = started;
  LAPACKE_sgetrf(LAPACK_COL_MAJOR, N, N, a, N, ipiv);
  return for_the_blas == 2 && starts_its_own_helpers();
}

static bool manages_with_one_helper(void) {
  allowed = 1;
  return has_same_factors() && started == 2;
}

static bool manages_alone(void) {
  allowed = 0;
  return has_same_factors() && started == 1;
}

/* *n_threads rises as the first helper starts, when the call is under way. */
static bool ma64_follows_its_count(void) {
  static float a[N * N], d[2 * N], buf[3 * N];
  static int perm[N];
  struct ma64_control_s cntl;
  struct ma64_info_s info;
  int q;
  int64_t ll;
  fill(a);
  n_threads = 2;
  ma64_default_control_s(&cntl);
  ma64_factor_s(N, N, 2, 2, a, N * N, &cntl, &q, &ll, perm, d, buf, &info, 0, &n_threads);
  return info.flag == 0 && q == N && started == 4;
}

static int is_over;

static void *keep_calling(void *wrong) {
  while (!__atomic_load_n(&is_over, __ATOMIC_SEQ_CST)) *(int *)wrong += !has_same_factors();
  return NULL;
}

static void test_own_region(void) {
  int wrong = 0, members = 0;
#ifdef _OPENMP
#pragma omp parallel num_threads(4) reduction(+ : wrong, members)
#endif
  wrong += !has_same_factors(), members++;
  CHECK(wrong == 0);
  CHECK(__atomic_load_n(&started, __ATOMIC_SEQ_CST) <= 2 + members - 1);
}

static void test_forks_during_calls(void) {
  pthread_t caller;
  int wrong = 0;
  CHECK(pthread_create(&caller, NULL, keep_calling, &wrong) == 0);
  for (int k = 0; k < 5; k++) CHECK(holds_in_child(starts_its_own_helpers));
  __atomic_store_n(&is_over, 1, __ATOMIC_SEQ_CST);
  pthread_join(caller, NULL);
  CHECK(wrong == 0);
}

/* No line of such a band is contiguous, and this one is wide enough for slabs. */
static void test_band_by_rows(void) {
  enum { ORDER = 1153 };
  static float bands[2][ORDER * ORDER];
  for (int k = 0; k < 2; k++) {
    for (int i = 0; i < ORDER * ORDER; i++)
      bands[k][i] = (float)sin((double)i * i) + (i < ORDER ? ORDER : 0.0f);
    nag_omp_set_num_threads(1 + 2 * k, NAGERR_DEFAULT);
    CHECK(LAPACKE_spbtrf(LAPACK_ROW_MAJOR, 'L', ORDER, ORDER - 1, bands[k], ORDER) == 0);
  }
  int differences = 0;
  for (int i = 0; i < ORDER * ORDER; i++) differences += bands[0][i] != bands[1][i];
  CHECK(differences == 0);
}

int main(void) {
  nag_omp_set_num_threads(1, NAGERR_DEFAULT);
  factorize(expected);
  CHECK(started == 0);
  nag_omp_set_num_threads(3, NAGERR_DEFAULT);
  CHECK(has_same_factors() && __atomic_load_n(&started, __ATOMIC_SEQ_CST) > 0);
  test_band_by_rows();
  test_own_region();
  CHECK(holds_in_child(starts_its_own_helpers));
  CHECK(holds_in_child(libraries_share_helpers));
  CHECK(holds_in_child(manages_with_one_helper));
  CHECK(holds_in_child(manages_alone));
  CHECK(holds_in_child(ma64_follows_its_count));
  test_forks_during_calls();
  return finish();
}
