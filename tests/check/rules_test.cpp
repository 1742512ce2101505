#include <gtest/gtest.h>

#include "check/script.hpp"

namespace tetherplan::testing {
namespace {

const Scenario alone = site_with({{{-10, 0}, {-8, 0}}});

Log out_and_back(const Scenario& scenario, Vec2 to) {
  return Script(scenario).fly(0, {to, flat(scenario.robots[0].start)}).log;
}

TEST(Motion, AWholeLogLeavesNothingUnchecked) {
  const Verdict verdict = check(alone, out_and_back(alone, {-5, 4}));
  EXPECT_TRUE(verdict.ok);
  EXPECT_EQ(verdict.not_checked, Names{});
  EXPECT_NEAR(verdict.mean_distance_m, 10, 1e-9);
  EXPECT_FALSE(verdict.min_gap_m);
}

TEST(Motion, LimitsBindByAxisAndSign) {
  const Log log = Script(alone).fly(0, {{8, 0}, {4, 0}, {0, 0}, {-4, 0}, {-8, 0}}).log;
  const auto with = [&](auto change) {
    Scenario scenario = alone;
    change(scenario.robots[0]);
    return kinds(check(scenario, log));
  };
  // Out at 1.87 m/s, and back at 1.73 m/s.
  EXPECT_EQ(with([](Robot& r) { r.max_velocity = {2, 0.1, 0.1}; }), Kinds{});
  EXPECT_EQ(with([](Robot& r) { r.max_velocity.x = 1.8; }), Kinds{"limits"});
  EXPECT_EQ(with([](Robot& r) { r.min_velocity = {-1.8, -2, -2}; }), Kinds{});
  EXPECT_EQ(with([](Robot& r) { r.min_velocity = {-1.7, -2, -2}; }), Kinds{"limits"});
  EXPECT_EQ(with([](Robot& r) { r.min_acceleration = {-1, -3, -3}; }), Kinds{"limits"});
  EXPECT_EQ(with([](Robot& r) { r.max_jerk.x = 2; }), Kinds{"jerk"});
}

TEST(Motion, AMeasuredVehicleMayCatchUpWithinItsMarginButNotKeepUpASpeed) {
  Log log = Script(alone).fly(0, {{8, 0}, {4, 0}, {0, 0}, {-4, 0}, {-8, 0}}).log;  // At 1.87 m/s.
  log.tracks[0].velocity.clear();
  log.tracks[0].acceleration.clear();
  const auto with = [&](double limit, std::optional<double> margin) {
    Scenario scenario = alone;
    scenario.robots[0].max_velocity.x = limit;
    scenario.planner.tracking_margin = margin;
    return kinds(check(scenario, log));
  };
  EXPECT_EQ(with(1.75, std::nullopt), Kinds{"limits"});
  EXPECT_EQ(with(1.75, 0.35), Kinds{});
  EXPECT_EQ(with(1.65, 0.05), Kinds{"limits"});
  EXPECT_EQ(with(1.3, 2), Kinds{"limits"});
}

TEST(Motion, AMeasuredVehicleMayLeaveTheWorkspaceByItsMargin) {
  Log log = out_and_back(alone, {0, 0});
  Scenario scenario = alone;
  scenario.robots[0].start.z = scenario.workspace.max.z = 0.9;  // It flies at 1 m.
  scenario.planner.tracking_margin = 0.35;
  EXPECT_TRUE(kinds(check(scenario, log)).contains("workspace"));
  log.tracks[0].velocity.clear();
  log.tracks[0].acceleration.clear();
  EXPECT_EQ(kinds(check(scenario, log)), Kinds{});
  scenario.planner.tracking_margin = 0.05;
  EXPECT_EQ(kinds(check(scenario, log)), Kinds{"workspace"});
}

TEST(Motion, AJumpIsAFaultWithOrWithoutVelocities) {
  Log log = out_and_back(alone, {0, 0});
  log.tracks[0].position[50].y += 0.005;
  EXPECT_EQ(kinds(check(alone, log)), Kinds{"continuity"});
  log.tracks[0].position[50].y += 1;
  log.tracks[0].velocity.clear();
  log.tracks[0].acceleration.clear();
  EXPECT_EQ(kinds(check(alone, log)), Kinds{"limits"});
}

TEST(Motion, TheStartAndTheWorkspaceAllowAMillimetre) {
  for (const double off : {0.0009, 0.0011}) {
    Scenario scenario = alone;
    scenario.robots[0].start.y = off;
    scenario.workspace.max.x = 5 - off;
    EXPECT_EQ(kinds(check(scenario, out_and_back(alone, {5, 0}))),
              (off < 0.001 ? Kinds{} : Kinds{"start", "workspace"}));
  }
}

TEST(Clearance, AllowsAMillimetreFromEachKindOfThing) {
  for (const double off : {0.0009, 0.0011}) {
    const double y = 0.6 - off;
    const auto expect = [&](const Scenario& scenario, const char* kind) {
      EXPECT_EQ(kinds(check(scenario, out_and_back(scenario, {0, 0}))),
                off < 0.001 ? Kinds{} : Kinds{kind});
    };
    Scenario scenario = alone;
    scenario.obstacles = {Box{{0, y + 1}, {2, 2}}};
    expect(scenario, "obstacle");
    scenario.obstacles = {Circle{{0, y + 5}, 5}};
    expect(scenario, "obstacle");
    expect(site_with({{{-10, 0}, {-8, 0}}, {{0, y}, {0, 5}}}), "base");
    expect(site_with({{{-10, 0}, {-8, 0}}, {{0, 9}, {0, y + 0.6}}}), "collision");
  }
}

TEST(Clearance, SeesWhatHappensBetweenCoarseSamples) {
  Scenario scenario = site_with({{{-10, 0}, {-1, 0}}});
  scenario.robots[0].goals = {{{1, 0, 1}}};
  Log log{{{"a", {0, 2, 4}, {{-1, 0, 1}, {1, 0, 1}, {1, 0, 1}}}}};
  EXPECT_TRUE(check(scenario, log).ok);
  scenario.obstacles = {Box{{0, 0}, {0.01, 20}}};
  EXPECT_EQ(kinds(check(scenario, log)), Kinds{"obstacle"});

  scenario.obstacles.clear();
  scenario.robots.push_back(site_with({{}, {{0, 9}, {0, 0.5}}}).robots[1]);
  scenario.robots[1].radius = 0.5;
  log.tracks.push_back({"b", {0.5, 3.5}, {{0, 0.5, 1}, {0, 0.5, 1}}});
  EXPECT_EQ(kinds(check(scenario, log)), Kinds{"collision"});
}

TEST(Clearance, AStartInsideAMarginIsANoteUnlessTheRobotGetsCloserOrComesBack) {
  Scenario by_wall = alone;
  by_wall.obstacles = {Box{{-8, -1.4}, {2, 2}}};
  for (auto [scenario, kind] :
       {std::pair{by_wall, "obstacle"},
        {site_with({{{-10, 0}, {-8, 0}}, {{-8, -0.4}, {-8, -5}}}), "base"},
        {site_with({{{-10, 0}, {-8, 0}}, {{-8, -5}, {-8, -1}}}), "collision"}}) {
    scenario.robots[0].goals = {{{-8, 4, 1}}};
    const Verdict verdict = check(scenario, Script(scenario).wait(1).fly(0, {{-8, 4}}).log);
    EXPECT_TRUE(verdict.ok) << kind;
    EXPECT_TRUE(mentions(verdict.notes, "start")) << kind;
    EXPECT_EQ(kinds(check(scenario, Script(scenario).fly(0, {{-8, -0.01}, {-8, 4}}).log)),
              Kinds{kind});
    EXPECT_EQ(kinds(check(scenario, Script(scenario).fly(0, {{-8, 1}, {-8, 0.1}, {-8, 4}}).log)),
              Kinds{kind});
  }
}

TEST(Goals, AreReachedInOrderAndInTime) {
  Scenario scenario = alone;
  scenario.robots[0].goals = {{{0, 0, 1}}, {{0, 5, 1}}, home};
  EXPECT_EQ(kinds(check(scenario, Script(alone).fly(0, {{0, 5}, {0, 0}, {-8, 0}}).log)),
            Kinds{"mission"});
  const Log log = Script(alone).fly(0, {{0, 0}, {0, 5}, {-8, 0}}).wait(5).log;
  // The legs take 8, 5 and 9.4 s, and the last 0.2 m takes 1.3 s.
  EXPECT_NEAR(check(scenario, log).mission_time_s.value_or(0), 21.2, 0.2);
  scenario.mission.time_limit = 20;
  EXPECT_EQ(kinds(check(scenario, log)), Kinds{"mission"});
}

TEST(Goals, TheLogMustEndAtRestOnTheLastOne) {
  Log log = out_and_back(alone, {0, 0});
  Track& track = log.tracks[0];
  track.t.resize(track.t.size() - 5);
  for (auto* column : {&track.position, &track.velocity, &track.acceleration}) {
    column->resize(track.t.size());
  }
  EXPECT_EQ(kinds(check(alone, log)), Kinds{"mission"});
  EXPECT_EQ(kinds(check(alone, Script(alone).fly(0, {{0, 0}}).log)), Kinds{"mission"});
}

TEST(Goals, HomeNeedsTheCableUnwoundEvenFromAHairOfAPole) {
  for (const double radius : {1.0, 0.002}) {
    Scenario scenario = site_with({{{-10, 0}, {10, 0}}});
    scenario.obstacles = {Circle{{0, 1.5 * radius}, radius}};
    scenario.robots[0].goals = {{{-5, 5, 1}}, home};
    Script script(scenario);
    script.fly(0, {{10, -5}, {-5, -5}, {-5, 5}});
    EXPECT_TRUE(check(scenario, Script(script).fly(0, {{-5, -5}, {10, -5}, {10, 0}}).log).ok);
    const Verdict verdict = check(scenario, script.fly(0, {{10, 5}, {10, 0}}).log);
    ASSERT_EQ(kinds(verdict), Kinds{"mission"});
    EXPECT_EQ(verdict.faults[0].message, "a ends on its start, but its cable is not free");
  }
}

Scenario two_lanes() {
  Scenario scenario = site_with({{{-10, 0}, {-8, 0}}, {{-10, 5}, {-8, 5}}});
  scenario.robots[0].goals = {{{-4, 0, 1}}, home};
  scenario.robots[1].goals = {{{-4, 5, 1}}, home};
  return scenario;
}

TEST(Goals, TogetherNeedsEveryoneThereAtOnce) {
  Scenario scenario = two_lanes();
  const Log in_turn = Script(scenario).fly(0, {{-4, 0}, {-8, 0}}).fly(1, {{-4, 5}, {-8, 5}}).log;
  EXPECT_TRUE(check(scenario, in_turn).ok);
  scenario.mission.together = true;
  EXPECT_FALSE(check(scenario, in_turn).ok);
  Script script(scenario);
  script.fly(0, {{-4, 0}}).fly(1, {{-4, 5}, {-8, 5}}).fly(0, {{-8, 0}});
  EXPECT_TRUE(check(scenario, script.log).ok);
}

TEST(Events, NewGoalsReplaceTheOldFromTheirTime) {
  Scenario scenario = alone;
  scenario.robots[0].goals = {{{20, 20, 1}}, home};
  scenario.events = {{.at = 10, .robot = "a", .goals = {{{-4, 0, 1}}, home}},
                     {.at = 11, .action = Event::Action::stop},
                     {.at = 12, .action = Event::Action::resume}};
  EXPECT_TRUE(check(scenario, Script(alone).wait(12).fly(0, {{-4, 0}, {-8, 0}}).log).ok);
  EXPECT_FALSE(check(scenario, Script(alone).fly(0, {{-4, 0}, {-8, 0}}).wait(12).log).ok);
}

TEST(Events, AFailedRobotIsExcusedOnlyOnceRetiredAndStaysAnObstacle) {
  Scenario scenario = two_lanes();
  scenario.mission.together = true;
  scenario.events = {{.at = 0, .action = Event::Action::fail, .robot = "b"}};
  const Log log = out_and_back(scenario, {-4, 0});
  EXPECT_EQ(kinds(check(scenario, log)), Kinds{"mission"});
  scenario.events.push_back({.at = 1, .action = Event::Action::retire, .robot = "b"});
  EXPECT_TRUE(check(scenario, log).ok);
  EXPECT_EQ(kinds(check(scenario, Script(scenario).fly(0, {{-4, 0}, {-8, 4}, {-8, 0}}).log)),
            Kinds{"collision"});
}

TEST(Input, AMalformedLogIsRefused) {
  const auto refuses = [](auto damage) {
    Log log = out_and_back(alone, {-7, 0});
    damage(log);
    EXPECT_THROW(check(alone, log), Error);
  };
  refuses([](Log& log) { log.tracks.clear(); });
  refuses([](Log& log) { log.tracks[0].robot = "z"; });
  refuses([](Log& log) { log.tracks.push_back(log.tracks[0]); });
  refuses([](Log& log) { log.tracks[0] = {"a"}; });
  refuses([](Log& log) { log.tracks[0].velocity.pop_back(); });
  refuses([](Log& log) { log.tracks[0].position[3].x = std::nan(""); });
  refuses([](Log& log) { log.tracks[0].t[3] = 0; });
}

TEST(Input, AWildSampleIsAFaultAndASingleSampleIsAFlight) {
  const Scenario scenario = two_lanes();
  Log log = out_and_back(scenario, {-4, 0});
  log.tracks[0].position[9] = {1e30, -1e12, 0};
  EXPECT_TRUE(kinds(check(scenario, log)).contains("workspace"));
  EXPECT_TRUE(check(alone, Script(alone).log).ok);
}

TEST(Goals, ANearMissJustBeforeAnEventNeedNotCountAsArrival) {
  Scenario scenario = site_with({{{-10, 0}, {-8, 0}}, {{-10, 5}, {-8, 5}}});
  scenario.robots[0].goals = {{{-4, 0, 1}}, home};
  scenario.robots[1].goals = {{{-4, 5, 1}}, home};
  Script script(scenario);
  script.fly(1, {{-4, 5}}).fly(0, {{-4.2005, 0}}).wait(1);
  scenario.events = {{.at = script.log.tracks[0].t.back(),
                      .action = Event::Action::goals,
                      .robot = "b",
                      .goals = {{{0, 5, 1}}, home}}};
  script.wait(1).fly(0, {{-4, 0}}).fly(1, {{0, 5}}).fly(0, {{-8, 0}}).fly(1, {{-8, 5}});
  EXPECT_EQ(kinds(check(scenario, script.log)), Kinds{});
}

}  // namespace
}  // namespace tetherplan::testing
