#pragma once

#include "tetherplan/scenario.hpp"

namespace tetherplan::mavlink {

/// Relates an autopilot's north-east-down frame to the site's.
///
/// Neither firmware's metres are true ones: each lays its frame on a sphere, which is up to 0.7%
/// off the ellipsoid. So a point goes by way of the latitude and longitude that the firmware itself
/// would give it.
struct LocalFrame {
  bool px4 = false;
  GeoPoint site;      ///< Of the site's x = y = 0.
  GeoPoint origin;    ///< The autopilot's.
  double ground = 0;  ///< How far down the site's z = 0 is, in the autopilot's frame [m].

  Vec3 to_site(Vec3 ned) const;
  Vec3 to_ned(Vec3 place) const;

  /// A velocity or an acceleration at that place.
  Vec3 to_ned(Vec3 place, Vec3 rate) const;
};

/// From anticlockwise from east to clockwise from north, and back [rad].
double other_yaw(double yaw);

}  // namespace tetherplan::mavlink
