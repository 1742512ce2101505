// Agents whose cables are taut, on vehicles that are not where any plan has put them.
#include "agent/fleet.hpp"
#include "core/taut_robot.hpp"

namespace tetherplan::test {
namespace {

/// The start of "a" is far from its base, so there is room for things between the two.
Scenario sky(std::vector<Obstacle> obstacles = {}) {
  return {.workspace = {{-50, -50, 0}, {50, 50, 50}},
          .obstacles = std::move(obstacles),
          .robots = {aircraft("a", {0, 0, 1}, {12, 0, 5})},
          .tether_model = TetherModel::taut};
}

/// Starts the planner of "a" with its vehicle at a place, and sends it home.
/// @return How near it comes to `post`, seen from above.
double go_home_from(Fleet& fleet, Vec3 place, Vec2 post) {
  fleet.kill(0);
  fleet.carry(0, place - fleet.position(0));
  fleet.run(0.1);
  fleet.start(0, Startup::cable_straight);
  fleet[0].set_goal(home);
  double nearest = infinity;
  for (int k = 0; k < 400; ++k) {
    fleet.run(0.1);
    nearest = std::min(nearest, distance(flat(fleet.position(0)), post));
  }
  return nearest;
}

TEST(TautAgent, GoesRoundAMastThatCutsOrGrazesItsWayHome) {
  for (const Vec3 place : {Vec3{0, 10, 5}, {0, 13, 5}}) {
    Fleet fleet(sky({Circle{{6, 5}, 1}}));
    EXPECT_GT(go_home_from(fleet, place, {6, 5}), 1.5) << place.y;
    EXPECT_EQ(fleet[0].status().activity, Activity::arrived) << fleet[0].status().message;
  }
}

TEST(TautAgent, SaysSoIfItFindsNoOtherWay) {
  Fleet fleet(sky({Circle{{6, 5}, 1}}));
  EXPECT_GT(go_home_from(fleet, {0, 20, 8}, {6, 5}), 1.5);
  EXPECT_EQ(fleet[0].status().activity, Activity::no_route) << fleet[0].status().message;
}

TEST(TautAgent, KeepsOffACableThatCutsItsWayHome) {
  Scenario scenario = sky();
  scenario.robots.push_back(aircraft("b", {6, 5, 0.5}, {6, 5, 9}));
  Fleet fleet(scenario);
  EXPECT_GT(go_home_from(fleet, {0, 10, 5}, {6, 5}), 0.55);
}

TEST(TautAgent, RestartsInFlightFromItsSaveAndGoesOn) {
  Scenario scenario = sky();
  scenario.robots.push_back(aircraft("b", {0, 20, 0.5}, {0, 20, 4}));
  Fleet fleet(scenario);
  const Vec3 goal{-15, 10, 20};
  fleet[0].set_goal({goal});
  fleet.run(6);
  const Bytes save = fleet[0].save();
  fleet.kill(0);
  fleet.run(4);
  fleet.start(0, Startup::recover, save);
  fleet[0].set_goal({goal});
  fleet.run(25);
  EXPECT_LT(distance(fleet.position(0), goal), 0.2) << fleet[0].status().message;
}

}  // namespace
}  // namespace tetherplan::test
