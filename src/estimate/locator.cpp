#include "estimate/locator.hpp"

#include <optional>
#include <tuple>

#include "cable/level.hpp"

namespace tetherplan {
namespace {

/// No trajectory starts further ahead of the time at which it was agreed [s].
constexpr double longest_lead = 12;

bool reliable(const LastKnown& memory) {
  return memory.present &&
         (memory.confidence == Confidence::fresh || memory.confidence == Confidence::sound);
}

struct Stop {
  CablePolyline cable;
  double level = 0;
};

/// The cable of a vehicle that stopped somewhere along the plan: at its end, unless it is clearly
/// nearer elsewhere. Nothing if the vehicle is not on the plan.
std::optional<Stop> stop_on(const World& world, int robot, const MotionPlan& plan, Vec2 place) {
  constexpr int samples = 32;
  Motion motion(world.team, robot);
  motion.plan = plan;
  motion.build();
  const Piece* nearest = &motion.rest();
  double when = nearest->start;
  double least = distance(flat(nearest->position(when)), place);
  if (least > world.max_tracking_error) {
    for (const Piece& piece : motion.pieces()) {
      for (int k = 0; k < samples && piece.speed > 0; ++k) {
        const double time = std::lerp(piece.start, piece.end, static_cast<double>(k) / samples);
        const double gap = distance(flat(piece.position(time)), place);
        if (gap < least) std::tie(least, nearest, when) = std::tuple(gap, &piece, time);
      }
    }
  }
  // Within its radius of the plan, no obstacle can lie between.
  if (least > world.team[robot].radius) return std::nullopt;
  Stop stop{.level = nearest->level};
  nearest->write_cable(when, stop.cable);
  CableStore store(world.team.site);
  store.write(store.drag(store.read(stop.cable), place), stop.cable);
  return stop;
}

}  // namespace

Locator::Locator(const World& world, int robot, Protocol& protocol, const AgentOptions& options)
    : world_(world),
      robot_(robot),
      protocol_(protocol),
      startup_(options.startup),
      fresh_(startup_ == Startup::at_start),
      located_(startup_ == Startup::at_start),
      joined_(located_) {
  if (startup_ == Startup::cable_straight) protocol.members().maybe_restarted();
  if (startup_ != Startup::recover) return;
  if (!options.saved_state.empty()) saved_ = decode_state(world, robot, options.saved_state);
  if (saved_.cable == SavedState::Cable::provisional) {
    protocol.members().maybe_restarted();
  } else {
    protocol.members().restarted(saved_.remains);
  }
  protocol.retire(saved_.retired);
}

double Locator::end_of(const MotionPlan& plan) const {
  if (plan.pieces() == 0) return -infinity;
  return plan.epoch + (plan.first + plan.pieces()) * world_.team[robot_].limits.step;
}

bool Locator::locate(double time, Vec3 position) {
  first_observed_ = std::min(first_observed_, time);
  const LastKnown& memory = protocol_.members().memory();
  if (startup_ == Startup::cable_straight) return located_ = lay_straight(position);
  if (saved_.cable == SavedState::Cable::provisional)
    return located_ = recover(saved_.plan, position);
  // The peers may not have heard that the cable was lost.
  if (saved_.cable == SavedState::Cable::lost) return false;

  // The vehicle may be flying out its last trajectory, and the peers count on that. A saved time
  // that is further off than the trajectory is long means that the clock was set back.
  const bool saved = saved_.cable == SavedState::Cable::known;
  const double longest = longest_lead + saved_.plan.pieces() * world_.team[robot_].limits.step;
  if (saved && time < std::min(saved_.rest_time, first_observed_ + longest)) return false;
  if (memory.present && (time < end_of(memory.committed) ||
                         (memory.has_proposal && time < end_of(memory.proposal)))) {
    return false;
  }
  located_ = (saved && recover(saved_.plan, position)) ||
             (reliable(memory) && (recover(memory.committed, position) ||
                                   (memory.has_proposal && recover(memory.proposal, position))));
  return joined_ = located_;
}

// A straight cable cannot pass through an obstacle, nor be longer than it is.
bool Locator::lay_straight(Vec3 position) {
  const RobotModel& member = world_.team[robot_];
  if (!world_.team.site.clear(member.base, flat(position), 1e-9) ||
      distance(member.base, flat(position)) > member.tether + world_.max_tracking_error) {
    return false;
  }
  protocol_.voting().stand_at(std::array{Bend{member.base}, Bend{flat(position)}}, position.z,
                              robot_);
  return true;
}

bool Locator::recover(const MotionPlan& plan, Vec3 position) {
  const auto stop = stop_on(world_, robot_, plan, flat(position));
  if (stop) protocol_.voting().stand_at(stop->cable, position.z, stop->level);
  return stop.has_value();
}

Confidence Locator::confidence() const {
  if (!joined_) return located_ ? Confidence::provisional : Confidence::unlocated;
  return fresh_ && !protocol_.voting().has_flown() ? Confidence::fresh : Confidence::sound;
}

// A cable that lies as the peers remember keeps its level. At the team's first boot, cables lie in
// the scenario's order. Any other was laid by hand, on top.
void Locator::join() {
  if (joined_ || !located_ || !protocol_.members().briefed()) return;
  joined_ = true;
  const LastKnown& memory = protocol_.members().memory();
  fresh_ =
      (!memory.present || memory.confidence <= Confidence::fresh) &&
      std::ranges::all_of(protocol_.members().peers(), [&](const Peer& peer) {
        return peer.confidence <= Confidence::fresh || !world_.within_reach(robot_, peer.robot);
      });
  const Motion& own = protocol_.own();
  const double level = fresh_ ? own.rest().level : remembered_level().value_or(top_level());
  protocol_.voting().stand_at(CablePolyline(own.rest_cable()), own.rest_altitude(), level);
}

std::optional<double> Locator::remembered_level() const {
  const LastKnown& memory = protocol_.members().memory();
  if (!reliable(memory)) return std::nullopt;
  const Vec2 place = protocol_.own().rest_place();
  auto stop = stop_on(world_, robot_, memory.committed, place);
  if (!stop && memory.has_proposal) stop = stop_on(world_, robot_, memory.proposal, place);
  return stop && stop->cable.size() == 2 ? std::optional(stop->level) : std::nullopt;
}

double Locator::top_level() {
  double top = -infinity;
  for (const Motion* other : protocol_.members().traffic(Membership::Motions::possible)) {
    for (const double level : other->plan.levels) top = std::max(top, level);
  }
  return pick_level({.low = top}, robot_, robot_);
}

}  // namespace tetherplan
