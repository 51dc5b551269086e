#include "symmetric/standard_form.h"

#include "blas/blas.h"
#include "cholesky/cholesky.h"

// A small matrix is filled out, and takes the factor on one side and then on the other.
static void reduce_square(Context *context, bool inverts, View a, View l) {
  const Mark mark = mark_scratch(context);
  const View square = borrow_matrix(context, a.rows, a.rows);
  fill_out(context, HERMITIAN, a, square);
  const Operation operation = inverts ? SOLVE : MULTIPLY;
  apply_triangular(context, operation, inverts ? l : adjoint(l), square);
  apply_triangular(context, operation, inverts ? l : adjoint(l), adjoint(square));
  copy(context, square, a);
  make_diagonal_real(a);
  release_scratch(context, mark);
}

// X := X + alpha Y A, where A is Hermitian.
static void add_times_hermitian(Context *context, Real alpha, View y, View a, View x) {
  multiply_by_symmetric(context, HERMITIAN,
                        (Product){alpha, 1, transposed(a), transposed(y), transposed(x)});
}

// The term that has L21 on both sides is split between the two halves of a rank 2k update, by
// adding half of it to A21 before that, and half after.
static void reduce_lower(Context *context, bool inverts, View whole_a, View whole_l) {
  if (whole_a.rows <= context->tuning->factor_leaf) {
    reduce_square(context, inverts, whole_a, whole_l);
    return;
  }
  const Triangle a = halved(whole_a), l = halved(whole_l);
  reduce_lower(context, inverts, a.first, l.first);
  if (inverts) {
    triangular_solve(context, l.first, adjoint(a.between));
    add_times_hermitian(context, -0.5F, l.between, a.first, a.between);
    add_with_image(context, HERMITIAN, (Product){-1, 1, a.between, adjoint(l.between), a.last});
    add_times_hermitian(context, -0.5F, l.between, a.first, a.between);
    triangular_solve(context, l.last, a.between);
  } else {
    const Product half = {0.5F, 1, a.last, l.between, a.between};
    triangular_multiply(context, transposed(l.first), transposed(a.between));
    multiply_by_symmetric(context, HERMITIAN, half);
    add_with_image(context, HERMITIAN, (Product){1, 1, adjoint(a.between), l.between, a.first});
    multiply_by_symmetric(context, HERMITIAN, half);
    triangular_multiply(context, adjoint(l.last), a.between);
  }
  reduce_lower(context, inverts, a.last, l.last);
}

// The transposes of upper triangles are the lower ones of the conjugate problem.
void reduce_to_standard_form(Context *context, bool inverts, View a, View factor) {
  if (is_empty(a)) return;
  const bool turns = is_upper(a);
  reduce_lower(context, inverts, turns ? transposed(a) : a, turns ? transposed(factor) : factor);
}

// S has the rows (U, 0) and (M, L). These are U^H, M and L.
static Triangle parts_of_split(View factor) {
  const View l = lower_form(factor);
  return cut_at(l, min(l.rows, (l.rows - l.lowest) / 2));
}

Index split_cholesky(Context *context, View b) {
  const Triangle s = parts_of_split(b), last = whole(reversed(s.last)), first = whole(s.first);
  const Index failed = is_empty(s.last) ? 0 : cholesky_factor(context, &last);
  if (failed) return b.rows + 1 - failed;
  const Range cols = nonzero_cols(s.between, 0, s.between.rows);
  const View corner = without_zero_tail(cols_from(s.between, cols.begin));
  triangular_solve(context, adjoint(leading(s.last, corner.rows, corner.rows)), corner);
  update_hermitian(context, -1, adjoint(corner), 1, trailing(s.first, s.first.rows - corner.cols));
  return cholesky_factor(context, &first);
}

void solve_with_split(Context *context, View factor, bool by_adjoint, View x) {
  const Triangle s = parts_of_split(factor);
  const View x1 = row_block(x, 0, s.first.rows), x2 = rows_from(x, s.first.rows);
  if (by_adjoint) {
    triangular_solve(context, adjoint(s.last), x2);
    gemm(context, -1, adjoint(s.between), x2, 1, x1);
    triangular_solve(context, s.first, x1);
  } else {
    triangular_solve(context, adjoint(s.first), x1);
    gemm(context, -1, s.between, x1, 1, x2);
    triangular_solve(context, s.last, x2);
  }
}
