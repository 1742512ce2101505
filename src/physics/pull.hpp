#pragma once

#include <cstddef>
#include <vector>

#include "physics/cable_set.hpp"

namespace tetherplan::physics {

/// Lowers the robots to the ground and pulls on every cable until none gets shorter.
void pull_tight(CableSet& set);

struct Tangles {
  std::vector<double> excess;                    ///< Of each cable, over its tight length [m].
  std::vector<std::vector<std::size_t>> groups;  ///< Cables that are caught on each other.
};

/// Goes on pulling while the cables pass freely through each other. What each then gives up is
/// what the others were holding, whatever obstacles it is wound round.
/// @pre `pull_tight` has just run.
Tangles find_tangles(CableSet& set);

}  // namespace tetherplan::physics
