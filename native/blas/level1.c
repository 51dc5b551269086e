#include "blas/level1.h"

#include "threads/loop.h"

// Its worth in time, in flops, when the vector is in cache.
static Index work_of_element(Strided x) {
  const Index apart = clamp(max(x.stride, -x.stride), 1, CACHE_LINE / sizeof(Scalar));
  return max(apart * (Index)sizeof(Scalar), x.stride == 1 ? 1 : 16);
}

static double work_of_pass(Index n, Strided x, Strided y) {
  return (double)n * (double)(work_of_element(x) + (x.start == y.start ? 0 : work_of_element(y)));
}

// The parts of a long vector. They do not depend on the threads, so a sum is always rounded alike.
// Sums and updates have the same, so a thread finds its elements where its last pass left them.
typedef struct {
  Index n, count;
  Index length, lead; // of each part, and what the first has besides
} Parts;

enum { MOST_PARTS = 128, PART_BYTES = PASS_PIECE_BYTES / 2 };
enum { LONGEST_PIECE = 1 << 18 }; // between two checkpoints

// The caller has the first part, and gets through its lead while a helper comes and goes.
ALWAYS_INLINE Parts parts_of(Index n, Strided x, Index part_bytes) {
  enum { GRAIN = 64, LEAD_BYTES = 16 << 10 };
  const Index lead = min(n / 8, LEAD_BYTES / work_of_element(x)) / GRAIN * GRAIN;
  const Index wanted = min(2 * ceil_div(n * work_of_element(x), 2 * part_bytes), MOST_PARTS);
  const Index length = round_up(ceil_div(n - lead, wanted), GRAIN);
  return (Parts){n, ceil_div(n - lead, length), length, lead};
}

static Range elements_in(const Parts *parts, Range some) {
  return (Range){some.begin == 0 ? 0 : parts->lead + some.begin * parts->length,
                 min(parts->lead + some.end * parts->length, parts->n)};
}

static void pass_over(Context *context, const Parts *parts, Strided x, Strided y, LoopBody body,
                      const void *job) {
  parallel_pass(context, (Loop){parts->count, 1, work_of_pass(parts->n, x, y)}, body, job);
}

typedef struct {
  Parts parts;
  Update form;
  Strided x, y;
  const Coefficients *coefficients;
} SharedUpdate;

static void update_parts(Context *worker, Range some, const void *arguments) {
  const SharedUpdate *job = arguments;
  const Range elements = elements_in(&job->parts, some);
  for (Index i = elements.begin; i < elements.end; i += LONGEST_PIECE) {
    checkpoint(worker);
    const Index count = min(LONGEST_PIECE, elements.end - i);
    update_vector(NULL, job->form, count, strided_from(job->x, i), strided_from(job->y, i),
                  job->coefficients);
    count_flops(worker, count * FMA_FLOPS);
  }
}

static bool lies_below(Index n, Strided x, Strided y) {
  return (uintptr_t)(x.start + (n - 1) * max(x.stride, 0)) <
         (uintptr_t)(y.start + (n - 1) * min(y.stride, 0));
}

// Old programs shift or compact an array by copying it onto itself, and sum into one element by a
// zero stride.
static bool depends_on_order(Update form, Index n, Strided x, Strided y) {
  if (y.stride == 0 || (x.stride == 0 && (form == SWAP || form == ROTATE))) return true;
  if (lies_below(n, x, y) || lies_below(n, y, x)) return false;
  // Two rows of one matrix have no element in common.
  const Index distance = y.start - x.start;
  return x.stride != y.stride || (distance != 0 && distance % x.stride == 0);
}

void update_in_parts(Context *context, Update form, Index n, Strided x, Strided y,
                     const Coefficients *coefficients) {
  const SharedUpdate job = {parts_of(n, y, PART_BYTES), form, x, y, coefficients};
  if (depends_on_order(form, n, x, y))
    update_parts(context, (Range){0, job.parts.count}, &job);
  else
    pass_over(context, &job.parts, x, y, update_parts, &job);
}

typedef struct {
  Parts parts;
  Total form;
  Strided x, y;
  Scalar *totals;
} SharedTotal;

static Scalar total_of_range(Context *worker, const SharedTotal *job, Index i, Index count) {
  if (count > LONGEST_PIECE) {
    const Index half = count / 2;
    return joined_totals(job->form, total_of_range(worker, job, i, half),
                         total_of_range(worker, job, i + half, count - half));
  }
  checkpoint(worker);
  count_flops(worker, count * FMA_FLOPS);
  return total_of(NULL, job->form, count, strided_from(job->x, i), strided_from(job->y, i));
}

static void total_parts(Context *worker, Range some, const void *arguments) {
  const SharedTotal *job = arguments;
  for (Index k = some.begin; k < some.end; k++) {
    const Range part = elements_in(&job->parts, (Range){k, k + 1});
    job->totals[k] = total_of_range(worker, job, part.begin, length(part));
  }
}

Scalar total_in_parts(Context *context, Total form, Index n, Strided x, Strided y) {
  Scalar totals[MOST_PARTS];
  const SharedTotal job = {parts_of(n, x, PART_BYTES), form, x, y, totals};
  pass_over(context, &job.parts, x, y, total_parts, &job);
  const Total of_totals = form == LARGEST_MAGNITUDE ? form : SUM;
  return total_of(NULL, of_totals, job.parts.count, contiguous(totals), contiguous(totals));
}

Index search_in_parts(Context *context, Index n, Strided x) {
  Scalar totals[MOST_PARTS];
  // The parts are short, since the winner is read again by one thread.
  const SharedTotal job = {parts_of(n, x, PART_BYTES / 4), LARGEST_MAGNITUDE, x, x, totals};
  pass_over(context, &job.parts, x, x, total_parts, &job);
  const Index k = first_of_largest(NULL, job.parts.count, contiguous(totals));
  const Range part = elements_in(&job.parts, (Range){k, k + 1});
  return part.begin + first_of_largest(context, length(part), strided_from(x, part.begin));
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
