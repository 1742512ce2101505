#pragma once

#include <array>
#include <vector>

#include "protocol/message.hpp"

namespace tetherplan {

/// Estimates each peer's clock offset and round trip, as NTP does.
///
/// A message's *transit* is the receiver's time less the sender's stamp: its delay, less the
/// sender's offset. Robots tell each other the least transit that they have lately seen. The two
/// directions add up to the round trip, and differ by twice the offset.
class ClockCheck {
 public:
  ClockCheck(int robots, int robot) : robot_(robot), links_(robots) {}

  /// Takes note of a peer's message.
  /// @return How far that peer's clock is off, or zero if the evidence allows that it is not [s].
  double offset(double now, const Header& header);

  /// Tells one peer in turn its transit, and each peer that needs to hear it now.
  void fill(Header& header);

  /// The usual round trip to the slowest of these peers, as far as it is known [s].
  double round_trip(RobotSet peers) const;

 private:
  /// The transits of one stretch of time.
  struct Transits {
    double least = infinity;
    double sum = 0;
    int count = 0;
  };

  struct Link {
    double born = -infinity;          ///< The peer's run that all this is about.
    std::array<Transits, 2> inbound;  ///< Of the present stretch, and of the one before.
    double stretch_began = -infinity;
    double outbound = infinity;  ///< The least transit that the peer has seen.
    bool echo_due = false;

    int count() const { return inbound[0].count + inbound[1].count; }
    double least() const { return std::min(inbound[0].least, inbound[1].least); }
    double jitter() const { return (inbound[0].sum + inbound[1].sum) / count() - least(); }
  };

  int robot_;
  std::vector<Link> links_;
  std::size_t turn_ = 0;
};

}  // namespace tetherplan
