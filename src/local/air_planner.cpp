#include "local/air_planner.hpp"

#include <utility>

namespace tetherplan {
namespace {

using Outcome = LocalResult::Outcome;
using Stage = ReplanObserver::Stage;

/// A trajectory goes on at full speed for this many pieces before it brakes. The next one replaces
/// all but the first.
constexpr double cruising_pieces = 1.3;

/// A robot does not bother to go on by less than this share of a piece, unless to a corner.
constexpr double least_pieces = 0.2;

/// How often it halves a move to find how much of it is free.
constexpr int halvings = 3;

constexpr double on_line = 1e-7;  ///< [m]

}  // namespace

AirPlanner::AirPlanner(const Team& team, int robot, CableRule& rule, ReplanObserver* observer)
    : team_(team),
      robot_(robot),
      self_(team[robot]),
      rule_(rule),
      observer_(observer),
      blender_(self_),
      store_(team.site),
      draft_(team, robot) {}

// A trajectory leaves another only at a knot, where the two can share their control points.
double AirPlanner::next_start(const LocalQuery& query) const {
  const Motion& own = *query.own;
  if (own.plan.pieces() == 0) return query.now + query.lead;
  const double knots = (query.now + query.lead - own.knot(0)) / self_.limits.step;
  return own.knot(std::max(0, static_cast<int>(std::ceil(knots))));
}

// In pieces, from the last control point that is fixed.
double AirPlanner::horizon(Vec3 way) const {
  const Vec3 stride = way / self_.limits.pieces_for(way);
  double braking = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const double move = along(stride, axis);
    if (move == 0) continue;
    braking = std::max(braking, self_.limits.axes[axis].stop(-2 * move, -move, 0).at / move);
  }
  return cruising_pieces + braking;
}

double AirPlanner::foresight() const { return (1 + horizon({1, 1, 0})) * self_.limits.step; }

void AirPlanner::prepare(const LocalQuery& query) {
  const Motion& own = *query.own;
  const double start = next_start(query);
  old_ = own.plan;
  if (old_.pieces() == 0) {
    old_.rest(own.rest_cable(), own.rest_altitude(), own.rest().level);
    old_.epoch = start;
  }
  knot_ = static_cast<int>(std::lround((start - old_.epoch) / self_.limits.step)) - old_.first;
  old_.points.resize(std::max<std::size_t>(old_.points.size(), knot_ + 3), own.rest_position());
}

bool AirPlanner::is_safe(const Piece& piece, Traffic traffic, RobotSet& held_by) {
  for (const Motion* other : traffic) {
    if (rule_.compatible(piece, *other)) continue;
    held_by.add(other->rest().robot);
    return false;
  }
  return rule_.within_reach(piece) && rule_.clear_of_site(piece);
}

bool AirPlanner::line_is_free(Vec3 from, Vec3 to, Traffic traffic, RobotSet& held_by) {
  store_.shrink(0);
  const Cable cable = store_.read(std::array{Bend{self_.base}, Bend{flat(from)}});
  return is_safe(Piece::creeping(team_, robot_, from.z, to, store_, cable), traffic, held_by);
}

bool AirPlanner::lay_line(std::span<const Vec3> corners, Traffic traffic, LocalResult& result) {
  const SplineLimits& limits = self_.limits;
  line_.clear();
  Vec3 from = old_.points.back();
  double used = limits.pieces_for(from - old_.points[knot_ + 2]);
  for (const Vec3 corner : corners) {
    const double pieces = limits.pieces_for(corner - from);
    if (pieces == 0) return false;
    const double left = horizon(corner - from) - used;
    double share = left + least_pieces > pieces ? 1 : left / pieces;
    result.cruising = share < 1;
    const auto point_at = [&](double part) {
      return part == 1 ? corner : lerp(from, corner, part);
    };
    const auto worthwhile = [&] { return share == 1 || share * pieces >= least_pieces; };
    if (worthwhile() && !line_is_free(from, point_at(share), traffic, result.held_by)) {
      result.cruising = false;
      double blocked = std::exchange(share, 0);
      for (int k = 0; k < halvings; ++k) {
        const double middle = (share + blocked) / 2;
        (line_is_free(from, point_at(middle), traffic, result.held_by) ? share : blocked) = middle;
      }
    }
    if (worthwhile()) line_.push_back(point_at(share));
    if (share < 1) break;
    used += pieces;
    from = corner;
  }
  return !line_.empty();
}

