// For a small product that has a copy or a sum to make besides. Each thread does all of that for
// one portion of C, so that nothing passes from one cache to another.
#pragma once

#include "blas/blas.h"
#include "blas/spread.h"

typedef struct {
  Symmetry symmetry;
  const Product *product;
  Index lines;
  Spread spread;
  void (*multiply)(Context *context, Symmetry symmetry, const Product *p, Range lines);
} Portions;

// A portion's products are never thin or long sums, so its bits are those of the whole.
#define multiply_by_portions TYPED(multiply_by_portions)
void multiply_by_portions(Context *context, const Portions *portions);
