#include "route/goal_region.hpp"

#include <gtest/gtest.h>

#include <utility>

#include "core/draws.hpp"
#include "core/flights.hpp"
#include "route/mapped_world.hpp"

namespace tetherplan::test {
namespace {

/// By Bellman and Ford's relaxation, from the nodes that see the goal.
std::vector<double> distances_to(const Team& team, const Roadmap& roadmap, Vec2 goal) {
  std::vector<double> lengths(roadmap.size(), infinity);
  roadmap.visit_near(goal, roadmap.range(), [&](const Roadmap::Node& node) {
    if (team.site.clear(node.at, goal, team[0].radius)) lengths[node.id] = distance(node.at, goal);
  });
  for (bool changed = true; std::exchange(changed, false);) {
    for (int node = 0; node < roadmap.size(); ++node) {
      for (const Roadmap::Link link : roadmap.links(node)) {
        if (lengths[node] + link.cost >= lengths[link.to]) continue;
        lengths[link.to] = lengths[node] + link.cost;
        changed = true;
      }
    }
  }
  return lengths;
}

TEST(GoalRegion, GivesShortestDistancesInWhateverOrderItIsAsked) {
  Scenario scenario = open_floor({{{-10, 0}, {-8, 0}}});
  scenario.obstacles = {Box{{0, 0}, {0.2, 16}}, Box{{-2, 8}, {4, 0.2}}, Box{{0, -10}, {30, 0.2}}};
  const MappedWorld world(scenario, Rule::layered, false);
  const Roadmap& roadmap = world.roadmap(0);
  const std::vector<double> expected = distances_to(world.team, roadmap, {6, 1});
  ASSERT_GT(std::ranges::count(expected, infinity), 0) << "the strip behind the long wall";

  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    Draws draws(seed);
    GoalRegion target(world.team, 0, roadmap);
    ASSERT_EQ(target.set({6, 1, 1}, {}, false, draws.point(12)), GoalRegion::Flaw::none);
    for (int k = 0; k < 30; ++k) {
      const int node = static_cast<int>(draws.between(0, roadmap.size()));
      EXPECT_LE(target.estimate_from(node).length, expected[node] + 1e-4) << "seed " << seed;
      const double found = target.distance_from(node);
      EXPECT_NEAR(std::min(found, 1e3), std::min(expected[node], 1e3), 1e-4) << "seed " << seed;
      EXPECT_TRUE(target.estimate_from(node).exact) << "seed " << seed;
    }
  }
}

}  // namespace
}  // namespace tetherplan::test
