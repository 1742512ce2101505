#pragma once

#include <array>

#include "physics/cable.hpp"
#include "physics/space.hpp"

namespace tetherplan::physics {

/// Keeps a point of one segment on its side of something, for one step:
/// normal . (sum of weight x position) >= least. The normal comes from the start of the step, when
/// the sides were still right, so that a deep overlap is not resolved the wrong way.
class Contact {
 public:
  /// The point `share` of the way from `link[0]` to `link[1]`, against something fixed.
  Contact(Particle* link, double share, Vec3 normal, double least)
      : particles_{link, link + 1},
        weights_{1 - share, share},
        count_(2),
        normal_(normal),
        least_(least) {}

  /// Two segments, against each other.
  Contact(Particle* a, Particle* b, const Approach& approach, Vec3 normal, double least)
      : particles_{a, a + 1, b, b + 1},
        weights_{1 - approach.s, approach.s, approach.t - 1, -approach.t},
        count_(4),
        normal_(normal),
        least_(least) {}

  /// @return The overlap that there was [m].
  double separate() {
    const double overlap = least_ - dot(normal_, sum(&Particle::at));
    if (overlap <= 0) return 0;
    push(overlap * normal_);
    pushed_ += overlap;
    return overlap;
  }

  /// Coulomb friction, in proportion to what `separate` has pushed.
  void rub() {
    if (pushed_ <= 0) return;
    const double friction = (particles_[0]->friction + particles_[count_ - 1]->friction) / 2;
    const Vec3 move = sum(&Particle::at) - sum(&Particle::before);
    push(-capped(move - dot(move, normal_) * normal_, friction * pushed_));
  }

 private:
  Vec3 sum(Vec3 Particle::*position) const {
    Vec3 total;
    for (std::size_t k = 0; k < count_; ++k)
      total = total + weights_[k] * (particles_[k]->*position);
    return total;
  }

  /// Changes the weighted sum by `by`, with the least motion.
  void push(Vec3 by) {
    double mobility = 0;
    for (std::size_t k = 0; k < count_; ++k) {
      mobility += weights_[k] * weights_[k] * particles_[k]->mobility;
    }
    // Next to a fixed end the exact answer would fling the far end of the segment.
    const Vec3 impulse = by / std::max(mobility, 0.25);
    for (std::size_t k = 0; k < count_; ++k) {
      Particle& p = *particles_[k];
      p.at = p.at + (weights_[k] * p.mobility) * impulse;
    }
  }

  std::array<Particle*, 4> particles_;
  std::array<double, 4> weights_;
  std::size_t count_;
  Vec3 normal_;
  double least_;
  double pushed_ = 0;
};

}  // namespace tetherplan::physics
