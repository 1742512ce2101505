#include "coordination/coordinator.hpp"

#include <gtest/gtest.h>

#include <deque>
#include <set>

#include "cable/factory/make_cable_model.hpp"
#include "coordination/sites.hpp"

namespace tetherplan::test {
namespace {

using State = Coordinator::State;
using GoalState = GoalPursuit::State;

/// Coordinators with no trajectories or votes. In each tick, the robot that is first in the queue
/// jumps to the end of its route, if nobody is in the way.
class Board {
 public:
  Board(const Scenario& scenario, const std::vector<Vec2>& goals)
      : world_(scenario, Rule::layered, false) {
    for (int robot = 0; robot < world_.team.size(); ++robot) {
      robots_.emplace_back(world_, robot).coordinator.set_goal({lift(goals[robot], 1)});
    }
  }

  Coordinator& operator[](int robot) { return robots_[robot].coordinator; }
  Vec2 place(int robot) const { return robots_[robot].own.rest_place(); }

  /// The states that the robot has been in.
  const std::set<State>& history(int robot) const { return robots_[robot].states; }

  void run(double seconds) {
    for (int k = 0; k < 10 * seconds; ++k) tick();
  }

  /// @return Whether the robot got into that state within a minute.
  bool run_until(int robot, State state) {
    for (int k = 0; k < 600 && (*this)[robot].state() != state; ++k) tick();
    return (*this)[robot].state() == state;
  }

  bool deaf = false;  ///< Nobody hears anybody.

 private:
  struct Seat {
    Seat(const MappedWorld& world, int robot)
        : model(make_cable_model(world, robot)),
          own(world.team, robot),
          members(world, robot),
          routes(world.team, robot, world.roadmap(robot), *model),
          coordinator({world, robot, own, members, *model}, routes) {}

    std::unique_ptr<CableModel> model;
    Motion own;
    Membership members;
    RoutePlanner routes;
    Coordinator coordinator;
    std::set<State> states;
  };

  void tick() {
    now_ += 0.1;
    const Claim* first = nullptr;
    for (Seat& seat : robots_) {
      if (!deaf) hear_others(seat);
      const bool busy = seat.coordinator.attend(now_, 0.1) && !seat.members.silent(now_).any();
      const Claim* claim = busy ? seat.coordinator.plan(now_) : nullptr;
      if (claim && (!first || claim->priority.ahead_of(first->priority))) first = claim;
      seat.states.insert(seat.coordinator.state());
    }
    if (first != nullptr && !deaf) jump(robots_[first->priority.robot], *first);
  }

  void hear_others(Seat& seat) {
    for (Peer& peer : seat.members.peers()) {
      const Seat& other = robots_[peer.robot];
      peer.update({.confidence = Confidence::sound,
                   .committed = other.own.plan,
                   .intent = other.coordinator.intent()},
                  0);
      peer.heard = now_;
    }
  }

  void jump(Seat& seat, const Claim& claim) {
    Route route = claim.route;
    if (!seat.routes.holds(seat.coordinator.surroundings(claim), {}, route) ||
        route.blockers.any()) {
      return;
    }
    const Lane lane = Turn{.robot = claim.priority.robot, .claim = claim}.lane(world_.team);
    seat.own.plan.rest(lane.final_cable(), route.altitude, lane.final_level());
    ++seat.own.plan.id;
    seat.own.build();
    seat.coordinator.advance(route.waypoints.size() - 1);
  }

