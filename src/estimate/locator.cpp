#include "estimate/locator.hpp"

#include "cable/level.hpp"

namespace tetherplan {
namespace {

/// No trajectory starts further ahead of the time at which it was agreed [s].
constexpr double longest_lead = 12;

bool reliable(const LastKnown& account) {
  return account.confidence == Confidence::fresh || account.confidence == Confidence::sound;
}

/// None, if there is no save or it is of another site.
std::vector<LastKnown> peers_in(const World& world, int robot, const Bytes& save) {
  try {
    return decode_state(world, robot, save).peers;
  } catch (const Error&) {
    return {};
  }
}

}  // namespace

Locator::Locator(const World& world, int robot, Protocol& protocol, CableRule& rule,
                 const AgentOptions& options)
    : world_(world),
      robot_(robot),
      protocol_(protocol),
      rule_(rule),
      startup_(options.startup),
      stage_(startup_ == Startup::at_start ? Stage::joined : Stage::unlocated),
      fresh_(startup_ == Startup::at_start) {
  if (startup_ == Startup::cable_straight) {
    protocol.members().maybe_restarted(peers_in(world, robot, options.saved_state));
  }
  if (startup_ != Startup::recover) return;
  if (!options.saved_state.empty()) saved_ = decode_state(world, robot, options.saved_state);
  if (saved_.cable == SavedState::Cable::provisional) {
    protocol.members().maybe_restarted(saved_.peers);
  } else {
    protocol.members().restarted(saved_.peers);
  }
  protocol.retire(saved_.retired);
}

Confidence Locator::confidence() const {
  if (!joined()) return located() ? Confidence::provisional : Confidence::unlocated;
  return fresh_ && !protocol_.voting().has_flown() ? Confidence::fresh : Confidence::sound;
}

void Locator::attempt(double now, const Odometry& odometry) {
  if (!odometry.observed() || odometry.stale(now)) return;
  first_observed_ = std::min(first_observed_, now);
  if (startup_ == Startup::recover && saved_.cable != SavedState::Cable::provisional) {
    const std::optional<Vec3> place = odometry.resting_place(now);
    if (place && !may_be_flying(now)) recover(now, *place);
    return;
  }
  if (!located() && odometry.confirmed()) lay_straight(odometry.place());
  if (located() && protocol_.members().briefed()) join_straight(now);
}

// A straight cable cannot pass through an obstacle, nor be longer than it is. One that an earlier
// run declared straight is so only if the vehicle has stayed there.
void Locator::lay_straight(Vec3 position) {
  const RobotModel& member = world_.team[robot_];
  const bool moved = startup_ == Startup::recover &&
                     distance(saved_.own.committed.cable.back().at, flat(position)) > member.radius;
  DraggedCable laid{.cable = {{member.base}, {member.base}}, .altitude = member.reel.cable.base.z};
  laid.drag_to(position, world_.team, rule_, {}, 0);
  if (moved || laid.lost ||
      distance(member.base, flat(position)) > member.tether + member.radius / 2) {
    return;
  }
  protocol_.voting().stand_at(std::array{Bend{member.base}, Bend{flat(position)}}, position.z,
                              robot_);
  stage_ = Stage::located;
}

// A cable that lies as the peers remember keeps its level. At the team's first boot, cables lie in
// the scenario's order. Any other was laid by hand, on top.
void Locator::join_straight(double now) {
  Membership& members = protocol_.members();
  const auto unflown = [](const LastKnown& account) {
    return account.confidence <= Confidence::fresh;
  };
  fresh_ =
      std::ranges::all_of(members.accounts(), unflown) &&
      std::ranges::all_of(members.peers(), [&](const Peer& peer) {
        return peer.confidence <= Confidence::fresh || !world_.within_reach(robot_, peer.robot);
      });
  const Motion& own = protocol_.own();
  double level = own.rest().level;
  if (!fresh_) {
    const Traffic peers = members.traffic(Membership::Motions::committed);
    const Accounts accounts = weigh_accounts(now, own.rest_position(), peers);
    const auto remembered = accounts.agreed();
    const bool as_remembered = remembered && remembered->cable.size() == 2;
    // Only the operator's word outweighs the peers'. An earlier run's may be out of date.
    if (startup_ == Startup::recover && !as_remembered && !accounts.fits().empty()) {
      stage_ = Stage::disputed;
      return;
    }
    level = as_remembered ? remembered->level : top_level();
  }
  protocol_.voting().stand_at(CablePolyline(own.rest_cable()), own.rest_altitude(), level);
  stage_ = Stage::joined;
}

double Locator::top_level() {
  double top = -infinity;
  for (const Motion* other : protocol_.members().traffic(Membership::Motions::possible)) {
    for (const double level : other->plan.levels) top = std::max(top, level);
  }
  return pick_level({.low = top}, robot_, robot_);
}

// A vehicle may pause in a trajectory, and go on. A saved time that is further off than the
// trajectory is long means that the clock was set back.
bool Locator::may_be_flying(double now) const {
  const double step = world_.team[robot_].limits.step;
  const auto lasts = [&](const MotionPlan& plan) {
    return plan.pieces() > 0 && now < plan.epoch + (plan.first + plan.pieces()) * step;
  };
  const int pieces = std::max(saved_.own.committed.pieces(), saved_.own.proposal.pieces());
  return now < std::min(saved_.rest_time, first_observed_ + longest_lead + pieces * step) ||
         std::ranges::any_of(protocol_.members().accounts(), [&](const LastKnown& account) {
           return lasts(account.committed) || (account.has_proposal && lasts(account.proposal));
         });
}

Accounts Locator::weigh_accounts(double now, Vec3 place, Traffic peers) const {
  Accounts accounts(world_, robot_, rule_, peers, now, place);
  if (saved_.cable == SavedState::Cable::known) accounts.weigh(saved_.own);
  for (const LastKnown& account : protocol_.members().accounts()) {
    if (reliable(account)) accounts.weigh(account);
  }
  return accounts;
}

// Peers that have restarted too wait to hear where this robot is, so it says that first.
void Locator::recover(double now, Vec3 position) {
  Membership& members = protocol_.members();
  if (!located() && saved_.cable != SavedState::Cable::lost) {
    const Accounts accounts = weigh_accounts(now, position, {});
    if (accounts.fits().empty()) return;
    protocol_.voting().stand_at(accounts.fits()[0].cable, position.z, accounts.fits()[0].level);
    stage_ = Stage::located;
  }
  if (!located() || !members.briefed()) return;

  const auto agreed =
      weigh_accounts(now, position, members.traffic(Membership::Motions::committed)).agreed();
  const bool lost = std::ranges::any_of(members.accounts(), [](const LastKnown& account) {
    return account.confidence == Confidence::lost;
  });
  // It may have been flown round something while it waited.
  DraggedCable tracked = DraggedCable::on(world_.team, protocol_.own().rest(), now);
  tracked.drag_to(position, world_.team, rule_, {}, now);
  stage_ = agreed && !lost && same_corners(agreed->cable, tracked.cable) ? Stage::joined
                                                                         : Stage::disputed;
  if (joined()) protocol_.voting().stand_at(agreed->cable, position.z, agreed->level);
}

}  // namespace tetherplan
