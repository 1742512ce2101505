#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "runtime/guidance.hpp"

namespace tetherplan::runtime {

/// What a vehicle says of itself, which is not yet trusted.
struct Odometry {
  double time = 0;  ///< By the vehicle's clock [s].
  Vec3 position;
  double yaw = 0;           ///< Finite [rad].
  std::string other_frame;  ///< The frame of `position`, if that is not the node's.
};

/// What a link knows of an autopilot that it speaks to directly.
struct AutopilotState {
  bool located = false;  ///< It is heard, and setpoints would mean to it what they do to the node.
  bool armed = false;
  bool landed = true;
  bool guided = false;   ///< Its mode follows setpoints.
  bool landing = false;  ///< Its mode lands it.
  bool obeying = false;  ///< Its mode is one that the node has asked for.
  std::string mode;      ///< As its makers name it.
  double speed = 0;      ///< [m/s]
  /// Why the robot must not move, by kind.
  std::map<std::string, std::string> problems;
  /// The mode has just changed, and not at the node's request.
  bool overridden = false;
  /// What has just happened that an operator should look into, such as a reboot. It may be empty.
  std::string upset;
};

/// A node's way to its vehicle. No call may block.
class VehicleLink {
 public:
  virtual ~VehicleLink() = default;

  /// What has arrived since the last call, oldest first. With a fake vehicle it is never called.
  virtual std::vector<Odometry> take_odometry() = 0;

  /// Nothing, always, if the vehicle just follows setpoints. Each event is reported once.
  virtual std::optional<AutopilotState> take_autopilot_state() { return std::nullopt; }

  /// The link streams setpoints from this at its own pace, however long the next call takes to
  /// come. With no guidance it sends none, and leaves an autopilot alone.
  virtual void follow(std::optional<Guidance> guidance) = 0;
};

}  // namespace tetherplan::runtime
