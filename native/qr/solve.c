#include "qr/qr.h"

#include "blas/blas.h"

void qr_solve(Context *context, View factors, View t, bool by_adjoint, View b, const QrWork *work) {
  const Index n = factors.cols;
  const View r = upper(row_block(factors, 0, n)), b1 = row_block(b, 0, n);
  if (by_adjoint) {
    triangular_solve(context, whole(adjoint(r)), b1);
    fill(context, rows_from(b, n), 0);
    qr_multiply(context, false, alone(factors), t, alone(b), work);
  } else {
    qr_multiply(context, true, alone(factors), t, alone(b), work);
    triangular_solve(context, whole(r), b1);
  }
}
