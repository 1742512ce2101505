#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "runtime/clock.hpp"
#include "runtime/operator_link.hpp"
#include "runtime/peer_link.hpp"
#include "runtime/vehicle_link.hpp"

// A clock and links that are only variables, which a test fills and reads.
namespace tetherplan::runtime {

/// Time passes only when someone sleeps.
struct SimulatedClock final : Clock {
  double now() const override { return time; }
  double step() const override { return set_by; }
  void sleep_until(double until) override { time = std::max(time, until); }

  double time = 1.8e9;
  double set_by = 0;
};

struct MemoryVehicle final : VehicleLink {
  std::vector<Odometry> take_odometry() override { return std::exchange(odometry, {}); }
  std::optional<AutopilotState> take_autopilot_state() override {
    const std::optional<AutopilotState> state = autopilot;
    if (autopilot) autopilot->overridden = false;
    if (autopilot) autopilot->upset.clear();
    return state;
  }
  void follow(std::optional<Guidance> latest) override { guidance = std::move(latest); }

  std::vector<Odometry> odometry;
  std::optional<AutopilotState> autopilot;
  std::optional<Guidance> guidance;
};

struct MemoryOperator final : OperatorLink {
  std::vector<Command> take_commands() override { return std::exchange(commands, {}); }
  std::vector<std::string> take_retirements() override { return std::exchange(retirements, {}); }
  void note_stop() override { ++own_stops; }
  void publish(double, const Report& report) override { reports.push_back(report); }
  void draw(double, const Agent&, Vec3, const std::optional<Vec3>&) override {}
  void show_fake_vehicle(const Fix& fix) override { fake_vehicle = fix; }

  std::vector<Command> commands;
  std::vector<std::string> retirements;
  std::vector<Report> reports;
  int own_stops = 0;
  std::optional<Fix> fake_vehicle;
};

/// Reaches every other link of its network at once, and loses nothing.
class MemoryPeers final : public PeerLink {
 public:
  using Network = std::vector<MemoryPeers*>;

  MemoryPeers(Network& network, std::string name, const Clock& clock)
      : network_(network), name_(std::move(name)), clock_(clock) {
    network_.push_back(this);
  }
  MemoryPeers(const MemoryPeers&) = delete;
  MemoryPeers& operator=(const MemoryPeers&) = delete;
  ~MemoryPeers() override { std::erase(network_, this); }

  void send_message(std::span<const std::uint8_t> bytes) override {
    const PeerMessage message{{bytes.begin(), bytes.end()}, name_, clock_.now()};
    for (MemoryPeers* other : network_) {
      if (other != this) other->messages_.push_back(message);
    }
  }
  void send_beacon(const std::string& text) override {
    for (MemoryPeers* other : network_) {
      if (other != this) other->beacons_.push_back(text);
    }
  }
  std::vector<PeerMessage> take_messages() override { return std::exchange(messages_, {}); }
  std::vector<std::string> take_beacons() override { return std::exchange(beacons_, {}); }

 private:
  Network& network_;
  std::string name_;
  const Clock& clock_;
  std::vector<PeerMessage> messages_;
  std::vector<std::string> beacons_;
};

}  // namespace tetherplan::runtime
