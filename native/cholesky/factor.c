#include "cholesky/cholesky.h"

#include "blas/blas.h"
#include "blas/kernel.h"

// Element by element, for narrow bands.
static Index factor_elements(View a) {
  for (Index j = 0; j < a.rows; j++) {
    Real pivot = real_part(get(a, j, j));
    for (Index k = max(0, j + a.lowest); k < j; k++) pivot -= squared_modulus(get(a, j, k));
    if (!(pivot > 0)) {
      *address(a, j, j) = pivot;
      return j + 1;
    }
    const Real root = real_sqrt(pivot);
    *address(a, j, j) = root;
    for (Index i = j + 1, end = stored_rows(a, j).end; i < end; i++) {
      Scalar sum = get(a, i, j);
      for (Index k = max(0, i + a.lowest); k < j; k++)
        sum -= mul(get(a, i, k), conjugate(get(a, j, k)));
      set(a, i, j, over_real(sum, root));
    }
  }
  return 0;
}

// Left-looking, on a copy with plain columns.
static Index factor_leaf(Context *context, Triangle stored) {
  const Kernel *kernel = kernel_of(context);
  const Index n = order_of(stored);
  Scalar *factors = (Scalar *)context->workspace->packed_a;
  const bool is_plain =
      is_whole(stored) && has_plain_cols(stored.first) && !is_banded(stored.first);
  const View a = is_plain ? stored.first : lower(column_major(factors + n, n, n, n));
  if (!is_plain) copy_triangle(context, stored, whole(a));
  Index failed = 0;
  for (Index j = 0; j < n && !failed; j++) {
    const Lines left = columns_of(rows_from(a, j));
    Lines row = left;
    for (Index k = 0; k < j; k++, row = lines_from(row, 1)) factors[k] = -conjugate(*row.start);
    Scalar *column = row.start;
    kernel->add_lines(j, n - j, left, factors, column);
    const Real pivot = real_part(column[0]), root = real_sqrt(pivot);
    failed = pivot > 0 ? 0 : j + 1;
    column[0] = failed ? pivot : root;
    if (!failed) kernel->divide(n - j - 1, column + 1, divisor(root), column + 1);
  }
  if (!is_plain) copy_triangle(context, whole(a), stored);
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
  if (is_whole(a) && -a.first.lowest < tuning->narrow_band) return factor_elements(a.first);
  if (order_of(a) <= tuning->factor_leaf) return factor_leaf(context, a);
  a = halved(a);
  Index failed = cholesky_factor(context, whole(a.first));
  if (failed) return failed;
  eliminate_first(context, a);
  failed = cholesky_factor(context, whole(a.last));
  return failed ? a.first.rows + failed : 0;
}
