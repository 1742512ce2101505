#include "campaign/layout.hpp"

#include <string>

// Draws are made in separate statements or inside braces, where their order is defined.
namespace tetherplan::campaign {
namespace {

using sim::Random;

Vec2 random_point(const Workspace& workspace, Random& random) {
  return tidy(Vec2{random.uniform(workspace.min.x, workspace.max.x),
                   random.uniform(workspace.min.y, workspace.max.y)});
}

Vec2 random_direction(Random& random) {
  return unit({random.uniform(-1, 1), random.uniform(-1, 1)});
}

void add_pillar(Scenario& scenario, Random& random) {
  const Vec2 center = random_point(scenario.workspace, random);
  if (random.chance(0.3)) {
    scenario.obstacles.emplace_back(Circle{center, tidy(random.uniform(0.15, 0.7))});
  } else {
    const Vec2 size{random.uniform(0.3, 1.4), random.uniform(0.3, 1.4)};
    scenario.obstacles.emplace_back(Box{center, tidy(size)});
  }
}

/// A straight or L-shaped wall at any angle.
void add_wall(Scenario& scenario, Random& random) {
  const Vec2 origin = random_point(scenario.workspace, random);
  const Vec2 x = random_direction(random);
  const double length = random.uniform(2, 0.9 * scenario.workspace.max.x);
  const double thick = random.uniform(0.05, 0.4);
  const double arm = random.uniform(1, 3);
  Polygon wall{{{0, 0}, {length, 0}, {length, thick}, {0, thick}}};
  if (random.chance(0.4)) {
    wall.points.back() = {thick, thick};
    wall.points.insert(wall.points.end(), {{thick, arm}, {0, arm}});
  }
  for (Vec2& p : wall.points) p = tidy(origin + p.x * x + p.y * left_of(x));
  scenario.obstacles.emplace_back(std::move(wall));
}

/// A wall right across the site, with one or two corridors that fit the largest robot alone.
void add_corridors(Scenario& scenario, double largest_radius, Random& random) {
  const double half = scenario.workspace.max.y;
  const double x = random.uniform(-1, 1);
  const double depth = random.uniform(0.5, 4);
  const auto add_block = [&](double from, double to) {
    const Vec2 size{depth + random.uniform(0, 0.2), to - from};
    scenario.obstacles.emplace_back(Box{tidy(Vec2{x, (from + to) / 2}), tidy(size)});
  };
  const int corridors = random.integer(1, 2);
  double from = -half - 2;
  for (int k = 0; k < corridors; ++k) {
    // On a row of the grid, so that the grid finds the way through.
    const double across = 2 * half * (k + random.uniform(0.3, 0.7)) / corridors;
    const double middle = -half + Ground::cell * std::round(across / Ground::cell);
    const double half_width = largest_radius + random.uniform(0.12, 0.3);
    add_block(from, middle - half_width);
    from = middle + half_width;
  }
  add_block(from, half + 2);
}

void add_obstacles(Scenario& scenario, double largest_radius, Random& random) {
  if (random.chance(0.1)) return;
  const bool corridors = random.chance(0.35);
  if (corridors) add_corridors(scenario, largest_radius, random);
  for (int k = random.integer(0, corridors ? 1 : 3); k > 0; --k) add_wall(scenario, random);
  for (int k = random.integer(0, corridors ? 4 : 9); k > 0; --k) add_pillar(scenario, random);
}

enum class Bases { anywhere, round_the_edge, on_one_side };

/// A base at the edge may be a little outside the workspace.
Vec2 random_base(const Workspace& workspace, Bases bases, Random& random) {
  Vec2 base = random_point(workspace, random);
  if (bases == Bases::anywhere) return base;
  const double inset = random.uniform(-0.5, 1.5);
  const int side = bases == Bases::on_one_side ? 0 : random.integer(0, 3);
  if (side == 0) base.x = workspace.min.x + inset;
  if (side == 1) base.x = workspace.max.x - inset;
  if (side == 2) base.y = workspace.min.y + inset;
  if (side == 3) base.y = workspace.max.y - inset;
  return tidy(base);
}

bool fits(const Scenario& scenario, const Ground& ground, const Robot& robot) {
  constexpr double spare = 0.15;
  const Vec2 start = flat(robot.start);
  const Bounds workspace{flat(scenario.workspace.min), flat(scenario.workspace.max)};
  const auto apart = [&](const Robot& other) {
    const Vec2 other_start = flat(other.start);
    return distance(start, other_start) > robot.radius + other.radius + spare &&
           distance(start, other.base) > robot.radius + spare &&
           distance(other_start, robot.base) > other.radius + spare &&
           squared_between_segments(robot.base, start, other.base, other_start) > spare * spare;
  };
  return workspace.contains(start) && std::ranges::all_of(scenario.robots, apart) &&
         ground.clear(start, start, robot.radius + spare) && ground.clear(robot.base, start, spare);
}

Vec3 every_axis(double limit) { return {tidy(limit), tidy(limit), tidy(limit)}; }

void place_robot(Scenario& scenario, const Ground& ground, Robot robot, Bases bases,
                 Random& random) {
  for (int attempt = 0;; ++attempt) {
    // A side can fill up; the whole site has room for far more than twelve.
    robot.base = random_base(scenario.workspace, attempt < 50 ? bases : Bases::anywhere, random);
    const Vec2 direction = random_direction(random);
    const Vec2 start = robot.base + random.uniform(0.4, 2.5) * direction;
    robot.start = lift(tidy(start), random_height(scenario, random));
    if (fits(scenario, ground, robot)) break;
  }
  scenario.robots.push_back(std::move(robot));
}

}  // namespace

double random_height(const Scenario& scenario, Random& random) {
  return tidy(scenario.workspace.max.z * random.uniform(0.2, 0.9));
}

Scenario random_layout(Random& random) {
  const int robots = random.integer(2, 12);
  const double largest_radius = random.uniform(0.3, 0.7);
  const double half = 2 + largest_radius * 2 + 1.2 * std::sqrt(robots);
  const Vec2 corner = tidy(Vec2{half * random.uniform(1, 1.4), half * random.uniform(1, 1.2)});
  Scenario scenario;
  scenario.workspace = {lift(-corner, 0), lift(corner, random.chance(0.7) ? 2.5 : 0)};
  add_obstacles(scenario, largest_radius, random);

  const Ground ground(scenario);
  const auto bases = static_cast<Bases>(random.integer(0, 2));
  for (int i = 0; i < robots; ++i) {
    Robot robot{.name = "r" + std::to_string(i + 1)};
    robot.radius = tidy(largest_radius * (i == 0 ? 1 : random.uniform(0.4, 1)));
    if (random.chance(0.4)) {
      robot.max_velocity = every_axis(random.uniform(1, 3));
      robot.max_acceleration = every_axis(random.uniform(1.5, 5));
      robot.max_jerk = every_axis(random.uniform(3, 12));
    }
    place_robot(scenario, ground, std::move(robot), bases, random);
  }
  return scenario;
}

}  // namespace tetherplan::campaign
