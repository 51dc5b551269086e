#include "accuracy/equilibrate.h"

static Real in_safe_range(Real x) {
  return x < SAFE_MIN ? SAFE_MIN : x > 1 / SAFE_MIN ? 1 / SAFE_MIN : x;
}

Real scaling_ratio(Index n, const Real *s) {
  Real least = s[0], greatest = s[0];
  for (Index i = 1; i < n; i++) {
    least = smaller(least, s[i]);
    greatest = larger(greatest, s[i]);
  }
  return in_safe_range(least) / in_safe_range(greatest);
}

// The largest magnitude in each row of A diag(c), found in the order of memory.
static void find_row_maxima(const Context *context, View a, const Real *c, Real *maxima) {
  for (Index i = 0; i < a.rows; i++) maxima[i] = 0;
  const bool by_rows = !has_contiguous_cols(a);
  const View lines = by_rows ? transposed(a) : a;
  for (Index line = 0; line < lines.cols; line++) {
    checkpoint(context);
    const Range stored = stored_rows(lines, line);
    for (Index k = stored.begin; k < stored.end; k++) {
      const Index i = by_rows ? line : k, j = by_rows ? k : line;
      maxima[i] = larger(maxima[i], magnitude(get(lines, k, line)) * (c ? c[j] : 1));
    }
  }
}

// Returns 0, or the position from 1 of a zero.
static Index invert_maxima(Index n, Real *s, Real *ratio) {
  for (Index i = 0; i < n; i++)
    if (s[i] == 0) return i + 1;
  *ratio = scaling_ratio(n, s);
  for (Index i = 0; i < n; i++) s[i] = 1 / in_safe_range(s[i]);
  return 0;
}

Index find_scaling(const Context *context, View a, Real *r, Real *c, Equilibration *balance) {
  *balance = (Equilibration){1, 1, 0};
  if (is_empty(a)) return 0;
  find_row_maxima(context, a, NULL, r);
  for (Index i = 0; i < a.rows; i++) balance->largest = larger(balance->largest, r[i]);
  const Index zero_row = invert_maxima(a.rows, r, &balance->row_ratio);
  if (zero_row) return zero_row;
  find_row_maxima(context, transposed(a), r, c);
  const Index zero_col = invert_maxima(a.cols, c, &balance->col_ratio);
  return zero_col ? a.rows + zero_col : 0;
}

Index find_symmetric_scaling(View a, Real *s, Equilibration *balance) {
  *balance = (Equilibration){1, 1, 0};
  for (Index i = 0; i < a.rows; i++) {
    s[i] = real_part(get(a, i, i));
    balance->largest = larger(balance->largest, s[i]);
  }
  for (Index i = 0; i < a.rows; i++)
    if (!(s[i] > 0)) return i + 1;
  for (Index i = 0; i < a.rows; i++) s[i] = 1 / real_sqrt(s[i]);
  if (a.rows > 0) balance->row_ratio = balance->col_ratio = scaling_ratio(a.rows, s);
  return 0;
}

void apply_scaling(const Context *context, View a, const Real *r, const Real *c) {
  if (is_empty(a) || (!r && !c)) return;
  const bool by_rows = !has_contiguous_cols(a);
  const View lines = by_rows ? transposed(a) : a;
  for (Index line = 0; line < lines.cols; line++) {
    checkpoint(context);
    const Range stored = stored_rows(lines, line);
    for (Index k = stored.begin; k < stored.end; k++) {
      // One factor at a time: their product may overflow where the element does not.
      Scalar *x = address(lines, k, line);
      if (r) *x = times_real(*x, r[by_rows ? line : k]);
      if (c) *x = times_real(*x, c[by_rows ? k : line]);
    }
  }
}
