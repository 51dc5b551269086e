// AVX-512: 32 registers of 64 bytes, 24 of which accumulate.
#include "blas/kernel.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNEL_NAME TYPED(avx512_kernel)
#define VECTOR_BYTES 64
#define TILE_VECTORS 3
#define TILE_BROADCASTS 8

#ifdef CHOLLA_GENERIC_AVX512 // for testing these shapes where they cannot run
#define TARGET
#include "blas/kernels/unfused.h"
#else
#if __clang_major__ >= 18 && __clang_major__ < 22 // these take the width for a feature of its own
#define TARGET __attribute__((target("avx512f,avx512dq,evex512,fma,bmi2")))
#else
#define TARGET __attribute__((target("avx512f,avx512dq,fma,bmi2")))
#endif
#define HAS_MASK_REGISTERS
#define WIDE_MULTIPLY_ADD _mm512_fmadd_pd
#define VECTOR_REGISTER "v"
#include "blas/kernels/vector.h"

INLINE Real real_multiply_add(Real a, Real b, Real c) { return MATH(__builtin_fma)(a, b, c); }
INLINE Vector multiply_add(Vector a, Vector b, Vector c) { return X86(_mm512_fmadd)(a, b, c); }
INLINE Vector multiply_subtract(Vector a, Vector b, Vector c) {
  return X86(_mm512_fnmadd)(a, b, c);
}
INLINE Vector lane_max(Vector x, Vector best) { return X86(_mm512_max)(x, best); }
INLINE Mask lanes_between(Index begin, Index end) { return (1U << end) - (1U << begin); }

INLINE uint32_t equal_lanes(Vector a, Vector b) {
#if IS_DOUBLE
  return _mm512_cmpeq_pd_mask(a, b);
#else
  return _mm512_cmpeq_ps_mask(a, b);
#endif
}

// They are made together and kept in memory, from which each loads in one instruction.
INLINE void build_stairs(Range first, Range within, Stairs *stairs) {
  typedef uint32_t Words __attribute__((vector_size(64)));
  const Words shifts =
      16 - PARTS * (Words){0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15} % 16;
  const uint32_t window =
      (uint32_t)((1ULL << (16 + edge_lane(first.end))) - (1ULL << (16 + edge_lane(first.begin))));
  const Words masks =
      window >> shifts & (uint32_t)lanes_between(within.begin * PARTS, within.end * PARTS);
  __builtin_memcpy(stairs->masks, &masks, sizeof masks);
  __asm__("" : "+m"(*stairs));
}

INLINE Mask comb_lanes(Index stride) {
  static const Mask combs[] = {
      [2] = IS_COMPLEX ? 0x3333 : 0x5555, [4] = IS_COMPLEX ? 0x303 : 0x1111, [8] = 0x101};
  return combs[stride];
}

INLINE Mask real_lanes(void) { return 0x5555; }
INLINE Mask stair(const Stairs *stairs, Index k) { return (Mask)stairs->masks[k]; }
INLINE Vector load_where(Mask mask, const Scalar *p) { return X86(_mm512_maskz_loadu)(mask, p); }
INLINE void store_where(Mask mask, Scalar *p, Vector x) { X86(_mm512_mask_storeu)(p, mask, x); }
INLINE Vector keep_where(Mask mask, Vector x) { return X86(_mm512_maskz_mov)(mask, x); }

INLINE Vector multiply_add_where(Mask mask, Vector a, Vector b, Vector c) {
  return X86(_mm512_mask3_fmadd)(a, b, c, mask);
}

INLINE Vector load_masked(const Real *p, Index begin, Index end) {
  return X86(_mm512_maskz_loadu)(lanes_between(begin, end), p);
}

INLINE void store_masked(Real *p, Index begin, Index end, Vector x) {
  X86(_mm512_mask_storeu)(p, lanes_between(begin, end), x);
}
#endif

#include "blas/kernels/kernel_table.h"
#endif
