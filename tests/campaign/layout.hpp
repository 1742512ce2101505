#pragma once

#include "campaign/ground.hpp"
#include "sim/random.hpp"

namespace tetherplan::campaign {

/// To the millimetre, so that a scenario's file is short.
inline double tidy(double value) { return std::round(value * 1000) / 1000; }
inline Vec2 tidy(Vec2 p) { return {tidy(p.x), tidy(p.y)}; }
inline Vec3 tidy(Vec3 p) { return {tidy(p.x), tidy(p.y), tidy(p.z)}; }

/// A draw that is as likely to fall in one octave as in another.
inline double spread_evenly(sim::Random& random, double least, double most) {
  return least * std::pow(most / least, random.uniform());
}

/// A height inside the workspace, which is zero for ground vehicles.
double random_height(const Scenario& scenario, sim::Random& random);

/// A site, and 2 to 12 robots whose cables are straight and apart. They have no goals yet.
Scenario random_layout(sim::Random& random);

}  // namespace tetherplan::campaign
