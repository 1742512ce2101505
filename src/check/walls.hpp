#pragma once

#include <span>
#include <vector>

#include "geometry/segment.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::checker {

/// Measures distances to the obstacles, through a tree of boxes. Circles are exact.
class Walls {
 public:
  explicit Walls(std::span<const Obstacle> obstacles);

  /// From a segment to the nearest polygon's edge or circle [m]. Infinite on an empty site.
  double distance_to(Vec2 a, Vec2 b) const;
  double distance_to(Vec2 p) const { return distance_to(p, p); }

  /// Whether the point is inside an obstacle.
  bool contain(Vec2 p) const { return winding(0, pieces_, p) > 0; }

 private:
  /// All that is within `radius` of a segment: an edge, or a circle.
  struct Piece {
    Vec2 a;
    Vec2 b;
    double radius = 0;
  };

  /// Node k has children 2k + 1 and 2k + 2, which each hold half of its pieces.
  void build(std::size_t node, std::span<Piece> pieces);
  void descend(std::size_t node, std::span<const Piece> pieces, Vec2 a, Vec2 b,
               double& nearest) const;
  int winding(std::size_t node, std::span<const Piece> pieces, Vec2 p) const;

  std::vector<Piece> pieces_;
  std::vector<Bounds> boxes_;
};

}  // namespace tetherplan::checker
