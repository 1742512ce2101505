#include <fmt/format.h>

#include <random>

#include "io/scenario_file.hpp"
#include "io/scratch.hpp"

namespace tetherplan {
namespace {

constexpr const char* plain = R"(version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 3]}
obstacles:
  - box: {center: [0, 0], size: [1, 2]}
defaults: {tether_length: 25, radius: 0.5}
robots:
  - name: r1
    base: [-9, 2]
    start: [-8, 2, 1]
    goals: [[8, 0, 2], home]
  - name: r2
    base: [-9, -2]
    start: [-8, -2, 1]
    goals:
      - [8, 3, 2]
mission: {together: false}
)";

std::string problems_of(const std::string& text) {
  return error_of([&] { ScenarioFile("s.yaml", text).require_no_problems(); });
}

Scenario parsed(const std::string& text) {
  const ScenarioFile file("s.yaml", text);
  file.require_no_problems();
  return file.scenario();
}

std::string with(const std::string& from, const std::string& to) {
  return replaced(plain, from, to);
}

constexpr const char* full = R"(
workspace: {min: [-10, -11], max: [12, 13, 2.5]}
obstacles:
  - box: {center: [1, 2], size: [3, 4]}
  - circle: {center: [5, 6], radius: 0.7}
  - polygon: [[6, 0], [8, 0], [8, 3]]
defaults: {tether_length: 25, max_velocity: [1, 2, 3], min_acceleration: -4}
robots:
  - {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[4, -5], home]}
  - {name: b, base: [-9, 5], start: [-8, 5], radius: 0.2, tether_length: 9, max_velocity: 7,
     max_acceleration: 8, max_jerk: 6, min_velocity: [-1, -2, -0.5]}
mission: {goal_tolerance: 0.1, time_limit: 50, together: no}
network:
  delay: 0.05
  jitter: 0.02
  loss: 0.1
  duplicate: 0.3
  blackouts: [{robot: a, from: 4, to: 14}]
  partitions: [{robots: [B], from: 20, to: 30}]
events:
  - {at: 4, robot: a, goals: [[3, 9, 1], home]}
  - {at: 9, do: stop}
  - {at: 10, do: resume}
  - {at: 20, robot: b, do: fail}
  - {at: 30, robot: b, do: retire}
planner: {tracking_margin: 0, cable_trail: 0.3, max_tracking_error: 0.4}
physics: {wind: [1, 2], gust: 0.5, odometry_noise: 0.01}
)";

void expect_full_site_and_team(const Scenario& s) {
  EXPECT_EQ(s.workspace.min, (Vec3{-10, -11, 0}));
  EXPECT_EQ(s.workspace.max, (Vec3{12, 13, 2.5}));
  EXPECT_EQ(std::get<Box>(s.obstacles.at(0)).center, (Vec2{1, 2}));
  EXPECT_EQ(std::get<Box>(s.obstacles.at(0)).size, (Vec2{3, 4}));
  EXPECT_EQ(std::get<Circle>(s.obstacles.at(1)).radius, 0.7);
  EXPECT_EQ(std::get<Polygon>(s.obstacles.at(2)).points.at(2), (Vec2{8, 3}));
  const Robot& a = s.robots.at(0);
  EXPECT_EQ(a.goals, (std::vector<Goal>{{{4, -5, 0}}, home}));
  EXPECT_EQ(std::tuple(a.tether_length, a.radius, a.max_velocity, a.max_jerk),
            std::tuple(25, 0.6, Vec3{1, 2, 3}, Vec3{5, 5, 5}));
  EXPECT_FALSE(a.min_velocity);
  const Robot& b = s.robots.at(1);
  EXPECT_EQ(std::tuple(b.name, b.base, b.start), std::tuple("b", Vec2{-9, 5}, Vec3{-8, 5, 0}));
  EXPECT_EQ(std::tuple(b.tether_length, b.radius, b.max_velocity, b.max_acceleration, b.max_jerk),
            std::tuple(9, 0.2, Vec3{7, 7, 7}, Vec3{8, 8, 8}, Vec3{6, 6, 6}));
  EXPECT_EQ(b.min_velocity, (Vec3{-1, -2, -0.5}));
  EXPECT_EQ(b.min_acceleration, (Vec3{-4, -4, -4}));
}

