#include "cable/slack/footprint.hpp"

#include <tuple>
#include <utility>

#include "geometry/gjk.hpp"

namespace tetherplan {
namespace {

/// Andrew's monotone chain.
Footprint::Patch hull_of(std::span<Vec2> points) {
  std::ranges::sort(points, {}, [](Vec2 p) { return std::pair(p.x, p.y); });
  std::array<Vec2, 16> chain;
  int size = 0;
  const auto add = [&](Vec2 p, int kept) {
    while (size > kept && orient(chain[size - 2], chain[size - 1], p) <= 0) --size;
    chain[size++] = p;
  };
  for (const Vec2 p : points) add(p, 1);
  const int lower = size;
  for (std::size_t k = points.size() - 1; k-- > 0;) add(points[k], lower);

  Footprint::Patch patch{.count = size - 1, .bounds = bounds_of(points)};
  if (patch.count > std::ssize(points)) {
    // Rounding has put a point on both chains. In any order the points have the same hull.
    patch.count = static_cast<int>(points.size());
    std::ranges::copy(points, chain.begin());
  }
  std::copy_n(chain.begin(), patch.count, patch.points.begin());
  return patch;
}

}  // namespace

double extent_of(const Team& team, const Piece& piece) {
  if (piece.speed == 0) return 0;
  const RobotModel& member = team[piece.robot];
  double time = piece.end - piece.start;
  if (member.failsafe) {
    const Interval climb = member.limits.axes[2].first;
    const double vertical = std::max(climb.high, -climb.low) / member.limits.step;
    time += member.failsafe->coast_time({piece.speed, 0, vertical});
  }
  return piece.speed * time;
}

Footprint& Footprint::of(const Piece& piece) {
  piece_ = &piece;
  const std::uint64_t cable = piece.store->name(piece.cables[0]);
  if (std::tie(robot_, speed_, cable_, curve_.points) !=
      std::tie(piece.robot, piece.speed, cable, piece.curve.points)) {
    std::tie(robot_, speed_, cable_, curve_) =
        std::tie(piece.robot, piece.speed, cable, piece.curve);
    trace();
  }
  return *this;
}

void Footprint::trace() {
  swept_ = false;
  bounds_ = {};
  altitudes_ = {infinity, -infinity};
  count_ = speed_ > 0 ? Piece::slices : 1;
  const std::optional<Failsafe>& failsafe = (*team_)[robot_].failsafe;
  for (int k = 0; k < count_; ++k) {
    std::array<Vec2, 8> points;
    std::size_t size = 0;
    const auto add = [&](const Cubic& curve) {
      for (const Vec3 p : curve.points) {
        bounds_.add(points[size++] = flat(p));
        altitudes_ = {std::min(altitudes_.low, p.z), std::max(altitudes_.high, p.z)};
      }
    };
    const Cubic part = curve_.part(k / static_cast<double>(count_), (k + 1.0) / count_);
    add(part);
    if (failsafe && speed_ > 0)
      add(failsafe->coasted(part, (piece_->end - piece_->start) / count_));
    patches_[k] = hull_of(std::span(points).first(size));
  }
}

bool Footprint::keeps(double least, std::span<const Vec2> shape) const {
  const Bounds near = bounds_of(shape).grown(least);
  return !near.meets(bounds_) || std::ranges::all_of(patches(), [&](const Patch& patch) {
    return !near.meets(patch.bounds) || gjk(patch.corners(), shape).distance >= least;
  });
}

// A cable to a point inside a patch is part of one to a point on its rim, so it is enough to drag
// the cable round the rim. Its length is convex there, and so greatest at a corner.
const Footprint::Sweep& Footprint::sweep() {
  if (std::exchange(swept_, true)) return sweep_;
  CableStore& store = *piece_->store;
  const std::size_t mark = store.size();
  int still = piece_->still_contact();
  sweep_.swings.clear();
  sweep_.longest = store.length(piece_->cables[0]);
  for (int k = 0; k < count_ && speed_ > 0; ++k) {
    const Patch& patch = patches_[k];
    Cable cable = store.drag(piece_->cables[k], patch.corners().back());
    for (const Vec2 corner : patch.corners()) {
      cable = store.drag(cable, corner, &sweep_.swings);
      still = store.shared_contact(still, cable.last);
      sweep_.longest = std::max(sweep_.longest, store.length(cable));
    }
  }
  sweep_.still_length = store[still].length;
  store.shrink(mark);
  sweep_.bounds = bounds_;
  for (const Swing& swing : sweep_.swings) sweep_.bounds.add(swing.anchor);
  return sweep_;
}

int Footprint::still_contact() {
  const double length = sweep().still_length;
  const CableStore& store = *piece_->store;
  int contact = piece_->cables[0].last;
  while (store[contact].length > length) contact = store[contact].previous;
  return contact;
}

}  // namespace tetherplan
