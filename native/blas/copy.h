// Single-threaded copies, for code that is already inside a parallel loop.
#pragma once

#include "blas/kernel.h"

#include <string.h>

#define copy_alone TYPED(copy_alone)
void copy_alone(const Kernel *kernel, const View *from, const View *to);

ALWAYS_INLINE void copy_block(const Kernel *kernel, View from, View to) {
  copy_alone(kernel, &from, &to);
}

// Fills a dense matrix from a lower part and the upper part that adjoins it, both of one array.
// It changes `parts`.
#define copy_joined TYPED(copy_joined)
void copy_joined(const Kernel *kernel, View parts[2], View to);

// `from` and `to` give the place of each element.
static inline void copy_scalars(Index count, Lines from, bool conjugates, Lines to) {
  for (Index i = 0; i < count; i++, from = lines_from(from, 1), to = lines_from(to, 1))
    *to.start = conjugate_if(conjugates, *from.start);
}

static inline bool is_contiguous_run(Lines run) {
  return run.step == 0 && (run.stride == 1 || run.stride == -1);
}

// The same, by vectors where the run is contiguous on both sides and long enough to repay them.
static inline void copy_run(const Kernel *kernel, Index count, Lines from, bool conjugates,
                            Lines to) {
  if (count < 16 || !is_contiguous_run(from) || !is_contiguous_run(to)) {
    copy_scalars(count, from, conjugates, to);
    return;
  }
  const Index first = to.stride < 0 ? count - 1 : 0; // the kernel writes forwards
  kernel->copy_lines(1, count, lines_from(from, first), from.stride != to.stride, conjugates,
                     lines_from(to, first));
}

// Between a small lower triangle and plain columns, as they lie in memory.
ALWAYS_INLINE void move_lower(const Kernel *kernel, bool stores, const View *l, Lines plain) {
  for (Index j = 0; j < l->rows; j++) {
    const Lines given = down_column(*l, j, j), own = {line(plain, j) + j, 1, 0};
    copy_run(kernel, l->rows - j, stores ? own : given, false, stores ? given : own);
  }
}

// Its columns are padded with zeros, as far as the stride.
static inline View borrow_identity(Context *context, Index n) {
  const View x = borrow_matrix(context, n, n);
  memset(x.base, 0, sizeof(Scalar) * n * x.col_stride);
  for (Index j = 0; j < n; j++) *address(x, j, j) = 1;
  return x;
}
