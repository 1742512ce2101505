#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "mission/progress.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::mission {

struct Settings {
  /// How long a stay must last to count, or several must overlap [s]. Zero takes one observation,
  /// and suits a host that sees the whole team at one instant.
  double min_stay = 0;
};

/// One robot at one moment.
struct Observation {
  double time = 0;  ///< [s]
  Vec3 position;
  std::span<const Vec2> cable;  ///< Pulled tight: base, corners, robot.
  bool settled = true;          ///< False keeps it from counting as on its goal, wherever it is.
};

/// Takes a team through its goals, as far as one host knows the team.
///
/// A mission is a series of legs, each of which ends on a goal. With `together`, the team shares
/// its legs, and a robot with fewer goals spends the spare ones on its last. Otherwise each robot
/// has its own, and only the last waits for the team.
///
/// A robot on its goal may leave it again to give way, so "all have arrived" is not enough to end
/// a shared leg: the robots' stays must overlap. The first robot to see that goes on to the next
/// leg, and the rest follow when they learn that it has.
///
/// A host calls `observe` and `advance` for the robots that it runs, and `set_progress` with what
/// it hears of the others. Robots are known by their place in the scenario.
class Sequencer {
 public:
  /// @pre The scenario is valid.
  explicit Sequencer(const Scenario& scenario, const Settings& settings = {});

  /// Decides whether the robot is on its goal: within tolerance and, for `home`, with a free cable.
  void observe(std::size_t robot, const Observation& observation);

  /// Takes a robot's own word, or restores it after a restart. Until then it is on its first leg.
  /// @param progress Unset if it is not flying the mission, and so is not waited for.
  void set_progress(std::size_t robot, const std::optional<Progress>& progress);

  /// Ends the robot's leg if that is due. It moves on by one leg at most.
  /// @return Whether it has a new goal.
  bool advance(std::size_t robot);

  /// Replaces the robot's remaining goals, which reopens a mission that was done. None is `home`.
  void replace_goals(std::size_t robot, std::span<const Goal> goals);

  /// The team never waits for this robot again.
  void retire(std::size_t robot) { members_[robot].retired = true; }
  bool retired(std::size_t robot) const { return members_[robot].retired; }

  const Goal& goal(std::size_t robot) const;
  bool goal_is_last(std::size_t robot) const;

  /// As of the latest `observe`. A new goal makes it false.
  bool on_goal(std::size_t robot) const { return members_[robot].on_goal; }

  const Progress& progress(std::size_t robot) const { return members_[robot].progress; }
  std::uint32_t legs(std::size_t robot) const { return members_[robot].legs; }

  /// Whether its last leg has ended. That stays so if a robot then leaves its goal.
  bool done(std::size_t robot) const { return progress(robot).leg >= legs(robot); }

  /// The robots that are not on their goals, while this one is on its own and must wait for them.
  std::vector<std::size_t> awaited(std::size_t robot) const;

  /// Whether all are on their last goals at present. It needs every robot to be observed.
  bool all_on_last_goals() const;

  /// The share of the team's goals that have been reached. It needs every robot to be observed.
  double share_reached() const;

 private:
  struct Member {
    Vec3 start;
    std::vector<Goal> goals;        ///< Never empty.
    std::uint32_t first_leg = 0;    ///< The leg that ends on `goals[0]`.
    std::uint32_t legs = 1;         ///< In all.
    std::size_t earlier_goals = 0;  ///< Reached before `goals` replaced them.
    Progress progress;
    bool on_goal = false;
    bool on_mission = true;
    bool retired = false;

    bool takes_part() const { return on_mission && !retired; }
    std::size_t goal_index() const;
  };

  void count_legs();
  bool leg_is_shared(std::size_t robot) const;
  bool leg_is_over(std::size_t robot) const;

  /// The leg of `other` that ends with the robot's present one. @pre That is shared.
  std::uint32_t matching_leg(std::size_t robot, std::size_t other) const;
  std::optional<Stay> matching_stay(std::size_t robot, std::size_t other) const;

  Mission mission_;
  Settings settings_;
  std::vector<Member> members_;
};

}  // namespace tetherplan::mission
