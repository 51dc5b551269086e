// The threads on which background calls start. They serve the whole process.
//
// Calls wait their turn in two lanes, so that a small one never waits for a large one. Each lane
// runs as many at once as there are threads. A small call has one thread, and the large ones
// offer their tasks to the pool of threads/pool.h, as direct calls do.
#pragma once

#include "addon/core.h"

#include <functional>
#include <list>

// An admitted call's place in the scheduler.
class Ticket {
public:
  // `on_end` is called once, on any thread, and must not block.
  Ticket(Call &call, bool is_small, std::function<void()> on_end);
  Ticket(const Ticket &) = delete;
  Ticket &operator=(const Ticket &) = delete;

  // Cancels the call, and waits until it has stopped.
  ~Ticket();

  // Ends a call that is waiting, and tells one that is running to stop.
  void cancel();

  int64_t flops_done() const;

private:
  friend class Lane;
  enum class State { waiting, running, ended };

  Call &call_;
  class Lane &lane_;
  std::function<void()> on_end_;
  Supervisor supervisor_{};
  State state_ = State::waiting;
  std::list<Ticket *>::iterator place_;
};
