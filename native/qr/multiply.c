#include "qr/qr.h"

// Q = Q_1 Q_2 ..., so the last block meets C first, unless it is the adjoint that is wanted.
void qr_multiply(Context *context, bool by_adjoint, View v, View t, View c, View work) {
  const Index blocks = ceil_div(v.cols, t.rows);
  for (Index b = 0; b < blocks; b++) {
    const Index k = (by_adjoint ? b : blocks - 1 - b) * t.rows, count = min(t.rows, v.cols - k);
    const View t_block = upper(block(t, 0, k, count, count));
    apply_block_reflector(context, unit_lower(col_block(trailing(v, k), 0, count)),
                          by_adjoint ? adjoint(t_block) : t_block, rows_from(c, k), work);
  }
}
