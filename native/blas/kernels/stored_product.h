// Products of a vector with the stored elements of a matrix, and with their mirror image, in one
// pass. It goes down a few columns at a time, by tiles.
#pragma once

#include "blas/kernels/small_triangle.h"
#include "blas/kernels/swept_tile.h"

// The processor foresees only a few streams from memory.
INLINE void sweep_long_run(Swept *s, const StoredProduct *p, Range rows) {
  Lines columns = walked(s->columns);
  UNROLL
  for (int k = 0; k < SWEPT; k += STREAMS, columns = lines_from(columns, STREAMS)) {
    Scalar x[STREAMS] = {0};
    if (s->goes & BY_COLUMNS) __builtin_memcpy(x, p->x + s->first + k, sizeof x);
    for (Index i = rows.begin; i < rows.end; i += WIDTH)
      sweep_tile(WHOLE_TILE, (Range){k, k + STREAMS}, columns, x, s, p, i);
  }
}

INLINE void sweep_columns(Swept *s, const StoredProduct *p) {
  const Range own = shifted(own_rows(p), s->first);
  const Range strict = shifted(strict_rows(s->goes, p), s->first);
  const Index end = min(p->rows, own.end + s->count - 1);
  const Range in_all = {strict.begin + s->count - 1, min(p->rows, strict.end)};
  const Scalar *x = p->x + (s->goes & BY_COLUMNS ? s->first : 0);
  for (Index i = max(0, own.begin) & -(Index)WIDTH; i < end; i += WIDTH) {
    const Index run = (in_all.end - i) & -(Index)WIDTH;
    if (i < in_all.begin || (run <= 0 && in_all.end != p->rows)) {
      sweep_tile(RAGGED_TILE, (Range){0, SWEPT}, s->columns, x, s, p, i);
    } else if (run <= 0) {
      sweep_tile(SHORT_TILE, (Range){0, SWEPT}, s->columns, x, s, p, i);
    } else if (s->count < SWEPT) {
      sweep_tile(NARROW_TILE, (Range){0, SWEPT}, s->columns, x, s, p, i);
    } else if (run < SHORT * WIDTH) {
      for (const Index last = i + run - WIDTH;; i += WIDTH) {
        sweep_tile(WHOLE_TILE, (Range){0, SWEPT}, s->columns, x, s, p, i);
        if (i == last) break;
      }
    } else {
      sweep_long_run(s, p, (Range){i, i + run});
      i += run - WIDTH;
    }
  }
  finish_columns(s, p);
}

// Away from the corners of a narrow band, all the columns have their tiles at the same offsets.
INLINE void sweep_inner_columns(Traversal goes, const StoredProduct *given, Edge *edges,
                                Range offsets, Range cols) {
  const StoredProduct p = *given; // which no store can then change
  const Range strict = strict_rows(goes, &p);
  const Range in_all = {strict.begin + SWEPT - 1, strict.end - WIDTH + 1};
  for (Index offset = offsets.begin; offset < offsets.end; offset += WIDTH)
    edge_at(goes, &p, edges, offset, WIDTH);
  Lines columns = lines_from((Lines){p.columns.start, p.columns.stride, 0}, cols.begin);
  for (Index j = cols.begin; j < cols.end; j += SWEPT, columns = lines_from(columns, SWEPT)) {
    Swept s = {goes, j, SWEPT, columns, edges, {{0}}, {{0}}};
    const Scalar *x = p.x + (goes & BY_COLUMNS ? j : 0);
    for (Index offset = offsets.begin; offset < offsets.end; offset += WIDTH) {
      if (in_all.begin <= offset && offset < in_all.end)
        sweep_tile(WHOLE_TILE, (Range){0, SWEPT}, columns, x, &s, &p, j + offset);
      else
        sweep_tile(INNER_TILE, (Range){0, SWEPT}, columns, x, &s, &p, j + offset);
    }
    finish_columns(&s, &p);
  }
}

static TARGET __attribute__((noinline)) void sweep_inner(const StoredProduct *p, Edge *edges,
                                                         Range offsets, Range cols) {
  FOR_TRAVERSAL(p->goes, sweep_inner_columns, p, edges, offsets, cols);
}

