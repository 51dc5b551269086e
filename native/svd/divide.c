// Taking out a row leaves two bidiagonal matrices, of which the first has one more column than
// rows.
#include "svd/bidiagonal.h"

#include "blas/blas.h"
#include "blas/rotation.h"
#include "spectrum/divide.h"
#include "spectrum/sort.h"

void bidiagonal_work(Context *context, Index n, BidiagonalWork *work) {
  work->order = scratch(context, n, sizeof(Index));
  if (n > context->tuning->divide_leaf) work->merge = merge_work(context, n);
}

static Index iterate(Context *context, const Part *part) {
  return iterate_bidiagonal(context, part->t, part->is_wide, &(Sides){{part->left}, {part->right}});
}

// z is the missing row in the halves' right vectors. Their two null vectors are rotated, so that
// one is null for the whole.
static Real couple(const Context *context, const Part *part, Index top, Real *z) {
  const Diagonals b = part->t;
  const View v = part->right;
  const Index middle = top - 1;
  const Real on = b.d[middle], beside = b.e[middle];
  for (Index j = 0; j < b.n; j++) z[j] = j < top ? on * get(v, middle, j) : beside * get(v, top, j);
  b.d[middle] = 0;
  if (part->is_wide) {
    const RealRotation turn = real_rotation_for(z[middle], beside * get(v, top, b.n));
    z[middle] = turn.r;
    kernel_of(context)->rotate_in_turn(1, &(PlaneRotation){middle, b.n, turn.c, turn.s}, v.rows,
                                       address(v, 0, 0), v.col_stride);
  }
  return 0;
}

static const Division division = {true, iterate, NULL, couple};

Index divide_bidiagonal(Context *context, Diagonals b, const View *u, const View *v,
                        const BidiagonalWork *work) {
  set_identity(context, *u);
  set_identity(context, *v);
  const Part all = {.t = b, .right = *v, .left = *u};
  for (Index first = 0, end = 1; first < b.n; first = end++) {
    while (end < b.n && b.e[end - 1] != 0) end++;
    if (divide_block(context, &division, &all, (Range){first, end}, &work->merge)) return first + 1;
  }
  sort_spectrum(context, b.n, b.d, true, &(Bases){2, {*u, *v}}, work->order);
  return 0;
}
