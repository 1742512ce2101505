#pragma once

#include <string>

#include "geometry/vec.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::test {

/// One on a 17 g/m power cable and a 25 N reel.
inline Robot aircraft(std::string name, Vec3 base, Vec3 start) {
  return {.name = std::move(name),
          .base = flat(base),
          .start = start,
          .tether_length = 70,
          .radius = 0.5,
          .max_acceleration = {1.5, 1.5, 1.5},
          .tether_mass = 0.017,
          .tether_diameter = 0.003,
          .tether_tension = 25,
          .base_height = base.z};
}

}  // namespace tetherplan::test
