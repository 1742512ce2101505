#include "links/ros2/vehicle_topics.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

#include "geometry/vec.hpp"
#include "links/ros2/topic_names.hpp"

namespace tetherplan::ros2 {
namespace {

constexpr std::chrono::milliseconds period{20};
constexpr double finest_step = 0.2;       // Between points [s].
constexpr std::size_t most_steps = 20;    // Keeps a message under 4 kB.
constexpr double slowest_heading = 0.02;  // Below this speed the direction means little [m/s].

}  // namespace

VehicleTopics::VehicleTopics(const Participant& participant, std::string robot_id,
                             const runtime::NodeOptions& options, const runtime::Clock& clock)
    : robot_id_(std::move(robot_id)),
      frame_(options.frame),
      clock_(clock),
      setpoints_(participant, topic(robot_id_, "setpoint")),
      thread_([this](const std::stop_token& stop) { run(stop); }) {
  if (options.fake_vehicle) return;
  odometry_.emplace(participant, topic(robot_id_, "odom"), Qos{.reliable = false, .depth = 64});
}

std::vector<runtime::Odometry> VehicleTopics::take_odometry() {
  std::vector<runtime::Odometry> arrived;
  if (!odometry_) return arrived;
  odometry_->take([&](const ros::Odometry& odometry, double sent) {
    const double stamp = ros::to_seconds(odometry.header.stamp);
    arrived.push_back({.time = stamp == 0 ? sent : stamp,
                       .position = ros::to_vec(odometry.pose.pose.position),
                       .yaw = ros::to_yaw(odometry.pose.pose.orientation),
                       .other_frame = ros::other_frame(odometry.header, frame_)});
  });
  return arrived;
}

void VehicleTopics::follow(std::optional<runtime::Guidance> guidance) {
  const std::scoped_lock lock(mutex_);
  guidance_.swap(guidance);
}

void VehicleTopics::run(const std::stop_token& stop) {
  auto due = std::chrono::steady_clock::now();
  std::optional<runtime::Guidance> guidance;
  while (!stop.stop_requested()) {
    {
      const std::scoped_lock lock(mutex_);
      guidance = guidance_;
    }
    // The time is read after the copy, so it is never before the step that made the trajectory.
    if (guidance) publish(*guidance, clock_.now());
    due = std::max(due + period, std::chrono::steady_clock::now());
    std::this_thread::sleep_until(due);
  }
}

void VehicleTopics::publish(const runtime::Guidance& guidance, double now) const {
  const double left = std::max(0.0, guidance.trajectory.end_time() - now);
  const double step = std::max(finest_step, left / most_steps);
  const auto steps = std::min(most_steps, static_cast<std::size_t>(std::ceil(left / step)));

  std::array<ros::MultiDofPoint, most_steps + 1> points{};
  std::array<ros::Transform, most_steps + 1> transforms{};
  std::array<ros::Twist, most_steps + 1> velocities{};
  std::array<ros::Twist, most_steps + 1> accelerations{};
  double yaw = guidance.yaw;
  for (std::size_t i = 0; i <= steps; ++i) {
    const double ahead = static_cast<double>(i) * step;
    const auto [p, v, a] = guidance.trajectory.at(now + ahead);
    if (guidance.faces_travel && norm(flat(v)) > slowest_heading) yaw = std::atan2(v.y, v.x);
    transforms[i] = {{p.x, p.y, p.z}, ros::from_yaw(yaw)};
    velocities[i].linear = {v.x, v.y, v.z};
    accelerations[i].linear = {a.x, a.y, a.z};
    ros::borrow(points[i].transforms, &transforms[i], 1);
    ros::borrow(points[i].velocities, &velocities[i], 1);
    ros::borrow(points[i].accelerations, &accelerations[i], 1);
    points[i].time_from_start = ros::from_seconds<decltype(points[i].time_from_start)>(ahead);
  }
  const std::array joints{ros::borrow(robot_id_)};
  ros::MultiDofTrajectory message{.header = ros::header(now, frame_)};
  ros::borrow(message.joint_names, joints);
  ros::borrow(message.points, points.data(), steps + 1);
  setpoints_.write(message);
}

}  // namespace tetherplan::ros2
