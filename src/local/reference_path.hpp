#pragma once

#include <vector>

#include "route/route.hpp"

namespace tetherplan {

/// The line that the kinodynamic search follows: what is left of the old trajectory's control
/// points, then the route as far as the robot may go. Places on it are distances along it.
class ReferencePath {
 public:
  explicit ReferencePath(const SplineLimits& limits) : limits_(limits) { vertices_.reserve(128); }

  void start(const Waypoint& first) { vertices_.assign(1, {first, 0, 0}); }
  /// @param stride The longest step between control points on the way there [m].
  void add(const Waypoint& next, double stride = infinity);

  /// How far from the line the search lets a failsafe end, if it has the choice [m].
  double leeway = infinity;

  double length() const { return vertices_.back().along; }
  const Waypoint& end() const { return vertices_.back(); }

  /// The pieces that all of it takes, as fast as it may be flown.
  double pieces() const { return vertices_.back().pieces; }
  double pieces_to(double along) const;

  Vec2 at(double along) const;
  Vec2 heading(double along) const;
  double level(double along) const;
  double next_vertex(double along) const;

  /// The longest step that the strides allow from this place, after one of length `last`. A step
  /// sets the pace from one step before it to one after.
  double stride_from(double along, double last) const;

  /// The first and last places in the box, among those in `range`. Low exceeds high if none is.
  Interval within(const Bounds& box, Interval range) const;

  /// The place in `range` that is nearest to the point.
  double nearest(Vec2 p, Interval range) const;

 private:
  struct Vertex : Waypoint {
    double along = 0;
    double pieces = 0;
    double stride = infinity;
  };

  /// The first vertex at or beyond the place, but never the very first.
  std::size_t ahead(double along) const;
  double share(std::size_t k, double along) const;

  const SplineLimits& limits_;
  std::vector<Vertex> vertices_;
};

}  // namespace tetherplan
