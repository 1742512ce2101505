#include "agent/tracker.hpp"

#include <utility>

#include "tether/layers.hpp"

namespace tetherplan {
namespace {

constexpr double stale_after = 0.5;  ///< Without an observation [s].
constexpr double settling_time = 1;  ///< On its setpoint again, before the robot moves on [s].

}  // namespace

Tracker::Tracker(const World& world, int robot, Agreement& agreement, const AgentOptions& options)
    : world_(world),
      robot_(robot),
      agreement_(agreement),
      locator_(world, robot, agreement, options),
      store_(world.team.site) {}

void Tracker::observe(double time, Vec3 position) {
  if (!finite(position) || !std::isfinite(time)) return;
  if (observation_ && time < observation_->time) return;
  const Workspace& workspace = world_.team.workspace;
  if (workspace.min.z == workspace.max.z) position.z = workspace.min.z;
  // Far beyond the cable's reach the odometry is wrong, and is left to go stale.
  const Member& member = world_.team[robot_];
  if (located() && distance(position, lift(member.base, 0)) > 2 * member.tether + 1) return;
  observation_ = {time, position};
  fresh_ = true;
}

Standing Tracker::standing() const {
  return located() && !cable_known() ? Standing::lost : locator_.standing();
}

bool Tracker::stale(double now) const {
  return world_.vehicle && (!observation_ || std::abs(now - observation_->time) > stale_after);
}

bool Tracker::adrift(double now) const { return now - moved_at_ < settling_time; }

bool Tracker::follow(double now) {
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
  if (time < agreement_.forgotten_before()) return false;

  const Piece& piece = agreement_.own().at(time);
  if (distance(piece.position(time), position) <= world_.max_tracking_error) return false;
  move_to(piece, time, position);
  moved_at_ = now;
  return true;
}

void Tracker::move_to(const Piece& piece, double time, Vec3 position) {
  piece.write_cable(time, before_);
  const Vec2 from = before_.back().at;
  // A jump through an obstacle leaves no way to tell which side the cable went.
  lost_ = lost_ || !world_.team.site.clear(from, flat(position), 1e-9);
  store_.shrink(0);
  swings_.clear();
  store_.write(store_.drag(store_.read(before_), flat(position), &swings_), after_);
  const double level = world_.rule == Rule::layered
                           ? level_after(time, piece.level, from, flat(position))
                           : piece.level;
  agreement_.stand_at(after_, position.z, level);
}

// Finds a level that fits the crossings that the move made. Where none does, the cables are
// snagged until the vehicle is moved back across.
double Tracker::level_after(double time, double level, Vec2 from, Vec2 to) {
  Interval levels;
  RobotSet against;
  for (const Peer& peer : agreement_.peers()) {
    const Piece& piece = peer.committed.at(time);
    piece.write_cable(time, theirs_);
    bool over = false;
    bool under = false;
    for (std::size_t k = 1; k < theirs_.size(); ++k) {
      over = over != segments_cross(from, to, theirs_[k - 1].at, theirs_[k].at);
    }
    for (const Swing& swing : swings_) {
      over = over != swing.covers(theirs_.front().at, 0);
      under = under != swing.covers(theirs_.back().at, 0);
    }
    const bool upper = above(level, robot_, piece.level, peer.robot);
    const bool crossed = strands_cross(before_, theirs_) || snagged_.has(peer.robot);
    if (upper ? under : over) against.add(peer.robot);
    if (over || (crossed && upper)) levels.low = std::max(levels.low, piece.level);
    if (under || (crossed && !upper)) levels.high = std::min(levels.high, piece.level);
  }
  if (!against.any()) return level;
  if (!levels.empty()) return pick_level(levels, level, robot_);
  snagged_ = (snagged_ - against) | (against - snagged_);
  return level;
}

}  // namespace tetherplan
