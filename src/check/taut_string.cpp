#include "check/taut_string.hpp"

namespace tetherplan::checker {

TautString::TautString(const Pegs& pegs, Dot base)
    : pegs_(&pegs), stack_{Entry{.at = base}}, points_{base, base}, bends_{0} {}

void TautString::move_to(Dot robot) {
  pegs_->for_each_gate(points_.back(), robot, [this](Gate gate) { pass(gate); });
  bends_.assign(1, last_bend(robot));
  while (bends_.back() != 0) bends_.push_back(stack_[bends_.back()].previous);
  std::reverse(bends_.begin(), bends_.end());
  points_.clear();
  for (const int bend : bends_) points_.push_back(stack_[bend].at);
  points_.push_back(robot);
}

void TautString::pass(Gate gate) {
  Entry entry = stack_.back();
  const bool turns_back = entry.gate.peg == gate.peg;
  if (turns_back && entry.gate.above == gate.above) {
    stack_.pop_back();
    return;
  }
  const int place = static_cast<int>(stack_.size());
  entry.gate = gate;
  entry.word = pegs_->extended(entry.word, gate);
  if (turns_back) {
    // Out on one side of a peg and back on the other: the string must touch it.
    entry.apex = place;
    entry.tips = {place, place};
  } else {
    entry.at = (*pegs_)[gate.peg];
    entry.previous = last_bend(entry.at);
    const Entry& bend = stack_[entry.previous];
    entry.length = bend.length + span_between(bend.at, entry.at);
    if (bend.gate.above != gate.above) entry.apex = entry.previous;
    entry.tips[gate.above ? 1 : 0] = place;
  }
  stack_.push_back(entry);
}

int TautString::last_bend(Dot target) const {
  const Entry& top = stack_.back();
  for (const int tip : top.tips) {
    for (int place = tip; place > top.apex; place = stack_[place].previous) {
      const Entry& entry = stack_[place];
      // A peg that the string passes above holds it if the target lies below the line so far.
      if (passes_above(stack_[entry.previous].at, entry.at, target) == entry.gate.above) {
        return place;
      }
    }
  }
  return top.apex;
}

double TautString::length_to(std::size_t stretch, Dot at) const {
  const Entry& bend = stack_[bends_[stretch]];
  return bend.length + span_between(bend.at, at);
}

const Fingerprint& TautString::word_to(std::size_t stretch, std::int64_t x) const {
  // A stretch runs one way, so the stack has one entry for each slab along it.
  const int first = bends_[stretch];
  const Gate gate = stack_[first].gate;
  const int first_slab =
      first == 0 ? pegs_->slab_of(base().x) : gate.peg + (gate.rightwards ? 1 : 0);
  const int place = first + std::abs(pegs_->slab_of(x) - first_slab);
  return stack_[std::min(place, static_cast<int>(stack_.size()) - 1)].word;
}

}  // namespace tetherplan::checker
