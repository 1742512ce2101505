#include "io/map_obstacles.hpp"
#include "io/polygon_rules.hpp"
#include "require.hpp"

namespace tetherplan::fuzz {
namespace {

/// An input is a map's YAML file, this line, and its image.
constexpr std::string_view divider = "\n=====\n";

void make_obstacles(const OccupancyMap& map) {
  const Vec2 size{1.0 * map.image.width, 1.0 * map.image.height};
  Scenario scenario;
  scenario.robots.push_back({.base = map.frame.to_world(0.1 * size),
                             .start = lift(map.frame.to_world(0.2 * size), 0),
                             .goals = {{lift(map.frame.to_world(0.7 * size), 0)}},
                             .radius = 0.11});
  scenario.workspace = map_workspace(map, scenario);
  for (const Polygon& polygon : map_obstacles(map, scenario)) {
    const auto fault = polygon_fault(polygon);
    require(!fault, fault.value_or(""));
  }
}

void read_map(const std::string& bytes) {
  const std::size_t split = bytes.find(divider);
  try {
    const MapDescription map = parse_map_description(bytes.substr(0, split), "input");
    if (split == std::string::npos) return;
    const std::string image = bytes.substr(split + divider.size());
    make_obstacles({map.frame, decode_map_image(image, "input", map.shading)});
  } catch (const Error& error) {
    require_fit_to_print(error.what(), "input");
  }
}

}  // namespace
}  // namespace tetherplan::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  tetherplan::fuzz::read_map(tetherplan::fuzz::bytes_of(data, size));
  return 0;
}
