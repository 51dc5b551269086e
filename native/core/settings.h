// Process-wide choices: the instruction set, the block sizes and the threads.
#pragma once

#include "core/platform.h"

enum {
  MAX_THREADS = 256,
  MAX_FACTOR_LEAF = 32,
  MAX_NARROW_BAND = 16,
  MAX_BAND_PANEL = 64,
  QR_LEAF = 8,
  MAX_LDLT_PANEL = 64,
  MAX_HESSENBERG_PANEL = 64,
  MAX_SCHUR_LEAF = 32
};

// Those marked * decide the order of operations, and so the last bits of a result. They must never
// depend on the thread count.
typedef struct {
  Index depth;            // * of the packed panels in a multiply, and of what is sized by them
  Index single_depth;     // * of those panels in single precision, which is no less
  Index a_block_bytes;    //   packed block of A, held in level 2 cache
  Index b_block_bytes;    //   packed block of B, shared by the threads
  Index sum_part;         // * least length of the parts into which a long sum is cut
  Index triangle_leaf;    // * largest triangle that a solve packs whole; a multiply takes more
  Index triangle_bytes;   // * and its most bytes, if there are several columns to apply it to
  Index factor_leaf;      // * largest matrix that is factorized unblocked
  Index narrow_band;      // * bands with fewer diagonals on one side are not blocked
  Index band_panel;       // * most pivots of band LU applied together
  Index lu_panel;         // * pivots of LU applied together
  Index cholesky_panel;   // * the same for Cholesky
  Index update_cols;      // * columns to which a task applies a panel
  Index panel_leaf;       // * widest QR or LU panel that is factorized unblocked
  Index unblocked_rows;   // * most rows of a copy to which reflectors are applied one at a time
  Index qr_panel;         // * reflectors applied together
  Index gels_block;       // * order of the blocks of T in a least-squares solve
  Index absorb_block;     // * the same where rows are absorbed into an R
  Index tall_rows;        // * least height of a QR panel that is factorized by blocks of rows
  double tall_bytes;      // * and its least size
  Index tall_block;       // * height of those blocks
  Index ldlt_panel;       // * pivots of L D L^* applied together
  Index refined_cols;     // * right-hand sides refined together
  Index deferred_steps;   // * most steps of a reduction whose updates are applied together
  Index two_stages;       // * least order that is reduced by way of a band, if no vector is wanted
  Index stage_band;       // * subdiagonals of that band
  Index divide_leaf;      // * largest part that divide and conquer leaves to the QR iteration
  Index merged_cols;      // * vectors that it forms together
  Index always_divided;   // * up to this order it finds all the vectors, however few are wanted
  Index rotations;        //   most that are gathered before they are applied
  Index hessenberg_panel; // * reflectors of that reduction whose updates are applied together
  Index rotated_order;    // * up to this order, a driver reduces to that form by rotations
  Index window;         //   side of the block in which one bulge is chased, or one eigenvalue moved
  Index chained_bulges; // * most that are chased together
  Index early_deflation; // * least order of a block that has it, and many shifts
  Index schur_leaf;      // * rows of a Schur form that are substituted together
  Index formed_vectors;  // * eigenvectors that are transformed together
  double parallel_work;  //   least work, in flops, that repays a second thread on any core
  double shared_factor;  //   the same for a whole factorization
} Tuning;

typedef enum { PLATFORM_THREADS, OPENMP_THREADS } ThreadSource;

// For tests only: the iteration that CHOLLA_TEST_STALLED names may take no step.
typedef enum {
  NO_ITERATION,
  QR_ITERATION,
  SECULAR_ITERATION,
  INVERSE_ITERATION,
  ITERATIONS
} Iteration;

typedef struct {
  Isa isa;
  Tuning tuning;
  ThreadSource thread_source;
  Iteration stalled;
} Settings;

// Null until the first call of choose_settings.
extern const Settings *chosen_settings;
const Settings *choose_settings(void);

static inline const Settings *settings(void) {
  const Settings *chosen = __atomic_load_n(&chosen_settings, __ATOMIC_ACQUIRE);
  return LIKELY(chosen) ? chosen : choose_settings();
}

static inline Index step_limit(Iteration iteration, Index usual) {
  return settings()->stalled == iteration ? 0 : usual;
}

const char *isa_name(Isa isa);

const char *thread_source_name(ThreadSource source);

int thread_count(void);

// Takes a count of at least 1, and caps it at MAX_THREADS.
void set_thread_count(Index count);