  MappedWorld world_;
  std::deque<Seat> robots_;
  double now_ = 0;
};

/// The second robot rests in the mouth of the aisle that the first has to enter.
Scenario plugged_aisle() { return with_aisle(open_floor({{{-9, 0}, {-7, 0}}, {{-5, 6}, {0, 0}}})); }

TEST(Coordinator, ARobotOnItsGoalGivesWayAndComesBackWithoutARound) {
  Board board(plugged_aisle(), {{6, 0}, {0, 0}});
  board.run(5);
  EXPECT_LE(distance(board.place(0), {6, 0}), 0.2);
  EXPECT_LE(distance(board.place(1), {0, 0}), 0.2);
  EXPECT_EQ(board.history(1), (std::set{State::own_goal, State::giving_way}));
  EXPECT_EQ(board[1].goal().state(), GoalState::settled);
}

TEST(Coordinator, WaitsBehindAHeldRobotForAsLongAsThatIsHeld) {
  Board board(plugged_aisle(), {{6, 0}, {0, 0}});
  board[1].hold(true);
  board.run(90);
  ASSERT_EQ(board[0].goal().state(), GoalState::blocked);
  EXPECT_EQ(board[0].goal().reason()->activity, Activity::waiting);
  EXPECT_EQ(board[0].goal().reason()->robots, RobotSet::of(1));
  EXPECT_EQ(board.place(1), (Vec2{0, 0}));

  board[1].hold(false);
  board.run(5);
  EXPECT_LE(distance(board.place(0), {6, 0}), 0.2);
}

TEST(Coordinator, RobotsThatCannotClearEachOthersLanesTakeTurns) {
  Board board(head_on(2.6), {{2, 0}, {-2, 0}});
  board.run(60);
  for (const int robot : {0, 1}) {
    EXPECT_TRUE(board.history(robot).contains(State::taking_turn));
    EXPECT_EQ(board[robot].state(), State::own_goal);
    EXPECT_EQ(board[robot].goal().state(), GoalState::settled);
  }
  EXPECT_GT(board.place(0).x, board.place(1).x);
}

TEST(Coordinator, GivesUpWithinAMinuteAndTriesAgainWhenTheOtherGoalChanges) {
  Board board(head_on(2), {{2, 0}, {-2, 0}});
  board.run(60);
  const int loser = board[0].goal().state() == GoalState::blocked ? 0 : 1;
  ASSERT_EQ(board[loser].goal().state(), GoalState::blocked);
  EXPECT_EQ(board[loser].goal().reason()->activity, Activity::no_way_past);
  EXPECT_EQ(board[loser].goal().reason()->robots, RobotSet::of(1 - loser));

  board[1 - loser].set_goal({{loser == 0 ? 6.0 : -6.0, 0, 1}});
  board.run(5);
  EXPECT_EQ(board[loser].goal().state(), GoalState::settled);
}

TEST(Coordinator, AVerdictOnTheOldGoalIsNotHeldAgainstANewOne) {
  Board board(head_on(2), {{2, 0}, {-2, 0}});
  const auto gave_up = [&](int robot) { return board[robot].goal().state() == GoalState::blocked; };
  for (int k = 0; k < 600 && !gave_up(0) && !gave_up(1); ++k) board.run(0.1);
  const int loser = gave_up(0) ? 0 : 1;
  ASSERT_EQ(board[loser].state(), State::standing_by) << "the round is still on";
  board[loser].set_goal(home);
  board.run(5);
  EXPECT_EQ(board[loser].goal().state(), GoalState::settled);
}

TEST(Coordinator, AGoalThatJittersGetsItsVerdictAndLosesItWhenMovedClear) {
  Board board(head_on(2), {{2.1, 0.1}, {-2, 0}});
  const auto gave_up = [&](int robot) { return board[robot].goal().state() == GoalState::blocked; };
  for (int k = 0; k < 600; ++k) {
    board[0].set_goal({{2.1 + 0.02 * (k % 2), 0.1, 1}});
    board.run(0.1);
  }
  EXPECT_TRUE(gave_up(0) || gave_up(1));
  for (int x = 1; x >= -5; --x) {
    board[0].set_goal({{1.0 * x, 0.1, 1}});
    board.run(0.1);
  }
  board.run(5);
  for (const int robot : {0, 1}) EXPECT_EQ(board[robot].goal().state(), GoalState::settled);
}

TEST(Coordinator, TimeSpentHeldIsNoReasonForARound) {
  Board board(open_floor({{{-9, 0}, {-7, 0}}, {{9, 8}, {7, 8}}}), {{6, 0}, {7, 8}});
  board.run(0.1);
  board[0].hold(true);
  board.run(30);
  board[0].hold(false);
  board.run(2);
  EXPECT_EQ(board.history(0), (std::set{State::own_goal, State::held}));
  EXPECT_EQ(board[0].goal().state(), GoalState::settled);
}

TEST(Coordinator, SilenceInTheMiddleOfARoundIsNoReasonToGiveUp) {
  Board board(head_on(2.6), {{2, 0}, {-2, 0}});
  ASSERT_TRUE(board.run_until(0, State::standing_by));
  board.deaf = true;
  board.run(120);
  for (const int robot : {0, 1}) EXPECT_NE(board[robot].goal().state(), GoalState::blocked);
  board.deaf = false;
  board.run(60);
  for (const int robot : {0, 1}) EXPECT_EQ(board[robot].goal().state(), GoalState::settled);
}

TEST(Coordinator, NewGoalsInTheMiddleOfARoundEndIt) {
  for (const State when : {State::standing_by, State::taking_turn}) {
    Board board(head_on(2.6), {{2, 0}, {-2, 0}});
    ASSERT_TRUE(board.run_until(1, State::standing_by));
    if (when == State::taking_turn) {
      while (board[0].intent().round.finished + board[1].intent().round.finished == 0)
        board.run(0.1);
    }
    board[0].set_goal(home);
    board[1].set_goal(home);
    board.run(60);
    EXPECT_LE(distance(board.place(0), {-4, 0}), 0.2);
    EXPECT_LE(distance(board.place(1), {4, 0}), 0.2);
  }
}

TEST(Coordinator, ACrowdPlansItsTurnsBeforeAnyRobotSetsOff) {
  std::vector<std::pair<Vec2, Vec2>> robots;
  std::vector<Vec2> goals;
  for (int k = 0; k < 12; ++k) {
    robots.push_back({{-11, 1.8 * k - 10}, {-10, 1.8 * k - 10}});
    goals.push_back({10, 10 - 1.8 * k});
  }
  Board board(open_floor(robots), goals);
  board.run(8);
  for (int robot = 0; robot < 12; ++robot) {
    EXPECT_LE(distance(board.place(robot), goals[robot]), 0.2);
    EXPECT_TRUE(board.history(robot).contains(State::taking_turn));
    EXPECT_FALSE(board.history(robot).contains(State::giving_way));
  }
}

TEST(Coordinator, TellsTheSameGoalFromOneThatMovesAndANewOne) {
  Board board(open_floor({{{-9, 0}, {-7, 0}}}), {{6, 0}});
  board.run(1);
  EXPECT_EQ(board[0].set_goal({{6, 0, 1}}), GoalChange::none);
  EXPECT_EQ(board[0].goal().state(), GoalState::settled);
  EXPECT_EQ(board[0].set_goal({{6, 0.5, 1}}), GoalChange::moved);
  EXPECT_EQ(board[0].set_goal({{0, 6, 1}}), GoalChange::replaced);
}

}  // namespace
}  // namespace tetherplan::test
