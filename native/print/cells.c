#include "print/table.h"

#include <inttypes.h>
#include <string.h>

#if IS_DOUBLE
enum { NUMBER_SIZE = WIDEST_PAGE + 2 };

bool is_one_conversion(const char *form) {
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

const char *form_for(View a) {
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

int format_cell(const Table *table, Index i, Index j, int line, char cell[TEXT_SIZE]) {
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

const char *label_of(Labels labels, Index i, char number[TEXT_SIZE]) {
  if (labels.type == Nag_CharacterLabels) return labels.names[i] ? labels.names[i] : "";
  (void)snprintf(number, TEXT_SIZE, "%" PRId64, i + 1);
  return labels.type == Nag_IntegerLabels ? number : "";
}

static int widest_label(Labels labels, Index count) {
  char number[TEXT_SIZE];
  Index widest = 0;
  for (Index i = labels.type == Nag_CharacterLabels ? 0 : count - 1; i < count; i++)
    widest = max(widest, text_width(label_of(labels, i, number)));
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

void measure_table(Table *table) {
  table->label_width = widest_label(table->rows, table->a.rows);
  table->cell_width = widest_cell(table);
}
#endif
