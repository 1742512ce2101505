#pragma once

#include "core/flights.hpp"

namespace tetherplan::test {

/// Adds an aisle along the x axis, from x = 0 to the edge of the floor. One robot fits its width.
inline Scenario with_aisle(Scenario scenario) {
  scenario.obstacles = {Box{{7, 1.3}, {14, 1}}, Box{{7, -1.3}, {14, 1}}};
  return scenario;
}

/// Two robots that face each other in a lane right across the floor.
inline Scenario head_on(double width) {
  Scenario scenario = open_floor({{{-9, 0}, {-4, 0}}, {{9, 0}, {4, 0}}});
  scenario.obstacles = {Box{{0, width / 2 + 1}, {30, 2}}, Box{{0, -width / 2 - 1}, {30, 2}}};
  return scenario;
}

}  // namespace tetherplan::test
