#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace tetherplan::ros2 {

/// Names a DDS reader or writer.
using Guid = std::array<std::uint8_t, 16>;

inline std::span<const std::uint8_t> participant_of(const Guid& guid) {
  return std::span(guid).first(12);
}

inline bool same_participant(const Guid& a, const Guid& b) {
  return std::ranges::equal(participant_of(a), participant_of(b));
}

}  // namespace tetherplan::ros2
