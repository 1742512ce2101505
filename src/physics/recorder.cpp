#include "physics/recorder.hpp"

#include <fmt/format.h>

#include "physics/pull.hpp"

namespace tetherplan::physics {
namespace {

constexpr std::size_t most_frames = 1200;
constexpr unsigned steps_between_looks = 4;
constexpr double same_contact = 1;  // Touches no further apart than this are one fault [s].

/// Appends the points after `particles.front()` that Douglas and Peucker's thinning keeps.
void thin(std::span<const Particle> particles, double tolerance, std::vector<Vec3>& kept) {
  std::size_t furthest = 0;
  double worst = tolerance;
  for (std::size_t k = 1; k + 1 < particles.size(); ++k) {
    const double off =
        distance_to_chord(particles[k].at, particles.front().at, particles.back().at);
    if (off > worst) {
      worst = off;
      furthest = k;
    }
  }
  if (furthest == 0) {
    kept.push_back(particles.back().at);
    return;
  }
  thin(particles.first(furthest + 1), tolerance, kept);
  thin(particles.subspan(furthest), tolerance, kept);
}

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
      start_time_(start_time) {
  for (const Robot& robot : scenario.robots) {
    names_.push_back(robot.name);
    radii_.push_back(robot.radius);
  }
}

void Recorder::watch(double time, std::span<const Vec3> robots) {
  if (aircraft_ && steps_++ % steps_between_looks == 0) find_contacts(time, robots);
  report_tunnelling(time);
  const double due = static_cast<double>(outcome_.frames.size()) * frame_interval_;
  if (time - start_time_ >= due - 0.5 * set_.model().step) keep_frame(time);
}

PhysicsOutcome Recorder::finish(double time) {
  pull_tight(set_);
  report_tunnelling(time);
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

void Recorder::keep_frame(double time) {
  std::vector<CableFrame>& frames = outcome_.frames;
  frames.push_back(frame(time));
  if (frames.size() <= most_frames) return;
  for (std::size_t k = 2; k < frames.size(); k += 2) frames[k / 2] = std::move(frames[k]);
  frames.resize((frames.size() + 1) / 2);
  frame_interval_ *= 2;
}

CableFrame Recorder::frame(double time) const {
  CableFrame frame{.t = time};
  for (const Cable& cable : set_.cables()) {
    std::vector<Vec3>& points = frame.cables.emplace_back(1, cable.tip());
    thin(cable.particles(), set_.model().radius, points);
    std::ranges::reverse(points);
    for (Vec3& point : points) point = point + set_.origin();
  }
  return frame;
}

}  // namespace tetherplan::physics
