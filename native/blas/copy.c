#include "blas/copy.h"

#include "blas/blas.h"
#include "threads/loop.h"

enum { STRIP = 32 }; // columns that a thread copies together

// Column by column, with the zeros and ones that `from` implies.
ALWAYS_INLINE void copy_columns(const Kernel *kernel, View from, View to) {
  const bool flip = from.conjugated != to.conjugated;
  Lines sources = columns_of(from), targets = columns_of(to);
  for (Index j = 0; j < to.cols;
       j++, sources = lines_from(sources, 1), targets = lines_from(targets, 1)) {
    const Range rows = stored_rows(to, j), given = intersection(rows, stored_rows(from, j));
    const Lines source = {sources.start, from.row_stride, from.row_step};
    const Lines target = {targets.start, to.row_stride, to.row_step};
    if (length(given) < length(rows)) {
      Lines zero = lines_from(target, rows.begin);
      for (Index i = rows.begin; i < rows.end; i++, zero = lines_from(zero, 1))
        if (i < given.begin || i >= given.end) *zero.start = 0;
      const Index one = j - (from.unit > 0 ? from.highest : from.lowest);
      if (from.unit != 0 && rows.begin <= one && one < rows.end) *line(target, one) = 1;
    }
    copy_run(kernel, length(given), lines_from(source, given.begin), flip,
             lines_from(target, given.begin));
  }
}

ALWAYS_INLINE void copy_dense(const Kernel *kernel, View from, View to) {
  if (to.rows == 1 || (to.cols > 1 && !has_contiguous_cols(to))) {
    from = transposed(from);
    to = transposed(to);
  }
  if (to.row_stride < 0) {
    from = reversed(from);
    to = reversed(to);
  }
  const bool flip = from.conjugated != to.conjugated;
  if (has_contiguous_cols(to) && has_contiguous_cols(from)) {
    kernel->copy_lines(to.cols, to.rows, columns_of(from), from.row_stride < 0, flip,
                       columns_of(to));
  } else if (has_contiguous_cols(to) && has_contiguous_rows(from) && to.cols > 1) {
    Lines rows = columns_of(transposed(from)), columns = columns_of(to);
    if (from.col_stride < 0) { // read each row from its other end, and fill the last column first
      rows.start -= to.cols - 1;
      columns = columns_of(reversed(to));
      columns.start -= to.rows - 1;
    }
    kernel->transpose_lines(to.rows, to.cols, rows, flip, columns);
  } else {
    for (Index j = 0; j < to.cols; j++)
      copy_scalars(to.rows, down_column(from, 0, j), flip, down_column(to, 0, j));
  }
}

static __attribute__((noinline)) void copy_ragged(const Kernel *kernel, const View *from,
                                                  const View *to) {
  copy_columns(kernel, *from, *to);
}

// As the kernel wants them, by turning them all alike.
ALWAYS_INLINE void orient(int count, View from[], View *to) {
  const bool turns = !has_contiguous_cols(*to);
  if (turns) *to = transposed(*to);
  const bool reverses = to->row_stride < 0;
  if (reverses) *to = reversed(*to);
  for (int k = 0; k < count; k++) {
    if (turns) from[k] = transposed(from[k]);
    if (reverses) from[k] = reversed(from[k]);
  }
}

static __attribute__((noinline)) void copy_by_squares(const Kernel *kernel, const View *source,
                                                      const View *target) {
  View from = *source, to = *target;
  orient(1, &from, &to);
  kernel->copy_stored(1, &from, &to);
  if (from.unit == 0) return;
  const Index ones = from.unit > 0 ? from.highest : from.lowest;
  if (!is_stored(to, 0, ones)) return;
  for (Index i = max(0, -ones); i < min(to.rows, to.cols - ones); i++)
    *address(to, i, i + ones) = 1;
}

ALWAYS_INLINE bool suits_squares(const View *from, const View *to) {
  enum { FEW_ROWS = 12 };
  return max(to->rows, to->cols) > FEW_ROWS && has_contiguous_lines(*from) &&
         has_contiguous_lines(*to);
}

void copy_alone(const Kernel *kernel, const View *from, const View *to) {
  if (is_empty(*to)) return;
  if (is_dense(*from) && is_dense(*to))
    copy_dense(kernel, *from, *to);
  else if (suits_squares(from, to))
    copy_by_squares(kernel, from, to);
  else
    copy_ragged(kernel, from, to);
}

void copy_joined(const Kernel *kernel, View parts[2], View to) {
  if (suits_squares(parts, &to)) {
    orient(2, parts, &to);
    kernel->copy_stored(2, parts, &to);
    return;
  }
  View below = to, above = to;
  below.highest = parts[0].highest, above.lowest = parts[1].lowest;
  copy_ragged(kernel, &parts[0], &below);
  copy_ragged(kernel, &parts[1], &above);
}

typedef struct {
  View from, to;
} Copy;

static void copy_share(Context *worker, Range strips, const void *arguments) {
  const Copy *job = arguments;
  const Index j = strips.begin * STRIP, width = min(length(strips) * STRIP, job->to.cols - j);
  copy_block(kernel_of(worker), col_block(job->from, j, width), col_block(job->to, j, width));
}

void copy_view(Context *context, const View *from, const View *to) {
  const double work = (double)to->rows * (double)to->cols * 2 * sizeof(Scalar);
  if (work < context->tuning->parallel_work) {
    copy_alone(kernel_of(context), from, to);
    return;
  }
  const Copy job =
      has_contiguous_cols(*to) ? (Copy){*from, *to} : (Copy){transposed(*from), transposed(*to)};
  const Index largest = max(1, (1 << 12) / job.to.rows);
  parallel_for(context, (Loop){ceil_div(job.to.cols, STRIP), largest, work}, copy_share, &job);
}

void copy_triangle(Context *context, Triangle from, Triangle to) {
  if (is_whole(from) && !is_whole(to)) from = cut_at(from.first, to.first.rows);
  if (is_whole(to) && !is_whole(from)) to = cut_at(to.first, from.first.rows);
  copy_view(context, &from.first, &to.first);
  copy_view(context, &from.between, &to.between);
  copy_view(context, &from.last, &to.last);
}
