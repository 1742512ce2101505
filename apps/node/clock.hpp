#pragma once

#include <chrono>

namespace tetherplan::node {

/// Seconds since 1970, as ROS 2 stamps its messages. It keeps the system clock's pace but not its
/// steps, since a step would throw the setpoint along its trajectory.
class Clock {
 public:
  double now() const { return seconds<std::chrono::steady_clock>() + offset_; }

  /// How far the system clock has been set forward since this clock was made [s].
  double step() const { return measure_offset() - offset_; }

 private:
  template <class Source>
  static double seconds() {
    return std::chrono::duration<double>(Source::now().time_since_epoch()).count();
  }

  /// Reads again if the thread was put aside between the two clocks.
  static double measure_offset() {
    for (;;) {
      const double before = seconds<std::chrono::steady_clock>();
      const double system = seconds<std::chrono::system_clock>();
      if (seconds<std::chrono::steady_clock>() - before < 1e-3) return system - before;
    }
  }

  double offset_ = measure_offset();
};

}  // namespace tetherplan::node
