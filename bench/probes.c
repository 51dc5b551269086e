// Measurements that JavaScript cannot make.
#include <math.h>
#include <omp.h>
#include <string.h>

typedef double Vector __attribute__((vector_size(VECTOR_BYTES)));

enum { CHAINS = 12, STEPS = 20000000 };

// The rate of bare fused multiply-adds, in double-precision flops per second.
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

typedef void Fortran(void *, void *, void *, void *, void *, void *, void *, void *, void *, void *,
                     void *, void *);

// Seconds for each of `count` calls, with `data` restored from `input` before every one. A loop in
// C keeps the cost of reaching either library from JavaScript out of the smallest timings.
double time_calls(Fortran *routine, void **a, void *data, const void *input, size_t bytes,
                  int count) {
  // The best of several, since a stall here would be taken off the routine's time.
  double copying = INFINITY;
  for (int round = 0; round < 5; round++) {
    const double start = omp_get_wtime();
    for (int i = 0; i < count; i++) {
      memcpy(data, input, bytes);
      __asm__ volatile("" ::: "memory");
    }
    const double seconds = omp_get_wtime() - start;
    if (seconds < copying) copying = seconds;
  }
  const double start = omp_get_wtime();
  for (int i = 0; i < count; i++) {
    memcpy(data, input, bytes);
    routine(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11]);
  }
  return (omp_get_wtime() - start - copying) / count;
}
