// AVX2 with FMA: 16 registers of 32 bytes, 12 of which accumulate.
#include "blas/kernel.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNEL_NAME TYPED(avx2_kernel)
#define TARGET __attribute__((target("avx2,fma")))
#define VECTOR_BYTES 32
#define TILE_VECTORS 3
#define TILE_BROADCASTS 4

#include "blas/kernels/vector.h"

INLINE Vector multiply_add(Vector a, Vector b, Vector c) { return X86(_mm256_fmadd)(a, b, c); }
INLINE Vector lane_max(Vector x, Vector best) { return X86(_mm256_max)(x, best); }

INLINE __m256i lane_mask(Index begin, Index end) {
  return (__m256i)((lane_numbers() >= (LaneBits)begin) & (lane_numbers() < (LaneBits)end));
}

// Masked stores are slow on some processors, so whole vectors avoid the mask.
INLINE Vector load_lanes(const Real *p, Index begin, Index end) {
  if (end - begin == LANES) return load((const Scalar *)p);
  return X86(_mm256_maskload)(p, lane_mask(begin, end));
}

INLINE void store_lanes(Real *p, Index begin, Index end, Vector x) {
  if (end - begin == LANES)
    store((Scalar *)p, x);
  else
    X86(_mm256_maskstore)(p, lane_mask(begin, end), x);
}

#include "blas/kernels/kernel_table.h"
#endif
