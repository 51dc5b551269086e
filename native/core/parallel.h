// The two ways in which work is shared among threads. All use of OpenMP is behind them.
//
// Which thread takes which piece, and how large the pieces are, varies from run to run. A body
// must compute the same bits however its range is cut.
#pragma once

#include "core/context.h"

// `worker` has one thread and that thread's workspace.
typedef void (*LoopBody)(Context *worker, Range range, const void *arguments);

typedef struct {
  Index count;
  Index largest; // piece
  double work;   // in flops, or their worth in time
} Loop;

// Runs body on pieces that cover [0, count). Each thread starts on the same share of every loop, so
// that it tends to find its data in its own cache. Pieces shrink towards the end of a share, and a
// thread that has finished takes from the others, so that threads of unequal speed end together.
void parallel_for(Context *context, Loop loop, LoopBody body, const void *arguments);

// Runs `side` on one thread while `main`, whose work is given, has the others. When `side` is
// done, its thread joins the loops of `main`.
void overlap(Context *context, double work, Task side, Task main, const void *arguments);
