#include "check/motion.hpp"

#include <fmt/format.h>

#include "check/noise.hpp"
#include "io/point_text.hpp"

namespace tetherplan::checker {
namespace {

constexpr std::string_view axes = "xyz";

bool at_rest(const Track& track, std::size_t k) {
  constexpr double still = 0.01;  // [m/s] and [m/s^2]
  for (int axis = 0; axis < 3; ++axis) {
    if (std::abs(along(track.velocity[k], axis)) > still) return false;
    if (std::abs(along(track.acceleration[k], axis)) > still) return false;
  }
  return true;
}

/// The range of a quantity on each axis.
struct Range {
  const char* quantity;
  const char* unit;
  Vec3 min;
  Vec3 max;
  bool binds_autopilot = false;  ///< In take-off and landing.
};

/// An autopilot takes off and lands at speeds of its own. Faster than these is a fall or a
/// runaway [m/s].
constexpr double fastest_take_off = 3;
constexpr double fastest_landing = 2;

/// A vehicle gains on its setpoint by no more than this share of its speed limit.
constexpr double fastest_catch_up = 0.2;

class MotionJudge {
 public:
  MotionJudge(const Flight& flight, int robot, Findings& findings)
      : flight_(flight),
        number_(robot),
        member_(flight.members[robot]),
        robot_(*member_.robot),
        track_(*member_.track),
        axis_count_(flight.has_altitude ? 3 : 2),
        findings_(findings) {}

  void judge() {
    start();
    workspace();
    note_vertical_legs();
    if (flight_.motion == Motion::flown) return;
    const Range speed{"velocity", "m/s", robot_.min_velocity.value_or(-robot_.max_velocity),
                      robot_.max_velocity, true};
    const Range push{"acceleration", "m/s^2",
                     robot_.min_acceleration.value_or(-robot_.max_acceleration),
                     robot_.max_acceleration};
    values(track_.velocity, speed);
    values(track_.acceleration, push);
    if (member_.exact) {
      smoothness();
      if (member_.take_off || member_.landing) mean_rates(track_.position, member_.slack, speed);
    } else {
      mean_rates(track_.position, member_.slack, speed, leeway());
      mean_rates(track_.velocity, slack_of(track_.velocity), push);
    }
  }

 private:
  /// How far a measured position may be from the setpoint, for which the scenario's limits are [m].
  double leeway() const {
    const bool measured = flight_.motion == Motion::planned && !member_.exact;
    return measured ? flight_.scenario.planner.tracking_margin.value_or(0) : 0;
  }

  double slack_of(std::span<const Vec3> column) const {
    return member_.noisy ? std::max(rounding, scatter(track_.t, column)) : rounding;
  }

  // A measured position is on the start as it would be on a goal.
  void start() {
    if (member_.take_off) return;
    const double off = flight_.apart(track_.position.front(), robot_.start);
    const double allowed =
        member_.slack + (member_.exact ? 0 : flight_.scenario.mission.goal_tolerance);
    if (off > allowed) {
      findings_.fault("start", track_.t.front(), {number_},
                      fmt::format("begins {:.3f} m from its start", off));
    } else if (member_.exact && !at_rest(track_, 0)) {
      findings_.fault("start", track_.t.front(), {number_}, "is not at rest when the log begins");
    }
  }

  void note_vertical_legs() {
    if (const auto& leg = member_.take_off) {
      findings_.note({number_}, fmt::format("takes off from {}, until t = {:.2f} s",
                                            point_text(leg->pad), track_.t[leg->last]));
    }
    if (const auto& leg = member_.landing) {
      findings_.note({number_}, fmt::format("lands at {}, from t = {:.2f} s", point_text(leg->pad),
                                            track_.t[leg->first]));
    }
  }

