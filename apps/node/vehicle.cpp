#include "node/vehicle.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "geometry/vec.hpp"
#include "io/text.hpp"

namespace tetherplan::node {
namespace {

constexpr double oldest_odometry = 0.5;    // [s]
constexpr double furthest_ahead = 0.1;     // [s]
constexpr double longest_catch_up = 3600;  // [s]

std::int64_t first_tick_after(double time) {
  return static_cast<std::int64_t>(std::floor(time * Course::rate)) + 1;
}

double time_of(std::int64_t tick) { return static_cast<double>(tick) / Course::rate; }

}  // namespace

Odometer::Odometer(const Participant& participant, const std::string& topic, std::string frame)
    : frame_(std::move(frame)), reader_(participant, topic, {.reliable = false, .depth = 64}) {}

std::vector<Fix> Odometer::take(double now, Problems& problems) {
  std::vector<Fix> fixes;
  std::string fault;
  reader_.take([&](const ros::Odometry& odometry, double sent) {
    const double stamp = ros::to_seconds(odometry.header.stamp);
    const double time = stamp == 0 ? sent : stamp;
    fault = fault_in(odometry, time, now);
    if (!fault.empty() || std::min(time, now) <= latest_) return;
    latest_ = std::min(time, now);
    const auto& pose = odometry.pose.pose;
    fixes.push_back({latest_, {ros::to_vec(pose.position)}, ros::to_yaw(pose.orientation)});
  });
  // Only the newest counts: the rest may have grown old while this thread was held up.
  if (!fault.empty()) problems.raise(now, "odometry", "ignored odometry " + fault);
  return fixes;
}

std::string Odometer::fault_in(const ros::Odometry& odometry, double time, double now) const {
  if (!ros::in_frame(odometry.header, frame_)) {
    return fmt::format("in frame {}, not '{}'", excerpt(odometry.header.frame_id), frame_);
  }
  if (!finite(ros::to_vec(odometry.pose.pose.position))) return "that is not finite";
  if (time < now - oldest_odometry) {
    return fmt::format("that is stale: its stamp is {:.1f} s behind this clock", now - time);
  }
  if (time > now + furthest_ahead) {
    return fmt::format("whose stamp is {:.1f} s ahead of this clock", time - now);
  }
  return {};
}

Course Course::remainder(const Trajectory& trajectory, double now) {
  Course course{.first_tick = first_tick_after(now)};
  const std::int64_t last = first_tick_after(std::max(now, trajectory.end_time()));
  for (std::int64_t tick = course.first_tick; tick <= last; ++tick) {
    course.states.push_back(trajectory.at(time_of(tick)));
  }
  return course;
}

State Course::at(std::int64_t tick) const {
  const std::int64_t index = std::clamp<std::int64_t>(tick - first_tick, 0, std::ssize(states) - 1);
  return states[static_cast<std::size_t>(index)];
}

FakeVehicle::FakeVehicle(const Participant& participant, const std::string& topic,
                         std::string frame, Course course, double since)
    : frame_(std::move(frame)),
      writer_(participant, topic),
      course_(std::move(course)),
      next_tick_(std::max(course_.first_tick, first_tick_after(since))) {}

std::vector<Fix> FakeVehicle::advance(double now, const std::optional<Trajectory>& trajectory) {
  std::vector<Fix> fixes;
  next_tick_ = std::max(next_tick_, first_tick_after(now - longest_catch_up));
  for (; next_tick_ < first_tick_after(now); ++next_tick_) {
    const double time = time_of(next_tick_);
    fixes.push_back({time, trajectory ? trajectory->at(time) : course_.at(next_tick_)});
  }
  if (fixes.empty()) return fixes;

  const auto& [position, velocity, acceleration] = fixes.back().state;
  ros::Odometry odometry{.header = ros::header(fixes.back().time, frame_),
                         .child_frame_id = ros::borrow("base_link")};
  odometry.pose.pose = {{position.x, position.y, position.z}, ros::from_yaw(0)};
  odometry.twist.twist.linear = {velocity.x, velocity.y, velocity.z};
  writer_.write(odometry);
  return fixes;
}

}  // namespace tetherplan::node
