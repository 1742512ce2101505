#include "io/geodesy.hpp"

#include <GeographicLib/Geodesic.hpp>
#include <GeographicLib/LocalCartesian.hpp>

namespace tetherplan {

Vec2 to_site(GeoPoint origin, GeoPoint place) {
  const GeographicLib::LocalCartesian plane(origin.lat, origin.lon);
  Vec3 local;
  plane.Forward(place.lat, place.lon, 0, local.x, local.y, local.z);
  return {local.x, local.y};
}

GeoPoint to_earth(GeoPoint origin, Vec2 place) {
  // The ellipsoid falls away under the plane, by 0.3 m at 2 km, and its vertical leans. Each round
  // lowers the point by its height, which 100 km out leaves a ten-thousandth of the error.
  constexpr int rounds = 4;
  const GeographicLib::LocalCartesian plane(origin.lat, origin.lon);
  GeoPoint found;
  double up = 0;
  for (int round = 0; round < rounds; ++round) {
    double height = 0;
    plane.Reverse(place.x, place.y, up, found.lat, found.lon, height);
    up -= height;
  }
  return found;
}

double surface_distance(GeoPoint a, GeoPoint b) {
  double length = 0;
  GeographicLib::Geodesic::WGS84().Inverse(a.lat, a.lon, b.lat, b.lon, length);
  return length;
}

}  // namespace tetherplan
