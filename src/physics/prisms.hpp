#pragma once

#include <span>
#include <string>
#include <vector>

#include "physics/box_tree.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::physics {

/// Measures distances in space to obstacles with tops, for both judges. Circles are exact.
class Prisms {
 public:
  struct Nearest {
    double distance = infinity;  ///< 0 inside [m].
    int obstacle = -1;           ///< Its place in the scenario's list, or -1 if none was found.
  };

  explicit Prisms(std::span<const Obstacle> obstacles);

  /// The obstacle nearest to the segment ab. If none is within `reach`, that is the distance.
  Nearest within(double reach, Vec3 a, Vec3 b) const;

  /// The same, however far it is.
  Nearest nearest(Vec3 a, Vec3 b) const;

  /// For a message.
  static std::string name(int obstacle) { return "obstacles[" + std::to_string(obstacle) + "]"; }

 private:
  /// All that is within `radius` of a segment and no higher than `top`: a wall, or a cylinder.
  struct Side {
    Vec2 a;
    Vec2 b;
    double radius = 0;
    double top = 0;
    int obstacle = 0;
  };
  struct Roof {
    Bounds box;
    double top = 0;
    int obstacle = 0;
  };

  static double distance_to(const Side& side, Vec3 a, Vec3 b, double reach);
  bool covers(const Roof& roof, Vec2 p) const;

  std::vector<Side> sides_;
  std::vector<Roof> roofs_;
  BoxTree side_tree_;
  BoxTree roof_tree_;
  double highest_ = -infinity;
};

}  // namespace tetherplan::physics
