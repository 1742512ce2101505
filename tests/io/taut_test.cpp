// Scenarios with taut cables: their keys, and the starts that are refused.

#include <cmath>

#include "geometry/outline.hpp"
#include "io/scenario_file.hpp"
#include "io/scratch.hpp"
#include "io/validate.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan {
namespace {

constexpr const char* site = R"(version: 1
tether_model: taut
workspace: {min: [-50, -50, 0], max: [50, 50, 40]}
obstacles:
  - {box: {center: [0, 0], size: [10, 10]}, height: 12}
  - {circle: {center: [20, 20], radius: 1}}
  - polygon: [[-30, 10], [-20, 10], [-20, 20]]
    height: 2.5
defaults: {tether_length: 60, tether_mass: 0.02, tether_tension: 20}
robots:
  - {name: low, base: [-20, 0], start: [-20, 0, 3], goals: [home]}
  - {name: high, base: [1, 2, 12.5], start: [1, 2, 15], goals: [home]}
)";

std::string problems_of(const std::string& text) {
  return error_of([&] { ScenarioFile("s.yaml", text).require_no_problems(); });
}

std::string problems_with(const std::string& from, const std::string& to) {
  return problems_of(replaced(site, from, to));
}

/// With `low` moved, and perhaps given more keys.
std::string problems_at(const std::string& place) {
  return problems_with("base: [-20, 0], start: [-20, 0, 3]", place);
}

Scenario parsed(const std::string& text) {
  const ScenarioFile file("s.yaml", text);
  file.require_no_problems();
  return file.scenario();
}

testing::AssertionResult only(const std::string& problems, const std::string& part) {
  if (problems.find('\n') == std::string::npos) return has(problems, part);
  return testing::AssertionFailure() << "more than one problem: " << problems;
}

TEST(TautKeys, AreReadAndSurviveSaving) {
  const Scratch scratch;
  save_scenario(parsed(site), scratch.path() / "saved.yaml");
  for (const Scenario& s : {parsed(site), load_scenario(scratch.path() / "saved.yaml")}) {
    EXPECT_EQ(s.tether_model, TetherModel::taut);
    EXPECT_EQ(height_of(s.obstacles[0]), 12);
    EXPECT_EQ(height_of(s.obstacles[1]), std::nullopt);
    EXPECT_EQ(height_of(s.obstacles[2]), 2.5);
    EXPECT_EQ(s.robots[0].base_height, 0);
    EXPECT_EQ(s.robots[1].base, (Vec2{1, 2}));
    EXPECT_EQ(s.robots[1].base_height, 12.5);
  }
}

