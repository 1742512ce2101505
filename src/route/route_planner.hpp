#pragma once

#include <span>
#include <utility>
#include <vector>

#include "route/homotopy_astar.hpp"

namespace tetherplan {

/// How hard to look for a refuge, and where first.
struct RefugeOptions {
  double effort = 1;
  bool retreat = false;  ///< Prefer going back along the cable, from where the way out is the same.
  bool insist = false;   ///< Do not give up because other robots are in the way.
};

/// Decides topology before dynamics: finds a route in a homotopy class that the cable can reach
/// and the rule allows, or the cheapest set of robots that would have to give way.
class RoutePlanner {
 public:
  RoutePlanner(const Team& team, int robot, const Roadmap& roadmap, CableModel& model);

  /// The shortest route with the site to itself, then priced in the context.
  bool plan_alone(const RouteContext& context, const GoalRegion& target, Route& route);

  /// A route among the other robots that costs less than `dearest`. `effort` scales the work.
  bool plan_among(const RouteContext& context, const GoalRegion& target, double dearest,
                  double effort, Route& route);

  /// Likewise, by way of the base. From there any cable can be laid on top of all the others, so
  /// this is the route that needs least of the robots below.
  bool plan_via_base(const RouteContext& context, const GoalRegion& target, double dearest,
                     double effort, Route& route);

  /// A route to the nearest place that leaves the lanes open. `target` may be null.

  bool plan_refuge(const RouteContext& context, const GoalRegion* target, EndConditions lanes,
                   const RefugeOptions& options, Route& route);

  /// A route to somewhere roomier that needs nobody to move, picked partly by `chance`.
  bool plan_wander(const RouteContext& context, std::uint64_t chance, Route& route);

  /// Works out the route's blockers, cost and levels afresh. If lanes are given, its end must
  /// leave them open. False if the route no longer works.
  bool review(const RouteContext& context, EndConditions lanes, Route& route);

  /// The cable that the target lacks, altitude included, or nothing if no route leads there [m].
  std::optional<double> shortfall(const RouteContext& context, const GoalRegion& target);

  EdgeEvaluator& edges() { return edges_; }
  std::uint64_t moves() const { return astar_.moves(); }

 private:
  bool plan(const RouteContext& context, const SearchQuery& query, Route& route);
  void finish(const RouteContext& context, bool refuge, Route& route);
  void tighten(const RouteContext& context);
  void skip_from(std::size_t k);
  bool shift(std::size_t k);
  bool as_good(const RouteState& state, std::size_t k) const;
  void replace(std::size_t k, const RouteState& state);
  int thorough() const { return 20 * roadmap_.size() + 4000; }

  int robot_;
  const Roadmap& roadmap_;
  EdgeEvaluator edges_;
  HomotopyAStar astar_;
  std::vector<Vec2> path_;
  std::vector<RouteState> states_;  ///< Before each place of `path_`, and after the last.
  std::vector<std::pair<double, int>> options_;
  bool keeps_last_levels_ = false;  ///< A refuge may be one only at certain levels.
};

}  // namespace tetherplan
