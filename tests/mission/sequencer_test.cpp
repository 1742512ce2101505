#include "mission/sequencer.hpp"

#include <gtest/gtest.h>

#include <array>
#include <random>

namespace tetherplan::mission {
namespace {

using Robots = std::vector<std::size_t>;

constexpr std::array<Vec2, 2> free_cable{};
constexpr std::array<Vec2, 3> wound_cable{};
constexpr Vec3 start{0, 7, 0};
constexpr Vec3 elsewhere{-50, 0, 0};

/// Robots with three goals, two and none.
Scenario errands(bool together) {
  return {.robots = {{.start = start, .goals = {{{1}}, {{2}}, {{3}}}},
                     {.start = start, .goals = {{{4}}, home}},
                     {.start = start}},
          .mission = {.together = together}};
}

void place(Sequencer& sequencer, std::size_t robot, double time, bool on_goal) {
  const Goal& goal = sequencer.goal(robot);
  const Vec3 target = goal.home ? start : goal.position;
  sequencer.observe(robot, {time, on_goal ? target : elsewhere, free_cable});
}

TEST(OnGoal, IsWithinTheTolerance) {
  Sequencer sequencer(errands(true));
  sequencer.observe(0, {0, {1, 0.1, 0.1}, free_cable});
  EXPECT_TRUE(sequencer.on_goal(0));
  sequencer.observe(0, {1, {1, 0.15, 0.15}, free_cable});
  EXPECT_FALSE(sequencer.on_goal(0));
}

TEST(OnGoal, NeedsAFreeCableOnlyAtHome) {
  Sequencer sequencer(errands(true));
  sequencer.observe(0, {0, {1, 0, 0}, wound_cable});
  EXPECT_TRUE(sequencer.on_goal(0));
  sequencer.observe(2, {0, start, wound_cable});
  EXPECT_FALSE(sequencer.on_goal(2));
  sequencer.observe(2, {1, start, free_cable});
  EXPECT_TRUE(sequencer.on_goal(2));
}

TEST(OnGoal, WaitsUntilTheHostCallsTheRobotSettled) {
  Sequencer sequencer(errands(true));
  sequencer.observe(0, {.position = {1, 0, 0}, .cable = free_cable, .settled = false});
  EXPECT_FALSE(sequencer.on_goal(0));
}

/// A host that sees the whole team at once, as the simulator does.
struct WholeTeam {
  explicit WholeTeam(bool together) : sequencer(errands(together)) {}

  void see(const std::vector<bool>& there) {
    ++time;
    for (std::size_t i = 0; i < there.size(); ++i) place(sequencer, i, time, there[i]);
  }
  Robots moved_on(const std::vector<bool>& there) {
    see(there);
    Robots robots;
    for (std::size_t i = 0; i < there.size(); ++i) {
      if (!sequencer.retired(i) && sequencer.advance(i)) robots.push_back(i);
    }
    return robots;
  }
  bool finished(const std::vector<bool>& there) {
    see(there);
    return sequencer.all_on_last_goals();
  }

  Sequencer sequencer;
  double time = 0;
};

TEST(SeenAtOnce, TogetherWaitsForEveryoneAtTheSameSample) {
  WholeTeam team(true);
  EXPECT_EQ(team.sequencer.goal(2), home);
  EXPECT_EQ(team.moved_on({true, true, false}), Robots{});
  EXPECT_EQ(team.moved_on({false, true, true}), Robots{});
  EXPECT_EQ(team.moved_on({true, true, true}), (Robots{0, 1}));
  EXPECT_FALSE(team.finished({true, true, true}));
  EXPECT_EQ(team.moved_on({true, true, true}), (Robots{0}));
  EXPECT_FALSE(team.finished({true, false, true})) << "the second has given way";
  EXPECT_TRUE(team.finished({true, true, true}));
  EXPECT_EQ(team.sequencer.share_reached(), 1);
}

TEST(SeenAtOnce, OtherwiseEachMovesOnByItself) {
  WholeTeam team(false);
  EXPECT_EQ(team.moved_on({false, true, false}), (Robots{1}));
  EXPECT_EQ(team.sequencer.goal(1), home);
  EXPECT_EQ(team.sequencer.goal(0), Goal{{1}});
}

TEST(SeenAtOnce, ExcusesARetiredRobotAndRestartsAReplacedList) {
  WholeTeam team(true);
  team.sequencer.retire(0);
  EXPECT_EQ(team.moved_on({false, true, true}), (Robots{1}));
  team.sequencer.replace_goals(1, std::vector<Goal>{{{9}}});
  EXPECT_EQ(team.sequencer.goal(1), Goal{{9}});
  EXPECT_TRUE(team.finished({false, true, true}));
}

TEST(SeenAtOnce, NewGoalsReopenAMissionThatWasDone) {
  for (const bool together : {true, false}) {
    WholeTeam team(together);
    for (int leg = 0; leg < 4; ++leg) team.moved_on({true, true, true});
    ASSERT_TRUE(team.sequencer.done(0));
    team.sequencer.replace_goals(2, std::vector<Goal>{{{9}}});
    team.moved_on({true, true, false});
    for (const std::size_t robot : Robots{0, 1, 2}) EXPECT_FALSE(team.sequencer.done(robot));
    team.moved_on({true, true, true});
    for (const std::size_t robot : Robots{0, 1, 2}) EXPECT_TRUE(team.sequencer.done(robot));
  }
}

// The rules of docs/cli.md, written as a queue of goals for each robot.
TEST(SeenAtOnce, FollowsTheDocumentedRulesThroughRandomEvents) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    std::mt19937 random(seed);
    const bool together = seed % 2 == 0;
    WholeTeam team(together);
    std::vector<std::vector<Goal>> queues{{{{1}}, {{2}}, {{3}}}, {{{4}}, home}, {home}};
    std::vector<bool> retired(3);
    for (int sample = 0; sample < 60; ++sample) {
      if (const std::size_t robot = random() % 24; robot < 3) {
        queues[robot].resize(1 + random() % 4);
        for (Goal& goal : queues[robot]) goal = {{static_cast<double>(random() % 1000)}};
        team.sequencer.replace_goals(robot, queues[robot]);
      }
      if (const std::size_t robot = random() % 150; robot < 3) {
        retired[robot] = true;
        team.sequencer.retire(robot);
      }
      std::vector<bool> there(3);
      bool all_there = true;
      for (std::size_t i = 0; i < 3; ++i) {
        there[i] = random() % 4 != 0;
        all_there = all_there && (there[i] || retired[i]);
      }
      Robots expected;
      for (std::size_t i = 0; i < 3; ++i) {
        if (retired[i] || queues[i].size() == 1 || !(together ? all_there : there[i])) continue;
        queues[i].erase(queues[i].begin());
        expected.push_back(i);
      }
      ASSERT_EQ(team.moved_on(there), expected);
      for (std::size_t i = 0; i < 3; ++i) ASSERT_EQ(team.sequencer.goal(i), queues[i].front());
    }
  }
}

