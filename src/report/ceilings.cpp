#include <algorithm>

#include "cable/tight_cable.hpp"
#include "report/sections.hpp"
#include "world/world.hpp"

namespace tetherplan::report {
namespace {

constexpr double remembered = 1.5;  ///< About as long as `RecentSteps` goes back [s].

/// The robot's highest speed, seen from above, in the frames that lead up to this one.
double recent_speed(std::span<const TraceFrame> frames, std::size_t robot, std::size_t last) {
  double speed = 0;
  for (std::size_t k = last; k > 0 && frames[k].t > frames[last].t - remembered; --k) {
    const Vec3 move = frames[k].robots[robot].position - frames[k - 1].robots[robot].position;
    speed = std::max(speed, norm(flat(move)) / std::max(frames[k].t - frames[k - 1].t, 1e-3));
  }
  return speed;
}

}  // namespace

/// Nothing if the flight kept no room for hanging cables. Otherwise each robot's `reel_sag`, and
/// then for some of the frames the radii of each robot's `Ceiling::rings`, in centimetres.
std::string pack_ceilings(const Input& input, std::span<const TraceFrame> frames,
                          const Grid& grid) {
  if (input.scenario.tether_model == TetherModel::taut) return {};
  const World world(input.scenario, Rule::layered, input.physics != nullptr);
  if (!world.team.cables_hang) return {};
  CablePolyline cable;
  return pack_within(budget::ceilings, grid, [&](Packer& out, std::size_t stride) {
    for (const Robot& robot : input.scenario.robots) out.real(reel_sag(Tether::of(robot)));
    for (std::size_t k = 0; k < frames.size(); k += 2 * stride) {
      out.time(frames[k].t);
      for (std::size_t i = 0; i < frames[k].robots.size(); ++i) {
        const RobotTrace& robot = frames[k].robots[i];
        cable.clear();
        for (const Vec2 point : robot.cable) cable.push_back({point});
        const Ceiling ceiling =
            world.team.members[i].cable.ceiling(run_of(cable), recent_speed(frames, i, k));
        for (const Ceiling::Ring ring : ceiling.rings(robot.position.z)) {
          out.count(static_cast<std::uint64_t>(std::lround(100 * ring.radius)));
        }
      }
    }
  });
}

}  // namespace tetherplan::report
