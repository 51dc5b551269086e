#include "core/context.h"

// The header of a block from the heap. It fills the block's first cache line.
struct Allocation {
  Allocation *next;
};

void *scratch_from_heap(Context *context, size_t bytes) {
  Allocation *allocation =
      context->out_of_memory || bytes > SIZE_MAX / 2 ? NULL : allocate_pages(CACHE_LINE + bytes);
  if (!allocation) {
    context->out_of_memory = true;
    return NULL;
  }
  allocation->next = context->allocations;
  context->allocations = allocation;
  return (char *)allocation + CACHE_LINE;
}

void free_allocations(Context *context, const Allocation *kept) {
  while (context->allocations != kept) {
    Allocation *allocation = context->allocations;
    context->allocations = allocation->next;
    free_pages(allocation);
  }
}

void run_with_escape(Context *context, Action *run, const void *arguments) {
  jmp_buf escape;
  context->escape = &escape;
  if (setjmp(escape) == 0) run(context, arguments);
  context->escape = NULL;
}
