#include "io/taut_starts.hpp"

#include "geometry/outline.hpp"
#include "geometry/skyline.hpp"
#include "io/point_text.hpp"
#include "io/robot_traits.hpp"
#include "io/taut_cable.hpp"
#include "io/text.hpp"

namespace tetherplan {
namespace {

/// One robot and its cable, as they start.
struct Start {
  const Robot* robot;
  TautCable cable;
  Complaints out;

  std::string name() const { return excerpt(robot->name); }
  double chord() const { return distance(cable.base, robot->start); }
  Solid body() const { return Solid::hull({&robot->start, 1}); }
  Solid spindle() const { return cable.spindle({&robot->start, 1}, chord()); }
};

/// @return Whether the cable has a bound at all.
bool check_reach(const Start& start) {
  const Robot& robot = *start.robot;
  const double tension = start.cable.least_tension(robot.start);
  if (tension > start.cable.tension) {
    start.out.add("tether_tension",
                  fmt::format("{} N cannot hold up the starting cable of {}; that takes {:.2f} N",
                              start.cable.tension, start.name(), std::ceil(100 * tension) / 100));
    return false;
  }
  const double needed = TautCable::length_of(start.spindle(), start.chord());
  if (needed > robot.tether_length) {
    start.out.add("start", fmt::format("{} needs {} m of cable to start; tether_length is {}",
                                       start.name(), metres(needed), robot.tether_length));
  }
  return true;
}

void check_site(const Start& start, const Skyline& skyline, const StartSite& site) {
  const auto inside = [&](Vec3 point, int prism) {
    const double top = skyline.height(prism);
    return fmt::format("at {}, inside {}, which {}", point_text(point), site.name(prism),
                       top < infinity ? fmt::format("is {} m high", top) : "has no height");
  };
  if (const auto prism = skyline.around(start.cable.base)) {
    return start.out.add("base", fmt::format("the base of {} is {}", start.name(),
                                             inside(start.cable.base, *prism)));
  }
  if (const auto prism = skyline.around(start.robot->start)) {
    return start.out.add(
        "start", fmt::format("{} starts {}", start.name(), inside(start.robot->start, *prism)));
  }
  const auto touches = [&](const std::string& what) {
    start.out.add("start", fmt::format("the starting cable of {} could touch {}; a taut cable must "
                                       "be clear from base to start, with its sag",
                                       start.name(), what));
  };
  const Solid outer =
      TautCable::beyond(TautCable::free_of_obstacles, start.spindle(), start.chord());
  if (const auto prism =
          outer.from < 1 ? skyline.touched_by(outer, start.cable.skin) : std::nullopt) {
    return touches(site.name(*prism));
  }
  const Solid aloft = TautCable::beyond(TautCable::free_of_ground, start.spindle(), start.chord());
  if (aloft.from < 1 && aloft.lowest().z < start.cable.skin) touches("the ground");
}

void check_pair(const Start& start, const Start& other) {
  const auto touches = [&](std::string_view part) {
    start.out.add("start",
                  fmt::format("the starting cable of {} could touch {}{}; move one of them",
                              start.name(), part, other.name()));
  };
  if (!apart(start.spindle(), other.spindle(), start.cable.skin + other.cable.skin)) {
    if (start.out.robot > other.out.robot) touches("that of ");
  } else if (!apart(start.spindle(), other.body(), start.cable.skin + other.robot->radius)) {
    touches("");
  }
}

}  // namespace

void check_taut_starts(const Scenario& scenario, const std::vector<std::size_t>& placed,
                       const StartSite& site, Problems& problems) {
  std::vector<Skyline::Prism> prisms;
  prisms.reserve(site.outlines.size());
  for (std::size_t k = 0; k < site.outlines.size(); ++k) {
    prisms.push_back({site.outlines[k], height_of(scenario.obstacles[k]).value_or(infinity)});
  }
  const Skyline skyline(std::move(prisms));
  // A wind that is out of range is a problem of its own.
  const double wind =
      max_wind(scenario) >= 0 && max_wind(scenario) < infinity ? max_wind(scenario) : 0;

  std::vector<Start> starts;
  for (const std::size_t k : placed) {
    const Start start{&scenario.robots[k], TautCable::of(scenario.robots[k], wind), {k, problems}};
    if (!check_reach(start)) continue;
    check_site(start, skyline, site);
    starts.push_back(start);
  }
  for (const Start& start : starts) {
    for (const Start& other : starts) {
      if (&other != &start) check_pair(start, other);
    }
  }
}

}  // namespace tetherplan
