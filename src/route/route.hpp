#pragma once

#include <utility>
#include <vector>

#include "world/team.hpp"

namespace tetherplan {

struct Waypoint {
  Vec2 at;
  double level = 0;  ///< Of the cable on the way here.
  /// One at which the way here is open. The robot may fly at any other that it finds open, since
  /// it can always climb or descend from there to this one.
  double altitude = 0;
  double due = 0;  ///< When the robot expects to be here. Only routes for taut cables say [s].
  friend bool operator==(const Waypoint&, const Waypoint&) = default;
};

/// Straight moves that lead on from where a robot's committed motion ends.
struct Route {
  std::vector<Waypoint> waypoints;
  double altitude = 0;  ///< At the end.
  RobotSet blockers;    ///< Those who must get out of the way.
  double cost = 0;      ///< The length, with tolls and penalties [m].
  /// For now it ends at the last waypoint's altitude, above or below where it is bound.
  bool lingers = false;
  bool to_refuge = false;  ///< It may end at any altitude that meets its end conditions.

  Route() { waypoints.reserve(64); }
  bool empty() const { return waypoints.empty(); }

  double end_altitude() const { return lingers ? waypoints.back().altitude : altitude; }

  /// Seen from above [m].
  double length_from(Vec2 start) const {
    double length = 0;
    for (const Waypoint& next : waypoints)
      length += distance(std::exchange(start, next.at), next.at);
    return length;
  }
};

}  // namespace tetherplan
