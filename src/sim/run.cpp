#include "sim/run.hpp"

#include "io/output.hpp"
#include "io/scenario_file.hpp"
#include "io/validate.hpp"
#include "sim/logbook.hpp"
#include "sim/summary.hpp"

namespace tetherplan::sim {
namespace {

std::string report_of(const Run& run, const std::string& title) {
  const Flight& flight = run.flight;
  Verdict verdict = run.verdict;
  for (std::string& line : hold_ups(run.scenario, flight)) verdict.notes.push_back(std::move(line));
  return report::html({
      .scenario = run.scenario,
      .verdict = verdict,
      .log = flight.planned,
      .flown = flight.flown ? &*flight.flown : nullptr,
      .histories = flight.histories,
      .physics = flight.physics ? &*flight.physics : nullptr,
      .title = title,
      .facts = {{"Rule", std::string(rule_name(run.rule))}, {"Seed", std::to_string(run.seed)}},
  });
}

}  // namespace

std::string_view rule_name(Rule rule) { return rule == Rule::paper ? "paper" : "layered"; }

std::vector<std::string> hold_ups(const Scenario& scenario, const Flight& flight) {
  std::vector<std::string> lines;
  if (flight.ending == Ending::finished) return lines;
  for (std::size_t i = 0; i < flight.statuses.size(); ++i) {
    const Status& status = flight.statuses[i];
    // Robots that are merely on their way have no part in making a mission impossible.
    const bool on_its_way = status.activity == Activity::moving;
    if (status.activity != Activity::arrived &&
        !(on_its_way && flight.ending == Ending::impossible)) {
      lines.push_back(scenario.robots[i].name + ": " + status.message);
    }
  }
  return lines;
}

Run run(const Scenario& scenario, const SimulateOptions& options) {
  const double began = thread_cpu_s();
  require_valid(scenario);
  Run result{scenario, options.seed, options.rule};
  result.flight = fly(scenario, {.simulation = options, .record = true});
  result.verdict = judge(scenario, result.flight);
  if (result.flight.flown) {
    result.tracking = measure_tracking(scenario, result.flight.planned, *result.flight.flown);
  }
  result.cpu_s = thread_cpu_s() - began;
  return result;
}

void save(const Run& run, const std::filesystem::path& folder,
          const std::filesystem::path& source) {
  const double began = thread_cpu_s();
  std::vector<OutputFile> files;
  std::vector<std::string> stale;
  files.push_back({"trajectory.csv", log_csv(run.flight.planned)});
  if (run.flight.flown) {
    files.push_back({"flown.csv", log_csv(*run.flight.flown)});
  } else {
    stale.emplace_back("flown.csv");
  }
  if (std::error_code none; !std::filesystem::equivalent(source, folder / "scenario.yaml", none)) {
    files.push_back({"scenario.yaml", scenario_to_yaml(run.scenario)});
  }
  const std::string title = source.empty() ? "Simulated mission" : source.filename().string();
  files.push_back({"report.html", report_of(run, title)});
  files.push_back({"summary.json", summary_json(run, run.cpu_s + thread_cpu_s() - began)});
  write_files(folder, files, stale);
}

}  // namespace tetherplan::sim
