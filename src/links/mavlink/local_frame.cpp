#include "links/mavlink/local_frame.hpp"

#include <numbers>

#include "geometry/vec.hpp"
#include "io/geodesy.hpp"

namespace tetherplan::mavlink {
namespace {

constexpr double degree = std::numbers::pi / 180;

// In this file a Vec2 is north and east [m].

/// ArduPilot scales longitude by the latitude half-way to the point.
namespace ardupilot {

constexpr double metres_per_degree = 111318.84502145034;

GeoPoint to_earth(GeoPoint origin, Vec2 local) {
  const double north = local.x / metres_per_degree;
  const double scale = std::cos((origin.lat + north / 2) * degree);
  return {origin.lat + north, origin.lon + local.y / metres_per_degree / scale};
}

Vec2 to_local(GeoPoint origin, GeoPoint place) {
  const double scale = std::cos((origin.lat + place.lat) / 2 * degree);
  const double east = std::remainder(place.lon - origin.lon, 360);
  return metres_per_degree * Vec2{place.lat - origin.lat, east * scale};
}

}  // namespace ardupilot

/// PX4 keeps the distance and the bearing from its origin.
namespace px4 {

constexpr double radius = 6371000;  // [m]

/// The unit vectors up, north and east, with longitudes counted from the origin's.
struct Axes {
  explicit Axes(GeoPoint origin)
      : up{std::cos(origin.lat * degree), 0, std::sin(origin.lat * degree)},
        north{-up.z, 0, up.x} {}

  Vec3 up;
  Vec3 north;
  Vec3 east{0, 1, 0};
};

GeoPoint to_earth(GeoPoint origin, Vec2 local) {
  const Axes axes(origin);
  const double arc = norm(local) / radius;
  const Vec2 aside = std::sin(arc) * unit(local);
  const Vec3 ray = std::cos(arc) * axes.up + aside.x * axes.north + aside.y * axes.east;
  return {std::atan2(ray.z, norm(flat(ray))) / degree,
          origin.lon + std::atan2(ray.y, ray.x) / degree};
}

Vec2 to_local(GeoPoint origin, GeoPoint place) {
  const Axes axes(origin);
  const double lat = place.lat * degree;
  const double lon = (place.lon - origin.lon) * degree;
  const Vec3 ray{std::cos(lat) * std::cos(lon), std::cos(lat) * std::sin(lon), std::sin(lat)};
  const Vec2 aside{dot(ray, axes.north), dot(ray, axes.east)};
  return radius * std::atan2(norm(aside), dot(ray, axes.up)) * unit(aside);
}

}  // namespace px4
}  // namespace

Vec3 LocalFrame::to_site(Vec3 ned) const {
  const GeoPoint place = (px4 ? px4::to_earth : ardupilot::to_earth)(origin, flat(ned));
  return lift(tetherplan::to_site(site, place), ground - ned.z);
}

Vec3 LocalFrame::to_ned(Vec3 place) const {
  const GeoPoint on_earth = to_earth(site, flat(place));
  return lift((px4 ? px4::to_local : ardupilot::to_local)(origin, on_earth), ground - place.z);
}

Vec3 LocalFrame::to_ned(Vec3 place, Vec3 rate) const {
  return to_ned(place + rate) - to_ned(place);
}

double other_yaw(double yaw) {
  return std::remainder(std::numbers::pi / 2 - yaw, 2 * std::numbers::pi);
}

}  // namespace tetherplan::mavlink
