// Products of a vector with the stored elements of a matrix, and with their mirror image, in one
// pass.
//
// It goes down a few columns by tiles, each a vector high. Where a tile reaches past a column's end
// the products are masked, so that an infinity meets no zero that is not in the matrix.
#pragma once

#include "blas/kernels/sweep.h"

// The most columns that are read side by side for long, and the columns of a tile.
enum {
  STREAMS = TILE_COLS < 4 ? TILE_COLS : 4,
  SWEPT = (int)WIDTH > (int)STREAMS ? (int)WIDTH : (int)STREAMS,
};

// The masks of a tile that reaches past the ends of its columns. A symmetric product has a second
// set, without the main diagonal.
typedef struct {
  Index offset, rows; // its first row less its first column, and its height
  Stairs own, strict;
} Edge;

enum { KEPT_EDGES = 8 };

typedef struct {
  Traversal goes; // a constant
  Index first, count;
  Lines columns;
  Range own, strict;                      // the rows of column 0, if the matrix had no edges
  Edge *edges;                            // which recur along a diagonal
  Vector straight[SWEPT], crossed[SWEPT]; // as for add_to_dot
} Swept;

// A narrow one lacks some columns, and a short one some rows, if not columns too. The last two
// reach past the ends of their columns. An inner one has all its rows and columns, and its edge is
// known to be kept.
typedef enum { WHOLE_TILE, NARROW_TILE, SHORT_TILE, RAGGED_TILE, INNER_TILE } TileKind;

INLINE Range shifted(Range rows, Index by) { return (Range){rows.begin + by, rows.end + by}; }

INLINE Edge *place_of_edge(const Swept *s, Index i) {
  return s->edges + (size_t)(i - s->first) / WIDTH % KEPT_EDGES;
}

INLINE const Edge *edge_at(const Swept *s, Index i, Index rows) {
  const Index offset = i - s->first;
  Edge *edge = place_of_edge(s, i);
  if (LIKELY(edge->rows == rows && edge->offset == offset)) return edge;
  edge->offset = offset, edge->rows = rows;
  build_stairs(shifted(s->own, -offset), (Range){0, rows}, &edge->own);
  if (s->goes == BY_BOTH)
    build_stairs(shifted(s->strict, -offset), (Range){0, rows}, &edge->strict);
  return edge;
}

// Two complex sums collect A re(x) and A im(x), and two real ones alternate columns.
INLINE Vector sum_of_parts(const Vector sums[2], bool is_conjugated) {
  const Bits flips = conjugation(is_conjugated);
  return flip_signs(sums[0], flips) + (IS_COMPLEX ? times_i(flip_signs(sums[1], flips)) : sums[1]);
}

// Takes the given columns, which are constants, of the tile at row i. `columns` is the first's.
INLINE void sweep_tile(TileKind kind, Range some, Lines columns, const Scalar *x, Swept *s,
                       const StoredProduct *p, Index i) {
  const bool adds = s->goes & BY_COLUMNS, dots = s->goes & BY_DOTS;
  const bool is_ragged = kind >= RAGGED_TILE, is_tall = kind <= NARROW_TILE || kind == INNER_TILE;
  const Index rows = is_tall ? WIDTH : min(WIDTH, p->rows - i);
  const Mask within = lanes_between(0, rows * PARTS);
  const Edge *edge = kind == RAGGED_TILE ? edge_at(s, i, rows) : place_of_edge(s, i);
  const Vector w = !dots ? (Vector){0} : is_tall ? load(p->w + i) : load_where(within, p->w + i);
  Vector sums[2] = {0};
  columns.start += i;
  if (length(some) > STREAMS || is_ragged) columns = walked(columns);
  UNROLL
  for (Index k = some.begin; k < some.end; k++, columns = lines_from(columns, 1)) {
    if (kind != WHOLE_TILE && kind != INNER_TILE && k >= s->count) break;
    Mask own = is_ragged ? stair(&edge->own, k) : within;
    const Mask strict = is_ragged && s->goes == BY_BOTH ? stair(&edge->strict, k) : own;
    // A Hermitian diagonal is real.
    if (IS_COMPLEX && is_ragged && s->goes == BY_BOTH) own &= strict | real_lanes();
    const Vector a =
        in_register(kind <= NARROW_TILE ? load(columns.start) : load_where(own, columns.start));
    UNROLL
    for (int part = 0; part < PARTS; part++) {
      if (!adds) break;
      const Index at = (k - some.begin) * PARTS + part;
      const Vector factor = broadcast(((const Real *)x)[at]);
      sums[at % 2] = is_ragged ? multiply_add_where(own, a, factor, sums[at % 2])
                               : multiply_add(a, factor, sums[at % 2]);
    }
    if (dots && !is_ragged) add_to_dot(a, w, &s->straight[k], &s->crossed[k]);
    if (dots && is_ragged) {
      const Vector off = s->goes == BY_BOTH ? narrowed(strict, a) : a;
      s->straight[k] = multiply_add_where(strict, off, w, s->straight[k]);
      s->crossed[k] = multiply_add_where(strict, off, swap_parts(w), s->crossed[k]);
    }
  }
  if (!adds) return;
  store(p->y + i, load(p->y + i) + sum_of_parts(sums, p->is_conjugated));
}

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

