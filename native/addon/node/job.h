// One call that runs off its caller's thread.
#pragma once

#include "addon/node/scheduler.h"
#include "addon/pending.h"
#include "addon/question.h"

#include <optional>

class Job : public Pending {
public:
  // Unless it throws, `on_end` will be called, as a Ticket calls it. Before that `on_asking` may
  // be.
  Job(const Given &given, std::function<void()> on_end, std::function<void()> on_asking);
  ~Job() { cancel(); }

  // Puts the eigenvalues that it has asked about to its selector, and leaves pending what that
  // throws.
  void answer();

  void cancel();

  // The share of the expected arithmetic that is done. It may pass 1.
  double progress() const;

private:
  // The ticket comes last, so that the call has stopped before anything that it uses is destroyed.
  std::optional<Question> question_;
  std::optional<Ticket> ticket_;
};
