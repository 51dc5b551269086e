#include "core/workspace.h"

#include <pthread.h>
#include <stdlib.h>

// Last in, first out, so that a thread finds its buffers still in its cache.
static Workspace *pool;
static pthread_mutex_t pool_lock = PTHREAD_MUTEX_INITIALIZER;

static Workspace *take_from_pool(void) {
  pthread_mutex_lock(&pool_lock);
  Workspace *workspace = pool;
  if (workspace) pool = workspace->next_free;
  pthread_mutex_unlock(&pool_lock);
  return workspace;
}

Workspace *acquire_workspace(void) {
  Workspace *workspace = take_from_pool();
  return workspace ? workspace : allocate_pages(sizeof(Workspace));
}

void release_workspace(Workspace *workspace) {
  pthread_mutex_lock(&pool_lock);
  workspace->next_free = pool;
  pool = workspace;
  pthread_mutex_unlock(&pool_lock);
}

__attribute__((destructor)) static void drain_pool(void) {
  for (Workspace *workspace; (workspace = take_from_pool());) free(workspace);
}
