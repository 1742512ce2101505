#pragma once

#include <span>
#include <string>
#include <vector>

#include "physics/prisms.hpp"

/// What a taut cable may not touch, and how near it is. Both judges give a cable as the points of a
/// chain, from its base to its robot.
namespace tetherplan::physics {

/// Within these distances of its base, a cable may touch obstacles and the ground [m].
inline constexpr double free_of_obstacles = 1;
inline constexpr double free_of_ground = 2;

/// A gap from a cable's centre line.
struct Gap {
  double size = infinity;  ///< [m]
  Vec3 at;                 ///< On the cable.
  int obstacle = -1;
  bool understated = false;  ///< `size` is only a lower bound, of 0.1 m or more.
};

Gap gap_to_point(std::span<const Vec3> cable, Vec3 point);
Gap gap_between(std::span<const Vec3> cable, std::span<const Vec3> other);
Gap gap_to_obstacles(std::span<const Vec3> cable, const Prisms& prisms);
Gap gap_to_ground(std::span<const Vec3> cable);

/// Half a cable's diameter, but enough that a search in small steps cannot miss it [m].
double thickness_of(const Robot& robot);

/// A cable, and one thing that it may touch.
struct Encounter {
  enum class Kind { strike, touch, snag, ground };

  Kind kind = Kind::ground;
  int cable = 0;
  int other = -1;  ///< The robot that strikes, or whose cable is touched.

  /// All that a team has.
  static std::vector<Encounter> among(int robots);

  /// The gap at which the two touch [m].
  double reach(const Scenario& scenario) const;

  /// As a fault has them. `adjective` goes before "cable", and is empty or ends in a space.
  std::string kind_name() const;
  std::vector<int> robots() const;
  std::string message(const Scenario& scenario, const Gap& gap, const std::string& adjective) const;
};

}  // namespace tetherplan::physics
