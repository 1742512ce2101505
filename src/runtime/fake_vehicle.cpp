#include "runtime/fake_vehicle.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace tetherplan::runtime {
namespace {

constexpr double longest_catch_up = 3600;  // [s]

std::int64_t first_tick_after(double time) {
  return static_cast<std::int64_t>(std::floor(time * SampledMotion::rate)) + 1;
}

double time_of(std::int64_t tick) { return static_cast<double>(tick) / SampledMotion::rate; }

}  // namespace

SampledMotion SampledMotion::remainder(const Trajectory& trajectory, double now) {
  SampledMotion course{.first_tick = first_tick_after(now)};
  const std::int64_t last = first_tick_after(std::max(now, trajectory.end_time()));
  for (std::int64_t tick = course.first_tick; tick <= last; ++tick) {
    course.states.push_back(trajectory.at(time_of(tick)));
  }
  return course;
}

State SampledMotion::at(std::int64_t tick) const {
  const std::int64_t index = std::clamp<std::int64_t>(tick - first_tick, 0, std::ssize(states) - 1);
  return states[static_cast<std::size_t>(index)];
}

FakeVehicle::FakeVehicle(SampledMotion course, double since)
    : course_(std::move(course)),
      next_tick_(std::max(course_.first_tick, first_tick_after(since))) {}

std::vector<Fix> FakeVehicle::advance(double now, const std::optional<Trajectory>& trajectory) {
  std::vector<Fix> fixes;
  next_tick_ = std::max(next_tick_, first_tick_after(now - longest_catch_up));
  for (; next_tick_ < first_tick_after(now); ++next_tick_) {
    const double time = time_of(next_tick_);
    fixes.push_back({time, trajectory ? trajectory->at(time) : course_.at(next_tick_)});
  }
  return fixes;
}

}  // namespace tetherplan::runtime
