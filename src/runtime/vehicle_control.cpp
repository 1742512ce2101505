#include "runtime/vehicle_control.hpp"

#include "agent/access.hpp"
#include "io/robot_traits.hpp"

namespace tetherplan::runtime {

using enum Handover::State;

VehicleControl::VehicleControl(VehicleLink& link, const Scenario& scenario, std::size_t robot,
                               const NodeOptions& options, const Agent& agent)
    : link_(link), ground_(scenario, robot, options.settings) {
  const Robot& own = scenario.robots[robot];
  const Settings& settings = options.settings;
  const bool aircraft = flies(scenario.workspace, own);
  // The paper's rule needs every vehicle to be on time, and a fake one always is.
  const bool may_wait = options.rule == Rule::layered && !options.fake_vehicle;
  if (!aircraft)
    wheels_ = {{own, may_wait, settings.ground},
               {own, AgentAccess::tolerance(agent), settings.ground}};
  if (options.mavlink.empty()) return;
  handover_.emplace(ground_, aircraft, AgentAccess::tolerance(agent), options.cables_straight,
                    settings.handover);
}

void VehicleControl::advance(double now, const Fix& fix, bool halt, Agent& agent, Orders& orders,
                             Problems& problems) {
  const bool halted = AgentAccess::halted(agent);
  phase_.clear();
  if (const auto autopilot = link_.take_autopilot_state(); autopilot && handover_) {
    hand_over(*autopilot,
              {.now = now, .vehicle = fix.state.position, .stopped = halt, .halted = halted},
              orders, problems);
  }

  const bool guided = trajectory_ && (!handover_ || is_in(guiding));
  const bool at_ease = AgentAccess::activity(agent) == Activity::stopped;
  wheels_rest_ = at_ease || !located_;
  Pace pace = handover_ ? handover_->pace() : Pace{};
  if (wheels_ && guided) {
    wheels_->pacer.advance(now, *trajectory_, halted,
                           at_ease ? std::optional(fix.yaw) : std::nullopt);
    playback_ = wheels_->pacer.playback();
    pace = wheels_->pacer.pace();
    if (wheels_->pacer.turning()) phase_ = "turning";
  } else {
    if (wheels_) wheels_->pacer.reset(now, fix.yaw);
    // An aircraft keeps the heading that it had when the planner took over. An autopilot would
    // chase its own noise if that went on while it is stopped.
    const bool free = !trajectory_ || (handover_ ? is_in(released) : at_ease);
    playback_ = {.time = now,
                 .lag = now - pace.reached.value_or(now),
                 .rate = pace.reached ? 0.0 : 1.0,
                 .yaw = free ? fix.yaw : playback_.yaw};
  }
  AgentAccess::set_pace(agent, pace);
}

void VehicleControl::hand_over(const AutopilotState& autopilot, Situation situation, Orders& orders,
                               Problems& problems) {
  if (!orders.standing().stopped) interruption_.clear();
  if (const auto reason = handover_->interruption(autopilot, situation.now)) {
    interruption_ = *reason + ": send 'resume' to go on";
    orders.give({Command::Kind::stop});
    interrupted_ = true;
  }
  if (!interruption_.empty()) problems.raise_briefly(situation.now, "interrupted", interruption_);
  for (const auto& [kind, message] : autopilot.problems) {
    problems.raise_briefly(situation.now, kind, message);
  }

  situation.destination = orders.destination();
  situation.climbing = orders.climbing();
  situation.ready_to_land = orders.ready_to_land();
  situation.stopped = situation.stopped || orders.standing().stopped;
  handover_->advance(autopilot, situation, trajectory_ ? &*trajectory_ : nullptr);
  if (is_in(clearing) && handover_->pace().abandons && !situation.halted) {
    problems.raise(situation.now, "take_off",
                   "the autopilot takes off only straight up, and the robot has to move aside "
                   "first: give it more room, or take off by hand");
  }
  located_ = autopilot.located;
  obeyed_ = autopilot.obeying;
  holds_ = is_in(released) || !autopilot.problems.empty() || !autopilot.located;

  const bool wanted = wheels_ ? situation.destination.has_value() : situation.climbing;
  if (is_in(landing)) phase_ = "landing";
  if (is_in(released) && wanted) {
    const bool willing = !situation.stopped && autopilot.problems.empty();
    phase_ = willing && !autopilot.armed ? "waiting to be armed" : "not in control";
  }
}

void VehicleControl::take_trajectory(const Agent& agent) {
  if (agent.located()) trajectory_ = agent.trajectory();
}

void VehicleControl::guide(const Fix& fix, bool muted) {
  if (!trajectory_ || muted || (handover_ && !handover_->commands())) {
    return link_.follow(std::nullopt);
  }
  Guidance guidance{*trajectory_, playback_};
  if (wheels_) guidance.drive = wheels_->controller.update(guidance, fix, wheels_rest_);
  if (is_in(landing)) guidance.task = Guidance::Task::land;
  if (is_in(taking_off)) {
    guidance.task = Guidance::Task::take_off;
    guidance.altitude = handover_->altitude();
  }
  link_.follow(std::move(guidance));
}

bool VehicleControl::is_idle(double now) const {
  if (is_in(landing) && !(located_ && obeyed_)) return true;  // The node can do no more.
  return !trajectory_ || (at_rest(*trajectory_, now) && playback_.lag == 0);
}

}  // namespace tetherplan::runtime
