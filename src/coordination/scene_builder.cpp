#include "coordination/scene_builder.hpp"

#include "coordination/settings.hpp"

namespace tetherplan {
namespace {

constexpr const CoordinationSettings& settings = coordination_settings;

/// Those robots, and all whose cables lie under theirs in turn.
RobotSet with_all_under(Scene scene, RobotSet robots) {
  for (RobotSet followed; followed != robots;) {
    for (const ParkedRobot& other : scene) {
      if (!(robots - followed).has(other.robot)) continue;
      followed.add(other.robot);
      robots |= directly_under(scene, other);
    }
  }
  return robots;
}

}  // namespace

RobotSet directly_under(Scene scene, const ParkedRobot& upper) {
  RobotSet under;
  for (const ParkedRobot& other : scene) {
    if (other.robot != upper.robot && above(upper.level, upper.robot, other.level, other.robot) &&
        cables_cross(upper.cable, other.cable)) {
      under.add(other.robot);
    }
  }
  return under;
}

double resting_toll(const Team& team, int asker, const ParkedRobot& other) {
  return settings.resting_toll * team.radii(asker, other.robot) +
         settings.cable_share * cable_length(other.cable);
}

SceneBuilder::SceneBuilder(const TeamView& view, Cruise& cruise) : view_(view), cruise_(cruise) {
  scene_.reserve(2 * view.peers().size());
  lanes_.reserve(2 * view.peers().size());
}

ParkedRobot& SceneBuilder::park(const ParkedRobot& robot) {
  ParkedRobot& parked = scene_.emplace_back(robot);
  parked.toll = parked.cable_toll = prohibitive;
  return parked;
}

void SceneBuilder::clear() {
  scene_.clear();
  cables_.clear();
  anchored_ = view_.anchored();
}

void SceneBuilder::park_possible(const Peer& peer) {
  park(ParkedRobot::after(peer.committed));
  if (peer.has_proposal) park(ParkedRobot::after(peer.proposed));
  if (!view_.team().reserves_space || !anchored_.has(peer.robot)) return;
  park_throughout(peer.committed);
  if (peer.has_proposal) park_throughout(peer.proposed);
}

// It may have stopped anywhere in what it holds, so a copy stands every half radius of that.
void SceneBuilder::park_throughout(const Motion& motion) {
  const int robot = motion.rest().robot;
  const RobotModel& member = view_.team()[robot];
  const double gap = member.radius / 2;
  const auto park_at = [&](const Piece& piece, Cable from, Vec3 place) {
    const auto stands_near = [&](const ParkedRobot& other) {
      return other.robot == robot && other.level == piece.level &&
             distance(lift(other.at(), other.altitude), place) < gap;
    };
    if (std::ranges::any_of(scene_, stands_near)) return;
    const std::size_t mark = piece.store->size();
    piece.store->write(piece.store->drag(from, flat(place)), cables_.emplace_back());
    piece.store->shrink(mark);
    park({.robot = robot,
          .cable = cables_.back(),
          .altitude = place.z,
          .level = piece.level,
          .ceiling = piece.airspace.ceiling});
  };
  for (const Piece& piece : motion.pieces()) {
    for (int k = 0; k < Piece::slices && piece.speed > 0; ++k) {
      const double time = std::lerp(piece.start, piece.end, k / double{Piece::slices});
      const State state =
          spline_state(motion.plan.points, member.limits.step, time - motion.knot(0));
      const Vec3 coast = member.failsafe ? member.failsafe->coast(state.velocity) : Vec3{};
      const int parts = 1 + static_cast<int>(norm(coast) / gap);
      for (int part = 0; part <= parts; ++part) {
        park_at(piece, piece.cables[k], state.position + static_cast<double>(part) / parts * coast);
      }
    }
  }
}

// Where nobody gives way, a route that this robot blocks cannot come before its own.
bool SceneBuilder::goes_first(const Claim& claim, const Priority& priority) const {
  return claim.active && claim.priority.ahead_of(priority) &&
         (view_.model.can_retrace() || !claim.route.blockers.has(view_.robot));
}

RouteContext& SceneBuilder::finish(const Priority* priority, double altitude) {
  lanes_.clear();
  view_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    if (priority != nullptr && goes_first(claim, *priority)) lanes_.push_back(&peer.lane(claim));
  });
  context_ = {.own = &view_.own, .scene = scene_, .lanes = lanes_, .altitude = altitude};
  if (priority != nullptr) context_.cruise = cruise_.altitude(*priority);
  if (context_.cruise && priority->depth == 0) {
    context_.awaited = cruise_.awaited(*priority, *context_.cruise);
  }
  return context_;
}

