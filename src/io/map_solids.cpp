#include "io/map_solids.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "io/clipping.hpp"
#include "io/polygon_rules.hpp"

namespace tetherplan {
namespace {

namespace clip = ClipperLib;

constexpr double per_metre = 1e6;

clip::cInt units(double metres) { return std::llround(metres * per_metre); }

clip::cInt on_axis(clip::IntPoint p, int axis) { return axis == 0 ? p.X : p.Y; }

std::pair<clip::cInt, clip::cInt> span_of(const clip::Path& ring, int axis) {
  const auto [least, most] = std::minmax_element(ring.begin(), ring.end(), [&](auto a, auto b) {
    return on_axis(a, axis) < on_axis(b, axis);
  });
  return {on_axis(*least, axis), on_axis(*most, axis)};
}

void combine(clip::ClipType how, const clip::Paths& subject, const clip::Paths& other,
             clip::PolyTree& result) {
  clip::Clipper clipper;
  clipper.AddPaths(subject, clip::ptSubject, true);
  clipper.AddPaths(other, clip::ptClip, true);
  execute(clipper, how, clip::pftPositive, result);
}

/// A line along which to cut a polygon in two.
struct Cut {
  int axis = 0;
  clip::cInt at = 0;
};

/// Of some lines through the middle hole, the one that makes the fewest new corners.
/// @param rings An outer ring, then its holes.
Cut choose_cut(const clip::Paths& rings) {
  constexpr int tries = 16;
  Cut best;
  std::size_t fewest = std::numeric_limits<std::size_t>::max();
  for (int axis = 0; axis < 2; ++axis) {
    const auto [least, most] = span_of(rings[1 + (rings.size() - 1) / 2], axis);
    for (int k = 0; k < tries; ++k) {
      const clip::cInt at = least + (most - least) * (2 * k + 1) / (clip::cInt{2} * tries);
      std::size_t crossings = 0;
      for (const clip::Path& ring : rings) {
        bool was_beyond = on_axis(ring.back(), axis) > at;
        for (const clip::IntPoint p : ring) {
          const bool beyond = on_axis(p, axis) > at;
          crossings += beyond != was_beyond ? 1 : 0;
          was_beyond = beyond;
        }
      }
      if (crossings < fewest) best = {axis, at};
      fewest = std::min(fewest, crossings);
    }
  }
  return best;
}

class SolidBuilder {
 public:
  SolidBuilder(Vec2 origin, const std::vector<Vec2>& seeds, double overlap)
      : origin_(units(origin.x), units(origin.y)),
        seeds_(to_path(seeds)),
        overlap_(units(overlap)) {
    std::sort(seeds_.begin(), seeds_.end(), [](auto a, auto b) { return a.X < b.X; });
  }

  std::vector<Polygon> build(const Rings& extent, const Rings& free) {
    clip::PolyTree space;
    combine(clip::ctUnion, to_paths(free), {}, space);
    add_solid(to_paths(extent), space);
    return std::move(polygons_);
  }

 private:
  clip::Path to_path(const std::vector<Vec2>& ring) const {
    clip::Path path;
    for (const Vec2 p : ring) path.emplace_back(units(p.x) - origin_.X, units(p.y) - origin_.Y);
    return path;
  }

  clip::Paths to_paths(const Rings& rings) const {
    clip::Paths paths;
    for (const auto& ring : rings) paths.push_back(to_path(ring));
    return paths;
  }

  bool is_seeded(const clip::PolyNode& room) const {
    const auto [least, most] = span_of(room.Contour, 0);
    const auto is_left = [](clip::IntPoint p, clip::cInt x) { return p.X < x; };
    auto seed = std::lower_bound(seeds_.begin(), seeds_.end(), least, is_left);
    for (; seed != seeds_.end() && seed->X <= most; ++seed) {
      const auto covers = [&](const clip::PolyNode* island) {
        return clip::PointInPolygon(*seed, island->Contour) > 0;
      };
      if (clip::PointInPolygon(*seed, room.Contour) == 0) continue;
      if (std::none_of(room.Childs.begin(), room.Childs.end(), covers)) return true;
    }
    return false;
  }

