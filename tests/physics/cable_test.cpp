#include <gtest/gtest.h>

#include <numbers>

#include "geometry/segment.hpp"
#include "physics/cable_set.hpp"
#include "physics/script.hpp"

namespace tetherplan::test {
namespace {

using namespace physics;

constexpr double weight = 0.02 * 9.81;  // [N/m]

TEST(Cable, HangsInACatenary) {
  const Scenario scenario = open_site({{{0, 0}, {8, 0, 2}}});
  CableSet set(scenario, std::vector{scenario.robots[0].start}, CableSet::Reels::endless);
  set.hold(10, {.damping = 2});
  const Cable& cable = set.cables()[0];

  // Friction on the 5 m that lie on the ground can add to the reel's 0.5 N, or take from it.
  const double horizontal = -cable.force_on_robot().x;
  EXPECT_NEAR(horizontal, 0.5, 0.2 * weight * 5);
  const double a = horizontal / weight;
  const double touchdown = 8 - a * std::acosh(1 + 1.98 / a);
  for (const Particle& p : cable.particles()) {
    const double beyond = std::max(p.at.x - touchdown, 0.0);
    EXPECT_NEAR(p.at.z, 0.02 + a * (std::cosh(beyond / a) - 1), 0.03) << "at x = " << p.at.x;
  }
  EXPECT_NEAR(norm(cable.force_on_robot()), horizontal + weight * 1.98, 0.03);
}

TEST(Cable, HangsAsItsOwnMassAndReelSay) {
  Scenario scenario = open_site({{{0, 0}, {11, 0, 2}}});
  Robot& robot = scenario.robots[0];
  robot.tether_mass = 0.01;
  robot.tether_tension = 2;
  robot.tether_friction = 0;
  CableSet set(scenario, std::vector{robot.start}, CableSet::Reels::endless);
  set.hold(10, {.damping = 2});
  const double a = 2 / (0.01 * 9.81);
  const double touchdown = 11 - a * std::acosh(1 + 1.98 / a);
  for (const Particle& p : set.cables()[0].particles()) {
    const double beyond = std::max(p.at.x - touchdown, 0.0);
    EXPECT_NEAR(p.at.z, 0.02 + a * (std::cosh(beyond / a) - 1), 0.03) << "at x = " << p.at.x;
  }
}

TEST(Cable, DragsWithTheReelsTensionAndCoulombFriction) {
  const Scenario scenario = open_site({{{0, 0}, {5, 0, 0}}}, 30);
  CableSet set(scenario, std::vector{scenario.robots[0].start}, CableSet::Reels::endless);
  constexpr double speed = 0.5;
  double sum = 0;
  int count = 0;
  for (int k = 0; k * set.model().step * speed < 16; ++k) {
    const double x = 5 + k * set.model().step * speed;
    set.step(std::vector<Vec3>{{x, 0, 0}}, {.damping = 0});
    if (x < 19) continue;
    sum -= set.cables()[0].force_on_robot().x;
    ++count;
  }
  // About a metre of the 20 is lifted off the ground.
  EXPECT_NEAR(sum / count, 0.5 + 0.2 * weight * 19, 0.06);
}

TEST(Cable, IsReeledInWhenTheRobotComesBack) {
  Script script(open_site({{{-10, 0}, {-8, 0, 0}}}));
  const PhysicsOutcome outcome = script.go(0, {0, 0, 0}).go_home(0).wait(3).replay();
  EXPECT_NEAR(length_of(outcome.frames.back().cables[0]), 2, 0.1);
}

TEST(Cable, GoesRoundAWallThinnerThanItself) {
  Scenario scenario = open_site({{{-1, -4}, {-1, -3, 1}}});
  scenario.obstacles = {Box{{0, -2}, {0.002, 8}}};
  Script script(scenario);
  const PhysicsOutcome outcome =
      script.go(0, {-1, 3, 1}).go(0, {1, 3, 1}).go(0, {1, -4, 1}).replay();
  for (const CableFrame& frame : outcome.frames) {
    const std::vector<Vec3>& cable = frame.cables[0];
    for (std::size_t k = 1; k < cable.size(); ++k) {
      ASSERT_FALSE(segments_cross(flat(cable[k - 1]), flat(cable[k]), {0, -6}, {0, 2})) << frame.t;
    }
  }
  // Twice from a metre beside the wall to its end, and half a turn 0.07 m from that.
  EXPECT_NEAR(length_of(outcome.pulled.cables[0]), 2 * std::hypot(1, 6) + 0.2, 0.1);
  EXPECT_FALSE(outcome.verdict.tangled);
}

TEST(Cable, IsPulledOutOfABayAndTightRoundAConcaveObstacle) {
  Scenario scenario = open_site({{{-6, -1}, {-5, -1, 0}}}, 12, 0.3);
  scenario.obstacles = {
      Polygon{{{-3, 2}, {-1, 2}, {-1, -1}, {1, -1}, {1, 2}, {3, 2}, {3, -3}, {-3, -3}}}};
  Script script(scenario);
  for (const Vec3 to : {Vec3{-4, 3}, {0, 3}, {0, 0}, {0.2, 3}, {4, 3}, {6, -1}}) script.go(0, to);
  EXPECT_NEAR(length_of(script.replay().pulled.cables[0]), 6 + 2 * std::hypot(3, 3) + 0.11, 0.1);
}

TEST(Cable, WindsTwiceRoundAPostWithoutCountingAsTangled) {
  Scenario scenario = open_site({{{-5, 0}, {-2, 0, 1}}, {{-4, -4}, {-4, 4, 1}}});
  scenario.obstacles = {Circle{{0, 0}, 0.5}};
  Script script(scenario);
  for (int turn = 0; turn < 2; ++turn)
    script.go(0, {0, 2, 1}).go(0, {2, 0, 1}).go(0, {0, -2, 1}).go_home(0);
  const PhysicsOutcome outcome = script.replay();

  // Two tangents, and two turns less the angles that they cut off.
  constexpr double r = 0.57;
  const double arc = 4 * std::numbers::pi - std::acos(r / 5) - std::acos(r / 2);
  EXPECT_NEAR(length_of(outcome.pulled.cables[0]),
              std::sqrt(25 - r * r) + std::sqrt(4 - r * r) + r * arc, 0.2);
  EXPECT_FALSE(outcome.verdict.tangled);
}

TEST(Cable, BlowsDownwindWhereItIsAirborne) {
  Scenario scenario = open_site({{{0, 0}, {8, 0, 3}}});
  scenario.physics.wind = {0, 8, 0};
  const PhysicsOutcome outcome = Script(scenario).wait(6).replay();
  EXPECT_GT(std::ranges::max(outcome.frames.back().cables[0], {}, &Vec3::y).y, 0.2);
  EXPECT_GE(std::ranges::min(outcome.frames.back().cables[0], {}, &Vec3::y).y, -0.01);
}

}  // namespace
}  // namespace tetherplan::test
