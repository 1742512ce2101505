// A mission that cannot be done ends promptly with the reason, and one that can is not given up.

#include "sim/missions.hpp"

namespace tetherplan::sim {
namespace {

std::string one_robot(const std::string& goal, const std::string& keys = "") {
  return "robots: [{name: a, base: [-9, 0], start: [-8, 0, 1], goals: [" + goal + "], " + keys +
         "}]\n";
}

/// @return The status of the robot that gave up.
Status expect_impossible(const Scenario& scenario, Activity why, double by = 5) {
  const Result result = simulate(scenario);
  EXPECT_FALSE(result.success);
  EXPECT_LE(end_of(result), by) << story(result);
  for (const Fault& fault : result.verdict.faults) EXPECT_EQ(fault.kind, "mission");
  const auto status = std::ranges::find(result.statuses, why, &Status::activity);
  EXPECT_NE(status, result.statuses.end()) << story(result);
  return status == result.statuses.end() ? Status{} : *status;
}

TEST(Impossible, GoalInsideAnObstacle) {
  expect_impossible(
      in_room(one_robot("[3, 0, 1]") + "obstacles: [box: {center: [3, 0], size: [4, 4]}]"),
      Activity::goal_in_obstacle);
}

TEST(Impossible, GoalInsideTheMarginByMoreThanTheTolerance) {
  const Status status = expect_impossible(
      in_room(one_robot("[0.7, 0, 1]") + "obstacles: [box: {center: [3, 0], size: [4, 4]}]"),
      Activity::goal_in_obstacle);
  EXPECT_EQ(status.message, "the goal is 0.30 m from an obstacle, and the robot needs 0.60 m");
}

TEST(Impossible, GoalOnAnothersBase) {
  const Status status = expect_impossible(in_room(R"(robots:
- {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[5, 0.1, 1]]}
- {name: b, base: [5, 0], start: [8, 0, 1]})"),
                                          Activity::goal_in_obstacle);
  EXPECT_EQ(status.message, "the goal is 0.10 m from the base of b, and the robot needs 0.60 m");
}

TEST(Impossible, WaitingForARobotThatIsStoppedOrDeadOnItsOwnGoal) {
  const std::string door = R"(robots:
- {name: a, base: [-9, 3], start: [-7, 3, 1], goals: [[8, 0, 1]]}
- {name: b, base: [-9, -3], start: [0, 0, 1]}
obstacles: [box: {center: [0, 6], size: [0.2, 10]}, box: {center: [0, -6], size: [0.2, 10]}]
)";
  expect_impossible(in_room(door + "events: [{at: 0, robot: b, do: stop}]"), Activity::waiting, 20);
  expect_impossible(in_room(door + "events: [{at: 0, robot: b, do: fail}]"), Activity::no_answer,
                    20);
}

TEST(Impossible, HeadOnInALaneWithNoRoomToPass) {
  const Status status = expect_impossible(in_room(R"(robots:
- {name: a, base: [-9, 0], start: [-4, 0, 1], goals: [[2, 0, 1]]}
- {name: b, base: [9, 0], start: [4, 0, 1], goals: [[-2, 0, 1]]}
obstacles: [box: {center: [0, 2], size: [30, 2]}, box: {center: [0, -2], size: [30, 2]}])"),
                                          Activity::no_way_past, 60);
  EXPECT_EQ(status.robots.size(), 1);
}

TEST(Impossible, GoalOutsideTheWorkspace) {
  expect_impossible(in_room(one_robot("[11, 0, 1]")), Activity::goal_outside_workspace);
  expect_impossible(in_room(one_robot("[0, 0, 3]")), Activity::goal_outside_workspace);
}

TEST(Impossible, NoRoute) {
  expect_impossible(
      in_room(one_robot("[5, 0, 1]") + "obstacles: [box: {center: [0, 0], size: [0.2, 19.5]}]"),
      Activity::no_route);
}

TEST(Impossible, CableTooShortAndByHowMuch) {
  const Status status = expect_impossible(in_room(one_robot("[6, 0, 2]", "tether_length: 12")),
                                          Activity::cable_too_short);
  // 15 m on the ground and 2 m up, less what the goal tolerance saves.
  EXPECT_NEAR(status.shortfall, 5, 0.3);
}

