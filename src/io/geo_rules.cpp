#include "io/geo_rules.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/geodesy.hpp"

namespace tetherplan {
namespace {

/// From the origin [m]. There the plane's scale is off by about a millionth.
constexpr double furthest = 1e4;

bool is_on_earth(GeoPoint place) { return std::abs(place.lat) <= 90 && std::abs(place.lon) <= 180; }

GeoPoint swapped(GeoPoint place) { return {place.lon, place.lat}; }

double to_millimetre(double metres) { return std::round(metres * 1e3) / 1e3 + 0.0; }

}  // namespace

std::optional<std::string> geo_fault(GeoPoint place) {
  if (is_on_earth(place)) return {};
  if (std::abs(place.lat) <= 90) {
    return fmt::format("lon must be from -180 to 180 degrees, not {}", place.lon);
  }
  return fmt::format("lat must be from -90 to 90 degrees, not {}{}", place.lat,
                     is_on_earth(swapped(place)) ? "; are lat and lon swapped?" : "");
}

Vec2 site_point(GeoPoint origin, GeoPoint place) {
  if (const auto fault = geo_fault(place)) throw Error(*fault);
  const auto is_near = [&](GeoPoint other) {
    return is_on_earth(other) && surface_distance(origin, other) <= furthest;
  };
  if (is_near(place)) {
    const Vec2 exact = to_site(origin, place);
    return {to_millimetre(exact.x), to_millimetre(exact.y)};
  }
  const char* hint = "";
  if (is_near(swapped(place))) {
    hint = "; lat and lon look swapped, here or in origin";
  } else if (is_near({-place.lat, place.lon}) || is_near({place.lat, -place.lon}) ||
             is_near({-place.lat, -place.lon})) {
    hint = "; a sign looks wrong, here or in origin: south and west are negative";
  }
  throw Error(fmt::format("it is {:.1f} km from origin, and the limit is {:g} km{}",
                          surface_distance(origin, place) / 1e3, furthest / 1e3, hint));
}

}  // namespace tetherplan
