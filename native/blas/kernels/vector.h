// Vectors of VECTOR_BYTES bytes, in which complex numbers keep their interleaved form.
//
// The including file defines TARGET and VECTOR_BYTES, and afterwards the primitives that are
// only declared here.
#pragma once

#include "blas/kernel.h"
#include "core/tiny.h"

#define INLINE ALWAYS_INLINE TARGET

#if IS_DOUBLE
#define X86(intrinsic) intrinsic##_pd
typedef int64_t LaneBits;
#else
#define X86(intrinsic) intrinsic##_ps
typedef int32_t LaneBits;
#endif

typedef Real Vector __attribute__((vector_size(VECTOR_BYTES)));
typedef LaneBits Bits __attribute__((vector_size(VECTOR_BYTES)));
typedef Real UnalignedVector __attribute__((vector_size(VECTOR_BYTES), aligned(4), may_alias));

enum {
  LANES = VECTOR_BYTES / sizeof(Real),
  WIDTH = VECTOR_BYTES / sizeof(Scalar), // scalars in a vector
};

// c + a b and c - a b
INLINE Vector multiply_add(Vector a, Vector b, Vector c);
INLINE Vector multiply_subtract(Vector a, Vector b, Vector c);

// Fused if those are.
INLINE Real real_multiply_add(Real a, Real b, Real c);

// Keeps `best` where x is NaN.
INLINE Vector lane_max(Vector x, Vector best);

// These touch memory in the lanes [begin, end) alone. The other lanes load as zero.
INLINE Vector load_masked(const Real *p, Index begin, Index end);
INLINE void store_masked(Real *p, Index begin, Index end, Vector x);

// A bit for each lane in which they are equal.
INLINE uint32_t equal_lanes(Vector a, Vector b);

// Stairs are the masks for WIDTH lines, and at least four, each of which lies one scalar further
// on. Line k has the scalars of `first`, moved on by k, that are `within`.
#ifdef HAS_MASK_REGISTERS
typedef uint16_t Mask;
typedef struct {
  uint32_t masks[16];
} Stairs;
#else
typedef Bits Mask;
enum { STAIRS = WIDTH > 4 ? WIDTH : 4 };
typedef struct {
  Mask masks[STAIRS];
} Stairs;
#endif
INLINE void build_stairs(Range first, Range within, Stairs *stairs);
INLINE Mask stair(const Stairs *stairs, Index k);

INLINE Mask lanes_between(Index begin, Index end);
INLINE Mask real_lanes(void);         // of complex scalars
INLINE Mask comb_lanes(Index stride); // of the scalars at a stride that suits_comb
INLINE Vector load_where(Mask mask, const Scalar *p);
INLINE void store_where(Mask mask, Scalar *p, Vector x);
INLINE Vector keep_where(Mask mask, Vector x);

// In the other lanes, where a is zero, it is c even if b is infinite.
INLINE Vector multiply_add_where(Mask mask, Vector a, Vector b, Vector c);

// For a vector that is used twice, which GCC would otherwise load twice.
INLINE Vector in_register(Vector x) {
#ifdef VECTOR_REGISTER
  __asm__("" : "+" VECTOR_REGISTER(x));
#endif
  return x;
}

// For a sum in a loop that takes all of AVX2's registers. Clang would otherwise start the next
// loads early, and spill to make room for them.
INLINE Vector in_its_turn(Vector sum) {
#if defined __clang__ && defined VECTOR_REGISTER && VECTOR_BYTES == 32
  __asm__ volatile("" : "+" VECTOR_REGISTER(sum) : : "memory");
#endif
  return sum;
}

// Keeps a loop from precomputing where each of many lines lies, which would only fill the stack.
INLINE Lines walked(Lines lines) {
  __asm__ volatile("" : "+r"(lines.stride), "+r"(lines.step));
  return lines;
}

INLINE Vector load(const Scalar *p) { return *(const UnalignedVector *)p; }
INLINE void store(Scalar *p, Vector x) { *(UnalignedVector *)p = x; }

// A mask is slow on some processors, so whole vectors avoid it.
INLINE Vector load_lanes(const Real *p, Index begin, Index end) {
  return end - begin == LANES ? load((const Scalar *)p) : load_masked(p, begin, end);
}

INLINE void store_lanes(Real *p, Index begin, Index end, Vector x) {
  if (end - begin == LANES)
    store((Scalar *)p, x);
  else
    store_masked(p, begin, end, x);
}

