#pragma once

#include <bit>
#include <cstdint>

namespace tetherplan {

/// Folds a value into a hash, the same on every platform. The mixing is SplitMix64's.
constexpr std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  std::uint64_t x = (hash ^ value) + 0x9e3779b97f4a7c15ULL + (hash << 6);
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9ULL;
  x = (x ^ (x >> 27)) * 0x94d049bb133111ebULL;
  return x ^ (x >> 31);
}

constexpr std::uint64_t mix_real(std::uint64_t hash, double value) {
  return mix(hash, std::bit_cast<std::uint64_t>(value + 0.0));
}

/// The hash as a number in [0, 1).
constexpr double fraction(std::uint64_t hash) { return static_cast<double>(hash >> 11) * 0x1p-53; }

}  // namespace tetherplan
