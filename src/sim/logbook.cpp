#include "sim/logbook.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <cmath>
#include <iterator>

#include "io/csv.hpp"

namespace tetherplan::sim {
namespace {

/// Adding zero turns a negative zero into a positive one.
double rounded(double value) { return std::round(value * 1e6) / 1e6 + 0.0; }
Vec3 rounded(const Vec3& v) { return {rounded(v.x), rounded(v.y), rounded(v.z)}; }

}  // namespace

Log empty_log(const Scenario& scenario) {
  Log log;
  for (const Robot& robot : scenario.robots) log.tracks.push_back({.robot = robot.name});
  return log;
}

void append(Track& track, double time, const State& state) {
  track.t.push_back(time);
  track.position.push_back(rounded(state.position));
  track.velocity.push_back(rounded(state.velocity));
  track.acceleration.push_back(rounded(state.acceleration));
}

std::string log_csv(const Log& log) {
  std::vector<std::string> names;
  names.reserve(log.tracks.size());
  for (const Track& track : log.tracks) names.push_back(csv_field(track.robot));
  const std::size_t samples = log.tracks.empty() ? 0 : log.tracks.front().t.size();

  fmt::memory_buffer text;
  const auto out = fmt::appender(text);
  fmt::format_to(out, "t,robot,x,y,z,vx,vy,vz,ax,ay,az\n");
  for (std::size_t k = 0; k < samples; ++k) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      const Track& track = log.tracks[i];
      fmt::format_to(out, FMT_COMPILE("{:.6f},{}"), track.t[k], names[i]);
      for (const Vec3& v : {track.position[k], track.velocity[k], track.acceleration[k]}) {
        fmt::format_to(out, FMT_COMPILE(",{:.6f},{:.6f},{:.6f}"), v.x, v.y, v.z);
      }
      text.push_back('\n');
    }
  }
  return fmt::to_string(text);
}

}  // namespace tetherplan::sim
