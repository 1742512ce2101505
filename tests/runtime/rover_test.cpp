// Nodes that drive differential-drive vehicles, in a closed loop.

#include <deque>
#include <numbers>

#include "geometry/vec.hpp"
#include "runtime/bench.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::runtime {
namespace {

using enum Command::Kind;

constexpr double period = 0.01;  // [s]

/// Its wheels answer late and gradually, and it reports at 25 Hz.
struct Rover {
  void step(double now, MemoryVehicle& link) {
    const Drive drive = link.guidance ? link.guidance->fresh_drive(now) : Drive{};
    orders.push_back(drive);
    const Drive due = orders.front();
    if (orders.size() * period > delay) orders.pop_front();
    speed += (due.speed - speed) * period / lag;
    turn_rate += (due.turn_rate - turn_rate) * period / lag;
    yaw += turn_rate * period;
    place = place + speed * period * Vec2{std::cos(yaw), std::sin(yaw)};
    if (++ticks % 4 == 0) link.odometry.push_back({now, lift(place, height), wrapped(yaw)});

    fastest_turn = std::max(fastest_turn, std::abs(drive.turn_rate));
    if (!link.guidance) return;
    const double given = link.guidance->yaw(now);
    if (given_yaw) largest_step = std::max(largest_step, std::abs(wrapped(given - *given_yaw)));
    given_yaw = given;
  }

  Vec2 place;
  double yaw = 0;
  double delay = 0.05;  // [s]
  double lag = 0.1;     // [s]
  double height = 0;    // That its odometry reads [m].
  double speed = 0;
  double turn_rate = 0;
  std::deque<Drive> orders;
  int ticks = 0;
  double fastest_turn = 0;
  std::optional<double> given_yaw;
  double largest_step = 0;  ///< Of the setpoint's yaw, in a tick.
};

class Rovers : public NodeBench {
 protected:
  Rovers() {
    scenario = {.workspace = {{-10, -10, 0}, {10, 10, 0}},
                .obstacles = {Box{{3, 3}, {1, 1}}, Circle{{-3, 0.3}, 0.6}}};
    scenario.planner.tracking_margin = 0.15;
    scenario.mission.together = false;
  }

  Rover& add(Vec2 start, double yaw, std::vector<Goal> goals = {}) {
    const std::string name = "r" + std::to_string(scenario.robots.size() + 1);
    scenario.robots.push_back({.name = name,
                               .base = start + 1.2 * unit(start),
                               .start = lift(start, 0),
                               .goals = std::move(goals),
                               .tether_length = 30,
                               .radius = 0.35,
                               .max_velocity = {1, 1, 0},
                               .max_acceleration = {1.5, 1.5, 1.5},
                               .max_jerk = {4, 4, 4}});
    Rover& rover = rovers.emplace_back(Rover{.place = start, .yaw = yaw});
    bodies[name] = [this, &rover](MemoryVehicle& link) { rover.step(clock.now(), link); };
    return rover;
  }

