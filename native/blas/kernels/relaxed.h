// The primitives in WebAssembly's relaxed SIMD, which fuses wherever the processor can.
#pragma once

#include "blas/kernels/generic.h"

#if IS_DOUBLE
#define RELAXED(operation) __builtin_wasm_relaxed_##operation##_f64x2
#else
#define RELAXED(operation) __builtin_wasm_relaxed_##operation##_f32x4
#endif

INLINE Vector multiply_add(Vector a, Vector b, Vector c) { return RELAXED(madd)(a, b, c); }
INLINE Vector multiply_subtract(Vector a, Vector b, Vector c) { return RELAXED(nmadd)(a, b, c); }

// There is no such instruction for scalars.
INLINE Real real_multiply_add(Real a, Real b, Real c) {
  return multiply_add(broadcast(a), broadcast(b), broadcast(c))[0];
}
