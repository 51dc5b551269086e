/* Part of hsl_ma64.h: the values of matrix_type and of flag. */
#ifndef CHOLLA_MA64_FLAGS_H
#define CHOLLA_MA64_FLAGS_H

enum { MA64_HERMITIAN = -4, MA64_SYMMETRIC = -5 };

enum {
  MA64_NEGATIVE_N = -1,
  MA64_NEGATIVE_P = -2,
  MA64_P_ABOVE_N = -3,
  MA64_BLOCK_TOO_SMALL = -4, /* nbi <= 1, or in a solve nb <= 1 */
  MA64_NEGATIVE_NRHS = -5,
  MA64_LDB_TOO_SMALL = -6,
  MA64_LA_TOO_SMALL = -7,
  MA64_NEGATIVE_Q = -8,
  MA64_Q_ABOVE_N = -9,
  MA64_BAD_STATIC = -10,
  MA64_ODD_RUN_IN_PERM = -11,
  MA64_NB_NOT_A_MULTIPLE = -12,
  MA64_NOT_FINITE = -13,
  MA64_BAD_MATRIX_TYPE = -14,
  MA64_OUT_OF_MEMORY = -100 /* not one of HSL's */
};

#endif
