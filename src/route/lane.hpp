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

  /// @param cable,level The robot's, where the route begins.
  /// @param altitude The highest on the way.
  void lay(std::span<const Bend> cable, double level, double altitude, const Route& route);

  int robot() const { return robot_; }
  const CablePolyline& final_cable() const { return final_cable_; }
  double final_level() const { return legs_.back().level; }

  /// The part of `levels` in which a standing robot leaves the lane open. It is empty if there is
  /// none. `spare` asks for that share of a berth beyond what the lane needs.
  Interval room(const ParkedRobot& parked, Interval levels, double spare) const;
  bool blocked_by(const ParkedRobot& parked, double level, double spare) const;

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

  const Team* team_;
  int robot_;
  double altitude_ = 0;
  double first_level_ = 0;
  CableStore store_;
  std::vector<Leg> legs_;
  std::vector<Swing> swings_;
  CablePolyline bends_;
  CablePolyline final_cable_;
};

}  // namespace tetherplan
