#include <gtest/gtest.h>

#include <set>

#include "agent/crew.hpp"
#include "protocol/wire.hpp"

namespace tetherplan::test {
namespace {

Scenario pair() { return open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, -8}}}); }

Bytes message_of(Agent& agent, double now) {
  const auto message = agent.step(now);
  return {message.begin(), message.end()};
}

TEST(Agent, ARobotOnItsGoalGivesWayAndComesBack) {
  Crew crew(pair());
  crew.agents[0].set_goal({{8, 0, 1}});
  crew.run(15);
  crew.agents[1].set_goal({{0, 12, 1}});
  crew.run(15);
  crew.agents[0].set_goal(home);
  std::set<std::string> said;
  for (int k = 0; k < 400; ++k) {
    crew.run(0.1);
    for (const Agent& agent : crew.agents) said.insert(agent.status().message);
  }
  EXPECT_TRUE(said.contains("giving way to r1"));
  EXPECT_TRUE(said.contains("waiting for r2") || said.contains("waiting for r1"));
  EXPECT_LT(distance(crew.position(0), {-8, 0, 1}), 1e-6);
  EXPECT_LT(distance(crew.position(1), {0, 12, 1}), 1e-6);
}

TEST(Agent, AStoppedRobotDoesNotGiveWayUntilItIsResumed) {
  Crew crew(open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, 0}}}));
  crew.agents[1].stop();
  crew.agents[0].set_goal({{0, 0.3, 1}});
  crew.run(20);
  EXPECT_EQ(crew.position(1), (Vec3{0, 0, 1}));
  EXPECT_EQ(crew.agents[0].status().message, "waiting for r2");
  crew.agents[1].resume();
  crew.run(20);
  EXPECT_LT(distance(crew.position(0), {0, 0.3, 1}), 0.2);
}

TEST(Agent, StopsWithinTwoSecondsFromFullSpeed) {
  Crew crew(pair());
  crew.agents[0].set_goal({{11, 0, 1}});
  crew.run(3);
  ASSERT_NEAR(crew.agents[0].setpoint(crew.now).velocity.x, 2, 0.05);
  crew.agents[0].stop();
  crew.run(2.3);
  EXPECT_EQ(crew.agents[0].setpoint(crew.now).velocity, Vec3{});
  EXPECT_EQ(crew.activity(0), Activity::stopped);
}

TEST(Agent, StaysPutWithNoAnswerUntilThePeerIsRetired) {
  Agent agent(pair(), "r1");
  agent.set_goal({{5, 5, 1}});
  for (int k = 0; k < 100; ++k) agent.step(0.05 * k);
  EXPECT_EQ(agent.status().message, "no answer from r2");
  EXPECT_EQ(agent.setpoint(5).position, (Vec3{-8, 0, 1}));
  agent.retire("r2");
  for (int k = 100; k < 400; ++k) agent.step(0.05 * k);
  EXPECT_LT(distance(agent.setpoint(20).position, {5, 5, 1}), 1e-6);
  EXPECT_THROW(agent.retire("nobody"), Error);
}

TEST(Agent, SaysWhatIsWrongWithAMessage) {
  Agent listener(pair(), "r1");
  listener.step(0);
  Agent speaker(pair(), "r2");
  const Bytes good = message_of(speaker, 0);
  EXPECT_EQ(listener.receive(0, good), Receipt::accepted);
  EXPECT_EQ(listener.receive(0, good), Receipt::ignored);
  for (std::size_t k = 3; k < good.size(); ++k) {
    Bytes damaged = good;
    damaged[k] ^= 0x10;
    ASSERT_EQ(listener.receive(0, damaged), Receipt::malformed) << "byte " << k;
    ASSERT_EQ(listener.receive(0, std::span(good).first(k)), Receipt::malformed) << "size " << k;
  }
  Bytes later = good;
  ++later[2];
  EXPECT_EQ(listener.receive(0, later), Receipt::other_version);
  EXPECT_EQ(listener.receive(0.5, message_of(speaker, 1)), Receipt::clock_off);

  Scenario other = pair();
  other.robots[1].radius = 0.5;
  Agent stranger(other, "r2");
  EXPECT_EQ(listener.receive(0, message_of(stranger, 0)), Receipt::other_scenario);
  Agent twin(pair(), "r1");
  EXPECT_EQ(listener.receive(1, message_of(twin, 1)), Receipt::repeated_name);
}

TEST(Agent, LateOdometryOfAVehicleOnItsSetpointChangesNothing) {
  Scenario scenario = open_floor({{{-12, 0}, {-11, 0}}});
  Robot& robot = scenario.robots[0];
  robot.max_velocity = {4, 4, 4};
  robot.max_acceleration = {8, 8, 8};
  robot.max_jerk = {30, 30, 30};
  Agent agent(scenario, "r1", {.vehicle = true});
  agent.set_goal({{11, 0, 1}});
  constexpr std::size_t late = 49;
  std::vector<Vec3> flown;
  for (std::size_t k = 0; k < 1200; ++k) {
    const double now = 0.01 * static_cast<double>(k);
    flown.push_back(agent.setpoint(now).position);
    if (k >= late) agent.observe(now - 0.01 * late, flown[k - late]);
    agent.step(now);
    ASSERT_LT(distance(agent.setpoint(now).position, flown.back()), 1e-9) << "at " << now;
  }
  EXPECT_EQ(agent.status().activity, Activity::arrived);
}

TEST(Agent, AnObservationFromTheFutureDoesNotShutOutLaterOnes) {
  Crew crew(pair(), {.vehicle = true});
  crew.before_step = [&](Agent& agent) {
    agent.observe(crew.now, agent.setpoint(crew.now).position);
  };
  crew.agents[0].observe(1e6, {-8, 0, 1});
  crew.agents[0].set_goal({{0, 0, 1}});
  crew.run(10);
  EXPECT_EQ(crew.activity(0), Activity::arrived);
}

TEST(Agent, TheCableFollowsAPilotWhileStopped) {
  Scenario scenario = pair();
  scenario.obstacles.emplace_back(Box{{-3, 0}, {2, 2}});
  Crew crew(scenario);
  crew.agents[0].stop();
  Vec3 at{-8, 0, 1};
  crew.before_step = [&](Agent& agent) {
    if (&agent == crew.agents.data()) agent.observe(crew.now, at);
  };
  for (const Vec3 to : {Vec3{-3, 4, 1}, {1, 3, 1}, {1, -2, 1}}) {
    const Vec3 from = at;
    for (int k = 1; k <= 200; ++k) {
      at = lerp(from, to, k / 200.0);
      crew.run(0.02);
    }
  }
  EXPECT_EQ(crew.agents[0].cable().size(), 4U);

  // The other robot knows of it, and keeps clear on its way past.
  crew.agents[1].set_goal({{2, 5, 1}});
  for (int k = 0; k < 150; ++k) {
    crew.run(0.1);
    ASSERT_GT(distance(crew.position(0), crew.position(1)), 1.2);
  }
  EXPECT_EQ(crew.activity(1), Activity::arrived);
}

}  // namespace
}  // namespace tetherplan::test
