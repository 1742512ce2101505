// Drags one of the project's simulated cables, for test_cables.py to compare with MuJoCo's.
//
// It takes a scenario with one robot, and reads lines of "t x y z" that say where the robot goes.
// For each it prints a line with the x, y and z of every particle, from the robot to the base.

#include <fmt/format.h>

#include <iostream>

#include "geometry/vec.hpp"
#include "physics/cable_set.hpp"

namespace {

using namespace tetherplan;

void simulate(const Scenario& scenario) {
  Vec3 from = scenario.robots.front().start;
  physics::CableSet set(scenario, std::array{from}, physics::CableSet::Reels::finite);
  set.hold(10, {.damping = 2});
  double before = 0;
  double time = 0;
  for (Vec3 to; std::cin >> time >> to.x >> to.y >> to.z; from = to, before = time) {
    const auto steps = std::lround((time - before) / set.model().step);
    for (long k = 1; k <= steps; ++k) {
      const double share = static_cast<double>(k) / static_cast<double>(steps);
      set.step(std::array{lerp(from, to, share) - set.origin()}, {});
    }
    for (const physics::Particle& particle : set.cables().front().particles()) {
      const Vec3 at = particle.at + set.origin();
      fmt::print("{} {} {} ", at.x, at.y, at.z);
    }
    fmt::print("\n");
  }
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw Error("usage: simulate_cable SCENARIO < PATH");
    simulate(load_scenario(argv[1]));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
