#include "spectrum/real_product.h"

#include "blas/blas.h"

#if !IS_COMPLEX
void real_product(Context *context, View a, View b, View c) { gemm(context, 1, a, b, 0, c); }
#endif

View real_product_work(Context *context, View c) {
  return scratch_matrix(context, min(c.rows, context->tuning->merged_cols), 2 * c.cols);
}

// Plain complex columns are real ones of twice the length.
static View as_reals(View a) {
  return column_major(address(a, 0, 0), a.rows * PARTS, a.cols, a.col_stride * PARTS);
}

void multiply_by_real(Context *context, View c, View x, View work) {
  for (Index i = 0; i < c.rows; i += work.rows) {
    const View strip = row_block(c, i, min(work.rows, c.rows - i));
    const View before = leading(work, strip.rows, c.cols);
    const View after = block(work, 0, c.cols, strip.rows, c.cols);
    copy(context, strip, before);
    real_product(context, as_reals(before), x, as_reals(after));
    copy(context, after, strip);
  }
}
