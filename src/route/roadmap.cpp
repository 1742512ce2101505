#include "route/roadmap.hpp"

#include <numbers>
#include <unordered_set>
#include <utility>

#include "geometry/hash.hpp"

namespace tetherplan {
namespace {

constexpr double pi = std::numbers::pi;

Vec2 rotated(Vec2 v, double angle) { return std::cos(angle) * v + std::sin(angle) * left_of(v); }

/// Chooses where the nodes stand.
class Placer {
 public:
  Placer(const Team& team, const RobotModel& member, double spacing)
      : site_(team.site),
        floor_(team.floor()),
        radius_(member.radius),
        berth_(member.berth()),
        spacing_(spacing) {}

  void round_ring(const std::vector<Vec2>& ring) {
    for (std::size_t k = 0, n = ring.size(); k < n; ++k) {
      const Vec2 in = unit(ring[k] - ring[(k + n - 1) % n]);
      const Vec2 next = ring[(k + 1) % n];
      const Vec2 out = unit(next - ring[k]);
      if (cross(in, out) > 0) {
        round_corner(ring[k], -left_of(in), std::atan2(cross(in, out), dot(in, out)));
      }
      along_wall(ring[k], next, -left_of(out));
    }
  }

  /// Nodes on a polygon whose sides touch the circle that the robot keeps out of. Where another
  /// obstacle is close, the polygon has more sides.
  void round_corner(Vec2 corner, Vec2 outwards, double angle) {
    if (!site_.region().contains(corner)) return;
    int parts = static_cast<int>(angle / (pi / 4) + 0.99) + (angle < 0.01 ? 1 : 0);
    bool cramped = false;
    for (int k = 0; k <= 2 * parts && !cramped; ++k) {
      const Vec2 p = corner + (radius_ + berth_) * rotated(outwards, angle * k / (2 * parts));
      cramped = site_.clearance(p, radius_ + berth_) < radius_ + 0.5 * berth_;
    }
    if (cramped) parts *= 2;
    for (int k = 0; k < parts; ++k) {
      stand_off(corner, rotated(outwards, angle * (k + 0.5) / parts) / std::cos(angle / parts / 2));
    }
    if (cramped) {
      stand_off(corner, outwards);
      stand_off(corner, rotated(outwards, angle));
    }
  }

  /// Nodes in and before the gap between two points, if the robot only just fits through it.
  void through_gap(Vec2 a, Vec2 b) {
    const double width = distance(a, b);
    if (width <= 2 * radius_ || width >= 2 * (radius_ + berth_)) return;
    for (const double side : {-1, 0, 1}) {
      const Vec2 p = lerp(a, b, 0.5) + side * radius_ * left_of(unit(b - a));
      if (floor_.contains(p) && site_.clearance(p, radius_) >= radius_ && !site_.inside(p)) {
        points.push_back(p);
      }
    }
  }

  /// The same, between a base and the nearest wall.
  void past_base(Vec2 base) {
    Vec2 nearest{infinity, infinity};
    site_.visit_edges(bounds_of(base, base).grown(2 * (radius_ + berth_)),
                      [&](const Site::Edge& edge) {
                        const Vec2 p = nearest_on_segment(base, edge.a, edge.b);
                        if (distance(p, base) < distance(nearest, base)) nearest = p;
                        return true;
                      });
    through_gap(base, nearest);
  }

  void lattice() {
    const Vec2 size = floor_.max - floor_.min;
    const int columns = static_cast<int>(size.x / spacing_) + 1;
    const int rows = static_cast<int>(size.y / spacing_) + 1;
    for (int i = 0; i < columns; ++i) {
      for (int j = 0; j < rows; ++j) {
        // Out of line, so that no row of nodes lies along a cable.
        const std::uint64_t draw = mix(i, j);
        const Vec2 p = floor_.min + Vec2{(i + 0.4 + 0.2 * fraction(draw)) * size.x / columns,
                                         (j + 0.4 + 0.2 * fraction(mix(draw, 1))) * size.y / rows};
        if (site_.clearance(p, radius_ + berth_) >= radius_ + berth_ && !site_.inside(p)) {
          points.push_back(p);
        }
      }
    }
  }

  std::vector<Vec2> points;

 private:
  void along_wall(Vec2 a, Vec2 b, Vec2 outwards) {
    double from = 0;
    double to = 1;
    if (!clip(a, b, site_.region(), from, to)) return;
    const int parts = static_cast<int>(distance(a, b) * (to - from) / spacing_) + 1;
    for (int k = 1; k < parts; ++k) stand_off(lerp(a, b, from + (to - from) * k / parts), outwards);
  }

