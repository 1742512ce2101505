#include "runtime/ground.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "geometry/outline.hpp"
#include "io/robot_traits.hpp"

namespace tetherplan::runtime {
namespace {

Skyline roofs_of(const Scenario& scenario) {
  std::vector<Skyline::Prism> prisms;
  for (const Obstacle& obstacle : scenario.obstacles) {
    if (const auto height = height_of(obstacle)) prisms.push_back({outline(obstacle), *height});
  }
  return Skyline(std::move(prisms));
}

}  // namespace

Ground::Ground(const Scenario& scenario, std::size_t robot, const Settings& settings)
    : workspace_(workspace_of(scenario.workspace, scenario.robots[robot])),
      undercarriage_(std::min(settings.tallest_undercarriage, workspace_.max.z / 4)),
      radius_(scenario.robots[robot].radius),
      cruise_(scenario.robots[robot].start.z) {
  const Robot& own = scenario.robots[robot];
  if (scenario.tether_model == TetherModel::taut) {
    reel_ = base_of(own);
    roofs_ = roofs_of(scenario);
  }
  if (bears(own.start)) {
    const double pad = reel_ ? std::max(own.start.z, reel_->z) : 0;
    cruise_ =
        std::clamp(pad + settings.default_cruise_altitude, workspace_.min.z, workspace_.max.z);
  }
}

double Ground::surface_under(Vec2 place) const {
  if (workspace_.max.z <= workspace_.min.z) return workspace_.min.z;
  if (reel_ && distance(place, flat(*reel_)) < radius_) return reel_->z;
  double top = 0;
  while (const auto roof = roofs_.around(lift(place, top + 1e-6))) top = roofs_.height(*roof);
  return top;
}

bool Ground::bears(Vec3 position) const {
  if (workspace_.max.z <= workspace_.min.z) return false;
  if (position.z < undercarriage_) return true;
  return reel_ && (distance(position, *reel_) < radius_ ||
                   roofs_.around(position - Vec3{0, 0, undercarriage_}));
}

}  // namespace tetherplan::runtime
