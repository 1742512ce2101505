#include "io/scenario_keys.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "geometry/vec.hpp"
#include "io/input.hpp"
#include "io/limits.hpp"
#include "io/map_obstacles.hpp"
#include "io/point_reader.hpp"
#include "io/text.hpp"

namespace tetherplan {
namespace {

using Kind = YamlNode::Kind;

constexpr std::array<std::string_view, 13> default_keys{
    "tether_length",  "radius",           "max_velocity",   "max_acceleration", "max_jerk",
    "min_velocity",   "min_acceleration", "failsafe_delay", "tether_mass",      "tether_diameter",
    "tether_tension", "tether_friction",  "max_turn_rate"};

/// Nothing can be read from a list that is past its limit, so it is not gone through.
std::vector<Field> at_most(std::size_t most, const Field& list) {
  std::vector<Field> items = list.items();
  if (items.size() <= most) return items;
  list.complain(fmt::format("there are {}; the limit is {}", items.size(), most));
  return {};
}

/// The keys of a box or a circle, among which `height` is an easy mistake.
Fields shape_keys(const Field& shape, std::vector<std::string_view> known) {
  if (const Field height = shape.peek("height")) {
    height.complain("it goes beside the shape, as in {box: {...}, height: 12}");
    known.emplace_back("height");
  }
  return shape.fields(std::move(known));
}

Obstacle read_obstacle(const Field& field, TetherModel model, PointReader& points) {
  const Fields shapes = field.fields({"box", "circle", "polygon", "height"});
  const auto height = shapes["height"] ? std::optional(shapes["height"].number()) : std::nullopt;
  const std::array given{shapes["box"], shapes["circle"], shapes["polygon"]};
  if (std::count_if(given.begin(), given.end(), [](const Field& f) { return bool(f); }) != 1) {
    if (field.is(Kind::mapping) || field.is(Kind::null)) {
      field.complain("an obstacle is exactly one of box, circle and polygon");
    }
    return Polygon{};
  }
  if (given[0]) {
    const Fields box = shape_keys(given[0], {"center", "size"});
    const Vec3 center = points.read(box["center"]);
    const Vec3 size = box["size"].point();
    if (model == TetherModel::taut && size.z > 0 && !height) {
      box["size"].complain(fmt::format("a size is [x, y]; put height: {} beside the box", size.z));
    }
    return Box{flat(center), flat(size), height};
  }
  if (given[1]) {
    const Fields circle = shape_keys(given[1], {"center", "radius"});
    return Circle{flat(points.read(circle["center"])), circle["radius"].number(), height};
  }
  Polygon polygon{.height = height};
  for (const Field& point : at_most(limits::vertices, given[2])) {
    polygon.points.push_back(flat(points.read(point)));
  }
  return polygon;
}

Vec3 read_per_axis(const Field& field) {
  if (field.is(Kind::sequence)) return field.point();
  const double value = field.number();
  return {value, value, value};
}

void read_default_keys(const Fields& keys, Robot& robot) {
  robot.tether_length = keys["tether_length"].number_or(robot.tether_length);
  robot.radius = keys["radius"].number_or(robot.radius);
  const auto read = [&](std::string_view key, auto& limit) {
    if (const Field field = keys[key]) limit = read_per_axis(field);
  };
  read("max_velocity", robot.max_velocity);
  read("max_acceleration", robot.max_acceleration);
  read("max_jerk", robot.max_jerk);
  read("min_velocity", robot.min_velocity);
  read("min_acceleration", robot.min_acceleration);
  for (const auto& [key, member] : optional_robot_keys) {
    if (const Field field = keys[key]) robot.*member = field.number();
  }
}

std::vector<Goal> read_goals(const Field& list, PointReader& points) {
  if (list.is("home")) return {home};
  std::vector<Goal> goals;
  for (const Field& goal : at_most(limits::goals, list)) {
    if (PointReader::is_point(goal)) {
      goals.push_back({points.read(goal)});
      continue;
    }
    if (!goal.is("home")) goal.expected("[x, y], [x, y, z] or home");
    goals.push_back(home);
  }
  return goals;
}

std::vector<Robot> read_robots(const Field& list, const Field& defaults, PointReader& points) {
  std::vector<std::string_view> known(default_keys.begin(), default_keys.end());
  const Fields default_fields = defaults.fields(known);
  Robot usual;
  read_default_keys(default_fields, usual);

  known.insert(known.begin(), {"name", "base", "start", "goals"});
  std::vector<Robot> robots;
  for (const Field& field : at_most(limits::robots, list)) {
    const Fields keys = field.fields(known);
    Robot& robot = robots.emplace_back(usual);
    robot.name = keys["name"].text();
    const Vec3 base = points.read(keys["base"]);
    robot.base = flat(base);
    robot.base_height = base.z;
    robot.start = points.read(keys["start"]);
    robot.goals = read_goals(keys["goals"], points);
    if (!keys["tether_length"] && !default_fields["tether_length"]) {
      keys["tether_length"].expected("the cable's length, here or under defaults");
    }
    read_default_keys(keys, robot);
  }
  return robots;
}

/// The robot's own spelling, if case is all that differs and only one robot fits.
std::string read_robot_name(const Field& field, const std::vector<Robot>& robots) {
  std::string name = field.text();
  const auto is_exact = [&](const Robot& robot) { return robot.name == name; };
  if (std::any_of(robots.begin(), robots.end(), is_exact)) return name;
  const std::string folded = fold_case(name);
  const auto fits = [&](const Robot& robot) {
    return robot.name.size() == folded.size() && fold_case(robot.name) == folded;
  };
  if (std::count_if(robots.begin(), robots.end(), fits) != 1) return name;
  return std::find_if(robots.begin(), robots.end(), fits)->name;
}

Mission read_mission(const Field& field) {
  const Fields keys = field.fields({"goal_tolerance", "time_limit", "together"});
  Mission mission;
  mission.goal_tolerance = keys["goal_tolerance"].number_or(mission.goal_tolerance);
  mission.time_limit = keys["time_limit"].number_or(mission.time_limit);
  if (keys["together"]) mission.together = keys["together"].boolean();
  return mission;
}

Network read_network(const Field& field, const std::vector<Robot>& robots) {
  const Fields keys =
      field.fields({"delay", "jitter", "loss", "duplicate", "blackouts", "partitions"});
  Network network{.delay = keys["delay"].number_or(0),
                  .jitter = keys["jitter"].number_or(0),
                  .loss = keys["loss"].number_or(0),
                  .duplicate = keys["duplicate"].number_or(0)};
  for (const Field& item : at_most(limits::events, keys["blackouts"])) {
    const Fields blackout = item.fields({"robot", "from", "to"});
    network.blackouts.push_back({read_robot_name(blackout["robot"], robots),
                                 blackout["from"].number(), blackout["to"].number()});
  }
  for (const Field& item : at_most(limits::events, keys["partitions"])) {
    const Fields partition = item.fields({"robots", "from", "to"});
    std::vector<std::string> names;
    for (const Field& name : at_most(limits::robots, partition["robots"])) {
      names.push_back(read_robot_name(name, robots));
    }
    network.partitions.push_back({names, partition["from"].number(), partition["to"].number()});
  }
  return network;
}

Event read_event(const Field& field, const std::vector<Robot>& robots, PointReader& points) {
  constexpr std::array actions{Event::Action::stop, Event::Action::resume, Event::Action::fail,
                               Event::Action::retire};
  const Fields keys = field.fields({"at", "robot", "do", "goals"});
  Event event{.at = keys["at"].number(), .goals = read_goals(keys["goals"], points)};
  if (keys["robot"]) event.robot = read_robot_name(keys["robot"], robots);
  if (keys["do"]) {
    const auto chosen = keys["do"].choice({"stop", "resume", "fail", "retire"});
    event.action = actions.at(chosen.value_or(0));
  } else if (!keys["goals"]) {
    keys["do"].expected("stop, resume, fail or retire, unless the event has goals");
    event.action = Event::Action::stop;
  }
  return event;
}

PlannerSettings read_planner(const Field& field) {
  const Fields keys =
      field.fields({"tracking_margin", "cable_trail", "max_tracking_error", "max_wind"});
  const auto setting = [&](std::string_view key) {
    return keys[key] ? std::optional(keys[key].number()) : std::nullopt;
  };
  return {setting("tracking_margin"), setting("cable_trail"), setting("max_tracking_error"),
          setting("max_wind")};
}

PhysicsSettings read_physics(const Field& field) {
  const Fields keys = field.fields({"wind", "gust", "odometry_noise", "controller"});
  using Controller = PhysicsSettings::Controller;
  const bool stock = keys["controller"] && keys["controller"].choice({"precise", "stock"}) == 1U;
  return {keys["wind"] ? keys["wind"].point() : Vec3{}, keys["gust"].number_or(0),
          keys["odometry_noise"].number_or(0), stock ? Controller::stock : Controller::precise};
}

Workspace read_workspace(const Field& field, PointReader& points) {
  if (!field) {
    field.expected("{min: [x, y, z], max: [x, y, z]}, unless there is a map");
    return {{unreadable, unreadable, 0}, {unreadable, unreadable, 0}};
  }
  const Fields keys = field.fields({"min", "max"});
  return {points.read(keys["min"]), points.read(keys["max"])};
}

/// @pre The rest of the scenario has been read.
void read_map(const Field& field, const std::filesystem::path& folder, bool sets_workspace,
              Scenario& scenario) {
  const std::string path = field.text();
  if (path.empty()) return;
  try {
    const OccupancyMap map = load_map(resolve_path(folder, path));
    if (sets_workspace) scenario.workspace = map_workspace(map, scenario);
    for (Polygon& polygon : map_obstacles(map, scenario)) {
      scenario.obstacles.emplace_back(std::move(polygon));
    }
  } catch (const Error& error) {
    for (std::string& line : split_lines(error.what())) field.complain(std::move(line));
  }
}

/// Whether the rest of the file is worth reading.
bool is_our_format(const Field& root) {
  if (!root.is(Kind::mapping)) {
    root.expected("a scenario, with keys such as workspace and robots");
    return false;
  }
  if (root.peek("image") && root.peek("resolution")) {
    root.complain("this is an occupancy map, not a scenario; name it under a scenario's 'map' key");
    return false;
  }
  const Field version = root.peek("version");
  const double number = version.number_or(scenario_version);
  if (std::isnan(number) || number == scenario_version) return true;
  version.complain(fmt::format("this release reads version {}, not {}", scenario_version, number));
  return false;
}

}  // namespace

std::optional<ScenarioReading> read_scenario_keys(const Field& root,
                                                  const std::filesystem::path& folder) {
  if (!is_our_format(root)) return {};
  const Fields keys =
      root.fields({"version", "workspace", "obstacles", "map", "defaults", "robots", "mission",
                   "network", "events", "planner", "physics", "tether_model", "origin"});
  PointReader points(keys["origin"]);
  Scenario scenario{.origin = points.origin()};
  // Slack is the default, so a misspelt model is read on as taut.
  if (keys["tether_model"] && keys["tether_model"].choice({"slack", "taut"}) != 0U) {
    scenario.tether_model = TetherModel::taut;
  }
  for (const Field& field : at_most(limits::vertices / 3, keys["obstacles"])) {
    scenario.obstacles.push_back(read_obstacle(field, scenario.tether_model, points));
  }
  scenario.robots = read_robots(keys["robots"], keys["defaults"], points);
  scenario.mission = read_mission(keys["mission"]);
  scenario.network = read_network(keys["network"], scenario.robots);
  for (const Field& field : at_most(limits::events, keys["events"])) {
    scenario.events.push_back(read_event(field, scenario.robots, points));
  }
  scenario.planner = read_planner(keys["planner"]);
  scenario.physics = read_physics(keys["physics"]);

  const std::size_t own_obstacles = scenario.obstacles.size();
  if (keys["workspace"] || !keys["map"]) {
    scenario.workspace = read_workspace(keys["workspace"], points);
  }
  if (keys["map"]) read_map(keys["map"], folder, !keys["workspace"], scenario);
  return ScenarioReading{std::move(scenario), own_obstacles, points.unplaced()};
}

}  // namespace tetherplan
