// NAG's matrix printers. They exist in the double precisions only.
#include "routines/generated/prototypes.h"

#include "print/table.h"

#include <string.h>

#if IS_DOUBLE
// As the routine table knows them.
enum { BAD_FORM = -1, TOO_NARROW = -2, CANNOT_OPEN = -3, CANNOT_WRITE = -4, CANNOT_CLOSE = -5 };

enum { DEFAULT_PAGE = 80 };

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
  measure_table(&table);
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
