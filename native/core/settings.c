#include "core/settings.h"

#include "core/context.h"
#include "core/platform/locks.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#ifdef _OPENMP
#include <omp.h>
#endif

static Settings chosen;
static atomic_int threads;
static Once once = NOT_YET;

const char *isa_name(Isa isa) {
  static const char *const names[ISA_COUNT] = {"baseline", "avx2", "avx512", "neon"};
  return names[isa];
}

static Isa choose_isa(void) {
  const char *wanted = getenv("CHOLLA_KERNEL");
  Isa fastest = ISA_BASELINE;
  for (Isa isa = ISA_BASELINE; isa < ISA_COUNT; isa++) {
    if (!has_isa(isa)) continue;
    if (wanted && strcmp(wanted, isa_name(isa)) == 0) return isa;
    fastest = isa;
  }
  return fastest;
}

// For tests only: small matrices then cross every block boundary, on every thread.
static const Tuning tiny_blocks = {
    .depth = 7,
    .single_depth = 7,
    .a_block_bytes = 1,
    .b_block_bytes = 1,
    .sum_part = 16,
    .triangle_leaf = 11,
    .triangle_bytes = 512,
    .factor_leaf = 3,
    .narrow_band = 2,
    .band_panel = 5,
    .lu_panel = 7,
    .cholesky_panel = 8,
    .update_cols = 12,
    .panel_leaf = 2,
    .unblocked_rows = 12,
    .qr_panel = 6,
    .gels_block = 5,
    .absorb_block = 2,
    .tall_rows = 56,
    .tall_bytes = 0,
    .tall_block = 16,
    .ldlt_panel = 5,
    .refined_cols = 2,
    .deferred_steps = 3,
    .two_stages = 14,
    .stage_band = 4,
    .divide_leaf = 3,
    .merged_cols = 7,
    .always_divided = 24,
    .rotations = 20,
    .hessenberg_panel = 3,
    .rotated_order = 5,
    .window = 7,
    .chained_bulges = 2,
    .early_deflation = 12,
    .schur_leaf = 4,
    .formed_vectors = 10,
    .parallel_work = 500,
    .shared_factor = 0,
};

// A panel of B takes up to half the level 1 cache. AVX2's are narrow, and so may be deeper, if the
// level 2 cache has room for a few of A.
static Index choose_depth(Isa isa) {
  if (isa != ISA_AVX2) return clamp(cache_size(1) / 128, 128, 384);
  return clamp(min(cache_size(1) / 64, cache_size(2) / 1024), 128, 512);
}

static Tuning choose_tuning(Isa isa) {
  if (getenv("CHOLLA_TEST_TINY_BLOCKS")) return tiny_blocks;
  const Index cached_bytes = min(cache_size(2) * 3 / 8, MAX_PACKED_A_BYTES);
  const Index depth = choose_depth(isa);
  return (Tuning){
      .depth = depth,
      .single_depth = isa == ISA_AVX512 ? depth / 3 * 4 : depth,
      .a_block_bytes = cached_bytes,
      .b_block_bytes = MAX_PACKED_B_BYTES,
      .sum_part = 1024,
      .triangle_leaf = 256,
      .triangle_bytes = max(cached_bytes, 128 << 10),
      .factor_leaf = MAX_FACTOR_LEAF,
      .narrow_band = MAX_NARROW_BAND,
      .band_panel = MAX_BAND_PANEL,
      .lu_panel = 192,
      .cholesky_panel = 192,
      .update_cols = 768,
      .panel_leaf = QR_LEAF,
      .unblocked_rows = 12000,
      .qr_panel = 128,
      .gels_block = 32,
      .absorb_block = 48,
      .tall_rows = 12000,
      .tall_bytes = 64 << 20,
      .tall_block = 1024,
      .ldlt_panel = MAX_LDLT_PANEL,
      .refined_cols = 32,
      .deferred_steps = 32,
      .two_stages = 600,
      .stage_band = 48,
      .divide_leaf = 20,
      .merged_cols = 512,
      .always_divided = 256,
      .rotations = 1 << 14,
      .hessenberg_panel = MAX_HESSENBERG_PANEL,
      .rotated_order = 40,
      .window = 40,
      .chained_bulges = 16,
      .early_deflation = 160,
      .schur_leaf = MAX_SCHUR_LEAF,
      .formed_vectors = 256,
      .parallel_work = 5e5,
      .shared_factor = isa == ISA_AVX512 ? 2e7 : 1e7,
  };
}

const char *thread_source_name(ThreadSource source) {
  return source == OPENMP_THREADS ? "openmp" : "platform";
}

static ThreadSource choose_thread_source(void) {
#ifdef _OPENMP
  const char *wanted = getenv("CHOLLA_THREAD_SOURCE");
  if (!wanted || strcmp(wanted, thread_source_name(PLATFORM_THREADS)) != 0) return OPENMP_THREADS;
#endif
  return PLATFORM_THREADS;
}

static Iteration choose_stalled(void) {
  static const char *const names[ITERATIONS] = {"", "qr", "secular", "inverse"};
  const char *wanted = getenv("CHOLLA_TEST_STALLED");
  for (Iteration iteration = NO_ITERATION; wanted && iteration < ITERATIONS; iteration++)
    if (strcmp(wanted, names[iteration]) == 0) return iteration;
  return NO_ITERATION;
}

static void store_thread_count(Index count) {
#ifdef _OPENMP
  count = min(count, omp_get_thread_limit());
#endif
  atomic_store(&threads, (int)min(count, HAS_THREADS ? MAX_THREADS : 1));
}

const Settings *chosen_settings;

static void initialize(void) {
  const Isa isa = choose_isa();
  chosen = (Settings){isa, choose_tuning(isa), choose_thread_source(), choose_stalled()};
  const char *text = getenv("OMP_NUM_THREADS");
  const long wanted = text ? strtol(text, NULL, 10) : 0;
  store_thread_count(wanted > 0 ? wanted : available_cpus());
  __atomic_store_n(&chosen_settings, &chosen, __ATOMIC_RELEASE);
}

const Settings *choose_settings(void) {
  run_once(&once, initialize);
  return &chosen;
}

int thread_count(void) {
  settings();
  return atomic_load(&threads);
}

void set_thread_count(Index count) {
  settings();
  store_thread_count(count);
}
