#pragma once

#include "agent/navigator.hpp"
#include "coordination/air_coordinator.hpp"
#include "local/air_planner.hpp"

namespace tetherplan {

/// Steers a robot whose cable is taut.
class AirNavigator : public Navigator {
 public:
  AirNavigator(const Parts& parts, CableRule& rule);

  GoalChange set_goal(const Goal& goal) override;
  void hold(bool held) override { coordinator_.hold(held); }
  void forget_routes() override { coordinator_.forget_route(); }
  bool attend(const LocalQuery& query) override;
  std::optional<Draft> replan(const LocalQuery& query, MotionPlan& plan) override;
  std::optional<Draft> replan_alone(const LocalQuery& query, MotionPlan& plan) override;
  void advance() override;

  const Intent& intent() const override { return coordinator_.intent(); }
  bool take_news() override { return coordinator_.take_news(); }
  const Claim* current() const override { return coordinator_.current(); }
  bool settled() const override { return coordinator_.goal().settled() || !intent().has_goal; }
  const std::optional<BriefStatus>& reason() const override { return coordinator_.goal().reason(); }
  RobotSet serving(bool /*moving*/) const override { return coordinator_.serving(); }
  BriefStatus why_at_rest() const override;

 private:
  bool is_clear_to(Vec3 corner);
  std::optional<Draft> retreat(const LocalQuery& query, Vec3 corner, MotionPlan& plan);

  Parts parts_;
  AirCoordinator coordinator_;
  AirPlanner planner_;
  LocalResult draft_;                 ///< Of the latest proposal.
  double cruising_from_ = -infinity;  ///< The start of the committed motion, if it is a cruise.
};

}  // namespace tetherplan
