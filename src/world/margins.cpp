#include "world/margins.hpp"

#include <algorithm>

namespace tetherplan {

double tracking_margin(const Scenario& scenario, bool vehicle) {
  const bool stock = scenario.physics.controller == PhysicsSettings::Controller::stock;
  const double usual = stock ? stock_tracking_margin : default_tracking_margin;
  return scenario.planner.tracking_margin.value_or(vehicle ? usual : 0);
}

double failsafe_overrun(const Scenario& scenario) {
  constexpr double share_of_radius = 0.08;
  const auto coasts = [](const Robot& robot) { return robot.failsafe_delay.has_value(); };
  return std::ranges::any_of(scenario.robots, coasts) ? share_of_radius * least_radius(scenario)
                                                      : 0;
}

double least_radius(const Scenario& scenario) {
  return std::ranges::min_element(scenario.robots, {}, &Robot::radius)->radius;
}

}  // namespace tetherplan
