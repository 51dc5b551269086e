/* Random graphs with loops nested in their tasks, from several callers at once, some of them
 * cancelled. Nothing in the data is atomic, so ThreadSanitizer sees any order that is not kept. */
#include "threads/graph.h"
#include "threads/loop.h"

#include "check.h"

#include <pthread.h>
#include <string.h>

enum { CALLERS = 3, CALLS = 20, CELLS = 24, ROWS = 32, MOST_TASKS = 1500 };

/* Enough to be shared among any number of threads. */
static const double heavy = 1e12;

typedef struct {
  unsigned cells[CELLS][ROWS];
  unsigned seed;
  int tasks;
  Supervisor supervisor;
  bool cancels, has_ended;
} Call;

static unsigned next_random(unsigned *state) {
  return (*state = *state * 1103515245 + 12345) >> 16;
}

typedef struct {
  Call *call;
  Range reads, writes;
  Index first_row;
} Mixing;

/* It would not give the same result in another order of the tasks, or if a row came twice. */
static void mix_rows(Context *worker, Range rows, const void *arguments) {
  const Mixing *m = arguments;
  unsigned *sum = borrow(worker, 1, sizeof *sum);
  for (Index i = m->first_row + rows.begin; i < m->first_row + rows.end; i++) {
    *sum = 1;
    for (Index j = m->reads.begin; j < m->reads.end; j++) *sum += m->call->cells[j][i];
    for (Index j = m->writes.begin; j < m->writes.end; j++)
      m->call->cells[j][i] = m->call->cells[j][i] * 31 + *sum;
  }
}

static void mix_bands(Context *worker, Range bands, const void *arguments) {
  Mixing m = *(const Mixing *)arguments;
  m.first_row = 4 * bands.begin;
  (void)scratch(worker, 1, bands.begin == 3 ? 1 << 20 : 1); /* from the heap, or from the stack */
  parallel_for(worker, (Loop){4 * length(bands), 2, bands.begin % 2 ? heavy : 0}, mix_rows, &m);
}

/* Each thread's copy must outlast its pieces, and the loops that are nested in them. */
static const void *copy_mixing(Context *worker, const void *arguments) {
  return memcpy(borrow(worker, 1, sizeof(Mixing)), arguments, sizeof(Mixing));
}

static void mix(Context *worker, const void *job, Range reads, Range writes) {
  Call *call = (Call *)job;
  if (call->cancels && writes.begin == reads.begin)
    __atomic_store_n(&call->supervisor.is_cancelled, true, __ATOMIC_RELAXED);
  const Loop loop = {ROWS / 4, 3, writes.begin % 3 ? 0 : heavy};
  parallel_for_prepared(worker, loop, reads.begin % 2 ? copy_mixing : NULL, mix_bands,
                        &(Mixing){call, reads, writes, 0});
}

static Range random_range(unsigned *state) {
  const Index begin = next_random(state) % CELLS;
  return clipped((Range){begin, begin + next_random(state) % 4}, CELLS);
}

static void run_graph(Context *context, const void *arguments) {
  Call *call = (Call *)arguments;
  unsigned state = call->seed;
  Graph graph = open_graph(context, heavy, call);
  for (int k = 0; k < call->tasks; k++) {
    const Range reads = random_range(&state), writes = random_range(&state);
    add_task(&graph, (Task){mix, reads, writes});
  }
  close_graph(&graph);
  call->has_ended = true;
}

static void perform(Call *call, int threads) {
  Team team;
  Context context;
  open_team(&team, &context, reserve_for(0, 1));
  team.limit = threads;
  context.supervisor = &call->supervisor;
  run_until_cancelled(&context, run_graph, call);
  close_team(&team);
}

typedef struct {
  unsigned seed;
  int right, stopped;
} Caller;

static void *make_calls(void *argument) {
  Caller *caller = argument;
  const int counts[] = {2, 3, 8, 64};
  for (int k = 0; k < CALLS; k++) {
    Call shared = {.seed = next_random(&caller->seed), .tasks = k % 20 ? 100 : MOST_TASKS};
    Call alone = shared;
    shared.cancels = k % 5 == 4;
    perform(&alone, 1);
    perform(&shared, counts[k % 4]);
    caller->stopped += !shared.has_ended;
    caller->right +=
        !shared.has_ended || memcmp(shared.cells, alone.cells, sizeof alone.cells) == 0;
  }
  return NULL;
}

/* One in each set was quick, and the others were interrupted. */
static double distance_after(double seconds, double now) {
  Soundings soundings = {0};
  do add_sounding(&soundings, now - (soundings.count == 3 ? seconds : 1e-3), now);
  while (soundings.count > 0);
  return distance_to_helpers();
}

static void test_distances(void) {
  const double later = monotonic_seconds() + 1000, earlier = monotonic_seconds() - 1;
  CHECK(distance_after(20e-9, later) == nearest_distance);
  const double between = distance_after(120e-9, later);
  CHECK(nearest_distance < between && between < 1);
  CHECK(distance_after(1e-6, later) == 1 && !is_sounding_due(later));
  CHECK(distance_after(1e-6, earlier) == nearest_distance && is_sounding_due(monotonic_seconds()));
}

int main(void) {
  test_distances();
  Caller callers[CALLERS];
  pthread_t threads[CALLERS];
  for (int k = 0; k < CALLERS; k++) {
    callers[k] = (Caller){.seed = (unsigned)k};
    CHECK(pthread_create(&threads[k], NULL, make_calls, &callers[k]) == 0);
  }
  for (int k = 0; k < CALLERS; k++) {
    pthread_join(threads[k], NULL);
    CHECK(callers[k].right == CALLS);
    CHECK(callers[k].stopped > 0 && callers[k].stopped <= CALLS / 5);
  }
  return finish();
}
