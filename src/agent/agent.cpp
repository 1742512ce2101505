#include "tetherplan/agent.hpp"

#include <utility>

#include "agent/access.hpp"
#include "agent/agent_core.hpp"
#include "coordination/status.hpp"
#include "io/validate.hpp"

namespace tetherplan {

class Agent::Impl : public AgentCore {
 public:
  using AgentCore::AgentCore;
};

namespace {

void require_time(double time) {
  if (!(std::abs(time) < 1e12)) throw Error("the time must be a finite number of seconds");
}

Braking braking_of(const std::array<double, 4>& times) {
  return {times[0], times[1], times[2], times[3]};
}

}  // namespace

State Trajectory::at(double time) const {
  if (points_.empty()) return {};
  State state = braking_of(braking_).state(points_, step_, start_, time);
  state.position = state.position + origin_;
  return state;
}

double Trajectory::end_time() const {
  if (const Braking braking = braking_of(braking_)) return braking.end();
  return start_ + step_ * std::max(0.0, static_cast<double>(points_.size()) - 3);
}

Agent::Agent(const Scenario& scenario, std::string_view robot, const AgentOptions& options) {
  require_valid(scenario);
  auto world = AgentAccess::make_world(scenario, options.rule, options.vehicle);
  const int index = world->index_of(robot);
  impl_ = std::make_unique<Impl>(std::move(world), index, options, nullptr);
}

Agent::Agent(std::unique_ptr<Impl> impl) : impl_(std::move(impl)) {}
Agent::Agent(Agent&&) noexcept = default;
Agent& Agent::operator=(Agent&&) noexcept = default;
Agent::~Agent() = default;

void Agent::set_goal(const Goal& goal) { AgentAccess::set_goal(*this, goal.home ? home : goal); }

void Agent::stop() { impl_->stop(true); }
void Agent::resume() { impl_->stop(false); }
void Agent::retire(std::string_view robot) { impl_->retire(impl_->world().index_of(robot)); }

void Agent::observe(double time, const Vec3& position) {
  impl_->observe(time, position - impl_->world().origin);
}

Receipt Agent::receive(double now, std::span<const std::uint8_t> message) {
  require_time(now);
  return impl_->receive(now, message);
}

std::span<const std::uint8_t> Agent::step(double now) {
  require_time(now);
  return impl_->step(now);
}

State Agent::setpoint(double time) const {
  State state = impl_->protocol().voting().setpoint(time);
  state.position = state.position + impl_->world().origin;
  return state;
}

bool Agent::located() const { return impl_->tracker().located(); }

Status Agent::status() const { return describe(impl_->world(), impl_->activity()); }

Trajectory Agent::trajectory() const {
  const Motion& own = impl_->protocol().own();
  Trajectory trajectory;
  trajectory.start_ = own.knot(0);
  trajectory.step_ = impl_->world().team[impl_->robot()].limits.step;
  trajectory.origin_ = impl_->world().origin;
  trajectory.points_ = own.plan.points;
  const auto [start, onset, hold, release] = impl_->protocol().voting().braking();
  trajectory.braking_ = {start, onset, hold, release};
  return trajectory;
}

std::vector<Vec2> Agent::cable() const {
  CablePolyline polyline;
  const double time = impl_->protocol().voting().braking().path_time(impl_->now());
  impl_->protocol().own().at(time).write_cable(time, polyline);
  if (const CablePolyline* strayed = impl_->tracker().strayed_cable()) polyline = *strayed;
  std::vector<Vec2> points;
  for (const Bend& bend : polyline) points.push_back(bend.at + flat(impl_->world().origin));
  return points;
}

std::vector<std::uint8_t> Agent::save() const {
  return encode_state(impl_->world(), impl_->robot(), impl_->saved_state());
}

std::shared_ptr<const MappedWorld> AgentAccess::make_world(const Scenario& scenario, Rule rule,
                                                           bool vehicle) {
  return std::make_shared<const MappedWorld>(scenario, rule, vehicle);
}

Agent AgentAccess::make_agent(std::shared_ptr<const MappedWorld> world, int robot,
                              const AgentOptions& options, ReplanObserver* observer) {
  return Agent(std::make_unique<Agent::Impl>(std::move(world), robot, options, observer));
}

const AgentCore& AgentAccess::core(const Agent& agent) { return *agent.impl_; }

std::vector<Vec2> AgentAccess::route(const Agent& agent) {
  std::vector<Vec2> points;
  if (const Claim* claim = agent.impl_->navigator().current()) {
    for (const Waypoint& next : claim->route.waypoints) {
      points.push_back(next.at + flat(agent.impl_->world().origin));
    }
  }
  return points;
}

void AgentAccess::set_goal(Agent& agent, const Goal& goal) {
  if (!finite(goal.position)) throw Error("a goal's position must be finite");
  // Anything this far out is outside the workspace all the same.
  const Vec3 local = goal.position - agent.impl_->world().origin;
  const auto bounded = [](double x) { return std::clamp(x, -1e8, 1e8); };
  agent.impl_->set_goal({{bounded(local.x), bounded(local.y), bounded(local.z)}, goal.home});
}

void AgentAccess::set_pace(Agent& agent, const Pace& pace) { agent.impl_->set_pace(pace); }

bool AgentAccess::halted(const Agent& agent) { return agent.impl_->protocol().voting().halted(); }

double AgentAccess::tolerance(const Agent& agent) {
  return agent.impl_->world().max_tracking_error;
}

Ceiling AgentAccess::ceiling(const Agent& agent, double time) {
  const Voting& voting = agent.impl_->protocol().voting();
  return voting.own().at(voting.braking().path_time(time)).airspace.ceiling;
}

std::uint64_t AgentAccess::save_revision(const Agent& agent) {
  return agent.impl_->save_revision();
}

Activity AgentAccess::activity(const Agent& agent) { return agent.impl_->activity().activity; }

}  // namespace tetherplan
