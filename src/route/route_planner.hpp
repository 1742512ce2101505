#pragma once

#include <span>
#include <utility>
#include <vector>

#include "route/homotopy_astar.hpp"

namespace tetherplan {

/// The moves that a search with the site to itself may try at once. Nearly all need far fewer.
inline int thorough_moves(const Roadmap& roadmap) { return 20 * roadmap.size() + 4000; }

/// How hard to look for a refuge, and where first.
struct RefugeOptions {
  double effort = 1;
  bool retreat = false;  ///< Prefer going back along the cable, from where the way out is the same.
  bool insist = false;   ///< Do not give up because other robots are in the way.
};

enum class RouteCheck {
  holds,
  obstructed,  ///< By an obstacle, a base or the cable's length.
  bad_end,     ///< Its end does not meet the conditions.
};

/// Decides topology before dynamics: finds a route in a homotopy class that the cable allows, or
/// the cheapest set of robots that would have to give way.
class RoutePlanner {
 public:
  RoutePlanner(const Team& team, int robot, const Roadmap& roadmap, CableModel& model);

  /// The shortest route with the site to itself, then priced in the context.
  SearchOutcome plan_alone(const RouteContext& context, const GoalRegion& target, Route& route);

  /// A route among the other robots that costs less than `dearest`. `effort` scales the work.
  SearchOutcome plan_among(const RouteContext& context, const GoalRegion& target, double dearest,
                           double effort, Route& route);

  /// Likewise, by way of the base. From there any cable can be laid on top of all the others, so
  /// this is the route that needs least of the robots below.
  SearchOutcome plan_via_base(const RouteContext& context, const GoalRegion& target, double dearest,
                              double effort, Route& route);

  /// Replaces the route with one among the others, or by way of the base, if that costs less than
  /// `dearest`.
  SearchOutcome improve(const RouteContext& context, const GoalRegion& target, double dearest,
                        double effort, Route& route);

  /// A route to the nearest place that meets the conditions. `target` may be null.
  SearchOutcome plan_refuge(const RouteContext& context, const GoalRegion* target,
                            EndConditions conditions, const RefugeOptions& options, Route& route);

  /// Cuts the corners of a route that was found with the site to itself.
  void shorten(const RouteContext& context, Route& route);

  /// Works out the route's blockers, cost and levels afresh.
  RouteCheck review(const RouteContext& context, EndConditions conditions, Route& route);
  bool holds(const RouteContext& context, EndConditions conditions, Route& route) {
    return review(context, conditions, route) == RouteCheck::holds;
  }

  /// The length of the cable at the end of the route that last held [m].
  double cable_at_end() const { return edges_.store().length(states_.back().cable); }

  EdgeEvaluator& edges() { return edges_; }
  std::uint64_t moves() const { return astar_.moves(); }

 private:
  SearchOutcome plan(const RouteContext& seen, const SearchQuery& query, Route& route);
  SearchOutcome priced(SearchOutcome outcome, const RouteContext& context, EndConditions conditions,
                       double dearest, Route& route);
  void finish(const RouteContext& seen, bool refuge, Route& route);
  void tighten(const RouteContext& context);
  void skip_from(std::size_t k);
  bool shift(std::size_t k);
  bool as_good(const RouteState& state, std::size_t k) const;
  void replace(std::size_t k, const RouteState& state);

  int robot_;
  const Roadmap& roadmap_;
  EdgeEvaluator edges_;
  HomotopyAStar astar_;
  Route candidate_;
  std::vector<Vec2> path_;
  std::vector<RouteState> states_;  ///< Before each place of `path_`, and after the last.
  std::vector<std::pair<double, int>> options_;
  bool keeps_last_levels_ = false;  ///< A refuge may be one only at certain levels.
};

}  // namespace tetherplan
