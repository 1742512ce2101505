#pragma once

#include <span>
#include <string>
#include <vector>

#include "physics/outcome.hpp"
#include "tetherplan/agent.hpp"
#include "tetherplan/check.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::report {

/// The robot has this status from `t` until its next change.
struct StatusChange {
  double t = 0;
  Status status;
};

/// What the robot had committed to fly at `t`, sampled from there to where it comes to rest.
/// It is shown until the robot's next plan. About two a second, of about 12 points, are enough.
struct Plan {
  double t = 0;
  std::vector<Vec3> points;
};

struct Replan {
  double t = 0;
  double cpu_ms = 0;
};

/// What one robot's planner did. Each list is in order of time, and may be empty.
struct History {
  std::vector<StatusChange> statuses;
  std::vector<Plan> plans;
  std::vector<Replan> replans;
};

/// One line of the summary under the verdict, such as {"Seed", "3"}.
struct Fact {
  std::string label;
  std::string value;
};

/// Everything that a report shows. Times are on the log's clock. Nothing needs thinning first.
struct Input {
  const Scenario& scenario;
  const Verdict& verdict;
  const Log& log;                           ///< The planned motion, or the log that was checked.
  const Log* flown = nullptr;               ///< With physics: the vehicles' true motion.
  std::span<const History> histories;       ///< In the scenario's order. Empty for a bare log.
  const PhysicsOutcome* physics = nullptr;  ///< With physics: the simulated cables.
  std::string title;                        ///< Such as the scenario's file name.
  std::vector<Fact> facts;                  ///< Beyond the verdict's: the rule, the seed.
};

/// The whole of report.html: one page that needs no other file. See docs/report.md.
/// @pre `verdict` is what `check` said of `scenario` and `flown`, or `log` without it.
std::string html(const Input& input);

}  // namespace tetherplan::report
