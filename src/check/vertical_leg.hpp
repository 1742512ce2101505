#pragma once

#include <optional>

#include "physics/prisms.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::checker {

struct Flight;

/// A take-off or a landing: the samples at one end of an aircraft's log in which it rests on its
/// pad, or is in the column of air above that.
struct VerticalLeg {
  std::size_t first = 0;
  std::size_t last = 0;
  Vec3 pad;                    ///< Where the log has it at rest.
  std::optional<double> roof;  ///< The height of the obstacle under the pad [m].
  bool in_place = true;        ///< False for a landing anywhere but where the mission ends.

  bool holds(std::size_t sample) const { return sample >= first && sample <= last; }
};

/// Sets each member's `take_off` and `landing`, and the flight's `lift_off`.
void find_vertical_legs(Flight& flight);

/// The obstacles without the roof that the leg's aircraft stands on.
/// @pre The leg has a roof.
physics::Prisms without_roof(const Scenario& scenario, const Robot& robot, const VerticalLeg& leg);

}  // namespace tetherplan::checker
