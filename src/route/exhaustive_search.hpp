#pragma once

#include <memory>
#include <vector>

#include "route/homotopy_astar.hpp"

namespace tetherplan {

/// Settles whether a robot could reach a goal with the site to itself, however long that takes.
/// It does a bounded amount of work at a time, and keeps its place in between.
class ExhaustiveSearch {
 public:
  enum class Outcome { unfinished, found, no_route, cable_too_short };

  /// @param own,target They must outlive the search, and still end where they did.
  /// @param moves How many each call of `work` may try.
  ExhaustiveSearch(const Team& team, const Roadmap& roadmap, const CableModel& model,
                   const Motion& own, const GoalRegion& target, int moves);

  /// @pre Every earlier call was `unfinished`.
  Outcome work();

  /// If one was found. Its levels, blockers and cost have yet to be worked out.
  const Route& route() const { return route_; }

  /// If the cable is too short: by how much, altitude included [m].
  double shortfall() const { return shortfall_; }

 private:
  std::unique_ptr<CableModel> model_;
  EdgeEvaluator edges_;
  HomotopyAStar astar_;
  RouteContext context_;
  SearchQuery query_;
  bool begun_ = false;
  std::vector<Vec2> path_;
  Route route_;
  double shortfall_ = 0;
};

}  // namespace tetherplan
