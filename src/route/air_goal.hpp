#pragma once

#include <optional>
#include <span>
#include <string>

#include "world/passage.hpp"

namespace tetherplan {

/// Why a robot on a taut cable cannot have a goal, and what would do.
struct AirFlaw {
  enum class Kind {
    outside_workspace,
    in_obstacle,
    hidden,     ///< Behind an obstacle, as seen from the base.
    weak_reel,  ///< It cannot hold up so much cable.
    sags,       ///< To the ground.
    out_of_reach,
    near_start,   ///< Of another robot, which always holds that.
    near_goal,    ///< Of another robot.
    no_way_home,  ///< An obstacle is between its chord and its start.
    stranded,     ///< The robot has been put in such a place, and finds no way out.
    tight_start,  ///< The goal is the start, and the haven is too far from that.
  };

  Kind kind = Kind::outside_workspace;
  int other = 0;                   ///< The obstacle or the robot.
  double shortfall = 0;            ///< Of cable, or from the haven to the start [m].
  std::optional<double> altitude;  ///< The nearest that would do, if any would [m].
  std::optional<double> tension;   ///< The least that would do, if any would [N].

  std::string describe(std::span<const std::string> names) const;
};

/// Where a robot should stand for a goal.
struct AirGoal {
  Vec3 spot;  ///< Within the tolerance of the goal, if there is no flaw.
  std::optional<AirFlaw> flaw;

  /// It looks at the site, and at the room that the other robots keep round their starts.
  static AirGoal of(const Team& team, int robot, Vec3 goal);
};

/// Whether a robot can stay at a spot while another holds this.
bool can_share(const Team& team, int robot, Vec3 spot, const Passage& other);

/// What is wrong with a spot that cannot be shared with another robot's.
AirFlaw clash_with(const Team& team, int robot, Vec3 spot, int other, Vec3 other_spot);

}  // namespace tetherplan
