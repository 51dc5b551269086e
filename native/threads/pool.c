#include "threads/pool.h"

#include "core/platform/locks.h"
#include "threads/crowding.h"
#include "threads/source.h"

#include <stdalign.h>
#include <stddef.h>

// Long enough to bridge the serial steps between two loops, and no longer than waking would take.
static const double spin_seconds = 60e-6;

// A loop of short calls offers work again within this, and a yield would take as long as the work.
static const double eager_seconds = 3e-6;

typedef struct Sleeper {
  const Offer *own; // for which it waits, or null if it is a helper
  Bell bell;
  bool is_woken;
  struct Sleeper *next;
} Sleeper;

typedef struct {
  Offer *offers;           // oldest first
  Sleeper *sleepers;       // latest first, since their caches are the warmest
  int helpers;             // that have been asked for
  int resting;             // helpers that have left their cores to others
  int alert;               // helpers that are awake, but have no task
  int running;             // callers that share their work, and helpers that have a task
  double burst, burst_end; // the work offered since the last lull, and when the last offer ended
  int callers_cpu;         // at the last offer
  bool is_forked;
} Pool;

// What a helper keeps for itself.
typedef struct {
  int seat; // the last that it had
  Watch watch;
  Soundings soundings;
  double next_move; // from its caller's core, at the earliest
} Helper;

static alignas(CACHE_LINE) Pool pool;
static alignas(CACHE_LINE) Lock pool_lock = NEW_LOCK;

// It changes whenever there are tasks to spare. Spinning threads read it, and nothing else here.
static struct {
  alignas(CACHE_LINE) unsigned count;
  // The records of the latest offer. They may be gone, and so are only ever prefetched.
  const void *offer, *owner, *team, *arguments, *seat_lines;
} news;

// Every loop reads it, so it keeps clear of what is often written.
static struct { alignas(CACHE_LINE) bool holds; } all_rest;

// The lock is held for less time than sleeping on it would take.
static void lock(void) {
  enum { TRIES = 100 };
  prefetch_to_write(&pool);
  for (int i = 0; i < TRIES; i++, relax_processor())
    if (try_lock(&pool_lock)) return;
  take_lock(&pool_lock);
}

static void unlock(void) { drop_lock(&pool_lock); }

// The child of a fork has none of the helpers, and OpenMP's runtime may not survive there.
static void start_afresh(void) {
  pool = (Pool){.is_forked = true};
  all_rest.holds = false;
  unlock();
}

__attribute__((constructor)) static void prepare_for_forks(void) {
  guard_forks(lock, unlock, start_afresh);
}

// Waking and waiting. The lock is held on entry to each of these, and on return.

static bool is_within(const Offer *offer, const Offer *ancestor) {
  while (offer && offer != ancestor) offer = offer->owner->offer;
  return offer != NULL;
}

static void wake(Sleeper **link) {
  Sleeper *sleeper = *link;
  *link = sleeper->next;
  sleeper->is_woken = true;
  pool.alert += !sleeper->own;
  ring_bell(&sleeper->bell);
}

// Wakes the owners that may take the offer's tasks, and as many helpers as could be of use.
static void announce(const Offer *offer) {
  __atomic_store_n(&news.offer, offer, __ATOMIC_RELAXED);
  __atomic_store_n(&news.owner, offer->owner, __ATOMIC_RELAXED);
  __atomic_store_n(&news.team, offer->owner->team, __ATOMIC_RELAXED);
  __atomic_store_n(&news.arguments, offer->arguments, __ATOMIC_RELAXED);
  __atomic_store_n(&news.seat_lines, offer->seat_lines, __ATOMIC_RELAXED);
  __atomic_store_n(&news.count, news.count + 1, __ATOMIC_RELAXED);
  const Index seats = offer->owner->team->seats - 1;
  const Index wanted =
      offer->wakes ? min(min(offer->ready, seats), offer->limit - pool.running) : 0;
  for (Sleeper **link = &pool.sleepers; *link;) {
    if ((*link)->own ? is_within(offer, (*link)->own) : pool.alert < wanted)
      wake(link);
    else
      link = &(*link)->next;
  }
}

static void wake_owner(const Offer *offer) {
  Sleeper **link = &pool.sleepers;
  while (*link && (*link)->own != offer) link = &(*link)->next;
  if (*link) wake(link);
}

