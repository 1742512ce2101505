#pragma once

#include <vector>

#include "best_first.hpp"
#include "cable/paper/word_rule.hpp"

namespace tetherplan::bench {

/// The paper's front end as it describes it: kinodynamic A* over 25 jerk primitives, with MINVO
/// hulls, GJK, the word and a straight-line heuristic, all the way to the goal, every time.
/// A state is a cell of 0.2 m and a word.
class PlainSearch {
 public:
  static constexpr int max_expanded = 10000;

  PlainSearch(const Team& team, int robot, const Robot& limits);

  /// Keeps the word up to date. Call it before each search, in the order of time.
  void advance(double now, const Motion& own, Traffic peers) { rule_.advance(now, own, peers); }

  /// Searches from where `own` is at `time` to within half a primitive's reach of the goal.
  Answer solve(const Motion& own, Traffic peers, double time, Vec3 goal);

 private:
  static constexpr int jerks = 5;  ///< To an axis: the paper's 2 sigma_u + 1.

  struct AxisState {
    double position = 0;
    double velocity = 0;
    double acceleration = 0;
  };

  struct AxisLimits {
    Interval velocity;
    Interval acceleration;
    double jerk = 0;
  };

  /// One axis of a primitive that keeps to the limits.
  struct AxisMove {
    AxisState end;
    std::array<double, 4> bezier;
  };

  struct Node {
    std::array<AxisState, 2> axes;
    Cable cable;
    CableModel::Topology word = 0;
    int pieces = 0;
    double length = 0;
  };

  /// A hull round one other robot for the length of one piece.
  struct Body {
    std::array<Vec2, 16> points;
    std::size_t count = 0;
    Bounds reach;
    double spacing = 0;
  };

  int moves(const AxisState& from, int axis, std::array<AxisMove, jerks>& out) const;
  void expand(const Node& parent);
  void try_move(const Node& parent, const AxisMove& x, const AxisMove& y);
  bool clear_of_site(const Hull& hull, const Bounds& bounds) const;
  bool clear_of_peers(const Hull& hull, const Bounds& bounds, int piece);
  Body body(const Motion& peer, double from, double to) const;
  std::uint64_t state(Vec2 at, const Node& history) const;

  const Team* team_;
  int robot_;
  double step_;
  std::array<AxisLimits, 2> limits_;
  WordRule rule_;
  CableStore store_;
  BestFirst queue_;
  std::vector<Node> nodes_;
  std::vector<Body> bodies_;  ///< For each piece, each peer.
  CablePolyline polyline_;

  Traffic peers_;
  double time_ = 0;
  int still_piece_ = 0;  ///< From this piece on, no peer moves.
  Vec2 goal_;
  double altitude_ = 0;
};

}  // namespace tetherplan::bench
