#include <regex>

#include "sim/missions.hpp"

namespace tetherplan::sim {
namespace {

const SimulateOptions with_physics{.physics = true};

/// The rest of a scenario, on a field 30 m across and 6 m high, with cables that hang.
Scenario on_field(const std::string& yaml) {
  return scenario_from(
      "workspace: {min: [-15, -15, 0], max: [15, 15, 6]}\n"
      "defaults: {tether_length: 50, tether_mass: 0.02}\n" +
      yaml);
}

/// How far the robot goes, seen from above, while it is below this height.
double flown_below(const Track& track, double height) {
  double length = 0;
  for (std::size_t k = 1; k < track.t.size(); ++k) {
    if (track.position[k].z < height)
      length += norm(flat(track.position[k] - track.position[k - 1]));
  }
  return length;
}

TEST(Altitude, AnAircraftKeepsOffTheGroundBetweenItsEnds) {
  const Result result = expect_clean(scenario_from(R"(
workspace: {min: [-10, -10, 0], max: [40, 10, 5]}
robots: [{name: a, base: [-9, 0], start: [-8, 0, 0], goals: [[30, 0, 3], home], tether_length: 60}]
)"));
  EXPECT_LT(flown_below(result.planned.tracks[0], 0.25), 0.2);
}

TEST(Altitude, ALegWithBothEndsOnTheGroundStaysThere) {
  const Result result = expect_clean(
      in_room("robots: [{name: a, base: [-9, 0], start: [-8, 0, 0], goals: [[8, 0, 0]]}]"));
  EXPECT_EQ(std::ranges::max(result.planned.tracks[0].position, {}, &Vec3::z).z, 0);
}

TEST(Altitude, AnAircraftOnTheGroundAtTheEndOfItsTetherMovesInBeforeItClimbs) {
  Scenario scenario =
      in_room("robots: [{name: a, base: [0, 0], start: [9.9, 0, 0], goals: [[0, 1, 2]]}]");
  scenario.robots[0].tether_length = 10;
  expect_clean(scenario);
}

TEST(Altitude, AClimbOrDescentKeepsToTheStraightLine) {
  const Vec3 start{0, 0, 12};
  for (const Vec3 goal : {Vec3{60, 0, 30}, {40, 40, 2}, {8, 0, 30}, {-3, 2, 1}}) {
    Scenario scenario{.workspace = {{-10, -10, 0}, {70, 70, 30}},
                      .robots = {{"a", {-1, 0}, start, {{goal}}, 300}}};
    const Result result = expect_clean(scenario);
    const Vec3 way = (goal - start) / distance(goal, start);
    for (const Vec3 p : result.planned.tracks[0].position) {
      ASSERT_LT(distance(p, start + dot(p - start, way) * way), 1) << goal.x << " at " << p.z;
    }
  }
}

TEST(Hanging, ARoverAndAnAircraftShareASite) {
  const Scenario scenario = in_room(R"(robots:
- {name: rover, base: [-9, 0], start: [-8, 0, 0], goals: [[8, 0, 0], home], max_velocity: [1, 1, 0]}
- {name: drone, base: [0, -9], start: [0, -8, 1], goals: [[0, 8, 2], home]}
)");
  for (const bool physics : {false, true}) {
    const Result result = expect_clean(scenario, {.physics = physics});
    EXPECT_EQ(std::ranges::max(result.planned.tracks[0].position, {}, &Vec3::z).z, 0);
  }
}

// The corridor is 3.5 m wide, and a robot hovers at one side of it.
const std::string corridor = R"(obstacles:
- box: {center: [0, 8.5], size: [10, 13]}
- box: {center: [0, -8.5], size: [10, 13]}
)";

TEST(Hanging, AnAircraftClimbsToPassOneThatCannotMove) {
  const Result result = expect_clean(on_field(corridor + R"(robots:
- {name: high, base: [-3, 1.7], start: [0, 1.2, 4]}
- {name: low, base: [-13, -1], start: [-12, -1, 1], goals: [[12, -1, 1]]}
events: [{at: 0, robot: high, do: stop}]
)"),
                                     with_physics);
  const auto& places = result.planned.tracks[1].position;
  EXPECT_NEAR(std::ranges::min(places, {}, [](Vec3 p) { return std::abs(p.x); }).z, 4, 1);
}

TEST(Hanging, AnAircraftGivesWayToARoverByDescending) {
  const Result result = expect_clean(on_field(R"(obstacles:
- box: {center: [0, -8], size: [30, 12]}
- box: {center: [0, 1.5], size: [20, 1]}
robots:
- {name: drone, base: [0, 7], start: [0, 4.2, 5]}
- {name: rover, base: [-14, -0.5], start: [-13, -0.5, 0], goals: [[13, -0.5, 0]], max_velocity: [2, 2, 0]}
)"));
  const auto& places = result.planned.tracks[0].position;
  EXPECT_LT(std::ranges::min(places, {}, &Vec3::z).z, 3.5);
}

TEST(Hanging, NoneMeetsACableThatIsLightAndPulledHard) {
  Scenario scenario = on_field(R"(robots:
- {name: a, base: [-14, 0], start: [-12, 0, 1], goals: [[10, 1, 5], home]}
- {name: b, base: [0, -14], start: [0, -12, 1], goals: [[-4, 11, 1], home]}
- {name: c, base: [14, 5], start: [12, 5, 1], goals: [[-9, -7, 3], home]}
physics: {wind: [3, 2, 0], gust: 0.4}
)");
  for (Robot& robot : scenario.robots) {
    robot.tether_mass = 0.01;
    robot.tether_tension = 2;
  }
  expect_clean(scenario, with_physics);
}

TEST(Hanging, AGoalUnderACableIsNamedWithAnAltitudeThatWillDo) {
  Scenario scenario = on_field(R"(robots:
- {name: a, base: [-14, -5], start: [-12, -5, 1], goals: [[8, 0, 4]]}
- {name: b, base: [-14, 5], start: [-12, 5, 1], goals: [[8, 3, 1]]}
)");
  const Result result = simulate(scenario);
  const auto blocked =
      std::ranges::find(result.statuses, Activity::goals_too_close, &Status::activity);
  ASSERT_NE(blocked, result.statuses.end()) << story(result);
  std::smatch advice;
  ASSERT_TRUE(std::regex_search(
      blocked->message, advice,
      std::regex("b would be under the cable of a.* or (.) at an altitude of (.*) m")))
      << blocked->message;
  scenario.robots[advice[1] == "a" ? 0 : 1].goals[0].position.z = std::stod(advice[2]);
  expect_clean(scenario);
}

TEST(Hanging, GoalsThatOnlyWoundCablesCrowdAreSharedWithinTheirTolerance) {
  expect_clean(on_field(R"(obstacles: [{box: {center: [5, 0], size: [20, 2]}}]
planner: {tracking_margin: 0.08}
robots:
- {name: a, base: [4, -4], start: [3, -4, 1], goals: [[8, 4, 1]], radius: 0.35}
- {name: b, base: [-1, -7], start: [-2, -7, 1], goals: [[10.3, 4, 1]], radius: 0.35}
)"));
}

TEST(Hanging, AircraftThatStartTooCloseToTakeOffSaySoAndDoNotSlideApart) {
  const Result result = simulate(on_field(R"(robots:
- {name: a, base: [-14, -1], start: [-12, -1, 0], goals: [[8, 4, 3]]}
- {name: b, base: [-14, 1], start: [-12, 1, 0], goals: [[8, -4, 3]]}
)"));
  for (const Track& track : result.planned.tracks) EXPECT_EQ(flown_below(track, 0.25), 0);
  EXPECT_NE(story(result).find("they are 2.00 m apart seen from above, and need"),
            std::string::npos)
      << story(result);
}

TEST(Hanging, AnAircraftThatHasOnlyToLandDoesNotClimbToTheCruise) {
  const Result result = expect_clean(on_field(R"(robots:
- {name: a, base: [-14, 8], start: [-12, 8, 1], goals: [[12, 8, 4]]}
- {name: b, base: [0, -2], start: [0, 0, 1], goals: [[0, 0, 0]]}
)"));
  EXPECT_LE(std::ranges::max(result.planned.tracks[1].position, {}, &Vec3::z).z, 1);
}

TEST(Hanging, GoalsThatCanNearlyBeSharedAreReachedOrNamedInGoodTime) {
  for (const double apart : {2.9, 3.0, 3.1}) {
    Scenario scenario = scenario_from(R"(
workspace: {min: [-9, -11, 0], max: [13, 5, 4]}
defaults: {tether_length: 28, radius: 0.3, max_velocity: 1.5}
robots:
- {name: a, base: [-4, -9.3], start: [-4, -8.5, 1], goals: [[3, 2.5, 2]]}
- {name: b, base: [9, -9.8], start: [9, -8.7, 1], goals: [[0, 2.5, 1]]}
)");
    scenario.robots[1].goals[0].position.x = 3 - apart;
    const Result result = simulate(scenario, with_physics);
    EXPECT_LT(end_of(result), 120) << apart;
    EXPECT_TRUE(result.success || story(result).find("under the cable") != std::string::npos)
        << apart << story(result);
  }
}

TEST(Hanging, AFastAircraftCanSetOffAtACreep) {
  expect_clean(on_field(R"(robots:
- {name: fast, base: [-14, 0], start: [0, 0, 1], goals: [[10, 0, 1]], max_velocity: 4}
- {name: near, base: [0, 14], start: [0, 2.5, 1]}
events: [{at: 0, robot: near, do: stop}]
)"),
               with_physics);
}

TEST(Hanging, NeighboursTakeOffAndLand) {
  expect_clean(on_field(R"(robots:
- {name: a, base: [-14, -2], start: [-12, -2, 0], goals: [[8, 4, 3], home]}
- {name: b, base: [-14, 2], start: [-12, 2, 0], goals: [[8, -4, 3], home]}
)"),
               with_physics);
}

}  // namespace
}  // namespace tetherplan::sim
