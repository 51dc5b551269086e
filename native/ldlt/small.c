// A matrix so small that a panel's bookkeeping would outweigh the arithmetic is updated after every
// pivot.
#include "ldlt/small.h"

#include "blas/blas.h"
#include "ldlt/pivot_block.h"
#include "ldlt/rule.h"

static Candidate rival_of(const Small *a, Index k, Index r) {
  Real largest = 0;
  for (Index i = k; i < a->n; i++) {
    const Real size = magnitude(i < r ? a->columns[i][r] : a->columns[r][i]);
    if (i != r && size > largest) largest = size;
  }
  return (Candidate){r, magnitude(on_diagonal(a->columns[r][r], a->symmetry)), largest};
}

static Choice choose_pivot(const Small *a, Index k, bool is_reversed) {
  const Scalar *column = a->columns[k];
  const Index below = a->n - k - 1;
  const Strided rest = contiguous(column + k + 1);
  // A constant keeps the choice out of the loop.
  const Index largest = is_reversed ? index_of_largest_short(below, rest, true)
                                    : index_of_largest_short(below, rest, false);
  const Index r = below ? k + 1 + largest : k;
  const Candidate first = {k, magnitude(on_diagonal(column[k], a->symmetry)),
                           below ? magnitude(column[r]) : 0};
  return needs_rival(first) ? choose_between(first, rival_of(a, k, r)) : unopposed(first);
}

// Clang heeds `restrict` only on parameters.
ALWAYS_INLINE void subtract_from_two(Range rows, const Scalar *restrict w, Scalar factor1,
                                     Scalar *restrict first, Scalar factor2,
                                     Scalar *restrict second) {
  for (Index i = rows.begin; i < rows.end; i++) {
    const Scalar x = first[i] - mul(w[i], factor1), y = second[i] - mul(w[i], factor2);
    first[i] = x, second[i] = y;
  }
}

// Two columns at a time, since the loops are short.
static void eliminate_one(const Small *a, Index k) {
  Scalar *restrict w = a->columns[k];
  const Divisor d = divisor(w[k]);
  const Index n = a->n;
  for (Index j = k + 1; j < n; j += 2) {
    Scalar *restrict first = a->columns[j];
    const Scalar l1 = over(w[j], d), factor1 = mirror(l1, a->symmetry);
    first[j] -= mul(w[j], factor1);
    w[j] = l1;
    if (j + 1 == n) return;
    Scalar *restrict second = a->columns[j + 1];
    const Scalar l2 = over(w[j + 1], d), factor2 = mirror(l2, a->symmetry);
    subtract_from_two((Range){j + 1, n}, w, factor1, first, factor2, second);
    w[j + 1] = l2;
  }
}

static void eliminate_two(const Small *a, Index k) {
  Scalar *restrict w1 = a->columns[k], *restrict w2 = a->columns[k + 1];
  const PivotBlock d = pivot_block(w1[k], mirror(w1[k + 1], a->symmetry), w2[k + 1], a->symmetry);
  for (Index j = k + 2; j < a->n; j++) {
    Scalar *restrict column = a->columns[j];
    Scalar l1 = w1[j], l2 = w2[j];
    solve_pivot_block(&d, &l1, &l2);
    const Scalar factor1 = mirror(l1, a->symmetry), factor2 = mirror(l2, a->symmetry);
    for (Index i = j; i < a->n; i++)
      column[i] = column[i] - mul(w1[i], factor1) - mul(w2[i], factor2);
    w1[j] = l1;
    w2[j] = l2;
  }
}

void ldlt_factor_small(const Kernel *kernel, const Ldlt *f, Scalar *spare) {
  Small a;
  open_small(&a, kernel, f, spare);
  for (Index k = 0, size = 0; k < a.n; k += size) {
    const Choice choice = choose_pivot(&a, k, f->pivots.from_end);
    size = choice.size == 2 && k + 1 < a.n ? 2 : 1;
    record_pivot(f->pivots, k, size, choice.row);
    if (choice.row >= k + size) interchange(&a, k, k + size - 1, choice.row);
    for (Index j = k; j < k + size; j++) a.columns[j][j] = on_diagonal(a.columns[j][j], a.symmetry);
    if (choice.size == 1) eliminate_one(&a, k);
    if (size == 2) eliminate_two(&a, k);
  }
  close_small(&a, kernel, f);
}
