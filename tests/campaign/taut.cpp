#include "campaign/taut.hpp"

#include <numbers>

#include "campaign/layout.hpp"
#include "campaign/mishaps.hpp"
#include "io/validate.hpp"
#include "route/air_goal.hpp"
#include "world/world.hpp"

// Draws are made in separate statements or inside braces, where their order is defined.
namespace tetherplan::campaign {
namespace {

using sim::Random;

Vec2 any_place(double half, Random& random) {
  return tidy(Vec2{random.uniform(-half, half), random.uniform(-half, half)});
}

Vec2 any_direction(Random& random) {
  const double angle = random.uniform(0, 2 * std::numbers::pi);
  return {std::cos(angle), std::sin(angle)};
}

void add_obstacles(Scenario& scenario, Random& random) {
  const double half = scenario.workspace.max.x;
  for (int k = random.chance(0.25) ? 0 : random.integer(1, 8); k > 0; --k) {
    const Vec2 at = any_place(0.8 * half, random);
    const Vec2 size = half * Vec2{random.uniform(0.05, 0.5), random.uniform(0.05, 0.5)};
    std::optional<double> height = tidy(random.uniform(0.1, 0.7) * scenario.workspace.max.z);
    if (random.chance(0.1)) height.reset();
    const double kind = random.uniform();
    if (kind < 0.5) {
      scenario.obstacles.emplace_back(Box{at, tidy(size), height});
    } else if (kind < 0.75) {
      scenario.obstacles.emplace_back(Circle{at, tidy(spread_evenly(random, 0.03, 1)), height});
    } else {
      const Vec2 way = any_direction(random);
      Polygon wing{{{0, 0}, {1, 0}, {1, 0.4}, {0.4, 0.4}, {0.4, 1}, {0, 1}}, height};
      for (Vec2& p : wing.points) p = tidy(at + p.x * size.x * way + p.y * size.y * left_of(way));
      scenario.obstacles.emplace_back(std::move(wing));
    }
  }
}

/// A robot that suits the site, with no place yet.
Robot any_model(const Workspace& workspace, Random& random) {
  const double length = tidy(random.uniform(1, 2.2) * workspace.max.x + workspace.max.z / 2);
  const double mass = tidy(spread_evenly(random, 0.003, 0.03));
  const double density = random.uniform(1500, 4000);  // [kg/m^3]
  const double weights = spread_evenly(random, 1.5, 10);
  const double speed = tidy(random.uniform(1.5, 3.5));
  const double push = tidy(random.uniform(1.5, 3));
  return {
      .tether_length = length,
      .radius = tidy(random.uniform(0.25, 0.5) + 0.01 * workspace.max.x),
      .max_velocity = {speed, speed, tidy(random.uniform(1, 2.5))},
      .max_acceleration = {push, push, push},
      .max_jerk = {2 * push, 2 * push, 2 * push},
      .tether_mass = mass,
      .tether_diameter = std::round(1e4 * std::sqrt(4 * mass / (std::numbers::pi * density))) / 1e4,
      .tether_tension = tidy(std::max(2.0, weights * mass * gravity * length))};
}

void place(Robot& robot, const Scenario& scenario, Random& random) {
  Vec3 floor = lift(any_place(0.9 * scenario.workspace.max.x, random), 0);
  if (!scenario.obstacles.empty() && random.chance(0.3)) {
    const auto* roof =
        std::get_if<Box>(&scenario.obstacles[random.next() % scenario.obstacles.size()]);
    if (roof != nullptr && roof->height) floor = lift(roof->center, *roof->height);
  }
  robot.base = flat(floor);
  robot.base_height = tidy(floor.z + random.uniform(0, 1));
  const Vec2 aside = random.uniform(0, 1.5) * any_direction(random);
  const double kind = random.uniform();
  if (kind < 0.06 && floor.z == 0) {  // A rover, below a mast.
    robot.base_height = tidy(random.uniform(2, 5));
    robot.start = tidy(lift(robot.base + aside, 0.6));
    robot.max_velocity.z = 0;
  } else if (kind < 0.25 && floor.z == 0) {
    robot.start = tidy(lift(robot.base + aside, 0));
  } else {
    robot.start = tidy(lift(robot.base + aside, robot.base_height + random.uniform(1.5, 4)));
  }
}

/// Bodies start clear of everything, though perhaps inside a vehicle's margins.
bool is_accepted(const Scenario& scenario, bool vehicles) {
  try {
    require_valid(scenario);
    if (vehicles) const World with_margins(scenario, Rule::layered, true);
    const World world(scenario, Rule::layered, false);
    return std::ranges::all_of(world.team.members, [](const RobotModel& robot) {
      return robot.reel.haven == robot.start;
    });
  } catch (const Error&) {
    return false;
  }
}

void add_robots(Scenario& scenario, bool vehicles, Random& random) {
  const bool failsafes = vehicles && random.chance(0.5);
  const Robot usual = any_model(scenario.workspace, random);
  const bool mixed = random.chance(0.3);
  const std::size_t count = random.chance(0.05) ? 1 : random.integer(2, 8);
  for (int attempt = 0;
       scenario.robots.empty() || (attempt < 100 && scenario.robots.size() < count); ++attempt) {
    Robot& robot =
        scenario.robots.emplace_back(mixed ? any_model(scenario.workspace, random) : usual);
    robot.name = "r" + std::to_string(scenario.robots.size());
    if (failsafes && random.chance(0.8)) robot.failsafe_delay = tidy(random.uniform(0, 0.6));
    place(robot, scenario, random);
    if (!is_accepted(scenario, vehicles)) scenario.robots.pop_back();
  }
}

/// Picks goals that can be had together.
class GoalPicker {
 public:
  GoalPicker(const Scenario& scenario, bool vehicles, Random& random)
      : world_(scenario, Rule::layered, vehicles), random_(random) {}

