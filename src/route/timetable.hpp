#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "route/route.hpp"
#include "world/passage.hpp"

namespace tetherplan {

/// When a robot can fly along a route.
struct Schedule {
  /// It is at the first at its departure. A wait is two waypoints at one place.
  std::vector<Waypoint> waypoints;
  RobotSet awaited;  ///< Those whom it waits for.

  double arrival() const { return waypoints.back().due; }
};

/// Where the other robots with taut cables are expected to be, and when. It only steers.
class Timetable {
 public:
  Timetable(const Team& team, int robot);

  void clear() { legs_.clear(); }

  /// A straight move, or a wait.
  void add_move(int robot, Vec3 from, Vec3 to, Interval time);

  /// Space that is taken for good, from that time on.
  void add_fixture(int robot, const Passage& passage, double since = -infinity);

  /// Finds the earliest way to fly through the corners and stay at the last, waiting wherever that
  /// helps. Moves in along the robot's own cable need no waiting, since it holds that space.
  /// @param courtesy See `AirSettings`.
  /// @return False if there is none that arrives by `latest`, or the site is in the way.
  bool schedule(Vec3 from, double departure, std::span<const Vec3> corners, double courtesy,
                double latest, Schedule& found);

  /// How long the route takes with nobody in the way [s].
  double flight_time(Vec3 from, std::span<const Vec3> corners) const;

 private:
  struct Leg {
    int robot = 0;
    Passage passage;
    Interval time;
  };

  /// A short stretch of the route, which the robot is in from `entry` until it enters the next.
  struct Cell {
    Vec3 from;
    Vec3 to;
    double duration = 0;
    double entry = 0;
    bool corner = false;  ///< The route has one at `to`.
  };

  struct Closure {
    std::size_t cell = 0;
    Interval time;
    int robot = 0;
  };

  /// Cells that are in one line.
  struct Stretch {
    std::size_t first = 0;
    std::size_t count = 0;
    bool outward =
        false;  ///< It is on the way home from the route's end, which is known to be clear.
  };

  bool is_cut_off(Vec3 place);
  void add_stretch(Vec3 from, Vec3 to, double& time, bool outward);
  void close_for_fixture(Stretch stretch, const Leg& leg);
  void close_for_move(Stretch stretch, const Leg& leg, double from, double to);
  bool settle(double latest, RobotSet& awaited);
  void write(std::vector<Waypoint>& waypoints) const;

  const Team& team_;
  const RobotModel& self_;
  std::vector<Leg> legs_;
  std::vector<Cell> cells_;
  std::vector<Stretch> stretches_;
  std::vector<Closure> closures_;
  std::optional<std::pair<Vec3, bool>> cut_off_;  ///< At the place that was last asked about.
  double courtesy_ = 0;                           ///< [s]
};

}  // namespace tetherplan
