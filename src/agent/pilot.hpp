#pragma once

#include <memory>
#include <optional>
#include <span>

#include "agent/navigator.hpp"
#include "agent/planner.hpp"
#include "agent/tracker.hpp"

namespace tetherplan {

/// What is behind `Agent`: it runs the parts in order, in the planner's own coordinates.
class Pilot {
 public:
  Pilot(std::shared_ptr<const World> world, int robot, const AgentOptions& options,
        ReplanObserver* observer);

  void set_goal(const Goal& goal);
  void stop(bool stopped) { stopped_ = stopped; }
  void retire(int robot);
  void observe(double time, Vec3 position) { tracker_.observe(time, position); }
  Receipt receive(double now, std::span<const std::uint8_t> message);
  std::span<const std::uint8_t> step(double now);

  Hindrance activity() const;
  const World& world() const { return *world_; }
  int robot() const { return robot_; }
  double now() const { return now_; }
  const Agreement& agreement() const { return agreement_; }
  const Navigator& navigator() const { return navigator_; }
  const Tracker& tracker() const { return tracker_; }
  const Guide& guide() const { return guide_; }
  const Planner& planner() const { return planner_; }

 private:
  std::optional<Activity> reason_to_hold() const;
  void settle_proposal();
  void tick();
  void brake();
  void replan();

  std::shared_ptr<const World> world_;
  int robot_;
  ReplanObserver* observer_;
  std::unique_ptr<CableRule> rule_;
  Agreement agreement_;
  Tracker tracker_;
  Lookout lookout_;
  Guide guide_;
  Navigator navigator_;
  Planner planner_;

  double now_ = 0;
  double phase_;  ///< Of the ticks, as a share of their period.
  std::optional<double> next_tick_;
  bool stopped_ = false;
  bool new_goal_ = false;
  bool alarmed_ = false;  ///< A robot that is adrift stands in the committed motion's way.
  bool braking_ = false;  ///< The proposal leaves the route.
  Planner::Draft draft_;
  double goal_at_ = 0;  ///< When the goal was set.
  double gave_way_until_ = -infinity;
  double cruising_from_ = -infinity;  ///< The start of the committed motion, if it is a cruise.
};

}  // namespace tetherplan
