#pragma once

#include <gtest/gtest.h>

#include <string>

#include "geometry/vec.hpp"
#include "io/scenario_file.hpp"
#include "sim/run.hpp"

namespace tetherplan::sim {

inline Scenario scenario_from(const std::string& yaml) {
  const ScenarioFile file("test.yaml", "version: 1\n" + yaml);
  file.require_no_problems();
  return file.scenario();
}

/// The rest of a scenario, in a room 20 m across and 2.5 m high with 40 m cables.
inline Scenario in_room(const std::string& yaml) {
  return scenario_from(
      "workspace: {min: [-10, -10, 0], max: [10, 10, 2.5]}\ndefaults: {tether_length: 40}\n" +
      yaml);
}

/// Two drones whose ways cross, out and home.
inline const std::string crossing_pair = R"(robots:
- {name: a, base: [-9, 0], start: [-8, 0, 1], goals: [[5, 0, 1], home]}
- {name: b, base: [0, -9], start: [0, -8, 1], goals: [[0, 5, 1], home]}
)";

/// Every fault and final status, for the message of a failed test.
inline std::string story(const Result& result) {
  std::string text;
  for (const Fault& fault : result.verdict.faults) text += fault.message + "\n";
  for (const Status& status : result.statuses) text += status.message + "\n";
  return text;
}

inline Result expect_clean(const Scenario& scenario, const SimulateOptions& options = {}) {
  Result result = simulate(scenario, options);
  EXPECT_TRUE(result.success) << story(result);
  return result;
}

inline double end_of(const Result& result) { return result.planned.tracks[0].t.back(); }

/// When the robot is first within 0.2 m of the place, or infinity.
inline double arrival(const Track& track, const Vec3& place) {
  for (std::size_t k = 0; k < track.t.size(); ++k) {
    if (distance(track.position[k], place) <= 0.2) return track.t[k];
  }
  return infinity;
}

inline Vec3 position_at(const Track& track, double time) {
  return track.position.at(static_cast<std::size_t>(std::lround(time / 0.05)));
}

}  // namespace tetherplan::sim
