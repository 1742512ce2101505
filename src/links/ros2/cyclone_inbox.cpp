#include <map>

#include "links/ros2/command_inbox.hpp"
#include "links/ros2/dds.hpp"
#include "links/ros2/topic_names.hpp"

namespace tetherplan::ros2 {
namespace {

using runtime::Command;

constexpr Qos calls{.depth = 64};

class CycloneInbox final : public CommandInbox {
 public:
  CycloneInbox(const Participant& participant, const std::string& robot_id, std::string frame)
      : frame_(std::move(frame)),
        goal_topic_(topic(robot_id, "goal_pose")),
        goals_(participant, goal_topic_, {}),
        retirements_(participant, team_topic("retire"), {.depth = 64}) {
    for (const auto& [leaf, kind] : plain_commands) {
      for (const bool for_team : {false, true}) {
        const std::string name = for_team ? team_topic(leaf) : topic(robot_id, leaf);
        plain_.push_back({name, kind, for_team, {participant, name, {}}});
        if (!has_service(kind)) continue;
        services_.push_back({requests_of(name),
                             kind,
                             for_team,
                             {participant, requests_of(name), calls},
                             {participant, replies_of(name), calls}});
      }
    }
  }

  std::vector<Heard> take_commands() override {
    std::vector<Heard> heard;
    goals_.take_with_writer([&](const ros::PoseStamped& goal, double sent, const auto& writer) {
      heard.push_back({mark_of(goal_topic_, sent, writer),
                       {Command::Kind::goal, ros::to_vec(goal.pose.position),
                        ros::other_frame(goal.header, frame_)}});
    });
    for (const Plain& plain : plain_) {
      plain.reader.take_with_writer([&](const ros::Empty&, double sent, const auto& writer) {
        heard.push_back({mark_of(plain.topic, sent, writer), {plain.kind}, plain.for_team});
      });
    }
    for (const Service& service : services_) {
      service.requests.take_with_writer(
          [&](const ros::TriggerRequest& request, double sent, const auto& writer) {
            const Mark mark = mark_of(service.topic, sent, writer);
            heard.push_back({mark, {service.kind}, service.for_team, true});
            requests_[mark.id] = {request, &service, writer};
          });
    }
    return heard;
  }

  std::vector<std::string> take_retirements() override { return take_strings(retirements_); }

  bool reply(OrderId call, bool success, const std::string& message, bool last_try) override {
    const auto found = requests_.find(call);
    if (found == requests_.end()) return true;
    const auto& [request, service, caller] = found->second;
    if (!last_try && caller && !service->replies.reaches(*caller)) return false;
    service->replies.write({request.client, request.call, success, ros::borrow(message)});
    requests_.erase(found);
    return true;
  }

 private:
  struct Plain {
    std::string topic;
    Command::Kind kind;
    bool for_team;
    Reader<ros::Empty> reader;
  };

  struct Service {
    std::string topic;
    Command::Kind kind;
    bool for_team;
    Reader<ros::TriggerRequest> requests;
    Writer<ros::TriggerReply> replies;
  };

  struct Request {
    ros::TriggerRequest request{};
    const Service* service = nullptr;
    std::optional<Guid> caller;
  };

  std::string frame_;
  std::string goal_topic_;
  Reader<ros::PoseStamped> goals_;
  Reader<ros::String> retirements_;
  std::vector<Plain> plain_;
  std::vector<Service> services_;
  std::map<OrderId, Request> requests_;
};

}  // namespace

std::unique_ptr<CommandInbox> cyclone_inbox(const Participant& participant,
                                            const std::string& robot_id, const std::string& frame) {
  return std::make_unique<CycloneInbox>(participant, robot_id, frame);
}

}  // namespace tetherplan::ros2
