#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "campaign/ground.hpp"

/// Proof that a mission can be flown.
///
/// A set of goals is solvable if the robots can go out to them from their starts one at a time,
/// past the others' bodies and within their cables, without "lies on top of" forming a cycle.
/// Any safe motion can be undone, so from any state the team can go home, and from home to any
/// solvable set. A mission is solvable if every set that it can ask for is.
namespace tetherplan::campaign {

using GoalSet = std::vector<Goal>;  ///< One to a robot.

/// One robot's way out, while the rest stand still.
struct Trip {
  std::size_t robot = 0;
  std::vector<Vec2> path;
  double cable = 0;  ///< The most that is needed on the way, altitude included [m].
};

/// Robots that have gone out from their starts so far.
class Outing {
 public:
  /// @pre There are at most 64 robots, and their starting cables are straight and do not cross.
  Outing(const Scenario& scenario, const Ground& ground);

  /// Where a robot that is still on its start can go.
  Ground::Reach reach(std::size_t robot) const;

  /// Sends the robot to the goal, unless it has no way there or its way could hook cables.
  bool send(std::size_t robot, const Ground::Reach& reach, const Vec3& goal);

  const std::vector<Trip>& trips() const { return trips_; }

 private:
  /// For each robot, a bit for each robot that its cable has ever been on top of.
  using Layers = std::vector<std::uint64_t>;

  std::vector<Vec2> drag(Trip& trip, Layers& layers) const;

  const Scenario& scenario_;
  const Ground& ground_;
  std::vector<std::vector<Vec2>> cables_;  ///< Base, corners, robot.
  Layers layers_;
  std::vector<Trip> trips_;
};

/// Looks for an order in which the robots can go out, whatever the length of their cables.
std::optional<std::vector<Trip>> find_trips(const Scenario& scenario, const Ground& ground,
                                            const GoalSet& goals);

/// The sets that must be solvable for the mission to be, whenever its events come.
std::vector<GoalSet> goal_sets(const Scenario& scenario);

/// Whether a proof was found. A mission without one may still be solvable.
bool proven_solvable(const Scenario& scenario);

}  // namespace tetherplan::campaign
