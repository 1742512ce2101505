#pragma once

#include <cmath>
#include <filesystem>
#include <string>
#include <string_view>

#include "geometry/segment.hpp"
#include "io/map_image.hpp"

namespace tetherplan {

/// Places an image in the world. In pixel coordinates, (0, 0) is the image's bottom-left corner
/// and each pixel is a unit square.
struct MapFrame {
  Vec2 origin;
  Vec2 heading{1, 0};     ///< Of the image's rows.
  double resolution = 1;  ///< [m/pixel]

  Vec2 to_world(Vec2 p) const {
    return origin + resolution * (p.x * heading + p.y * left_of(heading));
  }
  Vec2 to_pixels(Vec2 p) const {
    return Vec2{dot(heading, p - origin), cross(heading, p - origin)} / resolution;
  }
};

/// What a ROS map's YAML file says.
struct MapDescription {
  std::string image;
  int image_line = 0;
  MapFrame frame;
  Shading shading;
};

struct OccupancyMap {
  MapFrame frame;
  MapImage image;

  /// Of the image, in the world.
  Bounds bounds() const;
};

/// @throws Error with the file, line, key and reason of every problem.
MapDescription parse_map_description(std::string bytes, std::string_view file);

/// Reads a ROS map's YAML file and its image.
/// @throws Error with the file, line, key and reason of every problem.
OccupancyMap load_map(const std::filesystem::path& file);

}  // namespace tetherplan
