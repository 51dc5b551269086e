#include "core/platform.h"

#ifdef _WIN32
#include "core/platform/windows.h"

double monotonic_seconds(void) {
  LARGE_INTEGER ticks, each_second;
  (void)QueryPerformanceCounter(&ticks);
  (void)QueryPerformanceFrequency(&each_second);
  return (double)ticks.QuadPart / (double)each_second.QuadPart;
}

// The system counts a thread's time in steps of 16 ms, which would make an idle machine look busy.
double thread_cpu_seconds(void) { return monotonic_seconds(); }

void sleep_seconds(double seconds) { Sleep((DWORD)(seconds * 1e3)); }
#else
#include <time.h>

static double seconds_on(clockid_t clock) {
  struct timespec now;
  (void)clock_gettime(clock, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double monotonic_seconds(void) { return seconds_on(CLOCK_MONOTONIC); }
double thread_cpu_seconds(void) { return seconds_on(CLOCK_THREAD_CPUTIME_ID); }

void sleep_seconds(double seconds) {
  (void)nanosleep(&(struct timespec){.tv_nsec = (long)(seconds * 1e9)}, NULL);
}
#endif
