#include "campaign/aircraft.hpp"

#include <numbers>

#include "campaign/layout.hpp"
#include "world/world.hpp"

// Draws are made in separate statements or inside braces, where their order is defined.
namespace tetherplan::campaign {
namespace {

using sim::Random;

constexpr double pillar_room = 2;  // Between a pillar's centre and any place or pillar [m].

Tether random_tether(Random& random) {
  if (random.chance(0.25)) return {};
  const double mass = tidy(spread_evenly(random, 0.008, 0.05));
  const double density = random.uniform(1000, 3000);  // [kg/m^3]
  return {mass, std::round(1e4 * std::sqrt(4 * mass / (std::numbers::pi * density))) / 1e4,
          tidy(spread_evenly(random, 0.2, 2)), tidy(random.uniform(0.1, 0.5))};
}

/// On a circle, with their bases behind them.
void add_robots(Scenario& scenario, int count, Random& random) {
  const double half = scenario.workspace.max.x;
  const Tether usual = random_tether(random);
  const bool mixed = random.chance(0.3);
  const double size = random.uniform(0.3, 0.7);
  for (int i = 0; i < count; ++i) {
    const double angle = 2 * std::numbers::pi * (i + random.uniform(-0.1, 0.1)) / count;
    const Vec2 out{std::cos(angle), std::sin(angle)};
    const Vec2 start = (half - 3) * out;
    const Vec2 base = start + 2 * out + random.uniform(-2, 2) * left_of(out);
    const Tether tether = mixed ? random_tether(random) : usual;
    Robot robot{.name = "r" + std::to_string(i + 1),
                .base = tidy(base),
                .start = lift(tidy(start), random.chance(0.8) ? 1 : 0),
                .tether_length = tidy(3 * half + scenario.workspace.max.z),
                .radius = tidy(size * random.uniform(0.7, 1)),
                .tether_mass = tether.mass,
                .tether_diameter = tether.diameter,
                .tether_tension = tether.tension,
                .tether_friction = tether.friction};
    if (random.chance(0.3)) {
      const double speed = tidy(random.uniform(1, 3));
      robot.max_velocity = {speed, speed, tidy(random.uniform(1, 2.5))};
    }
    if (i == 2 && random.chance(0.3)) {
      robot.max_velocity = {1.5, 1.5, 0};
      robot.start.z = 0;
    }
    scenario.robots.push_back(std::move(robot));
  }
}

bool clear_of_pillars(const Scenario& scenario, Vec2 place) {
  return std::ranges::all_of(scenario.obstacles, [&](const Obstacle& pillar) {
    return distance(std::get<Box>(pillar).center, place) > pillar_room;
  });
}

Vec2 random_place(double radius, Random& random) {
  const double angle = random.uniform(0, 2 * std::numbers::pi);
  return tidy(radius * std::sqrt(random.uniform()) * Vec2{std::cos(angle), std::sin(angle)});
}

/// Gives each robot one more goal. One that finds no room goes home.
void add_goals(Scenario& scenario, const Team& team, Random& random) {
  const auto wound = [&](int robot, Vec3 place) {
    const CableRun run{1.2 * distance(team[robot].base, flat(place)) + 2, 0.6};
    return Airspace{robot, {}, team[robot].cable.ceiling(run)}.at(place.z);
  };
  std::vector<Vec3> places;
  for (const Robot& robot : scenario.robots) places.push_back(robot.start);
  for (int i = 0; i < team.size(); ++i) {
    Goal goal = home;
    for (int attempt = 0; attempt < 200 && goal.home; ++attempt) {
      const Vec2 at = random_place(scenario.workspace.max.x - 3, random);
      const double height = tidy(random.uniform(1, scenario.workspace.max.z - 0.5));
      const Vec3 place = lift(at, team[i].altitudes.clamp(height));
      bool free = clear_of_pillars(scenario, at);
      for (int j = 0; j < team.size(); ++j) {
        const double room = team.spacing(wound(i, place), wound(j, places[j])) + 0.3;
        free = free && (j == i || (distance(at, flat(places[j])) > room &&
                                   distance(at, team[j].base) > pillar_room));
      }
      if (free) goal = {places[i] = place};
    }
    scenario.robots[i].goals.push_back(goal);
  }
}

void add_weather(Scenario& scenario, Random& random) {
  if (random.chance(0.4)) return;
  const double most = tidy(random.uniform(2, 7));
  scenario.physics.gust = tidy(most * random.uniform(0, 0.1));
  const Vec2 way = unit({random.uniform(-1, 1), random.uniform(-1, 1)});
  scenario.physics.wind = lift(tidy((most - 3 * scenario.physics.gust) * way), 0);
}

void add_mishaps(Scenario& scenario, Random& random) {
  if (random.chance(0.25)) {
    const std::string who = random.chance(0.5) ? "" : scenario.robots.front().name;
    const double at = tidy(random.uniform(2, 20));
    scenario.events.push_back({at, Event::Action::stop, who});
    scenario.events.push_back({tidy(at + random.uniform(0.5, 6)), Event::Action::resume, who});
  }
  if (random.chance(0.3)) {
    scenario.network = {.delay = tidy(random.uniform(0, 0.1)),
                        .jitter = tidy(random.uniform(0, 0.05)),
                        .loss = tidy(random.uniform(0, 0.2))};
  }
}

}  // namespace

Scenario generate_aircraft(std::uint64_t seed) {
  Random random(seed);
  const int count = random.integer(2, 6);
  const double top = tidy(spread_evenly(random, 2, 20.5));
  const double half = tidy(7 + count + random.uniform(0, 2) + 0.3 * top);
  Scenario scenario;
  scenario.workspace = {{-half, -half, 0}, {half, half, top}};
  scenario.mission.time_limit = 900;
  add_robots(scenario, count, random);
  for (int k = random.integer(0, 6); k > 0; --k) {
    const Vec2 centre = random_place(half - 4 - pillar_room, random);
    const Vec2 size{random.uniform(0.3, 1.2), random.uniform(0.3, 1.2)};
    if (clear_of_pillars(scenario, centre))
      scenario.obstacles.emplace_back(Box{centre, tidy(size)});
  }
  add_weather(scenario, random);
  add_mishaps(scenario, random);

  const World world(scenario, Rule::layered, true);
  const int sets = random.integer(1, 2);
  for (int k = 0; k < sets; ++k) add_goals(scenario, world.team, random);
  if (sets == 1) {
    for (Robot& robot : scenario.robots) robot.goals.push_back(home);
  }
  return scenario;
}

}  // namespace tetherplan::campaign
