#include <gtest/gtest.h>

#include "agent/crew.hpp"
#include "protocol/wire.hpp"

namespace tetherplan::test {
namespace {

/// One robot whose cable has gone over the top of a pillar and down its far side.
class Restart : public ::testing::Test {
 protected:
  static Scenario site() {
    Scenario scenario = open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, -8}}});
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

TEST_F(Restart, PassesOnItsFileUntilItHasRecovered) {
  const Agent waiting(site(), "r1",
                      {.startup = Startup::recover, .saved_state = crew.agents[0].save()});
  crew.agents.pop_back();
  restart(waiting.save(), there);
  expect_wrapped();
}

TEST_F(Restart, ACableThatWasLostStaysLost) {
  constexpr Vec3 through_the_pillar{-6, 2, 1};
  crew.agents[0].observe(crew.now, through_the_pillar);
  crew.run(2);
  ASSERT_EQ(crew.activity(0), Activity::cable_unknown);
  for (const Bytes& state : {crew.agents[0].save(), Bytes{}}) {
    restart(state, through_the_pillar);
    EXPECT_EQ(crew.activity(0), Activity::cable_unknown);
  }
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
  put(state, 28.5);
  put<std::uint32_t>(state, 0xc584ed60);
  crew.agents.pop_back();
  restart(state, there);
  expect_wrapped();
}

}  // namespace
}  // namespace tetherplan::test
