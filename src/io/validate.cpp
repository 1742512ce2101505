#include "io/validate.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "geometry/outline.hpp"
#include "geometry/vec.hpp"
#include "io/geo_rules.hpp"
#include "io/limits.hpp"
#include "io/polygon_rules.hpp"
#include "io/robot_traits.hpp"
#include "io/start_rules.hpp"
#include "io/text.hpp"

namespace tetherplan {
namespace {

struct Range {
  double least;
  double most;
};

constexpr Range coordinates{-limits::coordinate, limits::coordinate};
constexpr Range thickness{1e-6, limits::coordinate};
constexpr Range lengths{limits::least_length, limits::length};
constexpr Range margins{0, 100};
constexpr Range rates{1e-3, 1e6};
constexpr Range probabilities{0, 1};
constexpr Range delays{0, 60};
constexpr Range times{0, 1e9};
constexpr Range cable_masses{1e-4, 10};
constexpr Range cable_diameters{1e-4, 0.2};
constexpr Range reel_tensions{0, 1000};
constexpr Range frictions{0, 2};
/// Above any ground vehicle's, and below most that are given in degrees by mistake [rad/s].
constexpr Range turn_rates{1e-3, 10};

/// Goes through a scenario once. Each test returns whether it passed.
class Validator {
 public:
  Validator(const Scenario& scenario, std::size_t own_obstacles)
      : scenario_(scenario), own_obstacles_(own_obstacles) {}

  Problems run() {
    if (!check_counts()) return std::move(problems_);
    for (const Robot& robot : scenario_.robots) names_.emplace_back(robot.name);
    StartSite site{.own_obstacles = own_obstacles_};
    if (check_workspace()) site.workspace = scenario_.workspace;
    workspace_ = site.workspace;
    site.outlines = check_obstacles();
    std::vector<std::size_t> placed;
    for (std::size_t k = 0; k < scenario_.robots.size(); ++k) {
      if (check_robot(k)) placed.push_back(k);
    }
    check_starts(scenario_, placed, site, problems_);
    check_settings();
    check_network();
    for (std::size_t k = 0; k < scenario_.events.size(); ++k) check_event(k);
    return std::move(problems_);
  }

 private:
  bool fail(std::string key, std::string reason) {
    problems_.push_back({std::move(key), std::move(reason)});
    return false;
  }

  bool within(const std::string& key, double value, Range range) {
    if (value >= range.least && value <= range.most) return true;
    if (!std::isfinite(value)) return fail(key, fmt::format("must be finite, not {}", value));
    if (value > range.most)
      return fail(key, fmt::format("must be at most {}, not {}", range.most, value));
    if (range.least > 0 && value <= 0)
      return fail(key, fmt::format("must be positive, not {}", value));
    return fail(key, fmt::format("must be at least {}, not {}", range.least, value));
  }
  bool within(const std::string& key, const std::optional<double>& value, Range range) {
    return !value || within(key, *value, range);
  }
  bool within(const std::string& key, Vec2 p, Range range) {
    return within(key, p.x, range) && within(key, p.y, range);
  }
  bool within(const std::string& key, Vec3 p, Range range) {
    return within(key, flat(p), range) && within(key, p.z, range);
  }

  bool at_most(const std::string& key, std::size_t count, std::string_view what, std::size_t most) {
    return count <= most ||
           fail(key, fmt::format("there are {} {}; the limit is {}", count, what, most));
  }

  bool check_counts() {
    std::size_t goals = 0;
    for (const Robot& robot : scenario_.robots) goals += robot.goals.size();
    for (const Event& event : scenario_.events) goals += event.goals.size();
    std::size_t vertices = 0;
    const std::size_t per_circle = outline(Circle{{}, 1}).size();
    for (const Obstacle& obstacle : scenario_.obstacles) {
      const auto* polygon = std::get_if<Polygon>(&obstacle);
      const std::size_t fixed = std::holds_alternative<Circle>(obstacle) ? per_circle : 4;
      vertices += polygon != nullptr ? polygon->points.size() : fixed;
    }
    const Network& network = scenario_.network;
    at_most("robots", scenario_.robots.size(), "robots", limits::robots);
    at_most("robots", goals, "goals in all", limits::goals);
    at_most("obstacles", vertices, "vertices in all", limits::vertices);
    const bool can_go_on = problems_.empty();
    at_most("events", scenario_.events.size(), "events", limits::events);
    at_most("network.blackouts", network.blackouts.size(), "blackouts", limits::events);
    at_most("network.partitions", network.partitions.size(), "partitions", limits::events);
    if (scenario_.robots.empty()) fail("robots", "a scenario needs at least one robot");
    return can_go_on;
  }

