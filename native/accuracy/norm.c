#include "accuracy/norm.h"

#include "blas/blas.h"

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

// The moduli of the elements of a column, from the given row on.
static void find_sizes(const Totals *totals, const Part *part, Index j, Range rows, Real *sizes) {
  const View *a = &part->a;
  const Range stored = intersection(rows, stored_rows(*a, j));
  if (length(stored) < length(rows))
    for (Index i = 0; i < length(rows); i++) sizes[i] = 1; // a unit diagonal's
  Lines x = down_column(*a, stored.begin, j);
  Real *out = sizes + (stored.begin - rows.begin);
  if (x.stride == 1 && x.step == 0) { // apart from the rest, so that it is vectorized
    for (Index i = 0; i < length(stored); i++) out[i] = modulus(x.start[i]);
  } else {
    for (Index i = 0; i < length(stored); i++, x = lines_from(x, 1)) out[i] = modulus(*x.start);
  }
  const Index diagonal = part->col + j - part->row;
  if (totals->symmetry == HERMITIAN && stored.begin <= diagonal && diagonal < stored.end)
    sizes[diagonal - rows.begin] = real_abs(real_part(get(*a, diagonal, j)));
}

// Of the sizes, in several chains, which the compiler may not choose for itself.
static double sum_of(Index count, const Real *x) {
  enum { CHAINS = 8 };
  double sums[CHAINS] = {0};
  Index i = 0;
  for (; i + CHAINS <= count; i += CHAINS)
    for (int c = 0; c < CHAINS; c++) sums[c] += real_abs(x[i + c]);
  for (; i < count; i++) sums[0] += real_abs(x[i]);
  for (int c = 1; c < CHAINS; c++) sums[0] += sums[c];
  return sums[0];
}

// Returns the sum of the sizes, which it spoils. In half a matrix, all but the diagonal count
// twice.
static double add_sizes(Totals *totals, Index count, Real *sizes, Index diagonal, Real *row_sums) {
  const double sum = sum_of(count, sizes);
  const bool is_half = totals->symmetry != GENERAL;
  double squares = 0; // apart from the total, since the error of one long sum grows with its length
  for (Index i = 0; !totals->row_sums && !totals->col_sums && i < count; i++) {
    const double scaled = sizes[i] * totals->scale;
    squares += scaled * scaled * (is_half && i != diagonal ? 2 : 1);
    totals->largest = larger(totals->largest, sizes[i]);
  }
  totals->squares += squares;
  if (is_half && 0 <= diagonal && diagonal < count) sizes[diagonal] = 0;
  for (Index i = 0; row_sums && i < count; i++) row_sums[i] += sizes[i];
  return sum;
}

static void add_part(const Context *context, Totals *totals, Part part) {
  enum { STRETCH = 256 };
  Real *row_sums = totals->row_sums, *col_sums = totals->col_sums, sizes[STRETCH];
  if (!has_contiguous_cols(part.a)) {
    part = (Part){transposed(part.a), part.col, part.row};
    row_sums = totals->col_sums;
    col_sums = totals->row_sums;
  }
  const Range cols = nonzero_cols(part.a, 0, part.a.rows);
  // Then the elements serve for their sizes.
  const bool is_plain = !IS_COMPLEX && totals->symmetry == GENERAL && (row_sums || col_sums) &&
                        has_plain_cols(part.a) && !part.a.unit;
  for (Index j = cols.begin; j < cols.end; j++) {
    const Range rows = nonzero_rows(part.a, j, 1);
    double sum = 0;
    for (Index i = rows.begin; i < rows.end; i += STRETCH) {
      checkpoint(context);
      const Range stretch = {i, min(i + STRETCH, rows.end)};
      if (is_plain) {
        const Real *x = (const Real *)address(part.a, i, j);
        if (col_sums) sum += sum_of(length(stretch), x);
        for (Index k = 0; row_sums && k < length(stretch); k++)
          row_sums[part.row + i + k] += real_abs(x[k]);
        continue;
      }
      find_sizes(totals, &part, j, stretch, sizes);
      sum += add_sizes(totals, length(stretch), sizes, part.col + j - part.row - i,
                       row_sums ? row_sums + part.row + i : NULL);
    }
    if (col_sums) col_sums[part.col + j] += (Real)sum;
  }
}

static Totals add_parts(const Context *context, Totals totals, const Part *parts, int count) {
  for (int p = 0; p < count; p++)
    if (!is_empty(parts[p].a)) add_part(context, &totals, parts[p]);
  return totals;
}

// By vectors, where the stored elements are contiguous and are all that counts.
static Real largest_in(const Context *context, Symmetry symmetry, Part part) {
  enum { STRETCH = 2048 };
  View a = has_contiguous_cols(part.a) ? part.a : transposed(part.a);
  if (is_empty(a)) return 0;
  if (a.row_stride != 1 || a.row_step != 0 || a.unit || (IS_COMPLEX && symmetry == HERMITIAN))
    return add_parts(context, (Totals){.symmetry = symmetry}, &part, 1).largest;
  if (is_dense(a) && a.col_stride == a.rows && a.col_step == 0)
    a = column_vector(address(a, 0, 0), a.rows * a.cols);
  Real largest = 0;
  for (Index j = 0; j < a.cols; j++) {
    const Range rows = stored_rows(a, j);
    for (Index i = rows.begin; i < rows.end; i += STRETCH) {
      checkpoint(context);
      const Index count = min(STRETCH, rows.end - i);
      const Scalar *x = address(a, i, j);
      if (is_finite_vector(context, count, x))
        largest = larger(largest, largest_modulus(context, count, x));
      else
        for (Index k = 0; k < count; k++) largest = larger(largest, modulus(x[k]));
    }
  }
  return largest;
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
  Real largest = 0;
  for (int p = 0; p < count; p++)
    largest = larger(largest, largest_in(context, symmetry, parts[p]));
  if (norm == MAX_NORM || largest == 0 || !isfinite(largest)) return largest;
  const Real scale = unit_scale(largest);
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
