#include "coordination/turn_planner.hpp"

#include <gtest/gtest.h>

#include "cable/factory/make_cable_model.hpp"
#include "coordination/sites.hpp"

namespace tetherplan::test {
namespace {

using Outcome = TurnPlanner::Outcome;

/// Turns for robots on their starts, all of which have been on their goals before.
struct Planned {
  Planned(const Scenario& scenario, const std::vector<Vec2>& goals, RobotSet fixed = {})
      : world(scenario, Rule::layered, false) {
    std::vector<TurnPlanner::Participant> team;
    for (int robot = 0; robot < world.team.size(); ++robot) {
      const Motion own(world.team, robot);
      places.push_back(own.rest_place());
      team.push_back({.pose = {own.rest_cable(), 1, own.rest().level},
                      .fixed = fixed.has(robot),
                      .goal = Goal{lift(goals[robot], 1)},
                      .reached = true});
    }
    const auto model = make_cable_model(world, 0);
    TurnPlanner planner(world, *model, team, 0, 1);
    for (; outcome == Outcome::unfinished; ++ticks) outcome = planner.work();
    stuck = planner.stuck();
    for (const Turn& turn : planner.turns()) fly(turn);
  }

  /// Checks the bodies' spacing by samples.
  void fly(const Turn& turn) {
    movers.push_back(turn.robot);
    Vec2& at = places[turn.robot];
    EXPECT_EQ(turn.claim.cable.back().at, at);
    for (const Waypoint& next : turn.claim.route.waypoints) {
      for (int k = 0; k <= 200; ++k) {
        for (int other = 0; other < std::ssize(places); ++other) {
          if (other == turn.robot) continue;
          ASSERT_GE(distance(lerp(at, next.at, k / 200.0), places[other]), 1.2 - 1e-6);
        }
      }
      at = next.at;
    }
  }

  void expect_on(const std::vector<Vec2>& goals) const {
    EXPECT_EQ(outcome, Outcome::solved);
    for (std::size_t k = 0; k < goals.size(); ++k) EXPECT_LE(distance(places[k], goals[k]), 0.2);
  }

  MappedWorld world;
  Outcome outcome = Outcome::unfinished;
  int ticks = 0;
  RobotSet stuck;
  std::vector<Vec2> places;
  std::vector<int> movers;
};

TEST(TurnPlanner, ARobotWhoseGoalPlugsAnAisleEndsAfterThoseWhoMustPassIt) {
  const std::vector<Vec2> goals{{2, 0}, {5, 0}, {8, 0}};
  const Planned plan(
      with_aisle(open_floor({{{-9, 4}, {-8, 4}}, {{-9, 0}, {-8, 0}}, {{-9, -4}, {-8, -4}}})),
      goals);
  plan.expect_on(goals);
  const auto last_turn = [&](int robot) {
    return plan.movers.rend() - std::find(plan.movers.rbegin(), plan.movers.rend(), robot);
  };
  EXPECT_LT(last_turn(2), last_turn(1));
  EXPECT_LT(last_turn(1), last_turn(0));
}

TEST(TurnPlanner, ARobotComesOutOfADeadEndToLetAnotherInDeeper) {
  const std::vector<Vec2> goals{{2, 0}, {7, 0}};
  Planned(with_aisle(open_floor({{{11, 0.7}, {8, 0}}, {{-9, 0}, {-7, 0}}})), goals)
      .expect_on(goals);
}

TEST(TurnPlanner, RobotsPassInALaneByHuggingItsWalls) {
  const std::vector<Vec2> goals{{2, 0}, {-2, 0}};
  Planned(head_on(2.6), goals).expect_on(goals);
}

TEST(TurnPlanner, ARobotThatIsInNobodysWayStaysOnItsGoal) {
  const std::vector<Vec2> goals{{2, 0}, {7, 0}, {-6, 9}};
  const Planned plan(
      with_aisle(open_floor({{{11, 0.7}, {8, 0}}, {{-9, 0}, {-7, 0}}, {{-11, 11}, {-6, 9}}})),
      goals);
  plan.expect_on(goals);
  EXPECT_EQ(std::ranges::count(plan.movers, 2), 0);
}

TEST(TurnPlanner, GivesUpOnALaneWithNoRoomToPassWithinHalfAMinuteOfTicks) {
  const Planned plan(head_on(2), {{2, 0}, {-2, 0}});
  EXPECT_EQ(plan.outcome, Outcome::stuck);
  EXPECT_EQ(plan.stuck.count(), 1);
  EXPECT_LE(plan.ticks, 300);
}

TEST(TurnPlanner, NeverMovesAFixedRobot) {
  const Planned plan(head_on(2), {{6, 0}, {8, 0}}, RobotSet::of(1));
  EXPECT_EQ(plan.stuck, RobotSet::of(0));
  EXPECT_EQ(std::ranges::count(plan.movers, 1), 0);
}

TEST(TurnPlanner, DoesNotBlameOtherRobotsForACableThatIsTooShort) {
  Scenario scenario = open_floor({{{-9, 0}, {-8, 0}}, {{9, 5}, {8, 5}}});
  scenario.robots[0].tether_length = 5;
  const Planned plan(scenario, {{5, 0}, {0, 5}});
  EXPECT_FALSE(plan.stuck.any());
  EXPECT_EQ(plan.movers, std::vector{1});
}

}  // namespace
}  // namespace tetherplan::test
