// The relay of commands, with no network: each test decides which bulletins arrive, and when.

#include <gtest/gtest.h>

#include <map>
#include <random>

#include "links/ros2/command_ledger.hpp"
#include "runtime/support.hpp"

namespace tetherplan::ros2 {
namespace {

using enum runtime::Command::Kind;
using Kinds = std::vector<runtime::Command::Kind>;

class Relay : public testing::Test {
 protected:
  Relay() { start_all(); }

  void start_all() {
    for (const std::string& robot : team) restart(robot);
    meet();
  }

  void restart(const std::string& robot) {
    ledgers_.insert_or_assign(robot, CommandLedger(team, robot, ++next_id_));
    acts_[robot].clear();
  }

  /// From a process of its own, whose clock is worse than any before.
  Mark mark() { return ++next_id_, Mark{next_id_, next_id_, -static_cast<double>(next_id_)}; }

  void hear(const std::string& robot, const Mark& mark, runtime::Command::Kind kind,
            bool for_team = true) {
    ledger(robot).give(now, mark, {kind}, for_team ? team : std::set{robot}, for_team);
  }

  std::string bulletin_of(const std::string& robot) {
    now += relay_settings.bulletin_period;
    return encode(ledger(robot).bulletin(now).value());
  }

  void deliver(const std::string& bulletin, const std::string& robot) {
    ledger(robot).receive(now, decode_bulletin(bulletin));
  }

  void meet(const std::set<std::string>& robots) {
    for (int round = 0; round < 2; ++round) {
      for (const std::string& from : robots) {
        const std::string bulletin = bulletin_of(from);
        for (const std::string& to : robots) deliver(bulletin, to);
      }
    }
  }
  void meet() { meet(team); }

  /// All that the robot has done since it started.
  const Kinds& acts(const std::string& robot) {
    for (const auto& command : ledger(robot).take_commands()) acts_[robot].push_back(command.kind);
    return acts_[robot];
  }

  CommandLedger& ledger(const std::string& robot) { return ledgers_.at(robot); }

  const std::set<std::string> team{"a", "b", "c"};
  double now = 0;

