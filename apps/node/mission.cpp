#include "node/mission.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "node/digest.hpp"

namespace tetherplan::node {
namespace {

/// How long a stay must last to count: longer than clocks differ, and than a log's step [s].
constexpr double shortest_stay = 0.2;

bool long_enough(const std::optional<Progress::Stay>& stay) {
  return stay && stay->until - stay->since >= shortest_stay;
}

std::optional<Progress::Stay> overlap(const std::optional<Progress::Stay>& a,
                                      const std::optional<Progress::Stay>& b) {
  if (!a || !b) return std::nullopt;
  return Progress::Stay{std::max(a->since, b->since), std::min(a->until, b->until)};
}

}  // namespace

std::uint32_t mission_digest(const Scenario& scenario) {
  std::string text = scenario.mission.together ? "together" : "apart";
  const auto add = [&text](Vec3 p) { text += fmt::format(" {} {} {}", p.x, p.y, p.z); };
  for (const Robot& robot : scenario.robots) {
    text += fmt::format("\n{} {} {}", robot.name, robot.base.x, robot.base.y);
    add(robot.start);
    for (const Goal& goal : robot.goals) add(goal.home ? robot.start : goal.position);
  }
  return digest(text);
}

MissionFlight::MissionFlight(const Scenario& scenario, std::size_t robot, std::uint32_t leg)
    : robot_(robot), together_(scenario.mission.together), goals_(scenario.robots[robot].goals) {
  if (goals_.empty()) goals_.push_back(home);
  for (const Robot& each : scenario.robots) {
    legs_.push_back(std::max(1U, static_cast<std::uint32_t>(each.goals.size())));
  }
  if (together_) std::ranges::fill(legs_, std::ranges::max(legs_));
  progress_ = {.mission = mission_digest(scenario), .leg = std::min(leg, legs_[robot])};
}

void MissionFlight::update(double now, bool on_goal, std::span<const Teammate> team) {
  awaited_.clear();
  if (done()) return;
  if (on_goal) {
    progress_.stay = {progress_.stay ? progress_.stay->since : now, now};
  } else {
    progress_.stay.reset();
  }
  const bool waits_for_team = together_ || progress_.leg + 1 == legs_[robot_];
  if (waits_for_team ? team_is_ready(team) : long_enough(progress_.stay)) {
    ++progress_.leg;
    awaited_.clear();
    progress_.stay.reset();
  }
}

bool MissionFlight::team_is_ready(std::span<const Teammate> team) {
  auto shared = progress_.stay;
  for (std::size_t i = 0; i < team.size(); ++i) {
    const auto& beacon = team[i].beacon;
    if (i == robot_ || team[i].retired || (beacon && !beacon->progress)) continue;
    std::optional<Progress::Stay> stay;
    if (beacon && beacon->progress && beacon->progress->mission == progress_.mission) {
      const std::uint32_t leg = together_ ? progress_.leg : legs_[i] - 1;
      if (beacon->progress->leg > leg) return true;
      if (beacon->progress->leg == leg) stay = beacon->progress->stay;
    }
    shared = overlap(shared, stay);
    const auto with_this = overlap(progress_.stay, stay);
    if (progress_.stay && (!with_this || with_this->until < with_this->since - shortest_stay)) {
      awaited_.push_back(i);
    }
  }
  return long_enough(shared);
}

Goal MissionFlight::goal() const {
  return goals_[std::min<std::size_t>(progress_.leg, goals_.size() - 1)];
}

std::string MissionFlight::describe() const {
  return done() ? "done" : fmt::format("goal {} of {}", progress_.leg + 1, legs_[robot_]);
}

}  // namespace tetherplan::node
