#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "cable/cable_model.hpp"
#include "local/reference_path.hpp"

namespace tetherplan {

/// The most control points that one replan adds, not counting the two that end it at rest.
inline constexpr int max_new_points = 10;

/// Where and how a new trajectory leaves the old one.
struct Splice {
  const Motion* own = nullptr;
  Traffic traffic;
  double epoch = 0;  ///< The new trajectory begins at epoch + knot * step.
  int knot = 0;
  std::array<Vec3, 3> points;  ///< The control points that the two share.
  std::span<const Vec3> old;   ///< Those that came next in the old one.
  RecentSteps steps;           ///< Up to the last of `points`.
  double level = 0;
  CablePolyline cable;
};

/// The control points of a new trajectory, from the three that it shares with the old one to its
/// final stop, and the level in each piece.
struct SplineDraft {
  std::vector<Vec3> points;
  std::vector<double> levels;
  int moving = 0;  ///< How many new points it takes to arrive, seen from above.
};

/// Kinodynamic A* over jerk primitives (the paper's Section VI), steered by the reference path.
///
/// Constant jerk for one step adds one control point to a B-spline, and the limits confine that
/// point to a box. So all primitives pass the limit test together, and the first ones tried are
/// those that land on that path: at full speed, braking, or waiting. The paper's 5 x 5 grid
/// of jerks joins in where one of those meets something.
class KinodynamicAStar {
 public:
  KinodynamicAStar(const Team& team, int robot, CableModel& model);

  /// Looks for a trajectory that comes to rest at the end of the line.
  /// @param altitudes The new control points' heights, of which the first `climbing` move.
  /// @param name Of the cable at the end, which fixes the homotopy class. Any will do if unset.
  bool follow(const Splice& splice, const ReferencePath& line, std::span<const double> altitudes,
              int climbing, std::optional<std::uint64_t> name, SplineDraft& draft);

  /// How far along the line the last search got.
  double progress() const { return progress_; }

  /// Whether a whole trajectory is safe at every instant, and for ever after it.
  bool verify(const Splice& splice, const SplineDraft& draft, std::optional<std::uint64_t> name);

  /// Pieces tried since construction.
  std::uint64_t tried() const { return tried_; }

 private:
  struct Node {
    std::array<Vec2, 3> last;  ///< The latest three control points.
    int parent = -1;
    int depth = 0;
    double along = 0;
    double stray = 0;        ///< The penalty so far for leaving the line.
    bool as_before = false;  ///< It repeats the old trajectory.
    bool fanned = false;
    RecentSteps steps;  ///< Set, with the rest, once it has been tried.
    Cable cable;
    double level = 0;
    CableModel::Topology topology = 0;
    std::uint64_t cell = 0;
  };

  struct OpenEntry {
    double key = 0;
    int node = 0;
    bool operator<(const OpenEntry& other) const {
      return key != other.key ? key > other.key : node > other.node;
    }
  };

  enum class PieceCheck { fine, meets_body, forbidden };

  double height(int index) const;
  Bounds window(const Node& node) const;
  double coasts_off(Vec2 from, Vec2 point, double along) const;
  double within_leeway(Vec2 from, Interval places) const;
  void offer(int parent, Vec2 point, double along, bool as_before = false);
  void expand(int index);
  void fan_out(int index);
  Piece piece_at(int depth, const Cubic& curve, Cable cable, const RecentSteps& steps);
  PieceCheck try_node(Node& node);
  bool clear_of_bodies(const Piece& piece) const;
  std::optional<CableModel::Topology> fly(CableModel::Topology topology, const Piece& piece);
  bool finish(int index, SplineDraft& draft);
  double time_of(int depth) const {
    return splice_->epoch + (splice_->knot + depth) * limits_.step;
  }

  const Team& team_;
  int robot_;
  const SplineLimits& limits_;
  CableModel& model_;
  const Splice* splice_ = nullptr;
  const ReferencePath* line_ = nullptr;
  std::span<const double> altitudes_;
  int climbing_ = 0;
  std::optional<std::uint64_t> name_;
  Bounds floor_;
  double progress_ = 0;
  std::uint64_t tried_ = 0;
  CableStore store_;
  std::vector<Node> nodes_;
  std::vector<OpenEntry> open_;
  std::vector<std::uint64_t> closed_;
};

}  // namespace tetherplan
