#pragma once

#include "tether/motion.hpp"

/// Tests on pieces that hold at every instant, not only at samples. Each allows a piece that
/// starts too close, provided that it gets no closer.
namespace tetherplan {

/// Distances are compared with this much room for rounding [m].
inline constexpr double clearance_tolerance = 1e-8;

/// The robot keeps its radius from obstacles and from other robots' bases.
bool clear_of_site(const Team& team, const Piece& piece);

/// The tight cable and the altitude fit the tether.
bool within_tether(const Team& team, const Piece& piece);

/// Visits the pieces of `other` that share time with `piece`, until `visit` returns false.
template <typename Visit>
bool all_during(const Piece& piece, const Motion& other, Visit visit) {
  for (const Piece& theirs : other.from(piece.start)) {
    if (theirs.start >= piece.end) break;
    if (!visit(theirs)) return false;
  }
  return true;
}

/// The robot keeps its spacing from another.
bool clear_of_robot(const Team& team, const Piece& piece, const Motion& other);

}  // namespace tetherplan
