// Matrix multiplication after Goto and van de Geijn (2008), with all three matrices as views.
//
// The threads pack a block of B together. Each then takes rows of C in turn, packs those rows of A
// into its own cache, and runs register tiles over them. An operand that is small, or little used,
// is not packed at all.
#include "blas/blas.h"
#include "blas/gemv.h"
#include "blas/long_sum.h"
#include "blas/pack.h"
#include "blas/spread.h"
#include "threads/loop.h"

// Where packing starts to pay, as measured.
enum {
  FEW_COLS = 32,
  MANY_COLS = 128,
  FEW_TERMS = 32,
  CACHED_ROWS = 192,
  CACHED_BYTES = 128 << 10
};

// A product whose B is one packed block. Its C is cut into slices of columns, and each slice into
// a portion of rows for each thread. A portion takes some steps of the parallel loop, of about a
// panel each.
typedef struct {
  Product product;
  Symmetry symmetry; // for which an operand that is a strict triangle stands
  Scalar *packed_b;  // or null
  bool packs_a;
  Cut portions;
  Index steps, slice_width;
  Index most_rows; // that are packed at once
} BlockProduct;

// The equivalent product whose C has plain, contiguous columns, as the microkernel needs.
static Product oriented(Product p) {
  if (!has_contiguous_cols(p.c)) p = transposed_product(p);
  if (p.c.row_stride < 0)
    p = (Product){p.alpha, p.beta, reversed(p.a), reversed(p.b), reversed(p.c)};
  if (p.c.conjugated) {
    p = (Product){conjugate(p.alpha), conjugate(p.beta), conjugated(p.a), conjugated(p.b),
                  conjugated(p.c)};
  }
  return p;
}

// The kernel takes the packed operand a panel at a time, as a view like any other.
static __attribute__((noinline)) void multiply_by_a_panels(const Kernel *kernel, const Product *p,
                                                           const Scalar *packed) {
  const Index mr = kernel->tile_rows, nr = kernel->tile_cols, depth = p->a.cols;
  // Every panel reads the same columns of B, which should stay in cache meanwhile.
  const Index width = round_up(1 + CACHED_BYTES / 2 / (depth * (Index)sizeof(Scalar)), nr);
  for (Index j = 0; j < p->c.cols; j += width) {
    const Index cols = min(width, p->c.cols - j);
    for (Index i = 0; i < p->c.rows; i += mr) {
      const Index rows = min(mr, p->c.rows - i);
      const Range terms = nonzero_cols(p->a, i, rows);
      const View panel =
          column_major(packed + i * depth + terms.begin * mr, rows, length(terms), mr);
      if (length(terms) > 0 || p->beta != 1)
        kernel->multiply_in_place(&(Product){p->alpha, p->beta, panel,
                                             block(p->b, terms.begin, j, length(terms), cols),
                                             block(p->c, i, j, rows, cols)});
    }
  }
}

static __attribute__((noinline)) void multiply_by_b_panels(const Kernel *kernel, const Product *p,
                                                           const Scalar *packed) {
  const Index nr = kernel->tile_cols, depth = p->a.cols;
  for (Index j = 0; j < p->c.cols; j += nr) {
    const Index cols = min(nr, p->c.cols - j);
    const Range terms = nonzero_rows(p->b, j, cols);
    const View panel = strided(packed + j * depth + terms.begin * nr, length(terms), cols, nr, 1);
    if (length(terms) > 0 || p->beta != 1)
      kernel->multiply_in_place(&(Product){p->alpha, p->beta,
                                           col_block(p->a, terms.begin, length(terms)), panel,
                                           col_block(p->c, j, cols)});
  }
}

