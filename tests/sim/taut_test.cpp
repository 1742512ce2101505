#include "sim/missions.hpp"

namespace tetherplan::sim {
namespace {

/// The rest of a scenario, under a sky 60 m across with 17 g/m power cables.
Scenario aloft(const std::string& yaml, const std::string& floor = "0") {
  return scenario_from("tether_model: taut\nworkspace: {min: [-30, -30, " + floor +
                       R"(], max: [30, 30, 30]}
defaults: {tether_length: 60, tether_mass: 0.017, tether_diameter: 0.003, tether_tension: 25}
)" + yaml);
}

/// Each has to get its cable past the other's.
const std::string swapping_pair = R"(robots:
- {name: a, base: [-12, 0, 0.5], start: [-12, 0, 3], goals: [[6, 10, 14], [6, -10, 14], home]}
- {name: b, base: [12, 0, 0.5], start: [12, 0, 3], goals: [[-6, -10, 14], [-6, 10, 14], home]}
)";

TEST(Taut, EveryScenarioIsFlownClean) {
  for (const char* name : {"lab-2", "lab-5", "lab-8", "field-4", "tower-3", "wall-1"}) {
    SCOPED_TRACE(name);
    expect_clean(load_scenario(std::string(TETHERPLAN_SOURCE_DIR "/tests/scenarios/taut/") + name +
                               ".yaml"));
  }
}

TEST(Taut, VehiclesFlyTheExampleInItsWind) {
  expect_clean(load_scenario(TETHERPLAN_SOURCE_DIR "/examples/building.yaml"), {.physics = true});
}

TEST(Taut, ARobotFliesOverABuildingRatherThanRoundIt) {
  const Result result =
      expect_clean(aloft(R"(obstacles: [{box: {center: [0, 0], size: [4, 4]}, height: 3}]
robots: [{name: a, base: [-12, 0, 0.5], start: [-12, 0, 3], goals: [[8, 10, 15], [8, -10, 15]]}])"));
  const Track& track = result.planned.tracks[0];
  EXPECT_NEAR(arrival(track, {8, -10, 15}) - arrival(track, {8, 10, 15}), 20 / 2.0, 2);
}

TEST(Taut, StartsOnTheGroundOnARoofAndBelowTheWorkspaceAreLeftAndReturnedTo) {
  expect_clean(aloft(R"(obstacles: [{box: {center: [10, 0], size: [10, 10]}, height: 8}]
robots:
- {name: a, base: [-12, 0], start: [-11, 0], goals: [[-2, 10, 14], home]}
- {name: b, base: [10, 0, 8.2], start: [11, 0, 8.5], goals: [[0, -10, 22], home]})"));
  expect_clean(
      aloft("robots: [{name: a, base: [-12, 0], start: [-12, 0, 6], goals: [[10, 0, 12], [-20, 15, "
            "20], home]}]",
            "6"));
}

TEST(Taut, ARobotThatStartsOnARoofComesBackOnlyToItsRadiusAboveThat) {
  const auto from_roof = [](const std::string& goals) {
    return simulate(aloft(R"(obstacles: [{box: {center: [0, 0], size: [10, 10]}, height: 8}]
robots: [{name: a, base: [0, 0, 8.2], start: [1, 0, 8.1], goals: )" +
                          goals + "}]"));
  };
  const Result result = from_roof("[[0, -10, 22], home]");
  EXPECT_LT(arrival(result.planned.tracks[0], {0, -10, 22}), infinity);
  EXPECT_LT(distance(result.planned.tracks[0].position.back(), {1, 0, 8.6}), 0.04);
  EXPECT_EQ(result.statuses[0].activity, Activity::goal_in_obstacle) << story(result);
  for (const Fault& fault : result.verdict.faults)
    EXPECT_EQ(fault.kind, "mission") << fault.message;
  EXPECT_TRUE(from_roof("[home]").success);
}

TEST(Taut, ARoverDrivesUnderTheCableFromItsMast) {
  const Result result = expect_clean(aloft(R"(robots:
- {name: a, base: [0, 0, 5], start: [1, 0, 0.5], max_velocity: [1, 1, 0], goals: [[12, 3, 0.5], [-8, 8, 0.5], home]})"));
  EXPECT_EQ(std::ranges::max(result.planned.tracks[0].position, {}, &Vec3::z).z, 0.5);
}

TEST(Taut, AHiddenGoalEndsTheMissionWithWhatWouldDo) {
  const Result result =
      simulate(aloft(R"(obstacles: [{box: {center: [0, 0], size: [4, 20]}, height: 10}]
robots: [{name: a, base: [-12, 0, 0.5], start: [-12, 0, 3], goals: [[8, 0, 5]]}])"));
  EXPECT_FALSE(result.success);
  EXPECT_EQ(result.statuses[0].activity, Activity::goal_hidden);
  EXPECT_TRUE(result.statuses[0].message.starts_with(
      "the goal is hidden behind obstacles[0]; an altitude of 2"))
      << story(result);
  EXPECT_LT(end_of(result), 5);
}

TEST(Taut, GoalsWhoseCablesCrossAreEachReachedAndThenNamed) {
  const Result result = simulate(aloft(R"(robots:
- {name: a, base: [-12, 0, 0.5], start: [-12, 0, 3], goals: [[8, 10, 15]]}
- {name: b, base: [12, 0, 0.5], start: [12, 0, 3], goals: [[-8, 10, 15]]})"));
  EXPECT_LT(arrival(result.planned.tracks[0], {8, 10, 15}), infinity);
  EXPECT_LT(arrival(result.planned.tracks[1], {-8, 10, 15}), infinity);
  EXPECT_EQ(std::ranges::count(result.statuses, Activity::goals_too_close, &Status::activity), 1)
      << story(result);
  for (const Fault& fault : result.verdict.faults)
    EXPECT_EQ(fault.kind, "mission") << fault.message;
}

TEST(Taut, ARobotGoesHomeWithEveryPeerSilent) {
  for (const bool physics : {false, true}) {
    const Result result = simulate(aloft(swapping_pair + R"(events:
- {at: 8, robot: b, do: fail}
- {at: 14, robot: a, goals: [home]})"),
                                   {.physics = physics});
    EXPECT_GT(distance(position_at(result.planned.tracks[0], 14), {-12, 0, 3}), 10);
    EXPECT_LT(distance(result.planned.tracks[0].position.back(), {-12, 0, 3}), 1e-6);
    for (const Fault& fault : result.verdict.faults)
      EXPECT_EQ(fault.kind, "mission") << fault.message;
  }
}

TEST(Taut, TheWayHomeAlongARaisedFloorIsFlownAtSpeed) {
  const Result result = expect_clean(aloft(R"(robots:
- {name: a, base: [-12, 0, 0.5], start: [-12, 0, 8], goals: [[20, 0, 5]], tether_tension: 60}
- {name: b, base: [-12, 20, 0.5], start: [-12, 20, 8]}
network: {blackouts: [{robot: b, from: 20, to: 200}]}
events: [{at: 22, robot: a, goals: [home]}])",
                                           "5"));
  EXPECT_LT(distance(position_at(result.planned.tracks[0], 22), {20, 0, 5}), 0.2);
  EXPECT_LT(end_of(result), 22 + 32 / 2.0 + 6);
}

TEST(Taut, ARetiredRobotIsFlownRound) {
  expect_clean(aloft(swapping_pair +
                     "events: [{at: 5, robot: b, do: fail}, {at: 8, robot: b, do: retire}]"));
}

TEST(Taut, AFailsafeStaysInsideWhatIsHeld) {
  Scenario scenario = aloft(swapping_pair);
  for (Robot& robot : scenario.robots) robot.failsafe_delay = 0.4;
  expect_clean(scenario, {.physics = true});
}

// In this wind, the cable of a vehicle at its start is inside its margin from the ground.
TEST(Taut, AnAircraftComesBackToAStartOnTheGround) {
  expect_clean(aloft(R"(planner: {max_wind: 6.8}
robots:
- {name: a, base: [0, 0, 1], start: [0, 1.35, 0], goals: [[1, -3, 2.4], home], failsafe_delay: 0.1,
   tether_length: 22, max_velocity: [3, 3, 2], tether_mass: 0.022, tether_tension: 10})"),
               {.physics = true});
}

// At speed, what a failsafe holds reaches from the ground to beyond where the cable may touch that.
TEST(Taut, AnAircraftWithAFailsafeTakesOffAslant) {
  expect_clean(aloft(R"(robots:
- {name: a, base: [9.26, 9.75, 0.64], start: [9, 9.28, 0], goals: [[-5, 1.5, 7.8]], failsafe_delay: 0.32,
   max_velocity: [3.4, 3.4, 2.3], tether_mass: 0.004, tether_diameter: 0.0014, tether_tension: 2})"),
               {.physics = true});
}

}  // namespace
}  // namespace tetherplan::sim
