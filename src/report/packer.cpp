#include "report/packer.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace tetherplan::report {
namespace {

/// Rounds, and stays where JavaScript's numbers are exact.
std::int64_t whole(double value) {
  constexpr double largest = 1e15;
  return std::isnan(value) ? 0 : std::llround(std::clamp(value, -largest, largest));
}

}  // namespace

void Packer::count(std::uint64_t value) {
  for (; value >= 128; value >>= 7) bytes_ += static_cast<char>(128 | (value & 127));
  bytes_ += static_cast<char>(value);
}

void Packer::integer(std::int64_t value) {
  count(static_cast<std::uint64_t>(value < 0 ? -2 * value - 1 : 2 * value));
}

void Packer::real(double value) {
  const auto bits = std::bit_cast<std::uint64_t>(value);
  for (int shift = 0; shift < 64; shift += 8) bytes_ += static_cast<char>((bits >> shift) & 255);
}

void Packer::text(std::string_view value) {
  count(value.size());
  bytes_ += value;
}

void Packer::time(double t) { integer(whole((t - grid_.start) * 1000)); }

void Packer::difference(double value, double step, std::int64_t& last) {
  const std::int64_t now = whole(value / step);
  integer(now - last);
  last = now;
}

void Packer::series(std::span<const double> values, double step) {
  real(step);
  std::int64_t last = 0;
  for (const double value : values) difference(value, step, last);
}

void Packer::path(std::span<const Vec2> points) {
  count(points.size());
  std::int64_t x = 0;
  std::int64_t y = 0;
  for (const Vec2& point : points) {
    difference(point.x - grid_.origin.x, grid_.step, x);
    difference(point.y - grid_.origin.y, grid_.step, y);
  }
}

void Packer::path(std::span<const Vec3> points) {
  count(points.size());
  std::int64_t x = 0;
  std::int64_t y = 0;
  std::int64_t z = 0;
  for (const Vec3& point : points) {
    difference(point.x - grid_.origin.x, grid_.step, x);
    difference(point.y - grid_.origin.y, grid_.step, y);
    difference(point.z, grid_.step, z);
  }
}

std::string base64(std::string_view bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text((bytes.size() + 2) / 3 * 4, '=');
  for (std::size_t in = 0, out = 0; in < bytes.size(); in += 3, out += 4) {
    const std::size_t taken = std::min<std::size_t>(3, bytes.size() - in);
    std::uint32_t bits = 0;
    for (std::size_t k = 0; k < taken; ++k) {
      bits |= std::uint32_t{static_cast<unsigned char>(bytes[in + k])} << (16 - 8 * k);
    }
    for (std::size_t k = 0; k <= taken; ++k) text[out + k] = digits[(bits >> (18 - 6 * k)) & 63];
  }
  return text;
}

}  // namespace tetherplan::report