  bool check_workspace() {
    const auto& [min, max] = scenario_.workspace;
    const bool has_min = within("workspace.min", min, coordinates);
    if (!within("workspace.max", max, coordinates) || !has_min) return false;
    if (min.z < 0) {
      return fail("workspace.min", fmt::format("z is {}, but the ground is at z = 0", min.z));
    }
    for (int axis = 0; axis < 3; ++axis) {
      const double side = along(max - min, axis);
      const char name = "xyz"[axis];
      if (side < 0 || (side == 0 && axis < 2)) {
        return fail("workspace.max", fmt::format("{} is {}, which is not above min's {}", name,
                                                 along(max, axis), along(min, axis)));
      }
      if (side > limits::length) {
        return fail("workspace", fmt::format("it spans {} m in {}; the limit is {} m", side, name,
                                             limits::length));
      }
    }
    return true;
  }

  bool check_shape(const std::string& key, const Box& box) {
    const bool placed = within(key + ".box.center", box.center, coordinates);
    return within(key + ".box.size", box.size, thickness) && placed;
  }

  bool check_shape(const std::string& key, const Circle& circle) {
    const bool placed = within(key + ".circle.center", circle.center, coordinates);
    return within(key + ".circle.radius", circle.radius, thickness) && placed;
  }

  bool check_shape(const std::string& key, const Polygon& polygon) {
    for (std::size_t k = 0; k < polygon.points.size(); ++k) {
      const Vec2 p = polygon.points[k];
      if (std::abs(p.x) <= limits::coordinate && std::abs(p.y) <= limits::coordinate) continue;
      return within(item_key(key + ".polygon", k), p, coordinates);
    }
    const auto fault = polygon_fault(polygon);
    return !fault || fail(key + ".polygon", *fault);
  }

  /// @return Each obstacle's outline, which is empty if it is at fault.
  std::vector<std::vector<Vec2>> check_obstacles() {
    std::vector<std::vector<Vec2>> outlines;
    for (const Obstacle& obstacle : scenario_.obstacles) {
      const std::size_t k = outlines.size();
      const std::string key = k < own_obstacles_ ? item_key("obstacles", k) : "map";
      const auto check = [&](const auto& shape) { return check_shape(key, shape); };
      const bool topped = within(key + ".height", height_of(obstacle), lengths);
      const bool sound = std::visit(check, obstacle) && topped;
      outlines.push_back(sound ? outline(obstacle) : std::vector<Vec2>{});
    }
    return outlines;
  }

  void check_name(const std::string& key, std::size_t index) {
    const std::string_view name = names_[index];
    const std::size_t first = std::find(names_.begin(), names_.end(), name) - names_.begin();
    if (name.empty()) {
      fail(key, "a robot needs a name");
    } else if (name.size() > limits::name_bytes) {
      fail(key, fmt::format("it has {} bytes; the limit is {}", name.size(), limits::name_bytes));
    } else if (!is_printable(name) || name.find(undecodable) != std::string_view::npos) {
      fail(key, excerpt(name) + " must be UTF-8 text with no control character or line break");
    } else if (trim(name) != name) {
      fail(key, excerpt(name) + " must not begin or end with a space");
    } else if (name.find_first_of("=+-@") == 0) {
      fail(key, excerpt(name) +
                    " must not begin with =, +, - or @, which would make it a formula when a log "
                    "is opened in a spreadsheet");
    } else if (first != index) {
      fail(key, fmt::format("{} is also the name of robots[{}]", excerpt(name), first));
    }
  }