// Each lane gets the sum of two of a's lanes, `distance` apart, or by turns of two of b's.
INLINE Vector folded(Vector a, Vector b, int distance) {
  const Bits low = lane_numbers() + (((lane_numbers() & distance) != 0) & (LANES - distance));
  return shuffle(a, b, low) + shuffle(a, b, low + distance);
}

INLINE void fold_pairs(Vector *v, int distance) {
  if (distance >= LANES) return;
  const int pairs = SWEPT * PARTS / (2 * distance);
  UNROLL
  for (int k = 0; k < pairs; k++) v[k] = folded(v[2 * k], v[2 * k + 1], distance);
}

// The dots of the columns become the scalars of a vector or two.
INLINE void finish_dots(Swept *s, bool conjugates, Scalar *y) {
  Vector *v = s->straight;
  UNROLL
  for (int k = 0; k < SWEPT && IS_COMPLEX; k++)
    v[k] = folded(flip_signs(v[k], conjugation(!conjugates)),
                  flip_signs(s->crossed[k], conjugation(conjugates)), 1);
  if (!IS_COMPLEX) fold_pairs(v, 1);
  fold_pairs(v, 2), fold_pairs(v, 4), fold_pairs(v, 8);
  UNROLL
  for (int k = 0; k < SWEPT / WIDTH; k++, y += WIDTH)
    if (k * WIDTH < s->count) store(y, s->goes == BY_BOTH ? load(y) + v[k] : v[k]);
}

INLINE void finish_columns(Swept *s, const StoredProduct *p) {
  if (s->goes == BY_DOTS) finish_dots(s, p->is_conjugated, p->y + s->first);
  if (s->goes == BY_BOTH) finish_dots(s, !p->is_conjugated, p->y + p->diagonal + s->first);
}

INLINE void sweep_columns(Swept *s, const StoredProduct *p) {
  const Range own = shifted(s->own, s->first), strict = shifted(s->strict, s->first);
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
// This takes them from those of `start` as far as `end`.
INLINE void sweep_inner_columns(Traversal goes, const Swept *start, const StoredProduct *given,
                                Range offsets, Index end) {
  const StoredProduct p = *given; // which no store can then change
  const Range own = start->own, strict = start->strict;
  const Range in_all = {strict.begin + SWEPT - 1, strict.end - WIDTH + 1};
  Edge *edges = start->edges;
  for (Index offset = offsets.begin; offset < offsets.end; offset += WIDTH)
    edge_at(start, start->first + offset, WIDTH);
  Lines columns = {start->columns.start, start->columns.stride, 0};
  for (Index j = start->first; j < end; j += SWEPT, columns = lines_from(columns, SWEPT)) {
    Swept s = {goes, j, SWEPT, columns, own, strict, edges, {{0}}, {{0}}};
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

static TARGET __attribute__((noinline)) void sweep_inner(const Swept *s, const StoredProduct *p,
                                                         Range offsets, Index end) {
  if (p->goes == BY_COLUMNS)
    sweep_inner_columns(BY_COLUMNS, s, p, offsets, end);
  else if (p->goes == BY_DOTS)
    sweep_inner_columns(BY_DOTS, s, p, offsets, end);
  else
    sweep_inner_columns(BY_BOTH, s, p, offsets, end);
}

// Short of a few vectors, a call of memset would take longer than the stores.
INLINE void clear_vectors(Index n, Scalar *y) {
  enum { FEW = 8 };
  UNROLL
  for (int v = 0; v < FEW; v++) {
    if (v * WIDTH >= n) return;
    store(y + v * WIDTH, (Vector){0});
  }
  for (Index i = FEW * WIDTH; i < n; i += WIDTH) store(y + i, (Vector){0});
}

INLINE void sweep_matrix(Traversal goes, const StoredProduct *restrict p) {
  if (goes != BY_DOTS) clear_vectors(p->rows, p->y);
  const Range own = {-p->highest, 1 - p->lowest};
  const bool is_lower = own.begin == p->diagonal;
  const Range strict = goes == BY_BOTH ? (Range){own.begin + is_lower, own.end - !is_lower} : own;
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
      sweep_inner(&(Swept){goes, j, SWEPT, columns, own, strict, edges, {{0}}, {{0}}}, p, offsets,
                  inner_end);
      columns = lines_from(columns, inner_end - j), j = inner_end;
      if (j == p->cols) break;
    }
    sweep_columns(
        &(Swept){goes, j, min(SWEPT, p->cols - j), columns, own, strict, edges, {{0}}, {{0}}}, p);
  }
}

static TARGET __attribute__((noinline)) void sweep_stored(const StoredProduct *restrict p) {
  if (p->goes == BY_COLUMNS)
    sweep_matrix(BY_COLUMNS, p);
  else if (p->goes == BY_DOTS)
    sweep_matrix(BY_DOTS, p);
  else
    sweep_matrix(BY_BOTH, p);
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
  } else {
    sweep_stored(p);
  }
}