// The first count scalars of a vector, where count <= WIDTH.
INLINE Vector load_some(const Scalar *p, Index count) {
  return load_lanes((const Real *)p, 0, count * PARTS);
}

INLINE void store_some(Scalar *p, Index count, Vector x) {
  store_lanes((Real *)p, 0, count * PARTS, x);
}

// Whether two lines go quicker through a mask that combs out their elements than one at a time.
// Only the longest vectors hold enough of them, and have masks that cost little.
INLINE bool suits_comb(Index n, Strided x, Strided y) {
  if (VECTOR_BYTES < 64) return false;
  const Index stride = x.stride;
  return n >= 8 && stride == y.stride && 1 < stride && stride < WIDTH &&
         (stride & (stride - 1)) == 0;
}

// AMD's processors foresee no stream from masked loads alone.
INLINE void prefetch_along(const Scalar *p) {
  enum { LEAD_BYTES = 2048 };
  __builtin_prefetch((const char *)p + LEAD_BYTES);
}

// The first scalar alone, which needs no mask.
INLINE Vector load_one(const Scalar *p) {
#if IS_COMPLEX && !IS_DOUBLE
  typedef double Pairs __attribute__((vector_size(VECTOR_BYTES)));
  double pair = 0;
  __builtin_memcpy(&pair, p, sizeof pair);
  return (Vector)(Pairs){pair};
#else
  return (Vector){real_part(*p), imag_part(*p)};
#endif
}

// The count is a constant.
INLINE void store_first(Scalar *p, int count, Vector x) {
  __builtin_memcpy(p, &x, count * sizeof(Scalar));
}

// Subtracting zero changes no value, not even -0, and compiles to a plain broadcast.
INLINE Vector broadcast(Real x) { return x - (Vector){0}; }

