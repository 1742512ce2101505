#pragma once

#include <span>

#include "geometry/solid.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// The bound on one robot's taut cable: a spindle round the chord from its base. Weight sags it,
/// and wind and motion bow it any way. docs/taut-cables.md derives it.
struct TautCable {
  /// Within these distances of its base, a cable may touch obstacles and the ground [m].
  static constexpr double free_of_obstacles = 1;
  static constexpr double free_of_ground = 2;

  Vec3 base;
  double weight = 0;    ///< [N/m]
  double load = 0;      ///< The most from wind and motion [N/m].
  double diameter = 0;  ///< [m]
  double length = 0;    ///< On the full reel [m].
  double speed = 0;     ///< Its robot's highest [m/s].

  // `with_tension` sets these.
  double tension = 0;  ///< At the reel [N].
  double skin = 0;     ///< Room that is kept all round the spindle [m].
  double swing = 0;    ///< The least bow, as a share of the chord.

  /// @pre The robot has a `tether_mass` and a `tether_tension`.
  static TautCable of(const Robot& robot, double wind);

  TautCable with_tension(double pull) const;

  /// The least tension at the reel for which the bound holds with its tip there [N].
  double least_tension(Vec3 tip) const;

  /// Where the cable can be with its tip anywhere in the hull of `tips`, or `wander` from there.
  /// @param chord No tip that counts is further from the base [m].
  /// @pre The tension is no less than `least_tension` for those.
  Solid spindle(std::span<const Vec3> tips, double chord, double wander = 0) const;

  /// The same without a part that is all within `radius` of the base. `from` is over 1 if all is.
  static Solid beyond(double radius, Solid spindle, double chord);

  /// The most cable that it takes to span the chord of this spindle [m].
  static double length_of(const Solid& spindle, double chord);
};

}  // namespace tetherplan
