#pragma once

#include <memory>
#include <mutex>
#include <stop_token>
#include <thread>

#include "runtime/clock.hpp"
#include "runtime/options.hpp"
#include "runtime/vehicle_link.hpp"

namespace tetherplan::mavlink {

class Connection;
class Port;
struct Vehicle;

/// A vehicle whose PX4 or ArduPilot autopilot the node speaks to directly. See docs/autopilots.md.
///
/// It has a thread of its own, so that no replan or disk holds up a setpoint.
class AutopilotLink final : public runtime::VehicleLink {
 public:
  /// The clock must outlive this.
  /// @throws Error if the scenario has no origin, the rule is the paper's, or the port cannot be
  ///         opened.
  AutopilotLink(const Scenario& scenario, std::size_t robot, const runtime::NodeOptions& options,
                const runtime::Clock& clock);
  ~AutopilotLink() override;

  std::vector<runtime::Odometry> take_odometry() override;
  std::optional<runtime::AutopilotState> take_autopilot_state() override;
  void follow(std::optional<runtime::Guidance> guidance) override;

 private:
  void run(const std::stop_token& stop);

  const runtime::Clock& clock_;
  std::unique_ptr<Port> port_;
  std::mutex mutex_;
  std::unique_ptr<Connection> connection_;
  std::jthread thread_;  // Last, so that it ends before what it uses.
};

/// @throws Error if the scenario has no origin, or the rule is the paper's.
Vehicle describe_vehicle(const Scenario& scenario, std::size_t robot,
                         const runtime::NodeOptions& options);

}  // namespace tetherplan::mavlink
