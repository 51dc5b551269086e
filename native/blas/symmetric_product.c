// A small matrix is filled out to a square. With many columns in B, a large one is mirrored as it
// is packed. With few, recursion leaves the work to gemm, which reads most of it where it lies.
#include "blas/copy.h"
#include "blas/portions.h"

enum { LARGEST_SQUARE = 192, FEW_COLS = 64 };

_Static_assert(sizeof(Scalar) * (LARGEST_SQUARE + 32) * LARGEST_SQUARE <= MAX_BLOCK_BYTES,
               "a square must fit");

// The rows from `first` on.
static void fill_out_rows(Context *context, Symmetry symmetry, View l, Index first, View rows) {
  View sides[2] = {row_block(l, first, rows.rows),
                   row_block(mirrored(strictly_lower(l), symmetry), first, rows.rows)};
  copy_joined(kernel_of(context), sides, rows);
  if (symmetry == HERMITIAN) make_diagonal_real(cols_from(rows, first));
}

void fill_out(Context *context, Symmetry symmetry, View l, View square) {
  for (Index i = 0; i < l.rows; i += LARGEST_SQUARE) {
    checkpoint(context);
    fill_out_rows(context, symmetry, l, i, row_block(square, i, min(LARGEST_SQUARE, l.rows - i)));
  }
}

// Those rows of A are filled out to lie as C does, so that the multiply need not pack them.
static void multiply_rows(Context *context, Symmetry symmetry, const Product *p, Range rows) {
  const Index n = p->a.rows, count = length(rows);
  const Mark mark = mark_scratch(context);
  const View a = has_contiguous_cols(p->c) ? borrow_matrix(context, count, n)
                                           : transposed(borrow_matrix(context, n, count));
  fill_out_rows(context, symmetry, p->a, rows.begin, a);
  gemm(context, p->alpha, a, p->b, p->beta, row_block(p->c, rows.begin, count));
  release_scratch(context, mark);
}

static void multiply_lower(Context *context, Symmetry symmetry, const Product *p) {
  if (p->a.rows <= min(context->tuning->depth, LARGEST_SQUARE)) {
    multiply_by_portions(context, &(Portions){symmetry, p, p->a.rows, EVENLY, multiply_rows});
    return;
  }
  const Triangle a = halved(p->a);
  const Index k = a.first.rows;
  const View b1 = row_block(p->b, 0, k), b2 = rows_from(p->b, k);
  const View c1 = row_block(p->c, 0, k), c2 = rows_from(p->c, k);
  multiply_lower(context, symmetry, &(Product){p->alpha, p->beta, a.first, b1, c1});
  gemm(context, p->alpha, mirrored(a.between, symmetry), b2, 1, c1);
  gemm(context, p->alpha, a.between, b1, p->beta, c2);
  multiply_lower(context, symmetry, &(Product){p->alpha, 1, a.last, b2, c2});
}

void multiply_by_symmetric(Context *context, Symmetry symmetry, Product p) {
  if (is_upper(p.a)) p.a = mirrored(p.a, symmetry);
  if (p.alpha == 0 || is_empty(p.c))
    rescale(context, p.beta, p.c);
  else if (p.a.rows > min(context->tuning->depth, LARGEST_SQUARE) &&
           p.c.cols > min(context->tuning->depth, FEW_COLS))
    multiply_packing_symmetric(context, symmetry, p);
  else
    multiply_lower(context, symmetry, &p);
}
