#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tetherplan/scenario.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan {

/// One robot's samples, in order of time. Robots need not share their times.
struct Track {
  std::string robot;
  std::vector<double> t;
  std::vector<Vec3> position;
  std::vector<Vec3> velocity;      ///< Empty if the log has none.
  std::vector<Vec3> acceleration;  ///< Empty if the log has none.
};

/// A flight, by this planner or any other.
struct Log {
  std::vector<Track> tracks;
  bool has_altitude = true;  ///< False if the log has no z, which then reads as 0.
};

/// Reads a CSV log. See docs/checking.md.
/// @throws Error with the file, line, column and reason.
Log load_log(const std::filesystem::path& file);

struct Fault {
  std::string kind;  ///< Such as "hook", "collision" or "length". See docs/checking.md.
  double t = 0;      ///< When it began [s].
  std::vector<std::string> robots;
  std::string message;
};

/// What the final pull on the simulated cables showed.
struct PhysicsVerdict {
  bool tangled = false;
  std::vector<std::string> robots;  ///< Those whose cables are tangled.
};

struct Verdict {
  bool ok = false;  ///< The mission was finished with no fault.
  std::vector<Fault> faults;
  std::vector<std::string> notes;        ///< Worth knowing, but not a fault.
  std::vector<std::string> not_checked;  ///< What the log's columns or rate cannot show.
  std::optional<double> mission_time_s;  ///< Unset if the mission was not finished.
  double mean_distance_m = 0;            ///< Travelled by each robot.
  double max_cable_used = 0;             ///< As a share of the robot's `tether_length`.
  std::optional<double> min_gap_m;       ///< Between two robots' rims. Unset for one robot.
  std::optional<PhysicsVerdict> physics;
};

struct CheckOptions {
  bool physics = false;  ///< Also drags simulated cables along the flight, then pulls on them.
};

/// Judges a flight, with cable logic that shares nothing with the planner's.
/// @throws Error if the scenario is invalid or the log's robots are not the scenario's.
Verdict check(const Scenario& scenario, const Log& log, const CheckOptions& options = {});

}  // namespace tetherplan
