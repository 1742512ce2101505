#pragma once

#include <optional>

#include "estimate/locator.hpp"
#include "estimate/margin_check.hpp"
#include "estimate/path_matcher.hpp"

namespace tetherplan {

/// Keeps the committed motion true to where the vehicle really is. It gives up the pieces that the
/// vehicle has left, notices when that strays, and moves a resting setpoint to a vehicle that is
/// elsewhere. See "Odometry" in docs/vehicles.md.
class CableTracker {
 public:
  /// @throws Error if `options.saved_state` is needed and unreadable.
  CableTracker(const World& world, int robot, Protocol& protocol, CableRule& rule,
               const AgentOptions& options);

  /// @param position In the planner's coordinates.
  void observe(double time, Vec3 position);

  /// @param time On the trajectory, at which the vehicle is meant to be. Unset goes by the clock.
  void set_reached(std::optional<double> time) { reached_ = time; }

  /// Rests the setpoint at that time on the trajectory, where the vehicle has stopped.
  /// @return Whether the committed motion now ends somewhere else.
  bool abandon(double now, double reached);

  /// Acts on the new observations.
  /// @param piloted Whether the operator has stopped the robot, and so may be moving it by hand.
  /// @return Whether the committed motion now ends somewhere else.
  bool follow(double now, bool piloted);

  const Locator& locator() const { return locator_; }
  bool located() const { return locator_.located(); }

  /// Whether the way that the cable lies is known, and keeps the rule.
  bool cable_known() const;
  Confidence confidence() const;
  bool observed() const { return odometry_.observed() && odometry_.confirmed(); }
  bool stale(double now) const { return odometry_.stale(now); }

  /// Whether the vehicle is off its path or far behind, or was just now.
  bool adrift(double now) const;

  /// Whether it rests off its path, where the setpoint must not follow it.
  bool stranded() const { return episode_ && episode_->stranded; }

  /// Whether the committed motion says where the robot is, so that it may vote by that.
  bool can_vouch(double now) const;

  /// The tracking margin that the robot needs, if that is more than it has [m].
  std::optional<double> needed_margin() const;

  /// Lets a vehicle that kept straying try again.
  void forgive() { margin_.forgive(); }

  /// The cable of a vehicle that is far from its path, or null.
  const CablePolyline* strayed_cable() const { return excursion_ ? &excursion_->cable : nullptr; }

 private:
  /// From when the vehicle leaves its path until it has settled.
  struct Episode {
    double began = 0;
    double last_astray = 0;
    bool left_path = false;  ///< Rather than only falling behind on it.
    std::optional<Vec3>
        first_seen;          ///< Where it was when first believed, with the setpoint at rest.
    bool travelled = false;  ///< It has been seen to go further from there than odometry drifts.
    bool stranded =
        false;  ///< It rests where the setpoint must not go, or keeps its distance from that.
    std::optional<Vec3> moved_by;  ///< How the setpoint last went to it.
  };

  void match(const Odometry::Sample& sample);
  /// Further than this from its path, a vehicle is plainly elsewhere [m].
  double far() const;
  bool astray(double now) const;
  bool follow_on_path(double now);
  bool leave_behind(double now, double progress);
  void stand_on_path(double path_time);
  bool follow_astray(double now);
  bool follow_resting(double now, Episode& episode, Vec3 place);
  bool could_fly_to(double now, Vec3 place);
  DraggedCable cable_on_path(double path_time) const;
  void drag_cable(double now, Vec3 to);
  void move_setpoint(double now, Vec3 to);

  const World& world_;
  int robot_;
  Protocol& protocol_;
  Voting& voting_;
  CableRule& rule_;
  Locator locator_;
  Odometry odometry_;
  PathMatcher matcher_;
  MarginCheck margin_;
  std::optional<Episode> episode_;
  std::optional<DraggedCable> excursion_;  ///< The cable of a vehicle that is far from its path.
  double moved_at_ = -infinity;            ///< Earlier samples are of a path that is gone.
  double matched_at_ = -infinity;          ///< The time of the latest sample.
  std::optional<double> reached_;
  bool piloted_ = false;
  bool lost_ = false;
  RobotSet snagged_;  ///< Robots whose cables the vehicle has crossed the wrong way.
};

}  // namespace tetherplan
