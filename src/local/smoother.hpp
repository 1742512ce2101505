#pragma once

#include <span>
#include <utility>
#include <vector>

#include "geometry/gjk.hpp"
#include "local/kinodynamic_astar.hpp"
#include "local/qp.hpp"

namespace tetherplan {

/// The back end (the paper's Section VII): minimises the jerk of a draft, keeping its ends, its
/// final stop and its limits. Lines fixed from the draft separate each piece from obstacles and
/// robots, and from cables that it must not cross. The unknowns are how far each control point
/// moves, so continuity needs no constraint and the draft itself is always feasible.
///
/// The lines are only as good as the draft's hulls, so the caller must verify the result.
class Smoother {
 public:
  Smoother(const Team& team, int robot, const CableModel& model);

  /// @param cruising The trajectory will be extended before it slows, so it keeps its pace.
  /// @param in_altitude Whether to smooth the climb too, which spreads it over the whole draft.
  void smooth(const Splice& splice, bool cruising, bool in_altitude, SplineDraft& draft);

 private:
  /// Starts a problem over `count` points in `axes` axes, from axis `first_axis`.
  void pose(int first_axis, int axes, int count);
  void add_differences(std::span<const double> stencil, double weight, int axis, Interval limit);
  void bound(int point, int axis, Interval range);
  void apply();

  void smooth_plane(bool cruising);
  void smooth_altitude();
  void keep_apart(int piece, const Hull& hull, std::span<const Vec2> shape, double wanted);
  void add_line(int piece, const Hull& hull, Vec2 normal, double offset);
  void avoid_site(int piece, const Hull& hull);
  void avoid_traffic(int piece, const Hull& hull, const Piece& own);
  void keep_side(int piece, const Hull& hull, Vec2 anchor, Vec2 point, double margin);

  const Team& team_;
  int robot_;
  const SplineLimits& limits_;
  const CableModel& model_;
  double trust_;  ///< No control point moves further on any axis [m].
  const Splice* splice_ = nullptr;
  SplineDraft* draft_ = nullptr;
  int first_axis_ = 0;
  int axes_ = 0;
  int count_ = 0;
  Qp qp_;
  CableStore store_;
  std::vector<std::pair<double, const Site::Edge*>> edges_;
  std::vector<std::pair<Vec2, double>> lines_;
};

}  // namespace tetherplan
