// Solving with T - w I draws any vector towards w's eigenvector. Those of close eigenvalues must be
// kept orthogonal explicitly (Jessup and Ipsen, 1992).
#include "tridiagonal/inverse_iteration.h"

#include "blas/level2.h"
#include "core/random.h"
#include "spectrum/scaling.h"

#include <string.h>

// P (T - w I) = L U, for a block that is scaled by `scale`.
typedef struct {
  Index n;
  Real *pivots, *second, *third; // the diagonals of U
  Real *multipliers, *swaps;
  Real *coefficients; // of the vector in hand along its neighbours
  Real scale, norm;
} Factors;

// A pivot is kept from zero, by no more than the rounding errors of the shift.
static void factorize(const Factors *f, Diagonals t, Real shift) {
  const Real least = EPSILON * f->norm;
  Real diagonal = t.d[0] * f->scale - shift, beside = t.e[0] * f->scale;
  for (Index i = 0; i < t.n; i++) {
    const bool is_last = i + 1 == t.n;
    const Real below = is_last ? 0 : t.e[i] * f->scale;
    const Real next = is_last ? 0 : t.d[i + 1] * f->scale - shift;
    const Real beyond = i + 2 < t.n ? t.e[i + 1] * f->scale : 0;
    if (real_abs(diagonal) < least) diagonal = MATH(copysign)(least, diagonal);
    const bool swaps = real_abs(below) > real_abs(diagonal);
    f->swaps[i] = swaps;
    f->pivots[i] = swaps ? below : diagonal;
    f->second[i] = swaps ? next : beside;
    f->third[i] = swaps ? beyond : 0;
    const Real multiplier = f->multipliers[i] = (swaps ? diagonal : below) / f->pivots[i];
    diagonal = swaps ? beside - multiplier * next : next - multiplier * beside;
    beside = swaps ? -multiplier * beyond : beyond;
  }
}

// Returns whether x had to be scaled down on the way, which shows ample growth.
static bool solve(const Factors *f, Real *x) {
  const Real large = EPSILON / real_sqrt(SAFE_MIN);
  for (Index i = 0; i + 1 < f->n; i++) {
    if (f->swaps[i] != 0) swap_scalars(x + i, x + i + 1);
    x[i + 1] -= f->multipliers[i] * x[i];
  }
  bool was_scaled = false;
  for (Index i = f->n - 1; i >= 0; i--) {
    const Real near = i + 1 < f->n ? f->second[i] * x[i + 1] : 0;
    const Real far = i + 2 < f->n ? f->third[i] * x[i + 2] : 0;
    x[i] = (x[i] - far - near) / f->pivots[i];
    if (real_abs(x[i]) <= large) continue;
    scale_reals(f->n, 1 / real_abs(x[i]), x);
    was_scaled = true;
  }
  return was_scaled;
}

// Gram and Schmidt's method, twice if the first pass cancels much. Returns the norm that is left.
static Real orthogonalize(Context *context, const Factors *f, View neighbours, Real *x) {
  const Strided own = contiguous(x), along = contiguous(f->coefficients);
  Real norm = vector_norm(context, f->n, own);
  for (int pass = 0; pass < 2 && neighbours.cols > 0; pass++) {
    const Real before = norm;
    multiply_vector(context,
                    &(VectorProduct){1, 0, GENERAL, transposed(neighbours), own, along, NULL});
    multiply_vector(context, &(VectorProduct){-1, 1, GENERAL, neighbours, along, own, NULL});
    norm = vector_norm(context, f->n, own);
    if (norm > before / 2) break;
  }
  return norm;
}

// The residual is the reciprocal of the growth. One more step after it is small purifies the
// vector.
static bool find_vector(Context *context, const Factors *f, View neighbours, Index seed, Real *x) {
  enum { MOST_STEPS = 8 };
  const Real ample = 1 / (f->norm * EPSILON * (Real)(16 + f->n));
  start_at_random(f->n, seed, x);
  Real growth = vector_norm(context, f->n, contiguous(x));
  int good_steps = 0;
  for (int step = 0; step < step_limit(INVERSE_ITERATION, MOST_STEPS) && good_steps < 2; step++) {
    checkpoint(context);
    scale_reals(f->n, 1 / growth, x);
    const bool was_scaled = solve(f, x);
    growth = orthogonalize(context, f, neighbours, x);
    if (!(growth > SAFE_MIN)) return false;
    good_steps += was_scaled || growth >= ample;
  }
  const Real largest = x[index_of_largest(context, f->n, x, false)];
  scale_reals(f->n, MATH(copysign)(1 / growth, largest), x);
  return good_steps > 0 || growth * f->norm * real_sqrt(EPSILON) >= 1;
}

// `cols` are those of one block's eigenvalues.
static Index solve_block(Context *context, Diagonals t, const Real *values, Range cols, View x,
                         Index *failures, Real *work) {
  const Index n = t.n;
  const Real size = largest_element(t), scale = unit_scale(size);
  const Factors f = {n,
                     work,
                     work + n,
                     work + 2 * n,
                     work + 3 * n,
                     work + 4 * n,
                     work + 5 * n,
                     scale,
                     2 * larger(size * scale, 1)};
  // A vector leans towards another by its residual over the gap between them.
  const Real close = f.norm * larger((Real)2e-3, 1 / (Real)n);
  Index failed = 0, cluster = cols.begin;
  Real previous = 0;
  for (Index j = cols.begin; j < cols.end; j++) {
    // Equal shifts would favour the same vector each time. No eigenvalue lies beyond twice the
    // norm.
    Real shift = smaller(2 * f.norm, larger(-2 * f.norm, values[j] * scale));
    if (j > cols.begin) shift = larger(shift, previous + 4 * EPSILON * real_abs(previous));
    if (j > cols.begin && shift - previous > close) cluster = j;
    previous = shift;
    factorize(&f, t, shift);
    if (!find_vector(context, &f, col_block(x, cluster, j - cluster), j + 1, address(x, 0, j)))
      failures[failed++] = j + 1;
  }
  return failed;
}

Index iterate_inverse(Context *context, Diagonals t, const BlockSpectrum *spectrum, const View *x,
                      Index *failures, Real *work) {
  Index failed = 0;
  fill(context, *x, 0);
  memset(failures, 0, sizeof(Index) * spectrum->count);
  for (Range cols = {0}; cols.end < spectrum->count;) {
    cols.begin = cols.end;
    const Index b = spectrum->blocks[cols.begin] - 1;
    while (cols.end < spectrum->count && spectrum->blocks[cols.end] == b + 1) cols.end++;
    const Index first = b > 0 ? spectrum->ends[b - 1] : 0, n = spectrum->ends[b] - first;
    if (n == 1)
      fill(context, block(*x, first, cols.begin, 1, length(cols)), 1);
    else
      failed += solve_block(context, diagonal_block(t, first, n), spectrum->values, cols,
                            row_block(*x, first, n), failures + failed, work);
  }
  return failed;
}
