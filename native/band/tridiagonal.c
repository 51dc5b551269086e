#include "band/tridiagonal.h"

void tridiagonal_factor(const Context *context, Tridiagonal a) {
  Scalar *d = a.diagonal, *u = a.upper;
  for (Index i = 0; i + 1 < a.n; i++) {
    checkpoint(context);
    const bool has_second = i + 2 < a.n, swaps = magnitude(a.lower[i]) > magnitude(d[i]);
    const Scalar rows[2][3] = {{d[i], u[i], 0}, {a.lower[i], d[i + 1], has_second ? u[i + 1] : 0}};
    const Scalar *pivot = rows[swaps], *other = rows[!swaps];
    const Scalar multiplier = pivot[0] == 0 ? other[0] : divide(other[0], pivot[0]);
    a.ipiv[i] = i + 1 + swaps;
    a.lower[i] = multiplier;
    d[i] = pivot[0];
    u[i] = pivot[1];
    d[i + 1] = other[1] - mul(multiplier, pivot[1]);
    if (has_second) a.second[i] = pivot[2];
    if (has_second && swaps) u[i + 1] = -mul(multiplier, pivot[2]);
  }
  if (a.n > 0) a.ipiv[a.n - 1] = a.n;
}

Index tridiagonal_first_singular(Tridiagonal factors) {
  for (Index i = 0; i < factors.n; i++)
    if (cannot_be_pivot(factors.diagonal[i])) return i + 1;
  return 0;
}

static void solve_plain(const Context *context, Tridiagonal f, View x) {
  for (Index i = 0; i + 1 < f.n; i++) {
    checkpoint(context);
    swap_rows(x, i, f.ipiv[i] - 1);
    set(x, i + 1, 0, get(x, i + 1, 0) - mul(f.lower[i], get(x, i, 0)));
  }
  for (Index i = f.n - 1; i >= 0; i--) {
    Scalar sum = get(x, i, 0);
    checkpoint(context);
    if (i + 2 < f.n) sum -= mul(f.second[i], get(x, i + 2, 0));
    if (i + 1 < f.n) sum -= mul(f.upper[i], get(x, i + 1, 0));
    set(x, i, 0, divide(sum, f.diagonal[i]));
  }
}

static void solve_transposed(const Context *context, Tridiagonal f, View x) {
  for (Index i = 0; i < f.n; i++) {
    Scalar sum = get(x, i, 0);
    checkpoint(context);
    if (i >= 2) sum -= mul(f.second[i - 2], get(x, i - 2, 0));
    if (i >= 1) sum -= mul(f.upper[i - 1], get(x, i - 1, 0));
    set(x, i, 0, divide(sum, f.diagonal[i]));
  }
  for (Index i = f.n - 2; i >= 0; i--) {
    checkpoint(context);
    set(x, i, 0, get(x, i, 0) - mul(f.lower[i], get(x, i + 1, 0)));
    swap_rows(x, i, f.ipiv[i] - 1);
  }
}

void tridiagonal_solve(const Context *context, Tridiagonal factors, bool by_adjoint, View b) {
  for (Index j = 0; j < b.cols && factors.n > 0; j++) {
    if (by_adjoint)
      solve_transposed(context, factors, conjugated(col_block(b, j, 1)));
    else
      solve_plain(context, factors, col_block(b, j, 1));
  }
}
