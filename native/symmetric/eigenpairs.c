#include "symmetric/eigenpairs.h"

#include "blas/blas.h"
#include "core/storage.h"
#include "spectrum/scaling.h"

// A small copy has aligned columns, and a large one is packed.
static View scratch_triangle(Context *context, Index n) {
  enum { LARGEST_SQUARE = 1024 };
  if (n <= LARGEST_SQUARE) return lower(scratch_matrix(context, n, n));
  return packed_storage(scratch(context, n / 2 + 1, (n + 1) * sizeof(Scalar)), false, false, n);
}

// Two stages are much the quicker, but applying their Q would cost what they save.
void plan_reduction(Context *context, const View *a, bool keeps_q, Reduction *plan) {
  const Index n = a->rows, subdiagonals = -lower_form(*a).lowest;
  plan->t = scratch_diagonals(context, n);
  if (!keeps_q && is_banded(*a) && subdiagonals <= max(n / 8, 1)) {
    plan->method = SECOND_STAGE;
    plan->bulges = bulge_work(context, n, subdiagonals);
  } else if (!keeps_q && !is_banded(*a) && n >= context->tuning->two_stages) {
    plan->method = TWO_STAGES;
    plan->panels = band_reduction_work(context, n);
    plan->bulges = bulge_work(context, n, context->tuning->stage_band);
  } else {
    plan->method = ONE_STAGE;
    plan->tau = scratch_column(context, n);
    plan->deferred = deferred_work(context, scratch_triangle(context, n), HERMITIAN, 2);
  }
}

Real reduce_hermitian(Context *context, const View *a, Reduction *plan) {
  View own = lower_form(*a);
  if (plan->method == ONE_STAGE) {
    copy_view(context, &own, &plan->deferred.a);
    own = plan->deferred.a;
  }
  make_diagonal_real(own);
  const Real scale = bring_into_range(context, own);
  if (plan->method == ONE_STAGE) reduce_to_tridiagonal(context, &plan->deferred, plan->tau);
  if (plan->method == TWO_STAGES) own = reduce_to_band(context, own, plan->panels);
  if (plan->method != ONE_STAGE) own = chase_bulges(context, own, plan->bulges);
  read_diagonals(own, plan->t);
  return scale;
}

void eigen_work(Context *context, const View *a, const Eigenpairs *pairs, EigenWork *work) {
  const Selection *wanted = &pairs->wanted;
  plan_reduction(context, a, !is_empty(pairs->vectors), &work->reduction);
  tridiagonal_work(context, a->rows, pairs,
                   wanted->kind == BY_VALUE ? -1 : most_selected(wanted, a->rows),
                   &work->tridiagonal);
}

Index find_eigenpairs(Context *context, const View *a, Eigenpairs *pairs, EigenWork *work) {
  const Diagonals t = work->reduction.t;
  const Real scale = reduce_hermitian(context, a, &work->reduction);
  pairs->count = 0;
  if (!are_finite(t.n, t.d) || !are_finite(t.n - 1, t.e)) return OUT_OF_RANGE;
  write_diagonals(t, 1 / scale, *a);
  pairs->wanted.above *= scale, pairs->wanted.up_to *= scale;
  if (pairs->wanted.tolerance > 0)
    pairs->wanted.tolerance = larger(pairs->wanted.tolerance * scale, SAFE_MIN);
  const Index failed = find_tridiagonal_pairs(context, t, pairs, &work->tridiagonal);
  scale_reals(pairs->count, 1 / scale, pairs->values);
  if (!is_empty(pairs->vectors)) {
    const Reflectors q = reflectors_of(&work->reduction);
    const View found = col_block(pairs->vectors, 0, pairs->count);
    apply_reflectors(context, &q, false, &found);
  }
  return failed || are_finite(pairs->count, pairs->values) ? failed : OUT_OF_RANGE;
}
