// The eigenproblem of a real symmetric tridiagonal matrix.
#include "blas/blas.h"
#include "routines/selection.h"
#include "spectrum/real_product.h"
#include "spectrum/real_vectors.h"
#include "spectrum/scaling.h"
#include "spectrum/sort.h"
#include "svd/bidiagonal.h"
#include "tridiagonal/divide.h"
#include "tridiagonal/inverse_iteration.h"
#include "tridiagonal/iterate.h"

static Index put_in_order(Context *context, Index n, Real *d, bool descends, View z, Index *order) {
  sort_spectrum(context, n, d, descends, &(Bases){1, {z}}, order);
  return are_finite(n, d) ? 0 : OUT_OF_RANGE;
}

Index run_steqr(Context *context, Nag_ComputeZType compz, Index n, Real *d, Real *e, View z) {
  Index *order = scratch(context, z.cols, sizeof(Index));
  if (context->out_of_memory) return 0;
  if (compz == Nag_InitZ) set_identity(context, z);
  const Index failed = iterate_tridiagonal(context, (Diagonals){n, d, e}, &z);
  return failed ? failed : put_in_order(context, n, d, false, z, order);
}

// T = B^T B for a bidiagonal B, whose singular values are found to high relative accuracy.
Index run_pteqr(Context *context, Nag_ComputeZType compz, Index n, Real *d, Real *e, View z) {
  Index *order = scratch(context, z.cols, sizeof(Index));
  if (context->out_of_memory) return 0;
  for (Index i = 0; i < n; i++) {
    if (i > 0) e[i - 1] /= d[i - 1], d[i] -= e[i - 1] * e[i - 1];
    if (!(d[i] > 0)) return i + 1;
    d[i] = real_sqrt(d[i]);
  }
  if (compz == Nag_InitZ) set_identity(context, z);
  const Index failed =
      iterate_bidiagonal(context, (Diagonals){n, d, e}, false, &(Sides){.right = {z}});
  if (failed) return n + failed;
  for (Index i = 0; i < n; i++) d[i] *= d[i];
  return put_in_order(context, n, d, true, z, order);
}

Index run_stev(Context *context, Index n, Real *d, Real *e, View z) {
  Eigenpairs pairs = {.values = d, z};
  TridiagonalWork work;
  tridiagonal_work(context, n, &pairs, n, &work);
  if (context->out_of_memory) return 0;
  return find_tridiagonal_pairs(context, (Diagonals){n, d, e}, &pairs, &work);
}

Index run_stedc(Context *context, Nag_ComputeEigVecsType compz, Index n, Real *d, Real *e, View z) {
  if (compz != Nag_OrigEigVecs || n == 0) return run_stev(context, n, d, e, z);
  const View x = room_for_vectors(context, n, n, &(View){0}), spare = real_product_work(context, z);
  const MergeWork work = merge_work(context, n);
  Index *order = scratch(context, n, sizeof(Index));
  if (context->out_of_memory) return 0;
  const Index failed = divide_tridiagonal(context, (Diagonals){n, d, e}, &x, &work);
  if (failed) return failed;
  multiply_by_real(context, z, x, spare);
  return put_in_order(context, n, d, false, z, order);
}

static Diagonals as_given(Index n, const Real *d, const Real *e) {
  return (Diagonals){n, (Real *)d, (Real *)e};
}

static Index count_selected(Context *context, Diagonals t, const Selection *wanted) {
  if (wanted->kind != BY_VALUE) return most_selected(wanted, t.n);
  Sturm sturm = sturm_work(context, t.n);
  if (context->out_of_memory) return 0;
  prepare_sturm(&sturm, t);
  return length(selected_indices(context, &sturm, wanted));
}

// It works on a copy of T.
static Index find_chosen(Context *context, Diagonals given, Eigenpairs *pairs, Index count) {
  const Diagonals t = scratch_diagonals(context, given.n);
  TridiagonalWork work;
  tridiagonal_work(context, t.n, pairs, count, &work);
  if (context->out_of_memory) return 0;
  copy_reals(t.n, given.d, t.d);
  copy_reals(t.n - 1, given.e, t.e);
  return find_tridiagonal_pairs(context, t, pairs, &work);
}

