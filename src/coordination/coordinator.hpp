#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "coordination/scene_builder.hpp"
#include "coordination/status.hpp"
#include "route/mapped_world.hpp"
#include "route/route_planner.hpp"

namespace tetherplan {

/// Decides where the robot goes next: to its goal, or out of another's way. It keeps a route for
/// each, and publishes them as claims. See "Giving way" in docs/guarantee.md.
class Coordinator {
 public:
  Coordinator(const MappedWorld& world, int robot, const Protocol& protocol, SceneBuilder& scenes,
              RoutePlanner& routes, bool layered);

  /// @param goal In the planner's coordinates.
  void set_goal(const Goal& goal);

  /// A held robot claims nothing and gives way to nobody.
  void hold(bool held);

  /// The cheap part of each tick. @return Whether there is anything to plan.
  bool attend(double now);

  /// Brings the routes up to date. @return The claim to fly along, if any.
  const Claim* plan(double now);

  /// The committed motion now ends on the way to this waypoint of that claim's route, or on it.
  void advance(std::size_t waypoint);

  /// The committed motion now ends somewhere off the routes.
  void forget_routes();

  const std::optional<Goal>& goal() const { return goal_; }
  const Intent& intent() const { return intent_; }
  const Claim* current() const;

  /// Whether the committed motion ends on the goal, or there is none.
  bool settled() const { return !goal_ || settled_; }
  const std::optional<BriefStatus>& hindrance() const { return hindrance_; }

  /// Whom it is giving way to.
  int yielding_to() const { return yielding_to_; }

  /// Whether the intent has changed in a way that peers should hear at once. Reading clears it.
  bool take_news();

 private:
  /// Between searches for a better route, when the queue has changed and when it has not [s].
  static constexpr double eager_period = 0.25;
  static constexpr double patient_period = 2;

  /// The team has stalled when nobody has moved for this long, beyond a few rounds of agreement
  /// [s].
  static constexpr double stall_time = 1;

  /// A route is replaced only by one that is this much cheaper, since others plan round it.
  static constexpr double loyalty = 0.93;

  struct Request {
    const Peer* peer = nullptr;
    const Claim* claim = nullptr;
  };

  void aim();
  std::optional<BriefStatus> goal_clash() const;
  std::optional<BriefStatus> endless_turns();
  Request first_request() const;
  bool wander(double now);
  bool give_way(double now, const Request& request);
  void gather_lanes(const Priority& priority, const Request& request, int strictness);
  bool seek_refuge(double now, const Priority& priority, const Request& request);
  bool relevel(const RouteContext& context, const Priority& priority, const Request& request);
  void pursue_goal(double now);
  bool search_goal(RouteContext& context, bool valid);
  void note_fixtures();
  bool surface(double now);
  void overtake(double now);
  RouteContext& goal_context(RobotSet overtaken = {});
  void adopt(Claim& claim);
  void publish(Claim& claim);
  void drop(Claim& claim);
  void leave_goal();
  bool stalled(double now, const Priority& priority);
  double rest_altitude() const { return protocol_.own().rest().curve.points[0].z; }
  /// How often it has had to leave this goal, counting the time that it is being asked to.
  int displacements() const { return intent_.displaced + (settled_ ? 1 : 0); }
  double effort() const {
    return std::min(1 + 2 * stalls_ + intent_.displaced, 8) +
           8 * std::clamp(intent_.displaced - 3, 0, 3);
  }
  /// It gives up after losing its goal this often to robots whose own goals stay the same.
  int most_turns() const { return 6 + 3 * world_.team.size(); }
  std::uint64_t shuffle() const;

  const MappedWorld& world_;
  int robot_;
  const Protocol& protocol_;
  SceneBuilder& scenes_;
  RoutePlanner& routes_;
  bool layered_;

  std::optional<Goal> goal_;
  GoalRegion target_;
  bool aimed_ = false;
  Vec2 shift_;
  bool settled_ = false;
  bool route_valid_ = false;  ///< The goal's route leads on from the committed motion.
  std::optional<BriefStatus> hindrance_;
  Intent intent_;
  Priority priority_;  ///< Of the goal. Its ticket is infinite while the robot rests there.
  int yielding_to_ = 0;
  bool news_ = false;

  std::uint32_t version_ = 0;
  std::uint64_t queue_seen_ = 0;
  RobotSet fixtures_seen_;
  double searched_at_ = -infinity;
  double refuge_searched_at_ = -infinity;
  double stalled_at_ = -infinity;
  int stalls_ = 0;  ///< How often the whole team has stood still since this goal was taken up.
  bool shaken_ = false;
  int demotions_ = 0;  ///< How often its refuge has had to go deeper since the robot last moved.
  int turns_ = 0;      ///< How often it has lost its goal since any robot's goal changed.
  int turn_taken_by_ = 0;
  std::uint64_t goals_seen_ = 0;
  bool wandering_ = false;
  std::optional<double> surfacing_;  ///< The level to get above before it goes to its goal.
  int strictness_ = 0;
  int next_strictness_ = -1;     ///< Of a search for a refuge that goes on at the next tick.
  CablePolyline cable_at_goal_;  ///< When it was last there.
  Route candidate_;
  std::vector<EndCondition> lanes_;
};

}  // namespace tetherplan
