// Triangular solve and multiply. Recursion leaves most of the work to gemm.
#include "blas/triangular.h"

#include "blas/gemv.h"
#include "blas/long_sum.h"
#include "blas/spread.h"
#include "core/tiny.h"
#include "threads/loop.h"

static void apply_part(Context *context, const TriangularSystem *s);

ALWAYS_INLINE void apply_parts(Context *context, Operation operation, View l11, View l21, View l22,
                               View b) {
  const View b1 = row_block(b, 0, l11.rows), b2 = rows_from(b, l11.rows);
  if (operation == SOLVE) {
    apply_part(context, &(TriangularSystem){SOLVE, l11, b1});
    const Product update = {-1, 1, l21, b1, b2};
    if (b.cols == 1 && max(b1.rows, b2.rows) <= SMALL_GEMV && is_dense(l21) && is_dense(b) &&
        has_contiguous_lines(l21))
      gemv_small(kernel_of(context), &update);
    else
      update_product(context, &update);
    apply_part(context, &(TriangularSystem){SOLVE, l22, b2});
  } else {
    apply_part(context, &(TriangularSystem){MULTIPLY, l22, b2});
    gemm(context, 1, l21, b1, 1, b2);
    apply_part(context, &(TriangularSystem){MULTIPLY, l11, b1});
  }
}

// Roughly, of a lower triangle or band.
static Index elements_in(const View *l) { return l->rows * min(l->rows / 2, 1 - l->lowest); }

// A slab is too wide to have few sums (long_sum.h).
enum { SLAB_GRAIN = 8, LEAST_SLAB = LONG_SUM_SIDE + 4 * SLAB_GRAIN };

typedef struct {
  const TriangularSystem *system;
  Index count;
} Slabs;

static void apply_to_slabs(Context *worker, Range some, const void *arguments) {
  const Slabs *slabs = arguments;
  const TriangularSystem *s = slabs->system;
  const Range cols = lines_in((Cut){s->b.cols, slabs->count, EVENLY, SLAB_GRAIN}, some);
  const Triangle l = halved(s->l);
  apply_parts(worker, s->operation, l.first, l.between, l.last,
              col_block(s->b, cols.begin, length(cols)));
}

// Whether a column gets the same bits in any slab. A scattered B goes by tiles, which would move.
static bool do_slabs_round_alike(const Context *context, const TriangularSystem *s) {
  return is_dense(s->b) && has_contiguous_lines(s->b) &&
         s->l.rows <= longest_short_sum(context, s->b);
}

// Each step would share out B in its own way, and so pass it between the caches. Instead each
// thread starts on a slab of columns, and takes that all the way.
static __attribute__((noinline)) void apply_halves(Context *context, const TriangularSystem *s) {
  const double work = (double)elements_in(&s->l) * (double)s->b.cols * FMA_WORK;
  const bool may_cut = !context->offer && do_slabs_round_alike(context, s);
  const Index count = may_cut ? min(threads_for(context, work), s->b.cols / LEAST_SLAB) : 1;
  if (count > 1)
    parallel_for(context, (Loop){count, 1, work}, apply_to_slabs, &(Slabs){s, count});
  else
    apply_to_slabs(context, (Range){0, 1}, &(Slabs){s, 1});
}

static void solve_columns_in(Context *context, const TriangularSystem *s) {
  const Mark mark = mark_scratch(context);
  solve_columns(kernel_of(context), s, borrow(context, s->l.rows, sizeof(Scalar)));
  release_scratch(context, mark);
  checkpoint(context);
  count_flops(context, s->b.cols * s->l.rows * s->l.rows * FMA_FLOPS / 2);
}

// Each strip of B reads all of a leaf, which should therefore stay in cache.
static bool is_cached(const Context *context, const View *l) {
  return elements_in(l) * (Index)sizeof(Scalar) <= context->tuning->triangle_bytes;
}