Index run_stevx(Context *context, Nag_RangeType range, Index n, const Real *d, const Real *e,
                Real vl, Real vu, Index il, Index iu, Real abstol, Index *m, Real *w, View z,
                LastList kind, Index *list) {
  const Diagonals t = as_given(n, d, e);
  Eigenpairs pairs = {selection_of(range, vl, vu, il, iu, abstol), w, z, 0,
                      kind == FAILURES ? list : NULL};
  const Index info = find_chosen(context, t, &pairs, count_selected(context, t, &pairs.wanted));
  list_supports(context, &pairs, kind, list);
  *m = pairs.count;
  return info;
}

// Then small relative changes of the elements change each eigenvalue as little (Barlow and Demmel,
// 1990). Nor may any be too small for bisection to see.
static bool is_scaled_dominant(Diagonals t) {
  const Real least = largest_element(t) / (STURM_SIZE * STURM_SIZE * STURM_SIZE * EPSILON);
  Real before = 0;
  for (Index i = 0; i < t.n; i++) {
    if (real_abs(t.d[i]) <= least) return false;
    const bool has_next = i + 1 < t.n && t.d[i + 1] != 0;
    const Real after =
        has_next ? real_abs(t.e[i]) / real_sqrt(real_abs(t.d[i])) / real_sqrt(real_abs(t.d[i + 1]))
                 : 0;
    if (before + after >= (Real)0.999) return false;
    before = after;
  }
  return true;
}

Index run_stemr(Context *context, Nag_JobType job, Nag_RangeType range, Index n, const Real *d,
                const Real *e, Real vl, Real vu, Index il, Index iu, Index *m, Real *w, View z,
                Index nzc, Index *isuppz, Index *tryrac) {
  enum { TOO_FEW_COLUMNS = OUT_OF_RANGE - 1 };
  const Diagonals t = as_given(n, d, e);
  const Selection wanted = selection_of(range, vl, vu, il, iu, 0);
  const Index needed = job == Nag_DoBoth ? count_selected(context, t, &wanted) : 0;
  if (context->out_of_memory) return 0;
  if (nzc < 0) {
    set(z, 0, 0, (Real)needed);
    *m = needed;
    return 0;
  }
  if (nzc < needed) return TOO_FEW_COLUMNS;
  *tryrac = *tryrac && is_scaled_dominant(t);
  return run_stevx(context, range, n, d, e, vl, vu, il, iu, *tryrac ? SAFE_MIN : 0, m, w, z,
                   SUPPORTS, isuppz);
}

#if !IS_COMPLEX
Index run_stebz(Context *context, Nag_RangeType range, Nag_EigValRankType rank, Index n, Real vl,
                Real vu, Index il, Index iu, Real abstol, const Real *d, const Real *e, Index *m,
                Index *nsplit, Real *w, Index *iblock, Index *isplit) {
  Sturm sturm = sturm_work(context, n);
  if (context->out_of_memory) return 0;
  const Selection wanted = selection_of(range, vl, vu, il, iu, abstol);
  prepare_sturm(&sturm, as_given(n, d, e));
  *m = bisect(context, &sturm, &wanted, w, iblock);
  if (rank == Nag_Entire) sort_reals(*m, w, iblock);
  *nsplit = sturm.blocks;
  for (Index b = 0; b < sturm.blocks; b++) isplit[b] = sturm.ends[b];
  return are_finite(*m, w) ? 0 : OUT_OF_RANGE;
}
#endif

Index run_stein(Context *context, Index n, const Real *d, const Real *e, const Real *w,
                const Index *iblock, const Index *isplit, View z, Index *ifailv) {
  const View x = room_for_vectors(context, n, z.cols, &z);
  Real *work = inverse_iteration_work(context, n);
  if (context->out_of_memory || is_empty(z)) return 0;
  const BlockSpectrum spectrum = {z.cols, w, iblock, isplit};
  const Index failed = iterate_inverse(context, as_given(n, d, e), &spectrum, &x, ifailv, work);
  deliver_vectors(context, x, z);
  return failed;
}
