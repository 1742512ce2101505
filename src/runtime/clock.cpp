#include "runtime/clock.hpp"

#include <chrono>
#include <thread>

namespace tetherplan::runtime {
namespace {

template <class Source>
double seconds() {
  return std::chrono::duration<double>(Source::now().time_since_epoch()).count();
}

/// Reads again if the thread was put aside between the two clocks.
double measure_offset() {
  for (;;) {
    const double before = seconds<std::chrono::steady_clock>();
    const double system = seconds<std::chrono::system_clock>();
    if (seconds<std::chrono::steady_clock>() - before < 1e-3) return system - before;
  }
}

}  // namespace

SystemClock::SystemClock() : offset_(measure_offset()) {}

double SystemClock::now() const { return seconds<std::chrono::steady_clock>() + offset_; }

double SystemClock::step() const { return measure_offset() - offset_; }

void SystemClock::sleep_until(double time) {
  std::this_thread::sleep_for(std::chrono::duration<double>(time - now()));
}

}  // namespace tetherplan::runtime
