#include "tridiagonal/bisect.h"

#include "blas/kernel.h"
#include "spectrum/scaling.h"
#include "threads/loop.h"

Sturm sturm_work(Context *context, Index n) {
  const Diagonals room = scratch_diagonals(context, n);
  return (Sturm){n, 0, room.d, room.e, scratch(context, n, sizeof(Index)), 1, SAFE_MIN};
}

void prepare_sturm(Sturm *s, Diagonals t) {
  s->scale = unit_scale(largest_element(t) / STURM_SIZE);
  s->blocks = 0;
  for (Index i = 0; i < t.n; i++) {
    s->d[i] = t.d[i] * s->scale;
    const Real e = i > 0 ? t.e[i - 1] * s->scale : 0;
    const Real bound = i > 0 ? 4 * EPSILON * EPSILON * real_abs(s->d[i - 1] * s->d[i]) : 0;
    s->squares[i] = e * e < bound + SAFE_MIN ? 0 : e * e;
    if (i > 0 && s->squares[i] == 0) s->ends[s->blocks++] = i;
  }
  if (t.n > 0) s->ends[s->blocks++] = t.n;
  s->least_pivot = SAFE_MIN * larger(1, largest_real(t.n, s->squares));
}

typedef struct {
  Real low, high;
} Interval;

// Some rows of the matrix, which no others are coupled to.
typedef struct {
  const Sturm *sturm;
  Range rows;
  Interval bounds; // of their eigenvalues
  Real tolerance;
} Part;

// Gershgorin's bounds, with room for the errors of the counts.
static Part part_of(const Sturm *s, Range rows, Real tolerance) {
  Interval bounds = {s->d[rows.begin], s->d[rows.begin]};
  Real before = 0;
  for (Index i = rows.begin; i < rows.end; i++) {
    const Real after = i + 1 < rows.end ? real_sqrt(s->squares[i + 1]) : 0;
    bounds.low = smaller(bounds.low, s->d[i] - (before + after));
    bounds.high = larger(bounds.high, s->d[i] + before + after);
    before = after;
  }
  const Real size = larger(-bounds.low, bounds.high);
  const Real margin = 16 * EPSILON * size + 4 * s->least_pivot;
  return (Part){s,
                rows,
                {bounds.low - margin, bounds.high + margin},
                tolerance > 0 ? tolerance * s->scale : EPSILON * size};
}

static Index lanes_of(const Context *context) { return STURM_VECTORS * kernel_of(context)->width; }

// `shifts` and `counts` have room for all the lanes.
static void count_at(const Context *context, const Sturm *s, Range rows, Index count, Real *shifts,
                     Index *counts) {
  checkpoint(context);
  for (Index k = count; k < lanes_of(context); k++) shifts[k] = shifts[0];
  kernel_of(context)->count_eigenvalues(length(rows), s->d + rows.begin, s->squares + rows.begin,
                                        s->least_pivot, shifts, counts);
}

static bool is_narrow(const Part *part, Interval x) {
  const Real least = 2 * EPSILON * larger(-x.low, x.high) + part->sturm->least_pivot;
  return x.high - x.low <= larger(part->tolerance, least);
}

// Each index has a lane, and an interval that holds its eigenvalue above the low end. Every step
// halves that, so the loop ends within the range of the exponents.
static void enclose(const Context *context, const Part *part, Index count, const Index *indices,
                    Interval *intervals) {
  Real shifts[MAX_STURM_SHIFTS];
  Index counts[MAX_STURM_SHIFTS];
  for (Index k = 0; k < count; k++) intervals[k] = part->bounds;
  for (bool is_done = count == 0; !is_done;) {
    for (Index k = 0; k < count; k++) shifts[k] = (intervals[k].low + intervals[k].high) / 2;
    count_at(context, part->sturm, part->rows, count, shifts, counts);
    is_done = true;
    for (Index k = 0; k < count; k++) {
      if (is_narrow(part, intervals[k])) continue;
      *(counts[k] > indices[k] ? &intervals[k].high : &intervals[k].low) = shifts[k];
      is_done = false;
    }
  }
}

// A place in the ordered spectrum. It comes after those at or below `low`, and after so many more
// of those up to `high`, which cannot be told apart and are taken from the first blocks.
typedef struct {
  Interval at;
  Index ties;
} Cut;

