#include "local/smoother.hpp"

#include <numbers>

#include "cable/level.hpp"

namespace tetherplan {
namespace {

constexpr std::array first_difference{-1.0, 1.0};
constexpr std::array second_difference{1.0, -2.0, 1.0};
constexpr std::array third_difference{-1.0, 3.0, -3.0, 1.0};

/// Against the jerk's weight of 1. The first pulls the path tight; the second keeps a cruising
/// robot from spreading its final stop over the whole trajectory.
constexpr double speed_weight = 0.3;
constexpr double pace_weight = 30;

/// The draft's new points start at this index.
constexpr int shared = 3;

}  // namespace

Smoother::Smoother(const Team& team, int robot, const CableModel& model)
    : team_(team),
      robot_(robot),
      limits_(team[robot].limits),
      model_(model),
      trust_(std::min(0.3 * limits_.reach(), 1.5 * team[robot].radius)),
      store_(team.site, 512) {
  edges_.reserve(512);
  lines_.reserve(64);
}

void Smoother::pose(int first_axis, int axes, int count) {
  first_axis_ = first_axis;
  axes_ = axes;
  count_ = count;
  qp_.reset(axes * count);
  for (int axis = first_axis; axis < first_axis + axes; ++axis) {
    const AxisLimits& limits = limits_.axes[axis];
    add_differences(first_difference, speed_weight, axis, limits.first);
    add_differences(second_difference, 0, axis, limits.second);
    add_differences(third_difference, 1, axis, {-limits.third, limits.third});
  }
}

// Adds the square of each difference to the cost, and holds it within the limit.
void Smoother::add_differences(std::span<const double> stencil, double weight, int axis,
                               Interval limit) {
  const int width = static_cast<int>(stencil.size());
  const int lane = axis - first_axis_;
  for (int from = 1 - width; from < count_; ++from) {
    double value = 0;
    for (int k = 0; k < width; ++k)
      value += stencil[k] * along(draft_->points[shared + from + k], axis);
    const int first = std::max(0, from);
    const int end = std::min(count_, from + width);
    std::array<double, 8> row{};
    std::array<double, 8> negated{};
    for (int i = first; i < end; ++i) {
      const int place = axes_ * (i - first);
      row[place] = stencil[i - from];
      negated[place] = -stencil[i - from];
      qp_.gradient(axes_ * i + lane) += weight * stencil[i - from] * value;
      for (int j = first; j < end; ++j) {
        qp_.hessian(axes_ * i + lane, axes_ * j + lane) +=
            weight * stencil[i - from] * stencil[j - from];
      }
    }
    const std::size_t size = axes_ * (end - first - 1) + 1;
    qp_.add_constraint(axes_ * first + lane, std::span(row).first(size),
                       std::min(0.0, limit.low - value));
    qp_.add_constraint(axes_ * first + lane, std::span(negated).first(size),
                       std::min(0.0, value - limit.high));
  }
}

void Smoother::bound(int point, int axis, Interval range) {
  const double x = along(draft_->points[shared + point], axis);
  const int unknown = axes_ * point + axis - first_axis_;
  qp_.add_constraint(unknown, std::array{1.0}, std::min(0.0, range.low - x));
  qp_.add_constraint(unknown, std::array{-1.0}, std::min(0.0, x - range.high));
}

void Smoother::apply() {
  if (qp_.solve() != Qp::Outcome::solved) return;
  const std::span<const double> x = qp_.solution();
  for (std::size_t k = 0; k < static_cast<std::size_t>(count_); ++k) {
    Vec3& point = draft_->points[shared + k];
    point = point + (axes_ == 2 ? Vec3{x[2 * k], x[2 * k + 1], 0} : Vec3{0, 0, x[k]});
  }
}

// Holds the piece's Bezier hull to normal . p >= offset.
void Smoother::add_line(int piece, const Hull& hull, Vec2 normal, double offset) {
  const int first = std::max(0, piece - shared);
  const int end = std::min(count_, piece + 1);
  for (std::size_t vertex = 0; vertex < 4; ++vertex) {
    const double room = std::max(0.0, dot(normal, hull[vertex]) - offset);
    if (room > std::numbers::sqrt2 * trust_) continue;
    std::array<double, 8> row{};
    std::size_t size = 0;
    double total = 0;
    for (int i = first; i < end; ++i) {
      const double weight = bezier_of_spline[vertex][i + shared - piece];
      row[size++] = weight * normal.x;
      row[size++] = weight * normal.y;
      total += weight;
    }
    if (total > 0) qp_.add_constraint(2 * first, std::span(row).first(size), -room);
  }
}

// Keeps `wanted` from a convex shape, or as much as the draft does.
void Smoother::keep_apart(int piece, const Hull& hull, std::span<const Vec2> shape, double wanted) {
  const Gap gap = gjk(hull, shape);
  if (gap.distance <= 0 || gap.distance > wanted + std::numbers::sqrt2 * trust_) return;
  double support = -infinity;
  for (const Vec2 p : shape) support = std::max(support, dot(gap.normal, p));
  add_line(piece, hull, gap.normal, support + std::min(wanted, gap.distance));
  lines_.emplace_back(gap.normal, support);
}

void Smoother::avoid_site(int piece, const Hull& hull) {
  const RobotModel& member = team_[robot_];
  const double wanted = member.radius + 0.4 * member.berth();
  const Bounds near = bounds_of(hull).grown(wanted + trust_);
  const Vec2 middle = lerp(hull[0], hull[3], 0.5);
  edges_.clear();
  team_.site.visit_edges(near, [&](const Site::Edge& edge) {
    edges_.emplace_back(squared_to_segment(middle, edge.a, edge.b), &edge);
    return true;
  });
  std::sort(edges_.begin(), edges_.end());
  lines_.clear();
  for (const auto& entry : edges_) {
    const Site::Edge& edge = *entry.second;
    const auto hides = [&](const std::pair<Vec2, double>& line) {
      return std::max(dot(line.first, edge.a), dot(line.first, edge.b)) <= line.second + 1e-5;
    };
    if (std::ranges::none_of(lines_, hides)) {
      keep_apart(piece, hull, std::array{edge.a, edge.b}, wanted);
    }
  }
  for (int other = 0; other < team_.size(); ++other) {
    const Vec2 base = team_[other].base;
    if (other != robot_ && near.contains(base)) keep_apart(piece, hull, std::array{base}, wanted);
  }
}

// Keeps the robot on its side of the line from the anchor through a point that the cable must
// not be dragged across.
void Smoother::keep_side(int piece, const Hull& hull, Vec2 anchor, Vec2 point, double margin) {
  const double reach = std::max(squared(hull[0] - anchor), squared(hull[3] - anchor));
  if (squared(point - anchor) > reach || dot(point - anchor, hull[0] - anchor) <= 0) return;
  Vec2 normal = left_of(unit(point - anchor));
  if (dot(normal, hull[0] - anchor) < 0) normal = -normal;
  if (dot(normal, hull[3] - anchor) < 0) return;
  add_line(piece, hull, normal,
           dot(normal, anchor) + margin * std::sqrt(reach) / distance(point, anchor));
}

void Smoother::avoid_traffic(int piece, const Hull& hull, const Piece& own) {
  const double margin = route_margins * team_.cable_margin;
  const Bounds near = own.bounds.grown(trust_ + margin);
  const Vec2 anchor = store_[own.cables[0].last].at;
  for (const Motion* other : splice_->traffic) {
    const Piece& first = other->at(own.start);
    const Piece& last = other->at(own.end);
    const std::array ends{flat(first.position(own.start)), flat(last.position(own.end))};
    const double wanted = team_.spacing(own.airspace, first.airspace) + 0.4 * team_[robot_].berth();
    if (near.grown(wanted).meets(bounds_of(ends))) keep_apart(piece, hull, ends, wanted);

    // The non-crossing constraints.
    if (model_.may_pass_over(own, first)) {
      for (const Vec2 end : std::span(ends).first(ends[0] == ends[1] ? 1 : 2)) {
        keep_side(piece, hull, anchor, end, margin);
      }
      continue;
    }
    const CableStore& theirs = *first.store;
    const Contact* contact = &theirs[first.cables[0].last];
    const std::array swept{contact->at, ends[0], ends[1]};
    if (near.meets(bounds_of(swept))) keep_apart(piece, hull, swept, margin);
    for (; contact->previous >= 0 && near.meets(contact->bounds);
         contact = &theirs[contact->previous]) {
      const std::array stretch{theirs[contact->previous].at, contact->at};
      if (near.meets(bounds_of(stretch))) keep_apart(piece, hull, stretch, margin);
    }
    keep_side(piece, hull, anchor, team_[first.robot].base,
              route_margins * team_.base_margin(robot_, first.robot));
  }
}

void Smoother::smooth_plane(bool cruising) {
  if (draft_->moving < 2) return;
  pose(0, 2, draft_->moving - 1);
  const std::vector<Vec3>& q = draft_->points;
  const Bounds floor = team_.floor();
  for (int k = 0; k < count_; ++k) {
    const Bounds near = bounds_of(flat(q[shared + k]), flat(q[shared + k])).grown(trust_);
    bound(k, 0, Interval{near.min.x, near.max.x}.meet({floor.min.x, floor.max.x}));
    bound(k, 1, Interval{near.min.y, near.max.y}.meet({floor.min.y, floor.max.y}));
    if (!cruising || 2 * k > count_) continue;
    const Vec2 way = unit(flat(q[shared + k + 1] - q[shared + k - 1]));
    qp_.hessian(2 * k, 2 * k) += pace_weight * way.x * way.x;
    qp_.hessian(2 * k, 2 * k + 1) += pace_weight * way.x * way.y;
    qp_.hessian(2 * k + 1, 2 * k) += pace_weight * way.x * way.y;
    qp_.hessian(2 * k + 1, 2 * k + 1) += pace_weight * way.y * way.y;
  }

  store_.shrink(0);
  Cable cable = store_.read(splice_->cable);
  RecentSteps steps = splice_->steps;
  for (int k = 0; k < count_ + shared; ++k) {
    const Cubic curve = Cubic::of_spline(q[k], q[k + 1], q[k + 2], q[k + 3]);
    const Hull hull = curve.bezier_hull();
    avoid_site(k, hull);
    if (splice_->traffic.empty()) continue;
    const double start = splice_->epoch + (splice_->knot + k) * limits_.step;
    Piece own = Piece::resting(team_, robot_, start, start + limits_.step, 0, store_, cable);
    own.curve = curve;
    own.bounds = bounds_of(hull);
    own.level = draft_->levels[k];
    steps = steps.then(flat(q[k + 3] - q[k + 2]));
    avoid_traffic(k, hull, own.paced(team_, steps.longest() / limits_.step));
    cable = store_.drag(cable, hull[3]);
  }
  apply();
}

void Smoother::smooth_altitude() {
  const std::vector<Vec3>& q = draft_->points;
  const int count = static_cast<int>(q.size()) - shared - 3;
  const auto [lowest, highest] = std::ranges::minmax(q, {}, &Vec3::z);
  if (count < 1 || lowest.z == highest.z) return;
  pose(2, 1, count);
  for (int k = 0; k < count; ++k) bound(k, 2, {lowest.z, highest.z});
  apply();
}

void Smoother::smooth(const Splice& splice, bool cruising, bool in_altitude, SplineDraft& draft) {
  splice_ = &splice;
  draft_ = &draft;
  smooth_plane(cruising);
  if (in_altitude) smooth_altitude();
}

}  // namespace tetherplan
