#include "core/parallel.h"

#ifdef _OPENMP
#include <omp.h>
#endif

static Context worker_on(const Context *context, Workspace *workspace) {
  return (Context){
      .isa = context->isa, .tuning = context->tuning, .threads = 1, .workspace = workspace};
}

static void run_alone(Context *context, Loop loop, LoopBody body, const void *arguments) {
  Context worker = worker_on(context, context->workspace);
  for (Index begin = 0; begin < loop.count; begin += loop.largest)
    body(&worker, (Range){begin, min(begin + loop.largest, loop.count)}, arguments);
}

#ifdef _OPENMP
// Whether to use the team. It always runs at full size, because the OpenMP runtime ends and
// restarts threads whenever the size changes. Short of memory it shrinks, with the same results.
static bool gather_team(Context *context, double work) {
  if (work < context->tuning->parallel_work) return false;
  if (context->live_threads && !context->in_team) {
    const int wanted = *context->live_threads;
    context->threads = wanted > 0 ? (int)min(wanted, MAX_THREADS) : thread_count();
  }
  if (context->threads == 1) return false;
  while (context->team_workspaces < context->threads) {
    Workspace *workspace = acquire_workspace();
    if (workspace)
      context->workspace->team[context->team_workspaces++] = workspace;
    else
      context->threads = context->team_workspaces;
  }
  return context->threads > 1;
}

static Context worker_of(const Context *context) {
  return worker_on(context, context->workspace->team[omp_get_thread_num()]);
}

typedef struct {
  const Context *context;
  Loop loop;
  LoopBody body;
  const void *arguments;
  Share *shares;
} SharedLoop;

static Index share_start(const SharedLoop *shared, Index thread) {
  return shared->loop.count * thread / shared->context->threads;
}

// A thread works through its own share, then helps with the others'.
static void take_pieces(SharedLoop *shared) {
  Context worker = worker_of(shared->context);
  const int threads = shared->context->threads, own = omp_get_thread_num();
  for (int turn = 0; turn < threads; turn++) {
    const int owner = (own + turn) % threads;
    Index *next = &shared->shares[owner].next;
    const Index last = share_start(shared, owner + 1);
    for (Index begin = __atomic_load_n(next, __ATOMIC_RELAXED); begin < last;) {
      const Index end = begin + min(ceil_div(last - begin, 2), shared->loop.largest);
      if (!__atomic_compare_exchange_n(next, &begin, end, true, __ATOMIC_RELAXED, __ATOMIC_RELAXED))
        continue;
      shared->body(&worker, (Range){begin, end}, shared->arguments);
      begin = __atomic_load_n(next, __ATOMIC_RELAXED);
    }
  }
}

static void run_as_tasks(SharedLoop *shared) {
  for (Index helper = 1; helper < min(shared->context->threads, shared->loop.count); helper++) {
#pragma omp task
    take_pieces(shared);
  }
  take_pieces(shared);
#pragma omp taskwait
}
#endif

void parallel_for(Context *context, Loop loop, LoopBody body, const void *arguments) {
#ifdef _OPENMP
  if (loop.count > 1 && gather_team(context, loop.work)) {
    SharedLoop shared = {context, loop, body, arguments, context->workspace->shares};
    for (int thread = 0; thread < context->threads; thread++)
      shared.shares[thread].next = share_start(&shared, thread);
    if (context->in_team) {
      run_as_tasks(&shared);
    } else {
#pragma omp parallel num_threads(context->threads)
      take_pieces(&shared);
    }
    return;
  }
#endif
  run_alone(context, loop, body, arguments);
}

void overlap(Context *context, double work, Task side, Task main, const void *arguments) {
#ifdef _OPENMP
  if (!context->in_team && gather_team(context, work)) {
    Context leader = *context;
    leader.in_team = true;
    // Threads with nothing else to do wait at the closing barrier, where they take tasks.
#pragma omp parallel num_threads(context->threads)
    {
      if (omp_get_thread_num() == omp_get_num_threads() - 1) {
        Context worker = worker_of(context);
        side(&worker, arguments);
      }
      if (omp_get_thread_num() == 0) main(&leader, arguments);
    }
    return;
  }
#endif
  (void)work;
  side(context, arguments);
  main(context, arguments);
}
