#include <gtest/gtest.h>

#include <set>

#include "geometry/vec.hpp"
#include "physics/script.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::test {
namespace {

/// Agents on simulated vehicles, joined by a perfect link.
class Team {
 public:
  explicit Team(const Scenario& scenario) : world(scenario, 1), setpoints_(scenario.robots.size()) {
    for (const Robot& robot : scenario.robots) {
      agents.emplace_back(scenario, robot.name,
                          AgentOptions{.vehicle = true, .seed = agents.size()});
    }
  }

  void run(double duration) {
    for (auto left = std::lround(duration / tick); left > 0; --left) step();
  }

  /// Whether r1 gets there within a minute.
  bool run_until_at(Vec3 goal) {
    for (int second = 0; second < 60; ++second) {
      run(1);
      if (agents[0].status().activity == Activity::arrived && distance(position(0), goal) < 0.2)
        return true;
    }
    return false;
  }

  Vec3 position(std::size_t robot) const { return world.state(robot).position; }
  double lead(std::size_t robot) const {
    return distance(setpoints_[robot].position, position(robot));
  }

  PhysicsWorld world;
  std::vector<Agent> agents;
  std::set<Activity> activities;  ///< That r1 has had.
  double longest_lead = 0;        ///< Of r1's setpoint over its vehicle [m].
  double closest = infinity;      ///< Between r1 and the last robot, from above [m].

 private:
  static constexpr double tick = 0.02;

  void step() {
    const double now = tick * ticks_++;
    for (std::size_t i = 0; i < agents.size(); ++i) {
      agents[i].observe(now, world.observed(i));
      const auto message = agents[i].step(now);
      for (std::size_t j = 0; j < agents.size(); ++j) {
        if (j != i && !message.empty()) agents[j].receive(now, message);
      }
      setpoints_[i] = agents[i].setpoint(now + tick);
    }
    world.advance(now + tick, setpoints_);
    activities.insert(agents[0].status().activity);
    longest_lead = std::max(longest_lead, lead(0));
    closest = std::min(closest, distance(flat(position(0)), flat(position(agents.size() - 1))));
  }

  std::vector<State> setpoints_;
  int ticks_ = 0;
};

TEST(Recovery, AStalledVehicleIsNotLeftBehindByItsSetpoint) {
  for (const double altitude : {0, 1}) {
    SCOPED_TRACE(testing::Message() << "altitude " << altitude);
    const Vec3 goal{10, 0, altitude};
    Team team(open_site({{{-11, 0}, {-10, 0, altitude}}}));
    team.agents[0].set_goal({goal});
    team.run(3);
    team.world.stall(0, true);
    team.run(12);
    ASSERT_LT(team.position(0).x, -4);
    EXPECT_TRUE(team.activities.contains(Activity::off_course));
    // At 2 m/s it may lag by 2 m. Five samples take 0.4 m, and with 5 m/s^3 it takes 1.3 m to stop.
    EXPECT_LT(team.longest_lead, 3.7);

    team.agents[0].stop();  // Or it keeps trying.
    team.run(8);
    EXPECT_LT(team.lead(0), 0.1);
    team.agents[0].resume();
    team.world.stall(0, false);
    EXPECT_TRUE(team.run_until_at(goal)) << team.agents[0].status().message;
  }
}

TEST(Recovery, APeerGoesRoundWhereAStalledVehicleReallyIs) {
  Team team(open_site({{{-11, 0}, {-10, 0, 1}}, {{-6, -9}, {-6, -8, 1}}}));
  team.agents[0].set_goal({{10, 0, 1}});
  while (team.position(0).x < -6 && team.longest_lead < 1) team.run(0.02);
  team.world.stall(0, true);
  team.run(3);
  team.agents[1].set_goal({{-6, 8, 1}});
  team.run(25);
  EXPECT_GE(team.closest, 1.2);
  EXPECT_LT(distance(team.position(1), {-6, 8, 1}), 0.2) << team.agents[1].status().message;
}

TEST(Recovery, AnAircraftBlownRoundAPillarKnowsItsCableAndUnwindsIt) {
  Scenario scenario = open_site({{{-8, 0}, {-7, 0, 1}}}, 20);
  scenario.obstacles = {Box{{-1, 1.5}, {0.5, 0.5}}};
  Team team(scenario);
  team.agents[0].set_goal({{2, 0, 1}});
  ASSERT_TRUE(team.run_until_at({2, 0, 1}));

  team.world.set_wind({0, 35, 0});
  for (int k = 0; k < 200 && team.position(0).y < 3; ++k) team.run(0.02);
  team.world.set_wind({});
  ASSERT_GE(team.position(0).y, 3);
  team.run(0.5);
  EXPECT_GT(team.agents[0].cable().size(), 2U) << "the cable bends round the pillar";
  team.agents[0].stop();
  team.run(10);
  EXPECT_TRUE(team.activities.contains(Activity::off_course));
  EXPECT_LT(team.lead(0), 0.3);
  EXPECT_EQ(team.agents[0].cable().size(), 2U) << "its controller has brought it back";

  team.agents[0].resume();
  team.agents[0].set_goal(home);
  ASSERT_TRUE(team.run_until_at({-7, 0, 1})) << team.agents[0].status().message;
  EXPECT_NEAR(length_of(team.world.finish().pulled.cables[0]), 1, 0.1);
}

}  // namespace
}  // namespace tetherplan::test
