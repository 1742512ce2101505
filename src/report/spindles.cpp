#include "io/robot_traits.hpp"
#include "io/taut_cable.hpp"
#include "report/sections.hpp"

namespace tetherplan::report {

/// Nothing for slack cables. Otherwise the times of some of the frames, and then for each robot
/// its cable's skin, and the sag and the bow of its spindle at those times.
std::string pack_spindles(const Scenario& scenario, std::span<const TraceFrame> frames,
                          const Grid& grid) {
  if (scenario.tether_model != TetherModel::taut) return {};
  return pack_within(budget::spindles, grid, [&](Packer& out, std::size_t stride) {
    const auto kept = strided(frames.size(), stride);
    out.count(kept.size());
    for (const std::size_t k : kept) out.time(frames[k].t);
    for (std::size_t i = 0; i < scenario.robots.size(); ++i) {
      const TautCable cable = TautCable::of(scenario.robots[i], max_wind(scenario));
      std::vector<double> sags;
      std::vector<double> bows;
      for (const std::size_t k : kept) {
        const Vec3& tip = frames[k].robots[i].position;
        const Solid spindle = cable.spindle({&tip, 1}, distance(cable.base, tip));
        sags.push_back(spindle.sag);
        bows.push_back(spindle.bow);
      }
      out.real(cable.skin);
      out.series(sags, grid.step);
      out.series(bows, grid.step);
    }
  });
}

}  // namespace tetherplan::report
