#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>

#include "agent/navigator.hpp"
#include "agent/pace.hpp"
#include "estimate/cable_tracker.hpp"

namespace tetherplan {

/// What is behind `Agent`: it runs the parts in order, in the planner's own coordinates.
class AgentCore {
 public:
  AgentCore(std::shared_ptr<const MappedWorld> world, int robot, const AgentOptions& options,
            ReplanObserver* observer);

  void set_goal(const Goal& goal);
  void stop(bool stopped);
  void retire(int robot);
  /// @pre Robots reserve space, unless the pace is the default.
  void set_pace(const Pace& pace) { pace_ = pace; }
  void observe(double time, Vec3 position) { tracker_.observe(time, position); }
  Receipt receive(double now, std::span<const std::uint8_t> message);
  std::span<const std::uint8_t> step(double now);

  BriefStatus activity() const;
  SavedState saved_state() const;
  std::uint64_t save_revision() const;
  const MappedWorld& world() const { return *world_; }
  int robot() const { return robot_; }
  double now() const { return now_; }
  const Protocol& protocol() const { return protocol_; }
  const Navigator& navigator() const { return *navigator_; }
  const CableTracker& tracker() const { return tracker_; }

 private:
  std::optional<Activity> reason_to_hold() const;
  BriefStatus why_at_rest() const;
  bool saves_every_step() const { return saved_steps_[1] + 1 == steps_; }
  void settle_proposal();
  void hold_if_needed();
  LocalQuery query(Traffic traffic = {}) const;
  void tick();
  void brake();
  void descend(double altitude);
  void replan();
  void put_forward(const Navigator::Draft& draft);

  std::shared_ptr<const MappedWorld> world_;
  int robot_;
  ReplanObserver* observer_;
  std::unique_ptr<CableRule> rule_;
  Protocol protocol_;
  CableTracker tracker_;
  std::unique_ptr<Navigator> navigator_;

  double now_ = 0;
  double phase_;  ///< Of the ticks, as a share of their period.
  std::optional<double> next_tick_;
  std::int64_t steps_ = 0;
  mutable std::array<std::int64_t, 2> saved_steps_{-2, -2};  ///< The last two that were saved.
  Pace pace_;
  RobotSet below_;  ///< Robots that are in the way of a descent.
  bool stopped_ = false;
  bool new_goal_ = false;
  bool withdrew_ = false;  ///< A proposal, for a new goal, since it last committed one.
  bool alarmed_ = false;   ///< A robot that is adrift stands in the committed motion's way.
  bool braking_ = false;   ///< The proposal leaves the route.
  double goal_at_ = 0;     ///< When the goal was set.
};

}  // namespace tetherplan
