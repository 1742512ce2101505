#include "agent/goal_review.hpp"

#include "cable/factory/make_cable_model.hpp"
#include "coordination/status.hpp"
#include "route/route_planner.hpp"

namespace tetherplan {
namespace {

std::optional<BriefStatus> flaw_on_the_ground(const MappedWorld& world, int robot,
                                              CableModel& model, const Goal& goal) {
  using Outcome = ExhaustiveSearch::Outcome;
  const Roadmap& roadmap = world.roadmap(robot);
  GoalRegion target(world.team, robot, roadmap);
  const auto flaw = target.set(goal.position, {}, goal.home, flat(world.team[robot].start));
  if (flaw != GoalRegion::Flaw::none) return status_of(flaw, target);
  const Motion at_start(world.team, robot);
  ExhaustiveSearch search(world.team, roadmap, model, at_start, target, thorough_moves(roadmap));
  Outcome outcome = Outcome::unfinished;
  while (outcome == Outcome::unfinished) outcome = search.work();
  return outcome == Outcome::found ? std::nullopt : std::optional(status_of(outcome, search));
}

std::optional<BriefStatus> flaw_in_the_air(const World& world, int robot, const Goal& goal) {
  const std::optional<AirFlaw> flaw = AirGoal::of(world.team, robot, goal.position).flaw;
  return flaw ? std::optional(status_of(*flaw)) : std::nullopt;
}

}  // namespace

std::vector<UnreachableGoal> unreachable_goals(const MappedWorld& world, const Scenario& scenario) {
  std::vector<UnreachableGoal> found;
  for (int robot = 0; robot < world.team.size(); ++robot) {
    const std::unique_ptr<CableRule> rule = make_cable_rule(world, robot);
    CableModel* model = rule->on_the_ground();
    const std::vector<Goal>& goals = scenario.robots[robot].goals;
    for (int k = 0; k < std::ssize(goals); ++k) {
      const Goal goal{goals[k].home ? world.team[robot].start : goals[k].position - world.origin,
                      goals[k].home};
      const std::optional<BriefStatus> flaw = model != nullptr
                                                  ? flaw_on_the_ground(world, robot, *model, goal)
                                                  : flaw_in_the_air(world, robot, goal);
      if (flaw) found.push_back({robot, k, describe(world, *flaw)});
    }
  }
  return found;
}

std::optional<std::string> why_not_shared(const World& world, int robot, Vec3 goal, int other,
                                          Vec3 other_goal) {
  const Team& team = world.team;
  if (!team[robot].reel.holds_cable()) {
    const auto clash =
        clash_between(team, robot, goal - world.origin, other, other_goal - world.origin);
    if (!clash) return std::nullopt;
    return clash->describe(world.names[robot], world.names[other]);
  }
  // A goal that cannot be had at all has a message of its own.
  const AirGoal own = AirGoal::of(team, robot, goal - world.origin);
  const AirGoal theirs = AirGoal::of(team, other, other_goal - world.origin);
  if (own.flaw || theirs.flaw || team[other].is_home(theirs.spot) ||
      can_share(team, robot, own.spot, Passage::at(team[other], theirs.spot))) {
    return std::nullopt;
  }
  return "for " + world.names[robot] + ", " +
         clash_with(team, robot, own.spot, other, theirs.spot).describe(world.names);
}

}  // namespace tetherplan
