#include "physics/cable_model.hpp"

#include "geometry/vec.hpp"

namespace tetherplan::physics {
namespace {

constexpr double usual_segment = 0.2;
constexpr double usual_step = 0.002;
constexpr double fewest_segments = 20;
constexpr double most_segments = 800;

Vec3 larger_magnitude(Vec3 upper, const std::optional<Vec3>& lower) {
  if (!lower) return upper;
  return {std::max(upper.x, -lower->x), std::max(upper.y, -lower->y), std::max(upper.z, -lower->z)};
}

/// Short enough that no cable moves by its radius in a step, under the robots' speed or under the
/// tension that it takes to lift, drag and accelerate a whole cable.
double fit_step(const Scenario& scenario, const CableModel& model) {
  const double longest = std::min(usual_step * model.pace, 2 * usual_step);
  double step = longest;
  for (const Robot& robot : scenario.robots) {
    const double length = working_length(scenario, robot);
    const double acceleration = norm(flat(top_acceleration(robot)));
    const double speed = std::min(norm(top_velocity(robot)), std::sqrt(2 * acceleration * length));
    const double hanging = std::clamp(scenario.workspace.max.z, 0.0, length);
    const Tether tether = Tether::of(robot);
    const double load = tether.tension / tether.mass + gravity * hanging +
                        (tether.friction * gravity + acceleration) * length;
    step = std::min(
        {step, model.radius / (1.5 * speed), std::sqrt(model.radius * model.segment / (3 * load))});
  }
  // A whole number of steps then fits into the usual ticks of a host.
  constexpr double tick = 0.01;
  return tick / std::ceil(tick / std::max(step, longest / 20) - 1e-9);
}

}  // namespace

double working_length(const Scenario& scenario, const Robot& robot) {
  const double across = distance(scenario.workspace.min, scenario.workspace.max);
  return std::min(robot.tether_length, 2 * across + distance(lift(robot.base, 0), robot.start));
}

Vec3 top_velocity(const Robot& robot) {
  return larger_magnitude(robot.max_velocity, robot.min_velocity);
}

Vec3 top_acceleration(const Robot& robot) {
  return larger_magnitude(robot.max_acceleration, robot.min_acceleration);
}

CableModel fit_cable_model(const Scenario& scenario) {
  double smallest_robot = infinity;
  double longest_cable = 0;
  for (const Robot& robot : scenario.robots) {
    smallest_robot = std::min(smallest_robot, robot.radius);
    longest_cable = std::max(longest_cable, working_length(scenario, robot));
  }
  CableModel model;
  model.segment = std::min({usual_segment, smallest_robot, longest_cable / fewest_segments});
  model.segment = std::max({model.segment, longest_cable / most_segments, 0.005});
  const double scale = model.segment / usual_segment;
  model.radius = 0.02 * scale;
  model.obstacle_clearance = std::clamp(0.8 * smallest_robot, 0.04 * scale, 0.07 * scale);
  model.lowest_tip = 0.2 * scale;
  model.pull = 3 / Tether{}.mass * scale;
  model.tangle_excess = 0.5 * scale;
  model.pace = std::sqrt(scale);
  model.step = fit_step(scenario, model);
  return model;
}

}  // namespace tetherplan::physics
