#include "threads/loop.h"

#include "threads/pool.h"

#include <stdalign.h>

// How far a share has got. Each has a cache line to itself.
typedef struct {
  alignas(CACHE_LINE) Index next;
} Share;

// Each task is one thread's visit, which lasts until no piece is left.
typedef struct {
  Offer offer;
  Loop loop;
  Preparation prepare; // or null
  LoopBody body;
  Index count;
  Share *shares;
  bool goes_backwards;
} SharedLoop;

static void run_piece(Context *context, LoopBody body, Range piece, const void *arguments) {
  checkpoint(context);
  const Mark mark = mark_scratch(context);
  body(context, piece, arguments);
  release_scratch(context, mark);
}

static Range turned_if(bool turns, Range piece, Index first, Index last) {
  return turns ? (Range){first + last - piece.end, first + last - piece.begin} : piece;
}

static Index claim_visit(Offer *offer) { return offer->ready--; }

static void finish_visit(Offer *offer, Index visit) {
  (void)visit;
  offer->ready = 0;
}

// A thread works through its own share, then helps with the others'.
static void take_pieces(Context *worker, const Offer *offer, Index visit) {
  (void)visit;
  const SharedLoop *shared = (const SharedLoop *)offer;
  const void *arguments = offer->arguments;
  bool is_prepared = !shared->prepare;
  for (Index turn = 0; turn < shared->count; turn++) {
    const Index share = (worker->seat + turn) % shared->count;
    const Index first = share_start(shared->loop, shared->count, share);
    const Index last = share_start(shared->loop, shared->count, share + 1);
    Index *next = &shared->shares[share].next;
    for (Index begin = __atomic_load_n(next, __ATOMIC_RELAXED); begin < last;) {
      const Index end = begin + piece_size(shared->loop, last - begin);
      if (!__atomic_compare_exchange_n(next, &begin, end, true, __ATOMIC_RELAXED, __ATOMIC_RELAXED))
        continue;
      if (!is_prepared) arguments = shared->prepare(worker, arguments), is_prepared = true;
      run_piece(worker, shared->body,
                turned_if(shared->goes_backwards, (Range){begin, end}, first, last), arguments);
      begin = __atomic_load_n(next, __ATOMIC_RELAXED);
    }
  }
}

void parallel_for_prepared(Context *context, Loop loop, Preparation prepare, LoopBody body,
                           const void *arguments) {
  const int threads = threads_for(context, loop.work), count = (int)min(threads, loop.count);
  const Mark mark = mark_scratch(context);
  if (count <= 1) {
    if (prepare) arguments = prepare(context, arguments);
    for (Index begin = 0; begin < loop.count; begin += loop.largest) {
      const Range piece = {begin, min(begin + loop.largest, loop.count)};
      run_piece(context, body, turned_if(context->goes_backwards, piece, 0, loop.count), arguments);
    }
  } else {
    Share *shares = borrow(context, count, sizeof(Share));
    for (int k = 0; k < count; k++) shares[k].next = share_start(loop, count, k);
    const Offer offer = {count,        claim_visit, take_pieces,
                         finish_visit, arguments,   .seat_lines = (char *)shares};
    SharedLoop shared = {offer, loop, prepare, body, count, shares, context->goes_backwards};
    share(context, &shared.offer, threads, loop.work);
  }
  release_scratch(context, mark);
}

void parallel_for(Context *context, Loop loop, LoopBody body, const void *arguments) {
  parallel_for_prepared(context, loop, NULL, body, arguments);
}
