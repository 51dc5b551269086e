#include "core/platform.h"

#include <stdlib.h>

#if defined __linux__
#include <sys/mman.h>
#elif defined _WIN32
#include <malloc.h>
#endif

enum { HUGE_PAGE = 2 << 20 };

size_t advise_huge_pages(void *memory, size_t bytes) {
  const size_t skipped = -(uintptr_t)memory % HUGE_PAGE;
#ifdef MADV_HUGEPAGE
  if (skipped < bytes) (void)madvise((char *)memory + skipped, bytes - skipped, MADV_HUGEPAGE);
#endif
  (void)bytes;
  return skipped;
}

static void *allocate_aligned(size_t alignment, size_t bytes) {
#ifdef _WIN32
  return _aligned_malloc(bytes, alignment);
#else
  void *memory = NULL;
  return posix_memalign(&memory, alignment, bytes) == 0 ? memory : NULL;
#endif
}

void *allocate_sparse(size_t bytes) { return allocate_aligned(CACHE_LINE, bytes); }

void *allocate_pages(size_t bytes) {
#ifdef MADV_HUGEPAGE
  // Faulting in a quarter of a huge page as small ones takes far longer than clearing all of it.
  if (bytes >= HUGE_PAGE / 4) {
    bytes += -bytes % HUGE_PAGE;
    void *memory = allocate_aligned(HUGE_PAGE, bytes);
    if (memory) advise_huge_pages(memory, bytes);
    return memory;
  }
#endif
  return allocate_sparse(bytes);
}

void free_pages(void *memory) {
#ifdef _WIN32
  _aligned_free(memory);
#else
  free(memory);
#endif
}
