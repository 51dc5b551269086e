// Cholesky's factorization of a small matrix, left-looking, in whole vectors.
#pragma once

#include "blas/kernels/vector.h"

static TARGET Index factor_square(Index n, Scalar *a, Index stride) {
  for (Index j = 0; j < n; j++) {
    Scalar *column = a + j * stride;
    Real root = 0;
    for (Index i = j / WIDTH * WIDTH; i < n; i += WIDTH) {
      Vector sum = load(column + i);
      for (Index k = 0; k < j; k++)
        sum = times_plus(-load(a + k * stride + i), conjugate(a[k * stride + j]), sum);
      if (i > j) {
        store(column + i, sum / root);
        continue;
      }
      const LaneBits diagonal = (LaneBits)((j - i) * PARTS);
      const Real pivot = sum[diagonal];
      if (!(pivot > 0)) {
        column[j] = pivot;
        return j + 1;
      }
      root = real_sqrt(pivot);
      store(column + i, (Vector)(((Bits)(sum / root) & (lane_numbers() >= diagonal + PARTS)) |
                                 ((Bits)broadcast(root) & (lane_numbers() == diagonal))));
    }
  }
  return 0;
}