 private:
  OrderId next_id_ = 0;
  std::map<std::string, CommandLedger> ledgers_;
  std::map<std::string, Kinds> acts_;
};

TEST_F(Relay, LetsAResumeThatHasWaitedEndOnlyTheStopsBeforeIt) {
  hear("a", mark(), stop, false);
  now += 5;
  const double given_at = now;
  now += 5;
  hear("b", mark(), stop, false);
  CommandLedger console(team, "", 0);
  for (const char* robot : {"a", "b"}) {
    const Bulletin heard = decode_bulletin(bulletin_of(robot));
    console.receive(now, heard);
  }
  console.give(now, mark(), {resume}, {"a", "b"}, true, given_at);
  const std::string orders = encode(console.bulletin(now).value());
  for (const char* robot : {"a", "b"}) deliver(orders, robot);
  EXPECT_EQ(acts("a"), (Kinds{stop, resume}));
  EXPECT_EQ(acts("b"), Kinds{stop});
}

TEST_F(Relay, GivesEachRobotACommandOnceHoweverItComes) {
  const Mark order = mark();
  hear("a", order, go_home);
  hear("b", order, go_home);
  const std::string old = bulletin_of("a");
  meet();
  hear("c", order, go_home);
  deliver(old, "c");
  for (const std::string& robot : team) {
    EXPECT_EQ(acts(robot), Kinds{go_home});
    EXPECT_EQ(ledger("a").answer(order.id, robot), true);
  }
  EXPECT_TRUE(decode_bulletin(bulletin_of("a")).orders.empty());
}

TEST_F(Relay, PassesACommandOnThroughAThirdRobot) {
  hear("a", mark(), land);
  meet({"a", "b"});
  meet({"b", "c"});
  EXPECT_EQ(acts("c"), Kinds{land});
}

TEST_F(Relay, LetsNoOldResumeEndALaterStop) {
  const Mark order = mark();
  hear("a", order, resume);
  const std::string delayed = bulletin_of("a");
  hear("c", mark(), stop, false);
  deliver(delayed, "c");
  meet();
  EXPECT_EQ(acts("c"), Kinds{stop});
  EXPECT_EQ(ledger("a").answer(order.id, "c"), false);

  restart("c");
  deliver(delayed, "c");
  EXPECT_EQ(acts("c"), Kinds{});
  meet();
  hear("a", mark(), resume);
  meet();
  EXPECT_EQ(acts("c"), Kinds{resume});
}

TEST_F(Relay, KnowsAResumeThatComesLateFromItsPublisher) {
  const Mark order = mark();
  hear("a", order, resume);
  hear("a", mark(), stop);
  meet();
  hear("c", order, resume);
  meet();
  EXPECT_EQ(acts("c"), Kinds{stop});
}

TEST_F(Relay, OrdersOneProgramsCommandsByItsOwnClock) {
  hear("a", {101, 7, 50.2}, stop);
  hear("a", {102, 7, 50.1}, resume);
  meet();
  for (const std::string& robot : team) EXPECT_EQ(acts(robot), Kinds{stop});
  hear("a", {103, 7, 50.3 - 3600}, resume);  // Its clock has been set back.
  EXPECT_EQ(acts("a"), (Kinds{stop, resume}));
}

TEST_F(Relay, KeepsAStopForAnAbsentRobotButNoOrderToMove) {
  hear("a", mark(), stop);
  hear("a", mark(), take_off);
  meet({"a", "b"});
  now += 3600;
  meet();
  EXPECT_EQ(acts("c"), Kinds{stop});
}

TEST_F(Relay, DropsAStopOnceTheTeamHasResumed) {
  hear("a", mark(), stop);
  meet({"a", "b"});
  hear("b", mark(), resume);
  meet({"a", "b"});
  now += 3600;
  restart("c");
  meet();
  EXPECT_EQ(acts("c"), Kinds{});
}

TEST_F(Relay, StaysSmallUnderAStreamOfCommands) {
  for (int i = 0; i < 200; ++i) hear("a", mark(), stop);
  const Bulletin bulletin = decode_bulletin(bulletin_of("a"));
  ASSERT_EQ(bulletin.orders.size(), 1U);
  EXPECT_LT(bulletin.orders[0].after.size(), 20U);
  EXPECT_EQ(bulletin.in_force[hold_lane].size(), 1U);
}

TEST_F(Relay, EndsStoppedIfAStopCameLastWhateverIsLostOrLate) {
  const std::vector<std::string> robots(team.begin(), team.end());
  for (unsigned seed = 0; seed < 60; ++seed) {
    std::mt19937 random(seed);
    const auto anyone = [&] { return robots[random() % robots.size()]; };
    start_all();
    std::vector<std::string> sent{bulletin_of("a")};
    const auto gossip = [&] {
      sent.push_back(bulletin_of(anyone()));
      const std::string& bulletin = sent[random() % sent.size()];
      deliver(bulletin, anyone());
    };
    for (int i = 0; i < 6; ++i) {
      const auto kind = random() % 3 == 0 ? stop : resume;
      hear(anyone(), mark(), kind);
      gossip();
      if (random() % 8 == 0) restart(anyone());
    }
    hear(anyone(), mark(), stop);
    for (int i = 0; i < 6; ++i) gossip();
    meet();
    for (const std::string& bulletin : sent) deliver(bulletin, anyone());
    for (const std::string& robot : team) {
      ASSERT_FALSE(acts(robot).empty()) << "seed " << seed;
      EXPECT_EQ(acts(robot).back(), stop) << "seed " << seed;
    }
  }
}

TEST(Bulletin, IsRefusedIfDamagedOrOfAnotherVersion) {
  using runtime::refuses;
  EXPECT_TRUE(refuses([] { decode_bulletin(R"({"version":2})"); }, "has version 2"));
  const std::string whole = encode({.robot = "a", .orders = {{.mark = {.id = 77}}}});
  for (std::size_t size = 0; size < whole.size(); ++size) {
    EXPECT_TRUE(refuses([&] { decode_bulletin(whole.substr(0, size)); }, "damaged"));
  }
  const std::string negative = std::string(whole).replace(whole.find("77"), 2, "-7");
  EXPECT_TRUE(refuses([&] { decode_bulletin(negative); }, "damaged"));
}

}  // namespace
}  // namespace tetherplan::ros2
