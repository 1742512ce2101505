#pragma once

#include <array>

namespace tetherplan {

/// How routes for taut cables are found and timed. None of it bears on safety. A "step" is the time
/// of one piece of the robot's spline, and so about the time that it takes to react.
struct AirSettings {
  /// Routes keep this much beyond the margins, and goals twice as much, so that the trajectory
  /// along a route passes its own test [m].
  double berth = 0.02;
  /// A move is tested against the site in parts down to this many halvings of it.
  int halvings = 3;

  // Timing.

  /// A move is timed in cells of about one step, and no more than this many.
  int most_cells = 32;
  /// From rest, a robot falls this many steps behind one that is at speed. A corner costs this
  /// many.
  double setting_off = 1.5;
  double cornering = 0.8;
  /// Robots hold some of the path before and behind them. So a robot expects to pass a place this
  /// many steps after another has, or this many before the other does.
  double headway = 3.5;
  double courtesy = 2.5;
  /// It keeps to a route that it has chosen while that leaves this many.
  double least_courtesy = 0.5;

  // Searching.

  /// Routes may turn at these shares of the way from a reel-in point out to the robot or its goal.
  std::array<double, 4> reach_shares{0.75, 0.5, 0.25, 0};
  /// Or they turn beside the middle of the straight line: at these multiples of its distance from
  /// the base, or these shares of the line's length away on either side.
  std::array<double, 4> radial_shares{1.25, 0.8, 0.6, 0.4};
  std::array<double, 2> side_shares{0.2, 0.45};
  /// A route costs its time, and this share of the time that its length would take.
  double length_weight = 0.05;
  /// Another route must save this many steps, since others plan round the present one.
  double loyalty = 0.7;
  /// Between searches for a better route [s].
  double search_period = 0.45;
};

inline constexpr AirSettings air_settings;

}  // namespace tetherplan
