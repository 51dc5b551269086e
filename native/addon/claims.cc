#include "addon/claims.h"

#include <mutex>

// Claims are filed by the power of two that bounds their span. Those of one size that can reach an
// address all start shortly before it, so a search passes over the jobs that are far away.
struct Claims::Register {
  std::mutex mutex;
  std::map<Index, ByAddress> readers, writers;

  // Never destroyed: a worker may still be using it when the process exits.
  static Register &get() {
    static auto *const only = new Register;
    return *only;
  }

  ByAddress &shelf_for(Footprint footprint) {
    Index bound = 1;
    while (bound < length(byte_span(footprint))) bound *= 2;
    return (footprint.shape->is_written ? writers : readers)[bound];
  }

  template <typename Visitor>
  static void visit_overlaps(const std::map<Index, ByAddress> &shelves, Footprint footprint,
                             Visitor visit) {
    const Range span = byte_span(footprint);
    for (const auto &[bound, shelf] : shelves) {
      const auto end = shelf.lower_bound(span.end);
      for (auto entry = shelf.upper_bound(span.begin - bound); entry != end; ++entry)
        if (share_memory(footprint, entry->second.footprint)) visit(entry->second);
    }
  }
};

void Claims::stake(const std::vector<Claim> &wanted,
                   const std::function<void(const Claim &, const Claim &)> &on_conflict) {
  Register &all = Register::get();
  const std::lock_guard<std::mutex> lock(all.mutex);
  for (const Claim &claim : wanted) {
    const auto report = [&](const Claim &standing) { on_conflict(claim, standing); };
    Register::visit_overlaps(all.writers, claim.footprint, report);
    if (claim.footprint.shape->is_written)
      Register::visit_overlaps(all.readers, claim.footprint, report);
  }
  entries_.reserve(wanted.size());
  for (const Claim &claim : wanted) {
    ByAddress &shelf = all.shelf_for(claim.footprint);
    entries_.emplace_back(&shelf, shelf.emplace(byte_span(claim.footprint).begin, claim));
  }
}

Claims::~Claims() {
  const std::lock_guard<std::mutex> lock(Register::get().mutex);
  for (const auto &[shelf, entry] : entries_) shelf->erase(entry);
}
