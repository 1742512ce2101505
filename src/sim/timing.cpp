#include "sim/timing.hpp"

#include <algorithm>
#include <ctime>
#include <numeric>

namespace tetherplan::sim {

double thread_cpu_s() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

Timing timing_of(std::span<const ReplanTime> replans, double ReplanTime::*field) {
  std::vector<double> times;
  for (const ReplanTime& replan : replans) {
    if (replan.*field > 0) times.push_back(replan.*field);
  }
  if (times.empty()) return {};
  std::ranges::sort(times);
  const auto percentile = [&](std::size_t p) { return times[(p * times.size() + 99) / 100 - 1]; };
  const double sum = std::accumulate(times.begin(), times.end(), 0.0);
  return {sum / static_cast<double>(times.size()), percentile(50), percentile(99), times.back()};
}

void ReplanTimer::begin(Stage stage) {
  if (stage == Stage::replan && before_replan) before_replan(current_.robot);
  began_[static_cast<std::size_t>(stage)] = thread_cpu_s();
}

void ReplanTimer::end(Stage stage) {
  const double ms = 1e3 * (thread_cpu_s() - began_[static_cast<std::size_t>(stage)]);
  switch (stage) {
    case Stage::search:
      current_.search_ms += ms;
      break;
    case Stage::optimize:
      current_.optimize_ms += ms;
      break;
    case Stage::replan:
      current_.replan_ms = ms;
      replans_.push_back(current_);
      attend(current_.t, current_.robot);
      break;
  }
}

}  // namespace tetherplan::sim
