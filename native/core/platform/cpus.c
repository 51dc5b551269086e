// The CPUs that the process may use, and a thread's place and priority among them.
#include "core/platform.h"

#include "core/platform/quota.h"

#ifdef _OPENMP
#include <omp.h>
#endif

#ifdef _WIN32
#include "core/platform/windows.h"
#else
#include <pthread.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

#ifdef __linux__
// Returns false if OpenMP binds no threads.
static bool find_openmp_cpus(cpu_set_t *cpus) {
  CPU_ZERO(cpus);
#ifdef _OPENMP
  const int places = omp_get_proc_bind() == omp_proc_bind_false ? 0 : omp_get_num_places();
  for (int place = 0, ids[CPU_SETSIZE]; place < places; place++) {
    const int count = omp_get_place_num_procs(place);
    if (count > CPU_SETSIZE) continue;
    omp_get_place_proc_ids(place, ids);
    for (int k = 0; k < count; k++) CPU_SET(ids[k], cpus);
  }
#endif
  return CPU_COUNT(cpus) > 0;
}
#endif

void leave_openmp_place(void) {
#ifdef __linux__
  cpu_set_t cpus;
  if (find_openmp_cpus(&cpus)) (void)sched_setaffinity(0, sizeof cpus, &cpus);
#endif
}

int current_cpu(void) {
#ifdef __linux__
  return sched_getcpu();
#else
  return -1;
#endif
}

void leave_cpu(int cpu) {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) return;
  cpu_set_t others = allowed;
  CPU_CLR(cpu, &others);
  if (sched_setaffinity(0, sizeof others, &others) == 0)
    (void)sched_setaffinity(0, sizeof allowed, &allowed);
#endif
  (void)cpu;
}

int available_cpus(void) {
#ifdef _WIN32
  Index cpus = GetActiveProcessorCount(ALL_PROCESSOR_GROUPS);
  DWORD_PTR allowed = 0, all = 0;
  if (GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all) && allowed != all)
    cpus = __builtin_popcountll(allowed);
#else
  Index cpus = sysconf(_SC_NPROCESSORS_ONLN);
#endif
#ifdef __linux__
  cpu_set_t allowed;
  if (find_openmp_cpus(&allowed) || sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    cpus = CPU_COUNT(&allowed);
  cpus = min(cpus, container_quota());
#endif
  return (int)max(1, cpus);
}

void yield_cpu(void) {
#ifdef _WIN32
  (void)SwitchToThread();
#else
  (void)sched_yield();
#endif
}

void lower_thread_priority(void) {
#if defined __linux__ // where each thread has a nice value of its own
  (void)setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + 5);
  (void)pthread_setschedparam(pthread_self(), SCHED_BATCH, &(struct sched_param){0});
#elif defined _WIN32
  (void)SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
#endif
}