static void sleep_until_woken(const Offer *own) {
  Sleeper sleeper = {own, NEW_BELL, false, pool.sleepers};
  pool.sleepers = &sleeper;
  pool.alert -= !own;
  while (!sleeper.is_woken) await_bell(&sleeper.bell, &pool_lock);
  // NOLINTNEXTLINE(clang-analyzer-core.StackAddressEscape): whoever woke it has unlinked it
  discard_bell(&sleeper.bell);
}

static bool has_news(unsigned seen, const Offer *own) {
  return __atomic_load_n(&news.count, __ATOMIC_RELAXED) != seen ||
         (own && __atomic_load_n(&own->running, __ATOMIC_RELAXED) == 0);
}

static void prefetch_record(const void *const *address, size_t begin, size_t end) {
  const char *record = __atomic_load_n(address, __ATOMIC_RELAXED);
  for (size_t byte = begin; record && byte < end; byte += CACHE_LINE)
    __builtin_prefetch(record + byte);
}

// These lie in the owner's cache, and to miss them one after another would outlast a small task.
static void prefetch_latest_offer(int seat) {
  enum { RECORD_BYTES = 3 * CACHE_LINE };
  const char *seat_lines = __atomic_load_n(&news.seat_lines, __ATOMIC_RELAXED);
  if (seat_lines) prefetch_to_write(seat_lines + (size_t)seat * CACHE_LINE);
  prefetch_to_write(__atomic_load_n(&news.offer, __ATOMIC_RELAXED));
  prefetch_to_write(__atomic_load_n(&news.team, __ATOMIC_RELAXED));
  prefetch_record(&news.offer, CACHE_LINE, RECORD_BYTES);
  prefetch_record(&news.owner, 0, RECORD_BYTES);
  prefetch_record(&news.team, offsetof(Team, stacks), offsetof(Team, stacks) + CACHE_LINE);
  prefetch_record(&news.arguments, 0, RECORD_BYTES);
}

// Spins until the deadline, and then sleeps. A helper yields as it spins, so on a busy machine it
// loses its core while it has no task. An owner does not, for it would not get the core back soon.
// One of the two is null. Returns the seconds spent asleep.
static double await_news(const Offer *own, Helper *helper, double *deadline) {
  const unsigned seen = news.count;
  unlock();
  double now = monotonic_seconds();
  if (*deadline == 0) *deadline = now + spin_seconds;
  for (; now < *deadline && !has_news(seen, own); now = monotonic_seconds()) {
    if (own || now < *deadline - spin_seconds + eager_seconds)
      relax_processor();
    else
      yield_cpu();
  }
  const bool is_called = helper && has_news(seen, own);
  if (is_called) prefetch_latest_offer(helper->seat);
  lock();
  if (is_called && is_sounding_due(now)) add_sounding(&helper->soundings, now, monotonic_seconds());
  if (has_news(seen, own)) return 0;
  sleep_until_woken(own);
  *deadline = 0;
  return monotonic_seconds() - now;
}

static void count_resting(int change) {
  pool.resting += change;
  __atomic_store_n(&all_rest.holds, pool.resting == pool.helpers, __ATOMIC_RELAXED);
}

bool is_pool_resting(void) { return __atomic_load_n(&all_rest.holds, __ATOMIC_RELAXED); }

static void rest_if_crowded(Watch *watch) {
  const double seconds = rest_due(watch);
  if (seconds == 0) return;
  pool.alert--;
  count_resting(1);
  unlock();
  sleep_seconds(seconds);
  *watch = start_watch(seconds);
  lock();
  pool.alert++;
  count_resting(-1);
}

// The system may wake a helper on its caller's core, and leave it there although another is idle.
static void step_aside(double *not_before) {
  const int cpu = current_cpu();
  if (cpu < 0 || cpu != pool.callers_cpu || monotonic_seconds() < *not_before) return;
  unlock();
  leave_cpu(cpu);
  *not_before = monotonic_seconds() + 2e-3;
  lock();
}

// Running tasks

typedef struct {
  const Offer *offer;
  Index task;
} Claim;

static void perform_claim(Context *worker, const void *arguments) {
  const Claim *claim = arguments;
  checkpoint(worker);
  claim->offer->perform(worker, claim->offer, claim->task);
}

