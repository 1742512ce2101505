#include "links/mavlink/time_sync.hpp"

#include <algorithm>
#include <cmath>

#include "links/mavlink/settings.hpp"

namespace tetherplan::mavlink {
namespace {

constexpr std::size_t most_trips = 16;  // Clocks drift by under a millisecond meanwhile.

std::int64_t nanoseconds(double seconds) { return std::llround(seconds * 1e9); }

}  // namespace

void TimeSync::advance(double now, Outbox& outbox) {
  if (!asked_at_.empty() && now < asked_at_.back() + settings.sync_period) return;
  std::erase_if(asked_at_, [now](double at) { return now > at + settings.longest_round_trip; });
  asked_at_.push_back(now);
  outbox.send(mavlink_timesync_t{.tc1 = 0, .ts1 = nanoseconds(now)});
}

std::optional<double> TimeSync::receive(double now, const mavlink_timesync_t& message) {
  const auto asked = std::ranges::find(asked_at_, message.ts1, nanoseconds);
  if (message.tc1 == 0 || asked == asked_at_.end()) return std::nullopt;
  const double theirs = 1e-9 * static_cast<double>(message.tc1);
  const Trip trip{(*asked + now) / 2 - theirs, now - *asked};
  // A simulator's clock may pause, and then the earlier trips no longer hold.
  std::erase_if(trips_, [&](const Trip& earlier) {
    return std::abs(earlier.offset - trip.offset) > (earlier.duration + trip.duration) / 2;
  });
  if (trips_.size() == most_trips) trips_.pop_front();
  trips_.push_back(trip);
  return theirs;
}

std::optional<double> TimeSync::offset() const {
  if (trips_.empty()) return std::nullopt;
  return std::ranges::min_element(trips_, {}, &Trip::duration)->offset;
}

}  // namespace tetherplan::mavlink
