#include "campaign/generator.hpp"

#include <gtest/gtest.h>

#include <set>

#include "campaign/shrink.hpp"
#include "io/scenario_file.hpp"
#include "io/validate.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::campaign {
namespace {

/// The trips, flown one after another, slowly enough for any limits.
Log fly_by_hand(const Scenario& scenario, const Proof& proof) {
  Log log;
  for (const Robot& robot : scenario.robots) {
    log.tracks.push_back({.robot = robot.name, .t = {0}, .position = {robot.start}});
  }
  const auto hold_all = [&] {
    for (Track& track : log.tracks) {
      track.t.push_back(track.t.back() + 1);
      track.position.push_back(track.position.back());
    }
  };
  for (const Trip& trip : proof.trips) {
    for (const Vec2 corner : trip.path) {
      const Vec3 from = log.tracks[trip.robot].position.back();
      const Vec3 to = lift(corner, proof.goals[trip.robot].position.z);
      const int steps = 1 + static_cast<int>(distance(from, to) / 0.2);
      for (int k = 1; k <= steps; ++k) {
        hold_all();
        log.tracks[trip.robot].position.back() = lerp(from, to, 1.0 * k / steps);
      }
    }
  }
  for (int k = 0; k < 3; ++k) hold_all();
  return log;
}

Scenario open_pair() {
  Scenario scenario{.workspace = {{-10, -10}, {10, 10}}};
  scenario.robots = {{.name = "a", .base = {-9, 0}, .start = {-8, 0}, .tether_length = 40},
                     {.name = "b", .base = {-9, 5}, .start = {-8, 5}, .tether_length = 40}};
  return scenario;
}

TEST(Generator, TheCheckerPassesEveryProof) {
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    const Generated mission = generate(seed);
    for (const Proof& proof : mission.proofs) {
      Scenario one_set = mission.scenario;
      one_set.events.clear();
      one_set.mission.time_limit = 1e4;
      for (std::size_t i = 0; i < proof.goals.size(); ++i) {
        one_set.robots[i].goals = {proof.goals[i]};
      }
      for (const Fault& fault : check(one_set, fly_by_hand(one_set, proof)).faults) {
        ADD_FAILURE() << "seed " << seed << ": " << fault.kind << ": " << fault.message;
      }
    }
  }
}

TEST(Generator, EverySeedGivesAValidAndProvenMissionAndTogetherTheyVary) {
  std::set<std::size_t> team_sizes;
  int redirected = 0;
  int cut_off = 0;
  int on_the_ground = 0;
  for (std::uint64_t seed = 1; seed <= 150; ++seed) {
    const auto [scenario, proofs] = generate(seed);
    ASSERT_NO_THROW(require_valid(scenario)) << "seed " << seed;
    for (const GoalSet& goals : goal_sets(scenario)) {
      EXPECT_NE(std::ranges::find(proofs, goals, &Proof::goals), proofs.end()) << "seed " << seed;
    }
    team_sizes.insert(scenario.robots.size());
    redirected += !scenario.events.empty() && scenario.events[0].action == Event::Action::goals;
    cut_off += !scenario.network.blackouts.empty() || !scenario.network.partitions.empty();
    on_the_ground += scenario.workspace.max.z == 0;
  }
  EXPECT_EQ(team_sizes, (std::set<std::size_t>{2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}));
  EXPECT_GT(redirected, 30);
  EXPECT_GT(cut_off, 20);
  EXPECT_GT(on_the_ground, 20);
}

TEST(Generator, ASeedAlwaysGivesTheSameMission) {
  EXPECT_EQ(scenario_to_yaml(generate(7).scenario), scenario_to_yaml(generate(7).scenario));
  EXPECT_NE(scenario_to_yaml(generate(7).scenario), scenario_to_yaml(generate(8).scenario));
}

TEST(Witness, SendsTheFartherRobotThroughACorridorFirst) {
  Scenario scenario = open_pair();
  scenario.obstacles = {Box{{0, 6.8}, {4, 12}}, Box{{0, -6.8}, {4.1, 12}}};
  const auto trips = find_trips(scenario, Ground(scenario), {{{0.5, 0.03}}, {{8, 0.1}}});
  ASSERT_TRUE(trips);
  EXPECT_EQ(trips.value()[0].robot, 1);
  EXPECT_EQ(trips.value()[1].robot, 0);
}

TEST(Witness, MeasuresTheCableRoundTheCornersOfAWall) {
  Scenario scenario = open_pair();
  scenario.obstacles = {Box{{0, 4}, {2, 16}}};
  const auto trips = find_trips(scenario, Ground(scenario), {{{4, 0}}, home});
  ASSERT_TRUE(trips);
  EXPECT_NEAR(trips.value()[0].cable, std::hypot(8, 4) + 2 + std::hypot(3, 4), 1e-9);
}

TEST(Witness, ProvesNothingOfAnImpossibleMission) {
  Scenario scenario = open_pair();
  scenario.robots[0].goals = {{{5, 0}}};
  ASSERT_TRUE(proven_solvable(scenario));
  Scenario walled = scenario;
  walled.obstacles = {Box{{0, 0}, {0.1, 30}}};
  EXPECT_FALSE(proven_solvable(walled));
  Scenario short_cable = scenario;
  short_cable.robots[0].tether_length = 13.9;
  EXPECT_FALSE(proven_solvable(short_cable));
  scenario.events = {{3, Event::Action::goals, "b", {{{5, 1}}}}};
  EXPECT_FALSE(proven_solvable(scenario)) << "b is sent to where a will be";
}

TEST(Shrink, KeepsOnlyWhatTheFailureNeeds) {
  Scenario scenario = generate(1).scenario;
  scenario.obstacles.emplace_back(Circle{{100, 100}, 7});
  scenario.network = {.delay = 0.1, .loss = 0.5, .blackouts = {{"r1", 1, 2}}};
  const Scenario small = shrink(scenario, false, [](const Scenario& candidate) {
    const auto big = [](const Obstacle& obstacle) {
      return std::holds_alternative<Circle>(obstacle) && std::get<Circle>(obstacle).radius == 7;
    };
    return std::ranges::count(candidate.robots, "r2", &Robot::name) == 1 &&
           candidate.network.loss > 0 && std::ranges::any_of(candidate.obstacles, big);
  });
  EXPECT_NO_THROW(require_valid(small));
  ASSERT_EQ(small.robots.size(), 1);
  EXPECT_EQ(small.robots[0].goals.size(), 1);
  EXPECT_EQ(small.obstacles.size(), 1);
  EXPECT_TRUE(small.events.empty());
  EXPECT_TRUE(small.network.blackouts.empty());
  EXPECT_EQ(small.network.delay, 0);
  EXPECT_EQ(small.network.loss, 0.5);
}

}  // namespace
}  // namespace tetherplan::campaign
