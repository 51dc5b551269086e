// The columns of B are independent, so L X = B is solved as X^T U = B^T with U = L^T. Strips of B^T
// are copied, unless its columns are contiguous and would stay in cache.
#include "blas/copy.h"
#include "blas/triangular.h"
#include "core/tiny.h"
#include "threads/loop.h"

#include <string.h>

// Up to this order or span an operand stays in level 1 cache, whatever its stride.
enum { CACHED_ORDER = 32, CACHED_BYTES = 32 << 10 };

ALWAYS_INLINE bool fit_cache(Index lines, Index stride) {
  return lines <= CACHED_ORDER || lines * bytes_apart(stride) <= CACHED_BYTES;
}

// More lines can still be read side by side, if they are near and do not compete for the same
// places.
ALWAYS_INLINE bool are_spread(Index stride, Index farthest_bytes) {
  return bytes_apart(stride) % 512 != 0 && bytes_apart(stride) < farthest_bytes;
}

typedef struct {
  Operation operation;
  UpperFactor u;
  const View *b;
} Leaf;

// A strip takes a few lines from each of many columns, a pattern that the processor does not
// foresee.
static void prefetch_strip(const View *b, Index first, Index count) {
  if (!has_contiguous_rows(*b) || first + count > b->cols) return;
  Lines row = down_column(*b, 0, first);
  for (Index i = 0; i < b->rows; i++, row = lines_from(row, 1))
    for (Index j = 0; j < count; j += CACHE_LINE / (Index)sizeof(Scalar))
      __builtin_prefetch(row.start + j * b->col_stride, 1, 2);
}

static void apply_to_copies(Context *worker, const Leaf *leaf, Range cols) {
  const Kernel *kernel = kernel_of(worker);
  const Index mr = kernel->tile_rows, n = leaf->u.n;
  Scalar *x = borrow(worker, mr * n, sizeof(Scalar));
  for (Index j = cols.begin; j < cols.end; j += mr) {
    checkpoint(worker);
    const View strip = transposed(col_block(*leaf->b, j, min(mr, cols.end - j)));
    View copied = column_major(x, strip.rows, n, mr);
    copied.conjugated = strip.conjugated;
    if (n > CACHED_ORDER) prefetch_strip(leaf->b, j + 2 * mr, mr);
    if (strip.rows < kernel->width) memset(x, 0, sizeof(Scalar) * mr * n);
    copy_block(kernel, strip, copied);
    kernel->apply_upper(leaf->operation, &leaf->u, max(strip.rows, kernel->width),
                        (Lines){x, mr, 0});
    copy_block(kernel, copied, strip);
  }
}

ALWAYS_INLINE void apply_to_columns(Context *worker, const Leaf *leaf, Range cols) {
  const View *b = leaf->b;
  const Index n = leaf->u.n;
  const bool is_cached = fit_cache(n, b->row_stride) || are_spread(b->row_stride, 2 * NEAR_BYTES);
  if (is_cached && has_contiguous_rows(*b) && is_dense(*b) &&
      length(cols) >= kernel_of(worker)->width)
    kernel_of(worker)->apply_upper(
        leaf->operation, &leaf->u, length(cols),
        down_column(*b, 0, b->col_stride < 0 ? cols.end - 1 : cols.begin));
  else
    apply_to_copies(worker, leaf, cols);
  count_flops(worker, length(cols) * n * n * FMA_FLOPS / 2);
}

// Multiplying by reciprocals would be quicker, but exact answers would not stay exact.
static void prepare_diagonal(Context *context, UpperFactor *u) {
  Divisor *divisors = borrow(context, u->n, sizeof(Divisor));
  Lines column = u->columns;
  for (Index j = 0; j < u->n; j++, column = lines_from(column, 1))
    divisors[j] = divisor(conjugate_if(u->is_conjugated, column.start[j * u->down]));
  u->divisors = divisors;
}

// L's columns are read side by side, a few elements of each, which suits only a small one.
static bool should_copy(const View *l, const View *b) {
  enum { FEW_COLS = 16 };
  if (l->col_step != 0 || -l->lowest < l->rows - 1) return true;
  if (l->rows <= CACHED_ORDER || b->cols < FEW_COLS || has_contiguous_rows(*l)) return false;
  if (has_contiguous_rows(*b) && fit_cache(l->rows, l->col_stride)) return false;
  return !are_spread(l->col_stride, NEAR_BYTES);
}

ALWAYS_INLINE void make_leaf(Context *context, const TriangularSystem *s, Leaf *leaf) {
  const Index n = s->l.rows;
  View l = s->l;
  if (should_copy(&s->l, &s->b)) {
    l = lower(transposed(borrow_matrix(context, n, n)));
    l.unit = (int8_t)(s->l.unit != 0);
    copy_block(kernel_of(context), s->l, l);
  }
  *leaf = (Leaf){
      s->operation,
      {n, down_column(l, 0, 0), l.col_stride, l.conjugated != s->b.conjugated, l.unit != 0, NULL},
      &s->b};
  if (s->operation != MULTIPLY && !leaf->u.is_unit) prepare_diagonal(context, &leaf->u);
}

typedef struct {
  const TriangularSystem *system;
  Index width;
  Leaf leaf; // only in a thread's own copy
} Strips;

static const void *make_own_leaf(Context *worker, const void *arguments) {
  const Strips *shared = arguments;
  Strips *own = borrow(worker, 1, sizeof *own);
  own->system = shared->system, own->width = shared->width;
  make_leaf(worker, own->system, &own->leaf);
  return own;
}

static void apply_to_strips(Context *worker, Range some, const void *arguments) {
  const Strips *own = arguments;
  const Range cols = {some.begin * own->width, min(some.end * own->width, own->leaf.b->cols)};
  apply_to_columns(worker, &own->leaf, cols);
}

// A few strips are made narrower than a tile, if the threads can then have as many each.
static void share_strips(Context *context, const TriangularSystem *s, double work) {
  const Kernel *kernel = kernel_of(context);
  const Index cols = s->b.cols;
  const Index wanted = round_up(ceil_div(cols, kernel->tile_rows), threads_for(context, work));
  const Index width = round_up(ceil_div(cols, wanted), kernel->width);
  parallel_for_prepared(context, (Loop){ceil_div(cols, width), 64, work}, make_own_leaf,
                        apply_to_strips, &(Strips){.system = s, .width = width});
}

void apply_to_rows(Context *context, const TriangularSystem *s) {
  const Index n = s->l.rows, cols = s->b.cols;
  const double terms = (double)n * (double)(n + 16) * (double)cols / 2;
  const double work = terms * FMA_FLOPS * (s->operation == MULTIPLY ? 1 : 2); // a solve is slower
  if (repays_sharing(context, work)) {
    share_strips(context, s, work);
    return;
  }
  const Mark mark = mark_scratch(context);
  Leaf leaf;
  make_leaf(context, s, &leaf);
  apply_to_columns(context, &leaf, (Range){0, cols});
  release_scratch(context, mark);
}
