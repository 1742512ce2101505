#pragma once

#include <span>
#include <vector>

#include "physics/cable_model.hpp"

namespace tetherplan::physics {

/// All have the mass of one segment. The velocity is `at - before` over the step.
struct Particle {
  Vec3 at;
  Vec3 before;          ///< At the start of the step.
  double mobility = 1;  ///< 0 for the two ends, which nothing pushes.
  double friction = 0;
};

/// What the cables are going through.
struct Conditions {
  Vec3 wind;
  double damping = 0.1;  ///< Stands for the losses in the jacket [1/s].
  /// The final pull. With no friction a cable's tension is the same all along it, so each segment
  /// draws itself in with that force, and no cable has to slide round a bend to get to the reel.
  bool pulling = false;
  bool collide = true;  ///< Cables feel each other.
};

/// One cable from its robot to its reel, by XPBD with no compliance, in small steps of one
/// iteration each. A segment resists stretching but not slackening, and its multiplier is bounded,
/// which bounds how far any force can move a particle in a step.
class Cable {
 public:
  /// Lies straight at `height`, between its two ends.
  /// @param capacity The reel is empty once this much is out [m].
  Cable(const CableModel& model, const Tether& tether, Vec2 base, Vec3 tip, double height,
        double capacity);

  /// One step under weight, drag, tension and the ground, with the robot's end going to `tip`.
  /// @return The furthest that any particle moved [m].
  double step(Vec3 tip, const Conditions& conditions);

  /// Adds and removes particles at the reel, and where segments have yielded or been drawn in.
  /// The shape changes by less than a quarter of the radius.
  /// @throws Error if the cable has grown too long to simulate.
  void remesh(bool pulling);

  /// From the robot to the base. Valid until `remesh`.
  std::span<Particle> particles() { return particles_; }
  std::span<const Particle> particles() const { return particles_; }
  Vec3 tip() const { return particles_.front().at; }
  Vec3 anchor() const { return particles_.back().at; }

  Vec3 force_on_robot() const { return force_on_robot_; }  ///< [N]
  double length_from_above() const;                        ///< [m]

 private:
  void coast(const Conditions& conditions);
  void apply_tension(bool pulling);
  double rest_on_ground(double friction);
  bool can_drop(const Particle& previous, std::size_t index, bool pulling) const;

  CableModel model_;
  Tether tether_;
  double capacity_;
  std::vector<Particle> particles_;
  std::vector<Particle> spare_;
  Vec3 force_on_robot_;
};

}  // namespace tetherplan::physics