  /// @param sign 1 for an upper limit, and -1 for a lower.
  void check_limit(const std::string& key, Vec3 limit, double sign, bool aircraft) {
    for (int axis = 0; axis < 3; ++axis) {
      const double value = along(limit, axis);
      if (axis == 2 && value == 0) {
        if (!aircraft) continue;
        fail(key,
             "an aircraft's limit needs a z that is not 0; a ground vehicle has 0 as the z of its "
             "max_velocity");
      } else if (sign < 0 && value >= 0) {
        fail(key, fmt::format("must be negative, not {}", value));
        return;
      } else if (!within(key, value, sign > 0 ? rates : Range{-rates.most, -rates.least})) {
        return;
      }
    }
  }

  void check_goals(const std::string& key, const std::vector<Goal>& goals) {
    for (std::size_t k = 0; k < goals.size(); ++k) {
      if (!goals[k].home) within(item_key(key, k), goals[k].position, coordinates);
    }
  }

  void check_taut_cable(const std::string& key, const Robot& robot) {
    within(key + ".base", robot.base_height, {0, limits::length});
    if (!robot.tether_mass) {
      fail(key + ".tether_mass",
           "missing; a taut cable needs its mass in kg/m, here or under defaults");
    }
    if (!robot.tether_tension) {
      fail(key + ".tether_tension",
           "missing; a taut cable needs the pull of its reel in N, here or under defaults");
    } else if (*robot.tether_tension == 0) {
      fail(key + ".tether_tension", "must be positive for a taut cable, not 0");
    }
  }

  /// @return Whether all that its start is tested by is sound.
  bool check_robot(std::size_t index) {
    const Robot& robot = scenario_.robots[index];
    const std::string key = item_key("robots", index);
    check_name(key + ".name", index);
    check_goals(key + ".goals", robot.goals);
    const std::size_t before = problems_.size();
    within(key + ".tether_length", robot.tether_length, lengths);
    within(key + ".radius", robot.radius, lengths);
    const bool aircraft = workspace_ && flies(*workspace_, robot);
    check_limit(key + ".max_velocity", robot.max_velocity, 1, aircraft);
    check_limit(key + ".max_acceleration", robot.max_acceleration, 1, aircraft);
    check_limit(key + ".max_jerk", robot.max_jerk, 1, aircraft);
    if (robot.min_velocity) check_limit(key + ".min_velocity", *robot.min_velocity, -1, aircraft);
    if (robot.min_acceleration) {
      check_limit(key + ".min_acceleration", *robot.min_acceleration, -1, aircraft);
    }
    within(key + ".failsafe_delay", robot.failsafe_delay, delays);
    within(key + ".tether_mass", robot.tether_mass, cable_masses);
    within(key + ".tether_diameter", robot.tether_diameter, cable_diameters);
    within(key + ".tether_tension", robot.tether_tension, reel_tensions);
    within(key + ".tether_friction", robot.tether_friction, frictions);
    within(key + ".max_turn_rate", robot.max_turn_rate, turn_rates);
    const bool has_base = within(key + ".base", robot.base, coordinates);
    const bool placed = within(key + ".start", robot.start, coordinates) && has_base;
    if (scenario_.tether_model == TetherModel::taut) {
      check_taut_cable(key, robot);
      return problems_.size() == before;
    }
    if (std::abs(robot.base_height) > 0) {
      fail(key + ".base", fmt::format("a base is on the ground, but its z is {}; only a taut cable "
                                      "may start higher",
                                      robot.base_height));
    }
    return placed;
  }

