#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "physics/outcome.hpp"
#include "report/report.hpp"
#include "sim/link.hpp"
#include "sim/timing.hpp"
#include "tetherplan/simulate.hpp"

/// The mission loop by itself, for hosts that fly many missions and write no files.
namespace tetherplan::sim {

/// Why the simulation stopped.
enum class Ending {
  finished,    ///< Every robot was on its last goal.
  impossible,  ///< Some robot could never reach its goal.
  time_limit,
};

std::string_view to_string(Ending ending);

/// All that a simulated mission leaves behind. Robots are in the scenario's order.
struct Flight {
  Ending ending = Ending::time_limit;
  double end_time_s = 0;  ///< Of the last sample.
  Log planned;            ///< Rounded as in the CSV.
  std::optional<Log> flown;
  std::optional<PhysicsOutcome> physics;
  std::vector<Status> statuses;            ///< At the end.
  std::vector<report::History> histories;  ///< Empty unless `FlightOptions::record`.
  std::vector<ReplanTime> replans;
  MessageCounts messages;
};

struct FlightOptions {
  SimulateOptions simulation;
  bool record = false;  ///< Keeps the statuses and plans that a report shows.
  /// Treats the time as up after this long with no event and no more goals reached than before [s].
  std::optional<double> patience;
  /// Saves building it again for each seed. It must be of this scenario, rule and physics.
  std::shared_ptr<const MappedWorld> world;
  /// Called at each logged sample.
  std::function<void(double time, std::span<const Agent> agents)> watch;
  /// Called in an agent's step, before each replan that `Flight::replans` lists.
  std::function<void(const Agent& agent)> before_replan;
};

/// Flies the mission. All but the CPU times depends only on the scenario and the options.
/// @pre The scenario is valid.
Flight fly(const Scenario& scenario, const FlightOptions& options);

/// The workspace binds the setpoints, and a vehicle on its edge may be outside by its margins. This
/// is the scenario that vehicles are held to.
Scenario with_room_for_vehicles(Scenario scenario);

/// What `check` says of the flight. With physics it judges the flown motion and the simulated
/// cables, and holds the planned motion to the limits.
Verdict judge(const Scenario& scenario, const Flight& flight);

}  // namespace tetherplan::sim
