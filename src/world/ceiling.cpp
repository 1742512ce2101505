#include "world/ceiling.hpp"

namespace tetherplan {
namespace {

/// What statics does not give, fitted to simulated cables. "Liveliness" is the root of the speed
/// beyond a creep, and "tautness" the root of the sag that the reel alone would give.
struct Fit {
  /// A cable swings this far out, however little it is pulled [m].
  double swing = 0.95;
  /// A reel that friction can hold back takes up the loop in a rush, and a whip runs up to the
  /// aircraft. That swings this far for each tautness.
  double whip = 0.58;

  // The pull.

  /// Factors on the reel's tension, on friction, and on the pull that accelerates the cable.
  double reel = 1.35;
  double friction = 1.6;
  double jolt = 1.5;
  /// A robot gains its speed in no less than this [s].
  double run_up = 0.5;
  /// A corner grips this many times as hard as the capstan equation says.
  double bite = 3;
  /// A robot that has come back drags a loop: this many times its tight cable and a little more
  /// [m], up to the longest [m] times the friction that keeps the reel from taking it in.
  double loop = 3.5;
  double least_loop = 3;
  double longest_loop = 80;

  // The air. Its drag is counted in weights of the cable.

  /// It pulls on this much of the cable [m], and leans it by this share of its drag.
  double windage = 16;
  double lean = 0.3;
  /// Beyond this drag a loop streams. It then rises so far for each weight more [m], times the
  /// friction that keeps it slack.
  double streaming_drag = 1.35;
  double streaming_rise = 9;

  // A slack cable that comes tight.

  /// `Ceiling::snatch` for each liveliness, more for each tautness, and at rest for the square of
  /// the friction and for each tautness, once this much cable is dragged [m].
  double snatch = 170;
  double taut_snatch = 24;
  double resting_snatch = 500;
  double reeled_snatch = 8;
  double resting_length = 28;
  /// The rush of a loop ends in a snatch along the tight cable: this much for each metre of the
  /// reel's own sag [m^2] in place of `reeled_snatch`, once that cable is this long [m].
  double looped_snatch = 7;
  double looped_length = 4;
  /// The flick's radius at rest [m], up to this share of the tether; for each liveliness, and more
  /// for each tautness.
  double flick_radius = 1.5;
  double most_of_tether = 0.1;
  double lively_radius = 0.85;
  double taut_radius = 1;
  /// Its height [m], and more for each liveliness, tautness and metre of altitude. It never passes
  /// `flick_overshoot` times the altitude.
  double flick_height = 0.5;
  double lively_height = 0.15;
  double taut_height = 0.28;
  double flick_share = 0.3;
  double flick_overshoot = 1.4;
  /// A loop comes in at about the speed of a fall through the reel's own sag. For each metre of
  /// that beyond a gentle one [m], its flick is this much wider and higher.
  double gentle_sag = 2.6;
  double rushed_radius = 0.8;
  double rushed_height = 0.2;
};
constexpr Fit fit;

}  // namespace

double Ceiling::reach(double altitude, double height) const {
  const double top = altitude + margin;
  if (sag == 0 || altitude <= 0 || top <= ground_height) return 0;
  height = std::max(height, ground_height);
  const double apex = top + streaming;
  double span = 0;
  if (apex > height) {
    // Between two heights, a catenary spans less than the parabola z = x^2 / 2a does.
    const double hung = std::sqrt(2 * sag) * (std::sqrt(apex) - std::sqrt(height));
    // A snatch carries furthest from four times the height, so higher aircraft count as there.
    const double from = std::min(apex, 4 * height);
    const double snatched = std::sqrt(2 * snatch / from) * (1 - std::sqrt(height / from));
    span = std::sqrt(swing * swing + hung * hung + snatched * snatched) + lean * (apex - height);
  }
  if (height < std::min(fit.flick_overshoot * top, flick_height + fit.flick_share * top)) {
    span = std::max(span, flick_radius);
  }
  return span > 0 ? std::min(span, length) + margin : 0;
}

std::array<Ceiling::Ring, 4> Ceiling::rings(double altitude) const {
  std::array<Ring, 4> rings;
  for (std::size_t k = 0; k < rings.size(); ++k) {
    const double share = static_cast<double>(k) / (rings.size() - 1);
    const double height = std::lerp(ground_height, std::max(altitude, ground_height), share);
    rings[k] = {height, reach(altitude, height - 1e-6)};
  }
  return rings;
}

double Ceiling::above_flicks(double depth) const {
  return (flick_height + fit.flick_share * margin + depth) / (1 - fit.flick_share);
}

double reel_sag(const Tether& tether) { return tether.tension / (tether.mass * gravity); }

HangingCable::HangingCable(const Tether& tether, double length, double wind, double acceleration,
                           double margin)
    : length_(length),
      reel_sag_(reel_sag(tether)),
      friction_(tether.friction),
      drag_(air_drag * tether.diameter / (tether.mass * gravity)),
      wind_(wind),
      acceleration_(acceleration),
      margin_(margin) {}

Ceiling HangingCable::ceiling(CableRun run, double speed) const {
  if (length_ == 0) return {};
  const double excess = std::max(0.0, speed - creep_speed);
  const double liveliness = std::sqrt(excess);
  const double airspeed = wind_ + creep_speed + excess;
  const double drag = drag_ * airspeed * airspeed;
  const double acceleration = std::min(acceleration_, excess / fit.run_up);
  const double tautness = std::sqrt(reel_sag_);
  const double dragged = std::max(run.length, std::min({fit.loop * run.length + fit.least_loop,
                                                        fit.longest_loop * friction_, length_}));
  const double pull = fit.reel * reel_sag_ +
                      dragged * (fit.friction * friction_ + fit.jolt * acceleration / gravity);
  constexpr double locked = 20;  // By then only the length bounds the reach.
  const double grip =
      run.turning > 0 ? std::exp(std::min(fit.bite * friction_ * run.turning, locked)) : 1;
  const bool loops = friction_ * length_ > reel_sag_;
  const double looped = loops ? std::min(1.0, run.length / fit.looped_length) : 0;
  const double rush = looped * std::max(0.0, reel_sag_ - fit.gentle_sag);
  const double gripped = fit.resting_snatch * friction_ * friction_;
  const double resting_snatch = loops ? (gripped + fit.looped_snatch * reel_sag_) * looped
                                      : (gripped + fit.reeled_snatch * tautness) *
                                            std::min(1.0, dragged / fit.resting_length);
  return {.sag = grip * pull + fit.windage * drag,
          .swing = std::max(fit.swing, loops ? fit.whip * tautness : 0),
          .snatch = (fit.snatch + fit.taut_snatch * tautness) * liveliness + resting_snatch,
          .lean = fit.lean * drag,
          .streaming = fit.streaming_rise * friction_ * std::max(0.0, drag - fit.streaming_drag),
          .flick_radius = std::min(fit.flick_radius, fit.most_of_tether * length_) +
                          (fit.lively_radius + fit.taut_radius * tautness) * liveliness +
                          fit.rushed_radius * rush,
          .flick_height = fit.flick_height + fit.lively_height * liveliness +
                          fit.taut_height * tautness + fit.rushed_height * rush,
          .length = length_,
          .margin = margin_};
}

}  // namespace tetherplan
