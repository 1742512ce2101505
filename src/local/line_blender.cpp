#include "local/line_blender.hpp"

namespace tetherplan {
namespace {

/// What a metre of progress at one knot is worth against jerk, as a share of the jerk limit. With
/// less a robot slows early for the end of each trajectory, and with more it gains nothing.
constexpr double eagerness = 1;

constexpr double same_place = 1e-6;  ///< [m]

constexpr std::array first_difference{-1.0, 1.0};
constexpr std::array second_difference{1.0, -2.0, 1.0};
constexpr std::array third_difference{-1.0, 3.0, -3.0, 1.0};

/// How far a difference may grow along the direction before an axis reaches its limit.
template <typename LimitOf>
Interval room_along(Vec3 direction, Vec3 used, LimitOf limit_of) {
  Interval room;
  for (int axis = 0; axis < 3; ++axis) {
    const double part = along(direction, axis);
    if (part == 0) continue;
    const Interval limit = limit_of(axis);
    const double low = (limit.low - along(used, axis)) / part;
    const double high = (limit.high - along(used, axis)) / part;
    room = room.meet({std::min(low, high), std::max(low, high)});
  }
  return room.with(0);
}

}  // namespace

// The stencil ends at the unknown `last`. Before the first the move is zero, and after the last it
// stays as it is. The cost is `weight` times the square of the row and `offset`.
void LineBlender::add_row(std::span<const double> stencil, int last, Interval bounds, double weight,
                          double offset) {
  const int begins = last + 1 - static_cast<int>(stencil.size());
  const int first = std::clamp(begins, 0, unknowns_ - 1);
  const int count = std::min(last, unknowns_ - 1) - first + 1;
  std::array<double, third_difference.size()> row{};
  for (int k = std::max(begins, 0); k <= last; ++k) {
    row[std::min(k, unknowns_ - 1) - first] += stencil[k - begins];
  }
  if (row == decltype(row){}) return;
  for (int i = 0; i < count; ++i) {
    qp_.gradient(first + i) += weight * offset * row[i];
    for (int j = 0; j < count; ++j) qp_.hessian(first + i, first + j) += weight * row[i] * row[j];
  }
  if (bounds.low > -infinity) qp_.add_constraint(first, std::span(row).first(count), bounds.low);
  for (double& value : row) value = -value;
  qp_.add_constraint(first, std::span(row).first(count), -bounds.high);
}

void LineBlender::pose(const Move& move, std::span<const Vec3> points) {
  const auto& axes = self_.limits.axes;
  const Vec3 way = move.to - points.back();
  const Vec3 direction = direction_of(way);
  const auto speed = [&](int axis) { return axes[axis].first; };
  const auto acceleration = [&](int axis) { return axes[axis].second; };
  const auto jerk = [&](int axis) { return Interval{-axes[axis].third, axes[axis].third}; };
  const double stride = room_along(direction, {}, speed).high;
  const Interval gain = room_along(direction, {}, acceleration);
  const bool gentle = move.room < infinity && self_.failsafe;

  // Enough for the old spline to stop, and for the move to be flown from rest after that.
  const double pieces = static_cast<double>(points.size()) - static_cast<double>(move.first) +
                        norm(way) / stride + stride / std::min(gain.high, -gain.low) + 2;
  unknowns_ = static_cast<int>(std::min<double>(gentle ? infinity : pieces, Qp::max_unknowns));
  qp_.reset(unknowns_);

  for (int k = 0; k < unknowns_ + 2; ++k) {
    const auto difference = [&](std::span<const double> stencil) {
      Vec3 sum;
      std::size_t index = move.first + k + 1 - stencil.size();
      for (const double factor : stencil) {
        sum = sum + factor * (points[std::min(index++, points.size() - 1)] - points.back());
      }
      return sum;
    };
    const Vec3 third = difference(third_difference);
    add_row(first_difference, k,
            {0, room_along(direction, difference(first_difference), speed).high});
    add_row(second_difference, k,
            room_along(direction, difference(second_difference), acceleration));
    add_row(third_difference, k, room_along(direction, third, jerk), 1, dot(third, direction));
    if (k >= unknowns_) continue;
    qp_.gradient(k) -= eagerness * room_along(direction, {}, jerk).high;
    if (!gentle) continue;
    // A failsafe ends no further on than some control point and so many of its steps.
    const double steps =
        self_.failsafe->coast_time(stride / self_.limits.step * direction) / self_.limits.step;
    const std::array coast{-steps, 1 + steps};
    const double room = norm(way) + move.room + self_.reel.overrun;
    add_row(coast, k, {.high = std::max(0.0, room - dot(difference(coast), direction))});
  }
  add_row(std::array{1.0}, unknowns_ - 1, {.high = norm(way)});
}

bool LineBlender::add(const Move& move, std::vector<Vec3>& points) {
  const Vec3 from = points.back();
  const double length = distance(from, move.to);
  if (length == 0) return false;
  pose(move, points);
  if (qp_.solve() != Qp::Outcome::solved) return false;
  const std::span<const double> gone = qp_.solution();
  const bool arrives = gone.back() > length - same_place;
  if (!arrives && gone.back() < same_place) return false;

  const Vec3 way = arrives ? move.to - from : gone.back() / length * (move.to - from);
  const Vec3 end = arrives ? move.to : from + way;
  points.resize(std::max(points.size(), move.first + gone.size() + 2), from);
  for (std::size_t k = move.first; k < points.size(); ++k) {
    const double here = gone[std::min(k - move.first, gone.size() - 1)];
    const double share = here > gone.back() - same_place ? 1 : here / gone.back();
    points[k] = share == 1 && points[k] == from ? end : points[k] + share * way;
  }
  while (points.size() > move.first + 3 && points[points.size() - 4] == end) points.pop_back();
  return true;
}

}  // namespace tetherplan
