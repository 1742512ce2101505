#pragma once

#include <span>
#include <vector>

#include "geometry/grid.hpp"
#include "world/team.hpp"

namespace tetherplan {

/// A sparse graph of straight moves for robots of one size. Its nodes stand just off the
/// obstacles' corners and walls, where shortest routes bend, and on a coarse lattice in the open,
/// where robots dodge each other's cables. Each is joined to the nearest that it can see in every
/// direction, so the graph grows in step with the site.
class Roadmap {
 public:
  struct Node {
    Vec2 at;
    int id = 0;
  };
  struct Link {
    int to = 0;
    float cost = 0;  ///< The length, and more if it is a squeeze [m].
  };

  Roadmap(const Team& team, int robot);

  int size() const { return static_cast<int>(points_.size()); }
  Vec2 at(int node) const { return points_[node]; }
  std::span<const Link> links(int node) const {
    return std::span(links_).subspan(first_link_[node], first_link_[node + 1] - first_link_[node]);
  }

  /// No link is longer. Any free place has a node within half of it [m].
  double range() const { return range_; }

  template <typename Visit>
  void visit_near(Vec2 p, double within, Visit visit) const {
    grid_.visit(bounds_of(p, p).grown(within), [&](const Node& node) {
      if (squared(node.at - p) <= within * within) visit(node);
      return true;
    });
  }

 private:
  void connect(const Team& team, const RobotModel& member);

  double range_ = 0;
  std::vector<Vec2> points_;
  Grid<Node> grid_;
  std::vector<int> first_link_;
  std::vector<Link> links_;
};

/// What it costs to pass something at `gap` beyond the least clearance, as metres of detour.
inline double squeeze_cost(double gap, double berth) {
  return 2 * std::max(0.0, 0.8 * berth - gap);
}

}  // namespace tetherplan
