// The simulator's parts, which need no agent.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "io/log_file.hpp"
#include "sim/link.hpp"
#include "sim/logbook.hpp"
#include "sim/schedule.hpp"
#include "sim/timing.hpp"

namespace tetherplan::sim {
namespace {

using Robots = std::vector<std::size_t>;

Scenario trio(const Network& network = {}) {
  return {.robots = {{.name = "a"}, {.name = "b"}, {.name = "c"}}, .network = network};
}

Robots hearers(const Network& network, std::size_t from, double time) {
  Link link(trio(network), 1);
  link.broadcast(time, from, std::array<std::uint8_t, 1>{});
  Robots robots;
  while (const auto delivery = link.receive(1e6)) robots.push_back(delivery->to);
  return robots;
}

TEST(Random, GivesThePublishedSplitMix64Sequence) {
  Random random(1234567);
  EXPECT_EQ(random.next(), 6457827717110365317U);
  EXPECT_EQ(random.next(), 3203168211198807973U);
}

TEST(Link, DeliversAfterTheDelayAndNotBefore) {
  Link link(trio({.delay = 0.2}), 1);
  link.broadcast(0.1, 1, std::array<std::uint8_t, 3>{7, 8, 9});
  EXPECT_FALSE(link.receive(0.29));
  for (const std::size_t to : {0, 2}) {
    const auto delivery = link.receive(0.3).value();
    EXPECT_EQ(delivery.to, to);
    EXPECT_EQ(std::vector(delivery.bytes.begin(), delivery.bytes.end()),
              (std::vector<std::uint8_t>{7, 8, 9}));
  }
  EXPECT_FALSE(link.receive(9));
  EXPECT_EQ(link.last_heard(1, 2), 0.1);
  EXPECT_LT(link.last_heard(2, 1), 0);
  EXPECT_EQ(link.counts().bytes, 3);
  EXPECT_EQ(link.counts().sent, 2);
}

TEST(Link, LosesRepeatsAndReordersAtTheGivenRatesAndDamagesNothing) {
  constexpr int messages = 10'000;
  Link link(trio({.delay = 0.05, .jitter = 0.1, .loss = 0.3, .duplicate = 0.2}), 5);
  std::vector<int> copies(messages);
  int overtaken = 0;
  int latest = 0;
  for (int tick = 0; tick < messages + 20; ++tick) {
    while (const auto delivery = link.receive(tick * 0.01)) {
      const int sent = delivery->bytes[0] * 256 + delivery->bytes[1];
      ASSERT_GE(tick - sent, 5);
      ASSERT_LE(tick - sent, 15);
      if (delivery->to != 1) continue;
      ++copies[sent];
      overtaken += sent < latest ? 1 : 0;
      latest = std::max(latest, sent);
    }
    const std::array bytes{static_cast<std::uint8_t>(tick / 256), static_cast<std::uint8_t>(tick)};
    if (tick < messages) link.broadcast(tick * 0.01, 0, bytes);
  }
  // Each bound is over four standard deviations of its binomial.
  EXPECT_NEAR(std::ranges::count(copies, 0), 0.3 * messages, 200);
  EXPECT_NEAR(std::ranges::count(copies, 2), 0.7 * 0.2 * messages, 150);
  EXPECT_NEAR(link.counts().dropped, 0.3 * 2 * messages, 280);
  EXPECT_GT(overtaken, 1000);
}

TEST(Link, ARobotInABlackoutNeitherHearsNorIsHeard) {
  const Network network{.delay = 0.5, .blackouts = {{"b", 4, 14}}};
  EXPECT_EQ(hearers(network, 0, 3), (Robots{1, 2}));
  EXPECT_EQ(hearers(network, 0, 3.7), (Robots{2})) << "it arrives in the blackout";
  EXPECT_EQ(hearers(network, 0, 13.9), (Robots{2})) << "it leaves in the blackout";
  EXPECT_EQ(hearers(network, 1, 8), Robots{});
  EXPECT_EQ(hearers(network, 1, 14), (Robots{0, 2}));
}

TEST(Link, EachSideOfAPartitionHearsOnlyItself) {
  const Network network{.partitions = {{{"a", "c"}, 20, 30}}};
  EXPECT_EQ(hearers(network, 0, 25), (Robots{2}));
  EXPECT_EQ(hearers(network, 1, 25), Robots{});
  EXPECT_EQ(hearers(network, 1, 31), (Robots{0, 2}));
  EXPECT_EQ(hearers({.partitions = {{{"a"}, 20, 30}}}, 1, 25), (Robots{2}));
}

TEST(Schedule, GivesEventsInOrderOfTimeAndThenOfTheFile) {
  Scenario scenario = trio();
  scenario.events = {{2, Event::Action::stop, "a"},
                     {2, Event::Action::resume, ""},
                     {0.07, Event::Action::fail, "b"},
                     {301, Event::Action::retire, "b"}};
  Schedule schedule(scenario);
  EXPECT_TRUE(schedule.has(Event::Action::resume, "c"));
  EXPECT_FALSE(schedule.has(Event::Action::stop, "c"));
  EXPECT_FALSE(schedule.has(Event::Action::retire)) << "it is after the time limit";
  EXPECT_EQ(schedule.take_due(0.06), nullptr);
  EXPECT_EQ(schedule.take_due(7 / 100.0), &scenario.events[2]);
  EXPECT_EQ(schedule.take_due(5), scenario.events.data());
  EXPECT_EQ(schedule.take_due(5), &scenario.events[1]);
  EXPECT_TRUE(schedule.empty());
}

TEST(Logbook, WritesSixDecimalsAndQuotesNames) {
  Log log = empty_log({.robots = {{.name = "a \"b\", c"}}});
  append(log.tracks[0], 0.05, {{5412345.1234567, -1e-9, 2}, {-0.25}, {}});
  EXPECT_EQ(log_csv(log),
            "t,robot,x,y,z,vx,vy,vz,ax,ay,az\n"
            "0.050000,\"a \"\"b\"\", c\",5412345.123457,0.000000,2.000000,"
            "-0.250000,0.000000,0.000000,0.000000,0.000000,0.000000\n");
}

TEST(Logbook, TheFileReadsBackAsExactlyTheLogThatWasJudged) {
  Log log = empty_log({.robots = {{.name = "a;b"}}});
  Random random(3);
  for (int k = 0; k < 500; ++k) {
    append(log.tracks[0], k * 5 / 100.0,
           {{random.uniform(-9, 9), random.uniform(4e6, 6e6)}, {random.uniform()}, {}});
  }
  const Track read = parse_log(log_csv(log), "log.csv").tracks.at(0);
  EXPECT_EQ(read.robot, "a;b");
  EXPECT_EQ(read.t, log.tracks[0].t);
  EXPECT_EQ(read.position, log.tracks[0].position);
  EXPECT_EQ(read.velocity, log.tracks[0].velocity);
}

TEST(Timing, UsesNearestRankAndSkipsReplansWithoutTheStage) {
  std::vector<ReplanTime> replans;
  for (int k = 200; k > 0; --k) replans.push_back({.replan_ms = 1.0 * k});
  replans[3].optimize_ms = 0.5;
  const Timing all = timing_of(replans, &ReplanTime::replan_ms);
  EXPECT_EQ(all.mean, 100.5);
  EXPECT_EQ(all.p50, 100);
  EXPECT_EQ(all.p99, 198);
  EXPECT_EQ(all.max, 200);
  EXPECT_EQ(timing_of(replans, &ReplanTime::optimize_ms).mean, 0.5);
  EXPECT_EQ(timing_of(replans, &ReplanTime::search_ms).max, 0);
}

}  // namespace
}  // namespace tetherplan::sim
