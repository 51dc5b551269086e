#include "accuracy/norm.h"

// A block of the matrix, and the position of its first element.
typedef struct {
  View a;
  Index row, col;
} Part;

// What one pass over the elements collects. Each field that is set asks for its own total.
typedef struct {
  Symmetry symmetry;
  Real *row_sums, *col_sums;
  Real scale; // of the squares
  double squares;
  Real largest;
} Totals;

static void add_part(const Context *context, Totals *totals, Part part) {
  Real *row_sums = totals->row_sums, *col_sums = totals->col_sums;
  if (!has_contiguous_cols(part.a)) {
    part = (Part){transposed(part.a), part.col, part.row};
    row_sums = totals->col_sums;
    col_sums = totals->row_sums;
  }
  const bool is_half = totals->symmetry != GENERAL;
  const Range cols = nonzero_cols(part.a, 0, part.a.rows);
  for (Index j = cols.begin; j < cols.end; j++) {
    checkpoint(context);
    const Range rows = nonzero_rows(part.a, j, 1);
    double sum = 0, squares = 0;
    for (Index i = rows.begin; i < rows.end; i++) {
      const bool is_diagonal = part.row + i == part.col + j;
      const Scalar x = value_at(part.a, i, j);
      const Real size = modulus(is_diagonal ? on_diagonal(x, totals->symmetry) : x);
      const double scaled = size * totals->scale;
      sum += size;
      squares += scaled * scaled * (is_half && !is_diagonal ? 2 : 1);
      totals->largest = larger(totals->largest, size);
      if (row_sums && !(is_half && is_diagonal)) row_sums[part.row + i] += size;
    }
    if (col_sums) col_sums[part.col + j] += (Real)sum;
    totals->squares += squares;
  }
}

static Totals add_parts(const Context *context, Totals totals, const Part *parts, int count) {
  for (int p = 0; p < count; p++)
    if (!is_empty(parts[p].a)) add_part(context, &totals, parts[p]);
  return totals;
}

static Real largest_sum(const Context *context, Norm norm, Symmetry symmetry, const Part *parts,
                        int count, Index lines, Real *sums) {
  for (Index i = 0; i < lines; i++) sums[i] = 0;
  add_parts(context,
            (Totals){.symmetry = symmetry,
                     .row_sums = symmetry != GENERAL || norm == INFINITY_NORM ? sums : NULL,
                     .col_sums = symmetry != GENERAL || norm == ONE_NORM ? sums : NULL},
            parts, count);
  Real largest = 0;
  for (Index i = 0; i < lines; i++) largest = larger(largest, sums[i]);
  return largest;
}

static Real norm_of_parts(const Context *context, Norm norm, Symmetry symmetry, const Part *parts,
                          int count, Index rows, Index cols, Real *sums) {
  if (rows == 0 || cols == 0) return 0;
  if (norm == ONE_NORM || norm == INFINITY_NORM)
    return largest_sum(context, norm, symmetry, parts, count, norm == ONE_NORM ? cols : rows, sums);
  const Real largest = add_parts(context, (Totals){.symmetry = symmetry}, parts, count).largest;
  if (norm == MAX_NORM || largest == 0 || !isfinite(largest)) return largest;
  const Real scale = MATH(scalbn)(1, -MATH(ilogb)(larger(largest, SAFE_MIN)));
  const Totals totals =
      add_parts(context, (Totals){.symmetry = symmetry, .scale = scale}, parts, count);
  return (Real)sqrt(totals.squares) / scale;
}

Real matrix_norm(const Context *context, Norm norm, Symmetry symmetry, View a, Real *sums) {
  return norm_of_parts(context, norm, symmetry, &(Part){a, 0, 0}, 1, a.rows, a.cols, sums);
}

Real triangle_norm(const Context *context, Norm norm, Symmetry symmetry, Triangle a, Real *sums) {
  const Index k = a.first.rows;
  const Part between = is_upper(a.first) ? (Part){a.between, 0, k} : (Part){a.between, k, 0};
  const Part parts[] = {{a.first, 0, 0}, between, {a.last, k, k}};
  return norm_of_parts(context, norm, symmetry, parts, 3, order_of(a), order_of(a), sums);
}
