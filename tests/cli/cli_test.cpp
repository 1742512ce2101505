// The program, run as a user would run it.

#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <filesystem>
#include <map>
#include <nlohmann/json.hpp>

#include "io/scratch.hpp"

namespace tetherplan {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;
using Words = std::vector<std::string>;

const std::string room = R"(version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 2.5]}
obstacles: [box: {center: [4, 4], size: [2, 2]}]
defaults: {tether_length: 20}
robots:
- {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[-3, 0, 1], home]}
)";
const std::string pair =
    room + "- {name: b, base: [0, -9], start: [0, -8, 1], goals: [[0, -3, 1]]}\n";
const std::string stuck =
    room + "- {name: b, base: [0, -9], start: [0, -8, 1], goals: [[4, 4, 1]]}\n";

class Cli : public testing::Test, protected Scratch {
 protected:
  std::map<std::string, std::string> files_in(const std::string& name) const {
    std::map<std::string, std::string> files;
    for (const auto& entry : fs::directory_iterator(path() / name)) {
      files[entry.path().filename()] = read(entry.path());
    }
    return files;
  }

  pid_t start(Words words, const std::string& errors_to) const {
    words.insert(words.begin(), TETHERPLAN_PROGRAM);
    std::vector<char*> argv;
    for (std::string& word : words) argv.push_back(word.data());
    argv.push_back(nullptr);
    const pid_t child = fork();
    if (child == 0) {
      fs::current_path(path());
      std::signal(SIGINT, SIG_DFL);
      dup2(creat("stdout", 0600), STDOUT_FILENO);
      dup2(open(errors_to.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_NOCTTY, 0600), STDERR_FILENO);
      execv(argv[0], argv.data());
      _exit(127);
    }
    return child;
  }

