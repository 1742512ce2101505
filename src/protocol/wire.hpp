#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

/// Little-endian numbers in bytes, for messages and saved state.
namespace tetherplan {

static_assert(std::endian::native == std::endian::little);

using Bytes = std::vector<std::uint8_t>;

template <typename Number>
void put(Bytes& bytes, Number value) {
  const std::size_t size = bytes.size();
  bytes.resize(size + sizeof value);
  std::memcpy(&bytes[size], &value, sizeof value);
}

/// Appends a checksum of the bytes.
void seal(Bytes& bytes);

/// Reads numbers until the bytes run out or one is implausible. After that it gives zeros.
class Reader {
 public:
  explicit Reader(std::span<const std::uint8_t> bytes) : all_(bytes), left_(bytes) {}

  bool ok() const { return ok_; }
  bool done() const { return ok_ && left_.empty(); }
  void require(bool condition) { ok_ = ok_ && condition; }

  /// Checks the checksum, and takes it off the end.
  void unseal();

  template <typename Number>
  Number get() {
    Number value{};
    require(left_.size() >= sizeof value);
    if (!ok_) return value;
    std::memcpy(&value, left_.data(), sizeof value);
    left_ = left_.subspan(sizeof value);
    return value;
  }

  std::span<const std::uint8_t> take(std::size_t size) {
    require(left_.size() >= size);
    if (!ok_) return {};
    const auto taken = left_.first(size);
    left_ = left_.subspan(size);
    return taken;
  }

  /// A double no further than `limit` from zero.
  double real(double limit) {
    const auto value = get<double>();
    require(std::abs(value) <= limit);
    return ok_ ? value : 0;
  }

  /// A whole number below `limit`.
  template <typename Number>
  int below(int limit) {
    const std::int64_t value = get<Number>();
    require(value < limit);
    return ok_ ? static_cast<int>(value) : 0;
  }

  /// The length of a list, whose items take at least a byte each.
  int count(int limit) {
    const int value = below<std::uint16_t>(limit + 1);
    require(value <= std::ssize(left_));
    return ok_ ? value : 0;
  }

 private:
  std::span<const std::uint8_t> all_;
  std::span<const std::uint8_t> left_;
  bool ok_ = true;
};

}  // namespace tetherplan
