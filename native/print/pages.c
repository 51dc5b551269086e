#include "print/table.h"

#if IS_DOUBLE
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
  put_right_aligned(file, &gap, line ? "" : label_of(table->rows, i, text), table->label_width);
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
    put_right_aligned(file, &gap, label_of(table->cols, j, number), table->cell_width);
  if (table->cols.type != Nag_NoLabels) (void)fputc('\n', file);
  for (Index i = 0; i < table->a.rows && !ferror(file); i++) {
    for (int line = 0; line < lines_per_row(table); line++) print_row(file, table, i, cols, line);
    if (lines_per_row(table) == 2) (void)fputc('\n', file);
  }
}

void print_table(FILE *file, const Table *table, const char *title, Index per_block) {
  if (title && *title) (void)fprintf(file, "%*s%s\n", table->indent + 1, "", title);
  for (Index j = 0; j < table->a.cols && !ferror(file); j += per_block) {
    if (j > 0 && lines_per_row(table) == 1) (void)fputc('\n', file);
    print_block(file, table, (Range){j, min(j + per_block, table->a.cols)});
  }
}
#endif
