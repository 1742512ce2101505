// Planners that die and start again while their vehicles fly on. The checker judges each flight.

#include <gtest/gtest.h>

#include <functional>
#include <optional>

#include "core/flights.hpp"
#include "protocol/wire.hpp"
#include "tetherplan/agent.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::test {
namespace {

/// Each vehicle flies out the last trajectory that its agent gave it.
class Fleet {
 public:
  explicit Fleet(Scenario scenario) : scenario_(std::move(scenario)) {
    for (const Robot& robot : scenario_.robots) {
      agents_.emplace_back(Agent(scenario_, robot.name, {.vehicle = true}));
      flying_.push_back(agents_.back()->trajectory());
      log_.tracks.push_back({.robot = robot.name});
    }
  }

  Agent& operator[](int robot) { return agents_[robot].value(); }
  void kill(int robot) { agents_[robot].reset(); }
  void start(int robot, Startup startup, const Bytes& state = {}) {
    agents_[robot].emplace(scenario_, scenario_.robots[robot].name,
                           AgentOptions{.vehicle = true, .startup = startup, .saved_state = state});
  }

  void run(double seconds) {
    for (const double end = now + seconds; now < end - 1e-3;) {
      now += 0.02;
      for (int robot = 0; robot < std::ssize(agents_); ++robot) {
        const Bytes message = step(robot);
        for (auto& other : agents_) {
          if (other && !message.empty()) other->receive(now, message);
        }
        log_.tracks[robot].t.push_back(now);
        log_.tracks[robot].position.push_back(state(robot).position);
      }
    }
  }

  Bytes step(int robot) {
    if (!agents_[robot]) return {};
    Agent& agent = *agents_[robot];
    const State before = state(robot);
    agent.observe(now, before.position);
    const auto message = agent.step(now);
    if (agent.located()) flying_[robot] = agent.trajectory();
    EXPECT_LT(distance(state(robot).velocity, before.velocity), 1e-6) << "a jolt at " << now;
    return {message.begin(), message.end()};
  }

  State state(int robot) const { return flying_[robot].at(now); }
  bool committed(int robot) const { return flying_[robot].end_time() > now; }

  void expect_safe() const {
    for (const Fault& fault : check(scenario_, log_).faults) {
      EXPECT_TRUE(fault.kind != "collision" && fault.kind != "hook") << fault.message;
    }
  }

  double now = 0;

 private:
  Scenario scenario_;
  std::vector<std::optional<Agent>> agents_;
  std::vector<Trajectory> flying_;
  Log log_;
};

Scenario pair() { return open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, -8}}}); }
Scenario trio() { return open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, -8}}, {{9, 11}, {9, 10}}}); }

/// Leaves r2 dead on the way of r1.
void strand_r2(Fleet& fleet) {
  fleet[1].set_goal({{0, 0, 1}});
  fleet.run(10);
  fleet.kill(1);
  fleet.run(1);
}

void expect_r1_goes_round(Fleet& fleet) {
  fleet[0].set_goal({{7, 0, 1}});
  fleet.run(20);
  EXPECT_EQ(fleet[0].status().message, "arrived");
  fleet.expect_safe();
}

TEST(Restarts, AStraightCableStartLearnsWhereARetiredRobotLies) {
  for (const bool told_first : {false, true}) {
    Fleet fleet(trio());
    strand_r2(fleet);
    fleet[2].retire("r2");
    fleet.start(0, Startup::cable_straight);
    if (told_first) fleet[0].retire("r2");
    expect_r1_goes_round(fleet);
  }
}

TEST(Restarts, ARobotThatNeverStartedCanBeRetiredAtFirstBoot) {
  Fleet fleet(trio());
  fleet.kill(1);
  for (const int robot : {0, 2}) fleet.start(robot, Startup::cable_straight);
  fleet[0].retire("r2");
  expect_r1_goes_round(fleet);
}

