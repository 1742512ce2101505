#include "cable/slack/reserved_rule.hpp"

#include <gtest/gtest.h>

#include "core/draws.hpp"
#include "core/flights.hpp"
#include "geometry/segment.hpp"
#include "world/world.hpp"

namespace tetherplan::test {
namespace {

/// Rovers, whose cables do not hang.
Scenario on_the_ground(Scenario scenario) {
  scenario.workspace.max.z = 0;
  for (Robot& robot : scenario.robots) robot.start.z = 0;
  return scenario;
}

Motion through(const Team& team, int robot, const std::vector<Vec2>& way, double start) {
  Motion motion(team, robot);
  for (const Vec2 to : way) fly_straight(motion.plan, to, start, robot);
  motion.build();
  return motion;
}

bool compatible(CableModel& rule, const Motion& proposal, const Motion& held) {
  return std::ranges::all_of(proposal.pieces(), [&](const Piece& piece) {
    return rule.clear_of_robot(piece, held) && rule.accepts(piece, held);
  });
}

TEST(ReservedRule, NobodyPlansToPassBehindARobotThatMayYetStop) {
  const Scenario scenario = on_the_ground(open_floor({{{-9, 0}, {-3, 0}}, {{0, -9}, {0, -3}}}));
  const World timed(scenario, Rule::layered, false);
  LayeredRule on_time(timed.team, 0);
  EXPECT_TRUE(compatible(on_time, through(timed.team, 1, {{0, 3}}, 100),
                         through(timed.team, 0, {{3, 0}}, 0)));

  const World world(scenario, Rule::layered, true);
  ReservedRule rule(world.team, 0);
  Motion first = through(world.team, 0, {{3, 0}}, 0);
  const Motion second = through(world.team, 1, {{0, 3}}, 100);
  EXPECT_FALSE(compatible(rule, second, first));
  first.forget_up_to(first.rest().start);
  EXPECT_TRUE(compatible(rule, second, first));
}

TEST(ReservedRule, AFailsafeNeedsRoomFromWallsAndCableToSpare) {
  // The spline stops 0.2 m short of either. From 0.9 m/s, this failsafe goes on for 1.5 m.
  Scenario walled = open_floor({{{-9, 0}, {-3, 0}}});
  walled.obstacles = {Box{{2, 0}, {2, 8}}};
  Scenario leashed = open_floor({{{-9, 0}, {-3, 0}}});
  leashed.robots[0].tether_length = 10.4;
  for (Scenario scenario : {walled, leashed}) {
    for (const bool coasts : {false, true}) {
      if (coasts) scenario.robots[0].failsafe_delay = 1.5;
      const World world(scenario, Rule::layered, true);
      const ReservedRule rule(world.team, 0);
      const Motion motion = through(world.team, 0, {{0, 0}}, 0);
      const bool allowed = std::ranges::all_of(motion.pieces(), [&](const Piece& piece) {
        return rule.clear_of_site(piece) && rule.within_reach(piece);
      });
      EXPECT_EQ(allowed, !coasts);
    }
  }
}

/// Places where the robot may come to be: on its path, and along its failsafe's way from there.
std::vector<Vec2> places_of(const Motion& motion, const RobotModel& member) {
  std::vector<Vec2> places;
  for (int k = 0; k <= 3 * motion.plan.pieces(); ++k) {
    const State state =
        spline_state(motion.plan.points, member.limits.step, k * member.limits.step / 3);
    for (const double elapsed : {0.0, 0.3, 100.0}) {
      places.push_back(flat(member.failsafe->state(state, elapsed).position));
    }
  }
  return places;
}

// With no obstacle a cable is a segment, so every pair of places can be tested directly.
TEST(ReservedRule, WhatItAllowsIsSafeForEveryPairOfPlaces) {
  int allowed = 0;
  for (int seed = 1; seed <= 200; ++seed) {
    Draws draws(seed);
    const std::array starts{Vec2{-2, 0} + draws.point(1), Vec2{2, 0} + draws.point(1)};
    Scenario scenario =
        on_the_ground(open_floor({{draws.point(8), starts[0]}, {draws.point(8), starts[1]}}));
    for (Robot& robot : scenario.robots) robot.failsafe_delay = draws.between(0, 1.5);
    const World world(scenario, Rule::layered, true);
    const Team& team = world.team;
    const Motion lower =
        through(team, 0, {starts[0] + draws.point(2), starts[0] + draws.point(2)}, 0);
    const Motion upper =
        through(team, 1, {starts[1] + draws.point(2), starts[1] + draws.point(2)}, 50);
    ReservedRule rule(team, seed % 2);
    if (!(seed % 2 == 0 ? compatible(rule, upper, lower) : compatible(rule, lower, upper)))
      continue;
    ++allowed;

    const auto gaps = [&](Vec2 low, Vec2 up) {
      return std::array{distance(low, up), std::sqrt(squared_to_segment(low, team[1].base, up)),
                        std::sqrt(squared_to_segment(team[1].base, team[0].base, low))};
    };
    const std::array at_first = gaps(starts[0], starts[1]);
    const std::array wanted{2 * (0.6 + 0.08), 0.08, 0.005};
    for (const Vec2 low : places_of(lower, team[0])) {
      for (const Vec2 up : places_of(upper, team[1])) {
        for (std::size_t k = 0; k < wanted.size(); ++k) {
          ASSERT_GE(gaps(low, up)[k], std::min(wanted[k], at_first[k]) - 1e-6)
              << "seed " << seed << ", gap " << k;
        }
      }
    }
  }
  EXPECT_GT(allowed, 30);
  EXPECT_LT(allowed, 170);
}

}  // namespace
}  // namespace tetherplan::test
