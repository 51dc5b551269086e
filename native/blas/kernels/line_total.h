// Sums and searches along a vector.
#pragma once

#include "blas/kernels/sweep.h"
#include "blas/level1.h"

INLINE Vector magnitudes(Vector x) {
  x = lane_abs(x);
  return IS_COMPLEX ? x + swap_parts(x) : x;
}

// As for add_to_dot. Only a complex dot product uses the second.
typedef struct {
  Vector straight, crossed;
} Tally;

// Each step takes a vector, or some of one, or else one element.
typedef enum { ADJACENT, COMBED, APART } Spacing;

typedef struct {
  Total form;
  Spacing spacing; // a constant, as is the form
  Strided x, y;
} Terms;

INLINE Index step_of(const Terms *terms) { return terms->spacing == APART ? 1 : WIDTH; }

INLINE Vector take_from(const Terms *terms, Strided x, int step, Index count) {
  if (terms->spacing == APART) return load_one(strided_from(x, step).start);
  if (terms->spacing == ADJACENT) return load_some(x.start + step * WIDTH, count);
  prefetch_along(x.start + step * WIDTH);
  const Mask comb = comb_lanes(terms->x.stride);
  return load_where(count == WIDTH ? comb : comb & lanes_between(0, count * PARTS),
                    x.start + step * WIDTH);
}

// Adds those that lie so many steps on.
INLINE void add_terms(const Terms *terms, int step, Index count, Tally *t) {
  const Total form = terms->form;
  const Vector x = take_from(terms, terms->x, step, count);
  if (is_dot(form))
    add_to_dot(take_from(terms, terms->y, step, count), x, &t->straight, &t->crossed);
  if (IS_COMPLEX && is_dot(form)) t->crossed = in_its_turn(t->crossed);
  if (form == SUM) t->straight += x;
  if (form == SUM_OF_MAGNITUDES) t->straight += lane_abs(x);
  if (form == SUM_OF_SQUARES) t->straight = multiply_add(x, x, t->straight);
  if (form == LARGEST_MAGNITUDE) t->straight = lane_max(magnitudes(x), t->straight);
}

// Left to itself, the compiler would step a strided pointer for each term.
INLINE void pass_steps(Terms *terms, int steps) {
  terms->x.start += steps * (terms->spacing == APART ? terms->x.stride : WIDTH);
  terms->y.start += steps * (terms->spacing == APART ? terms->y.stride : WIDTH);
  if (terms->spacing != APART) return;
  __asm__("" : "+r"(terms->x.start));
  __asm__("" : "+r"(terms->y.start));
}

INLINE Tally joined(Total form, Tally a, Tally b) {
  if (form == LARGEST_MAGNITUDE) return (Tally){lane_max(a.straight, b.straight), {0}};
  return (Tally){a.straight + b.straight, a.crossed + b.crossed};
}

// Several partial results hide the latency of each step.
enum { CHAINS = 4, RUN = LONGEST_RUN / WIDTH, MOST_RUNS = 8 };

INLINE Tally tally_run(Terms *terms, Index rounds) {
  Tally t[CHAINS] = {0};
  do {
    UNROLL
    for (int c = 0; c < CHAINS; c++) add_terms(terms, c, WIDTH, &t[c]);
    pass_steps(terms, CHAINS);
  } while (--rounds > 0);
  return joined(terms->form, joined(terms->form, t[0], t[1]), joined(terms->form, t[2], t[3]));
}

INLINE Scalar finish_tally(const Terms *terms, Tally t) {
  const Total form = terms->form;
  const bool is_spread = terms->spacing != APART; // over the lanes
  if (form == LARGEST_MAGNITUDE) return is_spread ? greatest_lane(t.straight) : t.straight[0];
  const Scalar sum = is_spread ? total(t.straight) : first_scalar(t.straight);
  if (!is_dot(form)) return form == SUM || !IS_COMPLEX ? sum : real_part(sum) + imag_part(sum);
  const Scalar crossed = is_spread ? total(t.crossed) : first_scalar(t.crossed);
  return dot_from(sum, crossed, form == CONJUGATED_DOT);
}

