#include "io/map_obstacles.hpp"

#include <fmt/format.h>

#include "io/limits.hpp"
#include "io/map_grid.hpp"
#include "io/map_simplify.hpp"
#include "io/map_solids.hpp"

namespace tetherplan {
namespace {

constexpr double most_growth = 1.5;  ///< [pixels]
/// Of the smallest radius. Less than 1, so that no gap is shut that a robot could pass.
constexpr double growth_per_radius = 0.75;
/// Beyond this, growth is nothing beside a robot's size [pixels].
constexpr double largest_protected_radius = 128;

bool is_sound(Vec2 p) {
  return std::abs(p.x) <= limits::coordinate && std::abs(p.y) <= limits::coordinate;
}

double sound_radius(const Robot& robot) {
  return robot.radius > 0 && robot.radius <= limits::length ? robot.radius : Robot{}.radius;
}

/// Where a robot is asked to be.
struct Stop {
  Vec3 position;
  double radius;
};

std::vector<Stop> stops_of(const Scenario& scenario) {
  std::vector<Stop> stops;
  for (const Robot& robot : scenario.robots) {
    const auto add = [&](const Goal& goal) {
      if (goal.home || !is_sound(flat(goal.position)) || stops.size() > 2 * limits::goals) return;
      stops.push_back({goal.position, sound_radius(robot)});
    };
    add({robot.start});
    std::for_each(robot.goals.begin(), robot.goals.end(), add);
    for (const Event& event : scenario.events) {
      if (event.robot == robot.name) std::for_each(event.goals.begin(), event.goals.end(), add);
    }
  }
  return stops;
}

std::vector<Vec2> corners_of(const Bounds& box) {
  return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

Bounds image_box(const OccupancyMap& map) {
  return {{0, 0}, {static_cast<double>(map.image.width), static_cast<double>(map.image.height)}};
}

Bounds floor_of(const OccupancyMap& map, const Workspace& workspace) {
  const Bounds floor{flat(workspace.min), flat(workspace.max)};
  const bool sound = is_sound(floor.min) && is_sound(floor.max) && floor.min.x < floor.max.x &&
                     floor.min.y < floor.max.y;
  return sound ? floor : map.bounds();
}

/// The pixels that a robot, its margins or its cable could come near.
Bounds window_of(const OccupancyMap& map, const Scenario& scenario) {
  Bounds used = floor_of(map, scenario.workspace);
  double radius = 0;
  for (const Robot& robot : scenario.robots) {
    if (is_sound(robot.base)) used.add(robot.base);
    radius = std::max(radius, sound_radius(robot));
  }
  const double margin = std::fmax(1.0, scenario.planner.tracking_margin.value_or(0));
  Bounds window;
  for (const Vec2 corner : corners_of(used.grown(2 * radius + std::min(margin, limits::length)))) {
    window.add(image_box(map).clamp(map.frame.to_pixels(corner)));
  }
  return {{std::floor(window.min.x), std::floor(window.min.y)},
          {std::ceil(window.max.x), std::ceil(window.max.y)}};
}

/// The workspace in pixels. One that was typed as the image's size is made exactly that, so that
/// no hairline of unknown space runs along its edge.
std::vector<Vec2> workspace_ring(const OccupancyMap& map, const Workspace& workspace) {
  const Vec2 size = image_box(map).max;
  const auto snapped = [](double value, double edge) {
    if (std::abs(value) < 0.5) return 0.0;
    return std::abs(value - edge) < 0.5 ? edge : value;
  };
  std::vector<Vec2> ring = corners_of(floor_of(map, workspace));
  for (Vec2& corner : ring) {
    const Vec2 p = map.frame.to_pixels(corner);
    corner = {snapped(p.x, size.x), snapped(p.y, size.y)};
  }
  return ring;
}

/// The simplified edges of the space round the stops, in pixels.
Rings free_space(const OccupancyMap& map, const Scenario& scenario, const Bounds& window,
                 const std::vector<Stop>& stops) {
  const MapFrame& frame = map.frame;
  MapGrid grid(map.image, window);
  double growth = most_growth;
  for (const Robot& robot : scenario.robots) {
    growth = std::min(growth, growth_per_radius * sound_radius(robot) / frame.resolution);
    if (!is_sound(robot.base) || !is_sound(flat(robot.start))) continue;
    grid.protect_line(frame.to_pixels(robot.base), frame.to_pixels(flat(robot.start)));
  }
  for (const Stop& stop : stops) {
    grid.protect_disc(frame.to_pixels(flat(stop.position)),
                      std::min(stop.radius / frame.resolution, largest_protected_radius));
  }
  if (growth == most_growth) grid.seal_gaps();
  for (const Stop& stop : stops) grid.flood_from(frame.to_pixels(flat(stop.position)));

  Rings rings = grid.trace();
  std::size_t vertices = 0;
  for (auto& ring : rings) {
    ring = simplify_ring(ring, grid, growth);
    vertices += ring.size();
    if (vertices <= limits::vertices) continue;
    throw Error(
        fmt::format("it needs more than the limit of {} vertices; clean the image, or give "
                    "a smaller workspace",
                    limits::vertices));
  }
  return rings;
}

}  // namespace

Workspace map_workspace(const OccupancyMap& map, const Scenario& scenario) {
  double height = 0;
  for (const Stop& stop : stops_of(scenario)) height = std::fmax(height, stop.position.z);
  const Bounds bounds = map.bounds();
  const auto tidy = [](Vec2 p) { return Vec2{std::round(p.x * 1e6), std::round(p.y * 1e6)} / 1e6; };
  return {lift(tidy(bounds.min), 0), lift(tidy(bounds.max), height)};
}

std::vector<Polygon> map_obstacles(const OccupancyMap& map, const Scenario& scenario) {
  const std::vector<Stop> stops = stops_of(scenario);
  const Bounds window = window_of(map, scenario);
  Rings extent{workspace_ring(map, scenario.workspace)};
  Rings free;
  if (window.min.x < window.max.x && window.min.y < window.max.y) {
    extent.push_back(corners_of(window));
    free = free_space(map, scenario, window, stops);
  }
  for (Rings* rings : {&extent, &free}) {
    for (auto& ring : *rings) {
      for (Vec2& p : ring) p = map.frame.to_world(p);
    }
  }
  std::vector<Vec2> seeds;
  seeds.reserve(stops.size());
  for (const Stop& stop : stops) seeds.push_back(flat(stop.position));
  return solids_round(extent, free, seeds, map.frame.resolution);
}

}  // namespace tetherplan
