#include "runtime/mission_watch.hpp"

#include <array>

#include "runtime/bench.hpp"
#include "runtime/loop.hpp"

namespace tetherplan::runtime {
namespace {

class WatchedMission : public NodeBench {
 protected:
  std::optional<MissionOutcome::Kind> fly() {
    const std::array nodes{&start({.mission = true, .fake_vehicle = true})};
    MissionWatch watch(scenario.mission, clock.now(), {});
    std::optional<MissionOutcome> outcome;
    const auto over = [&] { return (outcome = watch.update(clock.now(), nodes)).has_value(); };
    run_until(over, nodes, clock, {});
    EXPECT_TRUE(nodes[0]->finished());
    return outcome ? std::optional(outcome->kind) : std::nullopt;
  }
};

TEST_F(WatchedMission, EndsWhenItIsDone) { EXPECT_EQ(fly(), MissionOutcome::Kind::done); }

TEST_F(WatchedMission, EndsOnAGoalThatIsImpossible) {
  scenario.robots[0].goals = {{{-5, 5, 1}}};
  EXPECT_EQ(fly(), MissionOutcome::Kind::impossible);
}

TEST_F(WatchedMission, EndsAtItsTimeLimit) {
  scenario.mission.time_limit = 1;
  EXPECT_EQ(fly(), MissionOutcome::Kind::out_of_time);
}

}  // namespace
}  // namespace tetherplan::runtime
