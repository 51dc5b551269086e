// The rate of bare fused multiply-adds on this machine, which no multiply can beat.
#include <omp.h>
#include <stddef.h>

typedef double Vector __attribute__((vector_size(VECTOR_BYTES)));

enum { CHAINS = 12, STEPS = 20000000 };

// In flops per second, in double precision.
double fma_peak(int threads) {
  const double start = omp_get_wtime();
#pragma omp parallel num_threads(threads)
  {
    volatile double seed = 1e-9;
    const Vector term = seed - (Vector){0}, factor = 1 - term;
    Vector sums[CHAINS];
    for (int c = 0; c < CHAINS; c++) sums[c] = term * c;
    for (int step = 0; step < STEPS; step++) {
#pragma GCC unroll 12
      for (int c = 0; c < CHAINS; c++) sums[c] = sums[c] * factor + term;
    }
    for (int c = 1; c < CHAINS; c++) sums[0] += sums[c];
    for (size_t lane = 0; lane < sizeof(Vector) / sizeof(double); lane++) seed += sums[0][lane];
  }
  const double flops = 2.0 * STEPS * CHAINS * sizeof(Vector) / sizeof(double) * threads;
  return flops / (omp_get_wtime() - start);
}
