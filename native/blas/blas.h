// The operations on views that the factorizations are built from.
//
// A view carries its own transposition, conjugation and shape, so these take no options. Each
// reads implied zeros and ones as such, and writes stored elements only.
//
// Copying a view takes as long as a small product. So the busiest of these are inline, and build
// their views once, where the function that does the work reads them.
#pragma once

#include "blas/kernel.h"
#include "core/triangle.h"

// C := alpha A B + beta C. C is not read if beta is zero, nor A and B if alpha is.
#define update_product TYPED(update_product)
void update_product(Context *context, const Product *p);

ALWAYS_INLINE void gemm(Context *context, Scalar alpha, View a, View b, Scalar beta, View c) {
  update_product(context, &(Product){alpha, beta, a, b, c});
}

// The same without a context, in full storage with no side over SMALL_ORDER. alpha is not zero.
// Returns false, having done nothing, if an operand would have to be packed.
#define multiply_directly TYPED(multiply_directly)
bool multiply_directly(const Product *p);

// The same for some of a batch, whose A, B and C lie at the given spacings. It changes p.
#define multiply_each_directly TYPED(multiply_each_directly)
bool multiply_each_directly(Product *p, const Index spacings[3], Range some);

ALWAYS_INLINE void make_diagonal_real(View a) {
  for (Index i = 0; IS_COMPLEX && i < a.rows; i++) *address(a, i, i) = real_part(*address(a, i, i));
}

// C := alpha A A^H + beta C, on the lower triangle of the Hermitian matrix C.
ALWAYS_INLINE void update_hermitian(Context *context, Real alpha, View a, Real beta, View c) {
  // Whatever the imaginary parts hold must not reach the real ones, and rounding leaves new ones.
  make_diagonal_real(c);
  gemm(context, alpha, a, adjoint(a), beta, c);
  make_diagonal_real(c);
}

// The same on either triangle, with A^T if C is symmetric. A small one is shared by portions.
#define update_triangle TYPED(update_triangle)
void update_triangle(Context *context, Symmetry symmetry, Scalar alpha, View a, Scalar beta,
                     View c);

// The Hermitian one on a triangle that may be cut.
#define rank_update TYPED(rank_update)
void rank_update(Context *context, Real alpha, View a, Real beta, Triangle c);

// C := X + its mirror image + beta C on one triangle of C, in full storage, where X = alpha A B.
#define add_with_image TYPED(add_with_image)
void add_with_image(Context *context, Symmetry symmetry, Product p);

// As gemm, where A is one triangle of a symmetric or Hermitian matrix.
#define multiply_by_symmetric TYPED(multiply_by_symmetric)
void multiply_by_symmetric(Context *context, Symmetry symmetry, Product p);

// The way that it takes if B is wide. The triangle is the lower, and is mirrored as it is packed.
#define multiply_packing_symmetric TYPED(multiply_packing_symmetric)
void multiply_packing_symmetric(Context *context, Symmetry symmetry, Product p);

// The whole of such a matrix, from its lower triangle.
#define fill_out TYPED(fill_out)
void fill_out(Context *context, Symmetry symmetry, View l, View square);

// L is a lower triangle.
typedef struct {
  Operation operation;
  View l, b;
} TriangularSystem;

#define apply_lower TYPED(apply_lower)
void apply_lower(Context *context, const TriangularSystem *system);

ALWAYS_INLINE void apply_triangular(Context *context, Operation operation, View t, View b) {
  if (is_upper(t))
    apply_lower(context, &(TriangularSystem){operation, reversed(t), reversed(b)});
  else
    apply_lower(context, &(TriangularSystem){operation, t, b});
}

// B := T^-1 B. For B T^-1, transpose both. B may have implied zeros if the result has the same.
ALWAYS_INLINE void triangular_solve(Context *context, View t, View b) {
  apply_triangular(context, SOLVE, t, b);
}

// B := T B. For B T, transpose both.
ALWAYS_INLINE void triangular_multiply(Context *context, View t, View b) {
  apply_triangular(context, MULTIPLY, t, b);
}

// Either of those, for a triangle that may be cut, or for its adjoint.
#define apply_triangle TYPED(apply_triangle)
void apply_triangle(Context *context, Operation operation, const Triangle *t, bool by_adjoint,
                    const View *b);

// A solve by plain substitution, which has the same bits on every kernel.
enum { MAX_SUBSTITUTION = 64 }; // the largest order that it takes
#define triangular_substitute TYPED(triangular_substitute)
void triangular_substitute(Context *context, Triangle t, View b);

// to := from
#define copy_view TYPED(copy_view)
void copy_view(Context *context, const View *from, const View *to);

ALWAYS_INLINE void copy(Context *context, View from, View to) { copy_view(context, &from, &to); }

// The same for two triangles on the same side of the diagonal. If both are cut, they are cut alike.
#define copy_triangle TYPED(copy_triangle)
void copy_triangle(Context *context, Triangle from, Triangle to);

#define fill TYPED(fill)
void fill(const Context *context, View a, Scalar value);

#define set_identity TYPED(set_identity)
void set_identity(const Context *context, View a);

// A := alpha A. A is not read if alpha is zero.
#define rescale TYPED(rescale)
void rescale(Context *context, Scalar alpha, View a);

enum { FLOPS_PER_SWAP = 64 }; // its worth in time

typedef struct {
  View a;
  const Index *ipiv;
  Range steps;
  bool undoes;
} Interchanges;

#define apply_interchanges TYPED(apply_interchanges)
void apply_interchanges(Context *context, const Interchanges *job);

// For each step i in turn, interchanges the rows i and ipiv[i] - 1.
ALWAYS_INLINE void interchange_rows(Context *context, View a, const Index *ipiv, Range steps) {
  apply_interchanges(context, &(Interchanges){a, ipiv, steps, false});
}

// Undoes interchange_rows.
ALWAYS_INLINE void restore_rows(Context *context, View a, const Index *ipiv, Range steps) {
  apply_interchanges(context, &(Interchanges){a, ipiv, steps, true});
}

// Interchanges rows and columns i <= k of the matrix whose lower triangle is a.
#define swap_symmetric TYPED(swap_symmetric)
void swap_symmetric(Symmetry symmetry, View a, Index i, Index k);

// The greatest |x[i]|, or 0. The elements are finite.
#define largest_modulus TYPED(largest_modulus)
Real largest_modulus(const Context *context, Index n, const Scalar *x);

#define is_finite_vector TYPED(is_finite_vector)
bool is_finite_vector(const Context *context, Index n, const Scalar *x);

// The first, or else the last, element of greatest magnitude among n >= 1. NaN never wins; if
// there is nothing else, the index is still in range.
#define index_of_largest TYPED(index_of_largest)
Index index_of_largest(const Context *context, Index n, const Scalar *x, bool prefer_last);

// The same without vectors.
static inline Index index_of_largest_short(Index n, Strided x, bool prefer_last) {
  Index winner = 0;
  Real largest = -1;
  for (Index i = 0; i < n; i++) {
    const Real here = magnitude(x.start[i * x.stride]);
    if (beats(here, largest, prefer_last)) largest = here, winner = i;
  }
  return winner;
}