  /// @return The exit status, or -1 after a signal.
  int run(const Words& words) {
    int status = 0;
    waitpid(start(words, "stderr"), &status, 0);
    out_ = read("stdout");
    err_ = read("stderr");
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

  std::string out_;
  std::string err_;
};

TEST_F(Cli, HelpAndVersion) {
  EXPECT_EQ(run({"--help"}), 0);
  for (const char* command : {"run", "check", "bench"}) EXPECT_TRUE(has(out_, command));
  EXPECT_EQ(run({"run", "--help"}), 0);
  EXPECT_TRUE(has(out_, "--seed"));
  EXPECT_EQ(run({"--version"}), 0);
  EXPECT_TRUE(out_.starts_with("tetherplan 1."));
}

TEST_F(Cli, BadUsageGetsStatusTwoAndNamesTheCause) {
  write("a.yaml", pair);
  const std::vector<std::pair<Words, std::string>> cases{
      {{}, "Usage"},
      {{"fly"}, "fly"},
      {{"run"}, "SCENARIO"},
      {{"run", "missing.yaml"}, "missing.yaml"},
      {{"run", "a.yaml", "--seed", "-1"}, "--seed"},
      {{"run", "a.yaml", "--seed", "1.5"}, "1.5"},
      {{"run", "a.yaml", "--rule", "best"}, "layered"},
      {{"run", "a.yaml", "--out", ""}, "--out"},
      {{"run", "a.yaml", "--out", "a.yaml/results"}, "a.yaml"},
      {{"check", "a.yaml", "missing.csv"}, "missing.csv"},
      {{"check", "a.yaml", "--out", "review"}, "LOG"},
      {{"bench", "a.yaml", "--seeds", "0"}, "--seeds"},
      {{"bench", "a.yaml", "missing.yaml"}, "missing.yaml"}};
  for (const auto& [words, cause] : cases) {
    EXPECT_EQ(run(words), 2) << cause;
    EXPECT_TRUE(has(err_, cause));
    EXPECT_EQ(out_, "");
  }
  EXPECT_FALSE(fs::exists(path() / "out"));
}

TEST_F(Cli, RunWritesItsFilesAndCheckAgreesWithThem) {
  write("a.yaml", pair + "network: {loss: 0.2}\n");
  ASSERT_EQ(run({"run", "a.yaml", "--out", "my results", "--seed", "5"}), 0) << out_ << err_;
  EXPECT_TRUE(out_.starts_with("OK"));
  EXPECT_TRUE(has(out_, "my results/report.html"));
  EXPECT_EQ(err_, "") << "no progress line off a terminal";
  EXPECT_EQ(files_in("my results").size(), 4);

  const Json summary = Json::parse(read("my results/summary.json"));
  EXPECT_EQ(summary["version"], 1);
  EXPECT_EQ(summary["success"], true);
  EXPECT_EQ(summary["robots"][1]["status"], "arrived");
  EXPECT_GT(summary["replans"], 0);
  for (const char* key : {"replan_ms", "search_ms", "optimize_ms"}) {
    EXPECT_LE(summary.at(key).at("p50"), summary[key].at("p99"));
    EXPECT_LE(summary[key].at("mean"), summary[key].at("max"));
  }
  const Json& messages = summary["messages"];
  EXPECT_NEAR(messages["dropped"].get<double>() / messages["sent"].get<double>(), 0.2, 0.12);
  EXPECT_GT(messages["bytes"], messages["broadcasts"]);

  ASSERT_EQ(run({"check", "a.yaml", "my results/trajectory.csv", "--json", "--out", "review"}), 0);
  EXPECT_EQ(Json::parse(out_)["mission_time_s"], summary["mission_time_s"]);
  EXPECT_TRUE(has(read("review/report.html"), "<html"));

  ASSERT_EQ(run({"run", "my results/scenario.yaml", "--seed", "5"}), 0);
  EXPECT_TRUE(read("out/trajectory.csv") == read("my results/trajectory.csv"));
}

TEST_F(Cli, AnImpossibleMissionWritesEverythingAndSaysWhy) {
  write("a.yaml", stuck);
  EXPECT_EQ(run({"run", "a.yaml"}), 1);
  EXPECT_TRUE(has(out_, "impossible"));
  EXPECT_TRUE(has(out_, "obstacle"));
  EXPECT_EQ(files_in("out").size(), 4);
  const Json summary = Json::parse(read("out/summary.json"));
  EXPECT_EQ(summary["success"], false);
  EXPECT_EQ(summary["mission_time_s"], nullptr);
  EXPECT_EQ(summary["ending"], "impossible");
  EXPECT_EQ(summary["robots"][1]["status"], "goal_in_obstacle");
}

TEST_F(Cli, PhysicsAddsTheFlownLogAndALaterRunRemovesIt) {
  write("a.yaml", pair);
  ASSERT_EQ(run({"run", "a.yaml", "--physics"}), 0) << out_;
  const Json physics = Json::parse(read("out/summary.json"))["physics"];
  EXPECT_EQ(physics["tangled"], false);
  EXPECT_GT(physics["tracking_error_m"]["max"], 0);
  EXPECT_GT(physics["min_clearance_m"], 0);
  EXPECT_TRUE(read("out/flown.csv").starts_with("t,robot,x,y,z,vx,vy,vz,ax,ay,az\n"));
  ASSERT_EQ(run({"run", "a.yaml"}), 0);
  EXPECT_FALSE(fs::exists(path() / "out/flown.csv"));
}

TEST_F(Cli, RunNeverOverwritesTheScenarioThatItWasGiven) {
  write("scenario.yaml", "# My notes.\n" + pair);
  EXPECT_EQ(run({"run", "scenario.yaml", "--out", "."}), 0);
  EXPECT_EQ(read("scenario.yaml"), "# My notes.\n" + pair);
}

TEST_F(Cli, ATerminalGetsProgressAndCtrlCLeavesTheEarlierResult) {
  write("a.yaml", pair);
  ASSERT_EQ(run({"run", "a.yaml"}), 0);
  const auto before = files_in("out");
  write("long.yaml", pair + "mission: {time_limit: 80000}\n" +
                         "events: [{at: 79000, robot: a, goals: [home]}]\n");
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  ASSERT_TRUE(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
  const pid_t child = start({"run", "long.yaml"}, ptsname(terminal));
  std::array<char, 256> line{};
  EXPECT_GT(::read(terminal, line.data(), line.size() - 1), 0);
  kill(child, SIGINT);
  int status = 0;
  waitpid(child, &status, 0);
  close(terminal);
  EXPECT_TRUE(has(line.data(), "of goals"));
  EXPECT_TRUE(WIFSIGNALED(status));
  EXPECT_TRUE(files_in("out") == before);
}

TEST_F(Cli, CheckReportsEveryProblemOfAScenarioAtOnce) {
  write("a.yaml", pair);
  EXPECT_EQ(run({"check", "a.yaml"}), 0) << err_;
  write("a.yaml", stuck + R"(- {name: c, base: [9, -9], start: [8, -8, 1], goals: [[-9, 9, 1]]}
- {name: d, base: [-9, -5], start: [-8, -5, 1], goals: [[-3, 0.2, 2]], max_velocty: 1}
events: [{at: 1, robot: c, goals: [home, [12, -8, 1]]}]
)");
  EXPECT_EQ(run({"check", "a.yaml", "--json"}), 2);
  for (const char* problem :
       {"a.yaml:7: robots[1].goals[0]", "a.yaml:8: robots[2].goals[0]",
        "a.yaml:9: robots[3].goals[0]", "max_velocity", "a.yaml:10: events[0].goals[1]"}) {
    EXPECT_TRUE(has(err_, problem));
  }
  EXPECT_EQ(Json::parse(out_)["ok"], false);
  EXPECT_EQ(Json::parse(out_)["problems"].size(), 5) << err_;
}

TEST_F(Cli, CheckWithPhysicsNamesAGoalThatLiesUnderACable) {
  write("a.yaml", R"(version: 1
workspace: {min: [-10, -10, 0], max: [10, 10, 5]}
defaults: {tether_length: 40}
robots:
- {name: a, base: [-9, -5], start: [-8, -5, 1], goals: [[8, 0, 4], home]}
- {name: b, base: [-9, 5], start: [-8, 5, 1], goals: [[8, 3, 1], home]}
)");
  EXPECT_EQ(run({"check", "a.yaml"}), 0) << err_;
  EXPECT_TRUE(has(out_, "Note: real vehicles need more room"));
  EXPECT_EQ(run({"check", "a.yaml", "--physics"}), 2);
  EXPECT_TRUE(has(err_, "a.yaml:6: robots[1].goals[0]: the goals of a and b are too close"));
  EXPECT_TRUE(has(err_, "b would be under the cable of a; they are 3.00 m apart"));
  EXPECT_TRUE(has(err_, "or b at an altitude of"));
}

TEST_F(Cli, CheckNamesTheLineOfARobotThatTheScenarioLacks) {
  write("a.yaml", pair);
  write("a.csv", "t,robot,x,y\n0,a,0,0\n0,stranger,1,1\n");
  EXPECT_EQ(run({"check", "a.yaml", "a.csv"}), 2);
  EXPECT_TRUE(has(err_, "a.csv:3: robot: the scenario has no robot 'stranger'"));
}

TEST_F(Cli, CheckFailsAHookedFlight) {
  const std::string flight = TETHERPLAN_SOURCE_DIR "/tests/check/flights/hook-pair";
  EXPECT_EQ(run({"check", flight + "/scenario.yaml", flight + "/trajectory.csv"}), 1) << err_;
  EXPECT_TRUE(out_.starts_with("FAILED"));
  EXPECT_TRUE(has(out_, "hook at"));
}

TEST_F(Cli, BenchCountsTheCleanRunsOfEachScenario) {
  write("good.yaml", pair);
  write("stuck.yaml", stuck);
  EXPECT_EQ(run({"bench", "good.yaml", "--seeds", "2"}), 0);
  EXPECT_TRUE(has(out_, "2/2"));
  EXPECT_EQ(run({"bench", "good.yaml", "stuck.yaml", "--seeds", "3", "--json"}), 1);
  const Json rows = Json::parse(out_)["scenarios"];
  EXPECT_EQ(rows[0]["clean"], 3);
  EXPECT_EQ(rows[1]["clean"], 0);
  EXPECT_EQ(rows[1]["mission_time_s"], nullptr);
  EXPECT_EQ(rows[1]["failures"][2]["seed"], 3);
}

TEST_F(Cli, TautCablesHaveNoFinalPullAndNoPaperRule) {
  const std::string example = TETHERPLAN_SOURCE_DIR "/examples/building.yaml";
  EXPECT_EQ(run({"run", example, "--physics"}), 0);
  EXPECT_EQ(out_.find("pull"), std::string::npos) << out_;
  EXPECT_EQ(run({"run", example, "--rule", "paper"}), 2);
  EXPECT_NE(err_.find("slack cables"), std::string::npos) << err_;
}

TEST_F(Cli, EveryExampleFlies) {
  for (const auto& entry : fs::directory_iterator(TETHERPLAN_SOURCE_DIR "/examples")) {
    if (entry.path().extension() != ".yaml") continue;
    EXPECT_EQ(run({"run", entry.path()}), 0) << entry.path() << "\n" << out_ << err_;
  }
}

}  // namespace
}  // namespace tetherplan
