#pragma once

#include <deque>
#include <optional>

#include "links/mavlink/codec.hpp"

namespace tetherplan::mavlink {

/// Finds the offset of an autopilot's clock, which counts from its boot, by round trips.
class TimeSync {
 public:
  /// Sends a request if one is due.
  void advance(double now, Outbox& outbox);

  /// @return The autopilot's time in it, if it answers a request of the node's [s].
  std::optional<double> receive(double now, const mavlink_timesync_t& message);

  /// What to add to the autopilot's time to get the node's. Nothing until it has answered [s].
  std::optional<double> offset() const;

 private:
  struct Trip {
    double offset = 0;    ///< It is right to within half the duration [s].
    double duration = 0;  ///< [s]
  };

  std::deque<double> asked_at_;
  std::deque<Trip> trips_;
};

}  // namespace tetherplan::mavlink
