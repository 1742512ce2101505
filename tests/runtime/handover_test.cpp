// Nodes whose aircraft have an autopilot, which takes off and lands by itself.

#include <deque>

#include "geometry/vec.hpp"
#include "runtime/bench.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::runtime {
namespace {

using enum Command::Kind;
using Task = Guidance::Task;

constexpr double period = 0.01;  // [s]

/// It follows setpoints closely, but takes 3 s to spool up, and climbs and lands at 0.5 m/s.
struct Copter {
  void step(double now, MemoryVehicle& link) {
    if (!link.autopilot) link.autopilot = state;
    const std::optional<Task> before = task;
    task = link.guidance ? std::optional(link.guidance->task) : std::nullopt;
    if (task != before) since = now;
    if (task && task != before) state.mode = task == Task::land ? "LAND" : "GUIDED";

    Vec3 velocity = stick;
    if (task == Task::follow && !state.landed) {
      const State setpoint = link.guidance->setpoint(now);
      velocity = setpoint.velocity + 3 * (setpoint.position - place);
    } else if (task == Task::take_off && now > since + 3) {
      velocity.z = std::min(0.5, 2 * (link.guidance->altitude - rangefinder - place.z));
    } else if (state.mode == "LAND" && place.z > pad) {
      velocity.z = -0.5;
    }
    place = place + period * velocity;
    place.z = std::max(place.z, pad);
    if (velocity.z > 0) state.landed = false;
    if (place.z == pad && state.mode == "LAND") state.landed = true;
    if (state.landed && state.mode == "LAND") state = {.located = true, .mode = "STABILIZE"};

    state.guided = state.mode == "GUIDED";
    state.landing = state.mode == "LAND";
    state.obeying = task.has_value();
    state.speed = norm(velocity);
    link.autopilot = state;
    state.overridden = false;
    state.upset.clear();
    if (++ticks % 4 == 0) link.odometry.push_back({now, place});
  }

  void pilot_takes_it() {
    state.mode = "LOITER";
    state.overridden = true;
  }

  Vec3 place;
  double pad = place.z;
  AutopilotState state{.located = true, .mode = "STABILIZE"};
  double rangefinder = 0;  ///< What that reads on the ground [m].
  Vec3 stick;              ///< The pilot's velocity.
  std::optional<Task> task;
  double since = 0;
  int ticks = 0;
};

class Copters : public NodeBench {
 protected:
  Copters() { use(side_by_side(1)); }

  void use(Scenario chosen) {
    scenario = std::move(chosen);
    scenario.planner.tracking_margin = 0.35;
    for (Robot& robot : scenario.robots) robot.failsafe_delay = 0.9;
  }

  const Node& start_on_pad(std::size_t index = 0, bool mission = false) {
    const Robot& robot = scenario.robots[index];
    Copter& body = copters.emplace_back(Copter{lift(flat(robot.start), robot.base_height)});
    bodies[robot.name] = [this, &body](MemoryVehicle& link) { body.step(clock.now(), link); };
    return start({.robot = robot.name,
                  .mission = mission,
                  .cables_straight = true,
                  .log_file = scratch / "flight.csv",
                  .mavlink = "memory"});
  }

  testing::AssertionResult flies_to(Vec3 goal) {
    copter().state.armed = true;
    send_goal(goal);
    return reaches(goal);
  }

  testing::AssertionResult reaches(Vec3 goal) {
    return eventually(
        [&] { return distance(copter().place, goal) < 0.05 && copter().state.speed < 0.01; });
  }

  Copter& copter() { return copters.front(); }

