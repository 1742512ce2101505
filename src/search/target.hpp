#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "search/roadmap.hpp"

namespace tetherplan {

/// A goal as the guide sees it: the places that count as reaching it, and how far each node of
/// the roadmap is from them.
class Target {
 public:
  enum class Flaw { none, outside_workspace, in_obstacle };

  Target(const Team& team, int robot, const Roadmap& roadmap);

  /// @param goal Spots are within the goal tolerance of it.
  /// @param shift From the goal to where the robot would best stand.
  /// @param home Whether the cable must end straight.
  Flaw set(Vec3 goal, Vec2 shift, bool home);

  /// The best comes first. The rest serve where another robot or its cable rules that out.
  const std::vector<Vec2>& spots() const { return spots_; }
  double altitude() const { return altitude_; }
  bool home() const { return home_; }

  /// Along the roadmap, whatever the cable and the other robots allow. It may be infinite [m].
  double distance_from(int node) const { return field_[node]; }

 private:
  bool free(Vec2 p) const;
  void flood();

  const Team& team_;
  int robot_;
  const Roadmap& roadmap_;
  std::vector<Vec2> spots_;
  double altitude_ = 0;
  bool home_ = false;
  std::vector<float> field_;
  std::vector<std::pair<float, int>> open_;
};

}  // namespace tetherplan
