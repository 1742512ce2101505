#include <algorithm>
#include <cmath>

#include "geometry/vec.hpp"
#include "report/measures.hpp"
#include "report/sections.hpp"

namespace tetherplan::report {
namespace {

constexpr double share_step = 1e-3;

/// Values at the times of a track or of the frames, to be thinned by their peaks.
struct Samples {
  std::span<const double> t;
  std::vector<double> values;
};

/// What is plotted for one robot.
struct Measures {
  Samples speed;         ///< Share of the limit.
  Samples acceleration;  ///< Share of the limit.
  Samples cable_used;    ///< [m]
  Samples crowding;      ///< Minus the clearance, so that its peaks are the closest passes [m].
  Samples error;         ///< [m]
};

const Track& track_of(const Log& log, const Robot& robot) {
  const auto track = std::ranges::find(log.tracks, robot.name, &Track::robot);
  if (track == log.tracks.end()) throw Error("the log has no robot named " + robot.name);
  return *track;
}

Samples shares(const Track& track, const std::vector<Vec3>& values, const Limits& limits) {
  Samples samples{track.t, std::vector<double>(values.size())};
  std::ranges::transform(values, samples.values.begin(),
                         [&](const Vec3& value) { return limits.share(value); });
  return samples;
}

Measures measure(const Input& input, std::size_t number, std::span<const TraceFrame> frames,
                 std::span<const double> times) {
  const Robot& robot = input.scenario.robots[number];
  const Workspace& workspace = input.scenario.workspace;
  const Track& track = track_of(input.log, robot);
  const auto velocity =
      track.velocity.empty() ? rate_of_change(track.t, track.position) : track.velocity;
  const auto acceleration =
      track.acceleration.empty() ? rate_of_change(track.t, velocity) : track.acceleration;

  Measures measures{
      .speed = shares(track, velocity, velocity_limits(robot, workspace)),
      .acceleration = shares(track, acceleration, acceleration_limits(robot, workspace)),
      .cable_used = {times, {}},
      .crowding = {times, {}}};
  for (const TraceFrame& frame : frames) {
    measures.cable_used.values.push_back(frame.robots[number].cable_used);
    const double clearance = frame.robots[number].clearance;
    if (std::isfinite(clearance)) measures.crowding.values.push_back(-clearance);
  }
  if (measures.crowding.values.size() != frames.size()) measures.crowding.values.clear();
  if (input.flown) {
    const Track& flown = track_of(*input.flown, robot);
    measures.error = {flown.t, tracking_error(track, flown)};
  }
  return measures;
}

/// Whether there is a series, then its peaks at `times`.
void pack_peaks(Packer& out, const Samples& samples, std::span<const double> times, double step) {
  out.count(samples.values.empty() ? 0 : 1);
  if (!samples.values.empty()) out.series(peaks(samples.t, samples.values, times), step);
}

}  // namespace

std::vector<std::size_t> strided(std::size_t size, std::size_t stride) {
  std::vector<std::size_t> numbers;
  for (std::size_t k = 0; k + 1 < size; k += stride) numbers.push_back(k);
  numbers.push_back(size - 1);
  return numbers;
}

std::vector<TraceFrame> replay_frames(const Input& input) {
  const Log& log = judged_log(input);
  double start = infinity;
  double end = -infinity;
  for (const Track& track : log.tracks) {
    if (track.t.empty()) continue;
    start = std::min(start, track.t.front());
    end = std::max(end, track.t.back());
  }
  if (start > end) throw Error("the log has no samples");

  // A frame takes about 12 bytes a robot, and the checker's time and memory grow with the pairs.
  const auto robots = static_cast<double>(input.scenario.robots.size());
  const double most = std::min({10'000.0, 150'000 / robots, 6e6 / (robots * robots)});
  constexpr double finest = 0.05;
  const double step = finest * std::max(1.0, std::ceil((end - start) / (finest * most)));
  std::vector<double> times{start};
  for (int k = 1; start + k * step < end; ++k) times.push_back(start + k * step);
  times.push_back(end);
  const auto& faults = input.verdict.faults;
  for (const Fault& fault : std::span(faults).first(std::min(faults.size(), most_listed))) {
    if (fault.t > start && fault.t < end) times.push_back(fault.t);
  }
  std::ranges::sort(times);
  const auto repeats = [](double a, double b) { return b - a < 2e-3; };
  times.erase(std::unique(times.begin(), times.end(), repeats), times.end());
  return trace(input.scenario, log, times);
}

std::string pack_motion(const Input& input, std::span<const TraceFrame> frames, const Grid& grid) {
  const Scenario& scenario = input.scenario;
  std::vector<double> all_times;
  for (const TraceFrame& frame : frames) all_times.push_back(frame.t);
  std::vector<Measures> team;
  for (std::size_t i = 0; i < scenario.robots.size(); ++i) {
    team.push_back(measure(input, i, frames, all_times));
  }

  return pack_within(budget::motion, grid, [&](Packer& out, std::size_t stride) {
    const auto kept = strided(frames.size(), stride);
    std::vector<double> times;
    out.count(kept.size());
    for (const std::size_t k : kept) out.time(times.emplace_back(frames[k].t));

    for (std::size_t i = 0; i < team.size(); ++i) {
      const Robot& robot = scenario.robots[i];
      std::vector<Vec3> positions;
      positions.reserve(kept.size());
      for (const std::size_t k : kept) positions.push_back(frames[k].robots[i].position);
      out.path(positions);
      out.real(velocity_limits(robot, scenario.workspace).uniform());
      out.real(acceleration_limits(robot, scenario.workspace).uniform());
      out.count(track_of(input.log, robot).velocity.empty() ? 1 : 0);
      out.count(track_of(input.log, robot).acceleration.empty() ? 1 : 0);
      pack_peaks(out, team[i].speed, times, share_step);
      pack_peaks(out, team[i].acceleration, times, share_step);
      pack_peaks(out, team[i].cable_used, times, grid.step);
      pack_peaks(out, team[i].crowding, times, grid.step);
      pack_peaks(out, team[i].error, times, grid.step);
    }
  });
}

}  // namespace tetherplan::report
