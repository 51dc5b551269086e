// The functions of hsl_ma64.h, in one precision.
#include "abi/generated/routines.h"
#include "core/scalar.h"
#include "hsl_ma64.h"

#if IS_COMPLEX && IS_DOUBLE
#define MA64(name) ma64_##name##_z
#elif IS_COMPLEX
#define MA64(name) ma64_##name##_c
#elif IS_DOUBLE
#define MA64(name) ma64_##name##_d
#else
#define MA64(name) ma64_##name##_s
#endif

#if IS_COMPLEX
#define AND_MATRIX_TYPE , int matrix_type
#else
#define AND_MATRIX_TYPE
static const int matrix_type = 0;
#endif

// A family's routines stand in the order of their precisions, from `first`.
static int flag_of(int first, Argument *arguments, const volatile int *live_threads) {
  Call call;
  if (admit_call(&call, &cholla_routines[first + 2 * IS_COMPLEX + IS_DOUBLE], arguments,
                 sizeof(int))) {
    call.live_threads = live_threads;
    perform_call(&call);
  }
  return call.code == NE_ALLOC_FAIL ? MA64_OUT_OF_MEMORY : call.code;
}

#include "abi/generated/ma64_entries.h"

void MA64(default_control)(struct MA64(control) * cntl) {
  *cntl = (struct MA64(control)){DEFAULT_CONTROLS};
}

void MA64(factor)(int n, int p, int nb, int nbi, Scalar a[], int64_t la,
                  const struct MA64(control) * cntl, int *q, int64_t *ll, int perm[], Scalar d[],
                  Scalar buf[], struct MA64(info) * info AND_MATRIX_TYPE, int s,
                  const volatile int *n_threads) {
  *info = (struct MA64(info)){0};
  *q = 0;
  info->flag = flag_of(ROUTINE_SMA64_FACTOR, FACTOR_ARGUMENTS, n_threads);
  *ll = *q * (2 * (int64_t)n - *q + 1) / 2;
}
