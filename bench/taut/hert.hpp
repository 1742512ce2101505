#pragma once

#include <optional>
#include <vector>

#include "best_first.hpp"
#include "taut/straight_cables.hpp"

namespace tetherplan::bench {

struct HertSettings {
  double cell = 0.4;  ///< Of the grid, as in `GridSearch` [m].
  /// A robot reels in by this much at a time until it is out of the way: about its radius [m].
  double reel_step = 0.4;
};

/// The central planner of Hert and Lumelsky, "Motion planning in R^3 for multiple tethered robots"
/// (1999), with radii and grid A* as in the NEPTUNE paper. It is written from descriptions of the
/// method, and docs/performance.md lists what was assumed.
///
/// The triangles that the cables would sweep say who must move before whom for all to go straight.
/// Robots move in the order that keeps the most of them straight, and the rest search for a way
/// among the others' cables as those stand at the time.
class HertPlanner {
 public:
  static constexpr int max_robots = 16;  ///< The order is found over all subsets of the team.

  /// Sets aside the storage for its searches. `world` must outlive this.
  /// @throws Error if there are obstacles, or too many robots.
  explicit HertPlanner(const StraightCables& world, const HertSettings& settings = {});

  /// Legs that take every robot to its goal when flown one after another, if it finds any.
  std::optional<std::vector<Leg>> plan(Places places, const Places& goals);

 private:
  struct Node {
    Vec3 place;
    Vec3 cells;  ///< From the start.
    int parent = -1;
    double length = 0;
  };

  std::vector<int> order(const Places& places, const Places& goals) const;
  bool step_aside(int robot, const Places& goals, Places& places, std::vector<Leg>& legs);
  bool move(int robot, Vec3 goal, Places& places, std::vector<Leg>& legs);

  /// The path from the goal back to the robot, or nothing.
  std::vector<Vec3> search(int robot, Vec3 goal, const Places& places);

  const StraightCables* world_;
  HertSettings settings_;
  BestFirst queue_;
  std::vector<Node> nodes_;
  std::vector<Leg> near_;
};

}  // namespace tetherplan::bench
