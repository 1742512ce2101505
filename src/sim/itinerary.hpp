#pragma once

#include <span>
#include <vector>

#include "tetherplan/scenario.hpp"

namespace tetherplan::sim {

/// Which goal each robot is on, and when the mission is done.
class Itinerary {
 public:
  /// @pre The scenario is valid, and outlives this.
  explicit Itinerary(const Scenario& scenario);

  const Goal& goal(std::size_t robot) const { return plans_[robot].goals[plans_[robot].leg]; }
  bool on_last_goal(std::size_t robot) const {
    return plans_[robot].leg + 1 == plans_[robot].goals.size();
  }

  /// Whether the position is within tolerance of the robot's goal. `home` needs a free cable too.
  bool near_goal(std::size_t robot, const Vec3& position) const;

  /// Replaces the robot's remaining goals. None means `home`.
  void replace(std::size_t robot, std::span<const Goal> goals);

  /// The mission no longer waits for this robot.
  void excuse(std::size_t robot) { plans_[robot].excused = true; }
  bool excused(std::size_t robot) const { return plans_[robot].excused; }

  /// Whether, with these robots on their goals, all are on their last ones or excused.
  bool done(const std::vector<bool>& there) const;

  /// Takes one logged sample, which moves a robot on by one goal at most.
  /// @return The robots that have a new goal. It is valid until the next call.
  std::span<const std::size_t> advance(const std::vector<bool>& there);

  /// The share of all goals that have been reached.
  double share_reached(const std::vector<bool>& there) const;

 private:
  struct Plan {
    std::vector<Goal> goals;
    std::size_t leg = 0;
    std::size_t replaced = 0;  ///< Goals that were reached before the list was last replaced.
    bool excused = false;
  };

  const Scenario& scenario_;
  std::vector<Plan> plans_;
  std::vector<std::size_t> moved_on_;
};

}  // namespace tetherplan::sim
