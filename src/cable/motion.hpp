#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "cable/tight_cable.hpp"
#include "trajectory/cubic.hpp"
#include "world/passage.hpp"

namespace tetherplan {

/// How far apart a spline's latest control points are, seen from above: the four of one piece, and
/// three before. A cable takes a while to settle, so a piece's ceiling goes by the longest step.
struct RecentSteps {
  /// Those before a plan's first point.
  using Earlier = std::array<double, 3>;

  std::array<double, 6> lengths{};  ///< The latest is first [m].

  RecentSteps then(Vec2 step) const {
    RecentSteps next{{norm(step)}};
    std::copy(lengths.begin(), lengths.end() - 1, next.lengths.begin() + 1);
    return next;
  }
  double longest() const { return std::ranges::max(lengths); }
};

/// A trajectory and what it does with its cable, as robots tell each other: a uniform cubic
/// B-spline whose last three control points are equal, so that it ends at rest.
struct MotionPlan {
  std::uint32_t id = 0;
  double epoch = 0;  ///< Knot k is at epoch + k * step.
  int first = 0;     ///< The knot at which `points` begin.
  std::vector<Vec3> points;
  /// The cable's layer before the first piece, then during each. The last one stays.
  std::vector<double> levels;
  CablePolyline cable;  ///< At knot `first`.
  RecentSteps::Earlier earlier_steps{};

  MotionPlan();
  int pieces() const { return static_cast<int>(points.size()) - 3; }

  /// Those that lead up to the point with this index.
  RecentSteps steps_to(int point) const;

  /// Stays for ever at the end of the cable.
  void rest(std::span<const Bend> polyline, double altitude, double level);
};

/// One cubic of a plan, with its cable worked out.
struct Piece {
  static constexpr int slices = 4;

  int robot = 0;
  double start = 0;  ///< A resting piece may reach to infinity either way.
  double end = 0;
  Cubic curve;
  double level = 0;
  double level_before = 0;
  double speed = 0;  ///< A bound, seen from above [m/s].
  Bounds bounds;
  /// The cable at the ends of equal slices of time. Between them it follows the chords.
  std::array<Cable, slices + 1> cables;
  double sag = 0;               ///< The curve stays this near to the chords [m].
  CableStore* store = nullptr;  ///< Holds `cables`. Queries borrow its spare room.
  CableRun run;                 ///< The most, where cables hang.
  Airspace airspace;
  double spread = 0;  ///< See `Team::spread`.

  /// @param cable At the start of the curve. @param pace The speed that its ceiling is for.
  static Piece moving(const Team& team, int robot, double start, double end, const Cubic& curve,
                      CableStore& store, Cable cable, double pace);
  /// A straight move from the cable's tip, once all else is over, and so slow that a failsafe adds
  /// nothing to it.
  static Piece creeping(const Team& team, int robot, double altitude, Vec3 to, CableStore& store,
                        Cable cable);
  static Piece resting(const Team& team, int robot, double start, double end, double altitude,
                       CableStore& store, Cable cable);

  /// Works out `airspace` and `spread`, from `curve` and `run`.
  Piece& paced(const Team& team, double pace);

  Piece& layered(double before, double during) {
    level_before = before;
    level = during;
    return *this;
  }

  /// For a taut cable.
  Passage passage(const Team& team) const { return {&team[robot], curve, end - start}; }

  double share(double t) const {
    const double duration = end - start;
    return duration < infinity ? std::clamp((t - start) / duration, 0.0, 1.0) : 0.0;
  }
  Vec3 position(double t) const { return speed > 0 ? curve.at(share(t)) : curve.points[0]; }

  /// From the point to the cable at that time, to within `sag`.
  /// @param from See `CableStore::distance_to`.
  double cable_distance(double t, Vec2 p, int from = -1) const;

  /// The contact up to which the cable lies still for the whole piece.
  int still_contact() const;

  void write_cable(double t, CablePolyline& polyline) const;

 private:
  Cable cable_at(double t) const;
};

/// A plan worked out into pieces that cover all time.
class Motion {
 public:
  Motion(const Team& team, int robot);

  /// Works out `plan`. Call it after changing that.
  void build();

  /// Drops the pieces of `plan` that were over well before `now`.
  void forget_before(double now);
  /// Drops those that end by this time.
  void forget_up_to(double time);

  std::span<const Piece> pieces() const { return pieces_; }
  /// The pieces that last beyond `t`.
  std::span<const Piece> from(double t) const;
  const Piece& at(double t) const { return from(t).front(); }

  /// The piece in which the robot stays for ever, and its cable there.
  const Piece& rest() const { return pieces_.back(); }
  const CablePolyline& rest_cable() const { return rest_cable_; }
  Vec2 rest_place() const { return rest_cable_.back().at; }
  double rest_altitude() const { return rest_position().z; }
  Vec3 rest_position() const { return rest().curve.points[0]; }

  /// The time of the plan's k-th knot, counted from its first.
  double knot(int k) const { return plan.epoch + (plan.first + k) * step_; }

  MotionPlan plan;

 private:
  void forget_pieces(int count);

  const Team* team_;
  int robot_;
  double step_;
  std::unique_ptr<CableStore> store_;
  std::vector<Piece> pieces_;
  CablePolyline rest_cable_;
};

}  // namespace tetherplan
