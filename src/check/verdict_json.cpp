#include "check/verdict_json.hpp"

#include <nlohmann/json.hpp>

namespace tetherplan {

std::string verdict_json(const Verdict& verdict) {
  using Json = nlohmann::ordered_json;
  const auto or_null = [](const std::optional<double>& value) {
    return value ? Json(*value) : Json(nullptr);
  };
  Json json{{"version", 1}, {"ok", verdict.ok}, {"faults", Json::array()}};
  for (const Fault& fault : verdict.faults) {
    json["faults"].push_back({{"kind", fault.kind},
                              {"t", fault.t},
                              {"robots", fault.robots},
                              {"message", fault.message}});
  }
  json["mission_time_s"] = or_null(verdict.mission_time_s);
  json["mean_distance_m"] = verdict.mean_distance_m;
  json["max_cable_used"] = verdict.max_cable_used;
  json["min_gap_m"] = or_null(verdict.min_gap_m);
  json["notes"] = verdict.notes;
  json["not_checked"] = verdict.not_checked;
  if (verdict.physics) {
    json["physics"] = {{"tangled", verdict.physics->tangled}, {"robots", verdict.physics->robots}};
  }
  return json.dump(2, ' ', false, Json::error_handler_t::replace);
}

}  // namespace tetherplan
