#pragma once

#include <cstdint>
#include <optional>

namespace tetherplan::mission {

/// A time for all of which a robot was on its goal.
struct Stay {
  double since = 0;  ///< [s]
  double until = 0;  ///< [s]
};

/// How far a robot has got, which is all that the rest of its team needs to know of it.
struct Progress {
  std::uint32_t leg = 0;     ///< How many legs are behind it.
  std::optional<Stay> stay;  ///< The present one, if it is on this leg's goal.
};

}  // namespace tetherplan::mission
