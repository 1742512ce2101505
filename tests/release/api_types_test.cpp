// Release 1.0's structs and enums: their fields' names, order, types and defaults.

#include <algorithm>
#include <type_traits>

#include "support.hpp"

namespace release {
namespace {

using tp::Vec2;
using tp::Vec3;

/// A program may hold a reference to a field, so its type must not change either.
template <class Type, class Field>
void expect_field(const Field& field, const std::type_identity_t<Type>& value) {
  static_assert(std::is_same_v<Field, Type>);
  EXPECT_EQ(field, value);
}

using Goals = std::vector<tp::Goal>;
using Points = std::vector<Vec3>;
using MaybeReal = std::optional<double>;

TEST(Types, VectorsAndStatesUnpack) {
  const auto [x, y] = Vec2{1, 2};
  EXPECT_EQ((Vec2{.x = x, .y = y}), (Vec2{1, 2}));
  EXPECT_NE((Vec2{x, y}), Vec2{});
  const auto [east, north, up] = Vec3{1, 2, 3};
  expect_field<double>(east, 1);
  EXPECT_EQ((Vec3{.x = east, .y = north, .z = up}), (Vec3{1, 2, 3}));
  EXPECT_EQ((Vec3{1, 2}), (Vec3{1, 2, 0}));
  EXPECT_NE((Vec3{1, 2}), (Vec3{1, 2, 3}));

  const tp::State state{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}};
  const auto& [position, velocity, acceleration] = state;
  expect_field<Vec3>(state.position, {1, 2, 3});
  expect_field<Vec3>(state.velocity, {4, 5, 6});
  expect_field<Vec3>(state.acceleration, {7, 8, 9});
  EXPECT_EQ((Points{position, velocity, acceleration}), (Points{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}));
}

TEST(Types, AGoalIsAPositionOrHome) {
  constexpr tp::Goal goal{{1, 2, 3}, false};
  expect_field<Vec3>(goal.position, {1, 2, 3});
  expect_field<bool>(goal.home, false);
  static_assert(tp::home.home && !tp::Goal{}.home);
  EXPECT_EQ(tp::home, (tp::Goal{{}, true}));
  EXPECT_NE(tp::home, tp::Goal{});
}

TEST(Types, ARobotKeepsItsFields) {
  const tp::Robot robot{"a",       {1, 2},    {3, 4, 5},        {tp::home},      6, 0.7, {1, 2, 3},
                        {4, 5, 6}, {7, 8, 9}, Vec3{-1, -2, -3}, Vec3{-4, -5, -6}};
  expect_field<std::string>(robot.name, "a");
  expect_field<Vec2>(robot.base, {1, 2});
  expect_field<Vec3>(robot.start, {3, 4, 5});
  expect_field<Goals>(robot.goals, {tp::home});
  expect_field<double>(robot.tether_length, 6);
  expect_field<double>(robot.radius, 0.7);
  expect_field<Vec3>(robot.max_velocity, {1, 2, 3});
  expect_field<Vec3>(robot.max_acceleration, {4, 5, 6});
  expect_field<Vec3>(robot.max_jerk, {7, 8, 9});
  expect_field<std::optional<Vec3>>(robot.min_velocity, Vec3{-1, -2, -3});
  expect_field<std::optional<Vec3>>(robot.min_acceleration, Vec3{-4, -5, -6});
}

TEST(Types, AScenarioKeepsItsFields) {
  const tp::Scenario scenario{
      {{1, 2, 3}, {4, 5, 6}},
      {tp::Box{{1, 2}, {3, 4}}, tp::Circle{{5, 6}, 7}, tp::Polygon{{{0, 0}, {1, 0}, {0, 1}}}},
      {tp::Robot{"a"}},
      {0.1, 20, false},
      {0.1,
       0.2,
       0.3,
       0.4,
       {tp::Network::Blackout{"a", 1, 2}},
       {tp::Network::Partition{{"b"}, 3, 4}}},
      {{5, tp::Event::Action::retire, "a", {tp::home}}},
      {0.1, 0.2, 0.3},
      {{1, 2, 3}, 4, 5}};

  const tp::Workspace& workspace = scenario.workspace;
  expect_field<Vec3>(workspace.min, {1, 2, 3});
  expect_field<Vec3>(workspace.max, {4, 5, 6});

  const std::vector<tp::Obstacle>& obstacles = scenario.obstacles;
  expect_field<Vec2>(std::get<tp::Box>(obstacles.at(0)).center, {1, 2});
  expect_field<Vec2>(std::get<tp::Box>(obstacles.at(0)).size, {3, 4});
  expect_field<Vec2>(std::get<tp::Circle>(obstacles.at(1)).center, {5, 6});
  expect_field<double>(std::get<tp::Circle>(obstacles.at(1)).radius, 7);
  expect_field<std::vector<Vec2>>(std::get<tp::Polygon>(obstacles.at(2)).points,
                                  {{0, 0}, {1, 0}, {0, 1}});
  for (std::size_t k = 0; k < obstacles.size(); ++k) EXPECT_EQ(obstacles[k].index(), k);

  const std::vector<tp::Robot>& robots = scenario.robots;
  EXPECT_EQ(robots.at(0).name, "a");

  const tp::Mission& mission = scenario.mission;
  expect_field<double>(mission.goal_tolerance, 0.1);
  expect_field<double>(mission.time_limit, 20);
  expect_field<bool>(mission.together, false);

  const tp::Network& network = scenario.network;
  expect_field<double>(network.delay, 0.1);
  expect_field<double>(network.jitter, 0.2);
  expect_field<double>(network.loss, 0.3);
  expect_field<double>(network.duplicate, 0.4);
  expect_field<std::string>(network.blackouts.at(0).robot, "a");
  expect_field<double>(network.blackouts.at(0).from, 1);
  expect_field<double>(network.blackouts.at(0).to, 2);
  expect_field<Names>(network.partitions.at(0).robots, {"b"});
  expect_field<double>(network.partitions.at(0).from, 3);
  expect_field<double>(network.partitions.at(0).to, 4);

  const tp::Event& event = scenario.events.at(0);
  expect_field<double>(event.at, 5);
  expect_field<tp::Event::Action>(event.action, tp::Event::Action::retire);
  expect_field<std::string>(event.robot, "a");
  expect_field<Goals>(event.goals, {tp::home});

  const tp::PlannerSettings& planner = scenario.planner;
  expect_field<MaybeReal>(planner.tracking_margin, 0.1);
  expect_field<MaybeReal>(planner.cable_trail, 0.2);
  expect_field<MaybeReal>(planner.max_tracking_error, 0.3);

  const tp::PhysicsSettings& physics = scenario.physics;
  expect_field<Vec3>(physics.wind, {1, 2, 3});
  expect_field<double>(physics.gust, 4);
  expect_field<double>(physics.odometry_noise, 5);
}

TEST(Types, AScenarioKeepsItsDefaults) {
  const tp::Robot robot;
  EXPECT_EQ(robot.radius, 0.6);
  EXPECT_EQ((Points{robot.max_velocity, robot.max_acceleration, robot.max_jerk}),
            (Points{{2, 2, 2}, {3, 3, 3}, {5, 5, 5}}));
  EXPECT_FALSE(robot.min_velocity || robot.min_acceleration);
  EXPECT_EQ(tp::Event{}.action, tp::Event::Action::goals);

  const tp::Scenario scenario;
  EXPECT_EQ(scenario.mission.goal_tolerance, 0.2);
  EXPECT_EQ(scenario.mission.time_limit, 300);
  EXPECT_TRUE(scenario.mission.together);
  for (const double value :
       {scenario.network.delay, scenario.network.jitter, scenario.network.loss,
        scenario.network.duplicate, scenario.physics.gust, scenario.physics.odometry_noise}) {
    EXPECT_EQ(value, 0);
  }
  EXPECT_EQ(scenario.physics.wind, Vec3{});
  EXPECT_FALSE(scenario.planner.tracking_margin || scenario.planner.cable_trail ||
               scenario.planner.max_tracking_error);
}

TEST(Types, OptionsKeepTheirFields) {
  const tp::AgentOptions agent{tp::Rule::paper, true, tp::Startup::recover, {1, 2}, 3};
  expect_field<tp::Rule>(agent.rule, tp::Rule::paper);
  expect_field<bool>(agent.vehicle, true);
  expect_field<tp::Startup>(agent.startup, tp::Startup::recover);
  expect_field<std::vector<std::uint8_t>>(agent.saved_state, {1, 2});
  expect_field<std::uint64_t>(agent.seed, 3);

  double told = 0;
  const tp::SimulateOptions simulation{7, tp::Rule::paper, true,
                                       [&](double time, double done) { told = time - done; }};
  expect_field<std::uint64_t>(simulation.seed, 7);
  expect_field<tp::Rule>(simulation.rule, tp::Rule::paper);
  expect_field<bool>(simulation.physics, true);
  simulation.progress(3, 1);
  EXPECT_EQ(told, 2);

  expect_field<bool>(tp::CheckOptions{true}.physics, true);
}

TEST(Types, OptionsKeepTheirDefaults) {
  const tp::AgentOptions agent;
  EXPECT_EQ(agent.rule, tp::Rule::layered);
  EXPECT_FALSE(agent.vehicle);
  EXPECT_EQ(agent.startup, tp::Startup::at_start);
  EXPECT_EQ(agent.seed, 0U);
  const tp::SimulateOptions simulation;
  EXPECT_EQ(simulation.seed, 1U);
  EXPECT_EQ(simulation.rule, tp::Rule::layered);
  EXPECT_FALSE(simulation.physics || simulation.progress || tp::CheckOptions{}.physics);
}

TEST(Types, ALogKeepsItsFields) {
  const tp::Log log{{tp::Track{"a", {0.5}, {{1, 2, 3}}, {{4, 5, 6}}, {{7, 8, 9}}}}, false};
  expect_field<bool>(log.has_altitude, false);
  EXPECT_TRUE(tp::Log{}.has_altitude);
  const tp::Track& track = log.tracks.at(0);
  expect_field<std::string>(track.robot, "a");
  expect_field<std::vector<double>>(track.t, {0.5});
  expect_field<Points>(track.position, {{1, 2, 3}});
  expect_field<Points>(track.velocity, {{4, 5, 6}});
  expect_field<Points>(track.acceleration, {{7, 8, 9}});
}

TEST(Types, AVerdictKeepsItsFields) {
  const tp::Verdict verdict{
      true, {tp::Fault{"hook", 1, {"a"}, "words"}}, {"note"}, {"jerk"}, 2.0, 3, 0.4,
      5.0,  tp::PhysicsVerdict{true, {"b"}}};
  expect_field<bool>(verdict.ok, true);
  expect_field<std::string>(verdict.faults.at(0).kind, "hook");
  expect_field<double>(verdict.faults.at(0).t, 1);
  expect_field<Names>(verdict.faults.at(0).robots, {"a"});
  expect_field<std::string>(verdict.faults.at(0).message, "words");
  expect_field<Names>(verdict.notes, {"note"});
  expect_field<Names>(verdict.not_checked, {"jerk"});
  expect_field<MaybeReal>(verdict.mission_time_s, 2);
  expect_field<double>(verdict.mean_distance_m, 3);
  expect_field<double>(verdict.max_cable_used, 0.4);
  expect_field<MaybeReal>(verdict.min_gap_m, 5);
  expect_field<bool>(verdict.physics.value().tangled, true);
  expect_field<Names>(verdict.physics.value().robots, {"b"});
}

TEST(Types, AStatusAndATimingKeepTheirFields) {
  const tp::Status status{tp::Activity::pinned, {"a"}, 2, true, "words"};
  expect_field<tp::Activity>(status.activity, tp::Activity::pinned);
  expect_field<Names>(status.robots, {"a"});
  expect_field<double>(status.shortfall, 2);
  expect_field<bool>(status.impossible, true);
  expect_field<std::string>(status.message, "words");
  EXPECT_EQ(tp::Status{}.activity, tp::Activity::arrived);

  const tp::Timing timing{1, 2, 3, 4};
  expect_field<double>(timing.mean, 1);
  expect_field<double>(timing.p50, 2);
  expect_field<double>(timing.p99, 3);
  expect_field<double>(timing.max, 4);
}

TEST(Types, ActivitiesKeepTheirNames) {
  using enum tp::Activity;
  const std::pair<tp::Activity, std::string_view> names[] = {
      {moving, "moving"},
      {arrived, "arrived"},
      {waiting, "waiting"},
      {giving_way, "giving_way"},
      {no_answer, "no_answer"},
      {stopped, "stopped"},
      {retired, "retired"},
      {no_odometry, "no_odometry"},
      {off_course, "off_course"},
      {cable_unknown, "cable_unknown"},
      {goal_in_obstacle, "goal_in_obstacle"},
      {goal_outside_workspace, "goal_outside_workspace"},
      {no_route, "no_route"},
      {cable_too_short, "cable_too_short"},
      {goals_too_close, "goals_too_close"},
      {pinned, "pinned"},
      {no_way_past, "no_way_past"}};
  for (const auto& [value, name] : names) EXPECT_EQ(tp::to_string(value), name);
}

TEST(Types, ReceiptsKeepTheirNames) {
  using enum tp::Receipt;
  const std::pair<tp::Receipt, std::string_view> names[] = {{accepted, "accepted"},
                                                            {ignored, "ignored"},
                                                            {malformed, "malformed"},
                                                            {other_version, "other_version"},
                                                            {other_scenario, "other_scenario"},
                                                            {repeated_name, "repeated_name"},
                                                            {clock_off, "clock_off"}};
  for (const auto& [value, name] : names) EXPECT_EQ(tp::to_string(value), name);
}

TEST(Types, AnErrorIsARuntimeError) {
  const tp::Error error("words");
  const std::runtime_error& base = error;
  EXPECT_STREQ(base.what(), "words");
}

TEST(Types, TheVersionHasThreeParts) {
  const char* version = tp::version();
  EXPECT_GE(std::ranges::count(std::string_view(version), '.'), 2) << version;
}

}  // namespace
}  // namespace release
