#include "campaign/ceiling_use.hpp"

#include "cable/tight_cable.hpp"
#include "world/world.hpp"

namespace tetherplan::campaign {
namespace {

/// The least span of time that `RecentSteps` covers, before and after a moment [s].
constexpr double remembered = 1.4;
constexpr double foreseen = 0.2;

std::size_t sample_at(const Track& track, double t) {
  const auto after = std::ranges::lower_bound(track.t, t - 1e-6);
  return std::min<std::size_t>(after - track.t.begin(), track.t.size() - 1);
}

double recent_speed(const Track& track, double t) {
  double speed = 0;
  for (std::size_t k = sample_at(track, t - remembered); k <= sample_at(track, t + foreseen); ++k) {
    speed = std::max(speed, norm(flat(track.velocity[k])));
  }
  return speed;
}

/// A robot as the frame shows it.
struct Flier {
  Vec3 at;
  Ceiling ceiling;
  double radius = 0;

  double share_for(Vec3 p) const {
    return norm(flat(p - at)) / std::max(ceiling.reach(at.z, p.z), radius);
  }
};

double share_used(std::span<const Vec3> cable, std::span<const Flier> fliers) {
  constexpr double spacing = 0.1;  // [m]
  double worst = 0;
  for (std::size_t k = 1; k < cable.size(); ++k) {
    if (std::max(cable[k - 1].z, cable[k].z) <= ground_height) continue;
    const int parts = 1 + static_cast<int>(distance(cable[k - 1], cable[k]) / spacing);
    for (int part = 0; part < parts; ++part) {
      const Vec3 p = lerp(cable[k - 1], cable[k], static_cast<double>(part) / parts);
      if (p.z <= ground_height) continue;
      double least = infinity;
      for (const Flier& flier : fliers) least = std::min(least, flier.share_for(p));
      worst = std::max(worst, least);
    }
  }
  return worst;
}

}  // namespace

CeilingUse ceiling_use(const Scenario& scenario, const Log& flown,
                       std::span<const CableFrame> frames) {
  const World world(scenario, Rule::layered, true);
  CableStore store(world.team.site);
  std::vector<Cable> tight;
  for (const RobotModel& member : world.team.members) tight.push_back(store.at_base(member.base));
  CeilingUse worst;
  std::size_t dragged = 0;
  for (const CableFrame& frame : frames) {
    const std::size_t sample = sample_at(flown.tracks.front(), frame.t);
    std::vector<Flier> fliers;
    for (std::size_t i = 0; i < tight.size(); ++i) {
      const Track& track = flown.tracks[i];
      for (std::size_t k = dragged; k <= sample; ++k) {
        tight[i] = store.drag(tight[i], flat(track.position[k] - world.origin));
      }
      const RobotModel& member = world.team.members[i];
      fliers.push_back({frame.cables[i].back(),
                        member.cable.ceiling(store.run(tight[i]), recent_speed(track, frame.t)),
                        member.radius});
    }
    dragged = sample + 1;
    for (std::size_t i = 0; i < tight.size(); ++i) {
      const double share = share_used(frame.cables[i], fliers);
      // The physics holds a grounded robot's end just under that height, and it ripples.
      if (share > worst.share && fliers[i].at.z > ground_height) worst = {share, frame.t, i};
    }
  }
  return worst;
}

}  // namespace tetherplan::campaign