INLINE void sweep_matrix(Traversal goes, const StoredProduct *restrict p) {
  if (goes != BY_DOTS) clear_vectors(p->rows, p->y);
  const Range own = own_rows(p);
  Edge edges[KEPT_EDGES];
  for (int k = 0; k < KEPT_EDGES; k++) edges[k].rows = 0;
  // The tiles of the first columns, if the matrix had no edges, and the columns that have them all.
  const Range offsets = {own.begin & -(Index)WIDTH, (own.end + SWEPT + WIDTH - 2) & -(Index)WIDTH};
  const bool is_narrow = length(offsets) <= KEPT_EDGES * WIDTH && p->columns.step == 0;
  const Index inner_begin = is_narrow ? max(0, SWEPT - 1 - offsets.begin) & -(Index)SWEPT : -1;
  const Index inner_end = min(p->cols, p->rows - offsets.end + SWEPT) & -(Index)SWEPT;
  Lines columns = p->columns;
  for (Index j = 0; j < p->cols; j += SWEPT, columns = lines_from(columns, SWEPT)) {
    if (j == inner_begin && j + 2 * SWEPT < inner_end) {
      sweep_inner(p, edges, offsets, (Range){j, inner_end});
      columns = lines_from(columns, inner_end - j), j = inner_end;
      if (j == p->cols) break;
    }
    sweep_columns(&(Swept){goes, j, min(SWEPT, p->cols - j), columns, edges, {{0}}, {{0}}}, p);
  }
}

static TARGET __attribute__((noinline)) void sweep_stored(const StoredProduct *restrict p) {
  FOR_TRAVERSAL(p->goes, sweep_matrix, p);
}

// The sums for a few vectors of rows, from row i on, stay in registers while all the columns go by.
INLINE void add_dense_rows(int vectors, const StoredProduct *p, Index i) {
  const Mask last = lanes_between(0, min(WIDTH, p->rows - i - (vectors - 1) * WIDTH) * PARTS);
  const Real *x = (const Real *)p->x, *end = x + p->cols * PARTS;
  const Scalar *column = p->columns.start + i;
  Vector sums[SHORT][2] = {0};
  while (x < end) {
    UNROLL
    for (int part = 0; part < 2; part++, x++) {
      if (!IS_COMPLEX && x == end) break;
      UNROLL
      for (int v = 0; v < vectors; v++) {
        const Vector a =
            v + 1 < vectors ? load(column + v * WIDTH) : load_where(last, column + v * WIDTH);
        sums[v][part] = multiply_add(a, broadcast(*x), sums[v][part]);
      }
      if (!IS_COMPLEX || part == 1) column += p->columns.stride;
    }
  }
  UNROLL
  for (int v = 0; v < vectors; v++)
    store(p->y + i + v * WIDTH, sum_of_parts(sums[v], p->is_conjugated));
}

static TARGET __attribute__((noinline)) void add_dense_columns(const StoredProduct *p) {
  for (Index i = 0, left = ceil_div(p->rows, WIDTH); left > 0;) {
    const Index taken = left == SHORT + 1 ? SHORT - 1 : min(left, SHORT);
    UNROLL
    for (int vectors = 1; vectors <= SHORT; vectors++)
      if (taken == vectors) add_dense_rows(vectors, p, i);
    i += taken * WIDTH, left -= taken;
  }
}

static TARGET void multiply_stored(const StoredProduct *p) {
  const bool is_dense =
      p->lowest <= 1 - p->rows && p->cols - 1 <= p->highest && p->columns.step == 0;
  // Folding the dots of a tile together pays only if it has all its columns, and they are short.
  const bool folds = p->cols >= SWEPT && p->rows <= 2 * WIDTH;
  if (is_dense && p->goes == BY_COLUMNS) {
    add_dense_columns(p);
  } else if (is_dense && p->goes == BY_DOTS && !folds) {
    dot_lines(p->cols, p->rows, p->columns, p->w, p->is_conjugated, p->y);
    for (Index j = 0; IS_COMPLEX && p->is_conjugated && j < p->cols; j += WIDTH)
      store(p->y + j, flip_signs(load(p->y + j), conjugation(true)));
  } else if (is_small_triangle(p)) {
    sweep_small_triangle(p);
  } else {
    sweep_stored(p);
  }
}
