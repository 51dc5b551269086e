#include "qr/qr.h"

#include "routines/options.h"

Index run_geqrt(Context *context, View a, View t) {
  if (is_empty(a)) return 0;
  const QrWork work = qr_work(context, a, t.rows);
  if (context->out_of_memory) return 0;
  qr_factor(context, a, t, &work);
  return 0;
}

Index run_gemqrt(Context *context, Nag_SideType side, Nag_TransType trans, View v, View t, View c) {
  if (is_empty(v) || is_empty(c)) return 0;
  // C Q = (Q^H C^H)^H
  const bool on_right = side == Nag_RightSide;
  if (on_right) c = adjoint(c);
  const View work = reflector_work(context, t.rows, c.cols);
  if (context->out_of_memory) return 0;
  qr_multiply(context, (trans != Nag_NoTrans) != on_right, v, t, c, work);
  return 0;
}
