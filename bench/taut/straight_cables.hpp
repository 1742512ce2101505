#pragma once

#include <vector>

#include "geometry/vec.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::bench {

/// A position for each robot, in the scenario's order.
using Places = std::vector<Vec3>;

Places starts_of(const Scenario& scenario);

/// One robot's move in a straight line. One with equal ends is a robot that stands.
struct Leg {
  int robot = 0;
  Vec3 from;
  Vec3 to;
};

/// The world of Hert and Lumelsky, with radii: each robot is a ball, on a straight cable from its
/// base. On a leg the cable sweeps a triangle, and the ball a capsule. There are no obstacles.
class StraightCables {
 public:
  /// The scenario must outlive this.
  explicit StraightCables(const Scenario& scenario);

  int size() const { return static_cast<int>(cables_.size()); }
  const Scenario& scenario() const { return *scenario_; }
  Vec3 base(int robot) const { return cables_[robot].base; }

  /// Whether the place is in the workspace, off the ground and in the cable's reach. Such places
  /// form a convex set, so a leg between two of them stays in it.
  bool in_range(int robot, Vec3 place) const;

  /// Whether two robots or their cables could touch, wherever each is along its leg.
  bool conflict(const Leg& a, const Leg& b) const;

  /// Whether the leg is clear of all the other robots, as they stand.
  bool clear(const Leg& leg, const Places& places) const;

  /// Replaces `standing` with the other robots that a leg from `place` could conflict with, if it
  /// is no longer than `reach`.
  void near(int robot, Vec3 place, double reach, const Places& places,
            std::vector<Leg>& standing) const;

 private:
  struct Cable {
    Vec3 base;
    double skin = 0;    ///< The room that tetherplan also keeps round it [m].
    double radius = 0;  ///< Of its robot [m].
  };

  /// Two robots whose cables are this far apart are clear of each other [m].
  double widest(int a, int b) const;

  const Scenario* scenario_;
  std::vector<Cable> cables_;
};

}  // namespace tetherplan::bench
