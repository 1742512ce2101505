#include "physics/replay.hpp"

#include <fmt/format.h>

#include "physics/reeled_cable.hpp"
#include "physics/rigging.hpp"
#include "physics/space.hpp"
#include "physics/weather.hpp"

namespace tetherplan {
namespace {

using namespace physics;

constexpr double most_steps = 2e7;
constexpr double furthest_from_base = 4000;  // In segments.
constexpr std::uint64_t gust_seed = 1;       // The same log always meets the same gusts.

/// A velocity at sample k with which a cubic stays between each two samples, on every axis: the
/// harmonic mean of the slopes on either side (Fritsch and Butland, 1984).
Vec3 slope_at(const Track& track, std::size_t k) {
  if (k == 0 || k + 1 == track.t.size()) return {};
  const auto axis = [&](double Vec3::*on) {
    const double before = track.position[k].*on - track.position[k - 1].*on;
    const double after = track.position[k + 1].*on - track.position[k].*on;
    if (before * after <= 0 || track.t[k - 1] == track.t[k + 1]) return 0.0;
    return 2 / ((track.t[k] - track.t[k - 1]) / before + (track.t[k + 1] - track.t[k]) / after);
  };
  return {axis(&Vec3::x), axis(&Vec3::y), axis(&Vec3::z)};
}

/// A taut cable needs `smooth`, since a corner at each sample would snatch at it.
Vec3 position_at(const Track& track, double time, bool smooth) {
  const auto after =
      static_cast<std::size_t>(std::ranges::upper_bound(track.t, time) - track.t.begin());
  if (after == 0) return track.position.front();
  if (after == track.t.size()) return track.position.back();
  const double interval = track.t[after] - track.t[after - 1];
  const double s = (time - track.t[after - 1]) / interval;
  if (!smooth) return lerp(track.position[after - 1], track.position[after], s);
  return lerp(track.position[after - 1], track.position[after], s * s * (3 - 2 * s)) +
         (interval * s * (1 - s)) *
             ((1 - s) * slope_at(track, after - 1) - s * slope_at(track, after));
}

/// The robots' positions through a log, in the scenario's order.
class Flight {
 public:
  Flight(const Scenario& scenario, const Log& log)
      : smooth_(scenario.tether_model == TetherModel::taut) {
    for (const Robot& robot : scenario.robots) {
      const Track& track = *std::ranges::find(log.tracks, robot.name, &Track::robot);
      tracks_.push_back(&track);
      times_.insert(times_.end(), track.t.begin(), track.t.end());
    }
    std::ranges::sort(times_);
    times_.erase(std::unique(times_.begin(), times_.end()), times_.end());
  }

  /// Every time at which some robot has a sample.
  const std::vector<double>& times() const { return times_; }

  std::vector<Vec3> at(double time, Vec3 origin = {}) const {
    std::vector<Vec3> positions;
    positions.reserve(tracks_.size());
    for (const Track* track : tracks_)
      positions.push_back(position_at(*track, time, smooth_) - origin);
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
  bool smooth_;
  std::vector<const Track*> tracks_;
  std::vector<double> times_;
};

/// What the cables can follow.
struct Pace {
  double step = 0;    ///< [s]
  double stride = 0;  ///< A log in which a robot moves further in a step is played slowly [m].
  double range = 0;   ///< From a base [m].
};

Pace pace_of(const Scenario& scenario) {
  const CableModel model = fit_cable_model(scenario);
  const double range = furthest_from_base * model.segment;
  if (scenario.tether_model != TetherModel::taut) return {model.step, 0.7 * model.radius, range};
  double fastest = 0;
  for (const Robot& robot : scenario.robots) fastest = std::max(fastest, norm(top_velocity(robot)));
  return {ReeledCable::step_size, 2 * fastest * ReeledCable::step_size, range};
}

void refuse_if_too_large(const Scenario& scenario, const Flight& flight, const Pace& pace) {
  const double duration = flight.times().back() - flight.times().front();
  if (!(duration / pace.step <= most_steps)) {
    throw Error(fmt::format("physics: the flight lasts {:.6g} s; the limit here is {:.6g} s",
                            duration, most_steps * pace.step));
  }
  if (const double path = flight.longest_path(); !(path / pace.stride <= most_steps)) {
    throw Error(fmt::format("physics: a robot travels {:.6g} m; the limit here is {:.6g} m", path,
                            most_steps * pace.stride));
  }
  for (std::size_t k = 0; k < scenario.robots.size(); ++k) {
    const Robot& robot = scenario.robots[k];
    const double away = flight.furthest_from(k, lift(robot.base, 0));
    if (away <= pace.range) continue;
    throw Error(fmt::format(
        "physics: {} gets {:.6g} m from its base; are the log and the scenario in the same frame?",
        robot.name, away));
  }
}

}  // namespace

PhysicsOutcome replay_cables(const Scenario& scenario, const Log& log) {
  const Flight flight(scenario, log);
  const Pace pace = pace_of(scenario);
  refuse_if_too_large(scenario, flight, pace);
  const std::vector<double>& times = flight.times();
  const bool taut = scenario.tether_model == TetherModel::taut;
  std::mt19937_64 random(gust_seed);
  Weather weather(scenario, random);
  const Outset outset{flight.at(times.front()), times.front(), weather.wind(), log.has_altitude};
  const std::unique_ptr<Rigging> cables =
      taut ? make_taut_rigging(scenario, outset)
           : make_slack_rigging(scenario, outset, CableSet::Reels::endless);

  std::vector<Vec3> from = flight.at(times.front(), cables->origin());
  std::vector<Vec3> robots = from;
  double next_step = 1;  // Counted in steps from the start of the current interval.
  for (std::size_t k = 1; k < times.size(); ++k) {
    std::vector<Vec3> to = flight.at(times[k], cables->origin());
    const double duration = times[k] - times[k - 1];
    double steps = duration / pace.step;
    for (std::size_t robot = 0; robot < to.size(); ++robot) {
      steps = std::max(steps, distance(from[robot], to[robot]) / pace.stride);
    }
    while (next_step <= steps + 1e-6) {
      const double share = std::min(next_step++ / steps, 1.0);
      const double time = times[k - 1] + share * duration;
      if (taut) {
        robots = flight.at(time, cables->origin());
        weather.step(pace.step, random);
      } else {
        for (std::size_t robot = 0; robot < to.size(); ++robot) {
          robots[robot] = lerp(from[robot], to[robot], share);
        }
      }
      cables->step(time, robots, weather.wind());
    }
    next_step -= steps;
    from = std::move(to);
  }
  return cables->finish(times.back());
}

}  // namespace tetherplan
