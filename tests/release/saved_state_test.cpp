// The bytes of `Agent::save`, as release 1.0 wrote them.

#include <algorithm>

#include "crew.hpp"

namespace release {
namespace {

using Cable = std::vector<tp::Vec2>;

class SavedState : public testing::Test {
 protected:
  SavedState() { crew.now = 100; }  // After the last of the states was saved.

  /// Starts the scenario's next robot from a stored state, with its vehicle at `place`.
  void recover(const std::string& site, const std::string& state, tp::Vec3 place) {
    scenario = tp::load_scenario(stored("agent/" + site));
    const std::string bytes = contents(stored("agent/" + state));
    crew.add(tp::Agent(scenario, scenario.robots.at(crew.members.size()).name,
                       {.vehicle = true,
                        .startup = tp::Startup::recover,
                        .saved_state = {bytes.begin(), bytes.end()}}),
             place);
  }

  void expect_cable(std::size_t robot, const Cable& expected, double tolerance = 0.05) {
    ASSERT_TRUE(crew.until([&] { return crew[robot].located(); }));
    crew.step();
    const Cable cable = crew[robot].cable();
    ASSERT_EQ(cable.size(), expected.size());
    for (std::size_t k = 0; k < cable.size(); ++k) {
      EXPECT_LE(std::hypot(cable[k].x - expected[k].x, cable[k].y - expected[k].y), tolerance) << k;
    }
  }

  void expect_at_home(std::size_t robot) {
    const tp::Robot& self = scenario.robots.at(robot);
    ASSERT_TRUE(crew.arrives(robot, self.start));
    expect_cable(robot, {self.base, {self.start.x, self.start.y}}, 0.21);
  }

  /// Adds every step from now on to `log`, which has a track for each running robot.
  void record() {
    crew.after_step = [this] {
      for (std::size_t k = 0; k < crew.members.size(); ++k) {
        log.tracks.at(k).t.push_back(crew.now);
        log.tracks.at(k).position.push_back(crew.members[k].position);
      }
    };
  }

  /// The log begins with an outline of the flight that led to the state, so its rates mean nothing.
  void expect_safe_and_free() {
    scenario.mission.time_limit = 3600;
    crew.run(5);
    for (const tp::Fault& fault : tp::check(scenario, log).faults) {
      const Names judged{"obstacle", "base", "collision", "length", "hook", "mission"};
      EXPECT_EQ(std::ranges::count(judged, fault.kind), 0) << fault.message;
    }
  }

  Crew crew;
  tp::Scenario scenario;
  tp::Log log;
};

TEST_F(SavedState, ARobotAtRestIsWhereItWas) {
  recover("alone.yaml", "at-rest.bin", {4, -1, 1.5});
  expect_cable(0, {{0, -4}, {4, -1}});
  EXPECT_LT(apart(crew[0].setpoint(crew.now).position, {4, -1, 1.5}), 0.05);
  crew[0].set_goal(tp::home);
  expect_at_home(0);
}

TEST_F(SavedState, ARobotInFlightIsAtTheEndOfItsTrajectory) {
  recover("alone.yaml", "in-flight.bin", {8, -2, 1});
  expect_cable(0, {{0, -4}, {8, -2}});
  crew[0].set_goal(tp::home);
  expect_at_home(0);
}

TEST_F(SavedState, ARobotThatWasCarriedAwayRefusesToMove) {
  recover("alone.yaml", "at-rest.bin", {-8, 8, 1});
  crew[0].set_goal(tp::home);
  crew.run(20);
  EXPECT_FALSE(crew[0].located());
  EXPECT_EQ(crew[0].status().activity, tp::Activity::cable_unknown);
}

TEST_F(SavedState, ACableRoundAPillarIsUnwound) {
  recover("alone.yaml", "wound.bin", {-4, 1, 1});
  expect_cable(0, {{0, -4}, {0.5, 2.5}, {0.5, 3.5}, {-0.5, 3.5}, {-4, 1}});
  log.tracks = {
      {"r1", {0, 20, 40, 60, 80}, {{0, -2, 1}, {4, -1, 1.5}, {3, 6, 1}, {-3, 6, 1}, {-4, 1, 1}}}};
  record();
  crew[0].set_goal(tp::home);
  expect_at_home(0);
  expect_safe_and_free();
}

// r1 crossed after r2, so its cable is on top: the opposite of the scenario's order.
TEST_F(SavedState, CrossedCablesKeepTheirOrder) {
  recover("pair.yaml", "crossed-r1.bin", {6, 0, 1});
  recover("pair.yaml", "crossed-r2.bin", {0, 6, 1});
  expect_cable(0, {{-10, 0}, {6, 0}});
  expect_cable(1, {{0, -10}, {0, 6}});
  log.tracks = {{"r1", {0, 20, 40}, {{-8, 0, 1}, {-8, 0, 1}, {6, 0, 1}}},
                {"r2", {0, 20, 40}, {{0, -8, 1}, {0, 6, 1}, {0, 6, 1}}}};
  record();
  crew[1].set_goal(tp::home);
  crew.run(20);  // Long enough for r2 to hook the cables, if it took its own to be on top.
  crew[0].set_goal(tp::home);
  expect_at_home(0);
  expect_at_home(1);
  expect_safe_and_free();
}

// r2 died at the origin, far from its start, and no agent runs for it.
TEST_F(SavedState, ARetiredRobotIsKeptClearOfAndNotWaitedFor) {
  recover("pair.yaml", "retired.bin", {-6, 0, 1});
  expect_cable(0, {{-10, 0}, {-6, 0}});
  double nearest = 6;
  crew.after_step = [&] {
    const tp::Vec3 position = crew.members[0].position;
    nearest = std::min(nearest, std::hypot(position.x, position.y));
  };
  crew[0].set_goal({{7, 0, 1}});
  ASSERT_TRUE(crew.arrives(0, {7, 0, 1}));

  crew[0].set_goal({{0, 0, 1}});
  ASSERT_TRUE(crew.until([&] { return crew[0].status().impossible; }));

  crew[0].set_goal(tp::home);
  expect_at_home(0);
  EXPECT_GE(nearest, 0.8);
}

}  // namespace
}  // namespace release
