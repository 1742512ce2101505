// Whole missions of the kinds that break planners.

#include "sim/missions.hpp"

namespace tetherplan::sim {
namespace {

TEST(Awkward, AStartInsideTheMarginMovesClearWithoutGettingCloser) {
  const Result result = expect_clean(in_room(R"(
obstacles: [box: {center: [0, 0], size: [2, 6]}]
robots: [{name: a, base: [-5, 0], start: [-1.3, 0, 1], goals: [[5, 0, 1]]}])"));
  EXPECT_FALSE(result.verdict.notes.empty());
  for (const Vec3& p : result.planned.tracks[0].position) {
    ASSERT_TRUE(std::abs(p.y) > 3 || std::abs(p.x) >= 1.3 - 1e-6) << p.x << ", " << p.y;
  }
}

TEST(Awkward, AndCanComeHomeToIt) {
  expect_clean(in_room(R"(
obstacles: [box: {center: [0, 0], size: [2, 6]}]
robots: [{name: a, base: [-5, 0], start: [-1.5, 0, 1], goals: [[5, 0, 1], home]}])"));
}

TEST(Awkward, RobotsThatStartTooCloseMoveApartFirst) {
  const Result result = expect_clean(in_room(R"(robots:
- {name: a, base: [-9, -0.4], start: [-7, -0.4, 1], goals: [[4, 4, 1]]}
- {name: b, base: [-9, 0.4], start: [-7, 0.4, 1], goals: [[4, -4, 1]]})"));
  EXPECT_FALSE(result.verdict.notes.empty());
  const auto& tracks = result.planned.tracks;
  for (std::size_t k = 0; k < tracks[0].t.size(); ++k) {
    ASSERT_GE(distance(flat(tracks[0].position[k]), flat(tracks[1].position[k])), 0.8 - 1e-5);
  }
}

TEST(Awkward, AGoalInsideTheMarginByLessThanTheTolerance) {
  expect_clean(in_room(R"(
obstacles: [box: {center: [3, 0], size: [4, 4]}]
robots: [{name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[0.55, 0, 1], home]}])"));
}

TEST(Awkward, StartingCablesThatCross) {
  expect_clean(in_room(R"(robots:
- {name: under, base: [-9, -2], start: [-5, 2, 1], goals: [[4, -4, 1], home]}
- {name: over, base: [-9, 2], start: [-5, -2, 1], goals: [[4, 4, 1], home]})"));
}

TEST(Awkward, AStartingCableThroughAnObstacleIsRefusedWithTheReason) {
  try {
    simulate(in_room(R"(
obstacles: [box: {center: [-6, 0], size: [1, 1]}]
robots: [{name: a, base: [-9, 0], start: [-3, 0, 1]}])"));
    ADD_FAILURE() << "it flew";
  } catch (const Error& error) {
    EXPECT_NE(std::string(error.what()).find("cable"), std::string::npos) << error.what();
    EXPECT_NE(std::string(error.what()).find("obstacles[0]"), std::string::npos) << error.what();
  }
}

TEST(Awkward, AnObstacleFarLargerThanTheHorizon) {
  expect_clean(scenario_from(R"(
workspace: {min: [-60, -60, 0], max: [60, 60, 3]}
obstacles: [box: {center: [0, 0], size: [30, 100]}]
robots: [{name: a, base: [-20, 0], start: [-18, 0, 1], goals: [[18, 0, 1]], tether_length: 150}])"));
}

TEST(Awkward, AWallThinnerThanOneStep) {
  const Result result = expect_clean(in_room(R"(
obstacles: [box: {center: [0, 0], size: [0.001, 12]}]
robots:
- {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[8, 0, 1], home], radius: 0.05,
   max_velocity: 8, max_acceleration: 10, max_jerk: 40})"));
  EXPECT_GT(result.verdict.mean_distance_m, 2 * 2 * std::hypot(8, 6) - 1);
}

TEST(Awkward, UtmCoordinates) {
  expect_clean(scenario_from(R"(
workspace: {min: [691190, 5334990, 0], max: [691210, 5335010, 2.5]}
obstacles: [circle: {center: [691200, 5335000], radius: 1}]
defaults: {tether_length: 30}
robots:
- {name: a, base: [691191, 5335000], start: [691192, 5335000, 1],
   goals: [[691205, 5335000, 1], home]}
- {name: b, base: [691200, 5334991], start: [691200, 5334992, 1],
   goals: [[691200, 5335005, 1], home]})"));
}

/// The simulator's clock starts at zero, so this one has a host of its own.
TEST(Awkward, ClockTimesSince1970) {
  const Scenario scenario = in_room(crossing_pair);
  std::vector<Agent> agents;
  for (const Robot& robot : scenario.robots) {
    agents.emplace_back(scenario, robot.name).set_goal(robot.goals[0]);
  }
  double now = 0;
  for (int tick = 0; tick < 1500; ++tick) {
    now = 1.8e9 + 0.02 * tick;
    for (std::size_t i = 0; i < 2; ++i) {
      const auto message = agents[i].step(now);
      if (!message.empty()) agents[1 - i].receive(now, message);
    }
    ASSERT_GE(
        distance(flat(agents[0].setpoint(now).position), flat(agents[1].setpoint(now).position)),
        1.2 - 1e-6);
  }
  for (std::size_t i = 0; i < 2; ++i) {
    EXPECT_LE(distance(agents[i].setpoint(now).position, scenario.robots[i].goals[0].position),
              0.2);
  }
}

TEST(Awkward, ASiteOneMetreAcross) {
  expect_clean(scenario_from(R"(
workspace: {min: [0, 0], max: [1, 1]}
obstacles: [box: {center: [0.5, 0.5], size: [0.1, 0.1]}]
defaults: {tether_length: 2, radius: 0.04, max_velocity: 0.2, max_acceleration: 0.5, max_jerk: 2}
robots:
- {name: a, base: [0, 0.5], start: [0.1, 0.5], goals: [[0.85, 0.5], home]}
- {name: b, base: [0.5, 0], start: [0.5, 0.1], goals: [[0.5, 0.85], home]}
mission: {goal_tolerance: 0.01})"));
}

TEST(Awkward, ASiteOneMetreAcrossWithTheDefaultLimits) {
  expect_clean(scenario_from(R"(
workspace: {min: [0, 0, 0], max: [1, 1, 1]}
obstacles: [box: {center: [0.5, 0.5], size: [0.1, 0.1]}]
robots:
- {name: a, base: [0, 0.5], start: [0.1, 0.5, 0.2], goals: [[0.9, 0.5, 0.8], home], radius: 0.05,
   tether_length: 3}
mission: {goal_tolerance: 0.02})"));
}

TEST(Awkward, ASiteOneKilometreAcross) {
  expect_clean(scenario_from(R"(
workspace: {min: [0, 0, 0], max: [1000, 1000, 50]}
obstacles: [box: {center: [500, 500], size: [200, 150]}, circle: {center: [200, 450], radius: 60}]
defaults: {tether_length: 1300, max_velocity: 12, max_acceleration: 4}
robots:
- {name: a, base: [5, 500], start: [10, 500, 5], goals: [[990, 500, 30], home]}
- {name: b, base: [500, 5], start: [500, 10, 5], goals: [[500, 990, 30], home]}
mission: {time_limit: 900})"));
}

TEST(Awkward, PolygonsThatAreClosedRepeatAPointAreCollinearOrTouch) {
  const Result result = expect_clean(in_room(R"(obstacles:
- polygon: [[-1, 0], [1, 0], [1, 3], [-1, 3], [-1, 0]]
- polygon: [[-1, 0], [-1, -3], [-1, -3], [1, -3], [1, 0]]
- polygon: [[1, 3], [2, 3], [3, 3], [3, 4], [3, 5], [1, 5]]
robots: [{name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[5, 0, 1], [0, 7, 1], home]}])"));
  EXPECT_GT(result.verdict.mean_distance_m, 30);
}

TEST(Awkward, APolygonThatCrossesItselfIsRefused) {
  EXPECT_THROW(in_room("obstacles: [polygon: [[2, 2], [4, 4], [4, 2], [2, 4]]]\n" + crossing_pair),
               Error);
}

}  // namespace
}  // namespace tetherplan::sim
