#pragma once

#include <optional>
#include <span>
#include <vector>

#include "cable/cable_model.hpp"
#include "route/lane.hpp"

namespace tetherplan {

/// The toll of a robot that cannot give way: dearer than any detour [m].
inline constexpr double prohibitive = 1e5;

/// What a robot takes into account when it plans a route.
struct RouteContext {
  const Motion* own = nullptr;  ///< Routes lead on from its end.
  Scene scene;
  std::span<const Lane* const> lanes;  ///< Of robots ahead in the queue.
  double altitude = 0;                 ///< Where the route should end.
  bool pushy = false;                  ///< Tolls count for little, unless they are prohibitive.
  RobotSet excused;                    ///< Those who must give way whatever the route.

  bool squeeze = false;  ///< Also tries to pass robots by hugging a wall, which takes more work.

  /// Excuses the robots that leave no room on the goal.
  void excuse_those_on(const Team& team, Vec2 goal);
};

/// How far a route has got.
struct RouteState {
  Cable cable;
  CableModel::Topology topology = 0;
  RobotSet blockers;
  RobotSet crossed;  ///< Those whose cables lie under the robot's.
  Interval levels;   ///< In which the last move can be made.
  double travelled = 0;
  double cost = 0;
};

/// Tries straight moves through a scene, and prices them.
class EdgeEvaluator {
 public:
  EdgeEvaluator(const Team& team, int robot, CableModel& model);

  /// Voids all earlier states. The context must outlive the new ones.
  RouteState begin(const RouteContext& context);

  /// Nothing if an obstacle, a base or the cable's length forbids the move. Other robots only add
  /// to its blockers and cost.
  std::optional<RouteState> move(const RouteState& from, Vec2 to);

  /// The same, for a move that is known to clear the obstacles at `cost`.
  std::optional<RouteState> surveyed_move(const RouteState& from, Vec2 to, double cost);

  /// Adds the robots that are too near for it to climb to the context's altitude at this place.
  void climb(RouteState& state) const;

  /// Whether two states would fare alike from the same place.
  bool alike(const RouteState& a, const RouteState& b) const {
    return a.topology == b.topology && store_.name(a.cable) == store_.name(b.cable) &&
           a.blockers == b.blockers;
  }

  /// The most cable that may lie on the ground at this altitude.
  double ground_length(double altitude) const { return model_.reach(altitude); }
  /// Lets routes use the cable that the robot would have to spare if it flew as low as it may.
  void allow_descent() { longest_ = std::max(longest_, ground_length(team_.lowest_flight())); }
  void lift_length_limit() { longest_ = infinity; }

  ParkedRobot parked(const RouteState& state);
  CableStore& store() { return store_; }
  const CableStore& store() const { return store_; }

 private:
  double winding(Cable cable) const;

  const Team& team_;
  int robot_;
  double berth_;
  CableModel& model_;
  const RouteContext* context_ = nullptr;
  Vec2 origin_;
  double origin_clearance_ = 0;
  double longest_ = 0;
  double highest_ = 0;
  CableStore store_;
  std::vector<Swing> swings_;
  CablePolyline polyline_;
};

}  // namespace tetherplan
