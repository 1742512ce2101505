#pragma once

#include <vector>

#include "links/mavlink/firmware.hpp"

namespace tetherplan::mavlink {

/// Asks for the messages that the node needs, for as long as they do not come. An autopilot forgets
/// the request when it reboots, and a ground station may overrule it at any time.
class Streams {
 public:
  explicit Streams(const Firmware& firmware);

  void count(std::uint32_t id);
  void advance(double now, Outbox& outbox);

 private:
  struct Stream {
    std::uint32_t id = 0;
    double rate = 0;  ///< Zero for one that is fetched at every check [Hz].
    int count = 0;    ///< Since the last check.
    bool wanted = false;
  };

  std::vector<Stream> streams_;
  double next_check_ = 0;  ///< [s]
};

}  // namespace tetherplan::mavlink
