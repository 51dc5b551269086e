#include "core/stack.h"

#include "core/platform/locks.h"

// Last in, first out, so that a thread finds its scratch still in its cache.
static ScratchStack *spares;
static Lock spares_lock = NEW_LOCK;

static void lock(void) { take_lock(&spares_lock); }
static void unlock(void) { drop_lock(&spares_lock); }

static ScratchStack *take_spare(void) {
  lock();
  ScratchStack *stack = spares;
  if (stack) spares = stack->next_spare;
  unlock();
  return stack;
}

static ScratchStack *new_stack(void *(*allocate)(size_t), size_t bytes) {
  ScratchStack *stack = allocate(CACHE_LINE + bytes);
  if (stack) *stack = (ScratchStack){.bytes = bytes};
  return stack;
}

ScratchStack *acquire_stack(size_t bytes) {
  ScratchStack *stack = take_spare();
  if (stack && stack->bytes >= bytes) return stack;
  free_pages(stack);
  return new_stack(allocate_pages, bytes);
}

static ThreadSlot own_stack;
static bool has_slot;

ScratchStack *acquire_own_stack(size_t bytes) {
  enum { OWN_BYTES = 2 << 20 };
  if (bytes > OWN_BYTES || !has_slot) return acquire_stack(bytes);
  ScratchStack *stack = slot_value(own_stack);
  if (!stack) {
    stack = new_stack(allocate_sparse, OWN_BYTES);
    if (!stack || !fill_slot(own_stack, stack)) return stack;
    stack->is_threads_own = true;
  }
  if (stack->is_in_use) return acquire_stack(bytes);
  stack->is_in_use = true;
  return stack;
}

void release_stack(ScratchStack *stack) {
  stack->is_in_use = false;
  if (stack->is_threads_own) return;
  lock();
  stack->next_spare = spares;
  spares = stack;
  unlock();
}

__attribute__((constructor)) static void prepare(void) {
  has_slot = open_slot(&own_stack, free_pages);
  // The child of a fork must not inherit a lock that another thread held.
  guard_forks(lock, unlock, unlock);
}

// Windows has ended the other threads by now, perhaps while one held the lock.
__attribute__((destructor)) static void free_spares(void) {
  if (!try_lock(&spares_lock)) return;
  for (ScratchStack *stack; (stack = spares); free_pages(stack)) spares = stack->next_spare;
  unlock();
}
