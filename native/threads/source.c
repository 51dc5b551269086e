#include "threads/source.h"

#include "core/platform/locks.h"

// musl would give a thread 128 KB, and macOS 512.
enum { LEAST_STACK_BYTES = 1 << 20 };

#ifdef _WIN32
#include "core/platform/windows.h"

#include <process.h>

bool start_thread(ThreadBody *run, void *argument) {
  return _beginthread(run, LEAST_STACK_BYTES, argument) != (uintptr_t)-1;
}

// The threads outlive whoever loaded the library. On Linux the linker sees to this.
__attribute__((constructor)) static void stay_loaded(void) {
  HMODULE library = NULL;
  (void)GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                           (LPCSTR)stay_loaded, &library);
}
#else
#include <signal.h>
#include <stdlib.h>

#ifdef __APPLE__
#include <dlfcn.h>

__attribute__((constructor)) static void stay_loaded(void) {
  Dl_info library;
  if (dladdr((void *)stay_loaded, &library))
    (void)dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}
#endif

typedef struct {
  ThreadBody *run;
  void *argument;
} Start;

static void *begin_thread(void *given) {
  const Start start = *(Start *)given;
  free(given);
  start.run(start.argument);
  return NULL;
}

// The program's signals belong to its own threads, and a new thread inherits this one's mask.
static bool create_deaf_thread(const pthread_attr_t *attributes, Start *start) {
  sigset_t others, before;
  sigfillset(&others);
  const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGPROF};
  for (size_t k = 0; k < sizeof faults / sizeof *faults; k++) sigdelset(&others, faults[k]);
  pthread_sigmask(SIG_BLOCK, &others, &before);
  pthread_t thread;
  const bool has_started = pthread_create(&thread, attributes, begin_thread, start) == 0;
  if (has_started) pthread_detach(thread);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return has_started;
}

bool start_thread(ThreadBody *run, void *argument) {
  pthread_attr_t attributes;
  if (!HAS_THREADS || pthread_attr_init(&attributes) != 0) return false;
#ifndef __GLIBC__ // which follows the user's limit for the stack
  (void)pthread_attr_setstacksize(&attributes, LEAST_STACK_BYTES);
#endif
  Start *start = malloc(sizeof *start);
  if (start) *start = (Start){run, argument};
  const bool has_started = start && create_deaf_thread(&attributes, start);
  if (!has_started) free(start);
  (void)pthread_attr_destroy(&attributes);
  return has_started;
}
#endif

static void serve_alone(void *unused) {
  (void)unused;
  leave_openmp_place();
  serve_pool();
}

#ifdef _OPENMP
typedef struct {
  int count;
  bool has_started;
  Lock lock;
  Bell bell;
} Launch;

// A region for each call would end in a barrier, where the caller would wait for threads that the
// system had set aside. So one of the pool's own threads opens a region that never ends. OpenMP
// puts that thread in the first place, which is the program's.
static void serve_with_team(void *argument) {
  Launch *launch = argument;
#pragma omp parallel num_threads(launch->count)
  {
#pragma omp master
    {
      leave_openmp_place();
      take_lock(&launch->lock);
      launch->has_started = true;
      ring_bell(&launch->bell);
      drop_lock(&launch->lock);
    }
    serve_pool();
  }
}

// It waits, so that the program cannot fork or exit while OpenMP is starting the team.
static void start_team(int count) {
  Launch launch = {count, false, NEW_LOCK, NEW_BELL};
  if (!start_thread(serve_with_team, &launch)) return;
  take_lock(&launch.lock);
  while (!launch.has_started) await_bell(&launch.bell, &launch.lock);
  drop_lock(&launch.lock);
}
#endif

void start_threads(ThreadSource source, int count) {
#ifdef _OPENMP
  if (source == OPENMP_THREADS) {
    start_team(count);
    return;
  }
#endif
  (void)source;
  while (count-- > 0 && start_thread(serve_alone, NULL)) continue;
}
