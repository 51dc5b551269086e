// One quick pass over a matrix, which shows whether its units are worth finding.
#include "accuracy/units.h"

#include "accuracy/exponents.h"

// Rows are taken so many at a time that their tallies stay in level 1 cache.
enum { BAND = 2048 };

// Of the exponents in one line that are not 0.
typedef struct {
  int64_t sum, count;
  Exponent greatest;
} Tally;

// The same for each row of a band, laid out for vectors. No row is long enough to overflow them.
typedef struct {
  int32_t sums[BAND], counts[BAND];
  Exponent greatest[BAND], column[BAND];
} Band;

static void add_tally(Tally *to, Tally more) {
  *to = (Tally){to->sum + more.sum, to->count + more.count,
                greater_exponent(to->greatest, more.greatest)};
}

static Tally tally_column(Band *band, Range rows) {
  int32_t sum = 0;
  Exponent count = 0, greatest = 0;
  BY_EIGHTS
  for (Index i = rows.begin; i < rows.end; i++) {
    const Exponent exponent = band->column[i], is_counted = lesser_exponent(exponent, 1);
    sum += exponent;
    count = (Exponent)(count + is_counted);
    greatest = greater_exponent(greatest, exponent);
    band->sums[i] += exponent;
    band->counts[i] += is_counted;
    band->greatest[i] = greater_exponent(band->greatest[i], exponent);
  }
  return (Tally){sum, count, greatest};
}

// The least and the greatest, among lines, of each of their two measures.
typedef struct {
  Real means[2], peaks[2];
} Extremes;

static const Extremes no_extremes = {{INFINITY, -INFINITY}, {INFINITY, -INFINITY}};

static void stretch(Real range[2], Real x) {
  if (x < range[0]) range[0] = x;
  if (x > range[1]) range[1] = x;
}

static void add_line(Extremes *extremes, Tally line) {
  stretch(extremes->means, line.count ? (Real)line.sum / (Real)line.count : 0);
  stretch(extremes->peaks, line.greatest);
}

// One element that is small by chance moves the mean of a short line far.
static Index spread_of(Extremes e, Index length) {
  const Real by_chance = 16 / (Real)max(1, length);
  return (Index)larger(0, larger(e.means[1] - e.means[0] - by_chance, e.peaks[1] - e.peaks[0]));
}

Spreads find_spreads(Context *context, Symmetry symmetry, View a) {
  if (!has_plain_cols(a)) {
    const Spreads spreads = find_spreads(context, symmetry, transposed(a));
    return (Spreads){spreads.cols, spreads.rows};
  }
  Tally *columns = scratch(context, a.cols, sizeof(Tally));
  Band *band = scratch(context, 1, sizeof(Band));
  if (context->out_of_memory) return (Spreads){0};
  memset(columns, 0, (size_t)a.cols * sizeof(Tally));
  Extremes of_rows = no_extremes, of_cols = no_extremes;
  for (Index top = 0; top < a.rows; top += BAND) {
    const View part = row_block(a, top, min(BAND, a.rows - top));
    for (Index i = 0; i < part.rows; i++) band->sums[i] = band->counts[i] = band->greatest[i] = 0;
    for (Index j = 0; j < a.cols; j++) {
      checkpoint(context);
      const Range rows = stored_rows(part, j);
      if (length(rows) == 0) continue;
      read_exponents(length(rows), address(part, rows.begin, j), band->column + rows.begin);
      add_tally(&columns[j], tally_column(band, rows));
    }
    for (Index i = 0; i < part.rows; i++) {
      const Tally row = {band->sums[i], band->counts[i], band->greatest[i]};
      if (symmetry == GENERAL)
        add_line(&of_rows, row);
      else
        add_tally(&columns[top + i], row);
    }
  }
  for (Index j = 0; j < a.cols; j++) add_line(&of_cols, columns[j]);
  return (Spreads){spread_of(symmetry == GENERAL ? of_rows : of_cols, a.cols),
                   spread_of(of_cols, a.rows)};
}
