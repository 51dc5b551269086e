// Copying, filling, scaling and permuting a matrix.
#include "blas/blas.h"
#include "blas/level1.h"
#include "routines/options.h"

Index run_convert(Context *context, const Triangle *from, const Triangle *to) {
  copy_triangle(context, *from, *to);
  return 0;
}

Index run_copy(Context *context, Nag_TransType trans, View a, View b) {
  copy(context, op(trans, a), b);
  return 0;
}

Index run_load(Context *context, Scalar alpha, Scalar diag, View a) {
  fill(context, a, alpha);
  for (Index i = 0; i < min(a.rows, a.cols); i++) set(a, i, i, diag);
  return 0;
}

// The matrix of m rows that an array holds.
static View scaled_part(ScaledPart type, Index kl, Index ku, Index m, View array) {
  if (type == Nag_WholeMatrix) return array;
  if (type == Nag_LowerPart) return lower(array);
  if (type == Nag_UpperPart) return upper(array);
  if (type == Nag_HessenbergPart) return hessenberg(array);
  View band =
      strided(array.base, m, array.cols, array.row_stride, array.col_stride - array.row_stride);
  band.lowest = type == Nag_UpperBand ? 0 : -kl;
  band.highest = type == Nag_LowerBand ? 0 : ku;
  band.origin = (band.highest + (type == Nag_BandForLu ? kl : 0)) * array.row_stride;
  return band;
}

static void scale_columns(Context *context, Real factor, View a) {
  if (!has_contiguous_cols(a)) a = transposed(a);
  for (Index j = 0; j < a.cols; j++) {
    checkpoint(context);
    const Range rows = stored_rows(a, j);
    const Strided x = {address(a, rows.begin, j), a.row_stride};
    update_vector(context, SCALE_BY_REAL, length(rows), x, x, &(Coefficients){.alpha = factor});
  }
}

// A quotient that is out of range is applied as some powers of two and a rest. Each step goes the
// same way, so no element leaves the range unless its result does.
Index run_lascl(Context *context, ScaledPart type, Index kl, Index ku, Real cfrom, Real cto,
                Index m, View a) {
  if (m == 0 || a.cols == 0 || (cto == cfrom && isfinite(cto))) return 0;
  const View part = scaled_part(type, kl, ku, m, a);
  const Real step = EPSILON / SAFE_MIN;
  while (cto != 0 && isfinite(cto) && isfinite(cfrom) && !isnormal(cto / cfrom)) {
    const Real factor = real_abs(cto) > real_abs(cfrom) ? step : 1 / step;
    scale_columns(context, factor, part);
    if (factor > 1)
      cfrom *= step;
    else
      cto *= step;
  }
  scale_columns(context, cto / cfrom, part);
  return 0;
}

Index run_laswp(Context *context, View a, Index k1, Index k2, const Index *ipiv, Index incx) {
  if (incx == 0 || k2 < k1 || is_empty(a)) return 0;
  Index *rows = scratch(context, k2, sizeof(Index));
  if (context->out_of_memory) return 0;
  const Range steps = {k1 - 1, k2};
  for (Index i = steps.begin; i < steps.end; i++) {
    // They were checked where they lie, so another thread may have changed them since.
    rows[i] = clamp(ipiv[steps.begin + (i - steps.begin) * max(incx, -incx)], 1, a.rows);
  }
  apply_interchanges(context, &(Interchanges){a, rows, steps, incx < 0});
  return 0;
}
