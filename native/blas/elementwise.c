#include "blas/level1.h"

// The same elements, in columns that run forwards through memory if any do. A vector is one column.
ALWAYS_INLINE View in_memory_order(View a) {
  if (a.rows == 1 || (a.cols > 1 && !has_contiguous_cols(a))) a = transposed(a);
  return a.row_stride < 0 ? reversed(a) : a;
}

void fill(const Context *context, View a, Scalar value) {
  if (is_empty(a)) return;
  a = in_memory_order(a);
  value = conjugate_if(a.conjugated, value);
  for (Index j = 0; j < a.cols; j++) {
    checkpoint(context);
    const Range rows = stored_rows(a, j);
    Lines place = down_column(a, rows.begin, j);
    for (Index i = 0; i < length(rows); i++, place = lines_from(place, 1)) *place.start = value;
  }
}

void set_identity(const Context *context, View a) {
  fill(context, a, 0);
  for (Index i = 0; i < min(a.rows, a.cols); i++) set(a, i, i, 1);
}

void rescale(Context *context, Scalar alpha, View a) {
  if (alpha == 1 || is_empty(a)) return;
  a = in_memory_order(a);
  alpha = conjugate_if(a.conjugated, alpha);
  for (Index j = 0; j < a.cols; j++) {
    checkpoint(context);
    const Range rows = stored_rows(a, j);
    const Index run = a.row_step == 0 ? length(rows) : 1;
    for (Index i = rows.begin; i < rows.end; i += run) {
      Scalar *x = address(a, i, j);
      if (alpha == 0 || a.row_stride != 1)
        rescale_vector(NULL, run, alpha, (Strided){x, a.row_stride});
      else
        kernel_of(context)->scale(run, x, alpha, x);
    }
  }
}
