#include "io/point_reader.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "geometry/vec.hpp"
#include "io/geo_rules.hpp"

namespace tetherplan {
namespace {

using Kind = YamlNode::Kind;

/// The keys of a place, among which an altitude above the sea is an easy mistake.
Fields place_keys(const Field& field, std::vector<std::string_view> known) {
  for (const std::string_view key : {"alt", "altitude"}) {
    if (!field.peek(key)) continue;
    field.peek(key).complain("heights are a point's z, in metres above the site's ground");
    known.push_back(key);
  }
  return field.fields(std::move(known));
}

std::optional<GeoPoint> read_degrees(const Field& field, const Fields& keys) {
  const GeoPoint place{keys["lat"].number(), keys["lon"].number()};
  if (std::isnan(place.lat) || std::isnan(place.lon)) return {};
  const auto fault = geo_fault(place);
  if (!fault) return place;
  field.complain(*fault);
  return {};
}

}  // namespace

PointReader::PointReader(const Field& origin) : origin_is_explained_(origin) {
  if (origin) origin_ = read_degrees(origin, place_keys(origin, {"lat", "lon"}));
}

bool PointReader::is_point(const Field& field) {
  return field.is(Kind::sequence) || field.is(Kind::mapping);
}

Vec3 PointReader::read(const Field& field) {
  if (!field.is(Kind::mapping)) return field.point();
  if (const auto point = read_place(field)) return *point;
  unplaced_.push_back(field.key());
  return {unreadable, unreadable, unreadable};
}

std::optional<Vec3> PointReader::read_place(const Field& field) {
  if (!field.peek("lat") && !field.peek("lon")) {
    field.complain("a point is [x, y], [x, y, z] or {lat: DEGREES, lon: DEGREES, z: METRES}");
    return {};
  }
  const Fields keys = place_keys(field, {"lat", "lon", "z"});
  const auto place = read_degrees(field, keys);
  const double z = keys["z"].number_or(0);
  if (!place || std::isnan(z)) return {};
  if (!origin_) {
    if (std::exchange(origin_is_explained_, true)) return {};
    field.complain(fmt::format(
        "lat and lon need the scenario to have an origin, such as origin: {{lat: {}, lon: {}}}",
        place->lat, place->lon));
    return {};
  }
  try {
    return lift(site_point(*origin_, *place), z);
  } catch (const Error& error) {
    field.complain(error.what());
    return {};
  }
}

}  // namespace tetherplan
