#include "world/team.hpp"

namespace tetherplan {

double Team::spacing(const Airspace& a, const Airspace& b) const {
  const double highest = std::max({0.0, a.altitudes.high, b.altitudes.high});
  const double bodies = radii(a.robot, b.robot) + cable_trail * highest;
  if (!cables_hang) return bodies;
  const auto out_from_under = [&](const Airspace& cable, const Airspace& body) {
    const RobotModel& member = members[body.robot];
    return member.radius +
           cable.ceiling.reach(cable.altitudes.high, body.altitudes.low - member.belly);
  };
  return std::max({bodies, out_from_under(a, b), out_from_under(b, a)});
}

double Team::spread(const Airspace& airspace) const {
  const double altitude = std::max(0.0, airspace.altitudes.high);
  return std::max(cable_trail * altitude, airspace.ceiling.reach(altitude, 0));
}

Airspace Team::hovering(int robot, Vec3 place, CableRun laid) const {
  const RobotModel& member = members[robot];
  const CableRun run = larger(laid, {distance(member.base, flat(place))});
  return {robot, {place.z, place.z}, member.cable.ceiling(run)};
}

}  // namespace tetherplan
