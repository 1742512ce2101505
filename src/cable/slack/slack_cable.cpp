#include "cable/slack/slack_cable.hpp"

#include "geometry/gjk.hpp"

namespace tetherplan {
namespace {

/// The four points of a hull side by side, in SSE2 or NEON registers as the compiler sees fit.
using Quad = double __attribute__((vector_size(4 * sizeof(double))));

/// Whether the line that faces the middle of the hull parts it from a point or a segment by
/// `least`. That settles most tests without GJK.
bool plainly_apart(const Hull& hull, std::span<const Vec2> shape, double least) {
  const Vec2 middle = lerp(hull[0], hull[3], 0.5);
  const Vec2 nearest = nearest_on_segment(middle, shape.front(), shape.back());
  const Vec2 normal = middle - nearest;
  const Quad x{hull[0].x, hull[1].x, hull[2].x, hull[3].x};
  const Quad y{hull[0].y, hull[1].y, hull[2].y, hull[3].y};
  const Quad height = (x - nearest.x) * normal.x + (y - nearest.y) * normal.y;
  const double lowest = std::min(std::min(height[0], height[1]), std::min(height[2], height[3]));
  return lowest > 0 && lowest * lowest >= least * least * squared(normal);
}

/// Whether the curve keeps `least` from a point or a segment. Hulls close in on a curve as it is
/// halved.
bool keeps_away(const Cubic& curve, std::span<const Vec2> shape, double least, int halvings = 5) {
  const Hull hull = curve.bezier_hull();
  if (plainly_apart(hull, shape, least) || gjk(hull, shape).distance >= least) return true;
  if (halvings == 0 || squared_to_segment(hull[3], shape.front(), shape.back()) < least * least) {
    return false;
  }
  return gjk(curve.minvo_hull(), shape).distance >= least ||
         (keeps_away(curve.part(0, 0.5), shape, least, halvings - 1) &&
          keeps_away(curve.part(0.5, 1), shape, least, halvings - 1));
}

bool bodies_apart(const Team& team, const Piece& a, const Piece& b) {
  const double widest = team.radii(a.robot, b.robot) + std::max(a.spread, b.spread);
  if (!a.bounds.grown(widest).meets(b.bounds)) return true;

  const double from = std::max(a.start, b.start);
  const double to = std::min(a.end, b.end);
  const Cubic first = a.curve.part(a.share(from), a.share(to));
  const Cubic second = b.curve.part(b.share(from), b.share(to));
  Cubic between;
  for (std::size_t k = 0; k < 4; ++k) between.points[k] = first.points[k] - second.points[k];

  const double lacking = allowance(team, a, b, {first.points[0].z, second.points[0].z},
                                   norm(flat(between.points[0])), norm(flat(between.points[3])));
  const double spacing =
      team.spacing({a.robot, {first.lowest(), first.highest()}, a.airspace.ceiling},
                   {b.robot, {second.lowest(), second.highest()}, b.airspace.ceiling});
  return keeps_away(between, std::array{Vec2{}}, spacing - lacking - clearance_tolerance);
}

}  // namespace

double allowance(const Team& team, const Piece& a, const Piece& b, std::array<double, 2> altitudes,
                 double first, double last) {
  const auto lacking = [&](CableRun of_a, CableRun of_b) {
    const Airspace one{a.robot, {}, team[a.robot].cable.ceiling(of_a)};
    const Airspace other{b.robot, {}, team[b.robot].cable.ceiling(of_b)};
    return std::max(0.0, team.spacing(one.at(altitudes[0]), other.at(altitudes[1])) - first);
  };
  const double most = lacking(a.run, b.run);
  if (most == 0 || !team.cables_hang) return most;
  const double at_first = lacking(a.store->run(a.cables[0]), b.store->run(b.cables[0]));
  return std::min(most, at_first + std::max(0.0, last - first));
}

double SlackCable::reach(double altitude) const {
  // A little is kept back, so that a curve along the route fits too.
  return team_[robot_].tether - std::max(0.0, altitude) - 0.02 * team_[robot_].berth();
}

bool SlackCable::clear_of_site(const Piece& piece) const {
  const double radius = team_[piece.robot].radius;
  const Vec2 start = piece.cables[0].tip;
  const Bounds near = piece.bounds.grown(radius);
  for (int other = 0; other < team_.size(); ++other) {
    const Vec2 base = team_[other].base;
    if (other == piece.robot || !near.contains(base)) continue;
    const double least = std::min(radius, distance(start, base)) - clearance_tolerance;
    if (!keeps_away(piece.curve, std::array{base}, least)) return false;
  }
  double least = -1;
  return team_.site.visit_edges(near, [&](const Site::Edge& edge) {
    // The cable follows chords, so no obstacle may fit between those and the curve.
    if (least < 0)
      least =
          std::max({team_.site.clearance(start, radius) - clearance_tolerance, piece.sag, 1e-9});
    return keeps_away(piece.curve, std::array{edge.a, edge.b}, least);
  });
}

// Along a straight chord the length of a tight cable is convex, so it is greatest at an end.
bool SlackCable::within_reach(const Piece& piece) const {
  const double at_start = piece.store->length(piece.cables[0]);
  const double allowed = std::max(team_[piece.robot].tether, at_start + piece.curve.points[0].z) +
                         clearance_tolerance - piece.sag;
  if (at_start + piece.curve.pace() + piece.curve.highest() <= allowed) return true;
  double before = at_start;
  for (int k = 0; k < Piece::slices; ++k) {
    const double after = piece.store->length(piece.cables[k + 1]);
    const Cubic part = piece.curve.part(k / double{Piece::slices}, (k + 1) / double{Piece::slices});
    if (std::max(before, after) + std::max(0.0, part.highest()) > allowed) return false;
    before = after;
  }
  return true;
}

bool SlackCable::clear_of_robot(const Piece& piece, const Motion& other) const {
  return all_during(piece, other,
                    [&](const Piece& theirs) { return bodies_apart(team_, piece, theirs); });
}

}  // namespace tetherplan
