#include "core/parallel.h"

#ifdef _OPENMP
#include <omp.h>
#endif

static Context worker_on(const Context *context, Workspace *workspace) {
  return (Context){.isa = context->isa,
                   .tuning = context->tuning,
                   .thread_limit = 1,
                   .threads = 1,
                   .supervisor = context->supervisor,
                   .escape = context->escape,
                   .workspace = workspace};
}

static void run_alone(Context *context, Loop loop, LoopBody body, const void *arguments) {
  Context worker = worker_on(context, context->workspace);
  for (Index begin = 0; begin < loop.count; begin += loop.largest) {
    checkpoint(&worker);
    body(&worker, (Range){begin, min(begin + loop.largest, loop.count)}, arguments);
  }
}

#ifdef _OPENMP
static int threads_allowed(const Context *context) {
  const int asked = context->live_threads ? *context->live_threads : 0;
  const Index limit = asked > 0 ? min(asked, MAX_THREADS) : context->thread_limit;
  if (!context->supervisor) return (int)limit;
  return (int)min(limit, __atomic_load_n(&context->supervisor->threads, __ATOMIC_RELAXED));
}

// Whether to use the team. It always runs at full size, because the OpenMP runtime ends and
// restarts threads whenever the size changes. Short of memory it shrinks, with the same results.
static bool gather_team(Context *context, double work) {
  if (work < context->tuning->parallel_work) return false;
  if (!context->in_team) context->threads = threads_allowed(context);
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

static void run_as_worker(const Context *context, Task task, const void *arguments) {
  Context worker = worker_on(context, context->workspace->team[omp_get_thread_num()]);
  run_until_cancelled(&worker, task, arguments);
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
static void take_pieces(Context *worker, const void *arguments) {
  const SharedLoop *shared = arguments;
  const int threads = shared->context->threads, own = omp_get_thread_num();
  for (int turn = 0; turn < threads; turn++) {
    const int owner = (own + turn) % threads;
    Index *next = &shared->shares[owner].next;
    const Index last = share_start(shared, owner + 1);
    for (Index begin = __atomic_load_n(next, __ATOMIC_RELAXED); begin < last;) {
      const Index end = begin + min(ceil_div(last - begin, 2), shared->loop.largest);
      if (!__atomic_compare_exchange_n(next, &begin, end, true, __ATOMIC_RELAXED, __ATOMIC_RELAXED))
        continue;
      checkpoint(worker);
      shared->body(worker, (Range){begin, end}, shared->arguments);
      begin = __atomic_load_n(next, __ATOMIC_RELAXED);
    }
  }
}

static void run_as_tasks(SharedLoop *shared) {
  for (Index helper = 1; helper < min(shared->context->threads, shared->loop.count); helper++) {
#pragma omp task
    run_as_worker(shared->context, take_pieces, shared);
  }
  run_as_worker(shared->context, take_pieces, shared);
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
      run_as_worker(context, take_pieces, &shared);
    }
    checkpoint(context);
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
      if (omp_get_thread_num() == omp_get_num_threads() - 1)
        run_as_worker(context, side, arguments);
      if (omp_get_thread_num() == 0) run_until_cancelled(&leader, main, arguments);
    }
    checkpoint(context);
    return;
  }
#endif
  (void)work;
  side(context, arguments);
  main(context, arguments);
}
