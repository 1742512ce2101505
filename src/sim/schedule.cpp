#include "sim/schedule.hpp"

#include <algorithm>

#include "sim/team.hpp"

namespace tetherplan::sim {

Schedule::Schedule(const Scenario& scenario) {
  for (const Event& event : scenario.events) {
    if (event.at <= scenario.mission.time_limit) coming_.push_back(&event);
  }
  // The events lie in one array, so their addresses give the scenario's order.
  std::ranges::sort(coming_, [](const Event* a, const Event* b) {
    return a->at != b->at ? a->at > b->at : a > b;
  });
}

const Event* Schedule::take_due(double now) {
  if (coming_.empty() || coming_.back()->at > now + same_time) return nullptr;
  const Event* event = coming_.back();
  coming_.pop_back();
  return event;
}

bool Schedule::has(Event::Action action) const {
  return std::ranges::any_of(coming_, [&](const Event* event) { return event->action == action; });
}

bool Schedule::has(Event::Action action, std::string_view robot) const {
  return std::ranges::any_of(coming_, [&](const Event* event) {
    return event->action == action && (event->robot.empty() || event->robot == robot);
  });
}

}  // namespace tetherplan::sim
