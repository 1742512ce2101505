#pragma once

#include "agent/navigator.hpp"
#include "coordination/coordinator.hpp"
#include "local/local_planner.hpp"

namespace tetherplan {

/// Steers a robot whose cable is dragged over the ground.
class GroundNavigator : public Navigator {
 public:
  GroundNavigator(const Parts& parts, CableModel& model);

  GoalChange set_goal(const Goal& goal) override;
  void hold(bool held) override { coordinator_.hold(held); }
  void forget_routes() override;
  bool attend(const LocalQuery& query) override;
  std::optional<Draft> replan(const LocalQuery& query, MotionPlan& plan) override;
  void advance() override;
  bool can_shorten(const LocalQuery& query) const override { return planner_.can_brake(query); }
  LocalResult shorten(const LocalQuery& query, MotionPlan& plan) override;

  const Intent& intent() const override { return coordinator_.intent(); }
  bool take_news() override { return coordinator_.take_news(); }
  const Claim* current() const override { return coordinator_.current(); }
  bool settled() const override;
  const std::optional<BriefStatus>& reason() const override { return coordinator_.goal().reason(); }
  RobotSet serving(bool moving) const override;
  BriefStatus why_at_rest() const override;

  /// The moves and pieces that its searches have tried.
  std::uint64_t work_done() const { return routes_.moves() + planner_.pieces_tried(); }

 private:
  int robot_;
  ReplanObserver* observer_;
  RoutePlanner routes_;
  Coordinator coordinator_;
  LocalPlanner planner_;
  LocalResult draft_;                 ///< Of the latest proposal.
  RobotSet held_by_;                  ///< Who kept the latest replan from going further.
  double cruising_from_ = -infinity;  ///< The start of the committed motion, if it is a cruise.
};

}  // namespace tetherplan
