#include "accuracy/accuracy.h"

#include "blas/blas.h"

typedef struct {
  Symmetry symmetry;
  View x, x_sizes, r, s;
} Residuals;

static void take_magnitudes(const Context *context, View a) {
  if (!has_plain_cols(a)) a = transposed(a);
  for (Index j = 0; j < a.cols; j++) {
    checkpoint(context);
    Scalar *column = address(a, 0, j);
    for (Index i = 0; i < a.rows; i++) column[i] = magnitude(column[i]);
  }
}

// Y += alpha A X, where a tile at (i, j) of a symmetric matrix also stands for its mirror image.
static void add_product(Context *context, Scalar alpha, Symmetry symmetry, View tile, Index i,
                        Index j, View x, View y) {
  gemm(context, alpha, tile, row_block(x, j, tile.cols), 1, row_block(y, i, tile.rows));
  if (symmetry == GENERAL) return;
  gemm(context, alpha, mirrored(tile, symmetry), row_block(x, i, tile.rows), 1,
       row_block(y, j, tile.cols));
}

static void add_element(const Residuals *p, Scalar a, Index i, Index j) {
  for (Index c = 0; c < p->x.cols; c++) {
    set(p->r, i, c, get(p->r, i, c) - mul(a, get(p->x, j, c)));
    set(p->s, i, c, get(p->s, i, c) + magnitude(a) * real_part(get(p->x_sizes, j, c)));
  }
}

// The diagonal is in a tile and in its image, but must count once. So it is taken out first.
static void take_diagonal(const Residuals *p, View tile, Index i, Index j) {
  for (Index k = max(i, j); k < min(i + tile.rows, j + tile.cols); k++) {
    add_element(p, on_diagonal(get(tile, k - i, k - j), p->symmetry), k, k);
    set(tile, k - i, k - j, 0);
  }
}

// In a narrow band, tiles would be mostly zeros.
static void add_elements(const Context *context, const Residuals *p, View a) {
  for (Index j = 0; j < a.cols; j++) {
    checkpoint(context);
    const Range rows = nonzero_rows(a, j, 1);
    for (Index i = rows.begin; i < rows.end; i++) {
      const Scalar x = value_at(a, i, j);
      add_element(p, i == j ? on_diagonal(x, p->symmetry) : x, i, j);
      if (i != j && p->symmetry != GENERAL) add_element(p, mirror(x, p->symmetry), j, i);
    }
  }
}

void find_residuals(Context *context, const System *system, View b, View x, View r, View s,
                    const AccuracyWork *work) {
  const Residuals p = {system->symmetry, x, leading(work->probes, x.rows, x.cols), r, s};
  copy(context, b, r);
  copy(context, b, s);
  copy(context, x, p.x_sizes);
  take_magnitudes(context, s);
  take_magnitudes(context, p.x_sizes);
  const View a = system->a;
  if (a.highest - a.lowest < context->tuning->narrow_band) {
    add_elements(context, &p, a);
    return;
  }
  // A copy is quickest where it need not transpose.
  const View room = is_dense(a) && !has_contiguous_cols(a) ? transposed(work->tile) : work->tile;
  for (Index j = 0; j < a.cols; j += room.cols) {
    const Index cols = min(room.cols, a.cols - j);
    const Range rows = nonzero_rows(a, j, cols);
    for (Index i = rows.begin; i < rows.end; i += room.rows) {
      const View tile = leading(room, min(room.rows, rows.end - i), cols);
      copy(context, block(a, i, j, tile.rows, cols), tile);
      if (p.symmetry != GENERAL) take_diagonal(&p, tile, i, j);
      add_product(context, -1, p.symmetry, tile, i, j, x, r);
      take_magnitudes(context, tile);
      add_product(context, 1, p.symmetry, tile, i, j, p.x_sizes, s);
    }
  }
}
