#include "world/envelope.hpp"

namespace tetherplan {
namespace {

constexpr double same_place = 1e-6;  ///< [m]

/// The share of the chord to a place at which that enters the robot's workspace.
double entry_share(const TautReel& reel, Vec3 place) {
  double share = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const double base = along(reel.cable.base, axis);
    const double edge =
        std::clamp(base, along(reel.workspace.min, axis), along(reel.workspace.max, axis));
    if (edge == base) continue;
    const double ratio = (along(place, axis) - base) / (edge - base);
    share = std::max(share, 1 / std::max(ratio, 1.0));
  }
  return share;
}

}  // namespace

Vec3 reel_in_point(const RobotModel& robot, Vec3 place) {
  const TautReel& reel = robot.reel;
  const double share =
      std::max(reel.reel_in / std::max(distance(reel.cable.base, place), reel.reel_in),
               entry_share(reel, place));
  return share == 1 ? place : reel.clamp(lerp(reel.cable.base, place, share));
}

Vec3 homeward(const RobotModel& robot, Vec3 place) {
  const TautReel& reel = robot.reel;
  const Vec3 corner = reel_in_point(robot, place);
  if (distance(corner, place) > same_place) return corner;
  const Vec3 out = place - reel.cable.base;
  const double entry = entry_share(reel, reel.haven);
  if (entry == 1 || norm(out) <= reel.reel_in + same_place) return reel.haven;
  // Where the line to the entry of the haven's own chord meets the sphere of reel-in points.
  const Vec3 way = direction_of(lerp(reel.cable.base, reel.haven, entry) - place);
  const double nearest = -dot(out, way);
  const double half_chord2 = reel.reel_in * reel.reel_in - dot(out, out) + nearest * nearest;
  return reel.clamp(place + (nearest - std::sqrt(std::max(half_chord2, 0.0))) * way);
}

std::array<Vec3, 3> way_home(const RobotModel& robot, Vec3 place) {
  const Vec3 first = homeward(robot, place);
  return {first, homeward(robot, first), robot.reel.haven};
}

bool leads_in(const RobotModel& robot, Vec3 from, Vec3 to) {
  return segment_gap(from, homeward(robot, from), to, to) <= same_place;
}

// The reel-in points lie on a sphere round the base. They are covered by the same directions at two
// distances: the least, and one at which the face between those directions still clears the sphere.
// Where the workspace begins further out, the points on it are held as well as those on the sphere.
// The envelope of any place on the way home then lies inside this one.
Envelope::Envelope(const RobotModel& robot, std::span<const Vec3> places, double eased) {
  const TautReel& reel = robot.reel;
  const Vec3 base = reel.cable.base;
  std::array<Vec3, most_places> directions;
  Vec3 middle;
  double longest = 0;
  double entry = 0;
  for (std::size_t k = 0; k < places.size(); ++k) {
    const double length = distance(base, places[k]);
    directions[k] = length > 0 ? (places[k] - base) / length : Vec3{};
    middle = middle + directions[k];
    longest = std::max(longest, length);
    entry = std::max(entry, entry_share(reel, places[k]));
  }
  middle = direction_of(middle);
  double shortest = reel.reel_in;
  double cosine = 1;
  for (std::size_t k = 0; k < places.size(); ++k) {
    shortest = std::min(shortest, std::max(0.0, dot(places[k] - base, middle)));
    cosine = std::min(cosine, dot(directions[k], middle));
  }

  std::size_t outer = std::ranges::copy(places, outer_.begin()).out - outer_.begin();
  std::size_t inner = 0;
  inner_[inner++] = reel.haven;
  for (std::size_t k = 0; k < places.size(); ++k) {
    if (longest > reel.reel_in) outer_[outer++] = inner_[inner++] = base + shortest * directions[k];
    if (cosine * longest <= reel.reel_in) {
      inner_[inner++] = places[k];
    } else if (places.size() > 1) {
      inner_[inner++] = base + reel.reel_in / cosine * directions[k];
    }
    if (entry * longest > reel.reel_in) inner_[inner++] = lerp(base, places[k], entry);
  }

  const auto turn = std::span<const Vec3>(inner_).first(inner);
  const double turn_chord = std::max(reel.reel_in, entry * longest);
  const auto tips = std::span<const Vec3>(outer_).first(places.size());
  parts_ = {{{reel.cable.spindle(tips, longest, reel.margin - eased), reel.cable.skin, longest},
             {Solid::hull(tips), robot.radius - eased},
             {Solid::hull(std::span(outer_).first(outer)), robot.radius - eased},
             {reel.cable.spindle(turn, turn_chord, reel.margin), reel.cable.skin, turn_chord},
             {Solid::hull(turn), robot.radius}}};
}

}  // namespace tetherplan
