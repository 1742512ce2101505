#pragma once

#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// East and north of the origin, in the plane that touches the ellipsoid there [m].
Vec2 to_site(GeoPoint origin, GeoPoint place);

/// The inverse of `to_site`.
GeoPoint to_earth(GeoPoint origin, Vec2 place);

}  // namespace tetherplan
