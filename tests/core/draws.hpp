#pragma once

#include <cstdint>

#include "geometry/hash.hpp"
#include "geometry/vec.hpp"

namespace tetherplan::test {

/// Seeded draws that are the same on every platform.
class Draws {
 public:
  explicit Draws(std::uint64_t seed) : seed_(seed) {}
  double between(double low, double high) {
    return low + (high - low) * fraction(mix(mix(0, seed_), ++count_));
  }
  Vec2 point(double reach) { return {between(-reach, reach), between(-reach, reach)}; }
  Vec3 place(double reach) {
    return {between(-reach, reach), between(-reach, reach), between(0, reach)};
  }

 private:
  std::uint64_t seed_;
  std::uint64_t count_ = 0;
};

}  // namespace tetherplan::test
