#include "runtime/peers.hpp"

#include "runtime/digest.hpp"
#include "runtime/memory_links.hpp"
#include "runtime/support.hpp"

namespace tetherplan::runtime {
namespace {

/// r1 in a team of two, with r2's beacon in the test's hands.
class BeaconOfAPeer : public testing::Test {
 protected:
  void hear(const Beacon& beacon) {
    far_end.send_beacon(encode(beacon));
    peers.listen(clock.now(), problems);
    peers.inform(sequencer);
  }

  /// Keeps r1 on its first goal for a second.
  bool moves_on() {
    for (const double time : {1, 2}) sequencer.observe(0, {time, sequencer.goal(0).position});
    return sequencer.advance(0);
  }

  Scenario scenario = side_by_side(2);
  SimulatedClock clock;
  MemoryPeers::Network network;
  MemoryPeers near_end{network, "r1", clock};
  MemoryPeers far_end{network, "r2", clock};
  Settings settings;
  Problems problems{settings.problem_lifetime};
  Peers peers{near_end, scenario, 0, clock.now(), settings};
  mission::Sequencer sequencer{scenario, settings.mission};
};

TEST_F(BeaconOfAPeer, LetsTheMissionMoveOnWhenThatIsOnItsGoal) {
  hear({.robot = "r2", .progress = mission::Progress{}, .mission = mission_digest(scenario)});
  EXPECT_FALSE(moves_on());
  hear({.robot = "r2", .progress = {{0, {{0, 9}}}}, .mission = mission_digest(scenario)});
  EXPECT_TRUE(moves_on());
}

TEST_F(BeaconOfAPeer, ExcusesOneThatIsOffTheMission) {
  hear({.robot = "r2"});
  EXPECT_TRUE(moves_on());
}

TEST_F(BeaconOfAPeer, GivesNoCueFromAnotherMission) {
  scenario.robots[1].goals[0].position.y += 1;
  hear({.robot = "r2", .progress = {{1, {{0, 9}}}}, .mission = mission_digest(scenario)});
  EXPECT_FALSE(moves_on());
  peers.announce(clock.now(), sequencer.progress(0), problems);
  EXPECT_TRUE(problems.current(clock.now()).contains("other_mission"));
}

}  // namespace
}  // namespace tetherplan::runtime
