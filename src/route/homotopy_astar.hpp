#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "route/edge_evaluator.hpp"
#include "route/goal_region.hpp"

namespace tetherplan {

/// What is asked of a route's end: to leave a lane open.
struct EndCondition {
  const Lane* lane = nullptr;
  bool unpinned = false;      ///< And the lane's cable must not end up on top of the robot's.
  bool short_of_end = false;  ///< And the lane's robot must not end up on the robot's way back.
};
using EndConditions = std::span<const EndCondition>;

/// The weight that each search puts on its estimate of what is left. More finds a route sooner,
/// and a longer one, which tightening it afterwards mostly makes good.
struct Haste {
  double alone = 1.08;
  double among = 1.4;
  double from_base = 2.5;
  double retreat = 3;
  double to_base = 4;
};
inline constexpr Haste haste;

/// What one search looks for.
struct SearchQuery {
  /// Where the robot wants to be. It may be null when `clear_of` or `retreat` is given.
  const GoalRegion* target = nullptr;
  /// If any: stop at the first place that leaves these lanes open, leaning towards the target.
  EndConditions clear_of;
  bool retreat = false;  ///< Heads back along the cable: with nothing else to find, to the base.
  const RouteState* from = nullptr;  ///< Goes on from an earlier search of the same context.
  double dearest = infinity;         ///< Give up on routes that would cost more.
  int max_moves = 0;                 ///< Give up after trying so many.
  double haste = 1;                  ///< The weight on the estimate of what is left.
  bool least_cable = false;          ///< Minimise the cable at the end, not the distance flown.
  bool descends = false;             ///< The robot may fly lower on the way than at either end.
  bool exhaustive = false;           ///< Also tries the moves that are likely to lead nowhere new.
};

enum class SearchOutcome {
  found,
  no_route,     ///< Every move has been tried.
  out_of_work,  ///< It has tried as many moves as it may. That says nothing of whether one exists.
};

/// A* over the roadmap, in which a node is a place together with how the cable lies. Moves are
/// tried only when they come to the top of the queue.
class HomotopyAStar {
 public:
  HomotopyAStar(const Team& team, int robot, const Roadmap& roadmap, EdgeEvaluator& edges);

  /// Appends the places after the start to `path`, if it finds a route.
  SearchOutcome search(const RouteContext& context, const SearchQuery& query,
                       std::vector<Vec2>& path);

  /// Goes on with a search that ran out of work, for as many moves again.
  /// @pre Nothing else has used the edge evaluator since, and the context is still there.
  SearchOutcome resume(std::vector<Vec2>& path);

  /// At the end of the route that was last found.
  const RouteState& end() const { return end_; }

  /// The levels in which a robot that stands as the state says leaves the lanes open.
  Interval room(const RouteState& state, EndConditions conditions, double spare);

  /// The altitude nearest to `wanted` at which it may, if there is any.
  std::optional<double> refuge_altitude(const RouteState& state, EndConditions conditions,
                                        double spare, double wanted);

  /// Moves tried since construction.
  std::uint64_t moves() const { return moves_; }

 private:
  struct Label {
    RouteState state;
    int node = 0;
    int parent = -1;
    int sibling = -1;  ///< The previous label at the same node.
    double left = 0;   ///< The estimate of the cost to come.
  };

  /// A move from a label to a node that has not been tried, or (node < 0) a label that has.
  struct OpenEntry {
    float key = 0;
    float cost = 0;  ///< Of a roadmap link, or negative for any other move.
    int label = 0;
    int node = 0;
    bool rough = false;  ///< The key is only a lower bound.
    bool operator<(const OpenEntry& other) const { return key > other.key; }
  };

  /// In place of a node: the label is to be expanded, or has been and ends a route.
  static constexpr int to_expand = -1;
  static constexpr int to_end = -2;

  Vec2 place(int node) const {
    return node < roadmap_.size() ? roadmap_.at(node) : extras_[node - roadmap_.size()];
  }
  bool is_spot(int node) const { return node >= roadmap_.size() && node < first_dodge_; }

  void add_extras(const RouteContext& context, Vec2 start);
  void push(const OpenEntry& lead);
  void lead_to(int label, int node, float cost, bool exact = false);
  void expand(int label);
  bool likely_known(int label, int node) const;
  bool worth_keeping(const RouteState& state, int node) const;
  GoalRegion::Estimate distance_left(int node, Vec2 at, bool exact) const;
  double unwinding_left(Cable cable) const;
  double weight() const;
  double key_of(const Label& label) const;
  std::optional<double> cost_to_end(const Label& label);
  int try_lead(const OpenEntry& lead);
  SearchOutcome end_at(int label, std::vector<Vec2>& path);

  const Team& team_;
  int robot_;
  const Roadmap& roadmap_;
  EdgeEvaluator& edges_;
  SearchQuery query_;
  RouteState end_;
  bool alone_ = true;
  double final_length_ = 0;
  std::vector<Vec2> extras_;  ///< The target's spots, then places round the start and each robot.
  int first_dodge_ = 0;
  std::vector<Label> labels_;
  std::vector<int> latest_;  ///< The last label at each node.
  std::vector<OpenEntry> open_;
  std::uint64_t moves_ = 0;
};

}  // namespace tetherplan
