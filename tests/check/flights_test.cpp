#include <gtest/gtest.h>

#include <random>

#include "check/flown.hpp"
#include "check/script.hpp"
#include "check/trace.hpp"
#include "check/verdict_json.hpp"

namespace tetherplan::testing {
namespace {

/// A recorded flight, whose name begins with its one kind of fault, or with "clean".
class KnownFlight : public ::testing::TestWithParam<std::string> {
 protected:
  void expect_known_verdict() const {
    const std::string kind = GetParam().substr(0, GetParam().find('-'));
    const Verdict verdict = check(scenario, log);
    Kinds found = kinds(verdict);
    if (kind == "hook") found.erase("mission");  // A hooked cable cannot get home.
    EXPECT_EQ(found, kind == "clean" ? Kinds{} : Kinds{kind}) << verdict_json(verdict);
    EXPECT_EQ(verdict.ok, kind == "clean");
  }

  void keep_only_x_and_y() {
    log.has_altitude = false;
    for (Track& track : log.tracks) {
      track.velocity.clear();
      track.acceleration.clear();
      for (Vec3& position : track.position) position.z = 0;
    }
  }

  const std::filesystem::path folder =
      std::filesystem::path(TETHERPLAN_SOURCE_DIR) / "tests/check/flights" / GetParam();
  Scenario scenario = load_scenario(folder / "scenario.yaml");
  Log log = load_log(folder / "trajectory.csv");
};

TEST_P(KnownFlight, GetsItsVerdict) { expect_known_verdict(); }

TEST_P(KnownFlight, GetsItFromPositionsAlone) {
  keep_only_x_and_y();
  expect_known_verdict();
  const Verdict verdict = check(scenario, log);
  for (const char* unseen : {"altitude", "velocity", "acceleration", "jerk", "between samples"}) {
    EXPECT_TRUE(mentions(verdict.not_checked, unseen)) << unseen;
  }
}

TEST_P(KnownFlight, GetsItFromNoisyUnevenSamplesOnAWallClock) {
  keep_only_x_and_y();
  const Log recorded = log;
  const double distance_flown = check(scenario, log).mean_distance_m;
  for (const double sigma : {0.003, 0.02, 0.05}) {
    SCOPED_TRACE(sigma);
    std::mt19937 random(7);
    std::normal_distribution<double> noise(0, sigma);
    std::uniform_real_distribution<double> step(0.1, 1.2);
    for (std::size_t robot = 0; robot < log.tracks.size(); ++robot) {
      const Track& from = recorded.tracks[robot];
      Track& track = log.tracks[robot] = {from.robot};
      double place = step(random);
      while (place < static_cast<double>(from.t.size() - 1)) {
        const auto k = static_cast<std::size_t>(place);
        const double share = place - std::floor(place);
        track.t.push_back(1.8e9 + std::lerp(from.t[k], from.t[k + 1], share));
        track.position.push_back(lerp(from.position[k], from.position[k + 1], share) +
                                 Vec3{noise(random), noise(random), 0});
        place += step(random);
      }
    }
    expect_known_verdict();
    const Verdict verdict = check(scenario, log);
    EXPECT_TRUE(mentions(verdict.not_checked, "scatter"));
    EXPECT_NEAR(verdict.mean_distance_m, distance_flown, 0.1 * distance_flown);
    EXPECT_LT(verdict.mission_time_s.value_or(0), recorded.tracks[0].t.back() + 1);
  }
}

TEST_P(KnownFlight, GetsItInUtmCoordinates) {
  const Vec3 shift{612345.678, 9876543.21, 0};
  scenario.workspace = {scenario.workspace.min + shift, scenario.workspace.max + shift};
  for (Obstacle& obstacle : scenario.obstacles) {
    std::get<Box>(obstacle).center = std::get<Box>(obstacle).center + flat(shift);
  }
  for (Robot& robot : scenario.robots) {
    robot.base = robot.base + flat(shift);
    robot.start = robot.start + shift;
    for (Goal& goal : robot.goals) {
      if (!goal.home) goal.position = goal.position + shift;
    }
  }
  for (Track& track : log.tracks) {
    for (Vec3& position : track.position) position = position + shift;
  }
  expect_known_verdict();
}

INSTANTIATE_TEST_SUITE_P(Recorded, KnownFlight,
                         ::testing::Values("clean-pair", "clean-three", "collision-pair",
                                           "hook-pair", "hook-pillar", "hook-three",
                                           "length-pillar"));

const Scenario crossroads = site_with({{{-10, 0}, {-8, 0}}, {{0, -10}, {0, -8}}});

TEST(Hooks, ALowerCableThatLeavesFirstIsHookedAsDeepAsItWent) {
  const Log log = Script(crossroads).fly(0, {{8, 0}}).fly(1, {{0, 9}}).fly(0, {{-4, 0}}).log;
  const Verdict verdict = check(crossroads, log);
  ASSERT_FALSE(verdict.faults.empty());
  EXPECT_EQ(verdict.faults[0].kind, "hook");
  EXPECT_EQ(verdict.faults[0].robots, (Names{"a", "b"}));
  EXPECT_EQ(verdict.faults[0].message, "a and b hook their cables, 4.00 m deep");
}

TEST(Hooks, OneNoDeeperThanTwoRadiiIsABrush) {
  for (const double depth : {1.19, 1.21}) {
    Script script(crossroads);
    script.fly(0, {{8, 0}}).fly(1, {{0, 9}}).fly(0, {{-depth, 0}, {8, 0}});
    const Verdict verdict = check(crossroads, script.fly(1, {{0, -8}}).fly(0, {{-8, 0}}).log);
    EXPECT_EQ(kinds(verdict), depth < 1.2 ? Kinds{} : Kinds{"hook"});
    EXPECT_EQ(mentions(verdict.notes, "brush"), depth < 1.2);
  }
}

TEST(Hooks, TheLaterOfTwoCrossedStartingCablesIsOnTop) {
  const Scenario scenario = site_with({{{-10, 0}, {5, 0}}, {{0, -10}, {0, 5}}});
  EXPECT_TRUE(check(scenario, Script(scenario).fly(1, {{0, -5}, {0, 5}}).log).ok);
  EXPECT_EQ(kinds(check(scenario, Script(scenario).fly(0, {{-5, 0}, {5, 0}}).log)), Kinds{"hook"});
}

TEST(Hooks, TheUpperCableMaySlideOverABaseButNotTheLower) {
  const Scenario scenario = site_with({{{-10, 0}, {8, 0}}, {{0, -3}, {0, 15}}});
  const Log lower_over_base = Script(scenario).fly(0, {{8, -12}, {8, 0}}).log;
  EXPECT_EQ(kinds(check(scenario, lower_over_base)), Kinds{"hook"});
  const Scenario swapped = site_with({{{0, -3}, {0, 15}}, {{-10, 0}, {8, 0}}});
  EXPECT_TRUE(check(swapped, Script(swapped).fly(1, {{8, -12}, {8, 0}}).log).ok);
}

TEST(Length, IsTheTightCableRoundTouchingAndOverlappingWallsPlusTheAltitude) {
  Scenario scenario = site_with({{{-6, 0}, {-5, 0}}});
  scenario.obstacles = {Box{{-1, 0}, {2, 6}}, Box{{1, 0}, {2, 6}}, Box{{0, 2}, {3, 2}},
                        Polygon{{{-2, 3}, {0, 3}, {2, 3}, {0, 1}, {-2, 3}}}};
  const Log log = Script(scenario).fly(0, {{-5, 5}, {6, 5}, {6, 0}, {6, 5}, {-5, 5}, {-5, 0}}).log;
  const double needed = 5 + 4 + 5 + 1;
  scenario.robots[0].tether_length = needed - 0.0009;
  const Verdict verdict = check(scenario, log);
  EXPECT_TRUE(verdict.ok) << verdict_json(verdict);
  EXPECT_NEAR(verdict.max_cable_used * scenario.robots[0].tether_length, needed, 1e-4);
  scenario.robots[0].tether_length = needed - 0.0011;
  EXPECT_EQ(kinds(check(scenario, log)), Kinds{"length"});
}

TEST(Length, ACableThatStartsAlongAWallComesAwayFromIt) {
  for (const double side : {1.0, -1.0}) {
    Scenario scenario = site_with({{{-6, 0}, {6, 0}}});
    for (const double x : {-4.0, -2.0, 0.0, 2.0})
      scenario.obstacles.emplace_back(Box{{x, -side}, {2, 2}});
    const Verdict verdict = check(scenario, Script(scenario).fly(0, {{6, 5 * side}, {6, 0}}).log);
    EXPECT_TRUE(verdict.ok);
    EXPECT_NEAR(verdict.max_cable_used * 200, 13 + 1, 1e-4);
  }
}

TEST(Trace, ShowsTightCablesClearanceAndWhoIsOnTop) {
  Scenario scenario = crossroads;
  scenario.obstacles = {Box{{1, 4}, {1, 2}}};
  const Log log = Script(scenario).fly(0, {{8, 0}}).fly(1, {{-2, 8}, {4.5, 8}}).log;
  const auto frames = trace(scenario, log, std::vector{0.0, log.tracks[0].t.back()});
  ASSERT_EQ(frames.size(), 2);
  EXPECT_TRUE(frames[0].crossings.empty());
  const RobotTrace& b = frames[1].robots[1];
  ASSERT_EQ(b.cable.size(), 3);
  EXPECT_LT(distance(b.cable[1], {0.5, 5}), 1e-5);
  EXPECT_NEAR(b.cable_used, std::hypot(0.5, 15) + 5 + 1, 1e-4);
  EXPECT_NEAR(b.clearance, std::hypot(3, 3) - 0.6, 1e-9);
  ASSERT_EQ(frames[1].crossings.size(), 1);
  EXPECT_EQ(frames[1].crossings[0].over, 1);
  EXPECT_EQ(frames[1].crossings[0].under, 0);
  EXPECT_LT(distance(frames[1].crossings[0].point, {1.0 / 3, 0}), 1e-5);
}

TEST(Flown, MayBreakLimitsAndHoverButNotCollide) {
  Scenario scenario = crossroads;
  scenario.robots[0].max_velocity = {1, 1, 1};
  Log log = Script(scenario).fly(0, {{4, 0}, {-8, 0}}).wait(1).log;
  for (std::size_t k = 0; k < log.tracks[0].t.size(); ++k) {
    log.tracks[0].position[k].y += 0.03 * std::cos(2 * log.tracks[0].t[k]);
    log.tracks[0].velocity[k].y -= 0.06 * std::sin(2 * log.tracks[0].t[k]);
  }
  EXPECT_TRUE(check_flown(scenario, log).ok);
  EXPECT_TRUE(kinds(check(scenario, log)).contains("limits"));
  EXPECT_EQ(kinds(check_flown(scenario, Script(scenario).fly(0, {{-1, -8}, {-8, 0}}).log)),
            Kinds{"collision"});
}

TEST(Physics, ItsFaultsJoinTheVerdict) {
  Script script(crossroads);
  script.fly(0, {{4, 0}}).fly(1, {{0, 4}}).fly(0, {{-8, 0}}).fly(1, {{0, -8}});
  EXPECT_FALSE(check(crossroads, script.log).physics);
  const Verdict verdict = check(crossroads, script.log, {.physics = true});
  EXPECT_TRUE(verdict.physics.value_or(PhysicsVerdict{}).tangled);
  EXPECT_TRUE(kinds(verdict).contains("tangle"));
}

TEST(Json, HasEveryKeyAndKeepsNamesAsText) {
  const Verdict verdict{.faults = {{"hook", 2.5, {"a\"\xff"}, "why"}},
                        .physics = PhysicsVerdict{.tangled = true}};
  const Names json{verdict_json(verdict)};
  for (const char* text :
       {R"("version": 1)", R"("ok": false)", R"("kind": "hook")", R"("t": 2.5)", "\"a\\\"\uFFFD\"",
        R"("mission_time_s": null)", R"("not_checked": [])", R"("tangled": true)"}) {
    EXPECT_TRUE(mentions(json, text)) << text;
  }
}

}  // namespace
}  // namespace tetherplan::testing
