#include "coordination/team_view.hpp"

#include "geometry/hash.hpp"

namespace tetherplan {

bool TeamView::cut_off(double now) const {
  const RobotSet near = members.needed() | RobotSet::of(robot);
  return members.silent(now).any() || std::ranges::any_of(peers(), [&](const Peer& peer) {
           return near.has(peer.robot) && (peer.intent.halted_by & near).any();
         });
}

RobotSet TeamView::immovable() const {
  const RobotSet roots = anchored();
  RobotSet fixed = roots;
  for (const Peer& peer : peers()) {
    if ((peer.intent.pinned_by & roots).any()) fixed.add(peer.robot);
  }
  return fixed;
}

RobotSet TeamView::causes(RobotSet blockers) const {
  RobotSet causes = blockers;
  for (const Peer& peer : peers()) {
    if (blockers.has(peer.robot)) causes |= peer.intent.pinned_by;
  }
  return causes & anchored();
}

std::uint64_t TeamView::queue_digest(const Priority& priority) const {
  std::uint64_t digest = immovable().digest();
  for_each_claim([&](const Peer& peer, const Claim& claim) {
    if (claim.priority.ahead_of(priority)) digest = mix(mix(digest, peer.robot), claim.version);
  });
  return digest;
}

double TeamView::quiet_for(double now, const Priority& priority) const {
  double since = own.rest().start;
  for (const Peer& peer : peers()) {
    const Claim& claim = peer.intent.refuge.active ? peer.intent.refuge : peer.intent.goal;
    if (!claim.active || !priority.earlier_goal(claim.priority))
      since = std::max(since, peer.committed.rest().start);
  }
  return now - since;
}

std::uint32_t TeamView::situation(const Intent& own_intent) const {
  std::uint64_t digest = members.retired().digest();
  (group - members.retired()).for_each([&](int other) {
    const Intent& intent = intent_of(other, own_intent);
    digest = mix(mix(digest, intent.goals_given), intent.held);
  });
  return static_cast<std::uint32_t>(digest);
}

std::uint64_t TeamView::anchored_digest() const {
  std::uint64_t digest = 0;
  (anchored() - RobotSet::of(robot)).for_each([&](int other) {
    const MotionPlan& plan = members.peer(other).committed.plan;
    digest = mix(mix(digest, plan.id), plan.first);
  });
  return digest;
}

std::uint64_t TeamView::goals_digest(RobotSet robots, const Intent& own_intent) const {
  std::uint64_t digest = 0;
  robots.for_each([&](int other) {
    const Vec2 cell = intent_of(other, own_intent).goal_at() / team()[other].radius;
    digest = mix_real(mix_real(digest, std::floor(cell.x)), std::floor(cell.y));
  });
  return digest;
}

// Each of two robots makes up half of what their goals lack, and a little more. A cable that goes
// round corners needs more room than a straight one, which shows only once its robot has arrived.
Vec2 TeamView::goal_shift(int whose, const Intent& own_intent) const {
  constexpr double spare = 0.02;
  const auto on_goal = [&](int one) {
    const Intent& intent = intent_of(one, own_intent);
    return team().hovering(one, intent.destination.position, intent.run_at_goal);
  };
  Vec2 shift;
  for (int other = 0; other < team().size(); ++other) {
    if (other == whose || !intent_of(other, own_intent).has_goal || members.retired().has(other))
      continue;
    const Vec2 away =
        intent_of(whose, own_intent).goal_at() - intent_of(other, own_intent).goal_at();
    const double lacking = team().spacing(on_goal(whose), on_goal(other)) - norm(away);
    if (lacking <= 0 || lacking > Team::sharing * team().goal_tolerance) continue;
    shift = shift + (lacking / 2 + spare * team().goal_tolerance) * unit(away);
  }
  return shift;
}

}  // namespace tetherplan