TEST(TautKeys, AreNotWrittenUnlessTheyWereGiven) {
  const std::string saved = scenario_to_yaml(parsed(R"(
tether_model: slack
workspace: {min: [0, 0], max: [9, 9]}
obstacles: [{circle: {center: [5, 5], radius: 1}}]
robots: [{name: a, base: [1, 1, 0], start: [2, 1], tether_length: 5}]
)"));
  EXPECT_FALSE(has(saved, "tether_model"));
  EXPECT_FALSE(has(saved, "height"));
  EXPECT_TRUE(has(saved, "base: [1, 1]\n"));
}

TEST(TautKeys, BadValuesAreRefusedWithTheirLine) {
  EXPECT_TRUE(only(problems_with("model: taut", "model: taught"), "s.yaml:2: tether_model: "));
  for (const std::string height : {"0", "-3", ".nan", ".inf", "tall", "[1]"}) {
    EXPECT_TRUE(
        only(problems_with("height: 2.5", "height: " + height), "s.yaml:8: obstacles[2].height: "));
  }
  EXPECT_TRUE(only(problems_with("height: 12", "height: tall"), "obstacles[0].height: "));
  EXPECT_TRUE(
      has(problems_with("10]}, height: 12}", "10], height: 12}}"), "box.height: it goes beside"));
  EXPECT_TRUE(
      has(problems_with("10]}, height: 12}", "10, 12]}}"), "put height: 12 beside the box"));
  EXPECT_TRUE(only(problems_with("[-20, 0],", "[-20, 0, -1],"), "s.yaml:11: robots[0].base: "));
}

TEST(TautKeys, MeanNothingToSlackCables) {
  const std::string slack = replaced(site, "model: taut", "model: slack");
  EXPECT_TRUE(
      has(problems_of(slack), "robots[1].base: a base is on the ground, but its z is 12.5"));
  EXPECT_TRUE(has(problems_of(replaced(slack, ", 12.5]", "]")), "inside obstacles[0]"));
}

TEST(TautCables, NeedAMassAndATension) {
  const std::string no_mass = problems_with(" tether_mass: 0.02,", "");
  EXPECT_TRUE(has(no_mass, "s.yaml:11: robots[0].tether_mass: missing"));
  EXPECT_TRUE(has(no_mass, "s.yaml:12: robots[1].tether_mass: missing"));
  EXPECT_TRUE(has(problems_with(", tether_tension: 20", ""), "robots[0].tether_tension: missing"));
  EXPECT_TRUE(only(problems_with("tension: 20", "tension: 0"),
                   "s.yaml:9: defaults.tether_tension: must be positive"));
}

TEST(TautCables, AreRefusedWithThePapersRule) {
  const Scenario scenario = parsed(site);
  EXPECT_TRUE(has(error_of([&] { const Agent agent(scenario, "low", {.rule = Rule::paper}); }),
                  "the paper's rule is for slack cables"));
}

TEST(TautStarts, ClearOnesAreAccepted) {
  EXPECT_EQ(problems_at("base: [-20, 0], start: [-20, 0, 0]"), "") << "on its base";
  EXPECT_EQ(problems_at("base: [-20, 0], start: [-18.5, 0, 0]"), "") << "on the ground beside it";
  EXPECT_EQ(problems_at("base: [-3, -3, 12], start: [-3, -3, 14]"), "") << "flush with a roof";
  EXPECT_EQ(problems_at("base: [-5, 0, 6], start: [-9, 0, 8]"), "") << "on a wall";
  EXPECT_EQ(problems_at("base: [-22, 0], start: [-22, 25, 15]"), "") << "over the low building";
  EXPECT_EQ(problems_at("base: [-4, 2, 13], start: [4, 2, 20]"), "") << "over the other robot";
  EXPECT_EQ(problems_at("base: [-5, -3, 12.5], start: [-15, -3, 6]"), "") << "below its base";
}

TEST(TautStarts, NeitherEndMayBeInABuilding) {
  EXPECT_TRUE(only(problems_with("[1, 2, 12.5]", "[1, 2]"),
                   "s.yaml:12: robots[1].base: the base of 'high' is at (1, 2, 0), inside "
                   "obstacles[0], which is 12 m high"));
  EXPECT_TRUE(only(problems_at("base: [20, 20, 39], start: [23, 20, 39]"),
                   "inside obstacles[1], which has no height"));
  EXPECT_TRUE(only(problems_with("[-20, 0, 3]", "[-4, 0, 11]"),
                   "robots[0].start: 'low' starts at (-4, 0, 11), inside obstacles[0]"));
}

TEST(TautStarts, TheCableMustBeClearOfTheSite) {
  EXPECT_TRUE(only(problems_with("[-20, 0, 3]", "[8, -3, 14]"),
                   "robots[0].start: the starting cable of 'low' could touch obstacles[0]"));
  EXPECT_TRUE(only(problems_at("base: [15, 20, 30], start: [25, 20, 39]"), "touch obstacles[1]"));
  EXPECT_TRUE(only(problems_at("base: [-20, 0], start: [-30, 0, 0]"), "could touch the ground"));
}

// At 20 N, 40 m of this cable sag by q L^2 / 8T = 1.96 m, and at 200 N by a tenth of that.
TEST(TautStarts, TheSagCounts) {
  const std::string level = "base: [-20, -20, 1.5], start: [20, -20, 1.5]";
  EXPECT_TRUE(only(problems_at(level), "could touch the ground"));
  EXPECT_EQ(problems_at(level + ", tether_tension: 200"), "");
  const std::string over = "base: [-20, -3, 13.5], start: [20, -3, 13.5]";
  EXPECT_TRUE(only(problems_at(over), "could touch obstacles[0]"));
  EXPECT_EQ(problems_at(over + ", tether_tension: 200"), "");
}

TEST(TautWind, IsCautionedAboutUnlessItIsGivenAndCoversThePhysics) {
  Scenario scenario{.tether_model = TetherModel::taut};
  EXPECT_NE(wind_caution(scenario).find("still air"), std::string::npos);
  scenario.planner.max_wind = 0;
  EXPECT_EQ(wind_caution(scenario), "");
  scenario.physics.wind = {3, 0, 0};
  EXPECT_NE(wind_caution(scenario).find("stronger"), std::string::npos);
  EXPECT_EQ(wind_caution({}), "");
}

TEST(TautStarts, TheWindCounts) {
  const std::string beside = replaced(site, "base: [-20, 0], start: [-20, 0, 3]",
                                      "base: [-10, -6.5, 6], start: [10, -6.5, 6]");
  EXPECT_EQ(problems_of(beside), "");
  EXPECT_TRUE(only(problems_of(beside + "planner: {max_wind: 12}"), "could touch obstacles[0]"));
  EXPECT_TRUE(only(problems_of(beside + "planner: {max_wind: -1}"), "planner.max_wind"));
}

TEST(TautStarts, TheCableMustBeClearOfTheTeam) {
  EXPECT_TRUE(only(problems_at("base: [-3, 2, 13.5], start: [4, 2, 13.5]"),
                   "robots[1].start: the starting cable of 'high' could touch that of 'low'"));
  EXPECT_TRUE(only(problems_at("base: [-3, 2, 15.5], start: [4, 2, 15.5]"),
                   "robots[0].start: the starting cable of 'low' could touch 'high'"));
}

TEST(TautStarts, TheReelMustBeLongAndStrongEnough) {
  EXPECT_TRUE(only(problems_at("base: [-20, 0], start: [-20, 0, 3], tether_length: 2.9"),
                   "m of cable to start; tether_length is 2.9"));
  // The tension that the message asks for is enough.
  const std::string place = "base: [-20, -20, 20], start: [10.05, -20, 20], tether_tension: ";
  const std::string weak = problems_at(place + "2");
  ASSERT_TRUE(only(weak, "robots[0].tether_tension: 2 N cannot hold up the starting cable"));
  const std::size_t figure = weak.rfind("takes ") + 6;
  EXPECT_EQ(problems_at(place + weak.substr(figure, weak.rfind(" N") - figure)), "");
}

TEST(TautStarts, AFaultyRobotDoesNotHideTheProblemsOfAnother) {
  const std::string text = replaced(site, "name: low,", "name: low, radius: -1,");
  const std::string problems = problems_of(replaced(text, "[1, 2, 12.5]", "[1, 2]"));
  EXPECT_TRUE(has(problems, "robots[0].radius"));
  EXPECT_TRUE(has(problems, "robots[1].base"));
}

}  // namespace
}  // namespace tetherplan
