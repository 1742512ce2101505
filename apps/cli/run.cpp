#include "sim/run.hpp"

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "io/output.hpp"
#include "io/text.hpp"

namespace tetherplan::cli {
namespace {

std::string cause_of(const sim::Flight& flight) {
  if (flight.ending == sim::Ending::finished) return "";
  return flight.ending == sim::Ending::impossible
             ? fmt::format(", and found impossible at {:.2f} s", flight.end_time_s)
             : fmt::format(" at the time limit of {:g} s", flight.end_time_s);
}

void print_outcome(const sim::Run& run) {
  print_verdict(run.verdict, run.scenario.tether_model, cause_of(run.flight),
                sim::hold_ups(run.scenario, run.flight));
  if (run.tracking) {
    const auto& clearance = run.tracking->min_clearance;
    fmt::print("  tracking error: mean {:.3f} m, worst {:.3f} m{}\n", run.tracking->mean_error,
               run.tracking->max_error,
               clearance ? fmt::format("; true clearance {:.2f} m", *clearance) : "");
  }
  const Timing timing = sim::timing_of(run.flight.replans, &sim::ReplanTime::replan_ms);
  fmt::print("  {}: mean {:.2f} ms, p99 {:.2f} ms, worst {:.2f} ms\n",
             counted(run.flight.replans.size(), "replan"), timing.mean, timing.p99, timing.max);
}

}  // namespace

int run_command(const RunArguments& arguments) {
  const std::filesystem::path file = arguments.scenario;
  const std::filesystem::path out = arguments.out;
  const Scenario scenario = load_scenario(file);
  require_writable(out);

  ProgressLine line;
  SimulateOptions options = arguments.simulation;
  options.progress = [&line](double time, double done) {
    line.show(done, fmt::format("{:.0f}% of goals, {:.0f} s flown", 100 * done, time));
  };
  const sim::Run run = sim::run(scenario, options);
  sim::save(run, out, file);
  line.wipe();

  print_outcome(run);
  if (!run.flight.physics) {
    fmt::print(
        "This run is ideal: robots follow their setpoints exactly. Add --physics to see what would "
        "really fly.\n");
  }
  fmt::print("Report: {}\n", printable((out / "report.html").string()));
  return run.verdict.ok ? exit_clean : exit_fault;
}

}  // namespace tetherplan::cli
