// Measures one scenario and prints JSON. bench/run says which to measure, and makes the tables.

#include <CLI/CLI.hpp>
#include <iostream>
#include <nlohmann/json.hpp>

#include "grid_search.hpp"
#include "measure.hpp"
#include "plain_search.hpp"

namespace tetherplan::bench {
namespace {

using nlohmann::json;

json describe(const Timing& timing) {
  return {{"mean", timing.mean}, {"p50", timing.p50}, {"p99", timing.p99}, {"max", timing.max}};
}

json describe(const Outcome& outcome) {
  return {{"finished", outcome.finished},
          {"faults", outcome.faults},
          {"mission_time_s", outcome.mission_time_s ? json(*outcome.mission_time_s) : json()},
          {"flown_s", outcome.flown_s},
          {"cpu_s", outcome.cpu_s},
          {"bytes_sent", outcome.bytes_sent},
          {"agent_bytes", outcome.agent_bytes}};
}

json describe(const Comparison& comparison) {
  json searches;
  for (const auto& [name, attempt] : comparison.attempts) {
    searches[name] = {{"ms", attempt.ms},
                      {"solved", attempt.answer.solved},
                      {"nodes", attempt.answer.expanded},
                      {"length_m", attempt.answer.length}};
  }
  return searches;
}

json describe(const Scenario& scenario, const Measurement& measurement) {
  const auto& replans = measurement.replans;
  json all{
      {"robots", scenario.robots.size()},
      {"obstacles", scenario.obstacles.size()},
      {"replans", replans.size()},
      {"replan_ms", describe(sim::timing_of(replans, &sim::ReplanTime::replan_ms))},
      {"search_ms", describe(sim::timing_of(replans, &sim::ReplanTime::search_ms))},
      {"optimize_ms", describe(sim::timing_of(replans, &sim::ReplanTime::optimize_ms))},
      {"node_limits", {{"plain", PlainSearch::max_expanded}, {"grid", GridSearch::max_expanded}}},
      {"runs", json::array()},
      {"queries", json::array()}};
  for (const Outcome& outcome : measurement.outcomes) all["runs"].push_back(describe(outcome));
  for (const Comparison& query : measurement.comparisons) all["queries"].push_back(describe(query));
  return all;
}

int run(int argc, char** argv) {
  CLI::App app("Flies a scenario, replays its queries against the baselines, and prints JSON.");
  std::string file;
  std::string rule = "layered";
  Settings settings;
  app.add_option("scenario", file)->required();
  app.add_option("--rule", rule)->check(CLI::IsMember({"layered", "paper"}));
  app.add_option("--seeds", settings.seeds)->check(CLI::PositiveNumber);
  app.add_flag("--no-check{false}", settings.judge, "Do not judge the flights");
  app.add_flag("--memory", settings.memory, "Measure one agent's heap");
  auto* every = app.add_option("--every", settings.baselines.every,
                               "Give every Nth query to the paper's plain search");
  every->check(CLI::PositiveNumber);
  app.add_flag("--new-goals", settings.baselines.new_goals,
               "Give one robot's first query for each goal to all baselines")
      ->excludes(every);
  CLI11_PARSE(app, argc, argv);
  settings.rule = rule == "paper" ? Rule::paper : Rule::layered;

  const Scenario scenario = load_scenario(file);
  if (settings.baselines.new_goals && scenario.robots.size() != 1) {
    throw Error("--new-goals needs a scenario with one robot");
  }
  std::cout << describe(scenario, measure(scenario, settings)) << '\n';
  return 0;
}

}  // namespace
}  // namespace tetherplan::bench

int main(int argc, char** argv) {
  try {
    return tetherplan::bench::run(argc, argv);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
