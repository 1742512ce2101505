#include <gtest/gtest.h>

#include <set>

#include "agent/crew.hpp"
#include "agent/wire.hpp"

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
  later[2] = 2;
  EXPECT_EQ(listener.receive(0, later), Receipt::other_version);
  EXPECT_EQ(listener.receive(0.5, message_of(speaker, 1)), Receipt::clock_off);

  Scenario other = pair();
  other.robots[1].radius = 0.5;
  Agent stranger(other, "r2");
  EXPECT_EQ(listener.receive(0, message_of(stranger, 0)), Receipt::other_scenario);
  Agent twin(pair(), "r1");
  EXPECT_EQ(listener.receive(1, message_of(twin, 1)), Receipt::repeated_name);
}

/// One robot whose cable has gone over the top of a pillar and down its far side.
class Restart : public ::testing::Test {
 protected:
  static Scenario site() {
    Scenario scenario = pair();
    scenario.obstacles.emplace_back(Box{{-3, 0}, {2, 2}});
    return scenario;
  }

  Restart() : crew(site()) {
    for (const Vec3 goal : {Vec3{-3, 4, 1}, Vec3{1, 3, 1}, there}) {
      crew.agents[0].set_goal({goal});
      crew.run(10);
    }
  }

  void restart(const Bytes& state, Vec3 observed) {
    crew.agents[0] = Agent(site(), "r1", {.startup = Startup::recover, .saved_state = state});
    crew.before_step = [this, observed](Agent& agent) {
      if (&agent == crew.agents.data()) agent.observe(crew.now, observed);
    };
    crew.run(2);
  }

  void expect_wrapped() {
    const std::vector<Vec2> cable = crew.agents[0].cable();
    ASSERT_EQ(cable.size(), 4U);
    EXPECT_LT(distance(cable[1], {-4, 1}), 1e-4);
    EXPECT_LT(distance(cable[2], {-2, 1}), 1e-4);
  }

  static constexpr Vec3 there{1, -2, 1};
  Crew crew;
};

TEST_F(Restart, RecoversTheCableFromItsFileAlone) {
  const Bytes state = crew.agents[0].save();
  crew.agents.pop_back();
  restart(state, there + Vec3{0.1, 0, 0});
  expect_wrapped();
}

TEST_F(Restart, RecoversTheCableFromItsPeersAlone) {
  restart({}, there);
  expect_wrapped();
}

TEST_F(Restart, StillKnowsWhereARetiredRobotLies) {
  crew.agents[1].set_goal({{5, -4, 1}});
  crew.run(15);
  crew.agents.pop_back();
  crew.agents[0].retire("r2");
  restart(crew.agents[0].save(), there);
  crew.before_step = nullptr;
  crew.agents[0].set_goal({{5, -4, 1}});
  crew.run(10);
  EXPECT_EQ(crew.activity(0), Activity::pinned);
}

TEST_F(Restart, WaitsForARobotThatWasRetiredWhileItWasDown) {
  crew.agents.pop_back();
  restart(crew.agents[0].save(), there);
  crew.agents[0].retire("r2");
  crew.agents[0].set_goal(home);
  crew.run(5);
  EXPECT_EQ(crew.agents[0].status().message, "no answer from r2");
  EXPECT_EQ(crew.position(0), there);
}

TEST_F(Restart, RefusesToMoveWhenTheVehicleIsSomewhereElse) {
  restart(crew.agents[0].save(), {5, 5, 1});
  EXPECT_FALSE(crew.agents[0].located());
  EXPECT_EQ(crew.activity(0), Activity::cable_unknown);
}

TEST_F(Restart, RefusesAStateThatIsDamagedOrAnothers) {
  Bytes state = crew.agents[0].save();
  EXPECT_THROW(restart(crew.agents[1].save(), there), Error);
  state[20] ^= 1;
  EXPECT_THROW(restart(state, there), Error);
}

// Written from the format's description, so that a change to the format fails here.
TEST_F(Restart, OpensVersionOneOfTheFormat) {
  Bytes state{'T', 'P', 'C', 'S', 1, 0, 2, 0, 'r', '1', 1, 0, 0, 1, 0};
  put(state, 0.0);
  for (const double x : {1, -2, 1, 1, -2, 1, 1, -2, 1}) put(state, x);
  put<std::uint16_t>(state, 4);
  for (const Vec3 bend : {Vec3{-9, 0, 0}, {-4, 1, -1}, {-2, 1, -1}, {1, -2, 0}}) {
    put(state, bend.x);
    put(state, bend.y);
    put(state, static_cast<std::int8_t>(bend.z));
  }
  put<std::uint32_t>(state, 0x181525d3);
  crew.agents.pop_back();
  restart(state, there);
  expect_wrapped();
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
