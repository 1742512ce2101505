#include "geometry/skyline.hpp"

#include <tuple>
#include <utility>

namespace tetherplan {
namespace {

/// Walls reach from under the ground to above any workspace [m].
constexpr double footing = -1;
constexpr double sky = 1e6;

bool inside(const std::vector<Vec2>& ring, Vec2 p) {
  bool odd = false;
  Vec2 a = ring.back();
  for (const Vec2 b : ring) {
    if ((a.y > p.y) != (b.y > p.y) && (orient(a, b, p) > 0) == (b.y > a.y)) odd = !odd;
    a = b;
  }
  return odd;
}

}  // namespace

struct Skyline::Query {
  const Solid& solid;
  double least;
  const Solid* before;
  Cuboid near;
};

void Skyline::Cuboid::add(Vec3 point) {
  min = {std::min(min.x, point.x), std::min(min.y, point.y), std::min(min.z, point.z)};
  max = {std::max(max.x, point.x), std::max(max.y, point.y), std::max(max.z, point.z)};
}

bool Skyline::Cuboid::meets(const Cuboid& other) const {
  return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y &&
         other.min.y <= max.y && min.z <= other.max.z && other.min.z <= max.z;
}

std::array<Vec3, 8> Skyline::Cuboid::corners() const {
  return {{min,
           {max.x, min.y, min.z},
           {min.x, max.y, min.z},
           {max.x, max.y, min.z},
           {min.x, min.y, max.z},
           {max.x, min.y, max.z},
           {min.x, max.y, max.z},
           max}};
}

Skyline::Skyline(std::vector<Prism> prisms) : prisms_(std::move(prisms)) {
  std::vector<Node> leaves;
  for (int prism = 0; prism < std::ssize(prisms_); ++prism) {
    Node roof{.face = {prism}};
    for (int corner = 0; corner < std::ssize(prisms_[prism].ring); ++corner) {
      Node& leaf = leaves.emplace_back(Node{.face = {prism, corner}});
      for (const Vec3 point : wall(leaf.face)) {
        leaf.box.add(point);
        roof.box.add(point);
      }
    }
    if (!prisms_[prism].ring.empty() && height(prism) < infinity) leaves.push_back(roof);
  }
  nodes_.reserve(2 * leaves.size());
  if (!leaves.empty()) build(leaves);
}

void Skyline::build(std::span<Node> leaves) {  // NOLINT(misc-no-recursion): it halves them
  const std::size_t index = nodes_.size();
  nodes_.push_back(leaves.front());
  if (leaves.size() == 1) return;
  Cuboid& box = nodes_.back().box;
  for (const Node& leaf : leaves) {
    box.add(leaf.box.min);
    box.add(leaf.box.max);
  }
  const int axis = box.max.x - box.min.x > box.max.y - box.min.y ? 0 : 1;
  const std::size_t half = leaves.size() / 2;
  std::ranges::nth_element(leaves, leaves.subspan(half).begin(), {}, [&](const Node& leaf) {
    return std::tuple(along(leaf.box.min + leaf.box.max, axis), leaf.face.prism, leaf.face.corner);
  });
  build(leaves.first(half));
  nodes_[index].second = static_cast<int>(nodes_.size());
  build(leaves.subspan(half));
}

std::array<Vec3, 4> Skyline::wall(Face face) const {
  const std::vector<Vec2>& ring = prisms_[face.prism].ring;
  const Vec2 a = face.corner > 0 ? ring[face.corner - 1] : ring.back();
  const Vec2 b = ring[face.corner];
  const double top = std::min(height(face.prism), sky);
  return {lift(a, footing), lift(b, footing), lift(a, top), lift(b, top)};
}

// What a convex solid has below a roof is in one piece. If it touches no wall, that is all inside
// the outline or all outside, and its lowest point tells which.
double Skyline::gap(const Solid& solid, Face face, double limit) const {
  if (face.corner != Face::roof) return gap_between(solid, Solid::hull(wall(face)), limit);
  const Vec3 lowest = solid.lowest();
  const double above = lowest.z - height(face.prism);
  return above < limit && inside(prisms_[face.prism].ring, flat(lowest)) ? above : limit;
}

std::optional<int> Skyline::touched_by(const Solid& solid, double least,
                                       const Solid* before) const {
  if (nodes_.empty()) return std::nullopt;
  Query query{solid, least, before};
  for (const Vec3 axis : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}}) {
    query.near.add(solid.support(axis) + least * axis);
    query.near.add(solid.support(-axis) - least * axis);
  }
  return search(0, query);
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than the tree
std::optional<int> Skyline::search(int index, const Query& query) const {
  const auto& [box, second, face] = nodes_[index];
  if (!box.meets(query.near)) return std::nullopt;
  if (second == 0) {
    const double found = gap(query.solid, face, query.least);
    const bool measured = found > 0 || face.corner == Face::roof;
    const bool clear =
        found >= query.least || (measured && query.before != nullptr &&
                                 found >= gap(*query.before, face, query.least) - gap_rounding);
    return clear ? std::nullopt : std::optional(face.prism);
  }
  // A box that is far larger than the solid will hardly be apart from it.
  const bool small = norm(flat(box.max - box.min)) < norm(flat(query.near.max - query.near.min));
  if (small && apart(query.solid, Solid::hull(box.corners()), query.least)) return std::nullopt;
  const std::optional<int> first = search(index + 1, query);
  return first ? first : search(second, query);
}

std::optional<int> Skyline::around(Vec3 point) const {
  for (int prism = 0; prism < std::ssize(prisms_); ++prism) {
    const auto& [ring, top] = prisms_[prism];
    if (!ring.empty() && point.z < top && inside(ring, flat(point))) return prism;
  }
  return std::nullopt;
}

}  // namespace tetherplan