// An estimate, from the middle of each strip of C.
static Index terms_in(const Product *p) {
  enum { STRIP = 16 };
  Index terms = 0;
  for (Index j = 0; j < p->c.cols; j += STRIP) {
    const Index cols = min(STRIP, p->c.cols - j), middle = j + cols / 2;
    const Range rows = nonzero_rows(p->c, middle, 1);
    const Range in_a = nonzero_cols(p->a, (rows.begin + rows.end) / 2, 1);
    terms += cols * length(rows) * length(intersection(in_a, nonzero_rows(p->b, middle, 1)));
  }
  return terms;
}

ALWAYS_INLINE void multiply_tiles(const Context *context, const Product *p, const Scalar *packed_a,
                                  const Scalar *packed_b) {
  const Kernel *kernel = kernel_of(context);
  if (packed_a && packed_b)
    kernel->multiply_packed(p, packed_a, packed_b);
  else if (packed_a)
    multiply_by_a_panels(kernel, p, packed_a);
  else if (packed_b)
    multiply_by_b_panels(kernel, p, packed_b);
  else
    kernel->multiply_in_place(p);
  if (context->supervisor) count_flops(context, terms_in(p) * FMA_FLOPS);
}

// WebAssembly's engines spend an instruction on each address that is not a constant from the last.
ALWAYS_INLINE bool pays_to_pack_both(const Product *p) {
  return IS_WEBASSEMBLY && min(p->c.rows, p->c.cols) > 2 * FEW_COLS && p->a.cols > FEW_TERMS;
}

// Packing pays if the copy is used many times, and if the original would not stay in cache.
ALWAYS_INLINE bool should_pack_a(const Product *p) {
  const View a = p->a;
  if (!is_dense(a) || a.row_step != 0 || a.row_stride != 1 || pays_to_pack_both(p)) return true;
  const bool is_evicted = a.rows > CACHED_ROWS || a.col_stride * (Index)sizeof(Scalar) % 1024 == 0;
  return p->c.cols > MANY_COLS || (is_evicted && a.cols > FEW_TERMS && p->c.cols > FEW_COLS);
}

// Lines that lie a large power of two apart have few places in the level 1 cache to compete for.
ALWAYS_INLINE bool do_rows_compete(const View *b) {
  enum { WAY_BYTES = 4096, WAYS = 8 };
  const Index stride = b->row_stride * (Index)sizeof(Scalar);
  return min(stride & -stride, WAY_BYTES) * b->rows > WAYS * WAY_BYTES;
}

ALWAYS_INLINE bool should_pack_b(const Product *p) {
  if (!is_dense(p->b) || p->b.row_step != 0 || pays_to_pack_both(p)) return true;
  if (p->c.rows > FEW_COLS && do_rows_compete(&p->b)) return true;
  const Index bytes = p->b.rows * p->b.cols * (Index)sizeof(Scalar);
  const bool is_small = bytes <= CACHED_BYTES;
  if (is_small && !should_pack_a(p)) return false;
  if (!has_contiguous_cols(p->b)) return p->c.rows > CACHED_ROWS || !is_small;
  const bool are_cols_far = bytes_apart(p->b.col_stride) > NEAR_BYTES;
  if (are_cols_far && !is_small && p->c.rows > 2 * FEW_COLS) return true;
  return p->c.rows > CACHED_ROWS && bytes > 3 * CACHED_BYTES;
}

static void pack_operand(const Kernel *kernel, Symmetry symmetry, View v, Index width,
                         Scalar *panels) {
  if (symmetry == GENERAL)
    pack(kernel, &v, width, panels);
  else
    pack_symmetric(kernel, symmetry, &v, width, panels);
}

static void pack_b_panels(Context *worker, Range panels, const void *arguments) {
  const BlockProduct *job = arguments;
  const Kernel *kernel = kernel_of(worker);
  const View b = job->product.b;
  const Index nr = kernel->tile_cols, j = panels.begin * nr;
  const Index cols = min(length(panels) * nr, b.cols - j);
  const View rows = transposed(col_block(b, j, cols));
  pack_operand(kernel, job->symmetry, rows, nr, job->packed_b + j * b.rows);
}

