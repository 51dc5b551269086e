// Matrices in single precision, as the double precisions see them. Only those have this.
#pragma once

#include "core/element.h"

// These take views of single-precision data. `factor` may allocate; it returns LAPACK's info.
typedef struct {
  Index (*factor)(Context *context, View a, Index *ipiv);
  void (*solve)(Context *context, View factors, const Index *ipiv, bool by_adjoint, View b);
} SingleMethod;

// Of the same shape and order as `like`, which has contiguous lines.
#define single_scratch TYPED(single_scratch)
View single_scratch(Context *context, View like);

// `to` lies as `from` does. Returns false if an element is too large, or NaN.
#define round_to_single TYPED(round_to_single)
bool round_to_single(const Context *context, Symmetry symmetry, View from, View to);

#define add_single TYPED(add_single)
void add_single(const Context *context, View from, View to);
