#pragma once

#include <array>
#include <span>
#include <vector>

#include "cable/motion.hpp"

namespace tetherplan {

/// Everywhere that a robot and its cable can be on account of one piece, at any time: on the
/// piece, or where the robot's failsafe can take it from there.
class Footprint {
 public:
  /// A convex polygon that holds the robot's centre for one slice of the piece.
  struct Patch {
    std::array<Vec2, 8> points;
    int count = 0;
    Bounds bounds;

    std::span<const Vec2> corners() const { return std::span(points).first(count); }
  };

  /// Where the cable moves: triangles, and what they leave out.
  struct Sweep {
    std::vector<Swing> swings;
    Bounds bounds;
    double longest = 0;       ///< Of the cable on the ground [m].
    double still_length = 0;  ///< From the base, of the part that does not move [m].
  };

  explicit Footprint(const Team& team) : team_(&team) { sweep_.swings.reserve(128); }

  /// Makes it that of the piece, which must outlive the calls that follow.
  Footprint& of(const Piece& piece);

  std::span<const Patch> patches() const { return std::span(patches_).first(count_); }
  const Bounds& bounds() const { return bounds_; }
  Interval altitudes() const { return altitudes_; }

  /// Whether every patch keeps `least` from a convex shape.
  bool keeps(double least, std::span<const Vec2> shape) const;

  /// @pre The patches hold no obstacle.
  const Sweep& sweep();

  /// The contact of the piece's first cable up to which that lies still.
  int still_contact();

 private:
  void trace();

  const Team* team_;
  const Piece* piece_ = nullptr;
  // What the patches and the sweep were worked out from.
  int robot_ = -1;
  Cubic curve_;
  double speed_ = 0;
  std::uint64_t cable_ = 0;

  std::array<Patch, Piece::slices> patches_;
  int count_ = 0;
  Bounds bounds_;
  Interval altitudes_;
  bool swept_ = false;
  Sweep sweep_;
};

/// No point of a piece's footprint is further from where it starts, nor moves its cable further
/// [m].
double extent_of(const Team& team, const Piece& piece);

}  // namespace tetherplan