  /// A node off the outline, at the berth if there is room and else where there is most.
  void stand_off(Vec2 from, Vec2 outwards) {
    Vec2 best;
    double most = radius_;
    for (const double share : {1.0, 0.6, 0.35, 0.15, 0.04, 0.005}) {
      const double wanted = radius_ + share * berth_;
      if (wanted <= most) break;
      const Vec2 p = floor_.clamp(from + wanted * outwards);
      const double room = site_.clearance(p, wanted);
      if (room > most) {
        most = room;
        best = p;
      }
    }
    if (most == radius_) return;
    // Ragged outlines give many nodes in almost the same place.
    const double cell = std::max(most - radius_, 0.01 * berth_);
    const auto index = [&](double x) { return static_cast<std::int64_t>(std::floor(x / cell)); };
    const bool roomy = most > radius_ + 0.99 * berth_;
    if (roomy && !taken_.insert(mix(mix(0, index(best.x)), index(best.y))).second) return;
    points.push_back(best);
  }

  const Site& site_;
  Bounds floor_;
  double radius_;
  double berth_;
  double spacing_;
  std::unordered_set<std::uint64_t> taken_;
};

/// A few radii, but with between 200 and 900 lattice nodes on the floor.
double lattice_spacing(const Bounds& floor, double radius) {
  const Vec2 size = floor.max - floor.min;
  const double area = size.x * size.y;
  return std::max({std::min(3 * radius, std::sqrt(area / 200)), std::sqrt(area / 900),
                   std::max(size.x, size.y) / 900, 1e-3});
}

/// One of twelve directions.
int sector_of(Vec2 v) {
  constexpr double tan30 = 0.57735026919;
  const double x = std::abs(v.x);
  const double y = std::abs(v.y);
  return (v.x < 0 ? 6 : 0) + (v.y < 0 ? 3 : 0) + (y > tan30 * x ? 1 : 0) + (tan30 * y > x ? 1 : 0);
}

}  // namespace

Roadmap::Roadmap(const Team& team, int robot) {
  const RobotModel& member = team[robot];
  const double spacing = lattice_spacing(team.floor(), member.radius);
  range_ = 2.2 * std::max(spacing, 0.7 * (member.radius + member.berth()));

  Placer placer(team, member, spacing);
  for (const auto& ring : team.site.rings()) placer.round_ring(ring);
  for (int i = 0; i < team.size(); ++i) {
    placer.round_corner(team[i].base, {1, 0}, 2 * pi);
    placer.past_base(team[i].base);
    for (int j = 0; j < i; ++j) placer.through_gap(team[i].base, team[j].base);
  }
  placer.lattice();
  points_ = std::move(placer.points);

  std::vector<Node> nodes;
  nodes.reserve(points_.size());
  for (int k = 0; k < size(); ++k) nodes.push_back({points_[k], k});
  const Vec2 floor = team.floor().max - team.floor().min;
  const double cell =
      std::clamp(std::sqrt(floor.x * floor.y / (size() + 1)), spacing / 32, spacing / 2);
  grid_ = {nodes, team.floor(), cell, [](const Node& node) { return node.at; }};
  connect(team, member);
}

void Roadmap::connect(const Team& team, const RobotModel& member) {
  const Site& site = team.site;
  constexpr int tries_per_sector = 12;
  constexpr std::size_t enough = 100;
  std::vector<std::vector<Link>> lists(points_.size());
  std::vector<std::pair<double, int>> near;
  for (int from = 0; from < size(); ++from) {
    const Vec2 p = at(from);
    near.clear();
    // Where obstacles are dense, the nearest hundred or so nodes are enough.
    for (int shrink = 32; shrink >= 1 && near.size() < enough; shrink /= 2) {
      near.clear();
      visit_near(p, range_ / shrink, [&](const Node& node) {
        if (node.id != from) near.emplace_back(squared(node.at - p), node.id);
      });
    }
    std::sort(near.begin(), near.end());
    std::array<int, 12> tries{};
    for (const auto& [length2, to] : near) {
      int& tried = tries[sector_of(at(to) - p)];
      if (tried++ >= tries_per_sector) continue;
      const int wanted = to;
      if (std::ranges::none_of(lists[from], [&](Link link) { return link.to == wanted; })) {
        if (!site.clear(p, at(to), member.radius)) continue;
        const double gap =
            site.clearance(p, at(to), member.radius + member.berth()) - member.radius;
        const auto cost =
            static_cast<float>(std::sqrt(length2) + squeeze_cost(gap, member.berth()));
        lists[from].push_back({to, cost});
        lists[to].push_back({from, cost});
      }
      // A link past a base serves only that base's robot, so the others need another.
      const auto in_the_way = [&](const RobotModel& other) {
        return squared_to_segment(other.base, p, at(wanted)) < member.radius * member.radius;
      };
      if (std::ranges::none_of(team.members, in_the_way)) tried = tries_per_sector;
    }
  }
  for (const auto& list : lists) {
    first_link_.push_back(static_cast<int>(links_.size()));
    links_.insert(links_.end(), list.begin(), list.end());
  }
  first_link_.push_back(static_cast<int>(links_.size()));
}

}  // namespace tetherplan
