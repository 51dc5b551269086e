#include "accuracy/mixed.h"

#include "accuracy/norm.h"
#include "blas/blas.h"
#include "core/tiny.h"

#if IS_DOUBLE
enum { MAX_STEPS = 30 };

// Below this order the tolerance is hardly larger than the rounding errors in a residual.
enum { LEAST_ROUNDED_ORDER = 12 };

// A sum and the rounding errors made in it, after Ogita, Rump and Oishi (2005).
typedef struct {
  Real sum, error;
} ExactSum;

static void add_product(ExactSum *s, Real a, Real b) {
  const Real product = a * b, sum = s->sum + product, added = sum - s->sum;
  s->error += fma(a, b, -product) + (s->sum - (sum - added)) + (product - added);
  s->sum = sum;
}

// As if in twice the precision, which lets refinement reach the nearest numbers to the solution.
static Scalar exact_residual(Symmetry symmetry, const View *a, Index i, Scalar b, Strided x) {
  ExactSum re = {real_part(b), 0}, im = {imag_part(b), 0};
  for (Index k = 0; k < a->cols; k++) {
    const Scalar stored = is_stored(*a, i, k) ? get(*a, i, k) : mirror(get(*a, k, i), symmetry);
    const Scalar u = i == k ? on_diagonal(stored, symmetry) : stored, v = x.start[k * x.stride];
    add_product(&re, -real_part(u), real_part(v));
    if (!IS_COMPLEX) continue;
    add_product(&re, imag_part(u), imag_part(v));
    add_product(&im, -real_part(u), imag_part(v));
    add_product(&im, -imag_part(u), real_part(v));
  }
  return scalar(re.sum + re.error, im.sum + im.error);
}

static void find_exact_residual(const Context *context, Symmetry symmetry, View a, View b, View x,
                                View r) {
  for (Index j = 0; j < x.cols; j++) {
    checkpoint(context);
    for (Index i = 0; i < x.rows; i++)
      set(r, i, j, exact_residual(symmetry, &a, i, get(b, i, j), elements_of(col_block(x, j, 1))));
  }
}

// With the bits that a caller of our gemm or symm would get.
static void find_residual(Context *context, Symmetry symmetry, View a, View b, View x, View r) {
  copy(context, b, r);
  const Product p = {-1, 1, a, x, r};
  if (symmetry != GENERAL)
    multiply_by_symmetric(context, symmetry, p);
  else if (is_empty(r) || max(r.rows, r.cols) > SMALL_ORDER || !multiply_directly(&p))
    update_product(context, &p);
}

static bool is_within(const Context *context, View x, View r, Real tolerance) {
  for (Index j = 0; j < x.cols; j++) {
    checkpoint(context);
    const Real size = largest_in_column(x, j);
    if (!isfinite(size) || !(largest_in_column(r, j) <= tolerance * size)) return false;
  }
  return true;
}

Index solve_in_mixed_precision(Context *context, SingleMethod method, Symmetry symmetry, View a,
                               Index *ipiv, View b, View x) {
  if (a.rows == 0) return 0;
  const View r = scratch_matrix(context, b.rows, b.cols);
  const View factors = single_scratch(context, a), step = single_scratch(context, r);
  Real *sums = scratch(context, a.rows, sizeof(Real));
  if (context->out_of_memory) return 0;
  if (!round_to_single(context, GENERAL, b, step) ||
      !round_to_single(context, symmetry, a, factors))
    return OVERFLOWED;
  if (method.factor(context, factors, ipiv) != 0) return FACTORIZATION_FAILED;
  if (context->out_of_memory) return 0;

  const Real tolerance =
      matrix_norm(context, INFINITY_NORM, symmetry, a, sums) * EPSILON * real_sqrt((Real)a.rows);
  const bool is_tiny = a.rows < LEAST_ROUNDED_ORDER;
  bool passed_before = false;
  fill(context, x, 0);
  for (Index steps = 0; steps <= MAX_STEPS; steps++) {
    method.solve(context, factors, ipiv, false, step);
    add_single(context, step, x);
    if (is_tiny)
      find_exact_residual(context, symmetry, a, b, x, r);
    else
      find_residual(context, symmetry, a, b, x, r);
    // A residual that only just passes gets one more step, so that the result has some margin.
    const bool passes = is_within(context, x, r, tolerance);
    const Real margin = is_tiny ? 0 : tolerance / 2;
    if (passes && (passed_before || steps == MAX_STEPS || is_within(context, x, r, margin))) {
      // The tolerance is a promise, which a caller must be able to confirm.
      if (is_tiny) find_residual(context, symmetry, a, b, x, r);
      return is_within(context, x, r, tolerance) ? steps : DID_NOT_CONVERGE;
    }
    passed_before |= passes;
    if (!round_to_single(context, GENERAL, r, step)) return OVERFLOWED;
  }
  return DID_NOT_CONVERGE;
}
#endif
