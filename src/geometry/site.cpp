#include "geometry/site.hpp"

#include <utility>

#include "geometry/hash.hpp"

namespace tetherplan {
namespace {

bool clip_axis(double a, double b, double low, double high, double& from, double& to) {
  if (a == b) return a >= low && a <= high;
  const double enter = (low - a) / (b - a);
  const double leave = (high - a) / (b - a);
  from = std::max(from, std::min(enter, leave));
  to = std::min(to, std::max(enter, leave));
  return from <= to;
}

/// About one vertex to a cell, and no more than 2048 cells to a side.
double cell_size(const Bounds& region, std::size_t vertices) {
  const Vec2 size = region.max - region.min;
  const double even = std::sqrt(size.x * size.y / static_cast<double>(vertices + 64));
  return std::max({even, size.x / 2048, size.y / 2048, 1e-3});
}

void add_edges(Vec2 a, Vec2 b, const Bounds& region, double cell, std::vector<Site::Edge>& edges) {
  double from = 0;
  double to = 1;
  if (!clip(a, b, region, from, to)) return;
  const int parts = static_cast<int>(distance(a, b) * (to - from) / cell) + 1;
  const double share = (to - from) / parts;
  for (int k = 0; k < parts; ++k) {
    edges.push_back({lerp(a, b, from + k * share), lerp(a, b, from + (k + 1) * share)});
  }
}

/// Moves each vertex inwards, so that what only touched the ring is now outside it.
std::vector<Vec2> jittered(const std::vector<Vec2>& ring, std::size_t seed) {
  std::vector<Vec2> moved = ring;
  for (std::size_t k = 0, n = ring.size(); k < n; ++k) {
    const Vec2 in = unit(ring[k] - ring[(k + n - 1) % n]);
    const Vec2 out = unit(ring[(k + 1) % n] - ring[k]);
    const std::uint64_t draw = mix(0, seed + k);
    const Vec2 inwards = left_of((1 + fraction(draw)) * in + (1 + fraction(mix(draw, 1))) * out);
    moved[k] = ring[k] + Site::jitter / 4 * inwards;
  }
  return moved;
}

}  // namespace

Vec2 Site::slide(Vec2 from, Vec2 to, double radius) const {
  constexpr int halvings = 10;
  if (clear(from, to, radius)) return to;
  for (int k = 0; k < halvings; ++k) {
    const Vec2 middle = lerp(from, to, 0.5);
    (clear(from, middle, radius) ? from : to) = middle;
  }
  return from;
}

bool clip(Vec2 a, Vec2 b, const Bounds& box, double& from, double& to) {
  return clip_axis(a.x, b.x, box.min.x, box.max.x, from, to) &&
         clip_axis(a.y, b.y, box.min.y, box.max.y, from, to);
}

Site::Site(std::vector<std::vector<Vec2>> rings, const Bounds& region)
    : rings_(std::move(rings)), region_(region) {
  std::size_t vertices = 0;
  for (auto& ring : rings_) {
    ring = jittered(ring, vertices);
    vertices += ring.size();
    ring_bounds_.push_back(bounds_of(ring));
  }

  const double cell = cell_size(region, vertices);
  std::vector<Edge> edges;
  std::vector<Corner> corners;
  for (const auto& ring : rings_) {
    for (std::size_t k = 0, n = ring.size(); k < n; ++k) {
      const Vec2 next = ring[(k + 1) % n];
      add_edges(ring[k], next, region, cell, edges);
      if (region.contains(ring[k]) && orient(ring[(k + n - 1) % n], ring[k], next) >= 0) {
        corners.push_back({ring[k], corner_count()});
        corner_by_id_.push_back(ring[k]);
      }
    }
  }
  for (const Edge& edge : edges) half_edge_ = std::max(half_edge_, distance(edge.a, edge.b) / 2);
  edges_ = {edges, region, cell, [](const Edge& edge) { return lerp(edge.a, edge.b, 0.5); }};
  corners_ = {corners, region, cell, [](const Corner& corner) { return corner.at; }};
}

bool Site::inside(Vec2 p) const {
  for (std::size_t r = 0; r < rings_.size(); ++r) {
    if (!ring_bounds_[r].contains(p)) continue;
    bool odd = false;
    Vec2 a = rings_[r].back();
    for (const Vec2 b : rings_[r]) {
      if ((a.y > p.y) != (b.y > p.y) && (orient(a, b, p) > 0) == (b.y > a.y)) odd = !odd;
      a = b;
    }
    if (odd) return true;
  }
  return false;
}

double Site::clearance(Vec2 p, double limit) const {
  double least = limit * limit;
  visit_edges(bounds_of(p, p).grown(limit), [&](const Edge& edge) {
    least = std::min(least, squared_to_segment(p, edge.a, edge.b));
    return true;
  });
  return least < limit * limit ? std::sqrt(least) : limit;
}

template <typename Visit>
bool Site::visit_distances(Vec2 a, Vec2 b, double reach, Visit visit) const {
  const Bounds box = bounds_of(a, b).grown(reach);
  const Vec2 across = left_of(unit(b - a));
  return edges_.visit(std::array{a, b}, reach + half_edge_, [&](const Edge& edge) {
    const double first = dot(across, edge.a - a);
    const double second = dot(across, edge.b - a);
    if (std::min(first, second) > reach || std::max(first, second) < -reach) return true;
    if (!box.meets(bounds_of(edge.a, edge.b))) return true;
    return visit(squared_between_segments(a, b, edge.a, edge.b));
  });
}

double Site::clearance(Vec2 a, Vec2 b, double limit) const {
  double least = limit * limit;
  visit_distances(a, b, limit, [&](double found) {
    least = std::min(least, found);
    return least > 0;
  });
  return least < limit * limit ? std::sqrt(least) : limit;
}

bool Site::clear(Vec2 a, Vec2 b, double radius) const {
  return visit_distances(a, b, radius, [&](double found) { return found >= radius * radius; });
}

}  // namespace tetherplan
