// How the simulator hands out goals, plays events and ends a mission.

#include <set>

#include "sim/logbook.hpp"
#include "sim/missions.hpp"

namespace tetherplan::sim {
namespace {

const std::string hare_and_tortoise = R"(robots:
- {name: hare, base: [-9, 5], start: [-8, 5, 1], goals: [[-5, 5, 1], home]}
- {name: tortoise, base: [-9, -5], start: [-8, -5, 1], goals: [[2, -5, 1]], max_velocity: 0.5}
)";

TEST(Mission, TheLogIsEvenAndEndsAtRestOnTheLastGoals) {
  const Scenario scenario = in_room(crossing_pair);
  const Result result = expect_clean(scenario);
  for (std::size_t i = 0; i < 2; ++i) {
    const Track& track = result.planned.tracks[i];
    for (std::size_t k = 0; k < track.t.size(); ++k) {
      ASSERT_NEAR(track.t[k], 0.05 * static_cast<double>(k), 1e-9);
    }
    EXPECT_EQ(track.position.front(), scenario.robots[i].start);
    EXPECT_LE(distance(track.position.back(), scenario.robots[i].start), 0.2);
    EXPECT_LT(norm(track.velocity.back()) + norm(track.acceleration.back()), 1e-3);
  }
  EXPECT_LT(end_of(result), result.mission_time_s.value() + 5);
  EXPECT_GT(result.replans, 0);
}

TEST(Mission, TheSameSeedGivesTheSameBytesWithOrWithoutRecording) {
  const Scenario scenario =
      in_room(crossing_pair + "network: {delay: 0.05, jitter: 0.05, loss: 0.3, duplicate: 0.1}");
  const std::string first = log_csv(simulate(scenario, {.seed = 3}).planned);
  EXPECT_TRUE(first == log_csv(fly(scenario, {.simulation = {.seed = 3}}).planned));
  EXPECT_FALSE(first == log_csv(simulate(scenario, {.seed = 4}).planned));
}

TEST(Mission, TogetherTheFastRobotWaitsForTheSlowOne) {
  const Result result = expect_clean(in_room(hare_and_tortoise));
  const double tortoise_there = arrival(result.planned.tracks[1], {2, -5, 1});
  EXPECT_LE(distance(position_at(result.planned.tracks[0], tortoise_there), {-5, 5, 1}), 0.2);
}

TEST(Mission, OtherwiseItIsHomeLongBefore) {
  const Result result = expect_clean(in_room(hare_and_tortoise + "mission: {together: false}"));
  EXPECT_LE(distance(position_at(result.planned.tracks[0], 15), {-8, 5, 1}), 0.2);
}

TEST(Mission, ARobotWithNoGoalsIsDoneAtOnce) {
  const Result result =
      expect_clean(in_room("robots: [{name: a, base: [0, 0], start: [1, 0, 1]}]"));
  EXPECT_EQ(result.mission_time_s, 0);
  EXPECT_LT(end_of(result), 1);
}

TEST(Mission, StopsAtTheTimeLimit) {
  const Result result = simulate(in_room(crossing_pair + "mission: {time_limit: 3}"));
  EXPECT_FALSE(result.success);
  EXPECT_FALSE(result.mission_time_s);
  EXPECT_EQ(end_of(result), 3);
}

TEST(Mission, PatienceRunsFromTheLatestGoalThatWasReached) {
  const Scenario scenario = in_room(hare_and_tortoise);
  const Flight flight = fly(scenario, {.patience = 10});
  EXPECT_EQ(flight.ending, Ending::time_limit);
  EXPECT_EQ(flight.end_time_s, std::ceil(arrival(flight.planned.tracks[0], {-5, 5, 1})) + 10);
}

TEST(Mission, ProgressIsReportedAndCanAbandonTheRun) {
  std::vector<double> times;
  const auto progress = [&](double time, double /*done*/) {
    times.push_back(time);
    if (time >= 2) throw std::domain_error("enough");
  };
  EXPECT_THROW(simulate(in_room(crossing_pair), {.progress = progress}), std::domain_error);
  EXPECT_EQ(times, (std::vector<double>{0, 1, 2}));
}

TEST(Mission, AScenarioBuiltInCodeIsValidated) {
  Scenario scenario = in_room(crossing_pair);
  scenario.robots[1].radius = -1;
  EXPECT_THROW(simulate(scenario), Error);
  EXPECT_THROW(Result{}.save("unused"), Error);
}

TEST(Events, NewGoalsReplaceTheOldEvenAfterTheyAreDone) {
  const Result result = expect_clean(in_room(crossing_pair + R"(events:
- {at: 2, robot: a, goals: [[-5, 5, 2]]}
- {at: 50, robot: b, goals: [[4, -4, 1]]})"));
  EXPECT_EQ(arrival(result.planned.tracks[0], {5, 0, 1}), infinity);
  EXPECT_LE(distance(result.planned.tracks[0].position.back(), {-5, 5, 2}), 0.2);
  EXPECT_LE(distance(result.planned.tracks[1].position.back(), {4, -4, 1}), 0.2);
  EXPECT_GT(result.mission_time_s, 50);
}

TEST(Events, AStopHoldsTheTeamUntilItIsResumed) {
  const Result result =
      expect_clean(in_room(crossing_pair + "events: [{at: 1, do: stop}, {at: 20, do: resume}]"));
  for (const Track& track : result.planned.tracks) {
    EXPECT_EQ(position_at(track, 8), position_at(track, 20));
  }
}

TEST(Events, AFailedRobotFliesOutItsTrajectoryAndOnceRetiredIsExcused) {
  const Result result = expect_clean(in_room(hare_and_tortoise + R"(events:
- {at: 2, robot: tortoise, do: fail}
- {at: 12, robot: tortoise, do: retire})"));
  const Track& tortoise = result.planned.tracks[1];
  EXPECT_GT(tortoise.position.back().x, position_at(tortoise, 2).x);
  EXPECT_EQ(result.statuses[1].activity, Activity::retired);
}

TEST(Events, AFailedRobotThatNobodyRetiresEndsTheMission) {
  const Result result = simulate(in_room(crossing_pair + "events: [{at: 1, robot: b, do: fail}]"));
  EXPECT_FALSE(result.success);
  EXPECT_LT(end_of(result), 40);
  EXPECT_EQ(result.statuses[0].activity, Activity::no_answer) << story(result);
  EXPECT_EQ(result.statuses[0].robots, std::vector<std::string>{"b"});
}

TEST(Events, SoDoesAStopThatIsNeverResumed) {
  const Result result = simulate(in_room(crossing_pair + "events: [{at: 1, do: stop}]"));
  EXPECT_FALSE(result.success);
  EXPECT_LT(end_of(result), 20);
  EXPECT_EQ(result.statuses[0].activity, Activity::stopped);
}

TEST(Physics, VehiclesFollowTheSetpointsAndAreJudgedOnWhereTheyFlew) {
  const Result result = expect_clean(in_room(crossing_pair), {.physics = true});
  EXPECT_FALSE(result.verdict.physics.value().tangled);
  const Track& planned = result.planned.tracks[0];
  const Track& flown = result.flown.value().tracks[0];
  ASSERT_EQ(flown.t, planned.t);
  EXPECT_NE(flown.position, planned.position);
  for (std::size_t k = 0; k < flown.t.size(); ++k) {
    ASSERT_LT(distance(flown.position[k], planned.position[k]), 0.3);
  }
}

TEST(Physics, LimitsBindThePlanWhileClearanceAndContactsBindTheVehicles) {
  const Scenario scenario = in_room(crossing_pair);
  Flight flight = fly(scenario, {});
  flight.flown = flight.planned;
  flight.physics.emplace();
  const auto kinds = [&] {
    std::set<std::string> found;
    for (const Fault& fault : judge(scenario, flight).faults) found.insert(fault.kind);
    return found;
  };
  flight.flown->tracks[0].velocity[40].x = 9;
  flight.flown->tracks[0].position[40].z = 2.55;  // Within the tracking margin of the ceiling.
  EXPECT_TRUE(kinds().empty());
  flight.flown->tracks[0].position[40].z = 9;
  flight.planned.tracks[0].velocity[40].x = 9;
  flight.physics->faults.push_back({"contact", 3, {"a", "b"}, "a touches the cable of b"});
  EXPECT_EQ(kinds(), (std::set<std::string>{"contact", "limits", "workspace"}));
  EXPECT_FALSE(judge(scenario, flight).ok);
}

}  // namespace
}  // namespace tetherplan::sim