const std::string one_goal_for_two = R"(robots:
- {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[0, 0, 1]]}
- {name: b, base: [9, 0], start: [8, 0, 1], goals: [[0.3, 0, 2]]}
)";

TEST(Impossible, TwoGoalsTooCloseToShare) {
  // The robots may fly the 8 m to find out.
  const Status status = expect_impossible(in_room(one_goal_for_two), Activity::goals_too_close, 15);
  EXPECT_EQ(status.robots.size(), 1);
}

TEST(Impossible, GoalTakenByARetiredRobot) {
  const Status status = expect_impossible(in_room(R"(robots:
- {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[5, 0, 1]]}
- {name: b, base: [0, -9], start: [0, -8, 1]}
events:
- {at: 15, robot: b, goals: [[0, 5, 1]]}
- {at: 35, robot: b, do: fail}
- {at: 36, robot: b, do: retire}
- {at: 37, robot: a, goals: [[0, 5, 1]]})"),
                                          Activity::pinned, 45);
  EXPECT_EQ(status.robots, std::vector<std::string>{"b"});
}

TEST(Impossible, PinnedUnderARetiredRobotsCableThatSpansTheRoom) {
  const Status status = expect_impossible(in_room(R"(robots:
- {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[5, 0, 1]]}
- {name: b, base: [0, -10], start: [0, -8, 1]}
events:
- {at: 15, robot: b, goals: [[0, 10, 1]]}
- {at: 35, robot: b, do: fail}
- {at: 36, robot: b, do: retire}
- {at: 37, robot: a, goals: [home]})"),
                                          Activity::pinned, 55);
  EXPECT_EQ(status.robots, std::vector<std::string>{"b"});
}

TEST(Impossible, RobotsThatMoveOnByThemselvesFinishFirst) {
  const Result result = simulate(in_room(R"(robots:
- {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[11, 0, 1]]}
- {name: b, base: [9, 5], start: [8, 5, 1], goals: [[0, 5, 1], [5, 8, 1]]}
mission: {together: false})"));
  EXPECT_FALSE(result.success);
  EXPECT_LE(distance(result.planned.tracks[1].position.back(), {5, 8, 1}), 0.2);
  EXPECT_LT(end_of(result), 25);
}

// The near way to the second goal needs too much cable. Among 256 posts, ruling out every form of
// it takes more work than one tick allows.
TEST(NotImpossible, WhenTheSearchForARouteRunsOutOfWork) {
  Scenario scenario = scenario_from(R"(
workspace: {min: [-17, -16], max: [17, 16]}
obstacles: [box: {center: [0, 0], size: [0.1, 30]}]
robots:
- {name: a, base: [-7.5, -15.5], start: [-6.5, -15.5], goals: [[-1, 15.5], [3.75, 7.5]],
   radius: 0.2, tether_length: 34.5})");
  for (int i = 0; i < 16; ++i) {
    for (int j = 0; j < 16; ++j) {
      const Vec2 centre{1.875 * (i - 7.5) + 0.1 * ((7 * i + 3 * j) % 4),
                        1.875 * (j - 7.5) + 0.1 * ((5 * i + 11 * j) % 3)};
      scenario.obstacles.emplace_back(Box{centre, {0.2, 0.2}});
    }
  }
  expect_clean(scenario);
}

TEST(NotImpossible, WhenAnEventWillReplaceTheGoal) {
  expect_clean(
      in_room(one_robot("[11, 0, 1]") + "events: [{at: 9, robot: a, goals: [[0, 0, 1]]}]"));
}

TEST(NotImpossible, WhenAnEventWillMoveTheOtherGoal) {
  expect_clean(in_room(one_goal_for_two + "events: [{at: 9, robot: b, goals: [home]}]"));
}

TEST(NotImpossible, WhenARobotHasNotYetHeardThatTheOtherGoalMoved) {
  expect_clean(in_room(R"(robots:
- {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[-3, 0, 1]]}
- {name: b, base: [9, 0], start: [8, 0, 1], goals: [[3, 0, 1]]}
network: {blackouts: [{robot: a, from: 9, to: 20}]}
events: [{at: 10, robot: a, goals: [[3, 0, 1]]}, {at: 10, robot: b, goals: [home]}])"));
}

}  // namespace
}  // namespace tetherplan::sim
