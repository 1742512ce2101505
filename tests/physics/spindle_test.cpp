// Measures how much of the planner's bound on a taut cable simulated cables use.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <array>
#include <bit>
#include <numbers>
#include <random>

#include "io/taut_cable.hpp"
#include "physics/reeled_cable.hpp"
#include "physics/space.hpp"
#include "physics/weather.hpp"

namespace tetherplan::test {
namespace {

using physics::ReeledCable;
constexpr double dt = ReeledCable::step_size;
constexpr double pi = std::numbers::pi;

enum class Motion {
  hover,
  reach,      ///< In along the cable, out again, and across to another side and back.
  darts,      ///< Short moves in any direction with no pause.
  resonance,  ///< To and fro across the cable at its own frequency.
};

struct Use {
  double share = 0;           ///< Of the spindle's thickness with its skin.
  double beyond = -infinity;  ///< How far outside those the cable got [m].

  void add(const Use& other) {
    share = std::max(share, other.share);
    beyond = std::max(beyond, other.beyond);
  }
};

/// Of a function on [0, 1] that falls and then rises.
template <class Function>
double least_of(const Function& function) {
  double low = 0;
  double high = 1;
  for (int step = 0; step < 20; ++step) {
    const double cut = 0.49 * (high - low);
    if (function(low + cut) < function(high - cut)) {
      high -= cut;
    } else {
      low += cut;
    }
  }
  return function(low);
}

/// The spindle is the union of upright capsules, one at each share u of the chord.
Use use_at(Vec3 point, const Solid& spindle, double skin) {
  const auto off = [&](double u) {
    const Vec3 top = lerp(spindle.base, spindle.tips[0], u);
    return physics::distance_to_chord(point, top,
                                      top - 4 * u * (1 - u) * spindle.sag * physics::up);
  };
  const auto room = [&](double u) { return 4 * u * (1 - u) * spindle.bow + skin; };
  return {least_of([&](double u) { return off(u) / room(u); }),
          least_of([&](double u) { return off(u) - room(u); })};
}

double widest(Vec3 v) { return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)}); }

/// Appends a move from rest to rest at the robot's limits: a step through three moving averages.
void dash(const Robot& robot, Vec3 to, std::vector<Vec3>& tips) {
  const Vec3 from = tips.back();
  const double far = widest(to - from);
  const double a = robot.max_acceleration.x;
  double rise = a / robot.max_jerk.x;
  double push = std::max(robot.max_velocity.x / a, rise);
  double cruise = far / robot.max_velocity.x;
  if (cruise < push + rise) {
    push = (std::sqrt(rise * rise + 4 * far / a) - rise) / 2;
    if (push < rise) push = rise = std::cbrt(far / (2 * robot.max_jerk.x));
    cruise = push + rise;
  }
  for (int step = 1; step * dt < cruise + push + rise; ++step) {
    double sum = 0;
    for (unsigned set = 0; set < 8; ++set) {
      const double delay = (set & 1U) * cruise + (set >> 1U & 1U) * push + (set >> 2U) * rise;
      const double t = std::max(0.0, step * dt - delay);
      sum += (std::popcount(set) % 2 == 0 ? 1 : -1) * t * t * t / 6;
    }
    tips.push_back(lerp(from, to, sum / (cruise * push * rise)));
  }
}

/// A cable of 3 to 50 g/m and 1 to 10 mm, with its robot 8 to 90 m from the base in any direction.
class Trial {
 public:
  /// @param weights The tension over the most that the chord weighs, unless the bound needs more.
  Trial(unsigned seed, Motion motion, bool windy, double weights) : random_(seed) {
    const double mass = scaled(0.003, 0.05);
    const double chord = scaled(8, 90);
    const Vec3 way = any_way();
    const bool brisk = between(0, 1) < 0.5;
    const auto all = [](double limit) { return Vec3{limit, limit, limit}; };
    robot_ = {.start = base + chord * way,
              .max_velocity = all(brisk ? 2 : 3),
              .max_acceleration = all(brisk ? 3 : 1.5),
              .max_jerk = all(brisk ? 5 : 3),
              .tether_mass = mass,
              .tether_diameter = std::sqrt(4 * mass / (pi * scaled(700, 4000))),
              .base_height = base.z};
    scenario_.planner.max_wind = windy ? between(3, 10) : 0;

    tips_ = {robot_.start};
    if (motion == Motion::reach) {
      const Vec3 aside = base + 0.7 * chord * any_way();
      for (const Vec3 stop : {base + 3 * way, robot_.start, aside, robot_.start}) {
        dash(robot_, stop, tips_);
      }
    }
    for (int k = 0; k < 10 && motion == Motion::darts; ++k) {
      const double far = scaled(0.5, 4);
      dash(robot_, robot_.start + far * any_way(), tips_);
    }
    const TautCable bound = TautCable::of(robot_, max_wind(scenario_));
    double tension = 0;
    for (const Vec3& tip : tips_) {
      robot_.tether_length = std::max(robot_.tether_length, 1.2 * distance(base, tip) + 1);
      tension = std::max(
          {tension, bound.least_tension(tip),
           bound.weight * (weights * distance(base, tip) + std::max(0.0, base.z - tip.z))});
    }
    robot_.tether_tension = tension;
    if (motion == Motion::resonance) {
      const double middle = tension + bound.weight * chord * way.z / 2;
      sway(direction_of(cross(way, any_way())), pi * std::sqrt(middle / mass) / chord);
    }
    tips_.resize(tips_.size() + (motion == Motion::hover ? 15'000 : 2'500), tips_.back());
  }

