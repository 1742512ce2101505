#pragma once

#include "protocol/message.hpp"
#include "protocol/settings.hpp"

namespace tetherplan {

/// Notices a peer whose clock disagrees. One that is ahead sends messages from the future. One that
/// is behind gives itself away by passing on a later time than its own, which it had from here.
class ClockCheck {
 public:
  explicit ClockCheck(int robot) : robot_(robot), latest_from_(robot) {}

  void start(double now) { latest_ = now; }

  /// Takes note of a peer's message. @return Whether its clock agrees with this robot's.
  bool agrees(double now, const Header& header) {
    if (header.sent > latest_ || now - latest_at_ > protocol_settings.silence) {
      latest_ = header.sent;
      latest_from_ = header.sender;
      latest_at_ = now;
    }
    const double tolerance = protocol_settings.clock_tolerance;
    const bool ahead = header.sent > now + tolerance;
    const bool behind = header.latest_from == robot_ && header.latest > header.sent + tolerance;
    return !ahead && !behind;
  }

  /// Passes on the latest time that it has seen.
  void fill(Header& header) const {
    header.latest = latest_;
    header.latest_from = latest_from_;
  }

 private:
  int robot_;
  int latest_from_;
  double latest_ = 0;
  double latest_at_ = -infinity;  ///< When that came, by this robot's clock.
};

}  // namespace tetherplan
