#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "geometry/hash.hpp"
#include "geometry/vec.hpp"

namespace tetherplan::checker {

/// A point with whole-number coordinates, on which side tests are exact.
struct Dot {
  std::int64_t x = 0;
  std::int64_t y = 0;
  friend bool operator==(const Dot&, const Dot&) = default;
};

/// Twice the signed area of the triangle abc.
inline __int128_t area(Dot a, Dot b, Dot c) {
  return __int128_t{b.x - a.x} * (c.y - a.y) - __int128_t{b.y - a.y} * (c.x - a.x);
}

/// Whether c is left of the line from a to b.
inline bool is_left(Dot a, Dot b, Dot c) { return area(a, b, c) > 0; }

/// Whether the line through a and b passes above c. The order of a and b does not matter.
inline bool passes_above(Dot a, Dot b, Dot c) {
  return a.x < b.x ? is_left(b, a, c) : is_left(a, b, c);
}

/// +1 if cd crosses ab from right to left, -1 if from left to right, else 0.
inline int crossing_sign(Dot a, Dot b, Dot c, Dot d) {
  if (std::max(a.x, b.x) < std::min(c.x, d.x) || std::max(c.x, d.x) < std::min(a.x, b.x)) return 0;
  const bool ends_left = is_left(a, b, d);
  if (ends_left == is_left(a, b, c) || is_left(c, d, a) == is_left(c, d, b)) return 0;
  return ends_left ? 1 : -1;
}

/// Where ab meets cd, to the nearest dot. @pre They cross.
inline Dot crossing_point(Dot a, Dot b, Dot c, Dot d) {
  const auto from = static_cast<double>(area(c, d, a));
  const double share = from / (from - static_cast<double>(area(c, d, b)));
  return {a.x + std::llround(share * static_cast<double>(b.x - a.x)),
          a.y + std::llround(share * static_cast<double>(b.y - a.y))};
}

/// Maps the site to dots. The lattice is turned by an odd angle, so that nothing drawn square to
/// the site's axes is vertical in it.
class Lattice {
 public:
  static constexpr double pitch = 0x1p-36;  ///< [m]

  explicit Lattice(Vec2 origin) : origin_(origin) {}

  /// Each `name` moves its points by its own 0.1 micrometres or less. Things that are exactly in
  /// line on the site are then not so on the lattice, and stay on the same side of each other.
  Dot dot_at(Vec2 p, std::uint64_t name) const {
    const std::uint64_t bits = mix(0, name);
    return {round(dot(p - origin_, axis), bits), round(cross(axis, p - origin_), bits >> 32U)};
  }

  Vec2 point_at(Dot d) const {
    return origin_ + (pitch * static_cast<double>(d.x) * axis +
                      pitch * static_cast<double>(d.y) * left_of(axis));
  }

 private:
  static constexpr Vec2 axis{0.9553364891256060, 0.2955202066613396};  // 0.3 rad.
  static constexpr double reach = 0x1p24;  // [m]; keeps `area` within 128 bits.

  static std::int64_t round(double metres, std::uint64_t bits) {
    return std::llround(std::clamp(metres, -reach, reach) / pitch) +
           static_cast<std::int64_t>(bits % 8192) - 4096;
  }

  Vec2 origin_;
};

/// [m]
inline double span_between(Dot a, Dot b) {
  return Lattice::pitch *
         norm(Vec2{static_cast<double>(b.x - a.x), static_cast<double>(b.y - a.y)});
}

}  // namespace tetherplan::checker
