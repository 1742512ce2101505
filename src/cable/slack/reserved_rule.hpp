#pragma once

#include "cable/slack/footprint.hpp"
#include "cable/slack/layered_rule.hpp"

namespace tetherplan {

/// The layered rule for vehicles, which are never quite on time. A robot holds the footprint of
/// every piece that it has not left. A new piece must be safe against all that a peer holds, for
/// every pair of places in the two footprints. Times play no part. See docs/guarantee.md.
///
/// A robot that starts too close to something that is still may leave, if it gets no closer. From
/// something that moves it keeps the whole margin.
class ReservedRule final : public LayeredRule {
 public:
  ReservedRule(const Team& team, int robot);

  std::unique_ptr<CableModel> for_robot(int robot) const override {
    return std::make_unique<ReservedRule>(team_, robot);
  }
  bool within_reach(const Piece& piece) const override;
  bool clear_of_site(const Piece& piece) const override;
  bool clear_of_robot(const Piece& piece, const Motion& other) const override;
  bool accepts(const Piece& piece, const Motion& own) override;

 private:
  /// A piece, and where its footprint is worked out if that comes to be needed.
  struct Party {
    const Piece& piece;
    Footprint& room;
    double extent = 0;

    bool moves() const { return piece.speed > 0; }
    Vec2 start() const { return piece.cables[0].tip; }
    Footprint& footprint() const { return room.of(piece); }
  };

  Party proposer(const Piece& piece) const;
  Party holder(const Piece& piece, const Motion& motion) const;
  Airspace airspace_of(const Party& party) const;
  bool bodies_apart(const Party& a, const Party& b) const;
  bool robot_stays_off(const Party& lower, const Party& upper) const;
  bool cable_stays_off(const Party& lower, int upper) const;
  bool keeps_order(const Piece& a, const Piece& b);

  mutable Footprint proposed_;
  /// A search tests many pieces against the same held ones, so their footprints are kept.
  mutable std::vector<Footprint> held_;
  CablePolyline first_;
  CablePolyline second_;
};

}  // namespace tetherplan
