#pragma once

#include "geometry/vec.hpp"
#include "protocol/settings.hpp"

namespace tetherplan {

/// Decides when a message goes out, and how much it says.
class SendSchedule {
 public:
  enum class Due { nothing, answers, report };

  /// Asks for a report to go out now.
  void announce() { news_ = true; }

  /// What to send now, which it takes to have been sent.
  Due take(double now, bool proposing, bool answers_waiting) {
    const ProtocolSettings& settings = protocol_settings;
    if (news_ || now - last_report_ >= (proposing ? settings.repeat_period : settings.heartbeat)) {
      news_ = false;
      last_report_ = last_message_ = now;
      return Due::report;
    }
    constexpr double rounding = 1e-6;
    if (!answers_waiting || now - last_message_ < settings.answer_period - rounding) {
      return Due::nothing;
    }
    last_message_ = now;
    return Due::answers;
  }

 private:
  bool news_ = true;
  double last_report_ = -infinity;
  double last_message_ = -infinity;
};

}  // namespace tetherplan
