// LAPACK's auxiliary routines for reflectors. Each case is turned into that of qr/qr.h: on the
// left, forwards, and in columns.
#include "blas/blas.h"
#include "blas/level2.h"
#include "qr/qr.h"
#include "routines/options.h"

Index run_larfg(Context *context, Index n, Scalar given_alpha, Scalar *alpha, View x, Scalar *tau) {
  Scalar *whole = scratch(context, max(1, n), sizeof(Scalar));
  if (context->out_of_memory) return 0;
  whole[0] = given_alpha;
  combine_vectors(context, x.rows, 1, elements_of(x), false, 0, contiguous(whole + 1));
  *tau = n > 0 ? make_reflector(context, n, whole) : 0;
  *alpha = whole[0];
  combine_vectors(context, x.rows, 1, contiguous(whole + 1), false, 0, elements_of(x));
  return 0;
}

// H C = C - tau v (C^H v)^H, and C H = C - tau (C v) v^H.
Index run_larf(Context *context, Nag_SideType side, View v, Scalar tau, View c) {
  if (tau == 0 || is_empty(c)) return 0;
  const bool on_left = side == Nag_LeftSide;
  Index reach = v.rows; // H leaves alone what v's last zeros meet
  while (reach > 0 && get(v, reach - 1, 0) == 0) reach--;
  if (reach == 0) return 0;
  c = on_left ? row_block(c, 0, reach) : col_block(c, 0, reach);
  const Strided given = elements_of(v);
  const Strided w = contiguous(scratch(context, on_left ? c.cols : c.rows, sizeof(Scalar)));
  if (context->out_of_memory) return 0;
  multiply_vector(context,
                  &(VectorProduct){1, 0, GENERAL, on_left ? adjoint(c) : c, given, w, NULL});
  const OuterProduct term = {-tau, on_left ? given : w, on_left ? w : given, false, true};
  update_by_vectors(context, 1, &(RankUpdate){c, false, 1, {term, term}});
  return 0;
}

static View forwards(Direction direct, View a) { return direct == Nag_Forwards ? a : reversed(a); }

static View vectors_in(Direction direct, ReflectorStorage storev, View v) {
  return unit_lower(forwards(direct, storev == Nag_InColumns ? v : adjoint(v)));
}

Index run_larft(Context *context, Direction direct, ReflectorStorage storev, View v, View tau,
                View t) {
  if (!is_empty(v))
    join_all_blocks(context, alone(vectors_in(direct, storev, v)),
                    transposed(forwards(direct, tau)), upper(forwards(direct, t)));
  return 0;
}

// C op(H) is the adjoint of op(H)^H C^H.
Index run_larfb(Context *context, Nag_SideType side, Nag_TransType trans, Direction direct,
                ReflectorStorage storev, View v, View t, View c) {
  if (is_empty(c) || is_empty(t)) return 0;
  const bool on_left = side == Nag_LeftSide;
  t = upper(forwards(direct, t));
  apply_block_reflector(context, vectors_in(direct, storev, v),
                        on_left == (trans == Nag_NoTrans) ? t : adjoint(t),
                        alone(forwards(direct, on_left ? c : adjoint(c))));
  return 0;
}
