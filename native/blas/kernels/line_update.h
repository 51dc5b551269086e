// Operations that replace each element of a vector.
#pragma once

#include "blas/kernels/vector.h"

// A scalar s, ready to multiply by: x s = x straight + swap_parts(x) crossed.
typedef struct {
  Vector straight, crossed;
} Multiplier;

// For x s, or conj(x) s.
INLINE Multiplier multiplier(Scalar s, bool conjugates) {
  const Bits real_signs = conjugation(true) ^ sign_bits();
  return (Multiplier){flip_signs(broadcast(real_part(s)), conjugation(conjugates)),
                      flip_signs(broadcast(imag_part(s)), conjugates ? (Bits){0} : real_signs)};
}

INLINE Vector add_crossed(Vector x, Multiplier m, Vector sum) {
  return IS_COMPLEX ? multiply_add(swap_parts(x), m.crossed, sum) : sum;
}

INLINE Vector multiplied(Vector x, Multiplier m) { return add_crossed(x, m, x * m.straight); }

INLINE Vector add_multiplied(Vector x, Multiplier m, Vector sum) {
  return add_crossed(x, m, multiply_add(x, m.straight, sum));
}

// The operands, w being a second x, and the coefficients. A rotation has its matrix in the four
// vectors.
typedef struct {
  Scalar *x, *y, *w;
  Multiplier alpha, beta;
  Bits flips;
} Mapping;

typedef struct {
  Vector x, y;
} Pair;

enum { ADD_TWO_MULTIPLES = UPDATE_FORMS }; // y += alpha x + beta w

INLINE bool writes_x(int form) { return form == SWAP || form == ROTATE; }

INLINE Pair mapped(int form, const Mapping *m, Vector x, Vector y, Vector w) {
  switch (form) {
  case CLEAR:
    return (Pair){x, {0}};
  case COPY:
    return (Pair){x, flip_signs(x, m->flips)};
  case SWAP:
    return (Pair){y, x};
  case SCALE:
    return (Pair){x, multiplied(x, m->alpha)};
  case SCALE_BY_REAL:
    return (Pair){x, x * m->alpha.straight};
  case ADD_MULTIPLE:
    return (Pair){x, add_multiplied(x, m->alpha, y)};
  case COMBINE:
    return (Pair){x, add_multiplied(x, m->alpha, multiplied(y, m->beta))};
  case ROTATE:
    return (Pair){multiply_add(y, m->alpha.crossed, x * m->alpha.straight),
                  multiply_add(y, m->beta.crossed, x * m->beta.straight)};
  default:
    return (Pair){x, add_multiplied(w, m->beta, add_multiplied(x, m->alpha, y))};
  }
}

INLINE Pair mapped_at(int form, const Mapping *m, Index i, Index count) {
  Vector x = load_some(m->x + i, count), y = load_some(m->y + i, count);
  if (form == ROTATE) y = in_register(y);
  if (form == ROTATE || (IS_COMPLEX && form != CLEAR)) x = in_register(x);
  return mapped(form, m, x, y, load_some(m->w + i, count));
}

INLINE void store_pair(int form, const Mapping *m, Index i, Index count, Pair pair) {
  if (writes_x(form)) store_some(m->x + i, count, pair.x);
  store_some(m->y + i, count, pair.y);
}

// Covers the elements from WIDTH up to `last`, by whole vectors that are aligned if there are many.
INLINE void map_middle(int form, const Mapping *m, Index last) {
  enum { TOGETHER = 2 };
  Index i = WIDTH;
  if (last > 8 * WIDTH) i -= (Index)((uintptr_t)m->y / sizeof(Scalar) % WIDTH);
  for (; i + (TOGETHER - 1) * WIDTH < last; i += TOGETHER * WIDTH) {
    Pair pairs[TOGETHER];
    UNROLL
    for (int v = 0; v < TOGETHER; v++) pairs[v] = mapped_at(form, m, i + v * WIDTH, WIDTH);
    UNROLL
    for (int v = 0; v < TOGETHER; v++)
      if (writes_x(form)) store(m->x + i + v * WIDTH, pairs[v].x);
    UNROLL
    for (int v = 0; v < TOGETHER; v++) store(m->y + i + v * WIDTH, pairs[v].y);
  }
  UNROLL
  for (int v = 1; v < TOGETHER; v++, i += WIDTH)
    if (i < last) store_pair(form, m, i, WIDTH, mapped_at(form, m, i, WIDTH));
}

// The first and last vectors overlap the others, so they are loaded first and stored last. That
// needs no masks, and lets the rest be aligned.
INLINE void map_line(int form, const Mapping *m, Index n) {
  if (!LIKELY(n >= WIDTH)) {
    store_pair(form, m, 0, n, mapped_at(form, m, 0, n));
    return;
  }
  const Index last = n - WIDTH;
  const Pair head = mapped_at(form, m, 0, WIDTH), tail = mapped_at(form, m, last, WIDTH);
  if (!LIKELY(n <= 2 * WIDTH)) map_middle(form, m, last);
  store_pair(form, m, 0, WIDTH, head);
  store_pair(form, m, last, WIDTH, tail);
}

