#include "route/exhaustive_search.hpp"

#include <utility>

namespace tetherplan {

ExhaustiveSearch::ExhaustiveSearch(const Team& team, const Roadmap& roadmap,
                                   const CableModel& model, const Motion& own,
                                   const GoalRegion& target, int moves)
    : model_(model.for_robot(own.rest().robot)),
      edges_(team, own.rest().robot, *model_),
      astar_(team, own.rest().robot, roadmap, edges_),
      context_{.own = &own, .altitude = target.altitude()},
      query_{.target = &target, .max_moves = moves, .haste = haste.alone, .exhaustive = true} {}

// First it looks for a route, and then for one that flies lower. If there is none, it looks for the
// one that needs the least cable.
ExhaustiveSearch::Outcome ExhaustiveSearch::work() {
  const SearchOutcome outcome =
      std::exchange(begun_, true) ? astar_.resume(path_) : astar_.search(context_, query_, path_);
  if (outcome == SearchOutcome::out_of_work) return Outcome::unfinished;
  if (query_.least_cable) {
    if (outcome == SearchOutcome::no_route) return Outcome::no_route;
    const Cable exact{astar_.end().cable.last, query_.target->spots().front()};
    shortfall_ = edges_.store().length(exact) - model_->reach(context_.altitude);
    return shortfall_ > 0 ? Outcome::cable_too_short : Outcome::no_route;
  }
  if (outcome == SearchOutcome::no_route) {
    query_.least_cable = std::exchange(query_.descends, true);
    begun_ = false;
    return Outcome::unfinished;
  }
  route_.altitude = context_.altitude;
  for (const Vec2 place : path_) {
    route_.waypoints.push_back({place, context_.own->rest().level, context_.altitude});
  }
  return Outcome::found;
}

}  // namespace tetherplan
