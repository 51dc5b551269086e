// The case of gemm with one column, where packing would cost more than it saves.
#pragma once

#include "core/element.h"

// y += alpha A x, for a dense A with contiguous rows or columns, and dense x and y.
#define gemv TYPED(gemv)
void gemv(Context *context, Scalar alpha, View a, View x, View y);
