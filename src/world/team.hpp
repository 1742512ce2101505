#pragma once

#include <optional>
#include <vector>

#include "geometry/site.hpp"
#include "trajectory/failsafe.hpp"
#include "trajectory/spline_limits.hpp"
#include "world/robot_set.hpp"

namespace tetherplan {

/// A robot as the planner sees it, margins included.
struct RobotModel {
  Vec2 base;
  Vec3 start;
  double radius = 0;
  double tether = 0;
  SplineLimits limits;
  std::optional<Failsafe> failsafe;  ///< Only where robots reserve space.

  /// The room beyond `radius` that routes keep where they can, so that a curve can follow them.
  double berth() const { return std::min(0.35 * radius + 0.05 * limits.reach(), radius); }

  /// How far from a wall it is when it hugs that.
  double hug() const { return radius + 0.02 * berth(); }
};

/// What every agent knows before it starts, in coordinates centred on the workspace.
struct Team {
  /// Robots can share goals that lack this many goal tolerances of their spacing.
  static constexpr double sharing = 1.8;

  Site site;
  Workspace workspace;
  std::vector<RobotModel> members;
  double goal_tolerance = 0;
  double cable_trail = 0;
  double cable_margin = 0;  ///< Between a robot and any cable that lies above its own [m].
  /// Robots hold the space of their trajectories whatever the time, and so may lag or brake.
  bool reserves_space = false;
  /// The part of each margin that only a failsafe may use, since even the gentlest stop has one
  /// that ends a little further on [m].
  double overrun = 0;

  int size() const { return static_cast<int>(members.size()); }
  const RobotModel& operator[](int robot) const { return members[robot]; }
  Bounds floor() const { return bounds_of(flat(workspace.min), flat(workspace.max)); }

  /// Between its ends, no route takes an aircraft lower than this [m].
  double lowest_flight() const { return std::clamp(0.5, workspace.min.z, workspace.max.z); }

  /// How far apart two robots stay, seen from above, when the higher is at `altitude`.
  double spacing(int i, int j, double altitude) const {
    return members[i].radius + members[j].radius + cable_trail * std::max(0.0, altitude);
  }

  /// How far the lower of two cables stays from the base of the upper.
  double base_margin(int i, int j) const {
    return std::min(cable_margin, 0.1 * distance(members[i].base, members[j].base));
  }
};

}  // namespace tetherplan
