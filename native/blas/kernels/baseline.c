// Any processor: 16-byte vectors (SSE2, NEON) and no fused multiply-add.
#include "blas/kernel.h"

#define KERNEL_NAME TYPED(baseline_kernel)
#define TARGET
#define VECTOR_BYTES 16
#define TILE_VECTORS 2
#define TILE_BROADCASTS 4

#include "blas/kernels/vector.h"

INLINE Vector multiply_add(Vector a, Vector b, Vector c) { return a * b + c; }

INLINE Vector lane_max(Vector x, Vector best) {
  const Bits greater = x > best;
  return (Vector)((greater & (Bits)x) | (~greater & (Bits)best));
}

INLINE Vector load_lanes(const Real *p, Index begin, Index end) {
  if (end - begin == LANES) return load((const Scalar *)p);
  Vector x = {0};
  for (Index lane = begin; lane < end; lane++) x[lane] = p[lane];
  return x;
}

INLINE void store_lanes(Real *p, Index begin, Index end, Vector x) {
  if (end - begin == LANES)
    store((Scalar *)p, x);
  else
    for (Index lane = begin; lane < end; lane++) p[lane] = x[lane];
}

#include "blas/kernels/kernel_table.h"
