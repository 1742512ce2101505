// Logs of real flights, which begin and end on the ground.

#include <gtest/gtest.h>

#include <random>

#include "check/script.hpp"

namespace tetherplan::testing {
namespace {

/// A script in which the robots begin at these places, and not on their starts.
Script from(Scenario scenario, const std::vector<Vec3>& pads) {
  for (std::size_t k = 0; k < pads.size(); ++k) scenario.robots[k].start = pads[k];
  return Script(scenario).wait(1);
}

/// Positions alone.
Log measured(Log log, double sigma = 0) {
  std::mt19937 random(1);
  std::normal_distribution<double> normal;
  for (Track& track : log.tracks) {
    track.velocity.clear();
    track.acceleration.clear();
    for (Vec3& p : track.position)
      p = p + sigma * Vec3{normal(random), normal(random), normal(random)};
  }
  return log;
}

/// The faults, which must be the same with all columns, and from noisy positions.
Kinds faults(const Scenario& scenario, Script script) {
  const Log log = script.wait(1).log;
  Kinds found = kinds(check(scenario, log));
  EXPECT_EQ(kinds(check(scenario, measured(log, 0.01))), found);
  return found;
}

/// Ends the first robot's log with a descent at a steady speed, and a dead stop on the ground.
Log dropped(Log log, double speed) {
  Track& track = log.tracks[0];
  for (int resting = 0; resting < 20;) {
    const double z = std::max(0.0, track.position.back().z - 0.05 * speed);
    resting += z == 0 ? 1 : 0;
    track.t.push_back(track.t.back() + 0.05);
    track.position.push_back(lift(flat(track.position.back()), z));
    track.velocity.push_back({0, 0, z == 0 ? 0 : -speed});
    track.acceleration.emplace_back();
  }
  return log;
}

/// One aircraft that is to fly from 2 m above the origin to 2 m above (4, 0).
Scenario hop() {
  Scenario scenario = site_with({{{-1, 0}, {0, 0}}});
  scenario.workspace.min.z = 1;
  scenario.robots[0].start.z = 2;
  scenario.robots[0].goals = {{{4, 0, 2}}};
  return scenario;
}

TEST(TakeOff, AndLandingPassUnderARaisedFloor) {
  Script script = from(hop(), {{0.3, 0.2, 0}});
  script.visit(0, {{0, 0, 2}, {4, 0, 2}, {4.2, -0.3, -0.03}});
  EXPECT_EQ(faults(hop(), script), Kinds{});
  const Verdict verdict = check(hop(), script.log);
  EXPECT_TRUE(mentions(verdict.notes, "a takes off from (0.3, 0.2, 0)"));
  EXPECT_TRUE(mentions(verdict.notes, "a lands at (4.2, -0.3, -0.03)"));
  EXPECT_TRUE(mentions(verdict.not_checked, "take-off and landing"));
}

TEST(TakeOff, ExcusesNothingElse) {
  const auto flown = [](Vec3 pad, const std::vector<Vec3>& way) {
    return faults(hop(), from(hop(), {pad}).visit(0, way));
  };
  const Vec3 start{0, 0, 2};
  const Vec3 goal{4, 0, 2};
  EXPECT_EQ(flown({1, 0, 0}, {start, goal}), (Kinds{"start", "workspace"}));
  EXPECT_EQ(flown({0, 0, 1.2}, {start, goal}), Kinds{"start"});
  EXPECT_EQ(flown({}, {{0, 0, 0.5}, {4, 0, 0.5}, goal}), Kinds{"workspace"});
  EXPECT_EQ(flown({}, {start, {2, 0, 0}, goal}), Kinds{"workspace"});
  EXPECT_EQ(flown({}, {start, goal, {4, 0, 1.2}}), Kinds{"mission"});
  EXPECT_EQ(flown({}, {start, goal, {4, 0, -1}}), (Kinds{"mission", "workspace"}));
  EXPECT_EQ(flown({}, {start, goal, {6, 0, 2}, {6, 0, 0}}), Kinds{"mission"});
  EXPECT_EQ(flown({}, {start, {4, 0, 1.2}, {4, 0, 0}}), Kinds{"mission"});
  EXPECT_EQ(flown({}, {}), Kinds{"mission"});
}

TEST(Landing, MayEndWithABumpButNotAFall) {
  Scenario scenario = hop();
  scenario.robots[0].min_velocity = {-2, -2, -0.5};
  const Log log = Script(scenario).fly(0, {{4, 0}}).wait(1).log;
  EXPECT_EQ(kinds(check(scenario, dropped(log, 0.7))), Kinds{});
  EXPECT_EQ(kinds(check(scenario, measured(dropped(log, 0.7)))), Kinds{});
  EXPECT_EQ(kinds(check(scenario, dropped(log, 4))), Kinds{"limits"});
  EXPECT_EQ(kinds(check(scenario, measured(dropped(log, 4)))), Kinds{"limits"});

  // To a goal on the ground it is the planner that descends, within all its limits.
  scenario.workspace.min.z = scenario.robots[0].goals[0].position.z = 0;
  EXPECT_EQ(kinds(check(scenario, dropped(log, 0.7))), (Kinds{"limits", "continuity"}));
}

TEST(Landing, IsUnderTheGoalThatAnEventGave) {
  Scenario scenario = hop();
  scenario.events = {{.at = 1, .robot = "a", .goals = {{{0, 4, 2}}}}};
  EXPECT_EQ(faults(scenario, Script(scenario).visit(0, {{0, 4, 2}, {0, 4, 0}})), Kinds{});
  EXPECT_EQ(faults(scenario, Script(scenario).visit(0, {{4, 0, 2}, {4, 0, 0}})), Kinds{"mission"});
}

TEST(TakeOff, TheWaitOnTheGroundIsNoPartOfTheMission) {
  Scenario scenario = hop();
  scenario.mission.time_limit = 8;
  const Log log = from(scenario, {{}}).wait(60).visit(0, {{0, 0, 2}, {4, 0, 2}}).log;
  EXPECT_TRUE(check(scenario, log).ok);
  scenario.mission.time_limit = 5;
  EXPECT_EQ(kinds(check(scenario, log)), Kinds{"mission"});
}

Scenario two_hops() {
  Scenario scenario = hop();
  scenario.robots.push_back(site_with({{}, {{-1, 5}, {0, 5}}}).robots[1]);
  scenario.robots[1].goals = {{{4, 5, 1}}};
  return scenario;
}

TEST(Landing, OneMayBeDownWithItsLogEndedBeforeAnothersBegins) {
  const Scenario scenario = two_hops();
  Script script = from(scenario, {{}, {0, 5, 0}});
  script.visit(0, {{0, 0, 2}, {4, 0, 2}, {4, 0, 0}}).wait(1);
  const auto half = static_cast<std::ptrdiff_t>(script.log.tracks[0].t.size());
  Log log = measured(script.visit(1, {{0, 5, 1}, {4, 5, 1}, {4, 5, 0}}).wait(1).log);
  log.tracks[0].t.resize(half);
  log.tracks[0].position.resize(half);
  Track& late = log.tracks[1];
  late.t.erase(late.t.begin(), late.t.begin() + half);
  late.position.erase(late.position.begin(), late.position.begin() + half);
  const Verdict verdict = check(scenario, log);
  EXPECT_EQ(kinds(verdict), Kinds{});
  EXPECT_FALSE(mentions(verdict.not_checked, "between samples, which are"));
}

TEST(Landing, TooNearAnotherRobotIsACollision) {
  Scenario scenario = two_hops();
  scenario.robots[0].goals = {{{4, 3.7, 2}}};
  for (const double y : {3.7, 4.1}) {
    Script script(scenario);
    script.fly(1, {{4, 5}}).visit(0, {{4, 3.7, 2}, {4, y, 0}});
    EXPECT_EQ(faults(scenario, script), y < 4 ? Kinds{} : Kinds{"collision"});
  }
}

/// An aircraft on a taut cable, which is to go 3 m up from its start and come home.
Robot reeled(const std::string& name, Vec3 base, Vec3 start) {
  return {.name = name,
          .base = flat(base),
          .start = start,
          .goals = {{start + Vec3{0, 0, 3}}, home},
          .tether_length = 60,
          .tether_mass = 0.02,
          .tether_tension = 10,
          .base_height = base.z};
}

Scenario taut_site(std::vector<Robot> robots, std::vector<Obstacle> obstacles = {}) {
  return {.workspace = {{-30, -30, 2}, {30, 30, 30}},
          .obstacles = std::move(obstacles),
          .robots = std::move(robots),
          .mission = {.together = false},
          .tether_model = TetherModel::taut};
}

Script round_trip(const Scenario& scenario, Vec3 pad) {
  const Robot& robot = scenario.robots[0];
  return from(scenario, {pad}).visit(0, {robot.start, robot.goals[0].position, robot.start, pad});
}

TEST(TautTakeOff, TheCableMayLieOnTheGroundOnlyThen) {
  const Scenario scenario = taut_site({reeled("a", {}, {4, 0, 4})});
  EXPECT_EQ(faults(scenario, round_trip(scenario, {4, 0, 0})), Kinds{});
  Script script = from(scenario, {{4, 0, 0}});
  script.visit(0, {{4, 0, 7}, {8, 0, 0}, {4, 0, 4}, {4, 0, 0}});
  EXPECT_EQ(faults(scenario, script), (Kinds{"ground", "workspace"}));
}

TEST(TautTakeOff, MayBeFromARoofOrAReel) {
  const std::vector<Obstacle> house{Box{{-3, 0}, {10, 10}, 12}, Box{{5, 0}, {6, 10}, 12}};
  const Scenario beside = taut_site({reeled("a", {0, 0, 12.05}, {4, 0, 16})}, house);
  EXPECT_EQ(faults(beside, round_trip(beside, {4, 0, 12})), Kinds{});
  EXPECT_EQ(faults(beside, round_trip(beside, {4, 0, 11})),
            (Kinds{"start", "obstacle", "snag", "mission"}));
  const Scenario above = taut_site({reeled("a", {0, 0, 12.4}, {0, 0, 16})}, house);
  EXPECT_EQ(faults(above, round_trip(above, {0, 0, 12.5})), Kinds{});

  Script grazes = from(beside, {{4, 0, 12}});
  grazes.visit(0, {{4, 0, 19}, {-4, 0, 12.5}, {4, 0, 16}, {4, 0, 12}});
  EXPECT_EQ(faults(beside, grazes), Kinds{"obstacle"});
}

TEST(TautTakeOff, OtherObstaclesAndARoofsEdgeStillCount) {
  const Obstacle house = Box{{0, 0}, {16, 10}, 12};
  const Robot robot = reeled("a", {0, 0, 12.05}, {4, 0, 16});
  const Scenario ledge = taut_site({robot}, {house, Box{{2, 0}, {0.2, 4}, 12.5}});
  EXPECT_EQ(faults(ledge, round_trip(ledge, {4, 0, 12})), Kinds{"snag"});
  const Scenario chimney = taut_site({robot}, {house, Circle{{4, 0.6}, 0.2, 13}});
  EXPECT_EQ(faults(chimney, round_trip(chimney, {4, 0, 12})), Kinds{"obstacle"});
  const Scenario shed = taut_site({reeled("a", {}, {5, 0, 9})}, {Box{{5, 0}, {2, 2}, 3}});
  EXPECT_EQ(faults(shed, round_trip(shed, {5, 0, 3})), Kinds{"snag"});
}

TEST(TautLanding, OntoAnothersCableIsAFault) {
  Scenario scenario = taut_site({reeled("a", {}, {6, 0, 12}), reeled("b", {3, -3, 0}, {3, 3, 4})});
  scenario.robots[1].goals = {home};
  Script script(scenario);
  EXPECT_EQ(faults(scenario, script.visit(0, {{6, 0, 15}, {6, 0, 12}})), Kinds{});
  EXPECT_EQ(faults(scenario, script.visit(0, {{6, 0, 0}})), Kinds{"touch"});
}

TEST(TautLanding, MayBeAtHomeAfterTheLastGoal) {
  Scenario scenario = taut_site({reeled("a", {0, 0, 0.3}, {0, 0, 4})});
  scenario.robots[0].goals = {{{6, 0, 8}}};
  EXPECT_EQ(faults(scenario, round_trip(scenario, {0, 0, 0.4})), Kinds{});
  EXPECT_EQ(faults(scenario, Script(scenario).visit(0, {{0, 0, 0.4}})), Kinds{"mission"});
}

}  // namespace
}  // namespace tetherplan::testing
