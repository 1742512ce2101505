#pragma once

#include <vector>

#include "cable/cable_rule.hpp"

namespace tetherplan {

/// A robot's cable as it is taken off the plan, by moves that nobody agreed to.
struct DraggedCable {
  CablePolyline cable;
  double level = 0;
  RobotSet snagged;     ///< Robots whose cables it has crossed the wrong way.
  bool lost = false;    ///< It has jumped through an obstacle, and may lie on either side of that.
  double altitude = 0;  ///< Of the robot [m].

  /// That of a robot at this time of the piece.
  static DraggedCable on(const Team& team, const Piece& piece, double time);

  Vec2 tip() const { return cable.back().at; }

  /// Follows a straight move, with the peers as they are at `now`.
  void drag_to(Vec3 place, const Team& team, CableRule& rule, Traffic peers, double now);
};

}  // namespace tetherplan
