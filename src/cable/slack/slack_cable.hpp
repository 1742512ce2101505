#pragma once

#include "cable/cable_model.hpp"

namespace tetherplan {

/// Distances are compared with this much room for rounding [m].
inline constexpr double clearance_tolerance = 1e-8;

/// How far inside their spacing two robots may be during these pieces. One that starts too close at
/// rest may leave if it gets no closer. Its ceiling may spread meanwhile, but by no more than it
/// moves away.
/// @param altitudes,first Where they start, and how far apart. @param last How far apart they end.
double allowance(const Team& team, const Piece& a, const Piece& b, std::array<double, 2> altitudes,
                 double first, double last);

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
/// cable plus the altitude must fit the tether, and robots keep their spacing as seen from above.
/// A rule for conflicts between cables completes it.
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
