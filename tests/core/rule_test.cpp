#include <gtest/gtest.h>

#include "cable/slack/layered_rule.hpp"
#include "cable/slack/slack_cable.hpp"
#include "core/draws.hpp"
#include "core/flights.hpp"
#include "world/world.hpp"

namespace tetherplan::test {
namespace {

Motion straight(const Team& team, int robot, Vec2 to, double start, double level) {
  Motion motion(team, robot);
  fly_straight(motion.plan, to, start, level);
  motion.build();
  return motion;
}

/// Whether the second robot, standing at its start at level 1, lets the first fly there.
bool allowed(const Scenario& scenario, Vec2 to, double level) {
  const World world(scenario, Rule::layered, false);
  LayeredRule rule(world.team, 1);
  const Motion standing(world.team, 1);
  const Motion flying = straight(world.team, 0, to, 0, level);
  return std::ranges::all_of(flying.from(0),
                             [&](const Piece& piece) { return rule.accepts(piece, standing); });
}

TEST(LayeredRule, OnlyTheUpperRobotCrossesACable) {
  const Scenario scenario = open_floor({{{-8, 0}, {-4, 0}}, {{0, -8}, {0, 5}}});
  EXPECT_FALSE(allowed(scenario, {4, 0}, 0));
  EXPECT_TRUE(allowed(scenario, {4, 0}, 2));
}

TEST(LayeredRule, OnlyTheLowerCableIsDraggedUnderARobot) {
  const Scenario scenario = open_floor({{{-8, 0}, {6, 3}}, {{0, -8}, {0, 0}}});
  EXPECT_TRUE(allowed(scenario, {6, -3}, 0));
  EXPECT_FALSE(allowed(scenario, {6, -3}, 2));
}

TEST(LayeredRule, OnlyTheUpperCableIsDraggedOverABase) {
  const Scenario scenario = open_floor({{{-8, 0}, {6, 3}}, {{0, 0}, {0, -8}}});
  EXPECT_FALSE(allowed(scenario, {6, -3}, 0));
  EXPECT_TRUE(allowed(scenario, {6, -3}, 2));
}

TEST(LayeredRule, CablesThatCrossKeepTheirOrder) {
  const Scenario scenario = open_floor({{{-8, 0}, {4, 0}}, {{0, -8}, {0, 5}}});
  EXPECT_TRUE(allowed(scenario, {6, 0}, 0.5));
  EXPECT_FALSE(allowed(scenario, {6, 0}, 2));
}

// The upper cable runs along y = 0 to a post, and round that. The lower robot rests 0.1 mm from it.
TEST(LayeredRule, OnlyThePartOfACableThatMovesMustKeepOffARobotAtRest) {
  Scenario scenario = open_floor({{{-8, 0}, {-6, 0}}, {{-4, -8}, {-4, -1e-4}}});
  scenario.obstacles = {Box{{-0.5, -0.5}, {1, 1}}};
  const World world(scenario, Rule::layered, false);
  LayeredRule rule(world.team, 1);
  const Motion standing(world.team, 1);
  const auto allows = [&](const std::vector<Vec2>& way) {
    CableStore store(world.team.site);
    CablePolyline cable;
    store.write(store.drag(store.drag(store.at_base({-8, 0}), {3, 3}), {3, -1}), cable);
    Motion flying(world.team, 0);
    flying.plan.rest(cable, 1, 2);
    for (const Vec2 to : way) fly_straight(flying.plan, to, 0, 2);
    flying.build();
    return std::ranges::all_of(flying.from(0),
                               [&](const Piece& piece) { return rule.accepts(piece, standing); });
  };
  EXPECT_TRUE(allows({{6, -4}}));
  EXPECT_FALSE(allows({{3, -3}, {-6, -3}, {-6, 3}})) << "its last stretch sweeps the robot";
}

TEST(Clearance, AgreesWithDenseSamplesOfTwoFlights) {
  int collisions = 0;
  for (int seed = 0; seed < 150; ++seed) {
    Draws draws(seed);
    const World world(open_floor({{{-9, 0}, {-4, 0}}, {{0, -9}, {0, -4}}}), Rule::layered, false);
    const Motion first =
        straight(world.team, 0, Vec2{4, 0} + draws.point(3), draws.between(0, 3), 0);
    const Motion second =
        straight(world.team, 1, Vec2{0, 4} + draws.point(3), draws.between(0, 3), 1);
    double least = infinity;
    for (int k = 0; k < 4000; ++k) {
      const double t = 0.005 * k;
      least = std::min(least, distance(first.at(t).position(t), second.at(t).position(t)));
    }
    const bool clear = std::ranges::all_of(first.pieces(), [&](const Piece& piece) {
      return LayeredRule(world.team, 0).clear_of_robot(piece, second);
    });
    if (std::abs(least - 1.2) > 1e-3) {
      ASSERT_EQ(clear, least > 1.2) << "seed " << seed;
    }
    collisions += clear ? 0 : 1;
  }
  EXPECT_GT(collisions, 20);
  EXPECT_LT(collisions, 130);
}

// The parabola y = x * x / 4, whose second chord runs from (0, 0) to (4, 4), misses the pole by
// more than the radius. But the cable, which follows the chord, would pass on the other side.
TEST(Clearance, RefusesACurveWithAPoleBetweenItAndItsChord) {
  Scenario scenario = open_floor({{{-5, 4}, {-4, 4}}});
  scenario.robots[0].radius = 0.1;
  const Cubic curve{{{{-4, 4, 1}, {4.0 / 3, -20.0 / 3, 1}, {20.0 / 3, 4, 1}, {12, 36, 1}}}};
  for (const double y : {1.5, 4.0}) {
    scenario.obstacles = {Box{{2, y}, {0.01, 0.01}}};
    const World world(scenario, Rule::layered, false);
    CableStore store(world.team.site);
    const Cable cable = store.drag(store.at_base({-5, 4}), {-4, 4});
    EXPECT_EQ(LayeredRule(world.team, 0)
                  .clear_of_site(Piece::moving(world.team, 0, 0, 1, curve, store, cable, 0)),
              y > 2);
  }
}

TEST(Clearance, SeesAWallThatLiesBetweenTwoKnots) {
  Scenario scenario = open_floor({{{-9, 0}, {-4, 0}}});
  scenario.robots[0].radius = 0.01;
  scenario.obstacles.emplace_back(Box{{-2.13, 0}, {0.001, 4}});
  const World world(scenario, Rule::layered, false);
  const auto clear = [&](Vec2 to) {
    const Motion motion = straight(world.team, 0, to, 0, 0);
    return std::ranges::all_of(motion.pieces(), [&](const Piece& piece) {
      return LayeredRule(world.team, 0).clear_of_site(piece);
    });
  };
  EXPECT_TRUE(clear({-2.15, 0}));
  EXPECT_FALSE(clear({0, 0}));
}

}  // namespace
}  // namespace tetherplan::test
