#include "abi/shape.h"

#include "core/storage.h"

Index saturating_multiply_add(Index a, Index b, Index c) {
  Index result = 0;
  const bool overflows =
      __builtin_mul_overflow(a, b, &result) || __builtin_add_overflow(result, c, &result);
  return overflows ? INT64_MAX : result;
}

Index shape_length(const Shape *shape) {
  const Index rows = shape->rows, cols = shape->cols;
  if (rows == 0 || cols == 0) return 0;
  if (shape->storage == PACKED_STORAGE || shape->storage == RFP_STORAGE) // n (n + 1) / 2
    return saturating_multiply_add(rows / 2, rows + 1, rows % 2 ? (rows + 1) / 2 : 0);
  const Index lines = shape->row_major ? rows : cols, along = shape->row_major ? cols : rows;
  if (shape->storage == FULL_STORAGE)
    return saturating_multiply_add(lines - 1, shape->stride, along);
  // The end of the last line that the band reaches. Its diagonal element comes after `before`.
  const Index before = shape->row_major ? shape->kl : shape->ku;
  const Index after = shape->row_major ? shape->ku : shape->kl;
  const Index last = min(lines - 1, along - 1 + before);
  return saturating_multiply_add(last, shape->stride, before + min(after, along - 1 - last) + 1);
}

static View part_of(const Shape *shape, View v) {
  if (shape->part == WHOLE_MATRIX) return v;
  if (shape->part == UPPER_PART) return shape->unit_diagonal ? unit_upper(v) : upper(v);
  return shape->unit_diagonal ? unit_lower(v) : lower(v);
}

View shape_view(const Shape *shape, const void *data) {
  if (shape->storage == PACKED_STORAGE) {
    const bool is_upper = shape->part == UPPER_PART;
    return part_of(shape, packed_storage(data, shape->row_major, is_upper, shape->rows));
  }
  // Nothing limits the stride of an empty matrix, so it must not enter any offset.
  const Index stride = shape->rows == 0 || shape->cols == 0 ? 0 : shape->stride;
  if (shape->storage == BAND_STORAGE) {
    return part_of(shape, band_storage(data, shape->row_major, shape->rows, shape->cols, shape->kl,
                                       shape->ku, stride));
  }
  View v = full_storage(data, shape->row_major, shape->rows, shape->cols, stride);
  v.lowest = -shape->kl;
  v.highest = shape->ku;
  return shape->is_reversed ? reversed(v) : part_of(shape, v);
}

Triangle shape_triangle(const Shape *shape, const void *data) {
  if (shape->storage != RFP_STORAGE) return whole(shape_view(shape, data));
  const Triangle t = rfp_storage(data, shape->row_major, shape->rfp_transposed,
                                 shape->part == UPPER_PART, shape->rows);
  return (Triangle){part_of(shape, t.first), t.between, part_of(shape, t.last)};
}