  void workspace() {
    const Workspace& box = flight_.scenario.workspace;
    for (std::size_t k = 0; k < track_.t.size(); ++k) {
      for (int axis = 0; axis < axis_count_; ++axis) {
        const double value = along(track_.position[k], axis);
        const double out = std::max(along(box.min, axis) - value, value - along(box.max, axis));
        if (out <= member_.slack + leeway()) continue;
        if (axis == 2 && value < box.min.z && member_.in_vertical_leg(k)) continue;
        findings_.fault("workspace", track_.t[k], {number_},
                        fmt::format("leaves the workspace by {:.3f} m in {}", out, axes[axis]),
                        out);
      }
    }
  }

  /// `values` are those of the samples from `first` to `last`.
  void hold(std::size_t first, std::size_t last, Vec3 values, double slack, Range range) {
    if (member_.in_vertical_leg(first) || member_.in_vertical_leg(last)) {
      if (!range.binds_autopilot) return;
      range.min.z = std::min(range.min.z, -fastest_landing);
      range.max.z = std::max(range.max.z, fastest_take_off);
    }
    for (int axis = 0; axis < axis_count_; ++axis) {
      const double value = along(values, axis);
      const double limit = along(value < 0 ? range.min : range.max, axis);
      if (std::abs(value) <= std::abs(limit) + slack) continue;
      findings_.fault("limits", track_.t[last], {number_},
                      fmt::format("reaches {:.3f} {} in {}; its {} limit is {:g}", value,
                                  range.unit, axes[axis], range.quantity, limit),
                      std::abs(value - limit));
    }
  }

  void values(std::span<const Vec3> column, const Range& range) {
    const double slack = slack_of(column);
    for (std::size_t k = 0; k < column.size(); ++k) hold(k, k, column[k], slack, range);
  }

  // A mean rate of change is one that the robot had at some moment. Short spans show leaps, and
  // long ones see through noise. The limits are the setpoint's, and a vehicle that is within
  // `margin` of that passes them when it catches up.
  void mean_rates(std::span<const Vec3> column, double slack, const Range& range,
                  double margin = 0) {
    constexpr double stamp_error = 0.02;  // [s]
    const double fastest = fastest_catch_up * std::max(range.max.x, range.max.y);
    for (const std::size_t span : {1U, 4U, 16U, 64U, 256U}) {
      for (std::size_t k = span; k < column.size(); ++k) {
        const double dt = track_.t[k] - track_.t[k - span] + stamp_error;
        const double allowed = 2 * slack / dt + rounding + std::min(2 * margin / dt, fastest);
        hold(k - span, k, (column[k] - column[k - span]) / dt, allowed, range);
      }
    }
  }

  // With jerk at most j, the trapezium rule is off by less than j dt^3 in position and j dt^2 / 2
  // in velocity.
  void smoothness() {
    for (std::size_t k = 1; k < track_.t.size(); ++k) {
      if (member_.in_vertical_leg(k - 1) && member_.in_vertical_leg(k)) continue;
      const double dt = track_.t[k] - track_.t[k - 1];
      const auto leap = [&](const std::vector<Vec3>& column, const std::vector<Vec3>& rate) {
        return column[k] - column[k - 1] - dt / 2 * (rate[k] + rate[k - 1]);
      };
      const Vec3 in_position = leap(track_.position, track_.velocity);
      const Vec3 in_velocity = leap(track_.velocity, track_.acceleration);
      for (int axis = 0; axis < axis_count_; ++axis) {
        const double jerk = along(robot_.max_jerk, axis);
        const double step =
            std::abs(along(track_.acceleration[k] - track_.acceleration[k - 1], axis));
        if (step > jerk * dt + rounding) {
          findings_.fault("jerk", track_.t[k], {number_},
                          fmt::format("changes its acceleration in {} by {:.3f} m/s^2 in {:.3f} s; "
                                      "its jerk limit is {:g}",
                                      axes[axis], step, dt, jerk),
                          step);
        }
        jump(k, axis, in_position, jerk * dt * dt * dt, "position", "m");
        jump(k, axis, in_velocity, jerk * dt * dt / 2, "velocity", "m/s");
      }
    }
  }

