#include <gtest/gtest.h>

#include <random>

#include "check/catenary.hpp"
#include "check/script.hpp"
#include "check/trace.hpp"

namespace tetherplan::testing {
namespace {

using checker::Catenary;

constexpr double weight = 0.02 * 9.81;  // [N/m]

/// Robots a, b, c... that start 3 m above these bases, on 20 g/m cables.
Scenario sky_with(const std::vector<Vec3>& bases, double tension = 20) {
  Scenario scenario{.workspace = {{-60, -60, 0}, {60, 60, 60}}, .tether_model = TetherModel::taut};
  scenario.mission = {.time_limit = 1000, .together = false};
  for (const Vec3 base : bases) {
    scenario.robots.push_back({.name = {static_cast<char>('a' + scenario.robots.size())},
                               .base = flat(base),
                               .start = base + Vec3{0, 0, 3},
                               .tether_length = 100,
                               .tether_mass = 0.02,
                               .tether_diameter = 0.001,
                               .tether_tension = tension,
                               .base_height = base.z});
  }
  return scenario;
}

/// Judges a flight whose goals are wherever it ends.
Verdict judged(Scenario scenario, const Log& log) {
  for (std::size_t k = 0; k < log.tracks.size(); ++k) {
    scenario.robots[k].goals = {{log.tracks[k].position.back()}};
  }
  return check(scenario, log);
}

bool says(const Verdict& verdict, const std::string& text) {
  return std::ranges::any_of(verdict.faults, [&](const Fault& fault) {
    return fault.message.find(text) != std::string::npos;
  });
}

/// Positions alone, from every nth sample and the last, with noise.
Log degraded(const Log& log, std::size_t nth, double sigma, unsigned seed = 1) {
  std::mt19937 random(seed);
  std::normal_distribution<double> normal;
  Log poor;
  for (const Track& track : log.tracks) {
    Track& copy = poor.tracks.emplace_back(Track{.robot = track.robot});
    for (std::size_t k = 0; k < track.t.size(); ++k) {
      if (k % nth != 0 && k + 1 < track.t.size()) continue;
      copy.t.push_back(track.t[k]);
      copy.position.push_back(track.position[k] +
                              sigma * Vec3{normal(random), normal(random), normal(random)});
    }
  }
  return poor;
}

/// The cable z = 10 + a (cosh(x / a) - cosh(20 / a)), between two points 10 m up and 40 m apart.
struct LevelSpan {
  static constexpr double a = 60;
  double tension = weight * a * std::cosh(20 / a);
  double lowest = 10 + a * (1 - std::cosh(20 / a));
  double length = 2 * a * std::sinh(20 / a);
  Vec3 base{-20, 0, 10};
  Vec3 tip{20, 0, 10};
};

TEST(Catenary, EndsWhereACableLaidPieceByPieceDoes) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> share;
  for (int k = 0; k < 200; ++k) {
    const double tension = 2 + 30 * share(random);
    const double slope = 3.1 * (share(random) - 0.5);
    const double length = 0.6 * tension / weight * share(random);
    const Robot robot = sky_with({{3, 4, 50}}, tension).robots[0];
    // Each piece lies along the tension, which grows upwards by the weight of the pieces before.
    constexpr int pieces = 2000;
    std::vector<Vec3> laid{{3, 4, 50}};
    for (int piece = 0; piece < pieces; ++piece) {
      const Vec3 pull = lift(tension * std::cos(slope) * Vec2{0.6, -0.8},
                             tension * std::sin(slope) + weight * length * (piece + 0.5) / pieces);
      laid.push_back(laid.back() + length / pieces * direction_of(pull));
    }
    const Catenary cable(robot, laid.back());
    SCOPED_TRACE(k);
    ASSERT_TRUE(cable.held());
    EXPECT_NEAR(cable.length(), length, 1e-4);
    EXPECT_LT(distance(cable.at(0.25), laid[pieces / 4]), 1e-4);
    EXPECT_LT(distance(cable.at(1), laid.back()), 1e-4);
    const Vec3 chord = direction_of(laid.back() - laid.front());
    EXPECT_LE(norm(cross(laid[pieces / 2] - laid.front(), chord)), cable.belly() + 1e-4);
  }
}

// The least of cosh(k) / k is 1.5089.
TEST(Catenary, NeedsTheLeastTensionOfALevelSpanOrTheWeightOfADrop) {
  const Robot robot = sky_with({{0, 0, 50}}).robots[0];
  EXPECT_NEAR(checker::tension_to_hold(robot, {40, 0, 50}), 1.5089 * 20 * weight, 1e-3);
  EXPECT_NEAR(checker::tension_to_hold(robot, {0, 0, 20}), 30 * weight, 1e-3);
}

TEST(Taut, RobotsPassOverObstaclesBasesAndEachOther) {
  Scenario scenario = sky_with({{-10, 0, 0.5}, {0, 0, 0.5}});
  scenario.obstacles = {Box{{-5, 0}, {1, 8}, 2}};
  Script script(scenario);
  script.visit(0, {{-10, 0, 20}, {5, 0, 20}, {-10, 0, 20}, scenario.robots[0].start});
  const Verdict verdict = check(scenario, script.log);
  EXPECT_EQ(kinds(verdict), Kinds{});
  EXPECT_TRUE(verdict.not_checked.empty());
  EXPECT_NEAR(verdict.min_gap_m.value_or(0), 10 - 1.2, 1e-6);
}

TEST(Taut, ALogWithNoAltitudeIsRefused) {
  const Scenario scenario = sky_with({{0, 0, 0.5}});
  Log log = Script(scenario).wait(1).log;
  log.has_altitude = false;
  EXPECT_THROW(check(scenario, log), Error);
}

TEST(Taut, ABallKeepsItsRadiusFromRoofsRimsAndCourtyardWalls) {
  Scenario scenario = sky_with({{0, 0, 30}});
  const Polygon court{{{5, -5}, {15, -5}, {15, 5}, {5, 5}, {5, 2}, {12, 2}, {12, -2}, {5, -2}}, 20};
  scenario.obstacles = {court, Circle{{-10, 0}, 2, 20}};
  // A point of a surface, and the way out of it.
  const std::vector<std::tuple<Vec3, Vec3, std::string>> places{
      {{13.5, 0, 20}, {0, 0, 1}, "obstacles[0]"},
      {{12, 0, 15}, {-1, 0, 0}, "obstacles[0]"},
      {{12, 0, 20}, {-0.6, 0, 0.8}, "obstacles[0]"},
      {{-8, 0, 20}, {0.6, 0, 0.8}, "obstacles[1]"}};
  for (const auto& [surface, out, name] : places) {
    const auto at = [&, surface = surface, out = out](double away) {
      return judged(scenario, Script(scenario).visit(0, {surface + away * out}).log);
    };
    EXPECT_EQ(kinds(at(0.61)), Kinds{});
    EXPECT_EQ(kinds(at(0.59)), Kinds{"obstacle"});
    EXPECT_TRUE(says(at(0.59), "a comes 0.590 m from " + name));
  }
}

TEST(Taut, CollisionsAndBasesAreMeasuredInSpace) {
  const Scenario scenario = sky_with({{-10, 0, 10}, {0, 0, 10}});
  const auto at = [&](double z) {
    return kinds(judged(scenario, Script(scenario).visit(0, {{-10, 0, z}, {0, 0, z}}).log));
  };
  EXPECT_EQ(at(14.21), Kinds{});
  EXPECT_EQ(at(14.19), Kinds{"collision"});
  EXPECT_EQ(at(9.39), Kinds{});
  EXPECT_EQ(at(9.41), (Kinds{"base", "strike"}));
}

TEST(Taut, AStartInsideAMarginIsANote) {
  Scenario scenario = sky_with({{0, 0, 0.5}});
  scenario.obstacles = {Box{{1.5, 0}, {2, 2}, 10}};
  const Verdict verdict = judged(scenario, Script(scenario).visit(0, {{-3, 0, 6}}).log);
  EXPECT_EQ(kinds(verdict), Kinds{});
  EXPECT_TRUE(mentions(verdict.notes, "a starts 0.500 m from obstacles[0]"));
}

TEST(Taut, LengthCountsTheSag) {
  const LevelSpan span;
  Scenario scenario = sky_with({span.base}, span.tension);
  const Log log = Script(scenario).visit(0, {span.tip}).log;
  scenario.robots[0].tether_length = span.length + 0.01;
  EXPECT_EQ(kinds(judged(scenario, log)), Kinds{});
  const std::vector<double> end{log.tracks[0].t.back()};
  EXPECT_NEAR(trace(scenario, log, end)[0].robots[0].cable_used, span.length, 1e-6);
  scenario.robots[0].tether_length = span.length - 0.01;
  EXPECT_EQ(kinds(judged(scenario, log)), Kinds{"length"});
}

TEST(Taut, ACableSagsOntoAWallThatItsChordClears) {
  const LevelSpan span;
  Scenario scenario = sky_with({span.base}, span.tension);
  const Log log = Script(scenario).visit(0, {span.tip}).log;
  scenario.obstacles = {Circle{{30, 30}, 1}, Box{{0, 0}, {0.2, 8}, span.lowest - 0.01}};
  EXPECT_EQ(kinds(judged(scenario, log)), Kinds{});
  scenario.obstacles[1] = Box{{0, 0}, {0.2, 8}, span.lowest + 0.01};
  EXPECT_TRUE(says(judged(scenario, log), "the cable of a touches obstacles[1] at ("));
}

TEST(Taut, ACableSagsToTheGround) {
  const LevelSpan span;
  for (const double lowest : {0.01, -0.01}) {
    const Vec3 down{0, 0, lowest - span.lowest};
    const Scenario scenario = sky_with({span.base + down}, span.tension);
    const Verdict verdict = judged(scenario, Script(scenario).visit(0, {span.tip + down}).log);
    EXPECT_EQ(kinds(verdict), lowest > 0 ? Kinds{} : Kinds{"ground"});
    EXPECT_EQ(says(verdict, "the cable of a touches the ground"), lowest < 0);
  }
}

TEST(Taut, AReelTooWeakForTheSpanSaysWhatItTakes) {
  const Scenario scenario = sky_with({{-20, 0, 50}}, 5);
  const Verdict verdict = judged(scenario, Script(scenario).visit(0, {{20, 0, 50}}).log);
  EXPECT_EQ(kinds(verdict), Kinds{"ground"});
  EXPECT_TRUE(says(verdict, "holding it up takes 5.92 N; tether_tension is 5"));
}

TEST(Taut, ACableMayTouchAnObstacleWithinAMetreOfItsBase) {
  for (const double edge : {0.5, 1.5}) {
    Scenario scenario = sky_with({{0, 0, 20.05}});
    scenario.obstacles = {Box{{edge - 5, 0}, {10, 10}, 20}};
    const Log log = Script(scenario).visit(0, {{10, 0, 23}, {10, 0, 17}}).log;
    EXPECT_EQ(kinds(judged(scenario, log)), edge < 1 ? Kinds{} : Kinds{"snag"});
  }
}

TEST(Taut, ARobotStrikesACableWhereItHangsAndOnItsChord) {
  const LevelSpan span;
  const auto at = [&](double z) {
    const Scenario scenario = sky_with({span.base, {0, -10, z - 3}}, span.tension);
    return judged(scenario, Script(scenario).visit(0, {span.tip}).visit(1, {{0, 0, z}}).log);
  };
  EXPECT_EQ(kinds(at(span.lowest - 0.61)), Kinds{});
  const Verdict hanging = at(span.lowest - 0.59);
  ASSERT_EQ(kinds(hanging), Kinds{"strike"});
  EXPECT_EQ(hanging.faults[0].robots, (Names{"b", "a"}));
  EXPECT_TRUE(says(hanging, "b touches the cable of a at (0.0, 0.0, 6.6)"));
  EXPECT_TRUE(says(at(9.5), "b touches the straightened cable of a"));
}

TEST(Taut, NothingTunnelsBetweenSamplesHoweverCoarseOrNoisy) {
  Scenario scenario = sky_with({{-20, 0, 0.5}, {-10, 0, 0.5}});
  Script script(scenario);
  script.visit(1, {{-10, 0, 30}}).visit(0, {{0, -15, 20}, {0, 15, 20}}).wait(2);
  Scenario with_mast = sky_with({{-20, 0, 0.5}});
  with_mast.obstacles = {Circle{{-10, 0}, 0.01, 30}};
  for (const auto& [nth, sigma] : {std::pair{1, 0.0}, {20, 0.0}, {100, 0.0}, {1, 0.03}}) {
    SCOPED_TRACE(nth);
    Log log = degraded(script.log, nth, sigma);
    const Verdict verdict = judged(scenario, log);
    EXPECT_EQ(kinds(verdict), Kinds{"touch"});
    EXPECT_TRUE(says(verdict, "the cable of a touches the cable of b"));
    log.tracks.pop_back();
    EXPECT_EQ(kinds(judged(with_mast, log)), Kinds{"snag"});
  }
}

TEST(Taut, NoiseDoesNotMakeANearMissATouch) {
  const Scenario scenario = sky_with({{-20, 0, 0.5}, {-10, 0, 0.5}});
  Script script(scenario);
  script.visit(1, {{-10, 0, 30}}).visit(0, {{0, -15, 20}, {0, -0.02, 20}}).wait(5);
  for (unsigned seed = 1; seed <= 3; ++seed) {
    EXPECT_EQ(kinds(judged(scenario, degraded(script.log, 1, 0.03, seed))), Kinds{}) << seed;
  }
}

TEST(Taut, ACornerCutByCoarseSamplesIsExcusedOnlyIfACurveAvoidsIt) {
  Scenario scenario = sky_with({{-10, 0, 5}});
  scenario.robots[0].start = {0, -3, 10};
  const Log log{{{"a", {0, 4, 8}, {{0, -3, 10}, {0, 3, 10}, {0, 3, 10}}}}};
  // Halfway out the cable is 7.3 m up, and a curve may lift it by half of 1.5 m.
  scenario.obstacles = {Box{{-5, 0}, {0.1, 0.1}, 7.8}};
  EXPECT_EQ(kinds(judged(scenario, log)), Kinds{});
  scenario.obstacles = {Box{{-5, 0}, {0.1, 0.1}, 8.4}};
  EXPECT_EQ(kinds(judged(scenario, log)), Kinds{"snag"});
}

TEST(Taut, ALogThatLeapsFarAwayIsJudged) {
  Scenario scenario = sky_with({{-1, 0, 0.5}, {1, 0, 0.5}});
  scenario.obstacles = {Box{{0, 10}, {2, 2}, 5}};
  Log log = Script(scenario).wait(1).log;
  log.tracks[0].position[10] = {-1e50, 1e50, 1e50};
  EXPECT_TRUE(kinds(check(scenario, log)).contains("length"));
}

}  // namespace
}  // namespace tetherplan::testing
