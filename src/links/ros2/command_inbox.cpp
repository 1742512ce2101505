#include "links/ros2/command_inbox.hpp"

#include <cmath>

namespace tetherplan::ros2 {
namespace {

/// FNV-1a, which is the same on every machine.
constexpr std::uint64_t empty_hash = 0xcbf29ce484222325;
std::uint64_t mix(std::uint64_t hash, std::uint8_t byte) { return (hash ^ byte) * 0x100000001b3; }

}  // namespace

Mark mark_of(const std::string& topic, double sent, const std::optional<Guid>& writer) {
  Mark mark{.id = empty_hash, .sent = sent};
  if (writer) {
    mark.sender = empty_hash;
    for (const std::uint8_t byte : participant_of(*writer)) {
      mark.sender = mix(mark.sender, byte);
    }
  }
  for (const char letter : topic) mark.id = mix(mark.id, static_cast<std::uint8_t>(letter));
  // To 10 µs, since makes of DDS round a stamp's nanoseconds differently.
  const auto ticks = static_cast<std::uint64_t>(std::llround(sent * 1e5));
  for (int shift = 0; shift < 64; shift += 8) {
    mark.id = mix(mark.id, static_cast<std::uint8_t>(ticks >> shift));
  }
  return mark;
}

}  // namespace tetherplan::ros2
