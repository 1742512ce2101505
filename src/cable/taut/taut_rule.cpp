#include "cable/taut/taut_rule.hpp"

namespace tetherplan {
namespace {

/// Two things that come this near have met [m].
constexpr double touching = 1e-5;

}  // namespace

bool TautRule::within_reach(const Piece& piece) const {
  return !out_of_reach(piece.passage(team_));
}

// Every envelope holds its base, so `compatible` keeps robots clear of those.
bool TautRule::clear_of_site(const Piece& piece) const {
  return !obstructed(piece.passage(team_), team_.skyline);
}

bool TautRule::compatible(const Piece& piece, const Motion& other) {
  const Passage passage = piece.passage(team_);
  return std::ranges::all_of(
      other.pieces(), [&](const Piece& theirs) { return apart(passage, theirs.passage(team_)); });
}

// Cables that have been pulled across each other stay so until the vehicle is moved back.
CableRule::Drift TautRule::drift(double time, std::span<const Bend> /*before*/, double level,
                                 const Move& move, Traffic peers, RobotSet snagged) {
  const Vec3 base = team_[robot_].reel.cable.base;
  const std::array tips{lift(move.from, move.from_altitude), lift(move.to, move.to_altitude)};
  const Solid swept{base, tips};
  RobotSet crossed;
  for (const Motion* peer : peers) {
    const int other = peer->rest().robot;
    const std::array chord{team_[other].reel.cable.base, peer->at(time).position(time)};
    if (!apart(swept, Solid::hull(chord), touching)) crossed.add(other);
  }
  const double chord = std::max(distance(base, tips[0]), distance(base, tips[1]));
  // A vehicle that stands on a roof has its cable on that, and not through it.
  const Vec3 up{0, 0, ground_height};
  const std::array lifted{tips[0] + up, tips[1] + up};
  const Solid raised = TautCable::beyond(TautCable::free_of_obstacles, {base + up, lifted}, chord);
  return {level, (snagged - crossed) | (crossed - snagged),
          raised.from < 1 && team_.skyline.touched_by(raised, touching)};
}

}  // namespace tetherplan
