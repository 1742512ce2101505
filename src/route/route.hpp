#pragma once

#include <utility>
#include <vector>

#include "world/team.hpp"

namespace tetherplan {

struct Waypoint {
  Vec2 at;
  double level = 0;  ///< Of the cable on the way here.
  friend bool operator==(const Waypoint&, const Waypoint&) = default;
};

/// Straight moves that lead on from where a robot's committed motion ends.
struct Route {
  std::vector<Waypoint> waypoints;
  double altitude = 0;  ///< At the end.
  RobotSet blockers;    ///< Those who must get out of the way.
  double cost = 0;      ///< The length, with tolls and penalties [m].
  double longest = 0;   ///< The most cable on the ground before the end, by the last review [m].

  Route() { waypoints.reserve(64); }
  bool empty() const { return waypoints.empty(); }

  /// Seen from above [m].
  double length_from(Vec2 start) const {
    double length = 0;
    for (const Waypoint& next : waypoints)
      length += distance(std::exchange(start, next.at), next.at);
    return length;
  }
};

}  // namespace tetherplan
