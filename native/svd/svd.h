// A = U S V^H, for an A with no more columns than rows. For a wide one, take the adjoint.
#pragma once

#include "qr/deferred.h"
#include "qr/householder.h"
#include "svd/bidiagonal.h"

// A = Q B P^H, with the work of deferred_work. A receives Q's reflectors below its diagonal, and
// P's as below_diagonal finds them in its adjoint.
#define reduce_to_bidiagonal TYPED(reduce_to_bidiagonal)
void reduce_to_bidiagonal(Context *context, Deferred *work, Diagonals b, View tauq, View taup);

// U is outer diag(Q diag(X, I), I), and V is P Y. `outer` has no reflectors unless A is tall, and
// then it is from A's QR factorization.
typedef struct {
  View a;
  Diagonals b; // d becomes the singular values of A times `scale`
  Real scale;
  Reflectors outer, q, p;
  View x, y; // real, or empty
  QrWork outer_work;
  Deferred deferred;
  BidiagonalWork divide;
} Svd;

// `u` and `v` are where the vectors are bound, or empty. Either may have a null base, if it is only
// to be applied.
#define plan_svd TYPED(plan_svd)
void plan_svd(Context *context, View a, Real *values, const View *u, const View *v, Svd *svd);

// It spoils A. Returns 0, OUT_OF_RANGE, or a positive number if an iteration fails.
#define compute_svd TYPED(compute_svd)
Index compute_svd(Context *context, Svd *svd);

// Takes `scale` out of the results. Returns `info`, unless they overflow.
#define unscale_svd TYPED(unscale_svd)
Index unscale_svd(const Svd *svd, Index info);

// C := C with the reflectors of U or of V, or with their adjoint, which is all but X and Y.
#define apply_svd_side TYPED(apply_svd_side)
void apply_svd_side(Context *context, const Svd *svd, bool is_left, bool by_adjoint, View c);

// The leading columns of U, or V.
#define form_svd_side TYPED(form_svd_side)
void form_svd_side(Context *context, const Svd *svd, bool is_left, View vectors);