INLINE Scalar total_of_runs(Terms terms, Index n) {
  const size_t step = step_of(&terms);
  Tally all = {0};
  if (!LIKELY((size_t)n < CHAINS * step)) {
    Index rounds = (Index)(n / (CHAINS * step));
    all = tally_run(&terms, min(RUN, rounds));
    while (!LIKELY((rounds -= RUN) <= 0))
      all = joined(terms.form, all, tally_run(&terms, min(RUN, rounds)));
  }
  for (size_t left = n / step % CHAINS; left > 0; left--, pass_steps(&terms, 1))
    add_terms(&terms, 0, WIDTH, &all);
  if (n % step > 0) add_terms(&terms, 0, (Index)(n % step), &all);
  return finish_tally(&terms, all);
}

static TARGET __attribute__((noinline)) Returned total_by_halves(Index n, Strided x, Strided y,
                                                                 LineTotal *whole) {
  const Index half = first_half(n, CHAINS * LONGEST_RUN);
  return whole(half, x, y) + whole(n - half, strided_from(x, half), strided_from(y, half));
}

INLINE Returned total_of_spaced(Total form, Index n, Strided x, Strided y) {
  if (!is_dot(form)) y = x;
  if (suits_comb(n, x, y)) return total_of_runs((Terms){form, COMBED, x, y}, n * x.stride);
  return total_of_runs((Terms){form, APART, x, y}, n);
}

// `self` is the function that this is the body of. `spaced` is another, since the registers that it
// saves would hold up the shortest calls.
INLINE Returned total_line(Total form, LineTotal *self, LineTotal *spaced, Index n, Strided x,
                           Strided y) {
  if (!is_dot(form)) y = x;
  if (!LIKELY(n <= MOST_RUNS * CHAINS * LONGEST_RUN || form == LARGEST_MAGNITUDE))
    return total_by_halves(n, x, y, self);
  if (!LIKELY(x.stride == 1) || !LIKELY(y.stride == 1)) return spaced(n, x, y);
  return total_of_runs((Terms){form, ADJACENT, x, y}, n);
}

