#include <gtest/gtest.h>

#include "cable/paper/word_rule.hpp"
#include "word/spelling.hpp"

namespace tetherplan {
namespace {

/// Two robots, each with its own rule.
class Pair {
 public:
  Pair(Vec2 first_start, Vec2 second_start, std::vector<std::vector<Vec2>> obstacles = {})
      : team{Site(std::move(obstacles), {{-10, -10}, {10, 10}}),
             {},
             {{-10, -10, 0}, {10, 10, 0}},
             {member({-10, 0}, first_start), member({0, -10}, second_start)}},
        motions{Motion(team, 0), Motion(team, 1)},
        rules{WordRule(team, 0), WordRule(team, 1)} {
    advance(0);
  }

  void advance(double time) {
    now = time;
    for (int k = 0; k < 2; ++k) rules[k].advance(now, motions[k], others(k));
  }

  Traffic others(int robot) const { return std::span(pointers_).subspan(1 - robot, 1); }

  /// A straight flight from rest, starting now.
  void plan(Motion& motion, Vec2 to) const {
    const Vec2 from = motion.rest_cable().back().at;
    motion.plan.rest(CablePolyline(motion.rest_cable()), 0, 0);
    motion.plan.epoch = now;
    for (int k = 1; k <= 12; ++k) {
      motion.plan.points.push_back(lift(lerp(from, to, std::min(k, 10) / 10.0), 0));
      motion.plan.levels.push_back(0);
    }
    motion.build();
  }

  void fly(int robot, Vec2 to) {
    plan(motions[robot], to);
    advance(motions[robot].rest().start);
  }

  bool may_fly(int robot, Vec2 to) {
    Motion trial(team, robot);
    trial.plan = motions[robot].plan;
    trial.build();
    plan(trial, to);
    std::optional<int> mark = rules[robot].begin_trajectories(others(robot), motions[robot], now);
    for (const Piece& piece : trial.from(now)) {
      if (mark) mark = rules[robot].extend_trajectory(*mark, piece);
    }
    return mark.has_value();
  }

  bool route_blocked(int robot, Vec2 to, RobotSet excused = {}) {
    const std::array scene{ParkedRobot{1 - robot, motions[1 - robot].rest_cable()}};
    const int mark = rules[robot].begin_routes(scene, motions[robot]);
    CableStore store(team.site);
    const Cable cable = store.read(motions[robot].rest_cable());
    const Move move{.from = cable.tip, .to = to, .store = &store, .cable = store.drag(cable, to)};
    return rules[robot].extend_route(mark, move, excused).blockers.has(1 - robot);
  }

  Team team;
  std::array<Motion, 2> motions;
  std::array<WordRule, 2> rules;
  double now = 0;

 private:
  static RobotModel member(Vec2 base, Vec2 start) {
    return {base, lift(start, 0), 0.3, 40, SplineLimits(Robot{})};
  }

  std::array<const Motion*, 2> pointers_{motions.data(), &motions[1]};
};

// The proof of the paper's proposition on two robots: 1 passes in front of 0, 0 then crosses the
// cable of 1, and 1 must not cross back over the cable of 0.
TEST(WordRule, ForbidsTheSimplestEntanglement) {
  Pair pair({-6, 0}, {0, -6});
  pair.fly(1, {0, 5});
  EXPECT_EQ(spell(pair.rules[1].word()), "r0,0");
  pair.fly(0, {6, 0});
  EXPECT_EQ(spell(pair.rules[0].word()), "r1,1");

  EXPECT_FALSE(pair.may_fly(1, {0, -6}));
  EXPECT_TRUE(pair.route_blocked(1, {0, -6}));
  RobotSet first;
  first.add(0);
  EXPECT_FALSE(pair.route_blocked(1, {0, -6}, first));
  EXPECT_TRUE(pair.may_fly(0, {-6, 0}));
  EXPECT_FALSE(pair.route_blocked(0, {-6, 0}));

  pair.fly(1, {0, -6});
  EXPECT_EQ(spell(pair.rules[1].word()), "r0,0 r0,1");
}

TEST(WordRule, PredictsAPeersCableAlongItsTrajectory) {
  Pair pair({-6, 0}, {0, -6});
  pair.fly(1, {0, 5});
  pair.fly(0, {2, 0});
  pair.fly(1, {0, 9});
  ASSERT_FALSE(pair.may_fly(1, {0, -3}));
  pair.plan(pair.motions[0], {-6, 0});
  EXPECT_TRUE(pair.may_fly(1, {0, -3}));
  EXPECT_FALSE(pair.route_blocked(1, {0, -3}));
}

// Robot 1 passes in front of 0 and then the ray under a pillar. The extension line of 0 then turns
// past the pillar and past 1, so that it no longer meets that ray.
TEST(WordRule, DropsAPairThatAnExtensionLineLeftBehind) {
  Pair pair({-6, -0.5}, {0, -6}, {{{1.8, 0.8}, {2.2, 0.8}, {2.2, 1.2}, {1.8, 1.2}}});
  pair.fly(1, {0, -0.5});
  pair.fly(1, {4, 0});
  ASSERT_EQ(spell(pair.rules[1].word()), "r0,0 o0,1");
  pair.fly(1, {4, 4});
  pair.fly(0, {-6, 2});
  EXPECT_EQ(spell(pair.rules[1].word()), "o0,1");
}

TEST(WordRule, ComputesTheWordOfCablesThatStartCrossed) {
  Pair pair({5, 0}, {0, 5});
  EXPECT_EQ(spell(pair.rules[0].word()), "r1,0");
  EXPECT_EQ(spell(pair.rules[1].word()), "r0,1");
  EXPECT_FALSE(pair.may_fly(0, {-5, 0}));
  EXPECT_TRUE(pair.may_fly(1, {0, -5}));
}

}  // namespace
}  // namespace tetherplan