// One element at a time and in order, which gives a stride of zero its meaning.
INLINE void map_strided(int form, const Mapping *m, Index n, Strided x, Strided y) {
#pragma GCC unroll 4
  for (; n > 0; n--, x = strided_from(x, 1), y = strided_from(y, 1)) {
    const Vector given = IS_COMPLEX ? in_register(load_one(x.start)) : load_one(x.start);
    const Pair pair = mapped(form, m, given, load_one(y.start), (Vector){0});
    store_first(y.start, 1, pair.y);
    if (writes_x(form)) store_first(x.start, 1, pair.x);
  }
}

INLINE void map_where(int form, const Mapping *m, Index i, Mask mask) {
  const Pair pair =
      mapped(form, m, load_where(mask, m->x + i), load_where(mask, m->y + i), (Vector){0});
  store_where(mask, m->y + i, pair.y);
  if (writes_x(form)) store_where(mask, m->x + i, pair.x);
}

INLINE void map_combed(int form, const Mapping *m, Index n, Index stride) {
  const Mask comb = comb_lanes(stride);
  Index i = 0;
  for (; i + WIDTH < n * stride; i += WIDTH) {
    prefetch_along(m->x + i), prefetch_along(m->y + i);
    map_where(form, m, i, comb);
  }
  map_where(form, m, i, comb & lanes_between(0, (n * stride - i) * PARTS));
}

// Otherwise a vector's load could meet the last one's store, or need an element from it.
INLINE bool start_together_or_far(Strided x, Strided y) {
  enum { FAR_BYTES = 8 * VECTOR_BYTES };
  return x.start == y.start ||
         (uintptr_t)x.start - (uintptr_t)y.start + FAR_BYTES >= 2 * (uintptr_t)FAR_BYTES;
}

enum { BUNCH = 16 / sizeof(Scalar) };

// A real axpy is held up by its fused operations, and does fewer if it gathers elements in bunches.
INLINE bool goes_by_bunches(Update form, Strided x, Strided y) {
  if (IS_COMPLEX || form != ADD_MULTIPLE || x.stride != y.stride) return false;
  bool is_recurrence = y.stride == 0;
  for (int k = 1; k < BUNCH; k++) is_recurrence |= x.start + k * x.stride == y.start;
  return !is_recurrence;
}

INLINE Vector load_bunch(const Real *p, Index stride) {
#if IS_DOUBLE
  return (Vector){p[0], p[stride]};
#else
  return (Vector){p[0], p[stride], p[2 * stride], p[3 * stride]};
#endif
}

INLINE void map_bunches(int form, const Mapping *m, Index n, Strided x, Strided y) {
  const Index stride = y.stride;
#pragma GCC unroll 4
  for (; n >= BUNCH; n -= BUNCH, x.start += BUNCH * stride, y.start += BUNCH * stride) {
    const Vector given = load_bunch((Real *)x.start, stride);
    const Vector sums = mapped(form, m, given, load_bunch((Real *)y.start, stride), (Vector){0}).y;
    UNROLL
    for (int k = 0; k < BUNCH; k++) y.start[k * stride] = sums[k];
  }
  map_strided(form, m, n, x, y);
}

INLINE void update_line(Update form, Index n, Strided x, Strided y, bool conjugates,
                        const Real f[4]) {
  Mapping m = {x.start,
               y.start,
               x.start,
               multiplier(scalar(f[0], f[1]), conjugates),
               multiplier(scalar(f[2], f[3]), false),
               conjugation(conjugates)};
  if (form == ROTATE) {
    m.alpha = (Multiplier){broadcast(f[0]), broadcast(f[2])};
    m.beta = (Multiplier){broadcast(f[1]), broadcast(f[3])};
  }
  if (LIKELY(x.stride == 1) && LIKELY(y.stride == 1))
    map_line(form, &m, n);
  else if (suits_comb(n, x, y) && start_together_or_far(x, y))
    map_combed(form, &m, n, y.stride);
  else if (goes_by_bunches(form, x, y))
    map_bunches(form, &m, n, x, y);
  else
    map_strided(form, &m, n, x, y);
}

#define LINE_UPDATE(name, form)                                                                    \
  static TARGET void name(Index n, Strided x, Strided y, bool conjugates, Real a, Real b, Real c,  \
                          Real d) {                                                                \
    update_line(form, n, x, y, conjugates, (Real[]){a, b, c, d});                                  \
  }

LINE_UPDATE(clear_line, CLEAR)
LINE_UPDATE(copy_elements, COPY)
LINE_UPDATE(swap_lines, SWAP)
LINE_UPDATE(scale_by_scalar, SCALE)
LINE_UPDATE(scale_by_real, SCALE_BY_REAL)
LINE_UPDATE(add_multiple, ADD_MULTIPLE)
LINE_UPDATE(combine_lines, COMBINE)
LINE_UPDATE(rotate_lines, ROTATE)
