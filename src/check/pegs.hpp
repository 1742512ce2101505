#pragma once

#include <span>
#include <vector>

#include "check/fingerprint.hpp"
#include "check/lattice.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::checker {

/// A path's passage over the vertical line through a peg.
struct Gate {
  int peg = -1;
  bool above = false;
  bool rightwards = false;
};

/// The site as a cable feels it: a peg at each convex corner of each obstacle. A path that keeps
/// out of the obstacles pulls tight on the pegs just as on the obstacles, however those overlap.
///
/// The vertical lines through the pegs cut the plane into slabs. Slab k lies left of peg k.
class Pegs {
 public:
  Pegs(std::span<const Obstacle> obstacles, const Lattice& lattice);

  Dot operator[](int peg) const { return pegs_[peg]; }

  int slab_of(std::int64_t x) const;

  /// Calls `visit` with each gate on the straight line between two dots, in order.
  template <class Visit>
  void for_each_gate(Dot from, Dot to, Visit visit) const {
    const int last = slab_of(to.x);
    const bool rightwards = from.x < to.x;
    for (int slab = slab_of(from.x); slab != last; slab += rightwards ? 1 : -1) {
      const int peg = rightwards ? slab : slab - 1;
      visit(Gate{peg, passes_above(from, to, pegs_[peg]), rightwards});
    }
  }

  /// The word of a path has a letter for each peg that it passes above. Paths with the same ends
  /// can be moved onto each other exactly when their words are equal.
  Fingerprint extended(const Fingerprint& word, Gate gate) const;
  Fingerprint extended(Fingerprint word, Dot from, Dot to) const;

 private:
  std::vector<Dot> pegs_;  // By x, all different.
  std::vector<Fingerprint> letters_;
};

}  // namespace tetherplan::checker
