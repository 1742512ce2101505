#include <gtest/gtest.h>

#include "bench/ring.hpp"

namespace tetherplan::bench {
namespace {

TEST(GoalSets, LeaveEachRobotRoomAlongItsChordAndAtItsStart) {
  constexpr int sets = 10;
  const GoalDraw draw = inside_ring(sets, 1);
  const Scenario scenario = with_random_goals(ring(8), draw);
  for (int set = 0; set < sets; ++set) {
    for (std::size_t k = 0; k < scenario.robots.size(); ++k) {
      Places places = goals_of(scenario, set);
      const Vec3 base = lift(scenario.robots[k].base, 0.5);
      while (distance(base, places[k]) >= 3) {
        ASSERT_GE(least_gap(scenario, places), draw.gap) << "set " << set << ", robot " << k;
        places[k] = places[k] + 0.2 * direction_of(base - places[k]);
      }
      places[k] = scenario.robots[k].start;
      ASSERT_GE(least_gap(scenario, places), draw.gap) << "set " << set << ", robot " << k;
    }
  }
}

TEST(GoalSets, AreInSightOfTheirBases) {
  Scenario scenario = ring(1);
  scenario.obstacles.emplace_back(Box{{0, 0}, {0.2, 24}, 5});
  int beyond = 0;
  const Scenario drawn = with_random_goals(scenario, inside_ring(100, 1));
  for (const Goal& goal : drawn.robots[0].goals) {
    if (goal.position.x > 0) continue;
    ++beyond;
    EXPECT_GT(0.5 + (goal.position.z - 0.5) * 10 / (10 - goal.position.x), 5 + radius);
  }
  EXPECT_GT(beyond, 0);
}

TEST(GoalSets, AreRefusedWhereThereIsNoRoom) {
  GoalDraw draw = inside_ring(1, 1);
  draw.region = {{0, 0, 5}, {0.1, 0.1, 5.1}};
  draw.restarts = 3;
  EXPECT_THROW(with_random_goals(ring(2), draw), Error);
}

}  // namespace
}  // namespace tetherplan::bench
