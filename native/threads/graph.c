#include "threads/graph.h"

enum { CLAIMED = -1 };

typedef struct Node {
  Task task;
  Index awaited; // earlier tasks, or CLAIMED
} Node;

static Index claim_earliest(Offer *offer) {
  Graph *graph = (Graph *)offer;
  while (graph->nodes[graph->first_unclaimed].awaited == CLAIMED) graph->first_unclaimed++;
  Index k = graph->first_unclaimed;
  while (graph->nodes[k].awaited != 0) k++;
  graph->nodes[k].awaited = CLAIMED;
  offer->ready--;
  return k;
}

static void run_task(Context *worker, const Graph *graph, const Task *task) {
  const Mark mark = mark_scratch(worker);
  task->body(worker, graph->job, task->reads, task->writes);
  release_scratch(worker, mark);
}

static void perform_node(Context *worker, const Offer *offer, Index k) {
  const Graph *graph = (const Graph *)offer;
  run_task(worker, graph, &graph->nodes[k].task);
}

static void release_successors(Offer *offer, Index k) {
  const Graph *graph = (const Graph *)offer;
  for (Node *later = graph->nodes + k + 1; later < graph->nodes + graph->count; later++)
    if (conflicts(&graph->nodes[k].task, &later->task)) offer->ready += --later->awaited == 0;
}

static void run_gathered(Graph *graph) {
  graph->offer = (Offer){0, claim_earliest, perform_node, .finish = release_successors};
  for (Index k = 0; k < graph->count; k++) graph->offer.ready += graph->nodes[k].awaited == 0;
  share(graph->context, &graph->offer, threads_for(graph->context, graph->work), graph->work);
  graph->count = graph->first_unclaimed = 0;
}

Graph open_graph(Context *context, double work, const void *job) {
  Graph graph = {.context = context, .job = job, .work = work, .mark = mark_scratch(context)};
  if (threads_for(context, work) > 1)
    graph.nodes = borrow(context, MAX_GATHERED_TASKS, sizeof(Node));
  return graph;
}

void add_task(Graph *graph, Task task) {
  if (!graph->nodes) {
    run_task(graph->context, graph, &task);
    return;
  }
  if (graph->count == MAX_GATHERED_TASKS) run_gathered(graph);
  Index awaited = 0;
  for (Index k = 0; k < graph->count; k++) awaited += conflicts(&graph->nodes[k].task, &task);
  graph->nodes[graph->count++] = (Node){task, awaited};
}

void close_graph(Graph *graph) {
  if (graph->count > 0) run_gathered(graph);
  release_scratch(graph->context, graph->mark);
}
