#include "node/commands.hpp"

#include <fmt/format.h>

#include <map>

#include "geometry/vec.hpp"
#include "io/text.hpp"

namespace tetherplan::node {

CommandInbox::CommandInbox(const Participant& participant, const Roster& roster, std::size_t robot,
                           std::string frame)
    : frame_(std::move(frame)), goals_(participant, roster.topic(robot, "goal_pose"), {}) {
  for (const auto& [leaf, kind] : plain_commands) {
    plain_.emplace_back(kind, Reader<ros::Empty>(participant, roster.topic(robot, leaf), {}));
    plain_.emplace_back(kind, Reader<ros::Empty>(participant, team_topic(leaf), {}));
  }
}

std::vector<Command> CommandInbox::take(double now, Problems& problems) const {
  // Topics are not ordered among themselves, and "resume, stop" must not become "stop, resume".
  std::multimap<double, Command> by_time;
  goals_.take([&](const ros::PoseStamped& goal, double sent) {
    const Vec3 position = ros::to_vec(goal.pose.position);
    if (!ros::in_frame(goal.header, frame_)) {
      problems.raise(now, "goal",
                     fmt::format("ignored a goal in frame {}, not '{}'",
                                 excerpt(goal.header.frame_id), frame_));
    } else if (!finite(position)) {
      problems.raise(now, "goal", "ignored a goal that is not finite");
    } else {
      by_time.emplace(sent, Command{Command::Kind::goal, position});
    }
  });
  for (const auto& topic : plain_) {
    topic.second.take(
        [&](const ros::Empty&, double sent) { by_time.emplace(sent, Command{topic.first}); });
  }
  std::vector<Command> commands;
  commands.reserve(by_time.size());
  for (const auto& [sent, command] : by_time) commands.push_back(command);
  return commands;
}

}  // namespace tetherplan::node