  std::deque<Copter> copters;
};

TEST_F(Copters, WaitToBeArmedAndThenTakeOffByTheAutopilot) {
  const Node& node = start_on_pad();
  send_goal({0, 3, 2});
  ASSERT_TRUE(says(node, "waiting to be armed"));
  run_for(5);
  EXPECT_FALSE(copter().task);
  copter().state.armed = true;
  ASSERT_TRUE(eventually([&] { return copter().task.has_value(); }));
  EXPECT_EQ(copter().task, Task::take_off);
  ASSERT_TRUE(eventually([&] { return copter().task != Task::take_off; }));
  EXPECT_EQ(copter().task, Task::follow);
  EXPECT_GT(copter().place.z, 0.5);
  EXPECT_TRUE(reaches({0, 3, 2}));
  EXPECT_FALSE(contains(printed, "off course"));
}

TEST_F(Copters, LandByTheAutopilotAndCanTakeOffAgain) {
  for (const double floor : {0.0, 0.8}) {
    SCOPED_TRACE(floor);
    processes.clear();
    copters.clear();
    scenario.workspace.min.z = floor;
    const Node& node = start_on_pad();
    ASSERT_TRUE(flies_to({0, 3, 2}));
    send(land);
    ASSERT_TRUE(eventually([&] { return copter().task == Task::land; }));
    ASSERT_TRUE(says(node, "landed"));
    ASSERT_TRUE(eventually([&] { return !copter().task; }));
    EXPECT_LT(distance(copter().place, {0, 3, 0}), 0.1);
    EXPECT_TRUE(flies_to({1, 1, 1.5}));
    EXPECT_FALSE(contains(printed, "off course"));
  }
}

TEST_F(Copters, FlyAMissionWhoseGoalsAreOnTheGround) {
  scenario.robots[0].start.z = 0;
  scenario.robots[0].goals = {{{0, 4, 0}}, home};
  const Node& node = start_on_pad(0, true);
  for (const double y : {4, 0}) {
    ASSERT_TRUE(says(node, "waiting to be armed"));
    copter().state.armed = true;
    ASSERT_TRUE(eventually([&] { return copter().task == Task::land; }));
    EXPECT_LT(distance(copter().place, {0, y, 1}), 0.1) << "it lands from a hover";
    ASSERT_TRUE(eventually([&] { return !copter().state.armed; }));
    EXPECT_LT(distance(copter().place, {0, y, 0}), 0.2);
    run_for(1);
  }
  EXPECT_TRUE(eventually([&] { return node.mission_done(); }));
}

TEST_F(Copters, OnTautCablesComeHomeAndLandOnTheirReels) {
  use(on_a_roof(2));
  const std::array nodes{&start_on_pad(0, true), &start_on_pad(1, true)};
  for (Copter& each : copters) each.state.armed = true;
  ASSERT_TRUE(eventually([&] { return std::ranges::all_of(nodes, &Node::mission_done); }));
  for (const char* robot : {"r1", "r2"}) send(land, robot);
  ASSERT_TRUE(eventually([&] { return !copters[0].state.armed && !copters[1].state.armed; }));
  EXPECT_LT(distance(copters[0].place, {0, 0, 8.3}), 0.1);
  EXPECT_LT(distance(copters[1].place, {10, -6, 1.5}), 0.1);
  EXPECT_FALSE(contains(printed, "off course"));
  run_for(1);
  const Verdict verdict = check(scenario, load_log(scratch / "flight.csv"));
  EXPECT_TRUE(verdict.ok) << (verdict.faults.empty() ? "" : verdict.faults[0].message);
}

TEST_F(Copters, DoNotLandBelowTheFloorUnlessTheirPeersAgree) {
  use(side_by_side(2));
  scenario.robots[1].base.x = scenario.robots[1].start.x = 8;
  scenario.workspace.min.z = 1;
  const Node& node = start_on_pad(0);
  start_on_pad(1);
  ASSERT_TRUE(flies_to({0, 0, 1}));
  kill("r2");
  send(land);
  ASSERT_TRUE(becomes(node, Activity::no_answer));
  run_for(5);
  EXPECT_EQ(copter().task, Task::follow);
}

TEST_F(Copters, AStopCallsOffALandingOrATakeOff) {
  scenario.workspace.min.z = 2;
  scenario.robots[0].start.z = 2;
  scenario.robots[0].goals.clear();
  const Node& node = start_on_pad();
  copter().state.armed = true;
  send(take_off);
  ASSERT_TRUE(eventually([&] { return copter().task == Task::take_off; }));
  send(stop);
  run_for(5);
  EXPECT_EQ(copter().place.z, 0);

  send(resume);
  ASSERT_TRUE(flies_to({0, 0, 2.5}));
  send(land);
  ASSERT_TRUE(eventually([&] { return copter().task == Task::land && copter().place.z < 1.5; }));
  send(stop);
  ASSERT_TRUE(becomes(node, Activity::stopped));
  run_for(5);
  EXPECT_EQ(copter().task, Task::follow);
  EXPECT_NEAR(copter().place.z, 1.5, 0.1);
  send(resume);
  EXPECT_TRUE(says(node, "landed"));
}

TEST_F(Copters, StayDownAfterLandingALittleOffAGoal) {
  scenario.robots[0].goals = {{{0, 4, 0}}};
  const Node& node = start_on_pad(0, true);
  copter().state.armed = true;
  ASSERT_TRUE(eventually([&] { return copter().task == Task::land; }));
  copter().stick = {0.15, 0, 0};
  ASSERT_TRUE(eventually([&] { return !copter().state.armed; }));
  copter().stick = {};
  ASSERT_GT(copter().place.x, scenario.mission.goal_tolerance);
  EXPECT_TRUE(eventually([&] { return node.mission_done(); }));
  copter().state.armed = true;
  run_for(5);
  EXPECT_FALSE(copter().task);
}

TEST_F(Copters, GoBackToTheirPadToLandIfAPilotHasFlownThemOffIt) {
  start_on_pad();
  ASSERT_TRUE(flies_to({0, 3, 2}));
  send(land);
  ASSERT_TRUE(eventually([&] { return copter().task == Task::land; }));
  copter().pilot_takes_it();
  copter().stick = {1, 0, 0.2};
  run_for(4);
  copter().stick = {};
  run_for(4);
  send(resume);
  ASSERT_TRUE(eventually([&] { return !copter().state.armed; }));
  EXPECT_LT(distance(copter().place, {0, 3, 0}), 0.2);
}

TEST_F(Copters, CallOffATakeOffIfThePositionIsLost) {
  start_on_pad();
  copter().state.armed = true;
  send(take_off);
  ASSERT_TRUE(eventually([&] { return copter().task == Task::take_off; }));
  copter().state.located = false;
  run_for(0.02);
  EXPECT_EQ(copter().task, Task::land);
}

TEST_F(Copters, TakeOverFromATakeOffThatLevelsOffLow) {
  start_on_pad();
  copter().rangefinder = 0.3;
  EXPECT_TRUE(flies_to({0, 3, 2}));
}

TEST_F(Copters, StayPutIfArmedAgainAfterAnEmergencyStop) {
  const Node& node = start_on_pad();
  ASSERT_TRUE(flies_to({0, 0, 1.5}));
  copter().state.armed = false;
  run_for(1);
  EXPECT_TRUE(contains(node.report().words(), "disarmed while the node had it"));
  copter().state.armed = true;
  run_for(5);
  EXPECT_FALSE(copter().task);
}

TEST_F(Copters, LeaveThePilotInControlUntilResumedEvenAcrossARestart) {
  start_on_pad();
  ASSERT_TRUE(flies_to({0, 0, 1.5}));
  send_goal({0, 8, 1.5});
  ASSERT_TRUE(eventually([&] { return copter().place.y > 2; }));
  copter().pilot_takes_it();
  copter().stick = {1, 0, 0};
  run_for(0.02);
  EXPECT_FALSE(copter().task);
  run_for(4);
  copter().stick = {};
  run_for(5);
  EXPECT_TRUE(contains(printed, "in LOITER: send 'resume'"));
  EXPECT_EQ(operator_of("r1").own_stops, 1);
  kill("r1");
  start({.mavlink = "memory"});
  run_for(10);
  ASSERT_FALSE(copter().task);

  const Vec3 left_at = copter().place;
  send(resume);
  ASSERT_TRUE(eventually([&] { return copter().task.has_value(); }));
  EXPECT_LT(distance(processes.at("r1").vehicle.guidance->setpoint(clock.now()).position, left_at),
            0.35);
  EXPECT_TRUE(reaches({0, 8, 1.5}));
}

TEST_F(Copters, DoNotSeizeAnAircraftThatAPilotTookUp) {
  const Node& node = start_on_pad();
  run_for(1);
  copter().state.armed = true;
  copter().state.mode = "GUIDED";  // As a ground station's take-off is.
  copter().stick = {0, 0, 0.2};
  run_for(7);
  copter().stick = {};
  send_goal({0, 3, 2});
  run_for(10);
  EXPECT_FALSE(copter().task);
  EXPECT_EQ(node.report().severity(), Severity::error);
  send(resume);
  EXPECT_TRUE(reaches({0, 3, 2}));
}

TEST_F(Copters, HoldWhileTheAutopilotIsUnfit) {
  const Node& node = start_on_pad();
  copter().state.problems["parameter.GUID_TIMEOUT"] = "GUID_TIMEOUT is 3";
  copter().state.armed = true;
  send_goal({0, 8, 2});
  ASSERT_TRUE(says(node, "GUID_TIMEOUT is 3"));
  run_for(10);
  EXPECT_FALSE(copter().task);
  copter().state.problems.clear();
  ASSERT_TRUE(eventually([&] { return copter().place.y > 2; }));

  copter().state.problems["parameter.GUID_TIMEOUT"] = "GUID_TIMEOUT is 3";
  run_for(10);
  EXPECT_LT(copter().place.y, 5);
  EXPECT_EQ(copter().task, Task::follow) << "to let go would set off the failsafe that is unfit";
}

TEST_F(Copters, BrakeAndThenLetGoWhenTheFrameIsInDoubt) {
  const Node& node = start_on_pad();
  ASSERT_TRUE(flies_to({0, 0, 1.5}));
  send_goal({0, 8, 1.5});
  ASSERT_TRUE(eventually([&] { return copter().place.y > 2; }));
  copter().state.located = false;
  copter().state.upset = "its origin moved";
  ASSERT_TRUE(eventually([&] { return !copter().task; }));
  EXPECT_LT(copter().state.speed, 0.05);
  copter().state.located = true;
  run_for(5);
  EXPECT_TRUE(contains(node.report().words(), "its origin moved: send 'resume'"));
  EXPECT_LT(copter().place.y, 5);
  send(resume);
  EXPECT_TRUE(reaches({0, 8, 1.5}));
}

}  // namespace
}  // namespace tetherplan::runtime
