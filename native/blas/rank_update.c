#include "blas/portions.h"

// The rows that some columns of a triangle reach.
ALWAYS_INLINE Range rows_of(View c, Range cols) {
  return nonzero_rows(c, cols.begin, length(cols));
}

static void multiply_by_columns(Context *context, Symmetry symmetry, const Product *p,
                                void (*multiply)(Context *, Symmetry, const Product *, Range)) {
  const Spread spread = is_upper(p->c) ? RISING : FALLING;
  multiply_by_portions(context, &(Portions){symmetry, p, p->c.cols, spread, multiply});
}

static void update_portion(Context *context, Symmetry symmetry, const Product *p, Range cols) {
  const Range rows = rows_of(p->c, cols);
  const View diagonal = part_at(p->c, cols, cols);
  if (symmetry == HERMITIAN) make_diagonal_real(diagonal); // as in update_hermitian
  gemm(context, p->alpha, row_block(p->a, rows.begin, length(rows)),
       col_block(p->b, cols.begin, length(cols)), p->beta, part_at(p->c, rows, cols));
  if (symmetry == HERMITIAN) make_diagonal_real(diagonal);
}

void update_triangle(Context *context, Symmetry symmetry, Scalar alpha, View a, Scalar beta,
                     View c) {
  enum { MOST_APPORTIONED = 128 }; // beyond which the threads do better to pack B together
  Product p = {alpha, beta, a, mirrored(a, symmetry), c};
  if (!has_contiguous_cols(c)) p = transposed_product(p);
  if (c.rows <= MOST_APPORTIONED)
    multiply_by_columns(context, symmetry, &p, update_portion);
  else
    update_portion(context, symmetry, &p, (Range){0, c.rows});
}

void rank_update(Context *context, Real alpha, View a, Real beta, Triangle c) {
  if (beta == 1 && (alpha == 0 || a.cols == 0)) return;
  c = as_lower(c);
  const View a1 = row_block(a, 0, c.first.rows), a2 = rows_from(a, c.first.rows);
  update_triangle(context, HERMITIAN, alpha, a1, beta, c.first);
  gemm(context, alpha, a2, adjoint(a1), beta, c.between);
  update_triangle(context, HERMITIAN, alpha, a2, beta, c.last);
}

enum { LARGEST_SQUARE = 384 };

_Static_assert(sizeof(Scalar) * (LARGEST_SQUARE + 32) * LARGEST_SQUARE <= MAX_BLOCK_BYTES,
               "a square must fit");

ALWAYS_INLINE void multiply_part(Context *context, const Product *p, View x, Range rows,
                                 Range cols) {
  gemm(context, p->alpha, row_block(p->a, rows.begin, length(rows)),
       col_block(p->b, cols.begin, length(cols)), 0, part_at(x, rows, cols));
}

// All of X costs as much as half of it and half of its image, and no tile is cut by the diagonal.
// Some columns of C need the same columns of X, and the same rows.
static void add_portion(Context *context, Symmetry symmetry, const Product *p, Range cols) {
  const Index n = p->c.rows;
  const Range rows = rows_of(p->c, cols);
  const Range beyond = is_upper(p->c) ? (Range){0, cols.begin} : (Range){cols.end, n};
  const Mark mark = mark_scratch(context);
  const View x = borrow_matrix(context, n, n);
  multiply_part(context, p, x, rows, cols);
  multiply_part(context, p, x, cols, beyond);
  const View own = part_at(x, rows, cols), opposite = part_at(x, cols, rows);
  const View c = part_at(p->c, rows, cols);
  kernel_of(context)->add_block_and_image(&own, &opposite, symmetry == HERMITIAN, p->beta, &c);
  release_scratch(context, mark);
}

void add_with_image(Context *context, Symmetry symmetry, Product p) {
  const bool adds = p.alpha != 0 && p.a.cols > 0;
  if (is_empty(p.c) || (!adds && p.beta == 1)) return;
  if (!has_plain_cols(p.c)) p = transposed_product(p);
  if (symmetry == HERMITIAN) make_diagonal_real(p.c); // as in update_hermitian
  if (adds && p.c.rows <= min(context->tuning->depth, LARGEST_SQUARE)) {
    multiply_by_columns(context, symmetry, &p, add_portion);
    return;
  }
  update_product(context, &p);
  gemm(context, mirror(p.alpha, symmetry), mirrored(p.b, symmetry), mirrored(p.a, symmetry), 1,
       p.c);
  if (symmetry == HERMITIAN) make_diagonal_real(p.c);
}
