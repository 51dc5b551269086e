#include "core/context.h"

#include <stdlib.h>

// The header of a block from the heap. It fills the block's first cache line.
struct Allocation {
  Allocation *next;
};

// AddressSanitizer can see an overrun only if each request has a block of its own.
#ifdef __SANITIZE_ADDRESS__
static const bool use_arena = false;
#else
static const bool use_arena = true;
#endif

void open_context(Context *context) {
  const Settings *chosen = settings();
  Workspace *workspace = acquire_workspace();
  const int threads = thread_count();
  *context = (Context){.isa = chosen->isa,
                       .tuning = &chosen->tuning,
                       .thread_limit = threads,
                       .threads = threads,
                       .out_of_memory = !workspace,
                       .workspace = workspace};
  if (workspace) workspace->team[context->team_workspaces++] = workspace;
}

void close_context(Context *context) {
  while (context->allocations) {
    Allocation *allocation = context->allocations;
    context->allocations = allocation->next;
    free(allocation);
  }
  while (context->team_workspaces > 0)
    release_workspace(context->workspace->team[--context->team_workspaces]);
}

static void *allocate(Context *context, size_t bytes) {
  if (use_arena && bytes <= ARENA_BYTES - context->arena_used) {
    void *memory = context->workspace->arena + context->arena_used;
    context->arena_used += (size_t)round_up((Index)bytes, CACHE_LINE);
    return memory;
  }
  void *memory = allocate_pages(CACHE_LINE + bytes);
  if (!memory) return NULL;
  Allocation *allocation = memory;
  allocation->next = context->allocations;
  context->allocations = allocation;
  return (char *)memory + CACHE_LINE;
}

void *scratch(Context *context, Index count, size_t size) {
  size_t bytes = 0;
  const bool too_large = __builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2;
  void *memory = context->out_of_memory || too_large ? NULL : allocate(context, bytes);
  if (!memory) context->out_of_memory = true;
  return memory;
}

void run_until_cancelled(Context *context, Task task, const void *arguments) {
  jmp_buf escape;
  context->escape = &escape;
  if (!context->supervisor || setjmp(escape) == 0) task(context, arguments);
  context->escape = NULL;
}
