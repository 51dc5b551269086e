// The single-threaded copy, for code that is already inside a parallel loop.
#pragma once

#include "blas/kernel.h"

#define copy_block TYPED(copy_block)
void copy_block(const Kernel *kernel, View from, View to);
