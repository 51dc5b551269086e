// The memory that pending jobs use, throughout the process.
#pragma once

#include "addon/core.h"

#include <functional>
#include <map>
#include <vector>

class Pending;

// One array of one job, where its caller has it.
struct Claim {
  const Pending *job;
  int position;
  Footprint footprint;
};

// The claims of one job, which last as long as this does.
class Claims {
public:
  Claims() = default;
  Claims(const Claims &) = delete;
  Claims &operator=(const Claims &) = delete;
  ~Claims();

  // Calls `on_conflict` with each standing claim that shares an element with a wanted one, where
  // either of them writes. Unless that throws, the wanted claims then stand.
  void stake(const std::vector<Claim> &wanted,
             const std::function<void(const Claim &wanted, const Claim &standing)> &on_conflict);

private:
  using ByAddress = std::multimap<Index, Claim>;
  struct Register;

  std::vector<std::pair<ByAddress *, ByAddress::iterator>> entries_;
};
