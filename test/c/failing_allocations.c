/* Linked into the sanitized addon, with --wrap, so that a test can make one allocation fail. */
#include <errno.h>
#include <stddef.h>

static int countdown;

/* Makes the nth allocation from now fail, or none if n is 0. Returns the count that it replaces,
 * which is not positive if the allocation that was to fail has done so. */
__attribute__((visibility("default"))) int fail_allocation(int n) {
  return __atomic_exchange_n(&countdown, n, __ATOMIC_SEQ_CST);
}

static int fails(void) { return __atomic_sub_fetch(&countdown, 1, __ATOMIC_SEQ_CST) == 0; }

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names */
int __real_posix_memalign(void **memory, size_t alignment, size_t size);
void *__real_malloc(size_t size);

int __wrap_posix_memalign(void **memory, size_t alignment, size_t size) {
  return fails() ? ENOMEM : __real_posix_memalign(memory, alignment, size);
}

void *__wrap_malloc(size_t size) { return fails() ? NULL : __real_malloc(size); }
/* NOLINTEND(bugprone-reserved-identifier) */
