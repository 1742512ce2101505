#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace tetherplan::mavlink {

/// Bytes to and from an autopilot. No call blocks, but for `wait`.
class Port {
 public:
  /// Tells senders apart, where there may be several.
  using Source = std::uint64_t;

  struct Packet {
    std::vector<std::uint8_t> bytes;
    Source source = 0;
  };

  /// @param url "udp://HOST:PORT", which listens, "tcp://HOST:PORT" or "serial:///dev/NAME:BAUD".
  /// @throws Error if it is none of those, or cannot be opened. A TCP server may start later.
  static std::unique_ptr<Port> open(const std::string& url);

  virtual ~Port() = default;

  /// Until there is something to read, or for this long [s].
  virtual void wait(double seconds) = 0;

  /// A connection that has broken is opened again.
  virtual std::optional<Packet> read(double now) = 0;

  /// What cannot be sent at once is lost, since a late setpoint is worse than none.
  virtual void write(std::span<const std::uint8_t> bytes, Source to) = 0;

  /// Why it is not connected, if it is not.
  virtual std::string fault() const { return {}; }
};

}  // namespace tetherplan::mavlink
