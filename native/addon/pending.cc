#include "addon/pending.h"

#include "addon/outcome.h"

#include <algorithm>

Pending::Pending(const Given &given) : env_(given.env()), arguments_(given) {
  if (!copies_.admit(given, arguments_, call_)) return;
  claim_arrays();
  is_ready_ = copies_.make(call_);
}

void Pending::claim_arrays() {
  std::vector<Claim> wanted;
  wanted.reserve(copies_.arrays().size());
  for (const Copies::Array &array : copies_.arrays())
    wanted.push_back({this, array.position, array.footprint});
  claims_.stake(wanted, [&](const Claim &ours, const Claim &theirs) {
    // The memory of an ordinary buffer that has been detached may since have gone to another.
    const Copies::Array &array = *theirs.job->copies_.at(theirs.position);
    if (!array.is_shared && (theirs.job->env_ != env_ || !array.is_whole())) return;
    const auto use = [](const Claim &claim) {
      return claim.footprint.shape->is_written ? "written" : "read";
    };
    const Routine &other = *theirs.job->call_.routine;
    throw Napi::RangeError::New(
        env_, arguments_.subject(ours.position) + " would be " + use(ours) + " while it is " +
                  use(theirs) + " by a pending " + other.name + ", as its " +
                  other.family->parameters[theirs.position].name + ". Is an await missing?");
  });
}

bool Pending::is_small() const {
  constexpr double flops_per_byte = 8, flops_per_column = 2000, few_milliseconds = 2e8;
  double total = expected_flops(&call_);
  for (const Copies::Array &array : copies_.arrays()) {
    total += flops_per_byte * bytes_in(array.footprint) +
             flops_per_column * static_cast<double>(array.footprint.shape->cols);
  }
  return total < few_milliseconds;
}

Napi::Value Pending::finish() const {
  copies_.give_back(call_, arguments_, "while the job was pending");
  return outcome_of(env_, call_, arguments_);
}
