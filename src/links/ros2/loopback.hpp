#pragma once

#include <set>

namespace tetherplan::ros2 {

/// Keeps a library's sockets inside this machine. Cyclone listens on every address whichever
/// interface it is given, so without this another machine that called on its ports would be heard.
class LoopbackFence {
 public:
  /// Notes which sockets are open already.
  LoopbackFence();

  /// Has the kernel drop what reaches the IPv4 sockets opened since by any device but loopback.
  /// @return Whether that worked.
  bool enclose_new_sockets() const;

 private:
  std::set<int> earlier_;
};

}  // namespace tetherplan::ros2
