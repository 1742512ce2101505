// The ways in for commands that the tests with a ROS 2 client do not reach.

#include "links/ros2/cdr.hpp"
#include "node/bench.hpp"
#include "node/commands.hpp"

namespace tetherplan::node {
namespace {

using runtime::Command;
using Inbox = RosBench;

TEST_F(Inbox, OnCycloneAloneGivesEveryNodeTheSameMark) {
  const ros2::Participant host(domain);
  const std::array inboxes{ros2::cyclone_inbox(host, "r1", "map"),
                           ros2::cyclone_inbox(host, "r2", "map")};
  send("/tetherplan/stop");
  std::array<std::vector<ros2::Heard>, 2> heard;
  for (std::size_t i = 0; i < heard.size(); ++i) {
    ASSERT_TRUE(eventually([&] { return !(heard[i] = inboxes[i]->take_commands()).empty(); }));
    EXPECT_EQ(heard[i][0].command.kind, Command::Kind::stop);
    EXPECT_TRUE(heard[i][0].for_team);
  }
  EXPECT_EQ(heard[0][0].mark.id, heard[1][0].mark.id);

  send_goal({1, 2, 3});
  ASSERT_TRUE(eventually([&] { return !(heard[0] = inboxes[0]->take_commands()).empty(); }));
  EXPECT_EQ(heard[0][0].command.position, (Vec3{1, 2, 3}));
  EXPECT_EQ(heard[0][0].mark.sender, heard[1][0].mark.sender);
  EXPECT_NE(heard[0][0].mark.id, heard[1][0].mark.id);
}

TEST_F(Inbox, WithKeysAnswersAClientThatHasOne) {
  const runtime::Scratch folder;
  const PrivateDomain other;
  NetworkOptions options = other.options();
  options.keystore = folder / "keys";
  make_keys(scenario, options.keystore, {.print = [](const std::string&) {}});
  const ros2::Domain secured(options);
  const ros2::Participant host(secured);
  const ros2::Participant console(secured);
  ros2::OperatorTopics topics(host, scenario, 0, {});
  const ros2::Writer<ros::TriggerRequest> requests(console, "rq/r1/stopRequest");
  const ros2::Reader<ros::TriggerReply> replies(console, "rr/r1/stopReply", {});
  ASSERT_TRUE(eventually([&] { return requests.readers() > 0; }));
  requests.write({.client = 5, .call = 7});
  std::vector<Command::Kind> kinds;
  std::string answer;
  ASSERT_TRUE(eventually([&] {
    for (const Command& command : topics.take_commands()) kinds.push_back(command.kind);
    replies.take([&](const ros::TriggerReply& reply, double) {
      if (reply.client == 5 && reply.call == 7 && reply.success) answer = reply.message;
    });
    return !answer.empty();
  }));
  EXPECT_EQ(answer, "stop confirmed by r1");
  EXPECT_EQ(kinds, std::vector{Command::Kind::stop});
}

TEST(Cdr, ReadsABigEndianGoalAndNoneThatIsCutShort) {
  const std::vector<std::uint8_t> message{
      0,    0,    0, 0,                    // Big-endian.
      0,    0,    0, 1, 0,   0,   0,   2,  // The stamp.
      0,    0,    0, 4, 'l', 'a', 'b', 0,  //
      0x3f, 0xf0, 0, 0, 0,   0,   0,   0,  //
      0xc0, 0,    0, 0, 0,   0,   0,   0,  //
      0x3f, 0xe0, 0, 0, 0,   0,   0,   0,
  };
  const Command goal = ros2::cdr::goal_in(message, "map").value_or(Command{});
  EXPECT_EQ(goal.position, (Vec3{1, -2, 0.5}));
  EXPECT_EQ(goal.other_frame, "lab");
  for (std::size_t size = 0; size < message.size(); ++size) {
    EXPECT_FALSE(ros2::cdr::goal_in(std::span(message).first(size), "map")) << size;
  }
  const std::vector<std::uint8_t> endless{0, 1, 0, 0, 0xff, 0xff, 0xff, 0xff, 'a', 0};
  EXPECT_FALSE(ros2::cdr::text_in(endless));
}

}  // namespace
}  // namespace tetherplan::node
