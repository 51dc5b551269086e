// Level 1 and level 2 loops, which use each element once.
#pragma once

#include "blas/kernels/line_update.h"
#include "blas/kernels/tile.h"

// Lines that are read side by side, and vectors in a line that counts as short.
enum { GROUP = 8 / PARTS, SHORT = 4 };

// A sum along a line is halved until no lane adds more than 32 terms in a row, so that its error
// grows only with the logarithm of its length.
enum { LONGEST_RUN = 32 * WIDTH };

INLINE Index first_half(Index length, Index run) { return round_up(length / 2, run); }

INLINE bool is_tiny(Index length) { return !IS_COMPLEX && length <= TINY_LENGTH; }

INLINE Vector add_vectors(int group, Scalar *const a[], const Scalar *x, Index i, Index count,
                          Vector sum) {
  UNROLL
  for (int j = 0; j < group; j++) {
    const Vector v = load_some(a[j] + i, count);
    sum = add_multiplied(IS_COMPLEX ? in_register(v) : v, multiplier(x[j], false), sum);
  }
  return sum;
}

INLINE void add_group(int group, Index length, Lines a, const Scalar *x, Scalar *y) {
  Scalar *lines[GROUP], factors[GROUP];
  UNROLL
  for (int j = 0; j < group; j++) {
    lines[j] = line(a, j);
    factors[j] = x[j];
  }
  for (Index i = 0; i < length; i += WIDTH)
    store(y + i, add_vectors(group, lines, factors, i, WIDTH, load(y + i)));
}

// Up to `vectors` vectors of y stay in registers while all the lines go by.
INLINE void add_short_lines(int vectors, Index count, Index length, Lines a, const Scalar *x,
                            Scalar *y) {
  Vector sums[SHORT];
  const Index last = length - (vectors - 1) * WIDTH;
  UNROLL
  for (int v = 0; v < vectors; v++)
    sums[v] = load_some(y + v * WIDTH, v + 1 < vectors ? WIDTH : last);
  for (Index j = 0; j < count; j++, a = lines_from(a, 1)) {
    UNROLL
    for (int v = 0; v < vectors; v++)
      sums[v] = add_vectors(1, &a.start, x + j, v * WIDTH, v + 1 < vectors ? WIDTH : last, sums[v]);
  }
  UNROLL
  for (int v = 0; v < vectors; v++)
    store_some(y + v * WIDTH, v + 1 < vectors ? WIDTH : last, sums[v]);
}

static TARGET void add_lines(Index count, Index length, Lines a, const Scalar *x, Scalar *y) {
  if (is_tiny(2 * length)) {
    for (Index j = 0; j < count; j++, a = lines_from(a, 1))
      for (Index i = 0; i < length; i++)
        y[i] = real_multiply_add(real_part(a.start[i]), real_part(x[j]), real_part(y[i]));
    return;
  }
  const Index whole = length > SHORT * WIDTH ? length / WIDTH * WIDTH : 0, rest = length - whole;
  UNROLL
  for (int vectors = 1; vectors <= SHORT; vectors++)
    if (ceil_div(rest, WIDTH) == vectors)
      add_short_lines(vectors, count, rest, (Lines){a.start + whole, a.stride, a.step}, x,
                      y + whole);
  if (whole == 0) return;
  UNROLL
  for (int group = GROUP; group >= 1; group /= 2)
    for (; count >= group; count -= group, a = lines_from(a, group), x += group)
      add_group(group, whole, a, x, y);
}

// The last vector overlaps the one before, and so is loaded first.
INLINE void add_to_group(int group, Index length, const Scalar *x, const Scalar *y, Lines a) {
  const Index last = length - WIDTH;
  Scalar *lines[GROUP], factors[GROUP];
  Vector ends[GROUP];
  UNROLL
  for (int j = 0; j < group; j++, a = lines_from(a, 1)) {
    lines[j] = a.start, factors[j] = y[j];
    ends[j] = times_plus(load(x + last), factors[j], load(lines[j] + last));
  }
  for (Index i = 0; i < last; i += WIDTH) {
    const Vector v = load(x + i);
    Vector sums[GROUP];
    UNROLL
    for (int j = 0; j < group; j++) sums[j] = times_plus(v, factors[j], load(lines[j] + i));
    UNROLL
    for (int j = 0; j < group; j++) store(lines[j] + i, sums[j]);
  }
  UNROLL
  for (int j = 0; j < group; j++) store(lines[j] + last, ends[j]);
}