static void multiply_rows(Context *worker, const BlockProduct *job, Index slice, Index i,
                          Index rows) {
  const Kernel *kernel = kernel_of(worker);
  const Product *p = &job->product;
  const Index mr = kernel->tile_rows, j = slice * job->slice_width;
  const Index cols = min(job->slice_width, p->c.cols - j);
  Product part = {p->alpha, p->beta, row_block(p->a, i, rows), col_block(p->b, j, cols),
                  block(p->c, i, j, rows, cols)};
  if (length(nonzero_cols(part.c, 0, rows)) == 0) return;
  const Mark mark = mark_scratch(worker);
  Scalar *packed_a = job->packs_a ? room_to_pack(worker, part.a, mr) : NULL;
  if (packed_a) pack_operand(kernel, job->symmetry, part.a, mr, packed_a);
  if (job->symmetry != GENERAL) part.a = all_of(part.a), part.b = all_of(part.b);
  multiply_tiles(worker, &part, packed_a, job->packed_b ? job->packed_b + j * p->b.rows : NULL);
  release_scratch(worker, mark);
}

static Index row_at_step(const BlockProduct *job, Index mr, Index step) {
  const Index k = step / job->steps, taken = step % job->steps;
  if (taken == 0) return start_of_portion(job->portions, k);
  const Range rows = lines_in(job->portions, (Range){k, k + 1});
  return rows.begin + ceil_div(length(rows), mr) * taken / job->steps * mr;
}

static void multiply_piece(Context *worker, Range piece, const void *arguments) {
  const BlockProduct *job = arguments;
  const Index mr = kernel_of(worker)->tile_rows, in_slice = job->portions.count * job->steps;
  for (Index slice = piece.begin / in_slice; slice * in_slice < piece.end; slice++) {
    const Index first = slice * in_slice;
    Range steps = clipped((Range){piece.begin - first, piece.end - first}, in_slice);
    // Long rows go first, which leaves short ones to even out the end.
    if (job->product.c.highest < job->product.c.cols - 1)
      steps = (Range){in_slice - steps.end, in_slice - steps.begin};
    const Range rows = {row_at_step(job, mr, steps.begin), row_at_step(job, mr, steps.end)};
    const Index height = even_piece(length(rows), job->most_rows, mr);
    for (Index i = rows.begin; i < rows.end; i += height)
      multiply_rows(worker, job, slice, i, min(height, rows.end - i));
  }
}

static Cut portions_of_rows(const Context *context, Symmetry symmetry, const Product *p,
                            Index threads) {
  const View *c = &p->c;
  const bool is_triangle =
      c->rows == c->cols && (c->lowest <= 1 - c->rows) != (c->highest >= c->cols - 1);
  const Spread spread = !is_triangle ? EVENLY : is_upper(*c) ? FALLING : RISING;
  // Where A has zeros the tiles may not move, since they decide which of those a NaN meets.
  const bool has_zeros = symmetry == GENERAL && !is_dense(p->a);
  const Index grain = has_zeros ? kernel_of(context)->tile_rows : kernel_of(context)->width;
  // Within a task, the other threads are busy with their own, and come late if at all.
  return (Cut){c->rows, context->offer ? 1 : threads, spread, grain};
}

