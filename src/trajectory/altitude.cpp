#include "trajectory/altitude.hpp"

namespace tetherplan {
namespace {

/// The point after a, b and c that gains most on the target, and still stops short of it with
/// `left` more points.
double next_point(const AxisLimits& axis, double a, double b, double c, const AltitudeTarget& aim,
                  int left) {
  constexpr int halvings = 40;
  const double target = aim.height;
  const Interval window = axis.window(a, b, c);
  double safe = window.clamp(c);
  const double side = target >= axis.stop(b, c, safe).at ? 1 : -1;
  // The limit on jerk may keep it going fast, so the failsafes of its hardest stop count too.
  const auto gentle = [&](double next) {
    std::array p{b, c, next};
    for (int k = 0; k <= left && aim.overshoot > 0; ++k) {
      if (side * (p[2] + aim.overshoot * (p[2] - p[1]) - target) > aim.overrun) return false;
      if (axis.can_stop(p[0], p[1], p[2])) break;
      p = {p[1], p[2], axis.brake(p[0], p[1], p[2])};
    }
    return true;
  };
  const auto stops_in_time = [&](double next) {
    const AxisLimits::Stop stop = axis.stop(b, c, next);
    return stop.points <= left && side * (stop.at - target) <= 0 && gentle(next);
  };
  double bold = window.clamp(target);
  if (std::abs(bold - target) < limit_tolerance && axis.can_stop(b, c, target) && gentle(target)) {
    return target;
  }
  bold = side > 0 ? window.high : window.low;
  if (stops_in_time(bold)) return bold;
  for (int k = 0; k < halvings; ++k) {
    const double middle = (safe + bold) / 2;
    (stops_in_time(middle) ? safe : bold) = middle;
  }
  return safe;
}

}  // namespace

int altitude_profile(const AxisLimits& axis, std::array<double, 3> from,
                     const AltitudeTarget& target, std::span<double> out) {
  auto [a, b, c] = from;
  const int count = static_cast<int>(out.size());
  int moving = 0;
  for (int k = 0; k < count; ++k) {
    out[k] = next_point(axis, a, b, c, target, count - 1 - k);
    if (out[k] != c) moving = k + 1;
    a = b;
    b = c;
    c = out[k];
  }
  return axis.can_stop(a, b, c) ? moving : count + 1;
}

}  // namespace tetherplan
