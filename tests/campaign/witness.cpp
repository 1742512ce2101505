#include "campaign/witness.hpp"

#include <numeric>

#include "sim/team.hpp"

namespace tetherplan::campaign {
namespace {

std::uint64_t bit(std::size_t robot) { return std::uint64_t{1} << robot; }

bool has_cycle(std::vector<std::uint64_t> above) {
  for (std::size_t via = 0; via < above.size(); ++via) {
    if ((above[via] & bit(via)) != 0) return true;
    for (auto& row : above) row |= (row & bit(via)) != 0 ? above[via] : 0;
  }
  return false;
}

/// How far from `from` to `to` the robot has got when it is in line with a and b, if it ever is.
double lined_up(Vec2 a, Vec2 b, Vec2 from, Vec2 to) {
  const double before = orient(a, b, from);
  const double after = orient(a, b, to);
  return before * after < 0 ? before / (before - after) : infinity;
}

/// The same for when the cable from `anchor` to the robot passes over `point`.
double passes_over(Vec2 anchor, Vec2 point, Vec2 from, Vec2 to) {
  const double share = lined_up(anchor, point, from, to);
  return share <= 1 && dot(lerp(from, to, share) - point, point - anchor) > 0 ? share : infinity;
}

double length_to(const std::vector<Vec2>& cable, Vec2 robot) {
  double length = distance(cable.back(), robot);
  for (std::size_t k = 1; k < cable.size(); ++k) length += distance(cable[k - 1], cable[k]);
  return length;
}

bool crosses(const std::vector<Vec2>& cable, Vec2 from, Vec2 to) {
  return std::ranges::adjacent_find(
             cable, [&](Vec2 a, Vec2 b) { return segments_cross(from, to, a, b); }) != cable.end();
}

/// The first corner that a cable wraps or releases while its robot moves in a line.
struct Turn {
  double share = infinity;
  Vec2 corner;
};

Turn next_turn(const std::vector<Vec2>& cable, std::span<const Vec2> corners, Vec2 from, Vec2 to,
               std::optional<Vec2> just_turned) {
  Turn turn{.corner = cable.back()};
  if (cable.size() > 1 && just_turned != cable.back()) {
    turn.share = passes_over(cable[cable.size() - 2], cable.back(), from, to);
  }
  for (const Vec2 corner : corners) {
    const double share = passes_over(cable.back(), corner, from, to);
    if (share < turn.share && just_turned != corner) turn = {share, corner};
  }
  return turn;
}

/// What each robot has left to do, and how many events have come.
struct Stage {
  std::vector<std::span<const Goal>> goals;
  std::size_t events = 0;