static bool is_leaf(const Context *context, const TriangularSystem *s, bool is_band,
                    bool by_columns) {
  const Index n = s->l.rows, usual = context->tuning->triangle_leaf;
  // Cutting a band leaves the multiply little to do, and only serves to pass a checkpoint.
  if (s->b.cols <= FEW_SOLVED_COLS) return n <= usual * (is_band && by_columns ? 16 : 1);
  // A product's leaf is as quick as gemm, and packs nothing.
  return n <= (s->operation == MULTIPLY && !is_band ? usual * 3 / 2 : usual) &&
         is_cached(context, &s->l);
}

static void apply_part(Context *context, const TriangularSystem *s) {
  enum { FEW_TINY_COLS = 4 };
  if (is_empty(s->b)) return;
  const Index n = s->l.rows, cols = s->b.cols, diagonals = -s->l.lowest;
  const bool is_band = diagonals < n - 1, substitutes = s->operation == SOLVE && is_dense(s->b);
  const bool by_columns = substitutes && cols <= FEW_SOLVED_COLS;
  const bool is_narrow = diagonals < (by_columns ? MAX_NARROW_BAND : context->tuning->narrow_band);
  if (substitutes && ((is_band && is_narrow) || (by_columns && !has_contiguous_lines(s->l))))
    solve_band_columns(context, s);
  else if (!is_leaf(context, s, is_band, by_columns) && s->operation != SUBSTITUTE)
    apply_halves(context, s);
  else if (substitutes && !is_band && n <= TINY_ORDER && cols <= FEW_TINY_COLS)
    solve_tiny(s);
  else if (by_columns && n > TINY_ORDER)
    solve_columns_in(context, s);
  else if (s->operation == MULTIPLY && !is_band && is_dense(s->b) && has_contiguous_cols(s->b) &&
           n >= 2 * kernel_of(context)->width)
    multiply_columns_by_lower(context, s);
  else
    apply_to_rows(context, s);
}

// One column of a few leaves is quicker in one sweep, since its products would be short, and hardly
// worth sharing. Within a larger triangle, such sweeps would leave the other threads idle.
static bool suits_one_sweep(const Context *context, const TriangularSystem *s) {
  const Index n = s->l.rows, leaf = context->tuning->triangle_leaf;
  return leaf < n && n <= 3 * leaf && s->operation == SOLVE && s->b.cols == 1 && is_dense(s->b) &&
         -s->l.lowest >= n - 1 && has_contiguous_lines(s->l);
}

void apply_lower(Context *context, const TriangularSystem *s) {
  if (suits_one_sweep(context, s))
    solve_columns_in(context, s);
  else
    apply_part(context, s);
}

static __attribute__((noinline)) void apply_cut(Context *context, Operation operation,
                                                const Triangle *t, bool by_adjoint, const View *b) {
  const View first = by_adjoint ? adjoint(t->first) : t->first,
             last = by_adjoint ? adjoint(t->last) : t->last;
  const View between = by_adjoint ? adjoint(t->between) : t->between;
  if (is_upper(first))
    apply_parts(context, operation, reversed(last), reversed(between), reversed(first),
                reversed(*b));
  else
    apply_parts(context, operation, first, between, last, *b);
}

void apply_triangle(Context *context, Operation operation, const Triangle *t, bool by_adjoint,
                    const View *b) {
  if (is_empty(*b)) return;
  if (!is_whole(*t))
    apply_cut(context, operation, t, by_adjoint, b);
  else if (by_adjoint)
    apply_triangular(context, operation, adjoint(t->first), *b);
  else
    apply_triangular(context, operation, t->first, *b);
}

// Substitution takes one leaf, so the parts of a cut triangle are joined first.
void triangular_substitute(Context *context, Triangle t, View b) {
  if (is_whole(t)) {
    apply_triangular(context, SUBSTITUTE, t.first, b);
    return;
  }
  const Index n = order_of(t);
  const Mark mark = mark_scratch(context);
  const View square = borrow_matrix(context, n, n);
  const Triangle joined = whole(is_upper(t.first) ? upper(square) : lower(square));
  copy_triangle(context, t, joined);
  apply_triangular(context, SUBSTITUTE, joined.first, b);
  release_scratch(context, mark);
}
