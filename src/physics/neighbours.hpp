#pragma once

#include <span>
#include <vector>

#include "physics/box_tree.hpp"
#include "physics/cable.hpp"

namespace tetherplan::physics {

/// Part of an obstacle's outline, with the obstacle on its left.
struct Edge {
  Vec2 from;
  Vec2 to;
};

/// The broad phase: what each segment could touch before anything has moved by `range()`.
/// A segment is named by its first particle. Entries are valid until a cable is remeshed.
class Neighbours {
 public:
  struct Pair {
    Particle* a;
    Particle* b;
    std::size_t cable_a;  ///< Less than `cable_b`.
    std::size_t cable_b;
    double clear_for = 0;  ///< They cannot touch until the cables have moved this far.
  };
  struct Wall {
    Particle* link;
    const Edge* edge;
    double clear_for = 0;
  };
  /// A segment near another cable's base or robot.
  struct End {
    Particle* link;
    const Particle* end;
    bool base;
  };

  Neighbours(const CableModel& model, std::vector<Edge> edges);

  /// @param collide Whether cables are to feel each other, or only the obstacles.
  void find(std::span<Cable> cables, bool collide);

  double range() const { return 0.35 * model_.segment; }

  std::vector<Pair> pairs;
  std::vector<Wall> walls;
  std::vector<End> ends;

 private:
  /// Consecutive segments that share a bounding box.
  struct Run {
    std::size_t cable;
    std::span<Particle> particles;
  };

  void split_into_runs(std::span<Cable> cables);
  void find_walls(const Run& run, const Bounds& box);
  void find_pairs(const Run& a, const Run& b, const Bounds& box_b, std::span<const Cable> cables);
  void find_ends(std::size_t owner, bool base, std::span<const Cable> cables);
  bool at_shared_base(const Particle* link, const Cable& a, const Cable& b) const;

  CableModel model_;
  std::vector<Edge> edges_;
  BoxTree edge_tree_;
  std::vector<Run> runs_;
  std::vector<Bounds> run_boxes_;
  BoxTree run_tree_;
};

}  // namespace tetherplan::physics
