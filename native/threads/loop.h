// A loop whose iterations are shared among threads.
//
// Which thread takes which piece, and how large the pieces are, varies from run to run. A body
// must compute the same bits however its range is cut.
#pragma once

#include "threads/team.h"

// What it borrows is given back when it returns.
typedef void (*LoopBody)(Context *worker, Range range, const void *arguments);

typedef struct {
  Index count;
  Index largest; // piece
  double work;   // in flops, or their worth in time
} Loop;

// Runs body on pieces that cover [0, count). Each thread starts on the same share of every loop, so
// that it tends to find its data in its own cache. Pieces shrink towards the end of a share, and a
// thread that has finished takes from the others, so that threads of unequal speed end together.
//
// If the context goes_backwards, each share is taken from its end. Passes over a matrix that turn
// about in this way start on what the last one left in the cache.
void parallel_for(Context *context, Loop loop, LoopBody body, const void *arguments);

// The same for a loop that is held up by memory. An iteration gives the BLAS the same operands call
// after call, so there each call's passes go the other way from the last call's.
static inline void parallel_pass(Context *context, Loop loop, LoopBody body,
                                 const void *arguments) {
  const bool given = context->goes_backwards;
  if (context->team->is_one_step && !context->offer)
    context->goes_backwards = turn_about(context->team);
  parallel_for(context, loop, body, arguments);
  context->goes_backwards = given;
}

// Each piece still goes forwards, so the cache must hold several for the last ones to be found.
enum { PASS_PIECE_BYTES = 256 << 10 };

// Returns the arguments for this thread's pieces. What it borrows lasts until they are done.
typedef const void *(*Preparation)(Context *worker, const void *arguments);

// The same where each thread prepares before its first piece. A small operand that all of them read
// is best copied by each, since lines that pass between two caches are slow to read and to rewrite.
void parallel_for_prepared(Context *context, Loop loop, Preparation prepare, LoopBody body,
                           const void *arguments);

// For a loop in so many shares: where each starts, and the next piece of one that has so much left.
static inline Index share_start(Loop loop, Index shares, Index share) {
  return loop.count * share / shares;
}

static inline Index piece_size(Loop loop, Index left) {
  const double least_work = 2e5; // that repays taking a piece
  const Index least = (Index)((double)loop.count * least_work / loop.work);
  return min(loop.largest, left < 2 * least ? left : ceil_div(left, 2));
}
