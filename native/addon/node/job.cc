#include "addon/node/job.h"

#include <algorithm>

Job::Job(const Given &given, std::function<void()> on_end, std::function<void()> on_asking)
    : Pending(given) {
  if (!is_ready_) {
    on_end();
    return;
  }
  if (arguments_.has_selector()) question_.emplace(given, arguments_, call_, std::move(on_asking));
  ticket_.emplace(call_, is_small(), std::move(on_end));
}

void Job::cancel() {
  if (ticket_) ticket_->cancel();
  if (question_) question_->withdraw();
}

void Job::answer() {
  if (question_) question_->answer();
}

double Job::progress() const {
  if (!ticket_) return 0;
  return static_cast<double>(ticket_->flops_done()) / std::max(1.0, expected_flops(&call_));
}
