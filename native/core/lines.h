// Pointers that step through a view, for loops that cannot afford `address` at each element.
// They know nothing of conjugation, or of which elements are stored.
#pragma once

#include "core/element.h"

// A vector, from its first element on. The stride may be negative or zero.
typedef struct {
  Scalar *start;
  Index stride;
} Strided;

ALWAYS_INLINE Strided contiguous(const Scalar *x) { return (Strided){(Scalar *)x, 1}; }

ALWAYS_INLINE Strided strided_from(Strided x, Index i) {
  return (Strided){x.start + i * x.stride, x.stride};
}

ALWAYS_INLINE Strided column_of(View v, Index j) {
  return (Strided){address(v, 0, j), v.row_stride};
}

// Of a view with one column.
ALWAYS_INLINE Strided elements_of(View v) { return column_of(v, 0); }

ALWAYS_INLINE Index bytes_apart(Index stride) {
  return max(stride, -stride) * (Index)sizeof(Scalar);
}

// Lines that lie further apart than this are slow to read side by side.
enum { NEAR_BYTES = 2048 };

// Runs of adjacent elements: the columns of a view, or its rows.
typedef struct {
  Scalar *start;
  Index stride, step;
} Lines;

ALWAYS_INLINE Scalar *line(Lines lines, Index j) {
  return lines.start + travel(lines.stride, lines.step, j);
}

ALWAYS_INLINE Lines lines_from(Lines lines, Index j) {
  return (Lines){line(lines, j), lines.stride + lines.step * j, lines.step};
}

ALWAYS_INLINE Lines line_before(Lines lines) {
  return (Lines){lines.start - lines.stride + lines.step, lines.stride - lines.step, lines.step};
}

// For a walk along the diagonal of a narrow band, whose stride the processor does not foresee.
// Fetches the elements from `first` to `last` as they will lie some steps on.
ALWAYS_INLINE void prefetch_in_band(const Scalar *first, const Scalar *last, Index along) {
  enum { LEAD = 24 };
  const uintptr_t ahead = (uintptr_t)(LEAD * along) * sizeof(Scalar);
  // NOLINTBEGIN(performance-no-int-to-ptr): they may lie outside the array
  __builtin_prefetch((const void *)((uintptr_t)first + ahead));
  __builtin_prefetch((const void *)(((uintptr_t)first + (uintptr_t)last) / 2 + ahead));
  __builtin_prefetch((const void *)((uintptr_t)last + ahead));
  // NOLINTEND(performance-no-int-to-ptr)
}

ALWAYS_INLINE Lines columns_of(View v) {
  return (Lines){address(v, 0, 0), v.col_stride, v.col_step};
}

// The places of the elements from (i, j) on, each as a line of its own.
ALWAYS_INLINE Lines along_row(View v, Index i, Index j) {
  return (Lines){address(v, i, j), v.col_stride + v.col_step * j, v.col_step};
}

ALWAYS_INLINE Lines down_column(View v, Index i, Index j) {
  return (Lines){address(v, i, j), v.row_stride + v.row_step * i, v.row_step};
}

// A matrix in full storage, in either order. If `start` is null there is none.
typedef struct {
  Scalar *start;
  Index down, across;
} Grid;

ALWAYS_INLINE Scalar *cell(Grid g, Index i, Index j) { return g.start + i * g.down + j * g.across; }

ALWAYS_INLINE Grid grid_from(Grid g, Index i, Index j) {
  return (Grid){g.start ? cell(g, i, j) : NULL, g.down, g.across};
}

ALWAYS_INLINE Grid transposed_grid(Grid g) { return (Grid){g.start, g.across, g.down}; }

ALWAYS_INLINE Grid grid_of(View v) {
  return (Grid){is_empty(v) ? NULL : address(v, 0, 0), v.row_stride, v.col_stride};
}

ALWAYS_INLINE View view_of_grid(Grid g, Index rows, Index cols) {
  return strided(g.start, g.start ? rows : 0, g.start ? cols : 0, g.down, g.across);
}
