#include "links/mavlink/parameters.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <utility>

#include "links/mavlink/settings.hpp"

namespace tetherplan::mavlink {

bool Parameters::Entry::settled() const { return value || tries > settings.parameter_tries; }

bool Parameters::complete() const {
  return std::ranges::all_of(entries_, [](const auto& entry) { return entry.second.settled(); });
}

// They take turns, those that are still open first.
void Parameters::advance(double now, Outbox& outbox) {
  const auto next = std::ranges::min_element(entries_, {}, [](const auto& entry) {
    return std::pair(entry.second.settled(), entry.second.asked_at);
  });
  if (next == entries_.end()) return;
  Entry& entry = next->second;
  if (now < (entry.settled() ? asked_at_ : entry.asked_at) + settings.parameter_refresh) return;
  mavlink_param_request_read_t request{.param_index = -1};
  next->first.copy(request.param_id, sizeof request.param_id);
  outbox.send(request);
  asked_at_ = entry.asked_at = now;
  if (entry.settled()) return;
  ++entry.tries;
  news_ = news_ || entry.settled();
}

void Parameters::receive(const mavlink_param_value_t& message) {
  const auto found =
      entries_.find({message.param_id, strnlen(message.param_id, sizeof message.param_id)});
  if (found == entries_.end()) return;
  const float sent = message.param_value;
  const bool packed = bytewise_ && message.param_type != MAV_PARAM_TYPE_REAL32;
  const double value = packed ? static_cast<double>(std::bit_cast<std::int32_t>(sent)) : sent;
  if (!std::isfinite(value)) return;  // So some releases answer for one that they lack.
  news_ = std::exchange(found->second.value, value) != value || news_;
}

bool Parameters::take_news() { return std::exchange(news_, false); }

}  // namespace tetherplan::mavlink
