#include <algorithm>
#include <cmath>

#include "geometry/outline.hpp"
#include "geometry/vec.hpp"
#include "io/robot_traits.hpp"
#include "report/sections.hpp"

namespace tetherplan::report {
namespace {

/// The places that the robot is sent to, each once. More than a few hundred only hide the site.
std::vector<Vec3> distinct_goals(const Scenario& scenario, const Robot& robot) {
  const std::size_t most = 2000 / scenario.robots.size() + 1;
  std::vector<Vec3> places;
  const auto add = [&](const std::vector<Goal>& goals) {
    for (const Goal& goal : goals) {
      if (places.size() == most) return;
      if (!goal.home && std::ranges::count(places, goal.position) == 0) {
        places.push_back(goal.position);
      }
    }
  };
  add(robot.goals);
  for (const Event& event : scenario.events) {
    if (event.robot == robot.name) add(event.goals);
  }
  return places;
}

/// The ring without the points that are within `tolerance` of the last one kept.
std::vector<Vec2> thinned(const std::vector<Vec2>& ring, double tolerance) {
  std::vector<Vec2> kept;
  for (const Vec2& point : ring) {
    if (kept.empty() || distance(kept.back(), point) >= tolerance) kept.push_back(point);
  }
  return kept;
}

}  // namespace

void pack_robots(Packer& out, const Scenario& scenario, const std::vector<std::string>& names) {
  std::vector<std::size_t> numbers;
  for (const std::string& name : names) {
    const auto robot = std::ranges::find(scenario.robots, name, &Robot::name);
    if (robot != scenario.robots.end()) {
      numbers.push_back(static_cast<std::size_t>(robot - scenario.robots.begin()));
    }
  }
  out.count(numbers.size());
  for (const std::size_t number : numbers) out.count(number);
}

std::string pack_mission(const Input& input, const Grid& grid) {
  const Scenario& scenario = input.scenario;
  Packer out(grid);
  for (const double value : {grid.origin.x, grid.origin.y, grid.step, grid.start}) out.real(value);
  out.path(std::vector{scenario.workspace.min, scenario.workspace.max});

  out.count(scenario.robots.size());
  for (const Robot& robot : scenario.robots) {
    out.text(robot.name);
    out.real(robot.radius);
    out.real(robot.tether_length);
    out.count(flies(scenario.workspace, robot) ? 1 : 0);
    out.path(std::vector{base_of(robot)});
    out.path(distinct_goals(scenario, robot));
  }

  const std::size_t faults = std::min(input.verdict.faults.size(), most_listed);
  out.count(faults);
  for (const Fault& fault : std::span(input.verdict.faults).first(faults)) {
    out.time(fault.t);
    out.text(fault.kind);
    pack_robots(out, scenario, fault.robots);
  }
  return std::move(out).bytes();
}

/// Each obstacle's ring, and its height in steps of the grid, or 0 if nothing flies over it.
std::string pack_site(const Scenario& scenario, const Grid& grid) {
  const bool taut = scenario.tether_model == TetherModel::taut;
  return pack_within(budget::site, grid, [&](Packer& out, std::size_t stride) {
    for (const Obstacle& obstacle : scenario.obstacles) {
      const auto ring = thinned(outline(obstacle), static_cast<double>(stride - 1) * grid.step);
      if (ring.size() < 3) continue;
      out.path(ring);
      const auto height = taut ? height_of(obstacle) : std::nullopt;
      out.count(height ? std::max(1LL, std::llround(*height / grid.step)) : 0);
    }
  });
}

}  // namespace tetherplan::report
