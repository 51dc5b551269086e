// The Hermitian eigenproblem in full, packed and band storage, alone or with a positive definite B.
#include "blas/blas.h"
#include "cholesky/cholesky.h"
#include "routines/selection.h"
#include "spectrum/jacobi.h"
#include "symmetric/band_pencil.h"
#include "symmetric/eigenpairs.h"
#include "symmetric/standard_form.h"

// LAPACK's `itype`.
enum { WITHOUT_B, A_X_IS_W_B_X, A_B_X_IS_W_X, B_A_X_IS_W_X };

typedef struct {
  Index type;
  View a, b;
  View q; // receives the whole transformation to a tridiagonal matrix, unless it is empty
} DefinitePencil;

ALWAYS_INLINE bool has_band_b(const DefinitePencil *p) {
  return p->type != WITHOUT_B && is_banded(p->b);
}

// With vectors, the standard form of two bands is full, and so it goes in `square`.
static Index make_standard(Context *context, const DefinitePencil *p, View square) {
  if (!has_band_b(p)) {
    const Triangle b = whole(p->b);
    const Index failed = cholesky_factor(context, &b);
    if (!failed) reduce_to_standard_form(context, p->type == A_X_IS_W_B_X, p->a, p->b);
    return failed;
  }
  const Index failed = split_cholesky(context, p->b);
  if (failed) return failed;
  fill_out(context, HERMITIAN, lower_form(p->a), square);
  solve_with_split(context, p->b, true, square);
  solve_with_split(context, p->b, true, adjoint(square));
  return 0;
}

static void leave_standard(Context *context, const DefinitePencil *p, View x) {
  const View l = lower_form(p->b);
  if (has_band_b(p))
    solve_with_split(context, p->b, false, x);
  else if (p->type == B_A_X_IS_W_X)
    triangular_multiply(context, l, x);
  else
    triangular_solve(context, adjoint(l), x);
}

// B still receives the split factor, and its failure is reported, as LAPACK's callers expect.
static Index find_values_of_bands(Context *context, const DefinitePencil *p, Eigenpairs *pairs) {
  const BandPencil bands = band_pencil_work(context, p->a, p->b);
  const View c = standard_band(&bands);
  EigenWork work;
  eigen_work(context, &c, pairs, &work);
  if (context->out_of_memory) return 0;
  const Index unreduced = reduce_band_pencil(context, p->a, p->b, &bands);
  const Index unsplit = split_cholesky(context, p->b);
  if (unsplit || unreduced) return c.rows + (unsplit ? unsplit : unreduced);
  return find_eigenpairs(context, &c, pairs, &work);
}

static Index solve_pencil(Context *context, const DefinitePencil *p, Eigenpairs *pairs) {
  const Index n = p->a.rows;
  if (n == 0) return 0;
  if (has_band_b(p) && is_empty(pairs->vectors) && is_empty(p->q) && stays_narrow(context, p->a))
    return find_values_of_bands(context, p, pairs);
  const View square = has_band_b(p) ? scratch_matrix(context, n, n) : p->a;
  const View c = has_band_b(p) ? lower(square) : p->a;
  EigenWork work;
  FormingWork q_work;
  eigen_work(context, &c, pairs, &work);
  if (!is_empty(p->q)) q_work = forming_work(context, p->q, n - 1);
  if (context->out_of_memory) return 0;

  const Index indefinite = p->type == WITHOUT_B ? 0 : make_standard(context, p, square);
  if (indefinite) return n + indefinite;
  const Index failed = find_eigenpairs(context, &c, pairs, &work);
  if (failed == OUT_OF_RANGE) return failed;
  if (!is_empty(p->q)) {
    const Reflectors reflectors = reflectors_of(&work.reduction);
    form_reflectors_q(context, &reflectors, p->q, &q_work);
  }
  if (p->type == WITHOUT_B) return failed;
  if (!is_empty(p->q)) leave_standard(context, p, p->q);
  if (!is_empty(pairs->vectors))
    leave_standard(context, p, col_block(pairs->vectors, 0, pairs->count));
  return min(failed, n); // a greater one would blame B
}

Index run_spgv(Context *context, Index itype, View a, View b, Real *w, View z) {
  if (itype == WITHOUT_B && a.rows <= JACOBI_ORDER && jacobi_eigenpairs(&a, w, &z)) {
    if (z.base != a.base) write_diagonals((Diagonals){a.rows, w, (Real[JACOBI_ORDER]){0}}, 1, a);
    return 0;
  }
  return solve_pencil(context, &(DefinitePencil){itype, a, b, {0}}, &(Eigenpairs){.values = w, z});
}

Index run_sygv(Context *context, Index itype, Nag_JobType job, Nag_UploType uplo, View a, View b,
               Real *w) {
  const bool has_vectors = job == Nag_DoBoth || job == Nag_EigVecs;
  return run_spgv(context, itype, uplo == Nag_Upper ? upper(a) : lower(a), b, w,
                  has_vectors ? a : (View){0});
}

Index run_sygvx(Context *context, Index itype, Nag_RangeType range, View a, View b, View q, Real vl,
                Real vu, Index il, Index iu, Real abstol, Index *m, Real *w, View z, LastList kind,
                Index *list) {
  Eigenpairs pairs = {selection_of(range, vl, vu, il, iu, abstol), w, z, 0,
                      kind == FAILURES ? list : NULL};
  const Index info = solve_pencil(context, &(DefinitePencil){itype, a, b, q}, &pairs);
  list_supports(context, &pairs, kind, list);
  *m = pairs.count;
  return info;
}

Index run_sygst(Context *context, Index itype, View a, View b) {
  reduce_to_standard_form(context, itype == A_X_IS_W_B_X, a, b);
  return 0;
}

Index run_nag_sygst(Context *context, Nag_ComputeType comp_type, View a, View b) {
  return run_sygst(context, A_X_IS_W_B_X + (comp_type - Nag_Compute_1), a, b);
}

Index run_sytrd(Context *context, View a, Real *d, Real *e, View tau) {
  const Orientation form = is_upper(a) ? QL : QR;
  Deferred work = deferred_work(context, from_its_start(form, a), HERMITIAN, 2);
  if (context->out_of_memory) return 0;
  reduce_to_tridiagonal(context, &work, from_its_start(form, tau));
  read_diagonals(a, (Diagonals){a.rows, d, e});
  return 0;
}

Index run_sbtrd(Context *context, Nag_VectType vect, View ab, Real *d, Real *e, View q) {
  if (is_empty(ab)) return 0;
  Reduction plan;
  plan_reduction(context, &ab, !is_empty(q), &plan);
  const FormingWork q_work = forming_work(context, q, q.cols);
  if (context->out_of_memory) return 0;
  const Real scale = reduce_hermitian(context, &ab, &plan);
  write_diagonals(plan.t, 1 / scale, ab);
  read_diagonals(ab, (Diagonals){ab.rows, d, e});
  if (is_empty(q)) return 0;
  const Reflectors reflectors = reflectors_of(&plan);
  if (vect == Nag_FormQ)
    form_reflectors_q(context, &reflectors, q, &q_work);
  else
    apply_oriented(context, QR, &reflectors, true, false, q);
  return 0;
}