TEST(Restarts, ARobotOutOfReachDoesNotVouchForARetiredOne) {
  Scenario scenario = trio();
  scenario.robots[0].tether_length = 22;
  scenario.robots[1].tether_length = 11;
  scenario.robots[2].tether_length = 4;
  for (const bool straight : {false, true}) {
    Fleet fleet(scenario);
    strand_r2(fleet);
    fleet.start(0, straight ? Startup::cable_straight : Startup::recover, fleet[0].save());
    if (!straight) fleet.start(2, Startup::recover, fleet[2].save());
    fleet.run(2);
    fleet[2].retire("r2");
    fleet[0].set_goal({{7, 0, 1}});
    fleet.run(15);
    EXPECT_EQ(fleet[0].status().message, "no answer from r2");
    fleet.expect_safe();
  }
}

TEST(Restarts, RecoveryInFlightWaitsForTheVehicleToComeToRest) {
  for (const bool from_file : {false, true}) {
    Fleet fleet(pair());
    fleet[0].set_goal({{11, 0, 1}});
    fleet[1].set_goal({{0, 11, 1}});
    fleet.run(4);
    const Bytes state = from_file ? fleet[0].save() : Bytes{};
    fleet.kill(0);
    fleet.run(0.5);
    fleet.start(0, Startup::recover, state);
    fleet.run(8);
    EXPECT_TRUE(fleet[0].located());
    fleet.expect_safe();
  }
}

/// Lays r1's cable over r2's, restarts, and sends r2 to the other side of it.
void expect_r1_stays_on_top(const std::function<void(Fleet&)>& restart) {
  Fleet fleet(pair());
  fleet[1].set_goal({{0, 6, 1}});
  fleet.run(12);
  fleet[0].set_goal({{6, 0, 1}});
  fleet.run(12);
  restart(fleet);
  fleet[0].stop();
  fleet[1].set_goal({{3, -6, 1}});
  fleet.run(30);
  EXPECT_EQ(fleet[1].status().message, "arrived");
  fleet.expect_safe();
}

TEST(Restarts, AStraightCableThatLayOnTopStaysOnTop) {
  expect_r1_stays_on_top([](Fleet& fleet) { fleet.start(0, Startup::cable_straight); });
}

TEST(Restarts, AStraightCableGoesOnTopOfThoseThatWereRecovered) {
  expect_r1_stays_on_top([](Fleet& fleet) {
    fleet.start(0, Startup::cable_straight);
    fleet.start(1, Startup::recover, fleet[1].save());
  });
}

TEST(Restarts, AStateSavedBeforeThePeersWereHeardHasNoLevelYet) {
  expect_r1_stays_on_top([](Fleet& fleet) {
    fleet.start(0, Startup::cable_straight);
    fleet.run(0.04);
    fleet.start(0, Startup::recover, fleet[0].save());
  });
}

TEST(Restarts, ARobotThatDiesWhileTheTeamIsBootingIsWhereItSaid) {
  Fleet fleet(trio());
  strand_r2(fleet);
  fleet.kill(2);
  for (const int robot : {0, 1}) fleet.start(robot, Startup::cable_straight);
  fleet[0].set_goal({{7, 0, 1}});
  fleet.run(3);
  EXPECT_EQ(fleet[0].status().message, "no answer from r3");
  fleet.kill(1);
  fleet.start(2, Startup::cable_straight);
  fleet.run(1);
  fleet[0].retire("r2");
  expect_r1_goes_round(fleet);
}

TEST(Restarts, AYesFromBeforeTheRestartStillBinds) {
  Fleet fleet(open_floor({{{-9, 0}, {-8, 0}}, {{0, -9}, {0, -4}}}));
  fleet.run(1);
  fleet[1].set_goal({{0, 0, 1}});
  Bytes last;
  for (int steps = 0; steps < 100; ++steps) {
    fleet.now += 0.02;
    const Bytes message = fleet.step(1);
    if (fleet.committed(1)) break;
    if (!message.empty()) fleet[0].receive(fleet.now, last = message);
    fleet[1].receive(fleet.now, fleet.step(0));
  }
  ASSERT_TRUE(fleet.committed(1));
  fleet.kill(1);
  fleet.start(0, Startup::recover, fleet[0].save());
  fleet[0].receive(fleet.now, last);
  fleet.run(10);
  fleet[0].retire("r2");
  fleet[0].set_goal({{7, 0, 1}});
  fleet.run(20);
  EXPECT_EQ(fleet[0].status().message, "no answer from r2");
  fleet.expect_safe();
}

}  // namespace
}  // namespace tetherplan::test
