#pragma once

#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// East and north of the origin, in the plane that touches the ellipsoid there [m].
/// The far side of the Earth lands on that plane too, so test an untrusted place with
/// `surface_distance`. A latitude beyond a pole gives NaN.
Vec2 to_site(GeoPoint origin, GeoPoint place);

/// The inverse of `to_site`.
GeoPoint to_earth(GeoPoint origin, Vec2 place);

/// The length of the shortest way on the ellipsoid [m].
double surface_distance(GeoPoint a, GeoPoint b);

}  // namespace tetherplan
