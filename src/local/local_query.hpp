#pragma once

#include "cable/cable_rule.hpp"

namespace tetherplan {

/// What a new trajectory starts from.
struct LocalQuery {
  double now = 0;
  double lead = 0;              ///< It starts at least this long from now, for agreement [s].
  const Motion* own = nullptr;  ///< The committed motion, which it leaves at a knot.
  Traffic traffic;
};

struct LocalResult {
  enum class Outcome {
    planned,
    no_room,        ///< There is nowhere further on at which the robot may stop for now.
    no_trajectory,  ///< There is, but the search found no safe way there.
  };

  Outcome outcome = Outcome::no_room;
  double start = 0;          ///< When the trajectory leaves the committed one.
  std::size_t waypoint = 0;  ///< It ends on the way to this one of the route's, or on it.
  bool cruising = false;     ///< Only the horizon limits it.
  RobotSet held_by;          ///< Who keeps it from going further.

  bool planned() const { return outcome == Outcome::planned; }
};

}  // namespace tetherplan
