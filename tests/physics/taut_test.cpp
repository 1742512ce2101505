#include <gtest/gtest.h>

#include "physics/reeled_cable.hpp"
#include "physics/replay.hpp"
#include "physics/script.hpp"
#include "physics/space.hpp"

namespace tetherplan::test {
namespace {

using physics::ReeledCable;
using Names = std::vector<std::string>;

constexpr double g = 9.81;

/// Aircraft r1, r2, ... on 70 m power cables, each 3 m above its base.
Scenario sky_with(const std::vector<Vec3>& bases) {
  Scenario scenario{.workspace = {{-60, -60, 0}, {60, 60, 60}}, .tether_model = TetherModel::taut};
  for (const Vec3 base : bases) {
    scenario.robots.push_back({.name = "r" + std::to_string(scenario.robots.size() + 1),
                               .base = flat(base),
                               .start = base + Vec3{0, 0, 3},
                               .tether_length = 70,
                               .max_velocity = {3, 3, 3},
                               .tether_mass = 0.017,
                               .tether_diameter = 0.003,
                               .tether_tension = 20,
                               .base_height = base.z});
  }
  return scenario;
}

void use_fishing_line(Robot& robot) {
  robot.tether_mass = 0.003;
  robot.tether_diameter = 0.001;
  robot.tether_tension = 6;
}

double belly_of(std::span<const Vec3> points) {
  double belly = 0;
  for (const Vec3& p : points) {
    belly = std::max(belly, physics::distance_to_chord(p, points.front(), points.back()));
  }
  return belly;
}

Names messages(const PhysicsOutcome& outcome) {
  Names found;
  for (const Fault& fault : outcome.faults) {
    found.push_back(fault.message.substr(0, fault.message.find(" at (")));
  }
  return found;
}

TEST(ReeledCable, HangsInTheCatenary) {
  for (const double a : {40.0, 120.0, 2000.0}) {
    SCOPED_TRACE(a);
    // z = 20 + a (cosh(x / a) - cosh(20 / a)), from x = -20 to x = 30.
    const auto height = [&](double x) { return 20 + a * (std::cosh(x / a) - std::cosh(20 / a)); };
    Scenario scenario = sky_with({{-20, 0, 20}});
    const double weight = 0.017 * g;
    scenario.robots[0].tether_tension = weight * a * std::cosh(20 / a);
    const ReeledCable cable(scenario, scenario.robots[0], {30, 0, height(30)}, {});
    for (const Vec3& p : cable.points()) ASSERT_NEAR(p.z, height(p.x), 0.01);
    EXPECT_NEAR(cable.paid_out(), a * (std::sinh(30 / a) + std::sinh(20 / a)), 0.03);
    const Vec3 pull = -weight * a * Vec3{1, 0, std::sinh(30 / a)};
    EXPECT_LT(distance(cable.force_on_robot(), pull), 0.005 * norm(pull));
  }
}

TEST(ReeledCable, BowsInTheWindByTheFormula) {
  Scenario scenario = sky_with({{0, 0, 1}});
  use_fishing_line(scenario.robots[0]);
  const ReeledCable cable(scenario, scenario.robots[0], {0, 0, 31}, {0, 8, 0});
  const double load = 0.5 * 1.225 * 1.2 * 0.001 * 8 * 8;
  const double bow = load * 30 * 30 / (8 * (6 + 0.003 * g * 15));
  EXPECT_NEAR(belly_of(cable.points()), bow, 0.02 * bow);
  EXPECT_GT(cable.points()[cable.points().size() / 2].y, 0.9 * bow);
}

TEST(ReeledCable, SwingsWithThePeriodOfAString) {
  Scenario scenario = sky_with({{0, 0, 20}});
  const Vec3 tip{20, 0, 20};
  ReeledCable cable(scenario, scenario.robots[0], tip, {0, 2, 0});
  std::vector<double> crossings;
  double last = 1;
  for (int step = 0; step < 3000; ++step) {
    cable.step(tip, {});
    const double y = cable.points()[cable.points().size() / 2].y;
    if (last > 0 && y <= 0) crossings.push_back(step * ReeledCable::step_size);
    last = y;
  }
  ASSERT_GE(crossings.size(), 5U);
  EXPECT_NEAR((crossings[4] - crossings[0]) / 4, 2 * 20 / std::sqrt(20 / 0.017), 0.02);
}

TEST(TautPhysics, VehiclesKeepToHalfTheirMarginAgainstTheReelInAWind) {
  for (const bool small : {false, true}) {
    Scenario scenario = sky_with({{0, 0, 10}});
    scenario.planner.max_wind = 6;
    scenario.robots[0].radius = small ? 0.2 : 0.7;
    if (small) use_fishing_line(scenario.robots[0]);
    Script script(scenario);
    script.wait(2).go(0, {5, 0, 10}).go(0, {40, 20, 50}).go(0, {-20, 20, 20}).go_home(0);
    PhysicsWorld world(scenario, 1);
    EXPECT_LT(script.fly(world), 0.04) << small;
    EXPECT_EQ(messages(world.finish()), Names{});
  }
}

TEST(TautPhysics, EvenAStockAutopilotStartsTrimmed) {
  Scenario scenario = sky_with({{0, 0, 10}});
  scenario.robots[0].start = {20, 0, 20};
  scenario.physics = {.wind = {0, 5, 0}, .controller = PhysicsSettings::Controller::stock};
  PhysicsWorld world(scenario, 1);
  EXPECT_LT(Script(scenario).wait(5).fly(world), 0.002);
}

TEST(TautPhysics, NamesWhatIsTouched) {
  Scenario scenario = sky_with({{-20, 0, 0.5}, {-10, 0, 0.5}});
  const auto sweep = [&](double height) {
    return Script(scenario).go(1, {-10, 0, height}).go(0, {0, -15, 20}).go(0, {0, 15, 20}).replay();
  };
  EXPECT_EQ(messages(sweep(5)), Names{});
  EXPECT_EQ(messages(sweep(30)),
            Names{"the simulated cable of r1 touches the simulated cable of r2"});
  const PhysicsOutcome struck = sweep(9);
  ASSERT_EQ(messages(struck), Names{"r2 touches the simulated cable of r1"});
  EXPECT_EQ(struck.faults[0].kind, "strike");
  EXPECT_EQ(struck.faults[0].robots, (Names{"r2", "r1"}));
  scenario.obstacles = {Box{{-5, 0}, {1, 1}, 12}, Circle{{-15, 0}, 0.001, 12}};
  EXPECT_EQ(messages(sweep(5)), Names{"the simulated cable of r1 touches obstacles[1]"});
}

TEST(TautPhysics, ACableTooHeavyForItsReelFallsToTheGround) {
  Scenario scenario = sky_with({{0, 0, 5}});
  scenario.robots[0].tether_tension = 2;
  const PhysicsOutcome outcome = Script(scenario).go(0, {30, 0, 5}).wait(3).replay();
  ASSERT_FALSE(outcome.faults.empty());
  EXPECT_EQ(messages(outcome)[0], "the simulated cable of r1 touches the ground");
  for (const Vec3& p : outcome.frames.back().cables[0]) EXPECT_GT(p.z, -1e-6);
}

TEST(TautPhysics, AnEmptyReelIsAFaultAndHoldsTheVehicleBack) {
  Scenario scenario = sky_with({{0, 0, 0.5}});
  scenario.robots[0].tether_length = 20;
  EXPECT_EQ(kinds(Script(scenario).go(0, {0, 0, 20.4}).replay()), Names{});
  Script script(scenario);
  script.go(0, {0, 0, 25}).wait(3);
  EXPECT_EQ(kinds(script.replay()), Names{"length"});
  PhysicsWorld world(scenario, 1);
  script.fly(world);
  EXPECT_NEAR(world.state(0).position.z, 20.5, 0.5);
  EXPECT_EQ(kinds(world.finish()), Names{"length"});
}

// At 6 m/s a 40 m cable bows by about 0.68 m.
TEST(TautPhysics, ThePlannedWindBlowsFromEverySideUnlessAnotherIsGiven) {
  for (const Vec2 side : {Vec2{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
    Scenario scenario = sky_with({{0, 0, 0.5}});
    scenario.robots[0].start.z = 40.5;
    scenario.planner.max_wind = 6;
    const auto with_mast = [&](double gap) {
      scenario.obstacles = {Circle{(gap + 1) * side, 1, 30}};
      return kinds(Script(scenario).wait(60).replay());
    };
    EXPECT_EQ(with_mast(0.5), Names{"snag"});
    EXPECT_EQ(with_mast(1), Names{});
    scenario.physics.wind = lift(-6 * side, 0);
    EXPECT_EQ(with_mast(0.5), Names{});
  }
}

TEST(TautPhysics, FramesRunFromEachBaseToItsRobotAndThereIsNoPull) {
  const Scenario scenario = sky_with({{5, 0, 25}});
  const PhysicsOutcome outcome = Script(scenario).go(0, {35, 0, 25}).wait(1).replay();
  ASSERT_GT(outcome.frames.size(), 100U);
  EXPECT_NEAR(outcome.frames[100].t, 10, 0.002);
  const std::vector<Vec3>& cable = outcome.frames.back().cables.at(0);
  EXPECT_EQ(cable.front(), (Vec3{5, 0, 25}));
  EXPECT_LT(distance(cable.back(), {35, 0, 25}), 1e-9);
  EXPECT_NEAR(belly_of(cable), 0.017 * g * 30 * 30 / (8 * 20), 0.1);
  EXPECT_TRUE(outcome.pulled.cables.empty());
}

TEST(TautPhysics, CoarseSamplesDoNotWhipTheCable) {
  const Scenario scenario = sky_with({{0, 0, 0.5}});
  const Log fine = Script(scenario).go(0, {30, 0, 30}).go(0, {0, 30, 20}).wait(2).log();
  Log coarse{{{.robot = "r1"}}};
  for (std::size_t k = 0; k < fine.tracks[0].t.size(); k += 50) {
    coarse.tracks[0].t.push_back(fine.tracks[0].t[k]);
    coarse.tracks[0].position.push_back(fine.tracks[0].position[k]);
  }
  const PhysicsOutcome expected = replay_cables(scenario, fine);
  const PhysicsOutcome outcome = replay_cables(scenario, coarse);
  for (std::size_t k = 0; k < outcome.frames.size(); ++k) {
    ASSERT_NEAR(belly_of(outcome.frames[k].cables[0]), belly_of(expected.frames[k].cables[0]), 0.1);
  }
}

TEST(TautPhysics, TheLightestAndHeaviestCablesStayFiniteThroughALeap) {
  for (const double mass : {1e-4, 0.003, 10.0}) {
    for (const double tension : {0.01, 6.0, 1000.0}) {
      Scenario scenario = sky_with({{0, 0, 10}});
      scenario.robots[0].tether_mass = mass;
      scenario.robots[0].tether_tension = tension;
      scenario.physics = {.wind = {15, 0, 0}, .gust = 3};
      const Log log{{{"r1",
                      {0, 1, 1.02, 2, 2, 4},
                      {{0, 0, 13}, {0, 0, 13}, {30, 0, 40}, {30, 0, 40}, {0, 0, 10}, {0, 0, 10}}}}};
      for (const CableFrame& frame : replay_cables(scenario, log).frames) {
        ASSERT_LT(length_of(frame.cables[0]), 200) << mass << " kg/m, " << tension << " N";
      }
    }
  }
}

}  // namespace
}  // namespace tetherplan::test
