#pragma once

#include <array>

#include "geometry/vec.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::checker {

/// A taut cable at rest in still air, from a reel that pulls with a fixed tension.
class Catenary {
 public:
  /// Straight pieces that follow it to a thousandth of its sag.
  static constexpr int pieces = 32;
  using Points = std::array<Vec3, pieces + 1>;

  Catenary(const Robot& robot, Vec3 tip);

  /// A cable with no weight.
  static Catenary straight(Vec3 base, Vec3 tip) { return {base, tip}; }

  /// Whether the reel can hold it up. If not it would run out, and is taken to be straight.
  bool held() const { return held_; }

  Vec3 base() const { return base_; }
  Vec3 tip() const { return tip_; }
  double length() const { return length_; }  ///< [m]

  /// No point of it is further than this from the chord [m].
  double belly() const;

  /// The point at this share of its length from the base.
  Vec3 at(double share) const;
  Points points() const;

 private:
  Catenary(Vec3 base, Vec3 tip) : base_(base), tip_(tip), length_(distance(base, tip)) {}

  Vec3 base_;
  Vec3 tip_;
  double length_;
  bool held_ = true;
  // The tension at the reel and its two parts, each as the length of cable that weighs as much [m].
  double pull_ = 0;
  double level_ = 0;  // 0 if the cable is straight.
  double rising_ = 0;
};

/// The least tension at the reel that holds the robot's cable up with its tip there [N].
double tension_to_hold(const Robot& robot, Vec3 tip);

}  // namespace tetherplan::checker