  void check_settings() {
    if (const auto fault = scenario_.origin ? geo_fault(*scenario_.origin) : std::nullopt) {
      fail("origin", *fault);
    }
    within("mission.goal_tolerance", scenario_.mission.goal_tolerance, lengths);
    within("mission.time_limit", scenario_.mission.time_limit, {1e-3, limits::mission_time});
    const PlannerSettings& planner = scenario_.planner;
    within("planner.tracking_margin", planner.tracking_margin, margins);
    within("planner.cable_trail", planner.cable_trail, margins);
    within("planner.max_tracking_error", planner.max_tracking_error, lengths);
    within("planner.max_wind", planner.max_wind, margins);
    within("physics.wind", scenario_.physics.wind, {-margins.most, margins.most});
    within("physics.gust", scenario_.physics.gust, margins);
    within("physics.odometry_noise", scenario_.physics.odometry_noise, margins);
  }

  void check_known(const std::string& key, const std::string& name) {
    if (names_.empty() || problems_.size() > 10 * limits::problems_shown) return;
    if (std::find(names_.begin(), names_.end(), name) != names_.end()) return;
    fail(key, fmt::format("no robot is named {}; the nearest is {}", excerpt(name),
                          excerpt(nearest_word(name, names_).word)));
  }

  void check_period(const std::string& key, double from, double to) {
    const bool begins = within(key + ".from", from, times);
    if (within(key + ".to", to, times) && begins && to < from) {
      fail(key + ".to", fmt::format("it ends at {} s, before it begins at {} s", to, from));
    }
  }

  void check_network() {
    const Network& network = scenario_.network;
    within("network.delay", network.delay, delays);
    within("network.jitter", network.jitter, delays);
    within("network.loss", network.loss, probabilities);
    within("network.duplicate", network.duplicate, probabilities);
    for (std::size_t k = 0; k < network.blackouts.size(); ++k) {
      const std::string key = item_key("network.blackouts", k);
      check_known(key + ".robot", network.blackouts[k].robot);
      check_period(key, network.blackouts[k].from, network.blackouts[k].to);
    }
    for (std::size_t k = 0; k < network.partitions.size(); ++k) {
      const std::string key = item_key("network.partitions", k);
      const auto& [robots, from, to] = network.partitions[k];
      if (robots.empty()) fail(key + ".robots", "a partition needs at least one robot");
      for (const std::string& robot : robots) check_known(key + ".robots", robot);
      check_period(key, from, to);
    }
  }

  void check_event(std::size_t index) {
    using Action = Event::Action;
    const Event& event = scenario_.events[index];
    const std::string key = item_key("events", index);
    within(key + ".at", event.at, times);
    if (!event.robot.empty()) {
      check_known(key + ".robot", event.robot);
    } else if (event.action != Action::stop && event.action != Action::resume) {
      fail(key + ".robot", "missing; only stop and resume apply to the whole team");
    }
    if (event.action == Action::goals && event.goals.empty()) {
      fail(key + ".goals", "needs at least one goal");
    } else if (event.action != Action::goals && !event.goals.empty()) {
      fail(key + ".goals", "an event has either goals or an action; make it two events");
    }
    check_goals(key + ".goals", event.goals);
  }

  const Scenario& scenario_;
  std::size_t own_obstacles_;
  std::vector<std::string_view> names_;
  std::optional<Workspace> workspace_;  ///< If it is sound.
  Problems problems_;
};

}  // namespace

Problems find_problems(const Scenario& scenario, std::size_t own_obstacles) {
  return Validator(scenario, own_obstacles).run();
}

std::string wind_caution(const Scenario& scenario) {
  if (norm(scenario.physics.wind) > max_wind(scenario)) {
    return "physics.wind is stronger than the planner.max_wind that the cables are planned for";
  }
  const bool unsaid = !scenario.planner.max_wind && max_wind(scenario) == 0;
  if (!unsaid || scenario.tether_model != TetherModel::taut) return "";
  return "the cables are planned for still air; outdoors, give planner.max_wind";
}

void require_rule_fits(const Scenario& scenario, Rule rule) {
  if (rule == Rule::paper && scenario.tether_model == TetherModel::taut) {
    throw Error("the paper's rule is for slack cables, and this scenario has tether_model: taut");
  }
}

void require_valid(const Scenario& scenario) {
  Problems problems = find_problems(scenario, scenario.obstacles.size());
  if (!problems.empty()) throw Error(describe("", std::move(problems)));
}

}  // namespace tetherplan
