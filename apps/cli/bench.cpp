#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "io/text.hpp"
#include "sim/summary.hpp"

namespace tetherplan::cli {
namespace {

sim::Series fly_series(const std::string& name, const Scenario& scenario,
                       const BenchArguments& arguments) {
  sim::Series series{.scenario = name, .robots = scenario.robots.size(), .runs = arguments.seeds};
  sim::FlightOptions options{.simulation = arguments.simulation};
  SimulateOptions& how = options.simulation;
  options.world = AgentAccess::make_world(scenario, how.rule, how.physics);
  ProgressLine line;
  how.progress = [&](double time, double done) {
    line.show((static_cast<double>(how.seed - 1) + done) / static_cast<double>(series.runs),
              fmt::format("seed {} of {}, {:.0f} s flown", how.seed, series.runs, time));
  };
  double time = 0;
  double distance = 0;
  for (how.seed = 1; how.seed <= arguments.seeds; ++how.seed) {
    const sim::Flight flight = sim::fly(scenario, options);
    const Verdict verdict = sim::judge(scenario, flight);
    series.replans.insert(series.replans.end(), flight.replans.begin(), flight.replans.end());
    if (verdict.ok) {
      time += verdict.mission_time_s.value_or(0);
      distance += verdict.mean_distance_m;
    } else {
      Fault fault = verdict.faults.at(0);
      if (const auto lines = sim::hold_ups(scenario, flight);
          fault.kind == "mission" && !lines.empty()) {
        fault.message = fmt::to_string(fmt::join(lines, "; "));
      }
      series.failures.push_back({how.seed, std::move(fault)});
    }
  }
  if (const auto clean = static_cast<double>(series.runs - series.failures.size()); clean > 0) {
    series.mission_time_s = time / clean;
    series.mean_distance_m = distance / clean;
  }
  return series;
}

constexpr std::string_view row_format = "{:<{}} {:>6} {:>9} {:>9} {:>10} {:>9} {:>7} {:>8}\n";

void print_row(const sim::Series& series, std::size_t width) {
  const auto mean = [](std::optional<double> value) {
    return value ? fmt::format("{:.1f}", *value) : "-";
  };
  const Timing timing = sim::timing_of(series.replans, &sim::ReplanTime::replan_ms);
  fmt::print(row_format, printable(series.scenario), width, series.robots,
             fmt::format("{}/{}", series.runs - series.failures.size(), series.runs),
             mean(series.mission_time_s), mean(series.mean_distance_m),
             fmt::format("{:.3f}", timing.mean), fmt::format("{:.2f}", timing.p99),
             fmt::format("{:.2f}", timing.max));
  std::fflush(stdout);
}

}  // namespace

int bench_command(const BenchArguments& arguments) {
  // A bad file is found before any is flown.
  std::vector<Scenario> scenarios;
  std::size_t width = std::string_view("scenario").size();
  for (const std::string& name : arguments.scenarios) {
    scenarios.push_back(load_scenario(name));
    width = std::max(width, printable(name).size());
  }
  if (!arguments.json) {
    fmt::print(row_format, "scenario", width, "robots", "clean", "mission s", "distance m",
               "replan ms", "p99 ms", "worst ms");
  }
  std::vector<sim::Series> table;
  for (std::size_t k = 0; k < scenarios.size(); ++k) {
    table.push_back(fly_series(arguments.scenarios[k], scenarios[k], arguments));
    if (!arguments.json) print_row(table.back(), width);
  }
  if (arguments.json) fmt::print("{}", sim::series_json(table, arguments.simulation));
  int status = exit_clean;
  for (const sim::Series& series : table) {
    if (series.failures.empty()) continue;
    status = exit_fault;
    if (arguments.json) continue;
    fmt::print("{}: first failure with --seed {}: {}\n", printable(series.scenario),
               series.failures[0].seed, printable(fault_line(series.failures[0].fault)));
  }
  return status;
}

}  // namespace tetherplan::cli
