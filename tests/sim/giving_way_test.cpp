// Whole missions in which giving way by itself would go round in circles.

#include <fmt/format.h>

#include "sim/missions.hpp"

namespace tetherplan::sim {
namespace {

// The lane has 0.3 m more than two robots need, and each goal lies on the other's cable.
const std::string tight_lane = R"(robots:
- {name: a, base: [-9, 0], start: [-4, 0, 1], goals: [[2, 0, 1], home]}
- {name: b, base: [9, 0], start: [4, 0, 1], goals: [[-2, 0, 1], home]}
obstacles: [box: {center: [0, 2.35], size: [30, 2]}, box: {center: [0, -2.35], size: [30, 2]}]
)";

TEST(TakingTurns, RobotsPassInATightLaneOnEverySeed) {
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    SCOPED_TRACE(seed);
    expect_clean(in_room(tight_lane), {.seed = seed});
  }
}

TEST(TakingTurns, OnALossyNetworkToo) {
  expect_clean(in_room(tight_lane + "network: {delay: 0.1, jitter: 0.1, loss: 0.3}"));
}

TEST(TakingTurns, AStopOrABlackoutAtAnyMomentOnlyDelaysThem) {
  for (int at = 5; at <= 35; at += 6) {
    SCOPED_TRACE(at);
    expect_clean(
        in_room(tight_lane + fmt::format("network: {{blackouts: [{{robot: a, from: {}, to: {}}}]}}",
                                         at, at + 50)));
    expect_clean(in_room(
        tight_lane + fmt::format("events: [{{at: {}, robot: b, do: stop}}, {{at: {}, do: resume}}]",
                                 at, at + 50)));
  }
}

// Two robots need 1.2 m and half their altitude between them. The lane allows 1.8 m.
TEST(TakingTurns, RobotsComeDownToPassWhereHeightCostsRoom) {
  expect_clean(in_room(R"(robots:
- {name: a, base: [-9, 0], start: [-6, 0, 0.8], goals: [[-3, 0, 2.4], [5, 0, 2.4]]}
- {name: b, base: [9, 0], start: [6, 0, 0.8], goals: [[3, 0, 2.4], [-5, 0, 2.4]]}
obstacles: [box: {center: [0, 2.5], size: [30, 2]}, box: {center: [0, -2.5], size: [30, 2]}]
planner: {cable_trail: 0.5})"));
}

}  // namespace
}  // namespace tetherplan::sim