void expect_full_settings(const Scenario& s) {
  EXPECT_EQ(std::tuple(s.mission.goal_tolerance, s.mission.time_limit, s.mission.together),
            std::tuple(0.1, 50, false));
  const Network& n = s.network;
  EXPECT_EQ(std::tuple(n.delay, n.jitter, n.loss, n.duplicate), std::tuple(0.05, 0.02, 0.1, 0.3));
  EXPECT_EQ(std::tuple(n.blackouts.at(0).robot, n.blackouts.at(0).from, n.blackouts.at(0).to),
            std::tuple("a", 4, 14));
  EXPECT_EQ(n.partitions.at(0).robots, std::vector<std::string>{"b"});
  std::vector<std::tuple<double, Event::Action, std::string>> events;
  events.reserve(s.events.size());
  for (const Event& event : s.events) events.emplace_back(event.at, event.action, event.robot);
  using Action = Event::Action;
  EXPECT_EQ(events, (decltype(events){{4, Action::goals, "a"},
                                      {9, Action::stop, ""},
                                      {10, Action::resume, ""},
                                      {20, Action::fail, "b"},
                                      {30, Action::retire, "b"}}));
  EXPECT_EQ(s.events.at(0).goals, (std::vector<Goal>{{{3, 9, 1}}, home}));
  EXPECT_EQ(
      std::tuple(s.planner.tracking_margin, s.planner.cable_trail, s.planner.max_tracking_error),
      std::tuple(0.0, 0.3, 0.4));
  EXPECT_EQ(std::tuple(s.physics.wind, s.physics.gust, s.physics.odometry_noise),
            std::tuple(Vec3{1, 2, 0}, 0.5, 0.01));
}

TEST(ScenarioFile, EveryKeyIsReadAndSurvivesSaving) {
  const Scratch scratch;
  const Scenario first = load_scenario(scratch.write("my site.yaml", full));
  save_scenario(first, scratch.path() / "new folder/copy.yaml");
  for (const Scenario& s : {first, load_scenario(scratch.path() / "new folder/copy.yaml")}) {
    expect_full_site_and_team(s);
    expect_full_settings(s);
  }
}

TEST(ScenarioFile, UtmCoordinatesSurviveSavingToTheLastBit) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> draw(0, 100);
  Scenario s{.workspace = {{5e5, 9.3e6, 0}, {5e5 + 100, 9.3e6 + 100, 100}}};
  Robot& robot = s.robots.emplace_back(
      Robot{.name = "r", .base = {5e5, 9.3e6}, .start = {5e5, 9.3e6, 0}, .tether_length = 300});
  for (int k = 0; k < 200; ++k) {
    robot.goals.push_back({{5e5 + draw(random), 9.3e6 + draw(random), std::exp(-draw(random))}});
  }
  EXPECT_EQ(parsed(scenario_to_yaml(s)).robots.at(0).goals, robot.goals);
}

TEST(ScenarioFile, SavedExponentsHaveThePointThatYaml11Needs) {
  Scenario s = parsed(plain);
  s.network.delay = 1e-5;
  EXPECT_TRUE(has(scenario_to_yaml(s), "delay: 1.0e-05\n"));
}

TEST(ScenarioFile, NamesStayText) {
  for (const char* name : {"no", "007", "null", "~", "</script><b>", "a\"b\\c", "# x: [", "дрон",
                           "无人机 🚁", "a,\u00A0b", "\\uD83D\\uDE81", "<<"}) {
    Scenario s = parsed(plain);
    s.robots[0].name = name;
    EXPECT_EQ(parsed(scenario_to_yaml(s)).robots[0].name, name);
  }
}

TEST(ScenarioFile, OtherSpellingsGiveTheSameScenario) {
  const std::string expected = scenario_to_yaml(parsed(plain));
  const std::string text = plain;
  const std::u16string wide(text.begin(), text.end());
  for (const std::string& variant :
       {"\xEF\xBB\xBF" + text,
        with("\n", "\r\n"),
        with("\n", "\r"),
        bytes_of(wide, false),
        bytes_of(wide, true),
        bytes_of(u"\uFEFF" + wide, false),
        bytes_of(u"\uFEFF" + wide, true),
        bytes_of(U"\uFEFF" + std::u32string(text.begin(), text.end()), false),
        "# caf\xE9 in Latin-1\n" + text,
        "%YAML:1.0\n---\n" + text + "...\n",
        "```yaml\n" + text + "```\n",
        text + "---\n",
        with("25", "\"25\""),
        with("25", "+2.5E1"),
        with("0.5", "' .5 '"),
        with("-9", "\u22129"),
        with("  ", "\u00A0\u00A0"),
        with("tether_length", "Tether-Length"),
        with("tether_length", "tetherLength"),
        with("robots", "ROBOTS"),
        with("home", "Home"),
        with("false", "Off"),
        with("version: 1\n", ""),
        text + "events:\nplanner: {}\n",
        with("[-9, 2]", "[-9, 2, 0]"),
        replaced(with("- name: r1", "- &one\n    name: r1"), "name: r2",
                 "name: r2\n    <<: *one")}) {
    EXPECT_EQ(scenario_to_yaml(parsed(variant)), expected) << variant;
  }
}

