#include "route/route_planner.hpp"

#include <gtest/gtest.h>

#include "cable/factory/make_cable_model.hpp"
#include "core/flights.hpp"
#include "route/exhaustive_search.hpp"
#include "route/mapped_world.hpp"

namespace tetherplan::test {
namespace {

/// The first robot's route search, with the others parked on their starts.
struct Searcher {
  Searcher(const Scenario& scenario, Vec2 goal) : world(scenario, Rule::layered, false) {
    target.set(lift(goal, 1), {}, false, own.rest_place());
    others.reserve(scenario.robots.size());
    for (int other = 1; other < world.team.size(); ++other) {
      const Motion& motion = others.emplace_back(world.team, other);
      scene.push_back({other, motion.rest_cable(), 1, motion.rest().level, 50, 50});
    }
    context = {.own = &own, .scene = scene, .altitude = 1};
  }

  double length() const { return route.length_from(own.rest_place()); }
  Vec2 end() const { return route.waypoints.back().at; }

  MappedWorld world;
  std::unique_ptr<CableModel> model = make_cable_model(world, 0);
  RoutePlanner planner{world.team, 0, world.roadmap(0), *model};
  GoalRegion target{world.team, 0, world.roadmap(0)};
  Motion own{world.team, 0};
  std::vector<Motion> others;
  std::vector<ParkedRobot> scene;
  RouteContext context;
  Route route;
};

Scenario with_wall(double length, double tether = 40) {
  Scenario scenario = open_floor({{{-8, 0}, {-6, 0}}});
  scenario.obstacles = {Box{{0, 0}, {0.002, length}}};
  scenario.robots[0].tether_length = tether;
  return scenario;
}

TEST(RoutePlanner, GoesRoundAWallWithLittleToSpare) {
  Searcher search(with_wall(16), {6, 0});
  ASSERT_EQ(search.planner.plan_alone(search.context, search.target, search.route),
            SearchOutcome::found);
  // Two sides of 10 m reach the wall's end. A radius of 0.6 m round that adds over 1.1 m.
  EXPECT_GT(search.length(), 21.1);
  EXPECT_LT(search.length(), 22.5);
  EXPECT_EQ(search.end(), (Vec2{6, 0}));
}

TEST(RoutePlanner, TakesTheLongerWayIfOnlyThatFitsTheCable) {
  // From the start the north end is nearer. From the base it needs 24.6 m, and the south end 14.8.
  Scenario scenario = open_floor({{{-6, -9}, {-2, 4}}});
  scenario.obstacles = {Box{{0, 0}, {0.002, 12}}};
  for (const double tether : {40.0, 17.0}) {
    scenario.robots[0].tether_length = tether;
    Searcher search(scenario, {4, 1});
    ASSERT_EQ(search.planner.plan_alone(search.context, search.target, search.route),
              SearchOutcome::found);
    const auto south = [](const Waypoint& next) { return next.at.y < -6; };
    EXPECT_EQ(std::ranges::any_of(search.route.waypoints, south), tether < 20);
  }
}

TEST(RoutePlanner, TellsNoRouteFromRunningOutOfWork) {
  Searcher closed(with_wall(30), {6, 0});
  EXPECT_EQ(closed.planner.plan_alone(closed.context, closed.target, closed.route),
            SearchOutcome::no_route);
  Searcher open(with_wall(16), {6, 0});
  EXPECT_EQ(open.planner.plan_among(open.context, open.target, infinity, 0.004, open.route),
            SearchOutcome::out_of_work);
}

TEST(RoutePlanner, GoesRoundARobotInTheOpenAndNamesOneInADoor) {
  Scenario scenario = open_floor({{{-8, 0}, {-6, 0}}, {{3, 3}, {1, 0}}});
  Searcher open(scenario, {6, 0});
  ASSERT_EQ(open.planner.plan_among(open.context, open.target, infinity, 4, open.route),
            SearchOutcome::found);
  EXPECT_FALSE(open.route.blockers.any());

  scenario.obstacles = {Box{{0, 8}, {1, 14}}, Box{{0, -8}, {1, 14}}};
  Searcher door(scenario, {6, 0});
  ASSERT_EQ(door.planner.plan_alone(door.context, door.target, door.route), SearchOutcome::found);
  EXPECT_EQ(door.route.blockers, RobotSet::of(1));
}

// At 1 m up they need 1.7 m between them, and at 3 m they need 2.7 m.
TEST(RoutePlanner, NamesARobotThatLeavesNoRoomToClimb) {
  Scenario scenario = open_floor({{{-8, 0}, {0, 0}}, {{8, 0}, {2, 0}}});
  scenario.planner.cable_trail = 0.5;
  Searcher search(scenario, {0, 0});
  for (const double x : {-0.1, -0.8}) {
    search.route.waypoints = {{{x, 0}, 0}};
    search.route.altitude = search.context.altitude = 3;
    ASSERT_EQ(search.planner.review(search.context, {}, search.route), RouteCheck::holds);
    EXPECT_EQ(search.route.blockers.has(1), x > -0.7);
  }
}

TEST(RoutePlanner, TakesALevelAboveACableThatItCrosses) {
  Searcher search(open_floor({{{-8, 0}, {-6, 0}}, {{0, -8}, {0, 8}}}), {6, 0});
  ASSERT_EQ(search.planner.plan_alone(search.context, search.target, search.route),
            SearchOutcome::found);
  EXPECT_FALSE(search.route.blockers.any());
  EXPECT_GT(search.route.waypoints.back().level, search.scene[0].level);
}

TEST(RoutePlanner, ARefugeIsNearAndASpacingOffTheLane) {
  Searcher search(open_floor({{{0, -8}, {0, 0}}, {{-10, 0}, {-8, 0}}}), {0, 0});
  Route across;
  across.waypoints = {{{8, 0}, 1}};
  Lane lane(search.world.team, 1);
  lane.lay(search.others[0].rest_cable(), 1, 1, across);
  const std::array conditions{EndCondition{&lane}};
  ASSERT_EQ(search.planner.plan_refuge(search.context, nullptr, conditions, {}, search.route),
            SearchOutcome::found);
  EXPECT_GT(std::abs(search.end().y), 1.2);
  EXPECT_LT(search.length(), 2.5);

  search.route.waypoints = {{{0, -1}, 0}};
  EXPECT_EQ(search.planner.review(search.context, conditions, search.route), RouteCheck::bad_end);
  search.route.waypoints = {{{-10, 0}, 0}};
  EXPECT_EQ(search.planner.review(search.context, {}, search.route), RouteCheck::obstructed);
}

struct Exhausted {
  ExhaustiveSearch::Outcome outcome = ExhaustiveSearch::Outcome::unfinished;
  int calls = 0;
  double shortfall = 0;
  std::vector<Waypoint> waypoints;
};

Exhausted exhaust(const Scenario& scenario, int moves) {
  const Searcher alone(scenario, {6, 0});
  ExhaustiveSearch search(alone.world.team, alone.world.roadmap(0), *alone.model, alone.own,
                          alone.target, moves);
  Exhausted result;
  for (; result.outcome == ExhaustiveSearch::Outcome::unfinished; ++result.calls) {
    result.outcome = search.work();
  }
  result.shortfall = search.shortfall();
  result.waypoints = search.route().waypoints;
  return result;
}

TEST(ExhaustiveSearch, FindsTheSameRouteHoweverLittleItDoesAtATime) {
  const Exhausted at_once = exhaust(with_wall(16), 1'000'000);
  const Exhausted slowly = exhaust(with_wall(16), 3);
  EXPECT_EQ(at_once.calls, 1);
  EXPECT_GT(slowly.calls, 5);
  EXPECT_EQ(slowly.outcome, ExhaustiveSearch::Outcome::found);
  EXPECT_EQ(slowly.waypoints, at_once.waypoints);
}

TEST(ExhaustiveSearch, SaysWhyThereIsNoRoute) {
  EXPECT_EQ(exhaust(with_wall(30), 3).outcome, ExhaustiveSearch::Outcome::no_route);
  const Exhausted too_short = exhaust(with_wall(16, 18), 3);
  EXPECT_EQ(too_short.outcome, ExhaustiveSearch::Outcome::cable_too_short);
  // To the wall's end, on to the goal, and 1 m up.
  EXPECT_NEAR(too_short.shortfall, std::hypot(8, 8) + 10 + 1 - 18, 0.02);
}

}  // namespace
}  // namespace tetherplan::test