static void multiply_block(Context *context, Symmetry symmetry, Product p) {
  enum { PANELS_PER_HELPER = 4 }; // enough to share evenly
  const Kernel *kernel = kernel_of(context);
  const Index mr = kernel->tile_rows, nr = kernel->tile_cols, depth = p.a.cols;
  const Index row_panels = ceil_div(p.c.rows, mr), col_panels = ceil_div(p.c.cols, nr);
  const double work = work_of(&p);
  const Index threads = threads_for(context, work);
  const Index wanted_slices = max(1, ceil_div(PANELS_PER_HELPER * (threads - 1), row_panels));
  const Index slice_panels = ceil_div(col_panels, wanted_slices);
  const Mark mark = mark_scratch(context);
  const Index a_panels =
      max(1, context->tuning->a_block_bytes / (mr * depth * (Index)sizeof(Scalar)));
  const Cut portions = portions_of_rows(context, symmetry, &p, wanted_slices > 1 ? 1 : threads);
  const BlockProduct job = {p,
                            symmetry,
                            should_pack_b(&p) ? room_to_pack(context, transposed(p.b), nr) : NULL,
                            should_pack_a(&p),
                            portions,
                            ceil_div(row_panels, portions.count),
                            slice_panels * nr,
                            a_panels * mr};
  if (job.packed_b) parallel_for(context, (Loop){col_panels, 64, work}, pack_b_panels, &job);
  parallel_for(
      context,
      (Loop){portions.count * job.steps * ceil_div(col_panels, slice_panels), a_panels, work},
      multiply_piece, &job);
  release_scratch(context, mark);
}

_Static_assert(sizeof(Scalar) * CACHED_ROWS * CACHED_ROWS <= MAX_PACKED_A_BYTES,
               "a small A must fit");

// One block on one thread, with none of the planning that would outweigh the arithmetic.
static __attribute__((noinline)) void multiply_small(Context *context, const Product *p) {
  const Kernel *kernel = kernel_of(context);
  const Mark mark = mark_scratch(context);
  const Scalar *packed_a = should_pack_a(p) ? packed_copy(context, p->a, kernel->tile_rows) : NULL;
  const Scalar *packed_b =
      should_pack_b(p) ? packed_copy(context, transposed(p->b), kernel->tile_cols) : NULL;
  multiply_tiles(context, p, packed_a, packed_b);
  release_scratch(context, mark);
}

// Nor is it a long sum. This decides how it is rounded, and so may not ask about the threads.
static bool is_small(const Context *context, const Product *p) {
  const Tuning *tuning = context->tuning;
  return p->a.cols <= min(min(tuning->sum_part / 4, tuning->depth), CACHED_ROWS) &&
         max(p->c.rows, p->c.cols) <= CACHED_ROWS && work_of(p) < tuning->parallel_work;
}

static void multiply_blocks(Context *context, Symmetry symmetry, Product p) {
  const Tuning *tuning = context->tuning;
  const Index nr = kernel_of(context)->tile_cols;
  const Index depth = even_piece(p.a.cols, IS_DOUBLE ? tuning->depth : tuning->single_depth, 1);
  const Index b_panels = tuning->b_block_bytes / (nr * depth * (Index)sizeof(Scalar));
  const Index width = even_piece(p.c.cols, max(2, b_panels) * nr, nr);
  for (Index j = 0; j < p.c.cols; j += width) {
    const Index cols = min(width, p.c.cols - j);
    for (Index k = 0; k < p.a.cols; k += depth) {
      const Index count = min(depth, p.a.cols - k);
      multiply_block(context, symmetry,
                     (Product){p.alpha, k == 0 ? p.beta : 1, col_block(p.a, k, count),
                               block(p.b, k, j, count, cols), col_block(p.c, j, cols)});
    }
  }
}

// With the bits of multiply_small.
static __attribute__((noinline)) void share_small(Context *context, const Product *p) {
  multiply_blocks(context, GENERAL, oriented(*p));
}

void multiply_packing_symmetric(Context *context, Symmetry symmetry, Product p) {
  p.a = strictly_lower(p.a);
  multiply_blocks(context, symmetry, oriented(p));
}

