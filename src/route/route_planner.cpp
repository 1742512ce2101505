#include "route/route_planner.hpp"

#include "cable/level.hpp"

namespace tetherplan {
namespace {

/// The moves that a search among other robots may try, at an effort of 1.
constexpr double usual_moves = 500;

/// A search that has found no way round the other robots looks for a way through them. With their
/// tolls cut, it no longer has to rule out every detour first.
RouteContext pushy(RouteContext context) {
  context.pushy = true;
  return context;
}

RouteContext without_others(const RouteContext& context) {
  return {.own = context.own, .altitude = context.altitude};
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

bool RoutePlanner::plan(const RouteContext& context, const SearchQuery& query, Route& route) {
  if (query.from == nullptr) path_.clear();
  if (!astar_.search(context, query, path_)) return false;
  finish(context, !query.clear_of.empty(), route);
  return true;
}

void RoutePlanner::finish(const RouteContext& context, bool refuge, Route& route) {
  keeps_last_levels_ = refuge;
  tighten(context);
  route.altitude = context.altitude;
  route.waypoints.clear();
  for (const Vec2 place : path_) route.waypoints.push_back({place, context.own->rest().level});
}

bool RoutePlanner::plan_wander(const RouteContext& context, std::uint64_t chance, Route& route) {
  path_.clear();
  if (!astar_.wander(context, chance, path_)) return false;
  finish(context, false, route);
  return review(context, {}, route) && !route.blockers.any();
}

bool RoutePlanner::plan_alone(const RouteContext& context, const GoalRegion& target, Route& route) {
  const SearchQuery query{.target = &target, .max_moves = thorough(), .haste = 1.08};
  return plan(without_others(context), query, route) && review(context, {}, route);
}

bool RoutePlanner::plan_among(const RouteContext& context, const GoalRegion& target, double dearest,
                              double effort, Route& route) {
  const SearchQuery query{.target = &target,
                          .dearest = dearest,
                          .max_moves = static_cast<int>(effort * usual_moves),
                          .haste = 1.4};
  return plan(context, query, route) && review(context, {}, route) && route.cost < dearest;
}

bool RoutePlanner::plan_via_base(const RouteContext& context, const GoalRegion& target,
                                 double dearest, double effort, Route& route) {
  const int moves = static_cast<int>(effort * usual_moves);
  const auto attempt = [&](const RouteContext& seen) {
    path_.clear();
    const auto base = astar_.search(
        seen, {.retreat = true, .dearest = dearest, .max_moves = moves, .haste = 4}, path_);
    return base &&
           plan(seen, {.target = &target, .from = &*base, .max_moves = moves, .haste = 2.5}, route);
  };
  return (attempt(context) || attempt(pushy(context))) && review(context, {}, route) &&
         route.cost < dearest;
}

bool RoutePlanner::plan_refuge(const RouteContext& context, const GoalRegion* target,
                               EndConditions lanes, const RefugeOptions& options, Route& route) {
  const int moves = static_cast<int>(options.effort * usual_moves);
  const SearchQuery nearby{.target = target, .clear_of = lanes, .max_moves = moves / 2};
  const SearchQuery back{.clear_of = lanes, .retreat = true, .max_moves = moves, .haste = 3};
  const auto attempt = [&](const RouteContext& seen, const SearchQuery& query) {
    return plan(seen, query, route) && review(context, lanes, route);
  };
  if (attempt(context, options.retreat ? back : nearby) ||
      attempt(context, options.retreat ? nearby : back) || attempt(pushy(context), back)) {
    return true;
  }
  // Blind to the others, it cannot know its levels, so in the end it goes all the way back.
  const SearchQuery to_base{.retreat = true, .max_moves = thorough(), .haste = 3};
  return options.insist &&
         (attempt(pushy(context), nearby) || attempt(without_others(context), back) ||
          attempt(without_others(context), to_base));
}

std::optional<double> RoutePlanner::shortfall(const RouteContext& context,
                                              const GoalRegion& target) {
  const RouteContext alone = without_others(context);
  path_.clear();
  const auto end = astar_.search(
      alone, {.target = &target, .max_moves = thorough(), .least_cable = true}, path_);
  if (!end) return std::nullopt;
  const Cable exact{end->cable.last, target.spots().front()};
  return edges_.store().length(exact) - edges_.ground_length(context.altitude);
}

bool RoutePlanner::review(const RouteContext& context, EndConditions lanes, Route& route) {
  states_.assign(1, edges_.begin(context));
  for (const Waypoint& next : route.waypoints) {
    const auto state = edges_.move(states_.back(), next.at);
    if (!state) return false;
    states_.push_back(*state);
  }
  if (!lanes.empty()) {
    const Interval roomy = astar_.room(states_.back(), lanes, 0.5);
    if (roomy.empty()) return false;
    states_.back().levels = roomy;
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
  return true;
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
