// Measures one scenario and prints JSON. bench/run says which to measure, and makes the tables.

#include <CLI/CLI.hpp>
#include <iostream>
#include <nlohmann/json.hpp>

#include "grid_search.hpp"
#include "measure.hpp"
#include "plain_search.hpp"
#include "taut/contest.hpp"
#include "taut/goal_sets.hpp"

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

json describe(const SetResult& result) {
  return {{"solved", result.solved},
          {"plan_ms", result.plan_ms},
          {"first_ms", result.first_ms},
          {"length_m", result.length_m},
          {"flight_s", result.flight_s}};
}

json describe(const Contest& contest) {
  json sets = json::array();
  for (std::size_t k = 0; k < contest.ours.size(); ++k) {
    json hert = describe(contest.hert[k]);
    hert["one_by_one_s"] = contest.hert[k].one_by_one_s;
    sets.push_back({{"ours", describe(contest.ours[k])}, {"hert", hert}});
  }
  return {{"sets", sets}};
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
  GoalDraw draw;
  std::vector<double> region;
  bool hert = false;
  auto* corners = app.add_option("--region", region, "Of random goals: two corners")->expected(6);
  auto* sets = app.add_option("--goal-sets", draw.sets, "Draw random goals for taut cables");
  sets->check(CLI::PositiveNumber)->needs(corners);
  app.add_option("--goal-seed", draw.seed)->needs(sets);
  app.add_flag("--hert", hert, "Compare with Hert and Lumelsky's method, set by set")->needs(sets);
  CLI11_PARSE(app, argc, argv);
  settings.rule = rule == "paper" ? Rule::paper : Rule::layered;

  Scenario scenario = load_scenario(file);
  if (draw.sets > 0) {
    draw.region = {{region[0], region[1], region[2]}, {region[3], region[4], region[5]}};
    scenario = with_random_goals(std::move(scenario), draw);
  }
  if (settings.baselines.new_goals && scenario.robots.size() != 1) {
    throw Error("--new-goals needs a scenario with one robot");
  }
  std::cout << (hert ? describe(against_hert(scenario))
                     : describe(scenario, measure(scenario, settings)))
            << '\n';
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
