#include "world/ceiling.hpp"

#include <gtest/gtest.h>

#include "cable/slack/layered_rule.hpp"
#include "core/draws.hpp"
#include "core/flights.hpp"
#include "route/altitudes.hpp"
#include "world/world.hpp"

namespace tetherplan::test {
namespace {

Tether any_tether(Draws& draws) {
  return {draws.between(0.005, 0.05), draws.between(0.002, 0.006), draws.between(0, 4),
          draws.between(0, 0.7)};
}

TEST(Ceiling, CoversTheCatenaryOfTheReelFrictionAndCapstan) {
  for (int seed = 1; seed <= 300; ++seed) {
    Draws draws(seed);
    const Tether tether = any_tether(draws);
    const CableRun run{draws.between(1, 60), draws.between(0, 3)};
    const double altitude = draws.between(0.3, 20);
    const double height = draws.between(0.25, altitude);
    const double weight = 9.81 * tether.mass;
    const double a = (tether.tension + tether.friction * weight * run.length) *
                     std::exp(tether.friction * run.turning) / weight;
    const double span = a * (std::acosh(1 + altitude / a) - std::acosh(1 + height / a));
    EXPECT_GT(HangingCable(tether, 1000, 0, 3, 0).ceiling(run).reach(altitude, height), span)
        << "seed " << seed;
  }
}

// The planner relies on all of these: routes are planned at a creep, and flown in shorter pieces.
TEST(Ceiling, GrowsWithAltitudeSpeedCableAndWindAndFallsWithHeight) {
  for (int seed = 1; seed <= 2000; ++seed) {
    Draws draws(seed);
    const Tether tether = any_tether(draws);
    const CableRun run{draws.between(1, 60), draws.between(0, 3)};
    const double wind = draws.between(0, 8);
    const double speed = draws.between(0, 4);
    const double z = draws.between(0, 6);
    const double h = draws.between(0, 6);
    const double more = draws.between(0, 1);
    const HangingCable cable(tether, 80, wind, 4, 0.08);
    const double reach = cable.ceiling(run, speed).reach(z, h) - 1e-9;
    SCOPED_TRACE(seed);
    EXPECT_GE(cable.ceiling(run, speed).reach(z + more, h), reach);
    EXPECT_GE(cable.ceiling(run, speed).reach(z, h - more), reach);
    EXPECT_GE(cable.ceiling(run, speed + more).reach(z, h), reach);
    EXPECT_GE(cable.ceiling({run.length + more, run.turning + more}, speed).reach(z, h), reach);
    EXPECT_GE(HangingCable(tether, 80, wind + more, 4, 0.08).ceiling(run, speed).reach(z, h),
              reach);
  }
}

TEST(Ceiling, IsKeptOnVehiclesAndWhereACableHasAMass) {
  Scenario scenario = open_floor({{{-9, 0}, {-3, 0}}, {{9, 0}, {3, 0}}});
  const auto spacing = [&](bool vehicle, double altitude) {
    const World world(scenario, Rule::layered, vehicle);
    return world.team.spacing(world.team.hovering(0, {-3, 0, altitude}),
                              world.team.hovering(1, {3, 0, 0}));
  };
  EXPECT_NEAR(spacing(false, 2), 1.2, 1e-3);
  // The reel alone holds 1.9 m of the cable above 0.25 m.
  EXPECT_GT(spacing(true, 2), 0.6 + 1.9);
  EXPECT_NEAR(spacing(true, 0), 1.2 + 2 * 0.08, 1e-3);
  scenario.physics.controller = PhysicsSettings::Controller::stock;
  EXPECT_NEAR(spacing(true, 0), 1.2 + 2 * 0.35, 1e-3);
  scenario.robots[1].tether_mass = 0.02;
  EXPECT_GT(spacing(false, 2), 0.6 + 1.9);
  scenario.planner.cable_trail = 10;
  EXPECT_NEAR(spacing(false, 2), 1.2 + 20, 1e-3);
}

TEST(Ceiling, MayNotSpreadOverARobotThatWasClearOfIt) {
  Scenario scenario = open_floor({{{-20, 0}, {-4, 0}}, {{0, 9}, {0, 0}}});
  scenario.robots[0].tether_mass = 0.02;
  const World world(scenario, Rule::layered, false);
  const Team& team = world.team;
  const Motion lower(team, 1);
  Vec3 start{0, 0, 2.5};
  for (int k = 0; k < 20; ++k) {
    start.y = -team.spacing(team.hovering(0, start), lower.rest().airspace) - 1e-6;
  }
  CableStore store(team.site);
  const Cable cable = store.drag(store.at_base(team[0].base), flat(start));
  const auto may_move = [&](Vec3 by) {
    return LayeredRule(team, 0).clear_of_robot(
        Piece::creeping(team, 0, start.z, start + by, store, cable), lower);
  };
  // None of these gets nearer. The first draws out more cable, and gains next to no distance.
  EXPECT_FALSE(may_move({0.1, 0, 0}));
  EXPECT_TRUE(may_move({-0.1, 0, 0}));
  EXPECT_TRUE(may_move({0.1, -0.1, 0}));
}

TEST(Ceiling, TheAltitudesBesideARobotAreAllThatKeepTheSpacing) {
  const World world(open_floor({{{-9, 0}, {-3, 0}}, {{9, 0}, {3, 0}}}), Rule::layered, true);
  const Team& team = world.team;
  for (int seed = 1; seed <= 200; ++seed) {
    Draws draws(seed);
    const Airspace own = team.hovering(0, {-3, 0, 0});
    const Airspace other = team.hovering(1, {3, 0, draws.between(0.5, 8)});
    const double gap = draws.between(2.5, 7);
    const Interval open = altitudes_beside(team, own, other, gap, {0.5, 10}, {});
    for (int step = 0; step <= 95; ++step) {
      const double z = 0.5 + step / 10.0;
      const bool passes = team.spacing(own.at(z), other) <= gap;
      EXPECT_TRUE(passes ? std::abs(open.clamp(z) - z) <= 0.01 : !open.contains(z))
          << "seed " << seed << ", altitude " << z;
    }
  }
}

}  // namespace
}  // namespace tetherplan::test