#define LINE_TOTAL(name, form)                                                                     \
  static TARGET __attribute__((noinline)) Returned name##_spaced(Index n, Strided x, Strided y) {  \
    return total_of_spaced(form, n, x, y);                                                         \
  }                                                                                                \
  static TARGET Returned name(Index n, Strided x, Strided y) {                                     \
    return total_line(form, name, name##_spaced, n, x, y);                                         \
  }

LINE_TOTAL(sum_line, SUM)
LINE_TOTAL(sum_magnitudes, SUM_OF_MAGNITUDES)
LINE_TOTAL(sum_squares, SUM_OF_SQUARES)
LINE_TOTAL(find_largest, LARGEST_MAGNITUDE)
LINE_TOTAL(dot_line, DOT)
LINE_TOTAL(conjugated_dot_line, CONJUGATED_DOT)

static TARGET __attribute__((noinline)) Real norm_of_any(Index n, Strided x) {
  return norm_from_squares(NULL, (Real)sum_squares(n, x, x), n, x);
}

static TARGET Real norm_of_line(Index n, Strided x) {
  if (!LIKELY(x.stride == 1 && n <= CHAINS * LONGEST_RUN)) return norm_of_any(n, x);
  const Scalar squares = total_of_runs((Terms){SUM_OF_SQUARES, ADJACENT, x, x}, n);
  return norm_from_squares(NULL, real_part(squares), n, x);
}

INLINE Real largest_in(Index n, const Scalar *x) {
  return real_part(
      total_of_runs((Terms){LARGEST_MAGNITUDE, ADJACENT, contiguous(x), contiguous(x)}, n));
}

static TARGET Real largest_magnitude(Index n, const Scalar *x) { return largest_in(n, x); }

static TARGET Real sum_of_squares(Index n, const Scalar *x) {
  const Strided all = contiguous(x);
  return is_tiny(n) ? quick_squares(n, all) : (Real)sum_squares(n, all, all);
}

INLINE Index winning_lane(uint64_t winners, bool prefer_last) {
  return (prefer_last ? 63 - __builtin_clzll(winners) : __builtin_ctzll(winners)) >> (PARTS - 1);
}

// The first or last element of that size, or else 0. The final vector overlaps the one before.
INLINE Index place_of_size(Index n, const Scalar *x, Real size, bool prefer_last) {
  const Index last = n - WIDTH;
  for (Index passed = 0; passed < n; passed += WIDTH) {
    const Index i = prefer_last ? max(0, last - passed) : min(passed, last);
    const uint32_t winners = equal_lanes(magnitudes(load(x + i)), broadcast(size));
    if (winners) return i + winning_lane(winners, prefer_last);
  }
  return 0;
}

// A bit for each real fits one word. The last vector overlaps the one before.
INLINE Index place_among_few(Index n, const Scalar *x, bool prefer_last) {
  const Index last = n - WIDTH;
  const Vector tail = magnitudes(load(x + last));
  Vector best = lane_max(tail, (Vector){0});
  for (Index i = 0; i < last; i += WIDTH) best = lane_max(magnitudes(load(x + i)), best);
  best = greatest_lanes(best);
  uint64_t winners = (uint64_t)equal_lanes(tail, best) << last * PARTS;
  for (Index i = 0; i < last; i += WIDTH)
    winners |= (uint64_t)equal_lanes(magnitudes(load(x + i)), best) << i * PARTS;
  if (!LIKELY(winners)) return 0;
  return winning_lane(winners, prefer_last);
}

// One pass finds the stretch that holds the winner, and only that is searched again.
static TARGET __attribute__((noinline)) Index place_among_many(Index n, const Scalar *x,
                                                               bool prefer_last) {
  enum { STRETCH = 32 * WIDTH };
  Index start = 0;
  Real largest = largest_in(min(STRETCH, n), x);
  for (Index i = STRETCH; i < n; i += STRETCH) {
    const Real here = largest_in(min(STRETCH, n - i), x + i);
    if (beats(here, largest, prefer_last)) largest = here, start = i;
  }
  start = min(start, n - WIDTH);
  const Index count = min(STRETCH, n - start);
  return start + (prefer_last ? place_of_size(count, x + start, largest, true)
                              : place_of_size(count, x + start, largest, false));
}

static TARGET Index place_of_largest(Index n, const Scalar *x, bool prefer_last) {
  if (!LIKELY(n >= WIDTH)) return index_of_largest_short(n, contiguous(x), prefer_last);
  return LIKELY(n <= 64 / PARTS) ? place_among_few(n, x, prefer_last)
                                 : place_among_many(n, x, prefer_last);
}

#ifdef CHOLLA_PRECISION_S
typedef double Doubles __attribute__((vector_size(VECTOR_BYTES)));

INLINE Doubles widened(const float *x) {
  Doubles wide = {0};
  UNROLL
  for (int lane = 0; lane < LANES / 2; lane++) wide[lane] = x[lane];
  return wide;
}

// The products are exact, so it does not matter whether they are fused.
INLINE Doubles add_wide_products(const float *x, const float *y, Doubles sum) {
#ifdef WIDE_MULTIPLY_ADD
  return WIDE_MULTIPLY_ADD(widened(x), widened(y), sum);
#else
  return sum + widened(x) * widened(y);
#endif
}

static TARGET double wide_dot(Index n, Strided x, Strided y) {
  enum { HALF = LANES / 2 };
  const Index whole = x.stride == 1 && y.stride == 1 ? n & -(Index)HALF : 0;
  Doubles chains[CHAINS] = {0};
  Index at = 0;
  for (; at + CHAINS * HALF <= whole; at += CHAINS * HALF) {
    UNROLL
    for (int c = 0; c < CHAINS; c++)
      chains[c] = add_wide_products(x.start + at + c * HALF, y.start + at + c * HALF, chains[c]);
  }
  Doubles first = (chains[0] + chains[1]) + (chains[2] + chains[3]);
  for (; at < whole; at += HALF) first = add_wide_products(x.start + at, y.start + at, first);
  double sums[2] = {0};
  UNROLL
  for (int lane = 0; lane < HALF; lane++) sums[lane % 2] += first[lane];
  double rest = 0;
  for (Index i = whole; i < n; i++) rest += (double)x.start[i * x.stride] * y.start[i * y.stride];
  return sums[0] + sums[1] + rest;
}
#endif
