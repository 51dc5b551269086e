/* ma64_factor reads *n_threads again before each parallel region. This program stands between the
 * library and GCC's OpenMP runtime, and changes the count each time that a region starts. */
#include <hsl_ma64.h>

#include "check.h"

#include <dlfcn.h>

enum { N = 600 };

static volatile int n_threads = 2;
static int regions, mismatches;

typedef void Parallel(void (*body)(void *), void *data, unsigned threads, unsigned flags);

void GOMP_parallel(void (*body)(void *), void *data, unsigned threads, unsigned flags) {
  Parallel *runtime;
  *(void **)&runtime = dlsym(RTLD_NEXT, "GOMP_parallel");
  mismatches += (int)threads != n_threads;
  n_threads = 2 + ++regions % 3;
  runtime(body, data, threads, flags);
}

int main(void) {
  static float a[N * N], d[2 * N], buf[3 * N];
  static int perm[N];
  for (int i = 0; i < N * N; i++) a[i] = (float)sin((double)i * i);
  struct ma64_control_s cntl;
  struct ma64_info_s info;
  int q;
  int64_t ll;
  ma64_default_control_s(&cntl);
  ma64_factor_s(N, N, 2, 2, a, N * N, &cntl, &q, &ll, perm, d, buf, &info, 0, &n_threads);
  CHECK(info.flag == 0 && q == N);
  CHECK(regions > 5 && mismatches == 0);
  return finish();
}
