#include "node/bench.hpp"

#include <arpa/inet.h>
#include <sys/socket.h>

#include "geometry/vec.hpp"

namespace tetherplan::node {

PrivateDomain::PrivateDomain() : claim_(socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0)) {
  for (id_ = 100; id_ > 50; --id_) {
    const sockaddr_in address{.sin_family = AF_INET,
                              .sin_port = htons(static_cast<std::uint16_t>(7405 + 250 * id_)),
                              .sin_addr = {htonl(INADDR_LOOPBACK)}};
    if (bind(claim_.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0)
      return;
  }
  throw Error("no ROS domain is free");
}

Node& RosBench::start(runtime::NodeOptions options) {
  if (options.robot.empty()) options.robot = "r1";
  const auto print = [this](const std::string& line) { printed += line + '\n'; };
  return nodes.try_emplace(options.robot, domain, scenario, options, clock, print)
      .first->second.node();
}

void RosBench::tick() {
  setpoints_.take([this](const ros::MultiDofTrajectory& message, double) {
    const auto& p = message.points._buffer[0].transforms._buffer[0].translation;
    const auto& v = message.points._buffer[0].velocities._buffer[0].linear;
    setpoint = {{p.x, p.y, p.z}, {v.x, v.y, v.z}};
    if (vehicle.position) vehicle.position = setpoint->position;
  });
  if (const auto& p = vehicle.position) {
    ros::Odometry odometry{.header = ros::header(clock.now() + vehicle.clock_error, vehicle.frame),
                           .child_frame_id = ros::borrow("base_link")};
    odometry.pose.pose = {{p->x, p->y, p->z}, ros::from_yaw(0)};
    odometry_.write(odometry);
  }
  for (auto& host : nodes) host.second.node().tick();
  clock.sleep_until(clock.now() + runtime::Settings{}.tick_period);
}

testing::AssertionResult RosBench::eventually(const std::function<bool()>& condition) {
  constexpr double patience = 90;
  for (const double deadline = clock.now() + patience; clock.now() < deadline;) {
    tick();
    if (condition()) return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << "it never happened. The nodes said:\n" << printed;
}

testing::AssertionResult RosBench::says(const Node& node, const std::string& words) {
  return eventually(
      [&] { return static_cast<bool>(runtime::contains(node.report().words(), words)); });
}

testing::AssertionResult RosBench::becomes(const Node& node, Activity activity) {
  return eventually([&] { return node.report().status.activity == activity; });
}

testing::AssertionResult RosBench::comes_to(Vec3 position) {
  return eventually([&] {
    return setpoint && norm(setpoint->velocity) < 1e-6 &&
           distance(setpoint->position, position) <= scenario.mission.goal_tolerance;
  });
}

void RosBench::send(const std::string& topic) {
  const ros2::Writer<ros::Empty> writer(client, topic);
  ASSERT_TRUE(eventually([&] { return writer.readers() > 0; }));
  writer.write({});
}

void RosBench::send_goal(Vec3 position, const std::string& frame) {
  ASSERT_TRUE(eventually([&] { return goals_.readers() > 0; }));
  goals_.write({ros::header(0, frame), {{position.x, position.y, position.z}, ros::from_yaw(0)}});
}

}  // namespace tetherplan::node
