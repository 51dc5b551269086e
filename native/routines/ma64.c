// From MA64's arguments to the frontal algorithms, and back.
#include "routines/generated/prototypes.h"

#include "cholla/ma64_flags.h"
#include "core/storage.h"
#include "frontal/frontal.h"
#include "threads/team.h"

static Symmetry symmetry_named(Index matrix_type) {
  return IS_COMPLEX && matrix_type == MA64_SYMMETRIC ? SYMMETRIC : HERMITIAN;
}

static Real within(Real x, Real highest) { return x > highest ? highest : x > 0 ? x : 0; }

Index run_ma64_factor(Context *context, Index n, Index p, Index nb, View a, Index p_thresh,
                      Real small, double static_, Index twos, Real u, Real umin, Index *perm,
                      View d, View buf, Index matrix_type, Index s, Index n_threads,
                      const volatile int *live_threads, bool stays_alone, Index *q, Real *detlog,
                      Index *detsign, Scalar *detarg, Index *num_neg, Index *num_nothresh,
                      Index *num_perturbed, Index *num_zero, Index *num_2x2, Real *usmall,
                      Real *final_u) {
  (void)buf;
  u = within(u, (Real)0.5);
  const FrontalControl control = {.small = small,
                                  .static_size = static_ > 0 ? larger((Real)static_, SAFE_MIN) : 0,
                                  .u = u,
                                  .least_u = within(umin, u),
                                  .recommends_pairs = twos,
                                  .searched_last = s};
  if (twos && !has_whole_pairs(p, perm)) return MA64_ODD_RUN_IN_PERM;
  const FrontalWork work = frontal_work(context, n, p);
  if (context->out_of_memory) return 0;

  const int fixed_threads = (int)clamp(n_threads, 0, MAX_THREADS);
  if (p <= p_thresh || stays_alone || !HAS_THREADS)
    context->team->limit = 1;
  else
    context->team->live_limit = live_threads ? live_threads : &fixed_threads;

  View packed = packed_storage(a.base, false, false, n);
  packed.origin = a.rows - n * (n + 1) / 2;
  const Front front = {symmetry_named(matrix_type), packed, p, perm, d.base, a.base, nb};
  FrontalInfo info;
  const bool is_finite = frontal_factor(context, front, control, &info, &work);
  context->team->live_limit = NULL;
  if (!is_finite) return MA64_NOT_FINITE;

  const bool is_singular = info.zero > 0, has_inertia = front.symmetry == HERMITIAN;
  *q = info.q;
  *detlog = is_singular ? 0 : (Real)info.log_determinant;
  *detsign = !has_inertia || is_singular ? 0 : info.negative % 2 ? -1 : 1;
  *detarg = is_singular ? 1 : info.phase;
  *num_neg = has_inertia ? info.negative : 0;
  *num_nothresh = info.unstable;
  *num_perturbed = info.perturbed;
  *num_zero = info.zero;
  *num_2x2 = info.pairs;
  *usmall = info.perturbed > 0 ? -1 : info.least_value;
  *final_u = info.u;
  return 0;
}

Index run_ma64_solve(Context *context, bool by_l, bool by_d, bool by_adjoint_of_l, Index q,
                     Index nb, View b, View a, View d, Index matrix_type) {
  const Symmetry symmetry = symmetry_named(matrix_type);
  if (is_empty(b) || q == 0) return 0;
  const BlockColumns l = {a.base, b.rows, q, nb};
  const View work = by_l || by_adjoint_of_l ? frontal_solve_work(context, l, b.cols) : (View){0};
  if (context->out_of_memory) return 0;
  if (by_l) frontal_solve_lower(context, l, b, work);
  if (by_d) frontal_solve_diagonal(context, symmetry, q, d.base, b);
  if (by_adjoint_of_l) frontal_solve_upper(context, symmetry, l, b, work);
  return 0;
}
