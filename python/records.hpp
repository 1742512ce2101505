#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <tuple>
#include <utility>

#include "tetherplan/tetherplan.hpp"

/// How the library's plain structs and enums appear in Python: as the package's dataclasses, and
/// as strings.
namespace tetherplan::python {

template <class Owner, class Value>
struct Field {
  const char* name;
  Value Owner::*member;
  bool per_axis;  ///< One number may stand for all three axes.
};

template <class Owner, class Value>
constexpr Field<Owner, Value> field(const char* name, Value Owner::*member) {
  return {name, member, false};
}

template <class Value>
constexpr Field<Robot, Value> limit(const char* name, Value Robot::*member) {
  return {name, member, true};
}

/// The dataclass's name, and its fields.
template <class... Fields>
constexpr auto dataclass(const char* name, Fields... fields) {
  return std::pair{name, std::tuple{fields...}};
}

template <class T>
inline constexpr auto record = nullptr;

template <class T>
concept Record = requires {
  record<T>.second;
};

// clang-format off
template <> inline constexpr auto record<Box> = dataclass("Box",
    field("center", &Box::center), field("size", &Box::size), field("height", &Box::height));
template <> inline constexpr auto record<Circle> = dataclass("Circle",
    field("center", &Circle::center), field("radius", &Circle::radius),
    field("height", &Circle::height));
template <> inline constexpr auto record<Polygon> = dataclass("Polygon",
    field("points", &Polygon::points), field("height", &Polygon::height));
template <> inline constexpr auto record<Workspace> = dataclass("Workspace",
    field("min", &Workspace::min), field("max", &Workspace::max));
// `base_height` is the z of `base`, as in a file. See convert.hpp.
template <> inline constexpr auto record<Robot> = dataclass("Robot",
    field("name", &Robot::name), field("base", &Robot::base), field("start", &Robot::start),
    field("goals", &Robot::goals), field("tether_length", &Robot::tether_length),
    field("radius", &Robot::radius), limit("max_velocity", &Robot::max_velocity),
    limit("max_acceleration", &Robot::max_acceleration), limit("max_jerk", &Robot::max_jerk),
    limit("min_velocity", &Robot::min_velocity),
    limit("min_acceleration", &Robot::min_acceleration),
    field("failsafe_delay", &Robot::failsafe_delay), field("tether_mass", &Robot::tether_mass),
    field("tether_diameter", &Robot::tether_diameter),
    field("tether_tension", &Robot::tether_tension),
    field("tether_friction", &Robot::tether_friction),
    field("max_turn_rate", &Robot::max_turn_rate));
template <> inline constexpr auto record<Mission> = dataclass("Mission",
    field("goal_tolerance", &Mission::goal_tolerance), field("time_limit", &Mission::time_limit),
    field("together", &Mission::together));
template <> inline constexpr auto record<Network::Blackout> = dataclass("Blackout",
    field("robot", &Network::Blackout::robot), field("from_", &Network::Blackout::from),
    field("to", &Network::Blackout::to));
template <> inline constexpr auto record<Network::Partition> = dataclass("Partition",
    field("robots", &Network::Partition::robots), field("from_", &Network::Partition::from),
    field("to", &Network::Partition::to));
template <> inline constexpr auto record<Network> = dataclass("Network",
    field("delay", &Network::delay), field("jitter", &Network::jitter),
    field("loss", &Network::loss), field("duplicate", &Network::duplicate),
    field("blackouts", &Network::blackouts), field("partitions", &Network::partitions));
template <> inline constexpr auto record<Event> = dataclass("Event",
    field("at", &Event::at), field("action", &Event::action), field("robot", &Event::robot),
    field("goals", &Event::goals));
template <> inline constexpr auto record<PlannerSettings> = dataclass("PlannerSettings",
    field("tracking_margin", &PlannerSettings::tracking_margin),
    field("cable_trail", &PlannerSettings::cable_trail),
    field("max_tracking_error", &PlannerSettings::max_tracking_error),
    field("max_wind", &PlannerSettings::max_wind));
template <> inline constexpr auto record<PhysicsSettings> = dataclass("PhysicsSettings",
    field("wind", &PhysicsSettings::wind), field("gust", &PhysicsSettings::gust),
    field("odometry_noise", &PhysicsSettings::odometry_noise),
    field("controller", &PhysicsSettings::controller));
template <> inline constexpr auto record<GeoPoint> = dataclass("GeoPoint",
    field("lat", &GeoPoint::lat), field("lon", &GeoPoint::lon));
template <> inline constexpr auto record<Scenario> = dataclass("Scenario",
    field("workspace", &Scenario::workspace), field("obstacles", &Scenario::obstacles),
    field("robots", &Scenario::robots), field("mission", &Scenario::mission),
    field("network", &Scenario::network), field("events", &Scenario::events),
    field("planner", &Scenario::planner), field("physics", &Scenario::physics),
    field("tether_model", &Scenario::tether_model), field("origin", &Scenario::origin));

template <> inline constexpr auto record<Track> = dataclass("Track",
    field("robot", &Track::robot), field("t", &Track::t), field("position", &Track::position),
    field("velocity", &Track::velocity), field("acceleration", &Track::acceleration));
template <> inline constexpr auto record<Log> = dataclass("Log",
    field("tracks", &Log::tracks), field("has_altitude", &Log::has_altitude));
template <> inline constexpr auto record<Fault> = dataclass("Fault",
    field("kind", &Fault::kind), field("t", &Fault::t), field("robots", &Fault::robots),
    field("message", &Fault::message));
template <> inline constexpr auto record<PhysicsVerdict> = dataclass("PhysicsVerdict",
    field("tangled", &PhysicsVerdict::tangled), field("robots", &PhysicsVerdict::robots));
template <> inline constexpr auto record<Verdict> = dataclass("Verdict",
    field("ok", &Verdict::ok), field("faults", &Verdict::faults), field("notes", &Verdict::notes),
    field("not_checked", &Verdict::not_checked), field("mission_time_s", &Verdict::mission_time_s),
    field("mean_distance_m", &Verdict::mean_distance_m),
    field("max_cable_used", &Verdict::max_cable_used), field("min_gap_m", &Verdict::min_gap_m),
    field("physics", &Verdict::physics));
template <> inline constexpr auto record<Status> = dataclass("Status",
    field("activity", &Status::activity), field("robots", &Status::robots),
    field("shortfall", &Status::shortfall), field("impossible", &Status::impossible),
    field("message", &Status::message), field("margin", &Status::margin));
template <> inline constexpr auto record<Timing> = dataclass("Timing",
    field("mean", &Timing::mean), field("p50", &Timing::p50), field("p99", &Timing::p99),
    field("max", &Timing::max));
template <> inline constexpr auto record<Result> = dataclass("Result",
    field("success", &Result::success), field("mission_time_s", &Result::mission_time_s),
    field("verdict", &Result::verdict), field("planned", &Result::planned),
    field("flown", &Result::flown), field("statuses", &Result::statuses),
    field("replans", &Result::replans), field("replan_ms", &Result::replan_ms));

/// An enum's names, in the order of its values.
template <class T> inline constexpr auto names = nullptr;
template <> inline constexpr std::array<std::string_view, 2> names<Rule>{"layered", "paper"};
template <> inline constexpr std::array<std::string_view, 2> names<TetherModel>{"slack", "taut"};
template <> inline constexpr std::array<std::string_view, 3> names<Startup>{
    "at_start", "cable_straight", "recover"};
template <> inline constexpr std::array<std::string_view, 5> names<Event::Action>{
    "goals", "stop", "resume", "fail", "retire"};
template <> inline constexpr std::array<std::string_view, 2> names<PhysicsSettings::Controller>{
    "precise", "stock"};
// clang-format on

template <class T>
concept Named = requires {
  names<T>.size();
};

}  // namespace tetherplan::python
