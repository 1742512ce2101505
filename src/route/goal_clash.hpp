#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "world/team.hpp"

namespace tetherplan {

/// Two goals that cannot be shared, and what would do instead.
struct GoalClash {
  int robot = 0;
  int other = 0;
  double apart = 0;   ///< Seen from above [m].
  double needed = 0;  ///< [m]
  /// Whose goal lies under the other's cable, unless the two are too close whatever the cables do.
  std::optional<int> under;
  /// The nearest altitude that would do for the first robot's goal, if any would [m].
  std::optional<double> altitude;

  /// What is wrong and what would do, to follow a colon.
  std::string describe(std::string_view name, std::string_view other_name) const;
};

/// Nothing if two robots can share these places, each within its tolerance.
std::optional<GoalClash> clash_between(const Team& team, const Airspace& own, Vec2 at,
                                       const Airspace& other, Vec2 other_at);

/// The same for two goals, whatever way their cables take.
inline std::optional<GoalClash> clash_between(const Team& team, int robot, Vec3 goal, int other,
                                              Vec3 other_goal) {
  return clash_between(team, team.hovering(robot, goal), flat(goal),
                       team.hovering(other, other_goal), flat(other_goal));
}

/// Nothing unless an aircraft on the ground could not take off beside another robot that is there.
std::optional<GoalClash> take_off_clash(const Team& team, int robot, Vec3 place, int other,
                                        Vec3 other_place);

}  // namespace tetherplan
