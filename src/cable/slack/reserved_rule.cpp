#include "cable/slack/reserved_rule.hpp"

#include <utility>

namespace tetherplan {
namespace {

/// Footprints are kept for this many pieces of each of this many robots. The rest share.
constexpr int kept_pieces = 12;
constexpr int kept_robots = 12;

/// The distance to keep from something still that was `at_first` away. Touching never passes.
double no_closer(double margin, double at_first) {
  return std::max(std::min(margin, at_first) - clearance_tolerance, clearance_tolerance);
}

}  // namespace

ReservedRule::ReservedRule(const Team& team, int robot)
    : LayeredRule(team, robot), proposed_(team) {
  const int count = kept_pieces * std::min(team.size(), kept_robots);
  held_.reserve(count);
  for (int k = 0; k < count; ++k) held_.emplace_back(team);
  first_.reserve(64);
  second_.reserve(64);
}

ReservedRule::Party ReservedRule::proposer(const Piece& piece) const {
  return {piece, proposed_, extent_of(team_, piece)};
}

ReservedRule::Party ReservedRule::holder(const Piece& piece, const Motion& motion) const {
  const auto place = (&piece - motion.pieces().data() + motion.plan.first) % kept_pieces;
  return {piece, held_[piece.robot % kept_robots * kept_pieces + place], extent_of(team_, piece)};
}

bool ReservedRule::within_reach(const Piece& piece) const {
  if (!LayeredRule::within_reach(piece)) return false;
  const RobotModel& member = team_[piece.robot];
  if (!member.failsafe) return true;
  const double at_start = piece.store->length(piece.cables[0]);
  const double allowed =
      std::max(member.tether + team_.overrun, at_start + piece.curve.points[0].z) +
      clearance_tolerance - std::max(0.0, proposed_.of(piece).altitudes().high);
  return at_start + extent_of(team_, piece) <= allowed || proposed_.sweep().longest <= allowed;
}

bool ReservedRule::clear_of_site(const Piece& piece) const {
  if (!LayeredRule::clear_of_site(piece)) return false;
  const RobotModel& member = team_[piece.robot];
  if (!member.failsafe) return true;
  const Footprint& footprint = proposed_.of(piece);
  const Vec3 start = piece.curve.points[0];

  const Bounds floor = team_.floor().add(flat(start)).grown(team_.overrun);
  if (!floor.contains(footprint.bounds().min) || !floor.contains(footprint.bounds().max) ||
      footprint.altitudes().low < std::min(team_.workspace.min.z, start.z) - team_.overrun ||
      footprint.altitudes().high > std::max(team_.workspace.max.z, start.z) + team_.overrun) {
    return false;
  }
  const double radius = member.radius - team_.overrun;
  for (int other = 0; other < team_.size(); ++other) {
    const Vec2 base = team_[other].base;
    if (other != piece.robot &&
        !footprint.keeps(no_closer(radius, distance(flat(start), base)), std::array{base})) {
      return false;
    }
  }
  double least = -1;
  return team_.site.visit_edges(footprint.bounds().grown(radius), [&](const Site::Edge& edge) {
    if (least < 0) least = no_closer(radius, team_.site.clearance(flat(start), radius));
    return footprint.keeps(least, std::array{edge.a, edge.b});
  });
}

// A failsafe may pass an altitude by the overrun, as it may any other margin.
Airspace ReservedRule::airspace_of(const Party& party) const {
  Airspace airspace = party.piece.airspace;
  if (team_[airspace.robot].failsafe && airspace.altitudes.low < airspace.altitudes.high) {
    const Interval coasted = party.footprint().altitudes();
    airspace.altitudes = {std::min(airspace.altitudes.low, coasted.low + team_.overrun),
                          std::max(airspace.altitudes.high, coasted.high - team_.overrun)};
  }
  return airspace;
}

bool ReservedRule::bodies_apart(const Party& a, const Party& b) const {
  const double at_first = distance(a.start(), b.start());
  double least = team_.spacing(airspace_of(a), airspace_of(b)) - team_.overrun;
  if (at_first >= least + a.extent + b.extent) return true;

  const Footprint& first = a.footprint();
  const Footprint& second = b.footprint();
  if (!a.moves() || !b.moves()) {
    const double at_last = distance(a.piece.cables.back().tip, b.piece.cables.back().tip);
    least -=
        allowance(team_, a.piece, b.piece, {a.piece.curve.points[0].z, b.piece.curve.points[0].z},
                  at_first + team_.overrun, at_last + team_.overrun);
  }
  return std::ranges::all_of(second.patches(), [&](const Footprint::Patch& patch) {
    return first.keeps(least - clearance_tolerance, patch.corners());
  });
}

bool ReservedRule::clear_of_robot(const Piece& piece, const Motion& other) const {
  const Party party = proposer(piece);
  return std::ranges::all_of(other.pieces(), [&](const Piece& theirs) {
    return bodies_apart(party, holder(theirs, other));
  });
}

bool ReservedRule::robot_stays_off(const Party& lower, const Party& upper) const {
  const CableStore& store = *upper.piece.store;
  const Cable cable = upper.piece.cables[0];
  const double margin = team_.cable_margin - team_.overrun;
  if (store.distance_to(cable, lower.start()) >= margin + lower.extent + upper.extent) return true;

  const Footprint& robot = lower.footprint();
  Cable still = cable;
  if (upper.moves()) {
    Footprint& dragged = upper.footprint();
    still.last = dragged.still_contact();
    still.tip = store[still.last].at;
    const double least = no_closer(
        margin, lower.moves() ? margin : store.distance_to(cable, lower.start(), still.last));
    const Footprint::Sweep& sweep = dragged.sweep();
    if (sweep.bounds.grown(least).meets(robot.bounds()) &&
        !std::ranges::all_of(sweep.swings, [&](const Swing& swing) {
          return robot.keeps(least, std::array{swing.anchor, swing.from, swing.to});
        })) {
      return false;
    }
  }
  if (!lower.moves()) return true;
  const double least = no_closer(margin, store.distance_to(still, lower.start()));
  Vec2 end = still.tip;
  for (int k = still.last; k >= 0; k = store[k].previous) {
    if (!robot.keeps(least, std::array{std::exchange(end, store[k].at), store[k].at})) return false;
  }
  return true;
}

bool ReservedRule::cable_stays_off(const Party& lower, int upper) const {
  if (!lower.moves()) return true;
  const Vec2 base = team_[upper].base;
  const double margin =
      team_.base_margin(lower.piece.robot, upper) * (1 - team_.overrun / team_.cable_margin);
  const double at_first = lower.piece.store->distance_to(lower.piece.cables[0], base);
  if (at_first >= margin + lower.extent) return true;
  const double least = no_closer(margin, at_first);
  return std::ranges::none_of(lower.footprint().sweep().swings,
                              [&](const Swing& swing) { return swing.covers(base, least); });
}

// Where one robot's level passes the other's, the pieces before and after are both safe against the
// other's. Between them they rule out every way to gain or lose a crossing, so one test will do.
bool ReservedRule::keeps_order(const Piece& a, const Piece& b) {
  const bool upper = above(a.level, a.robot, b.level, b.robot);
  if (above(a.level_before, a.robot, b.level, b.robot) == upper &&
      above(a.level, a.robot, b.level_before, b.robot) == upper) {
    return true;
  }
  a.store->write(a.cables[0], first_);
  b.store->write(b.cables[0], second_);
  return !cables_cross(first_, second_);
}

bool ReservedRule::accepts(const Piece& piece, const Motion& own) {
  const Party a = proposer(piece);
  return std::ranges::all_of(own.pieces(), [&](const Piece& held) {
    if (!keeps_order(piece, held)) return false;
    const Party b = holder(held, own);
    if (!a.moves() && !b.moves()) return true;
    const bool a_upper = above(piece.level, piece.robot, held.level, held.robot);
    const Party& upper = a_upper ? a : b;
    const Party& lower = a_upper ? b : a;
    return robot_stays_off(lower, upper) && cable_stays_off(lower, upper.piece.robot);
  });
}

}  // namespace tetherplan
