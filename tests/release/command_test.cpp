// The flags, exit statuses and JSON of release 1.0's `run`, `check` and `bench`.

#include <sys/wait.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "support.hpp"

namespace release {
namespace {

using Json = nlohmann::json;

std::string for_shell(const std::string& word) {
  std::string text = "'";
  for (const char c : word) text += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return text + "'";
}

Json stored_json(const std::string& name) {
  return Json::parse(contents(stored("json/" + name + ".json")));
}

/// Every key is still there, with its type. There may be more keys, and lists of other lengths.
void expect_shape(const Json& then, const Json& now, const std::string& where = "") {
  if (then.is_number()) {
    EXPECT_TRUE(then.is_number_integer() ? now.is_number_integer() : now.is_number()) << where;
    return;
  }
  ASSERT_STREQ(now.type_name(), then.type_name()) << where;
  if (then.is_object()) {
    for (const auto& [key, value] : then.items()) {
      ASSERT_TRUE(now.contains(key)) << where << '/' << key;
      expect_shape(value, now.at(key), where + '/' + key);
    }
  } else if (then.is_array() && !then.empty()) {
    for (std::size_t k = 0; k < now.size(); ++k) {
      expect_shape(then.at(std::min(k, then.size() - 1)), now.at(k), where + "/[]");
    }
  }
}

void expect_same(const Json& then, const Json& now, const Names& keys) {
  for (const std::string& key : keys) EXPECT_EQ(now.at(key), then.at(key)) << key;
}

/// Later releases may find more kinds of fault in a flight that already failed.
void expect_verdict(const Json& then, const Json& now) {
  expect_shape(then, now);
  expect_same(then, now, {"version", "ok"});
  for (const char* key : {"mission_time_s", "mean_distance_m", "max_cable_used", "min_gap_m"}) {
    if (then.at(key).is_null()) continue;
    EXPECT_NEAR(now.at(key).get<double>(), then.at(key).get<double>(), 1e-3) << key;
  }
  EXPECT_EQ(now.at("faults").empty(), then.at("faults").empty());
  for (const Json& fault : then.at("faults")) {
    const auto is_it = [&](const Json& found) {
      constexpr double sample = 1;  // Of the coarsest log [s].
      return found.at("kind") == fault.at("kind") && found.at("robots") == fault.at("robots") &&
             std::abs(found.at("t").get<double>() - fault.at("t").get<double>()) <= sample;
    };
    EXPECT_TRUE(std::any_of(now.at("faults").begin(), now.at("faults").end(), is_it)) << fault;
  }
  EXPECT_EQ(now.at("not_checked").empty(), then.at("not_checked").empty());
  if (then.contains("physics")) {
    expect_same(then.at("physics"), now.at("physics"), {"tangled", "robots"});
  }
}

class Command : public testing::Test {
 protected:
  /// Runs the command in an empty folder, and returns its exit status.
  int run(const Names& arguments) {
    std::string line = "cd " + for_shell(scratch / ".") + " && " + for_shell(TETHERPLAN_PROGRAM);
    for (const std::string& argument : arguments) line += ' ' + for_shell(argument);
    const int status = std::system((line + " >stdout 2>stderr").c_str());
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

  std::string text(const std::string& file) const { return contents(scratch / file); }
  Json json(const std::string& file) const { return Json::parse(text(file)); }

  void expect_summary(const std::string& name, const std::string& file) const {
    const Json then = stored_json(name);
    const Json now = json(file);
    expect_shape(then, now);
    expect_same(then, now, {"version", "success", "ending", "seed", "rule"});
    EXPECT_EQ(now.at("faults").empty(), then.at("faults").empty());
    ASSERT_EQ(now.at("robots").size(), then.at("robots").size());
    for (std::size_t k = 0; k < then.at("robots").size(); ++k) {
      expect_same(then.at("robots").at(k), now.at("robots").at(k),
                  {"name", "status", "robots", "impossible"});
    }
  }

  const Scratch scratch;
  const std::string site = stored("flight/site.yaml");
  const std::string short_cable = stored("flight/short-cable.yaml");
};

TEST_F(Command, RunWritesItsFiles) {
  ASSERT_EQ(run({"run", site, "--out", "first", "--seed", "7", "--rule", "layered"}), 0);
  expect_summary("summary", "first/summary.json");
  EXPECT_TRUE(text("first/trajectory.csv").starts_with("t,robot,x,y,z,vx,vy,vz,ax,ay,az"));
  EXPECT_FALSE(text("first/report.html").empty());
  EXPECT_EQ(run({"check", "first/scenario.yaml", "first/trajectory.csv"}), 0);

  ASSERT_EQ(run({"run", site, "--seed", "7"}), 0);
  EXPECT_EQ(text("out/trajectory.csv"), text("first/trajectory.csv"));
}

TEST_F(Command, RunWithPhysicsAddsTheFlownLog) {
  ASSERT_EQ(run({"run", site, "--physics"}), 0);
  expect_summary("summary-physics", "out/summary.json");
  EXPECT_TRUE(text("out/flown.csv").starts_with("t,robot,x,y,z,vx,vy,vz,ax,ay,az"));
}

TEST_F(Command, RunTakesThePapersRule) {
  ASSERT_EQ(run({"run", site, "--rule", "paper"}), 0);
  EXPECT_EQ(json("out/summary.json").at("rule"), "paper");
}

TEST_F(Command, RunSaysWhyAMissionIsImpossible) {
  ASSERT_EQ(run({"run", short_cable}), 1);
  expect_summary("summary-impossible", "out/summary.json");
  EXPECT_NEAR(json("out/summary.json").at("robots").at(0).at("shortfall_m").get<double>(), 5, 0.5);
}

TEST_F(Command, RunEndsAtTheTimeLimit) {
  tp::Scenario scenario = tp::load_scenario(site);
  scenario.mission.time_limit = 0.5;
  tp::save_scenario(scenario, scratch / "hurried.yaml");
  ASSERT_EQ(run({"run", "hurried.yaml"}), 1);
  EXPECT_EQ(json("out/summary.json").at("ending"), "time_limit");
}

TEST_F(Command, CheckGivesEachStoredLogItsVerdict) {
  for (const fs::path log :
       {"flight/trajectory.csv", "flight/flown.csv", "logs/spreadsheet.csv", "logs/tabs.csv",
        "logs/bars.csv", "logs/spaces.csv", "logs/node.csv", "logs/faults.csv", "logs/hook.csv"}) {
    SCOPED_TRACE(log);
    const Json then = stored_json("check-" + log.stem().string());
    const char* scenario = log.stem() == "hook" ? "logs/cross.yaml" : "flight/scenario.yaml";
    EXPECT_EQ(run({"check", stored(scenario), stored(log), "--json"}),
              then.at("ok").get<bool>() ? 0 : 1);
    expect_verdict(then, json("stdout"));
  }
}

TEST_F(Command, CheckSimulatesCablesAndWritesAReport) {
  const std::string log = stored("flight/trajectory.csv");
  ASSERT_EQ(run({"check", site, log, "--json", "--physics", "--out", "review"}), 0);
  expect_verdict(stored_json("check-physics"), json("stdout"));
  EXPECT_FALSE(text("review/report.html").empty());
}

TEST_F(Command, CheckListsAScenariosProblems) {
  EXPECT_EQ(run({"check", site, "--physics"}), 0);
  EXPECT_EQ(run({"check", site, "--json"}), 0);
  expect_same(stored_json("check-scenario"), json("stdout"), {"version", "ok", "problems"});

  EXPECT_EQ(run({"check", short_cable, "--json"}), 2);
  expect_shape(stored_json("check-problems"), json("stdout"));
  expect_same(stored_json("check-problems"), json("stdout"), {"version", "ok"});
  EXPECT_FALSE(json("stdout").at("problems").empty());
}

TEST_F(Command, BenchCountsCleanRunsAndListsTheOthers) {
  ASSERT_EQ(run({"bench", site, short_cable, "--seeds", "2", "--json"}), 1);
  const Json then = stored_json("bench");
  const Json now = json("stdout");
  expect_shape(then, now);
  expect_same(then, now, {"version", "rule", "physics"});
  ASSERT_EQ(now.at("scenarios").size(), 2U);
  for (std::size_t k = 0; k < 2; ++k) {
    const Json& old_row = then.at("scenarios").at(k);
    const Json& row = now.at("scenarios").at(k);
    EXPECT_EQ(row.at("scenario"), k == 0 ? site : short_cable);
    expect_same(old_row, row, {"robots", "runs", "clean"});
    ASSERT_EQ(row.at("failures").size(), old_row.at("failures").size());
    for (std::size_t n = 0; n < row.at("failures").size(); ++n) {
      expect_same(old_row.at("failures").at(n), row.at("failures").at(n),
                  {"seed", "kind", "robots"});
    }
  }
}

TEST_F(Command, BenchTakesARuleAndPhysics) {
  ASSERT_EQ(run({"bench", site, "--seeds", "1", "--rule", "paper", "--physics", "--json"}), 0);
  EXPECT_EQ(json("stdout").at("rule"), "paper");
  EXPECT_EQ(json("stdout").at("physics"), true);

  ASSERT_EQ(run({"bench", site}), 0);
  EXPECT_FALSE(text("stdout").empty());
}

TEST_F(Command, ItGivesItsVersionAndHelp) {
  EXPECT_EQ(run({"--version"}), 0);
  EXPECT_NE(text("stdout").find(tp::version()), std::string::npos);
  EXPECT_EQ(run({"-h"}), 0);
  EXPECT_EQ(run({"--help"}), 0);
  for (const char* command : {"run", "check", "bench", "node", "team", "send", "retire"}) {
    EXPECT_EQ(run({command, "--help"}), 0) << command;
    EXPECT_NE(text("stdout").find(command), std::string::npos);
  }
}

TEST_F(Command, BadUsageOrInputExitsWithTwo) {
  for (const Names& arguments : {Names{"run", "missing.yaml"},
                                 {"run", site, "--no-such-flag"},
                                 {"check", site, "missing.csv"},
                                 {"bench", site, "--seeds", "0"}}) {
    EXPECT_EQ(run(arguments), 2) << arguments.back();
    EXPECT_FALSE(text("stderr").empty());
  }
}

}  // namespace
}  // namespace release
