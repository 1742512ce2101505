#pragma once

#include <vector>

#include "coordination/cruise.hpp"
#include "route/edge_evaluator.hpp"

namespace tetherplan {

/// Tolls stay under this, so that many together still cost less than one that is prohibitive.
inline constexpr double highest_toll = prohibitive / 50;

/// The robots whose cables cross the given one, and lie under it.
RobotSet directly_under(Scene scene, const ParkedRobot& upper);

/// What it costs to make a resting robot give way to `asker`.
double resting_toll(const Team& team, int asker, const ParkedRobot& other);

/// Turns what is known of the peers into the still pictures in which routes are planned. Each is
/// valid until the next is made.
class SceneBuilder {
 public:
  SceneBuilder(const TeamView& view, Cruise& cruise);

  /// The site as a robot of this priority will find it when its time comes: robots ahead of it are
  /// at the ends of their routes, and the rest are where they have committed to stop.
  /// @param overtaken Robots ahead of it that it means to pass in front of all the same.
  RouteContext& future(const Priority& priority, double altitude, RobotSet overtaken = {});

  /// Every robot where it is now going to stay, and none to be waited for.
  RouteContext& standstill(const Priority& priority, double altitude);

  /// Every robot where it has committed or proposed to stop.
  RouteContext& present(const Priority& priority, double altitude);

  /// Only the robots that cannot give way.
  RouteContext& fixtures(double altitude);

 private:
  bool goes_first(const Claim& claim, const Priority& priority) const;
  ParkedRobot& park(const ParkedRobot& robot);
  void clear();
  void park_possible(const Peer& peer);
  void park_throughout(const Motion& motion);
  void raise_tolls(const Priority& priority, RobotSet fixed);
  RouteContext& finish(const Priority* priority, double altitude);

  TeamView view_;
  Cruise& cruise_;
  std::vector<ParkedRobot> scene_;
  std::vector<CablePolyline> cables_;  ///< Of the copies that `park_throughout` makes.
  RobotSet anchored_;
  std::vector<const Lane*> lanes_;
  RouteContext context_;
};

}  // namespace tetherplan
