#include "physics/script.hpp"

#include <utility>

#include "geometry/vec.hpp"
#include "io/robot_traits.hpp"
#include "physics/replay.hpp"

namespace tetherplan::test {

Scenario open_site(std::initializer_list<Place> places, double half, double radius) {
  Scenario scenario;
  scenario.workspace = {{-half, -half, 0}, {half, half, places.begin()->start.z > 0 ? 3.0 : 0.0}};
  for (const Place& place : places) {
    scenario.robots.push_back({.name = "r" + std::to_string(scenario.robots.size() + 1),
                               .base = place.base,
                               .start = place.start,
                               .tether_length = 4 * half,
                               .radius = radius});
  }
  return scenario;
}

Scenario transformed(Scenario scenario, double scale, Vec2 offset) {
  const auto place = [&](Vec3& p) { p = scale * p + lift(offset, 0); };
  place(scenario.workspace.min);
  place(scenario.workspace.max);
  for (Obstacle& obstacle : scenario.obstacles) {
    Box& box = std::get<Box>(obstacle);
    box = {scale * box.center + offset, scale * box.size};
  }
  for (Robot& robot : scenario.robots) {
    place(robot.start);
    robot.base = scale * robot.base + offset;
    robot.radius *= scale;
    robot.tether_length *= scale;
    robot.tether_tension = scale * Tether{}.tension;
    robot.tether_diameter = Tether{}.diameter / scale;
    robot.max_velocity = scale * robot.max_velocity;
  }
  return scenario;
}

Log transformed(Log log, double scale, Vec2 offset) {
  for (Track& track : log.tracks) {
    for (Vec3& p : track.position) p = scale * p + lift(offset, 0);
  }
  return log;
}

Script::Script(Scenario scenario) : scenario_(std::move(scenario)), ticks_(1) {
  for (const Robot& robot : scenario_.robots) ticks_[0].push_back({.position = robot.start});
}

Script& Script::go(std::size_t robot, Vec3 to) {
  const Robot& limits = scenario_.robots[robot];
  const Vec3 from = position(robot);
  const Vec3 way = to - from;
  const double length = norm(way);
  const double least = std::max({1.875 * length / limits.max_velocity.x,
                                 std::sqrt(5.78 * length / limits.max_acceleration.x),
                                 std::cbrt(60 * length / limits.max_jerk.x)});
  const int count = static_cast<int>(least / tick) + 1;
  const double duration = count * tick;
  for (int k = 1; k <= count; ++k) {
    const double s = static_cast<double>(k) / count;
    std::vector<State> states = ticks_.back();
    states[robot] = {from + s * s * s * (10 - 15 * s + 6 * s * s) * way,
                     30 * s * s * (1 - s) * (1 - s) / duration * way,
                     60 * s * (1 - s) * (1 - 2 * s) / (duration * duration) * way};
    ticks_.push_back(std::move(states));
  }
  return *this;
}

Script& Script::wait(double duration) {
  const std::vector<State> last = ticks_.back();
  ticks_.resize(ticks_.size() + static_cast<std::size_t>(duration / tick), last);
  return *this;
}

Script& Script::rewind() {
  for (std::size_t k = ticks_.size() - 1; k-- > 0;) {
    std::vector<State> states = ticks_[k];
    for (State& state : states) state.velocity = -state.velocity;
    ticks_.push_back(std::move(states));
  }
  return *this;
}

Log Script::log() const {
  Log log;
  for (std::size_t robot = 0; robot < scenario_.robots.size(); ++robot) {
    Track& track = log.tracks.emplace_back(Track{.robot = scenario_.robots[robot].name});
    for (std::size_t k = 0; k < ticks_.size(); ++k) {
      track.t.push_back(static_cast<double>(k) * tick);
      track.position.push_back(ticks_[k][robot].position);
    }
  }
  return log;
}

PhysicsOutcome Script::replay() const { return replay_cables(scenario_, log()); }

double Script::fly(PhysicsWorld& world) const {
  double worst = 0;
  for (std::size_t k = 1; k < ticks_.size(); ++k) {
    world.advance(static_cast<double>(k) * tick, ticks_[k]);
    for (std::size_t robot = 0; robot < ticks_[k].size(); ++robot) {
      const double error = distance(world.state(robot).position, ticks_[k][robot].position);
      if (!std::isfinite(error)) return infinity;
      worst = std::max(worst, error);
    }
  }
  return worst;
}

std::vector<std::string> kinds(const PhysicsOutcome& outcome) {
  std::vector<std::string> all;
  all.reserve(outcome.faults.size());
  for (const Fault& fault : outcome.faults) all.push_back(fault.kind);
  return all;
}

double length_of(const std::vector<Vec3>& points) {
  double length = 0;
  for (std::size_t k = 1; k < points.size(); ++k) length += distance(points[k - 1], points[k]);
  return length;
}

}  // namespace tetherplan::test
