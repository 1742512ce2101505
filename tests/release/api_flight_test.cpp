// A program that simulates and judges flights with release 1.0's API.

#include <algorithm>
#include <tetherplan/agent.hpp>
#include <tetherplan/check.hpp>
#include <tetherplan/scenario.hpp>
#include <tetherplan/simulate.hpp>
#include <tetherplan/types.hpp>

#include "support.hpp"

namespace release {
namespace {

tp::Scenario site() { return tp::load_scenario(stored("flight/site.yaml")); }

TEST(Flights, AResultDescribesTheMission) {
  const tp::Result result = tp::simulate(site());
  EXPECT_TRUE(result.success);
  const std::optional<double>& time = result.mission_time_s;
  EXPECT_GT(time.value(), 0.9);  // r1 has at least 1.8 m to go in x, at 2 m/s.

  const tp::Verdict& verdict = result.verdict;
  EXPECT_TRUE(verdict.ok && verdict.faults.empty() && verdict.not_checked.empty());
  EXPECT_EQ(verdict.mission_time_s, time);
  EXPECT_GT(verdict.mean_distance_m, 1.5);
  EXPECT_NEAR(verdict.max_cable_used, (std::hypot(4, 0.5) + 1.5) / 12, 0.1);
  EXPECT_NEAR(verdict.min_gap_m.value(), 6 - 2 * 0.3, 0.5);
  EXPECT_FALSE(verdict.physics || result.flown);

  const tp::Log& log = result.planned;
  ASSERT_EQ(log.tracks.size(), 2U);
  const tp::Track& track = log.tracks[0];
  EXPECT_EQ(track.robot, "r1");
  EXPECT_NEAR(track.t.at(1) - track.t.at(0), 0.05, 1e-9);
  EXPECT_EQ(track.velocity.size(), track.t.size());
  EXPECT_EQ(track.acceleration.size(), track.t.size());
  EXPECT_LE(apart(track.position.back(), {0, 3.5, 1.5}), 0.201);
  EXPECT_TRUE(tp::check(site(), log).ok);

  const std::vector<tp::Status>& statuses = result.statuses;
  ASSERT_EQ(statuses.size(), 2U);
  EXPECT_EQ(statuses[1].activity, tp::Activity::arrived);
  const std::size_t& replans = result.replans;
  EXPECT_GE(replans, 2U);
  const tp::Timing& timing = result.replan_ms;
  EXPECT_TRUE(timing.p50 <= timing.p99 && timing.p99 <= timing.max && timing.mean <= timing.max);
}

TEST(Flights, ACopyOfAResultSavesTheFilesOfRun) {
  tp::Result result;
  EXPECT_FALSE(result.success);
  result = tp::simulate(site(), {.seed = 5, .rule = tp::Rule::paper});
  const tp::Result copy = result;
  result = {};
  const Scratch scratch;
  copy.save(scratch / "out");
  for (const char* file : {"out/summary.json", "out/report.html"}) {
    EXPECT_FALSE(contents(scratch / file).empty());
  }
  EXPECT_TRUE(tp::check(tp::load_scenario(scratch / "out/scenario.yaml"),
                        tp::load_log(scratch / "out/trajectory.csv"))
                  .ok);
  EXPECT_THROW(copy.save(scratch / "out/summary.json/under-a-file"), tp::Error);
}

TEST(Flights, PhysicsAddsTheFlownMotion) {
  tp::Scenario scenario = site();
  scenario.physics = {.wind = {0.5, 0, 0}, .gust = 0.1, .odometry_noise = 0.002};
  const tp::Result result = tp::simulate(scenario, {.physics = true});
  EXPECT_TRUE(result.success);
  const std::optional<tp::Log>& flown = result.flown;
  EXPECT_NE(flown.value().tracks.at(0).position, result.planned.tracks.at(0).position);
  EXPECT_FALSE(result.verdict.physics.value().tangled);
}

TEST(Flights, ASeedGivesOneFlightOnABadNetwork) {
  tp::Scenario scenario = site();
  scenario.network = {.delay = 0.05,
                      .jitter = 0.02,
                      .loss = 0.1,
                      .duplicate = 0.1,
                      .blackouts = {{.robot = "r1", .from = 0, .to = 1}},
                      .partitions = {{.robots = {"r2"}, .from = 1, .to = 2}}};
  const tp::Result first = tp::simulate(scenario, {.seed = 4});
  EXPECT_TRUE(first.success);
  EXPECT_EQ(tp::simulate(scenario, {.seed = 4}).planned.tracks.at(0).position,
            first.planned.tracks.at(0).position);
}

TEST(Flights, EventsActOnTheMission) {
  using Action = tp::Event::Action;
  tp::Scenario scenario = site();
  scenario.events = {{.at = 0, .action = Action::stop},
                     {.at = 1, .action = Action::goals, .robot = "r1", .goals = {{{-2, 6, 1}}}},
                     {.at = 2, .action = Action::fail, .robot = "r2"},
                     {.at = 3, .action = Action::retire, .robot = "r2"},
                     {.at = 8, .action = Action::resume}};
  const tp::Result result = tp::simulate(scenario);
  EXPECT_TRUE(result.success);
  EXPECT_GT(result.mission_time_s.value(), 8);
  EXPECT_LE(apart(result.planned.tracks.at(0).position.back(), {-2, 6, 1}), 0.201);
  EXPECT_EQ(result.statuses.at(1).activity, tp::Activity::retired);
}

TEST(Flights, AnUnfinishedMissionIsAResult) {
  const tp::Result result = tp::simulate(tp::load_scenario(stored("flight/short-cable.yaml")));
  EXPECT_FALSE(result.success || result.mission_time_s || result.verdict.min_gap_m);
  EXPECT_EQ(result.verdict.faults.at(0).kind, "mission");
  EXPECT_EQ(result.statuses.at(0).activity, tp::Activity::cable_too_short);
}

TEST(Flights, ProgressIsToldAndMayAbandonTheRun) {
  struct Enough {};
  tp::Scenario scenario = site();
  scenario.robots[0].goals.push_back({{9, 9, 1}});
  scenario.robots[0].tether_length = 30;
  std::vector<double> times;
  const auto progress = [&](double time, double done) {
    EXPECT_TRUE(done >= 0 && done <= 1) << done;
    times.push_back(time);
    if (times.size() == 3) throw Enough{};
  };
  EXPECT_THROW(tp::simulate(scenario, {.progress = progress}), Enough);
  EXPECT_NEAR(times.at(2) - times.at(1), 1, 0.5);
}

TEST(Flights, CheckJudgesALogMadeInCode) {
  tp::Track through_the_pillar{.robot = "r1"};
  for (int k = 0; k <= 100; ++k) {
    through_the_pillar.t.push_back(0.1 * k);
    through_the_pillar.position.push_back({-2 + 0.04 * k, 3 - 0.06 * k});
  }
  const tp::Track parked{.robot = "r2", .t = {0}, .position = {{-2, -3}}};
  const tp::Log log{.tracks = {through_the_pillar, parked}, .has_altitude = false};
  const tp::Verdict verdict = tp::check(site(), log);
  EXPECT_FALSE(verdict.ok || verdict.mission_time_s || verdict.not_checked.empty());
  const auto fault = std::ranges::find(verdict.faults, "obstacle", &tp::Fault::kind);
  ASSERT_NE(fault, verdict.faults.end());
  EXPECT_EQ(fault->robots, Names{"r1"});
  EXPECT_FALSE(fault->message.empty());
}

TEST(Flights, CheckCanSimulateTheCables) {
  const tp::Log log = tp::load_log(stored("flight/trajectory.csv"));
  const tp::PhysicsVerdict physics = tp::check(site(), log, {.physics = true}).physics.value();
  EXPECT_FALSE(physics.tangled);
  EXPECT_TRUE(physics.robots.empty());
}

TEST(Flights, BadInputThrows) {
  const Scratch scratch;
  EXPECT_THROW(tp::load_scenario(scratch / "missing.yaml"), tp::Error);
  EXPECT_THROW(tp::load_log(scratch / "missing.csv"), tp::Error);
  EXPECT_THROW(tp::save_scenario(tp::Scenario{}, scratch / "empty.yaml"), tp::Error);
  EXPECT_THROW(tp::simulate(tp::Scenario{}), tp::Error);
  const tp::Log stranger{{{"nobody", {0}, {{0, 0, 1}}}}};
  EXPECT_THROW(tp::check(site(), stranger), tp::Error);
}

}  // namespace
}  // namespace release
