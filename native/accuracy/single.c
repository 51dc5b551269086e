#include "accuracy/single.h"

#include "core/tiny.h"

#if IS_DOUBLE
static float *single_address(View v, Index i, Index j) {
  return (float *)v.base + offset(v, i, j) * PARTS;
}

View single_scratch(Context *context, View like) {
  const bool by_rows = !has_contiguous_cols(like);
  View v = by_rows ? transposed(like) : like;
  const Index stride = scratch_stride(v.rows);
  v.base = scratch(context, v.cols, (size_t)stride * PARTS * sizeof(float));
  v.origin = 0;
  v.col_stride = stride;
  return by_rows ? transposed(v) : v;
}

// The first test is the quicker, but a number just out of range is rounded into it.
static bool round_reals(Index count, const Real *from, float *to) {
  int suspects = 0;
  BY_EIGHTS
  for (Index i = 0; i < count; i++) {
    to[i] = (float)from[i];
    suspects |= fabsf(to[i]) < FLT_MAX ? 0 : -1;
  }
  for (Index i = 0; suspects && i < count; i++)
    if (!(fabs(from[i]) <= FLT_MAX)) return false;
  return true;
}

bool round_to_single(const Context *context, Symmetry symmetry, View from, View to) {
  if (!has_contiguous_cols(from)) {
    from = transposed(from);
    to = transposed(to);
  }
  const bool is_plain =
      has_plain_cols(from) && has_plain_cols(to) && !(IS_COMPLEX && symmetry == HERMITIAN);
  bool fits = true;
  for (Index j = 0; j < from.cols; j++) {
    checkpoint(context);
    const Range rows = stored_rows(from, j);
    if (is_plain) {
      fits &= round_reals(length(rows) * PARTS, (const Real *)address(from, rows.begin, j),
                          single_address(to, rows.begin, j));
      continue;
    }
    for (Index i = rows.begin; i < rows.end; i++) {
      const Scalar x = i == j ? on_diagonal(get(from, i, j), symmetry) : get(from, i, j);
      fits &= round_reals(PARTS, (const Real *)&x, single_address(to, i, j));
    }
  }
  return fits;
}

void add_single(const Context *context, View from, View to) {
  for (Index j = 0; j < to.cols; j++) {
    checkpoint(context);
    for (Index i = 0; i < to.rows; i++) {
      const float *x = single_address(from, i, j);
      set(to, i, j, get(to, i, j) + scalar(x[0], x[PARTS - 1]));
    }
  }
}
#endif
