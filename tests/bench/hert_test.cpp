#include "taut/hert.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "bench/ring.hpp"
#include "taut/timetable.hpp"

namespace tetherplan::bench {
namespace {

/// Flies the legs in steps too short for two cables to pass through each other unseen.
/// @return The least gap on the way.
double fly(const Scenario& scenario, Places& places, std::span<const Leg> legs,
           std::span<const Slot> slots) {
  constexpr double period = 0.01;  // No robot moves 4 cm in it [s].
  double least = infinity;
  double end = 0;
  for (const Slot& slot : slots) end = std::max(end, slot.end);
  for (int step = 0; step * period < end + period; ++step) {
    Places next = places;
    for (std::size_t k = 0; k < legs.size(); ++k) {
      const double share = (step * period - slots[k].begin) / (slots[k].end - slots[k].begin);
      if (share >= 0) next[legs[k].robot] = lerp(legs[k].from, legs[k].to, std::min(share, 1.0));
    }
    for (std::size_t k = 0; k < places.size(); ++k) {
      if (distance(places[k], next[k]) > 0.04 || next[k].z < radius) return -infinity;
    }
    places = next;
    least = std::min(least, least_gap(scenario, places));
  }
  return least;
}

/// Expects the plan to reach the goals with nothing touched, and gives its legs.
std::vector<Leg> plan_and_fly(const Scenario& scenario, Places places, const Places& goals) {
  const StraightCables world(scenario);
  const std::vector<Leg> legs = HertPlanner(world).plan(places, goals).value_or(std::vector<Leg>{});
  EXPECT_GT(fly(scenario, places, legs, timetable(world, legs)), 0.05);
  for (std::size_t k = 0; k < goals.size(); ++k) EXPECT_LT(distance(places[k], goals[k]), 1e-9);
  return legs;
}

TEST(Hert, ReachesRandomGoalsAndTouchesNothing) {
  constexpr int sets = 6;
  int detours = 0;
  for (const int count : {2, 5, 8}) {
    const Scenario scenario = with_random_goals(ring(count), inside_ring(sets, count));
    for (int set = 0; set < sets; ++set) {
      SCOPED_TRACE(testing::Message() << "robots and seed " << count << ", set " << set);
      const Places places = set > 0 ? goals_of(scenario, set - 1) : starts_of(scenario);
      detours += std::ssize(plan_and_fly(scenario, places, goals_of(scenario, set))) > count;
    }
  }
  EXPECT_GT(detours, 0);
}

TEST(Hert, GoesStraightWheneverSomeOrderAllowsIt) {
  constexpr int count = 4;
  constexpr int sets = 60;
  const Scenario scenario = with_random_goals(ring(count), inside_ring(sets, 1));
  const StraightCables world(scenario);
  HertPlanner planner(world);
  int possible = 0;
  for (int set = 1; set < sets; ++set) {
    const Places goals = goals_of(scenario, set);
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    bool straight = false;
    do {
      Places places = goals_of(scenario, set - 1);
      straight = std::ranges::all_of(order, [&](int robot) {
        const Leg leg{robot, places[robot], goals[robot]};
        places[robot] = goals[robot];
        return world.clear(leg, places);
      });
    } while (!straight && std::ranges::next_permutation(order).found);
    possible += straight;
    const auto legs = planner.plan(goals_of(scenario, set - 1), goals);
    EXPECT_EQ(legs && legs->size() == count, straight) << "set " << set;
  }
  EXPECT_GT(possible, 0);
  EXPECT_LT(possible, sets - 1);
}

TEST(Hert, TakesOneRobotRoundWhenCrossedCablesChangeWhichIsOnTop) {
  const Scenario scenario = ring(2);
  const Places places{{-4, 3, 8}, {4, 3, 3}};
  const Places goals{{-4, 3, 3}, {4, 3, 8}};
  const std::vector<Leg> legs = plan_and_fly(scenario, places, goals);
  const auto legs_of = [&](int robot) { return std::ranges::count(legs, robot, &Leg::robot); };
  EXPECT_EQ(std::min(legs_of(0), legs_of(1)), 1);
  EXPECT_GT(std::max(legs_of(0), legs_of(1)), 1);
}

TEST(Hert, ReelsOneRobotInWhenTwoSwapPlaces) {
  const Scenario scenario = ring(2);
  const Places places{{0, 3, 5}, {0, -3, 5}};
  const std::vector<Leg> legs = plan_and_fly(scenario, places, {places[1], places[0]});
  ASSERT_FALSE(legs.empty());
  const Vec3 base = lift(scenario.robots[legs[0].robot].base, 0.5);
  EXPECT_LT(to_segment(legs[0].to, base, legs[0].from), 1e-9);
}

TEST(Hert, FindsNoPlanForGoalsThatCannotBeHad) {
  const Scenario scenario = ring(2);
  const StraightCables world(scenario);
  HertPlanner planner(world);
  EXPECT_FALSE(planner.plan(starts_of(scenario), {{0, 0, 5}, {0, 0.5, 5}}));
  EXPECT_FALSE(planner.plan(starts_of(scenario), {{-12, 12, 9}, {-5, 0, 5}}));
}

TEST(Hert, RefusesObstacles) {
  Scenario scenario = ring(2);
  scenario.obstacles.emplace_back(Circle{{0, 0}, 1});
  const StraightCables world(scenario);
  EXPECT_THROW(HertPlanner{world}, Error);
}

TEST(Timetable, ALegWaitsOnlyForThoseInItsWay) {
  const Scenario scenario = ring(2);
  const std::vector<Leg> legs{
      {0, {0, 0, 5}, {6, 0, 5}}, {1, {-8, 0, 5}, {-6, 0, 5}}, {1, {-6, 0, 5}, {0, 0, 5}}};
  const std::vector<Slot> slots = timetable(StraightCables(scenario), legs);
  EXPECT_EQ(slots[1].begin, 0);
  EXPECT_LT(slots[1].end, slots[0].end);
  EXPECT_EQ(slots[2].begin, slots[0].end);
}

TEST(Timetable, LegsTakeTheTimesOfTheTextbookProfiles) {
  const Robot robot{.max_velocity{4, 4, 4}, .max_acceleration{2, 2, 2}, .max_jerk{2, 2, 2}};
  // Four spells of jerk, of t each, cover 2 j t^3.
  EXPECT_NEAR(time_to_fly(robot, {0.5, 0, 0}), 4 * 0.5, 1e-9);
  // Half a second at full acceleration between spells of 1 s makes 3 m/s, for 2 x 3.75 m.
  EXPECT_NEAR(time_to_fly(robot, {0, -7.5, 0}), 2 * 2.5, 1e-9);
  // Full speed takes 3 s and 6 m. Limits are for each axis, so only the longest side counts.
  EXPECT_NEAR(time_to_fly(robot, {5, 20, 20}), 3 + 8.0 / 4 + 3, 1e-9);
}

}  // namespace
}  // namespace tetherplan::bench
