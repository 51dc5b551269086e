#include "band/definite_tridiagonal.h"

Index definite_tridiagonal_factor(const Context *context, DefiniteTridiagonal a) {
  for (Index i = 0; i < a.n; i++) {
    checkpoint(context);
    if (!(a.d[i] > 0)) return i + 1;
    if (i + 1 == a.n) break;
    const Scalar e = get(a.e, i, 0), multiplier = over_real(e, a.d[i]);
    set(a.e, i, 0, multiplier);
    a.d[i + 1] -= real_part(mul(multiplier, conjugate(e)));
  }
  return 0;
}

void definite_tridiagonal_solve(const Context *context, DefiniteTridiagonal f, View b) {
  for (Index j = 0; j < b.cols && f.n > 0; j++) {
    for (Index i = 1; i < f.n; i++)
      set(b, i, j, get(b, i, j) - mul(get(f.e, i - 1, 0), get(b, i - 1, j)));
    set(b, f.n - 1, j, over_real(get(b, f.n - 1, j), f.d[f.n - 1]));
    for (Index i = f.n - 2; i >= 0; i--) {
      checkpoint(context);
      set(b, i, j,
          over_real(get(b, i, j), f.d[i]) - mul(conjugate(get(f.e, i, 0)), get(b, i + 1, j)));
    }
  }
}

// |A^-1| is the inverse of the matrix with -|e| off the diagonal (Higham, 1986), so one solve with
// that matrix gives the row sums.
Real definite_tridiagonal_inverse_norm(DefiniteTridiagonal f, Real scale, Real *work) {
  for (Index i = 0; i < f.n; i++) {
    if (!(f.d[i] > 0)) return 0;
    work[i] = 1 + (i > 0 ? work[i - 1] * modulus(get(f.e, i - 1, 0)) : 0);
  }
  Real largest = 0, sum = 0;
  for (Index i = f.n - 1; i >= 0; i--) {
    sum = work[i] * (scale / f.d[i]) + (i + 1 < f.n ? sum * modulus(get(f.e, i, 0)) : 0);
    largest = larger(largest, sum);
  }
  return largest;
}
