#include "tetherplan/simulate.hpp"

#include "sim/run.hpp"

namespace tetherplan {

/// The result's own copy, so that what a user does to the public fields cannot reach the files.
struct Result::Details {
  sim::Run run;
};

struct ResultAccess {
  static Result make(sim::Run run) {
    Result result;
    result.success = run.verdict.ok;
    result.mission_time_s = run.verdict.mission_time_s;
    result.verdict = run.verdict;
    result.planned = run.flight.planned;
    result.flown = run.flight.flown;
    result.statuses = run.flight.statuses;
    result.replans = run.flight.replans.size();
    result.replan_ms = sim::timing_of(run.flight.replans, &sim::ReplanTime::replan_ms);
    result.details_ = std::make_shared<Result::Details>(Result::Details{std::move(run)});
    return result;
  }
};

void Result::save(const std::filesystem::path& folder) const {
  if (!details_) throw Error("this result did not come from simulate, so it has nothing to save");
  sim::save(details_->run, folder);
}

Result simulate(const Scenario& scenario, const SimulateOptions& options) {
  return ResultAccess::make(sim::run(scenario, options));
}

}  // namespace tetherplan