// A move that is added from this control point on leaves every piece on the old path or on the
// line.
std::size_t AirPlanner::first_on_line(Vec3 to) const {
  const std::vector<Vec3>& points = draft_.plan.points;
  const Vec3 direction = direction_of(to - points.back());
  const auto leads_on = [&](Vec3 point) {
    const Vec3 way = points.back() - point;
    return distance(way, norm(way) * direction) < on_line;
  };
  std::size_t first = points.size();
  while (first > knot_ + 3U && leads_on(points[first - 4])) --first;
  return first;
}

// Only the boldest goes round a corner.
bool AirPlanner::fly_line(Join join, std::span<const Vec3> corners) {
  const Timed timed(observer_, Stage::optimize);
  MotionPlan& plan = draft_.plan;
  plan = old_;
  const std::size_t count = join == Join::blended ? line_.size() : 1;
  for (flown_ = 0; flown_ < count; ++flown_) {
    const Vec3 to = line_[flown_];
    const LineBlender::Move move{to, join == Join::stopping ? first_on_line(to) : knot_ + 3U,
                                 join == Join::blended ? infinity : distance(to, corners[flown_])};
    if (!blender_.add(move, plan.points) || plan.points.back() != to) break;
  }
  plan.levels.resize(plan.points.size() - 2, plan.levels.back());
  return plan.points.back() != old_.points.back();
}

LocalResult AirPlanner::write(std::span<const Vec3> corners, LocalResult result,
                              MotionPlan& plan) const {
  plan = draft_.plan;
  result.outcome = Outcome::planned;
  result.start = draft_.knot(knot_);
  result.waypoint = flown_ - (flown_ > 0 && line_[flown_ - 1] != corners[flown_ - 1] ? 1 : 0);
  return result;
}

LocalResult AirPlanner::extend(const LocalQuery& query, std::span<const Vec3> corners,
                               MotionPlan& plan) {
  prepare(query);
  LocalResult result;
  if (!lay_line(corners, query.traffic, result)) return result;
  const auto flies = [&](Join join, std::span<const Vec3> limits) {
    if (!fly_line(join, limits)) return false;
    draft_.build();
    return std::ranges::all_of(draft_.pieces().subspan(knot_ + 1), [&](const Piece& piece) {
      return is_safe(piece, query.traffic, result.held_by);
    });
  };
  if (flies(Join::blended, corners)) return write(corners, result, plan);
  result.cruising = false;
  if (flies(Join::gentle, corners) || flies(Join::stopping, corners)) {
    return write(corners, result, plan);
  }
  // Now even a failsafe stays on the part of the line that is free. The shorter the move, the
  // slower it is, and the less a failsafe adds to what the robot holds.
  for (int k = 0; k <= halvings && self_.failsafe; ++k) {
    if (flies(Join::stopping, line_)) return write(corners, result, plan);
    line_.front() = lerp(old_.points.back(), line_.front(), 0.5);
    if (self_.limits.pieces_for(line_.front() - old_.points.back()) < least_pieces) break;
  }
  result.outcome = Outcome::no_trajectory;
  return result;
}

LocalResult AirPlanner::retreat(const LocalQuery& query, Vec3 corner, MotionPlan& plan) {
  prepare(query);
  const Vec3 from = old_.points.back();
  const double pieces = self_.limits.pieces_for(corner - from);
  if (pieces == 0) return {};
  const double left =
      horizon(corner - from) - self_.limits.pieces_for(from - old_.points[knot_ + 2]);
  if (left < least_pieces) return {.cruising = true};
  line_.assign(1, left + least_pieces > pieces ? corner : lerp(from, corner, left / pieces));
  const std::array corners{corner};
  return fly_line(Join::stopping, corners) ? write(corners, {}, plan) : LocalResult{};
}

}  // namespace tetherplan
