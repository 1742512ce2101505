#include "physics/physics_world.hpp"

#include <random>

#include "physics/recorder.hpp"
#include "physics/vehicle.hpp"

namespace tetherplan {
namespace {

using namespace physics;

constexpr double gust_memory = 2;        // [s]
constexpr double odometry_memory = 0.5;  // [s]

/// A Gauss-Markov process on each axis: noise that forgets its past over `memory` seconds.
class Drift {
 public:
  Drift(double deviation, double memory) : deviation_(deviation), memory_(memory) {}

  void step(double duration, std::mt19937_64& random) {
    if (deviation_ == 0) return;
    const double kept = std::exp(-duration / memory_);
    const Vec3 draw{normal_(random), normal_(random), normal_(random)};
    value_ = kept * value_ + (deviation_ * std::sqrt(1 - kept * kept)) * draw;
  }

  Vec3 value() const { return value_; }

 private:
  double deviation_;
  double memory_;
  std::normal_distribution<double> normal_;
  Vec3 value_;
};

std::vector<Vec3> starts_of(const Scenario& scenario) {
  std::vector<Vec3> starts;
  starts.reserve(scenario.robots.size());
  for (const Robot& robot : scenario.robots) starts.push_back(robot.start);
  return starts;
}

}  // namespace

class PhysicsWorld::Impl {
 public:
  struct Member {
    std::unique_ptr<Vehicle> vehicle;
    Drift odometry;
    double most_jerk = 0;
    bool aircraft = false;
    State setpoint;  ///< For the end of the tick, relative to the origin.
    Vec3 jerk;
    bool stalled = false;
  };

  Impl(const Scenario& scenario, std::uint64_t seed)
      : cables(scenario, starts_of(scenario), CableSet::Reels::finite),
        recorder(scenario, cables, true, 0),
        wind(scenario.physics.wind),
        random_(seed),
        gust_(scenario.physics.gust, gust_memory) {
    for (const Robot& robot : scenario.robots) {
      const Vec3 start = robot.start - cables.origin();
      const double mass = vehicle_mass(robot, working_length(scenario, robot));
      const Controller controller = scenario.physics.controller;
      const bool aircraft = flies(scenario.workspace, robot);
      team.push_back(
          {aircraft ? make_quadrotor(robot, mass, start, controller)
                    : make_rover(robot, mass, start, flat(robot.start) - robot.base, controller),
           Drift(scenario.physics.odometry_noise, odometry_memory), norm(robot.max_jerk),
           aircraft});
      positions_.push_back(start);
    }
    recorder.watch(0, positions_);
  }

  void advance(double time, std::span<const State> setpoints) {
    const double tick = time - now;
    if (tick <= 0) return;
    for (std::size_t k = 0; k < team.size(); ++k) {
      Member& member = team[k];
      // A setpoint that jumps must not become a spike of jerk.
      const Vec3 change = setpoints[k].acceleration - member.setpoint.acceleration;
      member.jerk = capped(change / tick, member.most_jerk);
      member.setpoint = setpoints[k];
      member.setpoint.position = setpoints[k].position - cables.origin();
    }
    const auto steps = std::max(1L, std::lround(std::ceil(tick / cables.model().step - 1e-6)));
    const double duration = tick / static_cast<double>(steps);
    for (auto left = steps; left > 0; --left) {
      step_vehicles(duration, static_cast<double>(left) * duration);
      step_cables(time - static_cast<double>(left - 1) * duration);
    }
    now = time;
  }

  static Vec3 odometry_error(const Member& member) {
    const Vec3 error = member.odometry.value();
    return member.aircraft ? error : lift(flat(error), 0);
  }

  CableSet cables;
  Recorder recorder;
  std::vector<Member> team;
  Vec3 wind;
  double now = 0;

 private:
  void step_vehicles(double duration, double until_setpoint) {
    gust_.step(duration, random_);
    for (std::size_t k = 0; k < team.size(); ++k) {
      Member& member = team[k];
      member.odometry.step(duration, random_);
      if (member.stalled) continue;
      member.vehicle->step({.setpoint = extrapolated(member.setpoint, member.jerk, -until_setpoint),
                            .jerk = member.jerk,
                            .odometry_error = odometry_error(member),
                            .wind = wind + gust_.value(),
                            .cable_force = cables.cables()[k].force_on_robot()},
                           duration);
      positions_[k] = member.vehicle->state().position;
    }
  }

  /// The cables keep to their own fixed step, on which their stiffness depends.
  void step_cables(double time) {
    if ((static_cast<double>(cable_steps_) + 0.5) * cables.model().step > time) return;
    ++cable_steps_;
    cables.step(positions_, {.wind = wind + gust_.value()});
    recorder.watch(time, positions_);
  }

  std::mt19937_64 random_;
  Drift gust_;
  std::vector<Vec3> positions_;
  std::uint64_t cable_steps_ = 0;
};

PhysicsWorld::PhysicsWorld(const Scenario& scenario, std::uint64_t seed)
    : impl_(std::make_unique<Impl>(scenario, seed)) {}

PhysicsWorld::~PhysicsWorld() = default;

void PhysicsWorld::advance(double time, std::span<const State> setpoints) {
  impl_->advance(time, setpoints);
}

State PhysicsWorld::state(std::size_t robot) const {
  State state = impl_->team[robot].vehicle->state();
  state.position = state.position + impl_->cables.origin();
  return state;
}

Vec3 PhysicsWorld::observed(std::size_t robot) const {
  return state(robot).position + Impl::odometry_error(impl_->team[robot]);
}

void PhysicsWorld::stall(std::size_t robot, bool stalled) {
  impl_->team[robot].stalled = stalled;
  if (stalled) impl_->team[robot].vehicle->halt();
}

void PhysicsWorld::set_wind(const Vec3& wind) { impl_->wind = wind; }

PhysicsOutcome PhysicsWorld::finish() { return impl_->recorder.finish(impl_->now); }

}  // namespace tetherplan
