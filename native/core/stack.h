// The memory under one thread's scratch. It is kept for later calls, because a fresh page costs
// more than a small solve.
#pragma once

#include "core/platform.h"

// The header fills the first cache line. Pages that are never touched cost no memory.
typedef struct ScratchStack {
  struct ScratchStack *next_spare;
  size_t bytes;
  bool is_threads_own, is_in_use;
  bool went_backwards; // see turn_about in threads/team.h
} ScratchStack;

static inline char *bottom_of(ScratchStack *stack) { return (char *)stack + CACHE_LINE; }

// With room for at least so many bytes, or NULL if memory has run out.
ScratchStack *acquire_stack(size_t bytes);

// The same for this thread alone to use and release. A thread keeps a small one, which needs no
// lock.
ScratchStack *acquire_own_stack(size_t bytes);

void release_stack(ScratchStack *stack);
