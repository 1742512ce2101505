#include "check/walls.hpp"

#include "geometry/outline.hpp"

namespace tetherplan::checker {
namespace {

constexpr std::size_t leaf_size = 4;

double squared_between(const Bounds& a, const Bounds& b) {
  return squared({std::max({0.0, a.min.x - b.max.x, b.min.x - a.max.x}),
                  std::max({0.0, a.min.y - b.max.y, b.min.y - a.max.y})});
}

}  // namespace

Walls::Walls(std::span<const Obstacle> obstacles) {
  for (const Obstacle& obstacle : obstacles) {
    if (const auto* circle = std::get_if<Circle>(&obstacle)) {
      pieces_.push_back({circle->center, circle->center, circle->radius});
      continue;
    }
    const std::vector<Vec2> ring = outline(obstacle);
    for (std::size_t k = 0; k < ring.size(); ++k) {
      pieces_.push_back({ring[k], ring[(k + 1) % ring.size()]});
    }
  }
  build(0, pieces_);
}

void Walls::build(std::size_t node, std::span<Piece> pieces) {
  Bounds box;
  for (const Piece& piece : pieces) {
    const Bounds own = bounds_of(piece.a, piece.b).grown(piece.radius);
    box.add(own.min).add(own.max);
  }
  if (boxes_.size() <= node) boxes_.resize(node + 1);
  boxes_[node] = box;
  if (pieces.size() <= leaf_size) return;
  const Vec2 size = box.max - box.min;
  const Vec2 axis = size.x > size.y ? Vec2{1, 0} : Vec2{0, 1};
  const std::span<Piece> upper = pieces.subspan(pieces.size() / 2);
  std::nth_element(pieces.data(), upper.data(), upper.data() + upper.size(),
                   [axis](const Piece& p, const Piece& q) {
                     return dot(p.a + p.b, axis) < dot(q.a + q.b, axis);
                   });
  build(2 * node + 1, pieces.first(pieces.size() / 2));
  build(2 * node + 2, upper);
}

void Walls::descend(std::size_t node, std::span<const Piece> pieces, Vec2 a, Vec2 b,
                    double& nearest) const {
  const Bounds query = bounds_of(a, b);
  if (squared_between(query, boxes_[node]) >= nearest * nearest) return;
  if (pieces.size() <= leaf_size) {
    for (const Piece& piece : pieces) {
      const double away = std::sqrt(squared_between_segments(a, b, piece.a, piece.b));
      nearest = std::clamp(away - piece.radius, 0.0, nearest);
    }
    return;
  }
  const std::size_t lower = 2 * node + 1;
  const std::size_t half = pieces.size() / 2;
  const bool upper_first =
      squared_between(query, boxes_[lower + 1]) < squared_between(query, boxes_[lower]);
  if (upper_first) descend(lower + 1, pieces.subspan(half), a, b, nearest);
  descend(lower, pieces.first(half), a, b, nearest);
  if (!upper_first) descend(lower + 1, pieces.subspan(half), a, b, nearest);
}

double Walls::distance_to(Vec2 a, Vec2 b) const {
  double nearest = infinity;
  descend(0, pieces_, a, b, nearest);
  return nearest;
}

// Every outline runs anticlockwise, so the winding numbers of overlapping ones never cancel.
int Walls::winding(std::size_t node, std::span<const Piece> pieces, Vec2 p) const {
  const Bounds& box = boxes_[node];
  if (p.y < box.min.y || p.y > box.max.y || p.x > box.max.x) return 0;
  if (pieces.size() > leaf_size) {
    const std::size_t half = pieces.size() / 2;
    return winding(2 * node + 1, pieces.first(half), p) +
           winding(2 * node + 2, pieces.subspan(half), p);
  }
  int sum = 0;
  for (const Piece& piece : pieces) {
    const bool upwards = p.y < piece.b.y;
    if (distance(p, piece.a) < piece.radius) ++sum;
    if ((p.y < piece.a.y) != upwards && (orient(piece.a, piece.b, p) > 0) == upwards) {
      sum += upwards ? 1 : -1;
    }
  }
  return sum;
}

}  // namespace tetherplan::checker