RouteContext& SceneBuilder::future(const Priority& priority, double altitude, RobotSet overtaken) {
  const bool gives_way = view_.model.can_retrace();
  const RobotSet fixed = view_.immovable();
  clear();
  for (const Peer& peer : view_.peers()) {
    if (!view_.members.in_reach().has(peer.robot)) continue;
    if (fixed.has(peer.robot)) {
      park_possible(peer);
      continue;
    }
    const Intent& intent = peer.intent;
    const Claim& first = goes_first(intent.goal, priority) ? intent.goal : intent.refuge;
    const bool ahead = goes_first(first, priority) && !overtaken.has(peer.robot);
    ParkedRobot& parked =
        park(ahead ? peer.lane(first).final_pose() : ParkedRobot::after(peer.committed));
    const bool leaving = !ahead && (intent.goal.active || intent.refuge.active);
    // One that is on its way will be at its own route's altitude by the time that this one passes.
    const Claim& current = intent.refuge.active ? intent.refuge : intent.goal;
    if (leaving) parked.altitude = current.route.waypoints.front().altitude;
    parked.toll = leaving ? settings.leaving_toll * view_.team().radii(view_.robot, peer.robot)
                          : resting_toll(view_.team(), view_.robot, parked);
    parked.toll *= std::exp2(std::min(intent.displaced, settings.most_doublings));
    if (!gives_way && !leaving) parked.toll = highest_toll / 2;
    parked.cable_toll = parked.toll;
  }
  if (gives_way) raise_tolls(priority, fixed);
  return finish(&priority, altitude);
}

// A robot under this one's cable can step aside, but cannot take its cable away. And two robots
// that each make way for the other get nowhere.
void SceneBuilder::raise_tolls(const Priority& priority, RobotSet fixed) {
  const ParkedRobot own = ParkedRobot::after(view_.own);
  RobotSet stuck = directly_under(scene_, own);
  const RobotSet under = with_all_under(scene_, stuck);
  RobotSet served = under;
  RobotSet waiting;
  view_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    if (priority.depth == 0 || !claim.priority.same_goal(priority)) return;
    if (claim.priority.depth == 0) {
      served.add(peer.robot);
    } else if (claim.priority.depth < priority.depth) {
      waiting.add(peer.robot);
      if (claim.route.blockers.has(view_.robot)) stuck.add(peer.robot);
    }
  });
  const double own_length = cable_length(own.cable);
  for (ParkedRobot& parked : scene_) {
    if (fixed.has(parked.robot)) continue;
    if (served.has(parked.robot)) parked.toll = settings.served_factor * (parked.toll + own_length);
    if (waiting.has(parked.robot)) {
      parked.toll = settings.waiting_factor * (parked.toll + own_length);
    }
    parked.toll = std::min(parked.toll, highest_toll);
    parked.cable_toll = parked.toll * (under.has(parked.robot) ? settings.buried_factor : 1);
    if (stuck.has(parked.robot)) parked.cable_toll = prohibitive;
  }
}

RouteContext& SceneBuilder::standstill(const Priority& priority, double altitude) {
  const RobotSet fixed = view_.immovable();
  present(priority, altitude);
  for (ParkedRobot& parked : scene_) {
    if (!fixed.has(parked.robot)) parked.toll = parked.cable_toll = highest_toll / 2;
  }
  return context_;
}

RouteContext& SceneBuilder::present(const Priority& priority, double altitude) {
  clear();
  for (const Peer& peer : view_.peers()) {
    if (view_.members.in_reach().has(peer.robot)) park_possible(peer);
  }
  return finish(&priority, altitude);
}

RouteContext& SceneBuilder::fixtures(double altitude) {
  const RobotSet fixed = view_.immovable();
  clear();
  for (const Peer& peer : view_.peers()) {
    if (fixed.has(peer.robot)) park_possible(peer);
  }
  return finish(nullptr, altitude);
}

}  // namespace tetherplan
