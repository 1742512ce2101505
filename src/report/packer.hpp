#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "tetherplan/types.hpp"

namespace tetherplan::report {

/// The page draws in single precision, so places and times are stored as small whole numbers.
struct Grid {
  Vec2 origin;
  double step = 1e-3;  ///< [m]
  double start = 0;    ///< The time that is stored as zero [s]. Times are in milliseconds.
};

/// Writes the numbers and text that viewer/src/data/reader.js reads. Whole numbers take seven
/// bits to a byte, so the small differences of a smooth series mostly take one.
class Packer {
 public:
  explicit Packer(const Grid& grid) : grid_(grid) {}

  void count(std::uint64_t value);
  void integer(std::int64_t value);
  void real(double value);
  void text(std::string_view value);
  void time(double t);

  /// The values as differences, in multiples of `step`. The reader must know how many there are.
  void series(std::span<const double> values, double step);

  /// The number of points, then each as its difference from the one before.
  void path(std::span<const Vec2> points);
  void path(std::span<const Vec3> points);

  std::string bytes() && { return std::move(bytes_); }

 private:
  /// Writes the change from `last` to `value`, in multiples of `step`, and updates `last`.
  void difference(double value, double step, std::int64_t& last);

  Grid grid_;
  std::string bytes_;
};

/// Calls `pack(packer, stride)` with a stride of 1, 2, 4... until the result fits in `budget`.
/// @pre A stride beyond the number of items leaves so little that it fits.
template <typename Pack>
std::string pack_within(std::size_t budget, const Grid& grid, const Pack& pack) {
  constexpr std::size_t last_stride = std::size_t{1} << 30;
  for (std::size_t stride = 1;; stride *= 2) {
    Packer packer(grid);
    pack(packer, stride);
    std::string bytes = std::move(packer).bytes();
    if (bytes.size() <= budget || stride == last_stride) return bytes;
  }
}

/// RFC 4648, with padding.
std::string base64(std::string_view bytes);

}  // namespace tetherplan::report