// `worker` has this thread's seat and stack.
static void run_task(Context *worker, Offer *offer) {
  const Claim claim = {offer, offer->claim(offer)};
  __atomic_store_n(&offer->running, offer->running + 1, __ATOMIC_RELAXED);
  if (offer->ready > 0) announce(offer);
  unlock();
  worker->offer = offer;
  run_until_cancelled(worker, perform_claim, &claim);
  lock();
  const int were_ready = offer->ready;
  offer->finish(offer, claim.task);
  __atomic_store_n(&offer->running, offer->running - 1, __ATOMIC_RELAXED);
  if (offer->ready > were_ready) announce(offer);
  if (offer->running == 0) wake_owner(offer);
}

// A seat that is free, or 0. A helper looks first at the one that it had last.
static int seat_at(const Offer *offer, int last) {
  const Team *team = offer->owner->team;
  const int seats = (int)min(team->seats, offer->limit);
  if (last > 0 && last < seats && !team->is_taken[last]) return last;
  for (int seat = 1; seat < seats; seat++)
    if (!team->is_taken[seat]) return seat;
  return 0;
}

// Callers count against the limit too, so that many of them do not multiply the threads.
static Offer *offer_for_helper(void) {
  Offer *offer = pool.offers;
  while (offer && !(offer->ready > 0 && pool.running < offer->limit && seat_at(offer, 0)))
    offer = offer->next;
  return offer;
}

static void help_with(Offer *offer, Helper *helper) {
  Context worker = *offer->owner;
  helper->seat = seat_at(offer, helper->seat);
  take_seat(&worker, helper->seat);
  worker.seconds_asleep = &helper->watch.start;
  pool.running++, pool.alert--;
  run_task(&worker, offer);
  pool.running--, pool.alert++;
  worker.team->is_taken[worker.seat] = false;
}

void serve_pool(void) {
  lock();
  pool.alert++;
  Helper helper = {.watch = start_watch(0)};
  for (double deadline = 0;;) {
    rest_if_crowded(&helper.watch);
    step_aside(&helper.next_move);
    Offer *offer = offer_for_helper();
    if (offer) {
      help_with(offer, &helper);
      deadline = 0;
    } else {
      helper.watch.start += await_news(NULL, &helper, &deadline);
    }
  }
}

// An owner takes no task from outside its offer, which could keep it from going on, or overflow its
// stack.
static void work_until_done(const Context *context, Offer *own) {
  Context worker = *context;
  for (double deadline = 0; own->ready > 0 || own->running > 0;) {
    Offer *offer = own;
    while (offer && !(offer->ready > 0 && is_within(offer, own))) offer = offer->next;
    if (offer) {
      run_task(&worker, offer);
      deadline = 0;
    } else {
      const double asleep = await_news(own, NULL, &deadline);
      if (context->seconds_asleep) *context->seconds_asleep += asleep;
    }
  }
}

static Offer **link_to(const Offer *offer) {
  Offer **link = &pool.offers;
  while (*link != offer) link = &(*link)->next;
  return link;
}

static void grow_to(int threads) {
  const int lacking = threads - 1 - pool.helpers;
  if (lacking <= 0) return;
  pool.helpers += lacking;
  count_resting(0); // the new ones are awake
  start_threads(pool.is_forked ? PLATFORM_THREADS : settings()->thread_source, lacking);
}

void grow_pool(int threads) {
  lock();
  grow_to(threads);
  unlock();
}

// A little work repays a helper that is awake, but only a run of it repays waking one.
static bool repays_waking(const Context *context, double work, double now) {
  pool.burst = work + (now - pool.burst_end < spin_seconds ? pool.burst : 0);
  return pool.burst >= 6 * context->tuning->parallel_work;
}

void share(Context *context, Offer *offer, int threads, double work) {
  Team *team = context->team;
  offer->owner = context;
  offer->limit = thread_limit(team);
  if (!context->offer) add_seats(context, threads);
  const double now = monotonic_seconds();
  lock();
  offer->wakes = repays_waking(context, work, now) || context->offer;
  if (!team->is_counted) pool.running += team->is_counted = true;
  if (context->seat == 0) pool.callers_cpu = current_cpu();
  grow_to(offer->limit);
  *link_to(NULL) = offer;
  work_until_done(context, offer);
  *link_to(offer) = offer->next;
  pool.burst_end = monotonic_seconds();
  unlock();
  checkpoint(context);
}

void leave_pool(void) {
  lock();
  pool.running--;
  unlock();
}
