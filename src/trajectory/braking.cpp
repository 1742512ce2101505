#include "trajectory/braking.hpp"

#include "trajectory/cubic.hpp"

namespace tetherplan {
namespace {

/// Limits are tested this often in each piece, and to this share, which covers what lies between.
constexpr int samples_per_piece = 32;
constexpr double usable = 0.96;

/// Durations are tried from the shortest [s], each this much longer than the last.
constexpr double shortest = 0.05;
constexpr double growth = 1.05;

/// Shares of the duration: for waiting until the spline has jerk to spare, and of the rest, for
/// the onset and for the release.
constexpr std::array waits{0.0, 0.1, 0.2, 0.35, 0.5};
constexpr std::array ramps{0.5, 0.3, 0.7, 0.15, 0.85, 0.05};

/// Path time since the start, and its first three derivatives.
struct Pace {
  double time = 0;
  double rate = 1;
  double slope = 0;
  double jerk = 0;

  Pace after(double t) const {
    return {time + t * (rate + t / 2 * (slope + t / 3 * jerk)), rate + t * (slope + t / 2 * jerk),
            slope + t * jerk, jerk};
  }
};

struct Phase {
  double duration = 0;
  Pace first;
};

std::array<Phase, 3> phases_of(const Braking& braking) {
  const double slope = -1 / (braking.onset / 2 + braking.hold + braking.release / 2);
  const Pace onset{.jerk = slope / braking.onset};
  Pace hold = onset.after(braking.onset);
  hold.jerk = 0;
  Pace release = hold.after(braking.hold);
  release.jerk = -slope / braking.release;
  return {{{braking.onset, onset}, {braking.hold, hold}, {braking.release, release}}};
}

Pace pace_at(const Braking& braking, double time) {
  double left = time - braking.start;
  Pace last;
  for (const Phase& phase : phases_of(braking)) {
    if (left < phase.duration) return phase.first.after(left);
    left -= phase.duration;
    last = phase.first.after(phase.duration);
  }
  return {.time = last.time, .rate = 0};
}

State slowed(const State& state, const Pace& pace) {
  return {state.position, pace.rate * state.velocity,
          pace.rate * pace.rate * state.acceleration + pace.slope * state.velocity};
}

Vec3 spline_jerk(std::span<const Vec3> q, double step, double elapsed) {
  const double knots = elapsed / step;
  if (knots < 0 || knots >= static_cast<double>(q.size() - 3)) return {};
  const auto k = static_cast<std::size_t>(knots);
  return (q[k + 3] - q[k] + 3 * (q[k + 1] - q[k + 2])) / (step * step * step);
}

bool keeps_limits(const SplineLimits& limits, std::span<const Vec3> points, double epoch,
                  const Braking& braking) {
  const double spacing = limits.step / samples_per_piece;
  const auto fits = [&](const Pace& pace) {
    const double elapsed = braking.start - epoch + pace.time;
    const State state = spline_state(points, limits.step, elapsed);
    const Vec3 acceleration = slowed(state, pace).acceleration / usable;
    const Vec3 added = 3 * pace.rate * pace.slope * state.acceleration + pace.jerk * state.velocity;
    // The spline's jerk steps at a knot, so the pieces on both sides of one count.
    for (const double aside : {-spacing, spacing}) {
      const Vec3 own = spline_jerk(points, limits.step, elapsed + aside * pace.rate);
      const Vec3 jerk = (pace.rate * pace.rate * pace.rate * own + added) / usable;
      for (int axis = 0; axis < 3; ++axis) {
        const Interval range = limits.acceleration[axis];
        if (along(acceleration, axis) < range.low || along(acceleration, axis) > range.high ||
            std::abs(along(jerk, axis)) > along(limits.jerk, axis)) {
          return false;
        }
      }
    }
    return true;
  };
  const std::array phases = phases_of(braking);
  const auto fits_throughout = [&](double gap) {
    return std::ranges::all_of(phases, [&](const Phase& phase) {
      const int parts = static_cast<int>(std::ceil(phase.duration / gap));
      for (int k = 0; k <= parts && parts > 0; ++k) {
        if (!fits(phase.first.after(phase.duration * k / parts))) return false;
      }
      return true;
    });
  };
  return fits_throughout(limits.step) && fits_throughout(spacing);  // Most fail the coarse test.
}

}  // namespace

double Braking::path_time(double time) const {
  return *this && time > start ? start + pace_at(*this, time).time : time;
}

State Braking::state(std::span<const Vec3> points, double step, double epoch, double time) const {
  if (!*this || time <= start) return spline_state(points, step, time - epoch);
  const Pace pace = pace_at(*this, time);
  return slowed(spline_state(points, step, start - epoch + pace.time), pace);
}

Braking plan_braking(const SplineLimits& limits, std::span<const Vec3> points, double epoch,
                     double now) {
  const double left = epoch + static_cast<double>(points.size() - 3) * limits.step - now;
  for (int k = 0; shortest * std::pow(growth, k) < left; ++k) {
    const double duration = shortest * std::pow(growth, k);
    for (const double wait : waits) {
      const double rest = (1 - wait) * duration;
      for (const double onset : ramps) {
        for (const double release : ramps) {
          const double hold = 1 - onset - release;
          if (hold < -limit_tolerance) continue;
          const Braking braking{now + wait * duration, onset * rest,
                                hold > limit_tolerance ? hold * rest : 0, release * rest};
          if (keeps_limits(limits, points, epoch, braking)) return braking;
        }
      }
    }
  }
  return {};
}

}  // namespace tetherplan
