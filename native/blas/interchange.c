#include "blas/level1.h"
#include "threads/loop.h"

enum { LONG_ROW = 24 }; // which repays a call of the kernel

// Columns that go through all the interchanges together.
static Index strip_width(const View *a) { return has_contiguous_cols(*a) ? 16 : 256; }

// The rows that a column swaps in are scattered, so the next columns' are fetched meanwhile.
ALWAYS_INLINE void interchange_group(int group, bool fetches, const Interchanges *job,
                                     Lines lines) {
  const Index direction = job->undoes ? -1 : 1, down = job->a.row_stride, *ipiv = job->ipiv;
  const Index ahead = line(lines, group) - lines.start;
  Scalar *columns[4];
  for (int j = 0; j < group; j++) columns[j] = line(lines, j);
  for (Index left = length(job->steps), i = job->undoes ? job->steps.end - 1 : job->steps.begin;
       left > 0; left--, i += direction) {
    const Index from = i * down, to = (ipiv[i] - 1) * down;
    for (int j = 0; j < group; j++) {
      if (fetches) __builtin_prefetch(columns[j] + ahead + to, 1);
      swap_scalars(columns[j] + from, columns[j] + to);
    }
  }
}

ALWAYS_INLINE void interchange_in(const Interchanges *job, Range cols, bool is_cached) {
  if (!has_contiguous_cols(job->a)) {
    const View strip = col_block(job->a, cols.begin, length(cols));
    const bool are_long = strip.cols >= LONG_ROW && has_plain_cols(transposed(strip));
    for (Index k = 0; k < length(job->steps); k++) {
      const Index i = job->undoes ? job->steps.end - 1 - k : job->steps.begin + k;
      const Index other = job->ipiv[i] - 1;
      if (are_long && other != i)
        swap_vectors(NULL, strip.cols, contiguous(address(strip, i, 0)),
                     contiguous(address(strip, other, 0)));
      else
        swap_rows(strip, i, other);
    }
    return;
  }
  Lines lines = along_row(job->a, 0, cols.begin);
  Index left = length(cols);
  for (; is_cached && left >= 4; left -= 4, lines = lines_from(lines, 4))
    interchange_group(4, false, job, lines);
  for (; left > 0; left--, lines = lines_from(lines, 1))
    interchange_group(1, !is_cached, job, lines);
}

static void interchange_strips(Context *worker, Range strips, const void *arguments) {
  const Interchanges *job = arguments;
  const Index width = strip_width(&job->a);
  for (Index j = strips.begin * width; j < strips.end * width; j += width) {
    checkpoint(worker);
    interchange_in(job, (Range){j, min(j + width, job->a.cols)}, false);
  }
}

void apply_interchanges(Context *context, const Interchanges *job) {
  if (is_empty(job->a)) return;
  const double work = (double)job->a.cols * (double)length(job->steps) * FLOPS_PER_SWAP;
  if (work < context->tuning->parallel_work / 2) {
    interchange_in(job, (Range){0, job->a.cols}, true);
    return;
  }
  const Loop loop = {ceil_div(job->a.cols, strip_width(&job->a)), 64, work};
  parallel_for(context, loop, interchange_strips, job);
}

static void swap_elements(View a, View b, Index count) {
  for (Index i = 0; i < count; i++) {
    const Scalar held = get(a, i, 0);
    set(a, i, 0, get(b, i, 0));
    set(b, i, 0, held);
  }
}

void swap_symmetric(Symmetry symmetry, View a, Index i, Index k) {
  if (i == k) return;
  const Index between = k - i - 1;
  swap_rows(col_block(a, 0, i), i, k);
  swap_elements(trailing(a, i), trailing(a, k), 1);
  swap_elements(block(a, i + 1, i, between, 1), mirrored(block(a, k, i + 1, 1, between), symmetry),
                between);
  set(a, k, i, mirror(get(a, k, i), symmetry));
  swap_rows(transposed(rows_from(a, k + 1)), i, k);
}
