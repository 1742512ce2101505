#include "geometry/outline.hpp"

#include <numbers>

#include "geometry/vec.hpp"

namespace tetherplan {
namespace {

std::vector<Vec2> ring_of(const Box& box) {
  const Vec2 half = 0.5 * box.size;
  const Vec2 skew{half.x, -half.y};
  return {box.center - half, box.center + skew, box.center + half, box.center - skew};
}

std::vector<Vec2> ring_of(const Circle& circle) {
  constexpr int sides = 32;
  constexpr double step = 2 * std::numbers::pi / sides;
  const double reach = circle.radius / std::cos(step / 2);
  std::vector<Vec2> ring(sides);
  for (int k = 0; k < sides; ++k) {
    ring[k] = circle.center + reach * Vec2{std::cos(k * step), std::sin(k * step)};
  }
  return ring;
}

std::vector<Vec2> ring_of(const Polygon& polygon) {
  std::vector<Vec2> ring = polygon.points;
  ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
  if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
  double area = 0;
  for (std::size_t k = 2; k < ring.size(); ++k) area += orient(ring[0], ring[k - 1], ring[k]);
  if (area < 0) std::reverse(ring.begin(), ring.end());
  return ring;
}

}  // namespace

std::vector<Vec2> outline(const Obstacle& obstacle) {
  return std::visit([](const auto& shape) { return ring_of(shape); }, obstacle);
}

}  // namespace tetherplan
