// The innermost loops, of which each instruction set has its own copy.
//
// Every element goes through the same operations wherever it lies in a vector or a tile, so
// results depend neither on alignment nor on how the work is shared. (Sums along a line, and
// add_to_lines, may depend on the line's length, and so threads never share a line in those.)
#pragma once

#include "blas/vector_jobs.h"
#include "cholla/api.h"
#include "core/series.h"

// C := alpha A B + beta C
typedef struct {
  Scalar alpha, beta;
  View a, b, c;
} Product;

ALWAYS_INLINE Product transposed_product(Product p) {
  return (Product){p.alpha, p.beta, transposed(p.b), transposed(p.a), transposed(p.c)};
}

// As threads_for takes it, if all three are dense.
ALWAYS_INLINE double work_of(const Product *p) {
  return (double)p->c.rows * (double)p->c.cols * (double)p->a.cols * FMA_WORK;
}

// Substitution is a solve in the textbook's order and with nothing fused.
typedef enum { SOLVE, SUBSTITUTE, MULTIPLY } Operation;

// An upper triangle of order n.
typedef struct {
  Index n;
  Lines columns;
  Index down; // the stride along them
  bool is_conjugated, is_unit;
  const Divisor *divisors; // of the diagonal, for a solve, unless that is ones
} UpperFactor;

// Tiny square matrices or their LU factors, and the right-hand sides to solve for, if any.
typedef struct {
  Matrices a;
  IntegerVectors ipiv;
  Matrices b;
  bool factors, inverts;
} LuBatch;

// Room for the latest columns of a factor. Element (i, j) is at (i + j stride) modulo the size.
typedef struct {
  Scalar *start;
  Index stride, size; // a multiple of the kernel's width, and a power of two
} CholeskyRing;

// The vectors of a column that are updated together, and the columns that are fetched ahead.
enum { CHOLESKY_GROUP = 4, CHOLESKY_LEAD = 2 };

enum { DOT_LINES = 3, STURM_VECTORS = 4, MAX_STURM_SHIFTS = STURM_VECTORS * 16 };

// A vector's load waits long for a store of another size or place. Small factorizations read each
// line just after writing it, so lines this short go faster one element at a time.
enum { TINY_LENGTH = 8 };

