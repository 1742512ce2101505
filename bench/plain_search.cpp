#include "plain_search.hpp"

#include "geometry/gjk.hpp"
#include "geometry/hash.hpp"

namespace tetherplan::bench {
namespace {

constexpr double cell = 0.2;
constexpr double rounding = 1e-6;

bool within(Interval range, double x) {
  return x >= range.low - rounding && x <= range.high + rounding;
}

}  // namespace

PlainSearch::PlainSearch(const Team& team, int robot, const Robot& limits)
    : team_(&team),
      robot_(robot),
      step_(team[robot].limits.step),
      rule_(team, robot),
      store_(team.site, max_expanded),
      queue_(std::size_t{jerks} * jerks * max_expanded + 1) {
  const Vec3 slowest = limits.min_velocity.value_or(-limits.max_velocity);
  const Vec3 braking = limits.min_acceleration.value_or(-limits.max_acceleration);
  for (int k = 0; k < 2; ++k) {
    limits_[k] = {{along(slowest, k), along(limits.max_velocity, k)},
                  {along(braking, k), along(limits.max_acceleration, k)},
                  along(limits.max_jerk, k)};
  }
  nodes_.reserve(std::size_t{jerks} * max_expanded);
}

Answer PlainSearch::solve(const Motion& own, Traffic peers, double time, Vec3 goal) {
  const State start = spline_state(own.plan.points, step_, time - own.knot(0));
  peers_ = peers;
  time_ = time;
  goal_ = flat(goal);
  altitude_ = std::min(start.position.z, goal.z);
  double still = time;
  for (const Motion* peer : peers) still = std::max(still, peer->rest().start);
  still_piece_ = static_cast<int>(std::ceil((still - time) / step_));
  bodies_.clear();
  nodes_.clear();
  queue_.clear();
  store_.shrink(0);

  own.at(time).write_cable(time, polyline_);
  Node root{.cable = store_.read(polyline_), .word = rule_.begin_trajectories(peers, own, time)};
  for (int k = 0; k < 2; ++k) {
    root.axes[k] = {along(start.position, k), along(start.velocity, k),
                    along(start.acceleration, k)};
  }
  nodes_.push_back(root);
  // The root has a state of its own, so that a first move need not leave its cell.
  queue_.push(0, 0, 0, 0);

  const double near = std::max(team_->goal_tolerance, (*team_)[robot_].limits.reach() / 2);
  int expanded = 0;
  for (int next = queue_.pop(); next >= 0 && expanded < max_expanded; next = queue_.pop()) {
    const Node node = nodes_[next];
    const double left = distance(node.cable.tip, goal_);
    if (left <= near) return {true, expanded, node.length + left};
    ++expanded;
    expand(node);
  }
  return {false, expanded};
}

/// The axes are independent, so ten tests of the limits cover the 25 primitives.
int PlainSearch::moves(const AxisState& from, int axis, std::array<AxisMove, jerks>& out) const {
  const AxisLimits& limits = limits_[axis];
  const auto [p, v, a] = from;
  const double t = step_;
  int count = 0;
  for (int k = 0; k < jerks; ++k) {
    const double jerk = limits.jerk * (2.0 * k / (jerks - 1) - 1);
    const AxisState end{p + t * (v + t * (a / 2 + t * jerk / 6)), v + t * (a + t * jerk / 2),
                        a + t * jerk};
    const double peak = a * end.acceleration < 0 ? v - a * a / (2 * jerk) : end.velocity;
    if (within(limits.acceleration, end.acceleration) && within(limits.velocity, end.velocity) &&
        within(limits.velocity, peak)) {
      out[count++] = {end, {p, p + t * v / 3, end.position - t * end.velocity / 3, end.position}};
    }
  }
  return count;
}

void PlainSearch::expand(const Node& parent) {
  std::array<AxisMove, jerks> xs;
  std::array<AxisMove, jerks> ys;
  const int x_count = moves(parent.axes[0], 0, xs);
  const int y_count = moves(parent.axes[1], 1, ys);
  for (int i = 0; i < x_count; ++i) {
    for (int k = 0; k < y_count; ++k) try_move(parent, xs[i], ys[k]);
  }
}

/// A robot alone keeps no word, and its contact points tell the classes apart instead.
std::uint64_t PlainSearch::state(Vec2 at, const Node& history) const {
  const std::uint64_t word = peers_.empty() ? store_.name(history.cable) : history.word;
  return mix_real(mix_real(word, std::floor(at.x / cell)), std::floor(at.y / cell));
}

/// The cheapest tests come first.
void PlainSearch::try_move(const Node& parent, const AxisMove& x, const AxisMove& y) {
  const Vec2 end{x.end.position, y.end.position};
  const double length = parent.length + distance(parent.cable.tip, end);
  // Most moves leave the word as it is, so a known state is dropped before any other work.
  if (!queue_.improves(state(end, parent), length)) return;

  Cubic curve;
  for (int k = 0; k < 4; ++k) curve.points[k] = {x.bezier[k], y.bezier[k], altitude_};
  // A MINVO hull overshoots the start, where the robot may be at its least clearance.
  const Hull hull = parent.pieces == 0 ? curve.bezier_hull() : curve.minvo_hull();
  const Bounds bounds = bounds_of(hull);
  if (!clear_of_site(hull, bounds) || !clear_of_peers(hull, bounds, parent.pieces)) return;

  const double start = time_ + parent.pieces * step_;
  const Piece piece =
      Piece::moving(*team_, robot_, start, start + step_, curve, store_, parent.cable, 0);
  for (const Cable cable : std::span(piece.cables).subspan(1)) {
    if (store_.length(cable) + altitude_ > (*team_)[robot_].tether) return;
  }
  const std::optional<CableModel::Topology> word = rule_.extend_trajectory(parent.word, piece);
  if (!word) return;

  const Node node{{x.end, y.end}, piece.cables.back(), *word, parent.pieces + 1, length};
  const std::uint64_t reached = state(end, node);
  if (!queue_.improves(reached, length)) return;
  queue_.push(reached, static_cast<int>(nodes_.size()), length, distance(end, goal_));
  nodes_.push_back(node);
}

bool PlainSearch::clear_of_site(const Hull& hull, const Bounds& bounds) const {
  const Bounds floor = team_->floor().grown(rounding);
  if (!floor.contains(bounds.min) || !floor.contains(bounds.max)) return false;
  const double radius = (*team_)[robot_].radius - rounding;
  const Bounds reach = bounds.grown(radius);
  for (int other = 0; other < team_->size(); ++other) {
    const Vec2 base = (*team_)[other].base;
    if (other == robot_ || !reach.contains(base)) continue;
    if (gjk(hull, std::array{base}).distance < radius) return false;
  }
  return team_->site.visit_edges(reach, [&](const Site::Edge& edge) {
    return gjk(hull, std::array{edge.a, edge.b}).distance >= radius;
  });
}

PlainSearch::Body PlainSearch::body(const Motion& peer, double from, double to) const {
  Body made;
  double highest = altitude_;
  for (const Piece& piece : peer.from(from)) {
    if (piece.start >= to || made.count == made.points.size()) break;
    const Cubic part = piece.curve.part(piece.share(from), piece.share(to));
    for (const Vec2 p : part.minvo_hull()) made.points[made.count++] = p;
    highest = std::max(highest, part.highest());
  }
  made.spacing = team_->radii(robot_, peer.rest().robot) + team_->cable_trail * highest - rounding;
  made.reach = bounds_of(std::span(made.points).first(made.count)).grown(made.spacing);
  return made;
}

bool PlainSearch::clear_of_peers(const Hull& hull, const Bounds& bounds, int piece) {
  const std::size_t count = peers_.size();
  const std::size_t first = std::min(piece, still_piece_) * count;
  while (bodies_.size() < first + count) {
    const std::size_t pieces = bodies_.size() / count;
    const double from = time_ + static_cast<double>(pieces) * step_;
    for (const Motion* peer : peers_) bodies_.push_back(body(*peer, from, from + step_));
  }
  const auto bodies = std::span(bodies_).subspan(first, count);
  return std::none_of(bodies.begin(), bodies.end(), [&](const Body& other) {
    return other.reach.meets(bounds) &&
           gjk(hull, std::span(other.points).first(other.count)).distance < other.spacing;
  });
}

}  // namespace tetherplan::bench
