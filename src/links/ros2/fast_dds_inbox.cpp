#include "links/ros2/command_inbox.hpp"

#ifdef TETHERPLAN_FAST_DDS

#include <map>
#include <mutex>
#include <utility>

#include "links/ros2/cdr.hpp"
#include "links/ros2/dds.hpp"
#include "links/ros2/fast_dds.hpp"
#include "links/ros2/topic_names.hpp"

namespace tetherplan::ros2 {
namespace {

using Kind = runtime::Command::Kind;
using Sample = FastDds::Sample;

constexpr std::size_t most_waiting = 1024;  // A flood must not fill the memory.

template <class Message>
FastDds::Topic topic_of(const std::string& name) {
  const ros::TypeInfo type = ros::type_info<Message>;
  return {dds_name(name), type.descriptor->m_typename, type.hash};
}

class FastDdsInbox final : public CommandInbox {
 public:
  FastDdsInbox(const Domain& domain, const std::string& robot_id, const std::string& frame)
      : dds_(FastDds::of(domain)) {
    for (const auto& [leaf, kind] : plain_commands) {
      for (const bool for_team : {false, true}) {
        const std::string name = for_team ? team_topic(leaf) : topic(robot_id, leaf);
        subscribe(name, kind, for_team);
        if (has_service(kind)) serve(name, kind, for_team);
      }
    }
    const std::string goals = topic(robot_id, "goal_pose");
    listen(topic_of<ros::PoseStamped>(goals), [=, this](const Sample& sample) {
      if (const auto goal = cdr::goal_in(sample.bytes, frame)) {
        add({mark_of(goals, sample.sent, sample.writer), *goal});
      }
    });
    listen(topic_of<ros::String>(team_topic("retire")), [this](const Sample& sample) {
      const auto name = cdr::text_in(sample.bytes);
      if (name && retirements_.size() < most_waiting) retirements_.push_back(*name);
    });
  }

  std::vector<Heard> take_commands() override {
    const std::scoped_lock lock(mutex_);
    return std::exchange(heard_, {});
  }

  std::vector<std::string> take_retirements() override {
    const std::scoped_lock lock(mutex_);
    return std::exchange(retirements_, {});
  }

  bool reply(OrderId call, bool success, const std::string& message, bool last_try) override {
    std::unique_lock lock(mutex_);
    const auto found = requests_.find(call);
    if (found == requests_.end()) return true;
    if (!last_try && !found->second.replies->has_found_sender_of(found->second.sample)) {
      return false;
    }
    const Request request = std::move(found->second);
    requests_.erase(found);
    lock.unlock();  // The library's threads hold its locks while they wait for this one.
    request.replies->reply(request.sample,
                           cdr::trigger_reply(request.sample.bytes, success, message));
    return true;
  }

 private:
  struct Request {
    Sample sample;
    FastDds::Writer* replies = nullptr;
  };

  /// @param receive Called with the mutex held.
  void listen(const FastDds::Topic& topic, const std::function<void(const Sample&)>& receive) {
    readers_.push_back(dds_->reader(topic, [this, receive](const Sample& sample) {
      const std::scoped_lock lock(mutex_);
      receive(sample);
    }));
  }

  void subscribe(const std::string& name, Kind kind, bool for_team) {
    listen(topic_of<ros::Empty>(name), [=, this](const Sample& sample) {
      add({mark_of(name, sample.sent, sample.writer), {kind}, for_team});
    });
  }

  void serve(const std::string& name, Kind kind, bool for_team) {
    FastDds::Writer* const replies =
        writers_.emplace_back(dds_->writer(topic_of<ros::TriggerReply>(replies_of(name)))).get();
    const FastDds::Topic requests = topic_of<ros::TriggerRequest>(requests_of(name));
    listen(requests, [=, this](const Sample& sample) {
      const Mark mark = mark_of(requests.name, sample.sent, sample.writer);
      if (add({mark, {kind}, for_team, true})) requests_[mark.id] = {sample, replies};
    });
  }

  /// A stop is never turned away.
  bool add(const Heard& heard) {
    if (heard_.size() >= most_waiting && heard.command.kind != Kind::stop) return false;
    heard_.push_back(heard);
    return true;
  }

  std::shared_ptr<FastDds> dds_;
  std::mutex mutex_;
  std::vector<Heard> heard_;
  std::vector<std::string> retirements_;
  std::map<OrderId, Request> requests_;
  std::vector<std::unique_ptr<FastDds::Writer>> writers_;
  std::vector<std::unique_ptr<FastDds::Reader>> readers_;  // Last, so they end before the rest.
};

}  // namespace

std::unique_ptr<CommandInbox> fast_dds_inbox(const Participant& participant,
                                             const std::string& robot_id,
                                             const std::string& frame) {
  return std::make_unique<FastDdsInbox>(participant.domain(), robot_id, frame);
}

}  // namespace tetherplan::ros2

#else

std::unique_ptr<tetherplan::ros2::CommandInbox> tetherplan::ros2::fast_dds_inbox(
    const Participant& /*participant*/, const std::string& /*robot_id*/,
    const std::string& /*frame*/) {
  return nullptr;
}

#endif