// A packed panel of A has tile_rows adjacent elements for each of its columns, and a packed panel
// of B has tile_cols for each of its rows.
typedef struct {
  Index tile_rows, tile_cols;
  Index width; // scalars in a vector

  // C has plain columns. The first takes the shapes of A and B from p, and their elements from the
  // panels.
  void (*multiply_packed)(const Product *p, const Scalar *packed_a, const Scalar *packed_b);

  // The same, with the same bits. A and B are dense, with no step down their columns, and A's are
  // contiguous.
  void (*multiply_in_place)(const Product *p);

  // The same again, in full storage at any strides, where A has no side over TINY_ORDER. It takes
  // some of a batch, whose A, B and C lie at the given spacings.
  void (*multiply_tiny)(const Product *p, const Index spacings[3], Range some);

  // X := X U^-1 or X U, where X has at least `width` rows.
  void (*apply_upper)(Operation operation, const UpperFactor *u, Index rows, Lines x);

  // B := L B, where B has contiguous columns. L's run forwards, and hold its diagonal.
  void (*multiply_by_lower)(const View *l, const View *b);

  // x := L^-1 x, as both lie in memory. x runs in the direction of L's contiguous lines. If L is a
  // band, it has at least MAX_NARROW_BAND subdiagonals.
  void (*substitute_line)(const View *l, Scalar *x);

  // Divides the first column of A by the pivot, unless that is zero, and takes its multiples of the
  // pivot's row from the others. So many rows `above` A may be rewritten as they are. Returns what
  // index_of_largest would for the second column.
  Index (*eliminate)(Index above, Index rows, Index cols, Scalar *a, Index stride,
                     const Scalar *pivot_row);

  // A := L, where A = L L^H is a lower triangle or band. Returns 0, or the order of the first minor
  // that is not positive definite.
  Index (*factor_cholesky)(const Context *context, const View *a, const CholeskyRing *ring);

  // Takes `width` matrices at a time, and returns where it stopped: at the last few, or where one
  // is singular or has pivots that no factorization leaves.
  Index (*lu_in_lanes)(const LuBatch *batch, Range some);

  // The same for A := L, if it `factors`, and then for B := (L L^H)^-1 B, unless b is null. It
  // stops where one is not positive definite.
  Index (*cholesky_in_lanes)(const Matrices *a, bool factors, const Matrices *b, Range some);

  // to[j][i] := from[j][i], or from[j][-i] if backwards, for count lines of the given length.
  void (*copy_lines)(Index count, Index length, Lines from, bool backwards, bool conjugate,
                     Lines to);

  // to[i][j] := from[j][i], for count lines of `from` of the given length.
  void (*transpose_lines)(Index count, Index length, Lines from, bool conjugate, Lines to);

  // The same as copy_lines, into panels of tile_rows or tile_cols elements from each line.
  void (*pack_lines)(Index count, Index length, Lines from, bool backwards, bool conjugate,
                     Index width, Scalar *panels);

  // to := one view or two, which have contiguous lines and no element in common. It gets zeros
  // where they have none, even on a unit diagonal. Its columns run forwards.
  void (*copy_stored)(int count, const View from[], const View *to);

  // C := X + the mirror image of Y + beta C, where C stores elements. All have plain columns.
  void (*add_block_and_image)(const View *x, const View *y, bool is_hermitian, Scalar beta,
                              const View *c);

  // y[i] += sum over j of a[j][i] x[j].
  void (*add_lines)(Index count, Index length, Lines a, const Scalar *x, Scalar *y);

  // y := A x, from the columns of A's lower triangle.
  void (*multiply_symmetric)(Index n, Lines a, bool is_hermitian, const Scalar *x, Scalar *y);

  // a[j][i] += x[i] y[j].
  void (*add_to_lines)(Index count, Index length, const Scalar *x, const Scalar *y, Lines a);

  // y[j] := sum over i of a[j][i] x[i], or of a[j][i] conj(x[i]).
  void (*dot_lines)(Index count, Index length, Lines a, const Scalar *x, bool conjugate, Scalar *y);

  // The same for several x at once, adding to y[k][j]. It takes at most tile_cols lines
  // of a, and DOT_LINES of x.
  void (*add_dots)(Index count, Index x_count, Index length, Lines a, Lines x, bool conjugate,
                   Lines y);

  // y := alpha x and y := x / d. y may be x.
  void (*scale)(Index n, const Scalar *x, Scalar alpha, Scalar *y);
  void (*divide)(Index n, const Scalar *x, Divisor d, Scalar *y);

  // The greatest magnitude(x[i]) that is not NaN, or 0.
  Real (*largest_magnitude)(Index n, const Scalar *x);

  // The sum of |x[i]|^2, with no guard against overflow or underflow.
  Real (*sum_of_squares)(Index n, const Scalar *x);

  // As index_of_largest.
  Index (*place_of_largest)(Index n, const Scalar *x, bool prefer_last);

  LineUpdate *update_line[UPDATE_FORMS];
  LineTotal *total_line[TOTAL_FORMS];
  Real (*norm)(Index n, Strided x); // as vector_norm
  void (*multiply_stored)(const StoredProduct *p);

  // To some columns of A, which is dense or a triangle. Those and each term's x are contiguous.
  void (*add_outer_products)(const RankUpdate *update, Range cols);

  // To so many rows of the columns of x, one after another.
  void (*rotate_in_turn)(Index count, const PlaneRotation *rotations, Index rows, Scalar *x,
                         Index stride);

  // X := X G, or X conj(G), on so many rows.
  void (*transform)(const Transform *g, bool conjugates, Index rows, const Grid *x);

  // The same for one G after another. Strips of X go through `room`, unless that is null, and then
  // X has contiguous columns.
  void (*transform_in_turn)(const Transforms *all, Index rows, const Grid *x, Scalar *room);

  // Only the real precisions have the next four. This adds some of the terms, and their
  // derivatives.
  PoleSum (*sum_poles)(const Poles *poles, Range some, Root at);

  // For some j, the z_j that make all the roots exact. They keep the signs of the poles' own.
  void (*fit_weights)(const Poles *poles, const Root *roots, Range some, Real *fitted);

  // x_j := z_j / (distance_j - shift)
  void (*divide_by_distances)(const Poles *poles, Root at, Real *x);

  // How many eigenvalues of a tridiagonal matrix are at most each of STURM_VECTORS * width shifts.
  // squares[i] is that of the element before d[i].
  void (*count_eigenvalues)(Index n, const Real *d, const Real *squares, Real least_pivot,
                            const Real *shifts, Index *counts);

  // x^T y in double precision. Only real single precision has it.
  double (*wide_dot)(Index n, Strided x, Strided y);
} Kernel;

extern const Kernel TYPED(baseline_kernel), TYPED(avx2_kernel), TYPED(avx512_kernel),
    TYPED(neon_kernel);

static inline const Kernel *kernel_for(Isa isa) {
  static const Kernel *const kernels[ISA_COUNT] = {
    [ISA_BASELINE] = &TYPED(baseline_kernel),
#if defined __x86_64__
    [ISA_AVX2] = &TYPED(avx2_kernel),
    [ISA_AVX512] = &TYPED(avx512_kernel),
#elif defined __aarch64__
    [ISA_NEON] = &TYPED(neon_kernel),
#endif
  };
  return kernels[isa];
}

static inline const Kernel *kernel_of(const Context *context) { return kernel_for(context->isa); }

#define find_kernel TYPED(find_kernel)
CHOLLA_API __attribute__((cold)) const Kernel *find_kernel(void);

// For a call that has no context. libcholla_blas has it too.
ALWAYS_INLINE const Kernel *chosen_kernel(void) {
  static const Kernel *known;
  const Kernel *kernel = __atomic_load_n(&known, __ATOMIC_RELAXED);
  if (!LIKELY(kernel)) __atomic_store_n(&known, kernel = find_kernel(), __ATOMIC_RELAXED);
  return kernel;
}
