#pragma once

#include <cstdint>
#include <vector>

#include "geometry/segment.hpp"
#include "io/map_image.hpp"

namespace tetherplan {

/// A window on a map's pixels, on which the reachable space is worked out. Everything is in the
/// pixel coordinates of `MapFrame`.
class MapGrid {
 public:
  /// The largest distance that `clearance` tells apart.
  static constexpr double far = 2;

  /// @param window Whole numbers within the image.
  MapGrid(const MapImage& image, const Bounds& window);

  /// Keeps obstacles from growing into a disc, or onto a line.
  void protect_disc(Vec2 center, double radius);
  void protect_line(Vec2 a, Vec2 b);

  /// Shuts the gaps that are one or two pixels wide. No point of them is further than sqrt(2)
  /// from a blocked pixel.
  void seal_gaps();

  /// Marks the free pixels that are joined to this point by their sides.
  void flood_from(Vec2 seed);

  /// The edges of the flooded space, as rings that have it on their left.
  /// @throws Error if they have more corners than the limit.
  std::vector<std::vector<Vec2>> trace();

  /// The distance to the nearest blocked pixel, but `far` where obstacles must not grow.
  double clearance(Vec2 p) const;

 private:
  enum Flag : std::uint8_t {
    blocked = 1,
    shut = 2,  ///< Blocked, sealed, or outside the window.
    near = 4,  ///< Blocked, or one of the eight neighbours of a pixel that is.
    kept = 8,
    flooded = 16,
    traced = 32,  ///< Its bottom side is in a ring.
  };
  /// Cells round the window, so that looking at neighbours needs no test.
  static constexpr int border = 3;

  std::size_t index(int x, int y) const {
    return static_cast<std::size_t>(y - y0_ + border) * stride_ + (x - x0_ + border);
  }
  bool has(int x, int y, Flag flag) const { return (cells_[index(x, y)] & flag) != 0; }
  std::vector<Vec2> trace_ring(int x, int y);

  Bounds window_;
  int x0_, y0_, x1_, y1_;
  std::size_t stride_;
  std::vector<std::uint8_t> cells_;
};

}  // namespace tetherplan
