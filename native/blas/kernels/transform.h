// Small unitary transformations. Where each starts one column on from the last, the columns that
// they share stay in registers, and they run as fast as a multiply would apply their product.
#pragma once

#include "blas/kernels/line_update.h"
#include "blas/kernels/move.h"

enum { TRANSFORMED_VECTORS = 4, TRANSFORMED_ROWS = TRANSFORMED_VECTORS * WIDTH };

_Static_assert(TRANSFORMED_VECTORS *VECTOR_BYTES <= TRANSFORMED_BYTES, "a strip must fit");

typedef struct {
  Vector c;
  Multiplier v[2], w[2];
} Factors;

INLINE Bits factor_signs(bool conjugates) {
  return conjugation(true) ^ (conjugates ? (Bits){0} : sign_bits());
}

INLINE Multiplier factor_of(Scalar x, Bits signs) {
  return (Multiplier){broadcast(real_part(x)), flip_signs(broadcast(imag_part(x)), signs)};
}

// A rotation may be taken `backwards`, from x_1 to x_0.
INLINE Factors factors_of(int size, bool backwards, const Transform *g, Bits signs) {
  Factors f = {.c = broadcast(g->c)};
  UNROLL
  for (int k = 0; k + 1 < size; k++) {
    f.v[k] = factor_of(backwards ? -g->w[k] : g->v[k], signs);
    f.w[k] = factor_of(backwards ? -g->v[k] : g->w[k], signs);
  }
  return f;
}

INLINE Vector minus_product(Vector sum, Vector x, Multiplier f) {
  sum = multiply_subtract(x, f.straight, sum);
  return IS_COMPLEX ? multiply_subtract(swap_parts(x), f.crossed, sum) : sum;
}

INLINE void transform_vectors(int size, const Factors *f, Vector x[3]) {
  if (size == 2) {
    const Vector first = x[0];
    x[0] = add_multiplied(x[1], f->v[0], first * f->c);
    x[1] = minus_product(x[1] * f->c, first, f->w[0]);
    return;
  }
  Vector s = multiply_add(x[1], f->v[0].straight, multiply_add(x[2], f->v[1].straight, x[0]));
  if (IS_COMPLEX) s -= swap_parts(multiply_add(x[1], f->v[0].crossed, x[2] * f->v[1].crossed));
  x[0] = multiply_subtract(s, f->c, x[0]);
  x[1] = minus_product(x[1], s, f->w[0]);
  x[2] = minus_product(x[2], s, f->w[1]);
}

// Of WIDTH rows, or of one.
INLINE void load_transformed(int size, int rows, const Factors *f, const Scalar *x, Index across,
                             Vector to[3]) {
  UNROLL
  for (int k = 0; k < size; k++)
    to[k] = in_register(rows == 1 ? load_one(x + k * across) : load(x + k * across));
  transform_vectors(size, f, to);
}

INLINE void store_transformed(int size, int rows, const Vector from[3], Scalar *x, Index across) {
  UNROLL
  for (int k = 0; k < size; k++) store_first(x + k * across, rows, from[k]);
}

INLINE void transform_of_size(int size, const Transform *g, bool conjugates, Index rows, Grid x) {
  const Factors f = factors_of(size, false, g, factor_signs(conjugates));
  Scalar *first = x.start + g->at * x.across;
  Vector some[3], last[3];
  if (x.down != 1 || rows < WIDTH) {
    for (; rows > 0; rows--, first += x.down) {
      load_transformed(size, 1, &f, first, x.across, some);
      store_transformed(size, 1, some, first, x.across);
    }
    return;
  }
  // The last vector may overlap the one before.
  load_transformed(size, WIDTH, &f, first + rows - WIDTH, x.across, last);
  for (Index i = 0; i < rows - WIDTH; i += WIDTH) {
    load_transformed(size, WIDTH, &f, first + i, x.across, some);
    store_transformed(size, WIDTH, some, first + i, x.across);
  }
  store_transformed(size, WIDTH, last, first + rows - WIDTH, x.across);
}