/// The first of two robots, which only hears of the second, as a node does.
class HeardLate : public testing::Test {
 protected:
  void restart() { sequencer = Sequencer(scenario, settings); }
  void hear(std::uint32_t leg, std::optional<Stay> stay) {
    sequencer.set_progress(1, Progress{leg, stay});
  }
  void update(double time, bool on_goal) {
    place(sequencer, 0, time, on_goal);
    sequencer.advance(0);
  }
  void stay(double from, double to) {
    update(from, true);
    update(to, true);
  }
  std::uint32_t leg() const { return sequencer.progress(0).leg; }

  Scenario scenario{.robots = {{.start = start, .goals = {{{1}}, home}},
                               {.start = start, .goals = {{{2}}, home}}}};
  Settings settings{.min_stay = 0.2};
  Sequencer sequencer{scenario, settings};
};

TEST_F(HeardLate, WaitsForAPeerThatItHasNotHeard) {
  stay(1, 9);
  EXPECT_EQ(leg(), 0U);
  EXPECT_EQ(sequencer.legs(0), 2U);
  EXPECT_EQ(sequencer.awaited(0), Robots{1});
}

TEST_F(HeardLate, MovesOnOnlyWhenBothWereThereAtOnce) {
  hear(0, {{1, 4}});
  stay(5, 6);
  EXPECT_FALSE(sequencer.goal(0).home);
  hear(0, {{5.5, 6}});
  update(6.1, true);
  EXPECT_TRUE(sequencer.goal(0).home);
}

TEST_F(HeardLate, NeedsTheStaysToOverlapForLongEnough) {
  hear(0, {{5.9, 6}});
  stay(5, 6.5);
  EXPECT_EQ(leg(), 0U);
  EXPECT_EQ(sequencer.awaited(0), Robots{}) << "the peer is there, and only time is lacking";
  hear(0, {{5.9, 6.2}});
  update(6.6, true);
  EXPECT_EQ(leg(), 1U);
}

TEST_F(HeardLate, ForgetsAStayThatWasBrokenToGiveWay) {
  stay(1, 4);
  update(4.1, false);
  hear(0, {{3, 4.5}});
  stay(5, 6);
  EXPECT_EQ(leg(), 0U);
}

TEST_F(HeardLate, FollowsAPeerThatHasMovedOn) {
  hear(1, std::nullopt);
  update(1, false);
  update(2, false);
  EXPECT_EQ(leg(), 1U);
  hear(2, std::nullopt);
  update(3, false);
  EXPECT_TRUE(sequencer.done(0));
  EXPECT_TRUE(sequencer.goal(0).home);
}

TEST_F(HeardLate, DoesNotWaitForTheRetiredOrThoseOffTheMission) {
  sequencer.set_progress(1, std::nullopt);
  stay(1, 2);
  EXPECT_EQ(leg(), 1U);
  hear(0, std::nullopt);
  stay(3, 4);
  EXPECT_FALSE(sequencer.done(0)) << "the peer is back on the mission";
  sequencer.retire(1);
  update(5, true);
  EXPECT_TRUE(sequencer.done(0));
}

TEST_F(HeardLate, GoesOnAloneUntilTheLastGoalIfNotTogether) {
  scenario.mission.together = false;
  restart();
  hear(0, {{0, 9}});
  stay(1, 2);
  stay(3, 4);
  EXPECT_EQ(leg(), 1U);
  hear(1, {{3, 9}});
  update(5, true);
  EXPECT_TRUE(sequencer.done(0));
}

TEST_F(HeardLate, KeepsARobotWithFewerGoalsOnItsLast) {
  scenario.robots[0].goals.pop_back();
  restart();
  sequencer.set_progress(0, Progress{.leg = 1});
  EXPECT_FALSE(sequencer.done(0));
  EXPECT_EQ(sequencer.goal(0), scenario.robots[0].goals[0]);
}

TEST_F(HeardLate, TakesALegPastTheEndAsTheEnd) {
  sequencer.set_progress(0, Progress{.leg = 99});
  EXPECT_EQ(leg(), 2U);
  EXPECT_TRUE(sequencer.goal(0).home);
}

}  // namespace
}  // namespace tetherplan::mission
