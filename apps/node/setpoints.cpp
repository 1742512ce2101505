#include "node/setpoints.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

#include "geometry/vec.hpp"

namespace tetherplan::node {
namespace {

constexpr std::chrono::milliseconds period{20};
constexpr double finest_step = 0.2;       // Between points [s].
constexpr std::size_t most_steps = 20;    // Keeps a message under 4 kB.
constexpr double slowest_heading = 0.02;  // Below this speed the direction means little [m/s].

}  // namespace

SetpointStream::SetpointStream(const Participant& participant, const std::string& topic,
                               std::string frame, std::string joint, const Clock& clock)
    : writer_(participant, topic),
      frame_(std::move(frame)),
      joint_(std::move(joint)),
      clock_(clock),
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void SetpointStream::follow(std::optional<Plan> plan) {
  const std::scoped_lock lock(mutex_);
  plan_.swap(plan);
}

void SetpointStream::run(const std::stop_token& stop) {
  auto due = std::chrono::steady_clock::now();
  std::optional<Plan> plan;
  while (!stop.stop_requested()) {
    {
      const std::scoped_lock lock(mutex_);
      plan = plan_;
    }
    // The time is read after the copy, so it is never before the step that made the trajectory.
    if (plan) publish(*plan, clock_.now());
    due = std::max(due + period, std::chrono::steady_clock::now());
    std::this_thread::sleep_until(due);
  }
}

void SetpointStream::publish(const Plan& plan, double now) const {
  const double left = std::max(0.0, plan.trajectory.end_time() - now);
  const double step = std::max(finest_step, left / most_steps);
  const auto steps = std::min(most_steps, static_cast<std::size_t>(std::ceil(left / step)));

  std::array<ros::MultiDofPoint, most_steps + 1> points{};
  std::array<ros::Transform, most_steps + 1> transforms{};
  std::array<ros::Twist, most_steps + 1> velocities{};
  std::array<ros::Twist, most_steps + 1> accelerations{};
  double yaw = plan.yaw;
  for (std::size_t i = 0; i <= steps; ++i) {
    const double ahead = static_cast<double>(i) * step;
    const auto [p, v, a] = plan.trajectory.at(now + ahead);
    if (plan.faces_travel && norm(flat(v)) > slowest_heading) yaw = std::atan2(v.y, v.x);
    transforms[i] = {{p.x, p.y, p.z}, ros::from_yaw(yaw)};
    velocities[i].linear = {v.x, v.y, v.z};
    accelerations[i].linear = {a.x, a.y, a.z};
    ros::borrow(points[i].transforms, &transforms[i], 1);
    ros::borrow(points[i].velocities, &velocities[i], 1);
    ros::borrow(points[i].accelerations, &accelerations[i], 1);
    points[i].time_from_start = ros::from_seconds<decltype(points[i].time_from_start)>(ahead);
  }
  const std::array joints{ros::borrow(joint_)};
  ros::MultiDofTrajectory message{.header = ros::header(now, frame_)};
  ros::borrow(message.joint_names, joints);
  ros::borrow(message.points, points.data(), steps + 1);
  writer_.write(message);
}

}  // namespace tetherplan::node
