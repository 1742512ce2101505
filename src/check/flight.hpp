#pragma once

#include <span>
#include <vector>

#include "check/vertical_leg.hpp"
#include "geometry/vec.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::checker {

/// What a file's rounding may add to any quantity, in its own unit.
inline constexpr double rounding = 1e-3;

/// Samples no further apart than this show all of a motion [s].
inline constexpr double fine_interval = 0.051;

/// Where a robot is at some time, on the straight line between its samples.
struct Fix {
  Vec3 position;
  double sag = 0;     ///< `Member::sag` of the interval that led here or holds this time [m].
  double doubt = 0;   ///< The part of that which applies now: none at a sample [m].
  double stride = 0;  ///< The interval's length if it is too long to show the motion, or 0 [m].
};

/// A robot and what the log has of it.
struct Member {
  const Robot* robot = nullptr;
  const Track* track = nullptr;
  double slack = rounding;  ///< How far a logged position may be from the true one [m].
  bool noisy = false;       ///< Scatter has raised `slack` above `rounding`.
  bool exact = false;       ///< Planned motion with all its columns and no noise.
  bool ball = false;        ///< It has a taut cable, and so is not judged from above.
  std::optional<VerticalLeg> take_off;
  std::optional<VerticalLeg> landing;

  bool in_vertical_leg(std::size_t sample) const {
    return (take_off && take_off->holds(sample)) || (landing && landing->holds(sample));
  }

  /// A point or an offset, without its height unless that counts for clearance.
  Vec3 seen(Vec3 v) const { return ball ? v : lift(flat(v), 0); }

  /// How far the robot may be seen to stray from the straight line between sample k - 1 and
  /// sample k [m].
  double sag(std::size_t k) const;

  /// @pre Sample k is the first that is not before `time`, or k is the number of samples.
  Fix fix(std::size_t k, double time) const;
};

enum class Motion { planned, flown };

/// A log matched to its scenario. Both must outlive it.
struct Flight {
  /// @throws Error if the scenario is invalid, or the log is malformed, has other robots, or lacks
  /// the altitudes that taut cables need.
  Flight(const Scenario& flown_in, const Log& log, Motion kind);

  /// The distance between two positions, on the axes that the log has.
  double apart(Vec3 a, Vec3 b) const {
    return has_altitude ? distance(a, b) : distance(flat(a), flat(b));
  }
  bool taut() const { return scenario.tether_model == TetherModel::taut; }
  int size() const { return static_cast<int>(members.size()); }

  const Scenario& scenario;
  Motion motion;
  bool has_altitude;
  std::vector<Member> members;  ///< In the scenario's order.
  std::vector<double> ticks;    ///< The times at which the team is judged together, ascending.
  /// The first tick, or if all begin with a take-off, when the first of them leaves its pad [s].
  double lift_off = 0;
};

/// Reads a flight forwards. Before its first sample and after its last, a robot stands still.
class Playhead {
 public:
  explicit Playhead(const Flight& flight)
      : flight_(&flight), next_(flight.members.size()), fixes_(flight.members.size()) {}

  /// @pre `time` is not before that of the call before.
  std::span<const Fix> seek(double time);

 private:
  const Flight* flight_;
  std::vector<std::size_t> next_;
  std::vector<Fix> fixes_;
};

/// The largest size that a quantity may have on each axis, whichever its sign.
inline Vec3 either_way(const Vec3& max, const std::optional<Vec3>& min) {
  const Vec3 low = min.value_or(-max);
  return {std::max(max.x, -low.x), std::max(max.y, -low.y), std::max(max.z, -low.z)};
}

}  // namespace tetherplan::checker
