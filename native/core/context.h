// What one thread has of a call: its scratch memory, its way of being stopped, and its team.
//
// Scratch is a stack. A routine takes what grows with its problem by `scratch`, checks
// out_of_memory once, and only then writes to the caller's arrays. So an algorithm that needs that
// has a function that makes its "work". The buffers that are sized for the caches come from
// `borrow`, which draws on a reserve. No algorithm can therefore fail for lack of memory.
#pragma once

#include "core/settings.h"
#include "core/stack.h"

#include <setjmp.h>

typedef struct Allocation Allocation;

// How another thread follows and stops a call. Every access is atomic.
typedef struct Supervisor {
  bool is_cancelled;
  int64_t flops; // done so far, counting level 2 and level 3 operations only

  // For an observer that shares no memory with the call. It is null for the others.
  void (*on_flops)(struct Supervisor *supervisor);
} Supervisor;

typedef struct {
  Isa isa;
  const Tuning *tuning;
  Supervisor *supervisor; // or null
  jmp_buf *escape;        // where a checkpoint goes, if there is a supervisor

  struct Team *team;         // see threads/team.h
  const struct Offer *offer; // whose task this is, or null
  double *seconds_asleep;    // if set, this thread adds to it
  int seat;                  // in the team
  bool is_alone;             // it shares no work for now
  bool goes_backwards;       // through its loops: see loop.h

  char *top, *end;
  size_t reserve;
  Allocation *allocations; // scratch that the stack had no room for
  bool out_of_memory;
} Context;

// What may be borrowed at once, by an algorithm and all that it calls.
enum {
  MAX_PACKED_A_BYTES = 1 << 20,
  MAX_PACKED_B_BYTES = 8 << 20,
  MAX_SUM_BYTES = 4 << 20,   // by a long sum
  MAX_BLOCK_BYTES = 5 << 19, // by what calls the multiply
  MAX_RESERVE = 16 << 20,
};

// The most that a thread borrows, if no matrix has a side longer than `extent`.
// No buffer is larger than a matrix that is padded to whole register tiles, and few are in use at
// once. The result is a power of two, so that a stack seldom has to grow.
static inline size_t reserve_for(Index extent, size_t element_size) {
  enum { PADDING = 48, BUFFERS = 6, FOR_THE_SCHEDULER = 192 << 10 };
  const size_t side = (size_t)min(extent, MAX_RESERVE) + PADDING;
  const size_t bytes = FOR_THE_SCHEDULER + BUFFERS * side * side * element_size;
  return bytes >= MAX_RESERVE ? (size_t)MAX_RESERVE : (size_t)2 << (63 - __builtin_clzll(bytes));
}

// Uninitialized memory, aligned to a cache line. It comes from the reserve, so this cannot fail.
static inline void *borrow(Context *context, Index count, size_t size) {
  char *memory = context->top;
  context->top += round_up(count * (Index)size, CACHE_LINE);
  if (context->top > context->end) __builtin_trap(); // reserve_for is wrong
  return memory;
}

void *scratch_from_heap(Context *context, size_t bytes);

// The same from beyond the reserve. On failure it returns NULL and sets out_of_memory, which in a
// task tells only that task.
static inline void *scratch(Context *context, Index count, size_t size) {
  size_t bytes = 0;
  if (__builtin_mul_overflow(count, size, &bytes)) bytes = SIZE_MAX;
#ifndef __SANITIZE_ADDRESS__ // which sees an overrun only if each request has a block of its own
  const Index room = context->end - context->top - (Index)context->reserve - CACHE_LINE;
  if (room >= 0 && bytes <= (size_t)room) return borrow(context, 1, bytes);
#endif
  return scratch_from_heap(context, bytes);
}

typedef struct {
  char *top;
  Allocation *allocations;
} Mark;

static inline Mark mark_scratch(const Context *context) {
  return (Mark){context->top, context->allocations};
}

void free_allocations(Context *context, const Allocation *kept);

// Gives back all that was taken or borrowed since the mark. The end of a task does so too.
static inline void release_scratch(Context *context, Mark mark) {
  context->top = mark.top;
  if (context->allocations != mark.allocations) free_allocations(context, mark.allocations);
}

// Abandons the call if it has been cancelled. That leaks nothing, because the context owns all that
// an algorithm allocates. Any loop that may run for more than a few milliseconds must pass one.
static inline void checkpoint(const Context *context) {
  if (context->supervisor && __atomic_load_n(&context->supervisor->is_cancelled, __ATOMIC_RELAXED))
    longjmp(*context->escape, 1);
}

static inline void count_flops(const Context *context, Index flops) {
  Supervisor *supervisor = context->supervisor;
  if (!supervisor) return;
  __atomic_fetch_add(&supervisor->flops, flops, __ATOMIC_RELAXED);
  if (!HAS_THREADS && supervisor->on_flops) supervisor->on_flops(supervisor);
}

typedef void Action(Context *context, const void *arguments);

void run_with_escape(Context *context, Action *run, const void *arguments);

// Runs a function to its end, or to the checkpoint that abandons it, and releases its scratch. No
// jump may pass the scheduler, so that calls this for each task.
static inline void run_until_cancelled(Context *context, Action *run, const void *arguments) {
  const Mark mark = mark_scratch(context);
  if (context->supervisor)
    run_with_escape(context, run, arguments);
  else
    run(context, arguments);
  release_scratch(context, mark);
}
