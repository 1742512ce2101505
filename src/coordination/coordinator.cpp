#include "coordination/coordinator.hpp"

#include <utility>

#include "cable/level.hpp"
#include "geometry/hash.hpp"

namespace tetherplan {

Coordinator::Coordinator(const MappedWorld& world, int robot, const Protocol& protocol,
                         SceneBuilder& scenes, RoutePlanner& routes, bool layered)
    : world_(world),
      robot_(robot),
      protocol_(protocol),
      scenes_(scenes),
      routes_(routes),
      layered_(layered),
      target_(world.team, robot, world.roadmap(robot)),
      priority_{.owner = robot, .robot = robot} {
  cable_at_goal_.reserve(64);
  lanes_.reserve(2 * world.team.members.size());
}

void Coordinator::set_goal(const Goal& goal) {
  goal_ = goal;
  if (goal.home) goal_->position = world_.team[robot_].start;
  intent_.has_goal = true;
  intent_.goal_at = flat(goal_->position);
  intent_.reached = false;
  intent_.displaced = 0;
  surfacing_.reset();
  priority_.ticket = infinity;
  aimed_ = false;
  settled_ = false;
  route_valid_ = false;
  stalls_ = 0;
  turns_ = 0;
  hindrance_.reset();
  drop(intent_.goal);
  news_ = true;
}

void Coordinator::hold(bool held) {
  if (held == intent_.held) return;
  intent_.held = held;
  turns_ = 0;
  news_ = true;
  route_valid_ = false;
  drop(intent_.goal);
  drop(intent_.refuge);
}

void Coordinator::forget_routes() {
  leave_goal();
  drop(intent_.goal);
  drop(intent_.refuge);
}

void Coordinator::leave_goal() {
  if (settled_ && intent_.displaced < 1000) ++intent_.displaced;
  settled_ = false;
  route_valid_ = false;
  intent_.pinned_by = {};
  if (hindrance_ && aimed_ && !target_.spots().empty()) hindrance_.reset();
}

void Coordinator::drop(Claim& claim) { news_ = std::exchange(claim.active, false) || news_; }

bool Coordinator::take_news() { return std::exchange(news_, false); }

const Claim* Coordinator::current() const {
  if (intent_.refuge.active) return &intent_.refuge;
  return intent_.goal.active && route_valid_ ? &intent_.goal : nullptr;
}

void Coordinator::publish(Claim& claim) {
  const Motion& own = protocol_.own();
  claim.active = true;
  claim.cable = own.rest_cable();
  claim.level = own.rest().level;
  claim.altitude = std::max(rest_altitude(), claim.route.altitude);
}

void Coordinator::adopt(Claim& claim) {
  claim.route = candidate_;
  claim.version = ++version_;
  news_ = true;
}

void Coordinator::advance(std::size_t waypoint) {
  if (current() == nullptr) return forget_routes();
  const bool yielding = intent_.refuge.active;
  Claim& claim = yielding ? intent_.refuge : intent_.goal;
  auto& waypoints = claim.route.waypoints;
  const Piece& rest = protocol_.own().rest();
  const bool there = distance(rest.cables[0].tip, waypoints[waypoint].at) < 1e-7;
  const bool last = waypoint + 1 == waypoints.size();
  const bool over = there && last && std::abs(rest_altitude() - claim.route.altitude) < 1e-6;
  const auto passed = static_cast<std::ptrdiff_t>(waypoint) + (there && !last ? 1 : 0);
  waypoints.erase(waypoints.begin(), waypoints.begin() + passed);
  publish(claim);
  if (yielding && settled_ && claim.priority.owner != robot_) {
    ++turns_;
    turn_taken_by_ = claim.priority.owner;
  }
  if (yielding) leave_goal();
  demotions_ = 0;
  if (!over) return;
  if (!yielding && surfacing_) {
    surfacing_.reset();
    route_valid_ = false;
    return;
  }
  drop(claim);
  settled_ = !yielding;
  if (settled_) cable_at_goal_ = claim.cable;
}

bool Coordinator::attend(double now) {
  if (intent_.held) return false;
  if ((intent_.pinned_by - scenes_.anchored()).any()) intent_.pinned_by = {};
  const RobotSet fixtures = scenes_.immovable();
  const bool freed = (std::exchange(fixtures_seen_, fixtures) - fixtures).any();
  if (hindrance_ && hindrance_->robots.any() &&
      (freed || (hindrance_->activity == Activity::waiting &&
                 (hindrance_->robots & protocol_.members().retired()).any()))) {
    hindrance_.reset();
  }
  if (goal_) {
    if (aimed_) aim();
    if (settled_ && now >= protocol_.own().rest().start) {
      intent_.reached = true;
      priority_.ticket = infinity;
    }
    auto clash = goal_clash();
    if (!clash) clash = endless_turns();
    if (clash || (hindrance_ && (hindrance_->activity == Activity::goals_too_close ||
                                 hindrance_->activity == Activity::no_way_past))) {
      hindrance_ = clash;
    }
    if (hindrance_) {
      priority_.ticket = infinity;
      route_valid_ = false;
      drop(intent_.goal);
    }
  }
  return (!settled() && !hindrance_) || intent_.refuge.active || first_request().claim != nullptr;
}

bool Coordinator::stalled(double now, const Priority& priority) {
  const double patience = stall_time + 3 * protocol_.voting().lead();
  if (now - stalled_at_ > 10 * patience) stalls_ = 0;
  if (scenes_.quiet_for(now, priority) < patience || now - stalled_at_ < patience) return false;
  stalled_at_ = now;
  ++stalls_;
  return true;
}

std::uint64_t Coordinator::shuffle() const { return stalls_ > 1 ? mix(robot_, stalls_) : 0; }

const Claim* Coordinator::plan(double now) {
  if (goal_ && !aimed_) aim();
  if (!settled() && !hindrance_ && priority_.ticket == infinity) {
    // Of goals given together, going home is served from the top cable down, since that is how
    // cables come free, and other goals from the bottom up, since that is how they are laid.
    const double level = protocol_.own().rest().level;
    const auto over = std::ranges::count_if(protocol_.members().peers(), [&](const Peer& peer) {
      return above(peer.committed.rest().level, peer.robot, level, robot_);
    });
    const double height = 1 - static_cast<double>(over) / world_.team.size();
    priority_.ticket = now + (goal_->home ? 1 - height : height);
    stalled_at_ = now;
    surfacing_.reset();
    if (layered_ && over > 0 && intent_.displaced > 0 && intent_.displaced % 3 == 0) {
      surfacing_ = level;
      for (const Peer& peer : protocol_.members().peers()) {
        surfacing_ = std::max(*surfacing_, peer.committed.rest().level);
      }
    }
  }
  const Request request = first_request();
  shaken_ = stalled(now, request.claim != nullptr ? request.claim->priority : priority_);
  if (wander(now)) return current();
  if (!give_way(now, request) && !settled() && !hindrance_ && !surface(now)) {
    pursue_goal(now);
  }
  return current();
}

}  // namespace tetherplan
