// Copies and sums of triangles and bands, by squares whose side is a vector.
#pragma once

#include "blas/kernels/vector.h"

// Lines of a square, as a view stores them.
typedef struct {
  Lines lines;
  bool run_backwards;
  Index count, length;
  Range stored; // of the first line, if the square had no edges
} Lattice;

// For the columns of the square whose corner is (i, j).
INLINE Lattice lattice_at(View v, Index i, Index j) {
  return (Lattice){along_row(v, i, j),
                   v.row_stride < 0,
                   min(WIDTH, v.cols - j),
                   min(WIDTH, v.rows - i),
                   {j - i - highest_stored(v), j - i - lowest_stored(v) + 1}};
}

INLINE bool is_full(const Lattice *s) {
  return min(s->count, s->length) == WIDTH && s->stored.begin + WIDTH <= 1 &&
         s->stored.end >= WIDTH;
}

INLINE void load_square(bool is_whole, Lattice s, Bits signs, Vector v[WIDTH]) {
  // Backwards, the last line has the lowest stair.
  const Range turned = {1 - s.stored.end, 1 - s.stored.begin};
  Stairs stairs;
  if (!is_whole)
    build_stairs(s.run_backwards ? turned : s.stored,
                 s.run_backwards ? (Range){WIDTH - s.length, WIDTH} : (Range){0, s.length},
                 &stairs);
  Lines lines = walked(s.lines);
  if (s.run_backwards) lines.start -= WIDTH - 1;
  UNROLL
  for (int k = 0; k < WIDTH; k++) v[k] = (Vector){0};
  UNROLL
  for (int k = 0; k < WIDTH; k++, lines = lines_from(lines, 1)) {
    if (is_whole) {
      v[k] = flip_signs(load(lines.start), signs);
    } else if (k < s.count) {
      const Mask own = stair(&stairs, s.run_backwards ? WIDTH - 1 - k : k);
      v[k] = load_where(own, lines.start);
      if (IS_COMPLEX) v[k] = keep_where(own, flip_signs(v[k], signs)); // the zeros keep their sign
    }
  }
  if (!s.run_backwards) return;
  UNROLL
  for (int k = 0; k < WIDTH; k++) v[k] = reverse_scalars(v[k]);
}

INLINE void store_square(bool is_whole, Lattice s, const Vector v[WIDTH]) {
  Stairs stairs;
  if (!is_whole) build_stairs(s.stored, (Range){0, s.length}, &stairs);
  Lines lines = walked(s.lines);
  UNROLL
  for (int k = 0; k < WIDTH; k++, lines = lines_from(lines, 1)) {
    if (is_whole)
      store(lines.start, v[k]);
    else if (k < s.count)
      store_where(stair(&stairs, k), lines.start, v[k]);
  }
}

// Its columns, whichever way it lies.
INLINE void read_square(const View *from, Index i, Index j, bool conjugates, Vector v[WIDTH]) {
  const bool turns = !has_contiguous_cols(*from);
  const Lattice s = turns ? lattice_at(transposed(*from), j, i) : lattice_at(*from, i, j);
  if (is_full(&s))
    load_square(true, s, conjugation(conjugates), v);
  else
    load_square(false, s, conjugation(conjugates), v);
  if (turns) transpose(v);
}

INLINE void write_square(const View *to, Index i, Index j, const Vector v[WIDTH]) {
  const Lattice s = lattice_at(*to, i, j);
  if (is_full(&s))
    store_square(true, s, v);
  else
    store_square(false, s, v);
}

// Where the squares of the columns from j on lie.
INLINE Range rows_of_squares(const View *a, Index j) {
  const Range rows = nonzero_rows(*a, j, min(WIDTH, a->cols - j));
  return (Range){rows.begin / WIDTH * WIDTH, rows.end};
}

// Where those of them lie that have every element.
INLINE Range rows_of_full_squares(const View *a, Index j) {
  const Range rows = intersection(stored_rows(*a, j), stored_rows(*a, j + WIDTH - 1));
  if (j + WIDTH > a->cols) return (Range){0, 0};
  return (Range){round_up(rows.begin, WIDTH), rows.end / WIDTH * WIDTH};
}

// A walk down full squares, which is quicker than finding each.
typedef struct {
  Lattice next;
  bool turns;
  Bits signs;
} Descent;

INLINE Descent descent_from(const View *a, Index i, Index j, bool conjugates) {
  const bool turns = !has_contiguous_cols(*a);
  return (Descent){turns ? lattice_at(transposed(*a), j, i) : lattice_at(*a, i, j), turns,
                   conjugation(conjugates)};
}

INLINE void read_next(Descent *d, Vector v[WIDTH]) {
  load_square(true, d->next, d->signs, v);
  if (d->turns) {
    transpose(v);
    d->next.lines = lines_from(d->next.lines, WIDTH);
  } else {
    d->next.lines.start += d->next.run_backwards ? -WIDTH : WIDTH;
  }
}

