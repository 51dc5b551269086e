// One thread's fixed buffers. They are pooled, because a fresh page costs more than a small solve.
#pragma once

#include "core/settings.h"

#include <stdalign.h>

enum {
  CACHE_LINE = 64,
  PACKED_A_BYTES = 1 << 20,
  PACKED_B_BYTES = 8 << 20,
  ARENA_BYTES = 5 << 20,
  MAX_TRIANGLE_LEAF = 144,
};

// Pages that are never touched cost no memory.
typedef struct Workspace {
  struct Workspace *next_free;
  struct Workspace *team[MAX_THREADS]; // in a caller's workspace: each thread's, by number
  alignas(CACHE_LINE) char packed_a[PACKED_A_BYTES];
  char packed_b[PACKED_B_BYTES];
  char arena[ARENA_BYTES];
} Workspace;

// NULL if memory has run out.
Workspace *acquire_workspace(void);

void release_workspace(Workspace *workspace);
