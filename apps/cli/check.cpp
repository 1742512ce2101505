#include <fmt/format.h>

#include "check/flown.hpp"
#include "check/verdict_json.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/goal_problems.hpp"
#include "io/log_file.hpp"
#include "io/output.hpp"
#include "io/text.hpp"
#include "io/validate.hpp"
#include "physics/replay.hpp"
#include "report/report.hpp"
#include "sim/summary.hpp"

namespace tetherplan::cli {
namespace {

void note_goals_for_vehicles(const Scenario& scenario) {
  const Problems problems = clashing_goals(scenario, World(scenario, Rule::layered, true));
  if (problems.empty()) return;
  fmt::print("Note: real vehicles need more room, and {}. Add --physics to check for them.\n",
             printable(problems.front().reason));
}

int check_scenario(const CheckArguments& arguments) {
  ScenarioFile file(arguments.scenario);
  if (file.can_plan()) {
    for (const Problem& problem : goal_problems(file.scenario(), arguments.physics)) {
      file.add_problem(problem.key, problem.reason);
    }
  }
  if (arguments.json) fmt::print("{}", sim::problems_json(file.problems()));
  file.require_no_problems();
  if (!arguments.json) {
    fmt::print("OK: {} is valid, with {} and {}; every goal is within reach\n",
               printable(arguments.scenario), counted(file.scenario().robots.size(), "robot"),
               counted(file.scenario().obstacles.size(), "obstacle"));
    if (!arguments.physics) note_goals_for_vehicles(file.scenario());
    const std::string caution = wind_caution(file.scenario());
    if (!caution.empty()) fmt::print("Note: {}.\n", caution);
  }
  return exit_clean;
}

int check_flight(const CheckArguments& arguments, const std::filesystem::path& log_file) {
  const Scenario scenario = load_scenario(arguments.scenario);
  const Log log = load_log_of(scenario.robots, log_file);
  if (arguments.out) require_writable(*arguments.out);
  Verdict verdict = check(scenario, log);
  std::optional<PhysicsOutcome> cables;
  if (arguments.physics) add_physics(verdict, cables.emplace(replay_cables(scenario, log)));
  const auto page = std::filesystem::path(arguments.out.value_or("")) / "report.html";
  if (arguments.out) {
    const report::Input input{.scenario = scenario,
                              .verdict = verdict,
                              .log = log,
                              .physics = cables ? &*cables : nullptr,
                              .title = log_file.filename().string()};
    write_files(*arguments.out, {{"report.html", report::html(input)}});
  }
  if (arguments.json) {
    fmt::print("{}\n", verdict_json(verdict));
  } else {
    print_verdict(verdict, scenario.tether_model);
    if (arguments.out) fmt::print("Report: {}\n", printable(page.string()));
  }
  return verdict.ok ? exit_clean : exit_fault;
}

}  // namespace

int check_command(const CheckArguments& arguments) {
  return arguments.log ? check_flight(arguments, *arguments.log) : check_scenario(arguments);
}

}  // namespace tetherplan::cli
