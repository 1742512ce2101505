// Scenario files that release 1.0 accepted or wrote.

#include "support.hpp"

namespace release {
namespace {

using Goals = std::vector<tp::Goal>;
using tp::Vec2;
using tp::Vec3;

/// The file as loaded, and the same after it has been saved and loaded again.
std::vector<tp::Scenario> both_readings(const std::string& name) {
  const Scratch scratch;
  const tp::Scenario scenario = tp::load_scenario(stored("scenarios/" + name));
  tp::save_scenario(scenario, scratch / "again.yaml");
  return {scenario, tp::load_scenario(scratch / "again.yaml")};
}

Goals goals_of(const tp::Robot& robot) {
  return robot.goals.empty() ? Goals{tp::home} : robot.goals;
}

void expect_every_site_key(const tp::Scenario& scenario) {
  EXPECT_EQ(scenario.workspace.min, (Vec3{-10, -11, 0}));
  EXPECT_EQ(scenario.workspace.max, (Vec3{12, 13, 2.5}));
  ASSERT_EQ(scenario.obstacles.size(), 3U);
  EXPECT_EQ(std::get<tp::Box>(scenario.obstacles[0]).center, (Vec2{1, 2}));
  EXPECT_EQ(std::get<tp::Box>(scenario.obstacles[0]).size, (Vec2{3, 4}));
  EXPECT_EQ(std::get<tp::Circle>(scenario.obstacles[1]).center, (Vec2{5, 6}));
  EXPECT_EQ(std::get<tp::Circle>(scenario.obstacles[1]).radius, 0.7);
  EXPECT_EQ(std::get<tp::Polygon>(scenario.obstacles[2]).points,
            (std::vector<Vec2>{{6, 0}, {8, 0}, {8, 3}}));
}

void expect_every_robot_key(const tp::Scenario& scenario) {
  ASSERT_EQ(scenario.robots.size(), 2U);
  const tp::Robot& a = scenario.robots[0];
  EXPECT_EQ(a.name, "a");
  EXPECT_EQ(a.base, (Vec2{-9, 0}));
  EXPECT_EQ(a.start, (Vec3{-8, 0, 1}));
  EXPECT_EQ(a.goals, (Goals{{{4, -5, 0}}, tp::home}));
  EXPECT_EQ(a.tether_length, 25);
  EXPECT_EQ(a.radius, 0.45);
  EXPECT_EQ(a.max_velocity, (Vec3{1, 2, 3}));
  EXPECT_EQ(a.max_acceleration, (Vec3{3.5, 3.5, 3.5}));
  EXPECT_EQ(a.max_jerk, (Vec3{4, 5.5, 6.5}));
  EXPECT_EQ(a.min_velocity, (Vec3{-0.75, -0.75, -0.75}));
  EXPECT_EQ(a.min_acceleration, (Vec3{-4, -4, -4}));

  const tp::Robot& b = scenario.robots[1];
  EXPECT_EQ(b.name, "бета, 2");
  EXPECT_EQ(b.base, (Vec2{-9, 5}));
  EXPECT_EQ(b.start, (Vec3{-8, 5, 0}));
  EXPECT_EQ(goals_of(b), Goals{tp::home});
  EXPECT_EQ(b.tether_length, 9);
  EXPECT_EQ(b.radius, 0.2);
  EXPECT_EQ(b.max_velocity, (Vec3{7, 7, 7}));
  EXPECT_EQ(b.max_acceleration, (Vec3{8, 8.5, 9}));
  EXPECT_EQ(b.max_jerk, (Vec3{6, 6, 6}));
  EXPECT_EQ(b.min_velocity, (Vec3{-1, -2, -0.5}));
  EXPECT_EQ(b.min_acceleration, (Vec3{-5, -6, -7}));
}

void expect_every_network_key(const tp::Network& network) {
  EXPECT_EQ(network.delay, 0.05);
  EXPECT_EQ(network.jitter, 0.02);
  EXPECT_EQ(network.loss, 0.1);
  EXPECT_EQ(network.duplicate, 0.3);
  ASSERT_EQ(network.blackouts.size(), 1U);
  EXPECT_EQ(network.blackouts[0].robot, "a");
  EXPECT_EQ(network.blackouts[0].from, 4);
  EXPECT_EQ(network.blackouts[0].to, 14);
  ASSERT_EQ(network.partitions.size(), 1U);
  EXPECT_EQ(network.partitions[0].robots, Names{"бета, 2"});
  EXPECT_EQ(network.partitions[0].from, 20);
  EXPECT_EQ(network.partitions[0].to, 30);
}

void expect_every_event(const std::vector<tp::Event>& events) {
  using Action = tp::Event::Action;
  const std::vector<tp::Event> expected{{4, Action::goals, "a", {{{3, 9, 1}}, tp::home}},
                                        {9, Action::stop, ""},
                                        {10, Action::resume, "a"},
                                        {20, Action::fail, "бета, 2"},
                                        {30, Action::retire, "бета, 2"}};
  ASSERT_EQ(events.size(), expected.size());
  for (std::size_t k = 0; k < events.size(); ++k) {
    EXPECT_EQ(events[k].at, expected[k].at);
    EXPECT_EQ(events[k].action, expected[k].action);
    EXPECT_EQ(events[k].robot, expected[k].robot);
    EXPECT_EQ(events[k].goals, expected[k].goals);
  }
}

TEST(StoredScenarios, EveryKeyKeepsItsMeaning) {
  for (const char* name : {"every-key.yaml", "every-key-written.yaml"}) {
    SCOPED_TRACE(name);
    for (const tp::Scenario& scenario : both_readings(name)) {
      expect_every_site_key(scenario);
      expect_every_robot_key(scenario);
      expect_every_network_key(scenario.network);
      expect_every_event(scenario.events);
      EXPECT_EQ(scenario.mission.goal_tolerance, 0.1);
      EXPECT_EQ(scenario.mission.time_limit, 50);
      EXPECT_FALSE(scenario.mission.together);
      EXPECT_EQ(scenario.planner.tracking_margin, 0.05);
      EXPECT_EQ(scenario.planner.cable_trail, 0.3);
      EXPECT_EQ(scenario.planner.max_tracking_error, 0.4);
      EXPECT_EQ(scenario.physics.wind, (Vec3{1, 2, -0.25}));
      EXPECT_EQ(scenario.physics.gust, 0.5);
      EXPECT_EQ(scenario.physics.odometry_noise, 0.01);
    }
  }
}

void expect_defaults(const tp::Robot& robot) {
  EXPECT_EQ(goals_of(robot), Goals{tp::home});
  EXPECT_EQ(robot.radius, 0.6);
  EXPECT_EQ(robot.max_velocity, (Vec3{2, 2, 2}));
  EXPECT_EQ(robot.max_acceleration, (Vec3{3, 3, 3}));
  EXPECT_EQ(robot.max_jerk, (Vec3{5, 5, 5}));
  EXPECT_EQ(robot.min_velocity.value_or(Vec3{-2, -2, -2}), (Vec3{-2, -2, -2}));
  EXPECT_EQ(robot.min_acceleration.value_or(Vec3{-3, -3, -3}), (Vec3{-3, -3, -3}));
}

TEST(StoredScenarios, EverySpellingGivesTheSameTeamAndDefaults) {
  for (const char* name : {"plain.yaml", "plain.json", "plain-spelling.yaml", "plain-utf16.yaml"}) {
    SCOPED_TRACE(name);
    for (const tp::Scenario& scenario : both_readings(name)) {
      EXPECT_EQ(scenario.workspace.min, (Vec3{0, 0, 0}));
      EXPECT_EQ(scenario.workspace.max, (Vec3{9, 9, 0}));
      ASSERT_EQ(scenario.robots.size(), 2U);
      EXPECT_EQ(scenario.robots[0].start, (Vec3{1, 1, 0}));
      EXPECT_EQ(scenario.robots[1].name, "b");
      EXPECT_EQ(scenario.robots[1].base, (Vec2{0, 8}));
      EXPECT_EQ(scenario.robots[1].tether_length, 9);
      for (const tp::Robot& robot : scenario.robots) expect_defaults(robot);
      EXPECT_EQ(scenario.mission.goal_tolerance, 0.2);
      EXPECT_EQ(scenario.mission.time_limit, 300);
      EXPECT_TRUE(scenario.mission.together);
      EXPECT_TRUE(scenario.obstacles.empty() && scenario.events.empty());
      EXPECT_EQ(scenario.network.loss, 0);
      EXPECT_EQ(scenario.planner.tracking_margin, std::nullopt);
      EXPECT_EQ(scenario.physics.wind, Vec3{});
    }
  }
}

/// Whether a polygon covers the point, by the parity of crossings.
bool covered(const tp::Scenario& scenario, Vec2 point) {
  for (const tp::Obstacle& obstacle : scenario.obstacles) {
    const auto* polygon = std::get_if<tp::Polygon>(&obstacle);
    if (polygon == nullptr) continue;
    bool inside = false;
    Vec2 a = polygon->points.back();
    for (const Vec2& b : polygon->points) {
      if ((a.y > point.y) != (b.y > point.y) &&
          point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)) {
        inside = !inside;
      }
      a = b;
    }
    if (inside) return true;
  }
  return false;
}

// The image has an occupied block from (2, -0.5) to (3, 1), and an unknown one from (0, 2) to
// (1, 3). Outlines may grow by 1.5 pixels, of 0.25 m each.
TEST(StoredScenarios, AMapBlocksItsPixelsAndLeavesTheRestFree) {
  for (const char* name : {"map.yaml", "map-png.yaml", "map-written.yaml"}) {
    SCOPED_TRACE(name);
    for (const tp::Scenario& scenario : both_readings(name)) {
      EXPECT_EQ(scenario.workspace.min, (Vec3{-1, -2, 0}));
      EXPECT_EQ(scenario.workspace.max, (Vec3{6, 4, 1.5}));
      for (const Vec2 point : {Vec2{2.01, -0.49}, {2.99, 0.99}, {0.01, 2.99}, {0.99, 2.01}}) {
        EXPECT_TRUE(covered(scenario, point)) << point.x << ", " << point.y;
      }
      for (const Vec2 point : {Vec2{1.6, 0}, {3.4, 0}, {2.5, 1.4}, {2.5, -0.9}, {1.4, 2.5}}) {
        EXPECT_FALSE(covered(scenario, point)) << point.x << ", " << point.y;
      }
      int circles = 0;
      for (const tp::Obstacle& obstacle : scenario.obstacles) {
        circles += std::holds_alternative<tp::Circle>(obstacle) ? 1 : 0;
      }
      EXPECT_EQ(circles, 1);
    }
  }
}

TEST(StoredScenarios, AMissionOnAMapIsFlown) {
  for (const char* name : {"scenarios/map.yaml", "scenarios/map-written.yaml"}) {
    EXPECT_TRUE(tp::simulate(tp::load_scenario(stored(name))).success) << name;
  }
}

}  // namespace
}  // namespace release