  /// The seeded parts of the free space that this solid would surround if the rest were filled.
  void find_rooms(const clip::PolyNode& solid, std::vector<const clip::PolyNode*>& rooms) const {
    for (const clip::PolyNode* room : solid.Childs) {
      if (is_seeded(*room)) {
        rooms.push_back(room);
      } else {
        for (const clip::PolyNode* island : room->Childs) find_rooms(*island, rooms);
      }
    }
  }

  void add_solid(const clip::Paths& outline, const clip::PolyNode& solid) {
    std::vector<const clip::PolyNode*> rooms;
    find_rooms(solid, rooms);
    clip::Paths hollows;
    for (const clip::PolyNode* room : rooms) hollows.push_back(room->Contour);
    add_result(clip::ctDifference, outline, hollows);
    for (const clip::PolyNode* room : rooms) {
      for (const clip::PolyNode* island : room->Childs) {
        add_solid({clip::Path(island->Contour.rbegin(), island->Contour.rend())}, *island);
      }
    }
  }

  void add_result(clip::ClipType how, const clip::Paths& subject, const clip::Paths& other) {
    clip::PolyTree result;
    combine(how, subject, other, result);
    for (const clip::PolyNode* node = result.GetFirst(); node != nullptr; node = node->GetNext()) {
      if (node->IsHole()) continue;
      clip::Paths rings{node->Contour};
      for (const clip::PolyNode* hole : node->Childs) {
        if (!is_sliver(hole->Contour)) rings.push_back(hole->Contour);
      }
      if (rings.size() > 1) {
        add_halves(rings);
      } else {
        add_ring(rings.front(), 3);
      }
    }
  }

  /// Whether rounding is all that made it.
  static bool is_sliver(const clip::Path& ring) {
    const auto [left, right] = span_of(ring, 0);
    const auto [bottom, top] = span_of(ring, 1);
    return std::abs(clip::Area(ring)) < 8 * static_cast<double>(right - left + top - bottom);
  }

  /// Both halves end within the hole's span, so it is a hole of neither.
  void add_halves(const clip::Paths& rings) {
    const Cut cut = choose_cut(rings);
    const auto [from, to] = span_of(rings[1 + (rings.size() - 1) / 2], cut.axis);
    const clip::cInt reach = std::min({overlap_, cut.at - from, to - cut.at}) / 2;
    const auto [least, most] = span_of(rings.front(), cut.axis);
    const auto [low, high] = span_of(rings.front(), 1 - cut.axis);
    for (const auto& [a, b] : {std::pair{least - 1, cut.at + reach}, {cut.at - reach, most + 1}}) {
      const clip::cInt c = low - 1;
      const clip::cInt d = high + 1;
      const clip::Path side = cut.axis == 0 ? clip::Path{{a, c}, {b, c}, {b, d}, {a, d}}
                                            : clip::Path{{c, a}, {d, a}, {d, b}, {c, b}};
      add_result(clip::ctIntersection, rings, {side});
    }
  }

  /// Rounding where edges cross can leave a ring that crosses itself by a micrometre. Another
  /// pass takes that out.
  void add_ring(const clip::Path& ring, int repairs) {
    if (is_sliver(ring)) return;
    Polygon polygon;
    for (const clip::IntPoint p : ring) {
      polygon.points.push_back({static_cast<double>(p.X + origin_.X) / per_metre,
                                static_cast<double>(p.Y + origin_.Y) / per_metre});
    }
    if (repairs == 0 || !polygon_fault(polygon)) return polygons_.push_back(std::move(polygon));
    clip::Paths parts;
    clip::Clipper clipper(clip::ioStrictlySimple);
    clipper.AddPath(ring, clip::ptSubject, true);
    execute(clipper, clip::ctUnion, clip::pftPositive, parts);
    for (const clip::Path& part : parts) {
      if (clip::Orientation(part)) add_ring(part, repairs - 1);
    }
  }

  clip::IntPoint origin_;
  clip::Path seeds_;  ///< From left to right.
  clip::cInt overlap_;
  std::vector<Polygon> polygons_;
};

}  // namespace

std::vector<Polygon> solids_round(const Rings& extent, const Rings& free,
                                  const std::vector<Vec2>& seeds, double overlap) {
  if (extent.empty()) return {};
  return SolidBuilder(extent.front().front(), seeds, overlap).build(extent, free);
}

}  // namespace tetherplan
