#include "blas/level1.h"

#include "threads/loop.h"

// Its worth in time, in flops, when the vector is in cache.
static Index work_of_element(Strided x) {
  const Index apart = clamp(max(x.stride, -x.stride), 1, CACHE_LINE / sizeof(Scalar));
  return max(apart * (Index)sizeof(Scalar), x.stride == 1 ? 0 : 16);
}

static double work_of_pass(Index n, Strided x, Strided y) {
  return (double)n * (double)(work_of_element(x) + (x.start == y.start ? 0 : work_of_element(y)));
}

typedef struct {
  Update form;
  Index n;
  Strided x, y;
  const Coefficients *coefficients;
} SharedUpdate;

enum { GRAIN = 256 }; // whole cache lines

static void update_grains(Context *worker, Range grains, const void *arguments) {
  const SharedUpdate *job = arguments;
  const Index i = grains.begin * GRAIN, count = min(length(grains) * GRAIN, job->n - i);
  update_vector(NULL, job->form, count, strided_from(job->x, i), strided_from(job->y, i),
                job->coefficients);
  count_flops(worker, count * FMA_FLOPS);
}

// Old programs shift an array by copying it onto itself, and sum into one element by a zero stride.
static bool depends_on_order(Update form, Index n, Strided x, Strided y) {
  if (y.stride == 0 || x.stride == 0) return y.stride == 0 || form == SWAP || form == ROTATE;
  const uintptr_t from = (uintptr_t)x.start, to = (uintptr_t)y.start;
  const Index distance = (Index)((from > to ? from - to : to - from) / sizeof(Scalar));
  return x.stride == y.stride && distance > 0 && distance % x.stride == 0 &&
         distance / max(x.stride, -x.stride) < n;
}

void update_in_parts(Context *context, Update form, Index n, Strided x, Strided y,
                     const Coefficients *coefficients) {
  enum { LONGEST_PIECE = 1 << 10 };
  const double work = depends_on_order(form, n, x, y) ? 1 : work_of_pass(n, x, y);
  parallel_for(context, (Loop){ceil_div(n, GRAIN), LONGEST_PIECE, work}, update_grains,
               &(SharedUpdate){form, n, x, y, coefficients});
}

enum { MOST_PARTS = 64 };

typedef struct {
  Total form;
  Index n, part_length;
  Strided x, y;
  Scalar *totals;
} SharedTotal;

// It halves until a part is short enough to come between two checkpoints.
static Scalar total_of_range(Context *worker, const SharedTotal *job, Index i, Index count) {
  enum { LONGEST_PIECE = 1 << 18 };
  if (count > LONGEST_PIECE) {
    const Index half = count / 2;
    return joined_totals(job->form, total_of_range(worker, job, i, half),
                         total_of_range(worker, job, i + half, count - half));
  }
  checkpoint(worker);
  count_flops(worker, count * FMA_FLOPS);
  return total_of(NULL, job->form, count, strided_from(job->x, i), strided_from(job->y, i));
}

static void total_parts(Context *worker, Range parts, const void *arguments) {
  const SharedTotal *job = arguments;
  for (Index k = parts.begin; k < parts.end; k++) {
    const Index i = k * job->part_length;
    job->totals[k] = total_of_range(worker, job, i, min(job->part_length, job->n - i));
  }
}

// The parts depend on the length alone. Returns how many there are.
static Index find_totals(Context *context, SharedTotal *job) {
  // The winning part of a search is read again, by one thread.
  const Index least = job->form == LARGEST_MAGNITUDE ? SHORT_STRIDED / 4 : SHORT_STRIDED;
  job->part_length = round_up(max(least, ceil_div(job->n, MOST_PARTS)), GRAIN);
  const Index parts = ceil_div(job->n, job->part_length);
  const double work = work_of_pass(job->n, job->x, job->y);
  parallel_for(context, (Loop){parts, parts, work}, total_parts, job);
  return parts;
}

Scalar total_in_parts(Context *context, Total form, Index n, Strided x, Strided y) {
  Scalar totals[MOST_PARTS];
  const Index parts = find_totals(context, &(SharedTotal){form, n, 0, x, y, totals});
  const Total of_totals = form == LARGEST_MAGNITUDE ? form : SUM;
  return total_of(NULL, of_totals, parts, contiguous(totals), contiguous(totals));
}

Index search_in_parts(Context *context, Index n, Strided x) {
  Scalar totals[MOST_PARTS];
  SharedTotal job = {LARGEST_MAGNITUDE, n, 0, x, x, totals};
  const Index parts = find_totals(context, &job);
  const Index i = first_of_largest(NULL, parts, contiguous(totals)) * job.part_length;
  return i + first_of_largest(context, min(job.part_length, n - i), strided_from(x, i));
}

Real largest_part(const Context *context, Index n, Strided x) {
  Real largest = 0;
  for (Index i = 0; i < n; i++) {
    if (context) checkpoint(context);
    const Scalar element = x.start[i * x.stride];
    largest = larger(largest, larger_part(element));
  }
  return largest;
}

Real scaled_norm(const Context *context, Index n, Strided x) {
  enum { STRETCH = 128 };
  const Real largest = largest_part(context, n, x);
  if (largest == 0 || !isfinite(largest)) return largest;
  const Real scale = unit_scale(largest);
  Scalar room[STRETCH];
  const Strided scaled = contiguous(room);
  double squares = 0;
  for (Index i = 0; i < n; i += STRETCH) {
    if (context) checkpoint(context);
    const Index count = min(STRETCH, n - i);
    update_vector(NULL, SCALE_BY_REAL, count, strided_from(x, i), scaled,
                  &(Coefficients){.alpha = scale});
    squares += real_part(total_of(NULL, SUM_OF_SQUARES, count, scaled, scaled));
  }
  return (Real)sqrt(squares) / scale;
}
