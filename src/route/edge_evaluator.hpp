#pragma once

#include <optional>
#include <span>
#include <vector>

#include "cable/cable_model.hpp"
#include "route/altitudes.hpp"
#include "route/lane.hpp"

namespace tetherplan {

/// The toll of a robot that cannot give way: dearer than any detour [m].
inline constexpr double prohibitive = 1e5;

/// Metres of detour that are worth taking to avoid one metre of climb or descent.
inline constexpr double climb_price = 0.5;

/// What a robot takes into account when it plans a route.
struct RouteContext {
  const Motion* own = nullptr;  ///< Routes lead on from its end.
  Scene scene;
  std::span<const Lane* const> lanes;  ///< Of robots ahead in the queue.
  double altitude = 0;                 ///< Where the route should end.
  bool pushy = false;                  ///< Tolls count for little, unless they are prohibitive.
  RobotSet excused;                    ///< Those who must give way whatever the route.

  /// The altitude that it shares with others on the way, and those of them that it must let pass
  /// before it leaves that for the end of its route.
  std::optional<double> cruise;
  RobotSet awaited;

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
  double altitude = 0;  ///< That the last move was made at.
  Interval open;        ///< The altitudes at which it can be made, if only at a creep.
  Interval roomy;       ///< Those that allow the most speed. They may lie outside `open`.
};

/// Tries straight moves through a scene, and prices them.
class EdgeEvaluator {
 public:
  EdgeEvaluator(const Team& team, int robot, CableModel& model);

  /// Voids all earlier states. The context must outlive the new ones.
  RouteState begin(const RouteContext& context);

  /// Nothing if an obstacle, a base or the cable's length forbids the move. Other robots only add
  /// to its blockers and cost.
  /// @param altitude The move is made as near to it as the others allow. Unset means the last one.
  ///        The context's `cruise` overrides it.
  std::optional<RouteState> move(const RouteState& from, Vec2 to,
                                 std::optional<double> altitude = {});

  /// The same, for a move that is known to clear the obstacles at `cost`.
  std::optional<RouteState> surveyed_move(const RouteState& from, Vec2 to, double cost,
                                          std::optional<double> altitude = {});

  /// Goes straight up or down, and adds the robots that leave no room for that to the blockers.
  void climb(RouteState& state, double altitude) const;

  /// The altitudes that a route may have on a move, as far as the tether allows.
  Interval altitudes_for(const RouteState& from, Cable to) const;

  /// The altitudes that it can go straight up or down to, on its way to this one.
  Interval open_at(const RouteState& state, double altitude) const;

  /// The least that it needs from the robot, at this speed and at the best altitude [m].
  double least_spacing(const ParkedRobot& other, double speed = 0) const;

  /// Whether two states would fare alike from the same place.
  bool alike(const RouteState& a, const RouteState& b) const {
    return a.topology == b.topology && store_.name(a.cable) == store_.name(b.cable) &&
           a.blockers == b.blockers;
  }

  /// The most cable that may lie on the ground at this altitude.
  double ground_length(double altitude) const { return model_.reach(altitude); }
  /// Lets routes use the cable that the robot would have to spare if it flew as low as it may.
  void allow_descent() {
    longest_ = std::max(longest_, ground_length(team_[robot_].lowest_flight()));
  }
  void lift_length_limit() { longest_ = infinity; }

  ParkedRobot parked(const RouteState& state);
  CableStore& store() { return store_; }
  const CableStore& store() const { return store_; }

 private:
  /// A robot that a move comes near.
  struct Neighbour {
    const ParkedRobot* robot = nullptr;
    double gap = 0;  ///< [m]
    Interval open;   ///< The altitudes at which the move can pass it.
  };

  double winding(Cable cable) const;
  bool leaves(const ParkedRobot& other, const RouteState& from, Cable to, double gap) const;
  void pass_robots(const RouteState& from, double wanted, RouteState& state);
  double cheapest_altitude(Interval range, double wanted) const;

  const Team& team_;
  int robot_;
  double berth_;
  CableModel& model_;
  const RouteContext* context_ = nullptr;
  Vec2 origin_;
  double origin_clearance_ = 0;
  double longest_ = 0;
  Interval altitudes_;  ///< That the routes may have between their ends.
  std::vector<Neighbour> neighbours_;
  CableStore store_;
  std::vector<Swing> swings_;
  CablePolyline polyline_;
};

}  // namespace tetherplan
