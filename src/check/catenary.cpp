#include "check/catenary.hpp"

#include <optional>

#include "io/robot_traits.hpp"

namespace tetherplan::checker {
namespace {

struct Hang {
  double k = 0;       ///< Half the span, over the catenary's parameter.
  double length = 0;  ///< [m]
};

// A catenary that spans h and rises v has the length l(k) = sqrt(v^2 + (h sinh(k) / k)^2), and the
// tensions at its ends, as lengths of cable, add up to l / tanh(k). They differ by v. So k is a
// root of (2 pull + v) tanh(k) - l(k). That is concave, so Newton's method climbs to the first
// root, which is the stable one, or passes the summit if there is none.
std::optional<Hang> hang(double span, double rise, double pull) {
  constexpr int most_steps = 60;
  const double ends = 2 * pull + rise;
  const double chord = std::sqrt(span * span + rise * rise);
  if (!(ends > chord)) return std::nullopt;
  Hang found{chord / ends, chord};
  if (found.k < 1e-7) return found;
  for (int step = 0; step < most_steps; ++step) {
    const double grown = std::expm1(found.k);
    const double sinh = grown * (grown + 2) / (2 * (grown + 1));
    const double cosh = grown + 1 - sinh;
    const double level = span * sinh / found.k;
    found.length = std::sqrt(level * level + rise * rise);
    const double lack = found.length - ends * sinh / cosh;
    if (lack <= 1e-9 * chord) break;
    const double slope =
        ends / (cosh * cosh) - level * (span * cosh - level) / (found.k * found.length);
    if (!(slope > 0)) return std::nullopt;
    found.k += lack / slope;
  }
  return found;
}

}  // namespace

Catenary::Catenary(const Robot& robot, Vec3 tip) : Catenary(base_of(robot), tip) {
  const Tether tether = Tether::of(robot);
  const double span = distance(flat(base_), flat(tip));
  const double rise = tip.z - base_.z;
  pull_ = tether.tension / (tether.mass * gravity);
  const auto found = hang(span, rise, pull_);
  held_ = found.has_value();
  if (!found || span < 1e-6 || found->k < 1e-7) return;
  length_ = found->length;
  level_ = span / (2 * found->k);
  rising_ = rise * (pull_ + rise / 2) / length_ - length_ / 2;
}

// It lies within the ellipse that a string of its length draws round its ends.
double Catenary::belly() const {
  if (level_ == 0) return 0;
  return std::sqrt(std::max(0.0, length_ * length_ - dot(tip_ - base_, tip_ - base_))) / 2;
}

Vec3 Catenary::at(double share) const {
  if (level_ == 0) return lerp(base_, tip_, share);
  const double along = share * length_;
  const double rising = rising_ + along;
  const double pull = std::sqrt(level_ * level_ + rising * rising);
  // The exponential of the arc sinh of the slope, in the form that does not cancel.
  const auto steepness = [this](double upwards, double whole) {
    return upwards > 0 ? (whole + upwards) / level_ : level_ / (whole - upwards);
  };
  const double out = level_ * std::log(steepness(rising, pull) / steepness(rising_, pull_));
  return base_ + lift(out * unit(flat(tip_ - base_)), along * (rising + rising_) / (pull + pull_));
}

Catenary::Points Catenary::points() const {
  Points points;
  for (int k = 0; k < pieces; ++k) points[k] = at(static_cast<double>(k) / pieces);
  points.back() = tip_;
  return points;
}

double tension_to_hold(const Robot& robot, Vec3 tip) {
  const Vec3 chord = tip - base_of(robot);
  double low = 0;
  double high = 2 * norm(chord);
  for (int step = 0; step < 40; ++step) {
    const double middle = (low + high) / 2;
    (hang(norm(flat(chord)), chord.z, middle) ? high : low) = middle;
  }
  return high * Tether::of(robot).mass * gravity;
}

}  // namespace tetherplan::checker
