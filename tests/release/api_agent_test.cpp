// A program that drives release 1.0's `Agent` from its own loop.

#include <limits>
#include <set>
#include <type_traits>

#include "crew.hpp"

namespace release {
namespace {

using tp::Activity;

static_assert(std::is_nothrow_move_constructible_v<tp::Agent> &&
              std::is_nothrow_move_assignable_v<tp::Agent>);

tp::Scenario two_drones() {
  return {.workspace = {.min = {-12, -12, 0}, .max = {12, 12, 3}},
          .obstacles = {tp::Box{.center = {6, 6}, .size = {2, 2}}},
          .robots = {{.name = "a", .base = {-9, 0}, .start = {-7, 0, 1}, .tether_length = 30},
                     {.name = "b", .base = {0, -9}, .start = {0, -7, 1}, .tether_length = 30}}};
}

tp::Scenario one_drone() {
  tp::Scenario scenario = two_drones();
  scenario.robots.pop_back();
  return scenario;
}

Crew crew_of(const tp::Scenario& scenario, const tp::AgentOptions& options = {}) {
  Crew crew;
  for (const tp::Robot& robot : scenario.robots) {
    crew.add(tp::Agent(scenario, robot.name, options), robot.start);
  }
  return crew;
}

double speed(Crew& crew, std::size_t robot) {
  return apart(crew[robot].setpoint(crew.now).velocity, {});
}

TEST(Agents, TwoCrossAndComeHome) {
  for (const bool vehicle : {false, true}) {
    Crew crew = crew_of(two_drones(), {.vehicle = vehicle, .seed = 3});
    ASSERT_TRUE(crew.arrives(0, {-7, 0, 1}));  // It has no goal yet.
    crew[0].set_goal({.position = {4, 0, 2}});
    crew[1].set_goal({.position = {0, 4, 2}});
    ASSERT_TRUE(crew.arrives(0, {4, 0, 2}));
    ASSERT_TRUE(crew.arrives(1, {0, 4, 2}));
    crew[0].set_goal(tp::home);
    crew[1].set_goal(tp::home);
    ASSERT_TRUE(crew.arrives(0, {-7, 0, 1}));
    ASSERT_TRUE(crew.arrives(1, {0, -7, 1}));
    const std::vector<tp::Vec2> cable = crew[1].cable();
    ASSERT_EQ(cable.size(), 2U);
    EXPECT_NEAR(cable.front().y, -9, 1e-3);
    EXPECT_NEAR(cable.back().y, -7, 0.21);
  }
}

TEST(Agents, ATrajectoryIsACopyOfTheCommittedMotion) {
  Crew crew = crew_of(one_drone(), {.rule = tp::Rule::paper});
  crew[0].set_goal({{4, 0, 2}});
  ASSERT_TRUE(crew.until([&] { return speed(crew, 0) > 0.5; }));
  const tp::Agent& agent = crew[0];
  EXPECT_TRUE(agent.located());
  EXPECT_EQ(agent.status().activity, Activity::moving);
  EXPECT_FALSE(agent.save().empty());
  EXPECT_EQ(agent.cable().size(), 2U);

  tp::Trajectory trajectory;
  trajectory = agent.trajectory();
  const tp::Trajectory copy = trajectory;
  const auto [position, velocity, acceleration] = agent.setpoint(crew.now + 0.1);
  crew.members.clear();
  const tp::State state = copy.at(crew.now + 0.1);
  EXPECT_LT(apart(state.position, position), 1e-6);
  EXPECT_LT(apart(state.velocity, velocity), 1e-6);
  EXPECT_LT(apart(state.acceleration, acceleration), 1e-6);

  const double end = copy.end_time();
  EXPECT_GT(end, crew.now);
  EXPECT_LT(apart(copy.at(end).velocity, {}), 1e-6);
  EXPECT_LT(apart(copy.at(end + 100).position, copy.at(end).position), 1e-6);
}

TEST(Agents, AStopHoldsUntilResume) {
  Crew crew = crew_of(one_drone());
  crew[0].set_goal({{11, 0, 1}});
  ASSERT_TRUE(crew.until([&] { return speed(crew, 0) > 0.5; }));
  crew[0].stop();
  crew.run(20);
  EXPECT_EQ(crew[0].status().activity, Activity::stopped);
  EXPECT_LT(speed(crew, 0), 1e-6);
  EXPECT_LT(crew.members[0].position.x, 10);
  crew[0].resume();
  EXPECT_TRUE(crew.arrives(0, {11, 0, 1}));
}

TEST(Agents, ASilentRobotIsWaitedForUntilItIsRetired) {
  Crew crew = crew_of(two_drones());
  crew.run(2);
  crew.members.pop_back();
  crew.run(5);
  crew[0].set_goal({{4, -4, 1}});
  ASSERT_TRUE(crew.shows(0, Activity::no_answer));
  EXPECT_EQ(crew[0].status().robots, Names{"b"});
  EXPECT_FALSE(crew[0].status().impossible);
  crew[0].retire("b");
  EXPECT_TRUE(crew.arrives(0, {4, -4, 1}));
}

TEST(Agents, ARobotLearnsFromAPeerThatItIsRetired) {
  Crew crew = crew_of(two_drones());
  crew.run(2);
  crew[0].retire(std::string("b"));
  EXPECT_TRUE(crew.shows(1, Activity::retired));
}

TEST(Agents, AGoalThatCannotBeReachedIsAStatus) {
  tp::Scenario scenario = one_drone();
  scenario.robots[0].tether_length = 10;
  scenario.obstacles = {tp::Circle{{-7, 4}, 1}, tp::Box{{0, -4}, {30, 1}}};
  for (const auto& [goal, activity] : {std::pair{tp::Vec3{-7, 4, 1}, Activity::goal_in_obstacle},
                                       {{-14, 0, 1}, Activity::goal_outside_workspace},
                                       {{-9, -7, 1}, Activity::no_route},
                                       {{5, 0, 1}, Activity::cable_too_short}}) {
    Crew crew = crew_of(scenario);
    crew[0].set_goal({goal});
    ASSERT_TRUE(crew.shows(0, activity));
    const tp::Status status = crew[0].status();
    EXPECT_TRUE(status.impossible);
    EXPECT_FALSE(status.message.empty());
    EXPECT_NEAR(status.shortfall, activity == Activity::cable_too_short ? 5 : 0, 0.5);
  }
}

TEST(Agents, TwoCannotShareAGoal) {
  Crew crew = crew_of(two_drones());
  crew[0].set_goal({{0, 0, 1}});
  ASSERT_TRUE(crew.arrives(0, {0, 0, 1}));
  crew[1].set_goal({{0, 0, 1}});
  ASSERT_TRUE(crew.shows(1, Activity::goals_too_close));
  EXPECT_EQ(crew[1].status().robots, Names{"a"});
}

TEST(Agents, AVehicleHoldsWithoutOdometry) {
  Crew crew = crew_of(one_drone(), {.vehicle = true});
  crew.members[0].observed = false;
  crew[0].set_goal({{0, 0, 1}});
  crew.run(5);
  EXPECT_EQ(crew[0].status().activity, Activity::no_odometry);
  EXPECT_LT(apart(crew.members[0].position, {-7, 0, 1}), 1e-6);
  crew.members[0].observed = true;
  EXPECT_TRUE(crew.arrives(0, {0, 0, 1}));
}

TEST(Agents, AVehicleThatIsBlownOffCourseCarriesOn) {
  Crew crew = crew_of(one_drone(), {.vehicle = true});
  crew.run(2);
  crew[0].set_goal({{0, 0, 1}});
  Crew::Member& vehicle = crew.members[0];
  vehicle.follows = false;
  bool noticed = false;
  while (vehicle.position.y < 5) {
    vehicle.position.y += Crew::tick;
    crew.step();
    noticed = noticed || crew[0].status().activity == Activity::off_course;
  }
  EXPECT_TRUE(noticed);
  ASSERT_TRUE(crew.until(
      [&] { return apart(crew[0].setpoint(crew.now).position, vehicle.position) < 0.5; }));
  vehicle.follows = true;
  EXPECT_TRUE(crew.arrives(0, {0, 0, 1}));
}

TEST(Agents, AStraightCableStartsFromTheFirstObservation) {
  Crew crew;
  crew.add(tp::Agent(one_drone(), "a", {.vehicle = true, .startup = tp::Startup::cable_straight}),
           {-2, 3, 1});
  EXPECT_FALSE(crew[0].located());
  ASSERT_TRUE(crew.arrives(0, {-2, 3, 1}));
  EXPECT_TRUE(crew[0].located());
  EXPECT_EQ(crew[0].cable().size(), 2U);
}

TEST(Agents, ARestartRecoversFromSavedStateOrFromThePeers) {
  for (const bool saved : {true, false}) {
    Crew crew = crew_of(two_drones(), {.vehicle = true});
    crew[0].set_goal({{-3, 4, 1}});
    ASSERT_TRUE(crew.arrives(0, {-3, 4, 1}));
    crew.run(3);
    const std::vector<std::uint8_t> state = saved ? crew[0].save() : std::vector<std::uint8_t>{};
    crew[0] = tp::Agent(two_drones(), "a",
                        {.vehicle = true, .startup = tp::Startup::recover, .saved_state = state});
    EXPECT_FALSE(crew[0].located());
    ASSERT_TRUE(crew.until([&] { return crew[0].located(); }));
    crew[0].set_goal(tp::home);
    EXPECT_TRUE(crew.arrives(0, {-7, 0, 1}));
  }
}

/// What becomes of ten seconds of the sender's messages, when its clock is `ahead`.
std::set<tp::Receipt> receipts(tp::Agent& sender, tp::Agent& receiver, double ahead = 0) {
  std::set<tp::Receipt> found;
  for (int k = 1; k <= 500; ++k) {
    const double now = k * Crew::tick;
    if (&receiver != &sender) receiver.step(now);
    const std::span<const std::uint8_t> sent = sender.step(now + ahead);
    const std::vector<std::uint8_t> message(sent.begin(), sent.end());
    if (!message.empty()) found.insert(receiver.receive(now, message));
  }
  return found;
}

TEST(Agents, AReceiptSaysWhatBecameOfAMessage) {
  const auto heard_by_a = [](tp::Agent sender, double ahead = 0) {
    tp::Agent receiver(two_drones(), "a");
    return receipts(sender, receiver, ahead);
  };
  tp::Scenario other = two_drones();
  other.obstacles.clear();
  EXPECT_TRUE(heard_by_a({two_drones(), "b"}).contains(tp::Receipt::accepted));
  EXPECT_TRUE(heard_by_a({two_drones(), "b"}, 5).contains(tp::Receipt::clock_off));
  EXPECT_TRUE(heard_by_a({two_drones(), "a", {.seed = 9}}).contains(tp::Receipt::repeated_name));
  EXPECT_EQ(heard_by_a({other, "b"}), std::set{tp::Receipt::other_scenario});

  tp::Agent agent(two_drones(), "a");
  EXPECT_EQ(receipts(agent, agent), std::set{tp::Receipt::ignored});
  EXPECT_EQ(agent.receive(10, std::vector<std::uint8_t>(64, 'x')), tp::Receipt::malformed);
}

TEST(Agents, BadInputThrows) {
  EXPECT_THROW(tp::Agent(tp::Scenario{}, "a"), tp::Error);
  EXPECT_THROW(tp::Agent(two_drones(), "nobody"), tp::Error);
  const tp::AgentOptions unreadable{.startup = tp::Startup::recover, .saved_state = {1, 2, 3}};
  EXPECT_THROW(tp::Agent(two_drones(), "a", unreadable), tp::Error);
  tp::Agent agent(two_drones(), "a");
  EXPECT_THROW(agent.retire("nobody"), tp::Error);
  EXPECT_THROW(agent.set_goal({{std::numeric_limits<double>::quiet_NaN(), 0, 1}}), tp::Error);
}

}  // namespace
}  // namespace release
