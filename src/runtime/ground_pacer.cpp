#include "runtime/ground_pacer.hpp"

#include "trajectory/failsafe.hpp"

namespace tetherplan::runtime {
namespace {

constexpr double time_step = 0.02;  // At which the path is sampled [s].

}  // namespace

double max_turn_rate(const Robot& robot, const GroundSettings& settings) {
  return robot.max_turn_rate.value_or(settings.default_turn_rate);
}

GroundPacer::GroundPacer(const Robot& robot, bool may_wait, const GroundSettings& settings)
    : settings_(settings),
      may_wait_(may_wait),
      turn_rate_(settings.turn_share * max_turn_rate(robot, settings)),
      braking_(Failsafe(robot).braking),
      speeding_(norm(flat(robot.max_acceleration))) {}

void GroundPacer::reset(double now, double yaw) {
  playback_ = {.time = now, .yaw = yaw};
  pace_ = {};
  speed_ = 0;
  turning_to_.reset();
  has_turned_ = false;
}

void GroundPacer::advance(double now, const Trajectory& trajectory, bool halted,
                          std::optional<double> at_ease) {
  const double elapsed = now - playback_.time;
  playback_ = playback_.at(now);
  skip_rests(trajectory);
  const Outlook outlook = look_ahead(trajectory);
  const auto turn_to = [&](std::optional<double> heading) {
    return heading ? wrapped(*heading - playback_.yaw) : 0;
  };

  // A long turn would hold the path idle, and leave the vehicle far behind its planner. So the
  // robot gives the path up, and plans again once it points the right way.
  if (at_ease || std::abs(turn_to(turning_to_)) < settings_.aligned / 4) turning_to_.reset();
  const double off_path = std::abs(turn_to(outlook.heading));
  if (may_wait_ && !halted && !has_turned_ && speed_ == 0 &&
      off_path > turn_rate_ * settings_.longest_wait) {
    turning_to_ = outlook.heading;
    has_turned_ = true;
  }
  const double turn =
      turn_to(turning_to_.value_or(outlook.heading.value_or(at_ease.value_or(playback_.yaw))));
  playback_.turn_rate = std::clamp(turn / Playback::longest_turn, -turn_rate_, turn_rate_);

  const double planned = norm(trajectory.at(playback_.reached()).velocity);
  const bool behind = playback_.lag > 0;
  const bool stops = turning_to_ || off_path > settings_.aligned || (halted && behind);
  const double allowed = stops ? 0 : outlook.speed;
  set_speed(may_wait_ ? allowed : infinity, planned, elapsed);
  if (speed_ > turn_rate_ * settings_.chord || at_ease) has_turned_ = false;

  pace_ = {.abandons = turning_to_ || (halted && behind && speed_ == 0),
           .ready = !turning_to_ && playback_.lag < settings_.most_lag};
  if (behind) pace_.reached = playback_.reached();
}

// Where the trajectory stands still, a vehicle that is behind need not.
void GroundPacer::skip_rests(const Trajectory& trajectory) {
  const Vec3 place = trajectory.at(playback_.reached()).position;
  while (playback_.lag > 0) {
    const double step = std::min(playback_.lag, time_step);
    if (distance(trajectory.at(playback_.reached() + step).position, place) > 1e-6) return;
    playback_.lag -= step;
  }
}

// The path is taken as a chain of short chords. Each bend between two takes its time to turn.
GroundPacer::Outlook GroundPacer::look_ahead(const Trajectory& trajectory) const {
  Outlook outlook{.speed = infinity};
  const double from = playback_.reached();
  const double fastest = speed_ + speeding_ * Playback::longest_turn;
  const double horizon = fastest * fastest / (2 * braking_) + 2 * settings_.chord;
  Vec2 corner = flat(trajectory.at(from).position);
  double gone = 0;
  double before = 0;
  for (int k = 1; gone < horizon && from + (k - 1) * time_step < trajectory.end_time(); ++k) {
    const Vec2 chord = flat(trajectory.at(from + k * time_step).position) - corner;
    if (norm(chord) < settings_.chord) continue;
    const double heading = std::atan2(chord.y, chord.x);
    if (!outlook.heading) outlook.heading = before = heading;
    const double there = turn_rate_ * norm(chord) / std::abs(wrapped(heading - before));
    const double room = std::max(0.0, gone - 2 * settings_.chord);
    outlook.speed = std::min(outlook.speed, std::sqrt(there * there + 2 * braking_ * room));
    corner = corner + chord;
    gone += norm(chord);
    before = heading;
  }
  return outlook;
}

// Never faster than planned, since the room for a failsafe goes by that.
void GroundPacer::set_speed(double wanted, double planned, double elapsed) {
  const double most = playback_.rate == 1 ? infinity : speed_ + speeding_ * elapsed;
  speed_ = std::min(planned, std::clamp(wanted, std::max(0.0, speed_ - braking_ * elapsed), most));
  playback_.rate = speed_ == planned ? 1 : speed_ / planned;
}

}  // namespace tetherplan::runtime
