#include "coordination/air_coordinator.hpp"

#include <utility>

#include "coordination/settings.hpp"
#include "geometry/hash.hpp"
#include "route/air_settings.hpp"
#include "world/envelope.hpp"

namespace tetherplan {
namespace {

constexpr const AirSettings& settings = air_settings;

Vec3 place_of(const Waypoint& waypoint) { return lift(waypoint.at, waypoint.altitude); }

/// When a robot would pass the end of its motion, if it went on from there at speed.
double departure_after(const Motion& motion, const RobotModel& robot, double earliest) {
  const double lag = settings.setting_off * robot.limits.step;
  return std::max(earliest + lag, motion.rest().start - lag);
}

}  // namespace

AirCoordinator::AirCoordinator(const Team& team, int robot, const Motion& own,
                               const Membership& members)
    : team_(team),
      robot_(robot),
      own_(own),
      members_(members),
      goal_(team, robot, own, members, intent_),
      timetable_(team, robot),
      search_(team, robot, timetable_) {}

GoalChange AirCoordinator::set_goal(const Goal& goal) {
  const GoalChange change = goal_.set_goal(goal);
  if (change == GoalChange::replaced) forget_route();
  return change;
}

void AirCoordinator::hold(bool held) {
  if (std::exchange(intent_.held, held) != held) forget_route();
}

void AirCoordinator::forget_route() {
  route_.reset();
  held_by_.reset();
  schedule_.awaited = serving_ = {};
  intent_.goal.active = intent_.refuge.active = false;
  goal_.check_arrival();
}

const Claim* AirCoordinator::current() const {
  if (intent_.goal.active) return &intent_.goal;
  return intent_.refuge.active ? &intent_.refuge : nullptr;
}

bool AirCoordinator::stranded() const {
  return goal_.wanted() && !route_ && cut_off(team_[robot_], own_.rest_position(), team_.skyline);
}

bool AirCoordinator::take_news() {
  const Claim* claim = current();
  const std::uint64_t state =
      mix(mix(mix(mix(version_, intent_.held), intent_.served), intent_.blocked), intent_.reached);
  const std::uint64_t digest =
      claim != nullptr ? mix(state, claim->route.blockers.digest() + 1) : state;
  return std::exchange(told_, digest) != digest;
}

bool AirCoordinator::attend(double now) {
  intent_.halted_by = members_.silent(now);
  if (intent_.held) return false;
  goal_.attend(now);
  const auto on_its_way = [](const Peer& peer) { return peer.intent.goal.active; };
  const bool may_be_in_the_way =
      !goal_.settled() && std::ranges::any_of(members_.peers(), on_its_way);
  if (route_ && (to_goal_ != goal_.wanted() || (!to_goal_ && !may_be_in_the_way))) forget_route();
  return goal_.wanted() || may_be_in_the_way;
}

bool AirCoordinator::is_ahead(const Peer& peer) const {
  const Claim& claim = peer.intent.goal;
  return claim.active && (!goal_.wanted() || claim.priority.ahead_of(goal_.priority()));
}

void AirCoordinator::expect(const Peer& peer, double now, double lead) {
  const int index = peer.robot;
  const RobotModel& other = team_[index];
  timetable_.add_fixture(index, Passage::at(other, other.start));
  if (members_.anchored().has(index)) {
    for (const Piece& piece : peer.committed.pieces())
      timetable_.add_fixture(index, piece.passage(team_));
    if (!peer.has_proposal) return;
    for (const Piece& piece : peer.proposed.pieces())
      timetable_.add_fixture(index, piece.passage(team_));
    return;
  }
  Vec3 at = peer.committed.pieces().front().curve.points[0];
  double time = now;
  const auto move_to = [&](Vec3 to, double due) {
    if (!other.is_home(to) || at != to)
      timetable_.add_move(index, at, to, {time, std::max(time, due)});
    at = to;
    time = std::max(time, due);
  };
  if (is_ahead(peer)) {
    const std::vector<Waypoint>& waypoints = peer.intent.goal.route.waypoints;
    const double late = std::max(0.0, now - waypoints.front().due);
    for (const Waypoint& next : waypoints) move_to(place_of(next), next.due + late);
  } else if (peer.intent.served && !goal_.displaces().has(index)) {
    const Vec3 end = peer.committed.rest_position();
    if (peer.committed.plan.pieces() > 0) move_to(end, peer.committed.rest().start);
    at = end;
  } else {
    move_to(peer.committed.rest_position(), departure_after(peer.committed, other, now + lead));
    for (const Vec3 corner : way_home(other, at)) {
      move_to(corner, time + other.limits.pieces_for(corner - at) * other.limits.step);
    }
  }
  if (!other.is_home(at)) timetable_.add_fixture(index, Passage::at(other, at), time);
}

RobotSet AirCoordinator::asking_for_room() const {
  RobotSet asking;
  for (const Peer& peer : members_.peers()) {
    if (is_ahead(peer) && peer.intent.goal.route.blockers.has(robot_)) asking.add(peer.robot);
  }
  return asking;
}

std::span<const Vec3> AirCoordinator::plan(double now, double lead, double until) {
  const bool announced = route_.has_value();
  if (!announced) routed_at_ = now;
  const double patience =
      coordination_settings.stall_time + coordination_settings.stall_leads * lead;
  const bool stalled = now > std::max(own_.rest().start, routed_at_) + patience;

  // Timetables are only estimates. Where they leave robots standing, reeling in always helps. A
  // robot that is asked to makes for home, and turns out again once it is asked no more.
  const RobotSet asking = asking_for_room();
  const bool gives_way = (asking & serving_).any() || (asking.any() && now >= own_.rest().start);
  if (gives_way || (stalled && held_by_ && !held_by_->any())) {
    serving_ = asking;
    return plan_way_home(now + lead);
  }

  timetable_.clear();
  RobotSet ahead;
  for (const Peer& peer : members_.peers()) {
    if (members_.in_reach().has(peer.robot)) expect(peer, now, lead);
    if (is_ahead(peer)) ahead.add(peer.robot);
  }
  if (!update_route(now, lead)) return {};
  const std::span<const Vec3> corners = route_->corners();
  const bool reels_in = corners.size() > (to_goal_ ? 1 : 0) &&
                        leads_in(team_[robot_], own_.rest_position(), corners.front());
  serving_ = reels_in ? (to_goal_ ? schedule_.awaited & ahead : ahead) : RobotSet{};
  publish(stalled);
  open_corners(until);
  // Robots that get their goals together hear each other's routes before any of them sets off.
  const bool sets_off = announced || now < own_.rest().start || !members_.needed().any();
  return sets_off ? open_ : std::span<const Vec3>();
}

bool AirCoordinator::update_route(double now, double lead) {
  const RobotModel& self = team_[robot_];
  AirSearch::Query query{own_.rest_position(), departure_after(own_, self, now + lead)};
  to_goal_ = goal_.wanted();
  if (to_goal_) query.goal = goal_.spot();
  if (to_goal_ && route_ && !route_->corners().empty()) route_->end_at(goal_.spot());

  const bool valid = route_ && (!to_goal_ || !route_->corners().empty()) &&
                     timetable_.schedule(query.from, query.departure, route_->corners(),
                                         settings.least_courtesy, infinity, schedule_);
  if (valid && now < searched_at_ + settings.search_period) return true;
  searched_at_ = now;
  if (valid) {
    query.to_beat = search_.cost(query.from, *route_, schedule_.arrival()) -
                    settings.loyalty * self.limits.step;
  }
  AirRoute found;
  if (search_.find(query, found, schedule_)) {
    route_ = found;
    ++version_;
  } else if (!valid) {
    route_.reset();
  }
  return route_.has_value();
}

std::span<const Vec3> AirCoordinator::plan_way_home(double earliest) {
  const Vec3 from = own_.rest_position();
  route_ = search_.route_home(from);
  to_goal_ = goal_.wanted();
  timetable_.clear();
  timetable_.schedule(from, departure_after(own_, team_[robot_], earliest), route_->corners(), 0,
                      infinity, schedule_);
  publish(false);
  open_corners(infinity);
  return open_;
}

void AirCoordinator::publish(bool stalled) {
  Claim& claim = to_goal_ ? intent_.goal : intent_.refuge;
  claim.start_from(own_);
  claim.active = !route_->corners().empty();
  claim.priority = goal_.priority();
  claim.version = version_;
  claim.route.waypoints = schedule_.waypoints;
  claim.route.altitude = schedule_.waypoints.back().altitude;
  claim.route.blockers = stalled ? awaited() : RobotSet{};
  held_by_.reset();
}

void AirCoordinator::open_corners(double until) {
  const std::span<const Vec3> corners = route_->corners();
  const std::vector<Waypoint>& waypoints = schedule_.waypoints;
  open_.clear();
  for (std::size_t k = 1; k < waypoints.size() && open_.size() < corners.size(); ++k) {
    const Vec3 place = place_of(waypoints[k]);
    open_corners_ = open_.size();
    if (place == corners[open_.size()]) {
      open_.push_back(place);
    } else if (place == place_of(waypoints[k - 1]) && waypoints[k].due > until) {
      if (k > 1 && (open_.empty() || open_.back() != place)) open_.push_back(place);
      return;
    }
  }
  open_corners_ = open_.size();
}

void AirCoordinator::advance(std::size_t corners) {
  if (route_) route_->drop_front(std::min(corners, open_corners_));
  goal_.check_arrival();
  if (goal_.settled()) forget_route();
}

}  // namespace tetherplan
