#include "report/report.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace tetherplan::report {
namespace {

/// Robots in lanes 4 m apart, each flying to and fro along its own.
struct Lanes {
  Scenario scenario;
  Log log;
  Verdict verdict{.ok = true, .mission_time_s = 12.34};

  Lanes(int robots, double duration) {
    scenario.workspace = {{0, -2, 0}, {30, 4.0 * robots, 3}};
    for (int i = 0; i < robots; ++i) {
      const double y = 4.0 * i;
      const std::string name = fmt::format("r{}", i);
      scenario.robots.push_back(
          {.name = name, .base = {0, y}, .start = {2, y, 1}, .tether_length = 40});
      Track& track = log.tracks.emplace_back(Track{.robot = name});
      for (int k = 0; k * 0.05 <= duration; ++k) {
        const double t = track.t.emplace_back(k * 0.05);
        track.position.push_back({12 - 10 * std::cos(t / 5), y + std::sin(t), 1});
      }
    }
  }

  std::string page(const std::string& title = "") const {
    return html({.scenario = scenario, .verdict = verdict, .log = log, .title = title});
  }
};

bool has(const std::string& page, std::string_view text) {
  return page.find(text) != std::string::npos;
}

TEST(Report, GivesTheVerdictInWordsWithoutScripts) {
  Lanes lanes(2, 1);
  EXPECT_TRUE(has(lanes.page(), "<h1>Clean flight</h1>"));
  EXPECT_TRUE(has(lanes.page(), "The team of 2 finished the mission in 12.3 s, with no fault."));

  lanes.verdict = {.faults = {{"mission", 1, {"r0"}, "r0 ends 3 m from its goal"}}};
  EXPECT_TRUE(has(lanes.page(), "<h1>Mission not completed</h1>"));
  EXPECT_TRUE(has(lanes.page(), "r0 ends 3 m from its goal"));

  lanes.verdict.faults.push_back({"hook", 0.5, {"r0", "r1"}, "hooked"});
  EXPECT_TRUE(has(lanes.page(), "<h1>Flight failed</h1>"));
  EXPECT_TRUE(has(lanes.page(), "did not finish the mission, and the flight had 1 safety fault."));
}

TEST(Report, UsersTextIsNeitherMarkupNorASlotOfThePage) {
  const std::string text = "</script><b>{{data}}";
  Lanes lanes(1, 1);
  lanes.scenario.robots[0].name = lanes.log.tracks[0].robot = text;
  lanes.verdict = {.faults = {{text, 0, {text}, text}}, .notes = {text}, .not_checked = {text}};
  const std::string page = lanes.page(text);
  EXPECT_FALSE(has(page, "<b>"));
  EXPECT_TRUE(has(page, "&#60;/script&#62;&#60;b&#62;{{data}}"));
}

TEST(Report, CountsTheFaultsThatItDoesNotList) {
  Lanes lanes(1, 1);
  lanes.verdict = {.faults = std::vector<Fault>(250, {"limits", 0.5, {"r0"}, "too fast"})};
  EXPECT_TRUE(has(lanes.page(), "And 150 more."));
}

TEST(Report, ShowsALogOfOneSample) { EXPECT_TRUE(has(Lanes(1, 0).page(), "</html>")); }

TEST(Report, StaysUnderTenMegabytesFor32RobotsAnd15MinutesWithPhysics) {
  constexpr int robots = 32;
  constexpr int seconds = 900;
  const Lanes lanes(robots, seconds);
  std::mt19937 random(1);
  std::uniform_real_distribution<double> place(0, 30);
  const auto scribble = [&](std::size_t size) {
    std::vector<Vec3> points(size);
    for (Vec3& point : points) point = {place(random), place(random), place(random) / 10};
    return points;
  };

  std::vector<History> histories(robots);
  for (History& history : histories) {
    for (int k = 0; k < 2 * seconds; ++k) {
      history.plans.push_back({k / 2.0, scribble(12)});
      history.replans.push_back({k / 2.0, place(random)});
      history.statuses.push_back(
          {k / 2.0, {.activity = Activity::waiting, .message = fmt::to_string(place(random))}});
    }
  }
  PhysicsOutcome physics;
  for (int k = 0; k < 1200; ++k) {
    CableFrame& frame = physics.frames.emplace_back(CableFrame{.t = k * seconds / 1200.0});
    for (int i = 0; i < robots; ++i) frame.cables.push_back(scribble(30));
  }
  physics.pulled = physics.frames.back();

  const std::string page = html({.scenario = lanes.scenario,
                                 .verdict = lanes.verdict,
                                 .log = lanes.log,
                                 .flown = &lanes.log,
                                 .histories = histories,
                                 .physics = &physics});
  EXPECT_LT(page.size(), 10'000'000U);
}

}  // namespace
}  // namespace tetherplan::report
