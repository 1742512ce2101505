#pragma once

#include <optional>

#include "trajectory/cubic.hpp"
#include "world/team.hpp"

/// What a robot on a taut cable may do. The tests compare `Envelope`s, so they hold at every place
/// of a curve, and for every pair of places of two. A way home that is already cut hinders nothing,
/// since the robot tests that again before it takes it.
namespace tetherplan {

/// A robot anywhere on a curve, or where its failsafe can take it from there.
struct Passage {
  const RobotModel* robot = nullptr;
  Cubic curve;
  double duration = infinity;  ///< Infinite if it is too slow for a failsafe to add anything [s].
  bool straight = false;

  static Passage line(const RobotModel& robot, Vec3 from, Vec3 to) {
    return {&robot, Cubic::line(from, to), infinity, true};
  }
  static Passage at(const RobotModel& robot, Vec3 place) {
    return {&robot, Cubic::resting(place), infinity, true};
  }
};

/// What lets a passage off for being too near something.
enum class Excuse {
  outset,      ///< It begins so, and gets no nearer.
  inner_room,  ///< Only the room between a reel-in point and a haven is, as much as at the haven.
  near_base,   ///< The same, and so is a robot that is inside that room.
};

/// How closely a test looks.
struct Scrutiny {
  double berth = 0;  ///< Room to keep beyond the margins [m].
  /// Envelopes close in on a curve as it is halved. After this many times the test fails.
  int halvings = 8;
  Excuse excuse = Excuse::outset;
};

/// What keeps a robot from a passage, even with the site to itself.
struct Hindrance {
  enum class Kind { workspace, tension, length, ground, obstacle };
  Kind kind = Kind::workspace;
  int obstacle = 0;
  bool near_home = false;  ///< It is met only between the reel-in point and the haven.
};

/// Whether the cable is long enough, and its reel strong enough for the bound to hold.
std::optional<Hindrance> out_of_reach(const Passage& passage, const Scrutiny& scrutiny = {});

/// Whether it keeps to the workspace, and clear of the ground and the obstacles.
std::optional<Hindrance> obstructed(const Passage& passage, const Skyline& skyline,
                                    const Scrutiny& scrutiny = {});

inline std::optional<Hindrance> hindered(const Passage& passage, const Skyline& skyline,
                                         const Scrutiny& scrutiny = {}) {
  const std::optional<Hindrance> far = out_of_reach(passage, scrutiny);
  return far ? far : obstructed(passage, skyline, scrutiny);
}

/// Whether something is in the way home from a place. No agreed trajectory ends at such a place,
/// but a pilot or a gust may put the robot there.
bool cut_off(const RobotModel& robot, Vec3 place, const Skyline& skyline);

/// Passes the envelope of any place that the robot was agreed to be at, whatever the rounding.
Scrutiny for_way_home(const RobotModel& robot);

/// Whether two robots and their cables keep clear of each other. The order makes no difference.
bool apart(const Passage& a, const Passage& b, const Scrutiny& scrutiny = {});

/// The cable that a robot needs at a place [m].
double cable_needed(const RobotModel& robot, Vec3 place);

}  // namespace tetherplan
