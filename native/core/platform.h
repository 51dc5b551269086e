// With platform/locks.h and threads/source.h, all that depends on the system or the processor.
#pragma once

#include "core/index.h"

#include <stdio.h>

enum { CACHE_LINE = 64 };

#ifdef __wasm__
enum { IS_WEBASSEMBLY = true };
#else
enum { IS_WEBASSEMBLY = false };
#endif

// In a browser they would need an isolated page.
enum { HAS_THREADS = !IS_WEBASSEMBLY };

// Of those that one processor has, the later are the faster.
typedef enum { ISA_BASELINE, ISA_AVX2, ISA_AVX512, ISA_NEON, ISA_COUNT } Isa;

// Whether the processor and the system both support it.
bool has_isa(Isa isa);

// The CPUs that affinity and the container's quota allow, at least 1.
int available_cpus(void);

// The size in bytes of one core's data cache of level 1 or 2.
Index cache_size(int level);

// Memory aligned to a cache line, or NULL. A large block gets huge pages where the system has them,
// which spares most of its page faults. Release it with free_pages.
void *allocate_pages(size_t bytes);

// The same without huge pages, for a block of which little may be touched.
void *allocate_sparse(size_t bytes);

void free_pages(void *memory);

// Asks for huge pages in untouched memory. Returns the bytes before the first of them.
size_t advise_huge_pages(void *memory, size_t bytes);

// Where OpenMP binds threads, it confines each to one place, the first of them as soon as it is
// loaded. This gives all the places to the calling thread.
void leave_openmp_place(void);

// The CPU on which this thread runs, or -1 if the system does not say.
int current_cpu(void);

// Moves this thread to another CPU that it may use, and leaves it free to move again.
void leave_cpu(int cpu);

// Lets any other thread that is ready have this one's CPU.
void yield_cpu(void);

double monotonic_seconds(void);

// The time for which this thread has had a core.
double thread_cpu_seconds(void);

// Less than one.
void sleep_seconds(double seconds);

// For each turn of a loop that waits.
static inline void relax_processor(void) {
#if defined __x86_64__
  __builtin_ia32_pause();
#elif defined __aarch64__
  __asm__ volatile("yield");
#endif
}

// Takes a line from the other cores' caches. The address need not be valid.
static inline void prefetch_to_write(const void *address) {
#ifdef __x86_64__ // where compilers would fetch it only to read
  __asm__ volatile("prefetchw (%0)" : : "r"(address));
#else
  __builtin_prefetch(address, 1);
#endif
}

// Makes this thread, and those that it starts, give way to the process's other threads.
void lower_thread_priority(void);

// Null if it cannot be opened, as in WebAssembly.
FILE *open_to_append(const char *path);

// A file whose text can be had afterwards. It must not move while it is open.
typedef struct {
  FILE *file; // null if there was no room for it
  char *text; // once it is closed. Release it with free()
  size_t size;
} Transcript;

void open_transcript(Transcript *transcript);

// Returns false if any of the text was lost.
bool close_transcript(Transcript *transcript);
