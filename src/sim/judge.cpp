#include <algorithm>
#include <array>

#include "check/flown.hpp"
#include "sim/flight.hpp"

namespace tetherplan::sim {
namespace {

bool about_limits(const Fault& fault) {
  constexpr std::array<std::string_view, 2> kinds{"limits", "jerk"};
  return std::ranges::find(kinds, fault.kind) != kinds.end();
}

}  // namespace

Verdict judge(const Scenario& scenario, const Flight& flight) {
  Verdict planned = check(scenario, flight.planned);
  if (!flight.flown || !flight.physics) return planned;
  Verdict verdict = check_flown(scenario, *flight.flown);
  std::ranges::copy_if(planned.faults, std::back_inserter(verdict.faults), about_limits);
  std::ranges::copy(flight.physics->faults, std::back_inserter(verdict.faults));
  std::ranges::stable_sort(verdict.faults, {}, &Fault::t);
  verdict.physics = flight.physics->verdict;
  verdict.ok = verdict.ok && verdict.faults.empty();
  return verdict;
}

}  // namespace tetherplan::sim
