// Takes the place of the scheduler, by the linker's --wrap. It cuts the work as for
// OMP_NUM_THREADS threads, runs it all on one, and prints a line for each strand: its seconds, and
// the numbers of the strands that it awaits.
#include "recorder.h"

#include "threads/graph.h"
#include "threads/loop.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
  Index count, room;
  Index *strands;
} List;

static void append(List *list, Index strand) {
  if (list->count == list->room) {
    list->room = 2 * list->room + 16;
    list->strands = realloc(list->strands, (size_t)list->room * sizeof(Index));
    if (!list->strands) exit(EXIT_FAILURE);
  }
  list->strands[list->count++] = strand;
}

static List awaited; // by the strand that is running
static Index strands;
static double started;

static void begin_strand(void) { started = monotonic_seconds(); }

static Index end_strand(void) {
  printf("%.9f", monotonic_seconds() - started);
  for (Index k = 0; k < awaited.count; k++) printf(" %ld", (long)awaited.strands[k]);
  printf("\n");
  awaited.count = 0;
  return strands++;
}

static void join(List *ends) {
  for (Index k = 0; k < ends->count; k++) append(&awaited, ends->strands[k]);
  free(ends->strands);
  begin_strand();
}

void start_recording(void) { begin_strand(); }
void stop_recording(void) { end_strand(); }

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names
void __real_parallel_for(Context *context, Loop loop, LoopBody body, const void *arguments);

void __wrap_parallel_for(Context *context, Loop loop, LoopBody body, const void *arguments) {
  const Index shares = min(threads_for(context, loop.work), loop.count);
  if (shares <= 1) {
    __real_parallel_for(context, loop, body, arguments);
    return;
  }
  const Index before = end_strand();
  const Mark mark = mark_scratch(context);
  List ends = {0};
  for (Index share = 0, begin = 0; share < shares; share++) {
    for (const Index last = share_start(loop, shares, share + 1); begin < last;) {
      const Range piece = {begin, begin + piece_size(loop, last - begin)};
      append(&awaited, before);
      begin_strand();
      body(context, piece, arguments);
      release_scratch(context, mark);
      append(&ends, end_strand());
      begin = piece.end;
    }
  }
  join(&ends);
}

// The preparation is timed as if one thread made it for all.
void __wrap_parallel_for_prepared(Context *context, Loop loop, Preparation prepare, LoopBody body,
                                  const void *arguments) {
  const Mark mark = mark_scratch(context);
  __wrap_parallel_for(context, loop, body, prepare ? prepare(context, arguments) : arguments);
  release_scratch(context, mark);
}

typedef struct Node {
  Task tasks[MAX_GATHERED_TASKS];
  Index before;
  List ends;
} Record;

Graph __wrap_open_graph(Context *context, double work, const void *job) {
  Graph graph = {.context = context, .job = job, .mark = mark_scratch(context)};
  if (threads_for(context, work) > 1 && (graph.nodes = calloc(1, sizeof(Record))))
    graph.nodes->before = end_strand();
  return graph;
}

void __wrap_add_task(Graph *graph, Task task) {
  Record *record = graph->nodes;
  if (record) {
    if (graph->count == MAX_GATHERED_TASKS) exit(EXIT_FAILURE);
    append(&awaited, record->before);
    for (Index k = 0; k < graph->count; k++)
      if (conflicts(&record->tasks[k], &task)) append(&awaited, record->ends.strands[k]);
    record->tasks[graph->count++] = task;
    begin_strand();
  }
  task.body(graph->context, graph->job, task.reads, task.writes);
  release_scratch(graph->context, graph->mark);
  if (record) append(&record->ends, end_strand());
}

void __wrap_close_graph(Graph *graph) {
  if (graph->nodes) join(&graph->nodes->ends);
  free(graph->nodes);
}
// NOLINTEND(bugprone-reserved-identifier)
