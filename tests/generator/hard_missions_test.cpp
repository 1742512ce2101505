#include <gtest/gtest.h>

#include <filesystem>

#include "campaign/generator.hpp"
#include "campaign/trial.hpp"

namespace tetherplan::campaign {
namespace {

// Each file is a generated mission with one particular difficulty, named in its first line.
// The seed is the number in its name.
TEST(HardMissions, AllFinishClean) {
  int flown = 0;
  for (const auto& file :
       std::filesystem::directory_iterator(TETHERPLAN_SOURCE_DIR "/tests/scenarios/hard")) {
    const std::string name = file.path().stem();
    const std::uint64_t seed = std::stoull(name.substr(name.rfind('-') + 1));
    const Trial trial = try_mission(load_scenario(file.path()), seed, Rule::layered, 120);
    EXPECT_EQ(trial.kind, "") << name << ": " << trial.detail;
    ++flown;
  }
  EXPECT_GE(flown, 5);
}

// Large teams whose cables all cross, which giving way alone sorts slowly or never.
TEST(HardMissions, TheMostTangledFinishWithoutLongWaits) {
  for (const std::uint64_t seed : {495, 6882, 70388}) {
    const Trial trial = try_mission(generate(seed).scenario, seed, Rule::layered, 120);
    EXPECT_EQ(trial.kind, "") << seed << ": " << trial.detail;
  }
}

// A way that is barely shorter than the cable, one that is open only at a lower altitude, and one
// between two bases.
TEST(HardMissions, NoGoalThatCanBeReachedIsCalledImpossible) {
  for (const std::uint64_t seed : {206376, 207126, 208752}) {
    const Trial trial = try_mission(generate(seed).scenario, seed, Rule::layered, 120);
    EXPECT_EQ(trial.kind, "") << seed << ": " << trial.detail;
  }
}

}  // namespace
}  // namespace tetherplan::campaign
