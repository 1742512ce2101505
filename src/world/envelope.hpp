#pragma once

#include <array>
#include <span>

#include "world/team.hpp"

namespace tetherplan {

/// A robot on a taut cable goes home by flying in along its chord to this point, and from there
/// straight to its haven. It is the place itself if that is near the base.
Vec3 reel_in_point(const RobotModel& robot, Vec3 place);

/// The next corner of the way home. From where the chord enters the workspace, that keeps to its
/// edge until it is near the base, so that the way home from any point of it is the rest of it.
Vec3 homeward(const RobotModel& robot, Vec3 place);

/// All its corners, from the first. Any that are left over repeat the haven.
std::array<Vec3, 3> way_home(const RobotModel& robot, Vec3 place);

/// Whether `to` is on the way home from `from`, no further than its next corner.
bool leads_in(const RobotModel& robot, Vec3 from, Vec3 to);

/// All that a robot on a taut cable holds while it is anywhere in the hull of a few places: room
/// for itself and its cable there, and on the whole of its way home.
class Envelope {
 public:
  static constexpr std::size_t most_places = 8;

  /// Everything within `room` of a solid.
  struct Part {
    Solid solid;
    double room = 0;   ///< [m]
    double chord = 0;  ///< The longest, if the part is for the cable [m].
  };

  /// @param eased The margin that the places need not have, because a failsafe ends there [m].
  Envelope(const RobotModel& robot, std::span<const Vec3> places, double eased = 0);
  Envelope(const Envelope&) = delete;
  Envelope& operator=(const Envelope&) = delete;

  /// The first two are the cable and the body at the places themselves. The third is the body along
  /// the chord, and the rest are the cable and the body between the reel-in point and the haven.
  static constexpr std::size_t present_parts = 2;
  static constexpr std::size_t outer_parts = 3;
  const std::array<Part, 5>& parts() const { return parts_; }

 private:
  std::array<Vec3, 2 * most_places> outer_;
  std::array<Vec3, 3 * most_places + 1> inner_;
  std::array<Part, 5> parts_;
};

}  // namespace tetherplan
