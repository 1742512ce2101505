#include "links/ros2/vehicle_topics.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

#include "geometry/vec.hpp"
#include "io/robot_traits.hpp"
#include "links/ros2/topic_names.hpp"
#include "runtime/ground_pacer.hpp"

namespace tetherplan::ros2 {
namespace {

constexpr std::chrono::milliseconds period{20};
constexpr double finest_step = 0.2;       // Between points [s].
constexpr std::size_t most_steps = 20;    // Keeps a message under 4 kB.
constexpr double slowest_heading = 0.02;  // Below this speed the direction means little [m/s].

}  // namespace

VehicleTopics::VehicleTopics(const Participant& participant, const Scenario& scenario,
                             std::size_t robot, const runtime::NodeOptions& options,
                             const runtime::Clock& clock)
    : robot_id_(runtime::robot_id(scenario.robots[robot].name)),
      frame_(options.frame),
      clock_(clock),
      setpoints_(participant, topic(robot_id_, "setpoint")),
      most_steps_(options.single_setpoint ? 0 : most_steps) {
  if (!options.fake_vehicle) {
    odometry_.emplace(participant, topic(robot_id_, "odom"), Qos{.reliable = false, .depth = 64});
  }
  if (const Robot& own = scenario.robots[robot]; !flies(scenario.workspace, own)) {
    turn_rate_ = runtime::max_turn_rate(own, options.settings.ground);
    const std::string name = topic(robot_id_, "cmd_vel");
    if (odometry_ && options.stamped_cmd_vel) stamped_drive_.emplace(participant, name);
    if (odometry_ && !options.stamped_cmd_vel) drive_.emplace(participant, name);
  }
  thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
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
    if (const double now = clock_.now(); guidance) {
      publish(*guidance, now);
      publish(guidance->fresh_drive(now), now);
    }
    due = std::max(due + period, std::chrono::steady_clock::now());
    std::this_thread::sleep_until(due);
  }
}

void VehicleTopics::publish(const runtime::Guidance& guidance, double now) const {
  const double reached = guidance.playback.at(now).reached();
  const double left = std::max(0.0, guidance.trajectory.end_time() - reached);
  const double step = std::max(finest_step, left / most_steps);
  const auto steps = std::min(most_steps_, static_cast<std::size_t>(std::ceil(left / step)));

  std::array<ros::MultiDofPoint, most_steps + 1> points{};
  std::array<ros::Transform, most_steps + 1> transforms{};
  std::array<ros::Twist, most_steps + 1> velocities{};
  std::array<ros::Twist, most_steps + 1> accelerations{};
  double yaw = guidance.yaw(now);
  for (std::size_t i = 0; i <= steps; ++i) {
    const double ahead = static_cast<double>(i) * step;
    const auto [p, v, a] =
        i == 0 ? guidance.setpoint(now) : guidance.trajectory.at(reached + ahead);
    if (i > 0 && turn_rate_ && norm(flat(v)) > slowest_heading) {
      const double most = *turn_rate_ * step;
      yaw += std::clamp(runtime::wrapped(std::atan2(v.y, v.x) - yaw), -most, most);
    }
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

void VehicleTopics::publish(const runtime::Drive& drive, double now) const {
  static const std::string body = "base_link";
  const ros::Twist twist{.linear = {drive.speed, 0, 0}, .angular = {0, 0, drive.turn_rate}};
  if (drive_) drive_->write(twist);
  if (stamped_drive_) stamped_drive_->write({ros::header(now, body), twist});
}

}  // namespace tetherplan::ros2
