#pragma once

#include "cable/cable_rule.hpp"

namespace tetherplan {

/// A cable that a reel holds in the air. It may touch nothing, so it has no history and no level.
/// Robots hold the envelopes of all their pieces, whatever the time.
class TautRule : public CableRule {
 public:
  /// The team must outlive the rule.
  TautRule(const Team& team, int robot) : team_(team), robot_(robot) {}

  CableModel* on_the_ground() override { return nullptr; }
  bool within_reach(const Piece& piece) const override;
  bool clear_of_site(const Piece& piece) const override;
  bool compatible(const Piece& piece, const Motion& other) override;
  Drift drift(double time, std::span<const Bend> before, double level, const Move& move,
              Traffic peers, RobotSet snagged) override;

 private:
  const Team& team_;
  int robot_;
};

}  // namespace tetherplan
