// Hosts that send a goal over and over.

#include <gtest/gtest.h>

#include "agent/access.hpp"
#include "agent/agent_core.hpp"
#include "agent/crew.hpp"

namespace tetherplan::test {
namespace {

const Scenario pair = open_floor({{{-9, 0}, {-8, 0}}, {{9, 8}, {8, 8}}});

TEST(GoalStream, TheSameGoalAtEveryStepChangesNothing) {
  const Goal goal{{6, 0, 2}};
  Crew once(pair);
  Crew often(pair);
  once.agents[0].set_goal(goal);
  often.before_step = [&](Agent& /*agent*/) { often.agents[0].set_goal(goal); };
  for (int k = 0; k < 120; ++k) {
    once.run(0.1);
    often.run(0.1);
    ASSERT_EQ(often.position(0), once.position(0)) << once.now;
  }
  EXPECT_EQ(often.activity(0), Activity::arrived);
}

// A control point takes two pieces of 0.5 s to have its effect, and the next knot and agreement
// add under half a second.
TEST(GoalStream, AGoalThatMovesIsFollowedWithoutStopping) {
  constexpr double speed = 0.5;
  Crew crew(pair);
  Vec3 goal;
  for (int k = 0; k < 200; ++k) {
    goal = {-8 + speed * crew.now, 0, 1};
    crew.agents[0].set_goal({goal});
    crew.run(0.1);
    if (crew.now < 5) continue;
    ASSERT_LT(distance(crew.position(0), goal), 1.5 * speed) << crew.now;
    ASSERT_NEAR(crew.agents[0].setpoint(crew.now).velocity.x, speed, 0.3 * speed) << crew.now;
  }
  crew.run(3);
  EXPECT_EQ(crew.activity(0), Activity::arrived);
  EXPECT_LT(distance(crew.position(0), goal), 1e-6);
}

TEST(GoalStream, AGoalThatDriftsBeyondTheCableKeepsItsReason) {
  Scenario scenario = pair;
  scenario.robots[0].tether_length = 10;
  Crew crew(scenario);
  for (int k = 0; k < 200; ++k) {
    crew.agents[0].set_goal({{6, 0.01 * k, 1}});
    if (crew.now > 1) {
      ASSERT_EQ(crew.activity(0), Activity::cable_too_short) << crew.now;
    }
    crew.run(0.02);
  }
}

TEST(GoalStream, AGoalThatIsReplacedDuringItsVoteIsNotFlownTo) {
  Crew crew(pair);
  crew.agents[0].set_goal({{0, 0, 1}});
  while (!AgentAccess::core(crew.agents[0]).protocol().voting().proposing()) crew.run(0.02);
  crew.agents[0].set_goal({{-8, 6, 1}});
  while (crew.now < 8) {
    crew.run(0.1);
    ASSERT_NEAR(crew.position(0).x, -8, 1e-6);
  }
  EXPECT_EQ(crew.activity(0), Activity::arrived);
}

TEST(GoalStream, AFarGoalThatJumpsAboutDoesNotFreezeTheRobot) {
  Crew crew(pair);
  for (int k = 0; k < 150; ++k) {
    crew.agents[0].set_goal({{8, k % 2 == 0 ? -1.0 : 1.0, 1}});
    crew.run(0.1);
  }
  EXPECT_GT(crew.position(0).x, 6);
}

}  // namespace
}  // namespace tetherplan::test
