#pragma once

#include <cstddef>
#include <set>
#include <utility>
#include <vector>

#include "physics/contact.hpp"
#include "physics/neighbours.hpp"

namespace tetherplan::physics {

/// Pairs of cables, the lesser index first.
using CablePairs = std::set<std::pair<std::size_t, std::size_t>>;

/// The narrow phase: keeps cables out of obstacles and each other, over other cables' bases, and
/// under robots that are on the ground.
class Collisions {
 public:
  explicit Collisions(const CableModel& model) : model_(model) {}

  /// Ends a step.
  /// @param moved How far any particle may have moved since `neighbours` were found [m].
  void resolve(Neighbours& neighbours, double moved, bool rubbing);

  /// The cables that lay against each other in the latest step.
  CablePairs touching() const;

  /// Cables that have passed through each other. Only a robot can force that, with its own end.
  const CablePairs& tunnelled() const { return tunnelled_; }

 private:
  /// Two segments that may touch in this step, as they were at its start.
  struct Close {
    const Neighbours::Pair* pair;
    Approach approach;
    Vec3 normal;
    double distance;
  };

  void add_pair(Neighbours::Pair& pair, double moved);
  void add_wall(Neighbours::Wall& wall, double moved);
  double add_fixed_point(Particle* link, double share, Vec2 point, Vec2 outward);
  void add_end(const Neighbours::End& end);
  void solve(bool rubbing);
  void prevent_tunnelling();
  double separation_now(const Close& close) const;

  CableModel model_;
  std::vector<Contact> contacts_;
  std::vector<Close> close_;
  CablePairs tunnelled_;
};

}  // namespace tetherplan::physics
