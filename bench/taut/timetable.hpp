#pragma once

#include <span>
#include <vector>

#include "taut/straight_cables.hpp"

namespace tetherplan::bench {

/// When a leg is flown [s].
struct Slot {
  double begin = 0;
  double end = 0;
};

/// The least time to fly straight from rest to rest within the robot's upper limits [s].
double time_to_fly(const Robot& robot, Vec3 offset);

/// Lets robots move at once: each leg waits only for its robot's earlier legs, and for the earlier
/// legs of others that it conflicts with. If the legs are safe one after another, so is this.
std::vector<Slot> timetable(const StraightCables& world, std::span<const Leg> legs);

}  // namespace tetherplan::bench
