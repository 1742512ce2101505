#include "check/script.hpp"

namespace tetherplan::testing {
namespace {
constexpr double interval = 0.05;
}

Scenario site_with(const std::vector<std::pair<Vec2, Vec2>>& bases_and_starts) {
  Scenario scenario{.workspace = {{-30, -30, 0}, {30, 30, 3}}};
  scenario.mission = {.time_limit = 1000, .together = false};
  for (const auto& [base, start] : bases_and_starts) {
    scenario.robots.push_back({.name = {static_cast<char>('a' + scenario.robots.size())},
                               .base = base,
                               .start = lift(start, 1),
                               .goals = {home},
                               .tether_length = 200});
  }
  return scenario;
}

Script::Script(const Scenario& scenario) {
  for (const Robot& robot : scenario.robots) {
    log.tracks.push_back({robot.name, {0}, {robot.start}, {Vec3{}}, {Vec3{}}});
  }
}

void Script::add_sample(int robot, const State& state) {
  for (int k = 0; k < static_cast<int>(log.tracks.size()); ++k) {
    Track& track = log.tracks[k];
    const State own = k == robot ? state : State{track.position.back()};
    track.t.push_back(interval * static_cast<double>(track.t.size()));
    track.position.push_back(own.position);
    track.velocity.push_back(own.velocity);
    track.acceleration.push_back(own.acceleration);
  }
}

Script& Script::fly(int robot, const std::vector<Vec2>& points) {
  for (const Vec2 point : points) visit(robot, {lift(point, log.tracks[robot].position.back().z)});
  return *this;
}

// The quintic 10 s^3 - 15 s^4 + 6 s^5 peaks at 1.875 in speed and 60 in jerk.
Script& Script::visit(int robot, const std::vector<Vec3>& points) {
  for (const Vec3 point : points) {
    const Vec3 from = log.tracks[robot].position.back();
    const Vec3 way = point - from;
    const int steps =
        static_cast<int>(std::max(norm(way), std::cbrt(20 * norm(way))) / interval) + 1;
    const double time = steps * interval;
    for (int k = 1; k <= steps; ++k) {
      const double s = static_cast<double>(k) / steps;
      add_sample(robot, {from + s * s * s * (10 - 15 * s + 6 * s * s) * way,
                         30 * s * s * (1 - s) * (1 - s) / time * way,
                         60 * s * (1 - s) * (1 - 2 * s) / (time * time) * way});
    }
  }
  return *this;
}

Script& Script::wait(double seconds) {
  for (int k = 0; k < std::lround(seconds / interval); ++k) add_sample(-1, {});
  return *this;
}

std::set<std::string> kinds(const Verdict& verdict) {
  std::set<std::string> found;
  for (const Fault& fault : verdict.faults) found.insert(fault.kind);
  return found;
}

bool mentions(const std::vector<std::string>& lines, const std::string& text) {
  return std::any_of(lines.begin(), lines.end(),
                     [&](const std::string& line) { return line.find(text) != std::string::npos; });
}

}  // namespace tetherplan::testing
