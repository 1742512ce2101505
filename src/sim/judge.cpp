#include <algorithm>

#include "check/flown.hpp"
#include "sim/flight.hpp"

namespace tetherplan::sim {
namespace {

bool about_limits(const Fault& fault) { return fault.kind == "limits" || fault.kind == "jerk"; }

}  // namespace

Verdict judge(const Scenario& scenario, const Flight& flight) {
  Verdict planned = check(scenario, flight.planned);
  if (!flight.flown || !flight.physics) return planned;
  Verdict verdict = check_flown(scenario, *flight.flown);
  std::ranges::copy_if(planned.faults, std::back_inserter(verdict.faults), about_limits);
  add_physics(verdict, *flight.physics);
  return verdict;
}

}  // namespace tetherplan::sim
