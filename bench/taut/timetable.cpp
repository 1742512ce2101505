#include "taut/timetable.hpp"

namespace tetherplan::bench {

double time_to_fly(const Robot& robot, Vec3 offset) {
  if (offset == Vec3{}) return 0;
  // Limits on the share of the leg that has been flown.
  const auto limit = [&](Vec3 per_axis) {
    double least = infinity;
    for (int axis = 0; axis < 3; ++axis) {
      const double side = std::abs(along(offset, axis));
      if (side > 0) least = std::min(least, along(per_axis, axis) / side);
    }
    return least;
  };
  const double acceleration = limit(robot.max_acceleration);
  const double jerk = limit(robot.max_jerk);
  // Getting up to a speed and stopping again covers that speed times the time that either takes.
  const double ramp = acceleration / jerk;
  const double peak = 2 * acceleration * ramp * ramp >= 1
                          ? std::cbrt(jerk / 4)
                          : acceleration * (std::sqrt(ramp * ramp + 4 / acceleration) - ramp) / 2;
  const double speed = std::min(peak, limit(robot.max_velocity));
  const double run_up =
      speed >= acceleration * ramp ? speed / acceleration + ramp : 2 * std::sqrt(speed / jerk);
  return 1 / speed + run_up;
}

std::vector<Slot> timetable(const StraightCables& world, std::span<const Leg> legs) {
  std::vector<Slot> slots;
  for (const Leg& leg : legs) {
    double begin = 0;
    for (std::size_t k = 0; k < slots.size(); ++k) {
      if (slots[k].end > begin && (legs[k].robot == leg.robot || world.conflict(legs[k], leg))) {
        begin = slots[k].end;
      }
    }
    const Robot& robot = world.scenario().robots[leg.robot];
    slots.push_back({begin, begin + time_to_fly(robot, leg.to - leg.from)});
  }
  return slots;
}

}  // namespace tetherplan::bench
