/* Part of hsl_ma64.h, which includes it once for each precision. MA64_AND_TYPE is the argument
 * `int matrix_type`, which only the complex functions have. docs/ma64.md explains the rest. */

struct MA64(control) {
  int p_thresh;      /* no threads unless p is above this */
  MA64_REAL small;   /* a column with nothing this large is a zero pivot */
  MA64_REAL static_; /* if positive, take all p pivots, raising them to this size if need be */
  bool twos;         /* negative pairs in perm recommend 2 by 2 pivots */
  MA64_REAL u;       /* the pivot threshold, from 0 to 0.5 */
  MA64_REAL umin;    /* how far u may be relaxed */
};

struct MA64(info) {
  MA64_REAL detlog;   /* log |det D|, or 0 if D is singular */
  int detsign;        /* the sign of det D; 0 if D is singular or complex symmetric */
  MA64_SCALAR detarg; /* det D / |det D|, or 1 if D is singular */
  int flag;
  int num_neg, num_nothresh, num_perturbed, num_zero, num_2x2;
  MA64_REAL usmall, u;
};

CHOLLA_API void MA64(default_control)(struct MA64(control) * cntl);

/* perm counts from 1. Pass s = 0 and a null n_threads to leave them out. *n_threads is read again
 * before each parallel region, so another thread may change it during the call. */
CHOLLA_API void MA64(factor)(int n, int p, int nb, int nbi, MA64_SCALAR a[], int64_t la,
                             const struct MA64(control) * cntl, int *q, int64_t *ll, int perm[],
                             MA64_SCALAR d[], MA64_SCALAR buf[],
                             struct MA64(info) * info MA64_AND_TYPE, int s,
                             const volatile int *n_threads);

/* Those that end in 2 take any number of right-hand sides, in column-major order. */
#include "generated/ma64_solves.h"

#undef MA64
#undef MA64_REAL
#undef MA64_SCALAR
#undef MA64_AND_TYPE
