#include "route/homotopy_astar.hpp"

namespace tetherplan {
namespace {

/// A refuge one metre nearer the goal is worth this much more flying.
constexpr double lean = 0.8;

/// What it costs to end on any spot but the best [m].
constexpr double spot_price = 1.5;

/// What it costs to end on a refuge that leaves a lane open only at less than full speed [m].
constexpr double slowing_price = 4;

constexpr double root_half = 0.70710678118654752;
constexpr std::array<Vec2, 8> compass{{{1, 0},
                                       {root_half, root_half},
                                       {0, 1},
                                       {-root_half, root_half},
                                       {-1, 0},
                                       {-root_half, -root_half},
                                       {0, -1},
                                       {root_half, -root_half}}};

/// The corners of an octagon are this much further out than its sides.
constexpr double octagon = 1.0824;

}  // namespace

HomotopyAStar::HomotopyAStar(const Team& team, int robot, const Roadmap& roadmap,
                             EdgeEvaluator& edges)
    : team_(team), robot_(robot), roadmap_(roadmap), edges_(edges) {
  const std::size_t extras = 64 + 4 * compass.size() * team.members.size();
  extras_.reserve(extras);
  latest_.reserve(roadmap.size() + extras);
  labels_.reserve(4096);
  open_.reserve(65536);
}

void HomotopyAStar::add_extras(const RouteContext& context, Vec2 start) {
  extras_.clear();
  if (query_.target != nullptr) extras_ = query_.target->spots();
  first_dodge_ = roadmap_.size() + static_cast<int>(extras_.size());
  extras_.push_back(start);

  const RobotModel& member = team_[robot_];
  const Bounds floor = team_.floor();
  const auto add_ring = [&](Vec2 centre, double radius) {
    for (const Vec2 way : compass) {
      const Vec2 place = floor.clamp(centre + radius * way);
      extras_.push_back(context.squeeze ? team_.site.slide(centre, place, member.hug()) : place);
    }
  };
  add_ring(start, member.radius);
  if (!query_.clear_of.empty()) add_ring(start, 2.5 * member.radius + member.berth());
  for (const ParkedRobot& other : context.scene) {
    if (context.excused.has(other.robot)) continue;
    const double creeping = edges_.least_spacing(other);
    const double at_speed = edges_.least_spacing(other, member.top_speed());
    add_ring(other.at(), octagon * (creeping + member.berth()));
    if (at_speed > creeping) add_ring(other.at(), octagon * (at_speed + member.berth()));
  }
  latest_.assign(roadmap_.size() + extras_.size(), -1);
}

GoalRegion::Estimate HomotopyAStar::distance_left(int node, Vec2 at, bool exact) const {
  const GoalRegion* target = query_.target;
  if (is_spot(node)) return {0, true};
  if (query_.retreat) return {distance(at, team_[robot_].base), true};
  if (target == nullptr) return {0, true};
  const double direct = distance(at, target->spots().front());
  if (node >= roadmap_.size()) return {direct, true};
  const auto along =
      exact ? GoalRegion::Estimate{target->distance_from(node), true} : target->estimate_from(node);
  if (along.length == infinity && !query_.clear_of.empty()) return {direct, true};
  // The roadmap's zigzags make its distances a few percent long.
  return {std::max(direct, 0.96 * along.length), along.exact};
}

// A contact from which the goal is out of the cable's reach has to be released first, and the
// robot has to go back to about there to do it.
double HomotopyAStar::unwinding_left(Cable cable) const {
  if (query_.retreat) return edges_.store().length(cable);
  if (query_.target == nullptr || query_.least_cable) return 0;
  const CableStore& store = edges_.store();
  const Vec2 goal = query_.target->spots().front();
  const double reach = query_.target->home() ? 0 : final_length_ + team_.goal_tolerance;
  const Contact* release = nullptr;
  for (const Contact* contact = &store[cable.last];
       contact->previous >= 0 && contact->length + distance(contact->at, goal) > reach;
       contact = &store[contact->previous]) {
    release = contact;
  }
  if (release == nullptr) return 0;
  return store.length(cable) - release->length + distance(release->at, goal);
}

double HomotopyAStar::weight() const {
  return query_.clear_of.empty() || query_.retreat ? query_.haste : lean;
}

double HomotopyAStar::key_of(const Label& label) const {
  if (query_.least_cable) return edges_.store().length(label.state.cable) + label.left;
  return label.state.cost + weight() * label.left;
}

void HomotopyAStar::push(const OpenEntry& lead) {
  open_.push_back(lead);
  std::push_heap(open_.begin(), open_.end());
}

// Two short moves from like states to one node nearly always end alike.
bool HomotopyAStar::likely_known(int label, int node) const {
  if (is_spot(node) || query_.exhaustive) return false;
  const RouteState& from = labels_[label].state;
  for (int k = latest_[node]; k >= 0; k = labels_[k].sibling) {
    const Label& known = labels_[k];
    if (edges_.alike(known.state, from) ||
        (known.parent >= 0 && edges_.alike(labels_[known.parent].state, from))) {
      return true;
    }
  }
  return false;
}

void HomotopyAStar::lead_to(int label, int node, float cost, bool exact) {
  if (likely_known(label, node)) return;
  const Label& from = labels_[label];
  const Vec2 to = place(node);
  const double length = cost >= 0 ? cost : distance(from.state.cable.tip, to);
  const GoalRegion::Estimate onward = distance_left(node, to, exact);
  const double left = is_spot(node) ? 0 : std::max(onward.length, from.left - length);
  const double price = is_spot(node) && node > roadmap_.size() ? spot_price : 0;
  const bool seeks_goal = query_.clear_of.empty();
  if (left == infinity || from.state.cost + length + (seeks_goal ? left : 0) > query_.dearest) {
    return;
  }
  const double key = query_.least_cable ? edges_.store().length(from.state.cable) + left
                                        : from.state.cost + length + price + weight() * left;
  push({static_cast<float>(key), cost, label, node, !onward.exact});
}

void HomotopyAStar::expand(int label) {
  const int node = labels_[label].node;
  const Vec2 here = place(node);
  const bool first = labels_[label].parent < 0;
  const double range = roadmap_.range();
  if (node < roadmap_.size()) {
    for (const Roadmap::Link link : roadmap_.links(node)) lead_to(label, link.to, link.cost);
  } else {
    roadmap_.visit_near(here, first ? range : 0.6 * range,
                        [&](const Roadmap::Node& near) { lead_to(label, near.id, -1); });
  }

  const double within =
      node < roadmap_.size() ? 0.6 * range : std::max(range, 4 * team_[robot_].radius);
  for (int extra = first_dodge_ + 1; extra < std::ssize(latest_); ++extra) {
    if (extra != node && squared(place(extra) - here) < within * within) lead_to(label, extra, -1);
  }

  if (query_.target == nullptr) return;
  const double direct = distance(here, place(roadmap_.size()));
  const int spots = direct < range ? first_dodge_ : roadmap_.size() + 1;
  if (direct < range || labels_[label].left < 1.03 * direct) {
    for (int spot = roadmap_.size(); spot < spots; ++spot) lead_to(label, spot, -1);
  }
}

// Labels come in order of cost. A dearer one is kept if its cable is shorter, which is what
// finds every goal in reach, or if it is one of the first few to lie differently among the others.
bool HomotopyAStar::worth_keeping(const RouteState& state, int node) const {
  const CableStore& store = edges_.store();
  const double length = store.length(state.cable);
  int all = 0;
  int peers = 0;
  bool shortest = true;
  bool new_topology = true;
  for (int k = latest_[node]; k >= 0; k = labels_[k].sibling, ++all) {
    const RouteState& known = labels_[k].state;
    if (edges_.alike(known, state)) return false;
    if (known.blockers != state.blockers) continue;
    ++peers;
    shortest = shortest && length < store.length(known.cable) - 1e-6;
    new_topology = new_topology && known.topology != state.topology;
  }
  if (alone_) return shortest;
  return all < 12 && (shortest || peers < 2 || (new_topology && peers < 5));
}

Interval HomotopyAStar::room(const RouteState& state, EndConditions conditions, double spare) {
  const ParkedRobot parked = edges_.parked(state);
  Interval levels = state.levels;
  for (const auto& [lane, unpinned, short_of_end] : conditions) {
    if (short_of_end && lane->ends_on(parked)) return {0, 0};
    if (unpinned && cables_cross(parked.cable, lane->final_cable())) {
      levels = levels.meet({.low = lane->final_level()});
    }
    if (!levels.empty()) levels = lane->room(parked, levels, spare);
    if (levels.empty()) break;
  }
  return levels;
}

// Of the altitudes that will do, it prefers those that let the lanes be flown at speed.
std::optional<double> HomotopyAStar::refuge_altitude(const RouteState& state,
                                                     EndConditions conditions, double spare,
                                                     double wanted) {
  if (!team_.altitude_matters()) return state.open.clamp(wanted);
  ParkedRobot parked = edges_.parked(state);
  parked.altitude = wanted;
  Interval open = state.open;
  for (const EndCondition& condition : conditions) {
    open = condition.lane->altitudes(parked, open, spare);
    if (!open.contains_any()) return std::nullopt;
  }
  for (const EndCondition& condition : conditions) {
    const Interval roomy = condition.lane->altitudes(parked, open, spare, true);
    if (roomy.contains_any()) open = roomy;
  }
  return open.clamp(wanted);
}

// What it costs more to end the route at the label, if it can end there.
std::optional<double> HomotopyAStar::cost_to_end(const Label& label) {
  if (label.parent < 0) return std::nullopt;
  if (!query_.clear_of.empty()) {
    RouteState end = label.state;
    const auto altitude = refuge_altitude(end, query_.clear_of, 1, end.altitude);
    if (!altitude) return std::nullopt;
    end.altitude = *altitude;
    if (room(end, query_.clear_of, 1).empty()) return std::nullopt;
    const auto slowed = [&](const EndCondition& condition) {
      return team_.cables_hang && condition.lane->slowed_by(edges_.parked(end));
    };
    return 2 * climb_price * std::abs(*altitude - label.state.altitude) +  // There and back.
           (std::ranges::any_of(query_.clear_of, slowed) ? slowing_price : 0);
  }
  const double length = edges_.store().length(label.state.cable);
  const bool there =
      query_.retreat ? length < std::max(2 * team_[robot_].radius, 0.5 * roadmap_.range())
                     : is_spot(label.node) && length <= final_length_ &&
                           (!query_.target->home() || edges_.store().straight(label.state.cable));
  return there ? std::optional(0.0) : std::nullopt;
}

// Returns the new label, or -1.
int HomotopyAStar::try_lead(const OpenEntry& lead) {
  ++moves_;
  const Label& from = labels_[lead.label];
  const Vec2 to = place(lead.node);
  auto state = lead.cost >= 0 ? edges_.surveyed_move(from.state, to, lead.cost)
                              : edges_.move(from.state, to);
  if (!state || (!is_spot(lead.node) && !worth_keeping(*state, lead.node))) return -1;
  double left = std::max(distance_left(lead.node, to, true).length, unwinding_left(state->cable));
  if (is_spot(lead.node)) {
    left = 0;
    if (lead.node > roadmap_.size()) state->cost += spot_price;
  } else if (lead.node >= roadmap_.size()) {
    left = std::max(left, from.left - distance(from.state.cable.tip, to));
  }
  labels_.push_back({*state, lead.node, lead.label, latest_[lead.node], left});
  return latest_[lead.node] = static_cast<int>(labels_.size()) - 1;
}

SearchOutcome HomotopyAStar::end_at(int label, std::vector<Vec2>& path) {
  const auto before = std::ssize(path);
  for (int k = label; k > 0; k = labels_[k].parent) path.push_back(place(labels_[k].node));
  std::reverse(path.begin() + before, path.end());
  end_ = labels_[label].state;
  return SearchOutcome::found;
}

SearchOutcome HomotopyAStar::search(const RouteContext& context, const SearchQuery& query,
                                    std::vector<Vec2>& path) {
  query_ = query;
  alone_ = context.scene.empty();
  const RouteState start = query.from != nullptr ? *query.from : edges_.begin(context);
  final_length_ = edges_.ground_length(context.altitude);
  if (query.descends) edges_.allow_descent();
  if (query.least_cable) {
    edges_.lift_length_limit();
    final_length_ = infinity;
  } else if (query.target != nullptr && query.target->home()) {
    final_length_ =
        std::max(final_length_, distance(team_[robot_].base, flat(team_[robot_].start)));
  }
  add_extras(context, start.cable.tip);
  labels_.clear();
  open_.clear();
  const double left = std::max(distance_left(first_dodge_, start.cable.tip, true).length,
                               unwinding_left(start.cable));
  labels_.push_back({start, first_dodge_, -1, -1, left});
  // Staying put is a move too: it may change the level.
  if (!query.clear_of.empty()) push({0, -1, 0, first_dodge_});
  expand(0);
  return resume(path);
}

SearchOutcome HomotopyAStar::resume(std::vector<Vec2>& path) {
  const std::uint64_t last_move = moves_ + query_.max_moves;
  while (!open_.empty() && moves_ < last_move) {
    std::pop_heap(open_.begin(), open_.end());
    const OpenEntry lead = open_.back();
    open_.pop_back();
    if (lead.rough) {
      lead_to(lead.label, lead.node, lead.cost, true);
      continue;
    }
    int label = lead.label;
    if (lead.node >= 0) {
      if (likely_known(lead.label, lead.node) || (label = try_lead(lead)) < 0) continue;
      const auto key = static_cast<float>(key_of(labels_[label]));
      if (labels_[label].state.cost > query_.dearest) continue;
      if (!open_.empty() && key > open_.front().key + 1e-3F) {
        push({key, 0, label, to_expand});
        continue;
      }
    }
    const std::optional<double> more = lead.node == to_end ? 0.0 : cost_to_end(labels_[label]);
    if (more == 0.0) return end_at(label, path);
    if (more) push({static_cast<float>(key_of(labels_[label]) + *more), 0, label, to_end});
    if (!is_spot(labels_[label].node)) expand(label);
  }
  // An end that it had put off is better than none.
  const OpenEntry* best = nullptr;
  for (const OpenEntry& entry : open_) {
    if (entry.node == to_end && (best == nullptr || entry.key < best->key)) best = &entry;
  }
  if (best != nullptr) return end_at(best->label, path);
  return open_.empty() ? SearchOutcome::no_route : SearchOutcome::out_of_work;
}

}  // namespace tetherplan
