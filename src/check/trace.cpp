#include "check/trace.hpp"

#include "check/cables.hpp"
#include "check/catenary.hpp"
#include "check/walls.hpp"
#include "io/robot_traits.hpp"
#include "physics/prisms.hpp"

namespace tetherplan {
namespace checker {
namespace {

double clearance_of(int robot, std::span<const Fix> fixes, const Scenario& scenario,
                    const Walls& walls) {
  const Vec2 here = flat(fixes[robot].position);
  double nearest = walls.contain(here) ? 0 : walls.distance_to(here);
  for (int peer = 0; peer < static_cast<int>(fixes.size()); ++peer) {
    if (peer == robot) continue;
    const Robot& other = scenario.robots[peer];
    nearest = std::min({nearest, distance(here, other.base),
                        distance(here, flat(fixes[peer].position)) - other.radius});
  }
  return nearest - scenario.robots[robot].radius;
}

std::vector<CrossingTrace> crossings_of(const Cables& cables) {
  std::vector<CrossingTrace> crossings;
  for (const auto& [meeting, linking] : cables.diagram().links()) {
    const auto [first_on_top, second_on_top] = linking.on_top;
    if (first_on_top + second_on_top == 0) continue;  // Hooked, and the tight cables lie apart.
    const auto point = cables.crossing_at(meeting);
    if (!point) continue;
    crossings.push_back(std::abs(first_on_top) > std::abs(second_on_top)
                            ? CrossingTrace{*point, meeting.first, meeting.second}
                            : CrossingTrace{*point, meeting.second, meeting.first});
  }
  return crossings;
}

std::vector<TraceFrame> trace_taut(const Flight& flight, std::span<const double> times) {
  const std::vector<Robot>& robots = flight.scenario.robots;
  const physics::Prisms prisms(flight.scenario.obstacles);
  Playhead playhead(flight);
  std::vector<TraceFrame> frames;
  for (const double time : times) {
    const std::span<const Fix> fixes = playhead.seek(time);
    TraceFrame& frame = frames.emplace_back(TraceFrame{.t = time});
    for (std::size_t robot = 0; robot < robots.size(); ++robot) {
      const Vec3 here = fixes[robot].position;
      double nearest = prisms.nearest(here, here).distance;
      for (std::size_t peer = 0; peer < robots.size(); ++peer) {
        if (peer == robot) continue;
        nearest = std::min({nearest, distance(here, base_of(robots[peer])),
                            distance(here, fixes[peer].position) - robots[peer].radius});
      }
      frame.robots.push_back({here,
                              {robots[robot].base, flat(here)},
                              Catenary(robots[robot], here).length(),
                              nearest - robots[robot].radius});
    }
  }
  return frames;
}

}  // namespace
}  // namespace checker

std::vector<TraceFrame> trace(const Scenario& scenario, const Log& log,
                              std::span<const double> times) {
  const checker::Flight flight(scenario, log, checker::Motion::flown);
  if (flight.taut()) return checker::trace_taut(flight, times);
  const checker::Walls walls(scenario.obstacles);
  checker::Cables cables(scenario);
  checker::Playhead playhead(flight);
  std::vector<TraceFrame> frames;
  auto tick = flight.ticks.begin();
  for (const double time : times) {
    for (; tick != flight.ticks.end() && *tick < time; ++tick) cables.advance(playhead.seek(*tick));
    const std::span<const checker::Fix> fixes = playhead.seek(time);
    cables.advance(fixes);
    TraceFrame& frame = frames.emplace_back(TraceFrame{time, {}, checker::crossings_of(cables)});
    for (int robot = 0; robot < flight.size(); ++robot) {
      const Vec3 position = fixes[robot].position;
      frame.robots.push_back({position, cables.path(robot), cables.needed(robot, position.z),
                              checker::clearance_of(robot, fixes, scenario, walls)});
    }
  }
  return frames;
}

}  // namespace tetherplan
