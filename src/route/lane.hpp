#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "cable/cable_model.hpp"
#include "route/route.hpp"

namespace tetherplan {

/// Everything that another robot and its cable will sweep along its route. Robots that come
/// later in the queue stay out of it.
class Lane {
 public:
  /// @param room How many bends and swings it can take without allocating.
  Lane(const Team& team, int robot, std::size_t room = 96);

  /// @param cable,level,altitude The robot's, where the route begins.
  void lay(std::span<const Bend> cable, double level, double altitude, const Route& route);

  int robot() const { return robot_; }
  const CablePolyline& final_cable() const { return final_cable_; }
  double final_level() const { return legs_.back().level; }

  /// The lane's robot, at the end of it.
  ParkedRobot final_pose() const;

  /// The part of `range` in which a robot that stands there keeps `spare` of a berth more than its
  /// spacing from the lane.
  /// @param at_speed Whether to leave the lane's robot room for more than a creep.
  Interval altitudes(const ParkedRobot& parked, Interval range, double spare,
                     bool at_speed = false) const;

  /// The part of `levels` in which a standing robot leaves the lane open. It is empty if there is
  /// none. `spare` asks for that share of a berth beyond what the lane needs.
  Interval room(const ParkedRobot& parked, Interval levels, double spare) const;
  bool blocked_by(const ParkedRobot& parked, double level, double spare) const;

  /// Whether the lane's robot would have to slow down, or could not pass at all.
  bool slowed_by(const ParkedRobot& parked) const {
    return !altitudes(parked, {parked.altitude, parked.altitude}, 0, true).contains_any();
  }

  /// From the point to the nearest part of the route [m].
  double distance_to(Vec2 p) const;

  /// Whether the lane's cable will end up on top of this one.
  bool pins(const ParkedRobot& parked) const {
    return parked.level < final_level() && cables_cross(parked.cable, final_cable_);
  }

  /// Whether the lane's robot will stand on the way back along this cable.
  bool ends_on(const ParkedRobot& parked) const;

  /// How far a move runs head-on down the lane, in parts that the lane's robot will not have
  /// passed when this one gets there, having already gone `travelled` [m].
  double head_on(int robot, Vec2 from, Vec2 to, double travelled) const;

  /// Where a route first crosses the lane: how far that is along the route, and along the lane.
  std::optional<std::pair<double, double>> junction(Vec2 from, const Route& route) const;

 private:
  struct Leg {
    Vec2 from;
    Vec2 to;
    Vec2 heading;
    double length = 0;
    double before = 0;  ///< The distance along the route to `from`.
    double level = 0;
    int swings_end = 0;
    int bends_end = 0;  ///< Where the level changes, the cable at `from` is kept in `bends_`.
  };

  /// A leg as the robot's body flies it, or either end of the route.
  struct Passage {
    Vec2 from;
    Vec2 to;
    Airspace airspace;  ///< At a creep.
    CableRun run;
  };

  void add_passage(Cable from, Cable to, double altitude);

  const Team* team_;
  int robot_;
  double first_level_ = 0;
  CableStore store_;
  std::vector<Leg> legs_;
  std::vector<Passage> passages_;
  std::vector<Swing> swings_;
  CablePolyline bends_;
  CablePolyline final_cable_;
};

}  // namespace tetherplan
