#include "estimate/cable_tracker.hpp"

#include <utility>

namespace tetherplan {
namespace {

constexpr const EstimateSettings& settings = estimate_settings;

}  // namespace

CableTracker::CableTracker(const World& world, int robot, Protocol& protocol, CableRule& rule,
                           const AgentOptions& options)
    : world_(world),
      robot_(robot),
      protocol_(protocol),
      voting_(protocol.voting()),
      rule_(rule),
      locator_(world, robot, protocol, rule, options),
      odometry_(world.vehicle, world.max_tracking_error),
      matcher_(world.team, world.max_tracking_error),
      margin_(world.max_tracking_error) {}

void CableTracker::observe(double time, Vec3 position) {
  if (!finite(position) || !std::isfinite(time)) return;
  const RobotModel& member = world_.team[robot_];
  if (member.altitudes.low == member.altitudes.high) position.z = member.altitudes.low;
  // A vehicle on the ground is as low as it can go, whatever its legs make the odometry read.
  if (located() && std::abs(position.z) < settings.undercarriage) {
    position.z = std::min(std::max(position.z, 0.0), voting_.setpoint(time).position.z);
  }
  // Far beyond the cable's reach the odometry is wrong, and is left to go stale.
  if (located() && distance(position, member.reel.cable.base) > 2 * member.tether + 1) return;
  odometry_.observe({time, position});
}

bool CableTracker::cable_known() const {
  if (stranded() && excursion_ && (excursion_->lost || excursion_->snagged.any())) return false;
  return located() && locator_.stage() != Locator::Stage::disputed && !lost_ && !snagged_.any();
}

Confidence CableTracker::confidence() const {
  return locator_.joined() && !cable_known() ? Confidence::lost : locator_.confidence();
}

bool CableTracker::adrift(double now) const {
  return excursion_ || (episode_ && now - episode_->last_astray < settings.settling_time);
}

bool CableTracker::can_vouch(double now) const {
  const bool outside = excursion_ || (adrift(now) && episode_ && episode_->left_path);
  return locator_.joined() && !(world_.team.reserves_space && outside);
}

std::optional<double> CableTracker::needed_margin() const {
  if (stranded() && matcher_.ready()) {
    return settings.bias_factor * norm(matcher_.offset());
  }
  return margin_.needed();
}

bool CableTracker::follow(double now, bool piloted) {
  piloted_ = piloted;
  const auto samples = odometry_.advance(now);
  if (!locator_.joined()) {
    const Locator::Stage before = locator_.stage();
    if (!samples.empty() || !world_.vehicle) locator_.attempt(now, odometry_);
    if (locator_.stage() != before) return true;
    if (!located()) return false;
  }
  for (const Odometry::Sample& sample : samples) match(sample);
  // With no vehicle, observations may be few and far between, and the last one stands.
  const bool known =
      world_.vehicle ? !samples.empty() && !stale(now) && matcher_.ready() : !matcher_.empty();
  if (!known) return !world_.vehicle && leave_behind(now, infinity);
  return astray(now) ? follow_astray(now) : follow_on_path(now);
}

void CableTracker::match(const Odometry::Sample& sample) {
  if (sample.time < std::max(moved_at_, voting_.forgotten_before())) return;
  const double elapsed = sample.time - std::exchange(matched_at_, sample.time);
  if (elapsed > settings.vote_lifetime) matcher_.clear();
  const double due = voting_.braking().path_time(reached_.value_or(sample.time));
  const double lead = reached_ || sample.time < voting_.rest_time() ? settings.most_lead : 0;
  const double distance = matcher_.match(sample.position, voting_.own(), due, lead);
  if (!matcher_.ready() || !world_.team.reserves_space) return;
  const double off = norm(matcher_.offset());
  if (off <= far()) margin_.note_sample(distance);
  if (sample.time < voting_.rest_time() + settings.settling_time) {
    margin_.note_tracking(off, elapsed);
  } else {
    margin_.note_rest();
  }
}

double CableTracker::far() const {
  return std::max({world_.max_tracking_error, world_.team[robot_].radius / 2, odometry_.doubt()});
}

bool CableTracker::astray(double now) const {
  const double tolerance = world_.max_tracking_error;
  if (norm(matcher_.offset()) > tolerance) return true;
  // Path time stands still once a braking setpoint does, so then the wait is timed.
  const double due = reached_.value_or(now);
  const bool overdue = matcher_.lag() > settings.most_lag ||
                       (matcher_.lag() > 0 && due > voting_.rest_time() + settings.most_lag);
  return overdue && distance(odometry_.place(), voting_.setpoint(due).position) > tolerance;
}

bool CableTracker::follow_on_path(double now) {
  const double progress = matcher_.progress();
  if (excursion_) {
    // It has come back, perhaps round the other side of something.
    const DraggedCable planned = cable_on_path(progress);
    drag_cable(now, lift(planned.tip(), planned.altitude));
    lost_ = lost_ || !same_corners(excursion_->cable, planned.cable);
    excursion_.reset();
  }
  if (episode_) episode_->stranded = false;
  if (episode_ && now - episode_->last_astray > 2 * settings.settling_time) episode_.reset();
  return leave_behind(now, world_.vehicle ? progress : infinity);
}

// With no vehicle, the robot is wherever its setpoint is.
bool CableTracker::leave_behind(double now, double progress) {
  if (!world_.team.reserves_space) return false;
  voting_.leave(std::min(progress, voting_.braking().path_time(now)));
  if (!world_.vehicle) moved_at_ = std::max(moved_at_, std::min(now, voting_.own().knot(0)));

  // Once the vehicle has caught up with a resting setpoint, the robot holds only that place.
  const Braking braking = voting_.braking();
  const bool under_way = std::min(now, reached_.value_or(now)) < voting_.rest_time();
  if (under_way || (voting_.own().plan.pieces() == 0 && !braking)) return false;
  const Vec3 setpoint = voting_.setpoint(now).position;
  if (progress < braking.path_time(voting_.rest_time())) {
    const std::optional<Vec3> place = odometry_.resting_place(now);
    if (!place || distance(*place, setpoint) > world_.max_tracking_error) return false;
  }
  if (!braking) {
    voting_.leave(now);
    return false;
  }
  stand_on_path(braking.path_time(now));
  return true;
}

void CableTracker::stand_on_path(double path_time) {
  const DraggedCable stopped = cable_on_path(path_time);
  margin_.note_rest();
  voting_.stand_at(stopped.cable, stopped.altitude, stopped.level);
}

// A vehicle that is behind the clock may also be behind its own setpoint, so the path is held until
// it is seen to rest. One that is ahead is there by its odometry.
bool CableTracker::abandon(double now, double reached) {
  voting_.withdraw();
  if (voting_.own().plan.pieces() == 0) return false;
  const double path_time = voting_.braking().path_time(reached);
  voting_.brake(now);
  if (path_time > now) {
    stand_on_path(path_time);
    return true;
  }
  voting_.wait_at(std::max(path_time, voting_.own().knot(0)));
  return false;
}

bool CableTracker::follow_astray(double now) {
  if (!episode_) episode_ = {.began = now, .last_astray = now};
  Episode& episode = *episode_;
  if (now - episode.last_astray >= settings.settling_time) episode.began = now;
  const double elapsed = now - std::exchange(episode.last_astray, now);
  const double off = norm(matcher_.offset());
  const bool beside = off > world_.max_tracking_error;
  episode.left_path = episode.left_path || beside;
  if (now - episode.began < settings.persistence || (beside && off < odometry_.doubt()))
    return false;

  const Vec3 place = odometry_.place();
  if (excursion_ || off > far()) drag_cable(now, place);
  if (now < voting_.rest_time()) return false;
  if (!episode.first_seen) episode.first_seen = place;
  episode.travelled =
      episode.travelled || distance(place, *episode.first_seen) > settings.furthest_drift;

  const std::optional<Vec3> resting = odometry_.resting_place(now);
  if (!resting) return false;
  if (beside || excursion_) return follow_resting(now, episode, *resting);

  // The vehicle is stuck on its path, or its odometry is. Going back along that is safe either way.
  const double due = voting_.braking().path_time(voting_.rest_time());
  voting_.wait_at(std::max(matcher_.progress(), due - settings.rewind_rate * elapsed));
  return false;
}

// The vehicle may be on its setpoint all the same, with its odometry wrong. It would then fly
// wherever the setpoint goes, and seem as far off as before. A pilot may well go on in one
// direction, but not twice by the same amount.
bool CableTracker::follow_resting(double now, Episode& episode, Vec3 place) {
  const Vec3 off = place - voting_.setpoint(now).position;
  if (norm(off) <= world_.max_tracking_error) return false;
  const Vec3 last = episode.moved_by.value_or(Vec3{});
  const bool followed =
      episode.moved_by && (piloted_ ? distance(off, last) <= world_.team[robot_].radius / 2
                                    : dot(off, last) > dot(last, last) / 2);
  const bool flown_there = piloted_ && episode.travelled && !(excursion_ && excursion_->lost);
  episode.stranded = followed || !(flown_there || could_fly_to(now, place));
  if (episode.stranded) return false;
  episode = {.began = episode.began, .last_astray = now, .left_path = true, .moved_by = off};
  move_setpoint(now, place);
  return true;
}

bool CableTracker::could_fly_to(double now, Vec3 place) {
  if (!world_.team.reserves_space) return true;
  const auto& [min, max] = world_.team.workspace;
  const double lowest = piloted_ ? -infinity : min.z;  // It may have been landed.
  const Vec3 inside =
      lift(world_.team.floor().clamp(flat(place)), std::clamp(place.z, lowest, max.z));
  if (distance(place, inside) > world_.max_tracking_error / 2) return false;
  const double time = voting_.braking().path_time(now);
  const DraggedCable from = cable_on_path(time);
  CableStore store(world_.team.site);
  Piece move = Piece::creeping(world_.team, robot_, voting_.own().at(time).position(time).z, place,
                               store, store.read(from.cable));
  move.layered(from.level, from.level);
  // So may one beside its reel on a roof, which it could not have flown so near.
  const TautReel& reel = world_.team[robot_].reel;
  const bool on_pad = piloted_ && reel.holds_cable() && !world_.team.skyline.around(place) &&
                      distance(place, reel.cable.base) <= TautCable::free_of_ground;
  return (on_pad || rule_.clear_of_site(move)) && rule_.within_reach(move) &&
         std::ranges::all_of(protocol_.members().traffic(Membership::Motions::possible),
                             [&](const Motion* peer) { return rule_.compatible(move, *peer); });
}

DraggedCable CableTracker::cable_on_path(double path_time) const {
  DraggedCable cable = DraggedCable::on(world_.team, voting_.own().at(path_time), path_time);
  cable.snagged = snagged_;
  return cable;
}

void CableTracker::drag_cable(double now, Vec3 to) {
  if (!excursion_) excursion_ = cable_on_path(matcher_.progress());
  excursion_->drag_to(to, world_.team, rule_,
                      protocol_.members().traffic(Membership::Motions::committed), now);
}

void CableTracker::move_setpoint(double now, Vec3 to) {
  drag_cable(now, to);
  const DraggedCable dragged = std::exchange(excursion_, std::nullopt).value_or(DraggedCable{});
  lost_ = lost_ || dragged.lost;
  snagged_ = dragged.snagged;
  voting_.stand_at(dragged.cable, to.z, dragged.level);
  matcher_.clear();
  margin_.note_rest();
  moved_at_ = now;
}

}  // namespace tetherplan
