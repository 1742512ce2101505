#include "cable/slack/layered_rule.hpp"

#include "geometry/hash.hpp"

namespace tetherplan {
namespace {

/// Levels closer than this leave no room for another between them.
constexpr double level_resolution = 1e-9;

/// Whether a distance that changes no faster than `speed`, and is known to within `error`, stays
/// positive from `from` to `to`. Each step is too short for it to have reached zero. Where it is
/// measured it must be `margin`, or what it was at first if that is less.
template <typename Distance>
bool stays_apart(double from, double to, double speed, double error, double margin,
                 Distance distance_at) {
  constexpr int max_steps = 1000;
  double gap = distance_at(from);
  if (speed == 0) return gap > 0;
  const double least = std::min(margin, gap) - clearance_tolerance;
  double t = from;
  for (int steps = 0; steps < max_steps; ++steps) {
    if (gap - speed * (to - t) >= margin + error) return true;
    const double room = gap - error - least / 4;
    if (gap < least || room <= 0) return false;
    if (t >= to) return true;
    t = std::min(to, t + room / speed);
    gap = distance_at(t);
  }
  return false;
}

double travel(const Piece& piece) {
  return piece.speed > 0 ? piece.speed * (piece.end - piece.start) : 0.0;
}

// No point of a tight cable moves faster than its robot.
bool robot_stays_off(const Piece& lower, const Piece& upper, double from, double to,
                     double margin) {
  const double at_first = upper.store->distance_to(upper.cables[0], lower.cables[0].tip);
  if (at_first >= margin + travel(lower) + travel(upper)) return true;
  // A robot at rest is safe from the part of the cable that lies still, however near that is.
  const int moving_from = lower.speed == 0 ? upper.still_contact() : -1;
  return stays_apart(from, to, lower.speed + upper.speed, upper.sag, margin, [&](double t) {
    return upper.cable_distance(t, flat(lower.position(t)), moving_from);
  });
}

bool cable_stays_off(const Piece& lower, Vec2 base, double from, double to, double margin) {
  if (lower.speed == 0) return true;
  if (lower.store->distance_to(lower.cables[0], base) >= margin + travel(lower)) return true;
  return stays_apart(from, to, lower.speed, lower.sag, margin,
                     [&](double t) { return lower.cable_distance(t, base); });
}

bool any_covers(std::span<const Swing> swings, Vec2 p, double margin) {
  return std::any_of(swings.begin(), swings.end(),
                     [&](const Swing& swing) { return swing.covers(p, margin); });
}

double just_under(double margin, double present) { return std::min(margin, present - 1e-9); }

}  // namespace

LayeredRule::LayeredRule(const Team& team, int robot)
    : SlackCable(team, robot), level_of_(team.size()), toll_of_(team.size()) {
  margins_.reserve(2 * team.members.size());
  orders_.reserve(4096);
  first_.reserve(64);
  second_.reserve(64);
}

CableModel::Topology LayeredRule::intern(const Order& order) {
  Topology& slot = recent_[mix(order.over.digest(), mix(0, order.under.digest())) % recent_.size()];
  if (slot >= std::ssize(orders_) || orders_[slot] != order) {
    slot = static_cast<Topology>(orders_.size());
    orders_.push_back(order);
  }
  return slot;
}

CableModel::Topology LayeredRule::begin_routes(Scene scene, const Motion& own) {
  scene_ = scene;
  orders_.clear();
  margins_.clear();
  for (const ParkedRobot& other : scene) level_of_[other.robot] = {infinity, -infinity};

  const Piece& rest = own.rest();
  const Cable cable = rest.cables[0];
  const double margin = route_margins * team_.cable_margin;
  Order order;
  for (const ParkedRobot& other : scene) {
    Interval& span = level_of_[other.robot];
    span = {std::min(span.low, other.level), std::max(span.high, other.level)};
    toll_of_[other.robot] = other.cable_toll;

    Margins margins{margin, margin, route_margins * team_.base_margin(robot_, other.robot), {}};
    for (const Bend& bend : other.cable) margins.reach.add(bend.at);
    margins.reach = margins.reach.grown(margin);
    const bool upper = above(rest.level, robot_, other.level, other.robot);
    if (upper) {
      margins.from_robot = just_under(margin, rest.store->distance_to(cable, other.at()));
    } else {
      const double gap = std::sqrt(squared_to_cable(cable.tip, cable.tip, other.cable, 2 * margin));
      margins.from_cable = just_under(margin, gap);
      margins.from_base =
          just_under(margins.from_base, rest.store->distance_to(cable, other.cable.front().at));
    }
    margins_.push_back(margins);
    if (cables_cross(own.rest_cable(), other.cable)) {
      (upper ? order.over : order.under).add(other.robot);
    }
  }
  return intern(order);
}

Interval LayeredRule::levels_for(const Order& order) const {
  Interval levels;
  order.over.for_each([&](int j) { levels.low = std::max(levels.low, level_of_[j].high); });
  order.under.for_each([&](int j) { levels.high = std::min(levels.high, level_of_[j].low); });
  return levels;
}

// Tries the robot's level just above each cable that it should lie over, and below them all.
RobotSet LayeredRule::cheapest_blockers(const Order& order, RobotSet excused) const {
  RobotSet best;
  double least = infinity;
  const auto try_above = [&](double level) {
    RobotSet wrong;
    order.over.for_each([&](int j) {
      if (level_of_[j].high > level) wrong.add(j);
    });
    order.under.for_each([&](int j) {
      if (level_of_[j].low <= level + level_resolution) wrong.add(j);
    });
    double toll = 0;
    wrong.for_each([&](int j) { toll += excused.has(j) ? 1e-3 : toll_of_[j]; });
    if (toll < least) {
      least = toll;
      best = wrong;
    }
  };
  try_above(-infinity);
  order.over.for_each([&](int j) { try_above(level_of_[j].high); });
  return best;
}

CableModel::MoveResult LayeredRule::extend_route(Topology topology, const Move& move,
                                                 RobotSet excused) {
  Order order = orders_[topology];
  RobotSet met;
  const Bounds path = bounds_of(move.from, move.to);
  for (std::size_t k = 0; k < scene_.size(); ++k) {
    const ParkedRobot& other = scene_[k];
    const Margins& margins = margins_[k];
    const double near = margins.from_cable;
    if ((path.meets(margins.reach) &&
         squared_to_cable(move.from, move.to, other.cable, near) < near * near) ||
        any_covers(move.swings, other.cable.front().at, margins.from_base)) {
      order.over.add(other.robot);
      met.add(other.robot);
    }
    if (any_covers(move.swings, other.at(), margins.from_robot)) {
      order.under.add(other.robot);
      met.add(other.robot);
    }
  }
  if (!met.any()) return {topology, {}, order.over, levels_for(order)};

  MoveResult result{.levels = levels_for(order)};
  if (result.levels.high - result.levels.low <= level_resolution) {
    result.blockers = cheapest_blockers(order, excused);
    order = {order.over - result.blockers, order.under - result.blockers};
    result.levels = levels_for(order);
  }

  // Only a robot that was met can have been crossed or uncrossed.
  move.store->write(move.cable, first_);
  RobotSet apart = met;
  for (const ParkedRobot& other : scene_) {
    if (apart.has(other.robot) && cables_cross(first_, other.cable)) apart.remove(other.robot);
  }
  result.crossed = order.over - apart;
  result.topology = intern({result.crossed, order.under - apart});
  return result;
}

bool LayeredRule::pair_holds(const Piece& a, const Piece& b) {
  const double from = std::max(a.start, b.start);
  const double to = std::min(a.end, b.end);
  const bool a_upper = above(a.level, a.robot, b.level, b.robot);
  const double a_before = a.start == from ? a.level_before : a.level;
  const double b_before = b.start == from ? b.level_before : b.level;
  if (above(a_before, a.robot, b_before, b.robot) != a_upper) {
    a.write_cable(from, first_);
    b.write_cable(from, second_);
    if (cables_cross(first_, second_)) return false;
  }
  const Piece& upper = a_upper ? a : b;
  const Piece& lower = a_upper ? b : a;
  if (upper.speed == 0 && lower.speed == 0) return true;
  return robot_stays_off(lower, upper, from, to, team_.cable_margin) &&
         cable_stays_off(lower, team_[upper.robot].base, from, to,
                         team_.base_margin(a.robot, b.robot));
}

CableModel::Topology LayeredRule::begin_trajectories(Traffic traffic, const Motion& /*own*/,
                                                     double /*time*/) {
  traffic_ = traffic;
  return 0;
}

std::optional<CableModel::Topology> LayeredRule::extend_trajectory(Topology topology,
                                                                   const Piece& piece) {
  for (const Motion* other : traffic_) {
    if (!accepts(piece, *other)) return std::nullopt;
  }
  return topology;
}

bool LayeredRule::accepts(const Piece& piece, const Motion& own) {
  return all_during(piece, own, [&](const Piece& theirs) { return pair_holds(piece, theirs); });
}

// Cables that are snagged stay so until the vehicle is moved back across.
CableModel::Drift LayeredRule::drift(double time, std::span<const Bend> before, double level,
                                     const Move& move, Traffic peers, RobotSet snagged) {
  Interval levels;
  RobotSet against;
  for (const Motion* peer : peers) {
    const Piece& piece = peer->at(time);
    CablePolyline& theirs = second_;
    piece.write_cable(time, theirs);
    bool over = false;
    bool under = false;
    for (std::size_t k = 1; k < theirs.size(); ++k) {
      over = over != segments_cross(move.from, move.to, theirs[k - 1].at, theirs[k].at);
    }
    for (const Swing& swing : move.swings) {
      over = over != swing.covers(theirs.front().at, 0);
      under = under != swing.covers(theirs.back().at, 0);
    }
    const bool upper = above(level, robot_, piece.level, piece.robot);
    const bool crossed = cables_cross(before, theirs) || snagged.has(piece.robot);
    if (upper ? under : over) against.add(piece.robot);
    if (over || (crossed && upper)) levels.low = std::max(levels.low, piece.level);
    if (under || (crossed && !upper)) levels.high = std::min(levels.high, piece.level);
  }
  if (!against.any()) return {level, snagged};
  if (!levels.empty()) return {pick_level(levels, level, robot_), snagged};
  return {level, (snagged - against) | (against - snagged)};
}

}  // namespace tetherplan
