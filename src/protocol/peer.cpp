#include "protocol/peer.hpp"

#include <utility>

namespace tetherplan {
namespace {

bool same_lane(const Claim& a, const Claim& b) {
  return a.active && b.active && a.version == b.version && a.level == b.level &&
         a.altitude == b.altitude && a.cable.back().at == b.cable.back().at &&
         a.route.end_altitude() == b.route.end_altitude() && a.route.waypoints == b.route.waypoints;
}

}  // namespace

Peer::Peer(const Team& team, int index)
    : robot(index),
      committed(team, index),
      proposed(team, index),
      answer{.robot = index},
      reserves_space_(team.reserves_space),
      goal_lane_{{team, index}},
      refuge_lane_{{team, index}} {}

bool Peer::update(const StateReport& report, double sent) {
  confidence = report.confidence;
  adrift = report.adrift;
  goal_lane_.current = goal_lane_.current && same_lane(intent.goal, report.intent.goal);
  refuge_lane_.current = refuge_lane_.current && same_lane(intent.refuge, report.intent.refuge);
  intent = report.intent;
  // A robot that has lost its state is still wherever its last plans may have taken it.
  if (confidence <= Confidence::provisional && (!located() || known_as > confidence)) return false;
  known_as = confidence;
  reported = sent;
  first_hand = true;

  bool unseen = false;
  if (has_proposal && report.committed.id == proposed.plan.id) {
    std::swap(committed, proposed);
    has_proposal = false;
  } else if (!known || report.committed.id != committed.plan.id) {
    committed.plan = report.committed;
    committed.build();
    unseen = true;
  }
  if (reserves_space_)
    committed.forget_up_to(committed.knot(report.committed.first - committed.plan.first));
  if (report.has_proposal && !(has_proposal && report.proposal.id == proposed.plan.id)) {
    proposed.plan = report.proposal;
    proposed.build();
  }
  has_proposal = report.has_proposal;
  known = true;
  return unseen;
}

void Peer::remember(LastKnown& memory) const {
  memory.present = true;
  memory.robot = robot;
  memory.confidence = known_as;
  memory.reported = reported;
  memory.committed = committed.plan;
  memory.has_proposal = has_proposal;
  memory.proposal = proposed.plan;
}

// What a restarted robot says of itself may come from an old save.
bool Peer::is_news(const LastKnown& memory) const {
  if (!known) return true;
  const bool reliable = memory.confidence > Confidence::provisional;
  if (reliable != (known_as > Confidence::provisional)) return reliable;
  return !first_hand && memory.reported > reported;
}

void Peer::recall(const LastKnown& memory) {
  first_hand = false;
  committed.plan = memory.committed;
  committed.build();
  has_proposal = memory.has_proposal;
  if (has_proposal) proposed.plan = memory.proposal;
  proposed.build();
  known_as = memory.confidence;
  reported = memory.reported;
  known = true;
}

const Lane& Peer::lane(const Claim& claim) const {
  LazyLane& lazy = &claim == &intent.goal ? goal_lane_ : refuge_lane_;
  if (!lazy.current) lazy.lane.lay(claim.cable, claim.level, claim.altitude, claim.route);
  lazy.current = true;
  return lazy.lane;
}

}  // namespace tetherplan