static Cut cut_at_value(const Part *whole, Real value) {
  const Real x =
      smaller(whole->bounds.high, larger(whole->bounds.low, value * whole->sturm->scale));
  return (Cut){{x, x}, 0};
}

// The indices in some rows that lie between two cuts. It uses up the cuts' ties.
static Range between(const Context *context, const Sturm *s, Range rows, Cut cuts[2]) {
  Real shifts[MAX_STURM_SHIFTS] = {cuts[0].at.low, cuts[0].at.high, cuts[1].at.low,
                                   cuts[1].at.high};
  Index counts[MAX_STURM_SHIFTS], places[2];
  count_at(context, s, rows, 4, shifts, counts);
  for (Index k = 0; k < 2; k++) {
    const Index ties = min(cuts[k].ties, counts[2 * k + 1] - counts[2 * k]);
    places[k] = counts[2 * k] + ties;
    cuts[k].ties -= ties;
  }
  return (Range){places[0], max(places[0], places[1])};
}

static void find_cuts(const Context *context, const Sturm *s, const Selection *wanted,
                      Cut cuts[2]) {
  const Part whole = part_of(s, (Range){0, s->n}, wanted->tolerance);
  cuts[0] = cut_at_value(&whole, wanted->kind == BY_VALUE ? wanted->above : -INFINITY);
  cuts[1] = cut_at_value(&whole, wanted->kind == BY_VALUE ? wanted->up_to : INFINITY);
  if (wanted->kind != BY_INDEX) return;
  Interval ends[2];
  enclose(context, &whole, 2, (Index[]){wanted->indices.begin, wanted->indices.end - 1}, ends);
  Real shifts[MAX_STURM_SHIFTS] = {ends[0].low, ends[1].low};
  Index counts[MAX_STURM_SHIFTS];
  count_at(context, s, whole.rows, 2, shifts, counts);
  cuts[0] = (Cut){ends[0], wanted->indices.begin - counts[0]};
  cuts[1] = (Cut){ends[1], wanted->indices.end - counts[1]};
}

Range selected_indices(const Context *context, const Sturm *sturm, const Selection *wanted) {
  if (wanted->kind == BY_INDEX) return wanted->indices;
  if (wanted->kind == ALL_VALUES || sturm->n == 0) return (Range){0, sturm->n};
  Cut cuts[2];
  find_cuts(context, sturm, wanted, cuts);
  return between(context, sturm, (Range){0, sturm->n}, cuts);
}

typedef struct {
  Part part;
  Range indices;
  Real *values;
} Block;

static void bisect_groups(Context *worker, Range groups, const void *arguments) {
  const Block *b = arguments;
  const Index first = groups.begin * lanes_of(worker);
  const Index count = min(lanes_of(worker), length(b->indices) - first);
  Index indices[MAX_STURM_SHIFTS];
  Interval intervals[MAX_STURM_SHIFTS];
  for (Index k = 0; k < count; k++) indices[k] = b->indices.begin + first + k;
  enclose(worker, &b->part, count, indices, intervals);
  for (Index k = 0; k < count; k++)
    b->values[first + k] = (intervals[k].low + intervals[k].high) / 2;
}

static void bisect_block(Context *context, const Block *b) {
  enum { WORK_FOR_EACH = 2000 };
  const Index count = length(b->indices), groups = ceil_div(count, lanes_of(context));
  const double work = (double)length(b->part.rows) * (double)count * WORK_FOR_EACH;
  if (length(b->part.rows) == 1)
    b->values[0] = b->part.sturm->d[b->part.rows.begin];
  else
    parallel_for(context, (Loop){groups, 1, work}, bisect_groups, b);
}

Index bisect(Context *context, const Sturm *sturm, const Selection *wanted, Real *values,
             Index *blocks) {
  if (most_selected(wanted, sturm->n) == 0) return 0;
  Cut cuts[2];
  find_cuts(context, sturm, wanted, cuts);
  Index found = 0;
  for (Index b = 0; b < sturm->blocks; b++) {
    const Range rows = {b > 0 ? sturm->ends[b - 1] : 0, sturm->ends[b]};
    const Range indices = between(context, sturm, rows, cuts);
    if (length(indices) == 0) continue;
    bisect_block(context,
                 &(Block){part_of(sturm, rows, wanted->tolerance), indices, values + found});
    for (Index k = 0; k < length(indices); k++) blocks[found++] = b + 1;
  }
  scale_reals(found, 1 / sturm->scale, values);
  keep_within(wanted, found, values);
  return found;
}
