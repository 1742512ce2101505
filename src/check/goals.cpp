#include "check/goals.hpp"

#include <fmt/format.h>

#include "check/motion.hpp"

namespace tetherplan::checker {
namespace {

std::span<const Goal> or_home(const std::vector<Goal>& goals) {
  return goals.empty() ? std::span<const Goal>(&home, 1) : std::span<const Goal>(goals);
}

}  // namespace

GoalJudge::GoalJudge(const Flight& flight, const Cables* cables, Doubt doubt)
    : flight_(&flight), cables_(cables), doubt_(doubt) {
  for (const Robot& robot : flight.scenario.robots) errands_.push_back({or_home(robot.goals)});
  for (const Event& event : flight.scenario.events) {
    if (event.at <= flight.scenario.mission.time_limit) pending_.push_back(&event);
  }
  std::stable_sort(pending_.begin(), pending_.end(),
                   [](const Event* a, const Event* b) { return a->at < b->at; });
  std::reverse(pending_.begin(), pending_.end());
}

// Stops change when a robot arrives, but not where it has to.
void GoalJudge::apply(const Event& event) {
  for (int robot = 0; robot < flight_->size(); ++robot) {
    if (flight_->scenario.robots[robot].name != event.robot) continue;
    Errand& errand = errands_[robot];
    errand.failed |= event.action == Event::Action::fail;
    errand.retired |= event.action == Event::Action::retire;
    if (event.action == Event::Action::goals && !errand.retired) {
      errand.goals = or_home(event.goals);
      errand.leg = 0;
      errand.done = false;
      finished_.reset();
    }
  }
}

Vec3 GoalJudge::target(int robot) const {
  const Goal& goal = errands_[robot].goals[errands_[robot].leg];
  return goal.home ? flight_->scenario.robots[robot].start : goal.position;
}

// Landing after the last goal is not leaving it.
bool GoalJudge::has_come_down(int robot) const {
  const Member& member = flight_->members[robot];
  return errands_[robot].done && member.landing && member.landing->in_place &&
         now_ >= member.track->t[member.landing->first];
}

// Coarse samples may fall on both sides of a goal that the robot only touched.
bool GoalJudge::near_goal(int robot, const Fix& fix) const {
  if (has_come_down(robot)) return true;
  const double off = flight_->apart(fix.position, target(robot));
  const double tolerance = flight_->scenario.mission.goal_tolerance;
  if (doubt_ == Doubt::not_yet) return off <= (1 - 1e-6) * tolerance;
  const bool passing = fix.stride > 0 && !errands_[robot].on_last_leg();
  const double unseen = passing ? fix.stride / 2 + fix.sag : 0;
  return off <= tolerance + flight_->members[robot].slack + unseen;
}

bool GoalJudge::on_goal(int robot, const Fix& fix) const {
  const Errand& errand = errands_[robot];
  if (!near_goal(robot, fix)) return false;
  return !errand.goals[errand.leg].home || cables_ == nullptr || cables_->is_free(robot);
}

void GoalJudge::observe(double time, std::span<const Fix> fixes) {
  now_ = time;
  const double elapsed = time - flight_->ticks.front();
  constexpr double clock_rounding = 1e-6;
  for (; !pending_.empty() && pending_.back()->at <= elapsed + clock_rounding;
       pending_.pop_back()) {
    apply(*pending_.back());
  }
  if (finished_) return;
  bool all_there = true;
  bool all_on_last_leg = true;
  for (int robot = 0; robot < flight_->size(); ++robot) {
    Errand& errand = errands_[robot];
    if (errand.retired) continue;
    errand.there = on_goal(robot, fixes[robot]);
    errand.done |= errand.there && errand.on_last_leg();
    all_there &= errand.there;
    all_on_last_leg &= errand.on_last_leg();
  }
  if (all_there && all_on_last_leg) finished_ = std::max(0.0, time - flight_->lift_off);
  for (Errand& errand : errands_) {
    const bool moves_on = flight_->scenario.mission.together ? all_there : errand.there;
    if (moves_on && !errand.on_last_leg()) ++errand.leg;
  }
}

/// Empty if the robot has done its part so far.
std::string GoalJudge::shortcoming(int robot, const Fix& fix) const {
  const Errand& errand = errands_[robot];
  if (!near_goal(robot, fix)) {
    return fmt::format("ends {:.2f} m from goal {} of {}{}",
                       flight_->apart(fix.position, target(robot)), errand.leg + 1,
                       errand.goals.size(), errand.failed ? ": it failed and was not retired" : "");
  }
  if (!on_goal(robot, fix)) return "ends on its start, but its cable is not free";
  if (finished_ && !ends_at_rest(flight_->members[robot])) return "is not at rest at the end";
  return {};
}

void GoalJudge::conclude(Findings& findings) const {
  const double end = flight_->ticks.back();
  Playhead playhead(*flight_);
  const std::span<const Fix> fixes = playhead.seek(end);
  for (int robot = 0; robot < flight_->size(); ++robot) {
    if (errands_[robot].retired) {
      findings.note({robot}, "was retired, and is excused from its goals");
    } else if (const std::string what = shortcoming(robot, fixes[robot]); !what.empty()) {
      findings.fault("mission", end, {robot}, what);
    }
  }
  if (!pending_.empty()) {
    findings.verdict.notes.push_back(
        fmt::format("the log ends before the event at {:g} s", pending_.back()->at));
  }
  const double limit = flight_->scenario.mission.time_limit;
  if (!finished_) {
    if (!findings.has("mission")) findings.fault("mission", end, {}, "goals are left at the end");
  } else if (*finished_ > limit + rounding) {
    findings.fault(
        "mission", flight_->lift_off + limit, {},
        fmt::format("the mission takes {:.2f} s; time_limit is {:g}", *finished_, limit));
  }
  findings.verdict.mission_time_s = finished_;
}

}  // namespace tetherplan::checker
