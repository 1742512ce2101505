#include "agent/air_navigator.hpp"

#include "world/envelope.hpp"

namespace tetherplan {

AirNavigator::AirNavigator(const Parts& parts, CableRule& rule)
    : parts_(parts),
      coordinator_(parts.world.team, parts.robot, parts.own, parts.members),
      planner_(parts.world.team, parts.robot, rule, parts.observer) {}

GoalChange AirNavigator::set_goal(const Goal& goal) {
  const GoalChange change = coordinator_.set_goal(goal);
  if (change == GoalChange::replaced) cruising_from_ = -infinity;
  return change;
}

// Until the next knot comes into range, a cruise has nothing to gain.
bool AirNavigator::attend(const LocalQuery& query) {
  return coordinator_.attend(query.now) && planner_.next_start(query) > cruising_from_;
}

std::optional<Navigator::Draft> AirNavigator::replan(const LocalQuery& query, MotionPlan& plan) {
  std::span<const Vec3> corners;
  {
    const Timed searching(parts_.observer, ReplanObserver::Stage::search);
    corners =
        coordinator_.plan(query.now, query.lead, planner_.next_start(query) + planner_.foresight());
  }
  if (corners.empty()) return std::nullopt;
  draft_ = planner_.extend(query, corners, plan);
  if (draft_.planned()) return Draft{draft_.start, coordinator_.goal().priority()};
  if (draft_.cruising) return std::nullopt;
  coordinator_.held_up(draft_.held_by);
  // A proposal must keep its margins, and a start may lie inside one.
  const bool inward =
      leads_in(parts_.world.team[parts_.robot], parts_.own.rest_position(), corners[0]);
  return inward ? retreat(query, corners[0], plan) : std::nullopt;
}

std::optional<Navigator::Draft> AirNavigator::replan_alone(const LocalQuery& query,
                                                           MotionPlan& plan) {
  if (!coordinator_.goal().wanted() || !coordinator_.goal().home()) return std::nullopt;
  const std::span<const Vec3> corners = coordinator_.plan_way_home(query.now);
  return corners.empty() ? std::nullopt : retreat(query, corners[0], plan);
}

// It is wherever an agreed trajectory has left the robot. One that a pilot or a gust has put too
// near something may still go, if that takes it no nearer.
bool AirNavigator::is_clear_to(Vec3 corner) {
  const Team& team = parts_.world.team;
  const RobotModel& self = team[parts_.robot];
  const Vec3 from = parts_.own.rest_position();
  const Passage way = Passage::line(self, from, corner);
  const auto clear_of = [&](const Motion* other) {
    return std::ranges::all_of(other->pieces(), [&](const Piece& piece) {
      const Passage theirs = piece.passage(team);
      return apart(Passage::at(self, from), theirs, for_way_home(self)) || apart(way, theirs);
    });
  };
  return (!cut_off(self, from, team.skyline) || !obstructed(way, team.skyline)) &&
         std::ranges::all_of(parts_.members.traffic(Membership::Motions::allowed), clear_of);
}

std::optional<Navigator::Draft> AirNavigator::retreat(const LocalQuery& query, Vec3 corner,
                                                      MotionPlan& plan) {
  if (!is_clear_to(corner)) return std::nullopt;
  draft_ = planner_.retreat(query, corner, plan);
  if (!draft_.planned()) return std::nullopt;
  return Draft{.start = draft_.start, .unasked = true};
}

BriefStatus AirNavigator::why_at_rest() const {
  if (!coordinator_.stranded()) return {Activity::waiting, coordinator_.awaited()};
  return status_of(AirFlaw{AirFlaw::Kind::stranded});
}

void AirNavigator::advance() {
  cruising_from_ = draft_.cruising ? draft_.start : -infinity;
  coordinator_.advance(draft_.waypoint);
}

}  // namespace tetherplan
