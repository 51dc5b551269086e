// What one call of the library owns: its threads, its scratch memory and its way of being stopped.
//
// A routine takes all its scratch first, checks out_of_memory once, and only then writes to the
// caller's arrays. So an algorithm that needs scratch has a function that makes its "work", and
// no algorithm can fail for lack of memory.
#pragma once

#include "core/workspace.h"

#include <setjmp.h>

typedef struct Allocation Allocation;

// How another thread follows and steers a call. Every access is atomic.
typedef struct {
  bool is_cancelled;
  int threads;   // the most that the next parallel region may use
  int64_t flops; // done so far, counting level 2 and level 3 operations only
} Supervisor;

typedef struct {
  Isa isa;
  const Tuning *tuning;
  int thread_limit;
  // If set, it is read in place of thread_limit before each parallel region, unless it is below 1.
  const volatile int *live_threads;
  int threads;            // in the present or the last parallel region
  Supervisor *supervisor; // or null
  jmp_buf *escape;        // where a checkpoint goes, if there is a supervisor
  int team_workspaces;    // how many of workspace->team are held
  bool in_team;           // the team is already running, and takes loops as tasks
  bool out_of_memory;
  Workspace *workspace;
  size_t arena_used;
  Allocation *allocations;
} Context;

// Sets out_of_memory if it fails. Close the context either way.
void open_context(Context *context);

void close_context(Context *context);

// Uninitialized memory, aligned to a cache line, that lasts until the context closes. On failure
// it returns NULL and sets out_of_memory. Not for the contexts that parallel loops hand out.
void *scratch(Context *context, Index count, size_t size);

// Abandons the call if it has been cancelled. That leaks nothing, because the context owns all that
// an algorithm allocates. Any loop that may run for more than a few milliseconds must pass one.
static inline void checkpoint(const Context *context) {
  if (context->supervisor && __atomic_load_n(&context->supervisor->is_cancelled, __ATOMIC_RELAXED))
    longjmp(*context->escape, 1);
}

static inline void count_flops(const Context *context, Index flops) {
  if (context->supervisor) __atomic_fetch_add(&context->supervisor->flops, flops, __ATOMIC_RELAXED);
}

typedef void (*Task)(Context *context, const void *arguments);

// Runs a task to its end, or to the checkpoint that abandons it. No jump may leave a parallel
// region, so each thread in one calls this for itself.
void run_until_cancelled(Context *context, Task task, const void *arguments);
