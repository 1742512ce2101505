#pragma once

#include <optional>
#include <vector>

#include "geometry/site.hpp"
#include "geometry/skyline.hpp"
#include "io/taut_cable.hpp"
#include "trajectory/failsafe.hpp"
#include "trajectory/spline_limits.hpp"
#include "world/ceiling.hpp"
#include "world/robot_set.hpp"

namespace tetherplan {

/// What the planner adds to the bound on a taut cable.
struct TautReel {
  TautCable cable;
  Workspace workspace;  ///< The robot's own.
  double margin = 0;    ///< How far the robot may be from where it should be [m].
  double overrun = 0;   ///< See `Team::overrun`.
  double reel_in = 0;   ///< From the base to where the robot leaves its chord for its haven [m].
  /// Where its way home ends: at its start or, if that is inside a margin, at the nearest clear
  /// place.
  Vec3 haven;

  /// The nearest place that the robot may be at.
  Vec3 clamp(Vec3 place) const {
    return lift(bounds_of(flat(workspace.min), flat(workspace.max)).clamp(flat(place)),
                std::clamp(place.z, workspace.min.z, workspace.max.z));
  }
  bool holds_cable() const { return cable.tension > 0; }
  bool base_in_workspace() const { return clamp(cable.base) == cable.base; }
};

/// A robot as the planner sees it, margins included.
struct RobotModel {
  Vec2 base;
  Vec3 start;
  double radius = 0;
  double tether = 0;
  SplineLimits limits;
  std::optional<Failsafe> failsafe;  ///< Only where robots reserve space.
  Interval altitudes;                ///< That it may have. A ground vehicle has one.
  double belly = 0;                  ///< From its centre down to its underside [m].
  HangingCable cable;
  TautReel reel;  ///< Only where cables are taut, but for the place of its base.

  /// Between its ends, no route takes an aircraft lower than this [m].
  double lowest_flight() const { return altitudes.clamp(2 * ground_height); }

  /// That at which it gives way. One that is bound for the air takes off first.
  double refuge_altitude(double altitude, double goal_altitude) const {
    const bool takes_off = altitude <= ground_height && goal_altitude > ground_height;
    return takes_off ? std::max(altitude, lowest_flight()) : altitude;
  }

  /// With a taut cable, whether that is one of the places that the others always leave free.
  bool is_home(Vec3 place) const { return place == start || place == reel.haven; }

  double top_speed() const { return limits.reach() / limits.step; }  ///< Seen from above [m/s].

  /// The room beyond `radius` that routes keep where they can, so that a curve can follow them.
  double berth() const { return std::min(0.35 * radius + 0.05 * limits.reach(), radius); }

  /// How far from a wall it is when it hugs that.
  double hug() const { return radius + 0.02 * berth(); }
};

/// What a robot needs of the air round it, at one moment or over a stretch of its flight.
struct Airspace {
  int robot = 0;
  Interval altitudes;
  Ceiling ceiling;

  Airspace at(double altitude) const { return {robot, {altitude, altitude}, ceiling}; }
};

/// What every agent knows before it starts, in coordinates centred on the workspace.
struct Team {
  /// Robots can share goals that lack this many goal tolerances of their spacing.
  static constexpr double sharing = 1.8;

  Site site;        ///< What cables on the ground bend round.
  Skyline skyline;  ///< What taut cables keep clear of. A team has obstacles in one or the other.
  Workspace workspace;
  std::vector<RobotModel> members;
  double goal_tolerance = 0;
  double cable_trail = 0;
  bool cables_hang = false;  ///< Robots keep out from under each other's ceilings.
  double cable_margin = 0;   ///< Between a robot and any cable that lies above its own [m].
  /// Robots hold the space of their trajectories whatever the time, and so may lag or brake.
  bool reserves_space = false;
  /// The part of each margin that only a failsafe may use, since even the gentlest stop has one
  /// that ends a little further on [m].
  double overrun = 0;

  int size() const { return static_cast<int>(members.size()); }
  const RobotModel& operator[](int robot) const { return members[robot]; }
  Bounds floor() const { return bounds_of(flat(workspace.min), flat(workspace.max)); }

  /// Whether the room that robots need depends on their altitudes.
  bool altitude_matters() const { return cables_hang || cable_trail > 0; }

  /// How far apart two robots' bodies stay, seen from above [m].
  double radii(int i, int j) const { return members[i].radius + members[j].radius; }

  /// How far apart two robots stay, seen from above, so that neither meets the other or its cable.
  double spacing(const Airspace& a, const Airspace& b) const;

  /// With `radii`, the larger of two robots' spreads bounds their spacing [m].
  double spread(const Airspace& airspace) const;

  /// That of a robot which rests there on a straight cable, and so the least that it can need.
  /// @param laid Its cable is straight, unless this is more.
  Airspace hovering(int robot, Vec3 place, CableRun laid = {}) const;

  /// How far the lower of two cables stays from the base of the upper.
  double base_margin(int i, int j) const {
    return std::min(cable_margin, 0.1 * distance(members[i].base, members[j].base));
  }
};

}  // namespace tetherplan
