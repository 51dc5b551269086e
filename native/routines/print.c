// NAG's matrix printers. They exist in the double precisions only.
#include "routines/generated/prototypes.h"

#include <inttypes.h>
#include <string.h>

#if IS_DOUBLE
// As the routine table knows them.
enum { BAD_FORM = -1, TOO_NARROW = -2, CANNOT_OPEN = -3, CANNOT_WRITE = -4, CANNOT_CLOSE = -5 };

enum {
  DEFAULT_PAGE = 80,
  WIDEST_PAGE = 132,
  NUMBER_SIZE = WIDEST_PAGE + 2,
  TEXT_SIZE = 3 * WIDEST_PAGE
};

typedef struct {
  Nag_LabelType type;
  const char *const *names;
} Labels;

typedef struct {
  View a;
  Nag_ComplexFormType style;
  const char *form;
  Labels rows, cols;
  int indent, label_width, cell_width;
} Table;

// Exactly %[flags][width][.precision][l]conversion. Anything else could make printf read or write
// memory that it was not given.
static bool is_one_conversion(const char *form) {
  static const char digits[] = "0123456789";
  if (*form++ != '%') return false;
  form += strspn(form, "-+ #0");
  if (strspn(form, digits) > 3) return false;
  form += strspn(form, digits);
  if (*form == '.') {
    if (strspn(++form, digits) > 3) return false;
    form += strspn(form, digits);
  }
  if (*form == 'l') form++;
  return form[0] && strchr("aAeEfFgG", form[0]) && !form[1];
}

static Real part_of(Scalar x, int part) { return part ? imag_part(x) : real_part(x); }

// Fixed point if every number but zero shows four decimals to advantage.
static const char *form_for(View a) {
  Real least = 1, greatest = 0;
  for (Index j = 0; j < a.cols; j++) {
    const Range rows = nonzero_rows(a, j, 1);
    for (Index k = rows.begin * PARTS; k < rows.end * PARTS; k++) {
      const Real size = real_abs(part_of(value_at(a, k / PARTS, j), k % PARTS != 0));
      if (size != 0 && size < least) least = size;
      greatest = larger(greatest, size);
    }
  }
  if (least < 0.001 || !(greatest <= 9999.9999)) return "%13.4e";
  return greatest <= 1 ? "%8.4f" : "%11.4f";
}

static int lines_per_row(const Table *table) {
  return IS_COMPLEX && table->style == Nag_AboveForm ? 2 : 1;
}

// One line of an element, with the gap before it. Text that is cut short is too wide for any page.
static int format_cell(const Table *table, Index i, Index j, int line, char cell[TEXT_SIZE]) {
  char parts[2][NUMBER_SIZE];
  for (int part = 0; part < PARTS; part++)
    (void)snprintf(parts[part], NUMBER_SIZE, table->form, part_of(value_at(table->a, i, j), part));
  if (!IS_COMPLEX) {
    // Real fields touch, unless a number fills its field.
    return snprintf(cell, TEXT_SIZE, "%s%s", parts[0][0] == ' ' ? "" : " ", parts[0]);
  }
  if (table->style == Nag_AboveForm) return snprintf(cell, TEXT_SIZE, " %s", parts[line]);
  return snprintf(cell, TEXT_SIZE, table->style == Nag_BracketForm ? "  (%s,%s)" : " %s %s",
                  parts[0], parts[1]);
}

static const char *label(Labels labels, Index i, char number[TEXT_SIZE]) {
  if (labels.type == Nag_CharacterLabels) return labels.names[i] ? labels.names[i] : "";
  (void)snprintf(number, TEXT_SIZE, "%" PRId64, i + 1);
  return labels.type == Nag_IntegerLabels ? number : "";
}

// In characters, where the text is UTF-8.
static int text_width(const char *text) {
  int width = 0;
  for (; *text && width < TEXT_SIZE; text++) width += (*text & 0xc0) != 0x80;
  return width;
}

static int widest_label(Labels labels, Index count) {
  char number[TEXT_SIZE];
  Index widest = 0;
  for (Index i = labels.type == Nag_CharacterLabels ? 0 : count - 1; i < count; i++)
    widest = max(widest, text_width(label(labels, i, number)));
  return (int)widest;
}

static int widest_cell(const Table *table) {
  char cell[TEXT_SIZE];
  Index widest = widest_label(table->cols, table->a.cols) + 1;
  for (Index j = 0; j < table->a.cols; j++) {
    const Range rows = nonzero_rows(table->a, j, 1);
    for (Index i = rows.begin; i < rows.end; i++)
      for (int line = 0; line < lines_per_row(table); line++)
        widest = max(widest, format_cell(table, i, j, line, cell));
  }
  return (int)widest;
}

