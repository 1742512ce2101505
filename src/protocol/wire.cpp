#include "protocol/wire.hpp"

#include <algorithm>

namespace tetherplan {
namespace {

std::uint32_t checksum(std::span<const std::uint8_t> bytes) {
  std::uint64_t hash = bytes.size();
  for (std::size_t k = 0; k < bytes.size(); k += 8) {
    std::uint64_t word = 0;
    if (k + 8 <= bytes.size()) {
      std::memcpy(&word, &bytes[k], 8);
    } else {
      std::memcpy(&word, &bytes[k], bytes.size() - k);
    }
    hash = (hash ^ word) * 0x9e3779b97f4a7c15ULL;
    hash ^= hash >> 32;
  }
  return static_cast<std::uint32_t>(hash);
}

}  // namespace

void seal(Bytes& bytes) { put(bytes, checksum(bytes)); }

void Reader::unseal() {
  constexpr std::size_t size = sizeof(std::uint32_t);
  require(left_.size() >= size);
  if (!ok_) return;
  require(Reader(all_.last(size)).get<std::uint32_t>() == checksum(all_.first(all_.size() - size)));
  left_ = left_.first(left_.size() - size);
}

}  // namespace tetherplan
