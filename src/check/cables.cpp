#include "check/cables.hpp"

#include "geometry/outline.hpp"

namespace tetherplan::checker {
namespace {

/// Bounds the work for a log in which a robot leaps.
constexpr double max_turns = 256;

/// The middle of the widest run across the obstacle, at a height that suits no drawn corner.
Vec2 point_inside(const Obstacle& obstacle) {
  const std::vector<Vec2> ring = outline(obstacle);
  const auto [low, high] =
      std::minmax_element(ring.begin(), ring.end(), [](Vec2 a, Vec2 b) { return a.y < b.y; });
  const double y = low->y + 0.41421356 * (high->y - low->y);
  std::vector<double> xs;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const Vec2 a = ring[k];
    const Vec2 b = ring[(k + 1) % ring.size()];
    if ((a.y < y) != (b.y < y)) xs.push_back(lerp(a, b, (y - a.y) / (b.y - a.y)).x);
  }
  std::sort(xs.begin(), xs.end());
  Vec2 inside = ring.front();
  double widest = 0;
  for (std::size_t k = 1; k < xs.size(); k += 2) {
    if (xs[k] - xs[k - 1] <= widest) continue;
    widest = xs[k] - xs[k - 1];
    inside = {xs[k - 1] + widest / 2, y};
  }
  return inside;
}

// Bases, robots and obstacles take turns in the lattice's names.
std::vector<Dot> bases_of(const Scenario& scenario, const Lattice& lattice) {
  std::vector<Dot> bases;
  bases.reserve(scenario.robots.size());
  for (const Robot& robot : scenario.robots) {
    bases.push_back(lattice.dot_at(robot.base, 3 * bases.size()));
  }
  return bases;
}

/// The robots on their bases, then one strand for each obstacle.
std::vector<Dot> strands_of(const Scenario& scenario, const Lattice& lattice) {
  std::vector<Dot> strands = bases_of(scenario, lattice);
  for (const Obstacle& obstacle : scenario.obstacles) {
    strands.push_back(lattice.dot_at(point_inside(obstacle), 3 * strands.size() + 2));
  }
  return strands;
}

}  // namespace

Cables::Cables(const Scenario& scenario)
    : scenario_(&scenario),
      lattice_(scenario.robots.front().base),
      pegs_(scenario.obstacles, lattice_),
      diagram_(pegs_, bases_of(scenario, lattice_)),
      plait_(strands_of(scenario, lattice_)),
      finder_(diagram_, lattice_) {
  for (const Robot& robot : scenario.robots) {
    const int number = static_cast<int>(positions_.size());
    positions_.push_back(flat(robot.start));
    move(number, positions_.back());
    starting_words_.push_back(diagram_.strings()[number].word());
    stride_ = std::min(stride_, robot.radius / 2);
  }
}

Dot Cables::dot_of(int robot, Vec2 position) const {
  return lattice_.dot_at(position, 3 * static_cast<std::uint64_t>(robot) + 1);
}

void Cables::move(int robot, Vec2 to) {
  const Dot dot = dot_of(robot, to);
  diagram_.move(robot, dot);
  plait_.move(robot, dot);
}

// Robots that keep their distance pass each other on the same sides whether they move at once or
// take turns in steps much shorter than that distance.
void Cables::advance(std::span<const Fix> fixes) {
  const int count = static_cast<int>(fixes.size());
  double longest = 0;
  for (int robot = 0; robot < count; ++robot) {
    longest = std::max(longest, distance(positions_[robot], flat(fixes[robot].position)));
  }
  const int turns = static_cast<int>(std::clamp(std::ceil(longest / stride_), 1.0, max_turns));
  for (int left = turns; left > 0; --left) {
    for (int robot = 0; robot < count; ++robot) {
      const Vec2 goal = flat(fixes[robot].position);
      positions_[robot] = left == 1 ? goal : lerp(positions_[robot], goal, 1.0 / left);
      move(robot, positions_[robot]);
    }
    hooks_ = finder_.update();
  }
}

double Cables::needed(int robot, double altitude) const {
  return diagram_.strings()[robot].length() + std::max(0.0, altitude);
}

std::vector<Vec2> Cables::path(int robot) const {
  std::vector<Vec2> path;
  for (const Dot dot : diagram_.strings()[robot].points()) path.push_back(lattice_.point_at(dot));
  path.front() = scenario_->robots[robot].base;
  path.back() = positions_[robot];
  return path;
}

bool Cables::is_free(int robot) const {
  for (const Hook& hook : hooks_) {
    const bool pair = hook.robots.size() == 2;
    if (pair && (hook.robots[0] == robot || hook.robots[1] == robot)) return false;
  }
  const TautString& string = diagram_.strings()[robot];
  const Dot start = dot_of(robot, flat(scenario_->robots[robot].start));
  return pegs_.extended(string.word(), string.robot(), start) == starting_words_[robot];
}

std::optional<Vec2> Cables::crossing_at(const Meeting& meeting) const {
  if (const auto crossing = diagram_.find_crossing(meeting)) return lattice_.point_at(crossing->at);
  const std::span<const Dot> others = diagram_.strings()[meeting.second].points();
  for (const Dot dot : diagram_.strings()[meeting.first].points()) {
    if (std::find(others.begin(), others.end(), dot) != others.end()) return lattice_.point_at(dot);
  }
  return std::nullopt;
}

std::optional<std::vector<int>> Cables::plaited() const {
  const auto layers = diagram_.layers();
  if (!layers) return std::nullopt;
  Plait plait = plait_;
  for (const int robot : *layers) {
    const std::span<const Dot> points = diagram_.strings()[robot].points();
    for (auto point = points.rbegin(); point != points.rend(); ++point) plait.move(robot, *point);
  }
  std::vector<int> robots = plait.plaited();
  std::erase_if(robots, [&](int strand) { return strand >= static_cast<int>(positions_.size()); });
  return robots;
}

}  // namespace tetherplan::checker
