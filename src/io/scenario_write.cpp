#include <fmt/format.h>

#include "geometry/outline.hpp"
#include "io/output.hpp"
#include "io/robot_traits.hpp"
#include "io/scenario_file.hpp"
#include "io/scenario_keys.hpp"
#include "io/validate.hpp"

namespace tetherplan {
namespace {

/// The shortest digits that read back exactly. YAML 1.1 takes an exponent only after a point.
std::string yaml(double value) {
  std::string text = fmt::format("{}", value + 0.0);  // Adding zero drops the sign of -0.
  const std::size_t exponent = text.find('e');
  if (exponent != std::string::npos && text.find('.') == std::string::npos) {
    text.insert(exponent, ".0");
  }
  return text;
}

std::string yaml(Vec2 p) { return fmt::format("[{}, {}]", yaml(p.x), yaml(p.y)); }
std::string yaml(Vec3 p) { return fmt::format("[{}, {}, {}]", yaml(p.x), yaml(p.y), yaml(p.z)); }
std::string yaml(const Goal& goal) { return goal.home ? "home" : yaml(goal.position); }

/// Always quoted, so that a robot named `no` or `007` stays text.
std::string yaml(const std::string& name) {
  std::string text = "\"";
  for (std::string_view rest = name; !rest.empty(); rest.remove_prefix(1)) {
    if (rest.starts_with("\xC2\xA0")) {
      text += "\\u00A0";
      rest.remove_prefix(1);
      continue;
    }
    if (rest.front() == '"' || rest.front() == '\\') text += '\\';
    text += rest.front();
  }
  return text + '"';
}

template <class Item>
std::string yaml(const std::vector<Item>& items) {
  std::string text = "[";
  for (const Item& item : items) text.append(text.size() > 1 ? ", " : "").append(yaml(item));
  return text + ']';
}

std::string yaml(const Box& box) {
  return fmt::format("box: {{center: {}, size: {}}}", yaml(box.center), yaml(box.size));
}

std::string yaml(const Circle& circle) {
  return fmt::format("circle: {{center: {}, radius: {}}}", yaml(circle.center),
                     yaml(circle.radius));
}

std::string yaml(const Polygon& polygon) { return "polygon: " + yaml(polygon.points); }

std::string yaml(const Obstacle& obstacle) {
  const std::optional<double> height = height_of(obstacle);
  return std::visit([](const auto& shape) { return yaml(shape); }, obstacle) +
         (height ? "\n    height: " + yaml(*height) : "");
}

std::string per_axis(Vec3 limit) {
  return limit.x == limit.y && limit.y == limit.z ? yaml(limit.x) : yaml(limit);
}

std::string yaml(const Robot& robot) {
  std::string text = "name: " + yaml(robot.name);
  const auto add = [&](std::string_view key, const std::string& value) {
    text += fmt::format("\n    {}: {}", key, value);
  };
  add("base", robot.base_height == 0 ? yaml(robot.base) : yaml(base_of(robot)));
  add("start", yaml(robot.start));
  add("goals", yaml(robot.goals.empty() ? std::vector{home} : robot.goals));
  add("tether_length", yaml(robot.tether_length));
  add("radius", yaml(robot.radius));
  add("max_velocity", per_axis(robot.max_velocity));
  add("max_acceleration", per_axis(robot.max_acceleration));
  add("max_jerk", per_axis(robot.max_jerk));
  if (robot.min_velocity) add("min_velocity", per_axis(*robot.min_velocity));
  if (robot.min_acceleration) add("min_acceleration", per_axis(*robot.min_acceleration));
  for (const auto& [key, member] : optional_robot_keys) {
    if (const auto& value = robot.*member) add(key, yaml(*value));
  }
  return text;
}

std::string yaml(const Network::Blackout& blackout) {
  return fmt::format("{{robot: {}, from: {}, to: {}}}", yaml(blackout.robot), yaml(blackout.from),
                     yaml(blackout.to));
}

std::string yaml(const Network::Partition& partition) {
  return fmt::format("{{robots: {}, from: {}, to: {}}}", yaml(partition.robots),
                     yaml(partition.from), yaml(partition.to));
}

std::string action_of(const Event& event) {
  switch (event.action) {
    case Event::Action::stop:
      return "do: stop";
    case Event::Action::resume:
      return "do: resume";
    case Event::Action::fail:
      return "do: fail";
    case Event::Action::retire:
      return "do: retire";
    case Event::Action::goals:
      break;
  }
  return "goals: " + yaml(event.goals);
}

std::string yaml(const Event& event) {
  const std::string robot = event.robot.empty() ? "" : "robot: " + yaml(event.robot) + ", ";
  return fmt::format("{{at: {}, {}{}}}", yaml(event.at), robot, action_of(event));
}

/// One item a line under the key, or nothing if there are none.
template <class Item>
std::string list(std::string_view indent, std::string_view key, const std::vector<Item>& items) {
  std::string text = items.empty() ? "" : fmt::format("{}{}:\n", indent, key);
  for (const Item& item : items) text += fmt::format("{}  - {}\n", indent, yaml(item));
  return text;
}

/// A line of a section, or nothing if the value is what it would be without one.
template <class Value>
std::string setting(std::string_view key, const Value& value) {
  return value == Value{} ? "" : fmt::format("  {}: {}\n", key, yaml(value));
}

std::string setting(std::string_view key, const std::optional<double>& value) {
  return value ? fmt::format("  {}: {}\n", key, yaml(*value)) : "";
}

std::string section(std::string_view key, const std::string& lines) {
  return lines.empty() ? "" : fmt::format("{}:\n{}", key, lines);
}

}  // namespace

std::string scenario_to_yaml(const Scenario& scenario) {
  const auto& [workspace, obstacles, robots, mission, network, events, planner, physics, model,
               origin] = scenario;
  std::string text = fmt::format("version: {}\nworkspace: {{min: {}, max: {}}}\n", scenario_version,
                                 yaml(workspace.min), yaml(workspace.max));
  if (origin) {
    text += fmt::format("origin: {{lat: {}, lon: {}}}\n", yaml(origin->lat), yaml(origin->lon));
  }
  if (model == TetherModel::taut) text += "tether_model: taut\n";
  text += list("", "robots", robots);
  text += fmt::format("mission: {{goal_tolerance: {}, time_limit: {}, together: {}}}\n",
                      yaml(mission.goal_tolerance), yaml(mission.time_limit), mission.together);
  text += section("network", setting("delay", network.delay) + setting("jitter", network.jitter) +
                                 setting("loss", network.loss) +
                                 setting("duplicate", network.duplicate) +
                                 list("  ", "blackouts", network.blackouts) +
                                 list("  ", "partitions", network.partitions));
  text += list("", "events", events);
  text += section("planner", setting("tracking_margin", planner.tracking_margin) +
                                 setting("cable_trail", planner.cable_trail) +
                                 setting("max_tracking_error", planner.max_tracking_error) +
                                 setting("max_wind", planner.max_wind));
  const bool stock = physics.controller == PhysicsSettings::Controller::stock;
  text += section("physics", setting("wind", physics.wind) + setting("gust", physics.gust) +
                                 setting("odometry_noise", physics.odometry_noise) +
                                 (stock ? "  controller: stock\n" : ""));
  return text + list("", "obstacles", obstacles);
}

void save_scenario(const Scenario& scenario, const std::filesystem::path& file) {
  require_valid(scenario);
  write_file(file, scenario_to_yaml(scenario));
}

}  // namespace tetherplan
