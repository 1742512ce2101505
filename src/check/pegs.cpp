#include "check/pegs.hpp"

#include "geometry/outline.hpp"

namespace tetherplan::checker {
namespace {

/// Pegs stand this far inside their corners [m], which is more than the lattice moves anything. A
/// cable that starts along a wall is then outside it.
constexpr double inset = 2e-6;

std::vector<Vec2> corners_of(const Obstacle& obstacle) {
  const std::vector<Vec2> ring = outline(obstacle);
  const auto* circle = std::get_if<Circle>(&obstacle);
  std::vector<Vec2> corners;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const Vec2 here = ring[k];
    if (circle != nullptr) {
      // On the circle, where the outline is outside it: a cable is never taken to be too long.
      corners.push_back(circle->center + (circle->radius - inset) * unit(here - circle->center));
      continue;
    }
    const Vec2 in = unit(here - ring[(k + ring.size() - 1) % ring.size()]);
    const Vec2 out = unit(ring[(k + 1) % ring.size()] - here);
    // Each form of the bisector is ill-conditioned where the other is used.
    const bool sharp = dot(in, out) < 0;
    const Vec2 inward = unit(sharp ? out - in : left_of(in + out));
    if (cross(in, out) > (sharp ? -1e-12 : 0)) corners.push_back(here + inset * inward);
  }
  return corners;
}

}  // namespace

Pegs::Pegs(std::span<const Obstacle> obstacles, const Lattice& lattice) {
  for (const Obstacle& obstacle : obstacles) {
    for (const Vec2 corner : corners_of(obstacle)) {
      pegs_.push_back(lattice.dot_at(corner, ~pegs_.size()));
    }
  }
  std::stable_sort(pegs_.begin(), pegs_.end(), [](Dot a, Dot b) { return a.x < b.x; });
  letters_.reserve(pegs_.size());
  for (std::size_t k = 0; k < pegs_.size(); ++k) {
    if (k > 0) pegs_[k].x = std::max(pegs_[k].x, pegs_[k - 1].x + 1);
    letters_.push_back(Fingerprint::letter(k));
  }
}

int Pegs::slab_of(std::int64_t x) const {
  const auto left = [x](Dot peg) { return peg.x < x; };
  return static_cast<int>(std::partition_point(pegs_.begin(), pegs_.end(), left) - pegs_.begin());
}

Fingerprint Pegs::extended(const Fingerprint& word, Gate gate) const {
  if (!gate.above) return word;
  return word * (gate.rightwards ? letters_[gate.peg] : letters_[gate.peg].inverse());
}

Fingerprint Pegs::extended(Fingerprint word, Dot from, Dot to) const {
  for_each_gate(from, to, [&](Gate gate) { word = extended(word, gate); });
  return word;
}

}  // namespace tetherplan::checker
