#pragma once

#include "campaign/ground.hpp"
#include "sim/random.hpp"

namespace tetherplan::campaign {

/// To the millimetre, so that a scenario's file is short.
inline double tidy(double value) { return std::round(value * 1000) / 1000; }
inline Vec2 tidy(Vec2 p) { return {tidy(p.x), tidy(p.y)}; }

/// A height inside the workspace, which is zero for ground vehicles.
double random_height(const Scenario& scenario, sim::Random& random);

/// A site, and 2 to 12 robots whose cables are straight and apart. They have no goals yet.
Scenario random_layout(sim::Random& random);

}  // namespace tetherplan::campaign
