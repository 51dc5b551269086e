// The scheduler. Threads wait for work, never for each other.
//
// A thread offers a set of tasks, and works on them itself. Any of the process's helpers that is
// free, and that the system lets run, takes some too. So a helper that is set aside delays only the
// task in its hands. A task may make an offer of its own. Older offers are served first, because
// their tasks are the larger, and so a task is shared only when there is nothing else to do.
#pragma once

#include "threads/team.h"

typedef struct Offer Offer;

struct Offer {
  int ready; // tasks that may be claimed now
  // The first and last of these run under the pool's lock, and keep `ready` up to date.
  Index (*claim)(Offer *offer);
  void (*perform)(Context *worker, const Offer *offer, Index task);
  void (*finish)(Offer *offer, Index task);

  // What a helper should fetch as it comes, if anything.
  const void *arguments;  // that the tasks read first
  const char *seat_lines; // a cache line for each seat, that they write first

  // The rest is the pool's.
  const Context *owner;
  Offer *next;
  int running, limit;
  bool wakes; // sleeping helpers
};

// Returns when no task is ready or running. `work` is theirs in all, and can use so many threads.
void share(Context *context, Offer *offer, int threads, double work);

// Sees that the pool has helpers for a team of this size. They inherit this thread's priority.
void grow_pool(int threads);

// For a caller that has shared work, at the end of its call.
void leave_pool(void);
