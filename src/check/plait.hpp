#pragma once

#include <span>
#include <vector>

#include "check/fingerprint.hpp"
#include "check/lattice.hpp"

namespace tetherplan::checker {

/// The braid that moving dots draw in time, round each other and round dots that stay put.
///
/// Each strand carries a word, at first a letter of its own. When two strands change places from
/// left to right, the one behind is conjugated by the one in front (Artin, 1925). Only the trivial
/// braid gives every strand its letter back, so this sees plaits that no linking number does.
class Plait {
 public:
  explicit Plait(std::span<const Dot> strands);

  /// Moves one strand in a straight line.
  void move(int strand, Dot to);

  /// The strands that do not have their letters back, ascending.
  /// @pre Every strand is where it began.
  std::vector<int> plaited() const;

 private:
  struct Strand {
    Dot at;
    int name = 0;
    Fingerprint word;
  };

  static bool before(const Strand& a, const Strand& b);

  std::vector<Strand> row_;  // From left to right.
  std::vector<int> place_;   // Of each strand in the row.
};

}  // namespace tetherplan::checker
