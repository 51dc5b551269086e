#include "blas/pack.h"

#include "blas/copy.h"

#include <string.h>

static void pad_last_panel(const View *v, Index width, Scalar *panels) {
  const Index ragged = v->rows % width;
  if (ragged) memset(panels + (v->rows - ragged) * v->cols, 0, sizeof(Scalar) * width * v->cols);
}

static void pack_columns(const Kernel *kernel, const View *v, Index width, Scalar *panels) {
  kernel->pack_lines(v->cols, v->rows, columns_of(*v), v->row_stride < 0, v->conjugated, width,
                     panels);
}

ALWAYS_INLINE void copy_cols(const Kernel *kernel, const View *from, const View *to, Range cols) {
  if (length(cols) > 0)
    copy_block(kernel, col_block(*from, cols.begin, length(cols)),
               col_block(*to, cols.begin, length(cols)));
}

// The columns that `part` has in full go as a dense block, if they are enough to repay that.
static void fill_panel(const Kernel *kernel, const View *part, const View *panel) {
  enum { FEW_COLS = 8 };
  const Range all = nonzero_cols(*part, 0, part->rows);
  const Range dense = clipped(
      (Range){part->rows - 1 + lowest_stored(*part), highest_stored(*part) + 1}, part->cols);
  if (length(dense) < FEW_COLS) {
    copy_cols(kernel, part, panel, all);
    return;
  }
  copy_cols(kernel, part, panel, (Range){all.begin, dense.begin});
  copy_cols(kernel, part, panel, (Range){dense.end, all.end});
  const View middle = col_block(*part, dense.begin, length(dense));
  if (has_contiguous_cols(middle))
    pack_columns(kernel, &middle, panel->col_stride, address(*panel, 0, dense.begin));
  else
    copy_cols(kernel, part, panel, dense);
}

void pack(const Kernel *kernel, const View *v, Index width, Scalar *panels) {
  pad_last_panel(v, width, panels);
  if (is_dense(*v) && has_contiguous_cols(*v)) {
    pack_columns(kernel, v, width, panels);
    return;
  }
  for (Index i = 0; i < v->rows; i += width) {
    const View part = row_block(*v, i, min(width, v->rows - i));
    const View panel = column_major(panels + i * v->cols, part.rows, v->cols, width);
    if (is_dense(part))
      copy_alone(kernel, &part, &panel);
    else
      fill_panel(kernel, &part, &panel);
  }
}

// What `part` lacks stays as it is.
static void copy_into(const Kernel *kernel, View part, View panel) {
  panel.lowest = part.lowest, panel.highest = part.highest;
  fill_panel(kernel, &part, &panel);
}

void pack_symmetric(const Kernel *kernel, Symmetry symmetry, const View *view, Index width,
                    Scalar *panels) {
  const View v = *view;
  if (is_dense(v)) {
    pack(kernel, view, width, panels);
    return;
  }
  const bool is_lower = v.highest < -v.lowest;
  const Index diagonal = is_lower ? v.highest + 1 : v.lowest - 1; // as a value of j - i
  const View image = mirrored(block(v, -diagonal, diagonal, v.cols, v.rows), symmetry);
  if (is_dense(image)) {
    pack(kernel, &image, width, panels);
    return;
  }
  pad_last_panel(view, width, panels);
  for (Index i = 0; i < v.rows; i += width) {
    const Index rows = min(width, v.rows - i);
    const View panel = column_major(panels + i * v.cols, rows, v.cols, width);
    copy_into(kernel, row_block(v, i, rows), panel);
    copy_into(kernel, row_block(image, i, rows), panel);
    for (Index k = max(i, -diagonal); k < min(i + rows, v.cols - diagonal); k++)
      set(panel, k - i, k + diagonal, on_diagonal(get(v, k, k + diagonal), symmetry));
  }
}
