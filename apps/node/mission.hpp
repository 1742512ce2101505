#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "node/beacon.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::node {

/// Equal for scenarios with the same robots, starts, goals and `together`.
std::uint32_t mission_digest(const Scenario& scenario);

/// What a node knows of one of the team.
struct Teammate {
  std::optional<Beacon> beacon;  ///< The latest.
  bool retired = false;
};

/// One robot's way through the scenario's goals, kept in step with the others' by beacons.
///
/// A robot on its goal may leave it again to give way, so "all have arrived" is not enough. Each
/// reports its present stay instead, and the team moves on when the stays overlap. The first to see
/// that goes to the next leg, which tells the rest.
class MissionFlight {
 public:
  /// @param leg Where to carry on from.
  MissionFlight(const Scenario& scenario, std::size_t robot, std::uint32_t leg);

  /// @param team Everyone, in the scenario's order. Robots that are retired, or that say that they
  ///             are not flying the mission, are not waited for.
  void update(double now, bool on_goal, std::span<const Teammate> team);

  Goal goal() const;
  bool done() const { return progress_.leg >= legs_[robot_]; }
  const Progress& progress() const { return progress_; }

  /// The robots that are not on their goals, while this one is on its own and must wait for them.
  const std::vector<std::size_t>& awaited() const { return awaited_; }

  /// Such as "goal 1 of 2" or "done".
  std::string describe() const;

 private:
  bool team_is_ready(std::span<const Teammate> team);

  std::size_t robot_;
  bool together_;
  std::vector<Goal> goals_;
  std::vector<std::uint32_t> legs_;  ///< Of each robot.
  Progress progress_;
  std::vector<std::size_t> awaited_;
};

}  // namespace tetherplan::node
