#include "physics/weather.hpp"

#include <numbers>

#include "io/robot_traits.hpp"
#include "physics/space.hpp"

namespace tetherplan::physics {
namespace {

constexpr double gust_memory = 2;  // [s]

// Of the wind that stands in for `max_wind`.
constexpr double turbulence = 0.15;  // The gusts' share of it, as over open ground.
constexpr double veer_period = 60;   // Slow beside a cable's swing, and within most missions [s].

constexpr double full_turn = 2 * std::numbers::pi;

}  // namespace

void Drift::step(double duration, std::mt19937_64& random) {
  if (deviation_ == 0) return;
  const double kept = std::exp(-duration / memory_);
  const Vec3 draw{normal_(random), normal_(random), normal_(random)};
  value_ = kept * value_ + (deviation_ * std::sqrt(1 - kept * kept)) * draw;
}

Weather::Weather(const Scenario& scenario, std::mt19937_64& random)
    : steady_(scenario.physics.wind), gust_(scenario.physics.gust, gust_memory) {
  const bool given = steady_ != Vec3{} || scenario.physics.gust > 0;
  if (given || scenario.tether_model != TetherModel::taut || max_wind(scenario) == 0) return;
  most_ = max_wind(scenario);
  gust_ = Drift(turbulence * most_, gust_memory);
  bearing_ = std::uniform_real_distribution<double>(0, full_turn)(random);
  step(0, random);
}

void Weather::step(double duration, std::mt19937_64& random) {
  gust_.step(duration, random);
  if (!bearing_) return;
  *bearing_ += full_turn * duration / veer_period;
  steady_ = {most_ * std::cos(*bearing_), most_ * std::sin(*bearing_), 0};
}

void Weather::set_steady(Vec3 wind) {
  steady_ = wind;
  most_ = infinity;
  bearing_.reset();
}

Vec3 Weather::wind() const { return capped(steady_ + gust_.value(), most_); }

}  // namespace tetherplan::physics
