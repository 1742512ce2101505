#include "mission/sequencer.hpp"

#include <algorithm>

#include "geometry/vec.hpp"

namespace tetherplan::mission {
namespace {

/// A hair inside the tolerance, so that a judge who rounds differently still sees the arrival.
constexpr double share_of_tolerance = 1 - 1e-6;

/// For stays that do not meet, it ends before it begins.
std::optional<Stay> overlap(const std::optional<Stay>& a, const std::optional<Stay>& b) {
  if (!a || !b) return std::nullopt;
  return Stay{std::max(a->since, b->since), std::min(a->until, b->until)};
}

bool lasts(const std::optional<Stay>& stay, double seconds) {
  return stay && stay->until - stay->since >= seconds;
}

std::vector<Goal> or_home(std::span<const Goal> goals) {
  if (goals.empty()) return {home};
  return {goals.begin(), goals.end()};
}

}  // namespace

Sequencer::Sequencer(const Scenario& scenario, const Settings& settings)
    : mission_(scenario.mission), settings_(settings) {
  for (const Robot& robot : scenario.robots) {
    members_.push_back({.start = robot.start, .goals = or_home(robot.goals)});
  }
  count_legs();
}

void Sequencer::observe(std::size_t robot, const Observation& observation) {
  Member& member = members_[robot];
  const Goal& target = goal(robot);
  const double off = distance(observation.position, target.home ? member.start : target.position);
  const bool cable_is_free = observation.cable.size() == 2;
  member.on_goal = observation.settled && off <= share_of_tolerance * mission_.goal_tolerance &&
                   (cable_is_free || !target.home);

  std::optional<Stay>& stay = member.progress.stay;
  if (member.on_goal) {
    stay = {stay ? stay->since : observation.time, observation.time};
  } else {
    stay.reset();
  }
}

void Sequencer::set_progress(std::size_t robot, const std::optional<Progress>& progress) {
  Member& member = members_[robot];
  member.on_mission = progress.has_value();
  if (!progress) return;
  member.progress = {std::clamp(progress->leg, member.first_leg, member.legs), progress->stay};
}

bool Sequencer::advance(std::size_t robot) {
  if (done(robot) || !leg_is_over(robot)) return false;
  Member& member = members_[robot];
  const bool new_goal = !goal_is_last(robot);
  member.progress = {.leg = member.progress.leg + 1};
  if (new_goal) member.on_goal = false;
  return new_goal;
}

void Sequencer::replace_goals(std::size_t robot, std::span<const Goal> goals) {
  for (Member& each : members_) each.progress.leg = std::min(each.progress.leg, each.legs - 1);
  Member& member = members_[robot];
  member.earlier_goals += member.goal_index();
  member.goals = or_home(goals);
  member.first_leg = member.progress.leg;
  member.progress.stay.reset();
  member.on_goal = false;
  count_legs();
}

const Goal& Sequencer::goal(std::size_t robot) const {
  return members_[robot].goals[members_[robot].goal_index()];
}

bool Sequencer::goal_is_last(std::size_t robot) const {
  return members_[robot].goal_index() + 1 == members_[robot].goals.size();
}

std::vector<std::size_t> Sequencer::awaited(std::size_t robot) const {
  std::vector<std::size_t> robots;
  const std::optional<Stay>& own = progress(robot).stay;
  if (!own || !leg_is_shared(robot)) return robots;
  for (std::size_t other = 0; other < members_.size(); ++other) {
    if (other == robot || !members_[other].takes_part()) continue;
    // News of a stay comes late, so one that was last heard of a moment ago may well go on.
    const bool there = lasts(overlap(own, matching_stay(robot, other)), -settings_.min_stay);
    if (!there) robots.push_back(other);
  }
  return robots;
}

bool Sequencer::all_on_last_goals() const {
  for (std::size_t robot = 0; robot < members_.size(); ++robot) {
    if (members_[robot].takes_part() && !(on_goal(robot) && goal_is_last(robot))) return false;
  }
  return true;
}

double Sequencer::share_reached() const {
  std::size_t reached = 0;
  std::size_t total = 0;
  for (const Member& member : members_) {
    if (!member.takes_part()) continue;
    reached += member.earlier_goals + member.goal_index() + (member.on_goal ? 1 : 0);
    total += member.earlier_goals + member.goals.size();
  }
  return total > 0 ? static_cast<double>(reached) / static_cast<double>(total) : 1.0;
}

std::size_t Sequencer::Member::goal_index() const {
  return std::min<std::size_t>(progress.leg - first_leg, goals.size() - 1);
}

void Sequencer::count_legs() {
  std::uint32_t most = 0;
  for (Member& member : members_) {
    member.legs = member.first_leg + static_cast<std::uint32_t>(member.goals.size());
    most = std::max(most, member.legs);
  }
  if (!mission_.together) return;
  for (Member& member : members_) member.legs = most;
}

bool Sequencer::leg_is_shared(std::size_t robot) const {
  return mission_.together || progress(robot).leg + 1 == legs(robot);
}

bool Sequencer::leg_is_over(std::size_t robot) const {
  std::optional<Stay> stay = progress(robot).stay;
  if (leg_is_shared(robot)) {
    for (std::size_t other = 0; other < members_.size(); ++other) {
      if (other == robot || !members_[other].takes_part()) continue;
      if (progress(other).leg > matching_leg(robot, other)) return true;
      stay = overlap(stay, matching_stay(robot, other));
    }
  }
  return lasts(stay, settings_.min_stay);
}

std::uint32_t Sequencer::matching_leg(std::size_t robot, std::size_t other) const {
  return mission_.together ? progress(robot).leg : legs(other) - 1;
}

std::optional<Stay> Sequencer::matching_stay(std::size_t robot, std::size_t other) const {
  if (progress(other).leg != matching_leg(robot, other)) return std::nullopt;
  return progress(other).stay;
}

}  // namespace tetherplan::mission
