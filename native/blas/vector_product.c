// The kernel needs contiguous columns, so a matrix that lies by rows is taken as the image of its
// transpose.
#include "blas/level2.h"

#include "blas/blas.h"
#include "threads/loop.h"

#include <stdalign.h>

// The kernel's results fill whole vectors.
enum { PADDING = CACHE_LINE / sizeof(Scalar), MOST_PANELS = 64 };

// Unless it goes by dots, each panel of columns has sums of its own, for the rows that it reaches.
typedef struct {
  const StoredProduct *whole;
  Index count, width, height;
  Scalar *sums;
} Panels;

// They depend on the shape alone. Adding up their sums is serial, so there are only enough for the
// threads that such a matrix could use, in pairs.
static Panels panels_for(Context *context, const StoredProduct *s, Scalar *room) {
  const Index diagonals = min(s->highest, s->cols) - max(s->lowest, -s->rows) + 1;
  const double bytes = (double)clamp(diagonals, 1, s->rows) * (double)s->cols * sizeof(Scalar);
  const double size = bytes / (double)(context->tuning->sum_part << 10);
  const Index wanted = size <= 0.125 ? 1 : min(4 * (Index)ceil(sqrt(size)), MOST_PANELS);
  const Index width = round_up(ceil_div(s->cols, wanted), PADDING);
  const Index count = ceil_div(s->cols, width);
  const Index height = round_up(min(s->rows, width + diagonals + PADDING), PADDING);
  if (!room && s->goes != BY_DOTS && count > 1)
    room = scratch(context, count, height * sizeof(Scalar));
  return (Panels){s, count, width, height, room};
}

static Range panel_cols(const Panels *panels, Index k) {
  return (Range){k * panels->width, min((k + 1) * panels->width, panels->whole->cols)};
}

// They start where a vector of the whole would.
static Range panel_rows(const Panels *panels, Index k) {
  const StoredProduct *s = panels->whole;
  const Range cols = panel_cols(panels, k);
  const Range rows = clipped((Range){cols.begin - s->highest, cols.end - s->lowest}, s->rows);
  return (Range){rows.begin / PADDING * PADDING, rows.end};
}

static void sweep_panels(Context *worker, Range turns, const void *arguments) {
  const Panels *panels = arguments;
  for (Index turn = turns.begin; turn < turns.end; turn++) {
    const Index k = panel_in_turn(turn, panels->count);
    const Range rows = panel_rows(panels, k), cols = panel_cols(panels, k);
    StoredProduct s = *panels->whole;
    s.columns = lines_from(s.columns, cols.begin), s.columns.start += rows.begin;
    s.rows = length(rows), s.cols = length(cols);
    s.diagonal = cols.begin - rows.begin, s.lowest -= s.diagonal, s.highest -= s.diagonal;
    if (s.goes & BY_COLUMNS) s.x += cols.begin;
    if (s.goes & BY_DOTS) s.w += rows.begin;
    s.y = s.goes == BY_DOTS ? s.y + cols.begin : panels->sums + k * panels->height;
    kernel_of(worker)->multiply_stored(&s);
    const Range middle =
        clipped((Range){s.cols / 2 - s.highest, s.cols / 2 - s.lowest + 1}, s.rows);
    count_flops(worker, (s.goes == BY_BOTH ? 2 : 1) * length(middle) * s.cols * FMA_FLOPS);
  }
}

static __attribute__((noinline)) void sweep_large(Context *context, const StoredProduct *s,
                                                  Scalar *room) {
  const Panels panels = panels_for(context, s, room);
  if (context->out_of_memory) return;
  if (panels.count == 1) {
    kernel_of(context)->multiply_stored(s);
    return;
  }
  const double work = (double)panels.height * (double)s->cols * sizeof(Scalar);
  parallel_pass(context, (Loop){panels.count, 1, work}, sweep_panels, &panels);
  if (s->goes == BY_DOTS) return;
  rescale_vector(context, s->rows, 0, contiguous(s->y));
  for (Index k = 0; k < panels.count; k++) {
    const Range rows = panel_rows(&panels, k);
    combine_vectors(context, length(rows), 1, contiguous(panels.sums + k * panels.height), false, 1,
                    contiguous(s->y + rows.begin));
  }
}

// Room for vectors as long as A's longer side, with padding.
typedef struct {
  Scalar *x, *result;
  Scalar *panel_sums; // or null
} Room;

// `a` has contiguous columns that run forwards.
ALWAYS_INLINE StoredProduct stored_product(Traversal goes, View a, const Scalar *x, Scalar *y) {
  return (StoredProduct){goes,
                         columns_of(a),
                         a.rows,
                         a.cols,
                         lowest_stored(a),
                         highest_stored(a),
                         0,
                         a.conjugated,
                         x,
                         x,
                         y};
}

ALWAYS_INLINE void multiply_in(Context *context, const VectorProduct *p, Room room) {
  const View *a = &p->a;
  const Scalar *x = LIKELY(p->x.stride == 1) ? p->x.start : room.x;
  if (p->x.stride != 1) combine_vectors(context, a->cols, 1, p->x, false, 0, contiguous(room.x));
  const bool is_general = p->symmetry == GENERAL;
  const StoredProduct s =
      a->row_stride == 1 && a->row_step == 0
          ? stored_product(is_general ? BY_COLUMNS : BY_BOTH, *a, x, room.result)
          : stored_product(is_general ? BY_DOTS : BY_BOTH, mirrored(*a, p->symmetry), x,
                           room.result);
  if (context)
    sweep_large(context, &s, room.panel_sums);
  else
    chosen_kernel()->multiply_stored(&s);
  if (context && context->out_of_memory) return;
  const Strided result = contiguous(room.result);
  if (a->unit) combine_vectors(context, a->rows, 1, contiguous(x), false, 1, result);
  combine_vectors(context, a->rows, p->alpha, result, false, p->beta, p->y);
}

static View as_column(Strided x, Index n) { return strided(x.start, n, 1, x.stride, 1); }

static __attribute__((noinline)) void multiply_large(Context *context, const VectorProduct *p) {
  const View a = p->a;
  if (p->symmetry == GENERAL && is_dense(a)) {
    gemm(context, p->alpha, a, as_column(p->x, a.cols), p->beta, as_column(p->y, a.rows));
    return;
  }
  const Index longest = round_up(max(a.rows, a.cols), PADDING);
  Scalar *room = p->work ? p->work : scratch(context, longest, 2 * sizeof(Scalar));
  if (room)
    multiply_in(context, p, (Room){room, room + longest, p->work ? room + 2 * longest : NULL});
}

Scalar *vector_product_work(Context *context, Index n) {
  if (n <= SMALL_MATRIX) return NULL;
  return scratch(context, round_up(n, PADDING), (2 + MOST_PANELS) * sizeof(Scalar));
}

void multiply_vector(Context *context, const VectorProduct *p) {
  alignas(CACHE_LINE) Scalar room[2][SMALL_MATRIX];
  if (!LIKELY(p->alpha != 0))
    rescale_vector(context, p->a.rows, p->beta, p->y);
  else if (!LIKELY(max(p->a.rows, p->a.cols) <= SMALL_MATRIX))
    multiply_large(context, p);
  else
    multiply_in(NULL, p, (Room){room[0], room[1], NULL});
}
