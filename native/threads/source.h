// Where the pool's threads come from: OpenMP, or the platform itself.
#pragma once

#include "core/settings.h"

typedef void ThreadBody(void *argument);

// One of the platform's, which nothing waits for. Returns false if the system refuses.
bool start_thread(ThreadBody *run, void *argument);

// Starts so many for the pool. Fewer may come.
void start_threads(ThreadSource source, int count);

// What each of them runs, for ever.
void serve_pool(void);