// Leaves out the rows, columns and terms that bands and triangles make zero.
static Product trimmed(Product p) {
  const Range rows = nonzero_rows(p.c, 0, p.c.cols), cols = nonzero_cols(p.c, 0, p.c.rows);
  const Range terms = intersection(nonzero_cols(p.a, rows.begin, length(rows)),
                                   nonzero_rows(p.b, cols.begin, length(cols)));
  const bool only_adds = p.beta == 1;
  const Range i =
      only_adds ? intersection(rows, nonzero_rows(p.a, terms.begin, length(terms))) : rows;
  const Range j =
      only_adds ? intersection(cols, nonzero_cols(p.b, terms.begin, length(terms))) : cols;
  return (Product){p.alpha, p.beta, block(p.a, i.begin, terms.begin, length(i), length(terms)),
                   block(p.b, terms.begin, j.begin, length(terms), length(j)),
                   block(p.c, i.begin, j.begin, length(i), length(j))};
}

static bool suits_gemv(Product p) {
  return p.c.cols == 1 && is_dense(p.a) && is_dense(p.b) && is_dense(p.c) &&
         has_contiguous_lines(p.a);
}

// The kernels cannot write such a C, so each tile of it goes through scratch.
static __attribute__((noinline)) void multiply_scattered(Context *context, const Product *p) {
  enum { SIDE = 64 };
  const Mark mark = mark_scratch(context);
  const View room = borrow_matrix(context, min(SIDE, p->c.rows), min(SIDE, p->c.cols));
  for (Index j = 0; j < p->c.cols; j += SIDE) {
    const Index cols = min(SIDE, p->c.cols - j);
    const Range stored = nonzero_rows(p->c, j, cols);
    for (Index i = stored.begin; i < stored.end; i += SIDE) {
      const Index rows = min(SIDE, stored.end - i);
      const View c = block(p->c, i, j, rows, cols), tile = leading(room, rows, cols);
      if (p->beta != 0) copy(context, c, tile);
      gemm(context, p->alpha, row_block(p->a, i, rows), col_block(p->b, j, cols), p->beta, tile);
      copy(context, tile, c);
    }
  }
  release_scratch(context, mark);
}

static __attribute__((noinline)) void multiply_large(Context *context, Product p) {
  const Scalar alpha = p.alpha, beta = p.beta;
  if (!is_dense(p.a) || !is_dense(p.b) || !is_dense(p.c)) p = trimmed(p);
  if (alpha == 0 || p.a.cols == 0 || is_empty(p.c)) {
    rescale(context, beta, p.c);
    return;
  }
  if (p.c.rows == 1 && p.c.cols > 1) p = transposed_product(p);
  if (suits_long_sum(context, p.a, p.b, p.c)) {
    const Range middle = dense_terms(p.a, p.b);
    gemm(context, alpha, col_block(p.a, 0, middle.begin), row_block(p.b, 0, middle.begin), beta,
         p.c);
    add_long_sum(context, alpha, col_block(p.a, middle.begin, length(middle)),
                 row_block(p.b, middle.begin, length(middle)), p.c);
    gemm(context, alpha, cols_from(p.a, middle.end), rows_from(p.b, middle.end), 1, p.c);
  } else if (suits_gemv(p)) {
    gemv(context, alpha, p.a, p.b, beta, p.c);
  } else {
    multiply_blocks(context, GENERAL, oriented(p));
  }
}

void update_product(Context *context, const Product *p) {
  if (is_empty(p->c)) return;
  checkpoint(context);
  const bool is_thin =
      min(p->c.rows, p->c.cols) == 1 && max(p->a.cols, p->c.rows * p->c.cols) > FEW_TERMS;
  if (!has_contiguous_lines(p->c)) {
    multiply_scattered(context, p);
  } else if (!is_small(context, p) || is_thin || p->alpha == 0 || p->a.cols == 0) {
    multiply_large(context, *p);
  } else if (repays_sharing(context, work_of(p))) {
    share_small(context, p);
  } else if (has_plain_cols(p->c) && !should_pack_a(p) && !should_pack_b(p)) {
    multiply_tiles(context, p, NULL, NULL);
  } else if (has_plain_cols(p->c)) {
    multiply_small(context, p);
  } else {
    const Product turned = oriented(*p);
    multiply_small(context, &turned);
  }
}
