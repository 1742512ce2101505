#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tetherplan/agent.hpp"

namespace tetherplan::runtime {

/// What a vehicle says of itself, which is not yet trusted.
struct Odometry {
  double time = 0;  ///< By the vehicle's clock [s].
  Vec3 position;
  double yaw = 0;           ///< Finite [rad].
  std::string other_frame;  ///< The frame of `position`, if that is not the node's.
};

/// What a vehicle is to do.
struct Guidance {
  Trajectory trajectory;
  double yaw = 0;             ///< [rad]
  bool faces_travel = false;  ///< While it moves, the yaw is that of the velocity.
};

/// A node's way to its vehicle. No call may block.
class VehicleLink {
 public:
  virtual ~VehicleLink() = default;

  /// What has arrived since the last call, oldest first. With a fake vehicle it is never called.
  virtual std::vector<Odometry> take_odometry() = 0;

  /// The link streams setpoints from this at its own pace, however long the next call takes to
  /// come. With no guidance it sends none.
  virtual void follow(std::optional<Guidance> guidance) = 0;
};

}  // namespace tetherplan::runtime
