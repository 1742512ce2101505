#pragma once

#include <optional>
#include <vector>

#include "coordination/goal_pursuit.hpp"

namespace tetherplan {

/// A peer's route that this robot stands in the way of, and that comes first in the queue.
struct Request {
  const Peer* peer = nullptr;
  const Claim* claim = nullptr;
};

/// Gives way. It finds a refuge, which is a place that leaves other robots' lanes open, and keeps
/// the route there as the intent's refuge claim.
class RefugeSeeker {
 public:
  RefugeSeeker(const TeamView& view, Intent& intent, const GoalPursuit& goal, SceneBuilder& scenes,
               RoutePlanner& routes);

  /// The one that comes first in the queue, if there is any.
  std::optional<Request> first_request() const;

  /// Claims a route to a refuge, unless it has found none yet or anchored robots pin it.
  void answer(double now, const Request& request, const Urgency& urgency);

  /// Whether to fly on to the refuge, though the robot is out of the way already. It does while
  /// the goal that it served is still being pursued, and nobody has to move for that.
  bool worth_finishing(double now, const Urgency& urgency);

  /// Whom it last gave way to.
  int yielding_to() const { return yielding_to_; }

 private:
  /// What a refuge leaves open, from least to most.
  enum class Scope {
    request,       ///< The lane of the request.
    served_goal,   ///< Every lane that serves the same goal.
    way_back,      ///< And its own way back, so that it need not move those robots in turn.
    earlier_goals  ///< And the lanes of earlier goals.
  };

  bool is_pursued(const Priority& priority) const;
  void gather_conditions(const Priority& priority, const Request& request, Scope scope);
  EndCondition way_back_from(const Lane& lane) const;
  bool seek(double now, const Priority& priority, const Request& request, const Urgency& urgency);
  bool change_level(const RouteContext& context, const Priority& priority, const Request& request);

  TeamView view_;
  Intent& intent_;
  Claim& claim_;
  const GoalPursuit& goal_;
  SceneBuilder& scenes_;
  RoutePlanner& routes_;

  int yielding_to_;
  Scope scope_ = Scope::request;     ///< Of the claimed refuge.
  std::optional<Scope> next_scope_;  ///< Of a search that goes on at the next tick.
  double searched_at_ = -infinity;
  Route candidate_;
  std::vector<EndCondition> conditions_;
};

}  // namespace tetherplan