  /// One goal for each robot.
  std::vector<Goal> set() {
    const std::size_t first = spots_.size();
    std::vector<Goal> goals;
    goals.reserve(world_.team.members.size());
    for (int robot = 0; robot < world_.team.size(); ++robot) goals.push_back(pick(robot, first));
    return goals;
  }

  /// A goal that suits the others' from `first` on. A robot that finds no room stays home.
  Goal pick(int robot, std::size_t first = 0) {
    const Team& team = world_.team;
    const auto shares = [&](Vec3 spot) {
      return std::ranges::all_of(std::span(spots_).subspan(first), [&](const Spot& other) {
        return other.robot == robot ||
               (can_share(team, robot, spot, Passage::at(team[other.robot], other.at)) &&
                can_share(team, other.robot, other.at, Passage::at(team[robot], spot)));
      });
    };
    for (int attempt = 0; attempt < 100; ++attempt) {
      const Vec2 at = any_place(team.workspace.max.x, random_);
      const double height = tidy(random_.uniform(0, team.workspace.max.z));
      const Vec3 goal = lift(at, team[robot].altitudes.clamp(height));
      const AirGoal aim = AirGoal::of(team, robot, goal);
      if (aim.flaw || !shares(aim.spot)) continue;
      spots_.push_back({robot, aim.spot});
      return {goal};
    }
    return home_of(robot);
  }

  /// One that starts inside a margin can only come back to near there.
  Goal home_of(int robot) const {
    const AirGoal aim = AirGoal::of(world_.team, robot, world_.team[robot].start);
    return aim.flaw ? Goal{aim.spot} : home;
  }

 private:
  struct Spot {
    int robot = 0;
    Vec3 at;
  };

  World world_;
  Random& random_;
  std::vector<Spot> spots_;
};

/// Without `together`, robots may want goals of different sets at once. They then take turns.
std::vector<std::vector<Goal>> any_mission(GoalPicker& picker, Random& random) {
  std::vector<std::vector<Goal>> goals;
  for (int sets = random.integer(1, 3); sets > 0; --sets) {
    const std::vector<Goal> set = picker.set();
    goals.resize(set.size());
    for (std::size_t i = 0; i < set.size(); ++i) goals[i].push_back(set[i]);
  }
  if (random.chance(0.6)) {
    for (int i = 0; i < std::ssize(goals); ++i) goals[i].push_back(picker.home_of(i));
  }
  return goals;
}

void add_goals(Scenario& scenario, bool vehicles, Random& random) {
  GoalPicker picker(scenario, vehicles, random);
  std::vector<Robot>& robots = scenario.robots;
  const auto first = any_mission(picker, random);
  for (std::size_t i = 0; i < robots.size(); ++i) robots[i].goals = first[i];
  if (random.chance(0.5)) return;
  if (random.chance(0.3)) {
    const double at = early_time(random);
    const auto second = any_mission(picker, random);
    for (std::size_t i = 0; i < robots.size(); ++i) {
      scenario.events.push_back({at, Event::Action::goals, robots[i].name, second[i]});
    }
    return;
  }
  for (int k = random.integer(1, 3); k > 0; --k) {
    const int i = random.integer(0, static_cast<int>(robots.size()) - 1);
    scenario.events.push_back({early_time(random),
                               Event::Action::goals,
                               robots[i].name,
                               {picker.pick(i), picker.home_of(i)}});
  }
}

}  // namespace

Scenario generate_taut(std::uint64_t seed, bool vehicles) {
  Random random(seed);
  const double half = tidy(spread_evenly(random, 8, 45));
  const double top = tidy(half * random.uniform(0.8, 1.3));
  Scenario scenario{.workspace = {{-half, -half, 0}, {half, half, top}},
                    .mission = {.time_limit = 3000, .together = random.chance(0.7)},
                    .tether_model = TetherModel::taut};
  if (random.chance(0.6)) scenario.planner.max_wind = tidy(random.uniform(1, 8));
  add_obstacles(scenario, random);
  add_robots(scenario, vehicles, random);
  add_goals(scenario, vehicles, random);
  if (random.chance(0.15)) add_stop(scenario, random);
  if (random.chance(0.5)) spoil_network(scenario, random);
  return scenario;
}

}  // namespace tetherplan::campaign