  GoalSet current() const {
    GoalSet set;
    for (const auto& own : goals) set.push_back(own.empty() ? home : own.front());
    return set;
  }
  bool advance() {
    const bool more = std::ranges::any_of(goals, [](const auto& own) { return own.size() > 1; });
    for (auto& own : goals) own = own.subspan(own.size() > 1 ? 1 : 0);
    return more;
  }
};

void add_once(std::vector<GoalSet>& sets, GoalSet set) {
  if (std::ranges::find(sets, set) == sets.end()) sets.push_back(std::move(set));
}

/// Adds the sets of this stage and of those after it. The next events can come at any of them.
void explore(const Scenario& scenario, std::span<const Event> events, Stage stage,
             std::vector<GoalSet>& sets) {
  do {
    add_once(sets, stage.current());
    if (stage.events == events.size()) continue;
    Stage next = stage;
    for (; next.events < events.size() && events[next.events].at == events[stage.events].at;
         ++next.events) {
      next.goals[sim::index_of(scenario, events[next.events].robot)] = events[next.events].goals;
    }
    explore(scenario, events, next, sets);
  } while (stage.advance());
}

}  // namespace

Outing::Outing(const Scenario& scenario, const Ground& ground)
    : scenario_(scenario), ground_(ground), layers_(scenario.robots.size()) {
  for (const Robot& robot : scenario.robots) cables_.push_back({robot.base, flat(robot.start)});
}

Ground::Reach Outing::reach(std::size_t robot) const {
  std::vector<Disc> discs;
  for (std::size_t j = 0; j < cables_.size(); ++j) {
    if (j == robot) continue;
    discs.push_back({cables_[j].front(), 0});
    discs.push_back({cables_[j].back(), scenario_.robots[j].radius});
  }
  return {ground_, cables_[robot].back(), scenario_.robots[robot].radius, std::move(discs)};
}

/// Crossings that cancel are still counted, which errs on the side of refusing the trip.
std::vector<Vec2> Outing::drag(Trip& trip, Layers& layers) const {
  const std::size_t i = trip.robot;
  std::vector<Vec2> cable{cables_[i].front()};
  Vec2 from = trip.path.front();
  trip.cable = length_to(cable, from);
  for (const Vec2 end : std::span(trip.path).subspan(1)) {
    std::optional<Vec2> just_turned;
    while (from != end) {
      const Turn turn = next_turn(cable, ground_.corners(), from, end, just_turned);
      const Vec2 to = turn.share < 1 ? lerp(from, end, turn.share) : end;
      for (std::size_t j = 0; j < cables_.size(); ++j) {
        if (j == i) continue;
        if (crosses(cables_[j], from, to) ||
            passes_over(cable.back(), cables_[j].front(), from, to) <= 1) {
          layers[i] |= bit(j);
        }
        if (passes_over(cable.back(), cables_[j].back(), from, to) <= 1) layers[j] |= bit(i);
      }
      if (turn.share < 1 && turn.corner == cable.back()) {
        cable.pop_back();
      } else if (turn.share < 1) {
        cable.push_back(turn.corner);
      }
      just_turned = turn.corner;
      from = to;
      trip.cable = std::max(trip.cable, length_to(cable, to));
    }
  }
  cable.push_back(from);
  return cable;
}

bool Outing::send(std::size_t robot, const Ground::Reach& reach, const Vec3& goal) {
  Trip trip{robot, reach.path_to(flat(goal))};
  if (trip.path.empty()) return false;
  Layers layers = layers_;
  std::vector<Vec2> cable = drag(trip, layers);
  if (has_cycle(layers)) return false;
  trip.cable += std::max(goal.z, scenario_.robots[robot].start.z);
  layers_ = std::move(layers);
  cables_[robot] = std::move(cable);
  trips_.push_back(std::move(trip));
  return true;
}

std::optional<std::vector<Trip>> find_trips(const Scenario& scenario, const Ground& ground,
                                            const GoalSet& goals) {
  std::vector<std::size_t> order(goals.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](std::size_t i) { return goals[i].home; });
  for (std::size_t attempt = 0; attempt <= order.size(); ++attempt) {
    // Each pass sends whoever can go. If some are left over, they go first next time.
    Outing outing(scenario, ground);
    const auto goes = [&](std::size_t i) {
      return outing.send(i, outing.reach(i), goals[i].position);
    };
    std::vector<std::size_t> left = order;
    while (std::erase_if(left, goes) > 0) {
    }
    if (left.empty()) return outing.trips();
    for (const Trip& trip : outing.trips()) left.push_back(trip.robot);
    if (left == order) break;
    order = left;
  }
  return std::nullopt;
}

std::vector<GoalSet> goal_sets(const Scenario& scenario) {
  std::vector<Event> events = scenario.events;
  std::erase_if(events, [](const Event& event) { return event.action != Event::Action::goals; });
  std::ranges::sort(events, {}, &Event::at);
  Stage stage;
  for (const Robot& robot : scenario.robots) stage.goals.emplace_back(robot.goals);
  std::vector<GoalSet> sets;
  if (scenario.mission.together) {
    explore(scenario, events, stage, sets);
    return sets;
  }
  // Robots that move on by themselves can each do their new goals alone, and meet at the end.
  explore(scenario, {}, stage, sets);
  for (const Event& event : events) {
    const std::size_t i = sim::index_of(scenario, event.robot);
    stage.goals[i] = event.goals;
    for (std::size_t k = 0; k + 1 < event.goals.size(); ++k) {
      GoalSet alone(scenario.robots.size(), home);
      alone[i] = event.goals[k];
      add_once(sets, alone);
    }
  }
  while (stage.advance()) {
  }
  add_once(sets, stage.current());
  return sets;
}

bool proven_solvable(const Scenario& scenario) {
  const Ground ground(scenario);
  return std::ranges::all_of(goal_sets(scenario), [&](const GoalSet& goals) {
    const auto trips = find_trips(scenario, ground, goals);
    return trips && std::ranges::all_of(*trips, [&](const Trip& trip) {
             return trip.cable < scenario.robots[trip.robot].tether_length;
           });
  });
}

}  // namespace tetherplan::campaign
