#include <algorithm>

#include "check/flown.hpp"
#include "geometry/vec.hpp"
#include "sim/flight.hpp"
#include "world/margins.hpp"

namespace tetherplan::sim {
namespace {

bool about_limits(const Fault& fault) {
  return fault.kind == "limits" || fault.kind == "jerk" || fault.kind == "workspace";
}

}  // namespace

Scenario with_room_for_vehicles(Scenario scenario) {
  const double margin = tracking_margin(scenario, true) + failsafe_overrun(scenario);
  auto& [min, max] = scenario.workspace;
  const Vec3 room{margin, margin, max.z > min.z ? margin : 0};
  min = {min.x - room.x, min.y - room.y, std::max(min.z - room.z, std::min(min.z, 0.0))};
  max = max + room;
  return scenario;
}

Verdict judge(const Scenario& scenario, const Flight& flight) {
  Verdict planned = check(scenario, flight.planned);
  if (!flight.flown || !flight.physics) return planned;
  Verdict verdict = check_flown(with_room_for_vehicles(scenario), *flight.flown);
  std::ranges::copy_if(planned.faults, std::back_inserter(verdict.faults), about_limits);
  add_physics(verdict, *flight.physics);
  return verdict;
}

}  // namespace tetherplan::sim
