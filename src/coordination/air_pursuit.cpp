#include "coordination/air_pursuit.hpp"

#include <utility>

namespace tetherplan {
namespace {

constexpr double same_place = 1e-6;  ///< [m]

}  // namespace

AirPursuit::AirPursuit(const Team& team, int robot, const Motion& own, const Membership& members,
                       Intent& intent)
    : team_(team),
      robot_(robot),
      own_(own),
      members_(members),
      intent_(intent),
      priority_{.owner = robot, .robot = robot} {}

GoalChange AirPursuit::set_goal(const Goal& goal) {
  const RobotModel& self = team_[robot_];
  const Goal next{goal.home ? self.start : goal.position, goal.home};
  if (goal_ == next) return GoalChange::none;
  const bool near = goal_ && next.home == goal_->home &&
                    distance(next.position, goal_->position) < self.limits.reach();
  // One that keeps up with a moving goal goes to the back of the queue.
  if (!near || distance(own_.rest_position(), next.position) < self.limits.reach()) {
    priority_.ticket = infinity;
  }
  goal_ = intent_.destination = next;
  aim_.reset();
  reason_.reset();
  intent_.has_goal = true;
  intent_.reached = intent_.served = intent_.blocked = false;
  return near ? GoalChange::moved : GoalChange::replaced;
}

bool AirPursuit::is_on_spot() const { return distance(own_.rest_position(), spot()) <= same_place; }

// A robot may stay on a start that it could not go back to.
bool AirPursuit::is_there() const {
  if (!aim_) return false;
  if (!aim_->flaw) return is_on_spot();
  return home() && distance(own_.rest_position(), team_[robot_].start) <= team_.goal_tolerance;
}

void AirPursuit::check_arrival() { intent_.served = is_there() && !reason_; }

// Goals are served in the order in which they were given. Of those given together, the furthest
// comes first, since the others have time to spare.
void AirPursuit::attend(double now) {
  if (!goal_) return;
  const SplineLimits& limits = team_[robot_].limits;
  if (!aim_) {
    aim_ = AirGoal::of(team_, robot_, goal_->position);
    intent_.destination.position = aim_->spot;
  }
  if (priority_.ticket == infinity) {
    priority_.ticket = now - limits.pieces_for(spot() - own_.rest_position()) * limits.step;
  }
  // One that cannot get all the way home still goes as far as it can.
  const bool refused = aim_->flaw && (!home() || (is_on_spot() && own_.plan.pieces() == 0));
  reason_ = refused ? status_of(*aim_->flaw) : robots_in_the_way();
  intent_.blocked = reason_.has_value();
  check_arrival();
  if (settled() && own_.plan.pieces() == 0) intent_.reached = true;
}

// Each of two robots whose goals are too close gets there once. Then the one that is away stays so.
bool AirPursuit::yields_to(const Intent& rival) const {
  if (intent_.reached != rival.reached) return intent_.reached;
  if (is_there()) return false;
  return rival.served || (rival.goal.active && rival.goal.priority.ahead_of(priority_));
}

std::optional<BriefStatus> AirPursuit::robots_in_the_way() {
  const auto shares = [&](const Passage& other) { return can_share(team_, robot_, spot(), other); };
  const auto clear_of = [&](const Motion& motion) {
    return std::ranges::all_of(motion.pieces(),
                               [&](const Piece& piece) { return shares(piece.passage(team_)); });
  };
  const RobotSet anchored = members_.anchored();
  RobotSet fixed;
  const Peer* rival = nullptr;
  displaces_ = {};
  for (const Peer& peer : members_.peers()) {
    const Intent& theirs = peer.intent;
    if (!members_.in_reach().has(peer.robot)) continue;
    if (anchored.has(peer.robot)) {
      const bool clear =
          clear_of(peer.committed) && (!peer.has_proposal || clear_of(peer.proposed));
      if (!clear && !is_there()) fixed.add(peer.robot);
    } else if (theirs.has_goal && !theirs.blocked &&
               !shares(Passage::at(team_[peer.robot], theirs.destination.position))) {
      if (yields_to(theirs)) rival = &peer;
      displaces_.add(peer.robot);
    }
  }
  const RobotSet dead = fixed & members_.retired();
  if (fixed.any())
    return dead.any() ? BriefStatus{Activity::pinned, dead} : BriefStatus{Activity::waiting, fixed};
  if (rival == nullptr) return std::nullopt;
  if (!intent_.reached || !rival->intent.reached)
    return BriefStatus{Activity::waiting, RobotSet::of(rival->robot)};

  // What would do takes a while to work out.
  const Vec3 rival_spot = rival->intent.destination.position;
  if (std::exchange(rival_spot_, rival_spot) == rival_spot && reason_ && reason_->flaw)
    return reason_;
  return status_of(clash_with(team_, robot_, spot(), rival->robot, rival_spot));
}

}  // namespace tetherplan
