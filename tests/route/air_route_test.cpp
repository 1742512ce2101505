#include <gtest/gtest.h>

#include "core/taut_robot.hpp"
#include "route/air_goal.hpp"
#include "route/air_search.hpp"
#include "world/world.hpp"

namespace tetherplan::test {
namespace {

using Kind = AirFlaw::Kind;

/// Two aircraft whose bases are 40 m apart.
Scenario sky(std::vector<Obstacle> obstacles = {}) {
  return {.workspace = {{-60, -60, 0}, {60, 60, 60}},
          .obstacles = std::move(obstacles),
          .robots = {aircraft("a", {-20, 0, 0.5}, {-20, 0, 3}),
                     aircraft("b", {20, 0, 0.5}, {20, 0, 3})},
          .tether_model = TetherModel::taut};
}

std::optional<AirFlaw> flaw_of(const Scenario& scenario, Vec3 goal) {
  return AirGoal::of(World(scenario, Rule::layered, false).team, 0, goal).flaw;
}

TEST(AirGoal, BehindAWallNamesItAndTheAltitudeThatWouldDo) {
  const Scenario scenario = sky({Circle{{0, 30}, 1}, Box{{-10, 0}, {1, 20}, 8}});
  const AirFlaw flaw = flaw_of(scenario, {0, 0, 10}).value_or(AirFlaw{});
  EXPECT_EQ(flaw.kind, Kind::hidden);
  EXPECT_EQ(flaw.other, 1);
  // The line of sight clears the wall's near edge from 16.3 m. The robot must also fit along that.
  const double altitude = flaw.altitude.value_or(0);
  EXPECT_GT(altitude, 16.3);
  EXPECT_LT(altitude, 20);
  EXPECT_FALSE(flaw_of(scenario, {0, 0, altitude}));
  EXPECT_TRUE(flaw_of(scenario, {0, 0, altitude - 0.5}));
}

TEST(AirGoal, LowAndFarNamesTheTensionThatWouldDo) {
  Scenario scenario = sky();
  const Vec3 goal{-20, 50, 3};
  const AirFlaw flaw = flaw_of(scenario, goal).value_or(AirFlaw{});
  EXPECT_EQ(flaw.kind, Kind::sags);
  // A parabola from 0.5 m to 3 m high touches the ground at w L^2 / 2 (sqrt 0.5 + sqrt 3)^2 = 35 N.
  EXPECT_GT(flaw.tension.value_or(0), 35);
  EXPECT_LT(flaw.tension.value_or(0), 70);
  scenario.robots[0].tether_tension = flaw.tension;
  EXPECT_FALSE(flaw_of(scenario, goal));
}

TEST(AirGoal, OutOfReachSaysByHowMuch) {
  Scenario scenario = sky();
  scenario.robots[0].tether_length = 30;
  const AirFlaw flaw = flaw_of(scenario, {-20, 0, 35.5}).value_or(AirFlaw{});
  EXPECT_EQ(flaw.kind, Kind::out_of_reach);
  EXPECT_NEAR(flaw.shortfall, 5, 0.25);
}

TEST(AirGoal, InsideABuildingOrAtAnotherStartIsNamedAsSuch) {
  const Scenario scenario = sky({Box{{-20, 20}, {6, 6}, 10}});
  EXPECT_EQ(flaw_of(scenario, {-20, 20, 5}).value_or(AirFlaw{}).kind, Kind::in_obstacle);
  EXPECT_EQ(flaw_of(scenario, {0, 0, 61}).value_or(AirFlaw{Kind::sags}).kind,
            Kind::outside_workspace);
  Scenario close = sky();
  close.robots[1].base.x = close.robots[1].start.x = -10;
  EXPECT_EQ(flaw_of(close, {-10, 0, 3.5}).value_or(AirFlaw{}).kind, Kind::near_start);
}

// The way home may end inside a margin, but no other route can.
TEST(AirGoal, BesideAStartOnTheGroundStillNeedsItsCableClearOfThat) {
  Scenario scenario = sky();
  scenario.planner = {.tracking_margin = 0.35};
  scenario.robots[0].start = {-21, 0, 0};
  EXPECT_FALSE(flaw_of(scenario, scenario.robots[0].start));
  EXPECT_EQ(flaw_of(scenario, {-18.3, 0, 0.1}).value_or(AirFlaw{}).kind, Kind::sags);
}

TEST(AirGoal, AWeakReelIsNotTakenForAShortCable) {
  Scenario scenario = sky();
  scenario.robots[0].tether_tension = 8;
  EXPECT_EQ(flaw_of(scenario, {-20, 55, 38}).value_or(AirFlaw{}).kind, Kind::weak_reel);
}

TEST(AirGoal, InPlainViewButWithNoWayBackToTheStartSaysSo) {
  Scenario scenario = sky({Circle{{-12, 8}, 1}});
  scenario.robots[0].start = {0, 0, 10};
  EXPECT_EQ(flaw_of(scenario, {-20, 20, 10}).value_or(AirFlaw{}).kind, Kind::no_way_home);
}

TEST(AirRoute, KeepsAnEndThatOnlyTinyStepsLeadTo) {
  EXPECT_EQ(AirRoute({}, {{0.6e-6, 0, 0}, {1.2e-6, 0, 0}}).corners().size(), 1U);
}

struct Found {
  AirRoute route;
  Schedule schedule;
};

Found search(const World& world, Timetable& timetable, Vec3 from, Vec3 goal) {
  Found found;
  EXPECT_TRUE(
      AirSearch(world.team, 0, timetable).find({from, 0, goal}, found.route, found.schedule));
  return found;
}

TEST(AirSearch, GoesStraightAtTopSpeedWhereNothingIsInTheWay) {
  const World world(sky(), Rule::layered, false);
  Timetable timetable(world.team, 0);
  const Found found = search(world, timetable, {0, -20, 30}, {0, 20, 30});
  EXPECT_EQ(found.route.corners().size(), 1U);
  EXPECT_NEAR(found.schedule.arrival(), 40 / 2.0, 0.5);
}

TEST(AirSearch, ReelsInOnlyAsFarAsAMastRequires) {
  const World world(sky({Circle{{-5, 0}, 0.5}}), Rule::layered, false);
  Timetable timetable(world.team, 0);
  const Found found = search(world, timetable, {0, -20, 20}, {0, 20, 20});
  ASSERT_GT(found.route.corners().size(), 1U);
  for (const Vec3 corner : found.route.corners()) EXPECT_GT(distance(corner, {-20, 0, 0.5}), 15);
  EXPECT_LT(found.schedule.arrival(), 25);
}

TEST(AirSearch, WaitsForARobotThatIsToCrossItsWay) {
  const World world(sky(), Rule::layered, false);
  Timetable timetable(world.team, 0);
  const Vec3 goal{0, 0, 20};
  timetable.add_move(1, goal, goal, {0, 30});
  timetable.add_move(1, goal, {15, 0, 20}, {30, 38});
  const Found found = search(world, timetable, {-20, 0, 3}, goal);
  EXPECT_TRUE(found.schedule.awaited.has(1));
  EXPECT_GT(found.schedule.arrival(), 30);
  EXPECT_LT(found.schedule.arrival(), 38);
}

}  // namespace
}  // namespace tetherplan::test
