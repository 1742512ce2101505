#pragma once

#include <optional>
#include <span>
#include <string>

#include "runtime/node.hpp"
#include "runtime/settings.hpp"

namespace tetherplan::runtime {

struct MissionOutcome {
  enum class Kind { done, impossible, out_of_time };
  Kind kind = Kind::done;
  std::string words;
};

/// Decides when a mission is over and how it went, for a team whose nodes are in one process.
class MissionWatch {
 public:
  /// @param started When the mission did [s].
  MissionWatch(const Mission& mission, double started, const Settings& settings);

  /// Nothing while the mission goes on. Call it at every tick.
  std::optional<MissionOutcome> update(double now, std::span<Node* const> nodes);

 private:
  double time_limit_;      ///< [s]
  double impossible_for_;  ///< [s]
  double started_;         ///< [s]
  double possible_at_;     ///< When no robot last called its goal impossible [s].
};

}  // namespace tetherplan::runtime
