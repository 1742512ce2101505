#pragma once

#include <vector>

#include "io/map_file.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// The map's bounds, and as much height as the scenario's starts and goals use.
Workspace map_workspace(const OccupancyMap& map, const Scenario& scenario);

/// Polygons that cover the blocked pixels, the space that no start or goal is joined to, and the
/// part of the workspace that is off the image. They reach at most 1.5 pixels into the rest, and
/// never onto a starting cable or a robot at a start or goal. The scenario need not be valid.
/// @throws Error if the map has more detail than the limit.
std::vector<Polygon> map_obstacles(const OccupancyMap& map, const Scenario& scenario);

}  // namespace tetherplan
