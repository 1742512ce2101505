#include "route/route_planner.hpp"

#include "cable/level.hpp"

namespace tetherplan {
namespace {

using enum SearchOutcome;

/// The moves that a search among other robots may try.
int moves_for(double effort) { return static_cast<int>(500 * effort); }

/// A search that has found no way round the other robots looks for a way through them. With their
/// tolls cut, it no longer has to rule out every detour first.
RouteContext pushy(RouteContext context) {
  context.pushy = true;
  return context;
}

RouteContext without_others(const RouteContext& context) {
  return {.own = context.own,
          .altitude = context.altitude,
          .cruise = context.cruise,
          .awaited = context.awaited};
}

}  // namespace

RoutePlanner::RoutePlanner(const Team& team, int robot, const Roadmap& roadmap, CableModel& model)
    : robot_(robot),
      roadmap_(roadmap),
      edges_(team, robot, model),
      astar_(team, robot, roadmap, edges_) {
  path_.reserve(256);
  states_.reserve(256);
  options_.reserve(256);
}

SearchOutcome RoutePlanner::plan(const RouteContext& seen, const SearchQuery& query, Route& route) {
  if (query.from == nullptr) path_.clear();
  const SearchOutcome outcome = astar_.search(seen, query, path_);
  if (outcome == found) finish(seen, !query.clear_of.empty(), route);
  return outcome;
}

void RoutePlanner::shorten(const RouteContext& context, Route& route) {
  path_.clear();
  for (const Waypoint& next : route.waypoints) path_.push_back(next.at);
  finish(without_others(context), false, route);
}

void RoutePlanner::finish(const RouteContext& seen, bool refuge, Route& route) {
  keeps_last_levels_ = refuge;
  tighten(seen);
  route.altitude = refuge ? seen.cruise.value_or(seen.altitude) : seen.altitude;
  route.to_refuge = refuge;
  route.lingers = !refuge && seen.awaited.any();
  route.waypoints.clear();
  for (const Vec2 place : path_) route.waypoints.push_back({place, seen.own->rest().level});

  // Each move would best be made at the altitude that a steady climb has half way along it.
  Vec2 from = seen.own->rest_place();
  const double length = route.length_from(from);
  double travelled = 0;
  for (Waypoint& next : route.waypoints) {
    const double move = distance(std::exchange(from, next.at), next.at);
    const double share = length > 0 ? (travelled + move / 2) / length : 0;
    next.altitude = std::lerp(seen.own->rest_altitude(), route.altitude, share);
    travelled += move;
  }
}

// A route that was found with less in view may not hold in the whole context. Another might.
SearchOutcome RoutePlanner::priced(SearchOutcome outcome, const RouteContext& context,
                                   EndConditions conditions, double dearest, Route& route) {
  if (outcome != found) return outcome;
  return holds(context, conditions, route) && route.cost < dearest ? found : out_of_work;
}

SearchOutcome RoutePlanner::plan_alone(const RouteContext& context, const GoalRegion& target,
                                       Route& route) {
  const SearchQuery query{
      .target = &target, .max_moves = thorough_moves(roadmap_), .haste = haste.alone};
  return priced(plan(without_others(context), query, route), context, {}, infinity, route);
}

SearchOutcome RoutePlanner::plan_among(const RouteContext& context, const GoalRegion& target,
                                       double dearest, double effort, Route& route) {
  const SearchQuery query{
      .target = &target, .dearest = dearest, .max_moves = moves_for(effort), .haste = haste.among};
  return priced(plan(context, query, route), context, {}, dearest, route);
}

SearchOutcome RoutePlanner::plan_via_base(const RouteContext& context, const GoalRegion& target,
                                          double dearest, double effort, Route& route) {
  const int moves = moves_for(effort);
  const auto attempt = [&](const RouteContext& seen) {
    path_.clear();
    const SearchOutcome back = astar_.search(
        seen, {.retreat = true, .dearest = dearest, .max_moves = moves, .haste = haste.to_base},
        path_);
    if (back != found) return back;
    const RouteState base = astar_.end();
    return plan(seen,
                {.target = &target, .from = &base, .max_moves = moves, .haste = haste.from_base},
                route);
  };
  const SearchOutcome outcome = attempt(context) == found ? found : attempt(pushy(context));
  return priced(outcome, context, {}, dearest, route);
}

SearchOutcome RoutePlanner::improve(const RouteContext& context, const GoalRegion& target,
                                    double dearest, double effort, Route& route) {
  SearchOutcome outcome = no_route;
  if (!context.scene.empty()) outcome = plan_among(context, target, dearest, effort, candidate_);
  if (outcome != found && (route.blockers - context.excused).any()) {
    outcome = plan_via_base(context, target, dearest, effort, candidate_);
  }
  if (outcome == found) route = candidate_;
  return outcome;
}

SearchOutcome RoutePlanner::plan_refuge(const RouteContext& context, const GoalRegion* target,
                                        EndConditions conditions, const RefugeOptions& options,
                                        Route& route) {
  const int moves = moves_for(options.effort);
  const SearchQuery nearby{.target = target, .clear_of = conditions, .max_moves = moves / 2};
  const SearchQuery back{
      .clear_of = conditions, .retreat = true, .max_moves = moves, .haste = haste.retreat};
  // Blind to the others, it cannot know its levels, so in the end it goes all the way back.
  const SearchQuery to_base{
      .retreat = true, .max_moves = thorough_moves(roadmap_), .haste = haste.retreat};
  const std::array<std::pair<RouteContext, const SearchQuery*>, 6> attempts{
      {{context, options.retreat ? &back : &nearby},
       {context, options.retreat ? &nearby : &back},
       {pushy(context), &back},
       {pushy(context), &nearby},
       {without_others(context), &back},
       {without_others(context), &to_base}}};
  SearchOutcome outcome = no_route;
  for (const auto& [seen, query] : std::span(attempts).first(options.insist ? 6 : 3)) {
    const SearchOutcome next =
        priced(plan(seen, *query, route), context, conditions, infinity, route);
    if (next == found) return found;
    if (next == out_of_work) outcome = next;
  }
  return outcome;
}

RouteCheck RoutePlanner::review(const RouteContext& context, EndConditions conditions,
                                Route& route) {
  states_.assign(1, edges_.begin(context));
  edges_.allow_descent();
  for (Waypoint& next : route.waypoints) {
    const auto state = edges_.move(states_.back(), next.at, next.altitude);
    if (!state) return RouteCheck::obstructed;
    next.altitude = state->altitude;
    states_.push_back(*state);
  }
  RouteState& last = states_.back();
  if (route.to_refuge && !conditions.empty()) {
    const auto altitude = astar_.refuge_altitude(last, conditions, 0.5, route.altitude);
    if (!altitude) return RouteCheck::bad_end;
    route.altitude = *altitude;
  }
  edges_.climb(last, route.end_altitude());
  if (!conditions.empty()) {
    last.levels = astar_.room(last, conditions, 0.5);
    if (last.levels.empty()) return RouteCheck::bad_end;
  }
  route.blockers = states_.back().blockers;
  route.cost = states_.back().cost;

  // Each level serves for as many moves as it can.
  double level = context.own->rest().level;
  for (std::size_t first = 0, count = route.waypoints.size(); first < count;) {
    Interval levels = states_[first + 1].levels;
    std::size_t end = first + 1;
    for (; end < count && !levels.meet(states_[end + 1].levels).empty(); ++end) {
      levels = levels.meet(states_[end + 1].levels);
    }
    if (!levels.holds(level)) level = pick_level(levels, route.waypoints[end - 1].level, robot_);
    for (; first < end; ++first) route.waypoints[first].level = level;
  }
  return RouteCheck::holds;
}

// Whether a state can replace the one after path_[k], leaving the rest of the route as it was.
bool RoutePlanner::as_good(const RouteState& state, std::size_t k) const {
  const RouteState& old = states_[k + 1];
  const bool last = k + 1 == path_.size();
  return state.cost < old.cost + 1e-9 && edges_.alike(state, old) &&
         (!last || (state.levels.low <= old.levels.low && state.levels.high >= old.levels.high) ||
          !keeps_last_levels_);
}

// Goes straight from the state before path_[k] to as late a place as it can.
void RoutePlanner::skip_from(std::size_t k) {
  constexpr int patience = 3;
  std::size_t best = k;
  RouteState there;
  for (std::size_t to = k + 1; to < path_.size() && to <= best + patience; ++to) {
    const auto state = edges_.move(states_[k], path_[to]);
    if (state && as_good(*state, to)) {
      best = to;
      there = *state;
    }
  }
  if (best == k) return;
  replace(best, there);
  const auto from = static_cast<std::ptrdiff_t>(k);
  const auto to = static_cast<std::ptrdiff_t>(best);
  path_.erase(path_.begin() + from, path_.begin() + to);
  states_.erase(states_.begin() + from + 1, states_.begin() + to + 1);
}

// Moves path_[k] to a nearby node that makes the route shorter.
bool RoutePlanner::shift(std::size_t k) {
  constexpr std::size_t tries = 5;
  const Vec2 before = states_[k].cable.tip;
  const Vec2 after = path_[k + 1];
  const double length = distance(before, path_[k]) + distance(path_[k], after);
  const double side = orient(before, after, path_[k]);
  options_.clear();
  roadmap_.visit_near(path_[k], roadmap_.range(), [&](const Roadmap::Node& node) {
    const double shorter = distance(before, node.at) + distance(node.at, after);
    if (shorter < length - 1e-3 && side * orient(before, after, node.at) > 0) {
      options_.emplace_back(-shorter, node.id);
    }
  });
  std::sort(options_.begin(), options_.end());
  bool moved = false;
  for (std::size_t option = 0; option < std::min(tries, options_.size()); ++option) {
    const Vec2 place = roadmap_.at(options_[option].second);
    const auto first = edges_.move(states_[k], place);
    const auto second = first ? edges_.move(*first, after) : std::nullopt;
    if (!second || !as_good(*second, k + 1)) continue;
    path_[k] = place;
    states_[k + 1] = *first;
    replace(k + 1, *second);
    moved = true;
  }
  return moved;
}

void RoutePlanner::replace(std::size_t k, const RouteState& state) {
  const double saved = states_[k + 1].cost - state.cost;
  states_[k + 1] = state;
  for (std::size_t later = k + 2; later < states_.size(); ++later) states_[later].cost -= saved;
}

void RoutePlanner::tighten(const RouteContext& context) {
  states_.assign(1, edges_.begin(context));
  for (const Vec2 place : path_) {
    const auto state = edges_.move(states_.back(), place);
    if (!state) return;
    states_.push_back(*state);
  }
  constexpr int rounds = 3;
  bool changed = true;
  for (int round = 0; changed && round < rounds; ++round) {
    for (std::size_t k = 0; k < path_.size(); ++k) skip_from(k);
    changed = false;
    for (std::size_t k = 0; k + 1 < path_.size(); ++k) changed = shift(k) || changed;
  }
}

}  // namespace tetherplan