static TARGET __attribute__((noinline)) void copy_full_squares(const View *from, const View *to,
                                                               Range rows, Index j) {
  Descent source = descent_from(from, rows.begin, j, from->conjugated != to->conjugated);
  Lattice target = lattice_at(*to, rows.begin, j);
  for (Index i = rows.begin; i < rows.end; i += WIDTH, target.lines.start += WIDTH) {
    Vector v[WIDTH];
    read_next(&source, v);
    store_square(true, target, v);
  }
}

// Absent elements are read as +0, whose bits are clear.
INLINE void copy_square(int count, const View from[], const View *to, Index i, Index j) {
  Vector joined[WIDTH] = {0};
  for (const View *part = from; part < from + count; part++) {
    const Range rows = rows_of_squares(part, j);
    if (i < rows.begin || i >= rows.end) continue;
    Vector v[WIDTH];
    read_square(part, i, j, part->conjugated != to->conjugated, v);
    UNROLL
    for (int k = 0; k < WIDTH; k++) joined[k] = (Vector)((Bits)joined[k] | (Bits)v[k]);
  }
  write_square(to, i, j, joined);
}

static TARGET void copy_stored(int count, const View from[], const View *to) {
  for (Index j = 0; j < to->cols; j += WIDTH) {
    const Range rows = rows_of_squares(to, j), full = rows_of_full_squares(to, j);
    Range descents[2] = {0};
    for (int k = 0; k < count; k++)
      descents[k] = intersection(rows_of_full_squares(&from[k], j), full);
    for (Index i = rows.begin; i < rows.end; i += WIDTH) {
      const int k = i == descents[1].begin && length(descents[1]) > 0;
      if (i == descents[k].begin && length(descents[k]) > WIDTH) {
        copy_full_squares(&from[k], to, descents[k], j);
        i = descents[k].end - WIDTH;
      } else {
        copy_square(count, from, to, i, j);
      }
    }
  }
}

// sum += factor v. A real factor must not turn an infinite part into a NaN.
INLINE void add_square(const Vector v[WIDTH], Scalar factor, Vector sum[WIDTH]) {
  UNROLL
  for (int k = 0; k < WIDTH; k++)
    sum[k] = imag_part(factor) == 0 ? multiply_add(v[k], broadcast(real_part(factor)), sum[k])
                                    : times_plus(v[k], factor, sum[k]);
}

// sum += factor times a square of A or of its conjugate.
static TARGET __attribute__((noinline)) void
add_to_square(const View *a, Index i, Index j, bool conjugates, Scalar factor, Vector sum[WIDTH]) {
  Vector v[WIDTH];
  read_square(a, i, j, conjugates, v);
  add_square(v, factor, sum);
}

static TARGET __attribute__((noinline)) void add_full_squares(const View *x, const View *y,
                                                              bool is_hermitian, Scalar beta,
                                                              const View *c, Range rows, Index j) {
  Descent image = {lattice_at(*y, j, rows.begin), true, conjugation(is_hermitian)};
  Lattice own = lattice_at(*x, rows.begin, j), target = lattice_at(*c, rows.begin, j);
  image.next.run_backwards = own.run_backwards = target.run_backwards = false;
  for (Index i = rows.begin; i < rows.end; i += WIDTH) {
    Vector sum[WIDTH], v[WIDTH];
    read_next(&image, sum);
    load_square(true, own, (Bits){0}, v);
    add_square(v, 1, sum);
    if (beta != 0) {
      load_square(true, target, (Bits){0}, v);
      add_square(v, beta, sum);
    }
    store_square(true, target, sum);
    own.lines.start += WIDTH, target.lines.start += WIDTH;
  }
}

static TARGET void add_block_and_image(const View *x, const View *y, bool is_hermitian, Scalar beta,
                                       const View *c) {
  enum { SHORTEST_DESCENT = 4 * WIDTH };
  const View image = transposed(*y);
  for (Index j = 0; j < c->cols; j += WIDTH) {
    const Range rows = rows_of_squares(c, j), full = rows_of_full_squares(c, j);
    for (Index i = rows.begin; i < rows.end; i += WIDTH) {
      if (i == full.begin && length(full) >= SHORTEST_DESCENT) {
        add_full_squares(x, y, is_hermitian, beta, c, full, j);
        i = full.end - WIDTH;
        continue;
      }
      Vector sum[WIDTH];
      read_square(x, i, j, false, sum);
      add_to_square(&image, i, j, is_hermitian, 1, sum);
      if (beta != 0) add_to_square(c, i, j, false, beta, sum);
      write_square(c, i, j, sum);
    }
  }
}
