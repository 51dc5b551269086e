#include "schur/early_deflation.h"

#include "blas/blas.h"
#include "schur/blocks.h"
#include "schur/hessenberg.h"
#include "schur/iterate.h"
#include "schur/reorder.h"

static Index block_order(Index n) { return 3 * bulges_for(n); }

const EarlyWork *early_work(Context *context, Index n, bool with_b) {
  if (n < context->tuning->early_deflation) return NULL;
  const Index order = block_order(n), side = order + 1, b_side = with_b ? side : 0;
  EarlyWork *work = scratch(context, 1, sizeof *work);
  if (!work) return NULL;
  work->a = scratch_matrix(context, side, side), work->z = scratch_matrix(context, side, side);
  work->b = scratch_matrix(context, b_side, b_side);
  work->q = scratch_matrix(context, b_side, b_side);
  work->strip = scratch(context, scratch_stride(n) * scratch_stride(order), sizeof(Scalar));
  work->shifts = scratch(context, order, sizeof(Number));
  work->inner = early_work(context, order, with_b);
  return work;
}

static Pencil without_border(const Pencil *p) {
  return (Pencil){p->n - 1,
                  grid_from(p->a, 1, 1),
                  grid_from(p->b, 1, 1),
                  grid_from(p->q, 1, 1),
                  grid_from(p->z, 1, 1),
                  true};
}

static Pencil bordered_copy(Context *context, const Pencil *p, Range rows, const EarlyWork *work) {
  const Pencil own = {length(rows) + 1, grid_of(work->a), grid_of(work->b),
                      grid_of(work->q), grid_of(work->z), true};
  for (int k = 0; k <= has_b(p); k++) {
    const View to = square(k ? own.b : own.a, own.n);
    fill(context, to, 0);
    copy(context, diagonal_part(k ? p->b : p->a, rows), trailing(to, 1));
    set_identity(context, square(k ? own.q : own.z, own.n));
  }
  return own;
}

static Scalar spike_at(const Pencil *t, Scalar joint, Index i) {
  return mul(joint, conjugate(*cell(has_b(t) ? t->q : t->z, 0, i)));
}

static bool has_converged(const Pencil *t, Scalar joint, Index k, Index size) {
  Real spike = magnitude(spike_at(t, joint, k)), scale = magnitude(*cell(t->a, k, k));
  if (size == 2) {
    const Block m = block_at(t->a, k);
    spike = larger(spike, magnitude(spike_at(t, joint, k + 1)));
    scale += real_sqrt(magnitude(m.b)) * real_sqrt(magnitude(m.c));
  }
  return spike <= larger(TINY, ULP * (scale == 0 ? magnitude(joint) : scale));
}

// Each eigenvalue is tested in the last place, and moved out of the way if it fails. Returns how
// many rows are kept, at the top. The first so many are not in Schur form.
static Index keep_unconverged(Context *context, const Pencil *t, Scalar joint, Index unsolved) {
  const Mark mark = mark_scratch(context);
  Window w;
  open_window(context, t, &w);
  Index end = t->n;
  for (Index tested = unsolved; tested < end;) {
    const Index size = min(size_until(t, end), end - tested);
    Index at = end - size;
    if (has_converged(t, joint, at, size)) {
      end = at;
      continue;
    }
    move_block(&w, &at, tested);
    flush_window(&w);
    tested = at + size;
  }
  release_scratch(context, mark);
  return end;
}

// Returns the number of bulges.
static Index pair_shifts(const Pencil *t, Range rows, Real least_pivot, Number *shifts) {
  Index count = 0;
  Number single = 0;
  bool has_single = false;
  for (Index k = rows.begin, size = 0; k < rows.end; k += size) {
    const Eigenvalue e = eigenvalue_at(t, k, size = size_from(t, k));
    if (magnitude(e.beta) <= least_pivot) continue;
    const Number value = number_quotient(e.alpha, e.beta);
    if (size == 1 && (has_single = !has_single)) {
      single = value;
      continue;
    }
    shifts[count++] = value;
    shifts[count++] = size == 1 ? single : number_conjugate(value);
  }
  return count / 2;
}

// X := X U
static void multiply_strip(Context *context, View x, View u, Scalar *room) {
  if (is_empty(x)) return;
  View own = has_contiguous_cols(x)
                 ? column_major(room, x.rows, x.cols, scratch_stride(x.rows))
                 : transposed(column_major(room, x.cols, x.rows, scratch_stride(x.cols)));
  own.conjugated = x.conjugated;
  copy(context, x, own);
  gemm(context, 1, own, u, 0, x);
}

// The active rows go by themselves, so that their bits do not depend on what else is wanted.
static void apply_to_pencil(const Window *w, Range rows, const Pencil *t, Scalar *room) {
  Context *context = w->context;
  const Pencil *p = &w->p;
  const View z = square(t->z, t->n), q = has_b(t) ? square(t->q, t->n) : z;
  const Index top = w->active.begin;
  for (int k = 0; k <= has_b(p); k++) {
    const View x = square(k ? p->b : p->a, p->n), cols = col_block(x, rows.begin, t->n);
    copy(context, square(k ? t->b : t->a, t->n), row_block(cols, rows.begin, t->n));
    multiply_strip(context, row_block(cols, top, rows.begin - top), z, room);
    if (!p->is_whole) continue;
    multiply_strip(context, row_block(cols, 0, top), z, room);
    multiply_strip(context, adjoint(block(x, rows.begin, rows.end, t->n, p->n - rows.end)), q,
                   room);
  }
  if (p->z.start) multiply_strip(context, col_block(square(p->z, p->n), rows.begin, t->n), z, room);
  if (p->q.start) multiply_strip(context, col_block(square(p->q, p->n), rows.begin, t->n), q, room);
}

EarlyOutcome deflate_early(Window *w, Real least_pivot, const EarlyWork *work) {
  Context *context = w->context;
  const Range rows = {w->active.end - block_order(length(w->active)), w->active.end};
  flush_window(w);
  const Pencil bordered = bordered_copy(context, &w->p, rows, work), t = without_border(&bordered);
  Scalar *joint = cell(w->p.a, rows.begin, rows.begin - 1);
  const Index unsolved = iterate_on_part(context, &t, (Range){0, t.n}, least_pivot, work->inner);
  const Index kept = keep_unconverged(context, &t, *joint, unsolved);
  const Index bulges = pair_shifts(&t, (Range){unsolved, kept}, least_pivot, work->shifts);
  if (kept < t.n) {
    for (Index i = 0; i < kept; i++) *cell(bordered.a, i + 1, 0) = spike_at(&t, *joint, i);
    reduce_by_rotations(context, &bordered, (Range){0, kept + 1});
    *joint = *cell(bordered.a, 1, 0);
    apply_to_pencil(w, rows, &t, work->strip);
  }
  return (EarlyOutcome){t.n - kept, kept, bulges};
}