  void jump(std::size_t k, int axis, Vec3 leap, double allowed, const char* quantity,
            const char* unit) {
    const double size = std::abs(along(leap, axis));
    if (size <= allowed + rounding) return;
    findings_.fault("continuity", track_.t[k], {number_},
                    fmt::format("jumps by {:.3f} {} in {} {}", size, unit, axes[axis], quantity),
                    size);
  }

  const Flight& flight_;
  int number_;
  const Member& member_;
  const Robot& robot_;
  const Track& track_;
  int axis_count_;
  Findings& findings_;
};

// Noise would add length to a robot that stands still, so only steps well above it are summed.
double travelled(const Member& member) {
  const double least = member.noisy ? 4 * member.slack : 0;
  Vec3 last = member.track->position.front();
  double sum = 0;
  for (const Vec3& position : member.track->position) {
    if (distance(last, position) < least) continue;
    sum += distance(last, position);
    last = position;
  }
  return sum + distance(last, member.track->position.back());
}

void list_unchecked(const Flight& flight, std::vector<std::string>& unchecked) {
  bool no_velocity = false;
  bool no_acceleration = false;
  bool autopilot = false;
  double slack = 0;
  double gap = 0;
  for (const Member& member : flight.members) {
    const std::vector<double>& t = member.track->t;
    no_velocity |= member.track->velocity.empty();
    no_acceleration |= member.track->acceleration.empty();
    if (member.noisy) slack = std::max(slack, member.slack);
    autopilot |= member.take_off || member.landing;
    if (!member.take_off) gap = std::max(gap, t.front() - flight.ticks.front());
    if (!member.landing) gap = std::max(gap, flight.ticks.back() - t.back());
    for (std::size_t k = 1; k < t.size(); ++k) gap = std::max(gap, t[k] - t[k - 1]);
  }
  const Workspace& box = flight.scenario.workspace;
  if (!flight.has_altitude && box.max.z > 0) {
    unchecked.emplace_back("altitude, and the cable that it takes: the log has no z");
  }
  if (flight.motion == Motion::planned) {
    if (no_velocity) {
      unchecked.emplace_back(
          "velocity limits, except on the mean between samples: the log has no velocities");
    }
    if (no_acceleration) {
      unchecked.push_back(fmt::format("acceleration limits{}: the log has no accelerations",
                                      no_velocity ? "" : ", except on the mean between samples"));
    }
    if (no_velocity || no_acceleration || slack > 0) {
      unchecked.emplace_back(
          "jerk, continuity and exact rest: they need velocities and accelerations with no noise");
    }
  }
  if (autopilot) {
    unchecked.emplace_back(
        "acceleration and jerk in take-off and landing: an autopilot flies those");
  }
  if (slack > 0) {
    unchecked.push_back(
        fmt::format("faults smaller than {:.3f} m: the positions scatter that much", slack));
  }
  if (gap > fine_interval) {
    unchecked.push_back(fmt::format(
        "motion between samples, which are up to {:.2f} s apart: it is taken to be straight", gap));
  }
}

}  // namespace

void judge_motion(const Flight& flight, Findings& findings) {
  for (int robot = 0; robot < flight.size(); ++robot) {
    MotionJudge(flight, robot, findings).judge();
    findings.verdict.mean_distance_m += travelled(flight.members[robot]) / flight.size();
  }
  list_unchecked(flight, findings.verdict.not_checked);
}

// From positions alone: it moved no further in the last moments than one that was stopping could.
bool ends_at_rest(const Member& member) {
  const Track& track = *member.track;
  std::size_t k = track.t.size() - 1;
  if (member.exact) return at_rest(track, k);
  constexpr double window = 0.25;  // [s]
  constexpr double hover = 0.08;   // [m]
  while (k > 0 && track.t.back() - track.t[k] < window) --k;
  const double dt = track.t.back() - track.t[k];
  const Robot& robot = *member.robot;
  const double stopping =
      std::min(norm(robot.max_jerk) * dt * dt * dt / 6,
               norm(either_way(robot.max_acceleration, robot.min_acceleration)) * dt * dt / 2);
  return distance(track.position[k], track.position.back()) <= stopping + hover + 2 * member.slack;
}

}  // namespace tetherplan::checker
