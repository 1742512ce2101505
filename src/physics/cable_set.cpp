#include "physics/cable_set.hpp"

#include "geometry/outline.hpp"

namespace tetherplan::physics {
namespace {

constexpr int most_steps_between_remeshes = 25;

std::vector<Edge> edges_of(const std::vector<Obstacle>& obstacles, Vec2 origin) {
  std::vector<Edge> edges;
  for (const Obstacle& obstacle : obstacles) {
    const std::vector<Vec2> ring = outline(obstacle);
    for (std::size_t k = 0; k < ring.size(); ++k) {
      edges.push_back({ring[k] - origin, ring[(k + 1) % ring.size()] - origin});
    }
  }
  return edges;
}

/// The height from which a new cable falls on top of the earlier ones that it meets.
double height_above(std::span<const Cable> earlier, Vec2 base, Vec2 tip, double radius) {
  double height = radius;
  for (const Cable& cable : earlier) {
    const double apart2 =
        squared_between_segments(base, tip, flat(cable.anchor()), flat(cable.tip()));
    if (apart2 > 4 * radius * radius) continue;
    height = std::max(height, cable.particles()[1].at.z + 2 * radius);
  }
  return height;
}

}  // namespace

CableSet::CableSet(const Scenario& scenario, std::span<const Vec3> starts, Reels reels)
    : model_(fit_cable_model(scenario)),
      origin_(lift(scenario.robots.front().base, 0)),
      neighbours_(model_, edges_of(scenario.obstacles, flat(origin_))),
      collisions_(model_) {
  std::vector<double> heights;
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const Robot& robot = scenario.robots[k];
    const Vec2 base = robot.base - flat(origin_);
    const Vec2 tip = flat(starts[k] - origin_);
    const double height = height_above(cables_, base, tip, model_.radius);
    cables_.emplace_back(model_, Tether::of(robot), base, lift(tip, model_.lowest_tip), height,
                         reels == Reels::finite ? robot.tether_length : infinity);
    heights.push_back(starts[k].z);
  }
  const Conditions calm{.damping = 4 / model_.pace};
  hold(0.5 * model_.pace, calm);
  move_to_heights(heights);
  hold(2 * model_.pace, calm);
}

void CableSet::step(std::span<const Vec3> robots, const Conditions& conditions) {
  if (moved_ + model_.radius > neighbours_.range() ||
      ++steps_since_found_ >= most_steps_between_remeshes) {
    for (Cable& cable : cables_) cable.remesh(conditions.pulling);
    neighbours_.find(cables_, conditions.collide);
    moved_ = 0;
    steps_since_found_ = 0;
  }
  double furthest = 0;
  for (std::size_t k = 0; k < cables_.size(); ++k) {
    const Vec3 tip = lift(flat(robots[k]), std::max(robots[k].z, model_.lowest_tip));
    furthest = std::max(furthest, cables_[k].step(tip, conditions));
  }
  moved_ += furthest;
  collisions_.resolve(neighbours_, moved_, !conditions.pulling);
}

void CableSet::move_to_heights(std::span<const double> heights) {
  const double stride = std::min(1.5 * model_.pace * model_.step, 0.5 * model_.radius);
  std::vector<Vec3> robots = tips();
  for (bool moving = true; moving;) {
    moving = false;
    const double highest = std::ranges::max(robots, {}, &Vec3::z).z;
    for (std::size_t k = 0; k < robots.size(); ++k) {
      double& z = robots[k].z;
      const double wanted = std::max(heights[k], model_.lowest_tip);
      moving = moving || z != wanted;
      z = z < wanted ? std::min(z + stride, wanted) : std::clamp(highest - stride, wanted, z);
    }
    step(robots, {});
  }
}

void CableSet::hold(double duration, const Conditions& conditions) {
  const std::vector<Vec3> robots = tips();
  for (auto left = std::lround(duration / model_.step); left > 0; --left) step(robots, conditions);
}

std::vector<Vec3> CableSet::tips() const {
  std::vector<Vec3> tips;
  tips.reserve(cables_.size());
  for (const Cable& cable : cables_) tips.push_back(cable.tip());
  return tips;
}

}  // namespace tetherplan::physics