// Only from a literal does GCC make constants of the shuffles' indices.
INLINE Bits lane_numbers(void) {
#if VECTOR_BYTES == 64 && !IS_DOUBLE
  return (Bits){0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
#elif VECTOR_BYTES == 32 << IS_DOUBLE
  return (Bits){0, 1, 2, 3, 4, 5, 6, 7};
#elif VECTOR_BYTES == 16 << IS_DOUBLE
  return (Bits){0, 1, 2, 3};
#else
  return (Bits){0, 1};
#endif
}

// A line's end as a lane, or else as near as makes no difference to any stair.
INLINE Index edge_lane(Index edge) { return clamp(edge, -16 / PARTS, WIDTH) * PARTS; }

#ifndef HAS_MASK_REGISTERS
INLINE Mask lanes_between(Index begin, Index end) {
  return (lane_numbers() >= (LaneBits)begin) & (lane_numbers() < (LaneBits)end);
}

INLINE void build_stairs(Range first, Range within, Stairs *stairs) {
  const Bits from_begin = lane_numbers() - (LaneBits)edge_lane(first.begin);
  const Bits from_end = lane_numbers() - (LaneBits)edge_lane(first.end);
  const Mask inside = lanes_between(within.begin * PARTS, within.end * PARTS);
  UNROLL
  for (int k = 0; k < STAIRS; k++)
    stairs->masks[k] = (from_begin >= k * PARTS) & (from_end < k * PARTS) & inside;
}

INLINE Mask stair(const Stairs *stairs, Index k) { return stairs->masks[k]; }

INLINE Mask real_lanes(void) { return (lane_numbers() & 1) == 0; }
INLINE Vector keep_where(Mask mask, Vector x) { return (Vector)((Bits)x & mask); }

INLINE Mask comb_lanes(Index stride) {
  return (lane_numbers() & (LaneBits)((stride - 1) * PARTS)) == 0;
}

INLINE Vector multiply_add_where(Mask mask, Vector a, Vector b, Vector c) {
  return multiply_add(a, keep_where(mask, b), c);
}
#endif

// Zeroes the lanes outside the mask, where multiply_add_where needs that.
INLINE Vector narrowed(Mask mask, Vector a) {
#ifdef HAS_MASK_REGISTERS
  (void)mask;
  return a;
#else
  return keep_where(mask, a);
#endif
}

// Picks lanes, numbered through a and on through b, by constant indices.
INLINE Vector shuffle(Vector a, Vector b, Bits indices) {
#ifdef __clang__
  Vector picked = {0};
  UNROLL
  for (int lane = 0; lane < LANES; lane++)
    picked[lane] = indices[lane] < LANES ? a[indices[lane]] : b[indices[lane] - LANES];
  return picked;
#else
  return __builtin_shuffle(a, b, indices);
#endif
}

INLINE Bits select_bits(Bits mask, Bits a, Bits b) { return (mask & a) | (~mask & b); }

INLINE Vector select_lanes(Bits mask, Vector a, Vector b) {
  return (Vector)select_bits(mask, (Bits)a, (Bits)b);
}

INLINE Vector swap_parts(Vector x) { return shuffle(x, x, lane_numbers() ^ 1); }
INLINE Vector reverse_scalars(Vector x) { return shuffle(x, x, lane_numbers() ^ (LANES - PARTS)); }

INLINE Bits sign_bits(void) { return (Bits)broadcast((Real)-0.0); }
INLINE Vector flip_signs(Vector x, Bits signs) { return (Vector)((Bits)x ^ signs); }
INLINE Vector lane_abs(Vector x) { return (Vector)((Bits)x & ~sign_bits()); }

// The signs whose flipping conjugates, if `conjugate`.
INLINE Bits conjugation(bool conjugate) {
  return IS_COMPLEX && conjugate ? sign_bits() & -(lane_numbers() & 1) : (Bits){0};
}

INLINE Vector times_i(Vector x) { return swap_parts(flip_signs(x, conjugation(true))); }

INLINE Vector times_i_or_minus_i(Vector x, bool minus) {
  return swap_parts(flip_signs(x, conjugation(true) ^ (minus ? sign_bits() : (Bits){0})));
}

INLINE Vector times(Vector x, Scalar s) {
  const Vector product = x * real_part(s);
  return IS_COMPLEX ? multiply_add(times_i(x), broadcast(imag_part(s)), product) : product;
}

INLINE Vector unfused_times(Vector x, Scalar s) {
  return IS_COMPLEX ? x * real_part(s) + times_i(x) * imag_part(s) : x * real_part(s);
}

// x s + sum
INLINE Vector times_plus(Vector x, Scalar s, Vector sum) {
  sum = multiply_add(x, broadcast(real_part(s)), sum);
  return IS_COMPLEX ? multiply_add(times_i(x), broadcast(imag_part(s)), sum) : sum;
}

INLINE Vector quotient(Vector x, Divisor d) { return (IS_COMPLEX ? times(x, d.turn) : x) / d.size; }

INLINE Vector unfused_quotient(Vector x, Divisor d) {
  return (IS_COMPLEX ? unfused_times(x, d.turn) : x) / d.size;
}

// The lanes that lie so far away. In a loop, compilers fail to make constants of the indices.
INLINE Vector partners(Vector x, int distance) { return shuffle(x, x, lane_numbers() ^ distance); }

// Each lane gets the sum of the lanes that are a multiple of `least` away.
INLINE Vector add_partners(Vector x, int least) {
  if (LANES > 8 && least <= 8) x += partners(x, 8);
  if (LANES > 4 && least <= 4) x += partners(x, 4);
  if (LANES > 2 && least <= 2) x += partners(x, 2);
  return least <= 1 ? x + partners(x, 1) : x;
}

INLINE Scalar first_scalar(Vector x) { return scalar(x[0], x[1]); }

// The sum of a vector's scalars.
INLINE Scalar total(Vector x) { return first_scalar(add_partners(x, PARTS)); }

// In every lane. The two lanes of a complex scalar must be equal.
INLINE Vector greatest_lanes(Vector x) {
  if (LANES > 8) x = lane_max(partners(x, 8), x);
  if (LANES > 4) x = lane_max(partners(x, 4), x);
  if (LANES > 2) x = lane_max(partners(x, 2), x);
  return IS_COMPLEX ? x : lane_max(partners(x, 1), x);
}

INLINE Real greatest_lane(Vector x) { return greatest_lanes(x)[0]; }

// Transposes WIDTH by WIDTH scalars: each stage exchanges the off-diagonal squares of one size.
INLINE void transpose(Vector v[WIDTH]) {
  UNROLL
  for (int size = 1; size < WIDTH; size *= 2) {
    const int lanes = size * PARTS;
    const Bits second = (lane_numbers() & lanes) != 0;
    const Bits low = lane_numbers() + (second & (LANES - lanes));
    UNROLL
    for (int i = 0; i < WIDTH; i++) {
      if (i & size) continue;
      const Vector a = v[i], b = v[i + size];
      v[i] = shuffle(a, b, low);
      v[i + size] = shuffle(a, b, low + lanes);
    }
  }
}
