#include "io/polygon_rules.hpp"

#include <bit>

#include "geometry/outline.hpp"
#include "geometry/segment.hpp"
#include "io/clipping.hpp"
#include "io/point_text.hpp"

namespace tetherplan {
namespace {

/// Nearer than this is touching [m]. A map's polygons are rounded to micrometres, which can put a
/// vertex just beyond an edge that it touches.
constexpr double touch = 2e-6;

/// A rectangle at any angle.
struct TiltedBox {
  Vec2 center;
  Vec2 axis;
  Vec2 half;  ///< Along the axis, and across it.

  double reach(Vec2 direction) const {
    return half.x * std::abs(dot(axis, direction)) + half.y * std::abs(cross(axis, direction));
  }

  bool meets(const TiltedBox& other) const {
    const auto separates = [&](Vec2 direction) {
      return std::abs(dot(other.center - center, direction)) >
             reach(direction) + other.reach(direction);
    };
    return !separates(left_of(axis)) && !separates(left_of(other.axis)) && !separates(axis) &&
           !separates(other.axis);
  }
};

/// Finds where a ring's edges meet. Runs of consecutive edges form a tree of boxes, and only runs
/// whose boxes meet are compared. The boxes lie along their runs, which keeps the teeth of a
/// slanted comb or a star apart.
class SelfContact {
 public:
  explicit SelfContact(const std::vector<Vec2>& ring)
      : ring_(ring), boxes_(2 * std::bit_ceil(ring.size())) {
    const Run all{1, 0, ring.size()};
    bound(all);
    compare(all, all);
  }

  /// Where one edge passes through the middle of another.
  std::optional<Vec2> crossing() const { return crossing_; }
  /// Where a vertex lies on an edge that is not its own.
  std::optional<Vec2> contact() const { return contact_; }

 private:
  struct Run {
    std::size_t node, first, count;
    Run front() const { return {2 * node, first, count / 2}; }
    Run back() const { return {2 * node + 1, first + count / 2, count - count / 2}; }
  };

  Vec2 end_of(std::size_t edge) const { return ring_[edge + 1 < ring_.size() ? edge + 1 : 0]; }

  void bound(Run run) {
    const Vec2 origin = ring_[run.first];
    const Vec2 edge = end_of(run.first) - origin;
    const Vec2 chord = end_of(run.first + run.count - 1) - origin;
    const Vec2 longer = squared(chord) > squared(edge) ? chord : edge;
    const Vec2 axis = norm(longer) > touch ? unit(longer) : Vec2{1, 0};
    Bounds extent = bounds_of({}, {});
    for (std::size_t k = run.first; k < run.first + run.count; ++k) {
      extent.add({dot(axis, end_of(k) - origin), cross(axis, end_of(k) - origin)});
    }
    const Vec2 middle = lerp(extent.min, extent.max, 0.5);
    boxes_[run.node] = {origin + middle.x * axis + middle.y * left_of(axis), axis,
                        extent.grown(touch).max - middle};
    if (run.count == 1) return;
    bound(run.front());
    bound(run.back());
  }

  void compare(Run a, Run b) {
    if (crossing_ || !boxes_[a.node].meets(boxes_[b.node])) return;
    if (a.node == b.node) {
      if (a.count == 1) return;
      compare(a.front(), a.front());
      compare(a.back(), a.back());
      compare(a.front(), a.back());
    } else if (a.count == 1 && b.count == 1) {
      compare_edges(std::min(a.first, b.first), std::max(a.first, b.first));
    } else {
      if (a.count < b.count) std::swap(a, b);
      compare(a.front(), b);
      compare(a.back(), b);
    }
  }

  void compare_edges(std::size_t i, std::size_t j) {
    if (j == i + 1 || j - i + 1 == ring_.size()) return;
    const Vec2 a = ring_[i];
    const Vec2 b = end_of(i);
    const Vec2 c = ring_[j];
    const Vec2 d = end_of(j);
    if (squared_between_segments(a, b, c, d) > touch * touch) return;
    const auto touches = [&](Vec2 p, Vec2 from, Vec2 to) {
      if (squared_to_segment(p, from, to) > touch * touch) return false;
      contact_ = p;
      return true;
    };
    if (touches(a, c, d) || touches(b, c, d) || touches(c, a, b) || touches(d, a, b)) return;
    crossing_ = lerp(a, b, orient(c, d, a) / (orient(c, d, a) - orient(c, d, b)));
  }

  const std::vector<Vec2>& ring_;
  std::vector<TiltedBox> boxes_;
  std::optional<Vec2> crossing_;
  std::optional<Vec2> contact_;
};

/// The area that the ring winds round at all [m^2].
double covered_area(const std::vector<Vec2>& ring) {
  ClipperLib::Path path;
  for (const Vec2 p : ring) {
    path.emplace_back(std::llround((p.x - ring[0].x) / touch),
                      std::llround((p.y - ring[0].y) / touch));
  }
  ClipperLib::Clipper clipper;
  clipper.AddPath(path, ClipperLib::ptSubject, true);
  ClipperLib::Paths covered;
  execute(clipper, ClipperLib::ctUnion, ClipperLib::pftNonZero, covered);
  double area = 0;
  for (const ClipperLib::Path& part : covered) area += ClipperLib::Area(part);
  return area * touch * touch;
}

}  // namespace

std::optional<std::string> polygon_fault(const Polygon& polygon) {
  const std::vector<Vec2> ring = outline(polygon);
  if (ring.size() < 3) return fmt::format("needs at least 3 different points, not {}", ring.size());
  double area = 0;
  double perimeter = 0;
  for (std::size_t k = 1; k < ring.size(); ++k) {
    area += orient(ring[0], ring[k - 1], ring[k]) / 2;
    perimeter += distance(ring[k - 1], ring[k]);
  }
  const double slack = touch * perimeter;

  const SelfContact edges(ring);
  const auto crosses = [](Vec2 where) {
    return fmt::format("it crosses itself at {}; list the points in order round the edge",
                       point_text(where));
  };
  if (const auto where = edges.crossing()) return crosses(*where);
  // A ring that only touches itself winds once round all that it covers. One that crosses at a
  // vertex winds round some part backwards or twice, and its signed area shows that.
  if (const auto where = edges.contact()) {
    try {
      if (std::abs(covered_area(ring) - area) > 2 * slack) return crosses(*where);
    } catch (const Error& error) {
      return error.what();
    }
  }
  if (area <= slack / 2) return "it has no area; give a wall some thickness";
  return {};
}

}  // namespace tetherplan