static TARGET void transform(const Transform *g, bool conjugates, Index rows, const Grid *x) {
  if (g->size == 3)
    transform_of_size(3, g, conjugates, rows, *x);
  else
    transform_of_size(2, g, conjugates, rows, *x);
}

// Whole vectors of some columns. The last starts at the row `last`, and may overlap the one before.
typedef struct {
  Scalar *start;
  Index across, last;
  Bits signs;
} TransformedStrip;

// Takes g, and all that follow it in one direction. Returns the next.
INLINE const Transform *transform_chain(int vectors, int size, int direction, const Transform *g,
                                        const Transform *end, const TransformedStrip *strip) {
  const Index along = direction * strip->across;
  Scalar *column = strip->start + (g->at + (direction < 0)) * strip->across;
  Index rows[TRANSFORMED_VECTORS];
  Vector held[TRANSFORMED_VECTORS][3];
  UNROLL
  for (int v = 0; v < vectors; v++) {
    rows[v] = v + 1 < vectors ? v * WIDTH : strip->last;
    held[v][0] = load(column + rows[v]);
    if (size == 3) held[v][1] = load(column + along + rows[v]);
  }
  do {
    const Factors f = factors_of(size, direction < 0, g, strip->signs);
    UNROLL
    for (int v = 0; v < vectors; v++) {
      held[v][size - 1] = in_register(load(column + (size - 1) * along + rows[v]));
      transform_vectors(size, &f, held[v]);
      store(column + rows[v], held[v][0]);
      held[v][0] = held[v][1];
      if (size == 3) held[v][1] = held[v][2];
    }
    column += along, g++;
  } while (g < end && g->size == size && g->at == g[-1].at + direction);
  UNROLL
  for (int v = 0; v < vectors; v++) {
    store(column + rows[v], held[v][0]);
    if (size == 3) store(column + along + rows[v], held[v][1]);
  }
  return g;
}

INLINE void transform_chains(int vectors, const Transforms *all, const TransformedStrip *strip) {
  for (const Transform *g = all->list, *end = g + all->count; g < end;) {
    if (g->size == 3)
      g = transform_chain(vectors, 3, 1, g, end, strip);
    else if (g + 1 < end && g[1].at < g->at)
      g = transform_chain(vectors, 2, -1, g, end, strip);
    else
      g = transform_chain(vectors, 2, 1, g, end, strip);
  }
}

// It has at least WIDTH rows.
static TARGET __attribute__((noinline)) void transform_strip(const Transforms *all, Index rows,
                                                             Scalar *x, Index across) {
  const TransformedStrip strip = {x, across, rows - WIDTH, factor_signs(all->conjugates)};
  UNROLL
  for (int vectors = 1; vectors <= TRANSFORMED_VECTORS; vectors++)
    if (ceil_div(rows, WIDTH) == vectors) transform_chains(vectors, all, &strip);
}

INLINE void transform_in_room(const Transforms *all, Index rows, Grid x, Scalar *room) {
  const Index cols = length(all->reach);
  const Lines own = {room, TRANSFORMED_ROWS, 0};
  const Lines given = {cell(x, 0, all->reach.begin), x.down == 1 ? x.across : x.down, 0};
  if (x.down == 1)
    copy_lines(cols, rows, given, false, false, own);
  else
    transpose_lines(rows, cols, given, false, own);
  transform_strip(all, rows, room - all->reach.begin * TRANSFORMED_ROWS, TRANSFORMED_ROWS);
  if (x.down == 1)
    copy_lines(cols, rows, own, false, false, given);
  else
    transpose_lines(cols, rows, own, false, given);
}

static TARGET void transform_in_turn(const Transforms *all, Index rows, const Grid *x,
                                     Scalar *room) {
  if (rows < WIDTH) {
    for (Index k = 0; k < all->count; k++) transform(all->list + k, all->conjugates, rows, x);
    return;
  }
  for (Index i = 0, count = 0; i < rows; i += count) {
    count = min(TRANSFORMED_ROWS, rows - i);
    if (count < rows - i && rows - i - count < WIDTH) count -= WIDTH;
    if (room)
      transform_in_room(all, count, grid_from(*x, i, 0), room);
    else
      transform_strip(all, count, x->start + i, x->across);
  }
}
