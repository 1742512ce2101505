#pragma once

#include <compare>
#include <cstdint>

#include "geometry/hash.hpp"

namespace tetherplan::checker {

/// Stands for a word in a free group, in constant space. Each letter is a random 2x2 matrix of
/// determinant 1, modulo the prime 2^61 - 1, and a word is their product. Equal words have equal
/// fingerprints; different words of length n share one with a chance of the order of n / 2^61.
class Fingerprint {
 public:
  /// The empty word.
  Fingerprint() = default;

  static Fingerprint letter(std::uint64_t name) {
    const auto random = [name](std::uint64_t k) { return mix(mix(0, name), k) % prime; };
    return Fingerprint{1, random(0), 0, 1} * Fingerprint{1, 0, random(1), 1} *
           Fingerprint{1, random(2), 0, 1};
  }

  Fingerprint inverse() const { return {d_, (prime - b_) % prime, (prime - c_) % prime, a_}; }

  friend Fingerprint operator*(const Fingerprint& l, const Fingerprint& r) {
    return {sum(l.a_, r.a_, l.b_, r.c_), sum(l.a_, r.b_, l.b_, r.d_), sum(l.c_, r.a_, l.d_, r.c_),
            sum(l.c_, r.b_, l.d_, r.d_)};
  }
  friend auto operator<=>(const Fingerprint&, const Fingerprint&) = default;

 private:
  static constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;

  Fingerprint(std::uint64_t a, std::uint64_t b, std::uint64_t c, std::uint64_t d)
      : a_(a), b_(b), c_(c), d_(d) {}

  /// pq + rs modulo the prime, using 2^61 = 1.
  static std::uint64_t sum(std::uint64_t p, std::uint64_t q, std::uint64_t r, std::uint64_t s) {
    const __uint128_t whole = __uint128_t{p} * q + __uint128_t{r} * s;
    return (static_cast<std::uint64_t>(whole & prime) + static_cast<std::uint64_t>(whole >> 61U)) %
           prime;
  }

  std::uint64_t a_ = 1;
  std::uint64_t b_ = 0;
  std::uint64_t c_ = 0;
  std::uint64_t d_ = 1;
};

}  // namespace tetherplan::checker
