#include "links/mavlink/streams.hpp"

#include <algorithm>
#include <utility>

#include "links/mavlink/settings.hpp"

namespace tetherplan::mavlink {

Streams::Streams(const Firmware& firmware)
    : streams_{
          {MAVLINK_MSG_ID_LOCAL_POSITION_NED, settings.position_rate},
          {MAVLINK_MSG_ID_ATTITUDE, firmware.rover ? settings.position_rate : settings.state_rate},
          {MAVLINK_MSG_ID_GPS_GLOBAL_ORIGIN}} {
  if (firmware.px4) {
    streams_.push_back({MAVLINK_MSG_ID_ESTIMATOR_STATUS, settings.state_rate});
  } else {
    streams_.push_back({MAVLINK_MSG_ID_EKF_STATUS_REPORT, settings.state_rate});
    streams_.push_back({MAVLINK_MSG_ID_HEARTBEAT, settings.state_rate});
  }
  if (firmware.rover) return;
  streams_.push_back({MAVLINK_MSG_ID_EXTENDED_SYS_STATE, settings.state_rate});
  streams_.push_back({MAVLINK_MSG_ID_HOME_POSITION});
}

void Streams::count(std::uint32_t id) {
  const auto found = std::ranges::find(streams_, id, &Stream::id);
  if (found != streams_.end()) ++found->count;
}

// One request at a time, since an autopilot queues few.
void Streams::advance(double now, Outbox& outbox) {
  if (now >= next_check_) {
    next_check_ = now + settings.stream_check;
    for (Stream& stream : streams_) {
      const int came = std::exchange(stream.count, 0);
      stream.wanted = stream.rate == 0 || came < stream.rate * settings.stream_check / 2;
    }
  }
  const auto next = std::ranges::find(streams_, true, &Stream::wanted);
  if (next == streams_.end()) return;
  next->wanted = false;
  const auto id = static_cast<float>(next->id);
  if (next->rate == 0) return outbox.command(MAV_CMD_REQUEST_MESSAGE, {id});
  outbox.command(MAV_CMD_SET_MESSAGE_INTERVAL, {id, static_cast<float>(1e6 / next->rate)});
}

}  // namespace tetherplan::mavlink
