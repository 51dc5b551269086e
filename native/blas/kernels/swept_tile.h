// One tile of a product with the stored elements of a matrix: a few columns, and a vector high.
//
// Where it reaches past a column's end the products are masked, so that an infinity meets no zero
// that is not in the matrix.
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
  Edge *edges;                            // which recur along a diagonal
  Vector straight[SWEPT], crossed[SWEPT]; // as for add_to_dot
} Swept;

// Calls function(goes, ...) with a constant for the traversal.
#define FOR_TRAVERSAL(goes, function, ...)                                                         \
  ((goes) == BY_COLUMNS ? function(BY_COLUMNS, __VA_ARGS__)                                        \
   : (goes) == BY_DOTS  ? function(BY_DOTS, __VA_ARGS__)                                           \
                        : function(BY_BOTH, __VA_ARGS__))

// A narrow one lacks some columns, and a short one some rows, if not columns too. The last two
// reach past the ends of their columns. An inner one has all its rows and columns, and its edge is
// known to be kept.
typedef enum { WHOLE_TILE, NARROW_TILE, SHORT_TILE, RAGGED_TILE, INNER_TILE } TileKind;

INLINE Range shifted(Range rows, Index by) { return (Range){rows.begin + by, rows.end + by}; }

// The rows that column 0 would have if the matrix had no edges, and those of them that are not on
// the diagonal of a symmetric product.
INLINE Range own_rows(const StoredProduct *p) { return (Range){-p->highest, 1 - p->lowest}; }

INLINE Range strict_rows(Traversal goes, const StoredProduct *p) {
  const Range own = own_rows(p);
  const bool is_lower = own.begin == p->diagonal;
  return goes == BY_BOTH ? (Range){own.begin + is_lower, own.end - !is_lower} : own;
}

INLINE void build_edge(Traversal goes, const StoredProduct *p, Index offset, Index rows,
                       Edge *edge) {
  edge->offset = offset, edge->rows = rows;
  build_stairs(shifted(own_rows(p), -offset), (Range){0, rows}, &edge->own);
  if (goes == BY_BOTH)
    build_stairs(shifted(strict_rows(goes, p), -offset), (Range){0, rows}, &edge->strict);
}

INLINE Edge *place_of_edge(Edge *edges, Index offset) {
  return edges + (size_t)offset / WIDTH % KEPT_EDGES;
}

INLINE const Edge *edge_at(Traversal goes, const StoredProduct *p, Edge *edges, Index offset,
                           Index rows) {
  Edge *edge = place_of_edge(edges, offset);
  if (!LIKELY(edge->rows == rows && edge->offset == offset))
    build_edge(goes, p, offset, rows, edge);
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
  const Edge *edge = kind == RAGGED_TILE  ? edge_at(s->goes, p, s->edges, i - s->first, rows)
                     : kind == INNER_TILE ? place_of_edge(s->edges, i - s->first)
                                          : NULL;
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

// Short of a few vectors, a call of memset would take longer than the stores.
INLINE void clear_vectors(Index n, Scalar *y) {
  enum { FEW = 8 };
  const Vector zeros = in_register((Vector){0});
  UNROLL
  for (int v = 0; v < FEW; v++) {
    if (v * WIDTH >= n) return;
    store(y + v * WIDTH, zeros);
  }
  for (Index i = FEW * WIDTH; i < n; i += WIDTH) store(y + i, zeros);
}
