#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <vector>

#include "physics/outcome.hpp"
#include "physics/physics_world.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::test {

struct Place {
  Vec2 base;
  Vec3 start;
};

/// Robots r1, r2, ... on an empty site `half` each way from the origin. They are aircraft if the
/// first starts above the ground.
Scenario open_site(std::initializer_list<Place> places, double half = 12, double radius = 0.6);

/// The scenario with every length and speed times `scale`, and then moved by `offset`.
/// @pre Its obstacles are boxes.
Scenario transformed(Scenario scenario, double scale, Vec2 offset);
Log transformed(Log log, double scale, Vec2 offset);

/// A flight in which one robot moves at a time, in straight lines from rest to rest, as fast as
/// a quintic can within its limits along x.
class Script {
 public:
  static constexpr double tick = 0.02;

  explicit Script(Scenario scenario);

  Script& go(std::size_t robot, Vec3 to);
  Script& go_home(std::size_t robot) { return go(robot, scenario_.robots[robot].start); }
  Script& wait(double duration);
  /// Undoes every move so far, the latest first.
  Script& rewind();

  const Scenario& scenario() const { return scenario_; }
  Vec3 position(std::size_t robot) const { return ticks_.back()[robot].position; }
  /// The setpoints of every robot, `tick` apart from time 0.
  const std::vector<std::vector<State>>& ticks() const { return ticks_; }

  Log log() const;
  PhysicsOutcome replay() const;
  /// Has the vehicles follow it.
  /// @return The largest distance of any from its setpoint [m].
  double fly(PhysicsWorld& world) const;

 private:
  Scenario scenario_;
  std::vector<std::vector<State>> ticks_;
};

/// The kinds of an outcome's faults, in order.
std::vector<std::string> kinds(const PhysicsOutcome& outcome);

double length_of(const std::vector<Vec3>& points);

}  // namespace tetherplan::test
