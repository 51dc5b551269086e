// A matrix as a table of text: cells.c words its cells, and pages.c lays them out. Only the double
// precisions have these.
#pragma once

#include "core/element.h"
#include "routines/generated/options.h"

#include <stdio.h>

enum { WIDEST_PAGE = 132, TEXT_SIZE = 3 * WIDEST_PAGE };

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

static inline int lines_per_row(const Table *table) {
  return IS_COMPLEX && table->style == Nag_AboveForm ? 2 : 1;
}

// Real columns stand one place to the right of their labels.
static inline int margin(const Table *table) {
  return table->indent + 1 + table->label_width + !IS_COMPLEX;
}

// In characters, where the text is UTF-8.
static inline int text_width(const char *text) {
  int width = 0;
  for (; *text && width < TEXT_SIZE; text++) width += (*text & 0xc0) != 0x80;
  return width;
}

// Exactly %[flags][width][.precision][l]conversion. Anything else could make printf read or write
// memory that it was not given.
#define is_one_conversion TYPED(is_one_conversion)
bool is_one_conversion(const char *form);

// Fixed point if every number but zero shows four decimals to advantage.
#define form_for TYPED(form_for)
const char *form_for(View a);

// One line of an element, with the gap before it. Text that is cut short is too wide for any page.
#define format_cell TYPED(format_cell)
int format_cell(const Table *table, Index i, Index j, int line, char cell[TEXT_SIZE]);

#define label_of TYPED(label_of)
const char *label_of(Labels labels, Index i, char number[TEXT_SIZE]);

// Sets the widths of its labels and its cells.
#define measure_table TYPED(measure_table)
void measure_table(Table *table);

// In blocks of so many columns.
#define print_table TYPED(print_table)
void print_table(FILE *file, const Table *table, const char *title, Index per_block);
