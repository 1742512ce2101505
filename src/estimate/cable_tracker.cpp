#include "estimate/cable_tracker.hpp"

#include <utility>

namespace tetherplan {
namespace {

constexpr double stale_after = 0.5;  ///< Without an observation [s].
constexpr double settling_time = 1;  ///< On its setpoint again, before the robot moves on [s].

}  // namespace

CableTracker::CableTracker(const World& world, int robot, Protocol& protocol, CableModel& model,
                           const AgentOptions& options)
    : world_(world),
      robot_(robot),
      protocol_(protocol),
      model_(model),
      locator_(world, robot, protocol, options),
      store_(world.team.site) {}

void CableTracker::observe(double time, Vec3 position) {
  if (!finite(position) || !std::isfinite(time)) return;
  if (observation_ && time < observation_->time) return;
  const Workspace& workspace = world_.team.workspace;
  if (workspace.min.z == workspace.max.z) position.z = workspace.min.z;
  // Far beyond the cable's reach the odometry is wrong, and is left to go stale.
  const RobotModel& member = world_.team[robot_];
  if (located() && distance(position, lift(member.base, 0)) > 2 * member.tether + 1) return;
  observation_ = {time, position};
  fresh_ = true;
}

Confidence CableTracker::confidence() const {
  return located() && !cable_known() ? Confidence::lost : locator_.confidence();
}

bool CableTracker::stale(double now) const {
  return world_.vehicle && (!observation_ || std::abs(now - observation_->time) > stale_after);
}

bool CableTracker::adrift(double now) const { return now - moved_at_ < settling_time; }

bool CableTracker::follow(double now) {
  locator_.join();
  // One from the future would shut out all that follow.
  if (observation_ && observation_->time > now + stale_after) {
    observation_ = accepted_;
    fresh_ = false;
  }
  accepted_ = observation_;
  if (!observation_ || !std::exchange(fresh_, false) || stale(now)) return false;
  const auto [time, position] = *observation_;
  if (!located()) return locator_.locate(time, position);
  if (time < protocol_.voting().forgotten_before()) return false;

  const Piece& piece = protocol_.own().at(time);
  if (distance(piece.position(time), position) <= world_.max_tracking_error) return false;
  move_to(piece, time, position);
  moved_at_ = now;
  return true;
}

void CableTracker::move_to(const Piece& piece, double time, Vec3 position) {
  piece.write_cable(time, before_);
  const Vec2 from = before_.back().at;
  // A jump through an obstacle leaves no way to tell which side the cable went.
  lost_ = lost_ || !world_.team.site.clear(from, flat(position), 1e-9);
  store_.shrink(0);
  swings_.clear();
  const Cable cable = store_.drag(store_.read(before_), flat(position), &swings_);
  store_.write(cable, after_);
  const CableModel::Drift drift =
      model_.drift(time, before_, piece.level, {from, flat(position), swings_, &store_, cable},
                   protocol_.members().traffic(Membership::Motions::committed), snagged_);
  snagged_ = drift.snagged;
  protocol_.voting().stand_at(after_, position.z, drift.level);
}

}  // namespace tetherplan