static TARGET void add_to_lines(Index count, Index length, const Scalar *x, const Scalar *y,
                                Lines a) {
  if (length < WIDTH) {
    for (Index j = 0; j < count; j++, a = lines_from(a, 1))
      for (Index i = 0; i < length; i++) a.start[i] += mul(x[i], y[j]);
    return;
  }
  UNROLL
  for (int group = GROUP / 2; group >= 1; group /= 2)
    for (; count >= group; count -= group, a = lines_from(a, group), y += group)
      add_to_group(group, length, x, y, a);
}

// For complex numbers, `straight` collects (re re, im im) and `crossed` (re im, im re).
INLINE void add_to_dot(Vector a, Vector x, Vector *straight, Vector *crossed) {
  if (IS_COMPLEX) a = in_register(a), x = in_register(x);
  *straight = multiply_add(a, x, *straight);
  if (IS_COMPLEX) *crossed = multiply_add(a, swap_parts(x), *crossed);
}

INLINE void dot_vector(int group, Scalar *const a[], const Scalar *x, Index i, Index count,
                       Vector straight[], Vector crossed[]) {
  const Vector factor = load_some(x + i, count);
  UNROLL
  for (int j = 0; j < group; j++)
    add_to_dot(load_some(a[j] + i, count), factor, &straight[j], &crossed[j]);
}

INLINE Scalar dot_from(Scalar straight, Scalar crossed, bool conjugate) {
  const Real sign = conjugate ? -1 : 1;
  return scalar(real_part(straight) - sign * imag_part(straight),
                sign * real_part(crossed) + imag_part(crossed));
}

INLINE Scalar finish_dot(Vector straight, Vector crossed, bool conjugate) {
  return IS_COMPLEX ? dot_from(total(straight), total(crossed), conjugate) : total(straight);
}

// Each line has two sums, so that even one keeps the processor busy. Real ones take alternate
// vectors.
enum { TURNS = 2 / PARTS, DOT_RUN = TURNS * LONGEST_RUN, DOT_GROUP = TILE_BROADCASTS };

typedef struct {
  Vector straight[DOT_GROUP], crossed[DOT_GROUP];
} Dots;

INLINE void clear_dots(int group, Dots *dots) {
  UNROLL
  for (int j = 0; j < group; j++) dots->straight[j] = dots->crossed[j] = (Vector){0};
}

INLINE void add_dots_to(int group, const Dots *more, Dots *dots) {
  UNROLL
  for (int j = 0; j < group; j++)
    dots->straight[j] += more->straight[j], dots->crossed[j] += more->crossed[j];
}

INLINE void dot_run(int group, Scalar *const a[], const Scalar *x, Range run, Dots *dots) {
  Dots other;
  clear_dots(group, dots);
  clear_dots(group, &other);
  Index i = run.begin;
  for (; i + TURNS * WIDTH <= run.end; i += TURNS * WIDTH) {
    dot_vector(group, a, x, i, WIDTH, dots->straight, dots->crossed);
    if (TURNS > 1) dot_vector(group, a, x, i + WIDTH, WIDTH, other.straight, other.crossed);
  }
  if (TURNS > 1 && i + WIDTH <= run.end) {
    dot_vector(group, a, x, i, WIDTH, other.straight, other.crossed);
    i += WIDTH;
  }
  if (i < run.end)
    dot_vector(group, a, x, i, min(run.end - i, WIDTH - 1), dots->straight, dots->crossed);
  if (TURNS > 1) add_dots_to(group, &other, dots);
}

// The runs of a long line are added as vectors, so that it streams by with no pause.
INLINE void dot_group(int group, bool is_long, Index length, Lines a, const Scalar *x,
                      bool conjugate, Scalar *y) {
  Scalar *lines[DOT_GROUP];
  UNROLL
  for (int j = 0; j < group; j++, a = lines_from(a, 1)) lines[j] = a.start;
  Dots dots, more;
  if (is_long)
    clear_dots(group, &dots);
  else
    dot_run(group, lines, x, (Range){0, length}, &dots);
  for (Index i = 0; is_long && i < length; i += DOT_RUN) {
    dot_run(group, lines, x, (Range){i, min(i + DOT_RUN, length)}, &more);
    add_dots_to(group, &more, &dots);
  }
  UNROLL
  for (int j = 0; j < group; j++) y[j] = finish_dot(dots.straight[j], dots.crossed[j], conjugate);
}

