#include "threads/team.h"

#include "threads/pool.h"

static size_t stack_bytes(size_t reserve) {
  enum { MOST_KEPT_FOR_WORK = 8 << 20 };
  return reserve + (size_t)min((Index)reserve, MOST_KEPT_FOR_WORK);
}

void open_team(Team *team, Context *context, size_t reserve) {
  const Settings *chosen = settings();
  ScratchStack *stack = acquire_own_stack(stack_bytes(reserve));
  team->limit = thread_count();
  team->live_limit = NULL;
  team->seats = stack != NULL;
  team->is_counted = team->is_one_step = team->has_turned_about = false;
  team->stacks[0] = stack;
  // Every field is named, since clearing the rest would take a slow instruction.
  char *bottom = stack ? bottom_of(stack) : NULL;
  context->isa = chosen->isa, context->tuning = &chosen->tuning;
  context->supervisor = NULL, context->escape = NULL;
  context->team = team, context->offer = NULL, context->seat = 0, context->is_alone = false;
  context->goes_backwards = false;
  context->seconds_asleep = NULL;
  context->top = bottom, context->end = stack ? bottom + stack->bytes : NULL;
  context->reserve = reserve, context->allocations = NULL, context->out_of_memory = !stack;
}

void close_team(Team *team) {
  if (team->is_counted) leave_pool();
  while (team->seats > 0) release_stack(team->stacks[--team->seats]);
}

void add_seats(const Context *context, int wanted) {
  Team *team = context->team;
  for (; team->seats < wanted; team->seats++) {
    team->is_taken[team->seats] = false;
    team->stacks[team->seats] = acquire_stack(stack_bytes(context->reserve));
    if (!team->stacks[team->seats]) return;
  }
}

// The stack may be larger, but its header lies in the caller's cache.
void take_seat(Context *worker, int seat) {
  worker->seat = seat;
  worker->top = bottom_of(worker->team->stacks[seat]);
  worker->end = worker->top + stack_bytes(worker->reserve);
  worker->team->is_taken[seat] = true;
}
