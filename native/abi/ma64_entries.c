// The functions of hsl_ma64.h, in one precision.
#include "abi/ma64.h"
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

enum { PRECISION = 2 * IS_COMPLEX + IS_DOUBLE, PRECISIONS = 4 };

static int flag_of(const Routine *routine, Argument *arguments, const volatile int *n_threads) {
  Call call;
  if (admit_call(&call, routine, arguments, sizeof(int))) {
    call.live_threads = n_threads;
    perform_call(&call);
  }
  return call.code == NE_ALLOC_FAIL ? MA64_OUT_OF_MEMORY : call.code;
}

void MA64(default_control)(struct MA64(control) * cntl) {
  *cntl = (struct MA64(control)){.p_thresh = 32, .small = (Real)1e-20, .u = (Real)0.1, .umin = 1};
}

void MA64(factor)(int n, int p, int nb, int nbi, Scalar a[], int64_t la,
                  const struct MA64(control) * cntl, int *q, int64_t *ll, int perm[], Scalar d[],
                  Scalar buf[], struct MA64(info) * info AND_MATRIX_TYPE, int s,
                  const volatile int *n_threads) {
  *info = (struct MA64(info)){0};
  *q = 0;
  Argument arguments[FACTOR_COUNT] = {
      [FACTOR_N] = {n},
      [FACTOR_P] = {p},
      [FACTOR_NB] = {nb},
      [FACTOR_NBI] = {nbi},
      [FACTOR_A] = {.pointer = a},
      [FACTOR_LA] = {la},
      [FACTOR_P_THRESH] = {cntl->p_thresh},
      [FACTOR_SMALL] = {.real = cntl->small},
      [FACTOR_STATIC] = {.real = cntl->static_},
      [FACTOR_TWOS] = {cntl->twos},
      [FACTOR_U] = {.real = cntl->u},
      [FACTOR_UMIN] = {.real = cntl->umin},
      [FACTOR_PERM] = {.pointer = perm},
      [FACTOR_D] = {.pointer = d},
      [FACTOR_BUF] = {.pointer = buf},
      [FACTOR_MATRIX_TYPE] = {matrix_type},
      [FACTOR_S] = {s},
      [FACTOR_N_THREADS] = {0},
      [FACTOR_Q] = {.pointer = q},
      [FACTOR_DETLOG] = {.pointer = &info->detlog},
      [FACTOR_DETSIGN] = {.pointer = &info->detsign},
      [FACTOR_DETARG] = {.pointer = &info->detarg},
      [FACTOR_NUM_NEG] = {.pointer = &info->num_neg},
      [FACTOR_NUM_NOTHRESH] = {.pointer = &info->num_nothresh},
      [FACTOR_NUM_PERTURBED] = {.pointer = &info->num_perturbed},
      [FACTOR_NUM_ZERO] = {.pointer = &info->num_zero},
      [FACTOR_NUM_2X2] = {.pointer = &info->num_2x2},
      [FACTOR_USMALL] = {.pointer = &info->usmall},
      [FACTOR_FINAL_U] = {.pointer = &info->u},
  };
  info->flag = flag_of(&ma64_routines[PRECISION], arguments, n_threads);
  *ll = trapezoid_size(n, *q);
}

static int solve(int stages, int n, int q, int nb, int nrhs, Scalar *b, int ldb, const Scalar *a,
                 int64_t ll, const Scalar *d, int type) {
  Argument arguments[SOLVE_COUNT] = {
      [SOLVE_STAGES] = {stages},
      [SOLVE_N] = {n},
      [SOLVE_Q] = {q},
      [SOLVE_NB] = {nb},
      [SOLVE_NRHS] = {nrhs},
      [SOLVE_B] = {.pointer = b},
      [SOLVE_LDB] = {ldb},
      [SOLVE_A] = {.input = a},
      [SOLVE_LL] = {ll},
      [SOLVE_D] = {.input = d},
      [SOLVE_MATRIX_TYPE] = {type},
  };
  return flag_of(&ma64_routines[PRECISIONS + PRECISION], arguments, NULL);
}

void MA64(solveL1)(int n, int q, int nb, Scalar b[], int *flag, const Scalar a[],
                   int64_t ll AND_MATRIX_TYPE) {
  *flag = solve(STAGE_L, n, q, nb, 1, b, n, a, ll, NULL, matrix_type);
}

void MA64(solveD1)(int n, int q, Scalar b[], int *flag, const Scalar d[] AND_MATRIX_TYPE) {
  *flag = solve(STAGE_D, n, q, 0, 1, b, n, NULL, 0, d, matrix_type);
}

void MA64(solveDLT1)(int n, int q, int nb, Scalar b[], int *flag, const Scalar a[], int64_t ll,
                     const Scalar d[] AND_MATRIX_TYPE) {
  *flag = solve(STAGE_D | STAGE_LT, n, q, nb, 1, b, n, a, ll, d, matrix_type);
}

void MA64(solveLT1)(int n, int q, int nb, Scalar b[], int *flag, const Scalar a[],
                    int64_t ll AND_MATRIX_TYPE) {
  *flag = solve(STAGE_LT, n, q, nb, 1, b, n, a, ll, NULL, matrix_type);
}

void MA64(solveL2)(int n, int q, int nb, int nrhs, Scalar b[], int ldb, int *flag, const Scalar a[],
                   int64_t ll AND_MATRIX_TYPE) {
  *flag = solve(STAGE_L, n, q, nb, nrhs, b, ldb, a, ll, NULL, matrix_type);
}

void MA64(solveD2)(int n, int q, int nrhs, Scalar b[], int ldb, int *flag,
                   const Scalar d[] AND_MATRIX_TYPE) {
  *flag = solve(STAGE_D, n, q, 0, nrhs, b, ldb, NULL, 0, d, matrix_type);
}

void MA64(solveDLT2)(int n, int q, int nb, int nrhs, Scalar b[], int ldb, int *flag,
                     const Scalar a[], int64_t ll, const Scalar d[] AND_MATRIX_TYPE) {
  *flag = solve(STAGE_D | STAGE_LT, n, q, nb, nrhs, b, ldb, a, ll, d, matrix_type);
}

void MA64(solveLT2)(int n, int q, int nb, int nrhs, Scalar b[], int ldb, int *flag,
                    const Scalar a[], int64_t ll AND_MATRIX_TYPE) {
  *flag = solve(STAGE_LT, n, q, nb, nrhs, b, ldb, a, ll, NULL, matrix_type);
}
