#include "schur/decompose.h"

#include "blas/blas.h"
#include "core/verdicts.h"
#include "schur/blocks.h"
#include "schur/iterate.h"

static bool takes_reflectors(const Context *context, const Pencil *p) {
  return !has_b(p) && p->n > context->tuning->rotated_order;
}

void plan_iteration(Context *context, const Pencil *p, Range rows, Decomposition *d) {
  d->p = *p;
  d->balance = (Balance){true, false, !has_b(p), .block = rows};
  d->units = (Units){1, 1}, d->unconverged = 0;
  d->early = early_work(context, p->n, has_b(p));
}

void plan_decomposition(Context *context, const Pencil *p, Decomposition *d) {
  const Index n = p->n;
  plan_iteration(context, p, (Range){0, n}, d);
  d->balance.of_rows = d->balance.of_cols = scratch(context, n, sizeof(Real));
  if (!has_b(p) && !takes_reflectors(context, p)) return;
  d->tau = scratch_column(context, has_b(p) ? n : n - 1);
  d->forming = forming_work(context, square(has_b(p) ? p->q : p->z, n), n);
  if (has_b(p)) {
    const View b = square(p->b, n);
    d->balance.of_rows = scratch(context, n, sizeof(Real));
    d->triangle = householder_work(context, &b);
  } else {
    d->hessenberg = hessenberg_work(context, n);
  }
}

// The reflectors of the isolated columns are diagonal, so they spoil no zero.
static void triangularize_b(Context *context, const Decomposition *d) {
  const Pencil *p = &d->p;
  const Reflectors q = {square(p->b, p->n), d->tau};
  const View a = square(p->a, p->n);
  householder_factor(context, &q, &d->triangle);
  apply_reflectors(context, &q, true, &a);
  form_reflectors_q(context, &q, square(p->q, p->n), &d->forming);
  fill(context, strictly_lower(q.v), 0);
}

void decompose_balanced(Context *context, Decomposition *d) {
  const Pencil *p = &d->p;
  const Range rows = d->balance.block;
  d->units = scale_for_reduction(context, p);
  if (takes_reflectors(context, p)) {
    const View a = square(p->a, p->n), z = square(p->z, p->n);
    reduce_to_hessenberg(context, a, rows, d->tau, &d->hessenberg);
    if (p->z.start) form_hessenberg_q(context, a, rows, d->tau, z, &d->forming);
    clear_lower_part(context, p->a, p->n, rows);
  } else {
    if (has_b(p)) triangularize_b(context, d);
    set_identity(context, square(p->z, p->n));
    reduce_by_rotations(context, p, rows);
  }
  d->unconverged = iterate_to_schur(context, p, rows, d->early);
}

bool unscale_form(Context *context, Decomposition *d) {
  const Units units = d->units;
  d->units = (Units){1, 1};
  return unscale_block(context, &d->p, (Range){0, d->p.n}, units, d->unconverged);
}

Index store_eigenvalues(const Decomposition *d, const Spectrum *spectrum) {
  const Pencil *p = &d->p;
  bool is_in_range = true;
  for (Index k = 0, size = 0; k < p->n; k += size) {
    const bool is_found = k < d->balance.block.begin || k >= d->unconverged;
    size = is_found ? size_from(p, k) : 1;
    const Eigenvalue e = is_found ? eigenvalue_at(p, k, size) : (Eigenvalue){0};
    Number alpha = number_scaled(e.alpha, 1 / d->units.a);
    // Only this part tells the caller that two columns hold one vector.
    if (__imag__ alpha == 0 && __imag__ e.alpha > 0 && size == 2) __imag__ alpha = LEAST;
    const Scalar beta = times_real(e.beta, 1 / d->units.b);
    is_in_range &= isfinite(__real__ alpha) && isfinite(__imag__ alpha) && is_finite(beta);
    set_number(spectrum->alpha, k, alpha);
    if (size == 2) set_number(spectrum->alpha, k + 1, number_conjugate(alpha));
    if (has_b(p)) spectrum->beta[k] = spectrum->beta[k + size - 1] = beta;
  }
  return d->unconverged > 0 || is_in_range ? d->unconverged : OUT_OF_RANGE;
}
