#pragma once

#include <span>
#include <vector>

#include "physics/cable_model.hpp"

namespace tetherplan::physics {

/// A taut cable: a chain of masses that a reel pays out and takes in at a fixed tension. Gravity
/// and the air act on it and the ground holds it up. It passes through all else.
class ReeledCable {
 public:
  static constexpr double step_size = 0.002;  ///< [s]

  /// Hangs it at rest in a steady wind.
  ReeledCable(const Scenario& scenario, const Robot& robot, Vec3 tip, Vec3 wind);

  /// Takes one step, at the end of which its robot is at `tip`.
  /// @return How far any point of it moved [m].
  double step(Vec3 tip, Vec3 wind) { return advance(tip, wind, 0); }

  /// From the base to the robot.
  std::span<const Vec3> points() const { return points_; }
  Vec3 force_on_robot() const { return force_on_robot_; }  ///< [N]
  double paid_out() const;                                 ///< [m]
  bool ran_out() const { return paid_out() > length_; }

 private:
  double advance(Vec3 tip, Vec3 wind, double damping);
  double reel_pull() const;
  void apply_loads(Vec3 wind, double damping);
  void apply_tensions();
  double reel();

  /// Link k joins points k and k + 1. Link 0 leaves the reel, and alone changes its length.
  struct Link {
    Vec3 along;
    double length = 0;
    double impulse = 0;   ///< Its tension times the step [N s].
    double coupling = 0;  ///< To the next link, while the tensions are solved.
  };

  Tether tether_;
  double length_;         // On the full reel [m].
  double piece_ = 0;      // The rest length of a link [m].
  double most_pull_ = 0;  // Any more tension would make the steps unstable [N].
  double stiffness_ = 0;  // Of a link [N/m].
  std::vector<Vec3> points_;
  std::vector<Vec3> velocities_;
  std::vector<Link> links_;
  Vec3 force_on_robot_;
};

}  // namespace tetherplan::physics
