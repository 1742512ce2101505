#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace tetherplan::bench {

/// What a baseline search found.
struct Answer {
  bool solved = false;
  int expanded = 0;
  double length = 0;  ///< Of the path, seen from above [m].
};

/// The open list and the best known cost of each state, for A*. It keeps its storage.
class BestFirst {
 public:
  /// @param max_states The most that one search will offer.
  explicit BestFirst(std::size_t max_states) : slots_(std::bit_ceil(2 * max_states)) {
    used_.reserve(max_states);
    open_.reserve(max_states);
  }

  void clear() {
    for (const std::size_t slot : used_) slots_[slot] = {};
    used_.clear();
    open_.clear();
  }

  /// Whether the state, named by a well-mixed hash, is still open to a path of this cost.
  bool improves(std::uint64_t state, double cost) const {
    const Slot& slot = slots_[find(state)];
    return slot.node < 0 || cost < slot.cost - 1e-9;
  }

  /// @pre `improves(state, cost)`.
  void push(std::uint64_t state, int node, double cost, double estimate) {
    const std::size_t slot = find(state);
    if (slots_[slot].node < 0) used_.push_back(slot);
    slots_[slot] = {state, cost, node};
    // Among equal totals, the node nearest the goal goes first.
    open_.push_back({cost + (1 + 1e-6) * estimate, node, static_cast<std::uint32_t>(slot)});
    std::push_heap(open_.begin(), open_.end(), later);
  }

  /// Closes the most promising state and gives its node, or -1 if none is open.
  int pop() {
    while (!open_.empty()) {
      std::pop_heap(open_.begin(), open_.end(), later);
      const Open best = open_.back();
      open_.pop_back();
      if (slots_[best.slot].node != best.node) continue;
      slots_[best.slot].cost = -1;
      return best.node;
    }
    return -1;
  }

 private:
  struct Slot {
    std::uint64_t state = 0;
    double cost = 0;
    int node = -1;
  };

  struct Open {
    double total = 0;
    int node = 0;
    std::uint32_t slot = 0;
  };

  static constexpr auto later = [](const Open& a, const Open& b) { return a.total > b.total; };

  std::size_t find(std::uint64_t state) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = state & mask;
    while (slots_[slot].node >= 0 && slots_[slot].state != state) slot = (slot + 1) & mask;
    return slot;
  }

  std::vector<Slot> slots_;
  std::vector<std::size_t> used_;
  std::vector<Open> open_;
};

}  // namespace tetherplan::bench
