#pragma once

#include <optional>
#include <vector>

#include "estimate/locator.hpp"

namespace tetherplan {

/// Keeps the committed motion true to where the vehicle really is: when it leaves its setpoint, and
/// when a pilot flies it.
class CableTracker {
 public:
  /// @throws Error if `options.saved_state` is needed and unreadable.
  CableTracker(const World& world, int robot, Protocol& protocol, CableModel& model,
               const AgentOptions& options);

  /// @param position In the planner's coordinates.
  void observe(double time, Vec3 position);

  /// Acts on the latest observation. @return Whether that moved the committed motion.
  bool follow(double now);

  const Locator& locator() const { return locator_; }
  bool located() const { return locator_.located(); }

  /// Whether the way that the cable lies is known, and keeps the rule.
  bool cable_known() const { return located() && !lost_ && !snagged_.any(); }
  Confidence confidence() const;
  bool observed() const { return observation_.has_value(); }
  bool stale(double now) const;

  /// Whether the vehicle was off its setpoint just now.
  bool adrift(double now) const;

 private:
  struct Observation {
    double time = 0;
    Vec3 position;
  };

  void move_to(const Piece& piece, double time, Vec3 position);

  const World& world_;
  int robot_;
  Protocol& protocol_;
  CableModel& model_;
  Locator locator_;
  std::optional<Observation> observation_;
  std::optional<Observation> accepted_;  ///< The latest that was not from the future.
  bool fresh_ = false;
  bool lost_ = false;
  RobotSet snagged_;  ///< Robots whose cables the vehicle has crossed the wrong way.
  double moved_at_ = -infinity;
  CableStore store_;
  std::vector<Swing> swings_;
  CablePolyline before_;
  CablePolyline after_;
};

}  // namespace tetherplan
