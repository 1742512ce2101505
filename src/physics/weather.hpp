#pragma once

#include <optional>
#include <random>

#include "geometry/vec.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::physics {

/// A Gauss-Markov process on each axis: noise that forgets its past over `memory` seconds.
class Drift {
 public:
  Drift(double deviation, double memory) : deviation_(deviation), memory_(memory) {}

  void step(double duration, std::mt19937_64& random);
  Vec3 value() const { return value_; }

 private:
  double deviation_;
  double memory_;
  std::normal_distribution<double> normal_;
  Vec3 value_;
};

/// The scenario's wind and gusts. For taut cables in a scenario that has neither, it is the
/// `max_wind` that they were planned for, with lulls, and from every side in turn.
class Weather {
 public:
  Weather(const Scenario& scenario, std::mt19937_64& random);

  void step(double duration, std::mt19937_64& random);

  /// Replaces the wind that the gusts are about.
  void set_steady(Vec3 wind);

  Vec3 wind() const;  ///< [m/s]

 private:
  Vec3 steady_;
  Drift gust_;
  double most_ = infinity;
  std::optional<double> bearing_;  // Of a wind that veers [rad].
};

}  // namespace tetherplan::physics
