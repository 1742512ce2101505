#pragma once

#include <span>

#include "cable/motion.hpp"

namespace tetherplan {

class CableModel;

/// Every motion that the other robots have committed or proposed.
using Traffic = std::span<const Motion* const>;

/// One straight move of the planning robot.
struct Move {
  Vec2 from;
  Vec2 to;
  std::span<const Swing> swings;  ///< What its cable sweeps on the way, seen from above.
  const CableStore* store = nullptr;
  Cable cable;  ///< At `to`.
  double from_altitude = 0;
  double to_altitude = 0;
};

/// What one robot's cable allows: how far it reaches, what it must keep clear of, and where it
/// conflicts with a peer's. Agreement, odometry and restarts know cables only through this.
///
/// Tests of pieces hold at every instant, not only at samples. Each allows a piece that starts too
/// close, provided that it gets no closer.
class CableRule {
 public:
  /// What a move that nobody planned did to the cable.
  struct Drift {
    double level = 0;   ///< One that fits the crossings that it made, if any does.
    RobotSet snagged;   ///< Otherwise, those whose cables it has crossed the wrong way.
    bool lost = false;  ///< The cable has gone through an obstacle.
  };

  CableRule() = default;
  CableRule(const CableRule&) = delete;
  CableRule& operator=(const CableRule&) = delete;
  virtual ~CableRule() = default;

  /// What routes over the ground are planned with. It is null for a cable in the air.
  virtual CableModel* on_the_ground() = 0;

  /// Tells the rule that time has passed. It is called on every step, before any search.
  /// `peers` holds the committed motion of each other robot.
  virtual void advance(double /*now*/, const Motion& /*own*/, Traffic /*peers*/) {}

  virtual bool within_reach(const Piece& piece) const = 0;

  /// The robot keeps clear of obstacles, and of other robots' bases.
  virtual bool clear_of_site(const Piece& piece) const = 0;

  /// Whether the piece and the motion, of any two robots, may be flown together.
  virtual bool compatible(const Piece& piece, const Motion& other) = 0;

  /// Follows a move that began at `time` with the cable `before`, at `level`.
  /// @param snagged As the previous drift left it.
  virtual Drift drift(double time, std::span<const Bend> before, double level, const Move& move,
                      Traffic peers, RobotSet snagged) = 0;
};

}  // namespace tetherplan
