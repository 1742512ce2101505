#pragma once

#include <optional>

#include "route/timetable.hpp"

namespace tetherplan {

/// A route for a taut cable: straight moves through a few corners, the last of which is its end.
class AirRoute {
 public:
  AirRoute() = default;

  /// Corners that repeat the place before them are left out.
  AirRoute(Vec3 from, std::initializer_list<Vec3> corners);

  std::span<const Vec3> corners() const {
    return std::span(corners_).subspan(first_, last_ - first_);
  }
  void drop_front(std::size_t count) { first_ = std::min(first_ + count, last_); }

  /// @pre It has a corner.
  void end_at(Vec3 place) { corners_[last_ - 1] = place; }

 private:
  std::array<Vec3, 6> corners_;
  std::size_t first_ = 0;
  std::size_t last_ = 0;
};

/// Finds routes for a taut cable among the others' timetable.
///
/// Such a cable gets past anything by being shorter, or by passing over or under it. So the search
/// tries routes that reel in part of the way, that come out along the goal's own chord, or that
/// bend once to any side. The robot searches again as it flies, which refines them. The last resort
/// is always open: home along the cable, wait there, and out along the goal's way home.
class AirSearch {
 public:
  AirSearch(const Team& team, int robot, Timetable& timetable);

  struct Query {
    Vec3 from;
    double departure = 0;
    std::optional<Vec3> goal;  ///< With none, any place will do that is in nobody's way.
    double to_beat = infinity;
  };

  /// @pre The goal's envelope is clear of the site and of the timetable's fixtures.
  /// @return Whether it found a route that costs less than `to_beat`. It always does if that is
  ///         infinite, unless the robot is `cut_off`. Otherwise `route` and `schedule` stay as they
  ///         were.
  bool find(const Query& query, AirRoute& route, Schedule& schedule);

  /// Its time of arrival, and a little for its length [s].
  double cost(Vec3 from, const AirRoute& route, double arrival) const;

  AirRoute route_home(Vec3 from) const;

 private:
  struct Candidate {
    AirRoute route;
    double least_cost = 0;
  };

  void add(const Query& query, std::initializer_list<Vec3> corners);
  void add_routes_to(const Query& query, Vec3 goal);
  void add_refuges(const Query& query);

  const RobotModel& self_;
  Timetable& timetable_;
  std::vector<Candidate> candidates_;
  Schedule trial_;
};

}  // namespace tetherplan
