#pragma once

#include "tetherplan/types.hpp"

namespace tetherplan::runtime {

/// Where the vehicle was at one moment. Only a fake vehicle gives velocity and acceleration.
struct Fix {
  double time = 0;  ///< [s]
  State state;
  double yaw = 0;  ///< [rad]
};

}  // namespace tetherplan::runtime
