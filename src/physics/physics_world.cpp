#include "physics/physics_world.hpp"

#include <random>

#include "physics/rigging.hpp"
#include "physics/vehicle.hpp"
#include "physics/weather.hpp"

namespace tetherplan {
namespace {

using namespace physics;

constexpr double odometry_memory = 0.5;  // [s]

std::unique_ptr<Rigging> rig(const Scenario& scenario, Vec3 wind) {
  Outset outset{.wind = wind};
  for (const Robot& robot : scenario.robots) outset.robots.push_back(robot.start);
  return scenario.tether_model == TetherModel::taut
             ? make_taut_rigging(scenario, outset)
             : make_slack_rigging(scenario, outset, CableSet::Reels::finite);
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
      : random(seed), weather(scenario, random), cables(rig(scenario, weather.wind())) {
    const bool taut = scenario.tether_model == TetherModel::taut;
    for (const Robot& robot : scenario.robots) {
      const Vec3 start = robot.start - cables->origin();
      const double length = working_length(scenario, robot);
      const double mass = taut ? reeled_vehicle_mass(robot, length) : vehicle_mass(robot, length);
      const Controller controller = scenario.physics.controller;
      const bool aircraft = flies(scenario.workspace, robot);
      team.push_back(
          {aircraft ? make_quadrotor(robot, mass, start, controller)
                    : make_rover(robot, mass, start, flat(robot.start) - robot.base, controller),
           Drift(scenario.physics.odometry_noise, odometry_memory), norm(robot.max_jerk),
           aircraft});
      if (taut) {
        team.back().vehicle->trim(greatest_pull(robot, length), cables->force_on(positions_.size()),
                                  weather.wind());
      }
      positions_.push_back(start);
    }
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
      member.setpoint.position = setpoints[k].position - cables->origin();
    }
    const auto steps = std::max(1L, std::lround(std::ceil(tick / cables->step_size() - 1e-6)));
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

  std::mt19937_64 random;
  Weather weather;
  std::unique_ptr<Rigging> cables;
  std::vector<Member> team;
  double now = 0;

 private:
  void step_vehicles(double duration, double until_setpoint) {
    weather.step(duration, random);
    for (std::size_t k = 0; k < team.size(); ++k) {
      Member& member = team[k];
      member.odometry.step(duration, random);
      if (member.stalled) continue;
      member.vehicle->step({.setpoint = extrapolated(member.setpoint, member.jerk, -until_setpoint),
                            .jerk = member.jerk,
                            .odometry_error = odometry_error(member),
                            .wind = weather.wind(),
                            .cable_force = cables->force_on(k)},
                           duration);
      positions_[k] = member.vehicle->state().position;
    }
  }

  /// The cables keep to their own fixed step, on which their stiffness depends.
  void step_cables(double time) {
    if ((static_cast<double>(cable_steps_) + 0.5) * cables->step_size() > time) return;
    ++cable_steps_;
    cables->step(time, positions_, weather.wind());
  }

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
  state.position = state.position + impl_->cables->origin();
  return state;
}

Vec3 PhysicsWorld::observed(std::size_t robot) const {
  return state(robot).position + Impl::odometry_error(impl_->team[robot]);
}

void PhysicsWorld::stall(std::size_t robot, bool stalled) {
  impl_->team[robot].stalled = stalled;
  if (stalled) impl_->team[robot].vehicle->halt();
}

void PhysicsWorld::set_wind(const Vec3& wind) { impl_->weather.set_steady(wind); }

PhysicsOutcome PhysicsWorld::finish() { return impl_->cables->finish(impl_->now); }

}  // namespace tetherplan
