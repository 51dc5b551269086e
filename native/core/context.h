// What one call of the library owns: its threads and its scratch memory.
//
// A routine takes all its scratch first, checks out_of_memory once, and only then writes to the
// caller's arrays. So an algorithm that needs scratch has a function that makes its "work", and
// no algorithm can fail for lack of memory.
#pragma once

#include "core/workspace.h"

typedef struct Allocation Allocation;

typedef struct {
  Isa isa;
  const Tuning *tuning;
  int threads;
  // If set, it is read again before each parallel region. A count below 1 means the default.
  const volatile int *live_threads;
  int team_workspaces; // how many of workspace->team are held
  bool in_team;        // the team is already running, and takes loops as tasks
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
