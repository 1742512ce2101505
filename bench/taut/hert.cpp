#include "taut/hert.hpp"

#include <array>
#include <bit>
#include <string>

#include "geometry/hash.hpp"

namespace tetherplan::bench {
namespace {

using Robots = unsigned;  ///< A bit for each.

constexpr Robots only(int robot) { return 1U << robot; }

/// One robot's edges in the precedence graph.
struct Precedence {
  Robots after = 0;    ///< Its straight leg is blocked until these have left.
  Robots before = 0;   ///< And once any of these has arrived.
  Robots on_goal = 0;  ///< These stand in the way of its goal itself.
};

/// The moves other than straight ones to a goal that it takes for the robot to go next.
int detours(const Precedence& edges, Robots moved) {
  const bool straight = (edges.after & ~moved) == 0 && (edges.before & moved) == 0;
  return (straight ? 0 : 1) + std::popcount(edges.on_goal & ~moved);
}

std::size_t cells_in(const Workspace& workspace, double cell) {
  const Vec3 size = (workspace.max - workspace.min) / cell;
  return static_cast<std::size_t>((size.x + 2) * (size.y + 2) * (size.z + 2));
}

/// The length of the shortest way along an empty 26-connected grid.
double grid_distance(Vec3 a, Vec3 b) {
  std::array sides{std::abs(a.x - b.x), std::abs(a.y - b.y), std::abs(a.z - b.z)};
  std::ranges::sort(sides);
  return std::sqrt(3.0) * sides[0] + std::sqrt(2.0) * (sides[1] - sides[0]) + sides[2] - sides[1];
}

/// Names the grid point at this offset from the grid's origin, in whole cells.
std::uint64_t state_of(Vec3 offset) {
  constexpr double span = 1 << 17;  // Three digits in this base fit a double exactly.
  return mix_real(0, (offset.x * span + offset.y) * span + offset.z);
}

constexpr auto neighbours = [] {
  std::array<Vec3, 26> all;
  std::size_t count = 0;
  for (const double x : {-1, 0, 1}) {
    for (const double y : {-1, 0, 1}) {
      for (const double z : {-1, 0, 1}) {
        if (x != 0 || y != 0 || z != 0) all[count++] = {x, y, z};
      }
    }
  }
  return all;
}();

}  // namespace

HertPlanner::HertPlanner(const StraightCables& world, const HertSettings& settings)
    : world_(&world),
      settings_(settings),
      queue_(cells_in(world.scenario().workspace, settings.cell)) {
  if (!world.scenario().obstacles.empty() || world.size() > max_robots) {
    throw Error("Hert and Lumelsky's method takes no obstacles, and at most " +
                std::to_string(max_robots) + " robots");
  }
}

std::optional<std::vector<Leg>> HertPlanner::plan(Places places, const Places& goals) {
  std::vector<Leg> legs;
  for (const int robot : order(places, goals)) {
    const Leg arrived{robot, goals[robot], goals[robot]};
    for (int other = 0; other < world_->size(); ++other) {
      if (other == robot || !world_->conflict(arrived, {other, places[other], places[other]})) {
        continue;
      }
      if (places[other] == goals[other] || !step_aside(other, goals, places, legs)) return {};
    }
    if (!move(robot, goals[robot], places, legs)) return {};
  }
  return legs;
}

// What a robot's turn costs depends only on which robots have moved, so the best order for each
// subset follows from those for smaller ones. With no cycle in the graph it is a topological order.
std::vector<int> HertPlanner::order(const Places& places, const Places& goals) const {
  const int count = world_->size();
  std::vector<Precedence> graph(count);
  for (int robot = 0; robot < count; ++robot) {
    const Leg straight{robot, places[robot], goals[robot]};
    for (int other = 0; other < count; ++other) {
      if (other == robot) continue;
      Precedence& edges = graph[robot];
      if (world_->conflict(straight, {other, goals[other], goals[other]})) {
        edges.before |= only(other);
      }
      const Leg waiting{other, places[other], places[other]};
      if (!world_->conflict(straight, waiting)) continue;
      edges.after |= only(other);
      if (world_->conflict({robot, goals[robot], goals[robot]}, waiting)) {
        edges.on_goal |= only(other);
      }
    }
  }

  struct Best {
    int detours = std::numeric_limits<int>::max();
    int last = 0;
  };
  std::vector<Best> best(only(count));
  best[0].detours = 0;
  for (Robots moved = 0; moved < only(count); ++moved) {
    for (int robot = 0; robot < count; ++robot) {
      if ((moved & only(robot)) != 0) continue;
      const int cost = best[moved].detours + detours(graph[robot], moved);
      if (Best& next = best[moved | only(robot)]; cost < next.detours) next = {cost, robot};
    }
  }
  std::vector<int> turns;
  for (Robots moved = only(count) - 1; moved != 0; moved &= ~only(turns.back())) {
    turns.push_back(best[moved].last);
  }
  std::ranges::reverse(turns);
  return turns;
}

// It goes to the outermost place on its cable that is clear of the others and of their goals.
bool HertPlanner::step_aside(int robot, const Places& goals, Places& places,
                             std::vector<Leg>& legs) {
  const Vec3 base = world_->base(robot);
  const double chord = distance(base, places[robot]);
  for (int steps = 1; steps * settings_.reel_step < chord; ++steps) {
    const Vec3 place = lerp(places[robot], base, steps * settings_.reel_step / chord);
    const Leg there{robot, place, place};
    if (world_->clear(there, goals) && world_->clear(there, places)) {
      return move(robot, place, places, legs);
    }
  }
  return false;
}

// Each leg goes to the furthest point of the path that it can reach.
bool HertPlanner::move(int robot, Vec3 goal, Places& places, std::vector<Leg>& legs) {
  if (!world_->in_range(robot, goal)) return false;
  const std::vector<Vec3> path = search(robot, goal, places);
  if (path.empty()) return false;
  for (std::size_t here = path.size() - 1; here > 0;) {
    std::size_t next = 0;
    while (next + 1 < here && !world_->clear({robot, path[here], path[next]}, places)) ++next;
    legs.push_back({robot, path[here], path[next]});
    here = next;
  }
  places[robot] = goal;
  return true;
}

// The grid has a point where the robot stands. The search ends at the first point that has a clear
// leg to the goal, which makes a path no longer than the best along the grid.
std::vector<Vec3> HertPlanner::search(int robot, Vec3 goal, const Places& places) {
  const Vec3 start = places[robot];
  queue_.clear();
  nodes_.assign(1, {start});
  queue_.push(state_of({}), 0, 0, 0);
  for (int index = queue_.pop(); index >= 0; index = queue_.pop()) {
    const Node node = nodes_[index];
    if (world_->clear({robot, node.place, goal}, places)) {
      std::vector<Vec3> path{goal};
      for (int k = index; k >= 0; k = nodes_[k].parent) path.push_back(nodes_[k].place);
      return path;
    }
    world_->near(robot, node.place, std::sqrt(3.0) * settings_.cell, places, near_);
    for (const Vec3& step : neighbours) {
      const Vec3 cells = node.cells + step;
      const Vec3 place = start + settings_.cell * cells;
      const double length = node.length + settings_.cell * norm(step);
      const std::uint64_t state = state_of(cells);
      const auto blocks = [&](const Leg& other) {
        return world_->conflict({robot, node.place, place}, other);
      };
      if (!queue_.improves(state, length) || !world_->in_range(robot, place) ||
          std::ranges::any_of(near_, blocks)) {
        continue;
      }
      queue_.push(state, static_cast<int>(nodes_.size()), length, grid_distance(place, goal));
      nodes_.push_back({place, cells, index, length});
    }
  }
  return {};
}

}  // namespace tetherplan::bench
