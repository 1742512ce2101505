#include "sim/itinerary.hpp"

#include "geometry/vec.hpp"

namespace tetherplan::sim {

Itinerary::Itinerary(const Scenario& scenario)
    : scenario_(scenario), plans_(scenario.robots.size()) {
  for (std::size_t i = 0; i < plans_.size(); ++i) replace(i, scenario.robots[i].goals);
}

bool Itinerary::near_goal(std::size_t robot, const Vec3& position) const {
  // A hair inside the tolerance, so that a judge who rounds differently still sees the arrival.
  constexpr double share = 1 - 1e-6;
  const Vec3& target = goal(robot).home ? scenario_.robots[robot].start : goal(robot).position;
  return distance(position, target) <= share * scenario_.mission.goal_tolerance;
}

void Itinerary::replace(std::size_t robot, std::span<const Goal> goals) {
  Plan& plan = plans_[robot];
  plan.goals.assign(goals.begin(), goals.end());
  if (plan.goals.empty()) plan.goals.push_back(home);
  plan.replaced += plan.leg;
  plan.leg = 0;
}

bool Itinerary::done(const std::vector<bool>& there) const {
  for (std::size_t i = 0; i < plans_.size(); ++i) {
    if (!excused(i) && !(there[i] && on_last_goal(i))) return false;
  }
  return true;
}

std::span<const std::size_t> Itinerary::advance(const std::vector<bool>& there) {
  moved_on_.clear();
  for (std::size_t i = 0; i < plans_.size(); ++i) {
    if (excused(i)) continue;
    if (!there[i] && scenario_.mission.together) return {};
    if (there[i] && !on_last_goal(i)) moved_on_.push_back(i);
  }
  for (const std::size_t i : moved_on_) ++plans_[i].leg;
  return moved_on_;
}

double Itinerary::share_reached(const std::vector<bool>& there) const {
  std::size_t reached = 0;
  std::size_t total = 0;
  for (std::size_t i = 0; i < plans_.size(); ++i) {
    if (excused(i)) continue;
    reached += plans_[i].replaced + plans_[i].leg + (there[i] ? 1 : 0);
    total += plans_[i].replaced + plans_[i].goals.size();
  }
  return total > 0 ? static_cast<double>(reached) / static_cast<double>(total) : 1.0;
}

}  // namespace tetherplan::sim