TEST(ScenarioFile, NamesBeyondTheBasicPlaneReadFromUtf16AndJson) {
  const std::string head = R"({"workspace":{"min":[0,0],"max":[5,5]},"robots":[{"name":")";
  const std::string tail = R"(","base":[0,0],"start":[1,1],"tether_length":9}]})";
  const auto wide = [](const std::string& text) {
    return std::u16string(text.begin(), text.end());
  };
  EXPECT_EQ(parsed(head + "\\ud83d\\ude81" + tail).robots[0].name, "🚁");
  EXPECT_EQ(parsed(bytes_of(wide(head) + u"🚁" + wide(tail), false)).robots[0].name, "🚁");
}

TEST(ScenarioFile, WritesACablesKeysOnlyWhereTheyWereGiven) {
  const ScenarioFile file("s.yaml", R"(workspace: {min: [-9, -9, 0], max: [9, 9, 3]}
defaults: {tether_length: 20, tether_mass: 0.01}
robots:
- {name: a, base: [0, 0], start: [1, 0, 1], tether_tension: 2, tether_friction: 0}
- {name: b, base: [0, 5], start: [1, 5, 1], tether_mass: 0.03}
planner: {max_wind: 6}
)");
  file.require_no_problems();
  const std::string text = scenario_to_yaml(file.scenario());
  const Scenario s = ScenarioFile("t.yaml", text).scenario();
  EXPECT_EQ(
      std::tuple(s.robots[0].tether_mass, s.robots[0].tether_tension, s.robots[0].tether_friction),
      std::tuple(0.01, 2.0, 0.0));
  EXPECT_EQ(s.robots[1].tether_mass, 0.03);
  EXPECT_EQ(s.robots[1].tether_tension, std::nullopt);
  EXPECT_EQ(s.planner.max_wind, 6.0);
  EXPECT_FALSE(has(text, "tether_diameter"));
}

TEST(ScenarioFile, OneMistakeGetsOneMessageWithItsLineAndKey) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {with("tether_length", "tether_lenght"),
       "s.yaml:5: defaults.tether_lenght: unknown key; did you mean 'tether_length'?"},
      {with("radius", "max_vel"), "5: defaults.max_vel: unknown key; did you mean 'max_velocity'?"},
      {with("together: false", "colour: red"), "16: mission.colour: unknown key; the nearest is"},
      {with("name: r2", "name: r2\n    Name: r3"),
       "12: robots[1].name: repeated key; it is also on line 11"},
      {with("0.5", "-0.5"), "5: defaults.radius: must be positive, not -0.5"},
      {with("0.5", ".nan"),
       "5: defaults.radius: expected a finite number with no unit, not '.nan'"},
      {with("0.5", "1e999"), "5: defaults.radius: expected a finite number"},
      {with("0.5", "50 cm"), "with no unit, not '50 cm'"},
      {with("0.5", "'0,5'"), "with a decimal point and no comma, not '0,5'"},
      {with("0.5", "1,5"), "write a point for the comma"},
      {with("radius: 0.5", "tether_mass: 20"), "5: defaults.tether_mass: must be at most 10"},
      {with("radius: 0.5", "max_jerk: [5, 5]"),
       "5: defaults.max_jerk: an aircraft's limit needs a z"},
      {with("radius: 0.5", "min_velocity: 1"), "5: defaults.min_velocity: must be negative"},
      {with("[8, 3, 2]", "[8, 3, 2, 1]"), "15: robots[1].goals[0]: expected [x, y] or [x, y, z]"},
      {with("home", "hmoe"), "10: robots[0].goals[1]: expected [x, y], [x, y, z] or home"},
      {with("    start: [-8, 2, 1]\n", ""), "7: robots[0].start: missing"},
      {with("[-9, 2]", "[-9, 2, 1]"), "8: robots[0].base: a base is on the ground"},
      {with("r2", "'=1+2'"), "11: robots[1].name: '=1+2' must not begin with =, +, - or @"},
      {with("r2", "r1"), "11: robots[1].name: 'r1' is also the name of robots[0]"},
      {with("r2", "caf\xE9"), "11: robots[1].name: 'caf\uFFFD' is in an unknown encoding"},
      {with("r2", R"("\e[2J")"), R"(11: robots[1].name: '\x1b[2J' must be UTF-8 text)"},
      {with("[10, 10, 3]", "[10, -10, 3]"), "2: workspace.max: y is -10, which is not above"},
      {with("[1, 2]", "[1, 0]"), "4: obstacles[0].box.size: must be positive"},
      {with("version: 1", "version: 2\nnew: 1"), "1: version: this release reads version 1, not 2"},
      {with("together: false", "time_limit: 1e9"), "16: mission.time_limit: must be at most 86400"},
      {with("mission: {together: false}", "network: {loss: 10}"),
       "network.loss: must be at most 1"},
      {with("mission: {together: false}", "events: [{at: 1, robot: r22, do: stop}]"),
       "16: events[0].robot: no robot is named 'r22'; the nearest is 'r2'"},
      {with("mission: {together: false}", "events: [{at: 1, do: fail}]"),
       "events[0].robot: missing"},
      {with("  - name: r2", "\t- name: r2"), "indent with spaces, not tabs"},
      {with("mission", "---\nmission"), "17: a second YAML document"},
      {"", "s.yaml:1: expected a scenario"},
      {"image: a.pgm\nresolution: 1\n", "this is an occupancy map"},
      {std::string("abcd\n\0", 6), "s.yaml:2: this is binary data"}};
  for (const auto& [text, message] : cases) {
    const std::string found = problems_of(text);
    EXPECT_TRUE(has(found, message));
    EXPECT_FALSE(has(found, "\n")) << found;
  }
}

