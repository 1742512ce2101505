#include "physics/recorder.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "physics/pull.hpp"

namespace tetherplan::physics {
namespace {

constexpr unsigned steps_between_looks = 4;
constexpr double same_contact = 1;  // Touches no further apart than this are one fault [s].

/// Whether the part of the segment above `level` comes within `radius` of `centre`, from above.
bool reaches(Vec3 a, Vec3 b, double level, Vec2 centre, double radius) {
  if (a.z < b.z) std::swap(a, b);
  if (a.z <= level) return false;
  if (b.z < level) b = lerp(a, b, (a.z - level) / (a.z - b.z));
  return squared_to_segment(centre, flat(a), flat(b)) < radius * radius;
}

}  // namespace

Recorder::Recorder(const Scenario& scenario, CableSet& set, bool has_altitude, double start_time)
    : set_(set),
      aircraft_(has_altitude && scenario.workspace.max.z > scenario.workspace.min.z),
      film_(start_time, set.model().step) {
  for (const Robot& robot : scenario.robots) {
    names_.push_back(robot.name);
    radii_.push_back(robot.radius);
  }
}

void Recorder::watch(double time, std::span<const Vec3> robots) {
  if (aircraft_ && steps_++ % steps_between_looks == 0) find_contacts(time, robots);
  report_tunnelling(time);
  if (film_.wants(time)) film_.keep(frame(time));
}

PhysicsOutcome Recorder::finish(double time) {
  pull_tight(set_);
  report_tunnelling(time);
  outcome_.frames = film_.take();
  outcome_.pulled = frame(time);
  const Tangles tangles = find_tangles(set_);
  outcome_.excess_m = tangles.excess;
  std::set<std::size_t> tangled;
  for (const std::vector<std::size_t>& group : tangles.groups) {
    report_tangle(time, group);
    tangled.insert(group.begin(), group.end());
  }
  outcome_.verdict.tangled = !tangled.empty();
  for (const std::size_t cable : tangled) outcome_.verdict.robots.push_back(names_[cable]);
  return std::move(outcome_);
}

void Recorder::find_contacts(double time, std::span<const Vec3> robots) {
  const double airborne = std::max(lowest_airborne, set_.model().lowest_tip + set_.model().radius);
  for (std::size_t owner = 0; owner < robots.size(); ++owner) {
    const std::span<const Particle> particles = set_.cables()[owner].particles();
    Bounds lifted;
    std::size_t count = 0;
    for (std::size_t k = 0; k + 1 < particles.size(); ++k) {
      if (particles[k].at.z <= airborne) continue;
      lifted.add(flat(particles[k].at));
      count = k + 1;
    }
    for (std::size_t robot = 0; robot < robots.size(); ++robot) {
      const Vec2 centre = flat(robots[robot]);
      const double radius = radii_[robot];
      if (robot == owner || !lifted.grown(radius + 2 * set_.model().segment).contains(centre))
        continue;
      const double level = std::max(robots[robot].z - body_half_height * radius, airborne);
      for (std::size_t k = 0; k < count; ++k) {
        if (!reaches(particles[k].at, particles[k + 1].at, level, centre, radius)) continue;
        report_contact(time, robot, owner);
        break;
      }
    }
  }
}

void Recorder::report_contact(double time, std::size_t robot, std::size_t owner) {
  double& latest = latest_contact_.try_emplace({robot, owner}, -infinity).first->second;
  if (time - std::exchange(latest, time) <= same_contact) return;
  outcome_.faults.push_back({"contact",
                             time,
                             {names_[robot], names_[owner]},
                             fmt::format("{} touched or passed under the airborne cable of {}",
                                         names_[robot], names_[owner])});
}

void Recorder::report_tunnelling(double time) {
  if (set_.collisions().tunnelled().size() == tunnelled_.size()) return;
  for (const auto& [a, b] : set_.collisions().tunnelled()) {
    if (!tunnelled_.emplace(a, b).second) continue;
    outcome_.faults.push_back(
        {"tunnelling",
         time,
         {names_[a], names_[b]},
         fmt::format("the simulated cables of {} and {} were forced through each other, so the "
                     "final pull may miss a tangle",
                     names_[a], names_[b])});
  }
}

void Recorder::report_tangle(double time, const std::vector<std::size_t>& group) {
  Fault fault{.kind = "tangle", .t = time};
  double excess = 0;
  for (const std::size_t cable : group) {
    fault.robots.push_back(names_[cable]);
    excess += outcome_.excess_m[cable];
  }
  fault.message = fmt::format("the cables of {} are tangled: pulling leaves {:.1f} m caught",
                              fmt::join(fault.robots, ", "), excess);
  outcome_.faults.push_back(std::move(fault));
}

CableFrame Recorder::frame(double time) const {
  CableFrame frame{.t = time};
  for (const Cable& cable : set_.cables()) {
    std::vector<Vec3> all;
    all.reserve(cable.particles().size());
    for (const Particle& particle : cable.particles()) all.push_back(particle.at);
    std::vector<Vec3>& points = frame.cables.emplace_back(thinned(all, set_.model().radius));
    std::ranges::reverse(points);
    for (Vec3& point : points) point = point + set_.origin();
  }
  return frame;
}

}  // namespace tetherplan::physics
