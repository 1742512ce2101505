#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "coordination/scene_builder.hpp"
#include "coordination/stall_watch.hpp"
#include "coordination/status.hpp"
#include "route/exhaustive_search.hpp"
#include "route/route_planner.hpp"

namespace tetherplan {

/// The robot's own goal: its place in the queue, the route to it, and why it cannot be had. It
/// keeps the goal's part of the intent.
class GoalPursuit {
 public:
  enum class State {
    settled,   ///< The committed motion ends on the goal, or there is none.
    unrouted,  ///< No route is known that leads on from the committed motion.
    routed,
    blocked,  ///< It has stopped trying, for a `reason`.
  };

  GoalPursuit(const TeamView& view, Intent& intent, SceneBuilder& scenes, RoutePlanner& routes);

  /// @param goal In the planner's coordinates.
  GoalChange set_goal(const Goal& goal);

  /// Keeps up with the peers' goals, and with robots that are freed.
  void attend(double now);

  /// Takes a place in the queue, if it needs one and has none. @return Whether it did.
  bool join_queue(double now);

  /// Reviews the route, and searches if that is due.
  void plan(double now, const Urgency& urgency);

  /// The committed motion has got to the end of the route.
  void arrive();

  /// The committed motion has moved some other way.
  void diverted();

  /// Settles, if the committed motion ends on the goal.
  void check_arrival();

  /// Withdraws the claim to its route.
  void pause();

  /// Tries again, if it was other robots that had blocked it.
  void retry();

  /// Stops trying, until a goal changes or a robot is freed.
  /// @param rival Whom to name if it knows of nobody in its way, unless that is this robot.
  void give_up(int rival);

  State state() const { return state_; }
  bool wanted() const { return state_ == State::unrouted || state_ == State::routed; }
  const Priority& priority() const { return priority_; }
  const GoalRegion& region() const { return region_; }

  /// Why it is `blocked`. If the goal then moves, this stands until a route is found.
  const std::optional<BriefStatus>& reason() const { return reason_; }

  /// Whether a long search is under way.
  bool searching() const { return search_ != nullptr; }

  /// Whether this goal took over from one that it was on its way to, or is that one moved.
  bool under_way() const { return under_way_; }

  /// How often it has had to leave this goal, counting a time that it is being asked to.
  int losses() const { return intent_.displaced + (state_ == State::settled ? 1 : 0); }

  /// The cable when it was last on a goal.
  std::span<const Bend> cable_at_goal() const { return cable_at_goal_; }

 private:
  /// A cable that goes round obstacles pulls harder, and so hangs further out, than a straight one.
  enum class Cables { straight, laid };

  void enter(State state);
  void note_cable();
  void block(const BriefStatus& reason);
  void aim(Vec2 shift);
  void follow_on();
  bool reroute();
  void reconsider();
  bool blocked_by_robots() const { return state_ == State::blocked && reason_->robots.any(); }
  std::uint64_t grounds() const;
  std::optional<BriefStatus> clashing_goals(Cables cables) const;
  RouteContext& context(const Urgency& urgency, RobotSet overtaken = {});
  void search(const RouteContext& context, bool valid, double effort);
  void search_on(const RouteContext& context);
  void avoid_fixtures();
  void overtake(double now);
  void note_gain(double left);

  TeamView view_;
  Intent& intent_;
  Claim& claim_;
  SceneBuilder& scenes_;
  RoutePlanner& routes_;

  State state_ = State::settled;
  std::optional<BriefStatus> reason_;
  GoalRegion region_;
  std::optional<Vec2> shift_;  ///< That the region was made with. Unset while that is out of date.
  Priority priority_;          ///< Its ticket is infinite while it is not in the queue.
  bool under_way_ = false;
  double least_left_ = infinity;  ///< The nearest that it has been, along a route [m].
  Vec3 gained_on_;                ///< Where the goal was then.
  CablePolyline cable_at_goal_;

  double searched_at_ = -infinity;
  std::uint64_t queue_seen_ = 0;
  std::uint64_t grounds_ = 0;  ///< Of the reason.
  RobotSet fixtures_seen_;
  std::unique_ptr<ExhaustiveSearch> search_;
  Route candidate_;
  std::vector<EndCondition> conditions_;
};

}  // namespace tetherplan
