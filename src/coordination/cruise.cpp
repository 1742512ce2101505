#include "coordination/cruise.hpp"

#include "coordination/settings.hpp"

namespace tetherplan {

std::optional<double> cruise_altitude(const Team& team, std::span<const Destination> destinations) {
  double sum = 0;
  int count = 0;
  double clear = 0;
  for (const auto& [robot, altitude] : destinations) {
    const RobotModel& member = team[robot];
    if (member.altitudes.clamp(altitude) <= ground_height) continue;
    sum += member.altitudes.clamp(altitude);
    ++count;
    const double depth = member.belly + coordination_settings.flick_berth;
    clear = std::max(clear, member.cable.ceiling({}, member.top_speed()).above_flicks(depth));
  }
  if (!team.cables_hang || count == 0) return std::nullopt;
  return std::max(sum / count, std::min(clear, team.workspace.max.z));
}

Cruise::Cruise(const TeamView& view, const Intent& intent) : view_(view), intent_(intent) {
  destinations_.reserve(view.team().members.size());
}

// The claims that came before this one or with it, and still have some way to go.
template <typename Visit>
void Cruise::for_each_companion(const Priority& priority, Visit visit) const {
  if (!view_.team().cables_hang) return;
  view_.for_each_claim([&](const Peer& peer, const Claim& claim) {
    if (claim.priority.ticket < priority.ticket + coordination_settings.given_together &&
        claim.route.length_from(claim.cable.back().at) > view_.team().goal_tolerance) {
      visit(peer, claim);
    }
  });
}

std::optional<double> Cruise::altitude(const Priority& priority) {
  const Team& team = view_.team();
  if (!team.cables_hang) return std::nullopt;
  destinations_.clear();
  (view_.members.in_reach() | RobotSet::of(view_.robot)).for_each([&](int robot) {
    const Intent& intent = view_.intent_of(robot, intent_);
    if (intent.has_goal) destinations_.push_back({robot, intent.destination.position.z});
  });
  const std::optional<double> altitude = cruise_altitude(team, destinations_);
  if (!altitude) return altitude;

  const RobotModel& self = team[view_.robot];
  const Ceiling at_speed = self.cable.ceiling(view_.own.rest().run, self.top_speed());
  const double spread = team.spread({view_.robot, {*altitude, *altitude}, at_speed});
  const Vec2 here = view_.own.rest_place();
  const Vec2 goal = intent_.has_goal ? intent_.goal_at() : here;
  // One that has only to take off, climb or land does that, and does not go to the cruise first.
  if (priority.depth == 0 && distance(here, goal) <= team.goal_tolerance &&
      std::abs(view_.own.rest_altitude() - *altitude) > team.goal_tolerance) {
    return std::nullopt;
  }
  bool met = false;
  for_each_companion(priority, [&](const Peer& peer, const Claim& claim) {
    const bool airborne = std::max(claim.altitude, claim.route.altitude) > ground_height;
    const double apart = std::sqrt(squared_between_segments(here, goal, claim.cable.back().at,
                                                            claim.route.waypoints.back().at));
    met = met || (airborne && apart < spread + team.radii(view_.robot, peer.robot));
  });
  return met ? altitude : std::nullopt;
}

RobotSet Cruise::awaited(const Priority& priority, double cruise) const {
  const Team& team = view_.team();
  const Vec3 goal = intent_.destination.position;
  const Airspace there = team.hovering(view_.robot, goal);
  const std::array cable{Bend{team[view_.robot].base}, Bend{flat(goal)}};
  const ParkedRobot arrived = ParkedRobot::on(team, view_.robot, cable, goal.z);
  RobotSet slowed;
  for_each_companion(priority, [&](const Peer& peer, const Claim& theirs) {
    if (peer.lane(theirs).slowed_by(arrived)) slowed.add(peer.robot);
  });
  const auto too_near = [&](const Peer& peer) {
    const Vec3 place = peer.intent.destination.position;
    const Airspace theirs = team.hovering(peer.robot, place);
    const double apart = distance(flat(goal), flat(place)) - team[view_.robot].berth();
    return peer.intent.has_goal && apart < team.spacing(there, theirs.at(cruise)) &&
           apart < team.spacing(there.at(cruise), theirs);
  };
  return std::ranges::any_of(view_.peers(), too_near) ? RobotSet{} : slowed;
}

}  // namespace tetherplan
