// What is done with a Schur form: its vectors, its order, its conditions and Sylvester's equation.
#include "blas/blas.h"
#include "core/verdicts.h"
#include "routines/generated/prototypes.h"
#include "schur/decompose.h"
#include "schur/reorder.h"
#include "schur/sensitivity.h"
#include "schur/substitute.h"
#include "schur/sylvester.h"

static Pencil form_of(View t, View q) { return pencil_of(t, (View){0}, (View){0}, q, true); }

static bool has_overlapping_pairs(View t) {
  for (Index i = 2; i < t.rows; i++)
    if (ends_pair(grid_of(t), t.rows, i) && ends_pair(grid_of(t), t.rows, i - 1)) return true;
  return false;
}

// Returns the first row, from 1, of a block of order 2 whose eigenvalues are real. Or else 0.
static Index first_false_pair(const Picks *picks) {
  for (const Pick *pick = picks->list; pick < picks->list + picks->count; pick++)
    if (pick->size == 2 && __imag__ pick->value.alpha == 0) return pick->at + 1;
  return 0;
}

static Grid scratch_copy(Context *context, View t) {
  const View own = scratch_matrix(context, t.rows, t.cols);
  if (context->out_of_memory) return (Grid){0};
  copy(context, t, own);
  return grid_of(own);
}

static Index find_vectors(Context *context, Nag_HowManyType how_many, const Index *select, View a,
                          View b, View vl, View vr, Index mm, Picks *picks) {
  if (has_overlapping_pairs(a)) return BAD_SCHUR_FORM;
  for (Index i = 1; i < b.rows; i++)
    if (ends_pair(grid_of(a), a.rows, i) && get(b, i - 1, i) != 0) return BAD_SECOND_FORM;
  Pencil p = pencil_of(a, b, (View){0}, (View){0}, true);
  Pick *room = scratch(context, p.n, sizeof(Pick));
  if (context->out_of_memory) return 0;
  *picks = pick_blocks(&p, how_many == Nag_ComputeSelected ? select : NULL, room);
  if (picks->columns > mm) return TOO_FEW_COLUMNS;
  if (first_false_pair(picks)) return first_false_pair(picks);
  const Units units = units_for_vectors(context, &p);
  if (!are_ones(units)) p.a = scratch_copy(context, a), p.b = scratch_copy(context, b);
  const SubstitutionWork work =
      substitution_work(context, p.n, picks->columns, how_many == Nag_BackTransform);
  if (context->out_of_memory) return 0;
  scale_for_vectors(context, &p, units, picks);
  for (int side = 0; side < 2; side++) {
    find_eigenvectors(context, &p, picks, side, side ? &vl : &vr, &work);
    normalize_picked(context, LARGEST_ONE, picks, side ? vl : vr);
  }
  return 0;
}

Index run_tgevc(Context *context, Nag_HowManyType how_many, const Index *select, View a, View b,
                View vl, View vr, Index mm, Index *m) {
  Picks picks = {0};
  const Index info = find_vectors(context, how_many, select, a, b, vl, vr, mm, &picks);
  *m = picks.columns;
  return info;
}

Index run_trevc(Context *context, Nag_HowManyType how_many, Index *select, View t, View vl, View vr,
                Index mm, Index *m) {
  Picks picks = {0};
  const Index info = find_vectors(context, how_many, select, t, (View){0}, vl, vr, mm, &picks);
  if (context->out_of_memory) return 0;
  if (how_many == Nag_ComputeSelected) flag_first_rows(&picks, select);
  *m = picks.columns;
  return info > 0 ? BAD_SCHUR_FORM : info;
}

static Index move(Context *context, View t, View q, Index *from, Index *to) {
  const Pencil p = form_of(t, q);
  if (has_overlapping_pairs(t)) return BAD_SCHUR_FORM;
  if (p.n == 0) return 0;
  *from -= ends_pair(p.a, p.n, *from - 1);
  Index at = *from - 1;
  Window w;
  open_window(context, &p, &w);
  const bool has_moved = move_block(&w, &at, *to - 1);
  flush_window(&w);
  *to = at + 1;
  return !has_moved;
}

#if IS_COMPLEX
Index run_complex_trexc(Context *context, View t, View q, Index ifst, Index ilst) {
  return move(context, t, q, &ifst, &ilst);
}
#else
Index run_trexc(Context *context, View t, View q, Index given_ifst, Index *ifst, Index given_ilst,
                Index *ilst) {
  *ifst = given_ifst, *ilst = given_ilst;
  return move(context, t, q, ifst, ilst);
}
#endif

Index run_trsen(Context *context, Nag_JobType job, const Index *select, View t, View q, Numbers w,
                Index *m, Real *s, Real *sep) {
  const Decomposition d = {form_of(t, q), .units = {1, 1}};
  if (has_overlapping_pairs(t)) return BAD_SCHUR_FORM;
  *m = count_selected(&d.p, select);
  const ClusterConditions conditions = plan_cluster_conditions(
      context, t.rows, *m, job == Nag_EigVals || job == Nag_DoBoth ? s : NULL,
      job == Nag_Subspace || job == Nag_DoBoth ? sep : NULL);
  if (context->out_of_memory) return 0;
  const bool has_moved = move_selected_first(context, &d.p, select);
  find_cluster_conditions(context, &d.p, has_moved ? *m : -1, &conditions);
  const Index info = store_eigenvalues(&d, &(Spectrum){w, NULL});
  return has_moved ? info : 1;
}

Index run_trsna(Context *context, Nag_JobType job, Nag_HowManyType how_many, const Index *select,
                View t, View vl, View vr, Real *s, Real *sep, Index mm, Index *m) {
  const Pencil p = form_of(t, (View){0});
  if (has_overlapping_pairs(t)) return BAD_SCHUR_FORM;
  Pick *room = scratch(context, p.n, sizeof(Pick));
  const SeparationWork work = separation_work(context, job == Nag_EigVals ? 0 : p.n);
  if (context->out_of_memory) return 0;
  const Picks picks = pick_blocks(&p, how_many == Nag_ComputeSelected ? select : NULL, room);
  if ((*m = picks.columns) > mm) return TOO_FEW_COLUMNS;
  if (job != Nag_EigVecs) eigenvalue_conditions(context, &picks, vl, vr, s);
  if (job != Nag_EigVals) eigenvector_conditions(context, &p, &picks, sep, &work);
  return 0;
}

Index run_lapack_trsyl(Context *context, Nag_TransType trana, Nag_TransType tranb, Index isgn,
                       View a, View b, View c, Real *scale) {
  if (has_overlapping_pairs(a)) return BAD_SCHUR_FORM;
  if (has_overlapping_pairs(b)) return BAD_SECOND_FORM;
  const SylvesterOutcome outcome =
      solve_sylvester(context, trana == Nag_NoTrans ? a : adjoint(a), (Real)isgn,
                      tranb == Nag_NoTrans ? b : adjoint(b), c);
  *scale = outcome.scale;
  return outcome.is_perturbed;
}

Index run_trsyl(Context *context, Nag_TransType trana, Nag_TransType tranb, Nag_SignType sign,
                View a, View b, View c, Real *scale) {
  return run_lapack_trsyl(context, trana, tranb, sign == Nag_Plus ? 1 : -1, a, b, c, scale);
}

Index run_triangle_root(Context *context, View t) { return !complete_square_root(context, t); }
