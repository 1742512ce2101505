#include "io/start_rules.hpp"

#include "geometry/segment.hpp"
#include "io/point_text.hpp"
#include "io/taut_starts.hpp"
#include "io/text.hpp"

namespace tetherplan {
namespace {

constexpr double rounding = 1e-6;   ///< [m]
constexpr double base_gap = 0.01;   ///< [m]
constexpr double cable_gap = 1e-3;  ///< [m]

/// A part of a line that lies inside an obstacle, in metres along it.
struct Stretch {
  double from;
  double to;
  std::size_t obstacle;
};

/// Adds the stretches of the line through `origin` that are inside the ring.
void add_stretches(Vec2 origin, Vec2 direction, const std::vector<Vec2>& ring, std::size_t obstacle,
                   std::vector<Stretch>& stretches) {
  std::vector<double> cuts;
  Vec2 a = ring.back() - origin;
  for (const Vec2 point : ring) {
    const Vec2 b = point - origin;
    const double side_a = cross(direction, a);
    const double side_b = cross(direction, b);
    if ((side_a > 0) != (side_b > 0)) {
      cuts.push_back(dot(direction, lerp(a, b, side_a / (side_a - side_b))));
    }
    a = b;
  }
  std::sort(cuts.begin(), cuts.end());
  for (std::size_t k = 1; k < cuts.size(); k += 2)
    stretches.push_back({cuts[k - 1], cuts[k], obstacle});
}

class Obstacles {
 public:
  explicit Obstacles(const StartSite& site) : site_(site) {
    for (const auto& ring : site.outlines) {
      Bounds& box = boxes_.emplace_back();
      for (const Vec2 p : ring) box.add(p);
    }
  }

  std::string name(std::size_t obstacle) const { return site_.name(obstacle); }

  /// The obstacle that the point is inside or on the edge of.
  std::optional<std::size_t> at(Vec2 p) const {
    for (const double shift : {-rounding, rounding}) {
      const auto inside = along_line(p + Vec2{-rounding, shift}, {1, 0}, 2 * rounding);
      if (!inside.empty()) return inside.front().obstacle;
    }
    return {};
  }

  /// The first stretch of the cable with obstacle on both sides. So a cable may lie along a wall
  /// or graze a corner, but may not slip between two obstacles that touch.
  std::optional<Stretch> across(Vec2 base, Vec2 start) const {
    const Vec2 direction = unit(start - base);
    const Vec2 shift = rounding * left_of(direction);
    const auto left = along_line(base + shift, direction, distance(base, start));
    const auto right = along_line(base - shift, direction, distance(base, start));
    for (auto a = left.begin(), b = right.begin(); a != left.end() && b != right.end();) {
      const double from = std::max({a->from, b->from, 0.0});
      const double to = std::min(a->to, b->to);
      if (to > from && to > rounding) return Stretch{from, to, a->obstacle};
      ++(a->to < b->to ? a : b);
    }
    return {};
  }

 private:
  /// The stretches that meet the segment, in order of their beginnings.
  std::vector<Stretch> along_line(Vec2 origin, Vec2 direction, double length) const {
    const Bounds reach = bounds_of(origin, origin + length * direction);
    std::vector<Stretch> stretches;
    for (std::size_t k = 0; k < boxes_.size(); ++k) {
      if (boxes_[k].meets(reach)) add_stretches(origin, direction, site_.outlines[k], k, stretches);
    }
    std::erase_if(stretches, [&](const Stretch& s) { return s.to < 0 || s.from > length; });
    std::sort(stretches.begin(), stretches.end(),
              [](const Stretch& a, const Stretch& b) { return a.from < b.from; });
    return stretches;
  }

