#pragma once

#include "cable/cable_model.hpp"

namespace tetherplan {

/// Distances are compared with this much room for rounding [m].
inline constexpr double clearance_tolerance = 1e-8;

/// Visits the pieces of `other` that share time with `piece`, until `visit` returns false.
template <typename Visit>
bool all_during(const Piece& piece, const Motion& other, Visit visit) {
  for (const Piece& theirs : other.from(piece.start)) {
    if (theirs.start >= piece.end) break;
    if (!visit(theirs)) return false;
  }
  return true;
}

/// The reach and clearance of a cable that lies on the ground, and rises to its robot. The tight
/// cable plus the altitude must fit the tether, and bodies keep apart as seen from above. A rule
/// for conflicts between cables completes it.
class SlackCable : public CableModel {
 public:
  /// The team must outlive the model.
  SlackCable(const Team& team, int robot) : team_(team), robot_(robot) {}

  double reach(double altitude) const final;
  bool within_reach(const Piece& piece) const override;
  bool clear_of_site(const Piece& piece) const override;
  bool clear_of_robot(const Piece& piece, const Motion& other) const override;

 protected:
  const Team& team_;
  int robot_;
};

}  // namespace tetherplan
