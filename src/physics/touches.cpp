#include "physics/touches.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "io/robot_traits.hpp"
#include "physics/space.hpp"

namespace tetherplan::physics {
namespace {

/// Obstacles are looked for this far from a cable [m].
constexpr double lookout = 2;

/// No gap is understated as less than this [m].
constexpr double least_understated = 0.1;

/// The least of `measure(a, b, least so far)` over the pieces further than `free` from the base.
template <class Measure>
Gap gap_beyond(double free, std::span<const Vec3> cable, const Measure& measure) {
  const Vec3 base = cable.front();
  std::size_t k = 1;
  while (k < cable.size() && distance(base, cable[k]) <= free) ++k;
  if (k == cable.size()) {
    return {.size = std::max(least_understated, free - distance(base, cable.back())),
            .understated = true};
  }
  // Where that piece leaves the sphere.
  const Vec3 from = cable[k - 1] - base;
  const Vec3 way = direction_of(cable[k] - cable[k - 1]);
  const double ahead = dot(from, way);
  const double out =
      std::sqrt(std::max(0.0, ahead * ahead + free * free - dot(from, from))) - ahead;
  Gap least;
  for (Vec3 last = cable[k - 1] + out * way; k < cable.size(); last = cable[k++]) {
    const Gap gap = measure(last, cable[k], least.size);
    if (gap.size < least.size) least = gap;
  }
  return least;
}

double belly_of(std::span<const Vec3> cable) {
  double belly = 0;
  for (const Vec3& p : cable) {
    belly = std::max(belly, distance_to_chord(p, cable.front(), cable.back()));
  }
  return belly;
}

}  // namespace

Gap gap_to_point(std::span<const Vec3> cable, Vec3 point) {
  Gap least;
  for (std::size_t k = 1; k < cable.size(); ++k) {
    const Vec3 apart = nearest_approach(cable[k - 1], cable[k], point, point).apart;
    if (norm(apart) < least.size) least = {norm(apart), point + apart};
  }
  return least;
}

Gap gap_between(std::span<const Vec3> cable, std::span<const Vec3> other) {
  const double belly = belly_of(other);
  Gap least;
  for (std::size_t k = 1; k < cable.size(); ++k) {
    const Vec3 a = cable[k - 1];
    const Vec3 b = cable[k];
    const double bound = norm(nearest_approach(a, b, other.front(), other.back()).apart) - belly;
    if (bound >= least.size) continue;
    if (bound > belly + least_understated) {  // It is at least a third of the true gap.
      least = {.size = bound, .understated = true};
      continue;
    }
    for (std::size_t m = 1; m < other.size(); ++m) {
      const Approach approach = nearest_approach(a, b, other[m - 1], other[m]);
      if (dot(approach.apart, approach.apart) >= least.size * least.size) continue;
      least = {norm(approach.apart), lerp(a, b, approach.s)};
    }
  }
  return least;
}

Gap gap_to_obstacles(std::span<const Vec3> cable, const Prisms& prisms) {
  return gap_beyond(free_of_obstacles, cable, [&](Vec3 a, Vec3 b, double least) {
    const auto [size, obstacle] = prisms.within(std::min(least, lookout), a, b);
    // Where it touches is found by halving the piece.
    for (int step = 0; step < 8 && obstacle >= 0 && size < least_understated; ++step) {
      const Vec3 middle = lerp(a, b, 0.5);
      (prisms.within(size + 1e-6, a, middle).obstacle >= 0 ? b : a) = middle;
    }
    return Gap{size, a, obstacle, obstacle < 0};
  });
}

Gap gap_to_ground(std::span<const Vec3> cable) {
  return gap_beyond(free_of_ground, cable, [](Vec3 a, Vec3 b, double /*least*/) {
    return a.z < b.z ? Gap{a.z, a} : Gap{b.z, b};
  });
}

double thickness_of(const Robot& robot) { return std::max(Tether::of(robot).diameter / 2, 2.5e-4); }

std::vector<Encounter> Encounter::among(int robots) {
  std::vector<Encounter> all;
  for (int cable = 0; cable < robots; ++cable) {
    all.push_back({Kind::ground, cable});
    all.push_back({Kind::snag, cable});
    for (int other = 0; other < robots; ++other) {
      if (other != cable) all.push_back({Kind::strike, cable, other});
      if (other > cable) all.push_back({Kind::touch, cable, other});
    }
  }
  return all;
}

double Encounter::reach(const Scenario& scenario) const {
  const double own = thickness_of(scenario.robots[cable]);
  if (kind == Kind::strike) return own + scenario.robots[other].radius;
  return kind == Kind::touch ? own + thickness_of(scenario.robots[other]) : own;
}

std::string Encounter::kind_name() const {
  constexpr std::array names{"strike", "touch", "snag", "ground"};
  return names[static_cast<std::size_t>(kind)];
}

std::vector<int> Encounter::robots() const {
  if (kind == Kind::strike) return {other, cable};
  return kind == Kind::touch ? std::vector{cable, other} : std::vector{cable};
}

std::string Encounter::message(const Scenario& scenario, const Gap& gap,
                               const std::string& adjective) const {
  const auto cable_of = [&](int robot) {
    return fmt::format("the {}cable of {}", adjective, scenario.robots[robot].name);
  };
  std::string first = cable_of(cable);
  std::string second = "the ground";
  if (kind == Kind::strike) second = std::exchange(first, scenario.robots[other].name);
  if (kind == Kind::touch) second = cable_of(other);
  if (kind == Kind::snag) second = Prisms::name(gap.obstacle);
  const auto tidy = [](double value) { return std::round(value * 10) / 10 + 0.0; };
  return fmt::format("{} touches {} at ({:.1f}, {:.1f}, {:.1f})", first, second, tidy(gap.at.x),
                     tidy(gap.at.y), tidy(gap.at.z));
}

}  // namespace tetherplan::physics
