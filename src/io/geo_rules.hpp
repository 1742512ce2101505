#pragma once

#include <optional>
#include <string>

#include "tetherplan/scenario.hpp"

/// Latitudes and longitudes as users give them.
namespace tetherplan {

/// Why it is no place on Earth, if it is not.
std::optional<std::string> geo_fault(GeoPoint place);

/// The x and y of a place, to the millimetre. That hides the last digits, in which two computers'
/// maths libraries may differ, since a team must agree on its site.
/// @pre The origin has no fault.
/// @throws Error if the place has one, or is too far from the origin.
Vec2 site_point(GeoPoint origin, GeoPoint place);

}  // namespace tetherplan
