#include "runtime/beacon.hpp"

#include "runtime/record.hpp"

namespace tetherplan::runtime {
namespace {

constexpr RecordFormat format{.name = "beacon", .version = 1, .max_bytes = 1 << 18};

}  // namespace

std::string encode(const Beacon& beacon) {
  Json json{{"robot", beacon.robot}, {"started", beacon.started}, {"retired", beacon.retired}};
  if (const auto& progress = beacon.progress) {
    json["mission"] = beacon.mission;
    json["leg"] = progress->leg;
    if (progress->stay) json["stay"] = {progress->stay->since, progress->stay->until};
  }
  return write_record(format, std::move(json));
}

Beacon decode_beacon(std::string_view text) {
  return read_record(format, text, [](const Json& json) {
    Beacon beacon;
    json.at("robot").get_to(beacon.robot);
    json.at("started").get_to(beacon.started);
    json.at("retired").get_to(beacon.retired);
    if (!json.contains("mission")) return beacon;
    beacon.mission = whole_number(json.at("mission"));
    mission::Progress progress{.leg = whole_number(json.at("leg"))};
    if (json.contains("stay")) {
      progress.stay = {json["stay"].at(0).get<double>(), json["stay"].at(1).get<double>()};
    }
    beacon.progress = progress;
    return beacon;
  });
}

}  // namespace tetherplan::runtime
