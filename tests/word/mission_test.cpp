#include <gtest/gtest.h>

#include "tetherplan/simulate.hpp"

namespace tetherplan {
namespace {

int clean_runs(const std::string& name, int seeds) {
  const Scenario scenario =
      load_scenario(std::string(TETHERPLAN_SOURCE_DIR "/tests/scenarios/") + name + ".yaml");
  int clean = 0;
  for (int seed = 1; seed <= seeds; ++seed) {
    const Result result = simulate(scenario, {static_cast<std::uint64_t>(seed), Rule::paper});
    for (const Fault& fault : result.verdict.faults) {
      EXPECT_TRUE(fault.kind == "hook" || fault.kind == "mission")
          << name << ", seed " << seed << ": " << fault.message;
    }
    if (result.success) ++clean;
  }
  return clean;
}

TEST(PaperRule, FliesSmallTeamsClean) {
  for (const char* name : {"circle/circle-2", "circle/circle-3", "edge/unwind"}) {
    EXPECT_EQ(clean_runs(name, 5), 5) << name;
  }
}

TEST(PaperRule, FinishesMostMissionsOfFourAndFiveRobots) {
  EXPECT_GE(clean_runs("circle/circle-4", 10), 8);
  EXPECT_GE(clean_runs("circle/circle-5", 10), 8);
}

}  // namespace
}  // namespace tetherplan
