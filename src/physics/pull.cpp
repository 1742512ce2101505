#include "physics/pull.hpp"

#include <numbers>

namespace tetherplan::physics {
namespace {

constexpr int most_rounds = 100;
// As shares of the excess that makes a tangle.
constexpr double at_rest = 0.01;
constexpr double deflected = 0.2;

std::vector<double> lengths(const CableSet& set) {
  std::vector<double> all;
  for (const Cable& cable : set.cables()) all.push_back(cable.length_from_above());
  return all;
}

/// Pulls in rounds, each the time that a wave takes along half the longest cable, with about
/// critical damping for that cable. A long cable then needs no more rounds than a short one.
void pull_until_still(CableSet& set, bool collide) {
  const CableModel& model = set.model();
  const double wave_speed = std::sqrt(model.pull);
  std::vector<double> before = lengths(set);
  for (int round = 0, still = 0; round < most_rounds && still < 2; ++round) {
    const double crossing = std::max(std::ranges::max(before) / wave_speed, 0.5 * model.pace);
    set.hold(0.5 * crossing,
             {.damping = 2 * std::numbers::pi / crossing, .pulling = true, .collide = collide});
    const std::vector<double> after = lengths(set);
    const bool same = std::ranges::equal(before, after, [&](double a, double b) {
      return std::abs(a - b) < at_rest * model.tangle_excess;
    });
    still = same ? still + 1 : 0;
    before = after;
  }
}

/// The cables that `first` is caught on, directly or not. One that merely lies across a tangle is
/// not deflected by it, and is left out.
std::vector<std::size_t> caught_with(std::size_t first, const CablePairs& touching,
                                     const std::vector<double>& excess, double least) {
  std::vector<std::size_t> group{first};
  for (std::size_t next = 0; next < group.size(); ++next) {
    const std::size_t cable = group[next];
    for (const auto& [a, b] : touching) {
      if (a != cable && b != cable) continue;
      const std::size_t other = a == cable ? b : a;
      if (excess[other] >= least && std::ranges::count(group, other) == 0) group.push_back(other);
    }
  }
  std::ranges::sort(group);
  return group;
}

}  // namespace

void pull_tight(CableSet& set) {
  set.move_to_heights(std::vector<double>(set.cables().size(), 0.0));
  pull_until_still(set, true);
}

Tangles find_tangles(CableSet& set) {
  Tangles tangles{.excess = std::vector<double>(set.cables().size(), 0.0)};
  const CablePairs touching = set.collisions().touching();
  if (touching.empty()) return tangles;

  const std::vector<double> held = lengths(set);
  pull_until_still(set, false);
  const std::vector<double> tight = lengths(set);
  for (std::size_t k = 0; k < held.size(); ++k)
    tangles.excess[k] = std::max(held[k] - tight[k], 0.0);

  const double limit = set.model().tangle_excess;
  std::vector<bool> named(held.size(), false);
  for (std::size_t k = 0; k < held.size(); ++k) {
    if (named[k] || tangles.excess[k] <= limit) continue;
    std::vector<std::size_t> group = caught_with(k, touching, tangles.excess, deflected * limit);
    if (group.size() == 1) group = caught_with(k, touching, tangles.excess, 0);
    for (const std::size_t cable : group) named[cable] = true;
    tangles.groups.push_back(std::move(group));
  }
  return tangles;
}

}  // namespace tetherplan::physics
