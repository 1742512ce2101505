#include "links/mavlink/autopilot_link.hpp"

#include "io/robot_traits.hpp"
#include "links/mavlink/connection.hpp"
#include "links/mavlink/settings.hpp"
#include "runtime/ground_pacer.hpp"
#include "world/margins.hpp"

namespace tetherplan::mavlink {

Vehicle describe_vehicle(const Scenario& scenario, std::size_t robot,
                         const runtime::NodeOptions& options) {
  if (!scenario.origin) {
    throw Error(
        "--mavlink needs the scenario's place on the Earth: add origin: {lat: ..., lon: ...}");
  }
  if (options.rule == Rule::paper) {
    throw Error("--rule paper needs vehicles that are always on time, which no autopilot is");
  }
  const Robot& own = scenario.robots[robot];
  return {
      *scenario.origin,
      runtime::Ground(scenario, robot, options.settings),
      flies(scenario.workspace, own),
      {own, tracking_margin(scenario, true), runtime::max_turn_rate(own, options.settings.ground)}};
}

AutopilotLink::AutopilotLink(const Scenario& scenario, std::size_t robot,
                             const runtime::NodeOptions& options, const runtime::Clock& clock)
    : clock_(clock) {
  Vehicle vehicle = describe_vehicle(scenario, robot, options);
  port_ = Port::open(options.mavlink);
  connection_ =
      std::make_unique<Connection>(*port_, options.mavlink, std::move(vehicle), options.system_id);
  thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

AutopilotLink::~AutopilotLink() = default;

std::vector<runtime::Odometry> AutopilotLink::take_odometry() {
  const std::scoped_lock lock(mutex_);
  return connection_->take_odometry();
}

std::optional<runtime::AutopilotState> AutopilotLink::take_autopilot_state() {
  const std::scoped_lock lock(mutex_);
  return connection_->take_state(clock_.now());
}

void AutopilotLink::follow(std::optional<runtime::Guidance> guidance) {
  const std::scoped_lock lock(mutex_);
  connection_->follow(std::move(guidance));
}

void AutopilotLink::run(const std::stop_token& stop) {
  for (double due = clock_.now(); !stop.stop_requested();) {
    port_->wait(due - clock_.now());
    const std::scoped_lock lock(mutex_);
    // The time is read under the lock, so it is never before the step that made the trajectory.
    const double now = clock_.now();
    connection_->listen(now);
    if (now < due) continue;
    connection_->speak(now);
    due = std::max(due + settings.setpoint_period, now);
  }
}

}  // namespace tetherplan::mavlink
