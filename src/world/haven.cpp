#include "world/haven.hpp"

#include "world/envelope.hpp"
#include "world/passage.hpp"

namespace tetherplan {
namespace {

/// Havens are looked for at steps of this many radii from the start, and no more of them than this.
constexpr double stride = 0.05;
constexpr int most_strides = 80;

template <typename Test>
bool all_others(const Team& team, int robot, Test test) {
  for (int other = 0; other < team.size(); ++other) {
    if (other != robot && !test(team[other])) return false;
  }
  return true;
}

bool body_is_clear(const Team& team, int robot, Vec3 place) {
  const Solid centre = Solid::hull({&place, 1});
  const double radius = team[robot].radius;
  return !team.skyline.touched_by(centre, radius) &&
         all_others(team, robot, [&](const RobotModel& other) {
           const Envelope envelope(other, {&other.start, 1});
           return std::ranges::all_of(envelope.parts(), [&](const Envelope::Part& part) {
             return apart(centre, part.solid, radius + part.room);
           });
         });
}

bool can_move_to(const Team& team, int robot, Vec3 place) {
  const Passage move = Passage::line(team[robot], team[robot].start, place);
  return !hindered(move, team.skyline) && all_others(team, robot, [&](const RobotModel& other) {
    return apart(move, Passage::at(other, other.start));
  });
}

}  // namespace

std::optional<Vec3> find_haven(const Team& team, int robot) {
  const RobotModel& self = team[robot];
  if (body_is_clear(team, robot, self.start)) return self.start;
  for (int k = 1; k <= most_strides; ++k) {
    for (const double z : {1, 0, -1}) {
      for (const double y : {0, 1, -1}) {
        for (const double x : {0, 1, -1}) {
          const Vec3 way = k * stride * self.radius * direction_of({x, y, z});
          const Vec3 place = self.reel.clamp(self.start + way);
          if (body_is_clear(team, robot, place) && can_move_to(team, robot, place)) return place;
        }
      }
    }
  }
  return std::nullopt;
}

}  // namespace tetherplan
