#include "world/envelope.hpp"

#include <gtest/gtest.h>

#include "core/draws.hpp"
#include "core/taut_robot.hpp"
#include "world/passage.hpp"
#include "world/world.hpp"

namespace tetherplan::test {
namespace {

World sky(std::vector<Robot> robots, std::vector<Obstacle> obstacles = {}, double floor = 0) {
  return {{.workspace = {{-40, -40, floor}, {40, 40, 40}},
           .obstacles = std::move(obstacles),
           .robots = std::move(robots),
           .tether_model = TetherModel::taut},
          Rule::layered,
          false};
}

/// How much room the envelope leaves round the point, as one of a body or of a cable.
double depth_in(const Envelope& envelope, Vec3 point, bool cable) {
  double depth = -infinity;
  for (const Envelope::Part& part : envelope.parts()) {
    if ((part.chord > 0) != cable) continue;
    depth = std::max(depth, part.room - gap_between(part.solid, Solid::hull({&point, 1}), 100));
  }
  return depth;
}

// This is what lets a robot go home without asking.
TEST(Envelope, HoldsTheRobotAndItsCableAllTheWayHome) {
  for (int seed = 1; seed <= 60; ++seed) {
    Draws draws(seed);
    const double floor = seed % 3 == 0 ? 5 : 0;
    const Vec3 base = lift(draws.point(10), draws.between(0, 2));
    const World world =
        sky({aircraft("a", base, lift(flat(base) + draws.point(3), floor + draws.between(0, 4)))},
            {}, floor);
    const RobotModel& robot = world.team[0];
    const Vec3 centre = robot.reel.clamp(draws.place(seed % 2 == 0 ? 30 : 10));
    const std::array places{centre, robot.reel.clamp(centre + draws.place(3)),
                            robot.reel.clamp(centre - draws.place(3))};
    const Envelope envelope(robot, places);
    Vec3 from =
        lerp(lerp(places[0], places[1], draws.between(0, 1)), places[2], draws.between(0, 1));
    for (int leg = 0; leg < 3; from = homeward(robot, from), ++leg) {
      for (int k = 0; k <= 8; ++k) {
        const Vec3 at = lerp(from, homeward(robot, from), k / 8.0);
        ASSERT_TRUE(k == 8 || distance(homeward(robot, at), homeward(robot, from)) < 1e-5) << seed;
        ASSERT_GT(depth_in(envelope, at, false), 0.499) << seed;
        const double chord = distance(base, at);
        const Vec3 middle =
            lerp(base, at, 0.5) - Vec3{0, 0, 0.017 * 9.81 * chord * chord / (8 * 25)};
        ASSERT_GT(depth_in(envelope, middle, true), 0.055) << seed;
      }
    }
    EXPECT_EQ(from, robot.start) << seed;
  }
}

TEST(Passage, ACablePassesOverAMastButNotThroughIt) {
  const auto sweep_past = [](double height) {
    const World world =
        sky({aircraft("a", {-20, 0, 0}, {-20, 0, 3})}, {Circle{{0, 0}, 0.01, height}});
    return obstructed(Passage::line(world.team[0], {20, -7, 30}, {20, 13, 30}), world.team.skyline);
  };
  // The chord passes at 15 m, and the cable sags about 2 m below that.
  EXPECT_FALSE(sweep_past(11));
  ASSERT_TRUE(sweep_past(13.5));
  EXPECT_EQ(sweep_past(13.5)->kind, Hindrance::Kind::obstacle);
}

TEST(Passage, ARobotPassesUnderAnotherCableButNotThroughIt) {
  const World world =
      sky({aircraft("a", {-20, 0, 0}, {-20, 0, 3}), aircraft("b", {0, -20, 0}, {0, -20, 3})});
  const Passage out = Passage::at(world.team[0], {20, 0, 30});
  const auto crosses_at = [&](double height) {
    const Passage under = Passage::line(world.team[1], {0, -10, height}, {0, 10, height});
    EXPECT_EQ(apart(out, under), apart(under, out));
    return apart(out, under);
  };
  EXPECT_TRUE(crosses_at(8));
  EXPECT_FALSE(crosses_at(13));
  EXPECT_FALSE(crosses_at(20));  // It clears the cable, but its own is pulled through that.
  EXPECT_TRUE(crosses_at(30));
}

TEST(Passage, SagCountsInTheLengthOfCable) {
  const World world = sky({aircraft("a", {-20, 0, 20}, {-20, 0, 23})});
  // A level catenary with 25 N at its ends has 24.64 N in its middle.
  const double a = 24.64 / (0.017 * 9.81);
  const double length = 2 * a * std::sinh(25 / a);
  EXPECT_GT(cable_needed(world.team[0], {30, 0, 20}), length);
  EXPECT_LT(cable_needed(world.team[0], {30, 0, 20}), length + 0.5);
}

}  // namespace
}  // namespace tetherplan::test