TEST(ScenarioFile, AllProblemsComeAtOnceAndAHostCanStillAddItsOwn) {
  std::string text = replaced(with("[-8, 2, 1]", "[0, 0, 1]"), "0.5", "-1");
  ScenarioFile file("s.yaml", replaced(text, "together", "togther"));
  ASSERT_TRUE(file.can_plan());
  ASSERT_EQ(file.scenario().robots.size(), 1);
  file.add_problem(goal_key(0, 0), "too far");
  EXPECT_EQ(file.problems(),
            (std::vector<std::string>{
                "s.yaml:5: defaults.radius: must be positive, not -1",
                "s.yaml:9: robots[0].start: 'r1' starts at (0, 0), inside obstacles[0]",
                "s.yaml:15: robots[1].goals[0]: too far",
                "s.yaml:16: mission.togther: unknown key; did you mean 'together'?"}));
  EXPECT_FALSE(ScenarioFile("s.yaml", with("[10, 10, 3]", "big")).can_plan());
}

TEST(ScenarioFile, InputPastALimitIsRefused) {
  std::string bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n";
  for (int k = 1; k < 20; ++k) {
    bomb += fmt::format("a{0}: &a{0} [{1}]\n", k, repeated(fmt::format("*a{}, ", k - 1), 10));
  }
  EXPECT_TRUE(has(problems_of(bomb), "with aliases expanded"));
  EXPECT_TRUE(has(problems_of("a: &a [*a]"), "no anchor 'a' ends before here"));
  EXPECT_TRUE(has(problems_of("[&a x" + repeated(", *a", 10'001) + "]"), "limit of 10000"));
  EXPECT_TRUE(has(problems_of(repeated("[", 100'000)), "limit of 32 levels"));
  EXPECT_TRUE(has(problems_of(with("robots:\n", "robots:\n" + repeated("  - {}\n", 127))),
                  "robots: there are 129; the limit is 128"));
  const std::string circles = repeated("  - circle: {center: [5, 5], radius: 1}\n", 8000);
  EXPECT_TRUE(has(problems_of(with("obstacles:\n", "obstacles:\n" + circles)), "limit is 250000"));
  const std::string many = problems_of(with("[8, 0, 2]", repeated("x, ", 5000) + "x"));
  EXPECT_EQ(std::count(many.begin(), many.end(), '\n'), 100);
}

TEST(ScenarioFile, FilesThatCannotBeReadSayWhy) {
  const Scratch scratch;
  const auto error = [](const auto& path) { return error_of([&] { load_scenario(path); }); };
  EXPECT_TRUE(has(error(scratch.path() / "none.yaml"), "none.yaml: cannot be read: No such file"));
  EXPECT_TRUE(has(error(scratch.path()), "it is a folder"));
  std::filesystem::resize_file(scratch.write("big.yaml", ""), 17 << 20);
  EXPECT_TRUE(has(error(scratch.path() / "big.yaml"), "limit of 16 MiB"));
}

}  // namespace
}  // namespace tetherplan
