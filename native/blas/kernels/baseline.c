// Any processor: 16-byte vectors, and no fused multiply-add unless WebAssembly is built with it.
#include "blas/kernel.h"

#define KERNEL_NAME TYPED(baseline_kernel)
#define TARGET
#define VECTOR_BYTES 16
#define TILE_VECTORS 2
#define TILE_BROADCASTS 4

#ifdef __wasm_relaxed_simd__
#include "blas/kernels/relaxed.h"
#else
#include "blas/kernels/unfused.h"
#endif

#include "blas/kernels/kernel_table.h"
