// The one description of a matrix in memory. It is the same in every precision.
//
// Element (i, j) lies at origin + travel(i) + travel(j), where each axis has a stride that changes
// by a step of 0, +1 or -1 from one index to the next. Full and band storage have no steps, and
// packed storage has one. Taking a block, transposing and reversing are O(1).
#pragma once

#include "core/index.h"

// Further from the main diagonal than any matrix reaches, with room to shift.
#define UNBOUNDED (INT64_C(1) << 60)

// What the stored elements stand for. In the last two they are one triangle of the matrix.
typedef enum { GENERAL, SYMMETRIC, HERMITIAN } Symmetry;

typedef struct {
  void *base;
  Index origin; // in elements from base
  Index rows, cols;
  Index row_stride, col_stride; // from index 0 to index 1
  // Outside the diagonals lowest <= j - i <= highest, elements read as zero and are not written.
  Index lowest, highest;
  int8_t row_step, col_step;
  int8_t unit;     // +1 or -1: the highest or lowest diagonal is not stored, and reads as one
  bool conjugated; // memory holds the conjugates of the elements
} View;

ALWAYS_INLINE Index travel(Index stride, Index step, Index count) {
  return count * stride + step * (Index)((uint64_t)count * (uint64_t)(count - 1) / 2);
}

ALWAYS_INLINE Index offset(View v, Index i, Index j) {
  return v.origin + travel(v.row_stride, v.row_step, i) + travel(v.col_stride, v.col_step, j);
}

ALWAYS_INLINE View strided(const void *base, Index rows, Index cols, Index row_stride,
                           Index col_stride) {
  return (View){.base = (void *)base,
                .rows = rows,
                .cols = cols,
                .row_stride = row_stride,
                .col_stride = col_stride,
                .lowest = -UNBOUNDED,
                .highest = UNBOUNDED};
}

ALWAYS_INLINE View column_major(const void *base, Index rows, Index cols, Index stride) {
  return strided(base, rows, cols, 1, stride);
}

ALWAYS_INLINE View column_vector(const void *base, Index rows) {
  return column_major(base, rows, 1, rows);
}

// An assignment would build the view elsewhere and copy it, in loads that must wait for the stores.
ALWAYS_INLINE void store_view(View *to, View v) {
  to->base = v.base, to->origin = v.origin;
  to->rows = v.rows, to->cols = v.cols;
  to->row_stride = v.row_stride, to->col_stride = v.col_stride;
  to->lowest = v.lowest, to->highest = v.highest;
  to->row_step = v.row_step, to->col_step = v.col_step;
  to->unit = v.unit, to->conjugated = v.conjugated;
}

// Blocks

ALWAYS_INLINE View block(View v, Index i, Index j, Index rows, Index cols) {
  v.origin = offset(v, i, j);
  v.rows = rows;
  v.cols = cols;
  v.row_stride += v.row_step * i;
  v.col_stride += v.col_step * j;
  v.lowest += i - j;
  v.highest += i - j;
  return v;
}

ALWAYS_INLINE View part_at(View a, Range rows, Range cols) {
  return block(a, rows.begin, cols.begin, length(rows), length(cols));
}

ALWAYS_INLINE View row_block(View v, Index i, Index rows) { return block(v, i, 0, rows, v.cols); }
ALWAYS_INLINE View col_block(View v, Index j, Index cols) { return block(v, 0, j, v.rows, cols); }
ALWAYS_INLINE View rows_from(View v, Index i) { return row_block(v, i, v.rows - i); }
ALWAYS_INLINE View cols_from(View v, Index j) { return col_block(v, j, v.cols - j); }
ALWAYS_INLINE View leading(View v, Index rows, Index cols) { return block(v, 0, 0, rows, cols); }
ALWAYS_INLINE View trailing(View v, Index k) { return block(v, k, k, v.rows - k, v.cols - k); }

// Orientation

ALWAYS_INLINE View transposed(View v) {
  return (View){.base = v.base,
                .origin = v.origin,
                .rows = v.cols,
                .cols = v.rows,
                .row_stride = v.col_stride,
                .col_stride = v.row_stride,
                .lowest = -v.highest,
                .highest = -v.lowest,
                .row_step = v.col_step,
                .col_step = v.row_step,
                .unit = (int8_t)-v.unit,
                .conjugated = v.conjugated};
}

ALWAYS_INLINE View conjugated(View v) {
  v.conjugated = !v.conjugated;
  return v;
}

