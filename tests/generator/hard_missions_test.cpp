#include <gtest/gtest.h>

#include <filesystem>

#include "campaign/generator.hpp"
#include "campaign/trial.hpp"

namespace tetherplan::campaign {
namespace {

// Each file is a generated mission that needs one particular part of giving way, named in its
// first line. The seed is the number in its name.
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

// Twelve robots from one wall, whose cables all cross. Sorting them takes minutes.
TEST(HardMissions, TheSlowestFinishesWithinItsTimeLimit) {
  const Scenario scenario = generate(495).scenario;
  const Trial trial = try_mission(scenario, 495, Rule::layered, scenario.mission.time_limit);
  EXPECT_EQ(trial.kind, "") << trial.detail;
}

}  // namespace
}  // namespace tetherplan::campaign
