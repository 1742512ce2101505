#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace tetherplan {

/// Which shades of a map's image are free space.
struct Shading {
  bool negate = false;
  bool raw = false;  ///< A pixel holds its occupancy in percent, and `negate` does not apply.
  double free_thresh = 0;
};

struct MapImage {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> free;  ///< 1 or 0, row by row from the top.
};

/// Reads a PNG or Netpbm image, whatever the file is called. Colours count as the mean of their
/// channels, with no gamma, and a pixel that is not opaque is not free.
/// @throws Error, naming `file`, if it is damaged, cut short or has too many pixels.
MapImage decode_map_image(std::string_view bytes, std::string_view file, const Shading& shading);

}  // namespace tetherplan
