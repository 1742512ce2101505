#pragma once

#include <optional>
#include <vector>

#include "cable/tight_cable.hpp"
#include "route/roadmap.hpp"

namespace tetherplan {

/// A goal as a route search sees it: the places that count as reaching it, and how far each node of
/// the roadmap is from them. Those distances come from an A* that runs back from the goal towards
/// the robot, and goes on only when it is asked about a node that it has not settled.
class GoalRegion {
 public:
  enum class Flaw { none, outside_workspace, in_obstacle };

  GoalRegion(const Team& team, int robot, const Roadmap& roadmap);

  /// @param goal Spots are within the goal tolerance of it.
  /// @param shift From the goal to where the robot would best stand.
  /// @param home Whether the cable must end straight.
  /// @param from Where the robot is. It affects only the work done.
  Flaw set(Vec3 goal, Vec2 shift, bool home, Vec2 from);

  /// The best comes first. The rest serve where another robot or its cable rules that out.
  const std::vector<Vec2>& spots() const { return spots_; }
  double altitude() const { return altitude_; }
  bool home() const { return home_; }

  /// Whether a robot that rests with this cable is on the goal.
  bool holds(std::span<const Bend> cable, double altitude) const;

  /// What a goal with `Flaw::in_obstacle` is too close to, unless it is inside an obstacle.
  struct Crowding {
    std::optional<int> base;  ///< Whose base, or nothing for an obstacle.
    double gap = 0;           ///< [m]
    double needed = 0;        ///< [m]
  };
  const std::optional<Crowding>& crowding() const { return crowding_; }

  /// Along the roadmap, whatever the cable and the other robots allow. It may be infinite [m].
  double distance_from(int node) const;

  /// At most `distance_from(node)`, for no work.
  struct Estimate {
    double length = 0;
    bool exact = false;
  };
  Estimate estimate_from(int node) const {
    const double least = frontier() - to_robot(node);
    return field_[node] <= least ? Estimate{field_[node], true} : Estimate{least, false};
  }

 private:
  struct OpenEntry {
    float key = 0;
    float length = 0;
    int node = 0;
    bool operator<(const OpenEntry& other) const { return key > other.key; }
  };

  Crowding nearest_to(Vec2 p) const;
  bool free(Vec2 p) const;
  void begin_field();
  void reach(int node, float length) const;
  double to_robot(int node) const { return distance(roadmap_.at(node), from_); }
  double tolerance() const { return 0.97 * team_.goal_tolerance; }
  double frontier() const { return open_.empty() ? infinity : open_.front().key; }

  const Team& team_;
  int robot_;
  const Roadmap& roadmap_;
  std::vector<Vec2> spots_;
  Vec3 goal_;
  double altitude_ = 0;
  bool home_ = false;
  std::optional<Crowding> crowding_;
  Vec2 from_;
  mutable std::vector<float> field_;
  mutable std::vector<OpenEntry> open_;
};

}  // namespace tetherplan
