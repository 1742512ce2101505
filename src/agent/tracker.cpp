#include "agent/tracker.hpp"

#include <utility>

#include "agent/saved_state.hpp"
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
      startup_(options.startup),
      located_(options.startup == Startup::at_start),
      store_(world.team.site) {
  if (startup_ != Startup::recover) return;
  SavedState state;
  if (!options.saved_state.empty()) state = decode_state(world, robot, options.saved_state);
  agreement.resume_with(state.remains);
  agreement.retire(state.retired);
  if (state.known) saved_ = std::move(state.plan);
}

void Tracker::observe(double time, Vec3 position) {
  if (!finite(position) || !std::isfinite(time)) return;
  if (observation_ && time < observation_->time) return;
  const Workspace& workspace = world_.team.workspace;
  if (workspace.min.z == workspace.max.z) position.z = workspace.min.z;
  // Far beyond the cable's reach the odometry is wrong, and is left to go stale.
  const Member& member = world_.team[robot_];
  if (located_ && distance(position, lift(member.base, 0)) > 2 * member.tether + 1) return;
  observation_ = {time, position};
  fresh_ = true;
}

bool Tracker::stale(double now) const {
  return world_.vehicle && (!observation_ || std::abs(now - observation_->time) > stale_after);
}

bool Tracker::adrift(double now) const { return now - moved_at_ < settling_time; }

bool Tracker::follow(double now) {
  if (!observation_ || !std::exchange(fresh_, false) || stale(now)) return false;
  const auto [time, position] = *observation_;
  if (!located_) return located_ = locate(position);

  const Piece& piece = agreement_.own().at(time);
  if (distance(piece.position(time), position) <= world_.max_tracking_error) return false;
  move_to(piece, time, position);
  moved_at_ = now;
  return true;
}

bool Tracker::locate(Vec3 position) {
  const Member& member = world_.team[robot_];
  if (startup_ == Startup::cable_straight) {
    // A straight cable cannot pass through an obstacle, nor be longer than it is.
    if (!world_.team.site.clear(member.base, flat(position), 1e-9) ||
        distance(member.base, flat(position)) > member.tether + world_.max_tracking_error) {
      return false;
    }
    agreement_.stand_at(std::array{Bend{member.base}, Bend{flat(position)}}, position.z, robot_);
    return true;
  }
  const Memory& memory = agreement_.memory();
  return (saved_ && recover(*saved_, position)) ||
         (memory.present && (recover(memory.committed, position) ||
                             (memory.has_proposal && recover(memory.proposal, position))));
}

// The vehicle stopped somewhere along the plan: at its end, unless it is clearly nearer elsewhere.
bool Tracker::recover(const Plan& plan, Vec3 position) {
  constexpr int samples = 32;
  Motion motion(world_.team, robot_);
  motion.plan = plan;
  motion.build();
  const Piece* nearest = &motion.rest();
  double when = nearest->start;
  double least = distance(flat(nearest->position(when)), flat(position));
  if (least > world_.max_tracking_error) {
    for (const Piece& piece : motion.pieces()) {
      for (int k = 0; k < samples && piece.speed > 0; ++k) {
        const double time = std::lerp(piece.start, piece.end, static_cast<double>(k) / samples);
        const double gap = distance(flat(piece.position(time)), flat(position));
        if (gap < least) std::tie(least, nearest, when) = std::tuple(gap, &piece, time);
      }
    }
  }
  // Within its radius of the plan, no obstacle can lie between.
  if (least > world_.team[robot_].radius) return false;
  nearest->write_cable(when, before_);
  store_.shrink(0);
  store_.write(store_.drag(store_.read(before_), flat(position)), after_);
  agreement_.stand_at(after_, position.z, nearest->level);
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
