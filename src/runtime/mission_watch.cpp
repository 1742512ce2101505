#include "runtime/mission_watch.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tetherplan::runtime {

MissionWatch::MissionWatch(const Mission& mission, double started, const Settings& settings)
    : time_limit_(mission.time_limit),
      impossible_for_(settings.impossible_for),
      started_(started),
      possible_at_(started) {}

std::optional<MissionOutcome> MissionWatch::update(double now, std::span<Node* const> nodes) {
  using enum MissionOutcome::Kind;
  const auto stuck = std::ranges::find_if(
      nodes, [](const Node* node) { return node->report().status.impossible; });
  if (stuck == nodes.end()) possible_at_ = now;
  if (std::ranges::any_of(nodes, &Node::mission_done)) {
    return {{done, fmt::format("mission done in {:.1f} s", now - started_)}};
  }
  if (now > possible_at_ + impossible_for_) {
    return {{impossible, "mission impossible: " + (*stuck)->report().words()}};
  }
  if (now > started_ + time_limit_) {
    return {
        {out_of_time, fmt::format("mission not done within its time limit of {} s", time_limit_)}};
  }
  return std::nullopt;
}

}  // namespace tetherplan::runtime
