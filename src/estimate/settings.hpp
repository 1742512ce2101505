#pragma once

namespace tetherplan {

/// How odometry is judged. Times are in seconds.
struct EstimateSettings {
  /// Without an observation, before a vehicle brakes. One stamped this far ahead is dropped.
  double stale_after = 0.5;
  /// It also brakes if the latest is older than this.
  double oldest = 1;
  /// Samples that come closer together are skipped, so that the counts below mean much the same
  /// at every rate.
  double sample_spacing = 0.035;
  /// The agent acts on the median of this many samples, which two outliers cannot move.
  int median_of = 5;
  /// After a gap this long, the samples before it have no vote.
  double vote_lifetime = 1;
  /// Noise can move that median by this many times the usual distance of a sample from the line
  /// between its neighbours.
  double doubt_factor = 2;
  /// A vehicle is still if it has moved no more than its noise and this share of the tolerance
  /// in `still_time`.
  double still_time = 1;
  double still_share = 0.5;
  /// Odometry on the ground reads less than this [m].
  double undercarriage = 0.25;

  /// A vehicle may be this far ahead of its setpoint on the path.
  double most_lead = 0.3;
  /// The setpoint waits for one that is this far behind.
  double most_lag = 1;
  /// It goes back along the path to one that is stuck, at this share of the pace at which it came.
  double rewind_rate = 0.5;
  /// A vehicle that has been off its path this long is believed to be there.
  double persistence = 0.5;
  /// A stopped vehicle that is seen to travel further than this is being flown by hand [m].
  double furthest_drift = 3;
  /// On its path again, before the robot moves on.
  double settling_time = 1;

  /// The margin is too small if more than this share of the latest samples lie outside it.
  int scatter_samples = 128;
  double most_outside = 0.15;
  /// The margin that would do, as a multiple of the distance that this share exceeds. A controller
  /// that follows its odometry hides about half of the error.
  double scatter_factor = 4;
  /// The same, for a vehicle that keeps a steady distance from its setpoint.
  double bias_factor = 1.25;

  /// The margin is also too small once the vehicle has slid off its path this often, with less than
  /// `stray_memory` of flight between one time and the next.
  int most_strays = 3;
  double stray_memory = 20;
  /// The margin that would do, as a multiple of the furthest that it got.
  double stray_factor = 1.5;
  /// If it is this many tolerances off at once, its odometry has jumped, and that is not counted.
  double jump_factor = 2;
};

inline constexpr EstimateSettings estimate_settings;

}  // namespace tetherplan
