#include "runtime/handover.hpp"

#include <fmt/format.h>

#include <utility>

#include "geometry/vec.hpp"

namespace tetherplan::runtime {
namespace {

constexpr double time_step = 0.02;  // At which the path is sampled [s].

/// The last time, from `from` on, up to which every place on the trajectory passes the test.
template <class Test>
double follow_while(const Trajectory& trajectory, double from, const Test& test) {
  while (from < trajectory.end_time() && test(trajectory.at(from + time_step).position)) {
    from += time_step;
  }
  return from;
}

}  // namespace

struct Handover::Moment : Situation {
  const AutopilotState& autopilot;
  const Trajectory& trajectory;

  /// Whether nothing forbids the robot to move.
  bool may_move() const { return !stopped && autopilot.problems.empty(); }
  Vec3 place_at(double time) const { return trajectory.at(time).position; }
};

Handover::Handover(const Ground& ground, bool aircraft, double tolerance, bool first_boot,
                   const HandoverSettings& settings)
    : ground_(ground),
      aircraft_(aircraft),
      tolerance_(tolerance),
      settings_(settings),
      first_boot_(first_boot) {}

std::optional<std::string> Handover::interruption(const AutopilotState& autopilot, double now) {
  if (is_taken(autopilot)) {
    state_ = State::released;
    return fmt::format("a pilot or a failsafe has the vehicle, in {}", autopilot.mode);
  }
  if (!autopilot.upset.empty()) return autopilot.upset;
  if (!autopilot.armed && commands() && state_ != State::landing) {
    return "the vehicle was disarmed while the node had it";
  }
  if (state_ == State::taking_off && now > entered_at_ + settings_.longest_take_off) {
    return "the autopilot has not finished its take-off";
  }
  return std::nullopt;
}

// Arming a vehicle that stands on the ground hands it to the node, whatever its mode.
bool Handover::is_taken(const AutopilotState& autopilot) {
  if (autopilot.mode.empty()) return false;
  const bool first = !std::exchange(met_, true);
  const bool under_way = autopilot.armed && !(aircraft_ && autopilot.landed);
  const bool was_under_way = std::exchange(under_way_, under_way);
  if (!autopilot.armed) return false;
  if (commands()) return autopilot.overridden;
  if (was_under_way) return autopilot.overridden && !autopilot.guided;
  if (!first) return under_way && aircraft_;
  return under_way && !autopilot.guided && (aircraft_ || !first_boot_);
}

void Handover::advance(const AutopilotState& autopilot, const Situation& situation,
                       const Trajectory* trajectory) {
  pace_ = {};
  if (state_ == State::released || state_ == State::guiding) reached_ = situation.now;
  if (autopilot.located) located_at_ = situation.now;
  const State before = state_;
  state_ = trajectory != nullptr ? next({situation, autopilot, *trajectory}) : State::released;
  if (state_ != before) {
    entered_at_ = situation.now;
    turned_back_ = before == State::taking_off;
  }

  pace_.ready = state_ == State::guiding || (state_ == State::clearing && !pace_.abandons);
  const bool by_clock = state_ == State::guiding || (state_ == State::released && !pace_.abandons);
  if (!by_clock) pace_.reached = reached_;
  if (situation.ready_to_land && state_ != State::released) {
    pace_.descends_to = ground_.surface_under(flat(situation.vehicle));
  }
}

Handover::State Handover::next(const Moment& moment) {
  if (!moment.autopilot.armed) return State::released;
  if (!moment.autopilot.located) return without_position(moment);
  switch (state_) {
    case State::released:
      return from_released(moment);
    case State::clearing:
      return from_clearing(moment);
    case State::taking_off:
      return from_taking_off(moment);
    case State::engaging:
      return from_engaging(moment);
    case State::guiding:
      return from_guiding(moment);
    case State::landing:
      break;
  }
  return from_landing(moment);
}

// To land needs no position. A vehicle on setpoints brakes as planned, and is let go only when it
// has been told for a while to stand still, since it keeps its last order.
Handover::State Handover::without_position(const Moment& moment) const {
  if (state_ == State::taking_off || state_ == State::landing) return State::landing;
  const bool braked =
      at_rest(moment.trajectory, moment.now) && moment.now > located_at_ + settings_.letting_go;
  return commands() && !braked ? state_ : State::released;
}

Handover::State Handover::from_released(const Moment& moment) const {
  if (!moment.may_move() || !at_rest(moment.trajectory, moment.now) ||
      moment.autopilot.speed > settings_.slow ||
      distance(moment.vehicle, moment.place_at(moment.now)) > tolerance_) {
    return State::released;
  }
  if (aircraft_ && moment.autopilot.landed) {
    return moment.climbing ? State::clearing : State::released;
  }
  const bool wanted = aircraft_ || moment.destination || moment.autopilot.guided;
  return wanted ? State::engaging : State::released;
}

// The autopilot goes only straight up. If the robot plans anything else, it plans again.
Handover::State Handover::from_clearing(const Moment& moment) {
  if (!moment.may_move() || !moment.climbing || !moment.autopilot.landed) {
    pace_.abandons = true;
    return State::released;
  }
  const Vec3 pad = moment.place_at(reached_);
  const auto in_column = [&](Vec3 place) {
    return distance(flat(place), flat(pad)) < tolerance_ / 2;
  };
  const double top = follow_while(moment.trajectory, reached_, in_column);
  const double climb = moment.place_at(top).z - pad.z;
  const bool ends = top >= moment.trajectory.end_time();
  if (!moment.halted &&
      (climb >= settings_.take_off_height || (ends && top < moment.now && climb > tolerance_))) {
    altitude_ = pad.z + std::min(climb, settings_.take_off_height);
    return State::taking_off;
  }
  pace_.abandons = !at_rest(moment.trajectory, reached_) && (moment.halted || !ends);
  if (at_rest(moment.trajectory, reached_)) reached_ = moment.now;
  return State::clearing;
}

Handover::State Handover::from_taking_off(const Moment& moment) {
  // An autopilot that goes by a rangefinder may level off lower.
  const bool level = is_airborne(moment.vehicle) && moment.autopilot.speed < settings_.slow / 2;
  const bool there =
      !moment.autopilot.landed && (level || moment.vehicle.z > altitude_ - tolerance_ / 2);
  const double height = there ? altitude_ : moment.vehicle.z;
  reached_ =
      follow_while(moment.trajectory, reached_, [&](Vec3 place) { return place.z <= height; });
  if (there) return State::engaging;
  if (moment.may_move() && !moment.halted) return State::taking_off;
  return is_airborne(moment.vehicle) ? State::engaging : State::landing;
}

Handover::State Handover::from_engaging(const Moment& moment) {
  if (!moment.may_move() && !moment.autopilot.obeying) return State::released;
  if (!moment.autopilot.guided || moment.autopilot.speed > settings_.slow) return State::engaging;
  const bool rests = at_rest(moment.trajectory, moment.now) && at_rest(moment.trajectory, reached_);
  pace_.abandons = !rests;
  return rests ? State::guiding : State::engaging;
}

Handover::State Handover::from_guiding(const Moment& moment) const {
  if (!aircraft_) return State::guiding;
  if (moment.autopilot.landed) return State::released;
  const Vec3 end = rest_point(moment.trajectory, moment.now);
  if (!moment.may_move() || !is_bound_down(moment) || !ground_.bears(end)) return State::guiding;
  const auto in_column = [&](Vec3 place) {
    return distance(flat(place), flat(end)) < tolerance_ / 4;
  };
  const bool straight_down =
      follow_while(moment.trajectory, moment.now, in_column) >= moment.trajectory.end_time();
  const bool cut_short = moment.halted && is_airborne(moment.vehicle);
  const bool slow = moment.autopilot.speed <= settings_.slow;
  return straight_down && slow && !cut_short ? State::landing : State::guiding;
}

Handover::State Handover::from_landing(const Moment& moment) {
  if (moment.autopilot.landed && moment.autopilot.landing) {
    pace_.abandons = true;
    return State::released;
  }
  if (turned_back_) return State::landing;
  reached_ = follow_while(moment.trajectory, reached_,
                          [&](Vec3 place) { return place.z >= moment.vehicle.z; });
  const bool called_off = !moment.may_move() || moment.halted || !is_bound_down(moment);
  return called_off && is_airborne(moment.vehicle) ? State::engaging : State::landing;
}

bool Handover::is_bound_down(const Situation& situation) const {
  return situation.ready_to_land ||
         (situation.destination && !situation.climbing && ground_.bears(*situation.destination));
}

bool Handover::is_airborne(Vec3 vehicle) const {
  return vehicle.z > ground_.surface_under(flat(vehicle)) + settings_.airborne;
}

}  // namespace tetherplan::runtime
