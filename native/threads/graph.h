// Tasks whose order matters only where their data meet.
//
// They are added in an order in which one thread could run them. Each names the range that it reads
// and the one that it writes, of columns or whatever suits, and waits for the earlier tasks with
// which those conflict. Of the tasks that are ready, the earliest runs first.
#pragma once

#include "threads/pool.h"

// What it borrows is given back when it returns.
typedef void (*TaskBody)(Context *worker, const void *job, Range reads, Range writes);

typedef struct {
  TaskBody body;
  Range reads, writes;
} Task;

static inline bool conflicts(const Task *a, const Task *b) {
  return overlaps(a->writes, b->writes) || overlaps(a->writes, b->reads) ||
         overlaps(a->reads, b->writes);
}

// So many tasks are gathered and then run, which bounds the memory and the search for conflicts.
enum { MAX_GATHERED_TASKS = 1024 };

typedef struct {
  Offer offer;
  Context *context;
  const void *job;
  double work;
  Mark mark;
  struct Node *nodes;
  Index count, first_unclaimed;
} Graph;

// `work` is that of all the tasks, in flops or their worth in time.
Graph open_graph(Context *context, double work, const void *job);

// The task may run at once, or at any time until the graph is closed.
void add_task(Graph *graph, Task task);

void close_graph(Graph *graph);