  std::deque<Rover> rovers;
};

TEST_F(Rovers, TurnOnTheSpotBeforeTheySetOff) {
  const Rover& rover = add({7, 0}, 0);
  scenario.robots[0].max_turn_rate = 0.5;
  const Node& node = start({.cables_straight = true});
  send_goal({1, 0, 0});
  ASSERT_TRUE(eventually([&] { return distance(rover.place, {7, 0}) > 0.05; }));
  EXPECT_NEAR(std::abs(wrapped(rover.yaw)), std::numbers::pi, 0.15);
  ASSERT_TRUE(eventually([&] { return rover.speed > 0.9; }));
  ASSERT_TRUE(eventually([&] { return rover.speed < 0.5; }));
  EXPECT_LT(rover.place.x, 1.5) << "it slows only for its goal";
  ASSERT_TRUE(becomes(node, Activity::arrived));
  EXPECT_LT(distance(rover.place, {1, 0}), 0.1);
  EXPECT_LE(rover.fastest_turn, 0.5);
  EXPECT_LE(rover.largest_step, 0.5 * period);
  EXPECT_FALSE(contains(printed, "off course"));
}

class RoverMissions : public Rovers, public testing::WithParamInterface<double> {};

TEST_P(RoverMissions, FinishWithinTheMarginThoughCablesCross) {
  add({-7, 0}, 2, {{{6, 5, 0}}, {{5, -4, 0}}, home});
  add({0, -7}, -1, {{{0, 6, 0}}, {{-6, 3, 0}}, home});
  add({7, -1}, 0, {{{-6, -3, 0}}, home});
  std::vector<const Node*> nodes;
  for (std::size_t i = 0; i < rovers.size(); ++i) {
    rovers[i].lag = GetParam();
    nodes.push_back(&start({.robot = scenario.robots[i].name,
                            .mission = true,
                            .cables_straight = true,
                            .log_file = scratch / "flight.csv"}));
  }
  const double started = clock.now();
  int strays = 0;
  while (!std::ranges::all_of(nodes, &Node::mission_done)) {
    ASSERT_LT(clock.now() - started, 300) << printed;
    run_for(0.1);
    for (const Node* node : nodes) strays += node->report().status.activity == Activity::off_course;
  }
  EXPECT_EQ(strays, 0);
  for (const Rover& rover : rovers) EXPECT_LE(rover.largest_step, period);
  const Verdict verdict = check(scenario, load_log(scratch / "flight.csv"));
  EXPECT_TRUE(verdict.ok) << (verdict.faults.empty() ? "" : verdict.faults[0].message);
}

INSTANTIATE_TEST_SUITE_P(WheelLags, RoverMissions, testing::Values(0.02, 0.1, 0.2));

TEST_F(Rovers, StopAtOnceThoughTheyAreBehindTheirPlan) {
  const Rover& rover = add({7, 0}, std::numbers::pi - 0.3);
  const Node& node = start({.cables_straight = true});
  send_goal({-1, 0, 0});
  ASSERT_TRUE(eventually([&] { return rover.place.x < 5; }));
  ASSERT_GT(processes.at("r1").vehicle.guidance->playback.lag, 0);
  send(stop);
  ASSERT_TRUE(becomes(node, Activity::stopped));
  run_for(2);
  EXPECT_GT(rover.place.x, 4.3) << "from 1 m/s at 1.5 m/s^2, with the wheels' lag";
  EXPECT_NEAR(rover.speed, 0, 1e-3);
  send(resume);
  EXPECT_TRUE(eventually([&] { return distance(rover.place, {-1, 0}) < 0.1; }));
}

TEST_F(Rovers, NeverDriveBackToASetpointThatTheyAreFarFrom) {
  for (const bool stopped : {true, false}) {
    processes.clear();
    scenario.robots.clear();
    Rover& rover = add({7, 0}, 0);
    start({.cables_straight = true});
    if (stopped) send(stop);
    run_for(2);
    rover.place = {5.5, 0};
    for (int k = 0; k < 500; ++k) {
      run_for(period);
      ASSERT_LT(std::abs(rover.speed), 0.01) << (stopped ? "stopped" : "idle");
    }
  }
}

TEST_F(Rovers, ReachTheirGoalsWhateverHeightTheirOdometryReads) {
  add({7, 0}, std::numbers::pi, {{{5, 0, 0}}}).height = 0.4;
  const Node& node = start({.mission = true, .cables_straight = true});
  EXPECT_TRUE(eventually([&] { return node.mission_done(); }));
}

TEST_F(Rovers, StandStillWithoutOdometry) {
  Rover& rover = add({7, 0}, std::numbers::pi);
  start({.cables_straight = true});
  send_goal({-1, 0, 0});
  ASSERT_TRUE(eventually([&] { return rover.speed > 0.9; }));
  bodies["r1"] = [&](MemoryVehicle& link) {
    rover.step(clock.now(), link);
    link.odometry.clear();
  };
  run_for(2);
  EXPECT_NEAR(rover.speed, 0, 1e-3);
}

TEST_F(Rovers, ThatAreFakeTurnNoFasterEither) {
  add({7, 0}, 0, {{{1, 0, 0}}, home});
  Rover watcher;
  bodies["r1"] = [&](MemoryVehicle& link) { watcher.step(clock.now(), link); };
  const Node& node = start({.mission = true, .fake_vehicle = true});
  ASSERT_TRUE(eventually([&] { return node.mission_done(); }));
  EXPECT_GT(watcher.largest_step, 0);
  EXPECT_LE(watcher.largest_step, period);
}

}  // namespace
}  // namespace tetherplan::runtime
