#include "spectrum/divide.h"

#include "spectrum/scaling.h"
#include "threads/loop.h"

typedef struct {
  const Division *division;
  const Part *all;
  const MergeWork *work;
} Problem;

typedef struct {
  const Problem *problem;
  Part parts[2];
  Index failures[2];
} Halves;

static Part part_of(const Part *p, Range rows, bool is_wide) {
  const Index i = rows.begin, n = length(rows);
  return (Part){p->first + i, diagonal_block(p->t, i, n), is_wide,
                block(p->right, i, i, n + is_wide, n + is_wide),
                is_empty(p->left) ? p->left : block(p->left, i, i, n, n)};
}

static Index solve_part(Context *context, const Problem *p, const Part *part);

static void solve_halves(Context *worker, Range some, const void *arguments) {
  Halves *halves = (Halves *)arguments;
  for (Index k = some.begin; k < some.end; k++)
    halves->failures[k] = solve_part(worker, halves->problem, &halves->parts[k]);
}

static Index solve_part(Context *context, const Problem *p, const Part *part) {
  const Division *division = p->division;
  const Index n = part->t.n, failure = (part->first + 1) * (p->all->t.n + 1) + part->first + n;
  if (n <= context->tuning->divide_leaf) return division->iterate(context, part) ? failure : 0;

  const bool is_bidiagonal = division->is_bidiagonal;
  const Index top = (n + is_bidiagonal) / 2;
  if (division->tear) division->tear(part->t, top);
  Halves halves = {p,
                   {part_of(part, (Range){0, top - is_bidiagonal}, is_bidiagonal),
                    part_of(part, (Range){top, n}, part->is_wide)},
                   {0}};
  const double work = (double)n * (double)n * (double)(n + 1000) / (is_bidiagonal ? 2 : 4);
  parallel_for(context, (Loop){2, 1, work}, solve_halves, &halves);
  if (halves.failures[0] || halves.failures[1]) return max(halves.failures[0], halves.failures[1]);

  const Real rho = division->couple(context, part, top, p->work->z + part->first);
  const Merge merge = {part->first, n, top, part->t.d, is_bidiagonal, rho, part->right, part->left};
  return merge_parts(context, &merge, p->work) ? 0 : failure;
}

Index divide_block(Context *context, const Division *division, const Part *all, Range rows,
                   const MergeWork *work) {
  const Part part = part_of(all, rows, false);
  const Real scale = scale_for_squares(largest_element(part.t));
  scale_diagonals(part.t, scale);
  const Index failure = solve_part(context, &(Problem){division, all, work}, &part);
  scale_reals(part.t.n, 1 / scale, part.t.d);
  return failure;
}
