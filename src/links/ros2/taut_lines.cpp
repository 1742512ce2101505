#include "links/ros2/taut_lines.hpp"

#include <cmath>
#include <numbers>

namespace tetherplan::ros2 {
namespace {

constexpr int parts = 12;  // Along the chord.
constexpr int parts_between_rings = 3;
constexpr int sides = 12;  // Of a ring.
constexpr int sides_between_ribs = 3;

double share_of(int part) { return static_cast<double>(part) / parts; }
double fullness(int part) { return 4 * share_of(part) * (1 - share_of(part)); }

}  // namespace

std::vector<Vec3> sagging_line(const TautCable& cable, Vec3 tip) {
  const Vec3 drop{0, 0, cable.spindle({&tip, 1}, distance(cable.base, tip)).sag};
  std::vector<Vec3> points;
  for (int part = 0; part <= parts; ++part) {
    points.push_back(lerp(cable.base, tip, share_of(part)) - fullness(part) * drop);
  }
  return points;
}

std::vector<Vec3> spindle_cage(const TautCable& cable, Vec3 tip) {
  const Vec3 chord = tip - cable.base;
  const Solid spindle = cable.spindle({&tip, 1}, norm(chord));
  const Vec3 level = lift(norm(flat(chord)) > 0 ? left_of(unit(flat(chord))) : Vec2{0, 1}, 0);
  const Vec3 up = cross(direction_of(chord), level);
  // The lower half of each ring is swept down by the sag.
  const auto at = [&](int part, int side) {
    const double angle = 2 * std::numbers::pi * side / sides;
    const double radius = fullness(part) * spindle.bow + cable.skin;
    const double drop = side % sides > sides / 2 ? fullness(part) * spindle.sag : 0;
    return lerp(cable.base, tip, share_of(part)) +
           radius * (std::cos(angle) * level + std::sin(angle) * up) - Vec3{0, 0, drop};
  };
  std::vector<Vec3> ends;
  for (int part = 0; part < parts; ++part) {
    for (int side = 0; side < sides; ++side) {
      if (part > 0 && part % parts_between_rings == 0) {
        ends.insert(ends.end(), {at(part, side), at(part, side + 1)});
      }
      if (side % sides_between_ribs == 0) {
        ends.insert(ends.end(), {at(part, side), at(part + 1, side)});
      }
    }
  }
  return ends;
}

}  // namespace tetherplan::ros2
