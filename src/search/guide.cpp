#include "search/guide.hpp"

#include "tether/layers.hpp"

namespace tetherplan {
namespace {

/// The moves that a search among other robots may try, at an effort of 1.
constexpr double usual_moves = 500;

/// A search that has found no way round the other robots looks for a way through them. With their
/// tolls cut, it no longer has to rule out every detour first.
Outlook pushy(Outlook outlook) {
  outlook.pushy = true;
  return outlook;
}

Outlook without_others(const Outlook& outlook) {
  return {.own = outlook.own, .altitude = outlook.altitude};
}

}  // namespace

Guide::Guide(const Team& team, int robot, const Roadmap& roadmap, CableRule& rule)
    : robot_(robot),
      roadmap_(roadmap),
      walker_(team, robot, rule),
      explorer_(team, robot, roadmap, walker_) {
  path_.reserve(256);
  stances_.reserve(256);
  options_.reserve(256);
}

bool Guide::plan(const Outlook& outlook, const Quest& quest, Route& route) {
  if (quest.from == nullptr) path_.clear();
  if (!explorer_.explore(outlook, quest, path_)) return false;
  finish(outlook, !quest.clear_of.empty(), route);
  return true;
}

void Guide::finish(const Outlook& outlook, bool refuge, Route& route) {
  keeps_last_levels_ = refuge;
  tighten(outlook);
  route.altitude = outlook.altitude;
  route.waypoints.clear();
  for (const Vec2 place : path_) route.waypoints.push_back({place, outlook.own->rest().level});
}

bool Guide::plan_wander(const Outlook& outlook, std::uint64_t chance, Route& route) {
  path_.clear();
  if (!explorer_.wander(outlook, chance, path_)) return false;
  finish(outlook, false, route);
  return review(outlook, {}, route) && !route.blockers.any();
}

bool Guide::plan_alone(const Outlook& outlook, const Target& target, Route& route) {
  const Quest quest{.target = &target, .max_moves = thorough(), .haste = 1.08};
  return plan(without_others(outlook), quest, route) && review(outlook, {}, route);
}

bool Guide::plan_among(const Outlook& outlook, const Target& target, double dearest, double effort,
                       Route& route) {
  const Quest quest{.target = &target,
                    .dearest = dearest,
                    .max_moves = static_cast<int>(effort * usual_moves),
                    .haste = 1.4};
  return plan(outlook, quest, route) && review(outlook, {}, route) && route.cost < dearest;
}

bool Guide::plan_via_base(const Outlook& outlook, const Target& target, double dearest,
                          double effort, Route& route) {
  const int moves = static_cast<int>(effort * usual_moves);
  const auto attempt = [&](const Outlook& seen) {
    path_.clear();
    const auto base = explorer_.explore(
        seen, {.retreat = true, .dearest = dearest, .max_moves = moves, .haste = 4}, path_);
    return base &&
           plan(seen, {.target = &target, .from = &*base, .max_moves = moves, .haste = 2.5}, route);
  };
  return (attempt(outlook) || attempt(pushy(outlook))) && review(outlook, {}, route) &&
         route.cost < dearest;
}

bool Guide::plan_refuge(const Outlook& outlook, const Target* target, Demands lanes,
                        const Resolve& resolve, Route& route) {
  const int moves = static_cast<int>(resolve.effort * usual_moves);
  const Quest nearby{.target = target, .clear_of = lanes, .max_moves = moves / 2};
  const Quest back{.clear_of = lanes, .retreat = true, .max_moves = moves, .haste = 3};
  const auto attempt = [&](const Outlook& seen, const Quest& quest) {
    return plan(seen, quest, route) && review(outlook, lanes, route);
  };
  if (attempt(outlook, resolve.retreat ? back : nearby) ||
      attempt(outlook, resolve.retreat ? nearby : back) || attempt(pushy(outlook), back)) {
    return true;
  }
  // Blind to the others, it cannot know its levels, so in the end it goes all the way back.
  const Quest to_base{.retreat = true, .max_moves = thorough(), .haste = 3};
  return resolve.insist &&
         (attempt(pushy(outlook), nearby) || attempt(without_others(outlook), back) ||
          attempt(without_others(outlook), to_base));
}

std::optional<double> Guide::shortfall(const Outlook& outlook, const Target& target) {
  const Outlook alone = without_others(outlook);
  path_.clear();
  const auto end = explorer_.explore(
      alone, {.target = &target, .max_moves = thorough(), .least_cable = true}, path_);
  if (!end) return std::nullopt;
  const Cable exact{end->cable.last, target.spots().front()};
  return walker_.store().length(exact) - walker_.ground_length(outlook.altitude);
}

bool Guide::review(const Outlook& outlook, Demands lanes, Route& route) {
  stances_.assign(1, walker_.begin(outlook));
  for (const Waypoint& next : route.waypoints) {
    const auto stance = walker_.move(stances_.back(), next.at);
    if (!stance) return false;
    stances_.push_back(*stance);
  }
  if (!lanes.empty()) {
    const Interval roomy = explorer_.room(stances_.back(), lanes, 0.5);
    if (roomy.empty()) return false;
    stances_.back().levels = roomy;
  }
  route.blockers = stances_.back().blockers;
  route.cost = stances_.back().cost;

  // Each level serves for as many moves as it can.
  double level = outlook.own->rest().level;
  for (std::size_t first = 0, count = route.waypoints.size(); first < count;) {
    Interval levels = stances_[first + 1].levels;
    std::size_t end = first + 1;
    for (; end < count && !levels.meet(stances_[end + 1].levels).empty(); ++end) {
      levels = levels.meet(stances_[end + 1].levels);
    }
    if (!levels.holds(level)) level = pick_level(levels, route.waypoints[end - 1].level, robot_);
    for (; first < end; ++first) route.waypoints[first].level = level;
  }
  return true;
}

// Whether a stance can replace the one after path_[k], leaving the rest of the route as it was.
bool Guide::as_good(const Stance& stance, std::size_t k) const {
  const Stance& old = stances_[k + 1];
  const bool last = k + 1 == path_.size();
  return stance.cost < old.cost + 1e-9 && walker_.alike(stance, old) &&
         (!last || (stance.levels.low <= old.levels.low && stance.levels.high >= old.levels.high) ||
          !keeps_last_levels_);
}

// Goes straight from the stance before path_[k] to as late a place as it can.
void Guide::skip_from(std::size_t k) {
  constexpr int patience = 3;
  std::size_t best = k;
  Stance there;
  for (std::size_t to = k + 1; to < path_.size() && to <= best + patience; ++to) {
    const auto stance = walker_.move(stances_[k], path_[to]);
    if (stance && as_good(*stance, to)) {
      best = to;
      there = *stance;
    }
  }
  if (best == k) return;
  replace(best, there);
  const auto from = static_cast<std::ptrdiff_t>(k);
  const auto to = static_cast<std::ptrdiff_t>(best);
  path_.erase(path_.begin() + from, path_.begin() + to);
  stances_.erase(stances_.begin() + from + 1, stances_.begin() + to + 1);
}

// Moves path_[k] to a nearby node that makes the route shorter.
bool Guide::shift(std::size_t k) {
  constexpr std::size_t tries = 5;
  const Vec2 before = stances_[k].cable.tip;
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
    const auto first = walker_.move(stances_[k], place);
    const auto second = first ? walker_.move(*first, after) : std::nullopt;
    if (!second || !as_good(*second, k + 1)) continue;
    path_[k] = place;
    stances_[k + 1] = *first;
    replace(k + 1, *second);
    moved = true;
  }
  return moved;
}

void Guide::replace(std::size_t k, const Stance& stance) {
  const double saved = stances_[k + 1].cost - stance.cost;
  stances_[k + 1] = stance;
  for (std::size_t later = k + 2; later < stances_.size(); ++later) stances_[later].cost -= saved;
}

void Guide::tighten(const Outlook& outlook) {
  stances_.assign(1, walker_.begin(outlook));
  for (const Vec2 place : path_) {
    const auto stance = walker_.move(stances_.back(), place);
    if (!stance) return;
    stances_.push_back(*stance);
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