// Real columns stand one place to the right of their labels.
static int margin(const Table *table) {
  return table->indent + 1 + table->label_width + !IS_COMPLEX;
}

// Spaces wait in `gap` until there is something to follow them, so that no line ends in any.
static void put_right_aligned(FILE *file, int *gap, const char *text, int width) {
  *gap += width - text_width(text);
  if (!*text) return;
  (void)fprintf(file, "%*s%s", *gap, "", text);
  *gap = 0;
}

static void print_row(FILE *file, const Table *table, Index i, Range cols, int line) {
  char text[TEXT_SIZE];
  int gap = table->indent + 1;
  put_right_aligned(file, &gap, line ? "" : label(table->rows, i, text), table->label_width);
  gap += !IS_COMPLEX;
  const Range shown = intersection(cols, nonzero_cols(table->a, i, 1));
  if (length(shown) > 0) gap += (int)(shown.begin - cols.begin) * table->cell_width;
  for (Index j = shown.begin; j < shown.end; j++) {
    format_cell(table, i, j, line, text);
    put_right_aligned(file, &gap, text, table->cell_width);
  }
  (void)fputc('\n', file);
}

static void print_block(FILE *file, const Table *table, Range cols) {
  char number[TEXT_SIZE];
  int gap = margin(table) - !IS_COMPLEX;
  for (Index j = cols.begin; j < cols.end; j++)
    put_right_aligned(file, &gap, label(table->cols, j, number), table->cell_width);
  if (table->cols.type != Nag_NoLabels) (void)fputc('\n', file);
  for (Index i = 0; i < table->a.rows && !ferror(file); i++) {
    for (int line = 0; line < lines_per_row(table); line++) print_row(file, table, i, cols, line);
    if (lines_per_row(table) == 2) (void)fputc('\n', file);
  }
}

static void print_table(FILE *file, const Table *table, const char *title, Index per_block) {
  if (title && *title) (void)fprintf(file, "%*s%s\n", table->indent + 1, "", title);
  for (Index j = 0; j < table->a.cols && !ferror(file); j += per_block) {
    if (j > 0 && lines_per_row(table) == 1) (void)fputc('\n', file);
    print_block(file, table, (Range){j, min(j + per_block, table->a.cols)});
  }
}

static View part_to_print(View a, Nag_MatrixType matrix, Nag_DiagType diag) {
  if (matrix == Nag_GeneralMatrix) return a;
  const View l = matrix == Nag_UpperMatrix ? transposed(a) : a;
  const View part = diag == Nag_UnitDiag     ? unit_lower(l)
                    : diag == Nag_NonRefDiag ? strictly_lower(l)
                                             : lower(l);
  return matrix == Nag_UpperMatrix ? transposed(part) : part;
}

Index run_print(Context *context, FILE *standard_output, Nag_MatrixType matrix, Nag_DiagType diag,
                View a, Nag_ComplexFormType cmplxform, const char *form, const char *title,
                Nag_LabelType labrow, const char *const *rlabs, Nag_LabelType labcol,
                const char *const *clabs, Index ncols, Index indent, const char *outfile) {
  (void)context;
  if (form && strcmp(form, "*") == 0) form = "%25.16e";
  if (form && *form && !is_one_conversion(form)) return BAD_FORM;
  if (is_empty(a)) return 0;
  // A band may be declared far longer than its elements reach. That part is all blank.
  a = without_zero_tail(a);
  a = part_to_print(a, matrix, diag);
  const Index page = ncols >= 1 && ncols <= WIDEST_PAGE ? ncols : DEFAULT_PAGE;
  Table table = {a,
                 cmplxform,
                 form && *form ? form : form_for(a),
                 {labrow, rlabs},
                 {labcol, clabs},
                 .indent = indent >= 0 && indent < page ? (int)indent : 0};
  table.label_width = widest_label(table.rows, a.rows);
  table.cell_width = widest_cell(&table);
  const Index per_block = (page - margin(&table)) / table.cell_width;
  if (per_block < 1) return TOO_NARROW;

  FILE *file = outfile ? open_to_append(outfile) : standard_output;
  if (!file) return CANNOT_OPEN;
  print_table(file, &table, title, per_block);
  const bool is_written = fflush(file) == 0 && !ferror(file);
  const bool is_closed = !outfile || fclose(file) == 0;
  return !is_written ? CANNOT_WRITE : !is_closed ? CANNOT_CLOSE : 0;
}
#endif
