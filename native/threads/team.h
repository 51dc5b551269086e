// The seats at one call. A thread takes one to work on the call, and finds its scratch there.
#pragma once

#include "core/context.h"
#include "threads/distance.h"

typedef struct Team {
  int limit;
  const volatile int *live_limit; // if set, it is read in place of `limit`, unless it is below 1
  int seats;                      // that have a stack; the first is the caller's
  bool is_counted;                // among the pool's running threads
  bool is_one_step;               // so no later step must fetch its results from another cache
  bool has_turned_about;
  bool is_taken[MAX_THREADS];
  ScratchStack *stacks[MAX_THREADS];
} Team;

// Makes the caller's context. It sets out_of_memory if it fails. Close the team either way.
void open_team(Team *team, Context *context, size_t reserve);

void close_team(Team *team);

static inline int thread_limit(const Team *team) {
  const int asked = team->live_limit ? *team->live_limit : 0;
  return asked > 0 ? (int)min(asked, MAX_THREADS) : team->limit;
}

// Whether this call's passes go backwards. The caller's stack remembers which way the last went.
static inline bool turn_about(Team *team) {
  team->stacks[0]->went_backwards ^= !team->has_turned_about;
  team->has_turned_about = true;
  return team->stacks[0]->went_backwards;
}

// Whether every helper has left its core to others: see crowding.h.
bool is_pool_resting(void);

// The work is in flops, or their worth in time. The answer varies from moment to moment, so it must
// not choose between ways that round differently.
static inline bool repays_sharing(const Context *context, double work) {
  const double usual = context->tuning->parallel_work;
  if (work < nearest_distance * usual || work >= usual) return work >= usual;
  return context->team->is_one_step && !context->is_alone && thread_limit(context->team) > 1 &&
         !is_pool_resting() && work >= distance_to_helpers() * usual;
}

// How many threads so much work can use. Each after the second takes three times as much, since
// they contend for the scheduler.
static inline int threads_for(const Context *context, double work) {
  enum { OUTLASTS_A_REST = 1000 };
  if (context->is_alone || !repays_sharing(context, work)) return 1;
  const double repaid = work / context->tuning->parallel_work;
  if (repaid < OUTLASTS_A_REST && is_pool_resting()) return 1;
  const int limit = thread_limit(context->team);
  return repaid < 3 * limit ? (int)min(limit, 2 + (Index)(repaid - 1) / 3) : limit;
}

// A factorization moves its matrix between the threads' caches again and again, which a small one
// does not repay. Returns the value of is_alone to restore at its end.
static inline bool stay_alone_if_small(Context *context, double work) {
  const bool was_alone = context->is_alone;
  context->is_alone |= work < context->tuning->shared_factor;
  return was_alone;
}

// Only the caller may add seats. Short of memory there are fewer, with the same results.
void add_seats(const Context *context, int wanted);

// Gives a copy of the owner's context that seat, and its stack.
void take_seat(Context *worker, int seat);
