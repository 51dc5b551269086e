#include "blas/level2.h"

#include "blas/blas.h"
#include "threads/loop.h"

static void transpose_update(RankUpdate *u) {
  u->a = transposed(u->a);
  for (int t = 0; t < u->rank; t++) {
    const OuterProduct given = u->terms[t];
    u->terms[t] =
        (OuterProduct){given.alpha, given.y, given.x, given.conjugates_y, given.conjugates_x};
  }
}

static Index panel_width(const RankUpdate *u) { return clamp(u->a.cols / 32, 8, 64); }

static void update_panels(Context *worker, Range turns, const void *arguments) {
  const RankUpdate *u = arguments;
  const Index width = panel_width(u), panels = ceil_div(u->a.cols, width);
  for (Index turn = turns.begin; turn < turns.end; turn++) {
    const Index k = is_dense(u->a) ? turn : panel_in_turn(turn, panels);
    const Range cols = clipped((Range){k * width, (k + 1) * width}, u->a.cols);
    kernel_of(worker)->add_outer_products(u, cols);
    count_flops(worker, length(stored_rows(u->a, cols.begin)) * length(cols) * u->rank * FMA_FLOPS);
  }
}

static __attribute__((noinline)) void share_update(Context *context, const RankUpdate *u) {
  enum { LONGEST_PIECE = PASS_PIECE_BYTES / sizeof(Scalar) };
  const double work = (double)u->a.rows * (double)u->a.cols * 2 * sizeof(Scalar);
  const Loop loop = {ceil_div(u->a.cols, panel_width(u)),
                     ceil_div(LONGEST_PIECE / panel_width(u), u->a.rows),
                     is_dense(u->a) ? 2 * work : work};
  parallel_pass(context, loop, update_panels, u);
}

void update_by_vectors(Context *context, Scalar beta, RankUpdate *u) {
  const bool adds = u->terms[0].alpha != 0;
  if (is_empty(u->a) || (!adds && beta == 1)) return;
  if (u->a.row_stride != 1 || u->a.row_step != 0) transpose_update(u);
  const Index rows = u->a.rows;
  Scalar room[2][SMALL_MATRIX];
  for (int t = 0; adds && t < u->rank; t++) {
    if (u->terms[t].x.stride == 1) continue;
    Scalar *x = rows <= SMALL_MATRIX ? room[t] : scratch(context, rows, sizeof(Scalar));
    if (!x) return;
    combine_vectors(context, rows, 1, u->terms[t].x, false, 0, contiguous(x));
    u->terms[t].x = contiguous(x);
  }
  if (beta != 1 && u->is_hermitian) make_diagonal_real(u->a);
  if (beta != 1) rescale(context, beta, u->a);
  if (adds && context)
    share_update(context, u);
  else if (adds)
    chosen_kernel()->add_outer_products(u, (Range){0, u->a.cols});
}