INLINE void dot_groups(bool is_long, Index count, Index length, Lines a, const Scalar *x,
                       bool conjugate, Scalar *y) {
  UNROLL
  for (int group = DOT_GROUP; group >= 1; group /= 2)
    for (; count >= group; count -= group, a = lines_from(a, group), y += group)
      dot_group(group, is_long, length, a, x, conjugate, y);
}

static TARGET __attribute__((noinline)) void
dot_long_lines(Index count, Index length, Lines a, const Scalar *x, bool conjugate, Scalar *y) {
  enum { MOST_RUNS = 16 };
  if (length <= MOST_RUNS * DOT_RUN) {
    dot_groups(true, count, length, a, x, conjugate, y);
    return;
  }
  const Index half = first_half(length, DOT_RUN);
  for (; count > 0; count -= DOT_GROUP, a = lines_from(a, DOT_GROUP), y += DOT_GROUP) {
    const Index group = min(count, DOT_GROUP);
    Scalar rest[DOT_GROUP];
    dot_long_lines(group, half, a, x, conjugate, y);
    dot_long_lines(group, length - half, (Lines){a.start + half, a.stride, a.step}, x + half,
                   conjugate, rest);
    for (Index j = 0; j < group; j++) y[j] += rest[j];
  }
}

static TARGET void dot_lines(Index count, Index length, Lines a, const Scalar *x, bool conjugate,
                             Scalar *y) {
  if (length > DOT_RUN) {
    dot_long_lines(count, length, a, x, conjugate, y);
    return;
  }
  if (is_tiny(2 * length)) {
    for (Index j = 0; j < count; j++, a = lines_from(a, 1)) {
      Scalar sum = 0;
      for (Index i = 0; i < length; i++) sum += mul(a.start[i], x[i]);
      y[j] = sum;
    }
    return;
  }
  dot_groups(false, count, length, a, x, conjugate, y);
}

static TARGET void add_dots(Index count, Index x_count, Index length, Lines a, Lines x,
                            bool conjugate, Lines y) {
  Scalar *lines[TILE_COLS];
  const Scalar *factors[DOT_LINES];
  Vector straight[DOT_LINES][TILE_COLS] = {0}, crossed[DOT_LINES][TILE_COLS] = {0};
  UNROLL
  for (int j = 0; j < TILE_COLS; j++) lines[j] = line(a, min(j, count - 1));
  UNROLL
  for (int k = 0; k < DOT_LINES; k++) factors[k] = line(x, min(k, x_count - 1));
  Index i = 0;
  for (; i + WIDTH <= length; i += WIDTH) {
    UNROLL
    for (int j = 0; j < TILE_COLS; j++) {
      UNROLL
      for (int k = 0; k < DOT_LINES; k++)
        dot_vector(1, lines + j, factors[k], i, WIDTH, &straight[k][j], &crossed[k][j]);
    }
  }
  UNROLL
  for (int k = 0; k < DOT_LINES; k++) {
    if (i < length)
      dot_vector(TILE_COLS, lines, factors[k], i, length - i, straight[k], crossed[k]);
    UNROLL
    for (int j = 0; j < TILE_COLS; j++)
      if (j < count && k < x_count)
        line(y, k)[j] += finish_dot(straight[k][j], crossed[k][j], conjugate);
  }
}

static TARGET void scale_line(Index n, const Scalar *x, Scalar alpha, Scalar *y) {
  Index i = 0;
  for (; is_tiny(n) && i < n; i++) y[i] = mul(x[i], alpha);
  for (; i + WIDTH <= n; i += WIDTH) store(y + i, times(load(x + i), alpha));
  if (i < n) store_some(y + i, n - i, times(load_some(x + i, n - i), alpha));
}

static TARGET void divide_line(Index n, const Scalar *x, Divisor d, Scalar *y) {
  Index i = 0;
  for (; is_tiny(n) && i < n; i++) y[i] = over(x[i], d);
  for (; i + WIDTH <= n; i += WIDTH) store(y + i, quotient(load(x + i), d));
  if (i < n) store_some(y + i, n - i, quotient(load_some(x + i, n - i), d));
}
