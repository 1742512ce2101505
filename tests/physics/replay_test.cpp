#include "physics/replay.hpp"

#include <gtest/gtest.h>

#include "physics/random_script.hpp"

namespace tetherplan::test {
namespace {

using Names = std::vector<std::string>;

struct KnownFlight {
  Scenario scenario;
  Log log;

  explicit KnownFlight(const std::string& name)
      : scenario(load_scenario(folder(name) / "scenario.yaml")),
        log(load_log(folder(name) / "trajectory.csv")) {}

  static std::filesystem::path folder(const std::string& name) {
    return std::filesystem::path(TETHERPLAN_SOURCE_DIR) / "tests/check/flights" / name;
  }
};

/// r2 lays its cable across that of r1.
Script crossed(double altitude) {
  Script script(open_site({{{-4, 0}, {-3, 0, altitude}}, {{0, -4}, {0, -3, altitude}}}));
  script.go(0, {3, 0, altitude}).go(1, {0, 3, altitude});
  return script;
}

TEST(Replay, AgreesWithEveryKnownVerdict) {
  const std::vector<std::pair<std::string, Names>> flights{{"clean-pair", {}},
                                                           {"clean-three", {}},
                                                           {"collision-pair", {}},
                                                           {"length-pillar", {}},
                                                           {"hook-pair", {"r1", "r2"}},
                                                           {"hook-pillar", {"r1", "r2"}},
                                                           {"hook-three", {"r1", "r2", "r3"}}};
  for (const auto& [name, tangled] : flights) {
    SCOPED_TRACE(name);
    const KnownFlight flight(name);
    const PhysicsOutcome outcome = replay_cables(flight.scenario, flight.log);
    EXPECT_EQ(outcome.verdict.tangled, !tangled.empty());
    EXPECT_EQ(outcome.verdict.robots, tangled);
    if (name != "collision-pair") {
      EXPECT_EQ(kinds(outcome), tangled.empty() ? Names{} : Names{"tangle"});
    }
  }
}

TEST(Replay, GivesTheSameVerdictOnATableTopOnAnAirfieldAndAtUtmCoordinates) {
  for (const bool hooked : {false, true}) {
    Script script = crossed(1);
    script.go_home(hooked ? 0 : 1).go_home(hooked ? 1 : 0);
    for (const double scale : {0.1, 1.0, 40.0}) {
      SCOPED_TRACE(testing::Message() << "hooked " << hooked << ", scale " << scale);
      const Vec2 offset{512'345.678, 5'412'345.678};
      Log log = transformed(script.log(), scale, offset);
      for (Track& track : log.tracks) {
        for (double& t : track.t) t = 1.8e9 + t * std::sqrt(scale);
      }
      const PhysicsOutcome outcome =
          replay_cables(transformed(script.scenario(), scale, offset), log);
      EXPECT_EQ(kinds(outcome), hooked ? Names{"tangle"} : Names{});
      EXPECT_LT(distance(flat(outcome.pulled.cables[0].front()), offset + scale * Vec2{-4, 0}),
                1e-6);
    }
  }
}

TEST(Replay, GroundVehiclesDriveOverCables) {
  EXPECT_EQ(kinds(crossed(0).go_home(1).go_home(0).replay()), Names{});
  EXPECT_EQ(kinds(crossed(0).go_home(0).go_home(1).replay()), Names{"tangle"});
}

TEST(Replay, FindsAHookThatIsOnlyPartWayIn) {
  // r1 stops short of home, with the cable of r2 caught in its own.
  const PhysicsOutcome outcome = crossed(1).go(0, {-1.6, 0, 1}).replay();
  EXPECT_EQ(outcome.verdict.robots, (Names{"r1", "r2"}));
  // The two are shortest when r2's makes the whole detour, as far as r1 itself.
  EXPECT_NEAR(outcome.excess_m[0] + outcome.excess_m[1],
              std::hypot(1.6, 4) + std::hypot(1.6, 3) - 7, 0.1);
}

TEST(Replay, ACableSlidesOverAnothersBase) {
  // r1 sweeps its cable across the base of r2 and back, under no part of r2's cable.
  Script script(open_site({{{-5, 0}, {-4, -2, 1}}, {{0, 0}, {0, 5, 1}}}));
  script.go(0, {4, -2, 1}).go(0, {4, 6, 1}).wait(5);
  const std::vector<Vec3> swept = script.replay().pulled.cables[0];
  EXPECT_NEAR(length_of(swept), std::hypot(9, 6), 0.05);
  EXPECT_EQ(kinds(script.rewind().replay()), Names{});
}

TEST(Replay, TheLaterOfTwoStartingCablesIsOnTop) {
  const Scenario scenario = open_site({{{-4, 0}, {3, 0, 1}}, {{0, -4}, {0, 3, 1}}});
  EXPECT_FALSE(Script(scenario).go(1, {0, -3, 1}).go(0, {-3, 0, 1}).replay().verdict.tangled);
  EXPECT_TRUE(Script(scenario).go(0, {-3, 0, 1}).go(1, {0, -3, 1}).replay().verdict.tangled);
}

TEST(Replay, RobotsCanShareABaseOrStartAboveIt) {
  Script script(open_site({{{0, 0}, {0, 0, 1}}, {{0, 0}, {2, 0, 1}}, {{0, 0}, {0, 2, 1}}}));
  script.go(0, {-5, -1, 1}).go(1, {5, 2, 1}).go(2, {3, 5, 1}).rewind();
  EXPECT_EQ(kinds(script.replay()), Names{});
}

TEST(Replay, DoesNotNameACableThatOnlyLiesAcrossATangle) {
  Script script(open_site({{{-4, 0}, {-3, 0, 1}}, {{0, -4}, {0, -3, 1}}, {{-6, 3}, {-5, 2, 1}}}));
  script.go(0, {3, 0, 1}).go(1, {0, 3, 1}).go_home(0).go_home(1).go(2, {3, -5, 1});
  EXPECT_EQ(script.replay().verdict.robots, (Names{"r1", "r2"}));
}

// Any cable that tunnelled on the way out, or on the way back, would be left caught.
TEST(Replay, ARandomFlightFlownBackwardsUndoesItsOwnTangles) {
  int tangled_half_way = 0;
  for (unsigned seed = 1; seed <= 8; ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    Script script = random_script(seed, 14, seed % 2);
    tangled_half_way += script.replay().verdict.tangled ? 1 : 0;
    const PhysicsOutcome outcome = script.rewind().replay();
    EXPECT_FALSE(outcome.verdict.tangled);
    EXPECT_EQ(std::ranges::count(kinds(outcome), "tunnelling"), 0);
  }
  EXPECT_GE(tangled_half_way, 3);
}

TEST(Replay, ASparseLogThatJumpsDoesNotTunnel) {
  Log log;
  log.tracks = {{"r1", {0, 0.01, 2, 2.01}, {{-3, 0, 1}, {3, 0, 1}, {3, 0, 1}, {-3, 0, 1}}},
                {"r2", {1, 1.01, 3, 3.01}, {{0, -3, 1}, {0, 3, 1}, {0, 3, 1}, {0, -3, 1}}}};
  const PhysicsOutcome outcome = replay_cables(crossed(1).scenario(), log);
  EXPECT_TRUE(outcome.verdict.tangled);
  EXPECT_EQ(std::ranges::count(kinds(outcome), "tunnelling"), 0);
}

TEST(Replay, ReportsFlyingUnderAnAirborneCableButNotOverIt) {
  const Scenario scenario = open_site({{{-8, 0}, {0, 0, 3}}, {{-1, -4}, {-1, -3, 1}}}, 12, 0.3);
  const PhysicsOutcome under = Script(scenario).go(1, {-1, 3, 1}).replay();
  ASSERT_EQ(kinds(under), Names{"contact"});
  EXPECT_EQ(under.faults[0].robots, (Names{"r2", "r1"}));
  // The move takes 5.64 s, and reaches the cable a little before half way.
  EXPECT_NEAR(under.faults[0].t, 2.67, 0.1);

  EXPECT_EQ(kinds(Script(scenario).go(1, {-1, -3, 3}).go(1, {-1, 3, 3}).replay()), Names{});
  EXPECT_EQ(kinds(Script(scenario).go(1, {-5, -3, 1}).go(1, {-5, 3, 1}).replay()), Names{});
}

TEST(Replay, KeepsALongFlightToEvenlySpacedFrames) {
  const PhysicsOutcome outcome = Script(open_site({{{0, 0}, {1, 0, 1}}})).wait(300).replay();
  ASSERT_EQ(outcome.frames.size(), 751U);
  for (std::size_t k = 0; k < outcome.frames.size(); ++k) {
    ASSERT_NEAR(outcome.frames[k].t, 0.4 * static_cast<double>(k), 0.003);
    ASSERT_EQ(outcome.frames[k].cables[0].back(), (Vec3{1, 0, 1}));
  }
}

TEST(Replay, RefusesWhatWouldTakeTooLong) {
  const Scenario scenario = open_site({{{0, 0}, {1, 0, 1}}});
  const auto replay = [&](double end, Vec3 from, Vec3 to) {
    replay_cables(scenario, {.tracks = {{"r1", {0, end}, {from, to}}}});
  };
  EXPECT_THROW(replay(1e9, {1, 0, 1}, {2, 0, 1}), Error);
  EXPECT_THROW(replay(1, {1, 0, 1}, {1e7, 0, 1}), Error);
  EXPECT_THROW(replay(1, {1, 0, 1}, {2e4, 0, 1}), Error);
  EXPECT_THROW(replay(1, {5e5, 5e6, 1}, {5e5, 5e6, 1}), Error);
}

}  // namespace
}  // namespace tetherplan::test
