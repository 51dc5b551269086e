#include "abi/system_lapack.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

void (*before_loading_lapack)(void);

static const char *const usual_names[] = {
    "liblapack.so.3",
    "libopenblas.so.0",
    "libmkl_rt.so",
    "liblapack.so",
    "/System/Library/Frameworks/Accelerate.framework/Accelerate",
    NULL};

static void *library;
static char failure[400];
static pthread_once_t once = PTHREAD_ONCE_INIT;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static int calls_in_progress;
static bool is_exiting;
static _Thread_local bool is_inside, has_complained, is_the_exiting_thread;

// OpenBLAS unmaps its buffers at exit, under any call that is still running. This runs before that.
static void await_calls(void) {
  is_the_exiting_thread = true;
  pthread_mutex_lock(&lock);
  is_exiting = true;
  while (calls_in_progress > is_inside) pthread_cond_wait(&changed, &lock);
  pthread_mutex_unlock(&lock);
}

// A library with 64-bit integers would write past every one of ours.
static const char *fault_in(void *handle) {
  void (*version)(int32_t *, int32_t *, int32_t *) = NULL;
  *(void **)&version = dlsym(handle, "ilaver_");
  if (!version) return "it is not a LAPACK";
  int32_t parts[3][2] = {{-1, -1}, {-1, -1}, {-1, -1}};
  version(parts[0], parts[1], parts[2]);
  return parts[0][1] == -1 ? NULL : "its integers have 64 bits, not 32";
}

static void load(void) {
  if (before_loading_lapack) before_loading_lapack();
  const char *const chosen[] = {getenv("CHOLLA_LAPACK"), NULL};
  const char *const *names = chosen[0] && *chosen[0] ? chosen : usual_names;
  for (const char *const *name = names; *name && !library; name++) {
    void *handle = dlopen(*name, RTLD_NOW | RTLD_LOCAL);
    const char *fault = handle ? fault_in(handle) : dlerror();
    if (!fault) library = handle;
    if (!fault || name != names) continue;
    (void)snprintf(failure, sizeof failure,
                   "this needs the system's LAPACK, and %.80s could not be used (%.130s). Install "
                   "it (on Debian, libopenblas0 or liblapack3), or name its file in CHOLLA_LAPACK.",
                   *name, fault);
  }
  if (library) (void)atexit(await_calls);
}

void *find_in_lapack(const char *name, const char **why) {
  pthread_once(&once, load);
  char symbol[16];
  (void)snprintf(symbol, sizeof symbol, "%s_", name);
  *why = library ? "the LAPACK that was loaded does not have this routine." : failure;
  return library ? dlsym(library, symbol) : NULL;
}

static void count_call(int change) {
  pthread_mutex_lock(&lock);
  while (change > 0 && is_exiting && !is_the_exiting_thread) pthread_cond_wait(&changed, &lock);
  calls_in_progress += change;
  is_inside = change > 0;
  pthread_cond_broadcast(&changed);
  pthread_mutex_unlock(&lock);
}

// The caller removes a call's arguments, so a routine may be given more than it takes.
bool call_lapack(void *routine, void *const a[MAX_FORTRAN_ARGUMENTS]) {
  typedef void *P;
  void (*function)(P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P) =
      NULL;
  *(void **)&function = routine;
  has_complained = false;
  count_call(1);
  function(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13],
           a[14], a[15], a[16], a[17], a[18], a[19], a[20], a[21], a[22], a[23], a[24], a[25]);
  count_call(-1);
  return !has_complained;
}

bool note_complaint(void) { return has_complained = is_inside; }
