#include "tetherplan/check.hpp"

#include <fmt/format.h>

#include <map>

#include "check/cables.hpp"
#include "check/clearance.hpp"
#include "check/flown.hpp"
#include "check/goals.hpp"
#include "check/motion.hpp"
#include "check/taut_cables.hpp"
#include "physics/replay.hpp"

namespace tetherplan {
namespace checker {
namespace {

/// Judges the cables' lengths and hooks, tick by tick.
class CableJudge {
 public:
  CableJudge(const Flight& flight, const Cables& cables, Findings& findings)
      : flight_(flight), cables_(cables), findings_(findings) {}

  void observe(double time, std::span<const Fix> fixes) {
    for (int robot = 0; robot < flight_.size(); ++robot) length(time, robot, fixes[robot]);
    for (const Hook& found : cables_.hooks()) hook(time, found);
  }

  /// `misses_obstacles` is what `judge_clearance` returned.
  void conclude(bool misses_obstacles) {
    for (const auto& [robots, worst] : deepest_) {
      if (worst.depth > brush_depth(robots) || worst.depth <= rounding) continue;
      findings_.note(robots, fmt::format("brush each other's cables at t = {:.2f} s, {:.2f} m deep",
                                         worst.time, worst.depth));
    }
    if (flight_.size() < 2 || findings_.has("hook")) return;
    const auto plaited = misses_obstacles ? cables_.plaited() : std::nullopt;
    if (!plaited) {
      findings_.verdict.not_checked.push_back(
          fmt::format("plaits: {}", misses_obstacles ? "the cables do not end in layers"
                                                     : "a robot's way cuts through an obstacle"));
    } else if (!plaited->empty()) {
      findings_.fault("hook", flight_.ticks.back(), *plaited, "leave their cables plaited");
    }
  }

 private:
  struct Moment {
    double time = 0;
    double depth = 0;
  };

  void length(double time, int robot, const Fix& fix) {
    const Member& member = flight_.members[robot];
    const double available = member.robot->tether_length;
    const double needed = cables_.needed(robot, fix.position.z);
    double& most_used = findings_.verdict.max_cable_used;
    most_used = std::max(most_used, needed / available);
    if (needed <= available + member.slack + fix.doubt) return;
    findings_.fault(
        "length", time, {robot},
        fmt::format("needs {:.3f} m of cable; tether_length is {:g}", needed, available), needed);
  }

  /// A hook no deeper than this is a brush between two bodies [m].
  double brush_depth(const std::vector<int>& robots) const {
    double radius = 0;
    for (const int robot : robots) radius = std::max(radius, flight_.members[robot].robot->radius);
    return 2 * radius;
  }

  void hook(double time, const Hook& found) {
    Moment& worst = deepest_[found.robots];
    if (found.depth <= worst.depth) return;
    worst = {time, found.depth};
    if (found.depth <= brush_depth(found.robots)) return;
    findings_.fault("hook", time, found.robots,
                    std::isinf(found.depth)
                        ? "twist their cables round each other"
                        : fmt::format("hook their cables, {:.2f} m deep", found.depth),
                    found.depth);
  }

  const Flight& flight_;
  const Cables& cables_;
  Findings& findings_;
  std::map<std::vector<int>, Moment> deepest_;
};

/// Plays the flight to `before_goals`, which advances `cables` if there are any, and to the goals.
template <class Observer>
GoalJudge follow_goals(const Flight& flight, const Cables* cables, const Observer& before_goals) {
  // Whether a team had arrived just before one robot got new goals decides where the others go
  // next.
  GoalJudge eager(flight, cables, GoalJudge::Doubt::arrived);
  GoalJudge strict(flight, cables, GoalJudge::Doubt::not_yet);
  Playhead playhead(flight);
  for (const double time : flight.ticks) {
    const std::span<const Fix> fixes = playhead.seek(time);
    before_goals(time, fixes);
    eager.observe(time, fixes);
    strict.observe(time, fixes);
  }
  return strict.finished() && !eager.finished() ? strict : eager;
}

void judge_slack(const Flight& flight, Findings& findings) {
  const bool misses_obstacles = judge_clearance(flight, findings);
  Cables cables(flight.scenario);
  CableJudge cable_judge(flight, cables, findings);
  const GoalJudge goals =
      follow_goals(flight, &cables, [&](double time, std::span<const Fix> fixes) {
        cables.advance(fixes);
        cable_judge.observe(time, fixes);
      });
  cable_judge.conclude(misses_obstacles);
  goals.conclude(findings);
}

void judge_taut(const Flight& flight, Findings& findings) {
  const physics::Prisms prisms(flight.scenario.obstacles);
  judge_clearance(flight, prisms, findings);
  judge_taut_cables(flight, prisms, findings);
  follow_goals(flight, nullptr, [](double, std::span<const Fix>) {}).conclude(findings);
}

Verdict judge(const Flight& flight) {
  Findings findings(flight.scenario);
  judge_motion(flight, findings);
  (flight.taut() ? judge_taut : judge_slack)(flight, findings);
  settle(findings.verdict);
  return std::move(findings.verdict);
}

}  // namespace
}  // namespace checker

Verdict check(const Scenario& scenario, const Log& log, const CheckOptions& options) {
  Verdict verdict = checker::judge({scenario, log, checker::Motion::planned});
  if (options.physics) add_physics(verdict, replay_cables(scenario, log));
  return verdict;
}

void add_physics(Verdict& verdict, const PhysicsOutcome& outcome) {
  verdict.physics = outcome.verdict;
  verdict.faults.insert(verdict.faults.end(), outcome.faults.begin(), outcome.faults.end());
  checker::settle(verdict);
}

Verdict check_flown(const Scenario& scenario, const Log& flown) {
  return checker::judge({scenario, flown, checker::Motion::flown});
}

}  // namespace tetherplan
