#include "taut/goal_sets.hpp"

#include <array>

#include "geometry/outline.hpp"
#include "geometry/skyline.hpp"
#include "io/robot_traits.hpp"
#include "io/taut_cable.hpp"
#include "sim/random.hpp"

namespace tetherplan::bench {
namespace {

/// A solid, thickened by a radius.
struct Part {
  Solid solid;
  double radius = 0;
  double chord = 0;  ///< Of a cable. A body has none.
};

/// What a robot needs for one goal.
class Room {
 public:
  Room(const Robot& robot, double wind, Vec3 goal)
      : robot_(&robot), cable_(TautCable::of(robot, wind)) {
    const double inner = std::min(distance(cable_.base, robot.start), distance(cable_.base, goal));
    way_ = {goal, cable_.base + inner * direction_of(goal - cable_.base), robot.start};
  }

  Vec3 goal() const { return way_[0]; }

  bool in_reach(double spare) const {
    if (cable_.least_tension(goal()) > cable_.tension) return false;
    const Part cable = parts()[0];
    return TautCable::length_of(cable.solid, cable.chord) + spare <= robot_->tether_length;
  }

  /// They refer to this room.
  std::array<Part, 4> parts() const {
    const double chord = distance(cable_.base, goal());
    const double inner = distance(cable_.base, robot_->start);
    const std::span way(way_);
    return {{{cable_.spindle(way.first(1), chord), 0, chord},
             {cable_.spindle(way.last(2), inner), 0, inner},
             {Solid::hull(way.first(2)), robot_->radius},
             {Solid::hull(way.last(2)), robot_->radius}}};
  }

 private:
  const Robot* robot_;
  TautCable cable_;
  std::array<Vec3, 3> way_;  ///< The goal, the reel-in point and the start.
};

bool clear_of_site(const Room& room, const Skyline& skyline, double gap) {
  return std::ranges::all_of(room.parts(), [&](const Part& part) {
    const auto beyond = [&](double free) {
      return part.chord > 0 ? TautCable::beyond(free, part.solid, part.chord) : part.solid;
    };
    const Solid aloft = beyond(TautCable::free_of_ground);
    const Solid outer = beyond(TautCable::free_of_obstacles);
    return (aloft.from > 1 || aloft.lowest().z >= part.radius + gap) &&
           (outer.from > 1 || !skyline.touched_by(outer, part.radius + gap));
  });
}

bool clear_of(const Room& a, const Room& b, double gap) {
  for (const Part& first : a.parts()) {
    for (const Part& second : b.parts()) {
      if (!apart(first.solid, second.solid, first.radius + second.radius + gap)) return false;
    }
  }
  return true;
}

Skyline skyline_of(const Scenario& scenario) {
  std::vector<Skyline::Prism> prisms;
  for (const Obstacle& obstacle : scenario.obstacles) {
    prisms.push_back({outline(obstacle), height_of(obstacle).value_or(infinity)});
  }
  return Skyline(std::move(prisms));
}

std::vector<Room> draw_set(const Scenario& scenario, const Skyline& skyline, const GoalDraw& draw,
                           sim::Random& random) {
  const auto& [min, max] = draw.region;
  for (int restart = 0; restart < draw.restarts; ++restart) {
    std::vector<Room> rooms;
    for (int tries = 0; tries < draw.tries; ++tries) {
      const Vec3 goal{random.uniform(min.x, max.x), random.uniform(min.y, max.y),
                      random.uniform(min.z, max.z)};
      const Room room(scenario.robots[rooms.size()], max_wind(scenario), goal);
      const auto clear = [&](const Room& other) { return clear_of(room, other, draw.gap); };
      if (!room.in_reach(draw.gap) || !clear_of_site(room, skyline, draw.gap) ||
          !std::ranges::all_of(rooms, clear)) {
        continue;
      }
      rooms.push_back(room);
      if (rooms.size() == scenario.robots.size()) return rooms;
      tries = 0;
    }
  }
  throw Error("the region has no set of goals whose cables are apart");
}

}  // namespace

Scenario with_random_goals(Scenario scenario, const GoalDraw& draw) {
  if (scenario.tether_model != TetherModel::taut) throw Error("random goals need taut cables");
  const Skyline skyline = skyline_of(scenario);
  sim::Random random(draw.seed);
  for (Robot& robot : scenario.robots) robot.goals.clear();
  for (int set = 0; set < draw.sets; ++set) {
    const std::vector<Room> rooms = draw_set(scenario, skyline, draw, random);
    for (std::size_t k = 0; k < rooms.size(); ++k) {
      scenario.robots[k].goals.push_back({rooms[k].goal()});
    }
  }
  return scenario;
}

}  // namespace tetherplan::bench
