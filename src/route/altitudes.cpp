#include "route/altitudes.hpp"

namespace tetherplan {

Interval altitudes_beside(const Team& team, const Airspace& own, const Airspace& other, double gap,
                          Interval range, std::initializer_list<double> likely) {
  const auto passes = [&](double altitude) { return team.spacing(own.at(altitude), other) <= gap; };
  if (gap < team.radii(own.robot, other.robot)) return no_altitudes;
  if (!team.altitude_matters()) return range;

  Interval found = no_altitudes;
  const auto consider = [&](double altitude) {
    altitude = range.clamp(altitude);
    if (!found.contains(altitude) && passes(altitude)) found = found.with(altitude);
  };
  for (const double altitude : likely) consider(altitude);
  consider(other.altitudes.low);
  if (!found.contains_any()) return found;

  const auto furthest = [&](double good, double bad) {
    constexpr double precision = 0.01;  // [m]
    if (good == bad || passes(bad)) return bad;
    while (std::abs(bad - good) > precision) {
      const double middle = (good + bad) / 2;
      (passes(middle) ? good : bad) = middle;
    }
    return good;
  };
  return {furthest(found.low, range.low), furthest(found.high, range.high)};
}

}  // namespace tetherplan
