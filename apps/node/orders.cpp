#include "node/orders.hpp"

#include <algorithm>

#include "geometry/vec.hpp"

namespace tetherplan::node {
namespace {

constexpr double tallest_undercarriage = 0.25;  // Odometry on the ground reads less than this [m].
constexpr double default_cruise = 1;            // For a robot whose start is on the ground [m].

Vec3 rest_point(const Trajectory& trajectory, double now) {
  return trajectory.at(std::max(now, trajectory.end_time())).position;
}

}  // namespace

bool at_rest(const Trajectory& trajectory, double now) {
  const State state = trajectory.at(now);
  return norm(state.velocity) < 1e-6 &&
         distance(state.position, rest_point(trajectory, now)) < 1e-6;
}

Orders::Orders(const Scenario& scenario, std::size_t robot, bool mission, const Standing& standing)
    : workspace_(scenario.workspace),
      start_(scenario.robots[robot].start),
      tolerance_(scenario.mission.goal_tolerance),
      cruise_(on_ground(start_.z) ? std::clamp(default_cruise, workspace_.min.z, workspace_.max.z)
                                  : start_.z),
      standing_(standing) {
  if (mission && !standing.goal) mission_.emplace(scenario, robot, standing.leg);
}

bool Orders::on_ground(double altitude) const {
  return workspace_.max.z > workspace_.min.z &&
         altitude < std::min(tallest_undercarriage, workspace_.max.z / 4);
}

void Orders::give(const Command& command) {
  using enum Command::Kind;
  if (command.kind != stop && command.kind != resume) {
    pending_ = command;
    return;
  }
  // A pilot may have put the vehicle down while it was stopped.
  if (standing_.stopped && command.kind == resume) setting_out_ = true;
  standing_.stopped = command.kind == stop;
}

void Orders::steer(Agent& agent, double now, Vec3 vehicle, bool halt,
                   std::span<const Teammate> team) {
  if (agent.located()) {
    follow_progress(agent, now, vehicle, team);
    const Vec3 rest = rest_point(agent.trajectory(), now);
    down_ = on_ground(std::min(rest.z, vehicle.z));
    if (pending_) accept(*pending_, rest);
    pending_.reset();
    if (setting_out_) plan_take_off(rest);
    setting_out_ = false;
    if (const auto wanted = climb_ ? climb_ : goal(); wanted && wanted != agent_goal_) {
      agent.set_goal(*wanted);
      agent_goal_ = wanted;
    }
  }
  // A stopped agent does not give way, which on the ground would drag the aircraft along it.
  const bool stopped = standing_.stopped || landed_ || halt;
  if (stopped && !agent_stopped_) agent.stop();
  if (!stopped && agent_stopped_) agent.resume();
  agent_stopped_ = stopped;
}

void Orders::follow_progress(const Agent& agent, double now, Vec3 vehicle,
                             std::span<const Teammate> team) {
  const Status status = agent.status();
  const auto has_reached = [&](const std::optional<Goal>& goal, Vec3 position) {
    return goal && goal == agent_goal_ && status.activity == Activity::arrived &&
           distance(position, position_of(*goal)) <= tolerance_;
  };
  const Vec3 setpoint = agent.setpoint(now).position;
  if (has_reached(climb_, setpoint) || (climb_ == agent_goal_ && status.impossible)) climb_.reset();
  if (standing_.landing && has_reached(standing_.goal, setpoint)) landed_ = true;
  if (!mission_) return;
  mission_->update(now, has_reached(mission_->goal(), vehicle), team);
  if (mission_->progress().leg != standing_.leg) setting_out_ = true;
  standing_.leg = mission_->progress().leg;
}

void Orders::accept(const Command& command, Vec3 rest) {
  using enum Command::Kind;
  const bool flies = workspace_.max.z > workspace_.min.z;
  const bool down = landed_ || down_;
  if (command.kind == take_off && (!flies || !(down || standing_.landing) || climb_)) return;
  if (command.kind == land && (!flies || landed_)) return;

  const double level = std::clamp(down ? cruise_ : rest.z, workspace_.min.z, workspace_.max.z);
  Goal next = home;
  if (command.kind == take_off) next = {lift(flat(rest), cruise_)};
  if (command.kind == land) next = {lift(flat(rest), workspace_.min.z)};
  if (command.kind == Command::Kind::goal) {
    next = {command.position};
    if (!flies || command.position.z == 0) next.position.z = level;
  }
  standing_.goal = next;
  standing_.landing = command.kind == land;
  mission_.reset();
  landed_ = false;
  setting_out_ = true;
}

void Orders::plan_take_off(Vec3 rest) {
  climb_.reset();
  if (standing_.landing) return;
  const auto next = goal();
  landed_ = down_ && !next;
  if (!down_ || !next) return;
  if (const double altitude = position_of(*next).z; !on_ground(altitude)) {
    climb_ = {lift(flat(rest), std::max(workspace_.min.z, std::min(altitude, cruise_)))};
  }
}

std::optional<Goal> Orders::goal() const { return mission_ ? mission_->goal() : standing_.goal; }

std::optional<Vec3> Orders::destination() const {
  const auto next = goal();
  return next ? std::optional(position_of(*next)) : std::nullopt;
}

Status Orders::reword(Status status) const {
  if (status.activity == Activity::stopped && !standing_.stopped) status.message = "holding still";
  if (status.activity == Activity::arrived && climb_) {
    return {.activity = Activity::moving, .message = "moving"};
  }
  return status;
}

std::string Orders::phase() const {
  if (landed_) return down_ ? "landed" : "ready to land";
  if (standing_.landing) return "landing";
  return climb_ ? "taking off" : "";
}

}  // namespace tetherplan::node
