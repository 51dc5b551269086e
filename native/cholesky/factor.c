#include "cholesky/cholesky.h"

#include "blas/blas.h"
#include "blas/kernel.h"

#include <string.h>

// Element by element, for narrow bands and tiny matrices. It may ignore conjugation: conj(A) has
// the factor conj(L).
static Index factor_elements(const Context *context, const View *a) {
  for (Index j = 0; j < a->rows; j++) {
    checkpoint(context);
    const Lines diagonal = down_column(*a, j, j);
    Lines column = diagonal;
    Real root = 0;
    for (Index i = j, end = min(a->rows, j - a->lowest + 1); i < end;
         i++, column = lines_from(column, 1)) {
      const Index first = max(0, i + a->lowest), down = column.start - diagonal.start;
      Scalar sum = *column.start;
      Lines row = along_row(*a, j, first);
      for (Index k = first; k < j; k++, row = lines_from(row, 1))
        sum -= mul(row.start[down], conjugate(*row.start));
      if (i == j && !(real_part(sum) > 0)) {
        *column.start = real_part(sum);
        return j + 1;
      }
      if (i == j) root = real_sqrt(real_part(sum));
      *column.start = i == j ? root : over_real(sum, root);
    }
  }
  return 0;
}

static Index factor_leaf(Context *context, Triangle stored) {
  const Index n = order_of(stored), stride = scratch_stride(n);
  Scalar *square = memset(context->workspace->packed_a, 0, sizeof(Scalar) * n * stride);
  const View a = lower(column_major(square, n, n, stride));
  copy_triangle(context, stored, whole(a));
  const Index failed = n <= TINY_LENGTH ? factor_elements(context, &a)
                                        : kernel_of(context)->factor_square(n, square, stride);
  copy_triangle(context, whole(a), stored);
  return failed;
}

// L21 = A21 L11^-H, and A22 loses L21 L21^H. In a band, only a corner of A21 is there.
static void eliminate_first(Context *context, Triangle a) {
  const Index skipped = nonzero_cols(a.between, 0, a.between.rows).begin;
  const Index rows = nonzero_rows(a.between, 0, a.between.cols).end;
  const View corner = cols_from(row_block(a.between, 0, rows), skipped);
  triangular_solve(context, whole(trailing(a.first, skipped)), adjoint(corner));
  rank_update(context, -1, corner, 1, whole(leading(a.last, rows, rows)));
}

Index cholesky_factor(Context *context, Triangle a) {
  a = as_lower(a);
  const Tuning *tuning = context->tuning;
  if (is_whole(a) && (-a.first.lowest < tuning->narrow_band || a.first.rows <= TINY_LENGTH))
    return factor_elements(context, &a.first);
  if (order_of(a) <= tuning->factor_leaf) return factor_leaf(context, a);
  a = halved(a);
  Index failed = cholesky_factor(context, whole(a.first));
  if (failed) return failed;
  eliminate_first(context, a);
  failed = cholesky_factor(context, whole(a.last));
  return failed ? a.first.rows + failed : 0;
}
