#include "coordination/scene_builder.hpp"

#include "cable/level.hpp"
#include "geometry/hash.hpp"

namespace tetherplan {
namespace {

double length_of(std::span<const Bend> cable) {
  double length = 0;
  for (std::size_t k = 1; k < cable.size(); ++k) length += distance(cable[k - 1].at, cable[k].at);
  return length;
}

}  // namespace

SceneBuilder::SceneBuilder(const World& world, int robot, const Protocol& protocol,
                           const CableModel& model)
    : world_(world), robot_(robot), protocol_(protocol), model_(model) {
  scene_.reserve(2 * world.team.members.size());
  lanes_.reserve(2 * world.team.members.size());
}

void SceneBuilder::park(const Motion& motion) {
  const Piece& rest = motion.rest();
  scene_.push_back({rest.robot, motion.rest_cable(), rest.curve.points[0].z, rest.level,
                    prohibitive, prohibitive});
}

// Where nobody gives way, a route that this robot blocks cannot come before its own.
bool SceneBuilder::goes_first(const Claim& claim, const Priority& priority) const {
  return claim.priority.ahead_of(priority) && (gives_way() || !claim.route.blockers.has(robot_));
}

RouteContext& SceneBuilder::finish(const Priority* priority, double altitude) {
  lanes_.clear();
  for_each_claim([&](const Peer& peer, const Claim& claim) {
    if (priority != nullptr && goes_first(claim, *priority)) lanes_.push_back(&peer.lane(claim));
  });
  context_ = {.own = &protocol_.own(), .scene = scene_, .lanes = lanes_, .altitude = altitude};
  return context_;
}

// The robots whose cables are pinned under this robot's, directly or through others.
RobotSet SceneBuilder::under_own_cable(RobotSet& directly) const {
  RobotSet under;
  RobotSet followed;
  const auto add_under = [&](std::span<const Bend> cable, double level, int robot) {
    for (const ParkedRobot& other : scene_) {
      if (!under.has(other.robot) && above(level, robot, other.level, other.robot) &&
          cables_cross(cable, other.cable)) {
        under.add(other.robot);
      }
    }
  };
  add_under(protocol_.own().rest_cable(), protocol_.own().rest().level, robot_);
  directly = under;
  while (under != followed) {
    for (const ParkedRobot& other : scene_) {
      if (!(under - followed).has(other.robot)) continue;
      followed.add(other.robot);
      add_under(other.cable, other.level, other.robot);
    }
  }
  return under;
}

RouteContext& SceneBuilder::future(const Priority& priority, double altitude, std::uint64_t shuffle,
                                   RobotSet overtaken) {
  const RobotSet fixed = immovable();
  scene_.clear();
  for (const Peer& peer : protocol_.members().peers()) {
    if (!world_.within_reach(robot_, peer.robot)) continue;
    park(peer.committed);
    if (fixed.has(peer.robot)) {
      if (peer.has_proposal) park(peer.proposed);
      continue;
    }
    ParkedRobot& parked = scene_.back();
    const Intent& intent = peer.intent;
    const auto is_ahead = [&](const Claim& claim) {
      return claim.active && goes_first(claim, priority) && !overtaken.has(peer.robot) &&
             (gives_way() || shuffle == 0);
    };
    const Claim& first = is_ahead(intent.goal) ? intent.goal : intent.refuge;
    if (is_ahead(first)) {
      parked.cable = peer.lane(first).final_cable();
      parked.level = peer.lane(first).final_level();
      parked.altitude = first.altitude;
    }
    // One that has somewhere to go anyway is cheap to move. One on its goal has to go and come
    // back, and gets dearer each time so that two robots do not take turns for ever.
    const double size = world_.team.spacing(robot_, peer.robot, 0);
    const bool leaving = !is_ahead(first) && (intent.goal.active || intent.refuge.active);
    parked.toll = leaving ? 2 * size : (4 * size + 0.5 * length_of(parked.cable));
    parked.toll *= std::exp2(std::min(intent.displaced, 6));
    if (gives_way()) continue;
    // Only a robot that is under way is worth waiting for, and none once the team has stalled.
    if (shuffle != 0 || !leaving) parked.toll = prohibitive / 100;
    parked.cable_toll = parked.toll;
  }
  if (!gives_way()) return finish(&priority, altitude);

  // A robot under this one's cable can step aside, but cannot take its cable away.
  RobotSet stuck;
  const RobotSet under = under_own_cable(stuck);
  RobotSet spared = under;
  // And two robots that each make way for the other get nowhere.
  RobotSet waiting;
  for_each_claim([&](const Peer& peer, const Claim& claim) {
    if (priority.depth == 0 || !claim.priority.same_goal(priority)) return;
    if (claim.priority.depth == 0) spared.add(peer.robot);
    if (claim.priority.depth == 0 || claim.priority.depth >= priority.depth) return;
    waiting.add(peer.robot);
    if (claim.route.blockers.has(robot_)) stuck.add(peer.robot);
  });
  const double own_length = length_of(protocol_.own().rest_cable());
  for (ParkedRobot& parked : scene_) {
    if (fixed.has(parked.robot)) continue;
    if (spared.has(parked.robot)) parked.toll = 2 * parked.toll + 2 * own_length;
    if (waiting.has(parked.robot)) parked.toll = 20 * (parked.toll + own_length);
    if (shuffle != 0) parked.toll *= std::exp2(5 * fraction(mix(shuffle, parked.robot)) - 2);
    parked.toll = std::min(parked.toll, prohibitive / 50);
    parked.cable_toll = parked.toll * (under.has(parked.robot) ? 8 : 1);
    if (stuck.has(parked.robot)) parked.cable_toll = prohibitive;
  }
  return finish(&priority, altitude);
}

RouteContext& SceneBuilder::present(const Priority& priority, double altitude) {
  scene_.clear();
  for (const Peer& peer : protocol_.members().peers()) {
    if (!world_.within_reach(robot_, peer.robot)) continue;
    park(peer.committed);
    if (peer.has_proposal) park(peer.proposed);
  }
  return finish(&priority, altitude);
}

RouteContext& SceneBuilder::fixtures(double altitude) {
  const RobotSet fixed = immovable();
  scene_.clear();
  for (const Peer& peer : protocol_.members().peers()) {
    if (!fixed.has(peer.robot)) continue;
    park(peer.committed);
    if (peer.has_proposal) park(peer.proposed);
  }
  return finish(nullptr, altitude);
}

RobotSet SceneBuilder::anchored() const {
  RobotSet anchored = protocol_.members().retired();
  for (const Peer& peer : protocol_.members().peers()) {
    if (peer.intent.held) anchored.add(peer.robot);
  }
  return anchored;
}

RobotSet SceneBuilder::immovable() const {
  const RobotSet roots = anchored();
  RobotSet fixed = roots;
  for (const Peer& peer : protocol_.members().peers()) {
    if ((peer.intent.pinned_by & roots).any()) fixed.add(peer.robot);
  }
  return fixed;
}

RobotSet SceneBuilder::causes(RobotSet blockers) const {
  RobotSet causes = blockers;
  for (const Peer& peer : protocol_.members().peers()) {
    if (blockers.has(peer.robot)) causes |= peer.intent.pinned_by;
  }
  return causes & anchored();
}

std::uint64_t SceneBuilder::queue_digest(const Priority& priority) const {
  std::uint64_t digest = immovable().digest();
  for_each_claim([&](const Peer& peer, const Claim& claim) {
    if (claim.priority.ahead_of(priority)) digest = mix(mix(digest, peer.robot), claim.version);
  });
  return digest;
}

double SceneBuilder::quiet_for(double now, const Priority& priority) const {
  double since = protocol_.own().rest().start;
  for (const Peer& peer : protocol_.members().peers()) {
    const Claim& claim = peer.intent.refuge.active ? peer.intent.refuge : peer.intent.goal;
    if (!claim.active || !priority.earlier_goal(claim.priority))
      since = std::max(since, peer.committed.rest().start);
  }
  return now - since;
}

}  // namespace tetherplan
