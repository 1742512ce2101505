#include "sim/summary.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "check/verdict_json.hpp"

namespace tetherplan::sim {
namespace {

using Json = nlohmann::ordered_json;

constexpr int format_version = 1;

/// Without the digits that mean nothing.
Json number(std::optional<double> value) {
  return value ? Json(std::round(*value * 1e6) / 1e6) : Json();
}

/// A file's name need not be UTF-8.
std::string text_of(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

void add_timings(Json& json, std::span<const ReplanTime> replans) {
  json["replans"] = replans.size();
  for (const auto& [key, field] : {std::pair{"replan_ms", &ReplanTime::replan_ms},
                                   {"search_ms", &ReplanTime::search_ms},
                                   {"optimize_ms", &ReplanTime::optimize_ms}}) {
    const Timing timing = timing_of(replans, field);
    json[key] = {{"mean", number(timing.mean)},
                 {"p50", number(timing.p50)},
                 {"p99", number(timing.p99)},
                 {"max", number(timing.max)}};
  }
}

Json robots_json(const Run& run) {
  Json robots = Json::array();
  for (std::size_t i = 0; i < run.scenario.robots.size(); ++i) {
    const Status& status = run.flight.statuses[i];
    robots.push_back({{"name", run.scenario.robots[i].name},
                      {"status", to_string(status.activity)},
                      {"message", status.message},
                      {"robots", status.robots},
                      {"shortfall_m", number(status.shortfall)},
                      {"impossible", status.impossible},
                      {"margin_m", number(status.margin)}});
  }
  return robots;
}

}  // namespace

std::string summary_json(const Run& run, double cpu_s) {
  const Flight& flight = run.flight;
  Json json{{"version", format_version},
            {"tetherplan", version()},
            {"success", run.verdict.ok},
            {"ending", to_string(flight.ending)},
            {"mission_time_s", number(run.verdict.mission_time_s)},
            {"simulated_s", number(flight.end_time_s)},
            {"seed", run.seed},
            {"rule", rule_name(run.rule)},
            {"robots", robots_json(run)}};
  const Json verdict = Json::parse(verdict_json(run.verdict));
  for (const auto& [key, value] : verdict.items()) {
    if (key != "ok" && !json.contains(key)) json[key] = value;
  }
  if (run.tracking) {
    json["physics"]["tracking_error_m"] = {{"mean", number(run.tracking->mean_error)},
                                           {"max", number(run.tracking->max_error)}};
    json["physics"]["min_clearance_m"] = number(run.tracking->min_clearance);
  }
  add_timings(json, flight.replans);
  json["messages"] = {{"sent", flight.messages.sent},
                      {"dropped", flight.messages.dropped},
                      {"duplicated", flight.messages.duplicated},
                      {"broadcasts", flight.messages.broadcasts},
                      {"bytes", flight.messages.bytes}};
  json["cpu_s"] = number(cpu_s);
  return text_of(json);
}

std::string series_json(std::span<const Series> table, const SimulateOptions& options) {
  Json rows = Json::array();
  for (const Series& series : table) {
    Json row{{"scenario", series.scenario},
             {"robots", series.robots},
             {"runs", series.runs},
             {"clean", series.runs - series.failures.size()},
             {"mission_time_s", number(series.mission_time_s)},
             {"mean_distance_m", number(series.mean_distance_m)}};
    add_timings(row, series.replans);
    row["failures"] = Json::array();
    for (const auto& [seed, fault] : series.failures) {
      row["failures"].push_back({{"seed", seed},
                                 {"kind", fault.kind},
                                 {"t", number(fault.t)},
                                 {"robots", fault.robots},
                                 {"message", fault.message}});
    }
    rows.push_back(std::move(row));
  }
  return text_of({{"version", format_version},
                  {"rule", rule_name(options.rule)},
                  {"physics", options.physics},
                  {"scenarios", std::move(rows)}});
}

std::string problems_json(std::span<const std::string> problems) {
  return text_of({{"version", format_version},
                  {"ok", problems.empty()},
                  {"problems", std::vector(problems.begin(), problems.end())}});
}

}  // namespace tetherplan::sim
