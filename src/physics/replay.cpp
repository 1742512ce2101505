#include "physics/replay.hpp"

#include <fmt/format.h>

#include "physics/recorder.hpp"

namespace tetherplan {
namespace {

using namespace physics;

constexpr double most_steps = 2e7;
constexpr double furthest_from_base = 4000;  // In segments.

Vec3 position_at(const Track& track, double time) {
  const auto after =
      static_cast<std::size_t>(std::ranges::upper_bound(track.t, time) - track.t.begin());
  if (after == 0) return track.position.front();
  if (after == track.t.size()) return track.position.back();
  const double share = (time - track.t[after - 1]) / (track.t[after] - track.t[after - 1]);
  return lerp(track.position[after - 1], track.position[after], share);
}

/// The robots' positions through a log, in the scenario's order.
class Flight {
 public:
  Flight(const Scenario& scenario, const Log& log) {
    for (const Robot& robot : scenario.robots) {
      const Track& track = *std::ranges::find(log.tracks, robot.name, &Track::robot);
      tracks_.push_back(&track);
      times_.insert(times_.end(), track.t.begin(), track.t.end());
    }
    std::ranges::sort(times_);
    times_.erase(std::unique(times_.begin(), times_.end()), times_.end());
  }

  /// Every time at which some robot has a sample. All move in straight lines in between.
  const std::vector<double>& times() const { return times_; }

  std::vector<Vec3> at(double time, Vec3 origin = {}) const {
    std::vector<Vec3> positions;
    positions.reserve(tracks_.size());
    for (const Track* track : tracks_) positions.push_back(position_at(*track, time) - origin);
    return positions;
  }

  double longest_path() const {
    double longest = 0;
    for (const Track* track : tracks_) {
      double length = 0;
      for (std::size_t k = 1; k < track->position.size(); ++k) {
        length += distance(track->position[k - 1], track->position[k]);
      }
      longest = std::max(longest, length);
    }
    return longest;
  }

  double furthest_from(std::size_t robot, Vec3 point) const {
    double furthest = 0;
    for (const Vec3 p : tracks_[robot]->position) furthest = std::max(furthest, distance(p, point));
    return furthest;
  }

 private:
  std::vector<const Track*> tracks_;
  std::vector<double> times_;
};

/// The furthest that a robot may move in a step. A log that is faster is played in slow motion.
double stride(const CableModel& model) { return 0.7 * model.radius; }

void refuse_if_too_large(const Scenario& scenario, const Flight& flight) {
  const CableModel model = fit_cable_model(scenario);
  const double duration = flight.times().back() - flight.times().front();
  if (!(duration / model.step <= most_steps)) {
    throw Error(fmt::format("physics: the flight lasts {:.6g} s; the limit here is {:.6g} s",
                            duration, most_steps * model.step));
  }
  if (const double path = flight.longest_path(); !(path / stride(model) <= most_steps)) {
    throw Error(fmt::format("physics: a robot travels {:.6g} m; the limit here is {:.6g} m", path,
                            most_steps * stride(model)));
  }
  for (std::size_t k = 0; k < scenario.robots.size(); ++k) {
    const Robot& robot = scenario.robots[k];
    const double away = flight.furthest_from(k, lift(robot.base, 0));
    if (away <= furthest_from_base * model.segment) continue;
    throw Error(fmt::format(
        "physics: {} gets {:.6g} m from its base; are the log and the scenario in the same frame?",
        robot.name, away));
  }
}

}  // namespace

PhysicsOutcome replay_cables(const Scenario& scenario, const Log& log) {
  const Flight flight(scenario, log);
  refuse_if_too_large(scenario, flight);
  const std::vector<double>& times = flight.times();
  CableSet set(scenario, flight.at(times.front()), CableSet::Reels::endless);
  Recorder recorder(scenario, set, log.has_altitude, times.front());
  const Conditions conditions{.wind = scenario.physics.wind};

  std::vector<Vec3> from = flight.at(times.front(), set.origin());
  std::vector<Vec3> robots = from;
  recorder.watch(times.front(), robots);
  double next_step = 1;  // Counted in steps from the start of the current interval.
  for (std::size_t k = 1; k < times.size(); ++k) {
    std::vector<Vec3> to = flight.at(times[k], set.origin());
    const double duration = times[k] - times[k - 1];
    double steps = duration / set.model().step;
    for (std::size_t robot = 0; robot < to.size(); ++robot) {
      steps = std::max(steps, distance(from[robot], to[robot]) / stride(set.model()));
    }
    while (next_step <= steps + 1e-6) {
      const double share = std::min(next_step++ / steps, 1.0);
      for (std::size_t robot = 0; robot < to.size(); ++robot) {
        robots[robot] = lerp(from[robot], to[robot], share);
      }
      set.step(robots, conditions);
      recorder.watch(times[k - 1] + share * duration, robots);
    }
    next_step -= steps;
    from = std::move(to);
  }
  return recorder.finish(times.back());
}

}  // namespace tetherplan
