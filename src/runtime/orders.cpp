#include "runtime/orders.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "agent/access.hpp"
#include "io/robot_traits.hpp"
#include "runtime/guidance.hpp"

namespace tetherplan::runtime {

Orders::Orders(const Scenario& scenario, std::size_t robot, const NodeOptions& options,
               const StandingOrders& standing)
    : robot_(robot),
      workspace_(workspace_of(scenario.workspace, scenario.robots[robot])),
      start_(scenario.robots[robot].start),
      tolerance_(scenario.mission.goal_tolerance),
      taut_(scenario.tether_model == TetherModel::taut),
      autopilot_(!options.mavlink.empty()),
      hover_(options.settings.handover.take_off_height),
      ground_(scenario, robot, options.settings),
      standing_(standing) {
  if (!options.mission || standing.goal) return;
  mission_.emplace(scenario, options.settings.mission);
  mission_->set_progress(robot, mission::Progress{.leg = standing.leg});
}

void Orders::give(const Command& command) {
  using enum Command::Kind;
  if (command.kind != stop && command.kind != resume) {
    pending_ = command;
    return;
  }
  // A pilot may have put the vehicle down while it was stopped, or flown it off its pad.
  if (standing_.stopped && command.kind == resume) {
    setting_out_ = true;
    if (autopilot_) over_pad_ = landed_ = false;
  }
  standing_.stopped = command.kind == stop;
}

void Orders::steer(Agent& agent, double now, Vec3 vehicle, bool halt, const Peers& peers) {
  // A ground vehicle's odometry may read any height.
  if (workspace_.max.z == workspace_.min.z) vehicle.z = workspace_.min.z;
  if (agent.located()) {
    parked_ = autopilot_ && halt && ground_.bears(vehicle);
    follow_climb_and_landing(agent, now);
    if (mission_) follow_mission(agent, now, vehicle, peers);
    const Vec3 rest = rest_point(agent.trajectory(), now);
    down_ = ground_.bears(rest) || ground_.bears(vehicle);
    if (pending_) accept(*pending_, rest);
    pending_.reset();
    if (setting_out_ || parked_) plan_take_off(rest, vehicle);
    setting_out_ = false;
    if (const auto wanted = climb_ ? climb_ : approach(); wanted && wanted != agent_goal_) {
      AgentAccess::set_goal(agent, *wanted);
      agent_goal_ = wanted;
      over_pad_ = false;
    }
  }
  // A stopped agent does not give way, which on the ground would drag the aircraft along it.
  const bool stopped = standing_.stopped || (landed_ && !autopilot_) || halt;
  if (stopped && !agent_stopped_) agent.stop();
  if (!stopped && agent_stopped_) agent.resume();
  agent_stopped_ = stopped;
}

bool Orders::has_arrived(const Agent& agent, const std::optional<Goal>& goal) const {
  return goal && goal == agent_goal_ && agent.status().activity == Activity::arrived;
}

void Orders::follow_climb_and_landing(const Agent& agent, double now) {
  const auto has_reached = [&](const std::optional<Goal>& goal) {
    return has_arrived(agent, goal) &&
           distance(agent.setpoint(now).position, position_of(*goal)) <= tolerance_;
  };
  const bool cannot_climb = climb_ == agent_goal_ && agent.status().impossible;
  if (has_reached(climb_) || (cannot_climb && !(autopilot_ && down_))) climb_.reset();
  const auto place = destination();
  const bool lands = place && !climb_ && (standing_.landing || ground_.bears(*place));
  over_pad_ =
      lands && (over_pad_ || (autopilot_ ? has_arrived(agent, approach()) : has_reached(goal())));
  if (standing_.landing && (over_pad_ || parked_)) landed_ = true;
}

void Orders::follow_mission(const Agent& agent, double now, Vec3 vehicle, const Peers& peers) {
  if (!mission_done()) {
    peers.inform(*mission_);
    mission_->observe(
        robot_,
        {.time = now,
         .position = has_landed_on_goal(vehicle) ? position_of(mission_->goal(robot_)) : vehicle,
         .cable = agent.cable(),
         .settled = parked_ || has_arrived(agent, mission_->goal(robot_))});
    mission_->advance(robot_);
  }
  const std::uint32_t leg = mission_->progress(robot_).leg;
  if (leg != standing_.leg) {
    setting_out_ = true;
    over_pad_ = over_pad_ && mission_done();
  }
  standing_.leg = leg;
}

// An autopilot drifts as it comes down, and a second try would do no better.
bool Orders::has_landed_on_goal(Vec3 vehicle) const {
  const auto place = destination();
  return parked_ && place && ground_.bears(*place) &&
         distance(flat(*place), flat(vehicle)) <= tolerance_ + (over_pad_ ? hover_ : 0);
}

void Orders::accept(const Command& command, Vec3 rest) {
  using enum Command::Kind;
  const bool flies = workspace_.max.z > workspace_.min.z;
  const bool down = landed_ || down_;
  if (command.kind == take_off && (!flies || !(down || standing_.landing) || climb_)) return;
  if (command.kind == land && (!flies || (landed_ && (down_ || !autopilot_)))) return;

  const double cruise = ground_.cruise();
  const double level = std::clamp(down ? cruise : rest.z, workspace_.min.z, workspace_.max.z);
  Goal next = home;
  if (command.kind == take_off) next = {lift(flat(rest), cruise)};
  // Anywhere but at home, a taut cable would come down on whatever is under it.
  if (command.kind == land && !taut_) next = {lift(flat(rest), workspace_.min.z)};
  if (command.kind == Command::Kind::goal) {
    next = {command.position};
    if (!flies || command.position.z == 0) next.position.z = level;
  }
  standing_.goal = next;
  standing_.landing = command.kind == land;
  mission_.reset();
  landed_ = over_pad_ = false;
  setting_out_ = true;
}

void Orders::plan_take_off(Vec3 rest, Vec3 vehicle) {
  climb_.reset();
  if (standing_.landing) return;
  const auto next = goal();
  landed_ = down_ && !next;
  if (!down_ || !next) return;
  const Vec3 place = position_of(*next);
  const bool low = ground_.bears(place);
  // The way home along a taut cable needs no peer's answer, but a climb would.
  const bool direct = low || (taut_ && next->home);
  if (autopilot_ ? has_landed_on_goal(vehicle) : direct) return;
  // From a roof, the goal may be lower than the aircraft is.
  const double altitude = taut_ || low ? ground_.cruise() : std::min(place.z, ground_.cruise());
  climb_ = {lift(flat(rest), std::max(workspace_.min.z, altitude))};
}

std::optional<Goal> Orders::goal() const {
  return mission_ ? mission_->goal(robot_) : standing_.goal;
}

// An autopilot lands straight down from a hover, so a goal on the ground is first reached above it.
std::optional<Goal> Orders::approach() const {
  std::optional<Goal> next = goal();
  if (!next || !autopilot_ || !ground_.bears(position_of(*next))) return next;
  const Vec2 place = flat(position_of(*next));
  next->position = lift(place, std::min(ground_.surface_under(place) + hover_, workspace_.max.z));
  return next;
}

std::optional<Vec3> Orders::destination() const {
  const auto next = goal();
  return next ? std::optional(position_of(*next)) : std::nullopt;
}

std::optional<mission::Progress> Orders::mission_progress() const {
  return mission_ ? std::optional(mission_->progress(robot_)) : std::nullopt;
}

std::string Orders::mission_words() const {
  if (!mission_) return "";
  if (mission_done()) return "done";
  return fmt::format("goal {} of {}", mission_->progress(robot_).leg + 1, mission_->legs(robot_));
}

std::vector<std::size_t> Orders::awaited() const {
  return mission_ ? mission_->awaited(robot_) : std::vector<std::size_t>{};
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

}  // namespace tetherplan::runtime
