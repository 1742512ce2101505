#pragma once

#include <array>

#include "io/robot_traits.hpp"

namespace tetherplan {

/// A cable below this height lies on the ground, where robots pass over it [m].
inline constexpr double ground_height = 0.25;

/// At up to this speed an aircraft's cable hangs as it does at rest [m/s].
inline constexpr double creep_speed = 0.3;

/// What there is to drag: a tight cable's length, and the angles that it turns through.
struct CableRun {
  double length = 0;   ///< [m]
  double turning = 0;  ///< [rad]

  friend CableRun larger(CableRun a, CableRun b) {
    return {std::max(a.length, b.length), std::max(a.turning, b.turning)};
  }
};

/// A surface round an aircraft, highest in the middle, that its cable stays under. By default there
/// is none. docs/hanging-cables.md derives it.
struct Ceiling {
  double sag = 0;           ///< The catenary's parameter: the horizontal pull over the weight [m].
  double swing = 0;         ///< How far out it can be even just below the aircraft [m].
  double snatch = 0;        ///< How far a slack cable is thrown out as it comes tight [m^3].
  double lean = 0;          ///< How far the air blows the cable aside, for each metre of drop.
  double streaming = 0;     ///< How far above the aircraft the air can carry it [m].
  double flick_radius = 0;  ///< Within this, a snatch can throw it to about `flick_height` [m].
  double flick_height = 0;
  double length = 0;  ///< Of the whole tether [m].
  double margin = 0;  ///< The aircraft may be this far from where it should be [m].

  /// How far from an aircraft at `altitude` its cable can be above `height`, seen from above [m].
  /// It never falls with the altitude, and never grows with the height.
  double reach(double altitude, double height) const;

  /// For drawing: its reach at even steps of height, from `ground_height` to the aircraft's own.
  struct Ring {
    double height = 0;
    double radius = 0;
  };
  std::array<Ring, 4> rings(double altitude) const;

  /// The altitude from which no flick comes within `depth` of the aircraft's own [m].
  double above_flicks(double depth) const;
};

/// `Ceiling::sag` from the reel's tension alone: how a cable hangs when nothing else pulls it [m].
double reel_sag(const Tether& tether);

/// One robot's cable, in the wind that is planned for.
class HangingCable {
 public:
  /// One that is taken to lie flat.
  HangingCable() = default;

  /// @param acceleration The robot's most, seen from above [m/s^2].
  /// @param margin See `Ceiling`.
  HangingCable(const Tether& tether, double length, double wind, double acceleration,
               double margin);

  /// @param speed The robot's highest of late, seen from above [m/s]. See `RecentSteps`.
  Ceiling ceiling(CableRun run, double speed = 0) const;

 private:
  double length_ = 0;
  double reel_sag_ = 0;
  double friction_ = 0;
  double drag_ = 0;  ///< The air's force over the weight, at 1 m/s.
  double wind_ = 0;
  double acceleration_ = 0;
  double margin_ = 0;
};

}  // namespace tetherplan
