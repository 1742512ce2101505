#include "node/mission.hpp"

#include "node/support.hpp"

namespace tetherplan::node {
namespace {

/// r1's flight in a team of two, with r2's beacon in the test's hands.
class MissionOfTwo : public testing::Test {
 protected:
  void hear(std::uint32_t leg, std::optional<Progress::Stay> stay) {
    team[1].beacon = {.robot = "r2", .progress = Progress{mission_digest(scenario), leg, stay}};
  }
  void stay(double from, double to) {
    flight.update(from, true, team);
    flight.update(to, true, team);
  }

  Scenario scenario = side_by_side(2);
  std::vector<Teammate> team{2};
  MissionFlight flight{scenario, 0, 0};
};

TEST_F(MissionOfTwo, WaitsForAPeerThatItHasNotHeard) {
  stay(1, 9);
  EXPECT_EQ(flight.describe(), "goal 1 of 2");
  EXPECT_EQ(flight.awaited(), std::vector<std::size_t>{1});
}

TEST_F(MissionOfTwo, MovesOnOnlyWhenBothWereThereAtOnce) {
  hear(0, {{1, 4}});
  stay(5, 6);
  EXPECT_FALSE(flight.goal().home);
  hear(0, {{5.5, 6}});
  flight.update(6.1, true, team);
  EXPECT_TRUE(flight.goal().home);
}

TEST_F(MissionOfTwo, ForgetsAStayThatWasBrokenToGiveWay) {
  stay(1, 4);
  flight.update(4.1, false, team);
  hear(0, {{3, 4.5}});
  stay(5, 6);
  EXPECT_EQ(flight.progress().leg, 0U);
}

TEST_F(MissionOfTwo, FollowsAPeerThatHasMovedOn) {
  hear(1, std::nullopt);
  flight.update(1, false, team);
  flight.update(2, false, team);
  EXPECT_EQ(flight.describe(), "goal 2 of 2");
  hear(2, std::nullopt);
  flight.update(3, false, team);
  EXPECT_TRUE(flight.done());
  EXPECT_TRUE(flight.goal().home);
}

TEST_F(MissionOfTwo, DoesNotWaitForTheRetiredOrThoseOffTheMission) {
  team[1].beacon = {.robot = "r2"};
  stay(1, 2);
  EXPECT_EQ(flight.progress().leg, 1U);
  team[1] = {.retired = true};
  stay(3, 4);
  EXPECT_TRUE(flight.done());
}

TEST_F(MissionOfTwo, DoesNotTakeItsCueFromAnotherMission) {
  scenario.robots[1].goals[0].position.y += 1;
  hear(1, {{0, 9}});
  stay(1, 2);
  EXPECT_EQ(flight.progress().leg, 0U);
}

TEST_F(MissionOfTwo, GoesOnAloneUntilTheLastGoalIfNotTogether) {
  scenario.mission.together = false;
  flight = MissionFlight(scenario, 0, 0);
  hear(0, {{0, 9}});
  stay(1, 2);
  stay(3, 4);
  EXPECT_EQ(flight.describe(), "goal 2 of 2");
  hear(1, {{3, 9}});
  flight.update(5, true, team);
  EXPECT_TRUE(flight.done());
}

TEST_F(MissionOfTwo, KeepsARobotWithFewerGoalsOnItsLast) {
  scenario.robots[0].goals.pop_back();
  flight = MissionFlight(scenario, 0, 1);
  EXPECT_FALSE(flight.done());
  EXPECT_EQ(flight.goal(), scenario.robots[0].goals[0]);
}

}  // namespace
}  // namespace tetherplan::node