ALWAYS_INLINE View adjoint(View v) { return conjugated(transposed(v)); }

// The image of v across the diagonal of a symmetric or Hermitian matrix.
ALWAYS_INLINE View mirrored(View v, Symmetry symmetry) {
  return symmetry == HERMITIAN ? adjoint(v) : transposed(v);
}

// Rows and columns both in the opposite order, which turns an upper triangle into a lower one.
ALWAYS_INLINE View reversed(View v) {
  View r = v;
  r.origin = offset(v, v.rows - 1, v.cols - 1);
  r.row_stride = -(v.row_stride + v.row_step * (v.rows - 2));
  r.col_stride = -(v.col_stride + v.col_step * (v.cols - 2));
  r.lowest = v.cols - v.rows - v.highest;
  r.highest = v.cols - v.rows - v.lowest;
  r.unit = (int8_t)-v.unit;
  return r;
}

// Parts

ALWAYS_INLINE View up_to_diagonal(View v, Index highest) {
  if (highest < v.highest) {
    v.highest = highest;
    if (v.unit > 0) v.unit = 0;
  }
  return v;
}

ALWAYS_INLINE View all_of(View v) {
  v.lowest = -UNBOUNDED, v.highest = UNBOUNDED, v.unit = 0;
  return v;
}

ALWAYS_INLINE View lower(View v) { return up_to_diagonal(v, 0); }
ALWAYS_INLINE View upper(View v) { return transposed(lower(transposed(v))); }
ALWAYS_INLINE View strictly_lower(View v) { return up_to_diagonal(v, -1); }
ALWAYS_INLINE View strictly_upper(View v) { return transposed(strictly_lower(transposed(v))); }
ALWAYS_INLINE View hessenberg(View a) { return transposed(up_to_diagonal(transposed(a), 1)); }

ALWAYS_INLINE View unit_lower(View v) {
  v = lower(v);
  v.unit = 1;
  return v;
}

ALWAYS_INLINE View unit_upper(View v) { return transposed(unit_lower(transposed(v))); }

// Queries

ALWAYS_INLINE bool is_empty(View v) { return v.rows <= 0 || v.cols <= 0; }

// Whether a triangular view is the upper one. A diagonal band counts as lower.
ALWAYS_INLINE bool is_upper(View v) { return v.highest > 0; }

ALWAYS_INLINE Index lowest_stored(View v) { return v.lowest + (v.unit < 0); }
ALWAYS_INLINE Index highest_stored(View v) { return v.highest - (v.unit > 0); }

ALWAYS_INLINE bool is_stored(View v, Index i, Index j) {
  return lowest_stored(v) <= j - i && j - i <= highest_stored(v);
}

ALWAYS_INLINE bool is_dense(View v) {
  return lowest_stored(v) <= 1 - v.rows && v.cols - 1 <= highest_stored(v);
}

ALWAYS_INLINE Range stored_rows(View v, Index j) {
  return clipped((Range){j - highest_stored(v), j - lowest_stored(v) + 1}, v.rows);
}

// The columns in which any of the given rows may be other than zero.
ALWAYS_INLINE Range nonzero_cols(View v, Index i, Index rows) {
  return clipped((Range){i + v.lowest, i + rows + v.highest}, v.cols);
}

ALWAYS_INLINE Range nonzero_rows(View v, Index j, Index cols) {
  return clipped((Range){j - v.highest, j + cols - v.lowest}, v.rows);
}

// Whether the elements of each column are adjacent in memory, forwards or backwards.
ALWAYS_INLINE bool has_contiguous_cols(View v) {
  return v.row_step == 0 && (v.row_stride == 1 || v.row_stride == -1);
}

ALWAYS_INLINE bool has_contiguous_rows(View v) { return has_contiguous_cols(transposed(v)); }

// Only a band that lies by its diagonals has neither.
ALWAYS_INLINE bool has_contiguous_lines(View v) {
  return has_contiguous_cols(v) || has_contiguous_rows(v);
}

// Whether a kernel can take the columns as they lie.
ALWAYS_INLINE bool has_plain_cols(View v) {
  return v.row_step == 0 && v.row_stride == 1 && !v.conjugated;
}

ALWAYS_INLINE bool is_banded(View v) { return v.highest - v.lowest < UNBOUNDED / 2; }

// Without the last rows and columns, if a band does not reach them.
ALWAYS_INLINE View without_zero_tail(View v) {
  return leading(v, nonzero_rows(v, 0, v.cols).end, nonzero_cols(v, 0, v.rows).end);
}
