#pragma once

#include <span>
#include <vector>

#include "geometry/grid.hpp"

namespace tetherplan {

/// The obstacles, indexed for clearance queries and for cables that bend round their corners.
///
/// Every vertex is moved by a repeatable amount below `Site::jitter`, so that no three corners,
/// bases or goals are exactly in line, however tidy the site.
class Site {
 public:
  static constexpr double jitter = 1e-6;  ///< [m]

  /// A stretch of an obstacle's outline, at most one cell long.
  struct Edge {
    Vec2 a;
    Vec2 b;
  };

  /// A convex vertex.
  struct Corner {
    Vec2 at;
    int id = 0;
  };

  /// @param rings Anticlockwise outlines. They may overlap.
  /// @param region Holds everything that robots and cables can reach. The rest is not indexed.
  Site(std::vector<std::vector<Vec2>> rings, const Bounds& region);

  const std::vector<std::vector<Vec2>>& rings() const { return rings_; }
  const Bounds& region() const { return region_; }

  int corner_count() const { return static_cast<int>(corner_by_id_.size()); }
  Vec2 corner(int id) const { return corner_by_id_[id]; }
  const Grid<Corner>& corners() const { return corners_; }

  bool inside(Vec2 p) const;

  /// The distance to the nearest outline, or `limit` if that is less.
  double clearance(Vec2 p, double limit) const;
  double clearance(Vec2 a, Vec2 b, double limit) const;

  /// Whether the segment keeps `radius` from every outline.
  bool clear(Vec2 a, Vec2 b, double radius) const;

  /// The furthest point towards `to` that can be reached in a straight line, keeping `radius`.
  Vec2 slide(Vec2 from, Vec2 to, double radius) const;

  /// Visits the edges whose bounds meet the box, until `visit` returns false.
  template <typename Visit>
  bool visit_edges(const Bounds& box, Visit visit) const {
    return edges_.visit(box.grown(half_edge_), [&](const Edge& edge) {
      return !box.meets(bounds_of(edge.a, edge.b)) || visit(edge);
    });
  }

 private:
  /// Visits the squared distances to the edges that may be within `reach` of the segment.
  template <typename Visit>
  bool visit_distances(Vec2 a, Vec2 b, double reach, Visit visit) const;

  std::vector<std::vector<Vec2>> rings_;
  std::vector<Bounds> ring_bounds_;
  Bounds region_;
  double half_edge_ = 0;
  Grid<Edge> edges_;
  Grid<Corner> corners_;
  std::vector<Vec2> corner_by_id_;
};

/// Narrows the shares [from, to] of the segment ab to its part in the box. False if none is left.
bool clip(Vec2 a, Vec2 b, const Bounds& box, double& from, double& to);

}  // namespace tetherplan
