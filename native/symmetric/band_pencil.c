// After Crawford (CACM 16, 1973), by blocks that make A block tridiagonal and B's factor L block
// bidiagonal. Block row i of L gives C a bulge at (i, i - 2). Reflectors chase that up and out, and
// touch no row that the rest of L will.
#include "symmetric/band_pencil.h"

#include "blas/blas.h"
#include "cholesky/cholesky.h"
#include "core/storage.h"

static Index side_for(const Context *context, View a) {
  return max(-lower_form(a).lowest, context->tuning->factor_leaf / 2);
}

bool stays_narrow(const Context *context, View a) { return side_for(context, a) <= a.rows / 16; }

BandPencil band_pencil_work(Context *context, View a, View b) {
  const Index side = side_for(context, a);
  const Reflectors q = {scratch_matrix(context, 2 * side, side), scratch_column(context, side)};
  return (BandPencil){side,
                      scratch_band(context, a.rows, 3 * side - 1, 0),
                      scratch_band(context, a.rows, min(side, -lower_form(b).lowest), 0),
                      scratch_matrix(context, 2 * side, 2 * side),
                      q,
                      householder_work(context, &q.v)};
}

// The indices of the blocks from `first` to `last`, as far as they exist.
static Range blocks(const BandPencil *p, Index first, Index last) {
  return clipped((Range){first * p->side, (last + 1) * p->side}, p->c.rows);
}

// Acts on the rows of Y, which are those of the blocks i - 1 and i.
typedef void RowOperation(Context *context, const BandPencil *p, Index i, View y);

static void apply_factor(Context *context, const BandPencil *p, Index i, View y) {
  const Range before = blocks(p, i - 1, i - 1), own = blocks(p, i, i);
  const View below = rows_from(y, length(before));
  gemm(context, -1, part_at(p->factor, own, before), row_block(y, 0, length(before)), 1, below);
  triangular_solve(context, part_at(p->factor, own, own), below);
}

// Those that cleared the bulge in block row i + 1.
static Reflectors reflectors_for(const BandPencil *p, Index i) {
  const Index count = length(blocks(p, i + 1, i + 1));
  return (Reflectors){col_block(p->q.v, 0, count), row_block(p->q.tau, 0, count)};
}

static void apply_turn(Context *context, const BandPencil *p, Index i, View y) {
  const Reflectors q = reflectors_for(p, i);
  const View upwards = reversed(y);
  apply_reflectors(context, &q, true, &upwards);
}

// On both sides of C, but for block row i + 1.
static void transform(Context *context, const BandPencil *p, Index i, RowOperation *operation) {
  const Range pair = blocks(p, i - 1, i);
  const View own = part_at(p->c, pair, pair), square = leading(p->square, own.rows, own.rows);
  fill_out(context, HERMITIAN, own, square);
  operation(context, p, i, square);
  operation(context, p, i, adjoint(square));
  copy(context, square, own);
  if (i >= 2) operation(context, p, i, part_at(p->c, pair, blocks(p, i - 2, i - 2)));
}

ALWAYS_INLINE View block_row_under(const BandPencil *p, Index i) {
  return part_at(p->c, blocks(p, i + 1, i + 1), blocks(p, i - 1, i));
}

// An RQ factorization of block row i + 1 moves its bulge to the row above.
static void lift_bulge(Context *context, const BandPencil *p, Index i) {
  const Reflectors q = reflectors_for(p, i);
  const View bulging = reversed(adjoint(block_row_under(p, i)));
  copy(context, bulging, q.v);
  householder_factor(context, &q, &p->q_work);
  copy(context, upper(q.v), bulging);
  transform(context, p, i, apply_turn);
}

Index reduce_band_pencil(Context *context, View a, View b, const BandPencil *p) {
  const Triangle factor = whole(p->factor);
  copy(context, lower_form(b), p->factor);
  const Index failed = cholesky_factor(context, &factor);
  if (failed) return failed;
  copy(context, lower_form(a), p->c);
  for (Index i = 0; i * p->side < a.rows; i++) {
    transform(context, p, i, apply_factor);
    apply_factor(context, p, i, adjoint(block_row_under(p, i)));
    for (Index k = i - 1; k >= 1; k--) lift_bulge(context, p, k);
  }
  return 0;
}
