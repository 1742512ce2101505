#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "tetherplan/types.hpp"

namespace tetherplan {

struct Box {
  Vec2 center;
  Vec2 size;
  std::optional<double> height = std::nullopt;  ///< See `Obstacle`.
};

struct Circle {
  Vec2 center;
  double radius = 0;
  std::optional<double> height = std::nullopt;  ///< See `Obstacle`.
};

/// Any winding. It may be concave, and may touch or overlap other obstacles.
struct Polygon {
  std::vector<Vec2> points;
  std::optional<double> height = std::nullopt;  ///< See `Obstacle`.
};

/// With taut cables, robots and cables may pass over one that has a `height` [m]. Any other is a
/// column, which nothing flies over.
using Obstacle = std::variant<Box, Circle, Polygon>;

/// How the team's cables behave.
enum class TetherModel {
  slack,  ///< They are dragged over the ground, and bend round obstacles.
  taut,   ///< A reel holds each in the air, where it touches nothing.
};

/// Robot centres stay inside. With no height, all robots are ground or surface vehicles.
struct Workspace {
  Vec3 min;
  Vec3 max;
};

struct Goal {
  Vec3 position;
  bool home = false;  ///< Instead of `position`: the robot's start, with the cable free.
  friend bool operator==(const Goal&, const Goal&) = default;
};

inline constexpr Goal home{.position = {}, .home = true};

struct Robot {
  std::string name;
  Vec2 base;  ///< The cable starts straight from here to `start`.
  Vec3 start;
  std::vector<Goal> goals;               ///< In order. With none, the goal is `home`.
  double tether_length = 0;              ///< Covers the tight cable and the altitude [m].
  double radius = 0.6;                   ///< [m]
  Vec3 max_velocity{2, 2, 2};            ///< Per axis [m/s]. A z of 0 makes it a ground vehicle.
  Vec3 max_acceleration{3, 3, 3};        ///< Per axis [m/s^2].
  Vec3 max_jerk{5, 5, 5};                ///< Per axis [m/s^3].
  std::optional<Vec3> min_velocity;      ///< Negative. Unset means -max_velocity.
  std::optional<Vec3> min_acceleration;  ///< Negative. Unset means -max_acceleration.
  /// When its setpoints cease, the vehicle goes straight on for this long, and then brakes at its
  /// acceleration limit [s]. Unset means that it stays on its path.
  std::optional<double> failsafe_delay;
  /// The cable. Vehicles always keep room for the part that hangs in the air, and ideal robots do
  /// if any has a `tether_mass`. A taut cable needs its mass and its tension.
  std::optional<double> tether_mass;      ///< Unset means 0.02 [kg/m].
  std::optional<double> tether_diameter;  ///< Unset means 0.004 [m].
  std::optional<double> tether_tension;   ///< At the reel. Unset means 0.5 [N].
  std::optional<double> tether_friction;  ///< On the ground and on obstacles. Unset means 0.2.
  double base_height = 0;                 ///< Where a taut cable leaves its reel [m].
  /// How fast the node turns a ground vehicle. Unset means 1 [rad/s].
  std::optional<double> max_turn_rate;
};

struct Mission {
  double goal_tolerance = 0.2;  ///< [m]
  double time_limit = 300;      ///< [s]
  bool together = true;         ///< The next goals wait until every robot is on its current one.
};

/// The simulated link between robots. It is perfect by default.
struct Network {
  /// The robot neither hears nor is heard.
  struct Blackout {
    std::string robot;
    double from = 0;  ///< [s]
    double to = 0;    ///< [s]
  };
  /// These robots hear only each other.
  struct Partition {
    std::vector<std::string> robots;
    double from = 0;  ///< [s]
    double to = 0;    ///< [s]
  };

  double delay = 0;      ///< [s]
  double jitter = 0;     ///< Uniform extra delay for each message and receiver [s].
  double loss = 0;       ///< Probability for each message and receiver.
  double duplicate = 0;  ///< Probability for each message and receiver.
  std::vector<Blackout> blackouts;
  std::vector<Partition> partitions;
};

/// What an operator or bad luck does during a simulated mission.
struct Event {
  enum class Action {
    goals,   ///< Replaces the robot's remaining goals.
    stop,    ///< Brings the robot to rest and holds it.
    resume,  ///< Ends a stop.
    fail,    ///< The robot goes silent. See `Robot::failsafe_delay` for what its vehicle does.
    retire,  ///< The others stop waiting for the robot. It and its cable stay.
  };

  double at = 0;  ///< [s]
  Action action = Action::goals;
  std::string robot;  ///< Empty for a stop or resume of the whole team.
  std::vector<Goal> goals;
};

/// Margins and conditions to plan for. Real flights outdoors need `max_wind`.
struct PlannerSettings {
  /// Room for tracking error, in clearance and in cable length [m].
  /// Unset means none in plain simulation, and the measured default on vehicles.
  std::optional<double> tracking_margin;
  /// The least room kept for an airborne cable, per metre of altitude (the paper's xi). Unset means
  /// none but what the cable's own properties call for.
  std::optional<double> cable_trail;
  /// How far a vehicle may be from its path before the agent brakes [m]. Unset derives it from the
  /// tracking margin.
  std::optional<double> max_tracking_error;
  /// The wind that cables in the air are planned for [m/s]. Unset means what `PhysicsSettings` can
  /// blow: its wind, and three times its gust.
  std::optional<double> max_wind;
};

/// Vehicles and disturbances for simulations with physics.
struct PhysicsSettings {
  /// How well the simulated vehicles follow their setpoints.
  enum class Controller {
    precise,  ///< To about a centimetre.
    stock,    ///< As a stock autopilot does with its default gains: to a few decimetres.
  };

  Vec3 wind;                  ///< Steady [m/s].
  double gust = 0;            ///< Standard deviation of the wind about that [m/s].
  double odometry_noise = 0;  ///< Standard deviation of the observed position [m].
  Controller controller = Controller::precise;
};

/// A place on the WGS 84 ellipsoid.
struct GeoPoint {
  double lat = 0;  ///< Degrees north.
  double lon = 0;  ///< Degrees east.
  friend bool operator==(const GeoPoint&, const GeoPoint&) = default;
};

/// A site, a team and its mission. See docs/scenario.md.
struct Scenario {
  Workspace workspace;
  std::vector<Obstacle> obstacles;  ///< An occupancy map is loaded as polygons.
  std::vector<Robot> robots;        ///< Where starting cables cross, the later one is on top.
  Mission mission;
  Network network;
  std::vector<Event> events;
  PlannerSettings planner;
  PhysicsSettings physics;
  TetherModel tether_model = TetherModel::slack;
  std::optional<GeoPoint> origin;  ///< Of x = y = 0. Then x is east and y north.
};

/// Reads and validates a scenario file, and the map that it names.
/// @throws Error with the file, line, key and reason of every problem.
Scenario load_scenario(const std::filesystem::path& file);

/// Writes a scenario file that needs no other file.
/// @throws Error if the scenario is invalid or the file cannot be written.
void save_scenario(const Scenario& scenario, const std::filesystem::path& file);

}  // namespace tetherplan
