#pragma once

#include <optional>

#include "coordination/air_pursuit.hpp"
#include "route/air_search.hpp"

namespace tetherplan {

/// Decides where a robot on a taut cable goes next, and publishes that as its intent.
///
/// It times its route round the routes of those ahead of it in the queue, and round those that have
/// arrived or cannot move. It expects the rest to reel in as far as is needed, which they always
/// can. See docs/taut-cables.md.
class AirCoordinator {
 public:
  /// Everything here must outlive it.
  AirCoordinator(const Team& team, int robot, const Motion& own, const Membership& members);

  /// @param goal In the planner's coordinates.
  GoalChange set_goal(const Goal& goal);

  void hold(bool held);
  void forget_route();

  /// The cheap part of each tick. @return Whether there is anything to plan.
  bool attend(double now);

  /// Brings the route and its times up to date.
  /// @param lead How long agreement takes [s].
  /// @param until The robot may go on past any wait that is over by then.
  /// @return The corners that it may fly through for now, which are valid until the next call.
  std::span<const Vec3> plan(double now, double lead, double until);

  /// The same for the way home, whatever its goal. It cannot set off before `earliest`.
  std::span<const Vec3> plan_way_home(double earliest);

  /// The local planner could not go on, for these robots or for none.
  void held_up(RobotSet by) { held_by_ = by; }

  /// The committed motion has passed so many of the corners from `plan`.
  void advance(std::size_t corners);

  const Intent& intent() const { return intent_; }
  const AirPursuit& goal() const { return goal_; }
  const Claim* current() const;

  /// Those whom the route waits for, or that the robot has run up against.
  RobotSet awaited() const { return schedule_.awaited | held_by_.value_or(RobotSet{}); }

  /// Whether it has no route, from a place where the site cuts off its way home.
  bool stranded() const;

  /// Those whom it is reeling in for, if it is.
  RobotSet serving() const { return serving_; }

  /// Whether the intent has changed in a way that peers should hear at once. Reading clears it.
  bool take_news();

 private:
  bool is_ahead(const Peer& peer) const;
  void expect(const Peer& peer, double now, double lead);
  RobotSet asking_for_room() const;
  bool update_route(double now, double lead);
  void publish(bool stalled);
  void open_corners(double until);

  const Team& team_;
  int robot_;
  const Motion& own_;
  const Membership& members_;
  Intent intent_;
  AirPursuit goal_;
  Timetable timetable_;
  AirSearch search_;

  std::optional<AirRoute> route_;
  bool to_goal_ = false;  ///< Rather than out of the way.
  Schedule schedule_;
  std::vector<Vec3> open_;
  std::size_t open_corners_ = 0;  ///< How many of those are the route's own.
  std::optional<RobotSet> held_by_;
  RobotSet serving_;
  std::uint32_t version_ = 0;  ///< Counts the routes.
  double searched_at_ = -infinity;
  double routed_at_ = -infinity;  ///< When it last went from having no route to having one.
  std::uint64_t told_ = 0;        ///< A digest of the intent that was last announced.
};

}  // namespace tetherplan
