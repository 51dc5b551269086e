// The case of gemm with one column, where packing would cost more than it saves.
#pragma once

#include "blas/kernel.h"

// y := alpha A x + beta y, for a dense A with contiguous rows or columns, and dense x and y.
#define gemv TYPED(gemv)
void gemv(Context *context, Scalar alpha, View a, View x, Scalar beta, View y);

// The same as a Product whose beta is 1, with none of the planning.
enum { SMALL_GEMV = 64 }; // its longest side
#define gemv_small TYPED(gemv_small)
void gemv_small(const Kernel *kernel, const Product *p);
