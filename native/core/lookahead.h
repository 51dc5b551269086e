// The schedule of a right-looking blocked factorization: one thread factorizes the next panel while
// the others apply the present one to the rest of the matrix.
#pragma once

#include "core/context.h"

typedef struct {
  Index rows, cols;
  Index width;              // of a panel
  double flops_per_element; // that each column of a panel costs in an update
  void (*factor)(Context *context, const void *job, Range panel);
  // It may run on the next panel and on the rest at the same time.
  void (*update)(Context *context, const void *job, Range panel, Range cols);
  const void *job;
} Panels;

// Panels cover the first min(rows, cols) columns.
void factor_with_lookahead(Context *context, const Panels *panels);
