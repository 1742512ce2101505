// Missions under physics that strain the vehicles.

#include "sim/missions.hpp"

namespace tetherplan::sim {
namespace {

const std::string there_and_back =
    "robots: [{name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[8, 0, 2], home]}]\n";

void expect_setpoints_keep_limits(const Scenario& scenario, const Result& result) {
  for (const Fault& fault : check(scenario, result.planned).faults) {
    EXPECT_TRUE(fault.kind != "jerk" && fault.kind != "limits") << fault.message;
  }
  EXPECT_EQ(result.planned.tracks[0].velocity.back(), Vec3{});
}

TEST(Vehicles, MayRestOnTheCeilingAndEdgeOfTheWorkspace) {
  for (const std::string failsafe : {"", ", failsafe_delay: 0.6, radius: 0.15"}) {
    expect_clean(in_room("robots: [{name: a, base: [-9, 0], start: [-8, 0, 1], goals: "
                         "[[-4, 10, 2.5], [-4, 9.5, 1], [-4, 10, 1]]" +
                         failsafe + "}]"),
                 {.physics = true});
  }
}

TEST(Vehicles, SetpointsKeepTheirLimitsWhenAGaleBlowsTheVehicleOffCourse) {
  const Scenario scenario = in_room(there_and_back + "physics: {wind: [16, 0, 0], gust: 4}");
  const Result result = simulate(scenario, {.seed = 3, .physics = true});
  expect_setpoints_keep_limits(scenario, result);
}

TEST(Vehicles, OdometryThatIsWorseThanTheMarginEndsTheRunAtRestWithAMarginThatWouldDo) {
  Scenario scenario = in_room(there_and_back + "physics: {odometry_noise: 0.1}");
  const Result result = simulate(scenario, {.physics = true});
  expect_setpoints_keep_limits(scenario, result);
  ASSERT_EQ(result.statuses[0].activity, Activity::margin_too_small);
  EXPECT_LT(end_of(result), 30);
  scenario.planner.tracking_margin = result.statuses[0].margin;
  expect_clean(scenario, {.physics = true});
}

TEST(Vehicles, StockControllersFlyWithTheirOwnMarginAndHoldWithALesserOne) {
  Scenario scenario = in_room(crossing_pair + "physics: {controller: stock}");
  const auto run = sim::run(scenario, {.physics = true});
  EXPECT_TRUE(run.verdict.ok);
  EXPECT_GT(run.tracking.value().max_error, 0.2);

  scenario.planner.tracking_margin = 0.08;
  const Result result = simulate(scenario, {.physics = true});
  EXPECT_TRUE(std::ranges::any_of(result.statuses, [](const Status& status) {
    return status.activity == Activity::margin_too_small && status.margin > 0.2;
  })) << story(result);
}

TEST(Vehicles, OneThatFailsGoesStraightOnAndBrakes) {
  const Scenario scenario = in_room(R"(robots:
- {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[8, 0, 1]], failsafe_delay: 0.4}
events: [{at: 4, robot: a, do: fail}]
)");
  const Result result = simulate(scenario, {.physics = true});
  const Track& flown = result.flown.value().tracks[0];
  // From 2 m/s: 0.4 s straight on, and then 3 m/s^2.
  EXPECT_NEAR(flown.position.back().x - position_at(flown, 4).x, 0.8 + 2. / 3, 0.05);
}

// From some heights, the quickest descent cannot slow soon enough for its failsafe.
TEST(Vehicles, OneWithAFailsafeLandsStraightDownFromAnyHeight) {
  for (const double height : {2.6, 2.8, 3.0, 3.2, 3.4}) {
    SCOPED_TRACE(height);
    expect_clean({.workspace = {{-5, -5, 0}, {5, 5, 5}},
                  .robots = {{.name = "a",
                              .start = {1, 0, height},
                              .goals = {{{1, 0, 0}}},
                              .tether_length = 10,
                              .failsafe_delay = 0.5}}},
                 {.physics = true});
  }
}

}  // namespace
}  // namespace tetherplan::sim