  const StartSite& site_;
  std::vector<Bounds> boxes_;
};

void check_workspace(const Robot& robot, const Workspace& workspace, const Complaints& out) {
  for (int axis = 0; axis < 3; ++axis) {
    const double value = along(robot.start, axis);
    const double least = along(workspace.min, axis);
    const double most = along(workspace.max, axis);
    if (value >= least - rounding / 10 && value <= most + rounding / 10) continue;
    return out.add(
        "start", fmt::format("{} starts outside the workspace: {} is {}, not within {} to {}",
                             excerpt(robot.name), "xyz"[axis], value, metres(least), metres(most)));
  }
}

void check_length(const Robot& robot, const Complaints& out) {
  const double ground = distance(robot.base, flat(robot.start));
  const double needed = ground + robot.start.z;
  if (robot.tether_length > 0 && needed > robot.tether_length + rounding / 10) {
    out.add("start", fmt::format("{} needs {} m of cable to start ({} on the ground and {} up); "
                                 "tether_length is {}",
                                 excerpt(robot.name), metres(needed), metres(ground),
                                 metres(robot.start.z), robot.tether_length));
  }
}

void check_obstacles(const Robot& robot, const Obstacles& obstacles, const Complaints& out) {
  const Vec2 start = flat(robot.start);
  if (const auto inside = obstacles.at(start)) {
    return out.add("start", fmt::format("{} starts at {}, inside {}", excerpt(robot.name),
                                        point_text(start), obstacles.name(*inside)));
  }
  const auto blocked = obstacles.across(robot.base, start);
  if (!blocked) return;
  const Vec2 direction = unit(start - robot.base);
  const std::string obstacle = obstacles.name(blocked->obstacle);
  if (blocked->from == 0) {
    out.add("base", fmt::format("the base of {} is inside {}; its starting cable comes out at {}",
                                excerpt(robot.name), obstacle,
                                point_text(robot.base + blocked->to * direction)));
  } else {
    out.add("start", fmt::format("the starting cable of {} passes through {} at {}; it must run "
                                 "straight and clear from base to start",
                                 excerpt(robot.name), obstacle,
                                 point_text(robot.base + blocked->from * direction)));
  }
}

void check_pair(const Robot& robot, const Robot& other, bool is_later, const Complaints& out) {
  const Vec2 start = flat(robot.start);
  const bool same_start = distance(start, flat(other.start)) < cable_gap;
  const bool same_base = distance(robot.base, other.base) < base_gap - rounding;
  if (same_start && is_later) {
    out.add("start", fmt::format("{} and {} both start at {}, seen from above", excerpt(other.name),
                                 excerpt(robot.name), point_text(start)));
  }
  if (same_base && is_later) {
    out.add("base", fmt::format("the bases of {} and {} are {} m apart; they need at least {} m",
                                excerpt(other.name), excerpt(robot.name),
                                metres(distance(robot.base, other.base)), base_gap));
  }
  if (same_start || same_base) return;
  for (const auto& [part, p] : {std::pair{"start", flat(other.start)}, {"base", other.base}}) {
    if (squared_to_segment(p, robot.base, start) >= cable_gap * cable_gap) continue;
    out.add("start", fmt::format("the starting cable of {} passes within 1 mm of the {} of {} at "
                                 "{}, so the side that it lies on is unclear; move one of them",
                                 excerpt(robot.name), part, excerpt(other.name), point_text(p)));
  }
}

}  // namespace

void check_starts(const Scenario& scenario, const std::vector<std::size_t>& placed,
                  const StartSite& site, Problems& problems) {
  const std::vector<Robot>& robots = scenario.robots;
  for (const std::size_t k : placed) {
    if (site.workspace) check_workspace(robots[k], *site.workspace, {k, problems});
  }
  if (scenario.tether_model == TetherModel::taut) {
    return check_taut_starts(scenario, placed, site, problems);
  }
  const Obstacles obstacles(site);
  for (const std::size_t k : placed) {
    const Complaints out{k, problems};
    check_length(robots[k], out);
    check_obstacles(robots[k], obstacles, out);
    for (const std::size_t other : placed) {
      if (other != k) check_pair(robots[k], robots[other], k > other, out);
    }
  }
}

}  // namespace tetherplan
