#pragma once

#include <vector>

#include "local/qp.hpp"
#include "world/team.hpp"

namespace tetherplan {

/// Lengthens a spline that ends at rest by a straight move from its end.
///
/// The move is added on top of the control points from some index on. If that is before the spline
/// has stopped, the two blend: along one line the robot keeps its speed, and at a corner it cuts
/// inside. The only unknown at each point is how far along the move it is. The QP makes that as
/// great as the limits allow, with a small cost on jerk, and zero is always feasible.
class LineBlender {
 public:
  explicit LineBlender(const RobotModel& self) : self_(self) {}

  struct Move {
    Vec3 to;
    std::size_t first = 3;  ///< The first control point that may change.
    /// If this is finite, a failsafe ends no further beyond `to` than this and the overrun [m].
    double room = infinity;
  };

  /// The spline ends at rest on the line, and on `move.to` unless that takes too many points.
  /// @return Whether it gets any further.
  bool add(const Move& move, std::vector<Vec3>& points);

 private:
  void pose(const Move& move, std::span<const Vec3> points);
  void add_row(std::span<const double> stencil, int last, Interval bounds, double weight = 0,
               double offset = 0);

  const RobotModel& self_;
  Qp qp_;
  int unknowns_ = 0;
};

}  // namespace tetherplan
