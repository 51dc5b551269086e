// The stages that lead to a Schur form: balancing, reduction and iteration.
#include "blas/blas.h"
#include "core/verdicts.h"
#include "routines/generated/prototypes.h"
#include "schur/decompose.h"
#include "schur/inverse_iteration.h"
#include "schur/iterate.h"

static Range rows_between(Index ilo, Index ihi) { return (Range){min(ilo - 1, ihi), ihi}; }

static Balance balance_for(Nag_JobType job, const Real *of_rows, const Real *of_cols) {
  return (Balance){job == Nag_Permute || job == Nag_DoBoth, job == Nag_Scale || job == Nag_DoBoth,
                   .of_rows = (Real *)of_rows, .of_cols = (Real *)of_cols};
}

Index run_ggbal(Context *context, Nag_JobType job, View a, View b, Index *ilo, Index *ihi,
                Real *lscale, Real *rscale) {
  const Pencil p = pencil_of(a, b, (View){0}, (View){0}, true);
  Balance balance = balance_for(job, lscale, rscale);
  balance_pencil(context, &p, &balance);
  *ilo = balance.block.begin + 1, *ihi = balance.block.end;
  return 0;
}

Index run_gebal(Context *context, Nag_JobType job, View a, Index *ilo, Index *ihi, Real *scale) {
  return run_ggbal(context, job, a, (View){0}, ilo, ihi, scale, scale);
}

static Index undo(Context *context, Balance *balance, Nag_SideType side, Range rows, View v) {
  const Real *record = side == Nag_LeftSide ? balance->of_rows : balance->of_cols;
  balance->block = rows;
  for (Index k = 0; balance->permutes && k < v.rows; k++)
    if ((k < rows.begin || k >= rows.end) && !(record[k] >= 1 && record[k] <= (Real)v.rows))
      return BAD_INTERCHANGE;
  unbalance(context, balance, side == Nag_LeftSide, v);
  return 0;
}

Index run_gebak(Context *context, Nag_JobType job, Nag_SideType side, Index ilo, Index ihi,
                const Real *scale, View v) {
  Balance balance = balance_for(job, scale, scale);
  balance.is_similarity = true;
  return undo(context, &balance, side, rows_between(ilo, ihi), v);
}

Index run_ggbak(Context *context, Nag_JobType job, Nag_SideType side, Index ilo, Index ihi,
                const Real *lscale, const Real *rscale, View v) {
  Balance balance = balance_for(job, lscale, rscale);
  return undo(context, &balance, side, rows_between(ilo, ihi), v);
}

Index run_gehrd(Context *context, Index ilo, Index ihi, View a, View tau) {
  const Range rows = rows_between(ilo, ihi);
  const HessenbergWork work = hessenberg_work(context, length(rows));
  if (!context->out_of_memory) reduce_to_hessenberg(context, a, rows, tau, &work);
  return 0;
}

Index run_orghr(Context *context, Index ilo, Index ihi, View a, View tau) {
  const Range rows = rows_between(ilo, ihi);
  const FormingWork work = forming_work(context, a, length(rows));
  if (!context->out_of_memory && !is_empty(a)) form_hessenberg_q(context, a, rows, tau, a, &work);
  return 0;
}

Index run_ormhr(Context *context, Nag_SideType side, Nag_TransType trans, Index ilo, Index ihi,
                View a, View tau, View c) {
  if (is_empty(c)) return 0;
  const bool on_right = side == Nag_RightSide;
  const Reflectors q = hessenberg_reflectors(a, rows_between(ilo, ihi), tau);
  apply_oriented(context, QR, &q, on_right, trans != Nag_NoTrans,
                 on_right ? col_block(c, 0, ihi) : row_block(c, 0, ihi));
  return 0;
}

static void start_bases(const Context *context, Nag_ComputeQType compq, Nag_ComputeZType compz,
                        const Pencil *p) {
  if (compq == Nag_InitQ) set_identity(context, square(p->q, p->n));
  if (compz == Nag_InitZ) set_identity(context, square(p->z, p->n));
  fill(context, strictly_lower(square(p->b, p->n)), 0);
}

Index run_gghrd(Context *context, Nag_ComputeQType compq, Nag_ComputeZType compz, Index ilo,
                Index ihi, View a, View b, View q, View z) {
  const Pencil p = pencil_of(a, b, q, z, true);
  start_bases(context, compq, compz, &p);
  reduce_by_rotations(context, &p, rows_between(ilo, ihi));
  return 0;
}

Index run_hgeqz(Context *context, Nag_JobType job, Nag_ComputeQType compq, Nag_ComputeZType compz,
                Index ilo, Index ihi, View a, View b, Numbers alpha, View beta, View q, View z) {
  const Pencil p = pencil_of(a, b, q, z, job == Nag_Schur);
  const Range rows = rows_between(ilo, ihi);
  Decomposition d;
  plan_iteration(context, &p, rows, &d);
  if (context->out_of_memory) return 0;
  start_bases(context, compq, compz, &p);
  clear_lower_part(context, p.a, p.n, rows);
  d.units = scale_for_reduction(context, &p);
  d.unconverged = iterate_to_schur(context, &p, rows, d.early);
  const bool is_in_range = !p.is_whole || unscale_form(context, &d);
  const Index info = store_eigenvalues(&d, &(Spectrum){alpha, beta.base});
  return info != 0 || is_in_range ? info : OUT_OF_RANGE;
}

Index run_hseqr(Context *context, Nag_JobType job, Nag_ComputeZType compz, Index ilo, Index ihi,
                View h, Numbers w, View z) {
  const View none = {0};
  return run_hgeqz(context, job, Nag_NotQ, compz, ilo, ihi, h, none, w, none, none, z);
}

Index run_hsein(Context *context, Nag_EigValsSourceType eig_source, Nag_InitVeenumtype initv,
                Index *select, View h, Numbers w, View vl, View vr, Index mm, Index *m,
                Index *ifaill, Index *ifailr) {
  Pick *room = scratch(context, h.rows, sizeof(Pick));
  if (context->out_of_memory) return 0;
  const Picks picks = pick_values(h.rows, w, select, room);
  if ((*m = picks.columns) > mm) return TOO_FEW_COLUMNS;
  for (Index k = 0; k < picks.count; k++)
    if (!isfinite(number_magnitude(number_scaled(room[k].value.alpha, (Real)0.5))))
      return BAD_EIGENVALUE;
  const bool splits = eig_source == Nag_HSEQRSource;
  separate_eigenvalues(context, h, splits, &picks);
  for (Index k = 0; k < picks.count; k++)
    for (Index i = room[k].at; i < room[k].at + room[k].size; i++)
      w.re[i * w.stride] = __real__ room[k].value.alpha;
  flag_first_rows(&picks, select);
  Index failures = 0;
  for (int side = 0; side < 2; side++) {
    const InverseIteration job = {
        h, &picks, splits, side, initv == Nag_UserVec, side ? vl : vr, side ? ifaill : ifailr};
    if (job.v.cols == 0) continue;
    for (Index k = 0; k < mm; k++) job.failures[k] = 0;
    iterate_for_eigenvectors(context, &job);
    for (Index k = 0; k < mm; k++) failures += job.failures[k] != 0;
  }
  return failures;
}