  Use run() {
    const TautCable bound = TautCable::of(robot_, max_wind(scenario_));
    const double skin = bound.skin - Tether::of(robot_).diameter / 2;
    physics::Weather weather(scenario_, random_);
    ReeledCable cable(scenario_, robot_, tips_.front(), weather.wind());
    Use use;
    for (std::size_t step = 0; step < tips_.size(); ++step) {
      if (step % 10 == 0) weather.step(10 * dt, random_);
      cable.step(tips_[step], weather.wind());
      if (step % 50 != 0) continue;
      const Solid spindle = bound.spindle({&tips_[step], 1}, distance(base, tips_[step]));
      const std::span<const Vec3> points = cable.points();
      for (std::size_t k = 1; k < points.size(); k += 1 + points.size() / 10) {
        use.add(use_at(points[k], spindle, skin));
      }
    }
    return use;
  }

 private:
  static constexpr Vec3 base{0, 0, 250};

  double between(double low, double high) {
    return std::uniform_real_distribution<double>(low, high)(random_);
  }
  double scaled(double low, double high) { return low * std::pow(high / low, between(0, 1)); }
  Vec3 any_way() {
    const double z = between(-1, 1);
    const double bearing = between(0, 2 * pi);
    return lift(std::sqrt(1 - z * z) * Vec2{std::cos(bearing), std::sin(bearing)}, z);
  }

  /// For 30 s, as hard as the limits allow.
  void sway(Vec3 axis, double rate) {
    const double size = std::min({robot_.max_velocity.x, robot_.max_acceleration.x / rate,
                                  robot_.max_jerk.x / (rate * rate), rate / 2}) /
                        (rate * widest(axis));
    for (int step = 1; step <= 15'000; ++step) {
      const double s = std::min({1.0, step / 2'500.0, (15'000 - step) / 2'500.0});
      tips_.push_back(robot_.start +
                      s * s * (3 - 2 * s) * size * std::sin(rate * step * dt) * axis);
    }
  }

  std::mt19937_64 random_;
  Scenario scenario_{.workspace = {{-200, -200, 0}, {200, 200, 500}},
                     .tether_model = TetherModel::taut};
  Robot robot_;
  std::vector<Vec3> tips_;  // One for each step.
};

Use worst_of(unsigned trials, Motion motion, bool windy, double weights) {
  Use worst;
  for (unsigned seed = 1; seed <= trials; ++seed)
    worst.add(Trial(seed, motion, windy, weights).run());
  return worst;
}

TEST(Spindle, HoldsAHoveringCableInWindAtTheLeastTension) {
  const Use use = worst_of(12, Motion::hover, true, 0);
  EXPECT_LT(use.share, 1);
  EXPECT_GT(use.share, 0.3);
}

// Still air is the harder case, since a swing lasts in it.
TEST(Spindle, HoldsAShakenCableInStillAir) {
  for (const Motion motion : {Motion::reach, Motion::darts}) {
    for (const double weights : {0.0, 3.0}) {
      EXPECT_LT(worst_of(8, motion, false, weights).share, 1)
          << static_cast<int>(motion) << " " << weights;
    }
  }
}

// Prints the table in docs/taut-cables.md, with --gtest_also_run_disabled_tests.
TEST(Spindle, DISABLED_Survey) {
  constexpr std::array names{"Hovering", "Long moves", "Short moves", "At resonance"};
  for (std::size_t motion = 0; motion < names.size(); ++motion) {
    for (const bool windy : {false, true}) {
      fmt::print("| {} | {} |", names[motion], windy ? "3 to 10 m/s" : "None");
      for (const double weights : {10.0, 4.0, 2.0, 0.0}) {
        const Use use = worst_of(30, static_cast<Motion>(motion), windy, weights);
        EXPECT_TRUE(std::isfinite(use.share));
        fmt::print(" {:.2f}{} |", use.share,
                   use.beyond > 0 ? fmt::format(" ({:.2f} m)", use.beyond) : "");
      }
      fmt::print("\n");
    }
  }
}

}  // namespace
}  // namespace tetherplan::test
